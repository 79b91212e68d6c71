//! What a comparison finds.

/// One of the two sides.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "lowercase"))]
pub enum Which {
    /// The first.
    A,
    /// The second.
    B,
}

impl Which {
    /// The other one.
    #[must_use]
    pub fn other(self) -> Which {
        if self == Which::A { Which::B } else { Which::A }
    }
}

/// One way in which the two sides behave differently.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Difference {
    /// The side that accepts the examples, or that makes them variants. For a difference of dispositions, where both
    /// sides do, it is always `A`.
    pub only_in: Which,
    /// What it is about.
    pub subject: Subject,
    /// The shortest example that was found.
    pub shortest: Example,
    /// The first word of the list on which the sides differ in this way.
    pub word: Option<Example>,
    /// On how many words the sides differ in this way, once [a list has been counted](super::Comparison::count_words).
    pub words: Option<usize>,
}

/// What a [`Difference`] is about.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Subject {
    /// The other side rejects labels by one rule.
    #[non_exhaustive]
    Verdict {
        /// The rule, as [`Violation::rule_name`](crate::Violation::rule_name) gives it.
        rule: String,
        /// If the rule is `repertoire`: the code points that `only_in` allows and the other side does not.
        code_points: Vec<char>,
        /// For any other rule: the ways in which a short label can break it. The first is the shortest.
        forms: Vec<Form>,
    },
    /// Two labels differ by a replacement, such as त्त for त, and the other side does not make them variants.
    #[non_exhaustive]
    Variant {
        /// What is replaced.
        source: String,
        /// What takes its place.
        target: String,
        /// Whether the other side has this mapping too, in other contexts.
        is_shared: bool,
    },
    /// Both sides accept a label, or make the same variant, but they give it different dispositions.
    #[non_exhaustive]
    Disposition {
        /// What the first side gives it, and what the second does. A draft gives a label `valid` and a variant
        /// `blocked`, which is our decision. A variant that arises with two dispositions has `conflicting`.
        dispositions: [String; 2],
        /// For a variant: what is replaced, and what takes its place.
        mapping: Option<[String; 2]>,
    },
}

/// A label that only one side accepts, and the code points that could stand in each of its places with the same result.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Form {
    /// The label.
    pub label: String,
    /// One list for each code point of the label. The list has that code point, and each other one that gives the same
    /// difference in its place.
    pub choices: Vec<Vec<char>>,
}

/// A label, or a pair of labels, on which both sides have been run.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Example {
    /// The label.
    pub label: String,
    /// Its variant on one side, for a difference in variants.
    pub variant: Option<String>,
    /// The replacements that turn the label into the variant, in order. Each is a source and its target.
    pub replacements: Vec<[String; 2]>,
    pub(super) reasons: [String; 2],
}

impl Example {
    /// What a side does with it and why, in words that follow the side's name: `rejects it: …`.
    pub fn reason(&self, side: Which) -> &str {
        &self.reasons[side as usize]
    }
}

impl Difference {
    /// A word of the list if there is one, and else the shortest example.
    pub fn example(&self) -> &Example {
        self.word.as_ref().unwrap_or(&self.shortest)
    }

    /// For `repertoire`, the code points that the other side lacks.
    pub fn code_points(&self) -> &[char] {
        if let Subject::Verdict { code_points, .. } = &self.subject { code_points } else { &[] }
    }

    /// For a rule other than `repertoire`, the ways in which a short label can break it.
    pub fn forms(&self) -> &[Form] {
        if let Subject::Verdict { forms, .. } = &self.subject { forms } else { &[] }
    }

    /// For a difference in variants or in their dispositions, what is replaced and what takes its place.
    pub fn mapping(&self) -> Option<[&str; 2]> {
        match &self.subject {
            Subject::Variant { source, target, .. } => Some([source, target]),
            Subject::Disposition { mapping, .. } => Some(mapping.as_ref()?.each_ref().map(String::as_str)),
            Subject::Verdict { .. } => None,
        }
    }

    /// For a difference of dispositions, that of each side.
    pub fn dispositions(&self) -> Option<[&str; 2]> {
        let Subject::Disposition { dispositions, .. } = &self.subject else { return None };
        Some(dispositions.each_ref().map(String::as_str))
    }

    /// For a difference of verdicts, the rule by which the other side rejects.
    pub fn rule(&self) -> Option<&str> {
        if let Subject::Verdict { rule, .. } = &self.subject { Some(rule) } else { None }
    }
}

/// The verdicts on a list, counting different words after NFC.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct WordTotals {
    /// Both sides accept so many.
    pub both: usize,
    /// Only the first does.
    pub only_a: usize,
    /// Only the second does.
    pub only_b: usize,
    /// Neither does.
    pub neither: usize,
}

impl WordTotals {
    /// How many different words there were.
    pub fn total(&self) -> usize {
        self.both + self.only_a + self.only_b + self.neither
    }
}

/// What the differences of a group have in common.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Kind {
    Rule { only_in: Which, rule: String },
    Variants { only_in: Which },
    Dispositions { dispositions: [String; 2], of_variants: bool },
}

impl Kind {
    pub(crate) fn of(difference: &Difference) -> Self {
        let (only_in, of_variants) = (difference.only_in, difference.mapping().is_some());
        match (difference.rule(), difference.dispositions()) {
            (Some(rule), _) => Kind::Rule { only_in, rule: rule.into() },
            (_, Some(dispositions)) => Kind::Dispositions { dispositions: dispositions.map(String::from), of_variants },
            _ => Kind::Variants { only_in },
        }
    }
}

#[cfg(feature = "report")]
pub(crate) struct Group<'c> {
    pub(crate) kind: Kind,
    /// There is at least one.
    pub(crate) differences: Vec<&'c Difference>,
    /// How many different words they decide together, once a list has been counted.
    pub(crate) words: Option<usize>,
}
