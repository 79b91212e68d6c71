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

mod account;
mod claim;
pub(crate) mod clauses;
pub(crate) mod evidence;
mod explanation;
mod own;
pub(crate) mod productions;
pub(crate) mod statement;
mod topics;

pub use claim::Claim;
#[cfg(feature = "audit")]
pub(crate) use claim::Effect;
pub use clauses::ExamplePair;
pub use explanation::{Explanation, Subject};

use std::collections::BTreeSet;
use std::fmt::Display;

use crate::policy::Policy;
use crate::table::basis::Basis;
use crate::table::clause::Clause;
use crate::table::reading::Reading;
use crate::text::nearest::nearest;
use crate::text::prose;
use account::Account;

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
    as_read(query, &[])
}

/// The same as [`explain`], but with each of the readings in `taken` decided the other way.
fn as_read(query: &str, taken: &[Reading]) -> Result<Vec<Explanation>, UnknownTopic> {
    let name = query.trim().to_ascii_lowercase();
    let name = clause_holding(&name).map_or(name, String::from);
    let reading = name.parse::<Reading>().ok();
    let is_clause = clauses::all().any(|account| account.clause == name);
    let is_meant = |account: &Account| {
        names_the_clause(&name, is_clause, &account.cited()) || reading.is_some_and(|it| account.readings.contains(&it))
    };
    let mut found = Vec::new();
    for account in clauses::all() {
        if let Some(topic) = account.topics.iter().find(|topic| topic.name().eq_ignore_ascii_case(&name)) {
            found.push(Explanation::new(account, &[topic], taken));
        } else if is_meant(account) {
            found.push(Explanation::new(account, account.topics, taken));
        }
    }
    if found.is_empty() { Err(UnknownTopic::new(query, names())) } else { Ok(found) }
}

/// The same among the clauses that one policy can cite. Use it for an amended table, or for a table of your own.
///
/// ```
/// use bharat_idn::{Basis, Language, Policy, Restriction, explain};
///
/// let ours = Policy::new(Language::Hindi.table().rule("2.9", Restriction::IdenticalConsonants(2)))?;
/// let rejection = ours.parse("क्क्क").unwrap_err();
/// let found = explain::under(&ours, &rejection.violations()[0].clause().to_string())?;
/// assert_eq!(found[0].summary, "Halants can join at most 2 identical consonants in a row.");
/// assert_eq!(found[0].basis, Basis::Table);
/// assert_eq!(explain::under(&ours, "nukta-base")?[0].clause.to_string(), "hi:2.7");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// The query names none of those clauses.
pub fn under(policy: &Policy, query: &str) -> Result<Vec<Explanation>, UnknownTopic> {
    let name = query.trim().to_ascii_lowercase();
    let lines = own::lines(policy);

    // First come the clauses of the drafts and the RFCs that this policy still cites.
    let is_of_the_table = lines.iter().any(|line| line.name() == name);
    let is_cited = |clause: &Clause| {
        (clause.source().starts_with("rfc") && !is_of_the_table)
            || lines.iter().any(|line| line.clause == *clause)
            || (policy.is_draft() && clause.source() == policy.tag())
    };
    let mut found = as_read(query, policy.other_readings()).unwrap_or_default();
    found.retain(|explanation| is_cited(&explanation.clause));

    // Then come the table's own clauses.
    let is_clause = lines.iter().any(|line| line.clause.to_string().eq_ignore_ascii_case(&name));
    let mut meant = Vec::from_iter(lines.iter().filter(|line| policy.table.basis_of(&line.clause) == Basis::Table));
    meant.retain(|line| line.name().eq_ignore_ascii_case(&name) || names_the_clause(&name, is_clause, &line.clause));
    meant.sort_by_key(|line| line.clause.section());
    found.extend(meant.chunk_by(|one, next| one.clause == next.clause).map(|lines| own::explanation(policy, lines)));
    if found.is_empty() {
        let known = BTreeSet::from_iter(lines.iter().flat_map(|line| [line.clause.to_string(), line.name().into()]));
        return Err(UnknownTopic::new(query, known));
    }
    Ok(found)
}

/// Every clause of a policy's own draft or table, in their order.
#[cfg(feature = "audit")]
pub(crate) fn every_clause(policy: &Policy) -> Vec<Explanation> {
    if policy.is_draft() {
        return under(policy, policy.tag()).unwrap_or_default();
    }
    let mut clauses = Vec::from_iter(own::lines(policy).into_iter().map(|line| line.clause));
    clauses.sort_by_key(|clause| {
        (Vec::from_iter(clause.section().split('.').map(|it| it.parse::<u32>().ok())), clause.to_string())
    });
    clauses.dedup();
    clauses.iter().flat_map(|clause| under(policy, &clause.to_string()).unwrap_or_default()).collect()
}

/// Whether `name` is the clause (`pa:2.2`), its section (`§2.2`) or its start (`pa:2`). If the name `is_whole`, it is itself
/// some clause, and is not taken for the start of others.
fn names_the_clause(name: &str, is_whole: bool, clause: &Clause) -> bool {
    let is_under = |rest: &str| rest.is_empty() || (!is_whole && rest.starts_with([':', '.']));
    clause.to_string().to_ascii_lowercase().strip_prefix(name).is_some_and(is_under)
        || (name.strip_prefix('§') == Some(clause.section()) && !clause.source().starts_with("rfc"))
}

/// The account for a reference to a part of a clause: an item such as `pa:1.6(3.1)`, or a subsection of an RFC.
fn clause_holding(reference: &str) -> Option<&'static str> {
    let Some((clause, item)) = reference.strip_suffix(')').and_then(|start| start.split_once('(')) else {
        let subsection = |own: &Account| reference.strip_prefix(own.clause)?.strip_prefix('.');
        let holds = |own: &&Account| own.policy().is_none() && subsection(own).is_some_and(|it| own.has_item(it));
        return clauses::all().find(holds).map(|account| account.clause);
    };
    // hi:1.4(3.a) has an account of its own, hi:1.4.3a.
    let own = [format!("{clause}.{item}"), format!("{clause}.{}", item.replace(".a", "a"))];
    let found = clauses::all().find(|account| own.iter().any(|it| it == account.clause));
    found.or_else(|| clauses::all().find(|it| it.clause == clause && it.has_item(item))).map(|account| account.clause)
}

/// Every clause that has an explanation: those of the five drafts, then those of the RFCs.
pub fn all() -> impl Iterator<Item = Explanation> {
    clauses::all().map(|account| Explanation::new(account, account.topics, &[]))
}

/// Text that names no clause, rule or reading. Its message gives the nearest ones.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{query:?} is not a clause, a rule or a reading; the nearest are {}", prose::all(nearest))]
pub struct UnknownTopic {
    query: String,
    nearest: Vec<String>,
}

impl UnknownTopic {
    fn new(query: &str, known: BTreeSet<impl Display>) -> Self {
        UnknownTopic { query: query.into(), nearest: nearest(query, known) }
    }
}

fn names() -> BTreeSet<&'static str> {
    let of_accounts =
        clauses::all().flat_map(|account| account.topics.iter().map(|topic| topic.name()).chain([account.clause]));
    of_accounts.chain(Reading::ALL.iter().map(|reading| reading.name())).collect()
}
