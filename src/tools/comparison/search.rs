//! What the walks of one comparison share.

use std::cell::Cell;

use super::deriver::Deriver;
use super::difference::Which;
use super::letters::{Letters, Move};
use super::machine::Machine;
use super::reader::Reader;
use crate::tools::ruleset::model::Model;
use crate::tools::ruleset::run::prefix::{Follower, Question, Text};

/// Each array has the first side, and then the second.
pub(super) struct Search<'s> {
    pub(super) letters: &'s Letters,
    pub(super) moves: &'s [Move],
    /// Whether the side has a mapping whose target is longer or shorter than its source.
    pub(super) can_shift: [bool; 2],
    pub(super) models: [&'s Model; 2],
    work_left: &'s Cell<usize>,
    /// The side's states as it reads a label.
    pub(super) labels: [Machine<'s, Reader<'s>>; 2],
    /// Its states as it reads a variant.
    pub(super) variants: [Machine<'s, Reader<'s>>; 2],
    /// Its states as it turns the one into the other.
    pub(super) derivers: [Machine<'s, Deriver<'s>>; 2],
    /// The questions about the labels of one side that have their answer, so that a later round need not ask them.
    pub(super) answered: Vec<(Which, Question)>,
    /// For each move, whether a difference in variants has been reported for it.
    pub(super) is_reported: Vec<bool>,
}

impl<'s> Search<'s> {
    pub(super) fn new(
        models: [&'s Model; 2],
        letters: &'s Letters,
        moves: &'s [Move],
        work_left: &'s Cell<usize>,
    ) -> Self {
        let reading = |model, reads| {
            Machine::new(Reader { follower: Follower::new(model, Question::Valid), letters, reads }, work_left)
        };
        Search {
            letters,
            moves,
            can_shift: models.map(|it| it.repertoire.replacements().any(|[one, other]| one.len() != other.len())),
            models,
            work_left,
            labels: models.map(|model| reading(model, Text::Label)),
            variants: models.map(|model| reading(model, Text::Variant)),
            derivers: models.map(|model| Machine::new(Deriver::new(model, moves), work_left)),
            answered: Vec::new(),
            is_reported: vec![false; moves.len()],
        }
    }

    /// A machine that answers one question about a label, under one side.
    pub(super) fn asking(&self, side: Which, question: Question) -> Machine<'s, Reader<'s>> {
        let follower = Follower::new(self.models[side as usize], question);
        Machine::new(Reader { follower, letters: self.letters, reads: Text::Label }, self.work_left)
    }
}
