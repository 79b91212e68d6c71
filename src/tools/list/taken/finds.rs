//! The names that a search has found, filed so that it can find their variants.

use super::coverage::Place;
use super::spellings::{names_above, without_joiners};
use super::survey::Survey;
use crate::text::dns::MAX_INPUT_BYTES;
use crate::tools::list::placed::Placed;
use crate::tools::list::text::{is_international, is_whole};
use crate::tools::name::checker::Checker;
use crate::tools::name::collision::names::Reach;
use crate::tools::name::words::cctlds;

/// How many names that are not admitted are shown.
const EXAMPLES: usize = 3;

/// Every name that is given to it must be in U-labels, in NFC and in lower case.
#[derive(Clone, Debug)]
pub(super) struct Finds<'p> {
    pub(super) taken: Placed<'p>,
    /// Names that stand outside a comment, but not where the taken ones do.
    pub(super) elsewhere: Placed<'p>,
    pub(super) in_comments: Placed<'p>,
    /// The counts of the names that were left out, because they are rejected or in ASCII.
    pub(super) survey: Survey,
}

impl<'p> Finds<'p> {
    pub(super) fn new(checker: &Checker<'p>) -> Self {
        Finds {
            taken: Placed::new(checker.clone()),
            elsewhere: Placed::new(checker.clone()),
            in_comments: Placed::new(checker.clone()),
            survey: Survey::default(),
        }
    }

    /// Adds a taken name, and says whether it is valid.
    pub(super) fn take(&mut self, name: &str, place: Place, line: u64) -> bool {
        let Some(reach) = place.reach() else { return self.take_reaching(name, None, line) };
        if !self.has_a_ruleset() {
            return self.take_reaching(self.without_hosts(name), Some(reach), line);
        }
        // Under a ruleset, the last label of a name is not judged. In a relative name it should be, so we add it alone.
        if reach == Reach::Open
            && let Some((_, last)) = name.rsplit_once('.')
        {
            self.take_reaching(last, Some(reach), line);
        }
        self.take_reaching(name, Some(reach), line)
    }

    fn take_reaching(&mut self, name: &str, reach: Option<Reach>, line: u64) -> bool {
        if !self.may_matter(name) {
            if is_whole(name) || reach.is_some() {
                self.survey.ascii += 1;
            }
            return false;
        }
        if insert(&mut self.taken, name, reach, line) {
            return true;
        }
        if is_international(name) {
            self.survey.not_admitted += 1;
            if self.survey.skipped.len() < EXAMPLES {
                let checker = self.taken.names.checker().for_taken_names();
                let verdict = checker.check(name);
                self.survey.skipped.push(format!("line {line} skipped: {verdict}"));
            }
        }
        insert_the_nearest_above(&mut self.taken, name, reach, line);
        false
    }

    pub(super) fn see_elsewhere(&mut self, name: &str, line: u64) {
        if self.may_matter(name) && !insert(&mut self.elsewhere, name, None, line) {
            insert_the_nearest_above(&mut self.elsewhere, name, None, line);
        }
    }

    pub(super) fn see_in_a_comment(&mut self, name: &str, line: u64) {
        // A list may repeat each name in a comment, in its other form. That would double the memory.
        if self.taken.names.place_of(name).is_none() {
            insert(&mut self.in_comments, name, None, line);
        }
    }

    /// Whether a name could be in another's way. Of the names in ASCII, the drafts admit only numbers. A ruleset may
    /// admit any, and make it a variant of a name that is not in ASCII.
    fn may_matter(&self, name: &str) -> bool {
        let is_a_number = name.bytes().all(|byte| byte.is_ascii_digit() || byte == b'-');
        name.len() <= MAX_INPUT_BYTES && (is_international(name) || is_a_number || self.has_a_ruleset())
    }

    /// Glue such as `ns1.X` is kept as `X`, or it would cost more memory than the delegations do. The label directly
    /// under a parent is never a host.
    fn without_hosts<'o>(&self, owner: &'o str) -> &'o str {
        let hosts = owner.split('.').take_while(|label| !is_international(label));
        let end = hosts.map(|label| label.len() + 1).sum::<usize>();
        let latest_start = self.taken.names.checker().start_under_its_parent(owner).unwrap_or(usize::MAX);
        match owner.get(end.min(latest_start)..) {
            Some(rest) if cctlds().all(|cctld| cctld != rest) => rest,
            _ => owner,
        }
    }

    fn has_a_ruleset(&self) -> bool {
        self.taken.names.checker().ruleset().is_some()
    }
}

/// Says whether the name is admitted, as it stands or without its joiners.
fn insert(names: &mut Placed<'_>, name: &str, reach: Option<Reach>, line: u64) -> bool {
    if names.insert(name, reach, line) {
        return true;
    }
    match without_joiners(name) {
        Some(plain) => names.insert(&plain, reach, line),
        None => false,
    }
}

fn insert_the_nearest_above(names: &mut Placed<'_>, name: &str, reach: Option<Reach>, line: u64) {
    for above in names_above(name) {
        if insert(names, above, reach, line) {
            break;
        }
    }
}
