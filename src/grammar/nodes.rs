//! From what a production read to its node in the tree. Nothing here reads or refuses anything.

use nom::Parser;

use super::input::{Error, Input};
use crate::tree::{Akshara, Body, Cluster, ConsonantSequence, Element, Label, Sequence, Sign, Tail, VowelSequence};

/// The text that `part` read, and its node.
pub(super) fn text<'i, 'a: 'i, Node, E: Error<'i, 'a>>(
    mut part: impl Parser<Input<'i, 'a>, Node, E>,
) -> impl Parser<Input<'i, 'a>, (&'a str, Node), E> {
    let text_of = |input: Input<'i, 'a>| input.first().map_or("", |letter| letter.text);
    move |input| {
        let (rest, node) = part.parse(input)?;
        Ok((rest, (&text_of(input)[..text_of(input).len() - text_of(rest).len()], node)))
    }
}

/// What `element` read, with its place in the label.
pub(super) fn akshara<'i, 'a: 'i, E: Error<'i, 'a>>(
    element: impl Parser<Input<'i, 'a>, Element<'a>, E>,
) -> impl Parser<Input<'i, 'a>, Akshara<'a>, E> {
    let mut element = text(element);
    move |input: Input<'i, 'a>| {
        let (rest, (text, element)) = element.parse(input)?;
        Ok((rest, Akshara { text, start: input[0].start, element }))
    }
}

/// Adds an akshara to those before it. nom drops a separator, so a gap before the akshara is where a dash stood.
pub(super) fn with_its_dash<'a>(mut aksharas: Vec<Akshara<'a>>, next: Akshara<'a>) -> Vec<Akshara<'a>> {
    if let Some(start) = aksharas.last().map(|last| last.span().end).filter(|&end| end < next.start) {
        aksharas.push(Akshara { text: "-", start, element: Element::Dash });
    }
    aksharas.push(next);
    aksharas
}

impl VowelSequence {
    pub(super) fn new((vowel, sign): (char, Option<Sign>)) -> Self {
        VowelSequence { vowel, sign }
    }
}

/// The nukta and the halant that the `*n(C [N] H)` of a cluster has, if it has any.
#[derive(Default)]
pub(super) struct Marks {
    nukta: Option<char>,
    halant: Option<char>,
}

impl Marks {
    pub(super) fn with(self, (_, nukta, halant, _): (char, Option<char>, char, char)) -> Self {
        Marks { nukta: self.nukta.or(nukta), halant: Some(halant) }
    }
}

impl<'a> Cluster<'a> {
    pub(super) fn new((text, (marks, _, nukta)): (&'a str, (Marks, char, Option<char>))) -> Self {
        Cluster { text, halant: marks.halant, nukta: marks.nukta.or(nukta) }
    }

    pub(super) fn single((text, _): (&'a str, char)) -> Self {
        Cluster { text, halant: None, nukta: None }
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
    pub(super) fn new((text, aksharas): (&'a str, Vec<Akshara<'a>>)) -> Self {
        Label { text, aksharas }
    }
}
