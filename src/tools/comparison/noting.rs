//! Records differences. The search and the word list only propose labels: here both sides are run on each of them.

use std::cmp::Reverse;

use super::difference::{Difference, Example, Form, Kind, Subject, Which};
use super::findings::Comparison;
use super::letters::Letters;
use super::side;
use crate::table::rule::Rule;

const MOST_FORMS: usize = 8;

impl Comparison<'_> {
    /// The rules by which the other side rejects a label that `only_in` accepts.
    fn rules_against(&self, only_in: Which, label: &str) -> Vec<String> {
        if side::disposition(self.side(only_in), label).is_none() {
            return Vec::new();
        }
        let mut violations = side::violations(self.side(only_in.other()), label);
        // A code point that a side lacks can make its other rules fail too. Those failures show no difference.
        if violations.iter().any(|violation| violation.rule() == Rule::Repertoire) {
            violations.retain(|violation| violation.rule() == Rule::Repertoire);
        }
        violations.iter().map(|violation| violation.rule_name().into()).collect()
    }

    /// Whether `only_in` accepts the label, and the other side rejects it by this rule.
    pub(super) fn shows(&self, only_in: Which, rule: &str, label: &str) -> bool {
        self.rules_against(only_in, label).iter().any(|broken| broken == rule)
    }

    fn place_of(&self, only_in: Which, rule: &str) -> Option<usize> {
        self.differences.iter().position(|it| it.only_in == only_in && it.rule() == Some(rule))
    }

    /// Whether a label has been recorded to which the sides give these two dispositions.
    pub(super) fn has_label_dispositions(&self, dispositions: [&str; 2]) -> bool {
        self.differences.iter().any(|it| it.dispositions() == Some(dispositions) && it.mapping().is_none())
    }

    /// Records a label on which the sides differ: once for each rule by which one rejects it, or else under its two
    /// dispositions. Gives the place of the first of those differences, or `None` if the sides agree.
    pub(super) fn note_label(&mut self, label: &str) -> Option<usize> {
        let [a, b] = self.sides.map(|it| side::disposition(it, label));
        if a == b {
            return None;
        }
        let example = self.label_example(label);
        if let (Some(a), Some(b)) = (a, b) {
            let subject = Subject::Disposition { dispositions: [a.into(), b.into()], mapping: None };
            return Some(self.file(Which::A, subject, example));
        }
        let only_in = if a.is_some() { Which::A } else { Which::B };
        let mut places = Vec::new();
        for rule in self.rules_against(only_in, label) {
            let subject = Subject::Verdict { rule, code_points: Vec::new(), forms: Vec::new() };
            places.push(self.file(only_in, subject, example.clone()));
        }
        places.first().copied()
    }

    /// Adds code points that only one side has to its difference of the rule `repertoire`.
    pub(super) fn note_outsiders(&mut self, only_in: Which, outsiders: &[char]) {
        if let Some(place) = self.place_of(only_in, Rule::Repertoire.name())
            && let Subject::Verdict { code_points, .. } = &mut self.differences[place].subject
        {
            code_points.extend(outsiders);
            code_points.sort_unstable();
        }
    }

    /// Says whether the sides differ on a label and its variant. If so, it records that under the first replacement.
    pub(super) fn note_pair(&mut self, labels: [String; 2], replacements: Vec<[String; 2]>, is_shared: bool) -> bool {
        let [source, target] = replacements[0].clone();
        let (only_in, subject) = match self.sides.map(|it| side::variant_disposition(it, &labels[0], &labels[1])) {
            [a, b] if a == b => return false,
            [Some(a), Some(b)] => {
                (Which::A, Subject::Disposition { dispositions: [a.into(), b.into()], mapping: Some([source, target]) })
            }
            [Some(_), None] => (Which::A, Subject::Variant { source, target, is_shared }),
            [None, _] => (Which::B, Subject::Variant { source, target, is_shared }),
        };
        self.file(only_in, subject, self.pair_example(labels, replacements));
        true
    }

    /// Adds a difference unless it is known, and gives its place. A mapping and its reverse are one difference. A known
    /// difference that has no mapping takes the new example if that is shorter.
    fn file(&mut self, only_in: Which, subject: Subject, shortest: Example) -> usize {
        let new = Difference { only_in, subject, shortest, word: None, words: None };
        let mut mapping = Vec::from_iter(new.mapping().into_iter().flatten().map(String::from));
        mapping.sort();
        let place = *self.places.entry((Kind::of(&new), mapping)).or_insert(self.differences.len());
        let length = |difference: &Difference| difference.shortest.label.chars().count();
        if place == self.differences.len() {
            self.differences.push(new);
        } else if new.mapping().is_none() && length(&new) < length(&self.differences[place]) {
            self.differences[place].shortest = new.shortest;
        }
        place
    }

    pub(super) fn label_example(&self, label: &str) -> Example {
        let reasons = self.sides.map(|it| side::on_label(it, label));
        Example { label: label.into(), variant: None, replacements: Vec::new(), reasons }
    }

    pub(super) fn pair_example(&self, [label, variant]: [String; 2], replacements: Vec<[String; 2]>) -> Example {
        let reasons = self.sides.map(|it| side::on_pair(it, &label, &variant, &replacements));
        Example { label, variant: Some(variant), replacements, reasons }
    }

    /// The most words first. Then verdicts before variants, the first side's first, and the repertoire before rules.
    pub(super) fn sort(&mut self) {
        let mut numbered = Vec::from_iter(std::mem::take(&mut self.differences).into_iter().enumerate());
        numbered.sort_by_key(|(_, it)| {
            let kind = (it.dispositions().is_some(), it.rule().is_none());
            (Reverse(it.words.unwrap_or(0)), kind, it.only_in, it.rule() != Some(Rule::Repertoire.name()))
        });
        let mut moved_to = vec![0; numbered.len()];
        for (before, mut difference) in numbered {
            moved_to[before] = self.differences.len();
            if self.words.is_some() {
                difference.words.get_or_insert(0);
            }
            self.differences.push(difference);
        }
        for place in self.places.values_mut() {
            *place = moved_to[*place];
        }
    }

    /// Records the [`Form`]s of a rule's difference. `examples` are labels as letters, the shortest first. One is left
    /// out if it is only an earlier form with code points added.
    pub(super) fn note_forms(&mut self, only_in: Which, rule: &str, examples: &[Vec<usize>], letters: &Letters) {
        let Some(place) = self.place_of(only_in, rule) else { return };
        let mut all = self.differences[place].forms().to_vec();
        let shows = |example: &[usize]| self.shows(only_in, rule, &letters.spell(example));
        for example in examples {
            let label = letters.spell(example);
            if all.len() < MOST_FORMS && !all.iter().any(|form| lies_in(form, &label)) && shows(example) {
                let choices = (0..example.len()).map(|at| choices_at(at, example, letters, shows)).collect();
                all.push(Form { label, choices });
            }
        }
        all.sort_by_key(|form| form.choices.len());
        if let Subject::Verdict { forms, .. } = &mut self.differences[place].subject {
            *forms = all;
        }
    }
}

/// Whether a label is this form with code points added.
fn lies_in(form: &Form, label: &str) -> bool {
    let mut matched = 0;
    for character in label.chars() {
        if form.choices.get(matched).is_some_and(|choices| choices.binary_search(&character).is_ok()) {
            matched += 1;
        }
    }
    matched == form.choices.len()
}

/// The code points that can stand at one place of an example, so that it still shows the difference.
fn choices_at(at: usize, example: &[usize], letters: &Letters, shows: impl Fn(&[usize]) -> bool) -> Vec<char> {
    let mut changed = example.to_vec();
    let mut choices = Vec::new();
    for (letter, class) in letters.classes.iter().enumerate() {
        changed[at] = letter;
        if shows(&changed) {
            choices.extend(class);
        }
    }
    choices.sort_unstable();
    choices
}
