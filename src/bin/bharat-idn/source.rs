//! The file or pipe that names come from, with its progress bar.

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;

use bharat_idn::Checker;
use bharat_idn::list::{Column, Entry, FileFormat, List, ListError, Taken};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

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
    /// `may_draw` is false where results are on their way to the same terminal.
    pub(crate) fn open(
        path: Option<&Path>,
        column: Option<&Column>,
        format: Option<FileFormat>,
        may_draw: bool,
    ) -> Result<Self, Failure> {
        if path.is_none() && io::stdin().is_terminal() {
            return Err(Failure::NoNames);
        }
        let path = path.filter(|path| *path != Path::new("-"));
        let name =
            path.map_or("standard input".into(), |path| path.to_string_lossy().replace(char::is_control, "\u{FFFD}"));
        let mut bar = ProgressBar::hidden();
        let mut open = || -> Result<List<'static>, ListError> {
            let input: Box<dyn Read> = match path.map(File::open).transpose()? {
                Some(file) => {
                    let bytes = file.metadata()?.len();
                    if may_draw && bytes >= LONG_FILE_BYTES {
                        bar = progress_bar(bytes);
                    }
                    Box::new(bar.wrap_read(file))
                }
                None => Box::new(io::stdin().lock()),
            };
            match column {
                Some(column) => List::table(input, column),
                None => List::open(input, format),
            }
        };
        match open() {
            Ok(list) => Ok(Source { name, list, bar }),
            Err(error) => Err(Failure::Input { name, error }),
        }
    }

    pub(crate) fn in_memory(path: &Path, column: Option<&Column>) -> Result<(Self, Vec<u8>), Failure> {
        Ok((Source::open(Some(path), column, None, false)?, std::fs::read(path).unwrap_or_default()))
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

    pub(crate) fn say_notices(&mut self) {
        for notice in self.list.take_notices() {
            self.say(&notice);
        }
    }

    pub(crate) fn may_wait(&self) -> bool {
        self.list.may_wait()
    }

    pub(crate) fn say(&self, remark: &dyn std::fmt::Display) {
        self.bar.suspend(|| say(format_args!("{}: {remark}", self.name)));
    }
}

/// indicatif draws only if standard error is a terminal.
fn progress_bar(bytes: u64) -> ProgressBar {
    let style = ProgressStyle::with_template("{wide_bar} {percent:>3}%  {eta} left");
    ProgressBar::new(bytes)
        .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
        .with_finish(ProgressFinish::AndClear)
}
