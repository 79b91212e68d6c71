//! `bharat-idn collisions`: a file of taken names, and questions about it.

use std::ffi::OsString;
use std::io;

use bharat_idn::list::{Answer, Grounds, Register, Taken, Vetting};
use bharat_idn::report::{CollisionReport, Format};
use bharat_idn::{Checker, CollisionIndex, Verdict};

use crate::advice::Advice;
use crate::source::Source;
use crate::status::{Failure, Status};
use crate::terminal::{say, stdout};

const POINTER: &str = "To vet new names, use `bharat-idn check --taken FILE`.";

/// `checker` judges the names that are asked about, and `of_taken` those of the file.
pub(crate) fn in_a_file(
    checker: &Checker<'_>,
    of_taken: &Checker<'_>,
    mut source: Source,
    names: &[OsString],
    format: Format,
    status: &mut Status,
) -> Result<(), Failure> {
    let taken = source.read_taken(of_taken);
    say_what_was_read(&source, &taken, checker);

    let verdicts: Vec<_> = names.iter().map(|name| checker.check_bytes(name.as_encoded_bytes())).collect();
    // A rejected name has no answer.
    let answers: Vec<_> = verdicts.iter().map(|verdict| taken.ask(verdict.unicode()?).ok()).collect();
    let groups = if names.is_empty() { taken.index().groups() } else { Vec::new() };
    let all_are_free = answers.iter().all(|answer| answer.as_ref().is_some_and(|it| it.is_free()));
    status.note(groups.is_empty() && all_are_free);

    // Why the file may have more names than were found.
    let flaw = taken.flaw_of_the_doubt();
    // The flaw that keeps us from saying "no collision", where we would otherwise say it.
    let unanswered = if names.is_empty() && groups.is_empty() {
        flaw.clone()
    } else {
        answers.iter().flatten().find_map(|answer| answer.flaw.clone())
    };

    let written = write(&taken, &verdicts, answers, &groups, format);
    // This comes before any error of writing. A closed pipe must not give status 0 where there is a doubt.
    if let Some(flaw) = unanswered {
        return Err(Failure::NoGrounds { name: source.name().into(), flaw });
    }
    if let Some(flaw) = flaw {
        let reason = Advice::FOR_NAMES.after(&flaw, flaw.setting());
        source.say(&format_args!("warning: more names may be taken: {reason}"));
    }
    written?;
    if names.is_empty() {
        say(format_args!("different valid names: {}, groups that collide: {}", taken.survey().names, groups.len()));
        say(format_args!("No names were given, so the file was compared with itself. {POINTER}"));
        if taken.grounds() == Grounds::Search {
            source.say(&"it is no register, so the search may have missed names");
        }
    } else if collide(of_taken, &verdicts) {
        say(format_args!("warning: some of the names that you gave are variants of each other. {POINTER}"));
    }
    Ok(())
}

fn say_what_was_read(source: &Source, taken: &Taken<'_>, checker: &Checker<'_>) {
    let (survey, doubt) = (taken.survey(), taken.doubt());
    if doubt.as_ref().is_none_or(|doubt| doubt.is_of_a_part()) {
        for remark in &survey.skipped {
            source.say(remark);
        }
    }
    source.say(&survey);
    for reading in checker.other_readings() {
        say(format_args!("judged with the other reading of {reading}"));
    }
    if survey.names == 0 && doubt.is_none() {
        source.say(&"warning: it has no valid name, so nothing was compared");
    }
}

fn write(
    taken: &Taken<'_>,
    verdicts: &[Verdict<'_>],
    answers: Vec<Option<Answer<'_>>>,
    groups: &[Vec<&str>],
    format: Format,
) -> io::Result<()> {
    let mut report = CollisionReport::new(stdout(), format)?.on_grounds(taken.grounds());
    for (verdict, answer) in verdicts.iter().zip(answers) {
        report.answer(verdict, &answer.unwrap_or_default())?;
    }
    for group in groups {
        report.group(group)?;
    }
    report.flush()
}

/// The same for the registers of a registry file.
pub(crate) fn in_registers<'p>(
    checker: &Checker<'p>,
    registers: Vec<Register<'p>>,
    names: &[OsString],
    format: Format,
    status: &mut Status,
) -> Result<(), Failure> {
    let vetting = Vetting::new("the arguments", registers, checker.clone());
    let mut report = CollisionReport::new(stdout(), format)?.on_grounds(Grounds::Register);
    if names.is_empty() {
        let taken = vetting.taken_names();
        let groups = taken.groups();
        status.note(groups.is_empty());
        for group in &groups {
            report.group(group)?;
        }
        report.flush()?;
        say(format_args!("different valid names: {}, groups that collide: {}", taken.len(), groups.len()));
        return Ok(());
    }

    let verdicts = Vec::from_iter(names.iter().map(|name| checker.check_bytes(name.as_encoded_bytes())));
    let standings = Vec::from_iter(verdicts.iter().map(|verdict| vetting.ask(verdict)));
    status.note(standings.iter().all(|standing| standing.is_free()));
    for (verdict, standing) in verdicts.iter().zip(&standings) {
        report.standing(verdict, standing)?;
    }
    report.flush()?;
    match standings.into_iter().find_map(|standing| standing.doubt) {
        Some(doubt) => Err(Failure::Unknown(doubt)),
        None => Ok(()),
    }
}

/// Whether any two of the names that were asked about are variants of each other.
fn collide(checker: &Checker<'_>, verdicts: &[Verdict<'_>]) -> bool {
    let mut asked = CollisionIndex::new(checker.clone());
    for name in verdicts.iter().filter_map(Verdict::unicode) {
        // A name that the index refuses collides with nothing.
        let _ = asked.insert(name);
    }
    !asked.groups().is_empty()
}
