//! From what a production read to its node in the tree. Nothing here reads or refuses anything.

use nom::Parser;

use super::input::{Input, Parsed};
use crate::tree::{Akshara, Body, Cluster, ConsonantSequence, Element, Label, Sequence, Sign, Tail, VowelSequence};

/// `C [N] H`, and the look-ahead after it.
type Joined = (char, Option<char>, char, char);

/// What `part` gives, after the text that it read.
#[inline(always)]
pub(super) fn text<'a, I: Input<'a>, Node>(
    mut part: impl Parser<I, Node, I::Failure>,
) -> impl FnMut(I) -> Parsed<I, (&'a str, Node)> {
    move |input| {
        let (rest, node) = part.parse(input)?;
        let text = input.as_str();
        Ok((rest, (&text[..text.len() - rest.as_str().len()], node)))
    }
}

/// What `element` gives, with its place in the label.
#[inline(always)]
pub(super) fn akshara<'a, I: Input<'a>>(
    element: impl Parser<I, Element<'a>, I::Failure>,
) -> impl FnMut(I) -> Parsed<I, Akshara<'a>> {
    let mut element = text(element);
    move |input| element(input).map(|(rest, (text, element))| (rest, Akshara { text, start: input.offset(), element }))
}

impl VowelSequence {
    pub(super) fn new((vowel, sign): (char, Option<Sign>)) -> Self {
        VowelSequence { vowel, sign }
    }
}

impl<'a> Cluster<'a> {
    pub(super) fn new((text, (joined, ..)): (&'a str, (Option<Joined>, char, Option<char>))) -> Self {
        Cluster { text, halant: joined.map(|(_, _, halant, _)| halant) }
    }

    pub(super) fn single((text, _): (&'a str, char)) -> Self {
        Cluster { text, halant: None }
    }
}

impl Tail {
    pub(super) fn matra((matra, sign): (char, Option<Sign>)) -> Self {
        Tail::Matra { matra, sign }
    }
}

impl<'a> ConsonantSequence<'a> {
    pub(super) fn new((cluster, tail): (Cluster<'a>, Option<Tail>)) -> Self {
        ConsonantSequence { addak: None, cluster, tail }
    }

    pub(super) fn doubled((addak, cluster, tail): (char, Cluster<'a>, Option<Tail>)) -> Self {
        ConsonantSequence { addak: Some(addak), cluster, tail }
    }
}

impl<'a> Sequence<'a> {
    pub(super) fn consonant((body, avagraha): (ConsonantSequence<'a>, Option<char>)) -> Self {
        Sequence { body: Body::Consonant(body), avagraha }
    }

    pub(super) fn vowel((body, avagraha): (VowelSequence, Option<char>)) -> Self {
        Sequence { body: Body::Vowel(body), avagraha }
    }
}

impl<'a> Label<'a> {
    pub(super) fn new((text, (first, mut aksharas)): (&'a str, (Akshara<'a>, Vec<Akshara<'a>>))) -> Self {
        aksharas.insert(0, first);
        Label { text, aksharas }
    }
}
