//! The numbered rules (§2, and the examples of §1.6): one function for each, named after its line in a table.
//!
//! A function has all of its rule. It looks in the tree for what the ABNF derives and the rule
//! forbids, and at the grammar's stops for what the ABNF has refused already and the rule names. A
//! rule that only restates the ABNF has just the second part, and so never decides a verdict.
//!
//! Each `Fault` has its sentence in `violation/fault.rs`, and each clause its examples in `explain/clauses/`.

mod addak;
mod halant;
mod hyphen;
mod marks;
mod nukta;
mod tippi;
mod unnumbered;
mod variant_limit;

use crate::grammar::Tree;
use crate::grammar::counts::Counts;
use crate::grammar::stop::Stop;
use crate::table::Table;
use crate::table::numbered_rule::Restriction;
use crate::table::rule::Rule;
use crate::text::span::Span;
use crate::violation::Violation;
use crate::violation::fault::Fault;

/// A label as the grammar leaves it.
#[derive(Clone, Copy)]
pub(crate) struct Label<'l> {
    pub(crate) table: &'l Table,
    pub(crate) text: &'l str,
    /// It has gaps at the stops.
    pub(crate) tree: &'l dyn Tree,
    /// Empty if the ABNF derives the label.
    pub(crate) stops: &'l [Stop<'l, 'l>],
    pub(crate) counts: &'l Counts,
}

struct Breach {
    fault: Fault,
    span: Span,
}

struct Stopped {
    at: usize,
    breach: Breach,
}

/// What the rules find.
#[derive(Default)]
struct Breaches {
    in_the_tree: Vec<Breach>,
    at_stops: Vec<Stopped>,
}

impl Breaches {
    fn add(&mut self, fault: Fault, span: Span) {
        self.in_the_tree.push(Breach { fault, span });
    }

    fn add_at(&mut self, stop: &Stop<'_, '_>, fault: Fault, span: Span) {
        self.at_stops.push(Stopped { at: stop.at, breach: Breach { fault, span } });
    }

    /// Blames the character found at each stop that `fault` describes.
    #[inline(always)]
    fn name_stops(&mut self, label: &Label<'_>, fault: impl Fn(&Stop<'_, '_>) -> Option<Fault>) {
        for stop in label.stops {
            if let Some(fault) = fault(stop) {
                self.add_at(stop, fault, stop.span());
            }
        }
    }
}

/// A `match` over the table's rules, laid out flat: the jumps of a loop were a fifth of `is_valid`.
macro_rules! each_listed {
    ($table:expr; $($rule:ident: $line:pat => $check:expr,)*) => {$(
        if let Some($line) = $table.lookup.restriction(Rule::$rule) {
            $check
        }
    )*};
}

#[inline(always)]
fn apply(label: &Label<'_>) -> Breaches {
    use Restriction::*;

    let mut breaches = Breaches::default();
    let found = &mut breaches;
    each_listed! { label.table;
        LeadingMark: LeadingMark => marks::leading_mark(label, found),
        MisplacedHalant: MisplacedHalant => halant::misplaced_halant(label, found),
        AfterAddak: AfterAddak => addak::after_addak(label, found),
        SecondSign: SecondSign(signs) => marks::second_sign(label, signs, found),
        SecondMatra: SecondMatra => marks::second_matra(label, found),
        MatraAfterVowel: MatraAfterVowel => marks::matra_after_vowel(label, found),
        SignCombination: SignCombination(pairs) => marks::sign_combination(label, pairs, found),
        Tippi: Tippi { bindi, tippi, after } => tippi::tippi(label, *bindi, *tippi, after, found),
        HalantPartner: HalantPartners(partners) => halant::halant_partners(label, partners, found),
        NuktaBase: NuktaBases(bases) => nukta::nukta_bases(label, bases, found),
        AfterFinalHalant: AfterFinalHalant => halant::after_final_halant(label, found),
        ModifierAfterHalant: ModifierAfterHalant => marks::modifier_after_halant(label, found),
        ModifierOpensSyllable: ModifierOpensSyllable => marks::modifier_opens_syllable(label, found),
        AddakPosition: AddakPosition => addak::addak_position(label, found),
        DoubleHyphen: DoubleHyphen => hyphen::double_hyphen(label, found),
        IdenticalConsonants: IdenticalConsonants(limit) => halant::identical_consonants(label, *limit, found),
        VariantLimit: VariantLimit(limit) => variant_limit::variant_limit(label, *limit, found),
    }
    halant::cluster_limit(label, found);
    breaches
}

/// Whether a label that the ABNF derives keeps every rule.
#[inline]
pub(crate) fn are_kept(label: &Label<'_>) -> bool {
    apply(&Label { stops: &[], ..*label }).in_the_tree.is_empty()
}

/// Every violation, in the label's order.
pub(crate) fn violations(label: &Label<'_>) -> Vec<Violation> {
    let Breaches { in_the_tree, at_stops } = apply(label);
    let breaches = unnumbered::complete(label, at_stops).into_iter().chain(in_the_tree);
    let mut violations: Vec<_> =
        breaches.map(|Breach { fault, span }| Violation::of(label.table, fault, span)).collect();
    violations.sort_by_key(Violation::span);
    violations
}
