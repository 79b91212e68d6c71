//! The code points and the limit that a numbered rule gives.

use std::collections::BTreeSet;

use super::code_point::Written;
use super::finding::Findings;
use super::line::Line;
use crate::policy::Policy;
use crate::table::class::Class;
use crate::table::numbered_rule::Restriction::{self, *};
use crate::text::prose;
use crate::text::unicode::Named;

const NUMBERS: [&str; 11] = ["zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"];

pub(super) fn compare(policy: &Policy, section: &str, lines: &[Line<'_>], found: &mut Findings) {
    let rules =
        Vec::from_iter(policy.rules().iter().filter(|it| it.clause.section() == section).map(|it| &it.restriction));
    code_points(rules.iter().flat_map(|rule| listed(policy, rule)).collect(), lines, found);
    match rules[..] {
        [SecondMatra | SecondSign(_)] => limit(1, lines, found),
        [IdenticalConsonants(ours) | VariantLimit(ours)] => limit(*ours, lines, found),
        _ => {}
    }
}

fn listed(policy: &Policy, rule: &Restriction) -> Vec<char> {
    let with = |letters: &[char], class| letters.iter().copied().chain(policy.members(class)).collect();
    match rule {
        NuktaBases(bases) => bases.clone(),
        Tippi { after, .. } => with(after, Class::Nukta),
        HalantPartners(partners) => with(partners, Class::Halant),
        ModifierAfterHalant => with(&[], Class::Modifier),
        OnlyIn { letters, spellings } => letters.iter().copied().chain(spellings.concat().chars()).collect(),
        _ => Vec::new(),
    }
}

fn code_points(ours: BTreeSet<char>, lines: &[Line<'_>], found: &mut Findings) {
    let mut written =
        Vec::from_iter(lines.iter().flat_map(|line| Written::all_in(line.text).map(|it| (line.number, it))));
    if !ours.is_empty() || !written.is_empty() {
        found.compared.push("the code points");
    }
    // The legible code points go first, so that a damaged one is matched only with what they leave.
    written.sort_by_key(|(_, code)| code.read().is_none());
    let mut lacking = ours.clone();
    for (line, code) in written {
        let meant = lacking.iter().chain(&ours).copied().find(|&it| code.could_be(it));
        if let Some(meant) = meant {
            lacking.remove(&meant);
        }
        match (code.read(), meant) {
            (Some(_), Some(_)) => {}
            (Some(theirs), None) => {
                found.differs(Some(line), format!("The copy lists {} here, and our rule does not.", Named(theirs)));
            }
            (None, _) => {
                let ours = meant.map_or("no such character".into(), |it| Named(it).to_string());
                found.unreadable(
                    Some(line),
                    format!("The copy has {}, which is no code point. We have {ours} there.", code.0),
                );
            }
        }
    }
    for character in lacking {
        found.differs(None, format!("Our rule has {}, and the copy does not list it here.", Named(character)));
    }
}

/// The limit is the first number that stands after one of a few words, as in "up to 4".
pub(super) fn limit(ours: usize, lines: &[Line<'_>], found: &mut Findings) {
    const BEFORE: [&str; 3] = ["to", "than", "exceed"];
    found.compared.push("the number in the limit");
    let mut first = None;
    let mut previous = "";
    for line in lines {
        for word in line.text.split_whitespace().map(|word| word.trim_matches(|c: char| !c.is_alphanumeric())) {
            let number = NUMBERS.iter().position(|it| it.eq_ignore_ascii_case(word)).or(word.parse().ok());
            if first.is_none() && BEFORE.contains(&previous) {
                first = number.map(|number| (line.number, number));
            }
            previous = word;
        }
    }
    match first {
        Some((_, theirs)) if theirs == ours => {}
        Some((line, theirs)) => {
            found.differs(Some(line), format!("The copy has a limit of {theirs}, and our table has {ours}."));
        }
        None => {
            let words = prose::either(BEFORE.map(|word| format!("\"{word}\"")));
            found.unreadable(None, format!("The copy has no number after {words}. Our table has a limit of {ours}."));
        }
    }
}
