//! The top levels and zones of which a register can say that a name is free. All of it is our decision.

use std::collections::BTreeMap;

use crate::text::prose;
use crate::text::unicode::Visible;
use crate::tools::name::collision::names::Reach;
use crate::tools::name::labels::is_numeric;

/// How many zones and top levels a message lists.
const SHOWN: usize = 3;

/// What one file covers.
#[derive(Clone, Debug)]
pub(crate) struct Coverage {
    cctlds: Vec<String>,
    /// The zones of its SOA records, or else the top levels of its names. Each has the first line that shows it.
    parents: BTreeMap<String, u64>,
    has_an_soa_record: bool,
    has_a_valid_name_beyond_ascii: bool,
    has_a_valid_bare_label: bool,
}

/// Where a file has a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Place {
    /// In a line, a cell or a value.
    Entry,
    /// At the start of a record. The zone file says whether the name is whole.
    Owner(Reach),
    /// In a catalog zone, which lists other zones.
    Member(Reach),
}

impl Place {
    pub(crate) fn reach(self) -> Option<Reach> {
        match self {
            Place::Entry => None,
            Place::Owner(reach) | Place::Member(reach) => Some(reach),
        }
    }
}

impl Coverage {
    pub(super) fn new(cctlds: &[&str]) -> Self {
        Coverage {
            cctlds: cctlds.iter().map(ToString::to_string).collect(),
            parents: BTreeMap::new(),
            has_an_soa_record: false,
            has_a_valid_name_beyond_ascii: false,
            has_a_valid_bare_label: false,
        }
    }

    /// The file has an SOA record for `zone`. From then on it covers only such zones, whatever other owners it has.
    pub(super) fn add_zone(&mut self, zone: &str, line: u64) {
        if !self.has_an_soa_record {
            self.parents.clear();
            self.has_a_valid_name_beyond_ascii = false;
            self.has_a_valid_bare_label = false;
            self.has_an_soa_record = true;
        }
        self.parents.entry(zone.into()).or_insert(line);
    }

    /// `name` must be in U-labels, in NFC and in lower case.
    pub(super) fn add_name(&mut self, name: &str, place: Place, is_valid: bool, line: u64) {
        if self.has_an_soa_record && matches!(place, Place::Owner(_)) {
            return;
        }
        self.has_a_valid_name_beyond_ascii |= is_valid && !name.is_ascii();
        match name.rsplit_once('.') {
            Some((_, top)) if place.reach() != Some(Reach::Open) => {
                // A price or a date may have a dot too.
                if !is_numeric(top) && !self.parents.contains_key(top) {
                    self.parents.insert(top.into(), line);
                }
            }
            // The owner `X.` is a top level itself.
            None if place.reach() == Some(Reach::Whole) => {}
            // The drafts admit a label of digits, but a column of numbers is no register.
            _ => self.has_a_valid_bare_label |= is_valid && name.contains(char::is_alphabetic),
        }
    }

    pub(super) fn is_empty(&self) -> bool {
        !self.has_a_whole_name() && !self.has_a_valid_bare_label
    }

    fn has_a_whole_name(&self) -> bool {
        !self.parents.is_empty()
    }

    fn covers_names_under(&self, parent: &str) -> bool {
        let covers_the_cctlds = self.has_a_whole_name() && self.has_a_valid_name_beyond_ascii;
        self.parents.contains_key(parent) || (covers_the_cctlds && self.cctlds.iter().any(|cctld| cctld == parent))
    }

    /// `file covers .भारत (line 1)`. There is nothing to say of a file of bare labels.
    pub(crate) fn in_words(&self, file: &str) -> Option<String> {
        let mut shown = Vec::new();
        for (parent, line) in self.parents.iter().take(SHOWN) {
            shown.push(format!(".{} (line {line})", Visible(parent)));
        }
        if self.parents.len() > SHOWN {
            shown.push(format!("{} more", self.parents.len() - SHOWN));
        }
        if self.has_a_valid_name_beyond_ascii {
            shown.push("the languages' own top levels".into());
        }
        self.has_a_whole_name().then(|| format!("{} covers {}", Visible(file), prose::all(shown)))
    }
}

/// Whether some registers together cover a name, which must be in U-labels, in NFC and in lower case.
pub(crate) fn is_covered(name: &str, registers: &[&Coverage]) -> bool {
    let have_only_bare_labels = !registers.iter().any(|register| register.has_a_whole_name());
    if have_only_bare_labels || !name.contains('.') {
        return true;
    }
    let mut parents = name.match_indices('.').map(|(dot, _)| &name[dot + 1..]);
    parents.any(|parent| registers.iter().any(|register| register.covers_names_under(parent)))
}
