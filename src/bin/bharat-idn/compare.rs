//! `bharat-idn compare`.

use std::path::Path;

use bharat_idn::list::{Affected, Options};
use bharat_idn::report::{self, Format};
use bharat_idn::{Judge, ruleset};

use crate::advice::Advice;
use crate::arguments::Compare;
use crate::judges;
use crate::source::Source;
use crate::status::{Failure, Status};
use crate::terminal::{say, stdout};

pub(crate) fn run(arguments: &Compare, status: &mut Status) -> Result<(), Failure> {
    let readings = &arguments.readings.other_reading;
    let a = judges::named(&arguments.a)?.with_other_readings(readings);
    let b = judges::named(&arguments.b)?.with_other_readings(readings);
    let options = arguments.layout.options();
    let format = Format::from(arguments.format);
    let words = match &arguments.file {
        Some(path) if arguments.names || format == Format::Csv => return names([a, b], path, &options, format, status),
        Some(path) => Some(words(path, &options)?),
        None => None,
    };
    let mut comparison = ruleset::compare(a, b)?;
    if let Some(Words { words, file }) = words {
        comparison.count_words(words);
        comparison.set_word_file(&file);
    }
    status.note(comparison.differences().is_empty());
    let written = report::comparison(stdout(), &comparison, format);
    if format == Format::Json {
        say(format_args!("{comparison}\n{}", [comparison.claims(), comparison.provenance()].concat().join("\n")));
    }
    // This comes before any error of writing. A closed pipe must not give status 0 to a search that was cut short.
    if comparison.differences().is_empty() && !comparison.is_complete() {
        return Err(Failure::CutShort);
    }
    Ok(written?)
}

/// `compare --names`: the names of a file that the two sides treat differently.
fn names(
    [a, b]: [Judge<'_>; 2],
    path: &Path,
    options: &Options,
    format: Format,
    status: &mut Status,
) -> Result<(), Failure> {
    let mut source = Source::open(Some(path), options, true)?;
    let mut affected = Affected::new(a, b);
    let read = source.read_affected(&mut affected);
    let changes = affected.changes();
    status.note(changes.is_empty());
    let written = report::changes(stdout(), &changes, format);
    say(format_args!(
        "A: {}, B: {}. Affected names and groups: {}. Entries that both accept: {}, that both reject: {}",
        a.name(),
        b.name(),
        changes.len(),
        affected.accepted_by_both(),
        affected.rejected_by_both()
    ));
    // Only a register shows that no further name is affected.
    if let Err(error) = read {
        let advice = Advice::FOR_NAMES;
        if changes.is_empty() {
            return Err(Failure::NoRegister {
                name: source.name().into(),
                claim: "no name is affected",
                error,
                advice,
            });
        }
        let reason = advice.after(&error, error.setting);
        source.say(&format_args!("warning: it is no register, so more names may be affected: {reason}"));
    }
    Ok(written?)
}

struct Words {
    words: Vec<String>,
    /// The bytes of the file, whose digest the report gives.
    file: Vec<u8>,
}

fn words(path: &Path, options: &Options) -> Result<Words, Failure> {
    let (mut source, file) = Source::in_memory(path, options)?;
    let (mut words, mut unread) = (Vec::new(), Vec::new());
    while let Some(entry) = source.next_entry()? {
        match entry.name() {
            Some(name) => words.push(name.into()),
            None => unread.push(entry.line()),
        }
    }
    source.say_notices();
    if let [first, ..] = unread[..] {
        source.say(&format_args!(
            "lines that could not be read, and are not counted: {}, from line {first}",
            unread.len()
        ));
    }
    Ok(Words { words, file })
}
