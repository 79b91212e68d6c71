//! Defines a further language as a table. This Kannada table is an illustration, and follows no draft.
//!
//! ```sh
//! cargo run --example further_language
//! ```

use bharat_idn::Class::*;
use bharat_idn::Restriction::*;
use bharat_idn::{Checker, Policy, Table, TableError, export};

fn kannada() -> Table {
    Table::new("kn", "Kannada")
        .class(Vowel, ('ಅ'..='ಋ').chain('ಎ'..='ಐ').chain('ಒ'..='ಔ'))
        .class(Consonant, ('ಕ'..='ನ').chain('ಪ'..='ರ').chain(['ಲ', 'ಳ']).chain('ವ'..='ಹ'))
        .class(Matra, ('\u{0CBE}'..='\u{0CC3}').chain('\u{0CC6}'..='\u{0CC8}').chain('\u{0CCA}'..='\u{0CCC}'))
        .class(Anusvara, ['\u{0C82}'])
        .class(Visarga, ['\u{0C83}'])
        .class(Halant, ['\u{0CCD}'])
        .cluster_limit(3)
        .final_halant(true)
        .rule("2.1", SecondMatra)
        .rule("2.2", AfterFinalHalant)
        .variants(["ದ", "ಧ"])
        .cctld("ಭಾರತ")
}

fn main() -> Result<(), TableError> {
    let policy = Policy::new(kannada())?;
    let checker = Checker::new().or(&policy);
    for name in ["ಕನ್ನಡ.ಭಾರತ", "ಕಾಾ.ಭಾರತ"] {
        println!("{}", checker.check(name));
    }
    println!("ದನ and ಧನ are variants: {}\n", policy.are_variants("ದನ", "ಧನ"));
    println!("{}", export::abnf(&policy));

    if let Err(reason) = Policy::new(kannada().class(Vowel, ['ಕ'])) {
        println!("An inconsistent table is refused: {reason}");
    }
    Ok(())
}
