//! Why no language admits a name.

use super::address::Address;
use super::checker::Checker;
use super::escapes;
use super::fault::NameFault;
use super::labels::Name;
use super::{pasted, words};
use crate::policy::Policy;
use crate::text::span::Span;
use crate::text::unicode;
use crate::tools::judge::Judge;
use crate::violation::Violation;
use crate::violation::fault::Fault;

/// The faults of a name. They are those under one language, the closest, so that no fault is listed several times.
#[derive(Clone, Debug)]
pub(super) struct Rejected<'a> {
    pub(super) closest: Option<&'a Policy>,
    pub(super) violations: Vec<Violation>,
}

/// `name` is `text` as a name. `refuses_form` says that the input had to be in NFC, and was not.
pub(super) fn explain<'a>(checker: &Checker<'a>, text: &str, name: Name<'_>, refuses_form: bool) -> Rejected<'a> {
    let mistaken = no_bare_name(checker, text);
    if !mistaken.is_empty() {
        return Rejected { closest: None, violations: mistaken.iter().map(|it| it.at(Span::whole(text))).collect() };
    }
    if let Some(violation) = uncovered_script(checker, name) {
        return Rejected { closest: None, violations: vec![violation] };
    }
    let mut closest = None;
    let mut violations = Vec::new();
    for judge in nearest(checker, name) {
        let found = under(judge, name);
        if closest.is_none() || found.len() < violations.len() {
            closest = judge.policy();
            violations = found;
        }
    }
    violations.extend(name.faults());
    if let Some(fault) = checker.fault_in_the_registry(name) {
        violations.push(fault);
    }
    violations.sort_by_key(|violation| violation.span().end);
    if refuses_form {
        violations.insert(0, Violation::of_a_whole_label(Fault::NotNfc, text));
    }
    if name.subject().is_none() {
        closest = None;
    }
    Rejected { closest, violations }
}

/// The faults of a text that is not simply a name, such as a URL or two names. To list each character that no name
/// may have would not help there.
fn no_bare_name(checker: &Checker<'_>, text: &str) -> Vec<NameFault> {
    if pasted::is_bare(text) {
        return Vec::new();
    }
    if unicode::is_lost(text.as_bytes()) {
        return vec![NameFault::LostText];
    }
    let mut faults = Vec::new();
    let undone = escapes::undo(text);
    let mut as_read = text;
    if let Some(escape) = undone.escape {
        // A URL may have escapes in its path. Only those in its host are a fault.
        let is_in_the_name =
            Address::recognise(text).is_none_or(|address| escapes::undo(address.host).escape.is_some());
        let hides_a_name =
            words::has_native_letters(&pasted::plain(text)) || undone.text.contains(char::REPLACEMENT_CHARACTER);
        if is_in_the_name && hides_a_name {
            faults.push(NameFault::Escaped(escape));
            as_read = &undone.text;
        }
    }
    if let Some(address) = Address::recognise(as_read) {
        faults.push(address.fault);
    } else if let Some(fault) = pasted::extra_text(checker, text) {
        faults.push(fault);
    }
    faults
}

/// The fault of a label whose letters are all in scripts that no language here has. If only one language is tried,
/// there is no such fault: that language reports the letters as outside its repertoire.
fn uncovered_script(checker: &Checker<'_>, name: Name<'_>) -> Option<Violation> {
    if checker.judges.len() <= 1 {
        return None;
    }
    let is_covered = |letter| checker.known.iter().any(|policy| policy.is_in_script(letter));
    for label in name.checked() {
        let mut letters = label.as_str().chars().filter(|&c| !c.is_ascii() && unicode::is_letter_of_a_script(c));
        if let Some(first) = letters.next()
            && !is_covered(first)
            && !letters.any(is_covered)
        {
            return Some(NameFault::UncoveredScript(first).at(label.span()));
        }
    }
    None
}

/// The judges that come closest to admitting a name.
fn nearest<'a>(checker: &Checker<'a>, name: Name<'_>) -> Vec<Judge<'a>> {
    if checker.judges.len() == 1 {
        return checker.judges.clone();
    }
    let has_the_cctld = |policy: &Policy| name.is_in_the_cctld_of(&policy.table);
    let mut nearest = Vec::new();
    let mut least = usize::MAX;
    for &policy in checker.policies() {
        // Under .भारत, Hindi and Maithili answer for Devanagari, and Sanskrit is passed over.
        let is_passed_over = !has_the_cctld(policy)
            && checker.policies().iter().any(|other| has_the_cctld(other) && other.shares_script_with(policy));
        if is_passed_over {
            continue;
        }
        let distance = distance(policy, name);
        if distance < least {
            least = distance;
            nearest.clear();
        }
        if distance == least {
            nearest.push(Judge::Policy(policy));
        }
    }
    nearest
}

/// It grows with each character that is outside the policy's script or repertoire. The ccTLD only breaks a tie.
fn distance(policy: &Policy, name: Name<'_>) -> usize {
    let mut distance = if name.is_in_the_cctld_of(&policy.table) { 0 } else { 1 };
    for character in name.checked().flat_map(|label| label.as_str().chars()) {
        if !policy.is_in_script(character) {
            distance += 2;
        }
        if policy.class_of(character).is_none() {
            distance += 2;
        }
    }
    distance
}

/// The violations of a name under one judge.
pub(super) fn under(judge: Judge<'_>, name: Name<'_>) -> Vec<Violation> {
    let mut violations = Vec::new();
    for label in name.checked() {
        for violation in judge.violations(label.as_str()) {
            violations.push(violation.shifted(label.span().start));
        }
    }
    if let Some(policy) = judge.policy()
        && let Some(found) = name.cctld
        && !name.is_in_the_cctld_of(&policy.table)
    {
        let fault = NameFault::Cctld {
            clause: policy.cite("8"),
            language: policy.table.name.clone(),
            is_a_draft: policy.is_draft(),
            found: found.into(),
            own: policy.cctld().map(Into::into),
        };
        violations.push(fault.at(Span::whole(found).shifted(name.as_str().len() - found.len())));
    }
    violations
}
