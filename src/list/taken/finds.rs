//! Which words of a text are taken names.

use std::borrow::Cow;

use super::cctlds::Cctlds;
use super::doubt::Doubt;
use super::grounds::Grounds;
use super::survey::{ReadAs, Survey};
use super::words::{Setting, Word, plain, words};
use crate::list::damage::Damage;
use crate::list::decoding::Original;
use crate::list::text::{is_international, trim};
use crate::name::checker::Checker;
use crate::name::collision::CollisionIndex;
use crate::name::collision::names::Reach;
use crate::text::dns::MAX_INPUT_BYTES;

/// How many names that are not admitted are shown.
const EXAMPLES: usize = 3;

/// How far up from a name that is not admitted a valid one is looked for.
const LEVELS: usize = 16;

/// These may stand inside a name as well as between two.
const UNSEEN_GAPS: [char; 2] = ['\u{200B}', '\u{FEFF}'];

#[derive(Clone, Debug)]
pub(super) struct Finds<'p> {
    pub(super) taken: CollisionIndex<'p>,
    /// Names where they do not count as taken.
    pub(super) mentioned: CollisionIndex<'p>,
    pub(super) cctlds: Cctlds,
    pub(super) survey: Survey,
    pub(super) grounds: Grounds,
    /// The first that came up.
    pub(super) doubt: Option<Doubt>,
    /// The line that is being read, and the latest that could not be.
    pub(super) line: u64,
    unread_line: u64,
}

/// Where a text comes from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Place {
    Line,
    /// The user has said that it holds names, so none of its words is a remark.
    Cell,
}

impl<'p> Finds<'p> {
    pub(super) fn new(checker: Checker<'p>) -> Self {
        Finds {
            cctlds: Cctlds::of(&checker),
            taken: CollisionIndex::new(checker.clone()),
            mentioned: CollisionIndex::new(checker),
            survey: Survey::default(),
            grounds: Grounds::default(),
            doubt: None,
            line: 0,
            unread_line: 0,
        }
    }

    pub(super) fn unread(&mut self, cause: &dyn std::fmt::Display) {
        self.survey.unread += u64::from(std::mem::replace(&mut self.unread_line, self.line) != self.line);
        self.doubt.get_or_insert_with(|| Doubt::Unread { line: self.line, cause: cause.to_string() });
    }

    /// The text, with a doubt if a name in it may have been destroyed.
    pub(super) fn decode<'t>(&mut self, bytes: &'t [u8], original: Original) -> Cow<'t, str> {
        let (text, is_broken) = encoding_rs::UTF_8.decode_without_bom_handling(bytes);
        if original.is_broken_utf16(&text) {
            self.unread(&Damage::BrokenUtf16);
        } else if is_broken {
            self.unread(&Damage::Encoding);
        } else if text.contains('\0') {
            self.unread(&"it has a zero byte, so it is not text, or is UTF-16 within a file in UTF-8");
        } else if has_lost_text(&text) {
            self.unread(&Damage::LostText);
        }
        text
    }

    pub(super) fn scan(&mut self, text: &str, place: Place) {
        let text = trim(text);
        if text.contains(UNSEEN_GAPS) {
            self.scan(&text.replace(UNSEEN_GAPS, " "), place);
        }
        let plain = plain(text);
        if plain.contains(char::REPLACEMENT_CHARACTER) {
            self.unread(&"a conversion has destroyed some of its characters: export the original again as UTF-8");
        }
        let words = words(&plain);
        self.grounds.see(&plain, &words, place == Place::Cell);
        let is_one_word = matches!(words[..], [only] if only.text == text.trim_end_matches('.'));
        if !is_one_word && !text.is_empty() && self.survey.read_as == ReadAs::Lines {
            self.survey.read_as = ReadAs::Text;
        }
        let has_remarks = place == Place::Line
            && words.iter().any(|word| is_international(word.text) && self.cctlds.is_whole(word.text));
        for &Word { text, setting } in &words {
            let is_aside = setting == Setting::Address || (setting == Setting::Phrase && has_remarks);
            if text.len() > MAX_INPUT_BYTES {
                self.unread(&Damage::InputLength(MAX_INPUT_BYTES));
            } else if !is_international(text) {
                // The drafts admit a label of digits, but among other words it is a number.
                let is_number = !text.contains(|c: char| c == '.' || c.is_alphabetic());
                if (is_number && is_one_word) || (!is_number && !is_aside && self.is_admitted_in_ascii(text)) {
                    self.take(text, None);
                }
            } else if is_aside && !self.cctlds.is_whole(text) {
                self.mention(text);
            } else {
                self.take_word(text);
            }
        }
    }

    pub(super) fn has_a_ruleset(&self) -> bool {
        self.taken.checker().ruleset.is_some()
    }

    /// A ruleset may admit a name in ASCII, and make it a variant of one that is not.
    pub(super) fn is_admitted_in_ascii(&self, name: &str) -> bool {
        self.has_a_ruleset() && self.taken.checker().check(name).is_valid()
    }

    /// Notes the names of a text in which they do not count.
    pub(super) fn scan_aside(&mut self, bytes: &[u8]) {
        for word in words(&plain(&String::from_utf8_lossy(bytes))) {
            self.mention(word.text);
        }
    }

    pub(super) fn mention(&mut self, name: &str) {
        if is_international(name) {
            // What is not valid cannot collide.
            let _ = self.mentioned.insert(name);
        }
    }

    fn take_word(&mut self, word: &str) {
        self.take(word, None);
        let mut rest = word;
        while let Some(inner) = self.cctlds.inner(rest) {
            if inner.is_in_a_whole_name {
                self.mention(inner.name);
            } else {
                self.take(inner.name, None);
            }
            rest = inner.rest.trim_start_matches(['.', '-']);
            if inner.rest.starts_with('-') && self.cctlds.end(rest) {
                self.take(rest, None);
            }
        }
    }

    /// A name that is not admitted may still stand under one that is.
    pub(super) fn take(&mut self, name: &str, reach: Option<Reach>) {
        if self.cctlds.is_whole(name) {
            self.grounds.see_whole_name(name);
        }
        if self.taken.insert_reaching(name, reach).is_ok() {
            return;
        }
        self.survey.not_admitted += 1;
        if self.survey.skipped.len() < EXAMPLES {
            self.survey.skipped.push(format!("line {} skipped: {}", self.line, self.taken.checker().check(name)));
        }
        let dots = name.match_indices('.').skip(name.matches('.').count().saturating_sub(LEVELS));
        for above in dots.map(|(dot, _)| &name[dot + 1..]).filter(|above| is_international(above)) {
            let is_tld = !above.contains('.') && (reach == Some(Reach::Whole) || self.cctlds.contains(above));
            if is_tld || self.taken.insert_reaching(above, reach).is_ok() {
                break;
            }
        }
    }
}

/// Question marks that stand for a word, and do not end a question.
fn has_lost_text(text: &str) -> bool {
    let is_word =
        |(at, _): (usize, &str)| !text[..at].ends_with(|c: char| c.is_alphabetic() || c == '?' || !c.is_ascii());
    text.contains('?') && (text.match_indices("??").any(is_word) || text.contains("?.?"))
}
