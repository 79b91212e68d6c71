//! A code point as a copy has it, which OCR may have damaged.

use std::ops::RangeInclusive;

use crate::text::unicode;

/// The code points that can be read in a line.
#[derive(Default)]
pub(super) struct Legible {
    single: Vec<char>,
    pub(super) ranges: Vec<RangeInclusive<char>>,
}

impl Legible {
    pub(super) fn characters(&self) -> impl Iterator<Item = char> {
        self.single.iter().copied().chain(self.ranges.iter().cloned().flatten())
    }
}

/// In any letter case and of any block, alone or as a range such as `0966-096F`.
pub(super) fn legible_in(line: &str) -> Legible {
    let mut line = line.to_ascii_uppercase().replace("0X", "U+");
    for sign in ["-", "–", "—", "..", "…"] {
        line = line.replace(sign, " TO ");
    }
    let line = line.replace("U+", " U ");
    let words = Vec::from_iter(line.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty()));
    let mut legible = Legible::default();
    // The last code point, and the place of the word after it.
    let mut last = None::<(char, usize)>;
    for (place, word) in words.iter().enumerate() {
        let has_a_u = place > 0 && words[place - 1] == "U";
        if word.len() != 4 && !(has_a_u && word.len() == 5) {
            continue;
        }
        let Some(character) = u32::from_str_radix(word, 16).ok().and_then(char::from_u32) else { continue };
        // 2019 may be a year and FACE a word, so these need a U+ or a word of the character's name.
        let has_both = word.contains(char::is_alphabetic) && word.contains(char::is_numeric);
        let is_named = unicode::name(character).split([' ', '-']).any(|it| it.len() > 2 && words.contains(&it));
        if !(word.starts_with('0') || has_both || has_a_u || is_named) {
            continue;
        }
        match last {
            Some((first, next)) if matches!(words[next..place], ["TO"] | ["TO", "U"]) && first < character => {
                legible.single.pop_if(|single| *single == first);
                legible.ranges.push(first..=character);
            }
            _ => legible.single.push(character),
        }
        last = Some((character, place + 1));
    }
    legible
}

/// A word of ASCII letters and digits, such as `0A8B` or `0ASB`.
#[derive(Clone, Copy)]
pub(super) struct Written<'c>(pub(super) &'c str);

impl<'c> Written<'c> {
    /// The word, if it looks like a code point. Those of the drafts start with 0 and another digit, and that is enough
    /// even for a damaged one. Any other could be a year or a word, and counts only if it `is_marked`, as by a `U+`.
    pub(super) fn of(word: &'c str, is_marked: bool) -> Option<Self> {
        let starts_as_ours =
            matches!(word.as_bytes(), [b'0' | b'O', b'0'..=b'9' | b'A'..=b'F', _, ..] | [b'0', b'a'..=b'f', _, _]);
        let is_one = word.bytes().all(|byte| byte.is_ascii_alphanumeric())
            && (starts_as_ours || is_marked && Written(word).read().is_some() && word.contains(char::is_numeric));
        is_one.then_some(Written(word))
    }

    /// Each one in a line. A plus or a bracket beside a word marks it.
    pub(super) fn all_in(line: &'c str) -> impl Iterator<Item = Self> {
        line.split_whitespace().flat_map(|run| {
            run.split(|c: char| !c.is_ascii_alphanumeric())
                .filter_map(|word| Written::of(word, run.contains(['+', '('])))
        })
    }

    /// The character, unless the word is damaged.
    pub(super) fn read(self) -> Option<char> {
        if self.0.len() != 4 {
            return None;
        }
        char::from_u32(u32::from_str_radix(self.0, 16).ok()?)
    }

    /// Whether the digits that can be read are those of the character, in their order.
    pub(super) fn could_be(self, character: char) -> bool {
        let hex = format!("{:04X}", u32::from(character));
        let mut rest = hex.as_str();
        for legible in self.0.chars().filter(char::is_ascii_hexdigit) {
            let Some((_, after)) = rest.split_once(legible.to_ascii_uppercase()) else { return false };
            rest = after;
        }
        true
    }
}
