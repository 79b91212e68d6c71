//! The known names that a mistyped one is most like.

use std::fmt::Display;

/// Up to three, likeliest first. There is always one, if any name is known.
pub(crate) fn nearest(typed: &str, known: impl IntoIterator<Item = impl Display>) -> Vec<String> {
    // No name is long, and the measure takes the product of the lengths.
    let typed: String = typed.chars().take(64).flat_map(char::to_lowercase).collect();
    let likeness = |name: &String| strsim::jaro_winkler(&typed, name) + f64::from(u8::from(name.contains(&typed)));
    let mut known: Vec<String> = known.into_iter().map(|name| name.to_string()).collect();
    known.sort_by(|one, other| likeness(other).total_cmp(&likeness(one)));
    known.truncate(3);
    known
}
