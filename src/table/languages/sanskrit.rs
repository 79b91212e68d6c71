//! The Sanskrit draft.
//!
//! A rule rejects a label in the file of its name: `AfterFinalHalant` in `restriction/after_final_halant.rs`.
//! A rule marked "ABNF" only restates the grammar, so `grammar/productions.rs` rejects the label.

use crate::table::Table;
use crate::table::class::Class::*;
use crate::table::numbered_rule::Restriction::*;
use crate::table::reading::Reading;

#[rustfmt::skip]
pub(crate) fn table() -> Table {
    Table::new("sa", "Sanskrit")
        .edition("Draft Policy Document for Internationalized Domain Names: Sanskrit, no version shown")

        // sa:1.4, sa:1.5. The ABNF.
        .grammar_section("1.5")
        .cluster_limit(5) // restriction/cluster_limit.rs
        .final_halant(true)
        .rule("1.5", DoubleHyphen) // ABNF

        // Restriction rules.
        .rule("2.1", LeadingMark) // ABNF
        .rule("2.2", MisplacedHalant) // ABNF
        .rule("2.3", SecondSign(vec![Anusvara, Chandrabindu, Visarga])) // ABNF
        .rule("2.4", SecondMatra) // ABNF
        .rule("2.5", MatraAfterVowel) // ABNF
        .rule("2.6", SignCombination(vec![[Anusvara, Visarga]])) // ABNF
        .rule("2.7", AfterFinalHalant)
        .contested(Reading::SiblingLimits, |table| {
            table.borrowed("mai", "2.5", IdenticalConsonants(2)).borrowed("mai", "2.7", VariantLimit(3))
        })
        .contested(Reading::VariantLimitCountsSites, |table| Table { variants_must_be_valid: true, ..table })

        // sa:5.
        .class(Chandrabindu, ['\u{0901}']) // ◌ँ
        .class(Anusvara, ['\u{0902}']) // ◌ं
        .class(Visarga, ['\u{0903}']) // ◌ः
        .class(Vowel, '\u{0905}'..='\u{090C}') // अ to ऌ
        .class(Vowel, ['\u{090F}', '\u{0910}', '\u{0913}', '\u{0914}']) // ए ऐ ओ औ
        .class(Vowel, ['\u{0960}', '\u{0961}']) // ॠ ॡ
        .class(Consonant, '\u{0915}'..='\u{0928}') // क to न
        .class(Consonant, '\u{092A}'..='\u{0930}') // प to र
        .class(Consonant, ['\u{0932}', '\u{0933}']) // ल ळ
        .class(Consonant, '\u{0935}'..='\u{0939}') // व to ह
        .class(Matra, '\u{093E}'..='\u{0944}') // ◌ा to ◌ॄ
        .class(Matra, ['\u{0947}', '\u{0948}', '\u{094B}', '\u{094C}']) // ◌े ◌ै ◌ो ◌ौ
        .class(Matra, ['\u{0962}', '\u{0963}']) // ◌ॢ ◌ॣ
        .class(Halant, ['\u{094D}']) // ◌्
        .class(Avagraha, ['\u{093D}']) // ऽ

        // sa:6.
        .variants(["\u{090B}", "\u{0960}"]) // ऋ ॠ
        .variants(["\u{090C}", "\u{0961}"]) // ऌ ॡ
        .variants(["\u{0943}", "\u{0944}"]) // ◌ृ ◌ॄ
        .variants(["\u{0962}", "\u{0963}"]) // ◌ॢ ◌ॣ
        .variants(["\u{0926}\u{094D}\u{0917}", "\u{0926}\u{094D}\u{0930}", "\u{0926}\u{094D}\u{0928}"]) // द्ग द्र द्न
        .variants(["\u{0926}\u{094D}\u{0927}", "\u{0926}\u{094D}\u{0918}"]) // द्ध द्घ
        .variants(["\u{0937}\u{094D}\u{091F}", "\u{0937}\u{094D}\u{0920}"]) // ष्ट ष्ठ
        .variants(["\u{0936}\u{094D}\u{0935}", "\u{0936}\u{094D}\u{0930}\u{094D}\u{0935}"]) // श्व श्र्व
        .variants(["\u{0936}\u{094D}\u{0928}", "\u{0936}\u{094D}\u{0930}\u{094D}\u{0928}"]) // श्न श्र्न
        .variants(["\u{0936}\u{094D}\u{091A}", "\u{0936}\u{094D}\u{0930}\u{094D}\u{091A}"]) // श्च श्र्च
        .variants(["\u{0936}\u{094D}\u{0932}", "\u{0936}\u{094D}\u{0930}\u{094D}\u{0932}"]) // श्ल श्र्ल
        .variants(["\u{0924}\u{094D}\u{0924}", "\u{0924}"]) // त्त त
        .variants(["\u{0926}\u{094D}\u{0935}", "\u{0926}\u{094D}\u{092C}"]) // द्व द्ब

        // sa:8 proposes it. It is unreadable in our copy, and taken from the root zone.
        .cctld("भारतम्")
        .contested(Reading::ProposedCctld, |table| Table { keeps_to_cctld: false, ..table })
}
