//! One entry of a master file (RFC 1035 §5.1): its fields, which of them is which, and its owner.
//!
//! A record is `[owner] [TTL] [class] type data`, with TTL and class in either order. Brackets and quotes may spread
//! it over lines.

use std::net::IpAddr;

/// Types that are known to have data. Any other is read too, if the record around it is in order.
#[rustfmt::skip]
const TYPES: [&str; 29] = [
    "NS", "A", "AAAA", "DS", "RRSIG", "NSEC", "NSEC3", "SOA", "CNAME", "MX", "TXT", "CAA", "CDNSKEY", "CDS", "DNAME",
    "DNSKEY", "HINFO", "HTTPS", "LOC", "NAPTR", "NSEC3PARAM", "PTR", "SPF", "SRV", "SSHFP", "SVCB", "TLSA", "TSIG",
    "ZONEMD",
];

/// The other types of IANA's registry. Some are English words, so they count only in capitals, as BIND writes them.
#[rustfmt::skip]
const RARE_TYPES: [&str; 60] = [
    "A6", "AFSDB", "AMTRELAY", "APL", "ATMA", "AVC", "BRID", "CERT", "CLA", "CSYNC", "DHCID", "DLV", "DOA", "DSYNC",
    "EID", "EUI48", "EUI64", "GID", "GPOS", "HHIT", "HIP", "IPN", "IPSECKEY", "ISDN", "KEY", "KX", "L32", "L64", "LP",
    "MB", "MD", "MF", "MG", "MINFO", "MR", "NID", "NIMLOC", "NINFO", "NSAP", "NSAP-PTR", "NULL", "NXT", "OPENPGPKEY",
    "PX", "RESINFO", "RKEY", "RP", "RT", "SIG", "SINK", "SMIMEA", "TA", "TALINK", "UID", "UINFO", "UNSPEC", "URI",
    "WALLET", "WKS", "X25",
];

/// A type whose records say something of names. A file may write it by its number, as `TYPE12` (RFC 3597 §5).
#[derive(Clone, Copy)]
pub(super) enum Type {
    Cname,
    Soa,
    Ptr,
    Rrsig,
    Nsec3,
    Tsig,
}

impl Type {
    pub(super) fn is_written_as(self, field: &str) -> bool {
        let spellings = match self {
            Type::Cname => ["CNAME", "TYPE5"],
            Type::Soa => ["SOA", "TYPE6"],
            Type::Ptr => ["PTR", "TYPE12"],
            Type::Rrsig => ["RRSIG", "TYPE46"],
            Type::Nsec3 => ["NSEC3", "TYPE50"],
            Type::Tsig => ["TSIG", "TYPE250"],
        };
        spellings.iter().any(|spelling| field.eq_ignore_ascii_case(spelling))
    }
}

pub(super) struct Record<'f> {
    /// `None` stands for the owner of the record before.
    pub(super) owner: Option<&'f str>,
    has_ttl: bool,
    has_class: bool,
    kind: &'f str,
    data: &'f [String],
}

impl<'f> Record<'f> {
    pub(super) fn parse(fields: &'f Fields) -> Option<Self> {
        let (first, rest) = fields.all.split_first()?;
        let with_owner = if first.starts_with('"') { None } else { Record::after(Some(first), rest) };
        if !fields.is_indented {
            return with_owner;
        }
        match Record::after(None, &fields.all) {
            Some(record) if !record.is_doubtful() => Some(record),
            // Text that was pasted is often indented as a whole, owners and all.
            doubtful => with_owner.filter(Record::is_convincing).or(doubtful),
        }
    }

    /// The record whose fields after the owner are these.
    fn after(owner: Option<&'f str>, fields: &'f [String]) -> Option<Self> {
        let (kind, data) = fields.split_first()?;
        let mut record = Record { owner, has_ttl: false, has_class: false, kind, data };
        loop {
            match record.kind {
                field if !record.has_ttl && is_ttl(field) => record.has_ttl = true,
                field if !record.has_class && is_class(field) => record.has_class = true,
                // Windows writes a record's age before its TTL.
                field if field.starts_with("[AGE:") => {}
                _ => return record.is_in_order().then_some(record),
            }
            let (next, rest) = record.data.split_first()?;
            record.kind = next;
            record.data = rest;
        }
    }

    /// Whether its type and its data look like those of a record.
    fn is_in_order(&self) -> bool {
        if self.is_one_of(&TYPES) {
            // These types have one field of data. With more, the line is probably a row of a table.
            let has_one_field = self.is_one_of(&["A", "AAAA", "NS", "CNAME", "DNAME", "PTR"]);
            let has_more = self.data.get(1).is_some_and(|more| !more.starts_with('#'));
            return !(self.data.is_empty() || (has_one_field && has_more && !self.is_generic()));
        }
        let is_mnemonic = self.kind.starts_with(|c: char| c.is_ascii_alphabetic())
            && self.kind.chars().all(|c| c.is_ascii_alphanumeric() || c == '-' || c == '_')
            && !self.kind.contains("--");
        // Two words of prose would pass for an owner and a type.
        let is_marked = !self.is_doubtful() || !self.kind.contains(char::is_lowercase);
        is_mnemonic && is_marked && (!self.data.is_empty() || self.kind.len() > 2)
    }

    /// The first field after the type. It is empty if there is none.
    pub(super) fn first_datum(&self) -> &'f str {
        self.data.first().map_or("", String::as_str)
    }

    /// Any type may have its data as `\#`, a length and hexadecimal (RFC 3597 §5).
    fn is_generic(&self) -> bool {
        self.first_datum() == "\\#"
    }

    /// The name that is the record's data. `None` if it cannot be read.
    pub(super) fn target(&self, origin: &Owner) -> Option<Owner> {
        if self.is_generic() {
            Owner::from_hexadecimal(&self.data.get(2..)?.concat())
        } else {
            Owner::parse(self.data.first()?, origin)
        }
    }

    pub(super) fn is(&self, kind: Type) -> bool {
        kind.is_written_as(self.kind)
    }

    fn is_one_of(&self, kinds: &[&str]) -> bool {
        kinds.iter().any(|kind| self.kind.eq_ignore_ascii_case(kind))
    }

    /// Its type is not known, and the line could as well be three words in capitals.
    pub(super) fn is_doubtful(&self) -> bool {
        let is_known = self.is_one_of(&TYPES) || RARE_TYPES.contains(&self.kind) || is_numbered(self.kind, "TYPE");
        !(self.has_ttl || self.has_class || is_known)
    }

    /// Whether it could not as well be prose, a row of a table or the data of another record.
    pub(super) fn is_convincing(&self) -> bool {
        let (owner, data) = (self.owner.unwrap_or_default(), self.first_datum());
        if self.is_one_of(&["A", "AAAA"]) {
            data.parse::<IpAddr>().is_ok() || self.is_generic()
        } else if self.is_one_of(&TYPES) || is_numbered(self.kind, "TYPE") {
            // A table may start with a row number, and its header has no dot.
            self.has_class
                || (!is_ttl(owner) && (self.has_ttl || owner == "@" || owner.contains('.') || data.contains('.')))
        } else {
            self.has_class && !is_ttl(owner) && (self.has_ttl || owner.ends_with('.'))
        }
    }
}

/// Seconds, or BIND's units as in `1h30m`.
fn is_ttl(field: &str) -> bool {
    field.starts_with(|c: char| c.is_ascii_digit())
        && field.chars().all(|c| c.is_ascii_digit() || "smhdwSMHDW".contains(c))
}

fn is_class(field: &str) -> bool {
    ["IN", "CH", "HS", "CS", "ANY"].iter().any(|class| field.eq_ignore_ascii_case(class)) || is_numbered(field, "CLASS")
}

/// `TYPE65280` or `CLASS32` (RFC 3597 §5).
fn is_numbered(field: &str, word: &str) -> bool {
    field.len() > word.len() && field.trim_end_matches(|c: char| c.is_ascii_digit()).eq_ignore_ascii_case(word)
}

#[derive(Default)]
pub(crate) struct Fields {
    /// With their escapes. A quoted one starts with its quotation mark.
    pub(crate) all: Vec<String>,
    /// The first line starts with white space, so the owner is omitted.
    pub(crate) is_indented: bool,
    brackets: usize,
    in_quotes: bool,
    /// A bracket closes that was never opened.
    pub(super) is_broken: bool,
}

impl Fields {
    pub(super) fn new(line: &str) -> Self {
        let mut fields = Fields { is_indented: line.starts_with(is_space), ..Fields::default() };
        fields.add(line);
        fields
    }

    pub(super) fn add(&mut self, line: &str) {
        // Where the current field starts, and where any comment does.
        let mut start = 0;
        let mut end = line.len();
        let mut is_escaped = false;
        for (at, c) in line.char_indices() {
            let is_text = is_escaped || (self.in_quotes && c != '"') || !(is_space(c) || "\"();".contains(c));
            is_escaped = c == '\\' && !is_escaped;
            if is_text {
                continue;
            }
            match c {
                ';' => {
                    end = at;
                    break;
                }
                '"' => self.in_quotes = !self.in_quotes,
                '(' => self.brackets += 1,
                ')' if self.brackets == 0 => self.is_broken = true,
                ')' => self.brackets -= 1,
                _ => {}
            }
            if start < at {
                self.all.push(line[start..at].into());
            }
            start = if self.in_quotes { at } else { at + c.len_utf8() };
        }
        if start < end {
            self.all.push(line[start..end].into());
        }
    }

    /// What is still open, so that the entry goes on in the next line.
    pub(super) fn open(&self) -> Option<&'static str> {
        if self.in_quotes {
            Some("quotation mark")
        } else if self.brackets > 0 {
            Some("bracket")
        } else {
            None
        }
    }
}

/// A page or a mail turns spaces into no-break ones, and DOS ends a file with U+001A.
fn is_space(c: char) -> bool {
    matches!(c, ' ' | '\t' | '\u{B}' | '\u{C}' | '\u{1A}' | '\u{A0}')
}

/// The owner of a record, or an origin.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Owner {
    /// Without a trailing dot, so the root is empty. A dot within a label stays `\046`. A byte that is not UTF-8
    /// becomes U+FFFD.
    pub(crate) name: String,
    /// False for a relative name in a file that has given no origin.
    pub(crate) is_absolute: bool,
}

impl Owner {
    /// A name as a DNS message has it: each label after its length, and then a zero (RFC 1035 §3.1).
    fn from_hexadecimal(digits: &str) -> Option<Self> {
        let mut bytes = Vec::new();
        for at in (0..digits.len()).step_by(2) {
            bytes.push(u8::from_str_radix(digits.get(at..at + 2)?, 16).ok()?);
        }
        let (mut labels, mut rest) = (Vec::new(), &bytes[..]);
        while rest != [0] {
            let (&length, after) = rest.split_first()?;
            let (label, after) = after.split_at_checked(length.into())?;
            labels.push(String::from_utf8_lossy(label).replace('.', "\\046"));
            rest = after;
        }
        Some(Owner { name: labels.join("."), is_absolute: true })
    }

    /// `None` if an escape is broken.
    pub(super) fn parse(field: &str, origin: &Owner) -> Option<Self> {
        if field == "@" {
            return Some(origin.clone());
        }
        let mut name = Vec::with_capacity(field.len() + 1 + origin.name.len());
        let mut rest = field.as_bytes();
        loop {
            let (byte, is_escaped, after) = match rest {
                [] => break,
                [b'\\', b'0'..=b'9', ..] => (str::from_utf8(rest.get(1..4)?).ok()?.parse().ok()?, true, &rest[4..]),
                [b'\\', byte, after @ ..] => (*byte, true, after),
                [b'\\'] => return None,
                [byte, after @ ..] => (*byte, false, after),
            };
            if is_escaped && byte == b'.' {
                name.extend(b"\\046");
            } else {
                name.push(byte);
            }
            rest = after;
        }
        let is_absolute = name.pop_if(|byte| *byte == b'.').is_some();
        if !is_absolute && !origin.name.is_empty() {
            name.extend([b".", origin.name.as_bytes()].concat());
        }
        Some(Owner { name: String::from_utf8_lossy(&name).into(), is_absolute: is_absolute || origin.is_absolute })
    }
}
