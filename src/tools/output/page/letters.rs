//! A table's letters, as §4, §5 and §6 show them.

use std::collections::BTreeSet;

use maud::{Markup, html};

use super::glyphs::glyphs;
use crate::policy::Policy;
use crate::table::class::Class;
use crate::text::unicode::{self, CodePoint, INDIC_BLOCK, Named};

/// The blocks that hold the consonants, in columns of sixteen as Unicode prints them.
pub(crate) fn chart(policy: &Policy) -> Markup {
    let blocks: BTreeSet<u32> = policy.members(Class::Consonant).map(|c| u32::from(c) / INDIC_BLOCK).collect();
    let members = policy.table.repertoire();
    let elsewhere: Vec<char> =
        members.filter(|&c| !c.is_ascii() && !blocks.contains(&(u32::from(c) / INDIC_BLOCK))).collect();
    html! {
        ul.legend {
            @for class in policy.classes().filter(|class| !matches!(class, Class::Digit | Class::Dash)) {
                li.(class.name()) { b { (class.symbol()) } " " (policy.term(class)) }
            }
            li.outside { "not in the repertoire" }
        }
        @for block in blocks {
            @let columns = block * INDIC_BLOCK / 16..(block + 1) * INDIC_BLOCK / 16;
            table.chart {
                thead { tr { td {} @for column in columns.clone() { th scope="col" { (format!("{column:03X}")) } } } }
                tbody {
                    @for row in 0..16 {
                        tr {
                            th scope="row" { (format!("{row:X}")) }
                            @for column in columns.clone() { (cell(policy, column * 16 + row)) }
                        }
                    }
                }
            }
        }
        p {
            "The repertoire also has the digits 0 to 9 and the hyphen"
            @for character in elsewhere { ", and " (glyphs(policy.tag(), &character.to_string())) " " (Named(character)) }
            "."
        }
    }
}

fn cell(policy: &Policy, code_point: u32) -> Markup {
    let Some(character) = char::from_u32(code_point).filter(|&c| unicode::is_assigned(c)) else {
        return html! { td.unassigned {} };
    };
    let class = policy.class_of(character);
    html! {
        td.(class.map_or("outside", Class::name)) title=(Named(character)) {
            (glyphs(policy.tag(), &character.to_string()))
            small { (format!("{code_point:04X}")) @if let Some(class) = class { " " b { (class.symbol()) } } }
        }
    }
}

pub(crate) fn characters(policy: &Policy) -> Markup {
    html! {
        @for class in policy.classes().filter(|class| !matches!(class, Class::Digit | Class::Dash)) {
            h3 { span.tag.(class.name()) { (class.symbol()) } " " (policy.term(class)) }
            ul.characters {
                @for member in policy.members(class) {
                    li { (glyphs(policy.tag(), &member.to_string())) code { (CodePoint(member)) } span { (unicode::name(member)) } }
                }
            }
        }
    }
}

pub(crate) fn variant_rows(policy: &Policy) -> Markup {
    html! {
        div.rows {
            @for row in policy.variant_rows() {
                div.card.row {
                    @for member in row.members() {
                        figure {
                            (glyphs(policy.tag(), member))
                            small { (unicode::hex(member)) }
                            @if member == row.index_member() { figcaption { "index" } }
                        }
                    }
                }
            }
        }
    }
}
