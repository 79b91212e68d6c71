//! The languages, readings and bases that the page offers.

use bharat_idn::{Basis, Class, Language, Policy, Reading};
use serde::Serialize;

#[derive(Serialize)]
pub(super) struct Catalogue {
    languages: Vec<Draft>,
    readings: Vec<Contested>,
    bases: Vec<Meaning>,
}

#[derive(Serialize)]
pub(super) struct Draft {
    tag: &'static str,
    name: &'static str,
    classes: Vec<Letters>,
}

#[derive(Serialize)]
struct Letters {
    class: Class,
    term: &'static str,
    members: Vec<Letter>,
}

#[derive(Serialize)]
pub(super) struct Letter {
    character: char,
    name: Option<String>,
}

#[derive(Serialize)]
struct Contested {
    name: Reading,
    ours: &'static str,
    other: &'static str,
    example: &'static str,
    /// The language in which the reading decides the example. A whole name needs none.
    example_lang: Option<&'static str>,
    languages: Vec<&'static str>,
}

#[derive(Serialize)]
struct Meaning {
    basis: Basis,
    meaning: &'static str,
    heading: &'static str,
}

pub(super) fn new() -> Catalogue {
    let policies = || Language::ALL.iter().map(|language| language.policy());
    let contested = |&reading: &Reading| Contested {
        name: reading,
        ours: reading.explanation(),
        other: reading.other_side(),
        example: reading.example(),
        example_lang: policies().find(|it| it.readings(reading.example()).contains(&reading)).map(Policy::tag),
        languages: policies().filter(|it| it.contested_readings().contains(&reading)).map(Policy::tag).collect(),
    };
    Catalogue {
        languages: policies().map(draft).collect(),
        readings: Reading::ALL.iter().map(contested).collect(),
        bases: Basis::ALL
            .iter()
            .map(|&basis| Meaning { basis, meaning: basis.meaning(), heading: basis.heading() })
            .collect(),
    }
}

pub(super) fn draft(policy: &'static Policy) -> Draft {
    let letters =
        |class| Letters { class, term: policy.term(class), members: policy.members(class).map(Letter::new).collect() };
    Draft { tag: policy.tag(), name: policy.name(), classes: policy.classes().map(letters).collect() }
}

impl Letter {
    pub(super) fn new(character: char) -> Self {
        Letter { character, name: unicode_names2::name(character).map(|name| name.to_string()) }
    }
}
