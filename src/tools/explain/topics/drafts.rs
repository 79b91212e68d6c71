//! The productions, rules, tables and remarks of the drafts.

use super::{About, Topic};
use crate::table::nonterminal::Nonterminal;
use crate::table::rule::Rule;
use crate::tools::explain::claim::says;
use crate::violation::ground::Ground;

pub(in crate::tools::explain) const TERMINAL_FN: &str = "src/grammar/terminals.rs#terminal";
pub(super) const VOWEL_SEQUENCE_FN: &str = "src/grammar/productions.rs#vowel_sequence";
const CONSONANT_SEQUENCE_FN: &str = "src/grammar/productions.rs#consonant_sequence";
const CLUSTER_FN: &str = "src/grammar/productions.rs#cluster";
pub(super) const TAIL_FN: &str = "src/grammar/productions.rs#tail";
const SEQUENCE_FN: &str = "src/grammar/productions.rs#sequence";
const IDN_LABEL_FN: &str = "src/grammar/productions.rs#idn_label";
pub(in crate::tools::explain) const SITES_FN: &str = "src/site.rs#sites";
pub(in crate::tools::explain) const SITE_OF_FN: &str = "src/site.rs#site_of";
pub(in crate::tools::explain) const CCTLD_FN: &str = "src/tools/name/labels.rs#is_in_the_cctld_of";

pub(in crate::tools::explain) const VARIABLES: &Topic = &Topic::new(
    About::Other("variables"),
    "The letters in the productions",
    says![
        Stated: "The clause gives each class of characters a letter, which the productions then use.",
        Stated: "A digit is one of 0 to 9.",
    ],
)
.decided_by(&[TERMINAL_FN]);

pub(in crate::tools::explain) const OPERATORS: &Topic = &Topic::new(
    About::Other("operators"),
    "The notation of the productions",
    says![
        Stated: "In a production, a bar separates alternatives, square brackets mark what is optional, a star marks a \
                 repetition, and round brackets make a group.",
        Decided: "We read a star as standing before what it repeats, as in RFC 5234, so *3(C H) means C H from zero \
                  to three times.",
        Decided: "In a production we write the bar between alternatives as a slash, as RFC 5234 does.",
    ],
)
.decided_by(&[CLUSTER_FN, TAIL_FN]);

pub(in crate::tools::explain) const VOWEL_SEQUENCE: &Topic = &Topic::new(
    About::Nonterminal(Nonterminal::VowelSequence),
    "A syllable that is built on a vowel letter",
    says![
        Stated: "A vowel sequence is a syllable that starts with one vowel letter.",
    ],
)
.decided_by(&[VOWEL_SEQUENCE_FN]);

pub(in crate::tools::explain) const CONSONANT_SEQUENCE: &Topic = &Topic::new(
    About::Nonterminal(Nonterminal::ConsonantSequence),
    "A syllable that is built on consonants",
    says![
        Stated: "A consonant sequence is a syllable that has one consonant, or a cluster of consonants joined by \
                 halants.",
    ],
)
.grounds(&[Ground::PlainConsonantAfterAddak])
.decided_by(&[CONSONANT_SEQUENCE_FN, CLUSTER_FN, TAIL_FN]);

pub(in crate::tools::explain) const SEQUENCE: &Topic = &Topic::new(
    About::Nonterminal(Nonterminal::Sequence),
    "A syllable",
    says![
        Stated: "A sequence is one syllable, which is either a consonant sequence or a vowel sequence.",
    ],
)
.decided_by(&[SEQUENCE_FN]);

pub(in crate::tools::explain) const IDN_LABEL: &Topic = &Topic::new(
    About::Nonterminal(Nonterminal::IdnLabel),
    "A whole label",
    says![
        Stated: "A label is made of syllables and digits, and one hyphen may stand between any two of them.",
        Stated: "The production starts and ends with a syllable or a digit, and never with a hyphen.",
    ],
)
.decided_by(&[IDN_LABEL_FN]);

pub(in crate::tools::explain) const SYNTAX: &Topic = &Topic::new(
    About::Rule(Rule::Syntax),
    "A mistake that no numbered rule describes",
    says![
        Stated: "A valid label must follow the productions of the ABNF, and the restriction rules then narrow what \
                 they allow.",
        Decided: "If a label breaks the grammar and no numbered rule describes the mistake, we cite the clause that \
                  has the production of the whole label.",
    ],
)
.grounds(&[Ground::PlainConsonantAfterAddak])
.decided_by(&[IDN_LABEL_FN, SEQUENCE_FN, CONSONANT_SEQUENCE_FN, CLUSTER_FN, TAIL_FN, VOWEL_SEQUENCE_FN])
.worded_by("src/diagnosis/unnumbered.rs#syntax");

pub(in crate::tools::explain) const CLUSTER_LIMIT: &Topic =
    &Topic::new(About::Rule(Rule::ClusterLimit), "The limit on consonants in a cluster", says![])
        .decided_by(&["src/restriction/cluster_limit.rs#cluster_limit", CLUSTER_FN]);

/// Where no sequence ends in a halant, the production alone holds the limit.
pub(in crate::tools::explain) const CLUSTER_LIMIT_IN_THE_ABNF: &Topic =
    &Topic::new(CLUSTER_LIMIT.about, CLUSTER_LIMIT.title, says![])
        .decided_by(&[CLUSTER_FN])
        .worded_by("src/diagnosis/numbered.rs#cluster_limit");

pub(in crate::tools::explain) const LEADING_MARK: &Topic = &Topic::new(
    About::Rule(Rule::LeadingMark),
    "No mark at the start of a label",
    says![
        Derived: "The ABNF also keeps such a mark from the start of every later label of the name.",
        Stated: "A mark in that place has no letter to sit on, and is drawn on a dotted circle.",
    ],
)
.decided_by(&[IDN_LABEL_FN, SEQUENCE_FN, CONSONANT_SEQUENCE_FN, VOWEL_SEQUENCE_FN])
.worded_by("src/diagnosis/numbered.rs#leading_mark");

pub(in crate::tools::explain) const MISPLACED_HALANT: &Topic =
    &Topic::new(About::Rule(Rule::MisplacedHalant), "A halant needs a consonant before it", says![])
        .decided_by(&[CLUSTER_FN, TAIL_FN])
        .worded_by("src/diagnosis/numbered.rs#misplaced_halant");

pub(in crate::tools::explain) const SECOND_SIGN: &Topic =
    &Topic::new(About::Rule(Rule::SecondSign), "Only one sign at the end of a syllable", says![])
        .decided_by(&[TAIL_FN, VOWEL_SEQUENCE_FN])
        .worded_by("src/diagnosis/numbered.rs#second_sign");

pub(in crate::tools::explain) const SECOND_MATRA: &Topic =
    &Topic::new(About::Rule(Rule::SecondMatra), "One matra in a syllable", says![])
        .decided_by(&[TAIL_FN])
        .worded_by("src/diagnosis/numbered.rs#second_matra");

pub(in crate::tools::explain) const MATRA_AFTER_VOWEL: &Topic =
    &Topic::new(About::Rule(Rule::MatraAfterVowel), "No matra on a vowel letter", says![])
        .decided_by(&[VOWEL_SEQUENCE_FN])
        .worded_by("src/diagnosis/numbered.rs#matra_after_vowel");

pub(in crate::tools::explain) const SIGN_COMBINATION: &Topic =
    &Topic::new(About::Rule(Rule::SignCombination), "Signs that cannot stand together", says![])
        .decided_by(&[TAIL_FN, VOWEL_SEQUENCE_FN])
        .worded_by("src/diagnosis/numbered.rs#sign_combination");

pub(in crate::tools::explain) const DOUBLE_HYPHEN: &Topic =
    &Topic::new(About::Rule(Rule::DoubleHyphen), "No two hyphens in a row", says![])
        .decided_by(&[IDN_LABEL_FN])
        .worded_by("src/diagnosis/numbered.rs#double_hyphen");

/// Where the draft has a rule for it, and not just the ABNF.
pub(in crate::tools::explain) const DOUBLE_HYPHEN_IN_A_NAME: &Topic = &Topic::new(
    DOUBLE_HYPHEN.about,
    DOUBLE_HYPHEN.title,
    says![
        Decided: "We apply the rule against two hyphens in a row only to the labels that the draft judges, and to \
                  their Unicode form, so we pass the xn-- of an A-label, and an ASCII label such as abc--d in the \
                  place of www." => Verdict("abc--d.सरकार.भारत abc--d.સરકાર.ભારત abc--d.ਸਰਕਾਰ.ਭਾਰਤ"),
    ],
)
.decided_by(DOUBLE_HYPHEN.decided_by)
.worded_by("src/diagnosis/numbered.rs#double_hyphen");

pub(in crate::tools::explain) const MODIFIER_AFTER_HALANT: &Topic =
    &Topic::new(About::Rule(Rule::ModifierAfterHalant), "Where the vowel modifier may stand", says![])
        .decided_by(&[TAIL_FN])
        .worded_by("src/diagnosis/numbered.rs#modifier_after_halant");

pub(in crate::tools::explain) const MODIFIER_OPENS_SYLLABLE: &Topic = &Topic::new(
    About::Rule(Rule::ModifierOpensSyllable),
    "No vowel modifier at the start of a syllable",
    says![
        Derived: "The vowel modifier cannot follow a hyphen or a digit, because there it would start a syllable.",
    ],
)
.decided_by(&[SEQUENCE_FN, CONSONANT_SEQUENCE_FN, VOWEL_SEQUENCE_FN])
.worded_by("src/diagnosis/numbered.rs#modifier_opens_syllable");

pub(in crate::tools::explain) const AFTER_ADDAK: &Topic =
    &Topic::new(About::Rule(Rule::AfterAddak), "What cannot follow an addak", says![])
        .decided_by(&[CONSONANT_SEQUENCE_FN])
        .worded_by("src/diagnosis/numbered.rs#after_addak");

pub(in crate::tools::explain) const NUKTA_BASE: &Topic =
    &Topic::new(About::Rule(Rule::NuktaBase), "The consonants that take a nukta", says![])
        .decided_by(&["src/restriction/nukta_bases.rs#nukta_bases", TERMINAL_FN])
        .worded_by("src/diagnosis/numbered.rs#nukta_bases");

pub(in crate::tools::explain) const AFTER_FINAL_HALANT: &Topic = &Topic::new(
    About::Rule(Rule::AfterFinalHalant),
    "What may follow a syllable that ends in a halant",
    says![
        Stated: "The rule speaks of a syllable that is \"intended to end\" with a halant.",
        Derived: "A vowel letter cannot directly follow a halant.",
        Decided: "A program cannot know where a syllable is intended to end, so we take a halant before a consonant \
                  to join a cluster, and not to end a syllable." => Verdict("वाक्शक्ति વાક્શક્તિ"),
        Decided: "The rule on what may follow a final halant does not mention the end of a label, and we accept a \
                  label that ends in a halant." => Verdict("जगत् અર્થાત્"),
        Decided: "We report a cluster with too many consonants under §1.4, and not under the rule on what may follow \
                  a final halant.",
    ],
)
.grounds(&[Ground::HalantAtEnd])
.decided_by(&["src/restriction/after_final_halant.rs#after_final_halant", TAIL_FN]);

pub(in crate::tools::explain) const IDENTICAL_CONSONANTS: &Topic =
    &Topic::new(About::Rule(Rule::IdenticalConsonants), "The same consonant several times in a cluster", says![])
        .decided_by(&["src/restriction/identical_consonants.rs#identical_consonants"]);

pub(in crate::tools::explain) const VARIANT_LIMIT: &Topic = &Topic::new(
    About::Rule(Rule::VariantLimit),
    "The limit on aksharas that have variants",
    says![
        Stated: "The rule's examples of rejected labels have four different aksharas that each have a variant.",
        Stated: "One of those examples, cdaba, has the akshara a twice.",
        Decided: "We count each akshara in which a spelling from the variant table of §6 begins." => Contested,
    ],
)
.grounds(&[Ground::RepeatedAkshara, Ground::InvalidVariant])
.decided_by(&["src/restriction/variant_limit.rs#variant_limit", SITES_FN]);

pub(in crate::tools::explain) const TIPPI: &Topic = &Topic::new(
    About::Rule(Rule::Tippi),
    "Where a tippi is written for a bindi",
    says![
        Decided: "The rule says nothing of other places, so after any other vowel or matra we accept both the bindi \
                  and the tippi." => Contested,
    ],
)
.grounds(&[Ground::TippiElsewhere])
.decided_by(&["src/restriction/tippi.rs#tippi"]);

pub(in crate::tools::explain) const HALANT_PARTNER: &Topic =
    &Topic::new(About::Rule(Rule::HalantPartner), "The consonants that may follow a halant", says![])
        .decided_by(&["src/restriction/halant_partners.rs#halant_partners", TAIL_FN])
        .worded_by("src/diagnosis/numbered.rs#halant_partners");

pub(in crate::tools::explain) const ADDAK_POSITION: &Topic =
    &Topic::new(About::Rule(Rule::AddakPosition), "No addak at the start or end of a word", says![])
        .grounds(&[Ground::AddakAfterDigitOrHyphen])
        .decided_by(&[
            "src/restriction/addak_position.rs#addak_position",
            "src/restriction/addak_position.rs#leading_addak",
            CONSONANT_SEQUENCE_FN,
        ])
        .worded_by("src/diagnosis/numbered.rs#addak_position");

pub(in crate::tools::explain) const VARIANT_GENERATION: &Topic = &Topic::new(
    About::Other("variant-generation"),
    "How variants are generated",
    says![
        Decided: "We make each spelling in a row of the variant table a variant of every other spelling in that row."
            => Variants(&[["समुद्ग", "समुद्न"], ["ચંદ્ગ", "ચંદ્ન"]]),
        Decided: "To make a variant, we replace each place in a label at most once, and never replace the result \
                  again." => Variants(&[["किताब", "कित्त्ताब"]]),
    ],
)
.decided_by(&["src/variant/variants.rs#extend"]);

pub(in crate::tools::explain) const EXAMPLES: &Topic = &Topic::new(
    About::Other("examples"),
    "Example words",
    says![
        Stated: "The clause is a table of shapes of syllable, such as CM for a consonant with a matra, and gives a \
                 word for each.",
    ],
)
.decided_by(&[IDN_LABEL_FN]);

pub(in crate::tools::explain) const CODE_CHART: &Topic = &Topic::new(
    About::Other("code-chart"),
    "The code chart",
    says![
        Stated: "The clause shows the characters of the language in a Unicode code chart.",
        Copy: "Our copy does not show which characters of the chart belong to the language, so we draw the chart from \
               the list in §5.",
    ],
);

pub(in crate::tools::explain) const REPERTOIRE: &Topic = &Topic::new(
    About::Rule(Rule::Repertoire),
    "The characters that a label may have",
    says![
        Stated: "The clause lists the characters of the language, and gives the class of each.",
        Derived: "The list has no joiner (U+200C or U+200D), no native digit and no Latin letter.",
        Derived: "The ABNF makes a label only of those classes, the digits 0 to 9 and the hyphen, so a label can \
                  have no other character.",
    ],
)
.decided_by(&[TERMINAL_FN])
.worded_by("src/diagnosis/unnumbered.rs#repertoire");

pub(in crate::tools::explain) const VARIANTS: &Topic = &Topic::new(
    About::Other("variants"),
    "The variant table",
    says![
        Stated: "The clause lists rows of spellings that are variants of each other.",
        Decided: "We let a row of the variant table match at any place in a label, also inside a longer cluster, \
                  apart from the exceptions that we state."
            => Variants(&[["इन्द्र", "इन्द्ग"], ["ઇન્દ્ર", "ઇન્દ્ગ"]]),
        Decided: "When we list the variants of a label, we leave out those that are not valid labels themselves.",
        Decided: "The draft does not say what a registry does with a variant, and we report two labels that are \
                  variants as a collision, so that a registry gives out only one of them."
            => Variants(&[["पता", "पत्ता"], ["બુદ્ધ", "બુદ્ઘ"]]),
        Decided: "To find collisions, we give each label an index label, which is one spelling that it shares with \
                  all its variants.",
    ],
)
.decided_by(&[SITES_FN, SITE_OF_FN]);

pub(in crate::tools::explain) const NO_VARIANTS: &Topic =
    &Topic::new(VARIANTS.about, VARIANTS.title, says![Stated: "The language has no variants."])
        .decided_by(VARIANTS.decided_by);

pub(in crate::tools::explain) const BROWSER_SHAPES: &Topic = &Topic::new(
    About::Other("browser-shapes"),
    "A note on browsers",
    says![
        Stated: "A note under the variant table says that the language does not normally use two of its shapes, which \
                 are listed because some browsers may display them.",
        Copy: "The two shapes are not legible in our copy.",
        Decided: "The note under the variant table says that two of its shapes are listed only for browsers, and we \
                  give them the same force as the rest of the table." => Variants(&[["श्लोक", "श्र्लोक"]]),
    ],
)
.decided_by(&[SITES_FN]);

pub(in crate::tools::explain) const CONJUNCT_ENDINGS: &Topic = &Topic::new(
    About::Other("conjunct-endings"),
    "A halant after a cluster",
    says![
        Stated: "Item 3.a of §1.4 says that a matra, an anusvara, a chandrabindu or a visarga may follow a cluster, \
                 and does not mention the halant.",
        Stated: "The final ABNF of §1.4 does let a halant follow a cluster.",
        Decided: "We accept a cluster that ends in a halant, because the ABNF has one, though item 3.a of §1.4 does \
                  not list it." => Verdict("ऊर्क्"),
    ],
)
.decided_by(&[CONSONANT_SEQUENCE_FN, TAIL_FN]);

pub(in crate::tools::explain) const RARE_SHAPES: &Topic = &Topic::new(
    About::Other("rare-shapes"),
    "Rare syllables",
    says![
        Stated: "A note says that a cluster with both a matra and a bindi or tippi (CHCMD) occurs only in Sanskrit \
                 words that are written in Punjabi.",
        Stated: "The second footnote calls an addak, a consonant, a matra and a bindi or tippi (ACMD) extremely rare.",
        Decided: "We accept the shapes CHCMD and ACMD, which the draft calls rare, because it forbids neither."
            => Verdict("ਕ੍ਰਾਂਤੀ"),
    ],
)
.decided_by(&[CONSONANT_SEQUENCE_FN, TAIL_FN]);

pub(in crate::tools::explain) const ADDAK_ITEM: &Topic = &Topic::new(
    About::Other("addak-example"),
    "Item 3.1: what cannot follow an addak",
    says![
        Stated: "A halant, a visarga, a bindi, a tippi, a digit or a hyphen cannot follow an addak.",
        Decided: "We report a mark, a digit or a hyphen after an addak under pa:1.6.3, and not under its item 3.1.",
    ],
)
.decided_by(&[CONSONANT_SEQUENCE_FN])
.worded_by("src/diagnosis/numbered.rs#after_addak");

pub(in crate::tools::explain) const GEMINATION: &Topic = &Topic::new(
    About::Other("gemination"),
    "Item 3.2: what an addak is for",
    says![
        Stated: "The addak doubles a consonant, and pa:1.4 says that it is the consonant after the addak.",
        Derived: "The first footnote of pa:1.4 puts an addak on the syllable before it, but the ABNF groups it with \
                  the consonant that it doubles, so ਪੱਕਾ is ਪ followed by ◌ੱਕਾ.",
    ],
)
.decided_by(&[CONSONANT_SEQUENCE_FN]);

pub(in crate::tools::explain) const CONSULTED: &Topic = &Topic::new(
    About::Other("consulted"),
    "Who was consulted",
    says![
        Stated: "The clause names the experts and bodies that were consulted, and has no rule.",
    ],
);

pub(in crate::tools::explain) const CCTLD: &Topic = &Topic::new(
    About::Rule(Rule::Cctld),
    "The proposed country-code domain (ccTLD)",
    says![
        Stated: "The clause proposes a name in this language for India's top-level domain, and states no rule.",
        Decided: "We judge a name under one of the proposed domains only by the languages that propose that domain."
            => Contested,
    ],
)
.decided_by(&[CCTLD_FN]);
