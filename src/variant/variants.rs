//! A label's variants, found lazily and with bounded work.

use std::collections::VecDeque;

use crate::site::{Site, sites};
use crate::table::Table;
use crate::text::dns;
use crate::tree::Label;
use crate::{label, restriction};

/// How many candidates may fail before the search gives up, and how many more each variant earns.
const PATIENCE: usize = 20_000;
const PATIENCE_EARNED: usize = 16;

/// The iterator of [`Policy::variants`](crate::Policy::variants).
///
/// Each site of the original label is replaced at most once, and a replacement is never matched
/// again (mai:2.6, gu:2.note, pa:2.note).
///
/// The number of candidates doubles with each site. The search skips at once all those that start with something
/// invalid or have too many code points. It must encode each of the others to learn whether it fits in 63 octets,
/// so near that limit it may give up. [`gave_up`](Variants::gave_up) says whether it did.
#[derive(Clone, Debug)]
pub struct Variants<'a> {
    table: &'a Table,
    label: &'a str,
    sites: Vec<Site<'a>>,
    /// Stems that later replacements can extend, fewest replacements first.
    stems: VecDeque<Stem>,
    found: VecDeque<String>,
    patience: usize,
}

/// The start of a candidate, up to the end of its last replacement.
#[derive(Clone, Debug, Default)]
struct Stem {
    text: String,
    /// The bytes and the sites of the original label that it stands for.
    bytes: usize,
    sites: usize,
}

impl<'a> Variants<'a> {
    pub(crate) fn new(table: &'a Table, label: &Label<'a>) -> Self {
        let (sites, stems) = (sites(table, label).collect(), VecDeque::from([Stem::default()]));
        Variants { table, label: label.as_str(), sites, stems, found: VecDeque::new(), patience: PATIENCE }
    }

    /// Whether the search stopped with candidates untried, so that there may be more variants.
    pub fn gave_up(&self) -> bool {
        self.patience == 0 && !self.stems.is_empty()
    }

    /// Tries each way to make one more replacement after `stem`.
    fn extend(&mut self, stem: &Stem) {
        for place in stem.sites..self.sites.len() {
            let site = self.sites[place];
            for member in site.others() {
                let text = [&stem.text, &self.label[stem.bytes..site.span().start], member].concat();
                self.try_stem(Stem { text, bytes: site.span().end, sites: place + 1 });
            }
        }
    }

    fn try_stem(&mut self, stem: Stem) {
        let candidate = [&stem.text, &self.label[stem.bytes..]].concat();
        // A stem ends on a whole member, so it is a label by the ABNF if any candidate from it is.
        let is_viable = self.may_fit(&candidate, stem.sites) && restriction::may_start_a_label(self.table, &stem.text);
        if is_viable && label::judge(self.table, &candidate).is_some() {
            self.found.push_back(candidate);
            self.patience = self.patience.saturating_add(PATIENCE_EARNED);
        } else {
            self.patience = self.patience.saturating_sub(1);
        }
        if is_viable {
            self.stems.push_back(stem);
        }
    }

    /// Whether `candidate` could be short enough, were each site from `first_open` on made shortest.
    fn may_fit(&self, candidate: &str, first_open: usize) -> bool {
        let saving = |site: &Site<'_>| site.as_str().chars().count() - site.row().index_member().chars().count();
        let savings: usize = self.sites[first_open..].iter().map(saving).sum();
        candidate.chars().count() - savings <= dns::MOST_CODE_POINTS
    }
}

impl Iterator for Variants<'_> {
    type Item = String;

    fn next(&mut self) -> Option<String> {
        while self.found.is_empty() && self.patience > 0 {
            let stem = self.stems.pop_front()?;
            self.extend(&stem);
        }
        self.found.pop_front()
    }
}

impl std::iter::FusedIterator for Variants<'_> {}
