//! A name as a master file writes it: with escapes, and relative to the origin unless it ends in a dot.

/// The owner of a record, or an origin.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(in crate::list) struct Owner {
    /// Without a trailing dot, so the root is empty. A dot within a label stays `\046`.
    pub(in crate::list) name: Vec<u8>,
    /// False for a relative name in a file that has given no origin.
    pub(in crate::list) is_absolute: bool,
}

impl Owner {
    /// `None` if an escape is broken.
    pub(super) fn parse(field: &[u8], origin: &Owner) -> Option<Self> {
        if field == b"@" {
            return Some(origin.clone());
        }
        let mut name = Vec::with_capacity(field.len() + 1 + origin.name.len());
        let mut rest = field;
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
        if name.pop_if(|byte| *byte == b'.').is_some() {
            return Some(Owner { name, is_absolute: true });
        }
        if !origin.name.is_empty() {
            name.push(b'.');
            name.extend(&origin.name);
        }
        Some(Owner { name, is_absolute: origin.is_absolute })
    }

    /// The name that a wildcard or a service label such as `_dmarc` stands under, or else all of it.
    pub(in crate::list) fn without_services(&self) -> &[u8] {
        let (mut start, mut next) = (0, 0);
        for label in self.name.split(|&byte| byte == b'.') {
            next += label.len() + 1;
            if label == b"*" || label.starts_with(b"_") {
                start = next;
            }
        }
        self.name.get(start..).unwrap_or_default()
    }
}
