//! The `.abnf` files of `grammar-notes/`, executed against the nom grammar.

mod matcher;

use std::collections::BTreeMap;
use std::fs;

use bharat_idn::{Language, Policy};
use matcher::{Grammar, Pattern};

fn read(path: &str) -> String {
    fs::read_to_string(format!("{}/{path}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

struct Both {
    policy: &'static Policy,
    grammar: Grammar,
    label: Pattern,
    /// One character for each class of the file.
    symbols: BTreeMap<String, char>,
}

fn each_language() -> impl Iterator<Item = Both> {
    Language::ALL.iter().map(|language| {
        let grammar = Grammar::read(&read(&format!("grammar-notes/{}.abnf", language.name().to_lowercase())));
        let names = grammar.rules().iter().map(|rule| rule.name());
        let classes = names.filter(|name| !name.ends_with("sequence") && *name != "IDN-label");
        let first_member = |name: &str| {
            let class = grammar.pattern(name);
            (name.to_string(), ('\0'..).find(|c| class.matches(&c.to_string())).unwrap())
        };
        Both {
            policy: language.policy(),
            label: grammar.pattern("IDN-label"),
            symbols: classes.map(first_member).collect(),
            grammar,
        }
    })
}

impl Both {
    /// Whether both accept. They may not differ.
    fn agree(&self, text: &str) -> bool {
        let derived = self.label.matches(text);
        assert_eq!(self.policy.parse_grammar(text).is_ok(), derived, "{:?} {text:?}", self.policy);
        derived
    }

    fn shapes(&self) -> Vec<String> {
        Vec::from_iter(
            self.grammar.shapes(self.grammar.rule("sequence").node(), &|name| self.symbols.get(name).copied()),
        )
    }
}

#[test]
fn every_code_point_of_the_three_blocks() {
    let characters = || {
        ('\0'..='\u{7F}')
            .chain('\u{0900}'..='\u{097F}')
            .chain('\u{0A00}'..='\u{0AFF}')
            .chain(['ʼ', '\u{200C}', '\u{200D}'])
    };
    for both in each_language() {
        let classes: Vec<(&String, Pattern)> =
            both.symbols.keys().map(|name| (name, both.grammar.pattern(name))).collect();
        let consonant = both.symbols["C"];
        for character in characters() {
            let in_the_file = classes.iter().filter(|(_, class)| class.matches(&character.to_string()));
            assert!(
                in_the_file
                    .map(|(name, _)| name.as_str())
                    .eq(both.policy.class_of(character).map(|class| class.symbol()))
            );
            both.agree(&character.to_string());
            for before in both.symbols.values() {
                both.agree(&format!("{consonant}{before}{character}"));
                both.agree(&format!("{before}{character}{consonant}"));
            }
        }
    }
}

#[test]
fn every_shape_is_one_akshara() {
    // By hand from the productions: (clusters × tails + vowel sequences), doubled by the avagraha.
    let counts = [(30 * 9 + 4) * 2, (5 * 9 + 4) * 2, (14 * 11 + 5) * 2, (4 * 9 + 4) * 2, 7 * 6 + 3];
    for (both, count) in each_language().zip(counts) {
        assert_eq!(both.shapes().len(), count);
        for shape in both.shapes() {
            assert!(both.agree(&shape));
            assert_eq!(both.policy.parse_grammar(&shape).unwrap().aksharas().len(), 1, "{shape}");
        }
    }
}

#[test]
fn every_pair_of_shapes() {
    for both in each_language() {
        let shapes = both.shapes();
        for first in &shapes {
            assert!(shapes.iter().all(|second| both.agree(&format!("{first}{second}"))));
        }
    }
}

#[test]
fn every_one_symbol_edit_of_a_shape() {
    for both in each_language() {
        let mut rejected = 0;
        for shape in both.shapes() {
            for at in shape.char_indices().map(|(at, _)| at).chain([shape.len()]) {
                let (before, from) = shape.split_at(at);
                let after = from.strip_prefix(|_| true).unwrap_or_default();
                rejected += usize::from(!both.agree(&format!("{before}{after}")));
                for symbol in both.symbols.values() {
                    rejected += usize::from(!both.agree(&format!("{before}{symbol}{from}")));
                    rejected += usize::from(!both.agree(&format!("{before}{symbol}{after}")));
                }
            }
        }
        assert!(rejected > 0);
    }
}

#[test]
fn every_string_of_classes_up_to_length_five() {
    for both in each_language() {
        assert!(!both.agree(""));
        let mut strings = vec![String::new()];
        for _ in 0..5 {
            strings = strings
                .iter()
                .flat_map(|start| both.symbols.values().map(move |symbol| format!("{start}{symbol}")))
                .collect();
            assert!(strings.iter().filter(|string| both.agree(string)).count() > 0);
        }
    }
}

#[test]
fn the_productions_in_the_doc_comments_are_those_of_the_files() {
    let source = read("src/grammar/productions.rs");
    let productions = source
        .lines()
        .filter_map(|line| line.strip_prefix("/// ")?.split_once(';'))
        .filter(|(rule, _)| rule.contains(" = "));
    for both in each_language() {
        let own = productions.clone().filter(|(_, tags)| tags.split(' ').any(|tag| tag == both.policy.tag()));
        let documented = Grammar::read(&own.map(|(rule, _)| format!("{}\n", rule.trim())).collect::<String>());
        assert_eq!(documented.rules(), &both.grammar.rules()[..4], "{:?}", both.policy);
    }
}

#[test]
fn every_vector_and_its_aksharas() {
    for both in each_language() {
        let sequence = both.grammar.pattern("sequence");
        for vector in both.policy.vectors() {
            let derived = both.agree(&vector.label);
            let Some(forms) = vector.forms else { continue };
            assert!(derived, "{:?}", vector.label);
            assert_eq!(forms.aksharas.concat(), vector.label);
            assert!(forms.aksharas.iter().all(|it| it.len() == 1 || sequence.matches(it)), "{:?}", vector.label);
        }
    }
}
