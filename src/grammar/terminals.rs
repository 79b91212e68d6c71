//! The variables of §1.1, as parsers.

#![allow(non_snake_case, reason = "the drafts' own symbols")]

use nom::error::ErrorKind;

use super::input::{Error, Input, Parsed};
use crate::table::class::Class;
use crate::tree::{Element, Sign};

/// One character that the table puts in the class.
///
/// Clauses: hi:1.1, sa:1.1, mai:1.1, gu:1.1, pa:1.1.
fn terminal<'i, 'a, E: Error<'i, 'a>>(class: Class, input: Input<'i, 'a>) -> Parsed<'i, 'a, char, E> {
    match input {
        [letter, rest @ ..] if letter.class == Some(class) => Ok((rest, letter.character)),
        _ => Err(nom::Err::Error(E::from_error_kind(input, ErrorKind::Satisfy))),
    }
}

/// Each line has a symbol, its class, and the leaf that it puts in the tree.
macro_rules! variables {
    ($($symbol:ident = $class:ident => $leaf:ty: $build:expr;)*) => {$(
        pub(super) fn $symbol<'i, 'a, E: Error<'i, 'a>>(input: Input<'i, 'a>) -> Parsed<'i, 'a, $leaf, E> {
            terminal(Class::$class, input).map(|(rest, character)| (rest, $build(character)))
        }
    )*};
}

variables! {
    dash  = Dash         => Element<'a>: |_| Element::Dash;
    digit = Digit        => Element<'a>: Element::Digit;
    C     = Consonant    => char: char::from;
    M     = Matra        => char: char::from;
    V     = Vowel        => char: char::from;
    D     = Anusvara     => Sign: Sign::Anusvara;
    B     = Chandrabindu => Sign: Sign::Chandrabindu;
    X     = Visarga      => Sign: Sign::Visarga;
    Y     = Avagraha     => char: char::from;
    H     = Halant       => char: char::from;
    N     = Nukta        => char: char::from;
    S     = Modifier     => Sign: Sign::Modifier;
    A     = Addak        => char: char::from;
}
