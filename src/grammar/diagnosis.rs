//! The drafts' own names for the ways in which a label leaves the grammar.
//!
//! Nothing here decides a verdict. The grammar has already failed, and the characters on each side
//! of that place say which numbered rule or example describes it.

use unicode_normalization::char::decompose_canonical;

use crate::Class::{self, *};
use crate::tree::Akshara;
use crate::violation::Fault;
use crate::{Policy, Restriction, Rule};

/// A place in a label, between two characters.
pub(super) struct Place<'a> {
    pub(super) policy: &'a Policy,
    pub(super) label: &'a str,
    pub(super) at: usize,
    /// The akshara that ends here, if the grammar read one.
    pub(super) akshara: Option<Akshara<'a>>,
}

impl Place<'_> {
    pub(super) fn before(&self) -> Option<char> {
        self.label[..self.at].chars().next_back()
    }

    pub(super) fn found(&self) -> Option<char> {
        self.label[self.at..].chars().next()
    }

    fn beyond(&self) -> Option<char> {
        self.label[self.at..].chars().nth(1)
    }

    fn class(&self, character: Option<char>) -> Option<Class> {
        self.policy.class_of(character?)
    }

    /// The character before and the one found, if their classes pass these tests.
    fn between(&self, before: impl Fn(Class) -> bool, found: impl Fn(Class) -> bool) -> Option<[char; 2]> {
        let fits = before(self.class(self.before())?) && found(self.class(self.found())?);
        fits.then_some([self.before()?, self.found()?])
    }

    /// Every fault of this place that the draft has a clause for.
    pub(super) fn numbered_faults(&self) -> Vec<Fault> {
        if let Some(outsider) = self.found().filter(|&found| self.policy.class_of(found).is_none()) {
            return vec![composed_nukta(self.policy, outsider).unwrap_or_else(|| repertoire(self.policy, outsider))];
        }
        let diagnoses = [
            leading_mark,
            misplaced_halant,
            two_signs,
            second_matra,
            matra_after_vowel,
            double_hyphen,
            modifier_after_halant,
            after_addak,
            stray_addak,
            nukta_after_addak,
            halant_without_partner,
            cluster_too_long,
        ];
        let faults = diagnoses.into_iter().filter_map(|diagnosis| diagnosis(self));
        faults.filter(|fault| self.policy.clause(fault.rule()).is_some()).collect()
    }
}

fn is(wanted: Class) -> impl Fn(Class) -> bool {
    move |class| class == wanted
}

/// Clauses: hi:5, sa:5, mai:5, gu:5, pa:5.
fn repertoire(policy: &Policy, outsider: char) -> Fault {
    Fault::Repertoire { first: outsider, others: 0, language: policy.table.name.clone() }
}

/// NFC joins न or र with a nukta into one code point, and the fault is still the nukta's.
///
/// Clauses: hi:2.7, mai:2.1.
fn composed_nukta(policy: &Policy, outsider: char) -> Option<Fault> {
    let mut pieces = smallvec::SmallVec::<[char; 4]>::new();
    decompose_canonical(outsider, |piece| pieces.push(piece));
    let [base, nukta] = pieces[..] else { return None };
    let is_ours = policy.class_of(base) == Some(Consonant) && policy.class_of(nukta) == Some(Nukta);
    is_ours.then(|| nukta_on(policy, base))?
}

fn nukta_on(policy: &Policy, base: char) -> Option<Fault> {
    let Restriction::NuktaBases(bases) = policy.restriction(Rule::NuktaBase)? else { return None };
    (!bases.contains(&base)).then_some(Fault::NuktaBase(base))
}

/// Clauses: hi:2.1, sa:2.1, mai:1.6.1, gu:1.6.1, pa:1.6.1.
fn leading_mark(place: &Place<'_>) -> Option<Fault> {
    let class = place.class(place.found())?;
    let is_mark = class.is_sign() || matches!(class, Halant | Matra);
    (place.at == 0 && is_mark).then_some(Fault::LeadingMark(place.found()?))
}

/// Clauses: hi:2.2, sa:2.2, mai:1.6.2, gu:1.6.2, pa:1.6.2.
fn misplaced_halant(place: &Place<'_>) -> Option<Fault> {
    let takes_none = |class: Class| class.is_sign() || matches!(class, Vowel | Matra | Digit | Dash);
    place.between(takes_none, is(Halant)).map(|[before, _]| Fault::MisplacedHalant(before))
}

/// A pair that the draft names is cited before the general limit of one sign.
///
/// Clauses: hi:2.6, sa:2.6, mai:1.6.6, gu:1.6.6; hi:2.3, sa:2.3, mai:1.6.3, gu:1.6.3, pa:1.6.4.
fn two_signs(place: &Place<'_>) -> Option<Fault> {
    let [first, second] = place.between(Class::is_sign, Class::is_sign)?;
    let [one, other] = [place.policy.class_of(first)?, place.policy.class_of(second)?];
    if let Some(Restriction::SignCombination(pairs)) = place.policy.restriction(Rule::SignCombination)
        && (pairs.contains(&[one, other]) || pairs.contains(&[other, one]))
    {
        return Some(Fault::SignCombination(first, second));
    }
    let Restriction::SecondSign(counted) = place.policy.restriction(Rule::SecondSign)? else { return None };
    (counted.contains(&one) && counted.contains(&other)).then_some(Fault::SecondSign(second))
}

/// Clauses: hi:2.4, sa:2.4, mai:1.6.4, gu:1.6.4, pa:1.6.5.
fn second_matra(place: &Place<'_>) -> Option<Fault> {
    place.between(is(Matra), is(Matra)).map(|[_, matra]| Fault::SecondMatra(matra))
}

/// Clauses: hi:2.5, sa:2.5, mai:1.6.5, gu:1.6.5, pa:1.6.6.
fn matra_after_vowel(place: &Place<'_>) -> Option<Fault> {
    place.between(is(Vowel), is(Matra)).map(|[_, matra]| Fault::MatraAfterVowel(matra))
}

/// Clauses: hi:1.5, sa:1.5, mai:2.4, gu:2.2, pa:2.5.
fn double_hyphen(place: &Place<'_>) -> Option<Fault> {
    place.between(is(Dash), is(Dash)).map(|_| Fault::DoubleHyphen)
}

/// Clause: mai:2.3.
fn modifier_after_halant(place: &Place<'_>) -> Option<Fault> {
    place.between(is(Halant), is(Modifier)).map(|[_, modifier]| Fault::ModifierAfterHalant(modifier))
}

/// Clause: pa:1.6.3.
fn after_addak(place: &Place<'_>) -> Option<Fault> {
    let is_listed = |class: Class| class.is_sign() || matches!(class, Halant | Digit | Dash);
    place.between(is(Addak), is_listed).map(|[_, found]| Fault::AfterAddak(found))
}

/// An addak with no consonant after it is in no tree, so the restriction pass never sees it.
///
/// Clause: pa:2.4.
fn stray_addak(place: &Place<'_>) -> Option<Fault> {
    let mut earlier = place.label[..place.at].chars().rev().map(|c| place.policy.class_of(c));
    if earlier.next()? != Some(Addak) {
        return None;
    }
    match earlier.next() {
        None | Some(Some(Digit | Dash)) => Some(Fault::LeadingAddak),
        _ => place.found().is_none().then_some(Fault::FinalAddak),
    }
}

/// The grammar takes no nukta after `A C`. On the wrong consonant it breaks a numbered rule too.
///
/// Clause: pa:2.3.
fn nukta_after_addak(place: &Place<'_>) -> Option<Fault> {
    let [base, _] = place.between(is(Consonant), is(Nukta))?;
    nukta_on(place.policy, base)
}

/// Where no sequence may end in a halant, the grammar stops at one that joins nothing.
///
/// Clause: pa:2.2.
fn halant_without_partner(place: &Place<'_>) -> Option<Fault> {
    place.between(|class| matches!(class, Consonant | Nukta), is(Halant))?;
    let Restriction::HalantPartners(partners) = place.policy.restriction(Rule::HalantPartner)? else { return None };
    let has_partner = place.beyond().is_some_and(|next| partners.contains(&next));
    (!has_partner).then(|| Fault::HalantPartner(partners[..].into()))
}

/// There the grammar also stops at the halant after a full cluster.
///
/// Clause: pa:1.4.
fn cluster_too_long(place: &Place<'_>) -> Option<Fault> {
    place.between(|class| matches!(class, Consonant | Nukta), is(Halant))?;
    let limit = place.policy.cluster_limit();
    let is_full = place.akshara?.consonant_sequence()?.cluster.consonants().count() == limit;
    (is_full && place.class(place.beyond()) == Some(Consonant)).then_some(Fault::ClusterLimit(limit))
}
