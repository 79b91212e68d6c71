//! What the grammar was reading when it stopped, and what it would have taken.

use std::convert::Infallible;

use nom::Parser;
use nom_supreme::error::{GenericErrorTree, StackContext};

use super::input::{CodePoints, Fails, Input, with_input};
use super::{Furthest, productions, read};
use crate::table::Table;
use crate::table::class::Class;
use crate::table::nonterminal::Nonterminal;
use crate::violation::Expected;

/// Input on which the productions fail with nom-supreme's error tree.
type Explaining<'i, 'a> = CodePoints<'i, 'a, WithErrorTree>;
type ErrorTree<'i, 'a> = GenericErrorTree<Explaining<'i, 'a>, &'static str, Nonterminal, Infallible>;

pub(super) enum WithErrorTree {}

impl<'i, 'a> Fails for Explaining<'i, 'a> {
    type Failure = ErrorTree<'i, 'a>;
}

/// `accepted` is the text from where the grammar started to where it stopped.
pub(crate) fn after(table: &Table, accepted: &str) -> Expected {
    let failure = |text: &str| read(table, text).err();
    // An optional part leaves no error behind, so the error tree cannot list the classes. The
    // grammar is asked about each instead, in front of a consonant that could complete it.
    let consonant = table.lookup.first_consonant;
    let classes = table.classes().filter(|&class| {
        let next: String = table.members(class).take(1).collect();
        failure(&format!("{accepted}{next}{consonant}")) != Some(Furthest(accepted.len()))
    });
    let classes: Vec<Class> = classes.collect();
    let terms = classes.iter().map(|&class| table.term_for(class).into()).collect();
    Expected { nonterminal: being_read(table, accepted), classes, terms, end: failure(accepted).is_none() }
}

fn being_read(table: &Table, accepted: &str) -> Nonterminal {
    let explain = |input: Explaining<'_, '_>| match productions::idn_label(table).parse(input) {
        Err(nom::Err::Error(error)) => innermost_begun(&error),
        _ => None,
    };
    with_input(table, accepted, 0, explain).unwrap_or(Nonterminal::IdnLabel)
}

/// The innermost nonterminal that began before the end of the text and failed there.
fn innermost_begun(error: &ErrorTree<'_, '_>) -> Option<Nonterminal> {
    match error {
        GenericErrorTree::Base { .. } => None,
        GenericErrorTree::Alt(branches) => branches.iter().find_map(innermost_begun),
        GenericErrorTree::Stack { base, contexts } => innermost_begun(base).or_else(|| {
            contexts.iter().find_map(|(start, context)| match context {
                StackContext::Context(nonterminal) if !start.as_str().is_empty() => Some(*nonterminal),
                _ => None,
            })
        }),
    }
}
