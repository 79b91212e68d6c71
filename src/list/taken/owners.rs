//! Which names the records of a zone show to be taken.

use super::doubt::Doubt;
use super::finds::{Finds, Place};
use super::words::plain;
use crate::list::damage::Damage;
use crate::list::decoding::Original;
use crate::list::problem::ListError;
use crate::list::text::is_international;
use crate::list::zone::owner::Owner;
use crate::list::zone::{Content, Data, Item};
use crate::name::collision::names::Reach;

#[derive(Clone, Debug, Default)]
pub(super) struct Owners {
    /// The owner of the latest record. The records of one owner mostly stand together.
    latest: Option<Owner>,
    /// The owner of the SOA record.
    apex: Option<Owner>,
    /// A record belongs to the zone's own name, which the file does not give.
    lacks_origin: bool,
    /// The first line before any record that is none, such as a title or a prompt.
    preamble: Option<Doubt>,
}

impl Owners {
    pub(super) fn add(&mut self, item: Item<'_>, original: Original, finds: &mut Finds<'_>) {
        let Item { line, text, content } = item;
        finds.line = line;
        if original == Original::Utf16 && original.is_broken_utf16(&String::from_utf8_lossy(text)) {
            finds.unread(&Damage::BrokenUtf16);
        }
        let stopped = |error: ListError| Doubt::Stopped { cause: error.to_string() };
        let is_text = match content {
            Content::Record { owner, data } => {
                self.record(owner, &data, original, finds);
                matches!(data, Data::UnknownType) && !owner.is_absolute
            }
            Content::Unreadable(Damage::NoRecord) if self.latest.is_none() && !text.starts_with(b"$O") => {
                self.preamble.get_or_insert(Doubt::Unread { line, cause: Damage::NoRecord.to_string() });
                true
            }
            Content::Unreadable(fault) => {
                finds.unread(&fault);
                true
            }
            Content::Directive(directive) => {
                finds.doubt.get_or_insert_with(|| stopped(ListError::Directive { line, directive }));
                false
            }
            Content::FailedTransfer => {
                finds.doubt.get_or_insert_with(|| stopped(ListError::FailedTransfer { line }));
                false
            }
        };
        // What is no record, or may be a row of something else, is searched as any text is.
        if is_text {
            let text = finds.decode(text, original);
            finds.scan(&text, Place::Line);
        }
    }

    fn record(&mut self, owner: &Owner, data: &Data, original: Original, finds: &mut Finds<'_>) {
        match data {
            Data::Apex => self.apex = Some(owner.clone()),
            Data::Pointer(target) => self.take(target, data, original, finds),
            _ => {}
        }
        self.lacks_origin |= owner.name.is_empty() && !owner.is_absolute;
        if self.latest.as_ref() != Some(owner) {
            self.take(owner, data, original, finds);
            self.latest = Some(owner.clone());
        }
    }

    fn take(&self, owner: &Owner, data: &Data, original: Original, finds: &mut Finds<'_>) {
        let bytes = owner.without_services();
        let name = finds.decode(bytes, original);
        if name.contains(char::REPLACEMENT_CHARACTER) {
            return finds.unread(&Damage::Encoding);
        }
        // A top-level domain is not among the names that it gives out.
        let is_own_tld = self.apex.as_ref().is_some_and(|apex| apex.name.eq_ignore_ascii_case(bytes));
        if name.is_empty() || (is_own_tld && finds.cctlds.contains(&name)) {
            return;
        }
        let is_plain = bytes.iter().all(|byte| byte.is_ascii_alphanumeric() || b".-".contains(byte));
        let plain = if is_plain { name.clone() } else { plain(&name) };
        let name = plain.trim_end_matches('.');
        let is_whole = owner.is_absolute || finds.cctlds.end(name);
        // Under a ruleset any last label is a top level, so it has to stay.
        let name = if is_whole && finds.has_a_ruleset() { name } else { without_hosts(name, finds) };
        if !is_international(name)
            && name.contains(|c: char| c == '.' || c.is_alphabetic())
            && !finds.is_admitted_in_ascii(name)
        {
            finds.survey.ascii += 1;
            return;
        }
        if let Some((_, last)) = name.rsplit_once('.').filter(|_| !is_whole && finds.has_a_ruleset()) {
            finds.take(last, Some(Reach::Open));
        }
        finds.take(name, Some(if is_whole { Reach::Whole } else { Reach::Open }));
        match finds.cctlds.inner(name) {
            Some(inner) if matches!(data, Data::Alias) => finds.take(inner.name, None),
            // Such as a whole name that lacks its last dot, and so has the origin twice.
            Some(inner) => finds.mention(inner.name),
            None => {}
        }
    }

    /// What speaks against the zone, once all of it has been seen.
    pub(super) fn doubt(&self, finds: &Finds<'_>) -> Option<Doubt> {
        let is_empty = finds.taken.is_empty() && finds.survey.not_admitted == 0;
        let no_origin = (self.lacks_origin && is_empty).then_some(Doubt::NoOrigin);
        self.preamble.clone().filter(|_| self.latest.is_none()).or(no_origin)
    }
}

/// Glue such as `ns1.X` is kept as `X`, or it would cost more memory than the delegations do.
fn without_hosts<'t>(name: &'t str, finds: &Finds<'_>) -> &'t str {
    let hosts: usize = name.split('.').take_while(|label| !is_international(label)).map(|label| label.len() + 1).sum();
    name.get(hosts..).filter(|rest| !finds.cctlds.contains(rest)).unwrap_or(name)
}
