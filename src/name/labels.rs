//! A name's labels, and what is asked of them apart from any language.

use crate::label;
use crate::policy::Policy;
use crate::table::Table;
use crate::text::dns::{self, MAX_LABEL_OCTETS, MAX_NAME_OCTETS};
use crate::text::span::Span;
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
    /// `www`, `com` and the like. Also an empty label or a broken A-label, which is at fault.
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

    /// Whether it is a label such as `www`, to which no draft applies.
    pub fn is_host_label(&self) -> bool {
        self.role == Role::Host
    }

    pub(super) fn is_cctld(&self) -> bool {
        self.role == Role::Cctld
    }
}

/// A label or a whole name, already [typed](super::typed).
#[derive(Clone, Copy, Debug)]
pub(crate) struct Name<'t> {
    text: &'t str,
    is_whole: bool,
    /// The last label of a whole name, if it is the ccTLD of a known policy.
    pub(super) cctld: Option<&'t str>,
}

impl<'t> Name<'t> {
    pub(super) fn new(text: &'t str, known: &[&Policy]) -> Self {
        let is_whole = text.as_bytes().contains(&b'.');
        let mut name = Name { text: text.strip_suffix('.').unwrap_or(text), is_whole, cctld: None };
        name.cctld = name.suffix().filter(|&last| known.iter().any(|policy| policy.cctld() == Some(last)));
        name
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
        self.is_whole.then(|| self.text.rsplit('.').next())?
    }

    pub(crate) fn labels(self) -> impl Iterator<Item = NameLabel<'t>> {
        let mut next = 0;
        self.text.split('.').map(move |text| {
            let start = next;
            next += text.len() + 1;
            NameLabel { text, start, role: self.role(text, self.text.get(next..)) }
        })
    }

    fn role(&self, label: &str, parent: Option<&str>) -> Role {
        if label.is_empty() || dns::has_prefix(label) {
            Role::Host
        } else if self.cctld.is_some() && parent.is_none() {
            Role::Cctld
        } else if !self.is_whole || !label.is_ascii() || (self.cctld.is_some() && parent == self.cctld) {
            Role::Checked
        } else {
            Role::Host
        }
    }

    pub(super) fn checked(self) -> impl Iterator<Item = NameLabel<'t>> {
        self.labels().filter(|label| label.role == Role::Checked)
    }

    /// The label that has the name's variants: the first to which a draft applies. The labels
    /// after it are its parent, in which alone it can collide.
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
        if !self.is_whole {
            return label::is_valid(table, self.text);
        }
        self.is_in_the_cctld_of(table) && self.has_labels_of(table)
    }

    /// Whether the policy admits each label that is checked, whatever the ccTLD.
    pub(super) fn has_labels_of(&self, table: &Table) -> bool {
        self.checked().all(|label| label::is_valid(table, label.text))
    }

    /// For a name that some policy admits, whether nothing else is wrong with it.
    pub(super) fn is_sound(&self) -> bool {
        !self.is_whole || self.faults().is_empty()
    }

    /// What is wrong whatever the language.
    pub(super) fn faults(&self) -> Vec<Violation> {
        let mut faults: Vec<Violation> =
            self.labels().filter(NameLabel::is_host_label).filter_map(host_fault).collect();
        let whole = |fault| Violation::beyond_the_drafts(fault, Span::whole(self.text));
        if faults.is_empty() && self.subject().is_none() {
            faults.push(whole(Fault::NothingToCheck));
        }
        if let Some(last) = self.suffix().filter(|last| is_numeric(last) && self.subject().is_some()) {
            let span = Span::whole(last).shifted(self.text.len() - last.len());
            faults.push(Violation::beyond_the_drafts(Fault::NumericTld, span));
        }
        // Three labels that each fit cannot be too long together.
        if self.labels().nth(3).is_some() {
            let octets = self.to_ascii().map_or(0, |ascii| ascii.len());
            faults.extend((octets > MAX_NAME_OCTETS).then(|| whole(Fault::NameLength(octets))));
        }
        faults
    }

    /// The name as A-labels, if each one fits.
    pub(super) fn to_ascii(self) -> Option<String> {
        Some(self.labels().map(|label| dns::encode(label.text)).collect::<Option<Vec<_>>>()?.join("."))
    }
}

pub(super) fn is_numeric(label: &str) -> bool {
    !label.is_empty() && label.bytes().all(|byte| byte.is_ascii_digit())
}

fn host_fault(label: NameLabel<'_>) -> Option<Violation> {
    let whole = |fault| Violation::beyond_the_drafts(fault, label.span());
    let text = label.text;
    if text.is_empty() {
        return Some(whole(Fault::EmptyLabel));
    }
    if dns::has_prefix(text) {
        return Some(whole(Fault::ALabel(dns::to_unicode(text).err().unwrap_or(dns::DnsError::NotPunycode))));
    }
    let is_inner = |at: usize| at > 0 && at + 1 < text.len();
    match text.char_indices().find(|&(at, c)| !(c.is_ascii_alphanumeric() || (c == '-' && is_inner(at)))) {
        Some((at, found)) => {
            Some(Violation::beyond_the_drafts(Fault::HostLabel(found), Span::at(label.start + at, found)))
        }
        None if text.get(2..4) == Some("--") => {
            Some(Violation::beyond_the_drafts(Fault::ReservedLabel, Span::new(2, 4).shifted(label.start)))
        }
        None => (text.len() > MAX_LABEL_OCTETS).then(|| whole(Fault::LabelLength)),
    }
}
