//! Cuts text as it is really written. A segment is never cut inside what a font draws as one, and the productions
//! say what each segment is.

use std::borrow::Cow;
use std::iter;

use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

use crate::grammar::input::classed;
use crate::grammar::pieces::any_akshara;
use crate::table::class::Class::{Addak, Consonant, Dash, Digit, Halant, Nukta, Vowel};
use crate::table::{Table, scripts};
use crate::text::span::Span;
use crate::text::unicode::{self, is_joiner};
use crate::tree::segment::Outline;
use crate::tree::{Akshara, Segment, SegmentKind};

/// Cuts any text, and gives a tree for each syllable of Devanagari, Gujarati or Gurmukhi, in whatever language.
///
/// It uses the drafts' productions, with all the letters of each script and no limit on a cluster. So a syllable here
/// need not be one that a name may have. A label that a draft accepts is cut as that draft cuts it, and the rest is as
/// in [`Policy::segments`](crate::Policy::segments).
///
/// ```
/// let segments = bharat_idn::segments("शाळा, ગુજરાત and ਪੱਕਾ");
/// let syllables = segments.filter(|segment| segment.kind.is_syllable()).map(|segment| segment.text);
/// assert!(syllables.eq(["शा", "ळा", "ગુ", "જ", "રા", "ત", "ਪ", "ੱਕਾ"]));
/// ```
///
/// A mark that the productions cannot read stays in its syllable's text, and is left out of its
/// [`spelling`](Segment::spelling) and its tree. That may be a Vedic accent, or a mark out of place, as in काी. A
/// syllable with a mark out of place is of the kind [`OtherShape`](SegmentKind::OtherShape).
///
/// ```
/// let first = bharat_idn::segments("अ॒ग्नि").next().unwrap();
/// assert_eq!((first.text, &*first.spelling), ("अ॒", "अ"));
/// assert_eq!(first.akshara().unwrap().pattern(), "V");
/// ```
pub fn segments(text: &str) -> Segments<'static, '_> {
    Segments { letters: Letters::OfThreeScripts, text, read: 0 }
}

/// The iterator of [`segments`](crate::segments()) and of [`Policy::segments`](crate::Policy::segments).
#[derive(Clone, Debug)]
pub struct Segments<'p, 'a> {
    letters: Letters<'p>,
    text: &'a str,
    read: usize,
}

/// Whose letters make syllables.
#[derive(Clone, Copy, Debug)]
enum Letters<'p> {
    OfALanguage(Tables<'p>),
    OfThreeScripts,
}

#[derive(Clone, Copy, Debug)]
struct Tables<'p> {
    table: &'p Table,
    /// The same [without limits](Table::without_limits).
    unlimited: &'p Table,
}

/// What a character starts.
enum Start<'p> {
    Syllable(Tables<'p>),
    /// A run of characters of this kind.
    Run(SegmentKind),
}

impl<'p, 'a> Segments<'p, 'a> {
    pub(crate) fn new(table: &'p Table, unlimited: &'p Table, text: &'a str) -> Self {
        Segments { letters: Letters::OfALanguage(Tables { table, unlimited }), text, read: 0 }
    }

    fn tables_for(&self, character: char) -> Tables<'p> {
        match self.letters {
            Letters::OfALanguage(tables) => tables,
            Letters::OfThreeScripts => {
                let table = scripts::table_of(character);
                Tables { table, unlimited: table }
            }
        }
    }

    /// A letter of the script starts a syllable, and so does any mark.
    fn start(&self, character: char) -> Start<'p> {
        let tables = self.tables_for(character);
        match character {
            // It is Maithili's vowel modifier, but also an apostrophe in many other languages.
            '\u{02BC}' if matches!(self.letters, Letters::OfThreeScripts) => Start::Run(SegmentKind::OtherScript),
            _ if !character.is_ascii() && tables.table.class_of(character).is_some() => Start::Syllable(tables),
            _ if character.is_whitespace() => Start::Run(SegmentKind::Space),
            _ if unicode::digit_value(character).is_some() => Start::Run(SegmentKind::Digit),
            _ if unicode::is_punctuation(character) => Start::Run(SegmentKind::Punctuation),
            _ if !unicode::is_letter_or_mark(character) => Start::Run(SegmentKind::Other),
            _ if tables.table.is_in_script(character) || unicode::is_mark(character) => Start::Syllable(tables),
            _ => Start::Run(SegmentKind::OtherScript),
        }
    }

    /// The run of one kind that starts the text. A joiner stays with what it follows, and a mark with all but a space.
    fn run(&self, text: &'a str, kind: SegmentKind) -> &'a str {
        for (at, next) in text.char_indices().skip(1) {
            let is_of_the_kind = matches!(self.start(next), Start::Run(its_kind) if its_kind == kind);
            let opens_a_sequence = self.tables_for(next).table.is_of(next, &[Addak, Consonant, Vowel]);
            let goes_on = is_joiner(next)
                || (kind != SegmentKind::Digit && is_of_the_kind)
                || (kind != SegmentKind::Space && unicode::is_mark(next) && !opens_a_sequence);
            if !goes_on {
                return &text[..at];
            }
        }
        text
    }

    /// The syllable that starts the text: a letter with its marks, and each consonant that a halant or an addak
    /// joins to it. It ends before a letter or an addak, where NFC changes nothing.
    fn syllable(&self, text: &'a str, Tables { table, unlimited }: Tables<'_>) -> &'a str {
        // Under such a table the productions read `A C H` as a whole syllable, and the next consonant as another.
        let ends_at_a_halant =
            table.final_halant && !table.addak_takes_cluster && text.starts_with(|first| table.is_of(first, &[Addak]));
        // Whether a consonant that came next would belong to this syllable.
        let mut joins = false;
        for (at, next) in text.char_indices() {
            let class = table.class_of(next);
            let is_a_letter = matches!(class, Some(Consonant | Vowel));
            let is_attached = !is_a_letter && (is_joiner(next) || unicode::is_mark(next));
            let goes_on = match class {
                _ if at == 0 => true,
                Some(Addak | Vowel | Digit | Dash) => false,
                _ if is_attached => true,
                Some(Consonant) => joins,
                None => joins && matches!(self.start(next), Start::Syllable(_)),
                // A sign that is drawn as a letter, such as the avagraha, belongs here if the productions say so.
                Some(_) => self.reads_a_last_sign(unlimited, &text[..at + next.len_utf8()], next),
            };
            if !goes_on {
                return &text[..at];
            }
            joins = match class {
                Some(Addak) => true,
                Some(Halant) => !ends_at_a_halant,
                None if unicode::is_a_halant(next) => true,
                _ => joins && is_attached,
            };
        }
        text
    }

    /// Whether the productions read `text`, which ends in `sign`, as one akshara.
    fn reads_a_last_sign(&self, unlimited: &Table, text: &str, sign: char) -> bool {
        let spelling = self.spelling(unlimited, text);
        let before = spelling.strip_suffix(sign).unwrap_or(&spelling);
        let before = match self.letters {
            Letters::OfALanguage(_) => before.into(),
            Letters::OfThreeScripts => without_marks_out_of_place(unlimited, before),
        };
        whole(unlimited, &format!("{before}{sign}")).is_some()
    }

    /// The text as the productions read it: without joiners, and in NFC. A letter such as ऩ, which the table has only in pieces, is taken apart.
    fn spelling<'t>(&self, table: &Table, text: &'t str) -> Cow<'t, str> {
        if text.chars().all(|c| table.class_of(c).is_some()) && is_nfc_quick(text.chars()) == IsNormalized::Yes {
            return text.into();
        }
        // A mark that the table lacks is kept for a language, whose segment then has the kind `OutsideRepertoire`. For
        // a whole script it is left out, so that the syllable still gets a tree.
        let is_of_a_script = matches!(self.letters, Letters::OfThreeScripts);
        let is_left_out = |c| is_joiner(c) || (is_of_a_script && table.class_of(c).is_none() && unicode::is_mark(c));
        let mut spelling = String::new();
        for character in text.chars().filter(|&c| !is_left_out(c)).nfc() {
            match table.class_of(character) {
                Some(_) => spelling.push(character),
                None => spelling.extend(iter::once(character).nfd()),
            }
        }
        if spelling == text { text.into() } else { spelling.into() }
    }

    /// What the productions make of a syllable: under the table itself, and else under one with no limits.
    fn syllable_as_read(&self, text: &'a str, span: Span, Tables { table, unlimited }: Tables<'_>) -> Segment<'a> {
        let mut spelling = self.spelling(table, text);
        if let Some(outline) = whole(table, &spelling).and_then(Outline::of) {
            return Segment { text, span, kind: SegmentKind::Akshara, spelling, outline: Some(outline) };
        }
        if let Letters::OfThreeScripts = self.letters {
            let readable = without_marks_out_of_place(table, &spelling);
            if whole(table, &readable).is_some() {
                spelling = readable.into();
            }
        }
        let akshara = whole(unlimited, &spelling);
        let kind = match akshara {
            Some(it) if it.consonant_indices().count() > table.cluster_limit => SegmentKind::LongCluster,
            Some(_) => SegmentKind::OtherShape,
            None if spelling.contains(|c| table.class_of(c).is_none()) => SegmentKind::OutsideRepertoire,
            None => SegmentKind::StrayMark,
        };
        let outline = akshara.and_then(Outline::of);
        Segment { text, span, kind, spelling, outline }
    }
}

/// A syllable without the marks that the productions cannot read there. It gives ल्लि for ल्ँलि, and का for काी.
fn without_marks_out_of_place(table: &Table, spelling: &str) -> String {
    let last_letter = spelling.rfind(|c| table.is_of(c, &[Consonant, Vowel])).unwrap_or_default();
    let (start, end) = spelling.split_at(last_letter);
    let mut kept = String::new();
    for character in start.chars().filter(|&c| table.is_of(c, &[Addak, Vowel, Consonant, Nukta, Halant])) {
        if !kept.ends_with(character) {
            kept.push(character);
        }
    }
    let last_letter = kept.len();
    for character in end.chars() {
        kept.push(character);
        if whole(table, &kept[last_letter..]).is_none() {
            kept.pop();
        }
    }
    kept
}

/// The text as one akshara.
fn whole<'t>(table: &Table, text: &'t str) -> Option<Akshara<'t>> {
    classed(table, text, |letters| {
        let (rest, akshara) = any_akshara(table, letters).ok()?;
        rest.is_empty().then_some(akshara)
    })
}

impl<'a> Iterator for Segments<'_, 'a> {
    type Item = Segment<'a>;

    fn next(&mut self) -> Option<Segment<'a>> {
        let rest = &self.text[self.read..];
        let segment = match self.start(rest.chars().next()?) {
            Start::Syllable(tables) => {
                let text = self.syllable(rest, tables);
                self.syllable_as_read(text, Span::whole(text).shifted(self.read), tables)
            }
            Start::Run(kind) => {
                let text = self.run(rest, kind);
                Segment { text, span: Span::whole(text).shifted(self.read), kind, spelling: text.into(), outline: None }
            }
        };
        self.read = segment.span.end;
        Some(segment)
    }
}

impl iter::FusedIterator for Segments<'_, '_> {}
