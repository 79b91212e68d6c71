//! The fields of one entry of a master file, which brackets and quotes may spread over lines (RFC 1035 §5.1).

use crate::list::lines::MAX_ROW_BYTES;

#[derive(Default)]
pub(in crate::list) struct Fields {
    /// The fields, end to end, with their escapes. A quoted one starts with its quotation mark.
    text: Vec<u8>,
    ends: Vec<usize>,
    /// The first line starts with white space, so the owner is omitted.
    pub(in crate::list) is_indented: bool,
    brackets: usize,
    in_quotes: bool,
    /// A bracket closes that was never opened, or the entry is too long to be kept.
    pub(super) is_broken: bool,
}

impl Fields {
    /// Starts again, with the first line of an entry.
    pub(super) fn start(&mut self, line: &[u8]) {
        self.text.clear();
        self.ends.clear();
        self.is_indented = space_at(line) > 0;
        (self.brackets, self.in_quotes, self.is_broken) = (0, false, false);
        self.add(line);
    }

    pub(super) fn add(&mut self, mut line: &[u8]) {
        while let [byte, after @ ..] = line {
            let mut rest = after;
            match byte {
                b'\\' => {
                    let (escape, after) = line.split_at(line.len().min(2));
                    escape.iter().for_each(|&byte| self.push(byte));
                    rest = after;
                }
                b'"' => {
                    self.end_field();
                    self.in_quotes = !self.in_quotes;
                    if self.in_quotes {
                        self.push(b'"');
                    }
                }
                _ if self.in_quotes => self.push(*byte),
                b';' => break,
                b'(' => {
                    self.end_field();
                    self.brackets += 1;
                }
                b')' => {
                    self.end_field();
                    self.is_broken |= self.brackets == 0;
                    self.brackets = self.brackets.saturating_sub(1);
                }
                _ if space_at(line) > 0 => {
                    self.end_field();
                    rest = &line[space_at(line)..];
                }
                _ => self.push(*byte),
            }
            line = rest;
        }
        if !self.in_quotes {
            self.end_field();
        }
    }

    /// What is still open, so that the entry goes on in the next line.
    pub(super) fn open(&self) -> Option<&'static str> {
        self.in_quotes.then_some("quotation mark").or((self.brackets > 0).then_some("bracket"))
    }

    pub(in crate::list) fn get(&self, place: usize) -> Option<&[u8]> {
        let start = place.checked_sub(1).map_or(Some(&0), |before| self.ends.get(before))?;
        Some(&self.text[*start..*self.ends.get(place)?])
    }

    fn field_start(&self) -> usize {
        self.ends.last().copied().unwrap_or(0)
    }

    fn push(&mut self, byte: u8) {
        self.is_broken |= self.text.len() == MAX_ROW_BYTES;
        self.text.extend((self.text.len() < MAX_ROW_BYTES).then_some(byte));
    }

    fn end_field(&mut self) {
        if self.text.len() > self.field_start() {
            self.ends.push(self.text.len());
        }
    }
}

/// The length of the white space that `text` starts with. A page or a mail turns spaces into no-break ones.
fn space_at(text: &[u8]) -> usize {
    match text {
        [b' ' | b'\t' | 0x0B | 0x0C | 0x1A, ..] => 1,
        [0xC2, 0xA0, ..] => 2,
        _ => 0,
    }
}
