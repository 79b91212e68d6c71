//! What the grammar would have accepted.

use std::fmt;

use crate::table::class::Class;
use crate::table::clause::Clause;
use crate::table::nonterminal::Nonterminal;
use crate::text::prose;

/// Where the grammar stood when it could go no further.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Expected {
    /// The innermost nonterminal that had begun.
    pub nonterminal: Nonterminal,
    /// The classes that the ABNF allows next, before any restriction.
    pub classes: Vec<Class>,
    /// Whether the label could have ended instead.
    pub end: bool,
    /// The draft's word for each of `classes`.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(crate) terms: Vec<String>,
    /// The clause of the production that could not go on.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(crate) production: Clause,
}

impl fmt::Display for Expected {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let classes = self.classes.iter().zip(&self.terms).map(|(class, term)| match class {
            Class::Digit | Class::Dash => term.clone(),
            _ => format!("{term} ({})", class.symbol()),
        });
        let choices = classes.chain(self.end.then(|| "the end of the label".into()));
        write!(f, "reading {}, the grammar expects {}", self.nonterminal, prose::either(choices))
    }
}
