//! What befalls a whole name on its way into a list.

use bharat_idn::{Checker, Policy};

use crate::Kind;
use crate::Place::First;

const fn kind(name: &'static str, damage: fn(&Policy, &str) -> Vec<String>) -> Kind {
    Kind { name, place: First, damage }
}

pub(crate) const KINDS: &[Kind] = &[
    kind("A second name beside it", |_, name| {
        framed(name, &["{}, पता.भारत", "{} पता.भारत", "{};www.પાન.ભારત", "{}\tਪਤਾ.ਭਾਰਤ"])
    }),
    kind("A list number or a bullet", |_, name| {
        framed(name, &["1,{}", "12. {}", "3) {}", "(४) {}", "5 {}", "- {}", "• {}"])
    }),
    kind("A remark or a caption", |_, name| {
        framed(name, &["{} (नया)", "{} - नया", "{} नया", "नाम: {}", "see {}.", "{}।"])
    }),
    kind("A prefix, a port or an address", |_, name| {
        framed(name, &["*.{}", "_dmarc.{}", "DNS:{}", "{}:443", "https://{}:/पथ.html", "राम.लाल@{}", "||{}^"])
    }),
    kind("Brackets or quotation marks", |policy, name| {
        let frames = ["\"{}\",", "'{}'", "‘{}’", "“{}”", "<{}>", "[{}]", "({})"];
        [framed(name, &frames), framed(&a_labels(policy, name), &frames)].concat()
    }),
    kind("A danda, a comma or `[.]` for the dot", |_, name| {
        ["।", ",", "[.]", " . "].map(|dot| name.replace('.', dot)).into()
    }),
    kind("A dash for the hyphens of `xn--`", |policy, name| {
        ["–", "—"].map(|dash| a_labels(policy, name).replace("--", dash)).into()
    }),
    kind("Percent-encoding", |_, name| vec![bytes(name, |byte| format!("%{byte:02X}"))]),
    kind("Character references", |_, name| {
        vec![code_points(name, |code| format!("&#{code};")), code_points(name, |code| format!("&#x{code:X};"))]
    }),
    kind("JSON and zone escapes", |_, name| {
        vec![code_points(name, |code| format!("\\u{code:04x}")), bytes(name, |byte| format!("\\{byte}"))]
    }),
    kind("UTF-8 read as Windows-1252", |_, name| {
        vec![encoding_rs::WINDOWS_1252.decode_without_bom_handling(name.as_bytes()).0.into()]
    }),
];

fn framed(name: &str, frames: &[&str]) -> Vec<String> {
    frames.iter().map(|frame| frame.replace("{}", name)).collect()
}

fn a_labels(policy: &Policy, name: &str) -> String {
    Checker::only(policy).check(name).ascii().unwrap_or_default()
}

fn bytes(name: &str, escape: fn(u8) -> String) -> String {
    name.bytes().map(|byte| if byte.is_ascii() { char::from(byte).into() } else { escape(byte) }).collect()
}

fn code_points(name: &str, escape: fn(u32) -> String) -> String {
    name.chars().map(|c| if c.is_ascii() { c.into() } else { escape(c.into()) }).collect()
}
