//! Character classes (RFC 7940 §6.2).

use std::sync::Arc;

use icu_properties::props::*;
use icu_properties::{CodePointMapData, CodePointSetData, PropertyParser};
use unicode_normalization::UNICODE_VERSION;

use super::meta;
use super::reader::Reader;
use super::xml::{Read, Tag};
use crate::tools::ruleset::error::RulesetErrorKind::{Limit, Unknown};
use crate::tools::ruleset::limits::MAX_CLASS_RUNS;
use crate::tools::ruleset::matching::alphabet::Set;

pub(super) fn is_class(tag: Tag<'_>) -> bool {
    matches!(tag.name(), "class" | "complement" | "union" | "intersection" | "difference" | "symmetric-difference")
}

impl<'d> Reader<'d> {
    /// `also` is the attribute that the place allows: `name` at the top, `count` in a rule.
    pub(super) fn class(&mut self, tag: Tag<'d>, also: &str, depth: usize) -> Read<Arc<Set>> {
        self.enter(tag, depth)?;
        if !is_class(tag) {
            return Err(tag.unknown());
        }
        if tag.name() != "class" {
            return self.combination(tag.allow(&format!("comment ref {also}"))?, depth);
        }
        let is_being_defined = also == "name";
        if !is_being_defined && let Some(name) = tag.get("by-ref") {
            tag.allow(&format!("by-ref comment {also}"))?.empty()?;
            return self.classes.get(name).cloned().ok_or_else(|| self.undefined(tag, "6.2.1", "class", name));
        }
        tag.allow(&format!("from-tag property comment ref {also}"))?;
        let Some(source) = tag.one_of("6.2", &["from-tag", "property"])? else { return listed(tag).map(Arc::new) };
        let (attribute, _) = source;
        tag.empty()?.token(attribute)?;
        if let Some(known) = self.derived.get(&source) {
            return Ok(known.clone());
        }
        let set = match source {
            ("from-tag", name) => self.tagged(name),
            (_, name) => self.with_property(tag, name)?,
        };
        self.count_runs(tag, set.runs().len())?;
        Ok(self.derived.entry(source).or_insert(set.into()).clone())
    }

    fn tagged(&mut self, name: &str) -> Set {
        if !self.tags.contains_key(name) {
            self.warnings.push(format!("no code point has the tag {name}, so its class is empty"));
        }
        Set::of(self.tags.get(name).into_iter().flatten().cloned())
    }

    fn with_property(&mut self, tag: Tag<'_>, name: &str) -> Read<Set> {
        let set = members(name)
            .ok_or_else(|| tag.error(Unknown, format!("the Unicode property or value {name} is not known")))?;
        let (major, minor, update) = UNICODE_VERSION;
        let Some(declared) = self.meta.unicode_version.as_deref() else {
            let remedy = format!("Unicode {major}.{minor}.{update} is used");
            self.tolerate(tag, "6.2.3", "uses a property, so <meta> needs a <unicode-version>", &remedy);
            return Ok(set);
        };
        if meta::numbers(declared, '.') > Some([major, minor, update].map(u32::from)) {
            let message =
                format!("the properties of Unicode {declared} are needed, and these are of {major}.{minor}.{update}");
            return Err(tag.error(Unknown, message));
        }
        Ok(set)
    }

    fn combination(&mut self, tag: Tag<'d>, depth: usize) -> Read<Arc<Set>> {
        let parts = tag.children()?.into_iter().map(|part| self.class(part, "", depth + 1));
        let mut parts = parts.collect::<Read<Vec<_>>>()?;
        self.count_runs(tag, parts.iter().map(|part| part.runs().len() + 1).sum())?;
        let keep = match (tag.name(), parts.len()) {
            ("union", 2..) => {
                return Ok(Set::of(parts.iter().flat_map(|part| part.runs()).map(|run| run.start..=run.end - 1)).into());
            }
            ("complement", 1) => {
                parts.push(Set::everything().into());
                |member: bool, all: bool| all && !member
            }
            ("intersection", 2) => |one, other| one && other,
            ("difference", 2) => |one: bool, other: bool| one && !other,
            ("symmetric-difference", 2) => |one, other| one != other,
            ("union", _) => return Err(tag.invalid("6.2.5", "needs two or more classes")),
            ("complement", _) => return Err(tag.invalid("6.2.5", "needs exactly one class")),
            _ => return Err(tag.invalid("6.2.5", "needs exactly two classes")),
        };
        Ok(parts[0].combine(&parts[1], keep).into())
    }

    fn count_runs(&mut self, tag: Tag<'_>, runs: usize) -> Read<()> {
        self.class_runs.spend(runs).map_err(|_| too_many_runs(tag))
    }
}

pub(super) fn too_many_runs(tag: Tag<'_>) -> crate::tools::ruleset::error::RulesetError {
    tag.error(Limit, format!("the classes take over {MAX_CLASS_RUNS} runs of code points to work out"))
}

/// `0061 0062-0063`.
fn listed(tag: Tag<'_>) -> Read<Set> {
    let text = tag.text()?;
    if text.is_empty() {
        return Err(tag.invalid("6.2", "needs code points, or one of by-ref, from-tag and property"));
    }
    let mut ranges = Vec::new();
    for item in text.split_ascii_whitespace() {
        let (first, last) = item.split_once('-').unwrap_or((item, item));
        let range = u32::from(tag.code_point(first)?)..=u32::from(tag.code_point(last)?);
        if range.is_empty() {
            return Err(tag.invalid("6.2.4", format!("has {item}, which ends before it starts")));
        }
        ranges.push(range);
    }
    Ok(Set::of(ranges))
}

/// The code points with a value such as `gc:Mn`, if the property and the value are known.
pub(super) fn members(property: &str) -> Option<Set> {
    let (name, value) = property.split_once(':')?;
    match name {
        "gc" => {
            let group = PropertyParser::<GeneralCategoryGroup>::new().get_strict(value)?;
            Some(Set::of(CodePointMapData::<GeneralCategory>::new().iter_ranges_for_group(group)))
        }
        "ccc" => match value.parse() {
            Ok(number) => Some(with_value(CanonicalCombiningClass(number))),
            Err(_) => named::<CanonicalCombiningClass>(value),
        },
        "sc" => named::<Script>(value),
        "bc" => named::<BidiClass>(value),
        "jt" => named::<JoiningType>(value),
        "InSC" => named::<IndicSyllabicCategory>(value),
        _ => {
            let set = Set::of(CodePointSetData::new_for_ecma262(name.as_bytes())?.iter_ranges());
            match value {
                "Y" => Some(set),
                "N" => Some(Set::everything().combine(&set, |all, member| all && !member)),
                _ => None,
            }
        }
    }
}

fn named<P: EnumeratedProperty + ParseableEnumeratedProperty + PartialEq>(value: &str) -> Option<Set> {
    PropertyParser::<P>::new().get_strict(value).map(with_value)
}

fn with_value<P: EnumeratedProperty + PartialEq>(value: P) -> Set {
    Set::of(CodePointMapData::<P>::new().iter_ranges_for_value(value))
}
