//! What befalls a word as it is typed, or copied from a PDF. Nothing here is shared with the repairs.

use bharat_idn::Class::{self, *};
use bharat_idn::Policy;

use crate::Kind;
use crate::Place::{self, AmongThree, First};

const fn kind(name: &'static str, place: Place, damage: fn(&Policy, &str) -> Vec<String>) -> Kind {
    Kind { name, place, damage }
}

const SIGNS: &[Class] = &[Anusvara, Chandrabindu, Visarga];
const MARKS: &[Class] = &[Matra, Anusvara, Chandrabindu, Visarga, Halant, Nukta, Addak];

/// Each vowel letter with its matra.
const VOWELS: &str = "आ>ा इ>ि ई>ी उ>ु ऊ>ू ऋ>ृ ए>े ऐ>ै ओ>ो औ>ौ ऍ>ॅ ऑ>ॉ";

pub(crate) const KINDS: &[Kind] = &[
    kind("A vowel letter built from pieces", First, |policy, word| match policy.tag() {
        "pa" => replaced(policy, word, "ਆ>ਅਾ ਇ>ੲਿ ਈ>ੲੀ ਉ>ੳੁ ਊ>ੳੂ ਏ>ੲੇ ਐ>ਅੈ ਓ>ੳੋ ਔ>ਅੌ"),
        "gu" => replaced(policy, word, "આ>અા ઍ>અૅ એ>અે ઐ>અૈ ઑ>અૉ ઓ>અો ઔ>અૌ ઓ>અાે ઔ>અાૈ"),
        _ => replaced(policy, word, "आ>अा ई>र्इ ऊ>उु ऍ>एॅ ऐ>एे ऑ>अॉ ओ>अो औ>अौ ओ>अाे औ>अाै"),
    }),
    kind("A matra built from two", First, |policy, word| match policy.tag() {
        "pa" => Vec::new(),
        _ => replaced(policy, word, "ो>ाे ो>ेा ौ>ाै ौ>ैा ॉ>ाॅ"),
    }),
    kind("A half form completed by a stem", First, |policy, word| {
        let stemmed = own(policy, "खगघचजणतथधनपबभमयलवशषस").filter(|_| policy.tag() != "pa");
        let is_bare = |rest: &str| !rest.starts_with(|c| is(policy, c, &[Matra, Halant, Nukta]));
        let stemmed: Vec<char> = stemmed.filter(|&c| c != 'જ').collect();
        let stem = String::from_iter(own(policy, "्ा"));
        at_each(word, |before, c, after| {
            (stemmed.contains(&c) && is_bare(after)).then(|| format!("{before}{c}{stem}{after}"))
        })
    }),
    kind("A nukta after the matra", First, |policy, word| swapped(policy, word, &[Nukta], &[Matra])),
    kind("A sign before the matra", First, |policy, word| swapped(policy, word, &[Matra], SIGNS)),
    kind("An addak before the matra", First, |policy, word| swapped(policy, word, &[Matra], &[Addak])),
    kind("An I sign inside its cluster", First, |policy, word| {
        i_signs(policy, word, |cluster, sign| {
            let halant = cluster.find(|c| is(policy, c, &[Halant]))?;
            Some(format!("{}{sign}{}", &cluster[..halant], &cluster[halant..]))
        })
    }),
    kind("Visual order, all through the word", First, |policy, word| {
        let Ok(label) = policy.parse(word) else { return Vec::new() };
        let drawn = label.aksharas().iter().map(|akshara| {
            let early = i_signs(policy, akshara.as_str(), |cluster, sign| Some(format!("{sign}{cluster}")));
            early.into_iter().next().unwrap_or(akshara.as_str().into())
        });
        vec![drawn.collect()]
    }),
    kind("Visual order, of one I sign", AmongThree, |policy, word| {
        i_signs(policy, word, |cluster, sign| Some(format!("{sign}{cluster}")))
    }),
    kind("A doubled mark", First, |policy, word| {
        at_each(word, |before, c, after| is(policy, c, MARKS).then(|| format!("{before}{c}{c}{after}")))
    }),
    kind("A space before a mark", First, |policy, word| {
        at_each(word, |before, c, after| is(policy, c, MARKS).then(|| format!("{before} {c}{after}")))
    }),
    kind("A matra for a vowel letter", AmongThree, |policy, word| replaced(policy, word, VOWELS)),
    kind("A halant and a vowel letter for a matra", First, |policy, word| {
        let rows = VOWELS.split(' ').filter_map(|row| row.split_once('>'));
        replaced(policy, word, &rows.map(|(vowel, matra)| format!("{matra}>्{vowel}")).collect::<Vec<_>>().join(" "))
    }),
    kind("A digit for a letter, inside a word", First, |policy, word| {
        let mut damaged = digits_for_letters(policy, word);
        damaged.retain(|text| !text.ends_with(char::is_numeric));
        damaged
    }),
    kind("A digit for a word's last letter", AmongThree, |policy, word| {
        let mut damaged = digits_for_letters(policy, word);
        damaged.retain(|text| text.ends_with(char::is_numeric));
        damaged
    }),
    kind("A bindi for a tippi", First, |policy, word| replaced(policy, word, "ੰ>ਂ")),
    kind("A colon for a visarga", AmongThree, |policy, word| replaced(policy, word, "ः>:")),
    kind("An apostrophe for an avagraha", AmongThree, |policy, word| replaced(policy, word, "ऽ>’ ऽ>'")),
    kind("A joiner", First, |policy, word| replaced(policy, word, "्>्\u{200D} ्>्\u{200C}")),
    kind("A space or a dash for a hyphen", First, |policy, word| replaced(policy, word, "->\u{A0} ->–")),
    kind("A zero for the abbreviation sign", AmongThree, |policy, word| {
        own(policy, "०").map(|zero| format!("{word}{zero}")).collect()
    }),
];

/// The lists have too few of these, so each word is given one first.
pub(crate) const ADDED: &[Added] = &[
    Added {
        ending: |_, word| (crate::hash(word) % 100).to_string(),
        kind: kind("Native digits", First, native_digits),
    },
    Added {
        ending: |policy, _| policy.members(Modifier).collect(),
        kind: kind("An apostrophe for S", First, |policy, word| replaced(policy, word, "ʼ>’ ʼ>'")),
    },
];

/// A kind, with what a word must end in to suffer it.
pub(crate) struct Added {
    pub(crate) ending: crate::Ending,
    pub(crate) kind: Kind,
}

fn native_digits(policy: &Policy, word: &str) -> Vec<String> {
    let native = |c: char| c.to_digit(10).and_then(|value| own(policy, "०१२३४५६७८९").nth(value as usize));
    vec![word.chars().map(|c| native(c).unwrap_or(c)).collect()]
}

fn digits_for_letters(policy: &Policy, word: &str) -> Vec<String> {
    let rows = match policy.tag() {
        "gu" => "ર>૨ પ>૫ ર>2",
        "pa" => "ਪ>੫",
        _ => "र>२",
    };
    replaced(policy, word, rows)
}

fn is(policy: &Policy, character: char, classes: &[Class]) -> bool {
    policy.class_of(character).is_some_and(|class| classes.contains(&class))
}

/// Text with its Devanagari moved into the policy's script.
fn own<'t>(policy: &Policy, text: &'t str) -> impl Iterator<Item = char> + use<'t> {
    let shift = policy.members(Consonant).next().map_or(0, |ka| u32::from(ka) - u32::from('क'));
    text.chars()
        .filter_map(move |c| if ('ऀ'..='ॿ').contains(&c) { char::from_u32(u32::from(c) + shift) } else { Some(c) })
}

fn at_each(word: &str, damage: impl Fn(&str, char, &str) -> Option<String>) -> Vec<String> {
    word.char_indices().filter_map(|(at, c)| damage(&word[..at], c, &word[at + c.len_utf8()..])).collect()
}

/// The word with one replacement, from rows of the form `right>typed`.
fn replaced(policy: &Policy, word: &str, rows: &str) -> Vec<String> {
    let rows = String::from_iter(own(policy, rows));
    let rows = rows.split(' ').filter_map(|row| row.split_once('>'));
    let each = rows.flat_map(|(right, typed)| {
        word.match_indices(right).map(move |(at, _)| [&word[..at], typed, &word[at + right.len()..]].concat())
    });
    each.collect()
}

fn swapped(policy: &Policy, word: &str, first: &[Class], second: &[Class]) -> Vec<String> {
    at_each(word, |before, c, after| {
        let next = after.chars().next().filter(|&next| is(policy, c, first) && is(policy, next, second))?;
        Some(format!("{before}{next}{c}{}", &after[next.len_utf8()..]))
    })
}

/// The word with one cluster and its I sign rewritten.
fn i_signs(policy: &Policy, word: &str, rewrite: impl Fn(&str, char) -> Option<String>) -> Vec<String> {
    at_each(word, |before, sign, after| {
        own(policy, "ि").find(|&own| own == sign)?;
        let starts_a_cluster = |&(at, c): &(usize, char)| {
            is(policy, c, &[Consonant]) && !before[..at].ends_with(|c| is(policy, c, &[Halant]))
        };
        let (start, _) = before.char_indices().rfind(starts_a_cluster)?;
        Some([&before[..start], &rewrite(&before[start..], sign)?, after].concat())
    })
}
