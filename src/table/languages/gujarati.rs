//! The Gujarati draft.
//!
//! A rule rejects a label in the file of its name: `AfterFinalHalant` in `restriction/after_final_halant.rs`.
//! A rule marked "ABNF" only restates the grammar, so `grammar/productions.rs` rejects the label.

use crate::table::Table;
use crate::table::class::Class::*;
use crate::table::numbered_rule::Restriction::*;
use crate::table::reading::Reading;

#[rustfmt::skip]
pub(crate) fn table() -> Table {
    Table::new("gu", "Gujarati")
        .edition("Draft Policy Document for Internationalized Domain Names: Gujarati, no version shown")

        // gu:1.4, gu:1.6. The ABNF.
        .grammar_section("1.6")
        .cluster_limit(4) // restriction/cluster_limit.rs
        .final_halant(true)

        // Additional examples.
        .rule("1.6.1", LeadingMark) // ABNF
        .rule("1.6.2", MisplacedHalant) // ABNF
        .rule("1.6.3", SecondSign(vec![Anusvara, Chandrabindu, Visarga])) // ABNF
        .rule("1.6.4", SecondMatra) // ABNF
        .rule("1.6.5", MatraAfterVowel) // ABNF
        .rule("1.6.6", SignCombination(vec![ // ABNF
            [Anusvara, Visarga], [Chandrabindu, Anusvara], [Chandrabindu, Visarga],
        ]))

        // Restriction rules.
        .rule("2.1", AfterFinalHalant)
        .rule("2.2", DoubleHyphen) // ABNF
        .rule("2.3", IdenticalConsonants(2))
        .rule("2.4", VariantLimit(3))
        .contested(Reading::VariantLimitCountsSites, |table| Table { variants_must_be_valid: true, ..table })

        // gu:5.
        .class(Chandrabindu, ['\u{0A81}']) // ◌ઁ
        .class(Anusvara, ['\u{0A82}']) // ◌ં
        .class(Visarga, ['\u{0A83}']) // ◌ઃ
        .class(Vowel, '\u{0A85}'..='\u{0A8B}') // અ to ઋ
        .class(Vowel, ['\u{0A8D}', '\u{0A8F}', '\u{0A90}']) // ઍ એ ઐ
        .class(Vowel, ['\u{0A91}', '\u{0A93}', '\u{0A94}']) // ઑ ઓ ઔ
        .class(Consonant, '\u{0A95}'..='\u{0AA8}') // ક to ન
        .class(Consonant, '\u{0AAA}'..='\u{0AB0}') // પ to ર
        .class(Consonant, ['\u{0AB2}', '\u{0AB3}']) // લ ળ
        .class(Consonant, '\u{0AB5}'..='\u{0AB9}') // વ to હ
        .class(Matra, '\u{0ABE}'..='\u{0AC3}') // ◌ા to ◌ૃ
        .class(Matra, ['\u{0AC5}', '\u{0AC7}', '\u{0AC8}']) // ◌ૅ ◌ે ◌ૈ
        .class(Matra, ['\u{0AC9}', '\u{0ACB}', '\u{0ACC}']) // ◌ૉ ◌ો ◌ૌ
        .class(Avagraha, ['\u{0ABD}']) // ઽ
        .class(Halant, ['\u{0ACD}']) // ◌્

        // gu:6.
        .variants(["\u{0AAB}\u{0AAF}", "\u{0AAB}\u{0ACD}\u{0AAF}"]) // ફય ફ્ય
        .variants(["\u{0AA6}\u{0ACD}\u{0AA7}", "\u{0AA6}\u{0ACD}\u{0A98}"]) // દ્ધ દ્ઘ
        .variants(["\u{0AA6}\u{0ACD}\u{0AAC}", "\u{0AA6}\u{0ACD}\u{0AB5}"]) // દ્બ દ્વ
        .variants(["\u{0AA6}\u{0ACD}\u{0AB0}", "\u{0AA6}\u{0ACD}\u{0AA8}", "\u{0AA6}\u{0ACD}\u{0A97}"]) // દ્ર દ્ન દ્ગ

        // gu:8 proposes it. It is unreadable in our copy, and taken from the root zone.
        .cctld("ભારત")
        .contested(Reading::ProposedCctld, |table| Table { keeps_to_cctld: false, ..table })
}
