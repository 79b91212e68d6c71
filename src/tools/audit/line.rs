//! A line of the copy, without what a converter or a page layout added to it.

use std::collections::{BTreeMap, BTreeSet};

/// A line of the copy.
#[derive(Clone, Copy)]
pub(super) struct Line<'c> {
    pub(super) number: usize,
    /// As the copy has it.
    pub(super) written: &'c str,
    /// The same [without markup](without_markup).
    pub(super) text: &'c str,
}

/// Converters often write Markdown. None of its signs means anything at these places in a draft.
pub(super) fn without_markup(line: &str) -> String {
    let line = line.trim().trim_start_matches(['#', '>', ' ']);
    let line = ["- ", "* ", "• "].iter().find_map(|bullet| line.strip_prefix(bullet)).unwrap_or(line);
    let is_a_table_row = line.starts_with('|') && line.ends_with('|');
    let line = without_tags(line).replace("**", "").replace("__", "").replace('`', "");
    let mut plain = String::new();
    let mut characters = line.chars().peekable();
    while let Some(character) = characters.next() {
        if character == '\\' {
            plain.push(characters.next_if(char::is_ascii_punctuation).unwrap_or(character));
        } else if character == '|' && is_a_table_row {
            plain.push(' ');
        } else {
            plain.push(character);
        }
    }
    plain
}

/// The HTML that Markdown has for a line break in a cell, for emphasis and for a footnote's number.
pub(super) fn without_tags(text: &str) -> String {
    let mut text = text.to_string();
    for tag in ["<br>", "<br/>", "<br />", "<b>", "</b>", "<i>", "</i>", "<u>", "</u>"] {
        text = text.replace(tag, " ");
    }
    for footnote in 1..=9 {
        text = text.replace(&format!("<sup>{footnote}</sup>"), " ");
    }
    text
}

/// The numbers of the lines that belong to the pages and not to the text: page numbers, headers and footers.
///
/// A header or footer is a line that stands at least three times, and in more than one section.
pub(super) fn of_the_pages(sections: &[Vec<Line<'_>>]) -> BTreeSet<usize> {
    #[derive(Default)]
    struct Places {
        lines: Vec<usize>,
        sections: BTreeSet<usize>,
    }
    let mut found = BTreeSet::new();
    let mut places_of = BTreeMap::<Vec<&str>, Places>::new();
    for (section, lines) in sections.iter().enumerate() {
        for line in lines {
            let words = Vec::from_iter(line.text.split_whitespace().filter(|word| !is_a_page_number(word)));
            if words.is_empty() || words == ["Page"] || words == ["Page", "of"] {
                found.insert(line.number);
            } else if !words[0].starts_with("Example") && line.text.contains(char::is_alphabetic) {
                let places = places_of.entry(words).or_default();
                places.lines.push(line.number);
                places.sections.insert(section);
            }
        }
    }
    for (words, places) in places_of {
        let has_a_word = words.iter().any(|word| word.chars().filter(char::is_ascii_alphabetic).count() > 3);
        if has_a_word && places.lines.len() >= 3 && places.sections.len() > 1 {
            found.extend(places.lines);
        }
    }
    found
}

fn is_a_page_number(word: &str) -> bool {
    word.len() <= 3 && word.bytes().all(|byte| byte.is_ascii_digit())
}
