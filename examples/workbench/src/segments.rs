//! Running text, cut into syllables and what stands between them.

use bharat_idn::tree::{SegmentKind, Sequence};
use serde::Serialize;

use crate::Failure;

/// `package/types.ts` has the same type.
#[derive(Serialize)]
struct Segment<'s> {
    kind: SegmentKind,
    /// In UTF-16, as JavaScript counts.
    start: usize,
    end: usize,
    syllable: Option<Syllable<'s>>,
}

#[derive(Serialize)]
struct Syllable<'s> {
    spelling: &'s str,
    pattern: String,
    sequence: Sequence<'s>,
}

pub(crate) fn json(text: &str) -> Result<Vec<u8>, Failure> {
    let cut = Vec::from_iter(bharat_idn::segments(text));
    let (mut segments, mut end) = (Vec::new(), 0);
    for segment in &cut {
        let start = end;
        end += segment.text.encode_utf16().count();
        let syllable = segment.akshara().and_then(|akshara| {
            Some(Syllable { spelling: &segment.spelling, pattern: akshara.pattern(), sequence: *akshara.sequence()? })
        });
        segments.push(Segment { kind: segment.kind, start, end, syllable });
    }
    Ok(serde_json::to_vec(&segments)?)
}
