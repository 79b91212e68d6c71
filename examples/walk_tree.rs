//! Walks the akshara tree of a Hindi label.
//!
//! ```sh
//! cargo run --example walk_tree -- ज़्यादा
//! ```

use bharat_idn::tree::{Body, Element, Tail};
use bharat_idn::{Language, Rejection};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let label = std::env::args().nth(1).unwrap_or_else(|| "अंतर्राष्ट्रीय-2".into());
    Ok(describe(&label).map_err(|rejection| rejection.to_string())?)
}

fn describe(label: &str) -> Result<(), Rejection> {
    for akshara in Language::Hindi.policy().parse(label)?.aksharas() {
        print!("{akshara} at bytes {:?}, {}:", akshara.span().range(), akshara.pattern());
        match akshara.element() {
            Element::Digit(digit) => println!(" the digit {digit}"),
            Element::Dash => println!(" a hyphen"),
            Element::Sequence(sequence) => match sequence.body {
                Body::Vowel(sequence) => println!(" the vowel {}", sequence.vowel),
                Body::Consonant(sequence) => {
                    for consonant in sequence.cluster.consonants() {
                        print!(" {}{}", consonant.letter, if consonant.nukta.is_some() { " with a nukta" } else { "" });
                    }
                    match sequence.tail {
                        Some(Tail::Matra { matra, .. }) => println!(" and the matra ◌{matra}"),
                        _ => println!(),
                    }
                }
            },
        }
    }
    Ok(())
}
