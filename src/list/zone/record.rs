//! Which field of a record is which: `[owner] [TTL] [class] type data`, with TTL and class in either order.

use std::net::IpAddr;

use super::fields::Fields;

/// Types that are known to have data. Any other is read too, if the record around it is in order.
#[rustfmt::skip]
const TYPES: [&str; 29] = [
    "NS", "A", "AAAA", "DS", "RRSIG", "NSEC", "NSEC3", "SOA", "CNAME", "MX", "TXT", "CAA", "CDNSKEY", "CDS", "DNAME",
    "DNSKEY", "HINFO", "HTTPS", "LOC", "NAPTR", "NSEC3PARAM", "PTR", "SPF", "SRV", "SSHFP", "SVCB", "TLSA", "TSIG",
    "ZONEMD",
];

pub(super) struct Record<'f> {
    /// `None` stands for the owner of the record before.
    pub(super) owner: Option<&'f [u8]>,
    pub(super) has_ttl: bool,
    pub(super) has_class: bool,
    kind: &'f [u8],
    /// The first field after the type.
    pub(super) data: Option<&'f [u8]>,
    /// The second.
    more: Option<&'f [u8]>,
}

impl<'f> Record<'f> {
    pub(super) fn parse(fields: &'f Fields) -> Option<Self> {
        let with_owner = || Record::after(fields, Some(fields.get(0).filter(|owner| owner[0] != b'"')?));
        if !fields.is_indented {
            return with_owner();
        }
        // Text that was pasted is often indented as a whole, owners and all.
        let pasted = || with_owner().filter(Record::is_convincing);
        match Record::after(fields, None) {
            Some(record) if record.is_known() || record.has_ttl || record.has_class => Some(record),
            unknown => pasted().or(unknown),
        }
    }

    fn after(fields: &'f Fields, owner: Option<&'f [u8]>) -> Option<Self> {
        let (mut has_ttl, mut has_class) = (false, false);
        let mut place = usize::from(owner.is_some());
        loop {
            match fields.get(place)? {
                field if !has_ttl && is_ttl(field) => has_ttl = true,
                field if !has_class && is_class(field) => has_class = true,
                kind => {
                    let record = Record {
                        owner,
                        has_ttl,
                        has_class,
                        kind,
                        data: fields.get(place + 1),
                        more: fields.get(place + 2),
                    };
                    return record.is_in_order().then_some(record);
                }
            }
            place += 1;
        }
    }

    fn is_in_order(&self) -> bool {
        if self.is_known() {
            // A table of records has further columns.
            let has_one_field = ["A", "AAAA", "NS", "CNAME", "DNAME", "PTR"].iter().any(|kind| self.is(kind));
            return self.data.is_some() && !(has_one_field && self.more.is_some_and(|more| more[0] != b'#'));
        }
        let is_mnemonic = self.kind[0].is_ascii_alphabetic()
            && self.kind.iter().all(|&byte| byte.is_ascii_alphanumeric() || byte == b'-' || byte == b'_')
            && !self.kind.windows(2).any(|pair| pair == b"--");
        // Two words of prose would pass for an owner and a type.
        let is_marked = self.has_ttl || self.has_class || !self.kind.iter().any(u8::is_ascii_lowercase);
        is_mnemonic && (is_marked || is_numbered(self.kind, "TYPE")) && (self.data.is_some() || self.kind.len() > 2)
    }

    pub(super) fn is_known(&self) -> bool {
        TYPES.iter().any(|kind| self.is(kind))
    }

    pub(super) fn is(&self, kind: &str) -> bool {
        self.kind.eq_ignore_ascii_case(kind.as_bytes())
    }

    /// The owner of an NSEC3 record and of its signature is a hash, not a name (RFC 5155 §3).
    pub(super) fn has_hashed_owner(&self) -> bool {
        self.is("NSEC3") || (self.is("RRSIG") && self.data.is_some_and(|data| data.eq_ignore_ascii_case(b"NSEC3")))
    }

    /// Whether its owner or its data has a dot, as no header of a table has.
    pub(super) fn is_about_a_name(&self) -> bool {
        self.owner.into_iter().chain(self.data).any(|field| field.contains(&b'.'))
    }

    /// Whether it looks more like a record than like prose, a row of a table or the data of another record.
    pub(super) fn is_convincing(&self) -> bool {
        let data = str::from_utf8(self.data.unwrap_or_default()).unwrap_or_default();
        let is_row_number = self.owner.is_some_and(is_ttl);
        let is_bitmap = TYPES.contains(&data) && !self.is("RRSIG") && !self.has_class;
        if !self.is_known() {
            let is_absolute = self.owner.is_some_and(|owner| owner.ends_with(b"."));
            return is_numbered(self.kind, "TYPE")
                || (self.has_class && (self.has_ttl || is_absolute) && !is_row_number);
        }
        if self.is("A") || self.is("AAAA") {
            return data.parse::<IpAddr>().is_ok();
        }
        self.has_class || !(is_row_number || is_bitmap)
    }
}

/// Seconds, or BIND's units as in `1h30m`.
fn is_ttl(field: &[u8]) -> bool {
    field.first().is_some_and(u8::is_ascii_digit) && field.iter().all(|byte| b"0123456789smhdwSMHDW".contains(byte))
}

fn is_class(field: &[u8]) -> bool {
    ["IN", "CH", "HS", "CS", "ANY"].iter().any(|class| field.eq_ignore_ascii_case(class.as_bytes()))
        || is_numbered(field, "CLASS")
}

/// `TYPE65280` or `CLASS32` (RFC 3597 §5).
fn is_numbered(field: &[u8], word: &str) -> bool {
    field.split_at_checked(word.len()).is_some_and(|(start, number)| {
        start.eq_ignore_ascii_case(word.as_bytes()) && !number.is_empty() && number.iter().all(u8::is_ascii_digit)
    })
}
