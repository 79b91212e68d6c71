//! Letters for a shape. A *shape* is a row of classes, such as `C H C M`.

use std::collections::BTreeMap;

use crate::table::Table;
use crate::table::class::Class::{self, *};
use crate::table::numbered_rule::Restriction::{self, HalantPartners, NuktaBases, OnlyIn, Tippi};
use crate::text::prose;

/// Chooses letters that break no rule of §2 where it can, so that the shape alone decides the verdict.
pub(super) struct Speller<'t> {
    table: &'t Table,
    /// The members of each class, those first that the fewest rules object to.
    members: BTreeMap<Class, Vec<char>>,
}

impl<'t> Speller<'t> {
    pub(super) fn new(table: &'t Table) -> Self {
        let is_listed = |letter: &char| {
            restrictions(table).any(|restriction| match restriction {
                NuktaBases(bases) => bases.contains(letter),
                Tippi { tippi, after, .. } => letter == tippi || after.contains(letter),
                _ => false,
            })
        };
        let may_have_variants = |letter: char| table.variant_rows.iter().flatten().any(|it| it.contains(letter));
        let is_confined = |letter: &char| {
            restrictions(table)
                .any(|restriction| matches!(restriction, OnlyIn { letters, .. } if letters.contains(letter)))
        };
        let ordered = |class| {
            let mut members: Vec<char> = table.members(class).collect();
            members.sort_by_cached_key(|letter| (is_confined(letter), may_have_variants(*letter), !is_listed(letter)));
            (class, members)
        };
        Speller { table, members: table.classes().map(ordered).collect() }
    }

    pub(super) fn members(&self, class: Class) -> &[char] {
        self.members.get(&class).map_or(&[], |members| members)
    }

    pub(super) fn spell(&self, shape: &[Class]) -> Option<String> {
        self.around(shape, "", &[])
    }

    /// Letters for the shape `before`, then `text`, and then letters for the shape `after`.
    pub(super) fn around(&self, before: &[Class], text: impl ToString, after: &[Class]) -> Option<String> {
        // The text may end in a halant. So we choose the letters as if it were one.
        let shape = [before, &[Halant], after].concat();
        let mut label = String::new();
        for at in 0..shape.len() {
            if at == before.len() {
                label += &text.to_string();
            } else {
                label.push(self.letter(&shape, at)?);
            }
        }
        Some(label)
    }

    fn letter(&self, shape: &[Class], at: usize) -> Option<char> {
        let (before, members) = (&shape[..at], self.members(shape[at]));
        if shape[at] != Consonant {
            return members.first().copied();
        }
        let listed = restrictions(self.table).find_map(|restriction| match restriction {
            HalantPartners(partners) if before.last() == Some(&Halant) => Some(&partners[..]),
            NuktaBases(bases) if shape.get(at + 1) == Some(&Nukta) => Some(&bases[..]),
            _ => None,
        });
        // Each consonant differs from the one before it, because a rule may limit identical ones.
        let turn = before.iter().filter(|&&class| class == Consonant).count();
        listed.unwrap_or(members).iter().cycle().nth(turn).copied()
    }
}

fn restrictions(table: &Table) -> impl Iterator<Item = &Restriction> {
    table.rules.iter().map(|numbered| &numbered.restriction)
}

/// `C H C` for two consonants.
pub(super) fn cluster(consonants: usize) -> Vec<Class> {
    vec![[Consonant]; consonants].join(&Halant)
}

/// The shape in the symbols of §1.1.
pub(super) fn symbols(shape: &[Class]) -> String {
    prose::joined(shape.iter().map(|class| class.symbol()), " ")
}

/// `a matra`, `an avagraha`.
pub(super) fn one_of(table: &Table, class: Class) -> String {
    let term = if class == Dash { "hyphen" } else { table.term_for(class) };
    format!("{} {term}", if term.starts_with(['a', 'e', 'i', 'o', 'u']) { "an" } else { "a" })
}
