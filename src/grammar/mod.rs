//! The grammar (§1): from a label to its tree, or to the places where it leaves the ABNF.

pub(crate) mod counts;
pub(crate) mod expected;
mod input;
mod nodes;
mod operators;
pub(crate) mod pieces;
mod productions;
pub(crate) mod recovery;
pub(crate) mod stop;
mod terminals;

use std::cell::OnceCell;

use nom::{Finish, Parser};

use crate::table::Table;
use crate::tree::{Akshara, Label};
use counts::Counts;
use input::{Classed, Unread, YesOrNo};

/// The furthest byte of a label that any alternative reached.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Furthest(usize);

/// A label that has been classed. Its tree is built when it is first asked for.
pub(crate) struct Reader<'r, 'a> {
    table: &'r Table,
    classed: &'r Classed<'a>,
    pub(crate) counts: Counts,
    tree: OnceCell<Result<Label<'a>, Furthest>>,
}

#[inline]
pub(crate) fn with_reader<'a, T>(table: &Table, label: &'a str, then: impl FnOnce(Reader<'_, 'a>) -> T) -> T {
    let mut classed = Classed::empty();
    let counts = classed.fill(table, label, 0);
    then(Reader { table, classed: &classed, counts, tree: OnceCell::new() })
}

/// Reads a label as an `IDN-label`.
pub(crate) fn read<'a>(table: &Table, label: &'a str) -> Result<Label<'a>, Furthest> {
    with_reader(table, label, |reader| reader.read())
}

impl<'a> Reader<'_, 'a> {
    #[inline(never)]
    pub(crate) fn read(&self) -> Result<Label<'a>, Furthest> {
        let input = self.classed.input::<Unread>();
        match productions::idn_label(self.table).parse(input).finish() {
            Ok((_, tree)) => Ok(tree),
            Err(unread) => Err(Furthest(unread.offset(input))),
        }
    }

    /// Whether the ABNF derives the label.
    #[inline]
    pub(crate) fn derives(&self) -> bool {
        match self.tree.get() {
            Some(tree) => tree.is_ok(),
            None => productions::idn_label(self.table).parse(self.classed.input::<YesOrNo>()).is_ok(),
        }
    }
}

/// A tree that the later passes can walk.
pub(crate) trait Tree {
    fn aksharas(&self) -> &[Akshara<'_>];
}

/// It is empty if the ABNF does not derive the label.
impl Tree for Reader<'_, '_> {
    fn aksharas(&self) -> &[Akshara<'_>] {
        self.tree.get_or_init(|| self.read()).as_ref().map_or(&[], Label::aksharas)
    }
}

impl Tree for Vec<Akshara<'_>> {
    fn aksharas(&self) -> &[Akshara<'_>] {
        self
    }
}
