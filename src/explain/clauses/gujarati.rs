//! The Gujarati draft's clauses.

use crate::explain::entry::{Entry, clause};
use crate::explain::topics::drafts::*;
use crate::table::reading::Reading::*;

#[rustfmt::skip]
pub(super) const CLAUSES: &[Entry] = &[
    clause("gu:1.1", &[VARIABLES])
        .remark("Gujarati has no nukta: its classes are C, V, M, D, B, X, Y and H.")
        .accepts("ભારત-2047"),
    clause("gu:1.2", &[OPERATORS]),
    clause("gu:1.3", &[VOWEL_SEQUENCE])
        .remark("The draft remarks that only Sanskrit words have the chandrabindu.")
        .accepts("આમ અંક ઑફિસ"),
    clause("gu:1.4", &[CONSONANT_SEQUENCE, CLUSTER_LIMIT])
        .accepts("સ્વાતન્ત્ર્ય સ્ત્રી દુઃખ જગત્")
        .rejects("એક્સ્ક્લ્યુઝિવ"),
    clause("gu:1.5", &[SEQUENCE]).accepts("સોઽહમ્"),
    clause("gu:1.6", &[IDN_LABEL, SYNTAX])
        .remark("As in mai:1.6, the numbered examples only name faults that the ABNF rejects.")
        .accepts("નવી-દિલ્હી સરકાર24")
        .rejects("છંુ દિલ્હી- ઽહમ્"),
    clause("gu:1.6.1", &[LEADING_MARK]).accepts("દિવસ").rejects("િદવસ"),
    clause("gu:1.6.2", &[MISPLACED_HALANT]).accepts("પ્રેમ").rejects("પે્રમ"),
    clause("gu:1.6.3", &[SECOND_SIGN]).accepts("સંત").rejects("સંંત"),
    clause("gu:1.6.4", &[SECOND_MATRA]).accepts("લોકો").rejects("લાેકો"),
    clause("gu:1.6.5", &[MATRA_AFTER_VOWEL]).accepts("એકતા").rejects("અેકતા"),
    clause("gu:1.6.6", &[SIGN_COMBINATION]).accepts("દુઃખ").rejects("દુંઃખ"),
    clause("gu:2.1", &[AFTER_FINAL_HALANT]).accepts("વાક્-શક્તિ જગત્").rejects("નૈર્ઋત્ય"),
    clause("gu:2.2", &[DOUBLE_HYPHEN]).accepts("નવી-દિલ્હી").rejects("નવી--દિલ્હી"),
    clause("gu:2.3", &[IDENTICAL_CONSONANTS])
        .accepts("ઉત્તર તત્ત્વ")
        .rejects("ઉત્ત્તર")
        .contested(&[SiblingLimits]),
    clause("gu:2.4", &[VARIANT_LIMIT])
        .remark("ફય spans two aksharas, and counts for the first.")
        .accepts("દ્વારકા-સમુદ્ર-યુદ્ધ")
        .rejects("પ્રસિદ્ધ-દ્વારકા-સમુદ્ર-યુદ્ધ")
        .contested(&[SiblingLimits, VariantLimitCountsSites]),
    clause("gu:2.note", &[VARIANT_GENERATION])
        .remark("The draft calls the relation symmetric and non-transitive.")
        .variants(&["દ્રવ્ય દ્ગવ્ય દ્નવ્ય"]),
    clause("gu:3", &[EXAMPLES])
        .remark("The draft's words did not survive in our copy. These stand in for them.")
        .accepts("કમળ જગત્ માતા સંત અતઃ માં દુઃખ સિક્કો સ્ત્રી સ્વાતન્ત્ર્ય આમ અંક"),
    clause("gu:4", &[CODE_CHART]),
    clause("gu:5", &[REPERTOIRE])
        .remark("Our copy has S for 8 or 5, and O or I for 0 or 1, so the character names decide.")
        .accepts("ગુજરાત કમળ")
        .rejects("દુ:ખ સ૨કાર જ઼મીન"),
    clause("gu:6", &[VARIANTS]).variants(&["ફયુઅલ ફ્યુઅલ", "બુદ્ધ બુદ્ઘ", "દ્વાર દ્બાર", "ચંદ્ર ચંદ્ન ચંદ્ગ"]),
    clause("gu:8", &[CCTLD])
        .remark("The root zone has ભારત, which our copy has garbled.")
        .accepts("ગુજરાત.ભારત")
        .rejects("ગુજરાત.भारत")
        .contested(&[ProposedCctld]),
];
