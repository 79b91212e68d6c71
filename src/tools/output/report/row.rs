//! What a report can say of a name besides its verdict.

use crate::tools::list::vetting::Standing;
use crate::tools::name::note::Note;
use crate::tools::name::verdict::Verdict;

/// The further columns of a [`Report`](super::Report).
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Columns {
    /// Whether each name has an availability and conflicts.
    pub has_standing: bool,
    /// The headers of the cells that are carried along from a table.
    pub kept: Vec<String>,
    /// Whether JSON gives each name's [keys](crate::Verdict::keys). The other formats do not have them.
    pub has_keys: bool,
}

/// One name's values in those columns.
#[derive(Clone, Copy)]
pub(super) struct Row<'r> {
    pub(super) standing: Option<&'r Standing>,
    pub(super) headers: &'r [String],
    pub(super) cells: &'r [String],
}

impl<'r> Row<'r> {
    pub(super) const EMPTY: Self = Row { standing: None, headers: &[], cells: &[] };

    pub(super) fn is_empty(self) -> bool {
        self.standing.is_none() && self.headers.is_empty()
    }

    /// Each header with its cell.
    pub(super) fn kept(self) -> impl Iterator<Item = (&'r str, &'r str)> {
        self.headers
            .iter()
            .enumerate()
            .map(move |(place, header)| (&**header, self.cells.get(place).map_or("", |it| it)))
    }

    /// The verdict's notes, and that of the standing.
    pub(super) fn notes(self, verdict: &Verdict<'_>) -> Vec<Note> {
        let mut notes = verdict.notes();
        if let Some(above) = self.standing.and_then(|standing| standing.under.clone()) {
            notes.push(Note::UnderATakenName(above));
        }
        notes
    }

    /// Each name that stands in the way, with its place.
    pub(super) fn conflicts(self) -> Vec<String> {
        let Some(standing) = self.standing else { return Vec::new() };
        let mut conflicts = Vec::from_iter(standing.conflicts.iter().map(ToString::to_string));
        if standing.has_more_conflicts {
            conflicts.push("perhaps more".into());
        }
        conflicts
    }
}
