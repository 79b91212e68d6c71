//! What a clause says, what that rests on, and labels that show it.
//!
//! ```
//! use bharat_idn::{Language, explain};
//!
//! let [clause] = &explain::explain("pa:2.2")?[..] else { panic!("one clause was named") };
//! assert_eq!(clause.code, "src/restriction/halant_partners.rs#halant_partners");
//! assert!(!Language::Punjabi.policy().is_valid(clause.rejected[0]));
//! # Ok::<(), explain::UnknownTopic>(())
//! ```

pub(crate) mod clauses;
mod entry;
mod explanation;
pub(crate) mod generated;
pub(crate) mod productions;
pub(crate) mod statement;
mod topics;

pub use explanation::{Explanation, Subject};

use std::collections::BTreeSet;

use crate::table::reading::Reading;
use crate::text::nearest::nearest;
use crate::text::prose;
use entry::Entry;

/// The clauses that `query` names or bears on, in the drafts' order.
///
/// It is a clause (`pa:2.2`), the start of several (`pa:2`, `pa`), the name of a rule or nonterminal
/// (`nukta-base`), or a contested reading (`sibling-limits`), in any letter case.
///
/// # Errors
///
/// It is none of those.
pub fn explain(query: &str) -> Result<Vec<Explanation>, UnknownTopic> {
    let name = query.trim().to_ascii_lowercase();
    let reading = name.parse::<Reading>().ok();
    let is_clause = clauses::all().any(|entry| entry.clause == name);
    let is_meant = |entry: &Entry| {
        let is_under = |rest: &str| rest.is_empty() || (!is_clause && rest.starts_with([':', '.']));
        entry.clause.strip_prefix(&name).is_some_and(is_under) || reading.is_some_and(|it| entry.readings.contains(&it))
    };
    let found = clauses::all().filter_map(|entry| {
        match entry.topics.iter().find(|topic| topic.name().eq_ignore_ascii_case(&name)) {
            Some(topic) => Some(Explanation::new(entry, &[topic])),
            None => is_meant(entry).then(|| Explanation::new(entry, entry.topics)),
        }
    });
    Some(found.collect::<Vec<_>>()).filter(|found| !found.is_empty()).ok_or_else(|| UnknownTopic(query.into()))
}

/// Every clause that has an explanation: those of the five drafts, then those of the RFCs.
pub fn all() -> impl Iterator<Item = Explanation> {
    clauses::all().map(|entry| Explanation::new(entry, entry.topics))
}

/// Text that names no clause, rule or reading. Its message gives the nearest ones.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("no clause, rule or reading is explained as {:?}; the nearest are {}", .0, prose::all(nearest(.0, names())))]
pub struct UnknownTopic(String);

fn names() -> BTreeSet<&'static str> {
    let of_entries =
        clauses::all().flat_map(|entry| entry.topics.iter().map(|topic| topic.name()).chain([entry.clause]));
    of_entries.chain(Reading::ALL.iter().map(|reading| reading.name())).collect()
}
