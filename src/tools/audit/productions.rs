//! The productions. OCR confuses bars and brackets, so those are compared only where they are legible.

use super::finding::{FindingKind, Findings};
use super::line::Line;
use super::rules;
use crate::policy::Policy;
use crate::table::nonterminal::Nonterminal;
use crate::text::prose;
use crate::text::unicode::Visible;
use crate::tools::explain::productions::{self, Production};

const COMPARED: &str = "each production, with its bars, brackets and stars where they are legible";
const WORDS: [&str; 5] = ["consonant", "vowel", "sequence", "digit", "dash"];
/// OCR has these for a bar or a bracket. No class has one as its letter.
const STRAYS: [char; 3] = ['I', 'J', 'l'];
/// In our own copies these two have lost a bar and still look whole. They are known by their section.
const LOST_BARS: [(&str, &str); 2] = [("1.3", "V[DB|X]"), ("1.5", "*4(CH)C[H|D|B|XM[D|B|X]]")];
/// What §1.4 prints besides its production: the shapes of items 2 and 2.a, and Hindi's remark on Sanskrit.
const SHAPES: [(&str, &[&str]); 5] = [
    ("hi", &["C[M|D|B|X|H]", "(CM)[D|B|X]", "*4(CH)C[H|D|B|X|M[D|B|X]]"]),
    ("sa", &["C[M|D|B|X|H]", "(CM)[D|B|X]"]),
    ("mai", &["C[M|D|B|X|S]", "(CM)[D|B|X|S]"]),
    ("gu", &["C[M|D|B|X|H]", "(CM)[D|B|X]"]),
    ("pa", &["C[M|D|X]", "(CM)[D|X]"]),
];

/// §1.5 or §1.6 has all four, each after its name.
pub(super) fn final_ones(policy: &Policy, lines: &[Line<'_>], found: &mut Findings) {
    found.compared.push(COMPARED);
    let ours = productions::of(policy);
    let starts = |line: &Line<'_>| ours.iter().any(|it| after_the_name(it.nonterminal, line).is_some());
    for production in &ours {
        let mut named =
            lines.iter().enumerate().filter_map(|(at, line)| Some((at, after_the_name(production.nonterminal, line)?)));
        let Some((at, first)) = named.next_back() else {
            found.add(
                FindingKind::NotFound,
                None,
                format!("We have {production}, and the copy has no such production."),
            );
            continue;
        };
        let more = lines[at + 1..].iter().take_while(|line| !starts(line)).filter(|line| is_a_formula(line.text));
        let text = prose::joined([first].into_iter().chain(more.map(|line| line.text)), " ");
        compare(production, &policy.table.grammar_section, Some(Line { text: &text, ..lines[at] }), found);
    }
}

pub(super) fn vowel_sequence(policy: &Policy, lines: &[Line<'_>], found: &mut Findings) {
    concluding(policy, Nonterminal::VowelSequence, "therefore", lines, found);
}

pub(super) fn consonant_sequence(policy: &Policy, lines: &[Line<'_>], found: &mut Findings) {
    rules::limit(policy.cluster_limit(), lines, found);
    concluding(policy, Nonterminal::ConsonantSequence, "canonical", lines, found);
    let Some((_, shapes)) = SHAPES.iter().find(|(tag, _)| policy.is_draft() && *tag == policy.tag()) else { return };
    let concluding = formula_after("canonical", lines);
    for line in lines.iter().filter(|line| concluding.iter().all(|it| it.number != line.number)) {
        // A line that starts with a bracket or a bar is the end of a sentence.
        let is_a_shape = line.text.trim_start().starts_with(['C', '(', '*']) && line.text.contains('|');
        if is_a_shape && is_a_formula(line.text) && is_legible(line.text) && !shapes.contains(&&*compact(line.text)) {
            let (theirs, ours) = (Visible(line.text.trim()), prose::all(*shapes));
            found.differs(Some(line.number), format!("The copy has the shape {theirs}, and our copy has {ours}."));
        }
    }
}

/// The production with which a section concludes: the first formula after a word.
fn concluding(policy: &Policy, nonterminal: Nonterminal, word: &str, lines: &[Line<'_>], found: &mut Findings) {
    found.compared.push(COMPARED);
    let formula = formula_after(word, lines);
    let text = prose::joined(formula.iter().map(|line| line.text), " ");
    for production in productions::of(policy).iter().filter(|it| it.nonterminal == nonterminal) {
        let theirs = formula.first().map(|&first| Line { text: &text, ..first });
        compare(production, production.clause.section(), theirs, found);
    }
}

/// The lines of the first formula after a word. It may start on the line of that word, and break anywhere.
fn formula_after<'c>(word: &str, lines: &[Line<'c>]) -> Vec<Line<'c>> {
    let from_the_word = lines.iter().skip_while(|line| !line.text.contains(word));
    let ends = from_the_word.map(|line| Line { text: line.text.rsplit(word).next().unwrap_or_default(), ..*line });
    let ends = Vec::from_iter(ends);
    let Some(first) = ends.iter().position(|line| is_a_formula(line.text)) else { return Vec::new() };
    let starts_earlier =
        first > 0 && ends[first].text.trim_start().starts_with('[') && !runs(ends[first - 1].text).any(is_prose);
    let start = if starts_earlier { first - 1 } else { first };
    let mut formula = ends[start..=first].to_vec();
    // It goes on while a bracket is open.
    for &line in &ends[first + 1..] {
        let count = |sign| formula.iter().map(|line| line.text.matches(sign).count()).sum::<usize>();
        if count('[') <= count(']') || runs(line.text).any(is_prose) || !line.text.contains([']', '|']) {
            break;
        }
        formula.push(line);
    }
    formula
}

fn after_the_name<'c>(nonterminal: Nonterminal, line: &Line<'c>) -> Option<&'c str> {
    let (name, rest) = line.text.trim_start().split_at_checked(nonterminal.name().len())?;
    (name.eq_ignore_ascii_case(nonterminal.name()) && !runs(rest).any(is_prose)).then_some(rest)
}

/// Runs of letters and digits, without typesetting commands such as `\rightarrow`.
fn runs(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_ascii_alphanumeric() && c != '\\')
        .filter(|run| !run.is_empty() && !run.starts_with('\\'))
}

fn is_a_word(run: &str) -> bool {
    WORDS.iter().any(|word| word.eq_ignore_ascii_case(run))
}

fn is_prose(run: &str) -> bool {
    !is_a_word(run) && run.contains(|c: char| c.is_ascii_lowercase() && !STRAYS.contains(&c))
}

fn is_a_formula(text: &str) -> bool {
    text.contains(['[', ']', '(', ')', '|']) && runs(text).next().is_some() && !runs(text).any(is_prose)
}

/// The words, class letters, numbers and signs of a formula, with nothing between them. A slash is a bar.
fn compact(formula: &str) -> String {
    let mut compact = formula.replace("\\rightarrow", "").replace('/', "|");
    for word in WORDS {
        compact = compact.replace(&(word[..1].to_uppercase() + &word[1..]), word);
    }
    compact.chars().filter(|&c| c.is_ascii_alphanumeric() || "|[]()*{}".contains(c)).collect()
}

/// Its words, class letters and numbers alone.
fn letters(formula: &str) -> String {
    let mut letters = String::new();
    for run in runs(formula) {
        if is_a_word(run) {
            letters += &run.to_ascii_lowercase();
        } else {
            letters.extend(run.chars().filter(|c| !STRAYS.contains(c)));
        }
    }
    letters
}

fn has_a_stray(formula: &str) -> bool {
    runs(formula).any(|run| !is_a_word(run) && run.contains(STRAYS))
}

/// Each bracket is closed by one of its kind, and no I or l stands for a sign. A J can only be a closing bracket.
fn is_legible(formula: &str) -> bool {
    let formula = formula.replace('J', "]");
    let mut awaited = Vec::new();
    for character in formula.chars() {
        match character {
            '(' => awaited.push(')'),
            '[' => awaited.push(']'),
            ')' | ']' if awaited.pop() != Some(character) => return false,
            _ => {}
        }
    }
    awaited.is_empty() && !has_a_stray(&formula)
}

fn compare(production: &Production<'_>, section: &str, theirs: Option<Line<'_>>, found: &mut Findings) {
    let (name, read) = (production.nonterminal, production.expression.to_string());
    let ours = production.printed.unwrap_or(&read);
    let Some(Line { number, text, .. }) = theirs else {
        found.unreadable(None, format!("The {name} cannot be made out in the copy. We have {ours}."));
        return;
    };
    let formula = text.split_whitespace().skip_while(|word| runs(word).next().is_none() && !word.contains(['(', '*']));
    let formula = prose::joined(formula, " ");
    let both = format!("The copy has {} for the {name}, and we have {}", Visible(&formula), ours.replace('/', "|"));
    let has_our_signs = compact(&formula).replace('J', "]") == compact(ours);
    let is_damaged = !is_legible(&formula) || LOST_BARS.contains(&(section, &compact(&formula)));
    if letters(&formula) != letters(ours) || (!has_our_signs && !is_damaged) {
        found.differs(Some(number), both + ".");
        return;
    }
    if is_damaged || has_a_stray(&formula) {
        found.unreadable(Some(number), both + ". The letters are the same, but OCR has damaged a bar or a bracket.");
    }
    for reason in &production.departures {
        let theirs = Visible(&formula);
        found.explained(number, format!("The copy has {theirs}, and we read the {name} as {read}. {reason}"));
    }
}
