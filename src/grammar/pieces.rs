//! Running text as aksharas, and the stretches between them.

use nom::branch::alt;
use nom::{IResult, Parser};

use super::input::{Input, classed};
use super::nodes::akshara;
use super::productions::sequence;
use super::terminals::{dash, digit};
use crate::table::Table;
use crate::text::span::Span;
use crate::tree::{Akshara, Piece};

/// `sequence / digit / dash`.
pub(crate) fn any_akshara<'i, 'a>(table: &Table, input: Input<'i, 'a>) -> IResult<Input<'i, 'a>, Akshara<'a>> {
    akshara(alt((|input| sequence(table, input), digit, dash))).parse(input)
}

/// The iterator of [`Policy::pieces`](crate::Policy::pieces).
#[derive(Clone, Debug)]
pub struct Pieces<'p, 'a> {
    table: &'p Table,
    text: &'a str,
    read: usize,
}

impl<'p, 'a> Pieces<'p, 'a> {
    pub(crate) fn new(table: &'p Table, text: &'a str) -> Self {
        Pieces { table, text, read: 0 }
    }

    fn akshara_at(&self, start: usize) -> Option<Akshara<'a>> {
        let rest = &self.text[start..];
        // Only as much is classed as an akshara can hold: a `C N H` for each consonant, and `A M D Y`.
        let longest = 3 * self.table.cluster_limit + 4;
        let window = rest.char_indices().nth(longest).map_or(rest, |(end, _)| &rest[..end]);
        classed(self.table, window, |letters| Some(Akshara { start, ..any_akshara(self.table, letters).ok()?.1 }))
    }
}

impl<'a> Iterator for Pieces<'_, 'a> {
    type Item = Piece<'a>;

    fn next(&mut self) -> Option<Piece<'a>> {
        let start = self.read;
        let piece = self.akshara_at(start).map(Piece::Akshara).or_else(|| {
            let mut later = self.text[start..].char_indices().skip(1).map(|(offset, _)| start + offset);
            let end = later.find(|&at| self.akshara_at(at).is_some()).unwrap_or(self.text.len());
            Piece::fault(self.text, Span::new(start, end))
        })?;
        self.read = piece.span().end;
        Some(piece)
    }
}

impl std::iter::FusedIterator for Pieces<'_, '_> {}
