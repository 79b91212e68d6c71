//! The stable names of what a label can get wrong.

use std::fmt;
use std::str::FromStr;

use crate::text::nearest::nearest;
use crate::text::prose;

/// What a [`Violation`](crate::Violation) breaks.
///
/// A rule has one name in all languages, though each draft numbers it differently.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Rule {
    /// A character is not in the table of §5.
    Repertoire,
    /// The label starts with a halant, a matra or a sign.
    LeadingMark,
    /// A halant follows a vowel, a sign, a matra, a digit or a hyphen.
    MisplacedHalant,
    /// A sequence has a second sign.
    SecondSign,
    /// A sequence has a second matra.
    SecondMatra,
    /// A matra follows a vowel letter.
    MatraAfterVowel,
    /// Two signs that the draft names as a pair stand together.
    SignCombination,
    /// Two hyphens stand in a row.
    DoubleHyphen,
    /// The modifier `S` follows a halant.
    ModifierAfterHalant,
    /// A halant, a sign, a digit or a hyphen follows an addak.
    AfterAddak,
    /// The ABNF does not derive the label, and no numbered rule says why.
    Syntax,
    /// A nukta is on a consonant that takes none.
    NuktaBase,
    /// A vowel follows a sequence that ends in a halant.
    AfterFinalHalant,
    /// A cluster has too many consonants.
    ClusterLimit,
    /// Halants join too many identical consonants.
    IdenticalConsonants,
    /// Too many aksharas have variants.
    VariantLimit,
    /// A bindi stands where a tippi belongs.
    Tippi,
    /// A halant is not followed by one of the consonants listed for it.
    HalantPartner,
    /// An addak starts or ends a word.
    AddakPosition,
    /// The name is under another language's ccTLD.
    Cctld,
    /// The text is not in Normalization Form C.
    NotNfc,
    /// A label is over 63 octets as an A-label.
    LabelLength,
    /// A whole name is over 253 octets as A-labels.
    NameLength,
    /// The input is too long to be examined at all.
    InputLength,
    /// A label starts with `xn--` and is no A-label.
    ALabel,
    /// A name has an empty label.
    EmptyLabel,
    /// An ASCII label of a name is no plain host label.
    HostLabel,
    /// A name has no label to which a draft applies.
    NothingToCheck,
    /// The input is a URL.
    Url,
    /// The input is an e-mail address.
    EmailAddress,
    /// The input is not UTF-8, or is broken UTF-16.
    Encoding,
    /// A legacy encoding has turned the input into question marks.
    LostText,
    /// A table's row has no name in the chosen column.
    EmptyCell,
    /// The modifier `S` follows a digit or a hyphen.
    ModifierOpensSyllable,
    /// A table's cell holds an error value such as `#N/A`.
    ErrorCell,
    /// A table's row has too many cells or a stray quotation mark.
    DamagedRow,
    /// A line of a zone file is no record.
    DamagedRecord,
    /// The input is a name in an escaped or garbled form, such as percent-encoding.
    Escaped,
    /// The input holds a name and something else, such as a remark or a second name.
    ExtraText,
    /// A label is in a script that no draft here covers.
    UncoveredScript,
    /// A name's last label is all digits.
    NumericTld,
    /// A context or an action of an RFC 7940 ruleset. [`Violation::rule_name`](crate::Violation::rule_name) says which.
    Ruleset,
    /// The input is one label, where a whole name is needed.
    NotAWholeName,
    /// A ruleset or a user's table admits a label, or does not judge it, and IDNA forbids it.
    Idna,
    /// The applicant's language is missing, or is none of those that are offered.
    UnknownLanguage,
    /// A name is under none of a registry's parents.
    OutsideRegistry,
    /// A letter stands outside the spellings that are listed for it.
    OnlyIn,
}

#[derive(PartialEq, Eq)]
enum Pass {
    Grammar,
    Restriction,
}

impl Rule {
    /// Every rule.
    #[rustfmt::skip]
    pub const ALL: &[Rule] = {
        use Rule::*;
        &[
            Repertoire, LeadingMark, MisplacedHalant, SecondSign, SecondMatra, MatraAfterVowel, SignCombination,
            DoubleHyphen, ModifierAfterHalant, AfterAddak, Syntax, NuktaBase, AfterFinalHalant, ClusterLimit,
            IdenticalConsonants, VariantLimit, Tippi, HalantPartner, AddakPosition, Cctld, NotNfc, LabelLength,
            NameLength, InputLength, ALabel, EmptyLabel, HostLabel, NothingToCheck, Url, EmailAddress, Encoding,
            LostText, EmptyCell, ModifierOpensSyllable, ErrorCell, DamagedRow, DamagedRecord, Escaped, ExtraText,
            UncoveredScript, NumericTld, Ruleset, NotAWholeName, Idna, UnknownLanguage, OutsideRegistry, OnlyIn,
        ]
    };

    /// Whether only a label that the ABNF does not derive can break it.
    pub(crate) fn is_of_the_grammar(self) -> bool {
        self.pass() == Some(Pass::Grammar)
    }

    /// Whether the grammar or the restriction pass reports it.
    pub(crate) fn is_of_a_label(self) -> bool {
        self.pass().is_some()
    }

    #[rustfmt::skip]
    fn pass(self) -> Option<Pass> {
        use Rule::*;

        match self {
            Repertoire | LeadingMark | MisplacedHalant | SecondSign | SecondMatra | MatraAfterVowel | SignCombination
            | DoubleHyphen | ModifierAfterHalant | ModifierOpensSyllable | AfterAddak | Syntax => Some(Pass::Grammar),
            NuktaBase | AfterFinalHalant | ClusterLimit | IdenticalConsonants | VariantLimit | Tippi | HalantPartner
            | AddakPosition | OnlyIn => Some(Pass::Restriction),
            Cctld | NotNfc | LabelLength | NameLength | InputLength | ALabel | EmptyLabel | HostLabel | NothingToCheck
            | Url | EmailAddress | Encoding | LostText | EmptyCell | ErrorCell | DamagedRow | DamagedRecord | Escaped
            | ExtraText | UncoveredScript | NumericTld | Ruleset | NotAWholeName | Idna | UnknownLanguage
            | OutsideRegistry => None,
        }
    }

    /// The stable name, such as `second-matra`.
    pub fn name(self) -> &'static str {
        match self {
            Rule::Repertoire => "repertoire",
            Rule::LeadingMark => "leading-mark",
            Rule::MisplacedHalant => "misplaced-halant",
            Rule::SecondSign => "second-sign",
            Rule::SecondMatra => "second-matra",
            Rule::MatraAfterVowel => "matra-after-vowel",
            Rule::SignCombination => "sign-combination",
            Rule::DoubleHyphen => "double-hyphen",
            Rule::ModifierAfterHalant => "modifier-after-halant",
            Rule::AfterAddak => "after-addak",
            Rule::Syntax => "syntax",
            Rule::NuktaBase => "nukta-base",
            Rule::AfterFinalHalant => "after-final-halant",
            Rule::ClusterLimit => "cluster-limit",
            Rule::IdenticalConsonants => "identical-consonants",
            Rule::VariantLimit => "variant-limit",
            Rule::Tippi => "tippi",
            Rule::HalantPartner => "halant-partner",
            Rule::AddakPosition => "addak-position",
            Rule::Cctld => "cctld",
            Rule::NotNfc => "not-nfc",
            Rule::LabelLength => "label-length",
            Rule::NameLength => "name-length",
            Rule::InputLength => "input-length",
            Rule::ALabel => "a-label",
            Rule::EmptyLabel => "empty-label",
            Rule::HostLabel => "host-label",
            Rule::NothingToCheck => "nothing-to-check",
            Rule::Url => "url",
            Rule::EmailAddress => "email-address",
            Rule::Encoding => "encoding",
            Rule::LostText => "lost-text",
            Rule::EmptyCell => "empty-cell",
            Rule::ModifierOpensSyllable => "modifier-opens-syllable",
            Rule::ErrorCell => "error-cell",
            Rule::DamagedRow => "damaged-row",
            Rule::DamagedRecord => "damaged-record",
            Rule::Escaped => "escaped",
            Rule::ExtraText => "extra-text",
            Rule::UncoveredScript => "uncovered-script",
            Rule::NumericTld => "numeric-tld",
            Rule::Ruleset => "ruleset",
            Rule::NotAWholeName => "not-a-whole-name",
            Rule::Idna => "idna",
            Rule::UnknownLanguage => "unknown-language",
            Rule::OutsideRegistry => "outside-registry",
            Rule::OnlyIn => "only-in",
        }
    }
}

impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

serialize_as_text!(Rule);
deserialize_from_text!(Rule);

/// Reads a [name](Rule::name), in any letter case.
impl FromStr for Rule {
    type Err = UnknownRule;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let found = Rule::ALL.iter().copied().find(|rule| text.eq_ignore_ascii_case(rule.name()));
        found.ok_or_else(|| UnknownRule(text.into()))
    }
}

/// Text that names no [`Rule`]. Its message gives the nearest ones.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("there is no rule {:?}; the nearest are {}", .0, prose::all(nearest(.0, Rule::ALL)))]
pub struct UnknownRule(String);
