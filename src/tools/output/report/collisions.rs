//! Collisions written out.

use std::io::{self, Write};

use serde::Serialize;

use super::format::{Format, Palette, TextOrJson, View};
use super::row::Row;
use super::{json, text};
use crate::text::prose;
use crate::text::unicode::Visible;
use crate::tools::list::taken::answer::{Answer, Grounds};
use crate::tools::list::vetting::{Availability, Standing};
use crate::tools::name::collision::Collision;
use crate::tools::name::json::Object;
use crate::tools::name::note::Note;
use crate::tools::name::verdict::Verdict;

/// Writes what a [`CollisionIndex`](crate::CollisionIndex) finds, as text or JSON.
///
/// ```
/// use bharat_idn::report::{CollisionReport, Format};
///
/// let mut out = Vec::new();
/// CollisionReport::new(&mut out, Format::Json)?.group(&["पता", "पत्ता"])?;
/// assert_eq!(out, "{\"names\":[\"पता\",\"पत्ता\"]}\n".as_bytes());
/// # Ok::<(), std::io::Error>(())
/// ```
#[derive(Debug)]
pub struct CollisionReport<W> {
    out: W,
    format: TextOrJson,
    /// There are none for an index that a program has filled.
    grounds: Option<Grounds>,
}

#[derive(Serialize)]
struct GroupKeys<'n> {
    names: &'n [&'n str],
    #[serde(skip_serializing_if = "Option::is_none")]
    grounds: Option<Grounds>,
}

#[derive(Serialize)]
struct QueryKeys<'n> {
    names: Vec<&'n str>,
    #[serde(flatten)]
    collision: &'n Collision<'n>,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    mentions: &'n [&'n str],
    #[serde(skip_serializing_if = "Option::is_none")]
    doubt: Option<&'n str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    grounds: Option<Grounds>,
}

impl<W: Write> CollisionReport<W> {
    /// Starts a report.
    ///
    /// # Errors
    ///
    /// The format is neither text nor JSON.
    pub fn new(out: W, format: Format) -> io::Result<Self> {
        Ok(CollisionReport { out, format: format.text_or_json()?, grounds: None })
    }

    /// Says what the groups that follow rest on.
    #[must_use]
    pub fn on_grounds(mut self, grounds: Grounds) -> Self {
        self.grounds = Some(grounds);
        self
    }

    /// Writes one group of names that are variants of each other.
    ///
    /// # Errors
    ///
    /// Writing fails.
    pub fn group(&mut self, names: &[&str]) -> io::Result<()> {
        match self.format {
            TextOrJson::Text(_) => {
                writeln!(self.out, "{}", prose::joined(names.iter().map(|name| Visible(name)), " "))
            }
            TextOrJson::Json => json::line(&mut self.out, &GroupKeys { names, grounds: self.grounds }),
        }
    }

    /// Writes what one name runs into, or why it is rejected.
    ///
    /// # Errors
    ///
    /// Writing fails.
    pub fn query(&mut self, verdict: &Verdict<'_>, collision: &Collision<'_>) -> io::Result<()> {
        self.write(verdict, collision, None, &[], self.grounds)
    }

    /// The same for what [`Taken`](crate::list::Taken) answers. It says "no collision" only from a register, and
    /// with no doubt.
    ///
    /// # Errors
    ///
    /// Writing fails.
    pub fn answer(&mut self, verdict: &Verdict<'_>, answer: &Answer<'_>) -> io::Result<()> {
        // The file's grounds hold for a rejected name too. A valid one may be outside what the file covers.
        let grounds = if verdict.is_valid() { answer.grounds } else { self.grounds.unwrap_or(answer.grounds) };
        let doubt = answer.doubt.as_ref().map(ToString::to_string);
        self.write(verdict, &answer.collision, doubt.as_deref(), &answer.mentions, Some(grounds))
    }

    /// The same for what a [`Vetting`](crate::list::Vetting) says of a name.
    ///
    /// # Errors
    ///
    /// Writing fails.
    pub fn standing(&mut self, verdict: &Verdict<'_>, standing: &Standing) -> io::Result<()> {
        let mut collision = Collision { under: standing.under.as_deref(), ..Collision::default() };
        for conflict in &standing.conflicts {
            let name = conflict.name.as_str();
            let is_listed = collision.equals == Some(name)
                || collision.also_equals.contains(&name)
                || collision.collides_with.contains(&name);
            if is_listed {
                continue;
            }
            if conflict.is_a_variant() {
                collision.collides_with.push(name);
            } else if collision.equals.is_none() {
                collision.equals = Some(name);
            } else {
                collision.also_equals.push(name);
            }
        }
        let is_a_search = standing.availability == Some(Availability::NotFound);
        let grounds = if is_a_search { Grounds::Search } else { Grounds::Register };
        self.write(verdict, &collision, standing.doubt.as_deref(), &[], Some(grounds))
    }

    fn write(
        &mut self,
        verdict: &Verdict<'_>,
        collision: &Collision<'_>,
        doubt: Option<&str>,
        mentions: &[&str],
        grounds: Option<Grounds>,
    ) -> io::Result<()> {
        let TextOrJson::Text(palette) = self.format else {
            // `names` is a group, as without a question: the name itself, and those that it collides with.
            let own = verdict.name().canonical();
            let mut names = collision.collides_with.clone();
            if !names.is_empty() {
                names.insert(0, &own);
            }
            let keys = QueryKeys { names, collision, mentions, doubt, grounds };
            return json::line(&mut self.out, &Object::new(verdict, keys));
        };
        if !verdict.is_valid() {
            return text::verdict(&mut self.out, palette, verdict, View::Check, Row::EMPTY);
        }
        let findings = findings(palette, verdict, collision, doubt.is_some(), grounds);
        writeln!(self.out, "{}: {}", Visible(verdict.input()), findings.join(", and "))?;
        if let Some(above) = collision.under
            && collision.is_free()
        {
            writeln!(self.out, "  note: {}", Note::UnderATakenName(above.into()))?;
        }
        if !mentions.is_empty() {
            let mentions = prose::all(mentions.iter().map(|name| Visible(name)));
            writeln!(
                self.out,
                "  note: the file has {mentions} where it does not count as taken, as in a comment or another column"
            )?;
        }
        Ok(())
    }

    /// Sends on what has been written.
    ///
    /// # Errors
    ///
    /// Writing fails.
    pub fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}

/// What is said of a valid name, in phrases.
fn findings(
    palette: Palette,
    verdict: &Verdict<'_>,
    collision: &Collision<'_>,
    has_a_doubt: bool,
    grounds: Option<Grounds>,
) -> Vec<String> {
    let Palette { good, bad, .. } = palette;
    let mut findings = Vec::new();
    if has_a_doubt {
        findings.push(format!("{bad}unknown{bad:#}: it was not found, but may be taken"));
    } else if collision.is_free() && grounds == Some(Grounds::Search) {
        findings.push(
            "not found. The file is no register of its top level, so this does not show that the name is free".into(),
        );
    } else if collision.is_free() {
        findings.push(format!("{good}no collision{good:#}"));
    }
    if let Some(first) = collision.equals {
        let verb = if verdict.name().canonical().ends_with(&format!(".{first}")) { "is under" } else { "equals" };
        let plural = if collision.also_equals.is_empty() { "" } else { "s" };
        let names = prose::all([first].iter().chain(&collision.also_equals).map(|name| Visible(name)));
        findings.push(format!("{bad}{verb}{bad:#} the taken name{plural} {names}"));
    }
    if !collision.collides_with.is_empty() {
        let names = prose::all(collision.collides_with.iter().map(|name| Visible(name)));
        findings.push(format!("{bad}collides{bad:#} with {names}"));
    }
    findings
}
