//! A policy for a terminal.

use crate::policy::Policy;
use crate::table::basis::Basis;

use crate::text::unicode::ranges;
use crate::text::unicode::{self, Shown};
use crate::text::{dns, prose};
use crate::tools::explain::clauses;
use crate::tools::explain::{Claim, evidence, productions, statement};

/// One line for each policy: its tag, name, size and ccTLD.
///
/// ```
/// use bharat_idn::{Checker, export};
///
/// assert_eq!(export::overview(Checker::new().policies()).lines().count(), 1 + 5);
/// ```
pub fn overview(policies: &[&Policy]) -> String {
    let mut text = String::from("tag  language  code points  cluster  variant rows  ccTLD\n");
    for policy in policies {
        text += &format!(
            "{:<4} {:<9} {:>11}  {:>7}  {:>12}  {}\n",
            policy.tag(),
            policy.name(),
            policy.table.repertoire().filter(|c| !c.is_ascii()).count(),
            policy.cluster_limit(),
            policy.variant_rows().len(),
            cctld(policy),
        );
    }
    text
}

/// The classes, productions, rules, variant rows, ccTLD and contested readings, each with its clause.
///
/// ```
/// let text = bharat_idn::export::text(bharat_idn::Language::Hindi.policy());
/// assert!(text.contains("hi:2.7 nukta-base"));
/// ```
pub fn text(policy: &Policy) -> String {
    let mut text = format!("{} ({})\n", policy.name(), policy.tag());
    if let Some(edition) = policy.edition() {
        text += &format!("{edition}\n");
    }
    for notice in policy.table.notices() {
        text += &format!("{notice}\n");
    }
    text += &section(&format!("Classes ({})", policy.cite("5")), &class_lines(policy));
    text += &section("Productions", &production_lines(policy));
    text += &section("Rules", &rule_lines(policy));
    text += &section(&format!("Variants ({})", policy.cite("6")), &variant_lines(policy));
    text += &section(&format!("Proposed ccTLD ({})", policy.cite("8")), &cctld_lines(policy));
    text += &section("Contested readings", &reading_lines(policy));
    text
}

fn section(title: &str, lines: &[String]) -> String {
    let body = if lines.is_empty() { "none".into() } else { lines.join("\n  ") };
    format!("\n{title}\n  {body}\n")
}

fn remarks(policy: &Policy, section: &'static str) -> Vec<String> {
    clauses::remarks(&policy.cite(section)).iter().map(Claim::to_string).collect()
}

fn variant_lines(policy: &Policy) -> Vec<String> {
    let mut lines = Vec::new();
    for row in policy.variant_rows() {
        let members = row.members().iter().map(|member| format!("{} ({})", Shown(member), unicode::hex(member)));
        lines.push(prose::joined(members, "  "));
    }
    lines.extend(remarks(policy, "6"));
    if let Some(note) = clauses::generation_note(policy) {
        lines.extend(note.lines());
    }
    lines
}

fn cctld_lines(policy: &Policy) -> Vec<String> {
    let mut lines = vec![cctld(policy)];
    if let Some(decision) = statement::cctld(policy) {
        lines.push(Claim::new(Basis::Decided, decision).to_string());
    }
    lines
}

fn reading_lines(policy: &Policy) -> Vec<String> {
    let mut lines = Vec::new();
    for &reading in policy.contested_readings() {
        lines.push(format!("{reading}: {}", reading.in_force(policy.other_readings())));
        for claim in evidence::on_reading(reading) {
            lines.push(format!("    {claim}"));
        }
    }
    lines
}

fn class_lines(policy: &Policy) -> Vec<String> {
    let mut lines = Vec::new();
    for class in policy.classes() {
        let runs = ranges(policy.members(class), "..");
        let glyphs = policy.members(class).map(|member| Shown(&member.to_string()).to_string());
        lines.push(format!("{:<5} {}: {}", class.symbol(), policy.term(class), runs.join(" ")));
        lines.push(format!("      {}", prose::joined(glyphs, " ")));
    }
    lines.extend(remarks(policy, "5"));
    lines
}

fn production_lines(policy: &Policy) -> Vec<String> {
    let mut lines = Vec::new();
    for production in productions::of(policy) {
        lines.push(format!("{} {production}", production.clause));
        if let Some(printed) = production.printed {
            lines.push(format!("    As printed: {printed}"));
        }
        lines.extend(production.departures.iter().map(|&it| format!("    {}", Claim::new(production.basis, it))));
    }
    lines
}

fn rule_lines(policy: &Policy) -> Vec<String> {
    let mut lines = Vec::new();
    for statement in statement::of(policy) {
        let basis = policy.table.basis(statement.rule).unless_stated();
        lines.push(format!("{} {}{basis}: {}", statement.clause, statement.rule, statement.sentence));
        if let Some(addition) = statement.addition {
            lines.push(format!("    {}", Claim::new(Basis::Decided, addition)));
        }
        if let Some(pair) = clauses::example(policy, statement.rule) {
            let fault =
                clauses::spelt_out(policy, &pair.rejected).map(|it| format!(", which has {it}")).unwrap_or_default();
            lines.push(format!("    accepts {} and rejects {}{fault}", pair.accepted, Shown(&pair.rejected)));
        }
    }
    lines
}

fn cctld(policy: &Policy) -> String {
    let both_forms = |cctld| Some(format!(".{cctld} ({})", dns::encode(cctld)?));
    policy.cctld().and_then(both_forms).unwrap_or_else(|| "none".into())
}
