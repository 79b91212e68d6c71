//! A search whose file has no flaw.

use super::flaw::NoRegister;
use super::search::Taken;
use super::survey::Survey;
use crate::tools::list::List;
use crate::tools::list::problem::MAX_ROW_BYTES;
use crate::tools::name::checker::Checker;

/// A file whose grammar says where the names are. Only such a file can show that a name is free.
///
/// There are three kinds: a list with one name on each line, a whole zone file, and a named column of a table or a
/// workbook in which every row has one name. [`List::register`] opens any of them, and
/// [`Vetting`](crate::list::Vetting) has an example.
#[derive(Clone, Debug)]
pub struct Register<'p> {
    pub(crate) file: String,
    pub(crate) search: Taken<'p>,
    survey: Survey,
}

impl<'p> Register<'p> {
    /// Reads all of a list. `file` is what a [conflict](crate::list::Conflict) will call it.
    ///
    /// The register holds the names of every language of the zone, also if `checker` tries only one. Those are a
    /// registry's languages, or else the drafts and the checker's own. A policy that replaces a draft, such as
    /// `hi-x-ours`, stands alone.
    ///
    /// # Errors
    ///
    /// The file is no register. Reading stops at the first line that shows it.
    pub fn read(file: impl Into<String>, mut list: List<'_>, checker: Checker<'p>) -> Result<Self, NoRegister> {
        let mut search = Taken::with_lines_of(MAX_ROW_BYTES, &checker.of_the_zone());
        while search.no_register().is_none() && search.read_next(&mut list) {}
        match search.no_register() {
            Some(flaw) => Err(flaw),
            None => Ok(Register { file: file.into(), survey: search.survey(), search }),
        }
    }

    /// How the file was read, and how many names it gave.
    pub fn survey(&self) -> &Survey {
        &self.survey
    }
}
