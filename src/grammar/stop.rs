//! A place where a label leaves the ABNF.

use crate::table::Table;
use crate::table::class::Class;
use crate::text::span::Span;
use crate::tree::Akshara;

/// It lies between two characters, which say what numbered rule describes the fault.
#[derive(Clone, Copy)]
pub(crate) struct Stop<'t, 'a> {
    pub(super) table: &'t Table,
    pub(super) label: &'a str,
    pub(crate) at: usize,
    pub(crate) kind: StopKind<'a>,
}

#[derive(Clone, Copy)]
pub(crate) enum StopKind<'a> {
    /// The grammar read from `start` to here, and could go no further.
    Failed {
        start: usize,
        /// The akshara that ends here, if there is one.
        akshara: Option<Akshara<'a>>,
    },
    /// It lies after a failure, and before the next character that can start an akshara.
    PassedOver,
}

impl<'a> Stop<'_, 'a> {
    /// The label up to here.
    pub(crate) fn text_before(&self) -> &'a str {
        &self.label[..self.at]
    }

    pub(crate) fn before(&self) -> Option<char> {
        self.text_before().chars().next_back()
    }

    pub(crate) fn found(&self) -> Option<char> {
        self.label[self.at..].chars().next()
    }

    /// The character after the one found.
    pub(crate) fn beyond(&self) -> Option<char> {
        self.label[self.at..].chars().nth(1)
    }

    /// The character found, if it is outside the repertoire.
    pub(crate) fn outsider(&self) -> Option<char> {
        self.found().filter(|&found| self.table.class_of(found).is_none())
    }

    /// The character found, if it is of one of these classes.
    pub(crate) fn finds(&self, classes: &[Class]) -> Option<char> {
        self.found().filter(|&found| self.table.is_of(found, classes))
    }

    /// The character before and the one found, if they are of these classes.
    pub(crate) fn between(&self, before: &[Class], found: &[Class]) -> Option<[char; 2]> {
        Some([self.before().filter(|&character| self.table.is_of(character, before))?, self.finds(found)?])
    }

    /// The character found, or at the label's end the last one.
    pub(crate) fn span(&self) -> Span {
        self.found().map_or_else(|| self.span_before(), |found| Span::at(self.at, found))
    }

    pub(crate) fn span_before(&self) -> Span {
        Span::new(self.at - self.before().map_or(0, char::len_utf8), self.at)
    }
}
