//! Each fault with the facts that its sentence needs. No sentence is written until it is asked for.

use std::borrow::Cow;

use smallvec::SmallVec;

use super::Expected;
use super::slip::Slip;
use crate::table::rule::Rule;
use crate::text::dns::{DnsError, MAX_LABEL_OCTETS, MAX_NAME_OCTETS};
use crate::text::escapes::Escape;
use crate::text::prose;
use crate::text::unicode::{self, Named};

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Fault {
    #[error("{} not in the {language} repertoire", outsiders(*first, *others))]
    Repertoire { first: char, others: usize, language: Cow<'static, str> },
    #[error("a label cannot start with {}", Named(*.0))]
    LeadingMark(char),
    #[error("a halant cannot follow {}, only a consonant", Named(*.0))]
    MisplacedHalant(char),
    #[error("{} is a second sign, and a syllable takes only one", Named(*.0))]
    SecondSign(char),
    #[error("{} is a second matra, and a syllable takes only one", Named(*.0))]
    SecondMatra(char),
    #[error("the matra {} cannot follow a vowel letter", Named(*.0))]
    MatraAfterVowel(char),
    #[error("{} and {} cannot be combined", Named(*.0), Named(*.1))]
    SignCombination(char, char),
    #[error("two hyphens cannot stand in a row")]
    DoubleHyphen,
    #[error("{} cannot follow a halant", Named(*.0))]
    ModifierAfterHalant(char),
    #[error("an addak cannot be followed by {}, only by the consonant that it doubles", Named(*.0))]
    AfterAddak(char),
    #[error("{} closes a syllable, and cannot open one after a hyphen or a digit", Named(*.0))]
    OpeningModifier(char),
    #[error("{slip}")]
    Syntax { slip: Slip, expected: Box<Expected> },
    #[error("{} does not take a nukta", Named(*.0))]
    NuktaBase(char),
    #[error("a final halant cannot be followed by {}, only by a hyphen, a digit or an avagraha", Named(*.0))]
    AfterFinalHalant(char),
    #[error("a final halant cannot end a label: a hyphen, a digit or an avagraha must follow it")]
    HalantAtEnd,
    #[error("a cluster cannot have more than {}", prose::count(*.0, "consonant"))]
    ClusterLimit(usize),
    #[error("halants cannot join more than {limit} of {} in a row", Named(*consonant))]
    IdenticalConsonants { consonant: char, limit: usize },
    #[error("{count} aksharas have a look-alike in the variant table, and at most {limit} may")]
    VariantLimit { count: usize, limit: usize },
    #[error("a tippi belongs after {}, not a bindi", Named(*.0))]
    BindiForTippi(char),
    #[error("a bindi belongs after {}, not a tippi", Named(*.0))]
    TippiForBindi(char),
    #[error("a halant must be followed by {}", prose::either(.0))]
    HalantPartner(SmallVec<[char; 4]>),
    #[error("an addak cannot start a word: it rests on the syllable before it")]
    LeadingAddak { starts_label: bool },
    #[error("an addak cannot end a word: it doubles the consonant after it")]
    FinalAddak,
    #[error("we judge a name under .{found} only by the languages that propose that ccTLD, and {language} does not{}", own.as_ref().map(|own| format!(": it proposes .{own}")).unwrap_or_default())]
    Cctld { language: Cow<'static, str>, found: Box<str>, own: Option<Box<str>> },
    #[error("the text is not in Unicode Normalization Form C (NFC)")]
    NotNfc,
    #[error("the label is over {MAX_LABEL_OCTETS} octets as an A-label")]
    LabelLength,
    #[error("the name is {0} octets as A-labels, and the limit is {MAX_NAME_OCTETS}")]
    NameLength(usize),
    #[error("the input is over the limit of {0} bytes, and was not examined")]
    InputLength(usize),
    #[error("the label starts with xn-- and is no A-label: {0}")]
    ALabel(DnsError),
    #[error("a name cannot have an empty label")]
    EmptyLabel,
    #[error("{} cannot stand there: a host label has letters, digits and inner hyphens", Named(*.0))]
    HostLabel(char),
    #[error("a label with hyphens in its third and fourth places is reserved, unless it is an A-label")]
    ReservedLabel,
    #[error("a last label of digits alone is no top-level domain")]
    NumericTld,
    #[error("this is written in the {} script, which no draft here covers", unicode::script_name(*.0))]
    UncoveredScript(char),
    #[error("the text {0}: give the name in its plain form")]
    Escaped(Escape),
    #[error("the text holds {0} names: give one at a time")]
    SeveralNames(usize),
    #[error("the text holds a name and something else: give the name alone")]
    ExtraText,
    #[error("there is nothing to check: the name has no label beyond ASCII and is under none of the drafts' ccTLDs")]
    NothingToCheck,
    #[error("there is nothing to check: the name has no label beyond ASCII below the top level")]
    NothingBelowTheTop,
    #[error("this is a URL: only its host is a domain name")]
    Url,
    #[error("this is an e-mail address: only the part after the @ is a domain name")]
    EmailAddress,
    #[error("the text is not valid UTF-8: save or send it as UTF-8")]
    Encoding,
    #[error(
        "the text has become question marks, as when it is saved in a legacy encoding: save the original again as UTF-8 (\"CSV UTF-8\" in a spreadsheet)"
    )]
    LostText,
    #[cfg(feature = "list")]
    #[error("the row has no name in the chosen column")]
    EmptyCell,
    #[cfg(feature = "list")]
    #[error("the cell holds a spreadsheet's error value in place of a name: mend its formula")]
    ErrorCell,
    #[cfg(feature = "list")]
    #[error(
        "the row has {cells} cells and the table has {width}: put quotation marks around a cell that has the delimiter in it"
    )]
    ExtraCells { cells: usize, width: usize },
    #[cfg(feature = "list")]
    #[error("a quoted cell is never closed: add the missing quotation mark, or remove the stray one")]
    UnclosedCell,
    #[cfg(feature = "list")]
    #[error("the row's name is in column {column}, as after a delimiter too many or too few: mend the row")]
    ShiftedRow { column: usize },
    #[cfg(feature = "list")]
    #[error("a quoted cell runs on over lines that are rows themselves: remove the stray quotation marks")]
    JoinedRows,
    #[cfg(feature = "list")]
    #[error("the line is no record or directive of a zone file")]
    NoRecord,
    #[cfg(feature = "list")]
    #[error("the record has a {0} that is never closed")]
    UnclosedRecord(&'static str),
    #[cfg(feature = "list")]
    #[error(
        "the text is not valid UTF-16, as when a file is cut short or added to in another encoding: save the original again as UTF-8"
    )]
    BrokenUtf16,
    #[cfg(feature = "lgr")]
    #[error("{0}")]
    Ruleset(Box<super::breach::Breach>),
}

fn outsiders(first: char, others: usize) -> String {
    let unseen = if unicode::is_invisible(first) && !first.is_whitespace() { "the invisible character " } else { "" };
    match others {
        0 => format!("{unseen}{} is", Named(first)),
        _ => format!("{unseen}{} and the {} after it are", Named(first), prose::count(others, "character")),
    }
}

impl Fault {
    pub(crate) fn rule(&self) -> Rule {
        match self {
            Fault::Repertoire { .. } => Rule::Repertoire,
            Fault::LeadingMark(_) => Rule::LeadingMark,
            Fault::MisplacedHalant(_) => Rule::MisplacedHalant,
            Fault::SecondSign(_) => Rule::SecondSign,
            Fault::SecondMatra(_) => Rule::SecondMatra,
            Fault::MatraAfterVowel(_) => Rule::MatraAfterVowel,
            Fault::SignCombination(..) => Rule::SignCombination,
            Fault::DoubleHyphen => Rule::DoubleHyphen,
            Fault::ModifierAfterHalant(_) => Rule::ModifierAfterHalant,
            Fault::OpeningModifier(_) => Rule::ModifierOpensSyllable,
            Fault::AfterAddak(_) => Rule::AfterAddak,
            Fault::Syntax { .. } => Rule::Syntax,
            Fault::NuktaBase(_) => Rule::NuktaBase,
            Fault::AfterFinalHalant(_) | Fault::HalantAtEnd => Rule::AfterFinalHalant,
            Fault::ClusterLimit(_) => Rule::ClusterLimit,
            Fault::IdenticalConsonants { .. } => Rule::IdenticalConsonants,
            Fault::VariantLimit { .. } => Rule::VariantLimit,
            Fault::BindiForTippi(_) | Fault::TippiForBindi(_) => Rule::Tippi,
            Fault::HalantPartner(_) => Rule::HalantPartner,
            Fault::LeadingAddak { .. } | Fault::FinalAddak => Rule::AddakPosition,
            Fault::Cctld { .. } => Rule::Cctld,
            Fault::NotNfc => Rule::NotNfc,
            Fault::LabelLength => Rule::LabelLength,
            Fault::NameLength(_) => Rule::NameLength,
            Fault::InputLength(_) => Rule::InputLength,
            Fault::ALabel(_) => Rule::ALabel,
            Fault::EmptyLabel => Rule::EmptyLabel,
            Fault::HostLabel(_) | Fault::ReservedLabel => Rule::HostLabel,
            Fault::NumericTld => Rule::NumericTld,
            Fault::UncoveredScript(_) => Rule::UncoveredScript,
            Fault::Escaped(_) => Rule::Escaped,
            Fault::SeveralNames(_) | Fault::ExtraText => Rule::ExtraText,
            Fault::NothingToCheck | Fault::NothingBelowTheTop => Rule::NothingToCheck,
            Fault::Url => Rule::Url,
            Fault::EmailAddress => Rule::EmailAddress,
            Fault::Encoding => Rule::Encoding,
            Fault::LostText => Rule::LostText,
            #[cfg(feature = "list")]
            Fault::EmptyCell => Rule::EmptyCell,
            #[cfg(feature = "list")]
            Fault::ErrorCell => Rule::ErrorCell,
            #[cfg(feature = "list")]
            Fault::ExtraCells { .. } | Fault::UnclosedCell | Fault::ShiftedRow { .. } | Fault::JoinedRows => {
                Rule::DamagedRow
            }
            #[cfg(feature = "list")]
            Fault::NoRecord | Fault::UnclosedRecord(_) => Rule::DamagedRecord,
            #[cfg(feature = "list")]
            Fault::BrokenUtf16 => Rule::Encoding,
            #[cfg(feature = "lgr")]
            Fault::Ruleset(_) => Rule::Ruleset,
        }
    }
}
