//! A validator as a registrar would write it: lists and regular expressions, typed in from the drafts.
//! It shares no code and no table with the product.

use std::collections::{BTreeMap, BTreeSet};

use regex::Regex;
use unicode_normalization::is_nfc;

/// The patterns run over a label's *shape*, which has a symbol of §1.1 for each character, and `d` for a digit.
#[derive(Clone, Default)]
pub(crate) struct Rules {
    pub(crate) symbols: BTreeMap<char, char>,
    /// `Q` stands for the sequence.
    pub(crate) label: String,
    pub(crate) sequence: String,
    /// No valid label has a match of it.
    pub(crate) forbidden: String,
    pub(crate) nukta_bases: BTreeSet<char>,
    pub(crate) halant_partners: Option<BTreeSet<char>>,
    /// The vowels and matras after which no bindi may stand.
    pub(crate) before_tippi: Option<BTreeSet<char>>,
    pub(crate) look_alikes: Vec<&'static str>,
    pub(crate) most_identical: Option<usize>,
    pub(crate) most_look_alikes: Option<usize>,
    pub(crate) most_octets: usize,
}

const BINDI: char = '\u{0A02}';
const DEVANAGARI: &str = "कखगघङचछजझञटठडढणतथदधनपफबभमयरलवशषसह";

fn set(letters: &str) -> BTreeSet<char> {
    letters.chars().collect()
}

impl Rules {
    /// `classes` has a word for each class: its symbol, and then its members.
    fn new(classes: &str, sequence: &str, forbidden: &str) -> Self {
        let members = classes.split(' ').chain(["d0123456789", "--"]).flat_map(|class| {
            let symbol = class.chars().next().unwrap();
            class.chars().skip(1).map(move |member| (member, symbol))
        });
        Rules {
            symbols: members.collect(),
            label: "(Q|d)(-?(Q|d))*".into(),
            sequence: sequence.into(),
            forbidden: forbidden.into(),
            most_octets: 63,
            ..Rules::default()
        }
    }

    pub(crate) fn of(tag: &str) -> Self {
        let devanagari = |own| format!("C{DEVANAGARI} Dं Bँ Xः Yऽ H् {own}");
        match tag {
            "hi" => Rules {
                nukta_bases: set("कखगजडढफ"),
                ..Rules::new(
                    &devanagari("N़ Vअआइईउऊऋऍएऐऑओऔ Mािीुूृॅेैॉोौ"),
                    "(CN?H)*CN?(H|D|B|X|M(D|B|X)?)?Y?|V(D|B|X)?Y?",
                    "HV|(CN?H){4}C",
                )
            },
            "sa" => Rules::new(
                &devanagari("Cळ Vअआइईउऊऋॠऌॡएऐओऔ Mािीुूृॄॢॣेैोौ"),
                "(CH)*C(H|D|B|X|M(D|B|X)?)?Y?|V(D|B|X)?Y?",
                "HV|(CH){5}C",
            ),
            "mai" => Rules {
                nukta_bases: set("डढ"),
                look_alikes: "द्ग द्र द्न द्ध द्घ ष्ट ष्ठ श्व श्र्व श्न श्र्न श्च श्र्च श्ल श्र्ल त द्व द्ब".split(' ').collect(),
                most_identical: Some(2),
                most_look_alikes: Some(3),
                ..Rules::new(
                    &devanagari("N़ Sʼ Vअआइईउऊऋऌएऐओऔ Mािीुूृॢेैोौ"),
                    "(CN?H)*CN?(H|S|D|B|X|M(D|B|X|S)?)?Y?|V(D|B|X|S)?Y?",
                    "HV|(CN?H){3}C",
                )
            },
            "gu" => Rules {
                look_alikes: "ફય ફ્ય દ્ધ દ્ઘ દ્બ દ્વ દ્ર દ્ન દ્ગ".split(' ').collect(),
                most_identical: Some(2),
                most_look_alikes: Some(3),
                ..Rules::new(
                    "Cકખગઘઙચછજઝઞટઠડઢણતથદધનપફબભમયરલળવશષસહ Vઅઆઇઈઉઊઋઍએઐઑઓઔ Mાિીુૂૃૅેૈૉોૌ Dં Bઁ Xઃ Yઽ H્",
                    "(CH)*C(H|D|B|X|M(D|B|X)?)?Y?|V(D|B|X)?Y?",
                    "HV|(CH){4}C",
                )
            },
            _ => Rules {
                nukta_bases: set("ਖਗਜਫਲਸ"),
                halant_partners: Some(set("ਯਰਵਹ")),
                before_tippi: Some(set("ਿੁੂਅਇ")),
                ..Rules::new(
                    "Cਕਖਗਘਙਚਛਜਝਞਟਠਡਢਣਤਥਦਧਨਪਫਬਭਮਯਰਲਵਸਹੜ Vਅਆਇਈਉਊਏਐਓਔ Mਾਿੀੁੂੇੈੋੌ Dਂੰ Xਃ H੍ N਼ Aੱ",
                    "(CN?H)?CN?(D|X|M(D|X)?)?|AC(D|X|M(D|X)?)?|V(D|X)?",
                    "(^|d|-)A",
                )
            },
        }
    }
}

#[derive(Clone)]
pub(crate) struct Validator {
    pub(crate) rules: Rules,
    label: Regex,
    forbidden: Regex,
}

impl Validator {
    pub(crate) fn new(rules: Rules) -> Self {
        let label = format!("^(?:{})$", rules.label.replace('Q', &format!("({})", rules.sequence)));
        Validator { label: Regex::new(&label).unwrap(), forbidden: Regex::new(&rules.forbidden).unwrap(), rules }
    }

    /// There is none if a character is on no list.
    pub(crate) fn shape(&self, label: &str) -> Option<String> {
        label.chars().map(|it| self.rules.symbols.get(&it)).collect()
    }

    pub(crate) fn matches(&self, shape: &str) -> bool {
        self.label.is_match(shape) && !self.forbidden.is_match(shape)
    }

    pub(crate) fn accepts(&self, label: &str) -> bool {
        let Some(shape) = self.shape(label) else { return false };
        self.matches(&shape)
            && self.keeps_the_lists(label, shape.as_bytes())
            && self.rules.most_identical.is_none_or(|most| longest_run(label, shape.as_bytes()) <= most)
            && self.rules.most_look_alikes.is_none_or(|most| self.aksharas_with_look_alikes(label, &shape) <= most)
            && is_nfc(label)
            && octets(label) <= self.rules.most_octets
    }

    fn keeps_the_lists(&self, label: &str, shape: &[u8]) -> bool {
        let Rules { nukta_bases, halant_partners, before_tippi, .. } = &self.rules;
        label.chars().zip(label.chars().skip(1)).zip(shape.windows(2)).all(|((first, second), symbols)| {
            let needs_tippi = |listed: &BTreeSet<char>| matches!(symbols[0], b'C' | b'N') || listed.contains(&first);
            match symbols {
                b"CN" => nukta_bases.contains(&first),
                b"HC" => halant_partners.as_ref().is_none_or(|partners| partners.contains(&second)),
                _ => second != BINDI || !before_tippi.as_ref().is_some_and(needs_tippi),
            }
        })
    }

    fn aksharas_with_look_alikes(&self, label: &str, shape: &str) -> usize {
        let (mut akshara, mut found) = (0, BTreeSet::new());
        for (place, (at, _)) in label.char_indices().enumerate() {
            akshara += usize::from(shape[place..].starts_with(['C', 'V']) && !shape[..place].ends_with('H'));
            if self.rules.look_alikes.iter().any(|it| label[at..].starts_with(it)) {
                found.insert(akshara);
            }
        }
        found.len()
    }
}

/// The most identical consonants that halants join. A nukta makes another consonant.
fn longest_run(label: &str, shape: &[u8]) -> usize {
    let (mut last, mut run, mut longest) = (None, 0, 0);
    for (place, letter) in label.chars().enumerate().filter(|&(place, _)| shape[place] == b'C') {
        let consonant = Some((letter, shape.get(place + 1) == Some(&b'N')));
        run = if last == consonant && shape[..place].ends_with(b"H") { run + 1 } else { 1 };
        (last, longest) = (consonant, longest.max(run));
    }
    longest
}

fn octets(label: &str) -> usize {
    if label.is_ascii() { label.len() } else { 4 + idna::punycode::encode_str(label).unwrap().len() }
}
