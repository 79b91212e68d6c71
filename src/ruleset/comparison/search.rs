//! What the walks of one comparison share.

use std::cell::Cell;

use super::letters::Letters;
use super::machine::Machine;
use crate::ruleset::model::Model;
use crate::ruleset::run::prefix::Follower;

pub(super) struct Search<'s> {
    pub(super) letters: &'s Letters,
    pub(super) work_left: &'s Cell<usize>,
    pub(super) models: [&'s Model; 2],
    /// For each side, whether a label is valid.
    pub(super) valid: [Machine<'s, Follower<'s>>; 2],
}

impl Search<'_> {
    pub(super) fn spell(&self, letters: &[usize]) -> String {
        letters.iter().map(|&letter| self.letters.character(letter)).collect()
    }
}
