//! nom's `pair`, `alt` and `map`, passed through unchanged but marked for inlining.
//!
//! nom 7 calls a combinator through a method that lacks the mark. Under Cargo's default profile
//! each one then stays a call, and a program that uses this crate would judge labels at under half
//! the speed.

use nom::branch::Alt;
use nom::error::ParseError;
use nom::{IResult, Parser};

pub(super) struct Inline<F>(pub(super) F);

impl<I, O, E, F: FnMut(I) -> IResult<I, O, E>> Parser<I, O, E> for Inline<F> {
    #[inline]
    fn parse(&mut self, input: I) -> IResult<I, O, E> {
        self.0(input)
    }
}

pub(super) fn pair<I, A, B, E: ParseError<I>>(
    first: impl Parser<I, A, E>,
    second: impl Parser<I, B, E>,
) -> impl Parser<I, (A, B), E> {
    Inline(nom::sequence::pair(first, second))
}

pub(super) fn alt<I: Clone, O, E: ParseError<I>>(alternatives: impl Alt<I, O, E>) -> impl Parser<I, O, E> {
    Inline(nom::branch::alt(alternatives))
}

pub(super) trait Build<I, O, E>: Parser<I, O, E> + Sized {
    /// nom's `map`.
    fn build<N>(self, node: impl FnMut(O) -> N) -> impl Parser<I, N, E> {
        Inline(nom::combinator::map(self, node))
    }
}

impl<I, O, E, P: Parser<I, O, E>> Build<I, O, E> for P {}
