//! What the productions stand on: the input, the terminals and the cheap error.

use std::cell::RefCell;

use nom::error::{ErrorKind, ParseError};
use nom::{IResult, Parser};
use nom_supreme::context::ContextError;
use smallvec::SmallVec;

use super::operators::Inline;
use crate::policy::Census;
use crate::tree::{Akshara, Element};
use crate::{Class, Nonterminal, Policy};

/// The aksharas read so far. They stay on the stack unless there are more than 32.
pub(crate) type Output<'a> = RefCell<SmallVec<[Akshara<'a>; 32]>>;

/// The code points left to read. `'a` is the label's lifetime, and `'i` that of this list.
pub(super) type Input<'i, 'a> = &'i [CodePoint<'a>];

/// Each is decoded and looked up in the table once, however many alternatives are tried on it.
#[derive(Clone, Copy, Debug)]
pub(super) struct CodePoint<'a> {
    character: char,
    class: Option<Class>,
    /// The label from here on.
    rest: &'a str,
}

pub(super) fn with_input<'a, T>(table: &Policy, text: &'a str, read: impl FnOnce(Input<'_, 'a>, Census) -> T) -> T {
    let mut input = SmallVec::<[CodePoint<'a>; 64]>::new();
    let mut census = Census::default();
    let mut characters = text.chars();
    while let (rest, Some(character)) = (characters.as_str(), characters.next()) {
        input.push(CodePoint { character, class: census.classify(table, character), rest });
    }
    read(&input, census)
}

fn as_str<'a>(input: Input<'_, 'a>) -> &'a str {
    input.first().map_or("", |first| first.rest)
}

/// A terminal: one character that the table puts in the `wanted` class.
pub(super) fn class<'i, 'a: 'i, E: Error<'i, 'a>>(wanted: Class) -> impl Parser<Input<'i, 'a>, char, E> {
    Terminal(wanted)
}

/// A struct and not a closure, because only a struct's `parse` can be forced inline.
struct Terminal(Class);

impl<'i, 'a, E: Error<'i, 'a>> Parser<Input<'i, 'a>, char, E> for Terminal {
    #[inline(always)]
    fn parse(&mut self, input: Input<'i, 'a>) -> IResult<Input<'i, 'a>, char, E> {
        match input {
            [next, after @ ..] if next.class == Some(self.0) => Ok((after, next.character)),
            _ => Err(nom::Err::Error(E::from_error_kind(input, ErrorKind::Satisfy))),
        }
    }
}

/// What `parser` gives, with the text that it read.
pub(super) fn with_text<'i, 'a: 'i, O, E>(
    mut parser: impl Parser<Input<'i, 'a>, O, E>,
) -> impl Parser<Input<'i, 'a>, (&'a str, O), E> {
    Inline(move |input: Input<'i, 'a>| {
        let (after, output) = parser.parse(input)?;
        let text = as_str(input);
        Ok((after, (&text[..text.len() - as_str(after).len()], output)))
    })
}

/// Adds what `element` reads to the tree of `label`.
pub(super) fn akshara<'i, 'a: 'i, E>(
    label: &'a str,
    tree: &Output<'a>,
    element: impl Parser<Input<'i, 'a>, Element<'a>, E>,
) -> impl Parser<Input<'i, 'a>, (), E> {
    let mut element = with_text(element);
    Inline(move |input: Input<'i, 'a>| {
        let (after, (text, element)) = element.parse(input)?;
        tree.borrow_mut().push(Akshara { text, start: label.len() - as_str(input).len(), element });
        Ok((after, ()))
    })
}

/// The productions are generic over their error: [`Unread`] decides, and an error tree explains.
pub(super) trait Error<'i, 'a: 'i>:
    ParseError<Input<'i, 'a>> + ContextError<Input<'i, 'a>, Nonterminal>
{
}

impl<'i, 'a: 'i, E: ParseError<Input<'i, 'a>> + ContextError<Input<'i, 'a>, Nonterminal>> Error<'i, 'a> for E {}

/// How many code points the alternative that came furthest left unread.
pub(super) struct Unread(usize);

impl Unread {
    pub(super) fn bytes_of(self, input: Input<'_, '_>) -> usize {
        as_str(&input[input.len() - self.0..]).len()
    }
}

impl ParseError<Input<'_, '_>> for Unread {
    #[inline]
    fn from_error_kind(input: Input<'_, '_>, _: ErrorKind) -> Self {
        Unread(input.len())
    }

    #[inline]
    fn append(_: Input<'_, '_>, _: ErrorKind, other: Self) -> Self {
        other
    }

    #[inline]
    fn or(self, other: Self) -> Self {
        Unread(self.0.min(other.0))
    }
}

impl ContextError<Input<'_, '_>, Nonterminal> for Unread {
    #[inline]
    fn add_context(_: Input<'_, '_>, _: Nonterminal, other: Self) -> Self {
        other
    }
}
