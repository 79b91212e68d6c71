//! Every bug that one mechanical change puts into a validator.

use std::collections::BTreeSet;

use crate::validator::{Rules, Validator};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Kind {
    /// An alternative is dropped or added, or a bound moves by one.
    Shape,
    /// A member of a list is dropped or added.
    List,
}

pub(crate) struct Bug {
    pub(crate) kind: Kind,
    pub(crate) name: String,
    pub(crate) validator: Validator,
    pub(crate) needs: Needs,
}

/// What a label must have to show a bug. It spares the search most labels.
pub(crate) enum Needs {
    /// A shape on which the changed pattern gives another answer.
    Shape,
    Text(String),
}

type Field<T> = fn(&mut Rules) -> Option<&mut T>;

pub(crate) fn all(sound: &Validator) -> Vec<Bug> {
    let mut bugs = Vec::new();
    let symbols: BTreeSet<char> = sound.rules.symbols.values().copied().collect();
    let patterns: [Field<String>; 3] =
        [|it| Some(&mut it.label), |it| Some(&mut it.sequence), |it| Some(&mut it.forbidden)];
    for field in patterns {
        for changed in changed_patterns(field(&mut sound.rules.clone()).unwrap(), &symbols) {
            let mut rules = sound.rules.clone();
            *field(&mut rules).unwrap() = changed.clone();
            bugs.push(Bug { kind: Kind::Shape, name: changed, validator: Validator::new(rules), needs: Needs::Shape });
        }
    }

    let mut plant = |kind, name: String, needs: String, change: &dyn Fn(&mut Rules)| {
        let mut validator = sound.clone();
        change(&mut validator.rules);
        bugs.push(Bug { kind, name, validator, needs: Needs::Text(needs) });
    };
    let bounds: [Field<usize>; 3] =
        [|it| it.most_identical.as_mut(), |it| it.most_look_alikes.as_mut(), |it| Some(&mut it.most_octets)];
    for field in bounds {
        let Some(&mut bound) = field(&mut sound.rules.clone()) else { continue };
        for moved in [bound - 1, bound + 1] {
            plant(Kind::Shape, format!("{moved} for {bound}"), "".into(), &|it| *field(it).unwrap() = moved);
        }
    }

    let of = |wanted: &'static str| sound.rules.symbols.iter().filter(move |it| wanted.contains(*it.1)).map(|it| *it.0);
    let block = u32::from(of("C").next().unwrap()) & !0x7F;
    for letter in sound.rules.symbols.keys() {
        plant(Kind::List, format!("{letter} is dropped"), letter.to_string(), &|it| _ = it.symbols.remove(letter));
    }
    for letter in (block..block + 0x80).filter_map(char::from_u32).filter(|it| !sound.rules.symbols.contains_key(it)) {
        for &symbol in &symbols {
            let name = format!("{letter} is added to {symbol}");
            plant(Kind::List, name, letter.into(), &|it| _ = it.symbols.insert(letter, symbol));
        }
    }
    let lists: [(&str, Field<BTreeSet<char>>); 3] = [
        ("C", |it| Some(&mut it.nukta_bases).filter(|bases| !bases.is_empty())),
        ("C", |it| it.halant_partners.as_mut()),
        ("VM", |it| it.before_tippi.as_mut()),
    ];
    for (classes, field) in lists {
        let Some(list) = field(&mut sound.rules.clone()).cloned() else { continue };
        for letter in of(classes) {
            let changed = &list ^ &BTreeSet::from([letter]);
            let name = format!("{} for {}", String::from_iter(&changed), String::from_iter(&list));
            plant(Kind::List, name, letter.into(), &|it| *field(it).unwrap() = changed.clone());
        }
    }
    for &spelling in &sound.rules.look_alikes {
        let name = format!("{spelling} has no variants");
        plant(Kind::List, name, spelling.into(), &|it| it.look_alikes.retain(|other| *other != spelling));
    }
    bugs
}

fn changed_patterns(pattern: &str, symbols: &BTreeSet<char>) -> Vec<String> {
    let changes = |token: char| match token {
        '?' => ["", "{0}", "{0,2}"].map(String::from).into(),
        '*' => ["+", "?", "{0,2}"].map(String::from).into(),
        '1'..='9' => [token as u8 - 1, token as u8 + 1].map(|digit| char::from(digit).into()).into(),
        // No character has the symbol Z, so it drops the alternative.
        '^' => vec!["Z".into()],
        _ if token == 'Q' || symbols.contains(&token) => {
            let added = symbols.iter().filter(|&&other| other != token).map(|other| format!("({token}|{other})"));
            added.chain(["Z".into(), format!("({token}?)"), format!("({token}{{1,2}})")]).collect()
        }
        _ => vec![],
    };
    let changed =
        |(at, token)| changes(token).into_iter().map(move |new| [&pattern[..at], &new, &pattern[at + 1..]].concat());
    pattern.char_indices().flat_map(changed).collect()
}
