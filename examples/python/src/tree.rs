//! A label's aksharas.

use std::ops::Range;

use bharat_idn::tree::{self, Tail};
use pyo3::prelude::*;

record! {
    /// One syllable, digit or hyphen.
    Akshara { text: String, pattern: String, start: usize, end: usize, }
    hidden { parts: Vec<Part>, sequence: Option<Sequence>, avagraha: Option<char>, }
    methods {
        /// Each character with its class.
        #[getter]
        fn parts(&self) -> Vec<Part> {
            self.parts.clone()
        }

        /// `None` for a digit or a hyphen.
        #[getter]
        fn sequence(&self) -> Option<Sequence> {
            self.sequence.clone()
        }

        #[getter]
        fn avagraha(&self) -> Option<char> {
            self.avagraha
        }

        fn __str__(&self) -> &str {
            &self.text
        }
    }
}

record! {
    /// A character and its class, such as `matra`.
    Part { character: char, class_name: String, }
}

#[derive(Clone, IntoPyObject, serde::Serialize, serde::Deserialize)]
enum Sequence {
    Consonant(ConsonantSequence),
    Vowel(VowelSequence),
}

record! {
    /// Consonants that halants join, and what follows them. `halant` is a final one.
    ConsonantSequence {
        addak: Option<char>, cluster: Vec<Consonant>, halant: Option<char>, matra: Option<char>, sign: Option<Part>,
    }
}

record! {
    /// A consonant of a cluster.
    Consonant { letter: char, nukta: Option<char>, }
}

record! {
    /// A vowel letter, and perhaps a sign.
    VowelSequence { vowel: char, sign: Option<Part>, }
}

impl Akshara {
    pub(crate) fn new(akshara: &tree::Akshara<'_>, Range { start, end }: Range<usize>) -> Self {
        let parts =
            akshara.parts().map(|part| Part { character: part.character, class_name: part.class.name().into() });
        let avagraha = akshara.sequence().and_then(|sequence| sequence.avagraha);
        let (text, pattern) = (akshara.as_str().into(), akshara.pattern());
        Akshara { text, pattern, start, end, parts: parts.collect(), sequence: sequence(akshara), avagraha }
    }
}

fn sequence(akshara: &tree::Akshara<'_>) -> Option<Sequence> {
    let sign =
        akshara.sequence()?.sign().map(|it| Part { character: it.character(), class_name: it.class().name().into() });
    let Some(own) = akshara.consonant_sequence() else {
        return Some(Sequence::Vowel(VowelSequence { vowel: akshara.vowel_sequence()?.vowel, sign }));
    };
    let cluster = own.cluster.consonants().map(|it| Consonant { letter: it.letter, nukta: it.nukta }).collect();
    let halant = if let Some(Tail::Halant(halant)) = own.tail { Some(halant) } else { None };
    Some(Sequence::Consonant(ConsonantSequence { addak: own.addak, cluster, halant, matra: akshara.matra(), sign }))
}
