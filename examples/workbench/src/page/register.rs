//! The file of taken names, which the next list is vetted against.

use std::cell::RefCell;

use bharat_idn::Checker;
use bharat_idn::list::Vetting;
use serde::Serialize;

use super::advice;
use super::layout::{Choices, Layout};
use super::progress::Progress;
use crate::Failure;

thread_local! {
    static LATEST: RefCell<Option<Vetting<'static>>> = const { RefCell::new(None) };
}

#[derive(Serialize)]
pub(super) struct About {
    survey: String,
    /// Why it is no register, if it is none.
    flaw: Option<String>,
    choices: Option<Choices>,
}

/// `applications` is what a conflict will call the next list.
pub(super) fn read(
    file: &str,
    applications: &str,
    checker: Checker<'static>,
    layout: &Layout,
    bytes: &[u8],
) -> Result<About, Failure> {
    let layout = layout.settle(bytes)?;
    let mut vetting = Vetting::new(applications, Vec::new(), checker);
    let search = vetting.read(file, layout.open_as_a_register(Progress::new(bytes, 0.0..1.0))?);
    let flaw = search.no_register().map(|flaw| advice::after(&flaw, flaw.setting));
    let about = About { survey: search.survey().to_string(), flaw, choices: layout.choices };
    LATEST.set(Some(vetting));
    Ok(about)
}

pub(super) fn take() -> Option<Vetting<'static>> {
    LATEST.take()
}
