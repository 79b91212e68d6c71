//! The name that §8 proposes.

use unicode_normalization::UnicodeNormalization;

use super::finding::Findings;
use super::line::Line;
use crate::policy::Policy;
use crate::text::unicode::{self, Shown};

/// OCR that knows only English leaves no word in the language's script, and then nothing is compared.
pub(super) fn compare(policy: &Policy, lines: &[Line<'_>], found: &mut Findings) {
    let mut names = Vec::new();
    for line in lines {
        for word in line.text.split(|c| !unicode::is_letter_or_mark(c)) {
            if word.starts_with(|c| policy.is_in_script(c)) {
                names.push((line.number, String::from_iter(word.nfc())));
            }
        }
    }
    let Some((line, theirs)) = names.first() else { return };
    found.compared.push("the proposed name");
    if !names.iter().any(|(_, name)| Some(name.as_str()) == policy.cctld()) {
        let ours = policy.cctld().unwrap_or("none");
        found.differs(Some(*line), format!("The copy proposes {}, and our table has {ours}.", Shown(theirs)));
    }
}
