//! Why no language admits a name.

use super::Checker;
use super::address::Address;
use super::labels::Name;
use super::verdict::Outcome;
use crate::policy::Policy;
use crate::text::span::Span;
use crate::text::unicode;
use crate::violation::Violation;
use crate::violation::fault::Fault;

/// Gives the faults under one language, the closest, so that none is repeated for its siblings.
pub(super) fn explain<'a>(checker: &Checker<'a>, text: &str, refuses_form: bool) -> Outcome<'a> {
    let whole = |fault| Violation::beyond_the_drafts(fault, Span::whole(text));
    let lost = unicode::is_lost(text.as_bytes()).then_some(Fault::LostText);
    if let Some(fault) = lost.or_else(|| Some(Address::recognise(text)?.fault)) {
        return Outcome::Rejected { closest: None, violations: vec![whole(fault)] };
    }
    let name = checker.name(text);
    let mut closest = None;
    let mut violations = Vec::new();
    for policy in nearest(checker, name) {
        let found = under(policy, name);
        if closest.is_none() || found.len() < violations.len() {
            (closest, violations) = (Some(policy), found);
        }
    }
    violations.extend(name.faults());
    violations.sort_by_key(|violation| violation.span().end);
    if refuses_form {
        violations.insert(0, whole(Fault::NotNfc));
    }
    Outcome::Rejected { closest: closest.filter(|_| name.subject().is_some()), violations }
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
        let language = policy.table.name.clone();
        let fault = Fault::Cctld { language, found: found.into(), own: policy.cctld().map(Into::into) };
        violations.push(Violation::of(
            &policy.table,
            fault,
            Span::whole(found).shifted(name.as_str().len() - found.len()),
        ));
    }
    violations
}
