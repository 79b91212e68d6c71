//! The one path to "free": a day's applications, held against the registers and against each other. All of it is our
//! decision.

use std::fmt;

use super::List;
use super::placed::Placed;
use super::taken::answer::Grounds;
use super::taken::coverage;
use super::taken::register::Register;
use super::taken::search::Taken;
use crate::policy::Policy;
use crate::text::unicode::Visible;
use crate::tools::name::checker::Checker;
use crate::tools::name::collision::{CollisionIndex, Obstacles};
use crate::tools::name::verdict::Verdict;

/// About how many conflicts one file gives for one name. A bare label can meet a million.
const MOST_CONFLICTS: usize = 100;

/// Says of each application, in turn, whether its name can be given out.
///
/// A valid name is free only if all of these hold.
///
/// 1. Neither it nor a variant is written anywhere in the registers, outside a comment.
/// 2. A register covers its top level.
/// 3. No language of the zone makes it a variant of a taken name, whichever language the applicant uses.
///
/// A name that was free blocks later ones. A name that was refused blocks nothing.
///
/// ```
/// use bharat_idn::Checker;
/// use bharat_idn::list::{Availability::*, List, Register, Vetting};
///
/// let checker = Checker::new();
/// let register = Register::read("taken.txt", List::open("पत्ता.भारत\n".as_bytes(), None)?, checker.clone())?;
/// let mut vetting = Vetting::new("today.txt", vec![register], checker.clone());
/// let answers = ["पता.भारत", "किताब.भारत", "कित्ताब.भारत"].map(|name| vetting.vet(&checker.check(name)).availability);
/// assert_eq!(answers, [Some(VariantOfTaken), Some(Free), Some(VariantOfEarlier)]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Vetting<'p> {
    files: Vec<TakenNames<'p>>,
    /// What a conflict calls the applications.
    applications: String,
    earlier: Placed<'p>,
    vetted: u64,
}

#[derive(Clone, Debug)]
struct TakenNames<'p> {
    file: String,
    search: Taken<'p>,
    grounds: Grounds,
}

/// Whether a valid name can be given out.
///
/// A name can be both taken and a variant of an earlier application. It then gets the value that is listed first here,
/// which is `Taken`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Availability {
    /// Nothing stands in its way.
    Free,
    /// A register has it.
    Taken,
    /// A register has a variant of it.
    VariantOfTaken,
    /// An earlier application got it.
    Repeated,
    /// An earlier application got a variant of it.
    VariantOfEarlier,
    /// No taken name is in its way, but nothing shows it to be free. [`Standing::doubt`] says why.
    Unknown,
    /// The name was not found, but one of the files is no register. So that does not show the name to be free.
    NotFound,
}

/// What [`Vetting::vet`] says of one application.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Standing {
    /// There is none for a rejected name.
    pub availability: Option<Availability>,
    /// The names that stand in its way: those of the registers, and then those of earlier applications.
    pub conflicts: Vec<Conflict>,
    /// Whether more names stand in its way than are listed. About a hundred are listed from each file.
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "std::ops::Not::not"))]
    pub has_more_conflicts: bool,
    /// Why it is [unknown](Availability::Unknown), with the file and the line.
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "Option::is_none"))]
    pub doubt: Option<String>,
    /// For a free name, the taken name that it stands under. Other names are taken under that one too, so we infer
    /// that it gives out names.
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "Option::is_none"))]
    pub under: Option<String>,
}

/// A name that stands in another's way. It prints with its place.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Conflict {
    /// The name, as U-labels.
    pub name: String,
    /// The register, or the file of applications.
    pub file: String,
    /// The first line that has it. For an application with no line, it is its place among them, from 1.
    pub line: u64,
    /// For a variant, the tag of the first language that admits both names and makes them variants. Under a ruleset
    /// there is none.
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "Option::is_none"))]
    pub language: Option<String>,
    #[cfg_attr(feature = "serde", serde(skip))]
    language_name: Option<String>,
    #[cfg_attr(feature = "serde", serde(skip))]
    is_a_variant: bool,
}

impl<'p> Vetting<'p> {
    /// `file` is what a conflict will call the applications. With no register, only they are compared.
    pub fn new(file: impl Into<String>, registers: Vec<Register<'p>>, checker: Checker<'p>) -> Self {
        let mut files = Vec::new();
        for register in registers {
            files.push(TakenNames { file: register.file, search: register.search, grounds: Grounds::Register });
        }
        Vetting { files, applications: file.into(), earlier: Placed::new(checker.of_the_zone()), vetted: 0 }
    }

    /// Reads a further file of taken names, whatever it is, and gives its search. If the file is
    /// [no register](Taken::no_register), its names still block, but no name is called free.
    pub fn read(&mut self, file: impl Into<String>, list: List<'_>) -> &Taken<'p> {
        let search = Taken::read(list, self.earlier.names.checker().clone());
        let place = self.files.len();
        self.files.push(TakenNames { file: file.into(), grounds: search.grounds(), search });
        &self.files[place].search
    }

    /// Also looks for each name in a file that has been searched. No name is then called free.
    pub fn also_search(&mut self, file: impl Into<String>, search: Taken<'p>) {
        self.files.push(TakenNames { file: file.into(), search, grounds: Grounds::Search });
    }

    /// The standing of the next application. The verdict must come from the same checker.
    pub fn vet(&mut self, verdict: &Verdict<'_>) -> Standing {
        self.vetted += 1;
        let standing = self.ask(verdict);
        if matches!(standing.availability, Some(Availability::Free | Availability::NotFound)) {
            self.earlier.insert(verdict.text(), None, verdict.line().unwrap_or(self.vetted));
        }
        standing
    }

    /// The same for a name that is not applied for, and so blocks nothing.
    pub fn ask(&self, verdict: &Verdict<'_>) -> Standing {
        if !verdict.is_valid() {
            return Standing::default();
        }
        self.standing(&verdict.name().canonical()).unwrap_or_default()
    }

    /// The taken names of all its files in one index, whose [groups](CollisionIndex::groups) are those that collide.
    pub fn taken_names(&self) -> CollisionIndex<'p> {
        let mut all = CollisionIndex::new(self.earlier.names.checker().clone());
        for file in &self.files {
            all.insert_all_of(file.search.index());
        }
        all
    }

    /// There is none if the files were read with a checker that rejects the name.
    fn standing(&self, name: &str) -> Option<Standing> {
        use Availability::{Free, NotFound, Repeated, Taken, Unknown, VariantOfEarlier, VariantOfTaken};
        let mut standing = Standing::default();
        let mut doubt = None;
        let mut under = None;
        for TakenNames { file, search, .. } in &self.files {
            let findings = search.findings(name, MOST_CONFLICTS).ok()?;
            standing.add(&findings.obstacles, file, search.taken_names(), Taken, VariantOfTaken);
            doubt = doubt.or(findings.doubt.map(|flaw| format!("{}, {flaw}", Visible(file))));
            under = under.or(findings.obstacles.under);
        }
        let earlier = self.earlier.names.obstacles(name, MOST_CONFLICTS).ok()?;
        standing.add(&earlier, &self.applications, &self.earlier, Repeated, VariantOfEarlier);
        if !standing.conflicts.is_empty() {
            return Some(standing);
        }

        let are_registers = self.files.iter().all(|file| file.grounds == Grounds::Register);
        standing.doubt = if doubt.is_none() && are_registers { self.lack_of_coverage(name) } else { doubt };
        if standing.doubt.is_some() {
            standing.availability = Some(Unknown);
        } else if are_registers {
            standing.availability = Some(Free);
            standing.under = under.or(earlier.under).map(String::from);
        } else {
            standing.availability = Some(NotFound);
        }
        Some(standing)
    }

    /// Says what the registers cover, if they do not cover the name.
    fn lack_of_coverage(&self, name: &str) -> Option<String> {
        let coverages = Vec::from_iter(self.files.iter().map(|it| it.search.coverage()));
        if coverage::is_covered(name, &coverages) {
            return None;
        }
        let parent = name.split_once('.').map_or(name, |(_, parent)| parent);
        let covered = Vec::from_iter(self.files.iter().filter_map(|it| it.search.coverage().in_words(&it.file)));
        Some(format!("no register covers the names under .{}: {}", Visible(parent), covered.join("; ")))
    }
}

impl Standing {
    /// Whether the name is valid, and nothing stands in its way.
    pub fn is_free(&self) -> bool {
        self.availability == Some(Availability::Free)
    }

    /// Adds what stands in the name's way in one file, whose names are `placed`.
    fn add(
        &mut self,
        obstacles: &Obstacles<'_>,
        file: &str,
        placed: &Placed<'_>,
        if_equal: Availability,
        if_a_variant: Availability,
    ) {
        let conflict = |name: &str, is_a_variant, language: Option<&Policy>| Conflict {
            name: name.into(),
            file: file.into(),
            line: placed.line_of(name),
            language: language.map(|policy| policy.tag().into()),
            language_name: language.map(|policy| policy.name().into()),
            is_a_variant,
        };
        for name in &obstacles.equals {
            self.add_conflict(conflict(name, false, None), if_equal);
        }
        for variant in &obstacles.variants {
            self.add_conflict(conflict(variant.name, true, variant.language), if_a_variant);
        }
        self.has_more_conflicts |= obstacles.is_truncated;
    }

    fn add_conflict(&mut self, conflict: Conflict, availability: Availability) {
        self.conflicts.push(conflict);
        if self.availability.is_none_or(|so_far| availability < so_far) {
            self.availability = Some(availability);
        }
    }
}

impl Availability {
    /// The stable name, such as `variant-of-taken`.
    pub fn name(self) -> &'static str {
        match self {
            Availability::Free => "free",
            Availability::Taken => "taken",
            Availability::VariantOfTaken => "variant-of-taken",
            Availability::Repeated => "repeated",
            Availability::VariantOfEarlier => "variant-of-earlier",
            Availability::Unknown => "unknown",
            Availability::NotFound => "not-found",
        }
    }
}

impl fmt::Display for Availability {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

serialize_as_text!(Availability);

impl Conflict {
    /// Whether it is a variant of the name that was applied for. If not, it is that name, or a name above it.
    pub fn is_a_variant(&self) -> bool {
        self.is_a_variant
    }
}

impl fmt::Display for Conflict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} ({}, line {})", Visible(&self.name), Visible(&self.file), self.line)?;
        match &self.language_name {
            Some(language) => write!(f, " in {language}"),
            None => Ok(()),
        }
    }
}
