//! An akshara laid flat, one code point at a time.

use smallvec::SmallVec;

use super::{Akshara, Body, ConsonantSequence, Element, Sign, Tail};
use crate::table::class::Class;
use crate::text::span::Span;

/// One code point of an [`Akshara`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Part {
    /// Its class.
    pub class: Class,
    /// The code point.
    pub character: char,
    /// Where it stands in the label.
    pub span: Span,
}

type Classes = SmallVec<[Class; 32]>;

impl<'a> Akshara<'a> {
    /// Each code point with its class and span.
    pub fn parts(&self) -> impl Iterator<Item = Part> + use<'a> {
        let start = self.start;
        self.text.char_indices().zip(self.classes()).map(move |((offset, character), class)| Part {
            class,
            character,
            span: Span::at(start + offset, character),
        })
    }

    /// The shape in the drafts' notation, such as `CHCMD`, `digit` or `dash`.
    pub fn pattern(&self) -> String {
        self.classes().into_iter().map(Class::symbol).collect()
    }

    fn classes(&self) -> Classes {
        let mut classes = Classes::new();
        match &self.element {
            Element::Digit(_) => classes.push(Class::Digit),
            Element::Dash => classes.push(Class::Dash),
            Element::Sequence(sequence) => {
                match &sequence.body {
                    Body::Vowel(_) => classes.push(Class::Vowel),
                    Body::Consonant(sequence) => up_to_the_sign(sequence, &mut classes),
                }
                classes.extend(sequence.sign().map(Sign::class));
                classes.extend(sequence.avagraha.map(|_| Class::Avagraha));
            }
        }
        classes
    }
}

fn up_to_the_sign(sequence: &ConsonantSequence<'_>, classes: &mut Classes) {
    classes.extend(sequence.addak.map(|_| Class::Addak));
    for (place, consonant) in sequence.cluster.consonants().enumerate() {
        if place > 0 {
            classes.push(Class::Halant);
        }
        classes.push(Class::Consonant);
        classes.extend(consonant.nukta.map(|_| Class::Nukta));
    }
    match sequence.tail {
        Some(Tail::Halant(_)) => classes.push(Class::Halant),
        Some(Tail::Matra { .. }) => classes.push(Class::Matra),
        Some(Tail::Sign(_)) | None => {}
    }
}

impl Sign {
    /// The sign's class.
    pub fn class(self) -> Class {
        match self {
            Sign::Anusvara(_) => Class::Anusvara,
            Sign::Chandrabindu(_) => Class::Chandrabindu,
            Sign::Visarga(_) => Class::Visarga,
            Sign::Modifier(_) => Class::Modifier,
        }
    }
}
