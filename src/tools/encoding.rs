//! Whether the bytes of a file are UTF-8 or UTF-16. Every reader of a file asks here.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

/// The most that is looked at to tell UTF-16 from UTF-8.
pub(super) const HEAD_BYTES: usize = 4096;

/// The encoding of a file that starts with `head`, and the length of its byte order mark.
pub(super) fn detect(head: &[u8]) -> (&'static Encoding, usize) {
    Encoding::for_bom(head).unwrap_or_else(|| (guess(head), 0))
}

/// A whole file as text.
#[cfg(any(feature = "audit", feature = "lgr", feature = "toml"))]
pub(super) struct Decoded {
    /// It has U+FFFD for bytes that could not be decoded.
    pub(super) text: String,
    /// "UTF-8" or "UTF-16".
    pub(super) encoding: &'static str,
    /// Where in `text` the first such bytes are.
    pub(super) fault: Option<usize>,
}

#[cfg(any(feature = "audit", feature = "lgr", feature = "toml"))]
pub(super) fn decode(bytes: &[u8]) -> Decoded {
    let (encoding, mark) = detect(&bytes[..bytes.len().min(HEAD_BYTES)]);
    let (text, is_broken) = encoding.decode_without_bom_handling(&bytes[mark..]);
    let mut fault = None;
    if is_broken {
        // This decoder stops at the first bad byte, so the length of its output is the place.
        let mut sound = String::with_capacity(text.len() + 4);
        let mut decoder = encoding.new_decoder_without_bom_handling();
        let _ = decoder.decode_to_string_without_replacement(&bytes[mark..], &mut sound, true);
        fault = Some(sound.len());
    }
    Decoded { text: text.into(), encoding: if encoding == UTF_8 { "UTF-8" } else { "UTF-16" }, fault }
}

/// Whether the bytes have so many Indic letters in a row, as UTF-8.
pub(super) fn has_indic_utf8(bytes: &[u8], letters: usize) -> bool {
    let is_letter = |bytes: &[u8]| matches!(bytes, [0xE0, 0xA4..=0xB7, 0x80..=0xBF]);
    bytes.windows(3 * letters).any(|run| run.chunks(3).all(is_letter))
}

/// How much a text looks like UTF-16 in one byte order. Line ends count first.
#[derive(PartialEq, PartialOrd)]
struct Units {
    line_ends: usize,
    alphabetic: usize,
}

/// The encoding of a file without a byte order mark. In UTF-16 a line end has a zero byte beside it, which text in UTF-8
/// never has. And in most alphabets, the high byte of each letter is below 0x0E.
fn guess(head: &[u8]) -> &'static Encoding {
    let count = |unit: fn([u8; 2]) -> u16| {
        let units = || head.as_chunks().0.iter().map(|&pair| unit(pair));
        let alphabetic = units().filter(|unit| matches!(unit, 0x0009..=0x0DFF | 0x200B..=0x200F));
        Units { line_ends: units().filter(|unit| matches!(unit, 0x0A | 0x0D)).count(), alphabetic: alphabetic.count() }
    };
    let (little, big) = (count(u16::from_le_bytes), count(u16::from_be_bytes));
    let (encoding, Units { line_ends, alphabetic }) = if big > little { (UTF_16BE, big) } else { (UTF_16LE, little) };
    let all = head.len() / 2;
    let is_odd = |&byte: &u8| !byte.is_ascii() || (byte.is_ascii_control() && !byte.is_ascii_whitespace());
    let is_utf16 = if head.contains(&0) {
        let is_broken_utf8 = str::from_utf8(head).is_err_and(|error| error.error_len().is_some());
        let controls = head.iter().filter(|&&byte| byte.is_ascii() && is_odd(&byte)).count();
        alphabetic * 2 > all || (line_ends > 0 && (is_broken_utf8 || controls * 16 > head.len()))
    } else {
        // One word with no line end. Without an odd byte, it could as well be a column of digits.
        let is_punctuated = !head.contains(&b'\n') && head.iter().any(u8::is_ascii_punctuation);
        alphabetic == all && head.len().is_multiple_of(2) && (head.iter().any(is_odd) || is_punctuated)
    };
    if all >= 2 && is_utf16 && !has_indic_utf8(head, 2) { encoding } else { UTF_8 }
}
