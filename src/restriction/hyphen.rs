//! The hyphen.

use super::{Breaches, Label};
use crate::table::class::Class::Dash;
use crate::violation::fault::Fault;

/// No two hyphens stand in a row. It restates the ABNF.
///
/// Clauses: hi:1.5, sa:1.5, mai:2.4, gu:2.2, pa:2.5.
#[inline]
pub(super) fn double_hyphen(label: &Label<'_>, found: &mut Breaches) {
    found.name_stops(label, |stop| stop.between(&[Dash], &[Dash]).map(|_| Fault::DoubleHyphen));
}
