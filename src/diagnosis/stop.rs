//! A place where a label leaves the ABNF.

use crate::label;
use crate::table::Table;
use crate::table::class::Class;
use crate::text::span::Span;
use crate::tree::Akshara;
use crate::violation::slip::Remedy;

/// It lies between two characters, which say what numbered rule describes the fault.
pub(super) struct Stop<'t, 'a> {
    pub(super) table: &'t Table,
    pub(super) label: &'a str,
    pub(super) at: usize,
    /// `None` for a character that was passed over, between a failure and the start of the next akshara.
    pub(super) failure: Option<Failure<'a>>,
}

/// What the grammar had read when it could go no further.
#[derive(Clone, Copy)]
pub(super) struct Failure<'a> {
    /// Where its last sequence or digit starts, or else where it was started.
    pub(super) from: usize,
    /// The akshara that ends at the stop, if there is one.
    pub(super) akshara: Option<Akshara<'a>>,
}

impl Stop<'_, '_> {
    /// Whether the syllable that ends here starts with an addak.
    pub(super) fn follows_a_doubled_consonant(&self) -> bool {
        self.akshara().is_some_and(|it| it.consonant_sequence().is_some_and(|it| it.addak.is_some()))
    }

    /// The akshara that ends here, if there is one.
    pub(super) fn akshara(&self) -> Option<Akshara<'_>> {
        self.failure?.akshara
    }

    pub(super) fn before(&self) -> Option<char> {
        self.label[..self.at].chars().next_back()
    }

    pub(super) fn found(&self) -> Option<char> {
        self.label[self.at..].chars().next()
    }

    /// The character after the one found.
    pub(super) fn beyond(&self) -> Option<char> {
        self.label[self.at..].chars().nth(1)
    }

    /// The character found, if it is outside the repertoire.
    pub(super) fn outsider(&self) -> Option<char> {
        self.found().filter(|&found| self.table.class_of(found).is_none())
    }

    /// The character found, if it is of one of these classes.
    pub(super) fn finds(&self, classes: &[Class]) -> Option<char> {
        self.found().filter(|&found| self.table.is_of(found, classes))
    }

    /// The character before and the one found, if they are of these classes.
    pub(super) fn between(&self, before: &[Class], found: &[Class]) -> Option<[char; 2]> {
        Some([self.before().filter(|&character| self.table.is_of(character, before))?, self.finds(found)?])
    }

    /// Whether the label is valid with `replacement` in the place of `span`.
    pub(super) fn trying(&self, span: Span, replacement: impl IntoIterator<Item = char>) -> Remedy {
        let mut mended = self.label.to_string();
        mended.replace_range(span.range(), &String::from_iter(replacement));
        if label::judge(self.table, &mended).is_some() { Remedy::Works } else { Remedy::Fails }
    }

    /// The character found, or at the label's end the last one.
    pub(super) fn span(&self) -> Span {
        self.found().map_or_else(|| self.span_before(), |found| Span::at(self.at, found))
    }

    pub(super) fn span_before(&self) -> Span {
        self.before().map_or(Span::new(0, 0), |before| Span::before(self.at, before))
    }
}
