//! What the reader yields, and how a piece of text becomes names.

use super::forms::{self, gives_a_name};
use crate::policy::Policy;
use crate::text::dns::{self, MAX_INPUT_BYTES};
use crate::tools::list::problem::{Damage, ListError};
use crate::tools::list::taken::coverage::Place;
use crate::tools::list::taken::doubt::Doubt;
use crate::tools::list::taken::flaw::{Flaw, Kind, Misfit, Unread};
use crate::tools::list::taken::spellings::{glued_parts, stem};
use crate::tools::list::taken::survey::ReadAs;
use crate::tools::list::text::{is_international, is_surely_an_error_cell, is_whole, plain};
use crate::tools::name::collision::without_services;
use crate::tools::name::words::{with_its_dots, words};

/// What stands between the names of one cell or one field.
pub(super) const SEPARATORS: [char; 3] = [',', ';', '\n'];

/// One thing that a file has. Each name is in U-labels, in NFC and in lower case.
pub(crate) enum Found<'t> {
    /// A name that stands where the taken names do.
    Name {
        name: &'t str,
        place: Place,
        line: u64,
    },
    /// A word that stands anywhere else outside a comment, or a part of a word.
    OtherText {
        name: &'t str,
        line: u64,
    },
    InAComment {
        name: &'t str,
        line: u64,
    },
    /// The owner of an SOA record.
    Zone {
        apex: &'t str,
        line: u64,
    },
    Flaw(Flaw),
}

/// What the reader has learnt of the file so far.
#[derive(Clone, Debug, Default)]
pub(super) struct Progress {
    pub(super) line: u64,
    pub(super) read_as: ReadAs,
    /// In a file with rows of cells, what looks like a comment may be a cell.
    pub(super) has_rows: bool,
    /// Whether anything has shown that the file is a list of names.
    pub(super) has_names: bool,
    /// Whether it has any text at all.
    pub(super) has_text: bool,
}

/// Passes on what is found on the current line.
pub(super) struct Output<'o> {
    pub(super) progress: &'o mut Progress,
    /// A user's policy may have a ccTLD of its own.
    pub(super) policies: &'o [&'o Policy],
    pub(super) take: &'o mut dyn FnMut(Found<'_>),
}

impl Output<'_> {
    /// An empty file has no line, and its flaw is put on line 1.
    fn line(&self) -> u64 {
        self.progress.line.max(1)
    }

    pub(super) fn flaw(&mut self, kind: Kind) {
        self.flaw_on_line(self.line(), kind);
    }

    pub(super) fn flaw_on_line(&mut self, line: u64, kind: Kind) {
        (self.take)(Found::Flaw(Flaw { line, kind }));
    }

    pub(super) fn misfit(&mut self, misfit: Misfit) {
        self.flaw(Kind::Misfit(misfit));
    }

    pub(super) fn unread(&mut self, unread: Unread) {
        self.flaw(Kind::Unread(unread));
    }

    pub(super) fn damaged(&mut self, damage: Damage) {
        self.unread(Unread::Damaged(damage));
    }

    pub(super) fn doubt(&mut self, doubt: Doubt) {
        self.flaw(Kind::OfTheFile(doubt));
    }

    pub(super) fn stopped(&mut self, error: &ListError) {
        let flaw = Flaw::of_an_error(error, self.line());
        (self.take)(Found::Flaw(flaw));
    }

    pub(super) fn zone(&mut self, apex: &str) {
        let line = self.line();
        (self.take)(Found::Zone { apex, line });
    }

    /// The text as a reader would see it. It is a flaw if any of it is still in a form that could hide a name.
    pub(super) fn decode(&mut self, text: &str) -> String {
        let plain = plain(text);
        if let Some(unread) = forms::hiding_a_name(text, &plain) {
            self.unread(unread);
        }
        plain.trim().into()
    }

    /// A decoded text that is one name by the file's grammar. It stands for that name and no other.
    pub(super) fn name(&mut self, text: &str, place: Place) {
        let text = text.strip_suffix('.').unwrap_or(text);
        let word = without_services(text);
        let services = &text[..text.len() - word.len()];
        if is_international(services) {
            self.other_text(services);
        }
        if word.is_empty() || word.len() > MAX_INPUT_BYTES {
            return;
        }
        let (name, line) = (dns::decoded(word), self.line());
        (self.take)(Found::Name { name: &name, place, line });
        self.glued_parts(word, &name);
    }

    /// A cell that may have any number of names.
    pub(super) fn names_in_a_cell(&mut self, cell: &str) {
        if is_surely_an_error_cell(cell) {
            self.damaged(Damage::ErrorCell);
        }
        let text = self.decode(cell);
        for part in text.split(SEPARATORS) {
            self.names_in(part);
            self.progress.has_names |= gives_a_name(part);
        }
        self.progress.has_text |= !text.is_empty();
    }

    /// The whole names of a decoded text. Its bare labels are names too, unless they stand beside a whole name, as in
    /// a remark or in the path of a link.
    pub(super) fn names_in(&mut self, written: &str) {
        let text = &*with_its_dots(written, self.policies);
        // We took some marks for dots, and may be wrong. So the words between them are noted too.
        if text != written {
            for word in words(written) {
                self.other_word(word);
            }
        }
        let has_a_whole_name = words(text).any(is_whole);
        let is_one_word = words(text).nth(1).is_none();
        for word in words(text) {
            // The drafts admit a label of digits, but among other words it is a number.
            let is_number = word.is_ascii() && !word.contains(|c: char| c == '.' || c.is_alphabetic());
            if is_whole(word) || (!has_a_whole_name && (!is_number || is_one_word)) {
                self.name_with_its_stem(word, Place::Entry);
            } else if !is_number {
                self.other_word(word);
            }
        }
    }

    /// A word that may have more than a name, as the path `X.भारत.zone` has.
    pub(super) fn name_with_its_stem(&mut self, word: &str, place: Place) {
        if word.len() <= MAX_INPUT_BYTES
            && let Some(stem) = stem(&dns::decoded(word))
        {
            self.name(stem, place);
        }
        self.name(word, place);
    }

    /// Text that stands where no taken name should.
    pub(super) fn other_text(&mut self, text: &str) {
        for word in words(&plain(text)) {
            self.other_word(word);
        }
    }

    /// The same beside a whole name. A bare word there, such as a town, is no name.
    pub(super) fn other_text_without_bare_words(&mut self, text: &str) {
        let plain = plain(text);
        for word in words(&with_its_dots(&plain, self.policies)) {
            if word.contains('.') {
                self.other_word(word);
            }
        }
    }

    fn other_word(&mut self, word: &str) {
        if word.len() <= MAX_INPUT_BYTES {
            let (name, line) = (dns::decoded(word), self.line());
            (self.take)(Found::OtherText { name: &name, line });
            self.glued_parts(word, &name);
        }
    }

    fn glued_parts(&mut self, word: &str, name: &str) {
        let line = self.line();
        for part in glued_parts(word, name) {
            (self.take)(Found::OtherText { name: &part, line });
        }
    }

    pub(super) fn comment(&mut self, text: &str) {
        let line = self.line();
        for word in words(&plain(text)).filter(|word| is_international(word)) {
            (self.take)(Found::InAComment { name: &dns::decoded(word), line });
        }
    }
}
