//! What the productions read: code points that have been classed once.

use std::marker::PhantomData;

use nom::error::{ErrorKind, ParseError};
use nom::{IResult, InputLength};
use nom_supreme::context::ContextError;
use smallvec::SmallVec;

use super::counts::{Counter, Counts};
use crate::table::Table;
use crate::table::class::Class;
use crate::table::nonterminal::Nonterminal;

/// The node that a production read with the input after it, or a failure.
pub(super) type Parsed<I, Node> = IResult<I, Node, <I as Fails>::Failure>;

/// The input chooses how a failure is told: by [`Unread`] to decide, or by an error tree to explain.
pub(super) trait Fails: Copy + InputLength {
    type Failure: ParseError<Self> + ContextError<Self, Nonterminal>;
    /// If not, the productions read and refuse just the same, and their nodes are thrown away.
    const KEEPS_TREE: bool = true;
}

/// What is left to read of a text that lives for `'a`.
pub(super) trait Input<'a>: Fails {
    /// The next character and the input after it, if it is of this class.
    fn next_of(self, class: Class) -> Option<(Self, char)>;
    /// The text from here on.
    fn as_str(self) -> &'a str;
    /// Where that starts in the label.
    fn offset(self) -> usize;

    /// The text from here up to `rest`.
    #[inline(always)]
    fn text_before(self, rest: Self) -> &'a str {
        &self.as_str()[..self.as_str().len() - rest.as_str().len()]
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct CodePoint<'a> {
    character: char,
    class: Option<Class>,
    rest: &'a str,
}

/// The one [`Input`].
pub(super) struct CodePoints<'i, 'a, Failure> {
    left: &'i [CodePoint<'a>],
    /// Where the text ends in the label.
    end: usize,
    failure: PhantomData<Failure>,
}

impl<Failure> Clone for CodePoints<'_, '_, Failure> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Failure> Copy for CodePoints<'_, '_, Failure> {}

impl Fails for CodePoints<'_, '_, Unread> {
    type Failure = Unread;
}

impl<'a, Failure> Input<'a> for CodePoints<'_, 'a, Failure>
where
    Self: Fails,
{
    #[inline(always)]
    fn next_of(self, class: Class) -> Option<(Self, char)> {
        match self.left {
            [next, left @ ..] if next.class == Some(class) => Some((CodePoints { left, ..self }, next.character)),
            _ => None,
        }
    }

    #[inline(always)]
    fn as_str(self) -> &'a str {
        self.left.first().map_or("", |next| next.rest)
    }

    #[inline(always)]
    fn offset(self) -> usize {
        self.end - self.as_str().len()
    }
}

impl<Failure> InputLength for CodePoints<'_, '_, Failure> {
    #[inline(always)]
    fn input_len(&self) -> usize {
        self.left.len()
    }
}

/// A text's code points with their classes.
pub(super) struct Classed<'a> {
    code_points: SmallVec<[CodePoint<'a>; 64]>,
    /// Where the text ends in its label.
    end: usize,
}

impl<'a> Classed<'a> {
    #[inline(always)]
    pub(super) fn empty() -> Self {
        Classed { code_points: SmallVec::new(), end: 0 }
    }

    /// `text` starts at `offset` in its label. This fills in place, as the buffer is costly to move.
    #[inline]
    pub(super) fn fill(&mut self, table: &Table, text: &'a str, offset: usize) -> Counts {
        let mut counter = Counter::default();
        let mut characters = text.chars();
        self.code_points.extend(std::iter::from_fn(|| {
            let (rest, character) = (characters.as_str(), characters.next()?);
            let entry = table.lookup.entry(character);
            counter.add(entry);
            Some(CodePoint { character, class: entry.class, rest })
        }));
        self.end = offset + text.len();
        counter.counts(self.code_points.len())
    }

    #[inline(always)]
    pub(super) fn input<Failure>(&self) -> CodePoints<'_, 'a, Failure> {
        CodePoints { left: &self.code_points, end: self.end, failure: PhantomData }
    }
}

/// Classes `text`, which starts at `offset` in its label, and hands it to `read`.
pub(super) fn with_input<'a, Failure, T>(
    table: &Table,
    text: &'a str,
    offset: usize,
    read: impl FnOnce(CodePoints<'_, 'a, Failure>) -> T,
) -> T {
    let mut classed = Classed::empty();
    classed.fill(table, text, offset);
    read(classed.input())
}

/// Input on which the productions only say yes or no.
pub(super) enum YesOrNo {}

impl Fails for CodePoints<'_, '_, YesOrNo> {
    type Failure = ();
    const KEEPS_TREE: bool = false;
}

/// How many code points the alternative that came furthest left unread.
pub(super) struct Unread(usize);

impl Unread {
    /// Where that alternative stopped in the label.
    pub(super) fn offset(self, input: CodePoints<'_, '_, Unread>) -> usize {
        CodePoints { left: &input.left[input.left.len() - self.0..], ..input }.offset()
    }
}

impl ParseError<CodePoints<'_, '_, Unread>> for Unread {
    #[inline]
    fn from_error_kind(input: CodePoints<'_, '_, Unread>, _: ErrorKind) -> Self {
        Unread(input.left.len())
    }

    #[inline]
    fn append(_: CodePoints<'_, '_, Unread>, _: ErrorKind, other: Self) -> Self {
        other
    }

    #[inline]
    fn or(self, other: Self) -> Self {
        Unread(self.0.min(other.0))
    }
}

impl<I> ContextError<I, Nonterminal> for Unread {
    #[inline]
    fn add_context(_: I, _: Nonterminal, other: Self) -> Self {
        other
    }
}
