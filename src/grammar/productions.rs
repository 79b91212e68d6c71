//! The ABNF of §1: one function for each nonterminal, beneath its production.
//!
//! One function serves all five drafts, because a class that a table lacks matches nothing. In
//! Punjabi, `alt((D, B, X, S))` is `D / X`.
//!
//! | ABNF               | nom |
//! |--------------------|-----|
//! | `a b c`            | `tuple((a, b, c))`, or `pair(a, b)` |
//! | `a / b`            | `alt((a, b))` |
//! | `[a]`              | `opt(a)` |
//! | `*n(a)`            | `fold_many_m_n(0, n, a, ..)` |
//! | `a *(b a)`         | `parse_separated_terminated(a, b, eof, ..)` |
//! | `a` in some drafts | `verify(a, ..)`, with a setting of the table |
//!
//! The rest reads nothing. `peek` looks ahead. `map`, `text` and `akshara` put what was read into
//! the tree. `context` names the nonterminal, so that a failure can be explained.

use nom::Parser;
use nom::branch::alt;
use nom::combinator::{eof, opt, peek, verify};
use nom::multi::fold_many_m_n;
use nom::sequence::{pair, tuple};
use nom_supreme::ParserExt;
use nom_supreme::multi::parse_separated_terminated;

use super::input::{Error, Input, Parsed};
use super::nodes::{Marks, akshara, text, with_its_dash};
use super::terminals::{A, B, C, D, H, M, N, S, V, X, Y, dash, digit};
use crate::table::Table;
use crate::table::nonterminal::Nonterminal;
use crate::tree::{Cluster, ConsonantSequence, Element, Label, Sequence, Tail, VowelSequence};

/// ```abnf
/// vowel-sequence = V [D / B / X]      ; hi sa gu
/// vowel-sequence = V [D / B / X / S]  ; mai
/// vowel-sequence = V [D / X]          ; pa
/// ```
///
/// Clauses: hi:1.3, sa:1.3, mai:1.3, gu:1.3, pa:1.3.
fn vowel_sequence<'i, 'a, E: Error<'i, 'a>>(input: Input<'i, 'a>) -> Parsed<'i, 'a, VowelSequence, E> {
    pair(V, opt(alt((D, B, X, S)))).map(VowelSequence::new).context(Nonterminal::VowelSequence).parse(input)
}

/// ```abnf
/// consonant-sequence = *3(C [N] H) C [N] [H / D / B / X / M [D / B / X]]              ; hi
/// consonant-sequence = *4(C H) C [H / D / B / X / M [D / B / X]]                      ; sa
/// consonant-sequence = *2(C [N] H) C [N] [H / S / D / B / X / M [D / B / X / S]]      ; mai
/// consonant-sequence = *3(C H) C [H / D / B / X / M [D / B / X]]                      ; gu
/// consonant-sequence = [C [N] H] C [N] [D / X / M [D / X]] / A C [D / X / M [D / X]]  ; pa
/// ```
///
/// Two things are our decisions. We add Maithili's final `H`, from mai:2.2. We put Punjabi's
/// `[C [N] H]` in square brackets, where the draft has round ones.
///
/// Clauses: hi:1.4, sa:1.4, mai:1.4, gu:1.4, pa:1.4.
fn consonant_sequence<'i, 'a, E: Error<'i, 'a>>(
    table: &Table,
    input: Input<'i, 'a>,
) -> Parsed<'i, 'a, ConsonantSequence<'a>, E> {
    let (cluster, tail) = (|input| cluster(table, input), |input| tail(table, input));
    // As printed, an addak takes a single `C`. On the other reading it takes a whole cluster.
    let doubled = alt((verify(cluster, |_| table.addak_takes_cluster), text(C).map(Cluster::single)));
    alt((
        pair(cluster, opt(tail)).map(ConsonantSequence::new),
        tuple((A, doubled, opt(tail))).map(ConsonantSequence::doubled),
    ))
    .context(Nonterminal::ConsonantSequence)
    .parse(input)
}

/// The start of a consonant-sequence: `*n(C [N] H) C [N]`. `n` is the table's `cluster_limit`, less one.
fn cluster<'i, 'a, E: Error<'i, 'a>>(table: &Table, input: Input<'i, 'a>) -> Parsed<'i, 'a, Cluster<'a>, E> {
    // nom does not backtrack into a repetition, so `peek(C)` leaves a final H for the tail.
    let joined = fold_many_m_n(0, table.cluster_limit - 1, tuple((C, opt(N), H, peek(C))), Marks::default, Marks::with);
    text(tuple((joined, C, opt(N)))).map(Cluster::new).parse(input)
}

/// The end of a consonant-sequence: `H / S / D / B / X / M [D / B / X / S]`.
///
/// It has one `M` and one sign at most. That is all that rules such as hi:2.3 and hi:2.4 ask.
fn tail<'i, 'a, E: Error<'i, 'a>>(table: &Table, input: Input<'i, 'a>) -> Parsed<'i, 'a, Tail, E> {
    alt((
        verify(H, |_| table.final_halant).map(Tail::Halant),
        alt((S, D, B, X)).map(Tail::Sign),
        pair(M, opt(alt((D, B, X, S)))).map(Tail::matra),
    ))
    .parse(input)
}

/// ```abnf
/// sequence = consonant-sequence [Y] / vowel-sequence [Y]  ; hi sa mai gu
/// sequence = consonant-sequence / vowel-sequence          ; pa
/// ```
///
/// Clauses: hi:1.5, sa:1.5, mai:1.5, gu:1.5, pa:1.5.
pub(super) fn sequence<'i, 'a, E: Error<'i, 'a>>(
    table: &Table,
    input: Input<'i, 'a>,
) -> Parsed<'i, 'a, Element<'a>, E> {
    let consonant_sequence = |input| consonant_sequence(table, input);
    alt((pair(consonant_sequence, opt(Y)).map(Sequence::consonant), pair(vowel_sequence, opt(Y)).map(Sequence::vowel)))
        .map(Element::Sequence)
        .context(Nonterminal::Sequence)
        .parse(input)
}

/// ```abnf
/// IDN-label = (sequence / digit) *([dash] (sequence / digit))  ; hi sa mai gu pa
/// ```
///
/// Clauses: hi:1.5, sa:1.5, mai:1.6, gu:1.6, pa:1.6.
pub(crate) fn idn_label<'i, 'a, E: Error<'i, 'a>>(table: &Table, input: Input<'i, 'a>) -> Parsed<'i, 'a, Label<'a>, E> {
    let sequence = |input| sequence(table, input);
    let element = akshara(alt((sequence, digit)));
    text(parse_separated_terminated(element, opt(dash), eof, || Vec::with_capacity(input.len()), with_its_dash))
        .map(Label::new)
        .context(Nonterminal::IdnLabel)
        .parse(input)
}
