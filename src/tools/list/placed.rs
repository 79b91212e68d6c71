//! The line on which each name of an index first stood.

use crate::tools::name::checker::Checker;
use crate::tools::name::collision::CollisionIndex;
use crate::tools::name::collision::names::Reach;

#[derive(Clone, Debug)]
pub(crate) struct Placed<'p> {
    pub(super) names: CollisionIndex<'p>,
    /// The line of each name, by the name's number in the index. A `u32` is enough, and takes half the memory.
    lines: Vec<u32>,
}

impl<'p> Placed<'p> {
    pub(super) fn new(checker: Checker<'p>) -> Self {
        Placed { names: CollisionIndex::new(checker), lines: Vec::new() }
    }

    /// Adds a name, and says whether it is admitted. A zone file gives a name's `reach`.
    pub(super) fn insert(&mut self, name: &str, reach: Option<Reach>, line: u64) -> bool {
        let is_admitted = self.names.insert_reaching(name, reach).is_ok();
        self.lines.resize(self.names.held(), u32::try_from(line).unwrap_or(u32::MAX));
        is_admitted
    }

    pub(super) fn line_of(&self, name: &str) -> u64 {
        self.names.place_of(name).and_then(|place| self.lines.get(place)).map_or(0, |&line| line.into())
    }
}
