//! The code points of §5, with their names and classes.

use std::collections::BTreeSet;

use unicode_normalization::UnicodeNormalization;

use super::code_point::{self, Written};
use super::finding::Findings;
use super::line::Line;
use crate::policy::Policy;
use crate::table::class::Class;
use crate::text::prose;
use crate::text::unicode::{self, CodePoint, Named};

/// A message names this many characters at most.
const NAMED: usize = 3;

/// A row has a code point, a name, or both.
struct Row<'c> {
    line: usize,
    code: Option<Written<'c>>,
    name: Option<String>,
    /// That of the last heading, such as "Consonants (C)".
    class: Option<Class>,
}

pub(super) fn compare(policy: &Policy, lines: &[Line<'_>], found: &mut Findings) {
    found.compared.push("each code point, its name and its class");
    let members = policy.table.repertoire().filter(|c| !c.is_ascii());
    let with_a_nukta = precomposed(policy, lines);
    let ours = BTreeSet::from_iter(members.chain(with_a_nukta.iter().copied()));
    // Those of ours that we have not seen in the copy yet.
    let mut lacking = ours.clone();
    for line in lines {
        let listed = code_point::legible_in(line.text);
        let outsiders =
            Vec::from_iter(listed.characters().filter(|&c| !ours.contains(&c) && policy.class_of(c).is_none()));
        if !outsiders.is_empty() {
            found.differs(Some(line.number), format!("The copy lists {}, which our table lacks.", named(&outsiders)));
        }
        for character in listed.ranges.into_iter().flatten() {
            lacking.remove(&character);
        }
    }

    let names = Vec::from_iter(('\u{02B0}'..='\u{0DFF}').map(|c| (plain(&unicode::name(c)), c)));
    let by_its_name = |row: &Row<'_>| {
        let name = plain(row.name.as_deref()?);
        names.iter().find(|(known, _)| *known == name).map(|&(_, character)| character)
    };
    let mut damaged = Vec::new();
    let mut precomposed = Vec::new();
    for row in rows(policy, lines) {
        match row.code.and_then(Written::read) {
            // It has been reported above, whatever its name.
            Some(code) if !ours.contains(&code) => {}
            Some(code) if row.name.is_none() || by_its_name(&row) == Some(code) => {
                lacking.remove(&code);
                if with_a_nukta.contains(&code) {
                    precomposed.push((row.line, code));
                }
                compare_class(policy, &row, code, found);
            }
            _ => damaged.push(row),
        }
    }
    if let Some(&(line, _)) = precomposed.first() {
        let letters = prose::all(precomposed.iter().map(|&(_, letter)| CodePoint(letter)));
        let reason = "Each is a consonant with a nukta built in, and we accept it as those two characters (NFC).";
        found.explained(line, format!("The copy lists {letters}. {reason}"));
    }
    // A damaged row can stand for one character of ours that no other row has.
    for row in damaged {
        let named = by_its_name(&row);
        let by_its_code = || lacking.iter().copied().find(|&ours| row.code.is_some_and(|code| code.could_be(ours)));
        let meant = named.filter(|it| lacking.contains(it)).or_else(by_its_code);
        if let Some(meant) = meant {
            lacking.remove(&meant);
        }
        found.unreadable(Some(row.line), damage(&row, meant, named.filter(|it| !ours.contains(it))));
    }
    for character in lacking {
        found.differs(None, format!("We read {} in this list, and the copy lacks it.", Named(character)));
    }
    found.list.sort_by_key(|finding| finding.line);
}

/// The letters with a nukta built in that the draft lists, and that NFC takes apart. A policy file cannot list them,
/// so for one we take those of the copy whose consonant may have a nukta.
pub(super) fn precomposed(policy: &Policy, lines: &[Line<'_>]) -> BTreeSet<char> {
    if policy.is_draft() {
        return policy.table.precomposed.iter().copied().collect();
    }
    let listed = lines.iter().flat_map(|line| Written::all_in(line.text)).filter_map(Written::read);
    listed.filter(|&letter| policy.table.nukta_base_of(letter).is_some() && letter.nfc().count() > 1).collect()
}

fn named(characters: &[char]) -> String {
    if characters.len() <= NAMED {
        prose::all(characters.iter().map(|&character| Named(character)))
    } else {
        format!("{} and {} more", Named(characters[0]), characters.len() - 1)
    }
}

fn compare_class(policy: &Policy, row: &Row<'_>, character: char, found: &mut Findings) {
    if let (Some(ours), Some(theirs)) = (policy.class_of(character), row.class)
        && ours != theirs
    {
        let (named, ours, theirs) = (Named(character), ours.symbol(), theirs.symbol());
        found.differs(Some(row.line), format!("The copy lists {named} under {theirs}, and our table under {ours}."));
    }
}

fn damage(row: &Row<'_>, meant: Option<char>, outsider: Option<char>) -> String {
    let name = row.name.as_deref().unwrap_or("no name");
    let theirs = match row.code {
        Some(code) if code.read().is_some() => format!("The copy has {} beside {name}, which is not its name.", code.0),
        Some(code) => format!("The copy has {}, which is no code point, beside {name}.", code.0),
        None => format!("The copy has no code point beside {name}."),
    };
    let ours = meant.map_or("We have no character for this row.".into(), |it| format!("We have {} there.", Named(it)));
    let outsider = outsider.map(|it| format!("That name belongs to {}, which our table lacks.", CodePoint(it)));
    prose::joined([theirs, ours].into_iter().chain(outsider), " ")
}

fn rows<'c>(policy: &Policy, lines: &[Line<'c>]) -> Vec<Row<'c>> {
    let consonant = policy.members(Class::Consonant).next().map(unicode::name).unwrap_or_default();
    let script = consonant.split(' ').next().unwrap_or_default();
    let (mut rows, mut class) = (Vec::<Row<'c>>::new(), None);
    for line in lines {
        let text = line.text.trim();
        let first = text.trim_start_matches("U+").split(|c: char| !c.is_ascii_alphanumeric()).find(|it| !it.is_empty());
        let has_capitals = text.split_whitespace().skip(1).any(|word| word.len() > 4 && is_of_a_name(word));
        let row = Row {
            line: line.number,
            code: first.and_then(|it| Written::of(it, has_capitals)),
            name: name_in(text, script),
            class,
        };
        if row.code.is_none() && row.name.is_none() {
            if let Some(&headed) = Class::ALL.iter().find(|it| text.contains(&format!("({})", it.symbol()))) {
                class = Some(headed);
            }
        } else if let Some(last) = rows.last_mut()
            && last.code.is_some() != row.code.is_some()
            && last.name.is_some() != row.name.is_some()
        {
            // A code point and its name may be on two lines, in either order.
            last.code = last.code.or(row.code);
            last.name = last.name.take().or(row.name);
        } else {
            rows.push(row);
        }
    }
    rows
}

/// The character name in a line, such as GURMUKHI LETTER KA. GURMUKHI alone, or before TABLE, is a heading and no name.
fn name_in(line: &str, script: &str) -> Option<String> {
    let start = line.find(script).or(line.find("MODIFIER"))?;
    let words = Vec::from_iter(line[start..].split_whitespace().take_while(|word| is_of_a_name(word)));
    (words.len() > 1 && !words.contains(&"TABLE")).then(|| words.join(" "))
}

/// OCR has these for the letter I.
const LIKE_I: [char; 3] = ['l', '1', '|'];

fn is_of_a_name(word: &str) -> bool {
    word.chars().all(|c| c.is_ascii_uppercase() || LIKE_I.contains(&c))
}

/// A name in the form in which names are compared: without spaces, and with an I for all that OCR makes of one.
fn plain(name: &str) -> String {
    name.replace(LIKE_I, "I").replace(' ', "")
}
