//! The only changes made to typed text.

use std::borrow::Cow;

use crate::text::dns;

/// The other dots of RFC 3490 §3.1.
const DOTS: [char; 3] = ['\u{3002}', '\u{FF0E}', '\u{FF61}'];

pub(super) struct Typed<'a> {
    /// In NFC, with `.` between its labels, and a U-label for each sound A-label.
    pub(super) text: Cow<'a, str>,
    /// Whether NFC changed it.
    pub(super) normalized: bool,
}

impl<'a> Typed<'a> {
    pub(super) fn as_it_is(input: &'a str) -> Self {
        Typed { text: input.into(), normalized: false }
    }

    pub(super) fn new(input: &'a str) -> Self {
        let mut text = dns::to_nfc(input);
        let normalized = text != input;
        if text.contains(DOTS) {
            text = text.replace(DOTS, ".").into();
        }
        if text.split('.').any(dns::has_prefix) {
            text = text.split('.').map(decoded).collect::<Vec<_>>().join(".").into();
        }
        Typed { text, normalized }
    }
}

/// The U-label of a sound A-label. Any other label stays as it is.
fn decoded(label: &str) -> String {
    match dns::to_unicode(label) {
        // Punycode would also carry a space or a comma along, and so make one label of two names.
        Ok(u_label) if is_ldh(label) => u_label,
        _ => label.into(),
    }
}

pub(super) fn is_a_dot(character: char) -> bool {
    character == '.' || DOTS.contains(&character)
}

/// Letters, digits and hyphens, which are all that an A-label has.
pub(super) fn is_ldh(label: &str) -> bool {
    label.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'-')
}
