//! The grammar (§1): from a label to its aksharas, or to the draft's diagnosis of why there are none.

mod diagnosis;
mod expected;
mod input;
mod operators;
mod productions;
mod recovery;

pub(crate) use input::Output;
pub(crate) use recovery::recover;

use nom::{Finish, Parser};

use crate::Policy;
use crate::policy::Census;
use input::{Unread, with_input};

/// The furthest byte of a label that any alternative reached.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Stop(usize);

/// Reads `label` from byte `start` to its end as an `IDN-label`, adding its aksharas to `tree`.
pub(crate) fn read<'a>(policy: &Policy, label: &'a str, start: usize, tree: &Output<'a>) -> Result<Census, Stop> {
    with_input(policy, &label[start..], |input, census| {
        let outcome = productions::idn_label(policy, label, tree).parse(input).finish();
        outcome.map(|_| census).map_err(|unread: Unread| Stop(label.len() - unread.bytes_of(input)))
    })
}
