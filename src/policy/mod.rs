//! [`Policy`]: a checked table, with a method for each thing that can be asked of one label.

pub(crate) mod owned;
pub(crate) mod prefix;
pub(crate) mod repair;
pub(crate) mod segments;
pub(crate) mod vectors;

use std::fmt;
use std::sync::{Arc, OnceLock};

use crate::grammar::pieces::Pieces;
use crate::site::Site;
use crate::table::class::Class;
use crate::table::clause::Clause;
use crate::table::consistency::TableError;
use crate::table::language::Language;
use crate::table::numbered_rule::NumberedRule;
use crate::table::origin::Origin;
use crate::table::reading::Reading;
use crate::table::rule::Rule;
use crate::table::variant_row::VariantRow;
use crate::table::{Table, consistency};
use crate::text::dns;

use crate::tree::{Label, Piece};
use crate::variant::variants::Variants;
use crate::violation::{Rejection, Violation};
use crate::{diagnosis, label, restriction, site, variant};
use prefix::Prefix;
use repair::{Repair, as_meant};
use segments::Segments;
use vectors::Vector;
use vectors::cases::stock::Stock;

/// A language's checked [`Table`], ready to judge labels.
///
/// | To run | Call |
/// |---|---|
/// | Everything | [`is_valid`](Policy::is_valid), [`parse`](Policy::parse) |
/// | The grammar alone | [`parse_grammar`](Policy::parse_grammar), [`parse_partial`](Policy::parse_partial), [`pieces`](Policy::pieces), [`segments`](Policy::segments) |
/// | Everything, on a label that is still being typed | [`prefix`](Policy::prefix), [`next_characters`](Policy::next_characters) |
/// | The restrictions alone | [`check_restrictions`](Policy::check_restrictions) |
/// | The variants alone | [`sites`](Policy::sites), [`variants`](Policy::variants), [`index_label`](Policy::index_label) |
///
/// A method that takes a tree expects a tree that the same policy made. A method that takes text expects one
/// U-label, exactly as it should be registered: it converts nothing. For text as people type it, use a
/// [`Checker`](crate::Checker).
#[derive(Clone)]
pub struct Policy {
    pub(crate) table: Table,
    /// The table before any other reading was taken.
    pub(crate) drafted: Arc<Table>,
    /// The readings that can change a verdict, in order.
    contested: Vec<Reading>,
    /// The policies that decide some of those readings the other way. A policy's place here has a bit for each reading
    /// that it flips. Each is built when it is first needed, and so are the next two fields.
    otherwise: Box<[OnceLock<Box<Policy>>]>,
    /// Labels for the generators and for the examples of `explain`.
    stock: OnceLock<Stock>,
    /// The table without its limit on a cluster, for [`segments`](Self::segments).
    unlimited: OnceLock<Box<Table>>,
}

impl Policy {
    /// Makes a policy from a table, after checking that the table is consistent. [`Table`] has an example.
    ///
    /// # Errors
    ///
    /// The first inconsistency in the table.
    pub fn new(table: Table) -> Result<Self, TableError> {
        consistency::check_parts(&table)?;
        let policy = Policy::unchecked(table.attributed().into(), &[]);
        consistency::check_whole(&policy.table)?;
        match policy.cctld() {
            Some(cctld) if !policy.is_valid(cctld) => Err(TableError::Cctld(cctld.into())),
            _ => Ok(policy),
        }
    }

    fn unchecked(drafted: Arc<Table>, other_readings: &[Reading]) -> Self {
        let mut contested: Vec<Reading> = drafted.contested.iter().map(|contested| contested.reading).collect();
        contested.sort();
        let otherwise = (0..1 << contested.len()).map(|_| OnceLock::new()).collect();
        let table = drafted.read_otherwise(other_readings);
        Policy { table, drafted, contested, otherwise, stock: OnceLock::new(), unlimited: OnceLock::new() }
    }

    /// This policy, but with each of these contested readings decided the other way. A reading of another
    /// language's draft changes nothing.
    ///
    /// ```
    /// use bharat_idn::{Language, Reading};
    ///
    /// let punjabi = Language::Punjabi.policy();
    /// assert!(!punjabi.is_valid("ਇੱਜ਼ਤ"));
    /// assert!(punjabi.with_other_readings(&[Reading::PaAddakPlainConsonant]).is_valid("ਇੱਜ਼ਤ"));
    /// ```
    pub fn with_other_readings(&self, readings: &[Reading]) -> &Policy {
        self.flipping(|reading| readings.contains(reading) && !self.other_readings().contains(reading))
    }

    /// The readings whose other side this policy takes.
    pub fn other_readings(&self) -> &[Reading] {
        &self.table.other_readings
    }

    /// Whether an exact U-label is valid. It is the verdict of [`parse`](Policy::parse),
    /// without the work of explaining a rejection.
    ///
    /// ```
    /// let hindi = bharat_idn::Language::Hindi.policy();
    /// assert!(hindi.is_valid("भारत"));
    /// assert!(!hindi.is_valid("काा"));
    /// ```
    pub fn is_valid(&self, label: &str) -> bool {
        label::judge(&self.table, label).is_some()
    }

    /// The akshara tree of a valid, exact U-label.
    ///
    /// ```
    /// let label = bharat_idn::Language::Punjabi.policy().parse("ਪੱਕਾ")?;
    /// let patterns: Vec<String> = label.aksharas().iter().map(|akshara| akshara.pattern()).collect();
    /// assert_eq!(patterns, ["C", "ACM"]);
    /// # Ok::<(), bharat_idn::Rejection>(())
    /// ```
    ///
    /// # Errors
    ///
    /// The label is not valid, and the error has every violation. If the text is not in NFC, or is longer than
    /// [`MAX_INPUT_BYTES`](crate::dns::MAX_INPUT_BYTES), that is the only violation given.
    pub fn parse<'a>(&self, label: &'a str) -> Result<Label<'a>, Rejection> {
        label::judge(&self.table, label).ok_or_else(|| diagnosis::rejection(&self.table, label))
    }

    /// Whether the start of an exact U-label is valid, can still become valid, or never can. Every rule and the limit
    /// of 63 octets apply. For what a person types into a form, use [`Checker::prefix`](crate::Checker::prefix).
    ///
    /// ```
    /// use bharat_idn::{Language, Prefix};
    ///
    /// let punjabi = Language::Punjabi.policy();
    /// assert_eq!(["ਪ", "ਪ੍", "ਪੱਕ੍"].map(|text| punjabi.prefix(text)), [Prefix::Valid, Prefix::Unfinished, Prefix::Dead]);
    /// ```
    ///
    /// In rare cases more characters make an A-label shorter, so a text of 64 octets may be unfinished. For that we
    /// try only two more characters, and call the text dead if it would need three.
    pub fn prefix(&self, text: &str) -> Prefix {
        prefix::of(&self.table, text)
    }

    /// The characters that can be typed next without making the text [dead](Self::prefix), in code point order.
    ///
    /// ```
    /// let punjabi = bharat_idn::Language::Punjabi.policy();
    /// assert_eq!(punjabi.next_characters("ਪ੍").collect::<String>(), "ਯਰਵਹ");
    /// ```
    pub fn next_characters(&self, text: &str) -> impl Iterator<Item = char> + use<> {
        prefix::next_characters(&self.table, text).into_iter()
    }

    /// The tree of a label that the grammar (§1) allows. The rules of §2, NFC and the limit of 63 octets are not
    /// checked.
    ///
    /// ```
    /// let hindi = bharat_idn::Language::Hindi.policy();
    /// assert_eq!(hindi.parse_grammar("क्अ")?.aksharas().len(), 2);
    /// assert!(!hindi.is_valid("क्अ"));
    /// # Ok::<(), bharat_idn::Rejection>(())
    /// ```
    ///
    /// # Errors
    ///
    /// The grammar does not allow the label, and the error has each place where it fails. Or the text is longer
    /// than [`MAX_INPUT_BYTES`](crate::dns::MAX_INPUT_BYTES).
    pub fn parse_grammar<'a>(&self, label: &'a str) -> Result<Label<'a>, Rejection> {
        label::derived(&self.table, label).ok_or_else(|| diagnosis::rejection_by_the_grammar(&self.table, label))
    }

    /// Cuts any label, valid or not, into the aksharas that the grammar can read and the parts that it cannot.
    ///
    /// ```
    /// let pieces = bharat_idn::Language::Hindi.policy().parse_partial("बडे़पन");
    /// assert!(pieces.iter().map(|piece| piece.as_str()).eq(["ब", "डे", "\u{093C}", "प", "न"]));
    /// assert_eq!(pieces[2].akshara(), None);
    /// ```
    pub fn parse_partial<'a>(&self, label: &'a str) -> Vec<Piece<'a>> {
        diagnosis::pieces(&self.table, label)
    }

    /// Cuts running text into aksharas, digits and hyphens. Anything else, such as a space, becomes a
    /// [`Piece::Fault`].
    ///
    /// It takes linear time, and the pieces join to the text. It reads exactly what the grammar does, so a joiner or a
    /// precomposed nukta letter is a fault. For text as people write it, use [`segments`](Self::segments). It also
    /// says where an akshara differs from a grapheme cluster, as a Punjabi one does at its addak.
    ///
    /// ```
    /// let pieces = bharat_idn::Language::Hindi.policy().pieces("नमस्ते, दुनिया!");
    /// assert!(pieces.map(|piece| piece.as_str()).eq(["न", "म", "स्ते", ", ", "दु", "नि", "या", "!"]));
    /// ```
    pub fn pieces<'a>(&self, text: &'a str) -> Pieces<'_, 'a> {
        Pieces::new(&self.table, text)
    }

    /// Cuts running text as it is really written, and gives the [kind](crate::tree::SegmentKind) of each part under this
    /// table. For text in any language, use [`segments`](crate::segments()).
    ///
    /// A joiner (U+200C or U+200D) stays inside its akshara, a precomposed nukta letter counts as a consonant with a
    /// nukta, and a cluster over the limit stays whole. A mark stays with its letter, even if the table lacks one of
    /// them. The text is not changed: the segments join to it, and their spans are places in it. Texts that Unicode
    /// calls equivalent get the same cuts. It takes linear time. No restriction rule applies.
    ///
    /// ```
    /// use bharat_idn::Language;
    /// use bharat_idn::tree::SegmentKind::*;
    ///
    /// let segments = Vec::from_iter(Language::Hindi.policy().segments("\u{095B}रा, OK ि"));
    /// assert!(segments.iter().map(|it| it.text).eq(["\u{095B}", "रा", ",", " ", "OK", " ", "ि"]));
    /// let kinds = segments.iter().map(|it| it.kind);
    /// assert!(kinds.eq([Akshara, Akshara, Punctuation, Space, OtherScript, Space, StrayMark]));
    /// ```
    ///
    /// # Aksharas are not grapheme clusters
    ///
    /// A Punjabi akshara starts at its addak, as pa:1.4 has it, so ਪੱਕਾ is cut into ਪ and ◌ੱਕਾ. A font draws the
    /// addak on the letter before it, and Unicode puts it in that letter's grapheme cluster. Every method of this
    /// crate cuts in the draft's way. To move a cursor, or to wrap, colour or shorten text, use grapheme clusters.
    pub fn segments<'a>(&self, text: &'a str) -> Segments<'_, 'a> {
        Segments::new(&self.table, self.unlimited.get_or_init(|| self.table.clone().without_limits().into()), text)
    }

    /// The contested readings that decide the verdict on a label. Taking the other side of any one of them would
    /// reverse the verdict.
    ///
    /// ```
    /// use bharat_idn::{Language, Reading};
    ///
    /// assert_eq!(Language::Maithili.policy().readings("वाक्-शक्ति"), [Reading::MaiFinalHalant]);
    /// assert_eq!(Language::Maithili.policy().readings("जगत"), []);
    /// ```
    pub fn readings(&self, label: &str) -> Vec<Reading> {
        let tree = label::judge(&self.table, label);
        let flips = |&reading: &Reading| match &tree {
            Some(tree) => !self.flipped(reading).also_admits(tree, self),
            None => self.flipped(reading).is_valid(label),
        };
        self.may_flip(tree.is_some()).filter(flips).collect()
    }

    /// Runs the restriction rules alone on a tree, and gives every violation in the label's order.
    ///
    /// ```
    /// let hindi = bharat_idn::Language::Hindi.policy();
    /// let tree = hindi.parse_grammar("ब़क्अ")?;
    /// let clauses: Vec<_> = hindi.check_restrictions(&tree).iter().map(|v| v.clause().to_string()).collect();
    /// assert_eq!(clauses, ["hi:2.7", "hi:2.8"]);
    /// # Ok::<(), bharat_idn::Rejection>(())
    /// ```
    pub fn check_restrictions(&self, label: &Label<'_>) -> Vec<Violation> {
        diagnosis::violations_of_the_rules(&self.table, label)
    }

    /// The label's *sites*, in order. A site is a place where a spelling from the variant table stands. No two
    /// overlap.
    ///
    /// ```
    /// let hindi = bharat_idn::Language::Hindi.policy();
    /// let sites = hindi.sites(&hindi.parse("केन्द्र")?);
    /// assert_eq!(sites[0].as_str(), "द्र");
    /// # Ok::<(), bharat_idn::Rejection>(())
    /// ```
    pub fn sites(&self, label: &Label<'_>) -> Vec<Site<'_>> {
        site::sites(&self.table, label).collect()
    }

    /// The label's variants: each valid label that results from replacing one or more of its [sites](Self::sites).
    /// Those with the fewest replacements come first.
    ///
    /// ```
    /// let maithili = bharat_idn::Language::Maithili.policy();
    /// let variants: Vec<String> = maithili.variants(&maithili.parse("किताब")?).collect();
    /// assert_eq!(variants, ["कित्ताब"]);
    /// # Ok::<(), bharat_idn::Rejection>(())
    /// ```
    pub fn variants<'a>(&'a self, label: &Label<'a>) -> Variants<'a> {
        Variants::new(&self.table, label)
    }

    /// The one spelling that a label shares with all its variants. Each site is replaced by the [shortest
    /// spelling](crate::variants::VariantRow::index_member) in its row.
    ///
    /// Two different valid labels are variants exactly when their index labels are equal. The index label is our
    /// own addition, and need not be a valid label. Its form will not change, so you can store it.
    ///
    /// ```
    /// let hindi = bharat_idn::Language::Hindi.policy();
    /// assert_eq!(hindi.index_label(&hindi.parse("पत्ता")?), "पता");
    /// # Ok::<(), bharat_idn::Rejection>(())
    /// ```
    pub fn index_label(&self, label: &Label<'_>) -> String {
        variant::index_label(&self.table, label)
    }

    /// Whether two labels are valid, different, and variants of each other. It is quick even if they have many
    /// variants.
    ///
    /// ```
    /// let hindi = bharat_idn::Language::Hindi.policy();
    /// assert!(hindi.are_variants("पता", "पत्ता"));
    /// assert!(!hindi.are_variants("पता", "पता"));
    /// ```
    pub fn are_variants(&self, one: &str, other: &str) -> bool {
        let Some(one_tree) = label::judge(&self.table, one) else { return false };
        let Some(other_tree) = label::judge(&self.table, other) else { return false };
        one != other && self.index_label(&one_tree) == self.index_label(&other_tree)
    }

    /// Valid spellings that a rejected label was probably meant to be, best first.
    ///
    /// Only typing mistakes are undone, several at once if need be. A correct word that the draft rejects gets no
    /// suggestion, and nor does a valid label.
    ///
    /// ```
    /// let hindi = bharat_idn::Language::Hindi.policy();
    /// assert_eq!(hindi.suggestions("अाम बडे़"), ["आम-बड़े", "आमबड़े"]);
    /// ```
    pub fn suggestions(&self, label: &str) -> Vec<String> {
        let spellings = self.repairs(label).into_iter().map(|repair| repair.text);
        spellings.filter(|text| text != label && !as_meant::may_be_another_word(label, text)).collect()
    }

    /// Labels at the edge of every rule, each with its verdict, for testing another validator.
    ///
    /// They are derived from the table, and are the same on every run. Each of the five languages has fewer than
    /// 5,000, and a larger table can have more. A label with over 1,000 variants is left out, which happens only
    /// under a limit on variants that is far above the drafts'.
    ///
    /// ```
    /// let vectors = bharat_idn::Language::Hindi.policy().vectors();
    /// let mine = |label: &str| label.chars().all(|c| matches!(c, '\u{0900}'..='\u{097F}' | '0'..='9' | '-'));
    /// let mut failures = vectors.iter().filter(|vector| mine(&vector.label) != vector.valid);
    /// assert!(failures.any(|vector| vector.label == "काा" && vector.clause.to_string() == "hi:2.4"));
    /// ```
    pub fn vectors(&self) -> Vec<Vector> {
        vectors::of(&self.table, |label| self.readings(label))
    }

    /// Whether this is one of the five drafts, under any readings. It is false for an amended table, and for a
    /// table of your own.
    pub fn is_draft(&self) -> bool {
        matches!(self.table.origin, Origin::Draft(_))
    }

    /// What its author should know: each place where the table does not do what it seems to say. The drafts have none.
    pub fn warnings(&self) -> Vec<String> {
        consistency::warnings(&self.table)
    }

    /// The language tag, such as `hi`. Only a [draft](Self::is_draft) has the tag of a draft.
    pub fn tag(&self) -> &str {
        &self.table.tag
    }

    /// The language's name in English.
    pub fn name(&self) -> &str {
        &self.table.name
    }

    /// The document that the table follows.
    pub fn edition(&self) -> Option<&str> {
        self.table.edition.as_deref()
    }

    /// The class of a character, or `None` outside the repertoire (§5).
    pub fn class_of(&self, character: char) -> Option<Class> {
        self.table.class_of(character)
    }

    /// The classes that have members.
    pub fn classes(&self) -> impl Iterator<Item = Class> + '_ {
        self.table.classes()
    }

    /// The characters of a class, in code point order.
    pub fn members(&self, class: Class) -> impl Iterator<Item = char> + '_ {
        self.table.members(class)
    }

    /// The draft's word for a class.
    pub fn term(&self, class: Class) -> &str {
        self.table.term_for(class)
    }

    /// The most consonants in a cluster (§1.4).
    pub fn cluster_limit(&self) -> usize {
        self.table.cluster_limit
    }

    /// Whether a sequence may end in a halant (§1.4).
    pub fn permits_final_halant(&self) -> bool {
        self.table.final_halant
    }

    /// The numbered rules, in the draft's order.
    pub fn rules(&self) -> &[NumberedRule] {
        &self.table.rules
    }

    /// The variant table (§6).
    pub fn variant_rows(&self) -> &[VariantRow] {
        &self.table.lookup.variant_rows
    }

    /// The ccTLD that §8 proposes, as a U-label.
    pub fn cctld(&self) -> Option<&str> {
        self.table.cctld.as_deref()
    }

    /// The contested readings that can change a verdict of this policy.
    pub fn contested_readings(&self) -> &[Reading] {
        &self.contested
    }

    /// The clause that is cited when a label breaks this rule, if the table has the rule.
    pub fn clause(&self, rule: Rule) -> Option<Clause> {
        self.table.clause(rule)
    }

    /// Whether a word is its tag or its name, in any letter case.
    pub(crate) fn is_called(&self, word: &str) -> bool {
        let word = dns::to_nfc(word.trim()).to_lowercase();
        // A draft may have a further spelling of its name.
        let is_of_its_draft = word.parse::<Language>().is_ok_and(|draft| draft.tag() == self.tag());
        is_of_its_draft || [self.tag(), self.name()].iter().any(|own| dns::to_nfc(own).to_lowercase() == word)
    }

    /// Whether it takes the place of a draft, as `hi-x-ours` does. A policy for a further language does not.
    pub(crate) fn replaces_a_draft(&self) -> bool {
        let language = self.tag().split('-').next().unwrap_or_default();
        !self.is_draft() && Language::ALL.iter().any(|draft| draft.tag().eq_ignore_ascii_case(language))
    }

    pub(crate) fn cite(&self, section: &'static str) -> Clause {
        self.table.cite(section)
    }

    pub(crate) fn has(&self, class: Class) -> bool {
        self.table.has(class)
    }

    pub(crate) fn is_in_script(&self, character: char) -> bool {
        self.table.is_in_script(character)
    }

    pub(crate) fn shares_script_with(&self, other: &Policy) -> bool {
        self.is_in_script(other.table.lookup.first_consonant)
    }

    pub(crate) fn stock(&self) -> &Stock {
        self.stock.get_or_init(|| Stock::of(&self.table))
    }

    /// Whether a label is rejected, and by this rule alone.
    pub(crate) fn breaks_only(&self, label: &str, rule: Rule) -> bool {
        self.parse(label).is_err_and(|rejection| rejection.violations().iter().all(|found| found.rule() == rule))
    }

    /// The readings that could reverse a verdict. A reading that only admits more labels cannot make a valid one
    /// invalid, so it need not be tried on one, and the reverse.
    pub(crate) fn may_flip(&self, is_valid: bool) -> impl Iterator<Item = Reading> {
        self.contested.iter().copied().filter(move |reading| {
            let is_taken = self.other_readings().contains(reading);
            let flip_accepts_more = reading.other_side_accepts_more() != is_taken;
            // If only valid variants count towards the limit on variants, then to admit more labels can also put a
            // label over that limit. So there any reading can work in either direction.
            flip_accepts_more != is_valid || self.table.variants_must_be_valid
        })
    }

    /// Whether it admits a label that `own`, the same policy under other readings, has admitted. The tree needs
    /// building again only if the grammars differ.
    pub(crate) fn also_admits(&self, tree: &Label<'_>, own: &Policy) -> bool {
        if self.table.grammar() == own.table.grammar() {
            restriction::breaches(&self.table, tree).is_empty()
        } else {
            self.is_valid(tree.as_str())
        }
    }

    /// The policy with `reading` decided the other way.
    pub(crate) fn flipped(&self, reading: Reading) -> &Policy {
        self.flipping(|other| *other == reading)
    }

    /// The policy with each of the chosen readings decided the other way.
    fn flipping(&self, is_flipped: impl Fn(&Reading) -> bool) -> &Policy {
        let mut place = 0;
        for (bit, reading) in self.contested.iter().enumerate() {
            if is_flipped(reading) {
                place |= 1 << bit;
            }
        }
        if place == 0 {
            return self;
        }
        self.otherwise[place].get_or_init(|| {
            let is_taken = |reading: &Reading| is_flipped(reading) != self.other_readings().contains(reading);
            let taken: Vec<Reading> = self.contested.iter().copied().filter(is_taken).collect();
            Box::new(Policy::unchecked(self.drafted.clone(), &taken))
        })
    }

    /// The valid spellings that a label may have been meant for, best first. A valid label gives itself. A spelling that
    /// is valid only by a contested reading comes after the others of its kind.
    pub(crate) fn repairs(&self, label: &str) -> Vec<Repair> {
        let mut repairs = repair::search(&self.table, label);
        repairs.sort_by_cached_key(|repair| (repair.deletes, !self.readings(&repair.text).is_empty()));
        repairs
    }
}

impl AsRef<Policy> for Policy {
    fn as_ref(&self) -> &Policy {
        self
    }
}

impl AsRef<Policy> for Language {
    fn as_ref(&self) -> &Policy {
        self.policy()
    }
}

impl Language {
    /// The language's policy.
    pub fn policy(self) -> &'static Policy {
        static POLICIES: [OnceLock<Policy>; Language::ALL.len()] = [const { OnceLock::new() }; Language::ALL.len()];
        // The tests put these tables through `Policy::new`, so no run has to.
        POLICIES[self as usize].get_or_init(|| Policy::unchecked(self.table().into(), &[]))
    }
}

impl fmt::Debug for Policy {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Policy({})", self.tag())
    }
}
