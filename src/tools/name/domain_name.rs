//! A valid whole name that outlives its input and its checker.

use std::borrow::Borrow;
use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::str::FromStr;

use super::checker::Checker;
use super::fault::NameFault;
use super::verdict::Verdict;
use crate::table::language::Language;
use crate::text::span::Span;
use crate::violation::Rejection;

/// A valid whole name, such as `पता.भारत`, with its own text.
///
/// It is kept in one spelling: as U-labels, with ASCII labels in lower case, and without a trailing dot. It prints as
/// that text, and two names are equal if their texts are.
///
/// ```
/// use bharat_idn::{DomainName, Language};
///
/// let name: DomainName = "WWW.सरकार.xn--h2brj9c.".parse()?;
/// assert_eq!(name, "www.सरकार.भारत");
/// assert_eq!(name.ascii(), "www.xn--11b7cb3a6a.xn--h2brj9c");
/// assert_eq!(name.languages(), [Language::Hindi, Language::Maithili]);
/// # Ok::<(), bharat_idn::Rejection>(())
/// ```
///
/// `parse` judges with [`Checker::new`]. For another checker, call [`Verdict::into_result`].
///
/// With `serde` a name is a string, and is judged again by `Checker::new` when it is read. If only your own checker
/// admits a name, read it as a `String` and give that to your checker.
#[derive(Clone, Debug)]
pub struct DomainName {
    text: Box<str>,
    ascii: Box<str>,
    languages: Box<[Language]>,
    language_tags: Box<[String]>,
    keys: Box<[String]>,
    keys_are_exact: bool,
}

pub(super) fn into_result(verdict: &Verdict<'_>) -> Result<DomainName, Rejection> {
    let Some(ascii) = verdict.ascii() else {
        return Err(Rejection::new(verdict.text(), verdict.violations().to_vec()));
    };
    let text = verdict.name().canonical();
    if !text.contains('.') {
        return Err(Rejection::new(verdict.text(), vec![NameFault::NotWhole.at(Span::whole(verdict.text()))]));
    }
    Ok(DomainName {
        text: text.into(),
        ascii: ascii.trim_end_matches('.').to_ascii_lowercase().into(),
        languages: verdict.languages().filter_map(|policy| policy.tag().parse().ok()).collect(),
        language_tags: verdict.language_tags().into_iter().map(String::from).collect(),
        keys: verdict.keys().into(),
        keys_are_exact: verdict.keys_are_exact(),
    })
}

impl DomainName {
    /// The name as U-labels.
    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// Its labels as U-labels, from the first to the top level.
    pub fn labels(&self) -> impl DoubleEndedIterator<Item = &str> {
        self.text.split('.')
    }

    /// The name as A-labels, as the DNS holds it.
    pub fn ascii(&self) -> &str {
        &self.ascii
    }

    /// The drafts that admit it, among those that its checker tried.
    pub fn languages(&self) -> &[Language] {
        &self.languages
    }

    /// Its [`Verdict::language_tags`], which also name a user's table.
    pub fn language_tags(&self) -> &[String] {
        &self.language_tags
    }

    /// Strings to store under a unique index, so that a database refuses a variant of a taken name. Store all the
    /// keys of a name in one transaction. `examples/registry` does that with SQLite.
    ///
    /// The keys are those of the label directly under the top level. Two names share a key exactly when they have the
    /// same top level, and those two labels are equal, or are variants in a language that admits both. That variants
    /// collide is our decision. The drafts only list them.
    ///
    /// ```
    /// use bharat_idn::DomainName;
    ///
    /// let keys = "पता.भारत".parse::<DomainName>()?.keys();
    /// assert_eq!(keys, ["v1:=:पता.भारत", "v1:hi:पता.भारत", "v1:mai:पता.भारत"]);
    /// assert!("www.पत्ता.भारत".parse::<DomainName>()?.keys().contains(&keys[1]));
    /// # Ok::<(), bharat_idn::Rejection>(())
    /// ```
    ///
    /// If you give out names at the third level, as under `co.in`, say so with [`Checker::with_parent`]. Or all your
    /// names would share the keys of `co.in`. `TOP` below is then that parent.
    ///
    /// # Format, version 1
    ///
    /// A key is `v1:KIND:LABEL.TOP`. The form will not change. The database must compare keys byte for byte, as a
    /// binary collation does.
    ///
    /// | `KIND` | `LABEL` | Which names have it |
    /// |---|---|---|
    /// | `=` | The label itself | Every name |
    /// | A tag, such as `hi` | Its [index label](crate::Policy::index_label) | Those whose label that language admits, under that top level |
    /// | `~` | A spelling that it shares with its variants | Those that a ruleset judged |
    ///
    /// All five drafts give keys, also if the checker tried only one. A table of your own adds keys under its tag.
    /// Under a [registry's checker](Checker::of_a_registry), exactly the registry's languages give keys.
    ///
    /// If you change your table, your ruleset or your registry's languages or parents, make all keys again.
    ///
    /// # Under a ruleset
    ///
    /// Variants always share a key, but many names that share one are not variants. So a unique index would refuse
    /// free names. Store the keys under an ordinary index. In one transaction, lock the new name's keys, fetch the
    /// names that share one, and put those into a [`CollisionIndex`](crate::CollisionIndex) with the same checker.
    /// Refuse the new name only if that index says so.
    pub fn keys(&self) -> Vec<String> {
        self.keys.to_vec()
    }

    /// Whether its [keys](Self::keys) can go under a unique index. [`Verdict::keys_are_exact`] says when they cannot.
    pub fn keys_are_exact(&self) -> bool {
        self.keys_are_exact
    }
}

impl FromStr for DomainName {
    type Err = Rejection;

    fn from_str(text: &str) -> Result<Self, Rejection> {
        Checker::new().check(text).into_result()
    }
}

impl fmt::Display for DomainName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.text)
    }
}

serialize_as_text!(DomainName);
deserialize_from_text!(DomainName);
compare_and_convert_as_text!(DomainName);

impl Borrow<str> for DomainName {
    fn borrow(&self) -> &str {
        &self.text
    }
}

impl PartialEq for DomainName {
    fn eq(&self, other: &Self) -> bool {
        self.text == other.text
    }
}

impl Eq for DomainName {}

impl PartialOrd for DomainName {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for DomainName {
    fn cmp(&self, other: &Self) -> Ordering {
        self.text.cmp(&other.text)
    }
}

impl Hash for DomainName {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.text.hash(state);
    }
}
