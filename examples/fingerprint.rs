//! Writes the fingerprints of a copy of a draft. Run it when a table has been brought up to a new edition:
//!
//! ```sh
//! cargo run --example fingerprint -- pa punjabi.txt > pa.txt && mv pa.txt src/tools/audit/fingerprints/
//! ```

use std::error::Error;
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    let [language, path] = &Vec::from_iter(env::args().skip(1))[..] else {
        return Err("give a language, and the path of the text of its draft".into());
    };
    print!("{}", bharat_idn::audit::fingerprints(language.parse()?, &fs::read(path)?)?);
    Ok(())
}
