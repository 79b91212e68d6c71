//! A name's labels, and what is asked of them apart from any language.

use unicode_normalization::is_nfc;

use super::fault::NameFault;
use crate::label;
use crate::policy::Policy;
use crate::table::Table;
use crate::text::dns::{self, MAX_LABEL_OCTETS, MAX_NAME_OCTETS};
use crate::text::span::Span;
use crate::text::unicode;
use crate::tree::Label;
use crate::violation::Violation;
use crate::violation::fault::Fault;

/// One label of a [`Verdict`](crate::Verdict)'s text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NameLabel<'t> {
    text: &'t str,
    start: usize,
    role: Role,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Role {
    /// A policy judges it.
    Checked,
    /// The ccTLD that a policy proposes (§8).
    Cctld,
    /// Under a ruleset, a top-level label beyond ASCII, which it does not judge.
    Top,
    /// `www`, `com` and the like. An empty label and a broken A-label are counted here too, and get a fault.
    Host,
}

impl<'t> NameLabel<'t> {
    /// The label, without a dot.
    pub fn as_str(&self) -> &'t str {
        self.text
    }

    /// Where it stands in the name.
    pub fn span(&self) -> Span {
        Span::whole(self.text).shifted(self.start)
    }

    /// Whether it is a label such as `www` or `com`, to which no draft or ruleset applies. That depends on its place
    /// too: the drafts do apply to the `abc` of `abc.भारत`.
    pub fn is_host_label(&self) -> bool {
        matches!(self.role, Role::Host | Role::Top)
    }

    pub(super) fn is_cctld(&self) -> bool {
        self.role == Role::Cctld
    }
}

/// A label or a whole name, already [typed](super::typed).
#[derive(Clone, Copy, Debug)]
pub(crate) struct Name<'t> {
    text: &'t str,
    /// Whether it was given with a dot. If not, it is one label.
    is_whole: bool,
    /// The last label of a whole name, if it is the ccTLD of a known policy.
    pub(super) cctld: Option<&'t str>,
    judged: Judged,
}

/// Which labels of a whole name are judged.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Judged {
    /// Each label that is not ASCII, and the label directly before a ccTLD.
    AsInTheDrafts,
    /// Each label that is not ASCII, except the top-level one.
    BelowTheTop,
    /// The label directly before the top-level one. All the labels up to there are ASCII.
    SecondLevel,
}

/// A [`Name`] without its text, for a verdict to keep beside the text that it owns.
#[derive(Clone, Copy, Debug)]
pub(super) struct Shape {
    is_whole: bool,
    /// Where the ccTLD starts.
    cctld: Option<usize>,
    judged: Judged,
}

/// On text as short as a name, a plain scan is quicker than `split` and `contains`.
fn is_dot(byte: u8) -> bool {
    byte == b'.'
}

impl<'t> Name<'t> {
    pub(super) fn new(text: &'t str, known: &[&Policy]) -> Self {
        let shape = Shape { is_whole: text.bytes().any(is_dot), cctld: None, judged: Judged::AsInTheDrafts };
        let mut name = Name::restored(text, shape);
        name.cctld = name.suffix().filter(|&last| known.iter().any(|policy| policy.cctld() == Some(last)));
        name
    }

    pub(super) fn under_a_ruleset(text: &'t str, admits: impl Fn(&str) -> bool) -> Self {
        let mut name = Name { judged: Judged::BelowTheTop, ..Name::new(text, &[]) };
        if name.is_whole
            && let Some((below_the_top, _)) = name.text.rsplit_once('.')
            && below_the_top.is_ascii()
            && below_the_top.rsplit('.').next().is_some_and(admits)
        {
            name.judged = Judged::SecondLevel;
        }
        name
    }

    pub(super) fn shape(&self) -> Shape {
        let cctld = self.cctld.map(|cctld| self.text.len() - cctld.len());
        Shape { is_whole: self.is_whole, cctld, judged: self.judged }
    }

    pub(super) fn restored(text: &'t str, Shape { is_whole, cctld, judged }: Shape) -> Self {
        let text = text.strip_suffix('.').unwrap_or(text);
        Name { text, is_whole, cctld: cctld.map(|start| &text[start..]), judged }
    }

    /// The text without its trailing dot.
    pub(crate) fn as_str(&self) -> &'t str {
        self.text
    }

    /// The one spelling that all forms of the name share.
    pub(crate) fn canonical(&self) -> String {
        self.text.to_ascii_lowercase()
    }

    /// The last label of a whole name.
    pub(super) fn suffix(&self) -> Option<&'t str> {
        if !self.is_whole {
            return None;
        }
        let start = self.text.bytes().rposition(is_dot).map_or(0, |dot| dot + 1);
        Some(&self.text[start..])
    }

    pub(crate) fn labels(self) -> impl Iterator<Item = NameLabel<'t>> {
        let mut next = 0;
        std::iter::from_fn(move || {
            let start = next;
            let rest = self.text.get(start..)?;
            let dot = if self.is_whole { rest.bytes().position(is_dot) } else { None };
            let text = &rest[..dot.unwrap_or(rest.len())];
            next += text.len() + 1;
            let parent = self.text.get(next..);
            Some(NameLabel { text, start, role: self.role(text, parent) })
        })
    }

    /// `parent` is the rest of the name after the label. The last label has none.
    fn role(&self, label: &str, parent: Option<&str>) -> Role {
        if label.is_empty() || dns::has_prefix(label) {
            Role::Host
        } else if self.judged != Judged::AsInTheDrafts && label.len() < self.text.len() {
            let is_second = |parent: &str| self.judged == Judged::SecondLevel && !parent.contains('.');
            match parent {
                Some(parent) if !label.is_ascii() || is_second(parent) => Role::Checked,
                None if !label.is_ascii() => Role::Top,
                _ => Role::Host,
            }
        } else if self.cctld.is_some() && parent.is_none() {
            Role::Cctld
        } else if !self.is_whole || !label.is_ascii() || (self.cctld.is_some() && parent == self.cctld) {
            Role::Checked
        } else {
            Role::Host
        }
    }

    /// The labels that are judged.
    pub(super) fn checked(self) -> impl Iterator<Item = NameLabel<'t>> {
        self.labels().filter(|label| label.role == Role::Checked)
    }

    /// The label whose variants are the name's variants. It is the first that is no host label: पता in `www.पता.भारत`.
    pub(crate) fn subject(self) -> Option<NameLabel<'t>> {
        self.labels().find(|label| !label.is_host_label())
    }

    /// §8 only proposes a ccTLD. To keep a language to its own is our decision.
    ///
    /// Clauses: hi:8, sa:8, mai:8, gu:8, pa:8.
    pub(super) fn is_in_the_cctld_of(&self, table: &Table) -> bool {
        self.cctld.is_none() || !table.keeps_to_cctld || self.cctld == table.cctld.as_deref()
    }

    pub(crate) fn is_admitted_by(&self, table: &Table) -> bool {
        self.trees(table).is_some()
    }

    /// The tree of each label that is checked, if the table admits the name.
    pub(super) fn trees(&self, table: &Table) -> Option<Vec<Label<'t>>> {
        if !self.is_whole {
            return label::judge(table, self.text).map(|tree| vec![tree]);
        }
        if !self.is_in_the_cctld_of(table) {
            return None;
        }
        self.checked().map(|it| label::judge(table, it.text)).collect()
    }

    /// Whether the policy admits each label that is checked, whatever the ccTLD.
    pub(super) fn has_labels_of(&self, table: &Table) -> bool {
        self.checked().all(|label| label::judge(table, label.text).is_some())
    }

    /// The same for a ruleset. Its repertoire may have all the letters of `xn--h2brj9c`, but that is never a U-label.
    pub(super) fn has_labels_that(&self, is_valid: impl Fn(&str) -> bool) -> bool {
        if self.is_whole {
            self.checked().all(|label| is_valid(label.text))
        } else {
            is_valid(self.text) && !dns::has_prefix(self.text)
        }
    }

    /// For a name that some policy admits, whether nothing else is wrong with it.
    pub(super) fn has_no_faults(&self) -> bool {
        !self.is_whole || self.faults().is_empty()
    }

    /// What is wrong whatever the language.
    pub(super) fn faults(&self) -> Vec<Violation> {
        if self.text.is_empty() && !self.is_whole {
            return vec![Violation::of_a_whole_label(Fault::EmptyName, "")];
        }
        let mut faults = Vec::from_iter(self.labels().filter(NameLabel::is_host_label).filter_map(host_fault));
        let whole = |fault: NameFault| fault.at(Span::whole(self.text));
        if faults.is_empty() && self.cctld.is_none() && self.subject().is_none() {
            let is_for_a_draft = self.judged == Judged::AsInTheDrafts;
            faults.push(whole(if is_for_a_draft { NameFault::NothingToCheck } else { NameFault::NothingBelowTheTop }));
        }
        if let Some(last) = self.suffix()
            && is_numeric(last)
            && self.subject().is_some()
        {
            let span = Span::whole(last).shifted(self.text.len() - last.len());
            faults.push(NameFault::NumericTld.at(span));
        }
        // Three labels that each fit cannot be too long together.
        if self.text.bytes().filter(|&byte| is_dot(byte)).count() >= 3 {
            let octets = self.to_ascii().map_or(0, |ascii| ascii.len());
            if octets > MAX_NAME_OCTETS {
                faults.push(whole(NameFault::NameLength(octets)));
            }
        }
        faults
    }

    /// The name as A-labels, if each one fits.
    pub(super) fn to_ascii(self) -> Option<String> {
        self.to_ascii_under(None)
    }

    /// The same, but quicker. Most names end in the table's ccTLD, and the table has its A-label ready.
    pub(super) fn to_ascii_under(self, table: Option<&Table>) -> Option<String> {
        let mut ascii = String::with_capacity(MAX_LABEL_OCTETS);
        for label in self.labels() {
            if label.start > 0 {
                ascii.push('.');
            }
            if label.is_cctld()
                && let Some(table) = table
                && self.cctld == table.cctld.as_deref()
                && let Some(a_label) = &table.lookup.cctld
            {
                ascii += a_label;
            } else {
                dns::encode_onto(&mut ascii, label.text)?;
            }
        }
        Some(ascii)
    }
}

pub(crate) fn is_numeric(label: &str) -> bool {
    !label.is_empty() && label.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether it is a sound label such as `www`.
pub(super) fn is_a_host_label(text: &str) -> bool {
    text.is_ascii() && host_fault(NameLabel { text, start: 0, role: Role::Host }).is_none()
}

/// The first fault of a label that no draft or ruleset judges.
fn host_fault(label: NameLabel<'_>) -> Option<Violation> {
    let text = label.text;
    let whole = |fault| Some(Violation::of_a_whole_label(fault, text).shifted(label.start));
    if text.is_empty() {
        return whole(Fault::EmptyLabel);
    }
    if dns::has_prefix(text) {
        // A sound A-label would have been decoded already.
        let error = dns::to_unicode(text).err().unwrap_or(dns::DnsError::NotPunycode);
        return Some(NameFault::ALabel(error).at(label.span()));
    }
    for (at, character) in text.char_indices() {
        let is_allowed = character.is_ascii_alphanumeric()
            || (character == '-' && at > 0 && at + 1 < text.len())
            || (label.role == Role::Top && unicode::is_letter_or_mark(character) && !unicode::is_invisible(character));
        if !is_allowed {
            return Some(NameFault::HostLabel(character).at(Span::at(label.start + at, character)));
        }
    }
    if text.get(2..4) == Some("--") {
        return Some(NameFault::ReservedLabel.at(Span::new(2, 4).shifted(label.start)));
    }
    if label.role == Role::Top && !is_nfc(text) {
        return whole(Fault::NotNfc);
    }
    if !dns::fits(text) {
        return whole(Fault::LabelLength);
    }
    #[cfg(feature = "lgr")]
    if label.role == Role::Top {
        return crate::tools::idna::fault(text).map(|fault| fault.shifted(label.start));
    }
    None
}
