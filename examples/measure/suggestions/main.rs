//! Damages real words by each kind of slip, and counts how often the word is suggested again.
//!
//! ```sh
//! cargo run --release --example suggestions -- hi=hindi.txt gu=gujarati.txt
//! ```
//!
//! It then does the same for the words that the lists have misspelt.
//! It prints the tables of `grammar-notes/findings.md`, and exits 1 if a share is below 95%.
//! With `MISSES=1` it also lists each miss on standard error.

mod misspelt;
mod pasting;
mod typing;

use std::error::Error;
use std::process::ExitCode;
use std::{env, fs};

use bharat_idn::{Checker, Language, Policy};

/// The most damaged words of one list for one kind.
const SAMPLE: usize = 2000;

/// The most words of one list that are looked at.
const MOST_WORDS: usize = 50_000;

/// A share of fewer cases than this is not given.
const FEWEST: usize = 20;

const TARGET_PERCENT: usize = 95;

/// Where the word must come back.
#[derive(Clone, Copy, PartialEq)]
enum Place {
    First,
    /// The same keys have two readings.
    AmongThree,
}

/// One way to damage a word.
struct Kind {
    name: &'static str,
    place: Place,
    /// Each way in which the slip can befall the text.
    damage: fn(&Policy, &str) -> Vec<String>,
}

/// What is added to a word before it is damaged.
type Ending = fn(&Policy, &str) -> String;

struct List {
    policy: &'static Policy,
    words: Vec<String>,
    /// The whole file.
    text: String,
}

#[derive(Default)]
struct Count {
    cases: usize,
    first: usize,
    among_three: usize,
}

impl List {
    /// The valid words of `LANGUAGE=PATH`, in an order that is fixed and has nothing to do with their spelling.
    fn read(argument: &str) -> Result<Self, Box<dyn Error>> {
        let (language, path) = argument.split_once('=').ok_or("each argument is LANGUAGE=PATH")?;
        let policy = language.parse::<Language>()?.policy();
        let text = fs::read_to_string(path).map_err(|error| format!("{path}: {error}"))?;
        let checker = Checker::only(policy);
        let valid = text.lines().filter_map(|line| checker.check(line).unicode().map(String::from));
        let mut words: Vec<String> = valid.filter(|word| !word.is_ascii() && !word.contains('.')).collect();
        words.sort_by_cached_key(|word| (hash(word), word.clone()));
        words.dedup();
        words.truncate(MOST_WORDS);
        Ok(List { policy, words, text })
    }

    /// Damage that leaves a valid name is not counted, since nothing shows it.
    fn count(&self, kind: &Kind, ending: Ending) -> Count {
        let checker = Checker::only(self.policy);
        let cases = self.words.iter().filter_map(|word| {
            let meant = word.clone() + &ending(self.policy, word);
            let mut damaged = (kind.damage)(self.policy, &meant);
            damaged.retain(|text| !checker.check(text).is_valid());
            let typed = damaged.get(hash(kind.name.to_string() + word).checked_rem(damaged.len())?)?;
            checker.check(&meant).is_valid().then(|| (typed.clone(), meant))
        });
        let mut count = Count::default();
        for (typed, meant) in cases.take(SAMPLE) {
            let suggestions = checker.check(&typed).suggestions();
            let place = suggestions.iter().position(|suggestion| *suggestion == meant);
            count.cases += 1;
            count.first += usize::from(place == Some(0));
            count.among_three += usize::from(place.is_some());
            if place.is_none_or(|place| place > 0 && kind.place == Place::First) && env::var_os("MISSES").is_some() {
                eprintln!("{}\t{}\t{typed}\t{meant}\t{}", self.policy.tag(), kind.name, suggestions.join(" "));
            }
        }
        count
    }
}

/// FNV-1a, since the standard hasher may change between releases.
fn hash(text: impl AsRef<str>) -> usize {
    let mixed =
        text.as_ref().bytes().fold(0x811C_9DC5_u32, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193));
    (mixed >> 8) as usize
}

/// Rounded down, so that 100% is every case.
fn percent(part: usize, whole: usize) -> String {
    let tenths = 1000 * part / whole;
    if part == whole { "100".into() } else { format!("{}.{}", tenths / 10, tenths % 10) }
}

/// Prints one kind's row, and says whether it meets the target in every list.
fn row(kind: &Kind, lists: &[List], ending: Ending) -> bool {
    print!("| {} |", kind.name);
    let mut is_met = true;
    for list in lists {
        let Count { cases, first, among_three } = list.count(kind, ending);
        let found = if kind.place == Place::First { first } else { among_three };
        match kind.place {
            _ if cases < FEWEST => print!(" |"),
            Place::First => print!(" {} |", percent(found, cases)),
            Place::AmongThree => print!(" {} ({}) |", percent(found, cases), percent(first, cases)),
        }
        is_met &= cases < FEWEST || 100 * found >= TARGET_PERCENT * cases;
    }
    println!();
    is_met
}

fn main() -> ExitCode {
    let lists = match env::args().skip(1).map(|argument| List::read(&argument)).collect::<Result<Vec<_>, _>>() {
        Ok(lists) if !lists.is_empty() => lists,
        other => {
            eprintln!("error: {}", other.err().unwrap_or("give word lists, as in hi=words.txt".into()));
            return ExitCode::from(2);
        }
    };
    let names: String = lists.iter().map(|list| format!(" {} |", list.policy.name())).collect();
    println!("| Slip |{names}\n|---|{}", "--:|".repeat(lists.len()));
    let words = typing::KINDS.iter().map(|kind| row(kind, &lists, |_, _| String::new()));
    let added = typing::ADDED.iter().map(|added| row(&added.kind, &lists, added.ending));
    let names = pasting::KINDS.iter().map(|kind| row(kind, &lists, |it, _| format!(".{}", it.cctld().unwrap_or("in"))));
    let missed = words.chain(added).chain(names).filter(|is_met| !is_met).count();
    misspelt::print(&lists);
    ExitCode::from(u8::from(missed > 0))
}
