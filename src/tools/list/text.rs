//! What a line, a word or a cell looks like. Every reader asks here, so that all agree.

use std::borrow::Cow;

use crate::text::{dns, unicode};
use crate::tools::name::collision::without_services;
use crate::tools::name::escapes;
use crate::tools::name::words::{cctlds, ends_in_a_tld, words};

pub(super) const DELIMITERS: [char; 3] = [',', ';', '\t'];

pub(super) fn trim(text: &str) -> &str {
    text.trim_start_matches('\u{FEFF}').trim()
}

/// Enough of a text to recognise it by.
pub(super) fn start_of(text: &str) -> &str {
    text.char_indices().nth(60).map_or(text, |(end, _)| &text[..end])
}

pub(super) fn without_comment(line: &str) -> &str {
    let starts_comment = |&at: &usize| at == 0 || line[..at].ends_with(|c: char| c.is_whitespace() || c == '\u{FEFF}');
    &line[..memchr::memchr_iter(b'#', line.as_bytes()).find(starts_comment).unwrap_or(line.len())]
}

/// The text as a reader would see it: without escapes, and with plain dots and hyphens.
pub(super) fn plain(text: &str) -> Cow<'_, str> {
    let text = escapes::undo(text).text;
    let seen = |c| match c {
        '\u{3002}' | '\u{FF61}' | '\u{2024}' => '.',
        '\u{2010}' | '\u{2011}' => '-',
        // The full-width forms of ASCII.
        '\u{FF01}'..='\u{FF5E}' => char::from_u32(u32::from(c) - 0xFEE0).unwrap_or(c),
        _ => c,
    };
    if text.chars().all(|c| seen(c) == c) { text } else { text.chars().map(seen).collect() }
}

/// Whether a text is one word and nothing else, apart from a last dot.
pub(super) fn is_a_word(text: &str) -> bool {
    words(text).eq([text.trim_end_matches('.')])
}

/// Whether a name goes beyond ASCII, in either of its forms.
pub(super) fn is_international(name: &str) -> bool {
    !name.is_ascii() || name.split('.').any(dns::has_prefix)
}

/// Whether a word looks like a whole name. We have no list of top-level domains, so `report.pdf` does too.
pub(super) fn is_whole(word: &str) -> bool {
    let further_cctlds = [];
    ends_in_a_tld(word, &further_cctlds)
}

/// Whether a label could stand in the DNS, whatever its script. An A-label need only decode to visible text, because
/// zones do hold some that IDNA forbids, such as emoji.
pub(super) fn is_well_formed(label: &str) -> bool {
    let is_ldh = |c: char| c.is_ascii_alphanumeric() || c == '-';
    if dns::has_prefix(label) {
        let decoded = dns::decoded(label);
        return label.is_ascii()
            && !decoded.is_ascii()
            && decoded.chars().all(|c| is_ldh(c) || !(c.is_ascii() || c.is_whitespace() || c.is_control()));
    }
    let is_native = |c: char| unicode::is_letter_or_mark(c) || c.is_numeric() || unicode::is_joiner(c);
    let has_an_outer_hyphen = label.starts_with('-') || label.ends_with('-');
    !label.is_empty() && !has_an_outer_hyphen && label.chars().all(|c| is_ldh(c) || is_native(c)) && dns::fits(label)
}

/// Whether a text is one name and nothing else, in any script. It may have a wildcard, service labels and a last dot.
pub(super) fn is_one_name(text: &str) -> bool {
    let name = without_services(text.strip_suffix('.').unwrap_or(text));
    name.len() <= dns::MAX_INPUT_BYTES && name.split('.').all(is_well_formed)
}

/// Whether a text is a name under which others can stand. It may have a dot at either end.
#[cfg(feature = "toml")]
pub(crate) fn is_a_parent(text: &str) -> bool {
    text.trim_matches('.').split('.').all(is_well_formed)
}

/// Where a whole name is expected, whether a word is only the start of one: `पता`, `पता.` or `पता.भा`.
pub(super) fn is_cut_off(word: &str) -> bool {
    // The last dot of `पता.भारत.` stands for the root.
    let word = word.strip_suffix('.').filter(|name| is_whole(name)).unwrap_or(word).to_ascii_lowercase();
    let Some((_, last)) = word.rsplit_once('.') else { return true };
    let forms = || cctlds().flat_map(|cctld| [cctld.into(), dns::encode(cctld).unwrap_or_default()]);
    forms().any(|form: String| form.starts_with(last)) && forms().all(|form| form != last)
}

/// How much a cell looks like an internationalized name, from least to most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Look {
    Blank,
    Text,
    Label,
    WholeName,
}

pub(super) fn look(cell: &str) -> Look {
    match cell.trim_end_matches('.') {
        "" => Look::Blank,
        word if !is_international(word) || !is_a_word(word) => Look::Text,
        word if is_whole(word) => Look::WholeName,
        _ => Look::Label,
    }
}

/// What a spreadsheet writes for a formula that failed, in any language: `#N/A`, `#REF!`, `#NV`, `####`, `Err:502`.
pub(super) fn is_error_cell(cell: &str) -> bool {
    let Some(rest) = cell.strip_prefix('#') else { return cell.starts_with("Err:") };
    let is_like_a_code = rest.starts_with(char::is_uppercase) || rest.ends_with(['!', '?']);
    let is_overflow = !rest.is_empty() && rest.bytes().all(|byte| byte == b'#');
    is_overflow || (is_like_a_code && !rest.contains(char::is_whitespace) && !dns::has_prefix(rest))
}

/// A stricter test, for places where `#Name` may be a heading, and `#Note:` a comment.
pub(super) fn is_surely_an_error_cell(cell: &str) -> bool {
    is_error_cell(cell) && (cell.starts_with("Err:") || cell.contains(['/', '!', '?']))
}
