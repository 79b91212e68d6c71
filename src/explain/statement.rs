//! Each rule of a table as a sentence.

use crate::policy::Policy;
use crate::table::class::Class::{self, *};
use crate::table::clause::Clause;
use crate::table::numbered_rule::Restriction;
use crate::table::rule::Rule;
use crate::text::prose;
use crate::text::unicode::Shown;

pub(crate) struct Statement {
    pub(crate) clause: Clause,
    pub(crate) rule: Rule,
    pub(crate) sentence: String,
}

/// The cluster limit, then the numbered rules.
pub(crate) fn of(policy: &Policy) -> Vec<Statement> {
    let statement = |clause, rule, sentence| Statement { clause, rule, sentence };
    let numbered = policy.rules().iter().map(|numbered| {
        statement(numbered.clause.clone(), numbered.restriction.rule(), sentence(policy, &numbered.restriction))
    });
    [statement(policy.cite("1.4"), Rule::ClusterLimit, cluster_limit(policy))].into_iter().chain(numbered).collect()
}

/// What we make of §8, which only proposes a name.
pub(crate) fn cctld(policy: &Policy) -> Option<&'static str> {
    policy.table.keeps_to_cctld.then_some("We reject a name under another language's ccTLD.")
}

fn cluster_limit(policy: &Policy) -> String {
    format!("A cluster has at most {}.", prose::count(policy.cluster_limit(), "consonant"))
}

fn sentence(policy: &Policy, restriction: &Restriction) -> String {
    let present = |classes: &[Class]| -> Vec<&str> {
        let terms = |&class: &Class| if class == Dash { "hyphen" } else { policy.term(class) }.split(" or ");
        classes.iter().filter(|&&class| policy.has(class)).flat_map(terms).collect()
    };
    let either = |classes: &[&[Class]]| prose::either(present(&classes.concat()));
    let glyphs = |characters: &[char]| characters.iter().map(|c| Shown(&c.to_string()).to_string()).collect::<Vec<_>>();
    match restriction {
        Restriction::LeadingMark => format!("No label starts with a {}.", either(&[&[Halant, Matra], &Class::SIGNS])),
        Restriction::MisplacedHalant => {
            format!("No halant follows a {}.", either(&[&[Vowel, Matra], &Class::SIGNS, &[Digit, Dash]]))
        }
        Restriction::SecondSign(classes) => format!("A sequence has at most one {}.", either(&[classes])),
        Restriction::SecondMatra => "A sequence has at most one matra.".into(),
        Restriction::MatraAfterVowel => "No matra follows a vowel letter.".into(),
        Restriction::SignCombination(pairs) => {
            let pairs = pairs.iter().map(|pair| present(pair).join(" with "));
            format!("In neither order may these stand together: {}.", prose::all(pairs))
        }
        Restriction::DoubleHyphen => "No two hyphens stand in a row.".into(),
        Restriction::ModifierAfterHalant => format!("The {} does not follow a halant.", policy.term(Modifier)),
        Restriction::ModifierOpensSyllable => format!("The {} opens no syllable.", policy.term(Modifier)),
        Restriction::AfterAddak => {
            format!("No {} follows an addak.", either(&[&[Halant], &Class::SIGNS, &[Digit, Dash]]))
        }
        Restriction::NuktaBases(bases) => format!("A nukta follows only {}.", prose::either(glyphs(bases))),
        Restriction::AfterFinalHalant => {
            let at_the_end = if policy.table.halant_ends_label { "" } else { " It does not end a label." };
            format!("A final halant is followed only by a {}.{at_the_end}", either(&[&[Dash, Digit, Avagraha]]))
        }
        Restriction::IdenticalConsonants(limit) => {
            format!("Halants join at most {} in a row.", prose::count(*limit, "identical consonant"))
        }
        Restriction::VariantLimit(limit) => {
            let valid = if policy.table.variants_must_be_valid { "valid " } else { "" };
            format!("A label has at most {} with {valid}variants.", prose::count(*limit, "akshara"))
        }
        Restriction::Tippi { after, .. } => {
            let only = if policy.table.tippi_only_where_listed { ", and nowhere else" } else { "" };
            format!(
                "The tippi stands for the bindi after a consonant, a nukta, {}{only}.",
                prose::either(glyphs(after))
            )
        }
        Restriction::HalantPartners(partners) => {
            format!("A halant is followed only by {}.", prose::either(glyphs(partners)))
        }
        Restriction::AddakPosition => "An addak neither starts nor ends a word.".into(),
    }
}
