//! What the passes ask of a table.

use unicode_normalization::UnicodeNormalization;

use super::basis::Basis;
use super::class::Class;
use super::clause::Clause;
use super::nonterminal::Nonterminal;
use super::numbered_rule::{NumberedRule, Restriction};
use super::origin::{Origin, Section};
use super::rule::Rule;
use super::variant_row::VariantRow;
use super::{Table, Text, reading};
use crate::text::unicode;

/// All that the productions ask of a table, besides its classes.
#[derive(PartialEq, Eq)]
pub(crate) struct Grammar {
    cluster_limit: usize,
    final_halant: bool,
    addak_takes_cluster: bool,
}

impl Table {
    pub(crate) fn grammar(&self) -> Grammar {
        let Table { cluster_limit, final_halant, addak_takes_cluster, .. } = *self;
        Grammar { cluster_limit, final_halant, addak_takes_cluster }
    }

    pub(crate) fn class_of(&self, character: char) -> Option<Class> {
        self.lookup.characters.get(character as usize)?.class
    }

    /// The variant rows that have a member which starts with the character.
    pub(crate) fn rows_starting_with(&self, character: char) -> impl Iterator<Item = &VariantRow> {
        let places = self.lookup.characters.get(character as usize).map_or(&[][..], |it| &it.rows);
        places.iter().map(|&place| &self.lookup.variant_rows[place])
    }

    pub(crate) fn is_of(&self, character: char, classes: &[Class]) -> bool {
        self.class_of(character).is_some_and(|class| classes.contains(&class))
    }

    pub(crate) fn members(&self, class: Class) -> impl Iterator<Item = char> + '_ {
        self.classes.get(&class).into_iter().flatten().copied()
    }

    pub(crate) fn has(&self, class: Class) -> bool {
        self.members(class).next().is_some()
    }

    pub(crate) fn classes(&self) -> impl Iterator<Item = Class> + '_ {
        Class::ALL.iter().copied().filter(|&class| self.has(class))
    }

    /// Every character that it lists, class by class.
    pub(crate) fn repertoire(&self) -> impl Iterator<Item = char> + '_ {
        self.classes().flat_map(|class| self.members(class))
    }

    pub(crate) fn term_for(&self, class: Class) -> &str {
        self.terms.get(&class).map_or(class.name(), |term| term)
    }

    pub(crate) fn is_in_script(&self, character: char) -> bool {
        unicode::same_script(self.lookup.first_consonant, character)
    }

    /// Whether the rules let this consonant take a nukta.
    pub(crate) fn takes_a_nukta(&self, consonant: char) -> bool {
        match self.restriction(Rule::NuktaBase) {
            Some(Restriction::NuktaBases(bases)) => bases.contains(&consonant),
            _ => true,
        }
    }

    /// The consonant that NFC joins with a nukta into `letter`, if the table lets that consonant take a nukta.
    pub(crate) fn nukta_base_of(&self, letter: char) -> Option<char> {
        let [base, nukta] = Vec::from_iter(letter.nfd())[..] else { return None };
        let has_both = self.is_of(base, &[Class::Consonant]) && self.is_of(nukta, &[Class::Nukta]);
        (has_both && self.takes_a_nukta(base)).then_some(base)
    }

    pub(crate) fn restriction(&self, rule: Rule) -> Option<&Restriction> {
        self.numbered(rule).map(|numbered| &numbered.restriction)
    }

    pub(crate) fn clause(&self, rule: Rule) -> Option<Clause> {
        match rule {
            Rule::ClusterLimit => Some(self.cite("1.4")),
            Rule::Syntax => Some(self.grammar_clause()),
            Rule::Repertoire => Some(self.cite("5")),
            Rule::Cctld => Some(self.cite("8")),
            _ => self.numbered(rule).map(|numbered| numbered.clause.clone()),
        }
    }

    /// Whose rule it is. Rejections, explanations and exports all ask here.
    pub(crate) fn basis(&self, rule: Rule) -> Basis {
        let clause = self.clause(rule).unwrap_or_else(|| self.grammar_clause());
        match self.basis_of(&clause) {
            _ if rule == Rule::Cctld => Basis::Decided,
            Basis::Stated if rule == Rule::ClusterLimit && self.cluster_limit_is_ours => Basis::Decided,
            // A rule that is filed under the ABNF has no sentence in the draft, as hi:1.5 has none on two hyphens.
            Basis::Stated if self.numbered(rule).is_some() && clause.section() == self.grammar_section => {
                Basis::Derived
            }
            basis => basis,
        }
    }

    /// Whose word a clause of this table is. To borrow a sibling draft's rule is our decision.
    pub(crate) fn basis_of(&self, clause: &Clause) -> Basis {
        match &self.origin {
            Origin::Draft(tag) if clause.source() == tag => Basis::Stated,
            Origin::Amended { tag, .. } if clause.source() == *tag => Basis::Stated,
            _ if clause.source() == self.tag => Basis::Table,
            _ => Basis::Decided,
        }
    }

    pub(crate) fn cite(&self, section: &'static str) -> Clause {
        Clause::new(self.source_of(Section::in_section(section)), section)
    }

    pub(crate) fn grammar_clause(&self) -> Clause {
        Clause::new(self.source_of(Section::Grammar), self.grammar_section.clone())
    }

    fn source_of(&self, section: Section) -> Text {
        match &self.origin {
            Origin::Amended { tag, kept, .. } if kept.contains(&section) => (*tag).into(),
            _ => self.tag.clone(),
        }
    }

    /// What every export says under its title: that the table is not a draft, and which other readings it takes.
    pub(crate) fn notices(&self) -> Vec<String> {
        let own = &self.tag;
        let origin = match self.origin {
            Origin::Draft(_) => None,
            Origin::Own => Some("This is a user's own table, and none of the five drafts in bharat-idn".into()),
            Origin::Amended { name, .. } => Some(format!(
                "This is a user's amended table, and not the government's {name} draft. The clauses that start with \
                 {own} are the user's own"
            )),
        };
        origin.into_iter().chain(reading::taken(&self.other_readings).map(|taken| format!("With {taken}"))).collect()
    }

    /// The clause that holds a nonterminal's production.
    pub(crate) fn clause_of(&self, nonterminal: Nonterminal) -> Clause {
        match nonterminal {
            Nonterminal::VowelSequence => self.cite("1.3"),
            Nonterminal::ConsonantSequence => self.cite("1.4"),
            Nonterminal::Sequence => self.cite("1.5"),
            Nonterminal::IdnLabel => self.grammar_clause(),
        }
    }

    fn numbered(&self, rule: Rule) -> Option<&NumberedRule> {
        self.rules.iter().find(|numbered| numbered.restriction.rule() == rule)
    }
}
