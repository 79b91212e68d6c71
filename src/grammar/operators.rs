//! The operators of §1.2 as nom parsers, and the two places where a table has a say in a production.
//!
//! `alt`, `opt`, `pair`, `tuple` and `peek` do what nom's do, and a test holds them to that. nom's
//! own are closures, which are not inlined where a production uses a part twice.

use nom::Parser;
use nom::error::{ErrorKind, ParseError};

use super::input::{Input, Parsed};
use crate::tree::Akshara;

/// A nom parser that gives a `Node`.
pub(super) trait Reads<'a, I: Input<'a>, Node>: Parser<I, Node, I::Failure> + Copy {}

impl<'a, I: Input<'a>, Node, P: Parser<I, Node, I::Failure> + Copy> Reads<'a, I, Node> for P {}

/// `a / b`: the first alternative that reads.
pub(super) fn alt<Parts>(parts: Parts) -> Alt<Parts> {
    Alt(parts)
}

#[derive(Clone, Copy)]
pub(super) struct Alt<Parts>(Parts);

/// `a b c`.
pub(super) fn tuple<Parts>(parts: Parts) -> Tuple<Parts> {
    Tuple(parts)
}

/// `a b`.
pub(super) fn pair<A, B>(first: A, second: B) -> Tuple<(A, B)> {
    Tuple((first, second))
}

#[derive(Clone, Copy)]
pub(super) struct Tuple<Parts>(Parts);

/// [`Alt`] and [`Tuple`] of so many parts, each named with the type of its node.
macro_rules! of_parts {
    ($first:ident: $First:ident $(, $part:ident: $Node:ident)+) => {
        #[allow(non_camel_case_types, reason = "one name serves a part and its type")]
        impl<'a, I: Input<'a>, Node, $first, $($part),+> Parser<I, Node, I::Failure> for Alt<($first, $($part),+)>
        where
            $first: Reads<'a, I, Node>,
            $($part: Reads<'a, I, Node>),+
        {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn parse(&mut self, input: I) -> Parsed<I, Node> {
                let ($first, $($part),+) = &mut self.0;
                let failure = match $first.parse(input) {
                    Err(nom::Err::Error(failure)) => failure,
                    read => return read,
                };
                $(let failure = match $part.parse(input) {
                    Err(nom::Err::Error(next)) => failure.or(next),
                    read => return read,
                };)+
                Err(nom::Err::Error(failure))
            }
        }

        #[allow(non_camel_case_types, reason = "one name serves a part and its type")]
        impl<'a, I: Input<'a>, $First, $($Node,)+ $first, $($part),+> Parser<I, ($First, $($Node),+), I::Failure>
            for Tuple<($first, $($part),+)>
        where
            $first: Reads<'a, I, $First>,
            $($part: Reads<'a, I, $Node>),+
        {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn parse(&mut self, input: I) -> Parsed<I, ($First, $($Node),+)> {
                let ($first, $($part),+) = &mut self.0;
                let (input, $first) = $first.parse(input)?;
                $(let (input, $part) = $part.parse(input)?;)+
                Ok((input, ($first, $($part),+)))
            }
        }
    };
}

of_parts!(a: A, b: B);
of_parts!(a: A, b: B, c: C);
of_parts!(a: A, b: B, c: C, d: D);

/// `[part]`.
pub(super) fn opt<Part>(part: Part) -> Opt<Part> {
    Opt(part)
}

#[derive(Clone, Copy)]
pub(super) struct Opt<Part>(Part);

impl<'a, I: Input<'a>, Node, Part: Reads<'a, I, Node>> Parser<I, Option<Node>, I::Failure> for Opt<Part> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn parse(&mut self, input: I) -> Parsed<I, Option<Node>> {
        match self.0.parse(input) {
            Ok((rest, node)) => Ok((rest, Some(node))),
            Err(_) => Ok((input, None)),
        }
    }
}

/// `*n(part)`. It gives the last repetition, if there is one.
pub(super) fn up_to<Part>(n: usize, part: Part) -> UpTo<Part> {
    UpTo(n, part)
}

#[derive(Clone, Copy)]
pub(super) struct UpTo<Part>(usize, Part);

impl<'a, I: Input<'a>, Node, Part: Reads<'a, I, Node>> Parser<I, Option<Node>, I::Failure> for UpTo<Part> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn parse(&mut self, mut input: I) -> Parsed<I, Option<Node>> {
        let UpTo(n, part) = self;
        let mut last = None;
        for _ in 0..*n {
            let Ok((rest, node)) = part.parse(input) else { break };
            (input, last) = (rest, Some(node));
        }
        Ok((input, last))
    }
}

/// `*(part)`, up to the end of the label. nom's `many0` would stop short, and lose the cause.
pub(super) fn many<Part>(part: Part) -> Many<Part> {
    Many(part)
}

#[derive(Clone, Copy)]
pub(super) struct Many<Part>(Part);

impl<'a, I: Input<'a>, Part> Parser<I, Vec<Akshara<'a>>, I::Failure> for Many<Part>
where
    Part: Reads<'a, I, (Option<Akshara<'a>>, Akshara<'a>)>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn parse(&mut self, mut input: I) -> Parsed<I, Vec<Akshara<'a>>> {
        // With room for the akshara that comes before the repetition.
        let mut aksharas = Vec::with_capacity(if I::KEEPS_TREE { input.input_len() + 1 } else { 0 });
        while input.input_len() > 0 {
            let (rest, (dash, akshara)) = self.0.parse(input)?;
            if I::KEEPS_TREE {
                aksharas.extend(dash);
                aksharas.push(akshara);
            }
            input = rest;
        }
        Ok((input, aksharas))
    }
}

/// A look-ahead: `part` must come next, and is left unread.
pub(super) fn peek<Part>(part: Part) -> Peek<Part> {
    Peek(part)
}

#[derive(Clone, Copy)]
pub(super) struct Peek<Part>(Part);

impl<'a, I: Input<'a>, Node, Part: Reads<'a, I, Node>> Parser<I, Node, I::Failure> for Peek<Part> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn parse(&mut self, input: I) -> Parsed<I, Node> {
        Ok((input, self.0.parse(input)?.1))
    }
}

/// A part that only some drafts' productions have.
pub(super) fn only_if<Part>(table_has_it: bool, part: Part) -> OrIf<Nothing, Part> {
    or_if(Nothing, table_has_it, part)
}

/// The part as `printed`, unless the table puts `wider` in its place.
pub(super) fn or_if<Printed, Wider>(printed: Printed, table_widens_it: bool, wider: Wider) -> OrIf<Printed, Wider> {
    OrIf { printed, table_widens_it, wider }
}

#[derive(Clone, Copy)]
pub(super) struct OrIf<Printed, Wider> {
    printed: Printed,
    table_widens_it: bool,
    wider: Wider,
}

impl<'a, I: Input<'a>, Node, Printed, Wider> Parser<I, Node, I::Failure> for OrIf<Printed, Wider>
where
    Printed: Reads<'a, I, Node>,
    Wider: Reads<'a, I, Node>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn parse(&mut self, input: I) -> Parsed<I, Node> {
        if self.table_widens_it { self.wider.parse(input) } else { self.printed.parse(input) }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Nothing;

impl<'a, I: Input<'a>, Node> Parser<I, Node, I::Failure> for Nothing {
    #[inline]
    fn parse(&mut self, input: I) -> Parsed<I, Node> {
        Err(nom::Err::Error(I::Failure::from_error_kind(input, ErrorKind::Verify)))
    }
}

#[cfg(test)]
mod tests {
    use nom::{Finish, branch, combinator, sequence};

    use super::super::input::{CodePoints, Unread, with_input};
    use super::super::terminals::{C, H, M, N};
    use super::*;
    use crate::table::language::Language;

    #[test]
    fn the_operators_read_and_fail_as_noms_own_do() {
        let table = Language::Hindi.table().completed();
        let mut texts = vec![String::new()];
        for _ in 0..5 {
            texts =
                texts.iter().flat_map(|start| ["", "क", "़", "्", "ा"].map(|next| format!("{start}{next}"))).collect();
        }
        for text in texts {
            with_input(&table, &text, 0, |input: CodePoints<'_, '_, Unread>| {
                let ours = alt((
                    tuple((C, opt(N), H, peek(C))),
                    tuple((C, opt(H), alt((M, N)), M)),
                    tuple((M, opt(M), C, alt((H, N, C, M)))),
                ));
                let noms = branch::alt((
                    sequence::tuple((C, combinator::opt(N), H, combinator::peek(C))),
                    sequence::tuple((C, combinator::opt(H), branch::alt((M, N)), M)),
                    sequence::tuple((M, combinator::opt(M), C, branch::alt((H, N, C, M)))),
                ));
                let [ours, noms] = [pair(ours, opt(C)).parse(input), sequence::pair(noms, combinator::opt(C))(input)]
                    .map(|read| read.finish().map(|(rest, it)| (rest.offset(), it)).map_err(|it| it.offset(input)));
                assert_eq!(ours, noms, "{text}");
            });
        }
    }
}
