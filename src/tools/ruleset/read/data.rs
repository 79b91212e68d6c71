//! The `data` element (RFC 7940 §5).

use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::ops::RangeInclusive;

use super::reader::Reader;
use super::xml::{Read, Tag};
use crate::text::{dns, unicode};
use crate::tools::ruleset::error::RulesetErrorKind::Limit;
use crate::tools::ruleset::limits::{MAX_ALTERNATIVES, MAX_VARIANT_TYPES};
use crate::tools::ruleset::matching::alphabet::CodePointMap;
use crate::tools::ruleset::model::{Condition, Element, Mapping, Repertoire};

/// The elements so far, by their first code point.
#[derive(Default)]
struct Listed {
    elements: Vec<Element>,
    singles: BTreeMap<u32, Single>,
    sequences: BTreeMap<u32, Vec<usize>>,
    null: Option<Element>,
}

struct Single {
    range: RangeInclusive<char>,
    element: usize,
}

impl Listed {
    /// The single code point or range that shares a code point with this one.
    fn overlapping(&self, first: u32, last: u32) -> Option<&Single> {
        let (_, nearest) = self.singles.range(..=last).next_back()?;
        (u32::from(*nearest.range.end()) >= first).then_some(nearest)
    }

    /// `last` is the end of a range, or the one code point of a `char`. A sequence has none.
    fn add(&mut self, tag: Tag<'_>, element: Element, last: Option<char>) -> Read<()> {
        let again = || tag.invalid("5", "lists again what an earlier element lists");
        match (element.text.first().copied(), last) {
            (None, _) if element.mappings.is_empty() => {
                return Err(tag.invalid("5.3.3", "with an empty cp needs a <var>"));
            }
            (None, _) if self.null.is_some() => return Err(again()),
            (None, _) => {
                self.null = Some(element);
                return Ok(());
            }
            (Some(first), Some(last)) => {
                if self.overlapping(first.into(), last.into()).is_some() {
                    return Err(again());
                }
                self.singles.insert(first.into(), Single { range: first..=last, element: self.elements.len() });
            }
            (Some(first), None) => {
                let others = self.sequences.entry(first.into()).or_default();
                if others.iter().any(|&other| self.elements[other].text == element.text) {
                    return Err(again());
                }
                if others.len() == MAX_ALTERNATIVES {
                    return Err(
                        tag.error(Limit, format!("over {MAX_ALTERNATIVES} sequences start with one code point"))
                    );
                }
                others.push(self.elements.len());
            }
        }
        self.elements.push(element);
        Ok(())
    }

    fn into_repertoire(self) -> Repertoire {
        // The code points at which the list of elements changes.
        let mut starts = BTreeSet::from([0]);
        for (&first, single) in &self.singles {
            starts.extend([first, u32::from(*single.range.end()) + 1]);
        }
        for &first in self.sequences.keys() {
            starts.extend([first, first + 1]);
        }
        let mut lists = Vec::new();
        for &start in &starts {
            let mut list = self.sequences.get(&start).cloned().unwrap_or_default();
            list.sort_by_key(|&place| std::cmp::Reverse(self.elements[place].text.len()));
            if let Some(single) = self.overlapping(start, start) {
                list.push(single.element);
            }
            lists.push(list);
        }
        let sequences = self.elements.iter().filter(|element| element.text.len() > 1);
        let mut repertoire = Repertoire {
            surely_fits: 0,
            may_change_under_nfc: BTreeSet::new(),
            starting: CodePointMap::new(starts.into_iter().collect(), (0..lists.len() as u32).collect()),
            lists,
            singles: self.singles.into_values().map(|single| single.range).collect(),
            has_reflexive: self.elements.iter().any(|element| !element.reflexive.is_empty()),
            variant_only: BTreeSet::new(),
            within_sequences: sequences.flat_map(|element| &element.text).copied().collect(),
            elements: self.elements,
            null: self.null,
        };
        repertoire.surely_fits = dns::code_points_among_that_surely_fit(repertoire.code_points());
        repertoire.may_change_under_nfc =
            repertoire.code_points().filter(|&c| unicode::may_change_under_nfc(c)).collect();
        repertoire
    }
}

impl<'d> Reader<'d> {
    pub(super) fn data(&mut self, section: Tag<'d>) -> Read<Repertoire> {
        let mut listed = Listed::default();
        let children = section.allow("")?.children()?;
        if children.is_empty() {
            return Err(section.invalid("5", "needs at least one <char> or <range>"));
        }
        for tag in children {
            let (text, last) = match tag.name() {
                "char" => {
                    let text = tag.allow("cp when not-when tag ref comment")?.sequence()?;
                    let last = if let [only] = *text { Some(only) } else { None };
                    (text, last)
                }
                "range" => {
                    tag.allow("first-cp last-cp when not-when tag ref comment")?.empty()?;
                    let first = tag.code_point(tag.require("first-cp")?)?;
                    let last = tag.code_point(tag.require("last-cp")?)?;
                    if first > last {
                        return Err(tag.invalid("5", "ends before it starts"));
                    }
                    ([first].into(), Some(last))
                }
                _ => return Err(tag.unknown()),
            };
            for name in tag.different_tokens("5.5", "tag")? {
                let last = last.ok_or_else(|| tag.invalid("5.5", "can have a tag only on a single code point"))?;
                self.tags.entry(name).or_default().push(text[0].into()..=last.into());
            }
            let context = self.context(tag)?;
            let (reflexive, mappings) = self.mappings(tag)?.into_iter().partition(|mapping| mapping.target == text);
            listed.add(tag, Element { text, context, reflexive, mappings }, last)?;
        }
        Ok(listed.into_repertoire())
    }

    fn mappings(&mut self, parent: Tag<'d>) -> Read<Vec<Mapping>> {
        let (mut mappings, mut seen) = (Vec::new(), HashSet::new());
        for tag in parent.children()? {
            if tag.name() != "var" {
                return Err(tag.unknown());
            }
            let target = tag.allow("cp type when not-when ref comment")?.empty()?.sequence()?;
            let context = self.context(tag)?;
            if !seen.insert((target.clone(), context)) {
                return Err(tag.invalid("5.3.1", "repeats an earlier one, in the same context"));
            }
            if mappings.len() == MAX_ALTERNATIVES {
                return Err(tag.error(Limit, format!("a <char> has over {MAX_ALTERNATIVES} variants")));
            }
            mappings.push(Mapping { target, context, kind: self.kind(tag)? });
        }
        Ok(mappings)
    }

    fn kind(&mut self, tag: Tag<'d>) -> Read<u64> {
        let Some(name) = tag.token("type")? else { return Ok(0) };
        if name.starts_with('_') {
            return Err(tag.invalid("5.3.2", "cannot have a type that starts with an underscore"));
        }
        if !self.kinds.contains(&name) {
            if self.kinds.len() == MAX_VARIANT_TYPES {
                return Err(tag.error(Limit, format!("there are over {MAX_VARIANT_TYPES} variant types")));
            }
            self.kinds.push(name);
        }
        Ok(self.bits(&[name]))
    }

    /// The bits of these variant types. A type that no `var` has gives no bit.
    pub(super) fn bits(&self, names: &[&str]) -> u64 {
        self.kinds.iter().enumerate().filter(|(_, kind)| names.contains(kind)).map(|(bit, _)| 1 << bit).sum()
    }

    fn context(&mut self, tag: Tag<'d>) -> Read<Option<Condition>> {
        self.references.check(tag)?;
        let (when, not_when) = (tag.get("when"), tag.get("not-when"));
        if when.is_some() && not_when.is_some() {
            self.tolerate(tag, "5.2", "may not have both when and not-when", "only when is applied, as in lgr-core");
        }
        Ok(when.or(not_when).map(|name| Condition { rule: self.use_rule(tag, name), wants_match: when.is_some() }))
    }
}
