//! The limits on the size of a ruleset. A ruleset that is over any of them is refused with an error.

/// The most bytes in a ruleset.
pub const MAX_BYTES: usize = 16 << 20;

/// The deepest nesting of elements, also counted through references.
pub const MAX_NESTING: usize = 256;

/// The largest number in a `count`.
pub const MAX_COUNT: u32 = 1000;

/// The most match operators in the rules that are used, with counts and references written out.
pub const MAX_OPERATORS: usize = 50_000;

/// The most operators in rules that are too large to be compiled into a table. Such rules are matched in a slower way.
pub const MAX_OPERATORS_WITHOUT_A_TABLE: usize = 5000;

/// The limit on the work of building the classes. It is counted in runs, such as `0915-0928`, each time one is handled.
pub const MAX_CLASS_RUNS: usize = 10_000_000;

/// The most different values of `type`.
pub const MAX_VARIANT_TYPES: usize = 64;

/// The most `var` elements in one `char`, and the most sequences that start with one code point.
pub const MAX_ALTERNATIVES: usize = 1000;

/// The most attributes in one element, namespace declarations included.
pub const MAX_ATTRIBUTES: usize = 64;

/// The most bytes in the name of a rule, a class, a tag, a type or a disposition.
pub const MAX_NAME_BYTES: usize = 256;

/// The most actions, and the most rules that contexts and actions name.
pub const MAX_RULES: usize = 1000;

/// An allowance of work that runs out.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Budget(pub(crate) usize);

/// A [`Budget`] has run out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Spent;

impl Budget {
    pub(crate) fn spend(&mut self, work: usize) -> Result<(), Spent> {
        if work > self.0 {
            self.0 = 0;
            return Err(Spent);
        }
        self.0 -= work;
        Ok(())
    }
}
