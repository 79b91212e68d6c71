//! The verdict on one exact label: the DNS limits, whether it is eligible (RFC 7940 §8.1), and its disposition (§8.3).

use std::ops::Range;

use smallvec::SmallVec;
use unicode_normalization::is_nfc;

use crate::text::dns::{self, MAX_INPUT_BYTES, MAX_LABEL_OCTETS};
use crate::text::span::Span;
use crate::tools::ruleset::matching::Progress;
use crate::tools::ruleset::model::{Action, Condition, Element, Model, Recorded};
use crate::violation::Violation;
use crate::violation::fault::Fault;
use crate::violation::ruleset::{Cause, RulesetFault};

/// A place where no element of the repertoire may stand.
#[derive(Clone, Debug)]
pub(crate) struct Gap {
    /// In code points.
    pub(crate) place: Range<usize>,
    /// The context that failed for the shortest element there, if any element is there at all.
    pub(crate) context: Option<Condition>,
}

impl Model {
    /// Whether a context holds for `anchor`, with the rest of the label on its two sides. Without a context, it is true.
    #[inline]
    pub(crate) fn holds(&self, context: Option<Condition>, before: &[char], anchor: &[char], after: &[char]) -> bool {
        context.is_none_or(|it| self.rules[it.rule].matcher.matches_around(before, anchor, after) == it.wants_match)
    }

    pub(crate) fn holds_at_end(&self, condition: Condition, progress: &Progress) -> bool {
        self.rules[condition.rule].matcher.matches_at_end(progress) == condition.wants_match
    }

    /// The elements that may stand at a place, longest first.
    #[inline]
    pub(crate) fn eligible_at<'r>(&'r self, label: &[char], at: usize) -> impl Iterator<Item = &'r Element> {
        let (before, rest) = label.split_at(at);
        self.repertoire.opening(rest).filter(move |element| {
            let (own, after) = rest.split_at(element.text.len());
            self.holds(element.context, before, own, after)
        })
    }

    /// Cuts a label into elements, and takes the longest at each place. Gives the types of their reflexive mappings. If
    /// the label is not eligible, it gives every gap.
    pub(crate) fn eligibility(&self, label: &[char]) -> Result<Recorded, Vec<Gap>> {
        self.eligibility_among(label, |_| true)
    }

    fn eligibility_among(&self, label: &[char], counts: impl Fn(&Element) -> bool) -> Result<Recorded, Vec<Gap>> {
        let mut recorded = Recorded::NOTHING;
        let mut gaps = Vec::new();
        let mut at = 0;
        while at < label.len() {
            if let Some(element) = self.eligible_at(label, at).find(|it| counts(it)) {
                let (before, after) = (&label[..at], &label[at + element.text.len()..]);
                recorded =
                    recorded.and(element.reflexive.iter().find(|it| self.holds(it.context, before, &it.target, after)));
                at += element.text.len();
            } else {
                let shortest = self.repertoire.opening(&label[at..]).next_back();
                let place = at..at + shortest.map_or(1, |element| element.text.len());
                at = place.end;
                gaps.push(Gap { place, context: shortest.and_then(|element| element.context) });
            }
        }
        if gaps.is_empty() { Ok(recorded) } else { Err(gaps) }
    }

    /// The first action that an eligible label triggers.
    pub(crate) fn action(&self, label: &[char], recorded: Recorded) -> &Action {
        let is_triggered = |action: &&Action| action.is_triggered_by(recorded) && self.rule_holds(action, label);
        self.actions.iter().find(is_triggered).expect("the last default action has no condition")
    }

    /// Whether some variant types would make the label a variant that is not invalid.
    pub(crate) fn may_be_a_variant(&self, label: &[char]) -> bool {
        let open = || up_to_the_first_sure(self.actions.iter().filter(|action| self.rule_holds(action, label)));
        self.eligibility(label).is_ok() && open().iter().any(|action| !action.rejects())
    }

    #[inline]
    fn rule_holds(&self, action: &Action, label: &[char]) -> bool {
        action.condition.is_none_or(|it| self.rules[it.rule].matcher.matches(label) == it.wants_match)
    }
}

/// `actions` are those whose rules hold. This gives the ones that some variant types could trigger. The list ends with
/// the first action that asks for no types, because no later one can be reached.
pub(super) fn up_to_the_first_sure<'r>(actions: impl Iterator<Item = &'r Action>) -> Vec<&'r Action> {
    let mut open = Vec::new();
    for action in actions.filter(|action| action.trigger.is_none_or(|trigger| trigger.one_of != 0)) {
        open.push(action);
        if action.trigger.is_none() {
            break;
        }
    }
    open
}

type CodePoints = SmallVec<[char; MAX_LABEL_OCTETS + 1]>;

/// The code points, unless there are more than any label has.
fn code_points(label: &str) -> Option<CodePoints> {
    let all: CodePoints = label.chars().take(MAX_LABEL_OCTETS + 1).collect();
    (all.len() <= MAX_LABEL_OCTETS).then_some(all)
}

impl Model {
    /// The action that a valid label triggers.
    pub(crate) fn admit(&self, label: &str) -> Option<&Action> {
        let text = code_points(label)?;
        let action = self.action(&text, self.eligibility(&text).ok()?);
        (!action.rejects() && self.repertoire.is_label(label, &text)).then_some(action)
    }

    /// Why a label is not valid.
    pub(crate) fn violations(&self, label: &str) -> Vec<Violation> {
        let whole = |fault| Violation::of_a_whole_label(fault, label);
        if label.len() > MAX_INPUT_BYTES {
            return vec![whole(Fault::InputLength(MAX_INPUT_BYTES))];
        }
        if label.is_empty() {
            return vec![whole(Fault::EmptyName)];
        }
        if !is_nfc(label) {
            return vec![whole(Fault::NotNfc)];
        }
        let Some(text) = code_points(label) else { return vec![whole(Fault::LabelLength)] };

        let mut violations = Vec::new();
        match self.eligibility_among(&text, |it| !self.repertoire.is_variant_only(it)) {
            Ok(recorded) => {
                let action = self.action(&text, recorded);
                if action.rejects() {
                    violations.push(Violation::of_a_ruleset(by_action(action), Span::whole(label)));
                }
            }
            Err(gaps) => violations = self.at_gaps(&text, &gaps),
        }
        if !dns::fits(label) {
            violations.push(whole(Fault::LabelLength));
        }
        violations
    }

    fn at_gaps(&self, text: &[char], gaps: &[Gap]) -> Vec<Violation> {
        let offset = |place: usize| text[..place].iter().map(|c| c.len_utf8()).sum();
        let violation = |fault, start, end| Violation::of_a_ruleset(fault, Span::new(offset(start), offset(end)));
        let mut violations = Vec::new();
        let outsiders = Vec::from_iter(gaps.iter().filter(|gap| gap.context.is_none()).map(|gap| gap.place.start));
        for run in outsiders.chunk_by(|one, next| one + 1 == *next) {
            let fault = Fault::Repertoire { first: text[run[0]], others: run.len() - 1, language: "ruleset's".into() };
            violations.push(violation(fault, run[0], run[0] + run.len()));
        }
        // A code point that the ruleset lacks can make the contexts beside it fail. So those are not reported with it.
        if !violations.is_empty() {
            return violations;
        }
        for Gap { place, context } in gaps {
            if let Some(Condition { rule, wants_match }) = *context {
                let rule = &self.rules[rule];
                let cause = Cause::Context { text: text[place.clone()].into(), wants_match };
                let breach = RulesetFault { rule: rule.name.clone(), comment: rule.comment.clone(), cause };
                violations.push(violation(Fault::Ruleset(breach.into()), place.start, place.end));
            }
        }
        violations
    }
}

fn by_action(action: &Action) -> Fault {
    let cause = match (action.condition, action.trigger) {
        (Some(condition), _) => Cause::Rule { matches: condition.wants_match },
        (None, Some(_)) => Cause::Types,
        (None, None) => Cause::CatchAll,
    };
    Fault::Ruleset(RulesetFault { rule: action.name.clone(), comment: action.comment.clone(), cause }.into())
}

/// Whether the DNS can hold it.
pub(crate) fn is_label(text: &str) -> bool {
    !text.is_empty() && dns::fits(text) && is_nfc(text)
}

#[cfg(test)]
mod tests {
    use quickcheck::Gen;

    use super::*;
    use crate::tools::ruleset::Ruleset;

    #[test]
    fn what_is_settled_for_a_repertoire_holds_for_each_label() {
        // Among these are letters that NFC joins, marks that it sorts, and two kinds of halant.
        let repertoires =
            ["कनरि़्॑", "কো\u{9BE}\u{9C7}্्", "ae\u{301}\u{323}-", "\u{1100}\u{1161}\u{11A8}가", "a一\u{20000}"];
        let g = &mut Gen::from_size_and_seed(10, 7940);
        for letters in repertoires.map(|it| Vec::from_iter(it.chars())) {
            let data = String::from_iter(letters.iter().map(|&c| format!(r#"<char cp="{:04X}"/>"#, u32::from(c))));
            let xml = format!(r#"<lgr xmlns="urn:ietf:params:xml:ns:lgr-1.0"><data>{data}</data></lgr>"#);
            let repertoire = Ruleset::from_xml(&xml).unwrap().model.repertoire;
            for length in (0..=MAX_LABEL_OCTETS).chain([2, 3, 4].repeat(200)) {
                let text = Vec::from_iter((0..length).map(|_| *g.choose(&letters).unwrap()));
                let label = String::from_iter(&text);
                assert_eq!(repertoire.is_label(&label, &text), is_label(&label), "{label:?}");
            }
        }
    }
}
