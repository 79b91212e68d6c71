//! What a search writes labels with.
//!
//! Many code points are alike to both sides. For example, no rule may tell घ from झ. Such code points form a *class*,
//! and the search writes only the first of each class. We call that one a *letter*, and refer to it by its number.

use std::collections::{BTreeSet, HashMap};

use unicode_normalization::char::canonical_combining_class;
use unicode_normalization::{IsNormalized, is_nfc, is_nfc_quick};

use crate::tools::ruleset::model::{Condition, Model};

pub(super) const MOST_CODE_POINTS: usize = 200_000;
pub(super) const MOST_CLASSES: usize = 2000;

pub(super) struct Letters {
    /// The members of each class. The first is its letter.
    pub(super) classes: Vec<Vec<char>>,
    /// The number of each code point's class.
    places: HashMap<char, usize>,
    /// Each row says which letters would take a text out of NFC if they came next. Row 0 forbids none.
    forbidden: Vec<Vec<bool>>,
    /// For each letter, the row of `forbidden` that holds after it. Most letters share row 0, and so add no states.
    rows: Vec<u16>,
}

/// All that NFC and the two sides can tell of a code point. Code points with the same likeness form a class.
#[derive(PartialEq, Eq, Hash)]
struct Likeness {
    /// The code point itself, if it is part of a sequence or can compose with the one before it.
    unique: Option<char>,
    combining_class: u8,
    /// For each code point that can compose, whether it stays apart when it follows this one.
    stays_apart_from: Vec<bool>,
    treatments: [Treatment; 2],
}

/// What one side can tell of a code point.
#[derive(PartialEq, Eq, Hash)]
struct Treatment {
    /// Its column in the tables of the side's rules.
    column: usize,
    /// What the repertoire says of it, if it is listed on its own.
    alone: Option<Alone>,
}

#[derive(PartialEq, Eq, Hash)]
struct Alone {
    context: Option<Condition>,
    /// The context and the type of each mapping to itself.
    reflexive: Vec<(Option<Condition>, u64)>,
}

fn treatment(model: &Model, character: char) -> Treatment {
    let alone = model.repertoire.element(&[character]).map(|element| Alone {
        context: element.context,
        reflexive: element.reflexive.iter().map(|mapping| (mapping.context, mapping.kind)).collect(),
    });
    Treatment { column: model.alphabet.column(character), alone }
}

fn is_nfc_pair(first: char, second: char) -> bool {
    is_nfc(&String::from_iter([first, second]))
}

impl Letters {
    /// `None` if there are too many code points or classes.
    pub(super) fn new(models: [&Model; 2]) -> Option<Self> {
        let all = BTreeSet::from_iter(models.iter().flat_map(|model| model.repertoire.code_points()));
        if all.len() > MOST_CODE_POINTS {
            return None;
        }
        let in_nfc = |character: char| is_nfc_quick([character].into_iter());
        let mut all = Vec::from_iter(all.into_iter().filter(|&c| in_nfc(c) != IsNormalized::No));
        let composing = Vec::from_iter(all.iter().copied().filter(|&c| in_nfc(c) == IsNormalized::Maybe));
        // Letters of the script come first, so that of two equally short examples the more word-like is found.
        all.sort_by_key(|&c| (c.is_ascii(), !c.is_alphabetic()));

        let mut classes: Vec<Vec<char>> = Vec::new();
        let mut places = HashMap::new();
        let mut place_of_a_likeness = HashMap::new();
        for character in all {
            let is_in_a_sequence = models.iter().any(|model| model.repertoire.within_sequences.contains(&character));
            let likeness = Likeness {
                unique: (is_in_a_sequence || composing.contains(&character)).then_some(character),
                combining_class: canonical_combining_class(character),
                stays_apart_from: composing.iter().map(|&next| is_nfc_pair(character, next)).collect(),
                treatments: models.map(|model| treatment(model, character)),
            };
            let place = *place_of_a_likeness.entry(likeness).or_insert(classes.len());
            if place == MOST_CLASSES {
                return None;
            }
            if place == classes.len() {
                classes.push(Vec::new());
            }
            classes[place].push(character);
            places.insert(character, place);
        }

        let mut forbidden = vec![vec![false; classes.len()]];
        let mut rows = Vec::new();
        for first in &classes {
            let row = Vec::from_iter(classes.iter().map(|second| !is_nfc_pair(first[0], second[0])));
            let place = forbidden.iter().position(|known| *known == row).unwrap_or(forbidden.len());
            if place == forbidden.len() {
                forbidden.push(row);
            }
            rows.push(place as u16);
        }
        Some(Letters { classes, places, forbidden, rows })
    }

    pub(super) fn len(&self) -> usize {
        self.classes.len()
    }

    pub(super) fn character(&self, letter: usize) -> char {
        self.classes[letter][0]
    }

    pub(super) fn spell(&self, letters: &[usize]) -> String {
        letters.iter().map(|&letter| self.character(letter)).collect()
    }

    /// The text as letters, if each of its code points is in a class.
    pub(super) fn of(&self, text: &[char]) -> Option<Vec<usize>> {
        text.iter().map(|character| self.places.get(character).copied()).collect()
    }

    /// The row that holds after one more letter, or `None` if that letter takes the text out of NFC. An empty text has
    /// row 0.
    pub(super) fn in_nfc(&self, row: u16, letter: usize) -> Option<u16> {
        (!self.forbidden[usize::from(row)][letter]).then(|| self.rows[letter])
    }
}

/// One step in writing a label and its variant side by side. It adds the same letter to both, or it adds the source of
/// a mapping to the label and its target to the variant.
pub(super) struct Move {
    /// What it adds to the label, and to the variant.
    pub(super) texts: [Vec<char>; 2],
    /// The same as letters.
    pub(super) letters: [Vec<usize>; 2],
}

impl Move {
    pub(super) fn replaces(&self) -> bool {
        self.texts[0] != self.texts[1]
    }
}

/// Every move. Those that add the same letter come first, so such a move has the number of its letter.
pub(super) fn moves(letters: &Letters, models: [&Model; 2]) -> Vec<Move> {
    let mut moves = Vec::new();
    for (letter, class) in letters.classes.iter().enumerate() {
        moves.push(Move { texts: [vec![class[0]], vec![class[0]]], letters: [vec![letter], vec![letter]] });
    }
    let mut seen = BTreeSet::new();
    for [source, target] in models.into_iter().flat_map(|model| model.repertoire.replacements()) {
        // A target with a code point that neither side lists makes no variant.
        if seen.insert([source, target])
            && let (Some(source_letters), Some(target_letters)) = (letters.of(source), letters.of(target))
        {
            moves.push(Move { texts: [source.into(), target.into()], letters: [source_letters, target_letters] });
        }
    }
    moves
}
