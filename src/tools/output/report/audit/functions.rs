//! The appendix: each function that decides a clause, once.

use super::document::Document;
use crate::policy::Policy;
use crate::table::class::Class;
use crate::table::clause::Clause;
use crate::text::prose;
use crate::tools::audit::source;
use crate::tools::output::page::readings::example_of;

pub(super) struct Function<'a> {
    /// Such as `src/grammar/productions.rs#tail`.
    pub(super) path: &'static str,
    pub(super) text: String,
    pub(super) clauses: Vec<&'a Clause>,
    /// Sentences on the branches that match nothing in this language.
    pub(super) idle: Vec<String>,
}

/// Such as `tail`.
pub(super) fn short_name(path: &str) -> &str {
    path.rsplit('#').next().unwrap_or(path)
}

pub(super) fn of<'a>(document: &Document<'a>) -> Vec<Function<'a>> {
    let mut functions = Vec::<Function<'a>>::new();
    for entry in document.entries() {
        for &path in &entry.decided_by {
            if let Some(function) = functions.iter_mut().find(|function| function.path == path) {
                function.clauses.push(&entry.clause);
            } else if let Some(text) = source::of(path) {
                functions.push(Function {
                    path,
                    idle: idle(document.policy, &text),
                    text,
                    clauses: vec![&entry.clause],
                });
            }
        }
    }
    functions
}

/// One function serves every language. A branch is idle if the table lacks its class, or has its setting off.
fn idle(policy: &Policy, function: &str) -> Vec<String> {
    let code = function.lines().map(|line| line.split("//").next().unwrap_or_default());
    let words = Vec::from_iter(code.flat_map(|line| line.split(|c: char| !c.is_alphanumeric() && !"_.".contains(c))));
    let mut sentences = Vec::new();
    // In the productions, a class is a combinator with the class's letter as its name.
    let lacking = Class::ALL.iter().filter(|&&class| !policy.has(class) && words.contains(&class.symbol()));
    let lacking = Vec::from_iter(lacking.map(|class| format!("{} ({})", class.symbol(), class.name())));
    if !lacking.is_empty() {
        let (language, classes) = (policy.name(), prose::either(lacking));
        sentences.push(format!("{language} has no {classes}, so a branch that needs one matches nothing."));
    }
    let table = &policy.table;
    let settings = [
        ("table.final_halant", table.final_halant),
        ("table.addak_takes_cluster", table.addak_takes_cluster),
        ("table.addak_needs_syllable", table.addak_needs_syllable),
        ("table.halant_ends_label", table.halant_ends_label),
        ("table.tippi_only_where_listed", table.tippi_only_where_listed),
        ("table.variants_must_be_valid", table.variants_must_be_valid),
    ];
    for (setting, is_on) in settings {
        if words.contains(&setting) {
            sentences.push(format!("In {}, {setting} is always {is_on}.", policy.name()));
        }
    }
    for &reading in policy.contested_readings() {
        if function.contains(&format!("Reading::{reading:?}")) && example_of(policy, reading).is_none() {
            sentences.push(format!("The switch {reading} changes no verdict unless another switch is set too."));
        }
    }
    sentences
}
