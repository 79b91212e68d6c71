//! Why no language admits a name.

use super::address::Address;
use super::checker::Checker;
use super::escapes::{self, Escape};
use super::fault::NameFault;
use super::labels::Name;
use super::pasted;
use super::{judge, words};
use crate::policy::Policy;
use crate::text::span::Span;
use crate::text::unicode;
use crate::violation::Violation;
use crate::violation::fault::Fault;

/// The faults of a name under one language, the closest, so that none is repeated for its siblings.
#[derive(Clone, Debug)]
pub(super) struct Rejected<'a> {
    pub(super) closest: Option<&'a Policy>,
    pub(super) violations: Vec<Violation>,
}

/// `name` is that of `text`. `refuses_form` says that the input had to be in NFC, and was not.
pub(super) fn explain<'a>(checker: &Checker<'a>, text: &str, name: Name<'_>, refuses_form: bool) -> Rejected<'a> {
    let mistaken = no_bare_name(checker, text);
    if !mistaken.is_empty() {
        return Rejected { closest: None, violations: mistaken.iter().map(|it| it.at(Span::whole(text))).collect() };
    }
    if let Some(violation) = uncovered_script(checker, name) {
        return Rejected { closest: None, violations: vec![violation] };
    }
    let mut closest = None;
    let mut violations = checker.ruleset.map_or_else(Vec::new, |ruleset| judge::violations(ruleset, name));
    for policy in nearest(checker, name) {
        let found = under(policy, name);
        if closest.is_none() || found.len() < violations.len() {
            (closest, violations) = (Some(policy), found);
        }
    }
    violations.extend(name.faults());
    if let Some(fault) = checker.fault_of_the_place(name) {
        violations.push(fault);
    }
    violations.sort_by_key(|violation| violation.span().end);
    if refuses_form {
        violations.insert(0, Violation::of_a_whole_label(Fault::NotNfc, text));
    }
    Rejected { closest: closest.filter(|_| name.subject().is_some()), violations }
}

/// Why the text is more or less than a name, so that its characters are not worth listing.
fn no_bare_name(checker: &Checker<'_>, text: &str) -> Vec<NameFault> {
    if pasted::is_bare(text) {
        return Vec::new();
    }
    if unicode::is_lost(text.as_bytes()) {
        return vec![NameFault::LostText];
    }
    let undone = escapes::undo(text);
    // The escapes of a URL's path are in order.
    let in_the_name = Address::recognise(text).is_none_or(|address| escapes::undo(address.host).escape.is_some());
    let hides_a_name = |text: &str| words::has_native_letters(&pasted::plain(text));
    let is_cause =
        |_: &Escape| in_the_name && (hides_a_name(text) || undone.text.contains(char::REPLACEMENT_CHARACTER));
    let escaped = undone.escape.filter(is_cause).map(NameFault::Escaped);
    let address = Address::recognise(if escaped.is_some() { &undone.text } else { text }).map(|address| address.fault);
    escaped.into_iter().chain(address.or_else(|| pasted::extra_text(checker, text))).collect()
}

/// A label with no letter of a known script. One language that was asked for answers for itself, by its repertoire.
fn uncovered_script(checker: &Checker<'_>, name: Name<'_>) -> Option<Violation> {
    let is_covered = |letter| checker.known.iter().any(|policy| policy.is_in_script(letter));
    name.checked().filter(|_| checker.policies.len() > 1).find_map(|label| {
        let letters = || label.as_str().chars().filter(|&c| !c.is_ascii() && unicode::is_letter_of_a_script(c));
        let letter = letters().next().filter(|_| !letters().any(is_covered))?;
        Some(NameFault::UncoveredScript(letter).at(label.span()))
    })
}

/// The policies whose repertoires lack the fewest of the name's characters. The ccTLD's own
/// languages stand for their script.
fn nearest<'a>(checker: &Checker<'a>, name: Name<'_>) -> Vec<&'a Policy> {
    if checker.policies.len() == 1 {
        return checker.policies.clone();
    }
    let policies = || checker.policies.iter().copied();
    let is_stood_for = |policy: &Policy| {
        policies().any(|other| name.is_in_the_cctld_of(&other.table) && other.shares_script_with(policy))
    };
    let candidates = policies().filter(|policy| name.is_in_the_cctld_of(&policy.table) || !is_stood_for(policy));
    let distance = |policy: &Policy| {
        let characters = || name.checked().flat_map(|label| label.as_str().chars());
        let other_script = characters().filter(|&c| !policy.is_in_script(c)).count();
        let outsiders = characters().filter(|&c| policy.class_of(c).is_none()).count();
        // The ccTLD only breaks a tie.
        2 * (other_script + outsiders) + usize::from(!name.is_in_the_cctld_of(&policy.table))
    };
    let distances: Vec<(&Policy, usize)> = candidates.map(|policy| (policy, distance(policy))).collect();
    let least = distances.iter().map(|&(_, distance)| distance).min();
    distances.into_iter().filter(|&(_, distance)| Some(distance) == least).map(|(policy, _)| policy).collect()
}

/// What one policy holds against a name.
pub(super) fn under(policy: &Policy, name: Name<'_>) -> Vec<Violation> {
    let mut violations = Vec::new();
    for label in name.checked() {
        if let Err(rejection) = policy.parse(label.as_str()) {
            violations.extend(rejection.into_violations().into_iter().map(|found| found.shifted(label.span().start)));
        }
    }
    if let Some(found) = name.cctld.filter(|_| !name.is_in_the_cctld_of(&policy.table)) {
        let (clause, language) = (policy.cite("8"), policy.table.name.clone());
        let fault = NameFault::Cctld {
            clause,
            language,
            is_a_draft: policy.is_draft(),
            found: found.into(),
            own: policy.cctld().map(Into::into),
        };
        violations.push(fault.at(Span::whole(found).shifted(name.as_str().len() - found.len())));
    }
    violations
}
