//! What the productions stand on: the input, the terminals and the cheap error.

use std::cell::RefCell;

use nom::error::{ErrorKind, ParseError};
use nom::{InputLength, Parser};
use nom_supreme::context::ContextError;
use smallvec::SmallVec;

use crate::tree::{Akshara, Element};
use crate::{Class, Nonterminal, Policy};

/// The aksharas read so far. They stay on the stack unless there are more than 32.
pub(crate) type Output<'a> = RefCell<SmallVec<[Akshara<'a>; 32]>>;

/// A place in a label. It holds the next character's class, so that trying an alternative costs
/// one comparison and each character is looked up once.
#[derive(Clone, Copy, Debug)]
pub(super) struct Input<'a> {
    label: &'a str,
    pub(super) at: usize,
    next: char,
    class: Option<Class>,
}

impl<'a> Input<'a> {
    #[inline(always)]
    pub(super) fn new(table: &Policy, label: &'a str, at: usize) -> Self {
        // NUL is in no class, so it can stand for the end.
        let next = label[at..].chars().next().unwrap_or('\0');
        Input { label, at, next, class: table.class_of(next) }
    }
}

impl InputLength for Input<'_> {
    #[inline(always)]
    fn input_len(&self) -> usize {
        self.label.len() - self.at
    }
}

/// A terminal: one character of the `wanted` class.
#[inline(always)]
pub(super) fn class<'a, E: Error<'a>>(table: &Policy, wanted: Class) -> impl Parser<Input<'a>, char, E> {
    #[inline(always)]
    move |input: Input<'a>| {
        if input.class == Some(wanted) {
            Ok((Input::new(table, input.label, input.at + input.next.len_utf8()), input.next))
        } else {
            Err(nom::Err::Error(E::from_error_kind(input, ErrorKind::Satisfy)))
        }
    }
}

/// What `parser` gives, with the text that it read.
#[inline(always)]
pub(super) fn with_text<'a, O, E>(mut parser: impl Parser<Input<'a>, O, E>) -> impl Parser<Input<'a>, (&'a str, O), E> {
    #[inline(always)]
    move |input: Input<'a>| {
        let (rest, output) = parser.parse(input)?;
        Ok((rest, (&input.label[input.at..rest.at], output)))
    }
}

/// Adds what `element` reads to the tree.
#[inline(always)]
pub(super) fn akshara<'a, E>(
    tree: &Output<'a>,
    element: impl Parser<Input<'a>, Element<'a>, E>,
) -> impl Parser<Input<'a>, (), E> {
    let mut element = with_text(element);
    #[inline(always)]
    move |input: Input<'a>| {
        let (rest, (text, element)) = element.parse(input)?;
        tree.borrow_mut().push(Akshara { text, start: input.at, element });
        Ok((rest, ()))
    }
}

/// The productions are generic over their error: [`Stop`] decides, and an error tree explains.
pub(super) trait Error<'a>: ParseError<Input<'a>> + ContextError<Input<'a>, Nonterminal> {}

impl<'a, E: ParseError<Input<'a>> + ContextError<Input<'a>, Nonterminal>> Error<'a> for E {}

/// The furthest byte that any alternative reached.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Stop(pub(super) usize);

impl ParseError<Input<'_>> for Stop {
    fn from_error_kind(input: Input<'_>, _: ErrorKind) -> Self {
        Stop(input.at)
    }

    fn append(_: Input<'_>, _: ErrorKind, other: Self) -> Self {
        other
    }

    fn or(self, other: Self) -> Self {
        Stop(self.0.max(other.0))
    }
}

impl ContextError<Input<'_>, Nonterminal> for Stop {
    fn add_context(_: Input<'_>, _: Nonterminal, other: Self) -> Self {
        other
    }
}
