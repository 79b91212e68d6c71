//! From the bytes of a line or cell to a name.

use super::damage::Damage;
use super::decoding::Original;
use crate::text::dns::{self, MAX_INPUT_BYTES};

/// How much of a name over [`MAX_INPUT_BYTES`] is kept, to recognise it by.
const KEPT_OF_OVERSIZE: usize = 60;

pub(super) const DELIMITERS: [u8; 3] = [b',', b';', b'\t'];

pub(super) fn has_delimiter(text: &[u8]) -> bool {
    text.iter().any(|byte| DELIMITERS.contains(byte))
}

/// Puts the text of `bytes` in `name`, and says what stops it being checked.
pub(super) fn load(name: &mut String, bytes: &[u8], is_oversize: bool, original: Original) -> Option<Damage> {
    name.clear();
    let (text, is_broken) = encoding_rs::UTF_8.decode_without_bom_handling(bytes);
    if is_oversize {
        name.extend(text.chars().take(KEPT_OF_OVERSIZE).chain(['…']));
    } else {
        name.push_str(trim(&text));
    }
    if original.is_broken_utf16(if is_oversize { name } else { &text }) {
        Some(Damage::BrokenUtf16)
    } else if is_oversize {
        Some(Damage::InputLength(MAX_INPUT_BYTES))
    } else {
        is_broken.then_some(Damage::Encoding)
    }
}

pub(super) fn trim(text: &str) -> &str {
    text.trim_start_matches('\u{FEFF}').trim()
}

pub(super) fn trimmed(bytes: &[u8]) -> String {
    trim(&String::from_utf8_lossy(bytes)).into()
}

pub(super) fn is_blank(bytes: &[u8]) -> bool {
    !matches!(bytes, [b'!'..=b'~' | 0xE0, ..]) && trim(&String::from_utf8_lossy(bytes)).is_empty()
}

pub(super) fn without_comment(line: &[u8]) -> &[u8] {
    let starts_comment = |&at: &usize| {
        let before = String::from_utf8_lossy(&line[at.saturating_sub(4)..at]);
        at == 0 || before.ends_with(|c: char| c.is_whitespace() || c == '\u{FEFF}')
    };
    &line[..memchr::memchr_iter(b'#', line).find(starts_comment).unwrap_or(line.len())]
}

/// Whether a name goes beyond ASCII, in either of its forms.
pub(super) fn is_international(name: &str) -> bool {
    !name.is_ascii() || name.split('.').any(dns::has_prefix)
}

/// What a spreadsheet writes for a formula that failed, in any language: `#N/A`, `#REF!`, `#NV`, `####`.
pub(super) fn is_error_cell(cell: &str) -> bool {
    cell.strip_prefix('#').is_some_and(|rest| {
        let is_shouted = rest.starts_with(char::is_uppercase) || rest.ends_with(['!', '?']);
        let is_overflow = !rest.is_empty() && rest.bytes().all(|byte| byte == b'#');
        is_overflow || (is_shouted && !rest.contains(char::is_whitespace) && !dns::has_prefix(rest))
    })
}
