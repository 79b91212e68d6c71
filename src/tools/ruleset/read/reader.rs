//! What is known so far, while a document is read.

use std::collections::HashMap;
use std::ops::RangeInclusive;
use std::sync::Arc;

use super::meta::{Meta, References};
use super::xml::{Read, Tag};
use crate::tools::ruleset::error::RulesetErrorKind::{Limit, Reference};
use crate::tools::ruleset::error::{RulesetError, one_line};
use crate::tools::ruleset::limits::{Budget, MAX_NESTING};
use crate::tools::ruleset::matching::alphabet::Set;
use crate::tools::ruleset::matching::nfa::Pattern;

const MOST_WARNINGS: usize = 100;

pub(super) struct Reader<'d> {
    pub(super) meta: Meta,
    pub(super) references: References<'d>,
    pub(super) warnings: Vec<String>,
    pub(super) tags: HashMap<&'d str, Vec<RangeInclusive<u32>>>,
    /// The variant types. Each has the bit of its place.
    pub(super) kinds: Vec<&'d str>,
    pub(super) classes: HashMap<&'d str, Arc<Set>>,
    /// The classes by tag and by property, under their attribute and its value.
    pub(super) derived: HashMap<(&'static str, &'d str), Arc<Set>>,
    pub(super) rules: HashMap<&'d str, Definition<'d>>,
    /// The rules that a context or an action names, in the order of their first use.
    pub(super) uses: Vec<Use<'d>>,
    /// The place of each of those in `uses`, by its name.
    pub(super) places: HashMap<&'d str, usize>,
    pub(super) class_runs: Budget,
}

pub(super) struct Definition<'d> {
    pub(super) tag: Tag<'d>,
    pub(super) operator: Operator,
}

pub(super) struct Use<'d> {
    pub(super) tag: Tag<'d>,
    pub(super) name: &'d str,
}

pub(super) fn comment(tag: Tag<'_>) -> Option<Arc<str>> {
    tag.get("comment").filter(|text| !text.is_empty()).map(|text| one_line(text).into())
}

impl<'d> Reader<'d> {
    /// Checks the depth and the `ref` attribute of a class or a match operator.
    pub(super) fn enter(&self, tag: Tag<'_>, depth: usize) -> Read<()> {
        if depth > MAX_NESTING {
            return Err(tag.error(Limit, format!("the nesting is over {MAX_NESTING} deep, counted through references")));
        }
        self.references.check(tag)
    }

    /// The error for a name that is not defined yet. A definition counts only once it has ended, so none can use itself.
    pub(super) fn undefined(&self, tag: Tag<'_>, section: &str, kind: &str, name: &str) -> RulesetError {
        let message = format!(
            "no {kind} named {name} is defined before this, and a reference cannot look ahead or be circular \
             (rfc7940:{section})"
        );
        tag.error(Reference, message)
    }

    /// Notes a breach of the RFC that published rulesets have, and what is done about it.
    pub(super) fn tolerate(&mut self, tag: Tag<'_>, section: &str, breach: &str, remedy: &str) {
        // To find a line takes a pass over the document.
        if self.warnings.len() < MOST_WARNINGS {
            self.warnings.push(format!("{}, and {remedy}", tag.invalid(section, breach)));
        }
    }

    /// The place that a rule will have in the model.
    pub(super) fn use_rule(&mut self, tag: Tag<'d>, name: &'d str) -> usize {
        *self.places.entry(name).or_insert_with(|| {
            self.uses.push(Use { tag, name });
            self.uses.len() - 1
        })
    }
}

/// A pattern, with what decides where it may stand.
#[derive(Clone, Debug)]
pub(super) struct Operator {
    pub(super) pattern: Pattern,
    pub(super) shape: Shape,
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Shape {
    /// It holds `start` or `look-behind`, so nothing can come before it.
    pub(super) opens: bool,
    /// It holds `end` or `look-ahead`, so nothing can come after it.
    pub(super) closes: bool,
    pub(super) has_anchor: bool,
    /// How many levels lie under it, through references too.
    pub(super) height: usize,
}

impl Shape {
    pub(super) fn over(parts: &[Operator]) -> Self {
        parts.iter().fold(Shape::default(), |all, Operator { shape, .. }| Shape {
            opens: all.opens || shape.opens,
            closes: all.closes || shape.closes,
            has_anchor: all.has_anchor || shape.has_anchor,
            height: all.height.max(shape.height + 1),
        })
    }
}

pub(super) fn plain(pattern: Pattern) -> Operator {
    Operator { pattern, shape: Shape::default() }
}

pub(super) fn joined(parts: Vec<Operator>, join: fn(Vec<Pattern>) -> Pattern) -> Operator {
    Operator { shape: Shape::over(&parts), pattern: join(parts.into_iter().map(|part| part.pattern).collect()) }
}
