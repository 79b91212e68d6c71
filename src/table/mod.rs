//! A draft as data: §1.1, §5, §6, §8 and the numbers of the rules. `languages/` has one file for each.

mod amendment;
pub(crate) mod basis;
pub(crate) mod class;
pub(crate) mod clause;
mod completion;
pub(crate) mod consistency;
pub(crate) mod language;
mod languages;
mod lookup;
pub(crate) mod nonterminal;
pub(crate) mod numbered_rule;
pub(crate) mod origin;
pub(crate) mod overlap;
mod questions;
pub(crate) mod reading;
pub(crate) mod rule;
pub(crate) mod scripts;
mod terms;
pub(crate) mod variant_row;

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};

use class::Class;
use clause::Clause;
use lookup::Lookup;
use nonterminal::Nonterminal;
use numbered_rule::{NumberedRule, Restriction};
use origin::Origin;
use reading::Reading;

type Text = Cow<'static, str>;

/// What one draft says: classes, grammar parameters, rules, variant rows and ccTLD.
///
/// [`Policy::new`](crate::Policy::new) checks a table and makes it usable. Every table has the digits and the
/// hyphen without listing them. All drafts number three things alike, so a table does not give those numbers: the
/// cluster limit is §1.4, the characters are §5, and the ccTLD is §8.
///
/// ```
/// use bharat_idn::{Class, Policy, Restriction, Table};
///
/// let table = Table::new("kn", "Kannada")
///     .class(Class::Vowel, 'ಅ'..='ಊ')
///     .class(Class::Consonant, 'ಕ'..='ನ')
///     .class(Class::Halant, ['\u{0CCD}'])
///     .cluster_limit(3)
///     .final_halant(true)
///     .rule("2.1", Restriction::AfterFinalHalant);
/// let kannada = Policy::new(table)?;
/// assert!(kannada.is_valid("ಕನ್ನಡ"));
/// # Ok::<(), bharat_idn::error::TableError>(())
/// ```
///
/// # The shapes that a table can express
///
/// A table fills in these four productions. It cannot change them.
///
/// ```abnf
/// vowel-sequence     = V [sign]
/// consonant-sequence = *n(C [N] H) C [N] [tail] / A C [tail]
/// sequence           = consonant-sequence [Y] / vowel-sequence [Y]
/// IDN-label          = (sequence / digit) *([dash] (sequence / digit))
///
/// sign = D / B / X / S
/// tail = H / sign / M [sign]
/// ```
///
/// It chooses the members of each [`Class`], the number `n`, and whether a tail can be `H`. A class with no members
/// drops out of the productions. It then chooses rules from [`Restriction`].
///
/// A draft with other productions needs a change to `src/grammar/productions.rs`. Examples are a syllable with two
/// signs, a nukta on a vowel, a joiner after a halant, and a letter that stands alone, as a Malayalam chillu does.
///
/// # Amending a draft
///
/// [`Language::table`](crate::Language::table) gives a draft's table to add to. The result is no longer the draft,
/// and says so in every verdict and export. What you changed is cited under the table's own tag, with the basis
/// [`Table`](crate::Basis::Table). What you left alone still cites the draft.
///
/// ```
/// use bharat_idn::{Class, Language, Policy};
///
/// let table = Language::Hindi.table().class(Class::Consonant, ['ळ']);
/// let unnamed = Policy::new(table.clone())?;
/// assert_eq!((unnamed.tag(), unnamed.name()), ("hi-x-amended", "Hindi (amended)"));
///
/// let ours = Policy::new(table.named("hi-x-ours", "Hindi with LLA"))?;
/// assert!(ours.is_valid("शाळा") && !ours.is_draft());
/// assert!(ours.parse("ऴ").unwrap_err().to_string().starts_with("hi:2.7"));
/// assert!(ours.parse("ॐ").unwrap_err().to_string().starts_with("hi-x-ours:5"));
/// # Ok::<(), bharat_idn::error::TableError>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Table {
    pub(crate) tag: Text,
    pub(crate) name: Text,
    pub(crate) edition: Option<Text>,
    pub(crate) origin: Origin,
    pub(crate) classes: BTreeMap<Class, BTreeSet<char>>,
    /// Letters that §5 lists and §6 pairs with their NFC forms. No label in NFC has one, so they are in no class.
    pub(crate) precomposed: Vec<char>,
    pub(crate) terms: BTreeMap<Class, Text>,
    pub(crate) grammar_section: Text,
    pub(crate) cluster_limit: usize,
    /// The draft prints another limit.
    pub(crate) cluster_limit_is_ours: bool,
    pub(crate) final_halant: bool,
    /// A final halant may also be a label's last character.
    pub(crate) halant_ends_label: bool,
    /// `A C` is read as `A *n(C [N] H) C [N]`.
    pub(crate) addak_takes_cluster: bool,
    /// A word starts after a digit or hyphen too, so no addak stands there.
    pub(crate) addak_needs_syllable: bool,
    /// A tippi stands nowhere but in the places where it replaces the bindi.
    pub(crate) tippi_only_where_listed: bool,
    /// An akshara has variants only if a replacement in it, alone, gives a label that the draft admits.
    pub(crate) variants_must_be_valid: bool,
    /// The language admits no name under another's ccTLD.
    pub(crate) keeps_to_cctld: bool,
    pub(crate) departures: Vec<Departure>,
    pub(crate) rules: Vec<NumberedRule>,
    pub(crate) variant_rows: Vec<Vec<String>>,
    pub(crate) cctld: Option<Text>,
    pub(crate) cctld_shared_with: Option<Text>,
    pub(crate) contested: Vec<Contested>,
    /// The readings whose other side this table has taken.
    pub(crate) other_readings: Vec<Reading>,
    pub(crate) registry: Option<Registry>,
    pub(crate) lookup: Lookup,
}

/// What IANA asks of a registry that lodges a table. A policy file gives it, and it changes no verdict.
#[derive(Clone, Debug)]
#[cfg_attr(not(all(feature = "lgr", feature = "toml")), allow(dead_code))]
pub(crate) struct Registry {
    pub(crate) name: String,
    pub(crate) contact: String,
    pub(crate) version: String,
    /// Such as 2027-04-01.
    pub(crate) effective_date: String,
}

/// A reading that a table rests on.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Contested {
    pub(crate) reading: Reading,
    /// Turns the table into that of the other reading. Each changes words of its own, so they combine.
    pub(crate) otherwise: fn(Table) -> Table,
}

/// Why a production differs from the draft's print.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Departure {
    pub(crate) nonterminal: Nonterminal,
    pub(crate) reason: Text,
    /// The production as the draft prints it, if that is known.
    pub(crate) printed: Option<&'static str>,
}

impl Table {
    /// An empty table. `tag` is a language tag, and starts each of the table's clauses.
    pub fn new(tag: impl Into<Text>, name: impl Into<Text>) -> Self {
        Table {
            tag: tag.into(),
            name: name.into(),
            edition: None,
            origin: Origin::Own,
            classes: BTreeMap::new(),
            precomposed: Vec::new(),
            terms: BTreeMap::new(),
            grammar_section: "1.6".into(),
            cluster_limit: 1,
            cluster_limit_is_ours: false,
            final_halant: false,
            halant_ends_label: true,
            addak_takes_cluster: false,
            addak_needs_syllable: true,
            tippi_only_where_listed: false,
            variants_must_be_valid: false,
            keeps_to_cctld: true,
            departures: Vec::new(),
            rules: Vec::new(),
            variant_rows: Vec::new(),
            cctld: None,
            cctld_shared_with: None,
            contested: Vec::new(),
            other_readings: Vec::new(),
            registry: None,
            lookup: Lookup::default(),
        }
    }

    /// Gives the table another tag and name, as an amended draft needs. The tags and names of the five drafts are
    /// kept for them: a table that differs from its draft gets `-x-amended` and `(amended)` after those.
    pub fn named(mut self, tag: impl Into<Text>, name: impl Into<Text>) -> Self {
        (self.tag, self.name) = (tag.into(), name.into());
        self
    }

    /// Names the document that the table follows.
    pub fn edition(mut self, edition: impl Into<Text>) -> Self {
        self.edition = Some(edition.into());
        self
    }

    /// Adds characters to a class (§5). The grammar leaves out a class that has none.
    pub fn class(mut self, class: Class, members: impl IntoIterator<Item = char>) -> Self {
        self.classes.entry(class).or_default().extend(members);
        self
    }

    /// Gives your own word for a class, where that is not [`Class::name`]. Messages and exports then use it.
    pub fn term(mut self, class: Class, term: impl Into<Text>) -> Self {
        self.terms.insert(class, term.into());
        self
    }

    /// Sets the section that holds `IDN-label`. It is 1.6 unless set.
    pub fn grammar_section(mut self, section: impl Into<Text>) -> Self {
        self.grammar_section = section.into();
        self
    }

    /// Sets the most consonants in a cluster (§1.4): 4 for `*3(CH)C`. It is 1 unless set.
    pub fn cluster_limit(mut self, consonants: usize) -> Self {
        self.cluster_limit = consonants;
        self
    }

    /// Sets whether a sequence may end in a halant (§1.4). It may not unless set.
    ///
    /// If it may, the table needs [`Restriction::AfterFinalHalant`].
    pub fn final_halant(mut self, permitted: bool) -> Self {
        self.final_halant = permitted;
        self
    }

    /// Records why we read a production differently from the way that the draft prints it. Exports show the reason
    /// beside the production.
    pub fn departure(mut self, nonterminal: Nonterminal, reason: impl Into<Text>) -> Self {
        self.departures.push(Departure { nonterminal, reason: reason.into(), printed: None });
        self
    }

    /// Adds a numbered rule, with a section such as `2.7`.
    pub fn rule(mut self, section: impl Into<Text>, restriction: Restriction) -> Self {
        let clause = Clause::new(self.tag.clone(), section);
        self.rules.push(NumberedRule { clause, restriction });
        self
    }

    /// Adds a row of spellings that are all variants of each other (§6).
    ///
    /// No two spellings of a table may overlap, because an index label would then depend on which
    /// was matched first. The one exception is a row of a consonant and its double, as त and त्त. A consonant with a
    /// nukta is another consonant, so ज and ज़ do not overlap.
    pub fn variants(mut self, row: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.variant_rows.push(row.into_iter().map(Into::into).collect());
        self
    }

    /// Sets the ccTLD that §8 proposes, as a U-label. Names under another language's are then rejected.
    pub fn cctld(mut self, cctld: impl Into<Text>) -> Self {
        self.cctld = Some(cctld.into());
        self
    }

    /// Records a production that we changed, as the draft prints it.
    fn changed(mut self, nonterminal: Nonterminal, printed: &'static str, reason: &'static str) -> Self {
        self.departures.push(Departure { nonterminal, reason: reason.into(), printed: Some(printed) });
        self
    }

    fn precomposed(mut self, letters: impl IntoIterator<Item = char>) -> Self {
        self.precomposed.extend(letters);
        self
    }

    /// Adds a sibling draft's rule, under that draft's clause.
    fn borrowed(mut self, source: &'static str, section: &'static str, restriction: Restriction) -> Self {
        self.rules.push(NumberedRule { clause: Clause::new(source, section), restriction });
        self
    }

    /// Names the languages that use the same ccTLD and have no table.
    fn cctld_shared_with(mut self, languages: &'static str) -> Self {
        self.cctld_shared_with = Some(languages.into());
        self
    }

    /// Records that the table rests on a contested reading, and what the other reading makes of it.
    fn contested(mut self, reading: Reading, otherwise: fn(Table) -> Table) -> Self {
        self.contested.push(Contested { reading, otherwise });
        self
    }
}
