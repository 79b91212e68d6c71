//! What the productions read: code points that have been classed once.

use std::marker::PhantomData;

use nom::error::{ErrorKind, ParseError};
use nom::{IResult, InputLength};
use nom_supreme::context::ContextError;
use smallvec::SmallVec;

use crate::table::Table;
use crate::table::class::Class;
use crate::table::nonterminal::Nonterminal;

/// The node that a production read with the input after it, or a failure.
pub(super) type Parsed<I, Node> = IResult<I, Node, <I as Fails>::Failure>;

/// The input chooses how a failure is told: by [`Unread`] to decide, or by an error tree to explain.
pub(super) trait Fails: Copy + InputLength {
    type Failure: ParseError<Self> + ContextError<Self, Nonterminal>;
}

/// What is left to read of a text that lives for `'a`.
pub(super) trait Input<'a>: Fails {
    /// The next character and the input after it, if it is of this class.
    fn next_of(self, class: Class) -> Option<(Self, char)>;
    /// The text from here on.
    fn as_str(self) -> &'a str;
    /// Where that starts in the label.
    fn offset(self) -> usize;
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

/// How often each class occurs in a label. A rule may be skipped if its marks are too few.
#[derive(Clone, Debug, Default)]
pub(crate) struct Counts {
    by_class: [u32; Class::ALL.len()],
    /// The characters with which some variant begins.
    pub(crate) variant_starts: usize,
    pub(crate) code_points: usize,
}

impl Counts {
    /// Counts that spare a label nothing.
    pub(crate) const UNKNOWN: Counts =
        Counts { by_class: [u32::MAX; Class::ALL.len()], variant_starts: usize::MAX, code_points: usize::MAX };

    #[inline]
    pub(crate) fn of(&self, class: Class) -> usize {
        self.by_class[class as usize] as usize
    }
}

/// Classes and counts `text`, which starts at `offset` in its label, and hands it to `read`.
#[inline]
pub(super) fn with_input<'a, Failure, T>(
    table: &Table,
    text: &'a str,
    offset: usize,
    counts: &mut Counts,
    read: impl FnOnce(CodePoints<'_, 'a, Failure>) -> T,
) -> T {
    let mut left = SmallVec::<[CodePoint<'a>; 64]>::new();
    let mut characters = text.chars();
    let mut variant_starts = 0;
    left.extend(std::iter::from_fn(|| {
        let (rest, character) = (characters.as_str(), characters.next()?);
        let entry = table.lookup.entry(character);
        if let Some(class) = entry.class {
            counts.by_class[class as usize] += 1;
        }
        variant_starts += usize::from(entry.starts_variant);
        Some(CodePoint { character, class: entry.class, rest })
    }));
    (counts.code_points, counts.variant_starts) = (left.len(), variant_starts);
    read(CodePoints { left: &left, end: offset + text.len(), failure: PhantomData })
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
