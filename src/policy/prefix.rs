//! Whether more typing can make a text valid. We add characters to it, and ask `label::judge` about each result.
//!
//! One more character finishes whatever the ABNF and the rules have left open: a hyphen, an addak, a halant, or no
//! text at all. Only the two limits can need more, because a later character can bring a text back under them.
//!
//! - **Aksharas with variants.** A longer cluster can take the last akshara's variant away. That may need a whole
//!   cluster, which is two characters for each further consonant.
//! - **63 octets.** A character changes the Punycode of those before it, and the A-label can get shorter. That is
//!   rare, and has no bound that we could prove. We try two characters, and that cut-off is our decision.
//!
//! A user's table can need more too, and `starts_to_try` has those cases.

use std::collections::BTreeSet;

use crate::grammar::pieces::Pieces;
use crate::table::Table;
use crate::table::class::Class::{Consonant, Halant};
use crate::table::numbered_rule::Restriction;
use crate::table::rule::Rule;
use crate::text::dns::{self, MAX_LABEL_OCTETS};
use crate::{label, restriction};

/// What more typing can make of a text. [`Checker::prefix`](crate::Checker::prefix) gives it for a typed name, and
/// [`Policy::prefix`](crate::Policy::prefix) for an exact label.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "kebab-case"))]
pub enum Prefix {
    /// It is valid as it stands.
    Valid,
    /// It is not valid, but more characters at its end can make it so.
    Unfinished,
    /// No characters at its end can make it valid.
    Dead,
}

/// The most characters that are tried, besides those that fill a cluster.
const MOST_CHARACTERS: usize = 2;

pub(super) fn of(table: &Table, text: &str) -> Prefix {
    if label::judge(table, text).is_some() {
        Prefix::Valid
    } else if starts_to_try(table, text).iter().any(|text| can_be_finished(table, text, MOST_CHARACTERS)) {
        Prefix::Unfinished
    } else {
        Prefix::Dead
    }
}

pub(super) fn next_characters(table: &Table, text: &str) -> Vec<char> {
    if of(table, text) == Prefix::Dead {
        return Vec::new();
    }
    let mut next =
        Vec::from_iter(table.repertoire().filter(|next| of(table, &format!("{text}{next}")) != Prefix::Dead));
    next.sort_unstable();
    next
}

/// The text itself, and the longer texts from which the search must also start under some users' tables.
fn starts_to_try(table: &Table, text: &str) -> Vec<String> {
    let mut texts = vec![text.to_string()];
    // After क्, the only partner of the halant may be क, which the rule on identical consonants may forbid. Then the text
    // needs two characters: that क, and a nukta to make it another consonant.
    if let Some(Restriction::HalantPartners(partners)) = table.restriction(Rule::HalantPartner)
        && table.restriction(Rule::IdenticalConsonants).is_some()
        && text.ends_with(|end| table.is_of(end, &[Halant]))
    {
        texts.extend(partners.iter().map(|partner| format!("{text}{partner}")));
    }
    // The text may have begun a spelling of `only-in`.
    if let Some(Restriction::OnlyIn { spellings, .. }) = table.restriction(Rule::OnlyIn) {
        for spelling in spellings {
            for (at, _) in spelling.char_indices() {
                if text.ends_with(&spelling[..at]) {
                    texts.push(format!("{text}{}", &spelling[at..]));
                }
            }
        }
    }
    texts
}

/// Whether the text passes a test as it is, or with one more character.
fn nearly(table: &Table, text: &str, passes: impl Fn(&str) -> bool) -> bool {
    passes(text) || table.repertoire().any(|character| passes(&format!("{text}{character}")))
}

/// Whether the A-label could fit after so many more characters. We have seen none take more than one octet away.
fn may_fit(text: &str, characters: usize) -> bool {
    let most = MAX_LABEL_OCTETS + characters;
    text.chars().count() <= most && dns::octets(text).is_some_and(|octets| octets <= most)
}

/// Whether the text becomes valid with at most so many more characters, besides those that fill a cluster.
fn can_be_finished(table: &Table, text: &str, characters: usize) -> bool {
    if !may_fit(text, characters) || !nearly(table, text, |text| restriction::meets_the_rest(table, text)) {
        return false;
    }
    // The length is tested first, because that is quicker than the verdict.
    if may_fit(text, 1) && nearly(table, text, |text| dns::fits(text) && label::judge(table, text).is_some()) {
        return true;
    }

    // Now one of the two limits is in the way.
    let meets_the_draft = |text: &str| nearly(table, text, |text| label::as_drafted(table, text).is_some());
    let goes_on = |next: char, characters| can_be_finished(table, &format!("{text}{next}"), characters);
    if meets_the_draft(text) {
        // It is the length.
        return characters > 1 && table.repertoire().any(|next| goes_on(next, characters - 1));
    }
    // It is the limit on variants. Only the last akshara can still change, so the earlier ones must be within it.
    let last_akshara = Pieces::new(table, text).filter(|piece| piece.akshara().is_some()).last();
    let (earlier, last) = text.split_at(last_akshara.map_or(0, |last| last.span().start));
    meets_the_draft(earlier) && steps_in_a_cluster(table, text, last).into_iter().any(|next| goes_on(next, characters))
}

/// The next characters that may take the variant away from the `last` akshara. First comes a halant, and then a
/// consonant. That may repeat the variant's last letter, as in त्त्त. Or it may be any consonant without variants, which
/// fills the cluster so that the variant no longer fits into it.
fn steps_in_a_cluster(table: &Table, text: &str, last: &str) -> BTreeSet<char> {
    if !text.ends_with(|end| table.is_of(end, &[Halant])) {
        return table.members(Halant).collect();
    }
    let mut steps = BTreeSet::new();
    for row in &table.variant_rows {
        if row.iter().any(|member| last.contains(member.as_str())) {
            steps.extend(row.iter().filter_map(|member| member.chars().last()));
        }
    }
    let is_plain = |&consonant: &char| !table.variant_rows.iter().flatten().any(|member| member.contains(consonant));
    let is_admitted = |consonant: &char| restriction::meets_the_rest(table, &format!("{text}{consonant}"));
    if let Some(filler) = table.members(Consonant).filter(is_plain).find(is_admitted) {
        steps.insert(filler);
    }
    steps
}
