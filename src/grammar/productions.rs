//! The ABNF of §1: one combinator for each nonterminal, beneath its production.
//!
//! A class that the table lacks matches nothing, which is how one combinator serves each language's
//! production. For a reader new to nom, who can pass over the types in each signature:
//!
//! | ABNF    | nom |
//! |---------|-----|
//! | `C`     | `class(C)` |
//! | `a b`   | `pair(a, b)`, or `a.precedes(b)` |
//! | `a / b` | `alt((a, b))` |
//! | `[a]`   | `a.opt()` |
//! | `*n(a)` | `fold_many_m_n(0, n, a, …)` |
//! | `*(a)`  | `many_till(a, eof)`, up to the end of the label |
//!
//! `.verify` asks the table whether a part is allowed. `.build`, `with_text` and `akshara` only put
//! what was read into the tree, and `.context` only names the nonterminal for a message.

use nom::Parser;
use nom::combinator::eof;
use nom::multi::{fold_many_m_n, many_till};
use nom_supreme::ParserExt;

use super::input::{Error, Input, Output, akshara, class, with_text};
use super::operators::{Build, alt, pair};
use crate::Class::{
    Addak as A, Anusvara as D, Avagraha as Y, Chandrabindu as B, Consonant as C, Dash, Digit, Halant as H, Matra as M,
    Modifier as S, Nukta as N, Visarga as X, Vowel as V,
};
use crate::tree::{Body, Cluster, ConsonantSequence, Element, Sequence, Sign, Tail, VowelSequence};
use crate::{Nonterminal, Policy, Reading};

/// ```abnf
/// vowel-sequence = V [D / B / X]      ; hi sa gu
/// vowel-sequence = V [D / B / X / S]  ; mai
/// vowel-sequence = V [D / X]          ; pa
/// ```
///
/// Clauses: hi:1.3, sa:1.3, mai:1.3, gu:1.3, pa:1.3.
fn vowel_sequence<'i, 'a: 'i, E: Error<'i, 'a>>() -> impl Parser<Input<'i, 'a>, VowelSequence, E> {
    pair(class(V), sign().opt())
        .build(|(vowel, sign)| VowelSequence { vowel, sign })
        .context(Nonterminal::VowelSequence)
}

/// ```abnf
/// consonant-sequence = *3(C [N] H) C [N] [H / D / B / X / M [D / B / X]]          ; hi
/// consonant-sequence = *4(C H) C [H / D / B / X / M [D / B / X]]                  ; sa
/// consonant-sequence = *2(C [N] H) C [N] [H / D / B / X / S / M [D / B / X / S]]  ; mai
/// consonant-sequence = *3(C H) C [H / D / B / X / M [D / B / X]]                  ; gu
/// consonant-sequence = [C [N] H] C [N] [D / X / M [D / X]] / A C [D / X / M [D / X]]  ; pa
/// ```
///
/// Clauses: hi:1.4, sa:1.4, mai:1.4, gu:1.4, pa:1.4.
///
/// Punjabi's two alternatives end alike, so they are read as `(cluster / A C) [tail]`.
fn consonant_sequence<'i, 'a: 'i, E: Error<'i, 'a>>(
    table: &Policy,
) -> impl Parser<Input<'i, 'a>, ConsonantSequence<'a>, E> {
    // Matches nothing, except when asking whether a verdict rests on this reading.
    let other_reading = class(A).verify(|_| table.overturns(Reading::PaAddakPlainConsonant));
    let consonants = alt((
        pair(other_reading.opt(), cluster(table)),
        pair(class(A).build(Some), with_text(class(C)).build(|(text, _)| Cluster::lone(text))),
    ));
    pair(consonants, tail(table).opt())
        .build(|((addak, cluster), tail)| ConsonantSequence { addak, cluster, tail })
        .context(Nonterminal::ConsonantSequence)
}

/// ```abnf
/// sequence = consonant-sequence [Y] / vowel-sequence [Y]  ; hi sa mai gu
/// sequence = consonant-sequence / vowel-sequence          ; pa
/// ```
///
/// Clauses: hi:1.5, sa:1.5, mai:1.5, gu:1.5, pa:1.5.
fn sequence<'i, 'a: 'i, E: Error<'i, 'a>>(table: &Policy) -> impl Parser<Input<'i, 'a>, Sequence<'a>, E> {
    alt((
        pair(consonant_sequence(table).build(Body::Consonant), class(Y).opt()),
        pair(vowel_sequence().build(Body::Vowel), class(Y).opt()),
    ))
    .build(|(body, avagraha)| Sequence { body, avagraha })
    .context(Nonterminal::Sequence)
}

/// ```abnf
/// IDN-label = (sequence / digit) *([dash] (sequence / digit))  ; hi sa mai gu pa
/// ```
///
/// Clauses: hi:1.5, sa:1.5, mai:1.6, gu:1.6, pa:1.6.
///
/// The repetition runs until the end of the text, so that a failure keeps its cause. Each akshara
/// goes to `tree` as it is read, so that a failure also keeps what came before it.
pub(super) fn idn_label<'i, 'a: 'i, E: Error<'i, 'a>>(
    table: &Policy,
    label: &'a str,
    tree: &Output<'a>,
) -> impl Parser<Input<'i, 'a>, (), E> {
    // One function for both uses. Two copies of the whole syllable would not be inlined.
    let sequence_or_digit = move |input| {
        let element = alt((sequence(table).build(Element::Sequence), class(Digit).build(Element::Digit)));
        akshara(label, tree, element).parse(input)
    };
    let dash = akshara(label, tree, class(Dash).value(Element::Dash));

    pair(sequence_or_digit, many_till(dash.opt().precedes(sequence_or_digit), eof))
        .value(())
        .context(Nonterminal::IdnLabel)
}

/// `*n(C [N] H) C [N]`, read as `C [N] *n(H C [N])`.
///
/// Both derive one to n + 1 consonants with halants between them. nom does not backtrack into a
/// repetition, so the first form would take the H of a final `C H` and then fail.
fn cluster<'i, 'a: 'i, E: Error<'i, 'a>>(table: &Policy) -> impl Parser<Input<'i, 'a>, Cluster<'a>, E> {
    let consonant = || class(C).precedes(class(N).opt());
    let more = fold_many_m_n(
        0,
        table.cluster_limit() - 1,
        pair(class(H), consonant()),
        || Cluster::lone(""),
        |cluster: Cluster<'a>, (halant, nukta)| Cluster {
            halant: Some(halant),
            halants: cluster.halants + 1,
            has_nukta: cluster.has_nukta || nukta.is_some(),
            ..cluster
        },
    );
    with_text(pair(consonant(), more)).build(|(text, (nukta, more))| Cluster {
        text,
        has_nukta: more.has_nukta || nukta.is_some(),
        ..more
    })
}

/// `H / sign / M [sign]`, commonest first, with `H` only where the table lets a sequence end in one.
fn tail<'i, 'a: 'i, E: Error<'i, 'a>>(table: &Policy) -> impl Parser<Input<'i, 'a>, Tail, E> {
    alt((
        pair(class(M), sign().opt()).build(|(matra, sign)| Tail::Matra { matra, sign }),
        sign().build(Tail::Sign),
        class(H).verify(|_| table.permits_final_halant()).build(Tail::Halant),
    ))
}

/// `D / B / X / S`.
fn sign<'i, 'a: 'i, E: Error<'i, 'a>>() -> impl Parser<Input<'i, 'a>, Sign, E> {
    alt((
        class(D).build(Sign::Anusvara),
        class(B).build(Sign::Chandrabindu),
        class(X).build(Sign::Visarga),
        class(S).build(Sign::Modifier),
    ))
}
