//! Sets of code points (RFC 7940 §6.2), and the [`Alphabet`] that they give.

use std::collections::HashMap;
use std::ops::{Range, RangeInclusive};

use crate::tools::ruleset::limits::{Budget, Spent};

/// A value for every code point, kept as runs.
#[derive(Clone, Debug)]
pub(crate) struct CodePointMap<T> {
    /// The code point at which each run starts. The first is 0.
    starts: Vec<u32>,
    /// The value of each run.
    values: Vec<T>,
    /// The values up to the end of the Indic blocks, which need no search.
    low: Vec<T>,
}

impl<T: Copy> CodePointMap<T> {
    pub(crate) fn new(starts: Vec<u32>, values: Vec<T>) -> Self {
        let mut map = CodePointMap { starts, values, low: Vec::new() };
        map.low = (0..0x0E00).map(|code_point| map.search(code_point)).collect();
        map
    }

    #[inline]
    pub(crate) fn get(&self, character: char) -> T {
        self.low.get(character as usize).copied().unwrap_or_else(|| self.search(character.into()))
    }

    fn search(&self, code_point: u32) -> T {
        self.values[self.starts.partition_point(|&start| start <= code_point) - 1]
    }
}

/// Code points that are in exactly the same sets are alike to every rule. They share one *column* in the rules' tables.
#[derive(Debug)]
pub(crate) struct Alphabet {
    columns: CodePointMap<u32>,
    /// One code point of each column.
    pub(super) samples: Vec<u32>,
}

impl Alphabet {
    pub(crate) fn new(sets: &[&Set], budget: &mut Budget) -> Result<Self, Spent> {
        // The code points are cut into runs, at each place where some set starts or ends.
        let edges = sets.iter().flat_map(|set| set.runs()).flat_map(|run| [run.start, run.end]);
        let mut starts: Vec<u32> = edges.chain([0]).filter(|&edge| edge < END).collect();
        starts.sort_unstable();
        starts.dedup();

        // At first all runs are in one group. Each set then splits every group into its members and the rest.
        let mut groups = vec![0; starts.len()];
        let mut used = 1;
        for set in sets {
            let mut moved = HashMap::new();
            for run in set.runs() {
                let place = |edge| starts.partition_point(|&start| start < edge);
                let inside = &mut groups[place(run.start)..place(run.end)];
                budget.spend(inside.len())?;
                for group in inside {
                    let fresh = used + moved.len();
                    *group = *moved.entry(*group).or_insert(fresh);
                }
            }
            used += moved.len();
        }

        // The groups that are left are numbered from 0, and become the columns.
        let mut column_of_a_group = HashMap::new();
        let mut columns = Vec::new();
        let mut samples = Vec::new();
        for (group, &start) in groups.iter().zip(&starts) {
            let column = *column_of_a_group.entry(group).or_insert(samples.len());
            if column == samples.len() {
                samples.push(start);
            }
            columns.push(column as u32);
        }
        Ok(Alphabet { columns: CodePointMap::new(starts, columns), samples })
    }

    #[inline]
    pub(crate) fn column(&self, character: char) -> usize {
        self.columns.get(character) as usize
    }
}

/// One past the last code point.
pub(crate) const END: u32 = char::MAX as u32 + 1;

/// A set of code points, as the start and the end of each of its runs. `[3, 5, 9, 10]` is the set of 3, 4 and 9.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Set(Vec<u32>);

impl Set {
    pub(crate) fn of(ranges: impl IntoIterator<Item = RangeInclusive<u32>>) -> Self {
        let mut ranges: Vec<RangeInclusive<u32>> = ranges.into_iter().collect();
        ranges.sort_unstable_by_key(|range| *range.start());
        let mut edges: Vec<u32> = Vec::new();
        for range in ranges {
            match edges.last_mut() {
                Some(end) if *end >= *range.start() => *end = (*end).max(range.end() + 1),
                _ => edges.extend([*range.start(), range.end() + 1]),
            }
        }
        Set(edges)
    }

    pub(crate) fn everything() -> Self {
        Set(vec![0, END])
    }

    pub(crate) fn contains(&self, code_point: u32) -> bool {
        self.0.partition_point(|&edge| edge <= code_point) % 2 == 1
    }

    pub(crate) fn runs(&self) -> impl ExactSizeIterator<Item = Range<u32>> + '_ {
        self.0.chunks_exact(2).map(|run| run[0]..run[1])
    }

    /// The code points for which `keep` holds, given whether each set has them.
    pub(crate) fn combine(&self, other: &Set, keep: fn(bool, bool) -> bool) -> Set {
        let mut places = [&self.0[..], &other.0[..]].concat();
        places.sort();
        let mut edges = Vec::new();
        let mut was_inside = false;
        for place in places {
            let is_inside = keep(self.contains(place), other.contains(place));
            if is_inside != was_inside {
                edges.push(place);
            }
            was_inside = is_inside;
        }
        Set(edges)
    }
}
