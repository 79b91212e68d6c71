//! A label's two forms in the DNS (RFC 5890).
//!
//! Only Punycode is applied. There is no UTS 46 mapping, which would drop and rewrite characters.

use std::borrow::Cow;

use unicode_normalization::{UnicodeNormalization, is_nfc};

use super::punycode;

/// The most octets in an A-label.
pub const MAX_LABEL_OCTETS: usize = 63;

/// The most octets in a whole name, as A-labels and without a trailing dot.
pub const MAX_NAME_OCTETS: usize = 253;

/// The most bytes of input that are examined. No valid name comes near it.
pub const MAX_INPUT_BYTES: usize = 4096;

const PREFIX: &str = "xn--";

/// No longer label with a character beyond Latin-1 fits: Punycode spends three octets on the
/// first such character, and at least one on every other.
pub(crate) const MOST_CODE_POINTS: usize = MAX_LABEL_OCTETS - PREFIX.len() - 2;

/// Why a label has no other form.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum DnsError {
    /// The A-label is, or would be, over [`MAX_LABEL_OCTETS`].
    #[error("it is over {MAX_LABEL_OCTETS} octets as an A-label")]
    TooLong,
    /// The text is not `xn--` and Punycode.
    #[error("it cannot be decoded as xn-- followed by Punycode")]
    NotPunycode,
    /// The Punycode stands for ASCII text.
    #[error("it decodes to no character beyond ASCII")]
    OnlyAscii,
    /// The U-label is not in NFC.
    #[error("its Unicode form is not in NFC")]
    NotNfc,
    /// The decoded text has another A-label.
    #[error("it does not encode back to itself")]
    NotCanonical,
}

/// The A-label of one label. An ASCII label is its own. No policy is applied.
///
/// ```
/// assert_eq!(bharat_idn::dns::to_ascii("भारत")?, "xn--h2brj9c");
/// # Ok::<(), bharat_idn::dns::DnsError>(())
/// ```
///
/// # Errors
///
/// The label is too long, or not in NFC.
pub fn to_ascii(label: &str) -> Result<String, DnsError> {
    let ascii = encode(label).ok_or(DnsError::TooLong)?;
    if is_nfc(label) { Ok(ascii) } else { Err(DnsError::NotNfc) }
}

/// The U-label of an A-label in any letter case. No policy is applied.
///
/// ```
/// assert_eq!(bharat_idn::dns::to_unicode("XN--H2BRJ9C")?, "भारत");
/// # Ok::<(), bharat_idn::dns::DnsError>(())
/// ```
///
/// # Errors
///
/// The text is not the one A-label of some text in NFC.
pub fn to_unicode(a_label: &str) -> Result<String, DnsError> {
    if !has_prefix(a_label) || !a_label.is_ascii() {
        return Err(DnsError::NotPunycode);
    }
    if a_label.len() > MAX_LABEL_OCTETS {
        return Err(DnsError::TooLong);
    }
    let a_label = a_label.to_ascii_lowercase();
    let label = punycode::decode(&a_label[PREFIX.len()..]).ok_or(DnsError::NotPunycode)?;
    if label.is_ascii() {
        Err(DnsError::OnlyAscii)
    } else if to_ascii(&label)? != a_label {
        Err(DnsError::NotCanonical)
    } else {
        Ok(label)
    }
}

/// A name in one spelling: as U-labels in NFC, and in lower case. Any Punycode is decoded, also if it is no A-label.
#[cfg(feature = "list")]
pub(crate) fn decoded(name: &str) -> String {
    let name = name.to_ascii_lowercase();
    if !name.contains(PREFIX) {
        return to_nfc(&name).into();
    }
    let decode =
        |label: &str| punycode::decode(label.strip_prefix(PREFIX).filter(|_| label.len() <= MAX_LABEL_OCTETS)?);
    let labels = name.split('.').map(|label| decode(label).filter(|it| !it.is_ascii()).unwrap_or_else(|| label.into()));
    to_nfc(&labels.collect::<Vec<_>>().join(".")).into()
}

pub(crate) fn has_prefix(label: &str) -> bool {
    label.as_bytes().get(..PREFIX.len()).is_some_and(|start| start.eq_ignore_ascii_case(PREFIX.as_bytes()))
}

pub(crate) fn to_nfc(text: &str) -> Cow<'_, str> {
    if is_nfc(text) { text.into() } else { text.nfc().collect::<String>().into() }
}

/// The A-label, if it fits.
pub(crate) fn encode(label: &str) -> Option<String> {
    let mut ascii = String::with_capacity(MAX_LABEL_OCTETS);
    encode_onto(&mut ascii, label).map(|()| ascii)
}

/// The same, added to `ascii`.
pub(crate) fn encode_onto(ascii: &mut String, label: &str) -> Option<()> {
    write(ascii, label).filter(|&octets| octets <= MAX_LABEL_OCTETS).map(drop)
}

/// The length of the A-label, also if it is a little over the limit.
pub(crate) fn octets(label: &str) -> Option<usize> {
    write(&mut String::new(), label)
}

fn write(ascii: &mut String, label: &str) -> Option<usize> {
    let start = ascii.len();
    if label.is_ascii() {
        ascii.push_str(label);
    } else {
        ascii.push_str(PREFIX);
        punycode::encode(ascii, label)?;
    }
    Some(ascii.len() - start)
}

/// Whether the A-label fits. Punycode runs only if the bound below cannot tell.
pub(crate) fn fits(label: &str) -> bool {
    label.chars().count() <= code_points_among_that_surely_fit(label.chars()) || encode(label).is_some()
}

/// How many code points a label may have and be sure to fit, if all of them are among these.
pub(crate) fn code_points_among_that_surely_fit(characters: impl Iterator<Item = char>) -> usize {
    let (mut lowest, mut highest) = (char::MAX, '\0');
    for character in characters.filter(|c| !c.is_ascii()) {
        lowest = lowest.min(character);
        highest = highest.max(character);
    }
    if highest.is_ascii() { MAX_LABEL_OCTETS } else { code_points_that_surely_fit(lowest, highest) }
}

/// How many code points a label may have and be sure to fit, if those beyond ASCII lie from
/// `lowest` to `highest`.
///
/// # Proof
///
/// Take a label of `n` code points. Punycode (RFC 3492) writes each ASCII one as itself, then one
/// delimiter, then a number (a delta) for each of the others.
///
/// 1. A delta below 1261 takes at most three digits. Three digits with thresholds `a ≤ b ≤ c` hold
///    everything below `a + (36 − a)(b + (36 − b)c)`. Thresholds run from 1 to 26, and any after one
///    above 1 is 26. So that is at least `1 + 35 × 36` if `a` is 1, and `26 + 10 × 286` otherwise.
/// 2. Each further digit multiplies what is held by at least `36 − 26`. So a delta needs a `j`th
///    extra digit only from `1261 × 10^(j−1)` up, which is at least `1261 × j`.
/// 3. Deltas count the steps of a scan that passes at most `n` places for each code point value. So
///    the first is below `highest × n`, and the rest add up to less than `(highest − lowest + 1) × n`.
///
/// The A-label is then at most the prefix, `3n`, the first delta's extra digits, and one more for
/// each 1261 in that sum. An ASCII code point with the delimiter takes less than its three.
pub(crate) fn code_points_that_surely_fit(lowest: char, highest: char) -> usize {
    const THREE_DIGITS: usize = 1261;
    let values = (lowest..=highest).count();
    let most_octets = |n: usize| {
        let first_extra = (highest as usize * n / THREE_DIGITS).checked_ilog10().map_or(0, |log| log as usize + 1);
        PREFIX.len() + 3 * n + first_extra + values * n / THREE_DIGITS
    };
    (1..=(MAX_LABEL_OCTETS - PREFIX.len()) / 3).rfind(|&n| most_octets(n) <= MAX_LABEL_OCTETS).unwrap_or(0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_bound_is_what_the_proof_gives() {
        // 18 code points: 4 + 54 + 2 + 1 = 61. One more: 64.
        assert_eq!(code_points_that_surely_fit('\u{0901}', '\u{094D}'), 18);
        // 13 code points: 4 + 39 + 2 + 17 = 62. One more: 66.
        assert_eq!(code_points_that_surely_fit('\u{02BC}', '\u{0962}'), 13);
    }

    /// Step 1 of the proof, by the digit loop of RFC 3492 §6.3, for every bias that gives distinct thresholds.
    #[test]
    fn a_delta_below_1261_takes_three_digits() {
        for bias in 0..=4 * 36 {
            for delta in 0..1261 {
                let (mut rest, mut digits) = (delta, 1);
                loop {
                    let threshold = (36 * digits - bias).clamp(1, 26);
                    if rest < threshold {
                        break;
                    }
                    rest = (rest - threshold) / (36 - threshold);
                    digits += 1;
                }
                assert!(digits <= 3, "delta {delta}, bias {bias}");
            }
        }
    }
}
