//! Finds the pairs of labels that only one side makes variants, or to which the two give different dispositions.
//!
//! The walk writes a label and a variant side by side, with any number of replacements. A row of such moves is a *path*.
//! Every derivation of either side is some path. So if the sides agree at the end of every path, they agree on every pair.
//!
//! But their states can disagree at the end of a path although the sides agree, because a side may derive the same pair
//! by another path. To run both sides then *refutes* the difference. Other paths with the same states may still be real
//! differences. So after a refutation the paths are tried one by one, and the search is complete only as far as that gets.

use std::iter;
use std::ops::ControlFlow;

use super::findings::Comparison;
use super::machine::State;
use super::search::Search;
use super::walk::{Prospect, Round, Walk, shorter};
use crate::text::dns::MAX_LABEL_OCTETS;
use crate::tools::ruleset::model::Model;

/// A walk gives up when so many pairs have turned out not to differ, or it has tried so many paths one by one.
const MOST_REFUTED: usize = 5000;
const MOST_PATHS: usize = 200_000;

/// Which pairs are looked at.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Among {
    /// Those in which neither side rejects either label. A rejection is reported as a difference of verdicts.
    Accepted,
    All,
}

/// What one side makes of the label, of the variant, and of the way from one to the other.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Run {
    label: State,
    variant: State,
    derivations: State,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Node {
    runs: [Run; 2],
    /// The row of [`Letters::in_nfc`](super::letters::Letters::in_nfc) for the label, and for the variant.
    nfc: [u16; 2],
    /// Whether the variant has had a replacement yet.
    is_replaced: bool,
    /// If paths are tried one by one, each has its own number, so that no two nodes are equal. Otherwise it is 0.
    path: usize,
}

/// What one side's states say of the pair at the end of a path.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Outcome<'s> {
    NoVariant,
    Disposition(&'s str),
    /// Its derivations give different dispositions, which is an error of the ruleset.
    Conflict,
}

/// One walk over paths.
struct Deriving<'w, 's, 'a> {
    search: &'w mut Search<'s>,
    comparison: &'w mut Comparison<'a>,
    among: Among,
    /// The moves that this walk makes, as places among those of the search.
    moves: Vec<usize>,
    /// Whether one of them is an insertion. A label of n code points may then take 2n + 1 moves.
    inserts: bool,
    /// How many moves the first new difference took.
    found_after: Option<usize>,
    /// On how many pairs the sides did not differ as their states say.
    refuted: usize,
    /// If the paths are tried one by one, how many have been.
    paths: Option<usize>,
    /// How many moves the path had at which the walk gave up.
    gave_up_at: Option<usize>,
}

impl<'s> Deriving<'_, 's, '_> {
    fn is_accepted(&self, side: usize, run: Run) -> bool {
        let open = &self.search.variants[side].ending(run.variant).open;
        self.search.labels[side].ending(run.label).is_yes && open.iter().any(|action| !action.rejects())
    }

    fn outcome(&self, side: usize, run: Run) -> Outcome<'s> {
        if !self.is_accepted(side, run) {
            return Outcome::NoVariant;
        }
        let open = &self.search.variants[side].ending(run.variant).open;
        let recorded = self.search.derivers[side].ending(run.derivations).iter();
        let mut actions = recorded.filter_map(|&it| open.iter().find(|action| action.is_triggered_by(it)));
        let Some(first) = actions.next() else { return Outcome::NoVariant };
        if actions.any(|other| other.disposition != first.disposition) {
            return Outcome::Conflict;
        }
        // An invalid variant is no variant, unless another derivation gives it another disposition. If the side can
        // shift, this path may not show that other derivation, so the pair must be looked at.
        if first.rejects() && !self.search.can_shift[side] {
            return Outcome::NoVariant;
        }
        Outcome::Disposition(&first.disposition)
    }

    /// Runs both sides on the pair, unless a replacement in it has been reported.
    fn confirm(&mut self, path: &[usize]) {
        let mut labels = [String::new(), String::new()];
        let mut replacements = Vec::new();
        let mut first_replacing = None;
        for place in path.iter().map(|&way| self.moves[way]) {
            if self.search.is_reported[place] {
                return;
            }
            let made = &self.search.moves[place];
            labels[0].extend(&made.texts[0]);
            labels[1].extend(&made.texts[1]);
            if made.replaces() {
                replacements.push(made.texts.each_ref().map(String::from_iter));
                first_replacing.get_or_insert(place);
            }
        }
        let Some(first_replacing) = first_replacing else { return };
        if self.comparison.note_pair(labels, replacements, self.search.is_shared(first_replacing)) {
            self.search.is_reported[first_replacing] = true;
            self.found_after.get_or_insert(path.len());
        } else {
            self.refuted += 1;
        }
    }
}

impl Walk for Deriving<'_, '_, '_> {
    type Node = Node;

    fn ways(&self) -> usize {
        self.moves.len()
    }

    fn most_moves(&self) -> usize {
        if self.inserts { 2 * MAX_LABEL_OCTETS + 1 } else { MAX_LABEL_OCTETS }
    }

    fn start(&mut self) -> Node {
        let Search { labels, variants, derivers, .. } = self.search;
        let run = |it: usize| Run {
            label: labels[it].start(),
            variant: variants[it].start(),
            derivations: derivers[it].start(),
        };
        Node { runs: [0, 1].map(run), nfc: [0; 2], is_replaced: false, path: 0 }
    }

    fn step(&mut self, mut node: Node, way: usize) -> Option<Node> {
        let Search { letters, moves, labels, variants, derivers, .. } = self.search;
        let place = self.moves[way];
        let made = &moves[place];
        for (row, added) in iter::zip(&mut node.nfc, &made.letters) {
            for &letter in added {
                *row = letters.in_nfc(*row, letter)?;
            }
        }
        for (side, run) in node.runs.iter_mut().enumerate() {
            run.label = labels[side].steps(run.label, &made.letters[0]);
            run.variant = variants[side].steps(run.variant, &made.letters[1]);
            let may_accept_both = run.label != State::HOPELESS && run.variant != State::HOPELESS;
            if !may_accept_both && self.among == Among::Accepted {
                return None;
            }
            run.derivations =
                if may_accept_both { derivers[side].step(run.derivations, place) } else { State::HOPELESS };
            // This side can make no variant any more. To forget its other states makes more nodes equal.
            if run.derivations == State::HOPELESS && self.among == Among::All {
                run.label = State::HOPELESS;
                run.variant = State::HOPELESS;
            }
        }
        node.is_replaced |= made.replaces();
        if let Some(paths) = &mut self.paths {
            *paths += 1;
            node.path = *paths;
        }
        Some(node)
    }

    fn prospect(&self, Node { runs, .. }: Node) -> Prospect {
        if runs.iter().all(|run| run.derivations == State::HOPELESS) {
            Prospect::Closed
        } else if runs.iter().any(|run| [run.label, run.variant, run.derivations].contains(&State::LOST)) {
            Prospect::Unknown
        } else {
            Prospect::Open
        }
    }

    /// After the first difference, the walk stops when it has seen all paths of that length. Other differences may have
    /// the same states as that one, so a new walk follows, without the moves that were reported.
    fn visit(&mut self, node: Node, moves: usize, path: impl FnOnce() -> Vec<usize>) -> ControlFlow<()> {
        if self.refuted == MOST_REFUTED || self.paths.is_some_and(|paths| paths > MOST_PATHS) {
            self.gave_up_at = Some(moves);
            return ControlFlow::Break(());
        }
        if self.found_after.is_some_and(|first| moves > first) {
            return ControlFlow::Break(());
        }
        let [a, b] = node.runs;
        if node.is_replaced
            && self.outcome(0, a) != self.outcome(1, b)
            && (self.among == Among::All || (self.is_accepted(0, a) && self.is_accepted(1, b)))
        {
            self.confirm(&path());
        }
        ControlFlow::Continue(())
    }
}

impl Search<'_> {
    pub(super) fn pairs(&mut self, comparison: &mut Comparison<'_>, round: &mut Round) {
        let verdicts_differ = comparison.differences.iter().any(|difference| difference.rule().is_some());
        if verdicts_differ {
            self.pairs_among(Among::Accepted, comparison, round, |_, _| true);
        }
        // Where both sides have a mapping, a pair that one rejects would only repeat a difference of verdicts.
        self.pairs_among(Among::All, comparison, round, |search, way| !verdicts_differ || !search.is_shared(way));
    }

    /// Walks again and again, until a walk finds no new difference. `is_tried` says which replacements may be made.
    fn pairs_among(
        &mut self,
        among: Among,
        comparison: &mut Comparison<'_>,
        round: &mut Round,
        is_tried: impl Fn(&Self, usize) -> bool,
    ) {
        let mut one_by_one = false;
        loop {
            let is_open = |&way: &usize| !self.moves[way].replaces() || (!self.is_reported[way] && is_tried(self, way));
            let moves = Vec::from_iter((0..self.moves.len()).filter(is_open));
            if !moves.iter().any(|&way| self.moves[way].replaces()) {
                return;
            }
            let inserts = moves.iter().any(|&way| self.moves[way].texts[0].is_empty());
            let mut walk = Deriving {
                search: self,
                comparison,
                among,
                moves,
                inserts,
                found_after: None,
                refuted: 0,
                paths: one_by_one.then_some(0),
                gave_up_at: None,
            };
            let cut_short = round.walk(&mut walk);
            if walk.found_after.is_some() {
                one_by_one = false;
            } else if !one_by_one && walk.refuted > 0 {
                one_by_one = true;
            } else {
                let moves_seen = shorter(cut_short, walk.gave_up_at.map(|moves| moves - 1));
                round.limit_to(moves_seen.map(|moves| if inserts { moves.saturating_sub(1) / 2 } else { moves }));
                return;
            }
        }
    }

    /// Whether both sides have a replacement, in some context.
    fn is_shared(&self, way: usize) -> bool {
        let [source, target] = &self.moves[way].texts;
        let has_it = |model: &&Model| {
            model.repertoire.element(source).is_some_and(|it| it.mappings.iter().any(|it| *it.target == **target))
        };
        self.models.iter().all(has_it)
    }
}
