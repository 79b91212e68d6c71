//! All that the page shows of one name.

use bharat_idn::report::View;
use bharat_idn::{Basis, Checker, Class, Language, Prefix, Verdict};
use serde::Serialize;
use serde_json::Value;

use super::catalogue::Letter;
use super::{object, rulesets};
use crate::Failure;
use crate::judge::Settings;

/// More cannot be compared by eye.
const MOST_VARIANTS: usize = 23;
/// A name has at most 253 code points.
const MOST_CHARACTERS: usize = 256;

#[derive(Serialize)]
pub(super) struct Study {
    check: Value,
    parse: Value,
    variants: Value,
    /// The name, and then each of its variants.
    spellings: Vec<Vec<Cell>>,
    characters: Vec<Character>,
    is_unfinished: bool,
    outcomes: Vec<Outcome>,
}

/// An akshara, with any stray mark on it.
#[derive(Serialize)]
struct Cell {
    start: usize,
    end: usize,
    text: String,
    fault: bool,
}

#[derive(Serialize)]
struct Character {
    #[serde(flatten)]
    letter: Letter,
    /// None if it is outside the repertoire.
    role: Option<Role>,
}

#[derive(Serialize)]
struct Role {
    class: Class,
    symbol: &'static str,
    term: String,
}

/// The verdict if `lang` were chosen.
#[derive(Serialize)]
struct Outcome {
    lang: Option<&'static str>,
    /// The first clause that it breaks, or the ruleset's own name for the rule. None if it is valid.
    clause: Option<String>,
    is_unfinished: bool,
}

pub(super) fn study(judge: &Settings, name: &[u8]) -> Result<Study, Failure> {
    let checker = judge.checker()?;
    let verdict = checker.check_bytes(name);
    let variants = verdict.variants(MOST_VARIANTS).variants;
    let of_variants = variants.iter().map(|variant| cells(&checker.check(&variant.unicode)));
    let ruleset = rulesets::named(rulesets::LANG).map(|_| rulesets::LANG);
    let langs = Language::ALL.iter().map(|language| language.tag()).chain(ruleset);
    let outcome = |lang| {
        let checker = judge.checker_for(lang)?;
        Ok(Outcome { lang, clause: first_clause(&checker, name), is_unfinished: is_unfinished(&checker, name) })
    };
    Ok(Study {
        check: object(&verdict, View::Check)?,
        parse: object(&verdict, View::Parse)?,
        variants: object(&verdict, View::Variants { limit: MOST_VARIANTS })?,
        spellings: [cells(&verdict)].into_iter().chain(of_variants).collect(),
        characters: characters(&verdict),
        is_unfinished: is_unfinished(&checker, name),
        outcomes: [None].into_iter().chain(langs.map(Some)).map(outcome).collect::<Result<_, Failure>>()?,
    })
}

/// More labels could follow a ccTLD too. But a person who has typed one has finished, and wants the verdict.
fn is_unfinished(checker: &Checker<'_>, name: &[u8]) -> bool {
    let verdict = checker.check_bytes(name);
    let top_level = verdict.text().rsplit_once('.').map(|(_, last)| last);
    let ends_in_a_cctld = top_level.is_some() && Language::ALL.iter().any(|it| it.policy().cctld() == top_level);
    // Under a ruleset, the library cannot tell an unfinished name from a dead one.
    let can_be_told = !checker.policies().is_empty();
    can_be_told && !verdict.is_valid() && !ends_in_a_cctld && checker.prefix(verdict.input()) == Prefix::Unfinished
}

fn first_clause(checker: &Checker<'_>, name: &[u8]) -> Option<String> {
    checker.check_bytes(name).violations().first().map(|violation| match violation.basis() {
        Basis::Ruleset => violation.rule_name().into(),
        _ => violation.clause().to_string(),
    })
}

fn cells(verdict: &Verdict<'_>) -> Vec<Cell> {
    let text = verdict.text();
    let cells = verdict.shaped_pieces().into_iter().take(MOST_CHARACTERS).map(|piece| {
        let (places, fault) = (piece.code_points(text), verdict.is_at_fault(piece));
        Cell { start: places.start, end: places.end, text: text[piece.range()].into(), fault }
    });
    cells.collect()
}

fn characters(verdict: &Verdict<'_>) -> Vec<Character> {
    let role = |character| {
        let policy = verdict.language()?;
        let class = policy.class_of(character)?;
        Some(Role { class, symbol: class.symbol(), term: policy.term(class).into() })
    };
    let characters = verdict.text().chars().take(MOST_CHARACTERS);
    characters.map(|character| Character { letter: Letter::new(character), role: role(character) }).collect()
}
