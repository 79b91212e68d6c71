//! What a file of taken names says of one name.

use super::doubt::Doubt;
use crate::name::collision::Collision;

/// What [`Taken::ask`](super::Taken::ask) found.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Answer<'t> {
    /// What the name runs into.
    pub collision: Collision<'t>,
    /// If it runs into nothing, why it may be taken all the same.
    pub doubt: Option<Doubt>,
    /// If it runs into nothing, the name or its variants where the file has them and they do not count
    /// as taken: in a comment, a remark, the path of a URL or another column.
    pub mentions: Vec<&'t str>,
}

impl Answer<'_> {
    /// Whether nothing was found, in a list of names that was read in full.
    pub fn is_free(&self) -> bool {
        self.collision.is_free() && self.doubt.is_none()
    }
}
