//! Adds to a ruleset IDNA's rules for hyphens and for a first mark, before the ruleset is searched.
//!
//! No registry can register a label such as `-क`. So if one table rejects it and another says nothing of it, we do not
//! report that as a difference.

use std::collections::BTreeSet;

use crate::text::unicode;
use crate::tools::ruleset::model::Model;
use crate::tools::ruleset::read::{self, xml::NAMESPACE};
use crate::tools::ruleset::{Ruleset, RulesetError};

/// A hyphen at the start, a hyphen at the end, and hyphens in the third and fourth places.
const HYPHENS: [&str; 3] =
    ["<start/><char cp='002D'/>", "<char cp='002D'/><end/>", "<start/><any count='2'/><char cp='002D 002D'/>"];

/// These rules say what `idna::fault_of_shape` says. `side.rs` asks that function about every example.
pub(super) fn model(ruleset: &Ruleset) -> Result<Model, RulesetError> {
    let own = &ruleset.model.repertoire;
    let mut choices = Vec::new();
    if own.has_somewhere('-') {
        choices.extend(HYPHENS.map(|hyphens| format!("<rule>{hyphens}</rule>")));
    }
    let marks = BTreeSet::from_iter(own.code_points().filter(|&c| unicode::is_mark(c)));
    if !marks.is_empty() {
        choices.push(format!("<rule><start/><class>{}</class></rule>", unicode::ranges(marks, "-").join(" ")));
    }
    let body = match &choices[..] {
        [] => return Ok(ruleset.model.clone()),
        [only] => only.clone(),
        _ => format!("<choice>{}</choice>", choices.concat()),
    };
    let rules = format!(
        "<rules xmlns='{NAMESPACE}'><rule name='rfc5891:4.2.3'>{body}</rule>\
         <action disp='invalid' match='rfc5891:4.2.3'/></rules>"
    );
    let mut model = read::read(&ruleset.xml, Some(&rules))?.model;
    model.repertoire.variant_only.clone_from(&own.variant_only);
    Ok(model)
}
