//! The file of taken names, which the next list is vetted against.

use std::cell::RefCell;

use bharat_idn::Checker;
use bharat_idn::list::{Taken, Vetting};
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
    notices: Vec<String>,
    choices: Option<Choices>,
}

impl About {
    fn of(search: &Taken<'_>, mut notices: Vec<String>, choices: Option<Choices>) -> Self {
        let survey = search.survey();
        notices.extend(survey.skipped.iter().map(ToString::to_string));
        if survey.names == 0 {
            notices.push("it has no valid name, so nothing in it can be in a name's way".into());
        }
        let flaw = search.no_register().map(|flaw| advice::after(&flaw, flaw.setting));
        About { survey: survey.to_string(), flaw, notices, choices }
    }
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
    let mut list = layout.open_as_a_register(Progress::new(bytes, 0.0..1.0))?;
    let notices = list.take_notices().iter().map(|notice| advice::after(notice, notice.setting())).collect();
    let mut vetting = Vetting::new(applications, Vec::new(), checker.clone());
    let about = if layout.choices.as_ref().is_some_and(|choices| choices.is_proposed) {
        // A column that the person has not confirmed can show that a name is taken, but never that it is free.
        let search = Taken::read(list, checker);
        let about = About::of(&search, notices, layout.choices);
        vetting.also_search(file, search);
        about
    } else {
        About::of(vetting.read(file, list), notices, layout.choices)
    };
    LATEST.set(Some(vetting));
    Ok(about)
}

pub(super) fn take() -> Option<Vetting<'static>> {
    LATEST.take()
}
