//! One table for each language (§5, §6, §8), and the questions that the passes ask of it.

mod census;
mod class;
mod clause;
mod consistency;
mod language;
mod languages;
mod nonterminal;
mod reading;
mod restriction;
mod rule;
mod shortcuts;
mod table;
mod variant_row;

pub(crate) use census::Census;
pub use class::Class;
pub use clause::Clause;
pub use consistency::TableError;
pub use language::{Language, UnknownLanguage};
pub use nonterminal::Nonterminal;
pub use reading::Reading;
pub use restriction::{NumberedRule, Restriction};
pub use rule::Rule;
pub use table::Table;
pub use variant_row::VariantRow;

use std::fmt;

use crate::unicode;
use shortcuts::Shortcuts;

/// A language's checked [`Table`], ready to judge labels.
///
/// | To run | Call |
/// |---|---|
/// | Everything | [`is_valid`](Policy::is_valid), [`parse`](Policy::parse) |
/// | The grammar alone | [`parse_grammar`](Policy::parse_grammar) |
/// | The restrictions alone | [`check_restrictions`](Policy::check_restrictions) |
/// | The variants alone | [`sites`](Policy::sites), [`variants`](Policy::variants), [`index_label`](Policy::index_label) |
///
/// A method that takes a tree expects one from the same policy. The others take an exact U-label.
/// [`Checker`](crate::Checker) takes text as people type it.
#[derive(Clone)]
pub struct Policy {
    pub(crate) table: Table,
    pub(crate) shortcuts: Shortcuts,
    rows: Vec<VariantRow>,
    /// For each contested reading, the policy that the other reading would give.
    alternatives: Vec<Policy>,
}

impl Policy {
    /// Checks a table. [`Table`] has an example.
    ///
    /// # Errors
    ///
    /// The first inconsistency in the table.
    pub fn new(table: Table) -> Result<Self, TableError> {
        consistency::check_table(&table)?;
        let policy = Policy::compile(table);
        consistency::check_policy(&policy)?;
        Ok(policy)
    }

    fn compile(mut table: Table) -> Self {
        table = table.class(Class::Digit, '0'..='9').class(Class::Dash, ['-']);
        let halant = table.members(Class::Halant).next();
        let overturned = |reading: &Reading| Policy::compile(reading.overturn(table.clone()));
        Policy {
            shortcuts: Shortcuts::new(&table),
            rows: table.variant_rows.iter().map(|row| VariantRow::new(row, halant)).collect(),
            alternatives: table.contested.iter().map(overturned).collect(),
            table,
        }
    }

    /// The language tag, such as `hi`.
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
    #[inline]
    pub fn class_of(&self, character: char) -> Option<Class> {
        self.shortcuts.class_of(character)
    }

    /// The classes that have members.
    pub fn classes(&self) -> impl Iterator<Item = Class> + '_ {
        Class::ALL.iter().copied().filter(|&class| self.has(class))
    }

    /// The characters of a class, in code point order.
    pub fn members(&self, class: Class) -> impl Iterator<Item = char> + '_ {
        self.table.members(class)
    }

    /// The draft's word for a class.
    pub fn term(&self, class: Class) -> &str {
        self.table.terms.get(&class).map_or(class.name(), |term| term)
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
        &self.rows
    }

    /// The ccTLD (§8), as a U-label.
    pub fn cctld(&self) -> Option<&str> {
        self.table.cctld.as_deref()
    }

    /// The contested readings that the table rests on.
    pub fn contested_readings(&self) -> &[Reading] {
        &self.table.contested
    }

    /// Where the draft states a rule, if it does.
    pub fn clause(&self, rule: Rule) -> Option<Clause> {
        match rule {
            Rule::ClusterLimit => Some(self.cite("1.4")),
            Rule::Syntax => Some(self.grammar_clause()),
            Rule::Repertoire => Some(self.cite("5")),
            Rule::Cctld => Some(self.cite("8")),
            _ => self.numbered(rule).map(|numbered| numbered.clause.clone()),
        }
    }

    pub(crate) fn cite(&self, section: &'static str) -> Clause {
        Clause::new(self.table.tag.clone(), section)
    }

    pub(crate) fn grammar_clause(&self) -> Clause {
        Clause::new(self.table.tag.clone(), self.table.grammar_section.clone())
    }

    pub(crate) fn restriction(&self, rule: Rule) -> Option<&Restriction> {
        self.numbered(rule).map(|numbered| &numbered.restriction)
    }

    fn numbered(&self, rule: Rule) -> Option<&NumberedRule> {
        self.rules().iter().find(|numbered| numbered.restriction.rule() == rule)
    }

    pub(crate) fn is_in_script(&self, character: char) -> bool {
        unicode::same_script(self.shortcuts.first_consonant, character)
    }

    pub(crate) fn shares_script_with(&self, other: &Policy) -> bool {
        self.is_in_script(other.shortcuts.first_consonant)
    }

    pub(crate) fn has(&self, class: Class) -> bool {
        self.members(class).next().is_some()
    }

    /// This policy with `reading` decided the other way. It is itself if that changes nothing.
    pub(crate) fn overturning(&self, reading: Reading) -> &Policy {
        self.alternatives.iter().find(|other| other.overturns(reading)).unwrap_or(self)
    }

    /// Never true of a policy that a user holds: only of those that test what a verdict rests on.
    pub(crate) fn overturns(&self, reading: Reading) -> bool {
        self.table.overturned == Some(reading)
    }
}

impl fmt::Debug for Policy {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Policy({})", self.tag())
    }
}
