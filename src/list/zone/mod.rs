//! The owners of a zone: a master file (RFC 1035 §5), a transfer as `dig` prints it, or one record a line.
//!
//! Only owners are wanted, so a record's data is hardly examined, and its type need not be known. The
//! parsers of hickory-proto and domain hold the whole file, and refuse a type that they do not know.

pub(super) mod fields;
pub(super) mod owner;
mod record;

use std::mem;

use super::lines::{Lines, MAX_ROW_BYTES};
use super::problem::ListError;
use super::text::trimmed;
use crate::list::damage::Damage;
use crate::text::dns::{self, MAX_NAME_OCTETS};
use fields::Fields;
use owner::Owner;
use record::Record;

pub(super) struct Zone<'r> {
    lines: Lines<'r>,
    /// The latest entry: its fields, its first line, and that line's number.
    pub(super) fields: Fields,
    pub(super) text: Vec<u8>,
    pub(super) line: u64,
    /// A line that turned out to start the next entry.
    ahead: Option<(u64, Vec<u8>)>,
    origin: Owner,
    /// `None` before the first record.
    owner: Option<Owner>,
    transfer: Transfer,
}

/// `dig` prints a transfer between two SOA records.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Transfer {
    NoneOpen,
    Asked,
    Started,
}

/// What an entry of the file is.
pub(super) enum Content {
    Record(Data),
    Comment,
    /// A directive that stands for no records, or a record whose owner is no name.
    Other,
    Unreadable(Damage),
    /// It shows that records are missing.
    Missing(ListError),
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
    /// Its type is not known, and the line could as well be three words in capitals.
    Doubtful,
}

impl<'r> Zone<'r> {
    pub(super) fn new(lines: Lines<'r>) -> Self {
        let (fields, text, origin) = Default::default();
        Zone { lines, fields, text, line: 0, ahead: None, origin, owner: None, transfer: Transfer::NoneOpen }
    }

    pub(super) fn is_drained(&self) -> bool {
        self.ahead.is_none() && self.lines.is_drained()
    }

    /// The owner of the latest record.
    pub(super) fn owner(&self) -> &Owner {
        self.owner.as_ref().unwrap_or(&self.origin)
    }

    pub(super) fn advance(&mut self) -> Result<Option<Content>, ListError> {
        let unreadable = |fault| Ok(Some(Content::Unreadable(fault)));
        if let Some(ahead) = self.ahead.take() {
            (self.line, self.text) = ahead;
        } else {
            let Some(line) = self.lines.next_line(MAX_ROW_BYTES)? else {
                let is_open = mem::replace(&mut self.transfer, Transfer::NoneOpen) != Transfer::NoneOpen;
                return Ok(is_open.then_some(Content::Missing(ListError::FailedTransfer { line: self.line })));
            };
            self.line = line.number;
            line.bytes.clone_into(&mut self.text);
            if line.is_cut {
                return unreadable(Damage::InputLength(MAX_ROW_BYTES));
            }
        }
        if let [b';' | b'#', ..] = self.text.trim_ascii_start() {
            return Ok(Some(self.comment()));
        }
        self.fields.start(&self.text);
        while let Some(opening) = self.fields.open() {
            let unclosed = Damage::UnclosedRecord(opening);
            let Some(line) = self.lines.next_line(MAX_ROW_BYTES)? else { return unreadable(unclosed) };
            if line.is_cut || (!line.bytes.starts_with(b";") && starts_an_entry(line.bytes)) {
                self.ahead = Some((line.number, line.bytes.into()));
                return unreadable(unclosed);
            }
            self.fields.add(line.bytes);
        }
        let content = match self.fields.get(0) {
            _ if self.fields.is_broken => None,
            None => Some(Content::Comment),
            Some([b'$', ..]) => self.directive(),
            Some(_) => self.record(),
        };
        // Every later owner would carry a longer origin, and the time would grow with its square.
        let octets = |label| dns::octets(label).unwrap_or(label.len()) + 1;
        if matches!(content, Some(Content::Other))
            && self.origin.name.split('.').map(octets).sum::<usize>() > MAX_NAME_OCTETS + 1
        {
            self.origin = Owner::default();
            return Err(ListError::OriginLength { line: self.line });
        }
        Ok(Some(content.unwrap_or(Content::Unreadable(Damage::NoRecord))))
    }

    fn comment(&mut self) -> Content {
        let has_failed = if is_from_dig(&self.text) {
            let is_transfer = self.text.split(u8::is_ascii_whitespace).any(|word| word.eq_ignore_ascii_case(b"axfr"));
            let next = if is_transfer { Transfer::Asked } else { Transfer::NoneOpen };
            mem::replace(&mut self.transfer, next) != Transfer::NoneOpen
        } else {
            tells_of_a_failure(&self.text)
        };
        if has_failed { Content::Missing(ListError::FailedTransfer { line: self.line }) } else { Content::Comment }
    }

    fn directive(&mut self) -> Option<Content> {
        let directive = trimmed(self.fields.get(0)?).to_ascii_uppercase();
        match directive.as_str() {
            // After a broken origin, the relative owners have none.
            "$ORIGIN" => {
                let before = mem::take(&mut self.origin);
                self.origin = Owner::parse(self.fields.get(1).filter(|name| name[0] != b'"')?, &before)?;
            }
            "$TTL" | "$DATE" => {}
            "$" => return None,
            _ => return Some(Content::Missing(ListError::Directive { line: self.line, directive })),
        }
        Some(Content::Other)
    }

    fn record(&mut self) -> Option<Content> {
        let record = Record::parse(&self.fields)?;
        if record.is("SOA") {
            self.transfer = if self.transfer == Transfer::Asked { Transfer::Started } else { Transfer::NoneOpen };
        }
        // The owner of a TSIG record is the key that signed the transfer.
        if record.has_hashed_owner() || record.is("TSIG") {
            return Some(Content::Other);
        }
        if let Some(field) = record.owner {
            self.owner = Some(Owner::parse(field, &self.origin)?);
        }
        Some(Content::Record(match record.data {
            Some(target) if record.is("PTR") => Data::Pointer(Owner::parse(target, &self.origin)?),
            _ if record.is("SOA") => Data::Apex,
            _ if record.is("CNAME") => Data::Alias,
            _ if record.is_known() || record.has_class || record.has_ttl || record.is_convincing() => Data::Nothing,
            _ => Data::Doubtful,
        }))
    }
}

/// Whether a comment is the one that `dig` starts with.
pub(super) fn is_from_dig(comment: &[u8]) -> bool {
    comment.starts_with(b"; <<>> DiG ")
}

/// `dig` tells of a failure only in a comment.
pub(super) fn tells_of_a_failure(comment: &[u8]) -> bool {
    let comment = trimmed(comment).to_ascii_lowercase();
    let failures = ["; transfer failed", ";; connection timed out", ";; no servers could be reached"];
    failures.iter().any(|failure| comment.starts_with(failure))
        || (comment.starts_with(";; ->>header<<-") && !comment.contains("noerror"))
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
