//! Going on after a fault, so that one run reports all of a label's faults.

use super::diagnosis::Place;
use super::{Output, Stop, expected, read};
use crate::violation::Fault;
use crate::{Class, Policy, Span, Violation, unicode};

/// Reports the fault at `stop`, then reads on from the next character that can start an akshara.
///
/// `tree` ends up with every akshara that could be read, and gaps where the faults are.
pub(crate) fn recover<'a>(policy: &Policy, label: &'a str, mut stop: Stop, tree: &Output<'a>) -> Vec<Violation> {
    let mut findings = Findings { policy, label, found: Vec::new() };
    let mut start = 0;
    loop {
        let Stop(at) = stop;
        let akshara = tree.borrow().last().copied().filter(|akshara| akshara.span().end == at);
        let place = Place { policy, label, at, akshara };
        if !findings.add_numbered(&place) {
            findings.add_syntax(&place, &label[start..at]);
        }
        let Some(resume) = findings.skip(at) else { break };
        start = resume;
        match read(policy, label, start, tree) {
            Ok(_) => break,
            Err(next) => stop = next,
        }
    }
    findings.found.into_iter().map(|Finding { fault, span }| Violation::of(policy, fault, span)).collect()
}

struct Findings<'a> {
    policy: &'a Policy,
    label: &'a str,
    found: Vec<Finding>,
}

struct Finding {
    fault: Fault,
    span: Span,
}

impl Findings<'_> {
    /// Passes over the character at `fault` and those that hang on it, and says where to read on.
    fn skip(&mut self, fault: usize) -> Option<usize> {
        for (offset, character) in self.label[fault..].char_indices().skip(1) {
            let place = Place { policy: self.policy, label: self.label, at: fault + offset, akshara: None };
            let class = self.policy.class_of(character);
            if matches!(class, Some(Class::Consonant | Class::Vowel | Class::Addak | Class::Digit)) {
                return Some(place.at);
            }
            // A mark is blamed only by a numbered rule. Otherwise it may just lack its consonant.
            let is_blamed = self.add_numbered(&place);
            if !is_blamed && &self.label[place.at..] == "-" {
                // Any akshara and a hyphen leave the grammar in the same state.
                self.add_syntax(&Place { at: self.label.len(), ..place }, "0-");
            }
        }
        None
    }

    fn add_numbered(&mut self, place: &Place<'_>) -> bool {
        let faults = place.numbered_faults();
        let any = !faults.is_empty();
        for fault in faults {
            let blames_addak = matches!(fault, Fault::LeadingAddak | Fault::FinalAddak);
            self.add(fault, if blames_addak { span_before(place) } else { span_found(place) });
        }
        any
    }

    fn add_syntax(&mut self, place: &Place<'_>, accepted: &str) {
        let expected = Box::new(expected::after(self.policy, accepted));
        self.add(Fault::Syntax { found: place.found(), expected }, span_found(place));
    }

    /// A run of the same fault is one finding.
    fn add(&mut self, fault: Fault, span: Span) {
        if let Some(last) = self.found.last_mut()
            && last.span.end == span.start
            && absorbs(&mut last.fault, &fault)
        {
            last.span.end = span.end;
        } else {
            self.found.push(Finding { fault, span });
        }
    }
}

fn absorbs(earlier: &mut Fault, later: &Fault) -> bool {
    match (earlier, later) {
        (Fault::Repertoire { first, others, .. }, Fault::Repertoire { first: next, .. }) => {
            // Each invisible character gets named.
            let joins = first == next || !(unicode::is_invisible(*first) || unicode::is_invisible(*next));
            *others += usize::from(joins);
            joins
        }
        (earlier, later) => earlier == later,
    }
}

/// The character found, or at the label's end the last one.
fn span_found(place: &Place<'_>) -> Span {
    place.found().map_or_else(|| span_before(place), |found| Span::at(place.at, found))
}

fn span_before(place: &Place<'_>) -> Span {
    Span::new(place.at - place.before().map_or(0, char::len_utf8), place.at)
}
