//! Cases for the repertoire of §5: single code points, and what people and programs leave in text.

use super::collection::Cases;
use crate::table::class::Class::{self, *};
use crate::text::dns;
use crate::text::unicode::{self, Named};

/// Invisible characters, spaces, apostrophes, dashes, a dotted circle, and the digits and letters of other scripts.
const STRAYS: &str = "\u{200C}\u{200D}\u{200B}\u{FEFF}\u{00AD}\u{00A0} \t\n\r'’ʼ‐–_.◌١１aAकકਕ";

/// A place for a character: the shapes before it and after it.
struct Place {
    name: &'static str,
    before: &'static [Class],
    after: &'static [Class],
}

const ALONE: Place = Place { name: "alone", before: &[], after: &[] };
const AT_THE_END: Place = Place { name: "after a consonant", before: &[Consonant], after: &[] };
/// A member of any class is valid here.
const BETWEEN: Place = Place { name: "between two consonants", before: &[Consonant], after: &[Consonant] };
const AT_THE_START: Place = Place { name: "before a consonant", before: &[], after: &[Consonant] };
const AFTER_A_HALANT: Place = Place { name: "after a halant", before: &[Consonant, Halant], after: &[Consonant] };

/// These tell one class from another, so they find a character that a validator has in the wrong class.
const TELLING: [Place; 3] = [
    Place { name: "before a matra", before: &[Consonant], after: &[Matra] },
    Place { name: "after a matra", before: &[Consonant, Matra], after: &[] },
    Place { name: "before an anusvara", before: &[Consonant], after: &[Anusvara] },
];

/// Every code point of the script's block, and every other character of the table.
pub(super) fn block(cases: &mut Cases<'_>) {
    let table = cases.table;

    let members = table.repertoire();
    for character in unicode::block_of(table.lookup.first_consonant).chain(members) {
        add(cases, character, &[ALONE, AT_THE_END, BETWEEN]);
        if table.class_of(character).is_some() {
            add(cases, character, &TELLING);
        }
    }
}

pub(super) fn leftovers(cases: &mut Cases<'_>) {
    for character in STRAYS.chars() {
        add(cases, character, &[AT_THE_START, AT_THE_END, BETWEEN, AFTER_A_HALANT]);
    }
    for character in ('!'..='~').chain(['\0']) {
        add(cases, character, &[BETWEEN]);
    }
    let word = cases.speller.spell(&[Consonant, Consonant]);
    let texts = [
        ("no text at all", Some(String::new())),
        ("a word in Latin letters", Some("example".into())),
        ("an A-label, where a U-label belongs", word.as_deref().and_then(dns::encode)),
        ("a carriage return and a line feed at the end", word.as_ref().map(|word| format!("{word}\r\n"))),
        ("a non-joiner after a final halant", cases.speller.around(&[Consonant, Halant], '\u{200C}', &[])),
    ];
    for (tests, label) in texts {
        cases.add(label, &cases.table.cite("5"), tests.into());
    }
}

fn add(cases: &mut Cases<'_>, character: char, places: &[Place]) {
    for Place { name, before, after } in places {
        let label = cases.speller.around(before, character, after);
        cases.add(label, &cases.table.cite("5"), format!("{} {name}", Named(character)));
    }
}
