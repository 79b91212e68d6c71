//! The report that a registrar sends on.

use maud::{Markup, PreEscaped, html};

use super::Summary;
use super::row::Row;
use crate::table::reading;
use crate::text::span::Span;
use crate::text::{prose, unicode};
use crate::tools::list::vetting::Availability;
use crate::tools::name::verdict::Verdict;
use crate::tools::output::page::{basis, glyphs, page, sentence, tag_for};

/// How many valid names are shown, and how many rejected ones. A browser is slow on many more.
const MOST_CARDS: u64 = 1000;
const MOST_VIOLATIONS: usize = 8;
const MOST_VARIANTS: usize = 4;
const MOST_PIECES: usize = 130;

/// The names that the page will show. It opens with the totals, so they wait for the end.
#[derive(Debug, Default)]
pub(crate) struct Cards {
    markup: String,
    valid: u64,
    /// Valid names that cannot be given out have room of their own.
    blocked: u64,
    rejected: u64,
}

impl Cards {
    pub(crate) fn add(&mut self, verdict: &Verdict<'_>, row: Row<'_>) {
        let is_blocked = row.standing.is_some_and(|it| !it.conflicts.is_empty());
        let shown = if is_blocked {
            &mut self.blocked
        } else if verdict.is_valid() {
            &mut self.valid
        } else {
            &mut self.rejected
        };
        if *shown < MOST_CARDS {
            *shown += 1;
            self.markup += &card(verdict, row).into_string();
        }
    }

    pub(crate) fn page(&self, summary: &Summary) -> String {
        let valid_left = summary.valid() - self.valid - self.blocked;
        let rejected_left = summary.rejected() - self.rejected;
        let body = html! {
            header {
                h1 { "Domain name check" }
                p.lead.wraps {
                    @if let Some(ruleset) = summary.ruleset_name() { "Under the ruleset or IDN table " (ruleset) }
                    @else if summary.own_tables.is_empty() { "Under India's draft policies for internationalized domain names" }
                    @else {
                        "Under the user's own " (if summary.own_tables.len() == 1 { "table" } else { "tables" }) " for "
                        (prose::all(&summary.own_tables))
                        @if summary.has_a_draft { ", beside India's draft policies" }
                    }
                    @if let Some(taken) = reading::taken(summary.other_readings()) { ", with " (taken) }
                }
            }
            ul.totals {
                li { b { (summary.names()) } " checked" }
                li.accepted { b { (summary.valid()) } " valid" }
                li.rejected { b { (summary.rejected()) } " rejected" }
            }
            @if !summary.by_availability().is_empty() {
                ul.totals { @for (&availability, names) in summary.by_availability() {
                    li.(class_of(availability)) { b { (names) } " " (availability) }
                } }
            }
            @if summary.rejected() > 0 { section { h2 { "Rejections by clause" } (by_clause(summary)) } }
            @if !self.markup.is_empty() { h2 { "Names" } }
            @if valid_left + rejected_left > 0 {
                p.omitted {
                    "This page leaves out " (prose::count(valid_left, "valid name")) " and "
                    (prose::count(rejected_left, "rejected name")) ". "
                    @if !self.markup.is_empty() { "It shows up to the first " (MOST_CARDS) " of each kind. " }
                    "The totals count every name, and the CSV and JSON formats list them all."
                }
            }
            (PreEscaped(&self.markup))
        };
        page("Domain name check", &body)
    }
}

fn by_clause(summary: &Summary) -> Markup {
    html! {
        table.tallies {
            thead { tr { th { "Clause" } th { "Rule" } th.count { "Names" } th { "Example" } } }
            tbody {
                @for tally in summary.by_clause() {
                    tr {
                        td { code.clause { (tally.clause) } }
                        td { (prose::joined(&tally.rule_names, ", ")) " " (basis(tally.basis)) }
                        td.count { (tally.names) }
                        td.example { (glyphs(tally.language.as_deref().unwrap_or(tag_for(&tally.example)), &tally.example)) }
                    }
                }
            }
        }
    }
}

/// Only a free name is green.
fn class_of(availability: Availability) -> &'static str {
    match availability {
        Availability::Free => "accepted",
        Availability::Unknown | Availability::NotFound => "unsure",
        _ => "rejected",
    }
}

fn card(verdict: &Verdict<'_>, row: Row<'_>) -> Markup {
    let tag = verdict.language().map_or_else(|| tag_for(verdict.text()), |policy| policy.tag());
    let availability = row.standing.and_then(|it| it.availability);
    let (class, word) = match availability {
        Some(availability) => (class_of(availability), availability.name()),
        None if verdict.is_valid() => ("accepted", "valid"),
        None => ("rejected", "rejected"),
    };
    let suggestions = verdict.suggestions();
    let variants = verdict.variants(MOST_VARIANTS);
    html! {
        article.card.name.(class) {
            div {
                h3 { (glyphs(tag, verdict.text())) }
                p.status { b { (word) } @if let Some(line) = verdict.line() { " · line " (line) } }
                @if verdict.language().is_some() { (aksharas(tag, verdict)) }
            }
            dl {
                @for (header, cell) in row.kept() { dt { (glyphs(tag_for(header), header)) } dd { (glyphs(tag_for(cell), cell)) } }
                @for conflict in row.conflicts() { dt { "In its way" } dd { (sentence(tag, &conflict)) } }
                @if availability == Some(Availability::NotFound) {
                    dt { "Note" } dd { "A file that is no register was searched, so the name may be taken." }
                }
                @if let Some(doubt) = row.standing.and_then(|it| it.doubt.as_ref()) { dt { "Doubt" } dd { (sentence(tag, doubt)) } }
                @if verdict.input() != verdict.text() { dt { "Given as" } dd { (glyphs(tag, verdict.input())) } }
                @if let Some(ascii) = verdict.ascii() {
                    @if let Some(disposition) = verdict.disposition() { dt { "Disposition" } dd { (disposition) } }
                    @else { dt { "Languages" } dd { (prose::all(verdict.languages().map(|policy| policy.name()))) } }
                    dt { "A-label" } dd { code { (ascii) } }
                }
                @for violation in verdict.violations().iter().take(MOST_VIOLATIONS) {
                    dt { code.clause { (violation.clause()) } }
                    dd {
                        (sentence(tag, &violation.message())) " " (basis(violation.basis()))
                        @if let Some(production) = violation.production().filter(|&it| it != violation.clause()) {
                            p.remark { "The allowed forms of this syllable are in " code.clause { (production) } "." }
                        }
                    }
                }
                @if let Some(more @ 1..) = verdict.violations().len().checked_sub(MOST_VIOLATIONS) {
                    dt { "Left out" } dd { (prose::count(more, "more violation")) }
                }
                @if !suggestions.is_empty() {
                    dt { "Did you mean" } dd.spellings { @for spelling in &suggestions { (glyphs(tag, spelling)) " " } }
                }
                @if !variants.variants.is_empty() {
                    dt { "Variants" }
                    dd.spellings {
                        @for variant in &variants.variants {
                            (glyphs(tag, &variant.unicode))
                            @if let Some(disposition) = &variant.disposition { span.remark { "(" (disposition) ")" } }
                            " "
                        }
                        @if variants.truncated { "and more" }
                    }
                }
                @if let Some(conflict) = &variants.conflict { dt { "Error" } dd { (sentence(tag, conflict)) } }
                @for reading in verdict.readings() {
                    dt { "Reading" }
                    dd { b { (reading) } ": " (sentence("und", reading.in_force(&verdict.other_readings()))) }
                }
                @for note in row.notes(verdict) { dt { "Note" } dd { (sentence(tag, &note.to_string())) } }
            }
        }
    }
}

fn aksharas(tag: &str, verdict: &Verdict<'_>) -> Markup {
    let pieces = verdict.shaped_pieces();
    let is_faulty = |piece: &Span| verdict.is_at_fault(*piece);
    html! {
        p.aksharas {
            @for piece in pieces.iter().take(MOST_PIECES) {
                @let text = &verdict.text()[piece.range()];
                @let shown = glyphs(tag, if text == " " { "␣" } else { text });
                @if is_faulty(piece) { mark { (shown) } }
                @else if text == "." { span.dot { "." } }
                @else { span { (shown) } }
            }
            @if pieces.len() > MOST_PIECES { "…" }
        }
        // A slip often looks just like the right spelling, so the first one is also spelt out.
        @if let Some(piece) = pieces.iter().find(|piece| is_faulty(piece)) {
            @let text = &verdict.text()[piece.range()];
            @if (2..=12).contains(&text.chars().count()) && !text.is_ascii() { small { (unicode::hex(text)) } }
        }
    }
}
