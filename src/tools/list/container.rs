//! What kind of file it is, going by its first bytes: text, gzip, a zip archive, or a kind that we do not read.

use std::io::{self, BufRead, BufReader, Cursor, Read};
use std::mem;

use flate2::bufread::GzDecoder;

use super::problem::{ListError, MAX_RATIO, MAX_UNPACKED_BYTES};

/// A tar archive has its signature this far in.
const TAR: usize = 257;

pub(super) type Input<'r> = Box<dyn Read + 'r>;

/// Reads until the bytes are enough or the input ends, and gives them. They are also put back, to be read again.
pub(super) fn peek(input: &mut Input<'_>, mut is_enough: impl FnMut(&[u8]) -> bool) -> io::Result<Vec<u8>> {
    let (mut head, mut arrived) = (Vec::new(), [0; 4096]);
    while !is_enough(&head) {
        match input.read(&mut arrived) {
            Ok(0) => break,
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
            Ok(count) => head.extend(&arrived[..count]),
        }
    }
    let rest = mem::replace(input, Box::new(io::empty()));
    *input = Box::new(Cursor::new(head.clone()).chain(rest));
    Ok(head)
}

pub(super) enum Container {
    Text,
    Zip,
}

/// Unpacks gzip, and refuses what is neither text nor a zip archive. A workbook is such an archive.
pub(super) fn open(input: &mut Input<'_>) -> Result<Container, ListError> {
    // A pipe may be waiting for the answer to its first line.
    let first_bytes = |input: &mut _| peek(input, |head| head.len() >= 8 || head.ends_with(b"\n"));
    let mut head = first_bytes(input)?;
    if head.starts_with(&[0x1F, 0x8B]) {
        unpack(input)?;
        head = first_bytes(input)?;
    }
    let other = |kind, cure| Err(ListError::OtherKind { kind, cure });
    match head[..] {
        [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] => Ok(Container::Zip),
        [0xD0, 0xCF, 0x11, 0xE0, ..] => other(
            "an Excel workbook or a Word document in the old format (.xls, .doc), or one with a password",
            "save a workbook as .xlsx without a password, and a document as plain text in UTF-8",
        ),
        [0, 0, 0, 2 | 3, 0, 0, 0, 0 | 1, ..] => other(
            "a zone in BIND's raw format",
            "convert it with `named-compilezone -f raw -F text -o zone.txt ZONE FILE`",
        ),
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => Err(ListError::NotText("UTF-32")),
        [0x1F, 0x8B, ..] => Err(ListError::NotText("compressed with gzip twice")),
        [0xFD, b'7', b'z', b'X', ..] => Err(ListError::NotText("compressed with xz")),
        [0x28, 0xB5, 0x2F, 0xFD, ..] => Err(ListError::NotText("compressed with zstd")),
        [b'B', b'Z', b'h', _, b'1', b'A', b'Y', ..] => Err(ListError::NotText("compressed with bzip2")),
        [b'{', b'\\', b'r', b't', b'f', ..] => Err(ListError::NotText("an RTF document")),
        [b'%', b'P', b'D', b'F', ..] => Err(ListError::NotText("a PDF document")),
        _ if head.get(TAR..TAR + 5) == Some(b"ustar") && head.contains(&0) => {
            other("a tar archive", "unpack it, and give the file that has the names")
        }
        _ => Ok(Container::Text),
    }
}

/// Replaces the input by its unpacked form. A small file that unpacks to too much should be refused before any of its
/// names is answered. So the start of the file is first unpacked once, only to be measured.
fn unpack(input: &mut Input<'_>) -> io::Result<()> {
    let start = peek(input, |head| head.len() as u64 >= MAX_UNPACKED_BYTES / MAX_RATIO)?;
    *input = Box::new(Unpacked::new(mem::replace(input, Box::new(io::empty()))));
    match io::copy(&mut Unpacked::new(Box::new(Cursor::new(start))), &mut io::sink()) {
        Err(error) if error.kind() == io::ErrorKind::FileTooLarge => Err(error),
        _ => Ok(()),
    }
}

struct Unpacked<'r> {
    /// `Take` counts the packed bytes.
    decoder: GzDecoder<BufReader<io::Take<Input<'r>>>>,
    /// How many bytes have been unpacked.
    bytes: u64,
}

impl<'r> Unpacked<'r> {
    fn new(input: Input<'r>) -> Self {
        Unpacked { decoder: GzDecoder::new(BufReader::new(input.take(u64::MAX))), bytes: 0 }
    }

    /// A file may have several members, and zeros after any of them, as a tape or a block device leaves them.
    fn unpack(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let count = self.decoder.read(buffer)?;
            if count > 0 || buffer.is_empty() {
                return Ok(count);
            }
            let packed = self.decoder.get_mut();
            while let zeros @ 1.. = packed.fill_buf()?.iter().take_while(|&&byte| byte == 0).count() {
                packed.consume(zeros);
            }
            if packed.buffer().is_empty() {
                return Ok(0);
            }
            let nothing: Input<'r> = Box::new(io::empty());
            self.decoder = GzDecoder::new(mem::replace(packed, BufReader::with_capacity(0, nothing.take(0))));
        }
    }
}

impl Read for Unpacked<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let damaged = |it: io::Error| {
            io::Error::new(it.kind(), format!("the gzip file is cut short or damaged ({it}): fetch it again"))
        };
        let count = self.unpack(buffer).map_err(damaged)?;
        self.bytes += count as u64;
        let packed_bytes = u64::MAX - self.decoder.get_ref().get_ref().limit();
        if self.bytes > MAX_UNPACKED_BYTES && self.bytes / MAX_RATIO > packed_bytes {
            return Err(io::Error::new(io::ErrorKind::FileTooLarge, ListError::Unpacked));
        }
        Ok(count)
    }
}
