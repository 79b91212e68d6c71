//! Validates labels and whole names.
//!
//! ```sh
//! cargo run --example validate
//! ```

use bharat_idn::{Checker, Language};

fn main() {
    // An exact U-label in a known language.
    let hindi = Language::Hindi.policy();
    println!("भारत is valid: {}", hindi.is_valid("भारत"));
    if let Err(rejection) = hindi.parse("ब़क्अ") {
        for violation in rejection.violations() {
            println!("{} at bytes {:?}: {}", violation.clause(), violation.span().range(), violation.message());
        }
    }

    // Anything that a person might type.
    let checker = Checker::new();
    for typed in ["www.सरकार.XN--H2BRJ9C", "અેક.ભારત"] {
        let verdict = checker.check(typed);
        println!("{verdict}");
        for spelling in verdict.suggestions() {
            println!("  did you mean {spelling}?");
        }
    }
}
