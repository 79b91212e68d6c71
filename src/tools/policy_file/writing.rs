//! From a policy to a file that a linguist can edit.

use std::fmt::Display;

use super::form::VERSION;
use crate::policy::Policy;
use crate::table::class::Class;
use crate::table::language::Language;
use crate::table::numbered_rule::{NumberedRule, Restriction};
use crate::table::origin::Origin;
use crate::table::{Registry, Table};
use crate::text::prose;
use crate::text::unicode::{CodePoint, Shown};

/// A policy's whole table. Only the remarks that [`Table::departure`] adds are left out.
pub fn write(policy: &Policy) -> String {
    let table = &*policy.drafted;
    let draft = match &table.origin {
        Origin::Own => None,
        Origin::Draft(tag) => tag.parse::<Language>().ok(),
        Origin::Amended { tag, .. } => tag.parse().ok(),
    };
    let base = draft.map_or_else(|| Table::new("", ""), Language::table);
    let mut lines = vec![
        "# A policy for bharat-idn. It is the whole table: what you delete here, the policy does not have.".into(),
        "# Write a character as itself or as its code point. examples/manual/policies.md explains each key.".into(),
        format!("format = {VERSION}"),
        format!(
            "tag = {}  # starts each clause of your own; a changed table cannot keep a draft's",
            quoted(&table.tag)
        ),
        format!("name = {}", quoted(&table.name)),
    ];
    if let Some(draft) = draft {
        lines.push(format!("amends = {}  # what you leave as it is still cites this draft", quoted(draft.tag())));
        lines.push(format!("# You may list: {}", prose::joined(policy.contested_readings(), ", ")));
        lines.push(format!("other_readings = {}", list(policy.other_readings())));
    }
    if let Some(edition) = &table.edition
        && table.edition != base.edition
    {
        lines.push(format!("edition = {}", quoted(edition)));
    }
    if table.grammar_section != base.grammar_section {
        lines.push(format!("grammar_section = {}", quoted(&table.grammar_section)));
    }
    if let Some(cctld) = &table.cctld {
        lines.push(format!("cctld = {}", quoted(cctld)));
    }
    lines.push(format!("cluster_limit = {}  # the most consonants that halants join", table.cluster_limit));
    lines.push(format!("final_halant = {}  # whether a syllable may end in a halant", table.final_halant));

    lines.push("\n# Each row has spellings that look alike.\nvariants = [".into());
    for row in &table.variant_rows {
        let spelt = list(row.iter().map(|member| prose::joined(member.chars().map(CodePoint), " ")));
        lines.push(format!("    {spelt},  # {}", prose::joined(row.iter().map(|member| Shown(member)), " ")));
    }
    lines.push("]\n\n# The digits and the hyphen are in every policy.\n[classes]".into());
    lines.extend(table.classes.iter().map(|(&class, members)| format!("{class} = {}", block(members.iter().copied()))));
    if table.terms != base.terms {
        lines.push("\n[terms]".into());
        lines.extend(table.terms.iter().map(|(class, term)| format!("{class} = {}", quoted(term))));
    }
    lines.extend(table.rules.iter().map(rule));
    if let Some(Registry { name, contact, version, effective_date }) = &table.registry {
        let [name, contact, version] = [name, contact, version].map(quoted);
        lines.push(format!(
            "\n[registry]\nname = {name}\ncontact = {contact}\nversion = {version}\neffective_date = {effective_date}"
        ));
    }
    lines.join("\n") + "\n"
}

fn rule(NumberedRule { clause, restriction }: &NumberedRule) -> String {
    let letters = |letters: &[char]| format!("\nletters = {}", block(letters.iter().copied()));
    let sign = |key, sign: char| format!("\n{key} = {}  # {}", quoted(CodePoint(sign)), Shown(&sign.to_string()));
    let keys = match restriction {
        Restriction::NuktaBases(listed) | Restriction::HalantPartners(listed) => letters(listed),
        Restriction::IdenticalConsonants(limit) | Restriction::VariantLimit(limit) => format!("\nlimit = {limit}"),
        Restriction::SecondSign(signs) => format!("\nsigns = {}", list(signs)),
        Restriction::SignCombination(pairs) => {
            format!("\npairs = [{}]", prose::joined(pairs.iter().map(|pair: &[Class; 2]| list(pair)), ", "))
        }
        Restriction::Tippi { bindi, tippi, after } => sign("bindi", *bindi) + &sign("tippi", *tippi) + &letters(after),
        Restriction::OnlyIn { letters: listed, spellings } => {
            format!("{}\nspellings = {}", letters(listed), list(spellings))
        }
        _ => String::new(),
    };
    let remark =
        if restriction.restates_grammar() { "  # the grammar holds to this even if you delete it" } else { "" };
    format!("\n[[rule]]\nclause = {}\nname = {}{remark}{keys}", quoted(clause.section()), quoted(restriction.rule()))
}

/// A line for each run of code points, with its letters.
fn block(letters: impl Iterator<Item = char>) -> String {
    let letters = Vec::from_iter(letters);
    // A line has at most 20 letters. That is easy to edit, and is within the longest range that a file may have.
    let runs = letters.chunk_by(|&one, &next| u32::from(one) + 1 == u32::from(next)).flat_map(|run| run.chunks(20));
    let lines = runs.map(|run| {
        let range = match *run {
            [first, .., last] => format!("{}..{}", CodePoint(first), CodePoint(last)),
            _ => CodePoint(run[0]).to_string(),
        };
        let shown = prose::joined(run.iter().map(|letter| Shown(&letter.to_string()).to_string()), " ");
        format!("    {},  # {shown}\n", quoted(range))
    });
    format!("[\n{}]", String::from_iter(lines))
}

fn list(items: impl IntoIterator<Item = impl Display>) -> String {
    format!("[{}]", prose::joined(items.into_iter().map(quoted), ", "))
}

fn quoted(text: impl Display) -> String {
    toml::Value::from(text.to_string()).to_string()
}
