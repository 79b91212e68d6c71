//! What a clause says, whose claim each sentence is, and labels that show it working.
//!
//! ```
//! use bharat_idn::{Language, explain};
//!
//! let [clause] = &explain::explain("pa:2.2")?[..] else { panic!("one clause was named") };
//! assert_eq!(clause.decided_by[0], "src/restriction/halant_partners.rs#halant_partners");
//! assert!(!Language::Punjabi.policy().is_valid(clause.rejected[0]));
//! # Ok::<(), explain::UnknownTopic>(())
//! ```

mod claim;
pub(crate) mod clauses;
mod entry;
pub(crate) mod evidence;
mod explanation;
pub(crate) mod productions;
pub(crate) mod statement;
mod topics;

pub use claim::Claim;
pub use explanation::{Explanation, Subject};

use std::collections::BTreeSet;

use crate::table::reading::Reading;
use crate::text::nearest::nearest;
use crate::text::prose;
use entry::Entry;

/// The clauses that `query` names or bears on, in the drafts' order. Letter case does not matter.
///
/// | The query is | Example |
/// |---|---|
/// | A clause | `pa:2.2` |
/// | An item of a clause | `pa:1.4(1)` |
/// | The start of several clauses | `pa:2`, `pa` |
/// | A section of every draft | `§5` |
/// | The name of a rule or a nonterminal | `nukta-base` |
/// | A contested reading | `sibling-limits` |
///
/// # Errors
///
/// The query is none of those.
pub fn explain(query: &str) -> Result<Vec<Explanation>, UnknownTopic> {
    let name = query.trim().to_ascii_lowercase();
    let name = clause_holding(&name).map_or(name, String::from);
    let reading = name.parse::<Reading>().ok();
    let is_clause = clauses::all().any(|entry| entry.clause == name);
    let is_meant = |entry: &Entry| {
        let is_under = |rest: &str| rest.is_empty() || (!is_clause && rest.starts_with([':', '.']));
        let is_the_section = |section| entry.policy().is_some() && entry.cited().section() == section;
        entry.clause.strip_prefix(&name).is_some_and(is_under)
            || name.strip_prefix('§').is_some_and(is_the_section)
            || reading.is_some_and(|it| entry.readings.contains(&it))
    };
    let found = clauses::all().filter_map(|entry| {
        match entry.topics.iter().find(|topic| topic.name().eq_ignore_ascii_case(&name)) {
            Some(topic) => Some(Explanation::new(entry, &[topic])),
            None => is_meant(entry).then(|| Explanation::new(entry, entry.topics)),
        }
    });
    Some(found.collect::<Vec<_>>()).filter(|found| !found.is_empty()).ok_or_else(|| UnknownTopic(query.into()))
}

/// The entry for a reference to a part of a clause: an item such as `pa:1.6(3.1)`, or a subsection of an RFC.
fn clause_holding(reference: &str) -> Option<&'static str> {
    let entries = || clauses::all().map(|entry| entry.clause);
    let Some((clause, item)) = reference.strip_suffix(')').and_then(|start| start.split_once('(')) else {
        let holds = |own: &&str| reference.strip_prefix(own).is_some_and(|rest| rest.starts_with('.'));
        return entries().filter(|own| own.starts_with("rfc")).find(holds);
    };
    // hi:1.4(3.a) has the entry hi:1.4.3a.
    let without_dots = |text: &str| text.replace('.', "");
    let is_the_item = |own: &&str| own.strip_prefix(clause).is_some_and(|it| without_dots(it) == without_dots(item));
    entries().find(is_the_item).or_else(|| entries().find(|own| *own == clause))
}

/// Every clause that has an explanation: those of the five drafts, then those of the RFCs.
pub fn all() -> impl Iterator<Item = Explanation> {
    clauses::all().map(|entry| Explanation::new(entry, entry.topics))
}

/// Text that names no clause, rule or reading. Its message gives the nearest ones.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{:?} is not a clause, a rule or a reading; the nearest are {}", .0, prose::all(nearest(.0, names())))]
pub struct UnknownTopic(String);

fn names() -> BTreeSet<&'static str> {
    let of_entries =
        clauses::all().flat_map(|entry| entry.topics.iter().map(|topic| topic.name()).chain([entry.clause]));
    of_entries.chain(Reading::ALL.iter().map(|reading| reading.name())).collect()
}
