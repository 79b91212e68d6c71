//! What the grammar would have taken where it stopped.

use std::convert::Infallible;

use nom_supreme::error::{GenericErrorTree, StackContext};

use super::stop::Stop;
use crate::grammar;
use crate::grammar::input::{Input, classed};
use crate::grammar::productions::idn_label;
use crate::table::Table;
use crate::table::class::Class;
use crate::table::nonterminal::Nonterminal;
use crate::tree::{Body, Sequence};
use crate::violation::expected::Expected;

type ErrorTree<'i, 'a> = GenericErrorTree<Input<'i, 'a>, &'static str, Nonterminal, Infallible>;

pub(super) fn at(stop: &Stop<'_, '_>) -> Expected {
    // The one character that is passed over and still blamed is a final hyphen. Any akshara can stand before that.
    let (table, read) = (stop.table, stop.failure.map_or("0-", |failure| &stop.label[failure.from..stop.at]));
    let derives = |text: &str| grammar::derive(table, text).is_some();
    // An optional part leaves no error behind, so the error tree cannot list the classes. The
    // grammar is asked about each instead, in front of a consonant that could complete it.
    let classes = table.classes().filter(|&class| {
        let next = table.members(class).take(1).chain([table.lookup.first_consonant]);
        derives(&read.chars().chain(next).collect::<String>())
    });
    let classes: Vec<Class> = classes.collect();
    let terms = classes.iter().map(|&class| table.term_for(class).into()).collect();
    let nonterminal = being_read(table, read);
    let production = table.clause_of(refusing_a_mark(stop).unwrap_or(nonterminal));
    Expected { nonterminal, classes, terms, end: derives(read), production }
}

/// A syllable is complete without its optional parts, so no error is left when it does not take the mark after it.
fn refusing_a_mark(stop: &Stop<'_, '_>) -> Option<Nonterminal> {
    let akshara = stop.akshara()?;
    Some(match akshara.sequence()? {
        Sequence { avagraha: Some(_), .. } => Nonterminal::Sequence,
        Sequence { body: Body::Consonant(_), .. } => Nonterminal::ConsonantSequence,
        Sequence { body: Body::Vowel(_), .. } => Nonterminal::VowelSequence,
    })
}

fn being_read(table: &Table, read: &str) -> Nonterminal {
    let begun = classed(table, read, |letters| match idn_label(table, letters) {
        Err(nom::Err::Error(error)) => innermost_begun(&error),
        _ => None,
    });
    begun.unwrap_or(Nonterminal::IdnLabel)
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
