//! Any text as aksharas, and the stretches between them.

use nom::Parser;

use super::input::{CodePoints, Unread, with_input};
use super::recovery::{any_akshara, recover};
use crate::table::Table;
use crate::text::dns::MAX_INPUT_BYTES;
use crate::text::span::Span;
use crate::tree::{Akshara, Element, Piece};

/// What `IDN-label` reads of a label, going on after each fault.
pub(crate) fn of_a_label<'a>(table: &Table, label: &'a str) -> Vec<Piece<'a>> {
    let mut aksharas = if label.len() > MAX_INPUT_BYTES { Vec::new() } else { recover(table, label).aksharas };
    aksharas.pop_if(|last| last.element == Element::Dash && last.span().end == label.len());
    let gap = |start, end| (start < end).then(|| Piece::fault(label, Span::new(start, end)));
    let mut pieces = Vec::new();
    let mut read = 0;
    for akshara in aksharas {
        pieces.extend(gap(read, akshara.start).into_iter().chain([Piece::Akshara(akshara)]));
        read = akshara.span().end;
    }
    pieces.extend(gap(read, label.len()));
    pieces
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
        self.table.class_of(rest.chars().next()?)?;
        // The productions see no more than an akshara can hold: `A`, each `C N H`, and `M D Y`.
        let longest = 1 + 3 * self.table.cluster_limit + 3;
        let window = rest.char_indices().nth(longest).map_or(rest, |(end, _)| &rest[..end]);
        with_input(self.table, window, start, |input: CodePoints<'_, 'a, Unread>| {
            any_akshara(self.table).parse(input).ok().map(|(_, akshara)| akshara)
        })
    }
}

impl<'a> Iterator for Pieces<'_, 'a> {
    type Item = Piece<'a>;

    fn next(&mut self) -> Option<Piece<'a>> {
        let start = self.read;
        let piece = self.akshara_at(start).map(Piece::Akshara).or_else(|| {
            let mut later = self.text[start..].char_indices().skip(1).map(|(offset, _)| start + offset);
            let end = later.find(|&at| self.akshara_at(at).is_some()).unwrap_or(self.text.len());
            (start < end).then(|| Piece::fault(self.text, Span::new(start, end)))
        })?;
        self.read = piece.span().end;
        Some(piece)
    }
}

impl std::iter::FusedIterator for Pieces<'_, '_> {}
