//! What the grammar was reading when it stopped, and what it would have taken.

use std::convert::Infallible;

use nom::Parser;
use nom_supreme::error::{GenericErrorTree, StackContext};

use super::input::{Input, with_input};
use super::{Output, Stop, productions, read};
use crate::{Class, Expected, Nonterminal, Policy};

type ErrorTree<'i, 'a> = GenericErrorTree<Input<'i, 'a>, &'static str, Nonterminal, Infallible>;

/// `accepted` is the text from where the grammar started to where it stopped.
pub(super) fn after(policy: &Policy, accepted: &str) -> Expected {
    let outcome = |text: &str| read(policy, text, 0, &Output::default());
    // An optional part leaves no error behind, so the error tree cannot list the classes. The
    // grammar is asked about each instead, in front of a consonant that could complete it.
    let consonant = policy.shortcuts.first_consonant;
    let classes = policy.classes().filter(|&class| {
        let next: String = policy.members(class).take(1).collect();
        outcome(&format!("{accepted}{next}{consonant}")) != Err(Stop(accepted.len()))
    });
    let classes: Vec<Class> = classes.collect();
    let terms = classes.iter().map(|&class| policy.term(class).into()).collect();
    Expected { nonterminal: being_read(policy, accepted), classes, terms, end: outcome(accepted).is_ok() }
}

fn being_read(policy: &Policy, accepted: &str) -> Nonterminal {
    let tree = Output::default();
    let unfinished = with_input(policy, accepted, |input, _| {
        match productions::idn_label::<ErrorTree<'_, '_>>(policy, accepted, &tree).parse(input) {
            Err(nom::Err::Error(error)) => innermost_begun(&error),
            _ => None,
        }
    });
    unfinished.unwrap_or(Nonterminal::IdnLabel)
}

/// The innermost nonterminal that began before the end of the text and failed there.
fn innermost_begun(error: &ErrorTree<'_, '_>) -> Option<Nonterminal> {
    match error {
        GenericErrorTree::Base { .. } => None,
        GenericErrorTree::Alt(branches) => branches.iter().find_map(innermost_begun),
        GenericErrorTree::Stack { base, contexts } => innermost_begun(base).or_else(|| {
            contexts.iter().find_map(|(start, context)| match context {
                StackContext::Context(nonterminal) if !start.is_empty() => Some(*nonterminal),
                _ => None,
            })
        }),
    }
}
