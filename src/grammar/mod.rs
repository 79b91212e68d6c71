//! The grammar (§1): from a label to its aksharas, or to the draft's diagnosis of why there are none.

mod diagnosis;
mod expected;
mod input;
mod productions;
mod recovery;

pub(crate) use input::{Output, Stop};
pub(crate) use recovery::recover;

use nom::Parser;

use crate::Policy;
use input::Input;

/// Reads `label` from byte `start` to its end as an `IDN-label`, adding its aksharas to `tree`.
pub(crate) fn read<'a>(policy: &Policy, label: &'a str, start: usize, tree: &Output<'a>) -> Result<(), Stop> {
    match productions::idn_label(policy, tree).parse(Input::new(policy, label, start)) {
        Ok(_) => Ok(()),
        Err(nom::Err::Error(stop) | nom::Err::Failure(stop)) => Err(stop),
        Err(nom::Err::Incomplete(_)) => Err(Stop(label.len())),
    }
}
