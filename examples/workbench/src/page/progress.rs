//! Tells the page how far a file has been read.

use std::io::{self, Read};
use std::ops::Range;

/// Small enough for the bar to move smoothly.
const STEP_BYTES: usize = 1 << 14;

#[link(wasm_import_module = "host")]
unsafe extern "C" {
    /// `share` is from 0 to 1.
    safe fn progress(share: f64);
}

pub(super) struct Progress<'b> {
    rest: &'b [u8],
    length: usize,
    /// The part of the bar that this reading fills.
    part: Range<f64>,
}

impl<'b> Progress<'b> {
    pub(super) fn new(bytes: &'b [u8], part: Range<f64>) -> Self {
        Progress { rest: bytes, length: bytes.len().max(1), part }
    }
}

impl Read for Progress<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let left = self.rest.len() as f64 / self.length as f64;
        progress(self.part.end - left * (self.part.end - self.part.start));
        let step = buffer.len().min(STEP_BYTES);
        self.rest.read(&mut buffer[..step])
    }
}
