//! What speaks for a file and against it. This decides whether the file is a register.

use super::coverage::Coverage;
use super::doubt::Doubt;
use super::flaw::{Flaw, Kind, Misfit, NoRegister, Unread};
use super::survey::ReadAs;

#[derive(Clone, Debug)]
pub(crate) struct Evidence {
    pub(crate) coverage: Coverage,
    first_flaw: Option<Flaw>,
    /// The first flaw that leaves a doubt, even for a search.
    first_doubt: Option<Flaw>,
    /// How many lines could not be read, and the latest of them.
    unread_lines: u64,
    latest_unread_line: u64,
}

impl Evidence {
    pub(super) fn new(cctlds: &[&str]) -> Self {
        Evidence {
            coverage: Coverage::new(cctlds),
            first_flaw: None,
            first_doubt: None,
            unread_lines: 0,
            latest_unread_line: 0,
        }
    }

    pub(super) fn add(&mut self, flaw: Flaw) {
        if matches!(flaw.kind, Kind::Unread(_)) && flaw.line != self.latest_unread_line {
            self.unread_lines += 1;
            self.latest_unread_line = flaw.line;
        }
        if self.first_flaw.is_none() {
            self.first_flaw = Some(flaw.clone());
        }
        match (&mut self.first_doubt, &flaw.kind) {
            (_, Kind::Misfit(_)) => {}
            (None, _) => self.first_doubt = Some(flaw),
            // "The file is not a list of names" helps the user more than "this line has no name".
            (Some(first), Kind::OfTheFile(Doubt::NoList | Doubt::NoNamesInColumn))
                if first.kind == Kind::Unread(Unread::NoName) =>
            {
                first.kind = flaw.kind;
            }
            (Some(_), _) => {}
        }
    }

    /// The file has been read to its end, so all that it covers is known.
    pub(super) fn end(&mut self, read_as: ReadAs) {
        if self.coverage.is_empty() {
            let is_a_column = matches!(read_as, ReadAs::Column { .. });
            let misfit = if is_a_column { Misfit::ColumnCoversNothing } else { Misfit::CoversNothing };
            self.add(Flaw { line: 1, kind: Kind::Misfit(misfit) });
        }
    }

    pub(super) fn first_doubt(&self) -> Option<&Flaw> {
        self.first_doubt.as_ref()
    }

    pub(super) fn unread_lines(&self) -> u64 {
        self.unread_lines
    }

    /// A file that has been read to its end without any flaw is a register.
    pub(super) fn no_register(&self) -> Option<NoRegister> {
        self.first_flaw.as_ref().map(NoRegister::from)
    }
}
