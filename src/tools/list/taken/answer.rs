//! What a file of taken names says of one name.

use super::doubt::Doubt;
use super::flaw::Flaw;
use crate::tools::name::collision::Collision;

/// What [`Taken::ask`](crate::list::Taken::ask) found.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Answer<'t> {
    /// The taken names that stand in the way of the name.
    pub collision: Collision<'t>,
    /// If none was found, the reason why the name may still be taken.
    pub doubt: Option<Doubt>,
    /// The same with its line.
    pub flaw: Option<Flaw>,
    /// Places where the file has this name or a variant, but not as a taken name: in a comment, for example. Any
    /// other place is also a doubt. It is empty if a taken name was found.
    pub mentions: Vec<&'t str>,
    /// Whether the file can show that this name is free.
    pub grounds: Grounds,
}

/// What an answer rests on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "kebab-case"))]
pub enum Grounds {
    /// The file is a [`Register`](crate::list::Register) that covers the name's top level, so a name that it lacks is
    /// free.
    Register,
    /// The file is other text, or the register of another top level. A name that was not found in it may still be taken.
    #[default]
    Search,
}

impl Answer<'_> {
    /// Whether nothing was found, and there is no doubt. That shows the name to be free only if the
    /// [`grounds`](Self::grounds) are a register.
    pub fn is_free(&self) -> bool {
        self.collision.is_free() && self.doubt.is_none()
    }
}
