//! What was pasted in place of a name: an escaped one, or one among other things.

use super::checker::Checker;
use super::fault::NameFault;
use super::typed::Typed;
use super::words::{self, Placed, has_native_letters, is_a_number, is_latin};
use super::{address, escapes};
use crate::policy::Policy;
use crate::policy::repair::look_alikes::{self, APOSTROPHES, COLONS};
use crate::text::{dns, unicode};

/// More words than this before a name are a sentence, and not the start of its first label.
const MOST_WORDS_BEFORE: usize = 2;

/// Words that introduce a name or stand between two.
const CAPTIONS: &str = "वेबसाइट साइट डोमेन नाम पता लिंक देखें देखिए कृपया है और या तथा एवं अथवा \
                        વેબસાઇટ વેબસાઈટ સાઇટ ડોમેન નામ સરનામું લિંક જુઓ છે અને અથવા \
                        ਵੈੱਬਸਾਈਟ ਵੈਬਸਾਈਟ ਸਾਈਟ ਡੋਮੇਨ ਨਾਮ ਨਾਂ ਪਤਾ ਲਿੰਕ ਵੇਖੋ ਦੇਖੋ ਹੈ ਅਤੇ ਜਾਂ";

/// Whether the text has only what a name in the drafts' scripts may have. Then it holds no escape and no other text.
pub(super) fn is_bare(text: &str) -> bool {
    text.chars().all(|character| {
        matches!(character, '\u{0900}'..='\u{0963}' | '\u{0A00}'..='\u{0A75}' | '\u{0A80}'..='\u{0AEF}')
            || matches!(character, '0'..='9' | '-' | '.')
            || unicode::is_joiner(character)
    })
}

/// The text with its escapes undone, its A-labels decoded, and each URL or e-mail address cut down to its host.
pub(super) fn plain(text: &str) -> String {
    if is_bare(text) {
        return text.into();
    }
    let undone = escapes::undo(text).text;
    let hosts = address::hosts_only(&Typed::new(&undone).text);
    let ends_an_a_label = |c: char| !c.is_ascii_alphanumeric() && c != '-';
    let mut plain = String::new();
    for piece in hosts.split_inclusive(ends_an_a_label) {
        let (label, end) = piece.split_at(piece.trim_end_matches(ends_an_a_label).len());
        plain += dns::to_unicode(label).as_deref().unwrap_or(label);
        plain += end;
    }
    plain
}

/// The fault of a text that has several names, or one name with other words, brackets or quotation marks. A single
/// stray mark is no such fault, and is reported under the rule that it breaks.
pub(super) fn extra_text(checker: &Checker<'_>, text: &str) -> Option<NameFault> {
    let text = plain(text);
    let words = with_their_slips(checker, &text);
    let is_a_name = |word: &Word| words::ends_in_a_tld(&word.text, &checker.known) && !word.text.is_ascii();
    let names = words.iter().filter(|word| is_a_name(word)).count();
    if names == 0 {
        return None;
    }
    if names > 1 {
        return Some(NameFault::SeveralNames(names));
    }
    let is_enclosed = text.contains(|c| unicode::is_bracket(c) || "\"“”<>«»".contains(c));
    let is_one_name_with_spaces = words[1..].iter().all(|word| word.follows_a_space)
        && words.last().is_some_and(is_a_name)
        && phrase_ending_at(&words, words.len() - 1).is_some();
    let has_other_words = words.len() > 1 && !is_one_name_with_spaces;
    (is_enclosed || has_other_words).then_some(NameFault::ExtraText)
}

fn is_a_caption(word: &str) -> bool {
    CAPTIONS.split(' ').any(|caption| caption == word)
}

/// The labels that a text lists, if it has no whole name: `पता` and `नदी` for `1. पता, नदी (मेरा)`.
pub(super) fn items(text: &str) -> Vec<String> {
    let mut text = without_a_number_or_caption(text).trim_matches('.');
    // A text with a dot before a word was meant for a whole name, so no single label of it will do.
    if text.split('.').skip(1).any(|after| after.starts_with(unicode::is_letter_or_mark)) {
        return Vec::new();
    }
    if let Some((before_a_remark, _)) = text.split_once(['(', '['])
        && has_native_letters(before_a_remark)
    {
        text = before_a_remark;
    }
    let items = Vec::from_iter(text.split([',', ';', '/', '|', '।', '॥', '\t', '\n']));
    let mut labels = Vec::new();
    for item in &items {
        if has_native_letters(item) || (items.len() == 1 && !item.is_ascii()) {
            labels.push(item.replace('.', " "));
        }
    }
    labels
}

/// The text after `1.`, `1)`, `Name:` or `नाम:`.
fn without_a_number_or_caption(text: &str) -> &str {
    let is_number = |item: &str| item.trim().chars().all(char::is_numeric);
    if let Some((number, rest)) = text.split_once(['.', ')'])
        && is_number(number)
        && !is_number(rest)
    {
        return rest;
    }
    if let Some((caption, rest)) = text.split_once(':')
        && (caption.is_ascii() || is_a_caption(caption))
        && !rest.is_ascii()
    {
        return rest;
    }
    text
}

/// The name at `place` with the words before it, if they may be its first label, typed with spaces: `नई दिल्ली.भारत`.
pub(super) fn phrase_ending_at(words: &[Word], place: usize) -> Option<String> {
    let start = words[..=place].iter().rposition(|word| !word.follows_a_space)?;
    let before = &words[start..place];
    let is_of_the_label = |word: &Word| !word.text.contains('.') && !is_a_caption(&word.text);
    let is_phrase = (1..=MOST_WORDS_BEFORE).contains(&before.len())
        && before.iter().all(is_of_the_label)
        && words.get(place + 1).is_none_or(|next| !next.follows_a_space);
    is_phrase.then(|| words[start..=place].iter().map(|word| &*word.text).collect::<Vec<_>>().join(" "))
}

/// Whether a character ends one item of a list, or encloses it.
fn sets_apart(character: char) -> bool {
    (character.is_whitespace() && character.is_control())
        || unicode::is_bracket(character)
        || ",;|/\\=@<>\"“”„«»‹›।॥、，；…→•".contains(character)
}

/// A word, with the slips that cut it in two, such as an apostrophe.
pub(super) struct Word {
    pub(super) text: String,
    /// Whether no more than a space is between it and the word before.
    pub(super) follows_a_space: bool,
}

/// What the characters between two words mean.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Joint {
    /// They are a slip inside one name, so the two words are really one.
    Within,
    /// They are one space, which may have been typed for a hyphen.
    Space,
    /// They set two things apart.
    Break,
}

/// The words of a text. A slip inside a name stays in its word, for the repairs.
pub(super) fn with_their_slips(checker: &Checker<'_>, text: &str) -> Vec<Word> {
    let text = words::with_its_dots(text, &checker.known);
    let mut words: Vec<Word> = Vec::new();
    for Placed { gap, seen, word } in words::placed(&text) {
        let (first, rest) = word.split_once('.').unwrap_or((word, ""));
        // `_dmarc` is no part of the name under it.
        if first.is_ascii() && seen.ends_with('_') && (seen.len() > 1 || words.is_empty()) {
            words.push(Word { text: rest.into(), follows_a_space: false });
            continue;
        }
        let mut meaning = Joint::Break;
        if let Some(last) = words.last_mut().filter(|last| !last.text.is_empty()) {
            meaning = joint(&last.text, &seen, word, &checker.known);
            if meaning == Joint::Within {
                last.text.extend([gap, word]);
                continue;
            }
        }
        // A question mark before a letter is a letter that was lost.
        let is_lost = gap.ends_with(['?', char::REPLACEMENT_CHARACTER]) && !first.is_ascii();
        let text = if is_lost { format!("?{word}") } else { word.into() };
        words.push(Word { text, follows_a_space: meaning == Joint::Space });
    }
    words.retain(|word| !word.text.is_empty());
    words
}

/// What `gap` means between `word` and `next`. The first test that fits decides.
fn joint(word: &str, gap: &str, next: &str, known: &[&Policy]) -> Joint {
    // The letters that touch the gap on each side.
    let left = word.rsplit(|c| !unicode::is_letter_or_mark(c) && !c.is_numeric()).next().unwrap_or(word);
    let right = next.split(['.', '-']).next().unwrap_or(next);
    let is_one_character = gap.chars().count() == 1;
    let is_a_space = is_one_character && gap.trim().is_empty() && !gap.contains(sets_apart);
    let within_if = |holds| if holds { Joint::Within } else { Joint::Break };

    // `नई-दिल्ली` and `my_host`.
    if gap == "-" || (is_latin(left) && is_latin(right) && gap.chars().all(|c| c == '-' || c == '_')) {
        return Joint::Within;
    }
    if words::ends_before(word, next, known) {
        return if is_a_space { Joint::Space } else { Joint::Break };
    }
    // Only characters that cannot be seen were there.
    if gap.is_empty() {
        return Joint::Within;
    }
    // `1) पता`, `पता,नदी` and `पता...नदी`.
    let follows_a_number = is_a_number(word) && !gap.chars().all(unicode::is_dash);
    if follows_a_number || gap.contains(sets_apart) || gap.matches('.').count() > 1 {
        return Joint::Break;
    }
    // A space has cut a mark off its letter. But after a word of another script, the mark is an I sign in visual order.
    if gap.trim().is_empty() && right.starts_with(|c| unicode::is_mark(c) || "ʼऽઽ".contains(c)) {
        return within_if(has_native_letters(left));
    }
    // In `www.नई दिल्ली.भारत` the name has clearly begun, so the space is inside it.
    if is_a_space && !is_latin(left) && !is_latin(right) {
        let has_begun = words::is_under_a_host(word) && !words::ends_in_a_tld(word, known);
        return if has_begun { Joint::Within } else { Joint::Space };
    }
    if gap.contains(char::is_whitespace) {
        return Joint::Break;
    }
    if gap.contains('.') && !gap.contains(['*', '?']) {
        return Joint::Within;
    }
    // `दु:ख` has a colon for a visarga.
    if gap.starts_with(COLONS) {
        return within_if(is_one_character && look_alikes::takes_a_visarga(left));
    }
    if is_latin(left) || is_latin(right) {
        return Joint::Break;
    }
    // An apostrophe after another mark opens a quotation.
    within_if(is_one_character || !gap.ends_with(APOSTROPHES))
}
