//! The owners of a zone: a master file (RFC 1035 §5), a transfer as `dig` prints it, or one record a line.
//!
//! Only owners are wanted, so a record's data is not examined, and its type need not be known. The
//! parsers of hickory-proto and domain hold the whole file, and refuse a type that they do not know.

mod fields;
pub(super) mod owner;
mod record;

use std::{io, mem};

use super::lines::{Lines, MAX_ROW_BYTES};
use super::text::{trimmed, without_mark};
use crate::list::damage::Damage;
use fields::{Fields, Opening};
use owner::Owner;
use record::Record;

pub(super) struct Zone<'r> {
    lines: Lines<'r>,
    fields: Fields,
    /// The first line of the latest entry, and its number.
    text: Vec<u8>,
    line: u64,
    /// A line that turned out to start the next entry.
    ahead: Option<(u64, Vec<u8>)>,
    origin: Owner,
    /// `None` before the first record.
    owner: Option<Owner>,
    transfer: Transfer,
}

/// `dig` prints a transfer between two SOA records, and says only in a comment that it failed.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Transfer {
    NoneOpen,
    Asked,
    Started,
}

/// One entry of the file, by its first line.
pub(super) struct Item<'z> {
    pub(super) line: u64,
    pub(super) text: &'z [u8],
    pub(super) content: Content<'z>,
}

pub(super) enum Content<'z> {
    Record {
        owner: &'z Owner,
        data: Data,
    },
    /// A directive that stands for records which are not in the file.
    Directive(String),
    Unreadable(Damage),
    /// What follows shows that the transfer stopped before its end.
    FailedTransfer,
}

/// What a record's data may say of names.
pub(super) enum Data {
    Nothing,
    /// The owner is the zone's own name.
    Apex,
    /// A policy zone lists the names that it rewrites as aliases, with its own name after each.
    Alias,
    /// A catalog zone lists its member zones as pointers (RFC 9432 §4.1).
    Pointer(Owner),
    UnknownType,
}

/// [`Content`] before it borrows the owner.
enum Step {
    Record(Data),
    Other(Content<'static>),
    Nothing,
}

impl<'r> Zone<'r> {
    pub(super) fn new(lines: Lines<'r>) -> Self {
        let (fields, text, origin) = Default::default();
        Zone { lines, fields, text, line: 0, ahead: None, origin, owner: None, transfer: Transfer::NoneOpen }
    }

    pub(super) fn is_drained(&self) -> bool {
        self.ahead.is_none() && self.lines.is_drained()
    }

    pub(super) fn advance(&mut self) -> io::Result<Option<Item<'_>>> {
        let step = loop {
            match self.step()? {
                Some(Step::Nothing) => {}
                Some(step) => break step,
                None if mem::replace(&mut self.transfer, Transfer::NoneOpen) == Transfer::NoneOpen => return Ok(None),
                None => break Step::Other(Content::FailedTransfer),
            }
        };
        let content = match step {
            Step::Record(data) => Content::Record { owner: self.owner.as_ref().unwrap_or(&self.origin), data },
            Step::Other(content) => content,
            Step::Nothing => return Ok(None),
        };
        Ok(Some(Item { line: self.line, text: &self.text, content }))
    }

    fn step(&mut self) -> io::Result<Option<Step>> {
        let unreadable = |fault| Ok(Some(Step::Other(Content::Unreadable(fault))));
        if let Some(ahead) = self.ahead.take() {
            (self.line, self.text) = ahead;
        } else {
            let Some(line) = self.lines.next_line(MAX_ROW_BYTES)? else { return Ok(None) };
            self.line = line.number;
            without_mark(line.bytes).clone_into(&mut self.text);
            if line.is_cut {
                return unreadable(Damage::InputLength(MAX_ROW_BYTES));
            }
        }
        if let [b';' | b'#', ..] = self.text.trim_ascii_start() {
            return Ok(Some(self.comment()));
        }
        self.fields.start(&self.text);
        while let Some(opening) = self.fields.open() {
            let unclosed = Damage::UnclosedRecord(if opening == Opening::Quote { "quotation mark" } else { "bracket" });
            let Some(line) = self.lines.next_line(MAX_ROW_BYTES)? else { return unreadable(unclosed) };
            if line.is_cut || (!line.bytes.starts_with(b";") && starts_an_entry(line.bytes)) {
                self.ahead = Some((line.number, line.bytes.into()));
                return unreadable(unclosed);
            }
            self.fields.add(line.bytes);
        }
        let step = match self.fields.get(0) {
            _ if self.fields.is_unbalanced => None,
            None => Some(Step::Nothing),
            Some([b'$', ..]) => self.directive(),
            Some(_) => self.record(),
        };
        step.map_or_else(|| unreadable(Damage::NoRecord), |step| Ok(Some(step)))
    }

    fn comment(&mut self) -> Step {
        let comment = trimmed(&self.text).to_ascii_lowercase();
        let has_failed = if is_from_dig(&self.text) {
            let is_transfer = comment.split_whitespace().any(|word| word == "axfr");
            let next = if is_transfer { Transfer::Asked } else { Transfer::NoneOpen };
            mem::replace(&mut self.transfer, next) != Transfer::NoneOpen
        } else {
            let failures = ["; transfer failed", ";; connection timed out", ";; no servers could be reached"];
            failures.iter().any(|failure| comment.starts_with(failure))
                || (comment.starts_with(";; ->>header<<-") && !comment.contains("noerror"))
        };
        if has_failed { Step::Other(Content::FailedTransfer) } else { Step::Nothing }
    }

    fn directive(&mut self) -> Option<Step> {
        let directive = trimmed(self.fields.get(0)?).to_ascii_uppercase();
        match directive.as_str() {
            // After a broken origin, the relative owners have none.
            "$ORIGIN" => {
                let before = mem::take(&mut self.origin);
                self.origin = Owner::parse(self.fields.get(1).filter(|name| name[0] != b'"')?, &before)?;
            }
            "$TTL" | "$DATE" => {}
            "$" => return None,
            _ => return Some(Step::Other(Content::Directive(directive))),
        }
        Some(Step::Nothing)
    }

    fn record(&mut self) -> Option<Step> {
        let record = Record::parse(&self.fields)?;
        if record.is("SOA") {
            self.transfer = if self.transfer == Transfer::Asked { Transfer::Started } else { Transfer::NoneOpen };
        }
        // The owner of a TSIG record is the key that signed the transfer.
        if record.has_hashed_owner() || record.is("TSIG") {
            return Some(Step::Nothing);
        }
        if let Some(field) = record.owner {
            self.owner = Some(Owner::parse(field, &self.origin)?);
        }
        Some(Step::Record(match record.data {
            Some(target) if record.is("PTR") => Data::Pointer(Owner::parse(target, &self.origin)?),
            _ if record.is("SOA") => Data::Apex,
            _ if record.is("CNAME") => Data::Alias,
            _ if record.is_known() => Data::Nothing,
            _ => Data::UnknownType,
        }))
    }
}

/// Whether a comment is the one that `dig` starts with.
pub(super) fn is_from_dig(comment: &[u8]) -> bool {
    comment.starts_with(b"; <<>> DiG ")
}

/// What a line, taken alone, says of its file.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Sign {
    /// Only a zone has such a line.
    Sure,
    /// It is a record, but `Domain NS Owner` may as well head a table.
    Likely,
}

/// `None` for a line that is no directive and does not look like a record.
pub(super) fn sign_of(line: &[u8]) -> Option<Sign> {
    let mut fields = Fields::default();
    fields.start(line);
    let is = |directive: &str| fields.get(0).is_some_and(|first| first.eq_ignore_ascii_case(directive.as_bytes()));
    if ["$ORIGIN", "$TTL", "$INCLUDE", "$GENERATE"].into_iter().any(is) {
        return Some(Sign::Sure);
    }
    let record = Record::parse(&fields).filter(Record::is_convincing)?;
    let is_sure = record.has_class || record.has_ttl || record.is("SOA") || record.is_about_a_name();
    Some(if is_sure { Sign::Sure } else { Sign::Likely })
}

/// Within brackets or quotes, such a line shows that they should have been closed before it.
fn starts_an_entry(line: &[u8]) -> bool {
    line.first().is_some_and(|byte| !byte.is_ascii_whitespace()) && sign_of(line).is_some()
}
