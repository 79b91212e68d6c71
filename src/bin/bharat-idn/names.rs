//! `check`, `parse` and `variants`: names in, and an answer for each out.

use std::io::{self, IsTerminal};
use std::path::Path;

use bharat_idn::list::{Column, Options, Register, Vetting};
use bharat_idn::report::{Columns, Format, Report, View};
use bharat_idn::{Checker, Verdict};

use crate::advice::Advice;
use crate::arguments::{Input, Registers};
use crate::source::Source;
use crate::status::{Failure, Status};
use crate::terminal::{say, stdout};

pub(crate) struct Job<'a> {
    pub(crate) input: &'a Input,
    pub(crate) view: View,
    pub(crate) format: Format,
    pub(crate) registers: Option<&'a Registers>,
    pub(crate) keep: Vec<Column>,
    pub(crate) has_keys: bool,
}

impl<'a> Job<'a> {
    pub(crate) fn new(input: &'a Input, view: View, format: Format) -> Self {
        Job { input, view, format, registers: None, keep: Vec::new(), has_keys: false }
    }

    pub(crate) fn run(&self, checker: &Checker<'_>, status: &mut Status) -> Result<(), Failure> {
        self.answer(checker, status).map_err(|failure| match failure {
            Failure::Output(error) if error.kind() == io::ErrorKind::BrokenPipe => Failure::Closed,
            failure => failure,
        })
    }

    fn answer(&self, checker: &Checker<'_>, status: &mut Status) -> Result<(), Failure> {
        let Job { input, view, format, .. } = *self;
        let registers = self.registers(checker)?;
        let mut options = input.layout.options();
        options.keep.clone_from(&self.keep);
        let open =
            || Source::open(input.file.as_deref(), &options, view == View::Summary || !io::stdout().is_terminal());
        let source = input.names.is_empty().then(open).transpose()?;
        let file = source.as_ref().map_or("the arguments", Source::name);
        let mut vetting = (!registers.is_empty()).then(|| Vetting::new(file, registers, checker.clone()));

        let mut columns = Columns::default();
        (columns.has_standing, columns.kept) = (vetting.is_some(), self.keep.iter().map(Column::to_string).collect());
        columns.has_keys = self.has_keys;
        let mut report = Report::with_columns(stdout(), view, format, columns)?;
        let mut conflict = None;
        let mut add = |verdict: &Verdict<'_>, kept: &[String], report: &mut Report<_>| {
            let standing = vetting.as_mut().map(|vetting| vetting.vet(verdict));
            status.note(standing.as_ref().map_or(verdict.is_valid(), |standing| standing.is_free()));
            if let (View::Variants { limit }, Some(_), None) = (view, verdict.ruleset_name(), &conflict) {
                conflict = verdict.variants(limit).conflict;
            }
            report.add_row(verdict, &standing.unwrap_or_default(), kept)
        };
        for name in &input.names {
            add(&checker.check_bytes(name.as_encoded_bytes()), &[], &mut report)?;
        }
        if let Some(mut source) = source {
            while let Some(entry) = source.next_entry()? {
                let kept = entry.kept();
                add(&entry.check(checker), kept, &mut report)?;
                if source.may_wait() {
                    report.flush()?;
                }
            }
            source.say_notices();
        }
        let summary = report.finish()?;
        // On a terminal, the summary's own first line has just said the same.
        let is_repeat = view == View::Summary && io::stdout().is_terminal();
        if input.names.len() != 1 && !is_repeat {
            say(format_args!("{summary}"));
        }
        conflict.map_or(Ok(()), |conflict| Err(Failure::Conflict(conflict)))
    }

    fn registers<'p>(&self, checker: &Checker<'p>) -> Result<Vec<Register<'p>>, Failure> {
        let Some(choice) = self.registers else { return Ok(Vec::new()) };
        let is_piped = |path: &Path| path == Path::new("-");
        let names_are_piped = self.input.names.is_empty() && self.input.file.as_deref().is_none_or(is_piped);
        if choice.taken.iter().filter(|path| is_piped(path)).count() + usize::from(names_are_piped) > 1 {
            return Err(Failure::SharedInput);
        }
        let mut options = Options::default();
        options.column.clone_from(&choice.taken_column);
        options.sheet.clone_from(&choice.taken_sheet);
        let mut registers = Vec::new();
        for path in &choice.taken {
            registers.push(Source::register(path, &options)?.into_register(checker, Advice::FOR_A_REGISTER)?);
        }
        Ok(registers)
    }
}
