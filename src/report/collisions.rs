//! Collisions written out.

use std::io::{self, Write};

use serde::Serialize;

use super::{Format, Palette, View, Writer, json, only_text_and_json, text};
use crate::name::collision::Collision;
use crate::name::verdict::Verdict;
use crate::text::prose;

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
    /// `None` for JSON.
    palette: Option<Palette>,
}

#[derive(Serialize)]
struct GroupKeys<'n> {
    names: &'n [&'n str],
}

#[derive(Serialize)]
struct QueryKeys<'n> {
    names: Vec<&'n str>,
    equals: Option<&'n str>,
    collides_with: &'n [&'n str],
}

impl<W: Write> CollisionReport<W> {
    /// Starts a report.
    ///
    /// # Errors
    ///
    /// The format is neither text nor JSON.
    pub fn new(out: W, format: Format) -> io::Result<Self> {
        match Writer::new(format) {
            Writer::Text(palette) => Ok(CollisionReport { out, palette: Some(palette) }),
            Writer::Json => Ok(CollisionReport { out, palette: None }),
            _ => Err(only_text_and_json()),
        }
    }

    /// Writes one group of names that are variants of each other.
    ///
    /// # Errors
    ///
    /// Writing fails.
    pub fn group(&mut self, names: &[&str]) -> io::Result<()> {
        match self.palette {
            Some(_) => {
                writeln!(
                    self.out,
                    "{}",
                    prose::joined(names.iter().map(|name| crate::text::unicode::Visible(name)), " ")
                )
            }
            None => json::line(&mut self.out, &GroupKeys { names }),
        }
    }

    /// Writes what one name runs into, or why it is rejected.
    ///
    /// # Errors
    ///
    /// Writing fails.
    pub fn query(&mut self, verdict: &Verdict<'_>, collision: &Collision<'_>) -> io::Result<()> {
        let Collision { equals, collides_with } = collision;
        let Some(palette) = self.palette else {
            let own = verdict.name().canonical();
            let own = (!collides_with.is_empty()).then_some(own.as_str());
            let names = own.into_iter().chain(collides_with.iter().copied()).collect();
            return json::line(
                &mut self.out,
                &json::Object::new(verdict, QueryKeys { names, equals: *equals, collides_with }),
            );
        };
        if !verdict.is_valid() {
            return text::verdict(&mut self.out, palette, verdict, View::Check);
        }
        let Palette { good, bad, .. } = palette;
        let findings = [
            collision.is_free().then(|| format!("{good}no collision{good:#}")),
            equals.map(|taken| format!("{bad}equals{bad:#} the taken name {taken}")),
            (!collides_with.is_empty()).then(|| format!("{bad}collides{bad:#} with {}", prose::all(collides_with))),
        ];
        writeln!(self.out, "{}: {}", verdict.input(), prose::joined(findings.into_iter().flatten(), ", and "))?;
        // Someone who pastes a name with www. is rarely asking about that host.
        match verdict.name().subject().map(|label| verdict.text().split_at(label.span().start)) {
            Some((hosts, rest)) if collision.is_free() && !hosts.is_empty() => {
                writeln!(self.out, "  note: only names that start with {hosts} were compared, so ask about {rest} too")
            }
            _ => Ok(()),
        }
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
