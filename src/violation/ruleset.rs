//! A fault under an RFC 7940 ruleset, in the ruleset's own words.

use std::fmt;
use std::sync::Arc;

use crate::text::prose;
use crate::text::unicode::Named;

/// The rule's name and comment come from a stranger, and were made safe to show when they were read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct RulesetFault {
    pub(crate) rule: Arc<str>,
    pub(crate) comment: Option<Arc<str>>,
    pub(crate) cause: Cause,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Cause {
    /// The context of a code point or sequence failed.
    Context { text: Box<[char]>, wants_match: bool },
    /// An action on a rule made the label invalid.
    Rule { matches: bool },
    /// An action on variant types did.
    Types,
    /// An action with no condition did.
    CatchAll,
}

impl RulesetFault {
    /// The step of RFC 7940: contexts (§7.5), or actions (§8.3).
    pub(super) fn section(&self) -> &'static str {
        if matches!(self.cause, Cause::Context { .. }) { "7.5" } else { "8.3" }
    }
}

impl fmt::Display for RulesetFault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rule = &self.rule;
        match &self.cause {
            Cause::Context { text, wants_match } => {
                let place = if *wants_match { "may stand only" } else { "may not stand" };
                write!(
                    f,
                    "{} {place} where the rule {rule} matches",
                    prose::joined(text.iter().map(|&c| Named(c)), " + ")
                )
            }
            Cause::Rule { matches: true } => write!(f, "a label that matches the rule {rule} is invalid"),
            Cause::Rule { matches: false } => write!(f, "a label that does not match the rule {rule} is invalid"),
            Cause::Types => write!(f, "the label maps to itself with the variant type {rule}, and so is invalid"),
            Cause::CatchAll => write!(f, "a label that triggers no earlier action is invalid"),
        }?;
        if let Some(comment) = &self.comment {
            write!(f, " (“{comment}”)")?;
        }
        Ok(())
    }
}
