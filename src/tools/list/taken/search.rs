//! Every name that a file shows to be taken, and what the file says of one more name.

use super::answer::{Answer, Grounds};
use super::coverage::{self, Coverage};
use super::doubt::Doubt;
use super::evidence::Evidence;
use super::finds::Finds;
use super::flaw::{Flaw, Kind, NoRegister};
use super::reader::Reader;
use super::reader::output::Found;
use super::survey::Survey;
use crate::tools::list::List;
use crate::tools::list::placed::Placed;
use crate::tools::name::checker::Checker;
use crate::tools::name::collision::{Collision, CollisionIndex, Obstacles};
use crate::violation::Rejection;

/// A whole list may stand on one line, with commas between its names.
const MAX_LINE_BYTES: usize = 64 << 20;

/// A search of any file for taken names.
///
/// It has a doubt unless the file was read to a proper end, nothing in it was left undecoded, and it does not say that
/// it is one part of more. Even without a doubt, only a file that is a [`Register`](crate::list::Register) shows that a
/// name is free: see [`grounds`](Self::grounds).
///
/// ```
/// use bharat_idn::Checker;
/// use bharat_idn::list::{List, Taken};
///
/// let read = |text: &'static str| List::open(text.as_bytes(), None).map(|list| Taken::read(list, Checker::new()));
///
/// let links = read("https://www.पत्ता.भारत/index.html")?;
/// assert_eq!(links.ask("पता.भारत")?.collision.collides_with, ["पत्ता.भारत"]);
/// assert!(links.ask("नदी.भारत")?.is_free());
///
/// let failure = read("<html><title>404 Not Found</title></html>")?;
/// assert!(failure.ask("नदी.भारत")?.doubt.is_some());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Taken<'p> {
    reader: Reader<'p>,
    finds: Finds<'p>,
    evidence: Evidence,
}

/// What one file says of one name.
pub(crate) struct Findings<'t> {
    pub(crate) obstacles: Obstacles<'t>,
    /// If no taken name is in its way, why the name may still be taken.
    pub(crate) doubt: Option<Flaw>,
    mentions: Vec<&'t str>,
}

impl<'p> Taken<'p> {
    /// Reads all of a list. What cannot be read becomes a [`doubt`](Self::doubt), not an error, since
    /// the rest can still show that a name is taken.
    pub fn read(mut list: List<'_>, checker: Checker<'p>) -> Self {
        let mut taken = Taken::new(checker);
        while taken.read_next(&mut list) {}
        taken
    }

    /// An empty set of names, which [`read_next`](Self::read_next) fills from one list.
    pub fn new(checker: Checker<'p>) -> Self {
        Taken::with_lines_of(MAX_LINE_BYTES, &checker)
    }

    pub(super) fn with_lines_of(most_bytes: usize, checker: &Checker<'p>) -> Self {
        Taken {
            reader: Reader::new(checker.policies(), most_bytes),
            finds: Finds::new(checker),
            evidence: Evidence::new(&checker.cctlds()),
        }
    }

    /// Reads one line, row or record, and says whether there was one.
    pub fn read_next(&mut self, list: &mut List<'_>) -> bool {
        let Taken { reader, finds, evidence } = self;
        let has_read = reader.read_next(list, &mut |found| match found {
            Found::Name { name, place, line } => {
                let is_valid = finds.take(name, place, line);
                evidence.coverage.add_name(name, place, is_valid, line);
            }
            Found::OtherText { name, line } => finds.see_elsewhere(name, line),
            Found::InAComment { name, line } => finds.see_in_a_comment(name, line),
            Found::Zone { apex, line } => evidence.coverage.add_zone(apex, line),
            Found::Flaw(flaw) => evidence.add(flaw),
        });
        if !has_read {
            evidence.end(reader.read_as());
        }
        has_read
    }

    /// The names so far.
    pub fn index(&self) -> &CollisionIndex<'p> {
        &self.finds.taken.names
    }

    /// How the file is read, and what it has given so far.
    pub fn survey(&self) -> Survey {
        Survey {
            read_as: self.reader.read_as(),
            names: self.index().len(),
            unread: self.evidence.unread_lines(),
            ..self.finds.survey.clone()
        }
    }

    /// Why a name that is not found may be taken all the same. An empty list leaves no doubt.
    pub fn doubt(&self) -> Option<Doubt> {
        self.flaw_of_the_doubt()?.doubt()
    }

    /// The same with its line.
    pub fn flaw_of_the_doubt(&self) -> Option<Flaw> {
        match self.evidence.first_doubt() {
            Some(flaw) => Some(flaw.clone()),
            None if self.reader.has_ended() => None,
            None => Some(Flaw { line: self.reader.line(), kind: Kind::OfTheFile(Doubt::Unfinished) }),
        }
    }

    /// Whether the file, read to its end, is a register.
    pub fn grounds(&self) -> Grounds {
        if self.reader.has_ended() && self.no_register().is_none() { Grounds::Register } else { Grounds::Search }
    }

    /// Why the file is no register, if what has been read so far shows that.
    pub fn no_register(&self) -> Option<NoRegister> {
        self.evidence.no_register()
    }

    /// A doubt as a sentence that starts with its line.
    pub fn with_its_line(&self, doubt: &Doubt) -> String {
        match (doubt, self.line_of_the_doubt()) {
            (Doubt::Unread { .. } | Doubt::Stopped { .. } | Doubt::Seen { .. }, _) | (_, None) => doubt.to_string(),
            (_, Some(line)) => format!("line {line}: {doubt}"),
        }
    }

    /// The line at which the [`doubt`](Self::doubt) came up, from 1.
    pub fn line_of_the_doubt(&self) -> Option<u64> {
        self.evidence.first_doubt().map(Flaw::line)
    }

    /// What the file says of one name.
    ///
    /// # Errors
    ///
    /// The name is not valid.
    pub fn ask(&self, name: &str) -> Result<Answer<'_>, Rejection> {
        let Findings { obstacles, doubt: flaw, mentions } = self.findings(name, usize::MAX)?;
        let collision = Collision::from(obstacles);
        let name = self.index().checker().check(name).name().canonical();
        let is_outside = collision.is_free() && !coverage::is_covered(&name, &[self.coverage()]);
        let grounds = if is_outside { Grounds::Search } else { self.grounds() };
        Ok(Answer { collision, doubt: flaw.as_ref().and_then(Flaw::doubt), flaw, mentions, grounds })
    }

    /// Every question about a file comes here. `limit` is that of [`CollisionIndex::obstacles`].
    pub(crate) fn findings(&self, name: &str, limit: usize) -> Result<Findings<'_>, Rejection> {
        let obstacles = self.index().obstacles(name, limit)?;
        if !obstacles.is_empty() {
            return Ok(Findings { obstacles, doubt: None, mentions: Vec::new() });
        }
        let mut findings = Findings { obstacles, doubt: self.flaw_of_the_doubt(), mentions: Vec::new() };
        findings.look_among(&self.finds.elsewhere, name, limit, true)?;
        findings.look_among(&self.finds.in_comments, name, limit, self.reader.comments_may_be_cells())?;
        Ok(findings)
    }

    pub(crate) fn coverage(&self) -> &Coverage {
        &self.evidence.coverage
    }

    pub(crate) fn taken_names(&self) -> &Placed<'p> {
        &self.finds.taken
    }
}

impl<'t> Findings<'t> {
    /// Notes where `others`, which are not taken names, have the name or a variant.
    fn look_among(
        &mut self,
        others: &'t Placed<'_>,
        name: &str,
        limit: usize,
        is_a_doubt: bool,
    ) -> Result<(), Rejection> {
        let found = Collision::from(others.names.obstacles(name, limit)?);
        for other in found.equals.into_iter().chain(found.collides_with) {
            // The taken names show that this one gives out names, so it is in no name's way.
            if self.obstacles.under == Some(other) {
                continue;
            }
            if is_a_doubt && self.doubt.is_none() {
                self.doubt = Some(Flaw { line: others.line_of(other), kind: Kind::Seen(other.into()) });
            }
            self.mentions.push(other);
        }
        Ok(())
    }
}
