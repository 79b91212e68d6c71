//! From what a production read to its node in the tree. Nothing here reads or refuses anything.

use std::marker::PhantomData;

use nom::Parser;
use nom_supreme::context::ContextError;

use super::input::{Input, Parsed};
use super::operators::Reads;
use crate::table::nonterminal::Nonterminal;
use crate::tree::{Akshara, Body, Cluster, ConsonantSequence, Element, Label, Sequence, Sign, Tail, VowelSequence};

/// `C [N] H`, and the look-ahead after it.
type Joined = (char, Option<char>, char, char);

/// What `part` gives, made into a node.
pub(super) fn map<Part, Read, Node, Make: Fn(Read) -> Node>(part: Part, node: Make) -> Map<Part, Make, Read> {
    Map(part, node, PhantomData)
}

pub(super) struct Map<Part, Make, Read>(Part, Make, PhantomData<Read>);

impl<Part: Copy, Make: Copy, Read> Clone for Map<Part, Make, Read> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Part: Copy, Make: Copy, Read> Copy for Map<Part, Make, Read> {}

impl<'a, I: Input<'a>, Read, Node, Part, Make> Parser<I, Node, I::Failure> for Map<Part, Make, Read>
where
    Part: Reads<'a, I, Read>,
    Make: Fn(Read) -> Node,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn parse(&mut self, input: I) -> Parsed<I, Node> {
        let (rest, read) = self.0.parse(input)?;
        Ok((rest, self.1(read)))
    }
}

/// What `part` gives, after the text that it read.
pub(super) fn text<Part>(part: Part) -> Text<Part> {
    Text(part)
}

#[derive(Clone, Copy)]
pub(super) struct Text<Part>(Part);

impl<'a, I: Input<'a>, Node, Part: Reads<'a, I, Node>> Parser<I, (&'a str, Node), I::Failure> for Text<Part> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn parse(&mut self, input: I) -> Parsed<I, (&'a str, Node)> {
        let (rest, node) = self.0.parse(input)?;
        Ok((rest, (if I::KEEPS_TREE { input.text_before(rest) } else { "" }, node)))
    }
}

/// What `element` gives, with its place in the label.
pub(super) fn akshara<Part>(element: Part) -> Placed<Part> {
    Placed(text(element))
}

#[derive(Clone, Copy)]
pub(super) struct Placed<Part>(Text<Part>);

impl<'a, I: Input<'a>, Part: Reads<'a, I, Element<'a>>> Parser<I, Akshara<'a>, I::Failure> for Placed<Part> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn parse(&mut self, input: I) -> Parsed<I, Akshara<'a>> {
        let (rest, (text, element)) = self.0.parse(input)?;
        Ok((rest, Akshara { text, start: input.offset(), element }))
    }
}

/// Names a production in nom-supreme's account of a failure.
pub(super) fn context<Production>(name: Nonterminal, production: Production) -> Context<Production> {
    Context(name, production)
}

#[derive(Clone, Copy)]
pub(super) struct Context<Production>(Nonterminal, Production);

impl<'a, I: Input<'a>, Node, Production: Reads<'a, I, Node>> Parser<I, Node, I::Failure> for Context<Production> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn parse(&mut self, input: I) -> Parsed<I, Node> {
        match self.1.parse(input) {
            Err(nom::Err::Error(failure)) => Err(nom::Err::Error(I::Failure::add_context(input, self.0, failure))),
            read => read,
        }
    }
}

impl VowelSequence {
    #[inline]
    pub(super) fn new((vowel, sign): (char, Option<Sign>)) -> Self {
        VowelSequence { vowel, sign }
    }
}

impl<'a> Cluster<'a> {
    #[inline]
    pub(super) fn new((text, (joined, ..)): (&'a str, (Option<Joined>, char, Option<char>))) -> Self {
        Cluster { text, halant: joined.map(|(_, _, halant, _)| halant) }
    }

    #[inline]
    pub(super) fn single((text, _): (&'a str, char)) -> Self {
        Cluster { text, halant: None }
    }
}

impl Tail {
    #[inline]
    pub(super) fn matra((matra, sign): (char, Option<Sign>)) -> Self {
        Tail::Matra { matra, sign }
    }
}

impl<'a> ConsonantSequence<'a> {
    #[inline]
    pub(super) fn new((cluster, tail): (Cluster<'a>, Option<Tail>)) -> Self {
        ConsonantSequence { addak: None, cluster, tail }
    }

    #[inline]
    pub(super) fn doubled((addak, cluster, tail): (char, Cluster<'a>, Option<Tail>)) -> Self {
        ConsonantSequence { addak: Some(addak), cluster, tail }
    }
}

impl<'a> Sequence<'a> {
    #[inline]
    pub(super) fn consonant((body, avagraha): (ConsonantSequence<'a>, Option<char>)) -> Self {
        Sequence { body: Body::Consonant(body), avagraha }
    }

    #[inline]
    pub(super) fn vowel((body, avagraha): (VowelSequence, Option<char>)) -> Self {
        Sequence { body: Body::Vowel(body), avagraha }
    }
}

impl<'a> Label<'a> {
    #[inline]
    pub(super) fn new<I: Input<'a>>((text, (first, mut aksharas)): (&'a str, (Akshara<'a>, Vec<Akshara<'a>>))) -> Self {
        if I::KEEPS_TREE {
            aksharas.insert(0, first);
        }
        Label { text, aksharas }
    }
}
