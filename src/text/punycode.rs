//! Punycode (RFC 3492), for text no longer than a label.
//!
//! The `idna` crate has it too, but brings 25 crates with it. The tests hold this to that crate, and to the RFC.

const BASE: u32 = 36;
const T_MIN: u32 = 1;
const T_MAX: u32 = 26;
const SKEW: u32 = 38;
const DAMP: u32 = 700;
const INITIAL_BIAS: u32 = 72;
const INITIAL_N: u32 = 128;
const DIGITS: &[u8; BASE as usize] = b"abcdefghijklmnopqrstuvwxyz0123456789";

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

/// §6.2, for Punycode in lower case.
pub(super) fn decode(code: &str) -> Option<String> {
    let (basic, deltas) = code.rsplit_once('-').filter(|(basic, _)| !basic.is_empty()).unwrap_or(("", code));
    let mut label: Vec<char> = basic.chars().collect();
    let (mut n, mut i, mut bias, mut damping) = (INITIAL_N, 0_u32, INITIAL_BIAS, true);
    let mut digits = deltas.bytes();
    while digits.len() > 0 {
        let (delta, length) = (read_integer(&mut digits, bias)?, u32::try_from(label.len() + 1).ok()?);
        bias = adapt(if damping { delta / DAMP } else { delta / 2 }, length);
        let moved = i.checked_add(delta)?;
        n = n.checked_add(moved / length)?;
        label.insert((moved % length) as usize, char::from_u32(n)?);
        (i, damping) = (moved % length + 1, false);
    }
    basic.is_ascii().then(|| label.into_iter().collect())
}

/// §3.3.
fn read_integer(digits: &mut impl Iterator<Item = u8>, bias: u32) -> Option<u32> {
    let (mut integer, mut weight) = (0_u32, 1_u32);
    for (k, digit) in (BASE..).step_by(BASE as usize).zip(digits) {
        let value = DIGITS.iter().position(|&known| known == digit)? as u32;
        integer = integer.checked_add(value.checked_mul(weight)?)?;
        if value < threshold(k, bias) {
            return Some(integer);
        }
        weight = weight.checked_mul(BASE - threshold(k, bias))?;
    }
    None
}

fn threshold(k: u32, bias: u32) -> u32 {
    k.saturating_sub(bias).clamp(T_MIN, T_MAX)
}

/// §3.3.
fn write_integer(out: &mut String, mut rest: u32, bias: u32) {
    let digit = |value: u32| char::from(DIGITS[value as usize]);
    let mut k = BASE;
    loop {
        let threshold = threshold(k, bias);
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

    #[test]
    fn it_reads_and_refuses_what_the_idna_crate_does() {
        let g = &mut Gen::from_size_and_seed(64, 2);
        let alphabet: Vec<char> = DIGITS.iter().copied().map(char::from).chain("--99_é".chars()).collect();
        let codes =
            (0..=20).cycle().take(40_000).map(|length| (0..length).map(|_| *g.choose(&alphabet).unwrap()).collect());
        let read = codes.filter(|code: &String| {
            assert_eq!(decode(code), idna::punycode::decode_to_string(code), "{code}");
            decode(code).is_some()
        });
        assert!(read.count() > 5000);
    }

    /// §7.1, A to S. The capital in sample I only annotates a letter's case, and is left out.
    #[test]
    fn the_samples_of_the_rfc_go_both_ways() {
        let samples = [
            (
                "\u{0644}\u{064A}\u{0647}\u{0645}\u{0627}\u{0628}\u{062A}\u{0643}\u{0644}\u{0645}\u{0648}\u{0634}\u{0639}\u{0631}\u{0628}\u{064A}\u{061F}",
                "egbpdaj6bu4bxfgehfvwxn",
            ),
            ("他们为什么不说中文", "ihqwcrb4cv8a8dqg056pqjye"),
            ("他們爲什麽不說中文", "ihqwctvzc91f659drss3x8bo0yb"),
            ("Pročprostěnemluvíčesky", "Proprostnemluvesky-uyb24dma41a"),
            (
                "\u{05DC}\u{05DE}\u{05D4}\u{05D4}\u{05DD}\u{05E4}\u{05E9}\u{05D5}\u{05D8}\u{05DC}\u{05D0}\u{05DE}\u{05D3}\u{05D1}\u{05E8}\u{05D9}\u{05DD}\u{05E2}\u{05D1}\u{05E8}\u{05D9}\u{05EA}",
                "4dbcagdahymbxekheh6e0a7fei0b",
            ),
            ("यहलोगहिन्दीक्योंनहींबोलसकतेहैं", "i1baa7eci9glrd9b2ae1bj0hfcgg6iyaf8o0a1dig0cd"),
            ("なぜみんな日本語を話してくれないのか", "n8jok5ay5dzabd5bym9f0cm5685rrjetr6pdxa"),
            (
                "세계의모든사람들이한국어를이해한다면얼마나좋을까",
                "989aomsvi5e83db1d2a355cv1e0vak1dwrv93d5xbh15a0dt30a5jpsd879ccm6fea98c",
            ),
            ("почемужеонинеговорятпорусски", "b1abfaaepdrnnbgefbadotcwatmq2g4l"),
            ("PorquénopuedensimplementehablarenEspañol", "PorqunopuedensimplementehablarenEspaol-fmd56a"),
            ("TạisaohọkhôngthểchỉnóitiếngViệt", "TisaohkhngthchnitingVit-kjcr8268qyxafd2f1b9g"),
            ("3年B組金八先生", "3B-ww4c5e180e575a65lsy2b"),
            ("安室奈美恵-with-SUPER-MONKEYS", "-with-SUPER-MONKEYS-pc58ag80a8qai00g7n9n"),
            ("Hello-Another-Way-それぞれの場所", "Hello-Another-Way--fc4qua05auwb3674vfr0b"),
            ("ひとつ屋根の下2", "2-u9tlzr9756bt3uc0v"),
            ("MajiでKoiする5秒前", "MajiKoi5-783gue6qz075azm5e"),
            ("パフィーdeルンバ", "de-jg4avhby1noc0d"),
            ("そのスピードで", "d9juau41awczczp"),
            ("-> $1.00 <-", "-> $1.00 <--"),
        ];
        for (label, code) in samples {
            let mut ours = String::new();
            assert_eq!(encode(&mut ours, label).map(|()| ours).as_deref(), Some(code));
            assert_eq!(decode(code).as_deref(), Some(label));
        }
    }
}
