//! The owners of a zone: a master file (RFC 1035 §5), a transfer as `dig` prints it, or one record a line.
//!
//! Only owners are wanted, so a record's data is hardly examined, and its type need not be known. The
//! parsers of hickory-proto and domain hold the whole file, and refuse a type that they do not know.

pub(super) mod record;

use std::mem;

use super::lines::{Line, Lines};
use super::problem::{Damage, ListError, MAX_ROW_BYTES};
use crate::text::dns::{self, MAX_NAME_OCTETS};
use record::{Fields, Owner, Record, Type};

pub(super) struct Zone<'r> {
    pub(super) lines: Lines<'r>,
    origin: Owner,
    /// The owner of the latest record, or `None` before the first.
    owner: Option<Owner>,
    /// How many SOA records the latest transfer has had, if the file is one.
    soa_records: Option<u64>,
    /// The owner of the latest SOA record, once for each SOA record that it has had in a row. A banner empties this.
    apexes: Vec<Owner>,
}

pub(super) struct ZoneEntry {
    /// Its first line. It has its end only if the entry's last line has.
    pub(super) line: Line,
    pub(super) fields: Fields,
    pub(super) content: Content,
}

pub(super) enum Content {
    Record(Owner, Data),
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
    /// A catalog zone lists this zone (RFC 9432 §4.1).
    Member(Owner),
    /// The file is a response policy zone. The owner is a name to block, with the zone's own name after it.
    PolicyAction,
    /// The line may be no record at all.
    Doubtful,
}

impl<'r> Zone<'r> {
    pub(super) fn new(lines: Lines<'r>) -> Self {
        Zone { lines, origin: Owner::default(), owner: None, soa_records: None, apexes: Vec::new() }
    }

    pub(super) fn advance(&mut self) -> Result<Option<ZoneEntry>, ListError> {
        let Some(mut line) = self.lines.next_line(MAX_ROW_BYTES)? else {
            return if self.end_transfer() {
                Ok(None)
            } else {
                Err(ListError::FailedTransfer { line: self.lines.number })
            };
        };
        let is_a_comment = line.text.trim_ascii_start().starts_with([';', '#']);
        let mut fields = Fields::new(if is_a_comment { "" } else { &line.text });
        self.run_on(&mut line, &mut fields)?;
        let content = self.content(&line, &fields)?.unwrap_or(Content::Unreadable(Damage::NoRecord));
        Ok(Some(ZoneEntry { line, fields, content }))
    }

    /// `None` if the entry is neither a record nor a directive nor a comment.
    fn content(&mut self, line: &Line, fields: &Fields) -> Result<Option<Content>, ListError> {
        if let Some(damage) = line.damage_to_the_whole() {
            return Ok(Some(Content::Unreadable(damage)));
        }
        if let Some(opening) = fields.open() {
            return Ok(Some(Content::Unreadable(Damage::UnclosedRecord(opening))));
        }
        if fields.is_broken {
            return Ok(None);
        }
        match fields.all.first() {
            None => Ok(Some(self.comment(line))),
            Some(first) if first.starts_with('$') => self.directive(fields, line.number),
            Some(_) => Ok(self.record(fields, line.number)),
        }
    }

    /// Adds the lines within brackets or quotes. A line that starts an entry shows that those should have been closed.
    fn run_on(&mut self, first: &mut Line, fields: &mut Fields) -> Result<(), ListError> {
        let mut room = MAX_ROW_BYTES;
        while fields.open().is_some()
            && let Some(line) = self.lines.next_line(MAX_ROW_BYTES)?
        {
            let starts_an_entry = !line.text.starts_with(char::is_whitespace) && is_of_a_zone(&line.text);
            if starts_an_entry || line.text.len() > room || line.damage_to_the_whole().is_some() {
                self.lines.again.push_front(line);
                break;
            }
            room -= line.text.len();
            fields.add(&line.text);
            first.has_its_end = line.has_its_end;
        }
        Ok(())
    }

    fn comment(&mut self, Line { number, text, .. }: &Line) -> Content {
        let mut has_failed = tells_of_a_failure(text);
        if is_a_banner(text) {
            has_failed = !self.end_transfer();
            self.apexes.clear();
            let asks_for = |kind| text.split([' ', '=']).any(|word| word.eq_ignore_ascii_case(kind));
            self.soa_records = (asks_for("axfr") || asks_for("ixfr")).then_some(0);
        }
        if has_failed { Content::Missing(ListError::FailedTransfer { line: *number }) } else { Content::Comment }
    }

    /// Ends the current transfer, and says whether it was whole. A zone stands between two SOA records, and a list of changes has more (RFC 1995 §4).
    fn end_transfer(&mut self) -> bool {
        self.soa_records.take().is_none_or(|count| count == 2)
    }

    fn directive(&mut self, fields: &Fields, line: u64) -> Result<Option<Content>, ListError> {
        let directive = fields.all[0].to_ascii_uppercase();
        match directive.as_str() {
            "$ORIGIN" => {
                // After a broken origin, the relative owners have none.
                let before = mem::take(&mut self.origin);
                let name = fields.all.get(1).filter(|name| !name.starts_with('"'));
                let Some(origin) = name.and_then(|name| Owner::parse(name, &before)) else { return Ok(None) };
                // Every later owner would carry a longer origin, and the time would grow with its square.
                let octets = |label| dns::octets(label).unwrap_or(label.len()) + 1;
                if origin.name.split('.').map(octets).sum::<usize>() > MAX_NAME_OCTETS + 1 {
                    return Err(ListError::OriginLength { line });
                }
                self.origin = origin;
            }
            "$TTL" | "$DATE" => {}
            "$" => return Ok(None),
            _ => return Ok(Some(Content::Missing(ListError::Directive { line, directive }))),
        }
        Ok(Some(Content::Other))
    }

    fn record(&mut self, fields: &Fields, line: u64) -> Option<Content> {
        let record = Record::parse(fields)?;
        let data = record.first_datum();
        // The owner of an NSEC3 record and of its signature is a hash (RFC 5155 §3). That of a TSIG record is a key.
        if record.is(Type::Nsec3)
            || record.is(Type::Tsig)
            || (record.is(Type::Rrsig) && Type::Nsec3.is_written_as(data))
        {
            return Some(Content::Other);
        }
        if let Some(field) = record.owner {
            self.owner = Some(Owner::parse(field, &self.origin)?);
        }
        let owner = self.owner.as_ref().unwrap_or(&self.origin).clone();
        let data = if record.is(Type::Soa) {
            self.soa_records = self.soa_records.map(|count| count + 1);
            self.apexes.retain(|earlier| earlier.name.eq_ignore_ascii_case(&owner.name));
            self.apexes.push(owner.clone());
            // Only a list of changes has a third (RFC 1995 §4), with or without a banner.
            if self.apexes.len() == 3 {
                return Some(Content::Missing(ListError::FailedTransfer { line }));
            }
            Data::Apex
        } else if record.is(Type::Ptr) && is_a_member_node(&owner) {
            Data::Member(record.target(&self.origin)?)
        } else if record.is(Type::Cname) && is_a_policy_action(data) {
            Data::PolicyAction
        } else if record.is_doubtful() {
            Data::Doubtful
        } else {
            Data::Nothing
        };
        Some(Content::Record(owner, data))
    }
}

/// `ID.zones.CATALOG`. A pointer below it, such as `coo.ID.zones.CATALOG`, is a property and names no member.
fn is_a_member_node(owner: &Owner) -> bool {
    owner.name.split('.').nth(1).is_some_and(|label| label.eq_ignore_ascii_case("zones"))
}

/// No alias has such a target. A response policy zone uses them to say how a name is answered.
fn is_a_policy_action(target: &str) -> bool {
    [".", "*.", "rpz-passthru.", "rpz-drop.", "rpz-tcp-only."].iter().any(|it| target.eq_ignore_ascii_case(it))
}

/// Whether a comment is the one that `dig` or `kdig` starts with.
pub(super) fn is_a_banner(comment: &str) -> bool {
    ["; <<>> DiG ", ";; AXFR for ", ";; IXFR for "].iter().any(|banner| comment.starts_with(banner))
}

/// `dig` tells of a failure only in a comment.
pub(super) fn tells_of_a_failure(comment: &str) -> bool {
    let comment = comment.trim().to_ascii_lowercase();
    let failures = ["; transfer failed", ";; connection timed out", ";; no servers could be reached"];
    failures.iter().any(|failure| comment.starts_with(failure))
        || (comment.starts_with(";; ->>header<<-") && !comment.contains("noerror"))
}

/// Whether only a zone has such a line.
pub(super) fn is_of_a_zone(line: &str) -> bool {
    let fields = Fields::new(line);
    let is = |directive| fields.all.first().is_some_and(|first| first.eq_ignore_ascii_case(directive));
    ["$ORIGIN", "$TTL", "$INCLUDE", "$GENERATE"].into_iter().any(is)
        || Record::parse(&fields).is_some_and(|it| it.is_convincing())
}
