//! Times the full policy against the `idna` crate on a word list, in one process.
//!
//! ```sh
//! cargo run --release --example benchmark -- hi words.txt
//! ```

use std::error::Error;
use std::hint::black_box;
use std::time::Instant;
use std::{env, fs};

use bharat_idn::Language;
use unicode_segmentation::UnicodeSegmentation;

const ROUNDS: usize = 15;

/// A short list is repeated within a round, so that the clock's own cost does not show.
const WORDS_A_ROUND: usize = 50_000;

struct Contender<'a> {
    name: &'static str,
    /// Gives a number that depends on the work, so that the compiler cannot drop the work.
    run: &'a dyn Fn(&str) -> usize,
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let [language, path] = &arguments[..] else {
        return Err("usage: benchmark LANGUAGE WORD-LIST".into());
    };
    let policy = language.parse::<Language>()?.policy();
    let list = fs::read_to_string(path).map_err(|error| format!("{path}: {error}"))?;
    let words: Vec<&str> = list.lines().filter(|line| !line.is_empty()).collect();
    if words.is_empty() {
        return Err(format!("{path} has no words").into());
    }

    let contenders = [
        Contender {
            name: "idna::domain_to_ascii",
            run: &|word| idna::domain_to_ascii(word).map_or(0, |ascii| black_box(ascii).len()),
        },
        Contender { name: "Policy::is_valid", run: &|word| policy.is_valid(word).into() },
        Contender { name: "Policy::parse", run: &|word| black_box(policy.parse(word)).is_ok().into() },
        Contender { name: "grapheme split", run: &|word| word.graphemes(true).count() },
        Contender { name: "UTF-8 decoding", run: &|word| word.chars().map(|c| c as usize).sum() },
    ];
    // Contenders take turns, so that a busy moment on the machine falls on all of them.
    let mut best = contenders.each_ref().map(|_| f64::INFINITY);
    for _ in 0..ROUNDS {
        for (contender, best) in contenders.iter().zip(&mut best) {
            *best = best.min(nanoseconds_a_word(contender, &words));
        }
    }

    let valid = words.iter().filter(|word| policy.is_valid(word)).count();
    println!("{}: {} words, {valid} valid as they stand, best of {ROUNDS} rounds", policy.name(), words.len());
    for (contender, time) in contenders.iter().zip(best) {
        println!("{:<22} {time:>7.1} ns a word {:>6.1} x idna", contender.name, best[0] / time);
    }
    Ok(())
}

fn nanoseconds_a_word(contender: &Contender<'_>, words: &[&str]) -> f64 {
    let passes = WORDS_A_ROUND.div_ceil(words.len());
    let start = Instant::now();
    for _ in 0..passes {
        for word in words {
            black_box((contender.run)(black_box(word)));
        }
    }
    start.elapsed().as_secs_f64() * 1e9 / (passes * words.len()) as f64
}
