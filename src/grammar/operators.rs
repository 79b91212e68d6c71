//! The repetitions of §1.2, and the two places where a table has a say in a production.
//!
//! Alternative, option and group are nom's own `alt`, `opt` and `tuple`.

use nom::Parser;
use nom::error::{ErrorKind, ParseError};

use super::input::{Input, Parsed};
use crate::tree::Akshara;

/// `*n(part)`. It gives the last repetition, if there is one.
#[inline(always)]
pub(super) fn up_to<'a, I: Input<'a>, Node>(
    n: usize,
    mut part: impl Parser<I, Node, I::Failure>,
) -> impl FnMut(I) -> Parsed<I, Option<Node>> {
    move |mut input| {
        let mut last = None;
        for _ in 0..n {
            let Ok((rest, node)) = part.parse(input) else { break };
            (input, last) = (rest, Some(node));
        }
        Ok((input, last))
    }
}

/// `*(part)`, up to the end of the label. nom's `many0` would stop short, and lose the cause.
#[inline(always)]
pub(super) fn many<'a, I: Input<'a>>(
    mut part: impl Parser<I, (Option<Akshara<'a>>, Akshara<'a>), I::Failure>,
) -> impl FnMut(I) -> Parsed<I, Vec<Akshara<'a>>> {
    move |mut input| {
        // With room for the akshara that comes before the repetition.
        let mut aksharas = Vec::with_capacity(input.input_len() + 1);
        while input.input_len() > 0 {
            let (rest, (dash, akshara)) = part.parse(input)?;
            aksharas.extend(dash);
            aksharas.push(akshara);
            input = rest;
        }
        Ok((input, aksharas))
    }
}

/// A part that only some drafts' productions have.
#[inline(always)]
pub(super) fn only_if<'a, I: Input<'a>, Node>(
    table_has_it: bool,
    mut part: impl Parser<I, Node, I::Failure>,
) -> impl FnMut(I) -> Parsed<I, Node> {
    move |input| match table_has_it {
        true => part.parse(input),
        false => Err(nom::Err::Error(I::Failure::from_error_kind(input, ErrorKind::Verify))),
    }
}

/// The part as `printed`, unless the table puts `wider` in its place.
#[inline(always)]
pub(super) fn or_if<'a, I: Input<'a>, Node>(
    mut printed: impl Parser<I, Node, I::Failure>,
    table_widens_it: bool,
    mut wider: impl Parser<I, Node, I::Failure>,
) -> impl FnMut(I) -> Parsed<I, Node> {
    move |input| if table_widens_it { wider.parse(input) } else { printed.parse(input) }
}
