//! The restriction pass (§2): one function for each rule that rejects something the ABNF derives.

use crate::policy::Census;
use crate::tree::{Akshara, Body, Consonant, ConsonantSequence, Label, Sign, Tail, VowelSequence};
use crate::violation::Fault;
use crate::{Class, Policy, Reading, Restriction, Span, Violation, variant};

impl Policy {
    /// Runs the restriction rules alone on a tree, and gives every violation in the label's order.
    ///
    /// ```
    /// let hindi = bharat_idn::Language::Hindi.policy();
    /// let tree = hindi.parse_grammar("ब़क्अ")?;
    /// let clauses: Vec<_> = hindi.check_restrictions(&tree).iter().map(|v| v.clause().to_string()).collect();
    /// assert_eq!(clauses, ["hi:2.7", "hi:2.8"]);
    /// # Ok::<(), bharat_idn::Rejection>(())
    /// ```
    pub fn check_restrictions(&self, label: &Label<'_>) -> Vec<Violation> {
        let mut violations = Vec::new();
        walk(self, label.as_str(), label.aksharas(), Census::of(self, label.as_str()), &mut |fault, span| {
            violations.push(Violation::of(self, fault, span));
        });
        violations.sort_by_key(Violation::span);
        violations
    }
}

/// Where a rule sends each breach.
type Report<'r> = &'r mut dyn FnMut(Fault, Span);

/// Applies the table's rules. `tree` has gaps if the grammar had to skip a fault.
///
/// A rule is passed over if the label lacks what it is about, as [`Census::threshold`] lists.
#[inline]
pub(crate) fn walk(policy: &Policy, label: &str, tree: &[Akshara<'_>], census: Census, report: Report<'_>) {
    for rule in policy.shortcuts.rules.iter().filter(|rule| census.reaches(rule.threshold)) {
        apply(policy, &rule.restriction, label, tree, report);
    }
}

fn apply(policy: &Policy, restriction: &Restriction, label: &str, tree: &[Akshara<'_>], report: Report<'_>) {
    match restriction {
        Restriction::NuktaBases(bases) => nukta_bases(tree, bases, report),
        Restriction::AfterFinalHalant => after_final_halant(policy, tree, report),
        Restriction::IdenticalConsonants(limit) => identical_consonants(tree, *limit, report),
        Restriction::VariantLimit(limit) => variant_limit(policy, label, tree, *limit, report),
        Restriction::Tippi { bindi, tippi, after } => tippi_and_bindi(policy, tree, *bindi, *tippi, after, report),
        Restriction::HalantPartners(partners) => halant_partners(tree, partners, report),
        Restriction::AddakPosition => addak_position(policy, label, tree, report),
        // The others restate the grammar, so no tree breaks them.
        _ => {}
    }
}

/// Only the listed consonants take a nukta.
///
/// Clauses: hi:2.7, mai:2.1, pa:2.3.
fn nukta_bases(tree: &[Akshara<'_>], bases: &[char], report: Report<'_>) {
    for akshara in tree.iter().filter(|akshara| akshara.consonant_sequence().is_some_and(|it| it.cluster.has_nukta)) {
        for (start, consonant) in akshara.placed_consonants() {
            if let Some(nukta) = consonant.nukta
                && !bases.contains(&consonant.letter)
            {
                report(Fault::NuktaBase(consonant.letter), Span::at(start + consonant.letter.len_utf8(), nukta));
            }
        }
    }
}

/// Only a hyphen, a digit or an avagraha follows a final halant.
///
/// This also enforces the cluster limit, because the ABNF reads an over-long cluster as a sequence
/// that ends in a halant and then another.
///
/// Clauses: hi:2.8, sa:2.7, mai:2.2, gu:2.1; hi:1.4, sa:1.4, mai:1.4, gu:1.4.
fn after_final_halant(policy: &Policy, tree: &[Akshara<'_>], report: Report<'_>) {
    for (akshara, next) in tree.iter().zip(tree.iter().skip(1)) {
        if let Some(halant) = joining_halant(akshara, next)
            && next.sequence().is_some()
            && let Some(first) = next.parts().next()
        {
            let fault = match first.class {
                Class::Consonant => Fault::ClusterLimit(policy.cluster_limit()),
                _ => Fault::AfterFinalHalant(first.character),
            };
            report(fault, Span::new(first.span.start - halant.len_utf8(), first.span.end));
        }
    }
}

/// Halants join at most `limit` identical consonants in a row.
///
/// Clauses: mai:2.5, gu:2.3.
fn identical_consonants(tree: &[Akshara<'_>], limit: usize, report: Report<'_>) {
    let mut last: Option<Consonant> = None;
    let mut run = 0;
    for (place, akshara) in tree.iter().enumerate() {
        let Some(sequence) = akshara.consonant_sequence() else { continue };
        // An over-long cluster carries its run into the next akshara.
        if tree[..place].last().and_then(|earlier| joining_halant(earlier, akshara)).is_none() {
            last = None;
            if usize::from(sequence.cluster.halants) < limit && !matches!(sequence.tail, Some(Tail::Halant(_))) {
                continue;
            }
        }
        for (start, consonant) in akshara.placed_consonants() {
            run = if last.replace(consonant) == Some(consonant) { run + 1 } else { 1 };
            if run - 1 == limit {
                report(
                    Fault::IdenticalConsonants { consonant: consonant.letter, limit },
                    Span::at(start, consonant.letter),
                );
            }
        }
    }
}

/// At most `limit` aksharas have variants. One counts if a site begins in it, whether or not the
/// replacement would be valid.
///
/// Clauses: mai:2.7, gu:2.4, pa:2.6.
fn variant_limit(policy: &Policy, label: &str, tree: &[Akshara<'_>], limit: usize, report: Report<'_>) {
    let mut counted = tree.iter().filter(|akshara| variant::sites_in(policy, label, akshara).next().is_some());
    if let Some(excess) = counted.nth(limit) {
        report(Fault::VariantLimit { count: limit + 1 + counted.count(), limit }, excess.span());
    }
}

/// The tippi replaces the bindi after a consonant, a nukta and the listed vowels and matras.
///
/// Clause: pa:2.1.
fn tippi_and_bindi(
    policy: &Policy,
    tree: &[Akshara<'_>],
    bindi: char,
    tippi: char,
    after: &[char],
    report: Report<'_>,
) {
    for akshara in tree {
        let Some(sequence) = akshara.sequence() else { continue };
        let Some(Sign::Anusvara(sign)) = sequence.sign() else { continue };
        let takes_tippi = match sequence.body {
            Body::Vowel(VowelSequence { vowel, .. }) => after.contains(&vowel),
            Body::Consonant(ConsonantSequence { tail: Some(Tail::Matra { matra, .. }), .. }) => after.contains(&matra),
            Body::Consonant(_) => true,
        };
        let fault = match takes_tippi {
            true if sign == bindi => Fault::BindiForTippi,
            false if sign == tippi && policy.overturns(Reading::PaTippiOneWay) => Fault::TippiForBindi,
            _ => continue,
        };
        if let Some((earlier, _)) = akshara.as_str().split_once(sign)
            && let Some(before) = earlier.chars().next_back()
        {
            report(fault(before), Span::at(akshara.start + earlier.len(), sign));
        }
    }
}

/// Within a cluster, only the listed consonants follow a halant.
///
/// Clause: pa:2.2.
fn halant_partners(tree: &[Akshara<'_>], partners: &[char], report: Report<'_>) {
    for akshara in tree {
        let Some(halant) = akshara.consonant_sequence().and_then(|sequence| sequence.cluster.halant) else { continue };
        for (start, consonant) in akshara.placed_consonants().skip(1) {
            if !partners.contains(&consonant.letter) {
                let span = Span::new(start - halant.len_utf8(), start + consonant.letter.len_utf8());
                report(Fault::HalantPartner(partners.into()), span);
            }
        }
    }
}

/// An addak rests on the syllable before it, so it starts no word. The grammar lets it end none.
///
/// Clause: pa:2.4.
fn addak_position(policy: &Policy, label: &str, tree: &[Akshara<'_>], report: Report<'_>) {
    for akshara in tree {
        let Some(addak) = akshara.consonant_sequence().and_then(|sequence| sequence.addak) else { continue };
        let follows_digit_or_dash =
            label[..akshara.start].ends_with(|c| matches!(policy.class_of(c), Some(Class::Digit | Class::Dash)));
        if akshara.start == 0 || (follows_digit_or_dash && !policy.overturns(Reading::PaAddakAfterSyllable)) {
            report(Fault::LeadingAddak, Span::at(akshara.start, addak));
        }
    }
}

/// The halant that ends `akshara`, if `next` follows it directly.
fn joining_halant(akshara: &Akshara<'_>, next: &Akshara<'_>) -> Option<char> {
    let Tail::Halant(halant) = akshara.consonant_sequence()?.tail? else { return None };
    (akshara.sequence()?.avagraha.is_none() && akshara.span().end == next.start).then_some(halant)
}
