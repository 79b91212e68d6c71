//! `bharat-idn collisions`: a file of taken names, and questions about it.

use std::ffi::OsString;

use bharat_idn::list::{Grounds, Register, Vetting};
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
    let (survey, doubt) = (taken.survey(), taken.doubt());
    if doubt.as_ref().is_none_or(|doubt| doubt.is_of_a_part()) {
        survey.skipped.iter().for_each(|remark| source.say(remark));
    }
    source.say(&survey);
    checker.other_readings().iter().for_each(|reading| say(format_args!("judged with the other reading of {reading}")));
    if survey.names == 0 && doubt.is_none() {
        source.say(&"warning: it has no valid name, so nothing was compared");
    }

    let verdicts: Vec<_> = names.iter().map(|name| checker.check_bytes(name.as_encoded_bytes())).collect();
    let answers: Vec<_> = verdicts.iter().map(|verdict| taken.ask(verdict.unicode()?).ok()).collect();
    let groups = if names.is_empty() { taken.index().groups() } else { Vec::new() };
    status.note(groups.is_empty() && answers.iter().all(|answer| answer.as_ref().is_some_and(|it| it.is_free())));
    let flaw = taken.flaw_of_the_doubt();
    let mut unanswered = answers.iter().flatten().find_map(|answer| answer.flaw.clone());
    if names.is_empty() && groups.is_empty() {
        unanswered = flaw.clone();
    }

    let written = CollisionReport::new(stdout(), format).and_then(|report| {
        let mut report = report.on_grounds(taken.grounds());
        for (verdict, answer) in verdicts.iter().zip(answers) {
            report.answer(verdict, &answer.unwrap_or_default())?;
        }
        groups.iter().try_for_each(|group| report.group(group))?;
        report.flush()
    });
    // A closed pipe must not turn a doubt into an all-clear.
    if let Some(flaw) = unanswered {
        return Err(Failure::NoGrounds { name: source.name().into(), flaw });
    }
    if let Some(flaw) = flaw {
        let reason = Advice::FOR_NAMES.after(&flaw, flaw.setting());
        source.say(&format_args!("warning: more names may be taken: {reason}"));
    }
    written?;
    if names.is_empty() {
        say(format_args!("different valid names: {}, groups that collide: {}", survey.names, groups.len()));
        say(format_args!("No names were given, so the file was compared with itself. {POINTER}"));
        if taken.grounds() == Grounds::Search {
            source.say(&"it is no register, so the search may have missed names");
        }
    } else if collide(of_taken, &verdicts) {
        say(format_args!("warning: some of the names that you gave are variants of each other. {POINTER}"));
    }
    Ok(())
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

fn collide(checker: &Checker<'_>, verdicts: &[Verdict<'_>]) -> bool {
    let mut asked = CollisionIndex::new(checker.clone());
    verdicts.iter().filter_map(Verdict::unicode).for_each(|name| _ = asked.insert(name));
    !asked.groups().is_empty()
}
