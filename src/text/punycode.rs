//! The encoder of RFC 3492, for text no longer than a label.
//!
//! The `idna` crate's passes over the label twice for each letter, which was a third of the time of a
//! long list. This one sorts once, and a test holds it to the crate's. Decoding is left to the crate.

const BASE: u32 = 36;
const T_MIN: u32 = 1;
const T_MAX: u32 = 26;
const SKEW: u32 = 38;
const DAMP: u32 = 700;
const INITIAL_BIAS: u32 = 72;
const INITIAL_N: u32 = 128;

/// Each place has a bit of a `u64`.
const PLACES: u32 = u64::BITS;

/// Adds the Punycode of `label` to `out`, unless it has more code points than there are places.
pub(super) fn encode(out: &mut String, label: &str) -> Option<()> {
    // One key for each code point beyond ASCII, which sorts by code point and then by place.
    let (mut keys, mut count) = ([0; PLACES as usize], 0);
    let mut handled = 0_u64;
    for (place, character) in (0..).zip(label.chars()) {
        let bit = 1_u64.checked_shl(place)?;
        if character.is_ascii() {
            out.push(character);
            handled |= bit;
        } else {
            keys[count] = u32::from(character) * PLACES + place;
            count += 1;
        }
    }
    if handled != 0 {
        out.push('-');
    }
    // Counting the smaller keys has no branch to mispredict, as a sort would.
    let mut sorted = [0; PLACES as usize];
    for key in &keys[..count] {
        sorted[keys[..count].iter().map(|other| usize::from(other < key)).sum::<usize>()] = *key;
    }

    // The decoder's state (§6.2): a delta is how far it must move to reach the next insertion.
    let (mut n, mut i, mut bias, mut damping) = (INITIAL_N, 0, INITIAL_BIAS, true);
    for (length, key) in (handled.count_ones() + 1..).zip(&sorted[..count]) {
        let (code_point, bit) = (key / PLACES, 1 << (key % PLACES));
        let insertion = (handled & (bit - 1)).count_ones();
        let delta = (code_point - n) * length + insertion - i;
        write_integer(out, delta, bias);
        bias = adapt(if damping { delta / DAMP } else { delta / 2 }, length);
        (n, i, damping) = (code_point, insertion + 1, false);
        handled |= bit;
    }
    Some(())
}

/// §3.3.
fn write_integer(out: &mut String, mut rest: u32, bias: u32) {
    let digit = |value: u32| char::from(b"abcdefghijklmnopqrstuvwxyz0123456789"[value as usize]);
    let mut k = BASE;
    loop {
        let threshold = k.saturating_sub(bias).clamp(T_MIN, T_MAX);
        if rest < threshold {
            return out.push(digit(rest));
        }
        out.push(digit(threshold + (rest - threshold) % (BASE - threshold)));
        rest = (rest - threshold) / (BASE - threshold);
        k += BASE;
    }
}

/// §6.1, after its first step.
fn adapt(mut delta: u32, length: u32) -> u32 {
    delta += delta / length;
    let mut k = 0;
    while delta > (BASE - T_MIN) * T_MAX / 2 {
        delta /= BASE - T_MIN;
        k += BASE;
    }
    k + (BASE - T_MIN + 1) * delta / (delta + SKEW)
}

#[cfg(test)]
mod tests {
    use quickcheck::{Arbitrary, Gen};

    use super::*;

    #[test]
    fn it_writes_what_the_idna_crate_does() {
        let g = &mut Gen::from_size_and_seed(64, 1);
        let near: Vec<char> = ('\u{0900}'..'\u{0980}').chain("-0az\u{80}\u{02BC}\u{10FFFF}".chars()).collect();
        for length in (0..=64).cycle().take(4000) {
            let wide = bool::arbitrary(g);
            let label: String =
                (0..length).map(|_| if wide { char::arbitrary(g) } else { *g.choose(&near).unwrap() }).collect();
            let mut ours = String::new();
            assert_eq!(encode(&mut ours, &label).map(|()| ours), idna::punycode::encode_str(&label), "{label:?}");
        }
        assert_eq!(encode(&mut String::new(), &"क".repeat(65)), None);
    }
}
