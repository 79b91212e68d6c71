//! `check`, `parse` and `variants`: names in, and an answer for each out.

use std::io::{self, IsTerminal, Write};
use std::path::Path;

use bharat_idn::list::{Column, Options, Register, Standing, Vetting};
use bharat_idn::report::{Columns, Format, Report, View};
use bharat_idn::{Checker, Verdict};

use crate::arguments::{Input, Registers, ZoneChoice};
use crate::rules::Rules;
use crate::source::Source;
use crate::status::{Failure, Status};
use crate::terminal::{say, stdout};

pub(crate) struct Job<'a> {
    pub(crate) input: &'a Input,
    pub(crate) view: View,
    pub(crate) format: Format,
    /// Only `check` sets this field and those after it.
    pub(crate) registers: Option<&'a Registers>,
    pub(crate) lang_column: Option<Column>,
    pub(crate) keep: Vec<Column>,
    pub(crate) has_keys: bool,
    pub(crate) strict: bool,
}

/// Where the answers go, and what they have shown so far.
struct Answers<'a, W> {
    job: &'a Job<'a>,
    report: Report<W>,
    vetting: Option<Vetting<'a>>,
    status: &'a mut Status,
    /// The first error of a ruleset that derives a variant in ways that disagree.
    ruleset_error: Option<String>,
}

impl<W: Write> Answers<'_, W> {
    fn add(&mut self, verdict: &Verdict<'_>, kept: &[String]) -> io::Result<()> {
        let standing = self.vetting.as_mut().map(|vetting| vetting.vet(verdict));
        self.status.note(standing.as_ref().map_or(verdict.is_valid(), Standing::is_free));
        // Two things about variants go to standard error: that a plain list of them is incomplete, and a ruleset's error.
        let is_a_list = self.job.format == Format::List;
        if let View::Variants { limit } = self.job.view
            && (is_a_list || verdict.ruleset_name().is_some())
        {
            let variants = verdict.variants(limit);
            if is_a_list && variants.truncated {
                let name = verdict.ascii().unwrap_or_default();
                say(format_args!("warning: {name} may have more variants than are listed: raise --limit"));
            }
            if self.ruleset_error.is_none() {
                self.ruleset_error = variants.conflict;
            }
        }
        self.report.add_row(verdict, &standing.unwrap_or_default(), kept)
    }

    fn add_all(&mut self, source: &mut Source, checker: &Checker<'_>) -> Result<(), Failure> {
        while let Some(entry) = source.next_entry()? {
            let (kept, language) = entry.kept().split_at(self.job.keep.len().min(entry.kept().len()));
            match language.first() {
                Some(language) => self.add(&entry.check(&checker.in_language(language)), kept)?,
                None => self.add(&entry.check(checker), kept)?,
            }
            if source.may_wait() {
                self.report.flush()?;
            }
        }
        source.say_notices();
        Ok(())
    }
}

impl<'a> Job<'a> {
    pub(crate) fn new(input: &'a Input, view: View, format: Format) -> Self {
        Job {
            input,
            view,
            format,
            registers: None,
            lang_column: None,
            keep: Vec::new(),
            has_keys: false,
            strict: false,
        }
    }

    pub(crate) fn run(&self, zone: &ZoneChoice, status: &mut Status) -> Result<(), Failure> {
        let rules = Rules::open(&self.input.language, zone)?;
        let checker = rules.checker(&self.input.language, zone)?.strict(self.strict);
        self.answer(&rules, &checker, status).map_err(|failure| match failure {
            Failure::Output(error) if error.kind() == io::ErrorKind::BrokenPipe => Failure::Closed,
            failure => failure,
        })
    }

    fn answer(&self, rules: &Rules, checker: &Checker<'_>, status: &mut Status) -> Result<(), Failure> {
        let Job { input, view, format, .. } = *self;
        let registers = self.registers(rules, checker)?;
        let source = if input.names.is_empty() { Some(self.source()?) } else { None };
        let file = source.as_ref().map_or("the arguments", Source::name);
        let vetting = (!registers.is_empty()).then(|| Vetting::new(file, registers, checker.clone()));

        let mut columns = Columns::default();
        columns.has_standing = vetting.is_some();
        columns.kept = self.keep.iter().map(Column::to_string).collect();
        columns.has_keys = self.has_keys;
        let report = Report::with_columns(stdout(), view, format, columns)?;
        let mut answers = Answers { job: self, report, vetting, status, ruleset_error: None };
        for name in &input.names {
            answers.add(&checker.check_bytes(name.as_encoded_bytes()), &[])?;
        }
        if let Some(mut source) = source {
            answers.add_all(&mut source, checker)?;
        }
        let summary = answers.report.finish()?;
        // On a terminal, the summary's own first line has just said the same.
        let is_repeat = view == View::Summary && io::stdout().is_terminal();
        if (input.names.len() != 1 || format == Format::List) && !is_repeat {
            say(format_args!("{summary}"));
        }
        match answers.ruleset_error {
            Some(error) => Err(Failure::Conflict(error)),
            None => Ok(()),
        }
    }

    /// Each entry carries the cells of `--keep`, and then that of `--lang-column`.
    fn source(&self) -> Result<Source, Failure> {
        let mut options = self.input.layout.options();
        options.keep = self.keep.iter().chain(&self.lang_column).cloned().collect();
        let may_draw = self.view == View::Summary || !io::stdout().is_terminal();
        Source::open(self.input.file.as_deref(), &options, may_draw)
    }

    fn registers<'p>(&self, rules: &Rules, checker: &Checker<'p>) -> Result<Vec<Register<'p>>, Failure> {
        let Some(choice) = self.registers else { return Ok(Vec::new()) };
        let is_piped = |path: &Path| path == Path::new("-");
        let names_are_piped = self.input.names.is_empty() && self.input.file.as_deref().is_none_or(is_piped);
        let piped_registers = choice.taken.iter().filter(|path| is_piped(path)).count();
        if piped_registers > 1 || (piped_registers == 1 && names_are_piped) {
            return Err(Failure::SharedInput);
        }
        let mut options = Options::default();
        options.column.clone_from(&choice.taken_column);
        options.sheet.clone_from(&choice.taken_sheet);
        let mut registers = rules.registers(checker)?;
        for path in &choice.taken {
            registers.push(Source::register(path, &options)?.into_register(checker)?);
        }
        Ok(registers)
    }
}
