//! The words of a part, and which of them belong to its sentences.
//!
//! OCR turns an example word into Latin litter such as `Exelcd`, and another reading of the same page gives other
//! litter. So a word *counts* only if it looks like English and stands on a line that does too.

use std::collections::BTreeSet;
use std::ops::Range;

use unicode_normalization::UnicodeNormalization;

use super::code_point::Written;
use super::line::{self, Line};
use crate::table::class::Class;
use crate::text::unicode;

/// Words that make a line a sentence, and not the row of a table.
const OF_A_SENTENCE: &str = "after all also and any are before but can cannot except followed for from has have may \
    must never nor not now only shall should than that the these this unless used when where which will with without";
/// These make a sentence only beside a longer word, because litter is often one of them.
const JOINING: &str = "as by in is of on or ta to";
/// These count in a sentence, and do not make one.
const SHORT: &str = "a an at b be c d do if it no so up us we";
/// Words that are no litter even alone on a line.
const TERMS: &str = "abnf addak allowed alternative amended annexure anusvara appendix avagraha bindi chandrabindu \
    consonant dash deleted digit digits disallowed forbidden group halant halanta hyphen invalid joiner label letter \
    mandatory matra name note nukta obsolete omitted one optional permitted prohibited provided removed repetition \
    required reserved rule rules sequence sign subsets table tippi two valid variant variants visarga vowel withdrawn \
    words";
/// A table that has one of these may have gained a rule.
const OF_A_RULE: &str = "allowed cannot disallowed forbidden may must only permitted prohibited shall should";

/// What OCR made of some words in our own copies, and what the page must have.
const MISREAD: [(&str, &str); 9] = [
    ("A%", "V"),
    ("\\Y%", "V"),
    ("His", "H is"),
    ("s", "is"),
    ("ABNEF", "ABNF"),
    ("¢", "c"),
    ("¢'", "c'"),
    ("(tathalantt+ta)", "(ta+halant+ta)"),
    ("(tathalant+ta+halant+ta).", "(ta+halant+ta+halant+ta)."),
];

const HYPHENS: [char; 5] = ['-', '\u{AD}', '\u{2010}', '\u{2011}', '\u{2013}'];

/// A word, a class letter or a number.
#[derive(Clone, Debug, Default)]
pub(super) struct Word {
    /// In lower case, and without hyphens.
    pub(super) text: String,
    pub(super) counts: bool,
    pub(super) line: usize,
    /// The bytes of the line as it is written, from the space before the word to the space after it.
    pub(super) bytes: Range<usize>,
}

/// What a part mostly consists of.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Content {
    Sentences,
    /// §1.1, whose rows have no verb, and yet each letter in them matters.
    Declarations,
    /// §3 to §5, where only a line that sounds like a rule counts.
    Table,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    /// Its words, class letters and numbers count.
    Sentence,
    /// It has English words beside examples, so only its words count.
    Row,
    Litter,
}

pub(super) fn of(lines: &[Line<'_>], content: Content, of_the_pages: &BTreeSet<usize>) -> Vec<Word> {
    let mut words = Vec::<Word>::new();
    // The word that a hyphen at the end of a line has cut in two.
    let mut unfinished = None::<usize>;
    for line in lines {
        let is_of_the_page = of_the_pages.contains(&line.number);
        let kind = if is_of_the_page { Kind::Litter } else { kind_of(line.text, content) };
        let mut own = on_a_line(line, kind);
        if !is_of_the_page
            && !own.is_empty()
            && let Some(place) = unfinished.take()
        {
            let end = own.remove(0);
            words[place].text += &end.text;
            words[place].counts &= !has_a_symbol(&line.written[end.bytes]);
        }
        words.append(&mut own);
        let before_a_hyphen = line.text.trim_end().strip_suffix(HYPHENS);
        if kind != Kind::Litter && before_a_hyphen.is_some_and(|it| it.ends_with(char::is_alphanumeric)) {
            unfinished = words.len().checked_sub(1);
        }
    }
    words
}

fn kind_of(line: &str, content: Content) -> Kind {
    let chunks = Vec::from_iter(line.split_whitespace().filter(|chunk| !has_a_symbol(chunk)));
    let runs = chunks.iter().flat_map(|chunk| chunk.split(|c: char| !c.is_ascii_alphabetic()));
    let runs = Vec::from_iter(runs.filter(|run| !run.is_empty()));
    let has = |list| runs.iter().any(|run| is_in(list, run));
    if content == Content::Table {
        return if has(OF_A_RULE) { Kind::Sentence } else { Kind::Litter };
    }
    let is_a_word = |run: &str, letters| run.len() >= letters && looks_english(run);
    let has_words = has(TERMS) || runs.windows(2).any(|pair| is_a_word(pair[0], 4) && is_a_word(pair[1], 4));
    let joins_words = has(JOINING) && (has_words || runs.iter().any(|run| is_a_word(run, 7)));
    // The end of a sentence can be as short as "B or X".
    let is_a_list = has("or") && runs.len() > 1 && runs.iter().all(|&run| run == "or" || is_of_class_letters(run));
    let is_a_declaration = has_words && (content == Content::Declarations || runs[0] == "A");
    if has(OF_A_SENTENCE) || joins_words || is_a_list || is_a_declaration {
        Kind::Sentence
    } else if has_words {
        Kind::Row
    } else {
        Kind::Litter
    }
}

fn on_a_line(line: &Line<'_>, kind: Kind) -> Vec<Word> {
    let mut words = Vec::new();
    let mut end = 0;
    for chunk in line.written.split_whitespace() {
        let start = end + line.written[end..].find(chunk).unwrap_or_default();
        end = start + chunk.len();
        let chunk = MISREAD.iter().find(|(misread, _)| *misread == chunk).map_or(chunk, |(_, meant)| meant);
        let chunk = line::without_tags(chunk);
        let after_the_number = if words.is_empty() { without_item_number(&chunk) } else { &chunk };
        let all = runs(&chunk);
        let of_the_number = all.len().saturating_sub(runs(after_the_number).len());
        for (place, run) in all.into_iter().enumerate() {
            let counts = place >= of_the_number && !has_a_symbol(&chunk) && counts(&run, kind);
            words.push(Word { text: run.to_ascii_lowercase(), counts, line: line.number, bytes: start..end });
        }
    }
    words
}

/// `2.a.`, `b.` and `7)` say where a sentence stands, and are no part of it.
fn without_item_number(chunk: &str) -> &str {
    let digits = chunk.trim_start_matches(['*', '(']);
    let rest = digits.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.' || c == '\\');
    let number = &digits[..digits.len() - rest.len()];
    let is_a_letter = matches!(rest.trim_end_matches(['.', ')', '*']).as_bytes(), [b'a'..=b'z']);
    if is_a_letter && chunk.contains(['.', ')']) {
        ""
    } else if number.contains('.') || rest == ")" {
        rest
    } else {
        chunk
    }
}

/// The runs of Latin letters and digits. A hyphen does not end one, because converters add and drop hyphens.
fn runs(chunk: &str) -> Vec<String> {
    let mut plain = String::new();
    let mut is_after_a_hyphen = false;
    for character in chunk.replace("\\rightarrow", " ").chars() {
        if is_after_a_hyphen && plain.ends_with(char::is_lowercase) {
            plain.push(character.to_ascii_lowercase());
        } else if character.is_alphabetic() {
            // This takes a ligature apart, and an accent off its letter.
            plain.extend(character.nfkd().filter(|&part| !unicode::is_mark(part)));
        } else if !HYPHENS.contains(&character) {
            plain.push(character);
        }
        is_after_a_hyphen = HYPHENS.contains(&character);
    }
    plain.split(|c: char| !c.is_ascii_alphanumeric()).filter(|run| !run.is_empty()).map(String::from).collect()
}

fn counts(run: &str, kind: Kind) -> bool {
    // Examples come and go with the layout, and code points are compared as such.
    if is_in("example examples", run) || Written::of(run, false).is_some() {
        return false;
    }
    match kind {
        Kind::Sentence => {
            looks_english(run)
                || is_in(JOINING, run)
                || is_in(SHORT, run)
                || is_of_class_letters(run)
                || matches!(run.as_bytes(), [b'A'..=b'Z'])
                || run.bytes().all(|byte| byte.is_ascii_digit())
        }
        Kind::Row => is_in(TERMS, run) || (run.len() > 5 && looks_english(run)),
        Kind::Litter => false,
    }
}

/// It has three letters or more, a vowel, and no capital among small letters.
fn looks_english(run: &str) -> bool {
    let is_in_capitals = run.bytes().all(|byte| byte.is_ascii_uppercase());
    let is_in_small_letters = run.bytes().skip(1).all(|byte| byte.is_ascii_lowercase());
    run.len() > 2
        && run.starts_with(char::is_alphabetic)
        && (is_in_capitals || is_in_small_letters)
        && run.contains(|c: char| "aeiouy".contains(c.to_ascii_lowercase()))
}

fn is_of_class_letters(run: &str) -> bool {
    run.chars().all(|letter| Class::ALL.iter().any(|class| class.symbol().chars().eq([letter])))
}

/// No word of a sentence has one of these. An address does, and so does much litter.
fn has_a_symbol(chunk: &str) -> bool {
    chunk.contains(['@', '<', '>', '#', '%', '©', '®', '¢', '£', '¥'])
}

fn is_in(list: &str, run: &str) -> bool {
    list.split(' ').any(|word| word.eq_ignore_ascii_case(run))
}
