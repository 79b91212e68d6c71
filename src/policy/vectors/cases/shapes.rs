//! Cases for the ABNF of §1.

use super::collection::Cases;
use super::spelling::{cluster, one_of, symbols};
use crate::table::class::Class::{self, *};
use crate::table::nonterminal::Nonterminal;
use crate::text::dns::MOST_CODE_POINTS;

/// Every two classes side by side.
pub(super) fn pairs(cases: &mut Cases<'_>) {
    let (table, clause) = (cases.table, cases.table.grammar_clause());
    for first in table.classes() {
        for second in table.classes() {
            let places = [
                ("at the start of", completed(&[first, second])),
                ("inside", vec![Consonant, Consonant, first, second, Consonant]),
                ("at the end of", vec![Consonant, first, second]),
            ];
            for (place, shape) in places {
                let tests = format!("{} after {}, {place} a label", one_of(table, second), one_of(table, first));
                cases.add(cases.speller.spell(&shape), &clause, tests);
            }
        }
    }
}

/// Every start of a sequence with every end, and each valid one with one more class after it.
pub(super) fn sequences(cases: &mut Cases<'_>) {
    let table = cases.table;
    let signs = Class::SIGNS.iter().flat_map(|&sign| [vec![sign], vec![Matra, sign]]);
    let tails: Vec<Vec<Class>> = [vec![], vec![Halant], vec![Matra]].into_iter().chain(signs).collect();
    let clusters = (1..=table.cluster_limit.min(MOST_CODE_POINTS / 2)).map(cluster);
    let doubled = [cluster(1), cluster(2)].map(|cluster| [&[Consonant, Addak], &cluster[..]].concat());
    for head in [vec![Vowel], vec![Consonant, Nukta]].into_iter().chain(clusters).chain(doubled) {
        let nonterminal = if head == [Vowel] { Nonterminal::VowelSequence } else { Nonterminal::ConsonantSequence };
        let clause = table.clause_of(nonterminal);
        for tail in &tails {
            let shape = [&head[..], tail].concat();
            if !cases.speller.spell(&shape).is_some_and(|label| cases.is_valid(&label)) {
                continue;
            }
            for shape in [shape.clone(), [&[Consonant], &shape[..]].concat(), [&[Digit, Dash], &shape[..]].concat()] {
                cases.add(cases.speller.spell(&shape), &clause, format!("the shape {}", symbols(&shape)));
            }
            one_more(cases, &shape);
            if head.len() == 1 {
                one_more(cases, &[&shape[..], &[Avagraha]].concat());
            }
        }
    }
}

fn one_more(cases: &mut Cases<'_>, shape: &[Class]) {
    let (table, clause) = (cases.table, cases.table.clause_of(Nonterminal::Sequence));
    for class in table.classes() {
        let longer = [shape, &[class]].concat();
        let tests = format!("{} after the shape {}", one_of(table, class), symbols(shape));
        cases.add(cases.speller.spell(&completed(&longer)), &clause, tests.clone());
        if class == Halant {
            cases.add(cases.speller.spell(&longer), &clause, tests + ", at the end of a label");
        }
    }
}

/// The longest shape of each alternative, with one class left out, put in or replaced.
pub(super) fn edits(cases: &mut Cases<'_>) {
    const LONGEST: &[&[Class]] = &[
        &[Vowel, Anusvara, Avagraha],
        &[Consonant, Nukta, Halant, Consonant, Matra, Anusvara, Avagraha],
        &[Consonant, Nukta, Anusvara, Avagraha],
        &[Consonant, Halant, Avagraha],
        &[Consonant, Addak, Consonant, Matra, Anusvara],
        &[Consonant, Addak, Consonant, Anusvara],
    ];
    let (table, clause) = (cases.table, cases.table.clause_of(Nonterminal::Sequence));
    for longest in LONGEST.iter().filter(|shape| table.has(Addak) || !shape.contains(&Addak)) {
        let shape: Vec<Class> = longest.iter().copied().filter(|&class| table.has(class)).collect();
        for (at, &own) in shape.iter().enumerate() {
            for new in table.classes().flat_map(|class| [vec![class], vec![class, own]]).chain([vec![]]) {
                let edited = [&shape[..at], &new, &shape[at + 1..]].concat();
                let tests = format!("the shape {}, which is close to {}", symbols(&edited), symbols(&shape));
                cases.add(cases.speller.spell(&edited), &clause, tests);
            }
        }
    }
}

/// Every short row of syllables, digits and hyphens.
pub(super) fn labels(cases: &mut Cases<'_>) {
    let clause = cases.table.grammar_clause();
    let mut shapes = vec![vec![]];
    for _ in 0..4 {
        let longer = |shape: &Vec<Class>| [Consonant, Digit, Dash].map(|class| [&shape[..], &[class]].concat());
        shapes = shapes.iter().flat_map(longer).collect();
        for shape in shapes.iter().map(|shape| completed(shape)).chain(shapes.clone()) {
            cases.add(cases.speller.spell(&shape), &clause, format!("the shape {}", symbols(&shape)));
        }
    }
}

/// The shape with the consonant that its last class needs after it, if it needs one.
fn completed(shape: &[Class]) -> Vec<Class> {
    let mut completed = shape.to_vec();
    if let Some(Halant | Addak | Dash) = shape.last() {
        completed.push(Consonant);
    }
    completed
}
