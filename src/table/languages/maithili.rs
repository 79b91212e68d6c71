//! The Maithili draft.
//!
//! A rule rejects a label in the file of its name: `NuktaBases` in `restriction/nukta_bases.rs`. A rule marked
//! "ABNF" only restates the grammar, so `grammar/productions.rs` rejects the label.

use crate::table::Table;
use crate::table::class::Class::*;
use crate::table::nonterminal::Nonterminal;
use crate::table::numbered_rule::Restriction::*;
use crate::table::reading::Reading;

#[rustfmt::skip]
pub(crate) fn table() -> Table {
    Table::new("mai", "Maithili")
        .edition("Draft Policy Document for Internationalized Domain Names: Maithili, version 1.3 (2013)")

        // mai:1.4, mai:1.6. The ABNF.
        .grammar_section("1.6")
        .cluster_limit(3) // restriction/cluster_limit.rs
        .final_halant(true)
        .changed(Nonterminal::ConsonantSequence, "*2(C[N]H)C[N][S|D|B|X|M[D|B|X|S]]",
            "We add a final H to the printed production, because mai:2.2 permits a syllable that ends in a halant.")
        .contested(Reading::MaiFinalHalant, |table| Table { final_halant: false, departures: vec![], ..table })

        // Additional examples.
        .rule("1.6.1", LeadingMark) // ABNF
        .rule("1.6.2", MisplacedHalant) // ABNF
        .rule("1.6.3", SecondSign(vec![Anusvara, Chandrabindu, Visarga, Modifier])) // ABNF
        .rule("1.6.4", SecondMatra) // ABNF
        .rule("1.6.5", MatraAfterVowel) // ABNF
        .rule("1.6.6", SignCombination(vec![ // ABNF
            [Anusvara, Visarga], [Chandrabindu, Anusvara], [Chandrabindu, Visarga],
        ]))

        // Restriction rules. mai:2.6 says how variants are generated and rejects nothing.
        .rule("2.1", NuktaBases(vec!['ड', 'ढ']))
        .rule("2.2", AfterFinalHalant)
        .contested(Reading::MaiHalantEndsLabel, |table| Table { halant_ends_label: false, ..table })
        .rule("2.3", ModifierAfterHalant) // ABNF
        .rule("2.3", ModifierOpensSyllable) // ABNF
        .rule("2.4", DoubleHyphen) // ABNF
        .rule("2.5", IdenticalConsonants(2))
        .rule("2.7", VariantLimit(3))
        .contested(Reading::VariantLimitCountsSites, |table| Table { variants_must_be_valid: true, ..table })

        // mai:5.
        .class(Chandrabindu, ['\u{0901}']) // ◌ँ
        .class(Anusvara, ['\u{0902}']) // ◌ं
        .class(Visarga, ['\u{0903}']) // ◌ः
        .class(Vowel, '\u{0905}'..='\u{090C}') // अ to ऌ
        .class(Vowel, ['\u{090F}', '\u{0910}', '\u{0913}', '\u{0914}']) // ए ऐ ओ औ
        .class(Consonant, '\u{0915}'..='\u{0928}') // क to न
        .class(Consonant, '\u{092A}'..='\u{0930}') // प to र
        .class(Consonant, ['\u{0932}']) // ल
        .class(Consonant, '\u{0935}'..='\u{0939}') // व to ह
        .class(Matra, '\u{093E}'..='\u{0943}') // ◌ा to ◌ृ
        .class(Matra, ['\u{0947}', '\u{0948}', '\u{094B}', '\u{094C}']) // ◌े ◌ै ◌ो ◌ौ
        .class(Matra, ['\u{0962}']) // ◌ॢ
        .class(Nukta, ['\u{093C}']) // ◌़
        .class(Halant, ['\u{094D}']) // ◌्
        .class(Avagraha, ['\u{093D}']) // ऽ
        .class(Modifier, ['\u{02BC}']) // ʼ
        .term(Modifier, "vowel modifier")

        // mai:6.
        .variants(["\u{0926}\u{094D}\u{0917}", "\u{0926}\u{094D}\u{0930}", "\u{0926}\u{094D}\u{0928}"]) // द्ग द्र द्न
        .variants(["\u{0926}\u{094D}\u{0927}", "\u{0926}\u{094D}\u{0918}"]) // द्ध द्घ
        .variants(["\u{0937}\u{094D}\u{091F}", "\u{0937}\u{094D}\u{0920}"]) // ष्ट ष्ठ
        .variants(["\u{0936}\u{094D}\u{0935}", "\u{0936}\u{094D}\u{0930}\u{094D}\u{0935}"]) // श्व श्र्व
        .variants(["\u{0936}\u{094D}\u{0928}", "\u{0936}\u{094D}\u{0930}\u{094D}\u{0928}"]) // श्न श्र्न
        .variants(["\u{0936}\u{094D}\u{091A}", "\u{0936}\u{094D}\u{0930}\u{094D}\u{091A}"]) // श्च श्र्च
        .variants(["\u{0936}\u{094D}\u{0932}", "\u{0936}\u{094D}\u{0930}\u{094D}\u{0932}"]) // श्ल श्र्ल
        .variants(["\u{0924}\u{094D}\u{0924}", "\u{0924}"]) // त्त त
        .variants(["\u{0926}\u{094D}\u{0935}", "\u{0926}\u{094D}\u{092C}"]) // द्व द्ब

        // mai:8 proposes it.
        .cctld("भारत")
        .contested(Reading::ProposedCctld, |table| Table { keeps_to_cctld: false, ..table })
        .cctld_shared_with("Marathi, Nepali and other languages")
}
