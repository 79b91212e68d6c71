//! The ABNF of §1: one combinator for each nonterminal, beneath its production.
//!
//! For a reader new to nom: `pair` and `tuple` are concatenation, `alt` is `/`, `.opt()` is `[ ]`,
//! and `.map` puts what was read into the tree. A class that the table lacks matches nothing, which
//! is how one combinator serves each language's production.

use nom::Parser;
use nom::branch::alt;
use nom::combinator::eof;
use nom::multi::{fold_many_m_n, many_till};
use nom::sequence::{pair, tuple};
use nom_supreme::ParserExt;

use super::input::{Error, Input, Output, akshara, class, with_text};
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
fn vowel_sequence<'a, E: Error<'a>>(table: &Policy) -> impl Parser<Input<'a>, VowelSequence, E> {
    pair(class(table, V), sign(table).opt())
        .map(|(vowel, sign)| VowelSequence { vowel, sign })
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
fn consonant_sequence<'a, E: Error<'a>>(table: &Policy) -> impl Parser<Input<'a>, ConsonantSequence<'a>, E> {
    alt((
        pair(cluster(table), tail(table).opt()).map(|(cluster, tail)| ConsonantSequence { addak: None, cluster, tail }),
        tuple((class(table, A), doubled(table), tail(table).opt())).map(|(addak, cluster, tail)| ConsonantSequence {
            addak: Some(addak),
            cluster,
            tail,
        }),
    ))
    .context(Nonterminal::ConsonantSequence)
}

/// ```abnf
/// sequence = consonant-sequence [Y] / vowel-sequence [Y]  ; hi sa mai gu
/// sequence = consonant-sequence / vowel-sequence          ; pa
/// ```
///
/// Clauses: hi:1.5, sa:1.5, mai:1.5, gu:1.5, pa:1.5.
fn sequence<'a, E: Error<'a>>(table: &Policy) -> impl Parser<Input<'a>, Sequence<'a>, E> {
    alt((
        pair(consonant_sequence(table).map(Body::Consonant), class(table, Y).opt()),
        pair(vowel_sequence(table).map(Body::Vowel), class(table, Y).opt()),
    ))
    .map(|(body, avagraha)| Sequence { body, avagraha })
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
pub(super) fn idn_label<'a, E: Error<'a>>(table: &Policy, tree: &Output<'a>) -> impl Parser<Input<'a>, (), E> {
    let sequence_or_digit =
        || akshara(tree, alt((sequence(table).map(Element::Sequence), class(table, Digit).map(Element::Digit))));
    let dash = akshara(tree, class(table, Dash).value(Element::Dash));

    pair(sequence_or_digit(), many_till(pair(dash.opt(), sequence_or_digit()), eof))
        .value(())
        .context(Nonterminal::IdnLabel)
}

/// `*n(C [N] H) C [N]`, read as `C [N] *n(H C [N])`.
///
/// Both derive one to n + 1 consonants with halants between them. nom does not backtrack into a
/// repetition, so the first form would take the H of a final `C H` and then fail.
fn cluster<'a, E: Error<'a>>(table: &Policy) -> impl Parser<Input<'a>, Cluster<'a>, E> {
    let consonant = || class(table, C).precedes(class(table, N).opt());
    let more = fold_many_m_n(
        0,
        table.cluster_limit() - 1,
        pair(class(table, H), consonant()),
        || (None, None),
        |(_, earlier_nukta), (halant, nukta)| (Some(halant), nukta.or(earlier_nukta)),
    );
    with_text(pair(consonant(), more)).map(|(text, (nukta, (halant, later_nukta)))| Cluster {
        text,
        halant,
        has_nukta: nukta.or(later_nukta).is_some(),
    })
}

/// The `C` of `A C`: no nukta and no conjunct. The other reading would allow both.
fn doubled<'a, E: Error<'a>>(table: &Policy) -> impl Parser<Input<'a>, Cluster<'a>, E> {
    move |input| {
        if table.overturns(Reading::PaAddakPlainConsonant) {
            return cluster(table).parse(input);
        }
        with_text(class(table, C)).map(|(text, _)| Cluster { text, halant: None, has_nukta: false }).parse(input)
    }
}

/// `H / sign / M [sign]`, with `H` only where the table lets a sequence end in one.
fn tail<'a, E: Error<'a>>(table: &Policy) -> impl Parser<Input<'a>, Tail, E> {
    alt((
        class(table, H).verify(|_| table.permits_final_halant()).map(Tail::Halant),
        sign(table).map(Tail::Sign),
        pair(class(table, M), sign(table).opt()).map(|(matra, sign)| Tail::Matra { matra, sign }),
    ))
}

/// `D / B / X / S`.
fn sign<'a, E: Error<'a>>(table: &Policy) -> impl Parser<Input<'a>, Sign, E> {
    alt((
        class(table, D).map(Sign::Anusvara),
        class(table, B).map(Sign::Chandrabindu),
        class(table, X).map(Sign::Visarga),
        class(table, S).map(Sign::Modifier),
    ))
}
