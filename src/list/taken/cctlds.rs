//! Where a name ends, if a ccTLD says so.

use std::cmp::Reverse;

use crate::list::text::is_international;
use crate::name::checker::Checker;
use crate::text::dns;

/// Endings of a file that is named after a domain.
const EXTENSIONS: [&str; 16] = [
    "zone", "db", "hosts", "conf", "signed", "jnl", "pem", "crt", "cer", "csr", "key", "txt", "log", "json", "csv",
    "html",
];

/// The known ccTLDs in both forms, the longest first.
#[derive(Clone, Debug)]
pub(super) struct Cctlds(Vec<String>);

/// A name that a longer word starts with.
pub(super) struct Inner<'t> {
    pub(super) name: &'t str,
    pub(super) rest: &'t str,
    /// The word is a whole name too, under another parent, as `X.भारत.com` is.
    pub(super) is_in_a_whole_name: bool,
}

impl Cctlds {
    pub(super) fn of(checker: &Checker<'_>) -> Self {
        let drafts = Checker::new();
        let labels = checker.policies().iter().chain(drafts.policies()).filter_map(|policy| policy.cctld());
        let mut forms: Vec<String> =
            labels.flat_map(|label| [Some(label.into()), dns::encode(label)]).flatten().collect();
        forms.sort_by_key(|form| (Reverse(form.len()), form.clone()));
        forms.dedup();
        Cctlds(forms)
    }

    pub(super) fn contains(&self, label: &str) -> bool {
        self.0.iter().any(|form| form.eq_ignore_ascii_case(label))
    }

    pub(super) fn end(&self, name: &str) -> bool {
        name.rsplit_once('.').is_some_and(|(_, last)| self.contains(last))
    }

    /// Whether a word has a parent that ends in a ccTLD or in ASCII, and so is no bare label.
    pub(super) fn is_whole(&self, word: &str) -> bool {
        self.end(word) || word.rsplit_once('.').is_some_and(|(_, last)| !is_international(last))
    }

    /// The name before a ccTLD that does not end the word: `X.भारत.zone`, `X.भारत-Y.भारत`, `X.ભારતમાં`.
    pub(super) fn inner<'t>(&self, word: &'t str) -> Option<Inner<'t>> {
        word.match_indices('.').find_map(|(dot, _)| {
            let after = &word[dot + 1..];
            let starts = |form: &&String| after.get(..form.len()).is_some_and(|start| start.eq_ignore_ascii_case(form));
            let (name, rest) = word.split_at(dot + 1 + self.0.iter().find(starts)?.len());
            let last = word.rsplit('.').next()?;
            let is_tld = last.bytes().all(|byte| byte.is_ascii_lowercase()) && !EXTENSIONS.contains(&last);
            let is_in_a_whole_name = rest.starts_with('.') && (is_tld || self.contains(last));
            let ends_here = !rest.is_empty() && (rest.starts_with(['.', '-']) || !rest.contains('.'));
            ends_here.then_some(Inner { name, rest, is_in_a_whole_name })
        })
    }
}
