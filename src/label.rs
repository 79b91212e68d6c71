//! The passes in order, on one exact U-label: the grammar, the numbered rules, then the DNS limits.

use unicode_normalization::is_nfc;

use crate::grammar::counts::Counts;
use crate::grammar::recovery::recover;
use crate::grammar::{Reader, Tree};
use crate::table::Table;
use crate::text::dns::{self, MAX_INPUT_BYTES};
use crate::text::span::Span;
use crate::tree::Label;
use crate::variant::variants::Judges;
use crate::violation::fault::Fault;
use crate::violation::{Rejection, Violation};
use crate::{grammar, restriction};

pub(crate) const JUDGES: Judges = Judges { is_valid, meets_the_draft };

pub(crate) fn is_valid(table: &Table, text: &str) -> bool {
    text.len() <= MAX_INPUT_BYTES
        && grammar::with_reader(table, text, |reader| {
            is_as_drafted(table, text, &reader) && fits_the_dns(table, text, &reader.counts)
        })
}

pub(crate) fn parse<'a>(table: &Table, text: &'a str) -> Result<Label<'a>, Rejection> {
    refuse_oversize(text)?;
    let valid_tree = grammar::with_reader(table, text, |reader| {
        let counts = &reader.counts;
        let is_valid = |tree: &Label<'_>| {
            restriction::are_kept(&derived(table, text, &tree.aksharas, counts)) && fits_the_dns(table, text, counts)
        };
        reader.read().ok().filter(is_valid)
    });
    valid_tree.ok_or_else(|| Rejection::new(violations(table, text)))
}

/// The rules go first. If one asks for the tree, that settles the grammar too; if none does, no tree is built.
#[inline]
fn is_as_drafted(table: &Table, text: &str, reader: &Reader<'_, '_>) -> bool {
    restriction::are_kept(&derived(table, text, reader, &reader.counts)) && reader.derives()
}

#[inline]
fn fits_the_dns(table: &Table, text: &str, counts: &Counts) -> bool {
    (counts.code_points <= table.lookup.surely_fits || dns::fits(text)) && (table.lookup.surely_nfc || is_nfc(text))
}

/// The slow way, which skips nothing and finds every fault.
#[cold]
fn violations(table: &Table, text: &str) -> Vec<Violation> {
    let of_the_whole = |fault| Violation::beyond_the_drafts(fault, Span::whole(text));
    if !is_nfc(text) {
        return vec![of_the_whole(Fault::NotNfc)];
    }
    let read = recover(table, text);
    let label = restriction::Label { table, text, tree: &read.aksharas, stops: &read.stops, counts: &Counts::UNKNOWN };
    let mut violations = restriction::violations(&label);
    violations.extend((!dns::fits(text)).then(|| of_the_whole(Fault::LabelLength)));
    violations
}

/// The grammar alone. The numbered rules only name its stops.
pub(crate) fn parse_grammar<'a>(table: &Table, text: &'a str) -> Result<Label<'a>, Rejection> {
    refuse_oversize(text)?;
    grammar::read(table, text).map_err(|_| {
        let stops = &recover(table, text).stops;
        let label = restriction::Label { table, text, tree: &Vec::new(), stops, counts: &Counts::UNKNOWN };
        Rejection::new(restriction::violations(&label))
    })
}

/// The numbered rules alone.
pub(crate) fn check_restrictions(table: &Table, tree: &Label<'_>) -> Vec<Violation> {
    restriction::violations(&derived(table, tree.text, &tree.aksharas, &Counts::UNKNOWN))
}

/// Whether a label meets all that the draft itself asks.
fn meets_the_draft(table: &Table, text: &str) -> bool {
    grammar::with_reader(table, text, |reader| is_as_drafted(table, text, &reader))
}

fn derived<'l>(table: &'l Table, text: &'l str, tree: &'l dyn Tree, counts: &'l Counts) -> restriction::Label<'l> {
    restriction::Label { table, text, tree, stops: &[], counts }
}

#[inline]
fn refuse_oversize(text: &str) -> Result<(), Rejection> {
    if text.len() > MAX_INPUT_BYTES {
        let fault = Fault::InputLength(MAX_INPUT_BYTES);
        return Err(Rejection::new(vec![Violation::beyond_the_drafts(fault, Span::whole(text))]));
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::table::language::Language;
    use crate::table::reading::Reading;

    /// Up to four pieces on each side of every rule, and runs of each piece up to and past 63 octets.
    fn labels(table: &Table) -> Vec<String> {
        let pieces = match table.lookup.first_consonant {
            'क' => "त त् ड़ ब़ ऩ द्र श्व्य अ ा ँ ʼ -",
            'ક' => "ત ત્ ફય દ્ર અ ા ં ઽ - 1",
            _ => "ਕ ੍ਰ ੍ਕ ਜ਼ ਕ਼ ੱ ਂ ੰ ਿ ਉ - 1",
        };
        let pieces = || pieces.split(' ');
        let mut labels = vec![String::new()];
        for _ in 0..4 {
            labels =
                labels.iter().flat_map(|start| pieces().chain([""]).map(move |it| format!("{start}{it}"))).collect();
        }
        let spread: String = table.members(crate::table::class::Class::Consonant).step_by(3).collect();
        labels.extend(pieces().chain([&*spread]).flat_map(|piece| (5..60).map(|times| piece.repeat(times))));
        labels.extend((1..20).map(|times| format!("{}{}", "तत्त्त्त्त्".repeat(times % 2), "कʼह".repeat(times))));
        labels.sort();
        labels.dedup();
        labels
    }

    #[test]
    fn every_shortcut_agrees_with_a_run_that_skips_nothing() {
        let tables =
            Language::ALL.iter().flat_map(|language| [&[], Reading::ALL].map(|it| language.table().read_otherwise(it)));
        for table in tables {
            let mut thorough = table.clone();
            thorough.lookup.look_for_variants_everywhere();
            for text in labels(&table) {
                let (counts, derives) = grammar::with_reader(&table, &text, |it| (it.counts, it.derives()));
                let tree = grammar::read(&table, &text);
                assert_eq!(derives, tree.is_ok(), "{text}");
                let Ok(tree) = tree else { continue };
                assert_eq!(
                    restriction::violations(&derived(&table, &text, &tree.aksharas, &counts)),
                    check_restrictions(&thorough, &tree)
                );
                assert_eq!(dns::fits(&text), dns::encode(&text).is_some(), "{text}");
                assert_eq!(is_valid(&table, &text), violations(&thorough, &text).is_empty(), "{text}");
            }
        }
    }
}
