//! The file or pipe that names come from, with its progress bar.

use std::fs::File;
use std::io::{self, Cursor, IsTerminal, Read};
use std::path::Path;

use bharat_idn::Checker;
use bharat_idn::list::{Affected, Entry, List, ListError, NoRegister, Options, Register, Taken};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::advice::Advice;
use crate::status::Failure;
use crate::terminal::say;

/// A shorter file is done before a bar could be read.
const LONG_FILE_BYTES: u64 = 1 << 20;

pub(crate) struct Source {
    name: String,
    list: List<'static>,
    bar: ProgressBar,
}

impl Source {
    /// `may_draw` allows a progress bar. It must be false if results are written to the same terminal meanwhile.
    pub(crate) fn open(path: Option<&Path>, options: &Options, may_draw: bool) -> Result<Self, Failure> {
        Source::through(path, may_draw, |input| List::with(input, options))
    }

    /// A register. The column and the sheet apply only if it has them.
    pub(crate) fn register(path: &Path, options: &Options) -> Result<Self, Failure> {
        Source::through(Some(path), true, |input| List::register(input, options))
    }

    /// A list, with all the bytes of the file.
    pub(crate) fn in_memory(path: &Path, options: &Options) -> Result<(Self, Vec<u8>), Failure> {
        let mut bytes = Vec::new();
        let source = Source::through(Some(path), false, |mut input| {
            input.read_to_end(&mut bytes)?;
            List::with(Cursor::new(bytes.clone()), options)
        });
        Ok((source?, bytes))
    }

    /// Opens a file or standard input, and lets `read` make a list of it.
    fn through(
        path: Option<&Path>,
        may_draw: bool,
        read: impl FnOnce(Box<dyn Read>) -> Result<List<'static>, ListError>,
    ) -> Result<Self, Failure> {
        if path.is_none() && io::stdin().is_terminal() {
            return Err(Failure::NoNames);
        }
        let path = path.filter(|path| *path != Path::new("-"));
        let name = path.map_or("standard input".into(), shown);
        let mut bar = ProgressBar::hidden();
        let open = || -> Result<List<'static>, ListError> {
            let Some(file) = path.map(File::open).transpose()? else { return read(Box::new(io::stdin().lock())) };
            let bytes = file.metadata()?.len();
            if may_draw && bytes >= LONG_FILE_BYTES {
                bar = progress_bar(bytes);
            }
            read(Box::new(bar.wrap_read(file)))
        };
        match open() {
            Ok(list) => Ok(Source { name, list, bar }),
            Err(error) => Err(Failure::Input { name, error }),
        }
    }

    pub(crate) fn name(&self) -> &str {
        &self.name
    }

    pub(crate) fn next_entry(&mut self) -> Result<Option<Entry<'_>>, Failure> {
        self.say_notices();
        self.list.next_entry().map_err(|error| Failure::Input { name: self.name.clone(), error })
    }

    pub(crate) fn read_taken<'p>(&mut self, checker: &Checker<'p>) -> Taken<'p> {
        let mut taken = Taken::new(checker.clone());
        while taken.read_next(&mut self.list) {
            self.say_notices();
        }
        self.say_notices();
        self.bar.finish_and_clear();
        taken
    }

    pub(crate) fn read_affected(&mut self, affected: &mut Affected<'_>) -> Result<(), NoRegister> {
        let outcome = affected.read(&mut self.list);
        self.say_notices();
        self.bar.finish_and_clear();
        outcome
    }

    pub(crate) fn into_register<'p>(self, checker: &Checker<'p>) -> Result<Register<'p>, Failure> {
        let Source { name, list, bar } = self;
        let read = Register::read(&name, list, checker.clone());
        bar.finish_and_clear();
        let register = read.map_err(|error| Failure::NoRegister {
            name: name.clone(),
            claim: "a name is free",
            error,
            advice: Advice::FOR_A_REGISTER,
        })?;
        say_what_it_gave(&name, &register);
        Ok(register)
    }

    pub(crate) fn say_notices(&mut self) {
        for notice in self.list.take_notices() {
            self.say(&Advice::FOR_NAMES.after(&notice, notice.setting()));
        }
    }

    pub(crate) fn may_wait(&self) -> bool {
        self.list.may_wait()
    }

    pub(crate) fn say(&self, remark: &dyn std::fmt::Display) {
        self.bar.suspend(|| say(format_args!("{}: {remark}", self.name)));
    }
}

pub(crate) fn say_what_it_gave(name: &str, register: &Register<'_>) {
    let survey = register.survey();
    for remark in &survey.skipped {
        say(format_args!("{name}: {remark}"));
    }
    say(format_args!("{name}: {survey}"));
    if survey.names == 0 {
        say(format_args!("{name}: warning: it has no valid name, so nothing in it can be in a name's way"));
    }
}

/// What a report calls a file. A report may be sent to someone else, so it names the file without its folders.
pub(crate) fn shown_in_a_report(path: &Path) -> String {
    shown(path.file_name().map_or(path, Path::new))
}

/// A path without the characters that could act on a terminal, or turn the text after them around.
pub(crate) fn shown(path: &Path) -> String {
    let sets_a_direction =
        |c| matches!(c, '\u{061C}' | '\u{200E}' | '\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
    path.to_string_lossy().replace(|c: char| c.is_control() || sets_a_direction(c), "\u{FFFD}")
}

/// It stops one byte past the limit, which is enough for the library to refuse the file.
pub(crate) fn whole_file(path: &Path, kind: &'static str, limit: usize) -> Result<Vec<u8>, Failure> {
    let mut bytes = Vec::new();
    let read = File::open(path).and_then(|file| file.take(limit as u64 + 1).read_to_end(&mut bytes));
    read.map(|_| bytes).map_err(|error| Failure::File { name: shown(path), kind, error })
}

/// indicatif draws only if standard error is a terminal.
fn progress_bar(bytes: u64) -> ProgressBar {
    let style = ProgressStyle::with_template("{wide_bar} {percent:>3}%  {eta} left");
    ProgressBar::new(bytes)
        .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
        .with_finish(ProgressFinish::AndClear)
}
