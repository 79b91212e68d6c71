//! Each rule of a table as a sentence.

use std::fmt;

use crate::policy::Policy;
use crate::table::basis::Basis;
use crate::table::class::Class::{self, *};
use crate::table::clause::Clause;
use crate::table::numbered_rule::Restriction;
use crate::table::rule::Rule;
use crate::text::prose;
use crate::text::unicode::Shown;
use crate::violation::ground::Ground;

pub(crate) struct Statement {
    pub(crate) clause: Clause,
    pub(crate) rule: Rule,
    /// What the draft says.
    pub(crate) sentence: String,
    /// What the other side of a reading adds to that.
    pub(crate) addition: Option<&'static str>,
}

/// Both sentences, for a comment that cannot mark each with its basis.
impl fmt::Display for Statement {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.sentence)?;
        if let Some(addition) = self.addition {
            write!(f, " {addition}")?;
        }
        Ok(())
    }
}

/// The cluster limit, then the numbered rules.
pub(crate) fn of(policy: &Policy) -> Vec<Statement> {
    let statement = |clause, rule, sentence: String| Statement {
        clause,
        rule,
        sentence: policy.table.in_its_own_words(&sentence),
        addition: addition(policy, rule),
    };
    let numbered = policy.rules().iter().map(|numbered| {
        statement(numbered.clause.clone(), numbered.restriction.rule(), sentence(policy, &numbered.restriction))
    });
    [statement(policy.cite("1.4"), Rule::ClusterLimit, cluster_limit(policy))].into_iter().chain(numbered).collect()
}

/// What we make of §8, which only proposes a name.
pub(crate) fn cctld(policy: &Policy) -> Option<&'static str> {
    policy
        .table
        .keeps_to_cctld
        .then_some("We reject a name of this language under a top-level domain that only other languages propose.")
}

fn cluster_limit(policy: &Policy) -> String {
    format!("A cluster can have at most {}.", prose::count(policy.cluster_limit(), "consonant"))
}

fn addition(policy: &Policy, rule: Rule) -> Option<&'static str> {
    let table = &policy.table;
    let held = |ground: Ground| ground.holds_in(table).then(|| ground.sentence());
    match rule {
        Rule::AfterFinalHalant => held(Ground::HalantAtEnd),
        Rule::Tippi => held(Ground::TippiElsewhere),
        Rule::VariantLimit if table.variants_must_be_valid => Some("On the other reading, only valid variants count."),
        _ => None,
    }
}

fn sentence(policy: &Policy, restriction: &Restriction) -> String {
    let present = |classes: &[Class]| -> Vec<&str> {
        let terms = |&class: &Class| if class == Dash { "hyphen" } else { policy.term(class) }.split(" or ");
        classes.iter().filter(|&&class| policy.has(class)).flat_map(terms).collect()
    };
    let either = |classes: &[&[Class]]| prose::either(present(&classes.concat()));
    let glyphs = |characters: &[char]| characters.iter().map(|c| Shown(&c.to_string()).to_string()).collect::<Vec<_>>();
    // Where a draft has a sentence for the rule, it speaks of the whole name.
    let whole = if policy.table.basis(restriction.rule()) == Basis::Stated { "domain name" } else { "label" };
    match restriction {
        Restriction::LeadingMark => {
            format!("A {whole} cannot start with a {}.", either(&[&[Halant, Matra], &Class::SIGNS]))
        }
        Restriction::MisplacedHalant => {
            format!("A halant cannot follow a {}.", either(&[&[Vowel, Matra], &Class::SIGNS, &[Digit, Dash]]))
        }
        Restriction::SecondSign(classes) => format!("A syllable can have only one {}.", either(&[classes])),
        Restriction::SecondMatra => "A syllable can have only one matra.".into(),
        Restriction::MatraAfterVowel => "A matra cannot follow a vowel letter.".into(),
        Restriction::SignCombination(pairs) => {
            let pairs = pairs.iter().map(|pair| present(pair).join(" with "));
            format!("A syllable cannot have {}, in either order.", prose::either(pairs))
        }
        Restriction::DoubleHyphen => format!("A {whole} cannot have two hyphens in a row."),
        Restriction::ModifierAfterHalant => format!("The {} cannot follow a halant.", policy.term(Modifier)),
        Restriction::ModifierOpensSyllable => format!("The {} cannot start a syllable.", policy.term(Modifier)),
        Restriction::AfterAddak => {
            format!("A {} cannot follow an addak.", either(&[&[Halant], &Class::SIGNS, &[Digit, Dash]]))
        }
        Restriction::NuktaBases(bases) => format!("A nukta can follow only {}.", prose::either(glyphs(bases))),
        Restriction::AfterFinalHalant => {
            format!("Only a {} can follow a syllable that ends in a halant.", either(&[&[Dash, Digit, Avagraha]]))
        }
        Restriction::IdenticalConsonants(limit) => {
            format!("Halants can join at most {} in a row.", prose::count(*limit, "identical consonant"))
        }
        Restriction::VariantLimit(limit) => {
            format!("At most {} (syllables) of a label can have variants.", prose::count(*limit, "akshara"))
        }
        Restriction::Tippi { after, .. } => format!(
            "A tippi must be written in place of a bindi after a consonant, after a nukta, and after {}.",
            prose::either(glyphs(after))
        ),
        Restriction::HalantPartners(partners) => {
            format!("A halant must be followed by {}.", prose::either(glyphs(partners)))
        }
        Restriction::OnlyIn { letters, spellings } => format!(
            "{} can stand only as a part of {}.",
            prose::all(glyphs(letters)),
            prose::either(spellings.iter().map(|spelling| Shown(spelling)))
        ),
        Restriction::AddakPosition => "A word cannot start or end with an addak.".into(),
    }
}
