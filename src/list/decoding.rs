//! From the bytes of a file to UTF-8.

use std::io::{self, Cursor, Read};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;

use super::ListError;

/// Enough for every signature below.
const SIGNATURE_BYTES: usize = 4;

/// UTF-8 passes through unchecked, so that one bad line can be rejected alone.
pub(super) fn to_utf8<'r>(mut input: impl Read + 'r) -> Result<Box<dyn Read + 'r>, ListError> {
    let mut head = read_head(&mut input)?;
    match head[..] {
        [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] => return Err(ListError::Workbook),
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => return Err(ListError::NotText("UTF-32")),
        [0x1F, 0x8B, ..] => return Err(ListError::NotText("compressed with gzip")),
        [b'%', b'P', b'D', b'F', ..] => return Err(ListError::NotText("a PDF document")),
        _ => {}
    }
    let (encoding, mark) = Encoding::for_bom(&head).unwrap_or_else(|| (guess(&head), 0));
    head.drain(..mark);
    let bytes = Cursor::new(head).chain(input);
    Ok(if encoding == UTF_8 {
        Box::new(bytes)
    } else {
        Box::new(DecodeReaderBytesBuilder::new().encoding(Some(encoding)).build(bytes))
    })
}

/// What has arrived, without waiting for more than a signature.
fn read_head(input: &mut impl Read) -> io::Result<Vec<u8>> {
    let mut head = vec![0; 1024];
    let mut filled = 0;
    while filled < SIGNATURE_BYTES {
        match input.read(&mut head[filled..]) {
            Ok(0) => break,
            Ok(count) => filled += count,
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
    }
    head.truncate(filled);
    Ok(head)
}

/// In UTF-16, every other byte of ASCII is 00, and of these scripts 09 or 0A. A line end always has a
/// 00, which text in UTF-8 never has.
fn guess(head: &[u8]) -> &'static Encoding {
    let is_high_byte = |byte: &&u8| matches!(byte, 0x00 | 0x02 | 0x09 | 0x0A | 0x20);
    let units = head.len() / 2;
    let mostly_high = |first| head.iter().skip(first).step_by(2).filter(is_high_byte).count() * 10 >= units * 9;
    let zeros = |first| head.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    match (mostly_high(0), mostly_high(1)) {
        _ if !head.contains(&0) || units < 2 => UTF_8,
        (true, true) if zeros(0) > zeros(1) => UTF_16BE,
        (_, true) => UTF_16LE,
        (true, false) => UTF_16BE,
        (false, false) => UTF_8,
    }
}
