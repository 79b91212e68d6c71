//! A policy written out from its table, for people and for other tools.
//!
//! ```
//! let abnf = bharat_idn::export::abnf(bharat_idn::Language::Sanskrit.policy());
//! assert!(abnf.contains("consonant-sequence = *4(C H) C [H / D / B / X / M [D / B / X]]"));
//! ```

mod abnf;
#[cfg(feature = "html")]
mod chart;
#[cfg(feature = "html")]
mod html;
#[cfg(feature = "lgr")]
mod lgr;
#[cfg(feature = "html")]
mod railroad;
mod text;

pub use abnf::abnf;
#[cfg(feature = "html")]
pub use html::html;
#[cfg(feature = "lgr")]
pub use lgr::{LgrError, lgr};
#[cfg(feature = "html")]
pub use railroad::svg;
pub use text::{overview, text};

/// Characters in rising order, as runs such as `0915-0928` with `through` between the ends.
fn ranges(characters: impl IntoIterator<Item = char>, through: &str) -> Vec<String> {
    let characters: Vec<u32> = characters.into_iter().map(u32::from).collect();
    let runs = characters.chunk_by(|one, next| one + 1 == *next).map(|run| match run {
        [first, .., last] => format!("{first:04X}{through}{last:04X}"),
        _ => format!("{:04X}", run[0]),
    });
    runs.collect()
}
