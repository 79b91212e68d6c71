//! From the bytes of a line or cell to a name.

use crate::text::dns::MAX_INPUT_BYTES;
use crate::violation::fault::Fault;

/// How much of a name over [`MAX_INPUT_BYTES`] is kept, to recognise it by.
const KEPT_OF_OVERSIZE: usize = 60;

/// Puts the text of `bytes` in `name`, and says what stops it being checked.
pub(super) fn load(name: &mut String, bytes: &[u8], is_oversize: bool) -> Option<Fault> {
    name.clear();
    if is_oversize {
        name.extend(String::from_utf8_lossy(bytes).chars().take(KEPT_OF_OVERSIZE).chain(['…']));
        return Some(Fault::InputLength(MAX_INPUT_BYTES));
    }
    let (text, is_broken) = encoding_rs::UTF_8.decode_without_bom_handling(bytes);
    name.push_str(trim(&text));
    is_broken.then_some(Fault::Encoding)
}

/// Files that were joined together have a byte order mark at the start of a later line.
fn trim(text: &str) -> &str {
    text.trim_start_matches('\u{FEFF}').trim()
}

pub(super) fn trimmed(bytes: &[u8]) -> String {
    trim(&String::from_utf8_lossy(bytes)).into()
}

pub(super) fn without_comment(line: &[u8]) -> &[u8] {
    let starts_comment = |&at: &usize| {
        let before = String::from_utf8_lossy(&line[at.saturating_sub(4)..at]);
        at == 0 || before.ends_with(|c: char| c.is_whitespace() || c == '\u{FEFF}')
    };
    &line[..memchr::memchr_iter(b'#', line).find(starts_comment).unwrap_or(line.len())]
}
