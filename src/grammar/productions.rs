//! The ABNF of §1: one function for each nonterminal, beneath its production.
//!
//! Each function gives a nom parser. One serves all five drafts, because a class that a table lacks
//! matches nothing: in Punjabi, `alt((D, B, X, S))` is `D / X`.
//!
//! | ABNF              | Here |
//! |-------------------|------|
//! | `C`               | `C` |
//! | `a b c`           | `tuple((a, b, c))`, or `pair(a, b)` |
//! | `a / b`           | `alt((a, b))` |
//! | `[a]`             | `opt(a)` |
//! | `*n(a)`           | `up_to(n, a)`, where `table.joined()` is the table's `cluster_limit` less one |
//! | `*(a)`            | `many(a)` |
//! | `a` in some drafts | `only_if(condition, a)` |
//! | `a`, or `b` on another reading | `or_if(a, condition, b)` |
//!
//! The rest reads nothing. `peek` looks ahead, `map`, `text` and `akshara` put what was read into
//! the tree, and `context` names the nonterminal for the explanation of a failure.

use super::input::Input;
use super::nodes::{akshara, context, map, text};
use super::operators::{Reads, alt, many, only_if, opt, or_if, pair, peek, tuple, up_to};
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
#[inline]
fn vowel_sequence<'a, I: Input<'a>>() -> impl Reads<'a, I, VowelSequence> {
    let production = pair(V, opt(alt((D, B, X, S))));

    context(Nonterminal::VowelSequence, map(production, VowelSequence::new))
}

/// ```abnf
/// consonant-sequence = *3(C [N] H) C [N] [H / D / B / X / M [D / B / X]]              ; hi
/// consonant-sequence = *4(C H) C [H / D / B / X / M [D / B / X]]                      ; sa
/// consonant-sequence = *2(C [N] H) C [N] [H / S / D / B / X / M [D / B / X / S]]      ; mai
/// consonant-sequence = *3(C H) C [H / D / B / X / M [D / B / X]]                      ; gu
/// consonant-sequence = [C [N] H] C [N] [D / X / M [D / X]] / A C [D / X / M [D / X]]  ; pa
/// ```
///
/// Two things are ours: Maithili's final `H`, from mai:2.2, and the square brackets of Punjabi's
/// `[C [N] H]`, which are round in the draft.
///
/// Clauses: hi:1.4, sa:1.4, mai:1.4, gu:1.4, pa:1.4.
#[inline]
fn consonant_sequence<'a, I: Input<'a>>(table: &Table) -> impl Reads<'a, I, ConsonantSequence<'a>> {
    // nom does not backtrack into a repetition, so `peek(C)` leaves a final H for the tail.
    let joined = up_to(table.joined(), tuple((C, opt(N), H, peek(C))));
    let cluster = map(text(tuple((joined, C, opt(N)))), Cluster::new);
    let tail = alt((
        map(only_if(table.final_halant, H), Tail::Halant),
        map(alt((S, D, B, X)), Tail::Sign),
        map(pair(M, opt(alt((D, B, X, S)))), Tail::matra),
    ));
    // As printed, an addak takes a single `C`.
    let single = or_if(map(text(C), Cluster::single), table.addak_takes_cluster, cluster);
    let production = alt((
        map(pair(cluster, opt(tail)), ConsonantSequence::new),
        map(tuple((A, single, opt(tail))), ConsonantSequence::doubled),
    ));

    context(Nonterminal::ConsonantSequence, production)
}

/// ```abnf
/// sequence = consonant-sequence [Y] / vowel-sequence [Y]  ; hi sa mai gu
/// sequence = consonant-sequence / vowel-sequence          ; pa
/// ```
///
/// Clauses: hi:1.5, sa:1.5, mai:1.5, gu:1.5, pa:1.5.
#[inline]
pub(super) fn sequence<'a, I: Input<'a>>(table: &Table) -> impl Reads<'a, I, Sequence<'a>> {
    let production = alt((
        map(pair(consonant_sequence(table), opt(Y)), Sequence::consonant),
        map(pair(vowel_sequence(), opt(Y)), Sequence::vowel),
    ));

    context(Nonterminal::Sequence, production)
}

/// ```abnf
/// IDN-label = (sequence / digit) *([dash] (sequence / digit))  ; hi sa mai gu pa
/// ```
///
/// Clauses: hi:1.5, sa:1.5, mai:1.6, gu:1.6, pa:1.6.
#[inline]
pub(super) fn idn_label<'a, I: Input<'a>>(table: &Table) -> impl Reads<'a, I, Label<'a>> {
    let element = akshara(alt((map(sequence(table), Element::Sequence), digit)));
    let production = pair(element, many(pair(opt(akshara(dash)), element)));

    context(Nonterminal::IdnLabel, map(text(production), Label::new::<I>))
}
