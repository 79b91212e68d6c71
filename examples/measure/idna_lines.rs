//! The yardstick for the command's speed: it converts each line of a file with `idna`, and checks no syllable.
//!
//! ```sh
//! cargo run --release --example idna_lines -- words.txt
//! ```

use std::error::Error;
use std::fs::File;
use std::io::{self, BufRead, BufReader, BufWriter, Write};

fn main() -> Result<(), Box<dyn Error>> {
    let path = std::env::args_os().nth(1).ok_or("usage: idna_lines WORD-LIST")?;
    let mut out = BufWriter::new(io::stdout().lock());
    for line in BufReader::new(File::open(path)?).lines() {
        writeln!(out, "{}", idna::domain_to_ascii(&line?).as_deref().unwrap_or("invalid"))?;
    }
    Ok(out.flush()?)
}
