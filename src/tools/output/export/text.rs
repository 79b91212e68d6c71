//! A policy for a terminal.

use crate::policy::Policy;
use crate::table::basis::Basis;
use crate::table::class::Class;
use crate::text::unicode::ranges;
use crate::text::unicode::{self, Shown};
use crate::text::{dns, prose};
use crate::tools::explain::clauses::{self, GenerationNote};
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
            policy.classes().flat_map(|class| policy.members(class)).filter(|c| !c.is_ascii()).count(),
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
    text.extend(policy.edition().map(|edition| format!("{edition}\n")));
    text.extend(policy.table.notices().into_iter().map(|warning| warning + "\n"));
    let mut section = |title: &str, lines: Vec<String>| {
        text += &format!("\n{title}\n");
        text.extend(lines.iter().map(|line| format!("  {line}\n")));
        if lines.is_empty() {
            text.push_str("  none\n");
        }
    };
    let remark = |section| clauses::remarks(&policy.cite(section)).into_iter().map(|claim| claim.to_string());
    let note = clauses::generation_note(policy);
    let classes = policy.classes().flat_map(|it| class(policy, it));
    section(&format!("Classes ({})", policy.cite("5")), classes.chain(remark("5")).collect());
    section("Productions", production_lines(policy));
    section("Rules", rule_lines(policy));
    let rows = policy.variant_rows().iter().map(|row| {
        let members = row.members().iter().map(|member| format!("{} ({})", Shown(member), unicode::hex(member)));
        prose::joined(members, "  ")
    });
    section(
        &format!("Variants ({})", policy.cite("6")),
        rows.chain(remark("6")).chain(note.iter().flat_map(GenerationNote::lines)).collect(),
    );
    let decision = statement::cctld(policy).map(|it| Claim::new(Basis::Decided, it).to_string());
    section(&format!("Proposed ccTLD ({})", policy.cite("8")), [cctld(policy)].into_iter().chain(decision).collect());
    let readings = policy.contested_readings().iter();
    let readings = readings.flat_map(|&reading| {
        let evidence = evidence::on_reading(reading).into_iter().map(|claim| format!("    {claim}"));
        [format!("{reading}: {}", reading.in_force(policy.other_readings()))].into_iter().chain(evidence)
    });
    section("Contested readings", readings.collect());
    text
}

fn class(policy: &Policy, class: Class) -> [String; 2] {
    let runs = ranges(policy.members(class), "..");
    let glyphs = policy.members(class).map(|member| Shown(&member.to_string()).to_string());
    [
        format!("{:<5} {}: {}", class.symbol(), policy.term(class), runs.join(" ")),
        format!("      {}", prose::joined(glyphs, " ")),
    ]
}

fn production_lines(policy: &Policy) -> Vec<String> {
    let mut lines = Vec::new();
    for production in productions::of(policy) {
        lines.push(format!("{} {production}", production.clause));
        lines.extend(production.printed.map(|printed| format!("    As printed: {printed}")));
        lines.extend(production.departures.iter().map(|&it| format!("    {}", Claim::new(production.basis, it))));
    }
    lines
}

fn rule_lines(policy: &Policy) -> Vec<String> {
    let mut lines = Vec::new();
    for statement in statement::of(policy) {
        let basis = policy.table.basis(statement.rule).unless_stated();
        lines.push(format!("{} {}{basis}: {}", statement.clause, statement.rule, statement.sentence));
        lines.extend(statement.addition.map(|it| format!("    {}", Claim::new(Basis::Decided, it))));
        lines.extend(clauses::example(policy, statement.rule).map(|pair| {
            let fault =
                clauses::spelt_out(policy, &pair.rejected).map(|it| format!(", which has {it}")).unwrap_or_default();
            format!("    accepts {} and rejects {}{fault}", pair.accepted, Shown(&pair.rejected))
        }));
    }
    lines
}

fn cctld(policy: &Policy) -> String {
    let both_forms = |cctld| Some(format!(".{cctld} ({})", dns::encode(cctld)?));
    policy.cctld().and_then(both_forms).unwrap_or_else(|| "none".into())
}
