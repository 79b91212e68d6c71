//! The names that a word of a file may stand for.

use crate::text::dns;
use crate::text::unicode::takes_no_room;
use crate::tools::list::text::is_whole;
use crate::tools::name::words::cctlds;

/// How many names above a word are tried, and at how many places a word is cut.
const MOST_CUTS: usize = 16;

/// A reader does not see a joiner, so a name that is not admitted with its joiners is tried without them.
pub(super) fn without_joiners(name: &str) -> Option<String> {
    name.contains(takes_no_room).then(|| dns::decoded(&name.replace(takes_no_room, "")))
}

/// The names above a name, nearest first and without the top level. A rejected name may stand under a valid one, and
/// then shows that one to be taken.
pub(super) fn names_above(name: &str) -> impl Iterator<Item = &str> {
    let dots = name.match_indices('.').skip(name.matches('.').count().saturating_sub(MOST_CUTS));
    dots.map(|(dot, _)| &name[dot + 1..]).filter(|above| !above.is_ascii() && (above.contains('.') || !is_whole(name)))
}

/// `X.भारत` for `X.भारत.zone`: a whole name that only ASCII labels follow.
pub(super) fn stem(name: &str) -> Option<&str> {
    let end = ends_of_cctlds(name).into_iter().find(|&end| name[end..].starts_with('.') && name[end..].is_ascii())?;
    Some(&name[..end])
}

/// The names that may have been glued together in a word, as in `X.भारतY.भारत`, `zone-X.भारत` and `X.ભારતમાં`. Each
/// is the text between two [`seams`]. `name` is `word` with its A-labels decoded.
pub(super) fn glued_parts(word: &str, name: &str) -> Vec<String> {
    let mut parts = parts_between(name, seams(name));
    // Two A-labels that are glued together may decode, as one label, to neither of them.
    let word = word.to_ascii_lowercase();
    let inner_prefixes = word.match_indices("xn--").map(|(at, _)| at).filter(|&at| !starts_a_label(&word, at));
    parts.extend(parts_between(&word, inner_prefixes.collect()));
    parts
}

/// The places where one name may end and another start: after a ccTLD, at an unseen space, and where Latin letters turn
/// into another script.
fn seams(name: &str) -> Vec<usize> {
    let mut seams = ends_of_cctlds(name);
    let mut follows_a_latin_letter = false;
    for (at, character) in name.char_indices() {
        let is_an_unseen_space = matches!(character, '\u{200B}' | '\u{FEFF}');
        if is_an_unseen_space || (follows_a_latin_letter && !character.is_ascii()) {
            seams.push(at);
        }
        if character == '.' || !character.is_ascii() {
            follows_a_latin_letter = false;
        } else if character.is_ascii_alphabetic() {
            follows_a_latin_letter = true;
        }
    }
    seams
}

/// Where a ccTLD ends inside a name.
fn ends_of_cctlds(name: &str) -> Vec<usize> {
    let mut ends = Vec::new();
    for (dot, _) in name.match_indices('.') {
        let rest = &name[dot + 1..];
        // भारतम् starts with भारत, and is a ccTLD itself.
        if cctlds().all(|cctld| cctld != rest) {
            ends.extend(cctlds().filter(|cctld| rest.starts_with(cctld)).map(|cctld| dot + 1 + cctld.len()));
        }
    }
    ends
}

fn starts_a_label(name: &str, at: usize) -> bool {
    at == 0 || name[..at].ends_with('.')
}

fn parts_between(text: &str, mut seams: Vec<usize>) -> Vec<String> {
    if seams.is_empty() {
        return Vec::new();
    }
    seams.extend([0, text.len()]);
    seams.sort_unstable();
    seams.dedup();
    let mut parts = Vec::new();
    for (place, &start) in seams.iter().enumerate() {
        for &end in seams[place + 1..].iter().take(MOST_CUTS) {
            if end - start < text.len() {
                parts.push(dns::decoded(text[start..end].trim_matches(['.', '-'])));
            }
        }
    }
    parts
}
