//! The productions, rules, tables and remarks of the drafts.

use super::{About, Topic};
use crate::table::nonterminal::Nonterminal;
use crate::table::rule::Rule;

pub(in crate::explain) const VARIABLES: &Topic = &Topic {
    about: About::Other("variables"),
    title: "Variables",
    meaning: "The clause names the classes of characters, and §5 gives their members. Digits are ASCII 0 to 9.",
    code: "src/grammar/terminals.rs#terminal",
};

pub(in crate::explain) const OPERATORS: &Topic = &Topic {
    about: About::Other("operators"),
    title: "Operators",
    meaning: "The notation for alternative, option, repetition and group. A star stands before what it repeats, \
              as in RFC 5234.",
    code: "src/grammar/productions.rs#consonant_sequence",
};

pub(in crate::explain) const VOWEL_SEQUENCE: &Topic = &Topic {
    about: About::Nonterminal(Nonterminal::VowelSequence),
    title: "Vowel sequence",
    meaning: "A vowel letter, with at most one sign. A fault in one cites the numbered rule that names it.",
    code: "src/grammar/productions.rs#vowel_sequence",
};

pub(in crate::explain) const CONSONANT_SEQUENCE: &Topic = &Topic {
    about: About::Nonterminal(Nonterminal::ConsonantSequence),
    title: "Consonant sequence",
    meaning: "Consonants joined by halants, then whatever the production lets close them.",
    code: "src/grammar/productions.rs#consonant_sequence",
};

pub(in crate::explain) const SEQUENCE: &Topic = &Topic {
    about: About::Nonterminal(Nonterminal::Sequence),
    title: "Sequence",
    meaning: "One akshara. Where a draft has the avagraha, it belongs to the sequence before it.",
    code: "src/grammar/productions.rs#sequence",
};

pub(in crate::explain) const IDN_LABEL: &Topic = &Topic {
    about: About::Nonterminal(Nonterminal::IdnLabel),
    title: "Label",
    meaning: "Sequences and digits, with at most one hyphen between two of them. So a label is never empty, and \
              no hyphen leads or trails.",
    code: "src/grammar/productions.rs#idn_label",
};

pub(in crate::explain) const SYNTAX: &Topic = &Topic {
    about: About::Rule(Rule::Syntax),
    title: "Outside the ABNF",
    meaning: "The clause of the label is cited for whatever the ABNF does not derive and no numbered rule names.",
    code: "src/diagnosis/unnumbered.rs#syntax",
};

pub(in crate::explain) const CLUSTER_LIMIT: &Topic = &Topic {
    about: About::Rule(Rule::ClusterLimit),
    title: "Length of a cluster",
    meaning: "Item 3 of the clause gives the number.",
    code: "src/restriction/cluster_limit.rs#cluster_limit",
};

pub(in crate::explain) const LEADING_MARK: &Topic = &Topic {
    about: About::Rule(Rule::LeadingMark),
    title: "No mark at the start",
    meaning: "A mark needs a letter to sit on.",
    code: "src/diagnosis/numbered.rs#leading_mark",
};

pub(in crate::explain) const MISPLACED_HALANT: &Topic = &Topic {
    about: About::Rule(Rule::MisplacedHalant),
    title: "A halant needs a consonant",
    meaning: "A halant takes away the vowel of the consonant directly before it.",
    code: "src/diagnosis/numbered.rs#misplaced_halant",
};

pub(in crate::explain) const SECOND_SIGN: &Topic = &Topic {
    about: About::Rule(Rule::SecondSign),
    title: "One sign",
    meaning: "A pair of signs that another rule names cites that rule.",
    code: "src/diagnosis/numbered.rs#second_sign",
};

pub(in crate::explain) const SECOND_MATRA: &Topic = &Topic {
    about: About::Rule(Rule::SecondMatra),
    title: "One matra",
    meaning: "Two matras can look like a single other one.",
    code: "src/diagnosis/numbered.rs#second_matra",
};

pub(in crate::explain) const MATRA_AFTER_VOWEL: &Topic = &Topic {
    about: About::Rule(Rule::MatraAfterVowel),
    title: "No matra on a vowel",
    meaning: "Such a pair can look like another vowel letter.",
    code: "src/diagnosis/numbered.rs#matra_after_vowel",
};

pub(in crate::explain) const SIGN_COMBINATION: &Topic = &Topic {
    about: About::Rule(Rule::SignCombination),
    title: "Signs that do not combine",
    meaning: "",
    code: "src/diagnosis/numbered.rs#sign_combination",
};

pub(in crate::explain) const DOUBLE_HYPHEN: &Topic = &Topic {
    about: About::Rule(Rule::DoubleHyphen),
    title: "No doubled hyphen",
    meaning: "",
    code: "src/diagnosis/numbered.rs#double_hyphen",
};

pub(in crate::explain) const MODIFIER_AFTER_HALANT: &Topic = &Topic {
    about: About::Rule(Rule::ModifierAfterHalant),
    title: "No S after a halant",
    meaning: "",
    code: "src/diagnosis/numbered.rs#modifier_after_halant",
};

pub(in crate::explain) const MODIFIER_OPENS_SYLLABLE: &Topic = &Topic {
    about: About::Rule(Rule::ModifierOpensSyllable),
    title: "No S to open a syllable",
    meaning: "It would open one after a hyphen or a digit.",
    code: "src/diagnosis/numbered.rs#modifier_opens_syllable",
};

pub(in crate::explain) const AFTER_ADDAK: &Topic = &Topic {
    about: About::Rule(Rule::AfterAddak),
    title: "After an addak",
    meaning: "An addak doubles the consonant after it.",
    code: "src/diagnosis/numbered.rs#after_addak",
};

pub(in crate::explain) const NUKTA_BASE: &Topic = &Topic {
    about: About::Rule(Rule::NuktaBase),
    title: "Nukta",
    meaning: "Where NFC joins another consonant with a nukta into one code point, this is still the fault cited.",
    code: "src/restriction/nukta_bases.rs#nukta_bases",
};

pub(in crate::explain) const AFTER_FINAL_HALANT: &Topic = &Topic {
    about: About::Rule(Rule::AfterFinalHalant),
    title: "After a final halant",
    meaning: "The rule limits what follows, so we read it as letting a label end in a halant. A consonant after \
              one makes the cluster too long, and cites §1.4.",
    code: "src/restriction/after_final_halant.rs#after_final_halant",
};

pub(in crate::explain) const IDENTICAL_CONSONANTS: &Topic = &Topic {
    about: About::Rule(Rule::IdenticalConsonants),
    title: "Identical consonants",
    meaning: "The rule is silent on the nukta, and we count a consonant with one as another consonant.",
    code: "src/restriction/identical_consonants.rs#identical_consonants",
};

pub(in crate::explain) const VARIANT_LIMIT: &Topic = &Topic {
    about: About::Rule(Rule::VariantLimit),
    title: "Three aksharas with variants",
    meaning: "The drafts do not say how to count. We count each akshara in which a variant row begins to match, \
              whether or not the replacement would be valid.",
    code: "src/restriction/variant_limit.rs#variant_limit",
};

pub(in crate::explain) const TIPPI: &Topic = &Topic {
    about: About::Rule(Rule::Tippi),
    title: "Tippi for bindi",
    meaning: "The rule is silent on other places, so there we accept either.",
    code: "src/restriction/tippi.rs#tippi",
};

pub(in crate::explain) const HALANT_PARTNER: &Topic = &Topic {
    about: About::Rule(Rule::HalantPartner),
    title: "Halant partners",
    meaning: "",
    code: "src/restriction/halant_partners.rs#halant_partners",
};

pub(in crate::explain) const ADDAK_POSITION: &Topic = &Topic {
    about: About::Rule(Rule::AddakPosition),
    title: "Place of the addak",
    meaning: "A footnote of §1.4 has it fall on the syllable before. From the two we derive that it follows no \
              digit or hyphen either.",
    code: "src/restriction/addak_position.rs#addak_position",
};

pub(in crate::explain) const VARIANT_GENERATION: &Topic = &Topic {
    about: About::Other("variant-generation"),
    title: "How variants are generated",
    meaning: "We take this to mean that each member of a row is a variant of every other, and that a replacement \
              is never applied to its own result.",
    code: "src/variant/variants.rs#extend",
};

pub(in crate::explain) const EXAMPLES: &Topic = &Topic {
    about: About::Other("examples"),
    title: "Examples",
    meaning: "A table of words, one for each shape of sequence.",
    code: "src/grammar/productions.rs#idn_label",
};

pub(in crate::explain) const CODE_CHART: &Topic = &Topic {
    about: About::Other("code-chart"),
    title: "Code chart",
    meaning: "The chart marks the repertoire by colour, which our copies have lost. We follow §5, and draw the \
              chart from it.",
    code: "src/export/chart.rs#chart",
};

pub(in crate::explain) const REPERTOIRE: &Topic = &Topic {
    about: About::Rule(Rule::Repertoire),
    title: "Characters",
    meaning: "A label has only the listed characters, the digits and the hyphen. No draft lists a joiner, a \
              native digit or a Latin letter.",
    code: "src/diagnosis/unnumbered.rs#repertoire",
};

pub(in crate::explain) const VARIANTS: &Topic = &Topic {
    about: About::Other("variants"),
    title: "Variants",
    meaning: "Rows of spellings that look alike. The draft gives the rows and no more: where a row matches, the \
              index label, and that variants collide or are blocked are our decisions.",
    code: "src/site.rs#sites",
};

pub(in crate::explain) const BROWSER_SHAPES: &Topic = &Topic {
    about: About::Other("browser-shapes"),
    title: "Note on browsers",
    meaning: "Some forms are listed only because a browser may draw them. They are rows like any other.",
    code: "src/site.rs#sites",
};

pub(in crate::explain) const CONJUNCT_ENDINGS: &Topic = &Topic {
    about: About::Other("conjunct-endings"),
    title: "What follows a conjunct",
    meaning: "Item 3.a lists M, D, B and X after a conjunct, and not H. The final ABNF has H there, as has the \
              same item of the Gujarati draft, so we accept it.",
    code: "src/grammar/productions.rs#consonant_sequence",
};

pub(in crate::explain) const RARE_SHAPES: &Topic = &Topic {
    about: About::Other("rare-shapes"),
    title: "Rare shapes",
    meaning: "A note confines CHCMD to words transcribed from Sanskrit, and the second footnote calls ACMD rare. \
              Neither is forbidden, and both are accepted.",
    code: "src/grammar/productions.rs#consonant_sequence",
};

pub(in crate::explain) const EXPLICIT_HALANT: &Topic = &Topic {
    about: About::Other("explicit-halant"),
    title: "No explicit halant",
    meaning: "The record of changes says that version 1.1 removed the explicit halant. That is why no Punjabi \
              sequence ends in one.",
    code: "src/grammar/productions.rs#consonant_sequence",
};

pub(in crate::explain) const CCTLD: &Topic = &Topic {
    about: About::Rule(Rule::Cctld),
    title: "Proposed ccTLD",
    meaning: "The draft proposes a name for the ccTLD, and states no rule. It is our decision to judge a name \
              under one only by the languages that propose it.",
    code: "src/name/labels.rs#is_in_the_cctld_of",
};
