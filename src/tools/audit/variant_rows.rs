//! The rows of §6.

use std::collections::BTreeSet;

use unicode_normalization::UnicodeNormalization;

use super::characters;
use super::code_point::Written;
use super::finding::Findings;
use super::line::Line;
use crate::policy::Policy;
use crate::text::prose;
use crate::text::unicode::CodePoint;

struct Row {
    members: Vec<String>,
    /// It pairs a precomposed letter with its NFC form, so the table leaves it out.
    is_met_by_nfc: bool,
}

/// A line of the copy that has code points.
struct WrittenRow {
    line: usize,
    code_points: String,
    /// There are none if it is damaged.
    members: Option<Vec<String>>,
}

pub(super) fn compare(policy: &Policy, lines: &[Line<'_>], found: &mut Findings) {
    let mut ours = Vec::new();
    for letter in characters::precomposed(policy, lines) {
        ours.push(Row { members: vec![letter.nfd().collect(), letter.into()], is_met_by_nfc: true });
    }
    for row in policy.variant_rows() {
        ours.push(Row { members: row.members().into(), is_met_by_nfc: false });
    }
    let mut theirs = Vec::new();
    for line in lines.iter().filter(|line| Written::all_in(line.text).any(|it| it.0.starts_with('0'))) {
        let code_points = code_points_of(line.text);
        theirs.push(WrittenRow { line: line.number, members: members(&code_points), code_points });
    }
    // A row has at least two spellings.
    if theirs.len() > 1 && theirs.iter().all(|row| !row.code_points.contains(' ')) {
        compare_spellings(&ours, &theirs, found);
    } else {
        compare_rows(ours, &theirs, found);
    }
}

fn compare_rows(mut lacking: Vec<Row>, rows: &[WrittenRow], found: &mut Findings) {
    found.compared.push("the code points of each row");
    let mut met_by_nfc = Vec::new();
    for WrittenRow { line, code_points, members } in rows {
        let is_it = |ours: &Row| match members {
            Some(theirs) => BTreeSet::from_iter(theirs) == BTreeSet::from_iter(&ours.members),
            None => could_be(code_points, &ours.members.concat()),
        };
        let ours = lacking.iter().position(is_it).map(|place| lacking.remove(place));
        let theirs = members.as_deref().map_or(code_points.clone(), shown);
        match ours {
            None => {
                found.differs(Some(*line), format!("The copy has the row {theirs}, and our table has no such row."));
            }
            Some(ours) if members.is_none() => {
                let ours = shown(&ours.members);
                found
                    .unreadable(Some(*line), format!("The copy has {theirs}, which is damaged. We have {ours} there."));
            }
            Some(ours) if ours.is_met_by_nfc => met_by_nfc.push((*line, shown(&ours.members[1..]))),
            Some(_) => {}
        }
    }
    if let Some(&(line, _)) = met_by_nfc.first() {
        let letters = prose::all(met_by_nfc.iter().map(|(_, letter)| letter));
        let reason = "We need no such row, because NFC already makes its two spellings one label.";
        found.explained(line, format!("The copy pairs {letters} with a consonant and a nukta. {reason}"));
    }
    for ours in lacking {
        found.differs(None, format!("We read the row {} in this table, and the copy lacks it.", shown(&ours.members)));
    }
}

/// For a copy in which each cell has a line of its own.
fn compare_spellings(rows: &[Row], cells: &[WrittenRow], found: &mut Findings) {
    found.compared.push("the code points of each spelling, but not its row");
    let message = "The tables of the copy have lost their rows, so we cannot tell which spellings belong together. \
                   Make the copy again with `pdftotext -layout`.";
    found.unreadable(Some(cells[0].line), message.into());
    let mut lacking = Vec::from_iter(rows.iter().flat_map(|row| row.members.clone()));
    for cell in cells {
        match lacking.iter().position(|ours| could_be(&cell.code_points, ours)) {
            Some(place) => {
                lacking.remove(place);
            }
            None => found.differs(Some(cell.line), format!("The copy has {}, and our rows lack it.", cell.code_points)),
        }
    }
    for ours in lacking {
        found.differs(None, format!("We read {} in this table, and the copy lacks it.", shown(&[ours])));
    }
}

/// A line without its letters, from the first code point on, and with no space beside a plus.
fn code_points_of(line: &str) -> String {
    let words =
        line.split_whitespace().filter(|word| word.chars().all(|c| c.is_ascii_alphanumeric() || "+-".contains(c)));
    let from_the_first = words.skip_while(|word| Written::all_in(word).next().is_none());
    prose::joined(from_the_first, " ").replace("U+", "").replace(" +", "+").replace("+ ", "+")
}

/// The spellings of a row that is not damaged.
fn members(row: &str) -> Option<Vec<String>> {
    row.split(' ').map(|member| member.split('+').map(|word| Written(word).read()).collect()).collect()
}

/// Whether a damaged row can be these characters. OCR may have lost a plus, or put a space inside a code point.
fn could_be(row: &str, characters: &str) -> bool {
    let mut words = Vec::<String>::new();
    for word in row.split([' ', '+', '-']).filter(|word| !word.is_empty()) {
        match (words.last_mut(), word.len()) {
            (Some(last), length) if last.len() + length <= 4 => last.push_str(word),
            (_, 8) => words.extend([word[..4].into(), word[4..].into()]),
            _ => words.push(word.into()),
        }
    }
    words.len() == characters.chars().count()
        && words.iter().zip(characters.chars()).all(|(word, c)| Written(word).could_be(c))
}

fn shown(members: &[String]) -> String {
    prose::joined(members.iter().map(|member| prose::joined(member.chars().map(CodePoint), " ")), " / ")
}
