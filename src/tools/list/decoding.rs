//! From a stream of bytes to UTF-8.

use std::io::{self, Read};

use encoding_rs::{Encoding, UTF_8};
use encoding_rs_io::DecodeReaderBytesBuilder;

use super::container::{Input, peek};
use crate::tools::encoding::{HEAD_BYTES, detect, has_indic_utf8};

/// The input as UTF-8 without a byte order mark, and the encoding that it was in. UTF-8 passes through unchecked, so
/// that one bad line can be rejected alone.
pub(super) fn to_utf8(mut input: Input<'_>) -> io::Result<(Input<'_>, &'static Encoding)> {
    let head = peek(&mut input, |head| head.len() >= HEAD_BYTES || is_settled(head))?;
    let (encoding, mark) = detect(&head);
    input.read_exact(&mut [0; 3][..mark])?;
    if encoding != UTF_8 {
        input = Box::new(DecodeReaderBytesBuilder::new().encoding(Some(encoding)).build(input));
    }
    Ok((input, encoding))
}

/// Whether more bytes could not change the guess. A pipe may be waiting for the answer to its first line.
fn is_settled(head: &[u8]) -> bool {
    let is_text = |text: &str| !text.contains(|c: char| c.is_control() && !c.is_ascii_whitespace());
    // The high bytes of the Indic scripts in UTF-16 are those of a tab and of the line ends.
    let may_be_utf16 = |first| head.iter().skip(first).step_by(2).all(|byte| matches!(byte, 0x09..=0x0D | b' '));
    let is_a_line = head.ends_with(b"\n") && str::from_utf8(head).is_ok_and(is_text);
    let ends_a_line = head.ends_with(b"\n") || head.ends_with(b"\r");
    let is_an_indic_line = ends_a_line && has_indic_utf8(head, 1);
    let is_another_line = is_a_line && !may_be_utf16(0) && !may_be_utf16(1);
    head.len() >= 4 && (Encoding::for_bom(head).is_some() || is_an_indic_line || is_another_line)
}

/// Whether text that was UTF-16 shows damage: half a surrogate pair or an odd last byte, a lost byte that has shifted
/// the rest, or UTF-8 that was appended to it.
pub(super) fn is_broken_utf16(text: &str) -> bool {
    // Each kind of damage leaves a character beyond the Indic scripts.
    if text.chars().all(|c| c <= '\u{0DFF}') {
        return false;
    }
    let units = Vec::from_iter(text.encode_utf16());
    let is_shifted = |unit: &u16| *unit > 0x0DFF && matches!(unit.to_le_bytes()[0], 0x00 | 0x09 | 0x0A);
    let is_utf8 = |order: fn(u16) -> [u8; 2]| {
        let bytes = Vec::from_iter(units.iter().copied().flat_map(order));
        has_indic_utf8(&bytes, 2) || bytes.windows(4).any(|run| run.eq_ignore_ascii_case(b"xn--"))
    };
    text.contains(char::REPLACEMENT_CHARACTER)
        || units.windows(3).any(|run| run.iter().all(is_shifted))
        || is_utf8(u16::to_le_bytes)
        || is_utf8(u16::to_be_bytes)
}
