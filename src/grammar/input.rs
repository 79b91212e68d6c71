//! What the productions read: a text whose characters have each been given their class (§5).

use nom::IResult;
use nom::error::ParseError;
use nom_supreme::context::ContextError;
use smallvec::SmallVec;

use crate::table::Table;
use crate::table::class::Class;
use crate::table::nonterminal::Nonterminal;

/// The letters that are left to read. They live for `'i`. Their text, which the tree borrows, lives for `'a`.
pub(crate) type Input<'i, 'a> = &'i [Letter<'a>];

/// The input that is left and the node that a production read, or else an error.
pub(crate) type Parsed<'i, 'a, Node, E> = IResult<Input<'i, 'a>, Node, E>;

/// How a production reports a failure: `()` for a verdict, and nom-supreme's error tree for a diagnosis.
pub(crate) trait Error<'i, 'a: 'i>:
    ParseError<Input<'i, 'a>> + ContextError<Input<'i, 'a>, Nonterminal>
{
}

impl<'i, 'a: 'i, E: ParseError<Input<'i, 'a>> + ContextError<Input<'i, 'a>, Nonterminal>> Error<'i, 'a> for E {}

#[derive(Clone, Copy)]
pub(crate) struct Letter<'a> {
    pub(crate) character: char,
    /// `None` outside the repertoire. No production reads such a letter.
    pub(crate) class: Option<Class>,
    pub(crate) start: usize,
    /// The text from this letter on.
    pub(crate) text: &'a str,
}

/// Classes each character of `text`, and hands the letters to `read`.
pub(crate) fn classed<'a, T>(table: &Table, text: &'a str, read: impl FnOnce(Input<'_, 'a>) -> T) -> T {
    let mut letters = SmallVec::<[Letter<'a>; 64]>::new();
    let mut rest = text.chars();
    letters.extend(std::iter::from_fn(|| {
        let (here, character) = (rest.as_str(), rest.next()?);
        Some(Letter { character, class: table.class_of(character), start: text.len() - here.len(), text: here })
    }));
    read(&letters)
}
