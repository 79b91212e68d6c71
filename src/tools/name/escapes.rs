//! Undoes what a format or a program did to a name on its way here.
//!
//! The text is a fragment of no known format, and may mix several, so no one format's parser can read it.

use std::borrow::Cow;
use std::fmt;

use crate::text::{dns, unicode};
use Escape::*;

/// A link within a link within JSON is escaped three times over.
const LAYERS: usize = 4;

/// What was done to a text. It prints as the rest of a sentence that starts "the text".
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Escape {
    Percent,
    CharacterReference,
    Backslash,
    Zone,
    QuotedPrintable,
    CodePoint,
    Windows1252,
    Dash,
    BracketedDot,
    Markup,
}

impl fmt::Display for Escape {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Percent => "has percent-encoding, as in a URL",
            CharacterReference => "has HTML character references",
            Backslash => "has backslash escapes, as in JSON or a program",
            Zone => "has the decimal escapes of a zone file",
            QuotedPrintable => "is quoted-printable, as in an e-mail",
            CodePoint => "has code points written out",
            Windows1252 => "is UTF-8 that was read as Windows-1252",
            Dash => "has a dash for the two hyphens of xn--, as a word processor makes",
            BracketedDot => "has a dot in brackets, as written to keep a link from working",
            Markup => "has markup or a terminal's colour codes",
        })
    }
}

/// A text as a reader would see it.
pub(crate) struct Undone<'t> {
    /// An Indic letter whose escape is cut short is U+FFFD here.
    pub(crate) text: Cow<'t, str>,
    /// The first that was undone.
    pub(crate) escape: Option<Escape>,
}

pub(crate) fn undo(text: &str) -> Undone<'_> {
    let mut undone = Undone { text: text.into(), escape: None };
    for _ in 0..LAYERS {
        let Some((text, escape)) = undo_layer(&undone.text) else { break };
        undone = Undone { text: text.into(), escape: undone.escape.or(Some(escape)) };
    }
    undone
}

/// Undoes each escape in the text once. Gives the result and the first escape, or `None` if the text has none.
fn undo_layer(text: &str) -> Option<(String, Escape)> {
    let may_start = |c| matches!(c, '\\' | '%' | '&' | '=' | '[' | '(' | '{' | '<' | '\u{1B}' | 'x' | 'X' | 'Â'..='ô');
    let mut undone = String::new();
    let mut first = None;
    let mut rest = text;
    while let Some(character) = rest.chars().next() {
        if may_start(character)
            && let Some(piece) = reserved_dashes(rest).or_else(|| spelled(rest)).or_else(|| numbered(rest))
        {
            undone.push_str(&piece.meant);
            first = first.or(Some(piece.escape));
            rest = piece.rest;
        } else {
            undone.push(character);
            rest = &rest[character.len_utf8()..];
        }
    }
    Some((undone, first?))
}

/// One escape, and the text after it.
struct Piece<'t> {
    escape: Escape,
    meant: Cow<'static, str>,
    rest: &'t str,
}

/// What is written in place of a character that a name may have, or of one that sets names apart.
struct Spelling {
    escape: Escape,
    written: &'static str,
    meant: &'static str,
}

const fn spelling(escape: Escape, written: &'static str, meant: &'static str) -> Spelling {
    Spelling { escape, written, meant }
}

#[rustfmt::skip]
const SPELLINGS: &[Spelling] = &[
    spelling(Backslash, "\\\\", "\\"), spelling(Backslash, "\\n", "\n"), spelling(Backslash, "\\r", "\n"),
    spelling(Backslash, "\\t", "\t"), spelling(Backslash, "\\f", "\n"), spelling(Backslash, "\\b", " "),
    spelling(Backslash, "\\.", "."), spelling(Backslash, "\\-", "-"), spelling(Backslash, "\\/", "/"),
    spelling(Backslash, "\\\"", "\""),
    spelling(BracketedDot, "[.]", "."), spelling(BracketedDot, "(.)", "."), spelling(BracketedDot, "{.}", "."),
    spelling(BracketedDot, "[dot]", "."), spelling(BracketedDot, "(dot)", "."), spelling(BracketedDot, "{dot}", "."),
    spelling(CharacterReference, "&amp;", "&"), spelling(CharacterReference, "&period;", "."),
    spelling(CharacterReference, "&nbsp;", " "), spelling(CharacterReference, "&shy;", "\u{AD}"),
    spelling(CharacterReference, "&zwj;", "\u{200D}"), spelling(CharacterReference, "&zwnj;", "\u{200C}"),
    spelling(CharacterReference, "&lrm;", "\u{200E}"), spelling(CharacterReference, "&rlm;", "\u{200F}"),
    spelling(CharacterReference, "&quot;", "\""), spelling(CharacterReference, "&apos;", "'"),
    spelling(CharacterReference, "&lsquo;", "‘"), spelling(CharacterReference, "&rsquo;", "’"),
    spelling(CharacterReference, "&lt;", "<"), spelling(CharacterReference, "&gt;", ">"),
    spelling(CharacterReference, "&ndash;", "–"), spelling(CharacterReference, "&mdash;", "—"),
    spelling(Markup, "<wbr>", ""),
];

fn spelled(text: &str) -> Option<Piece<'_>> {
    for spelling in SPELLINGS {
        if let Some(rest) = after(text, spelling.written) {
            return Some(Piece { escape: spelling.escape, meant: spelling.meant.into(), rest });
        }
    }
    // `grep` puts a colour code around a match.
    let numbers = text.strip_prefix("\u{1B}[")?;
    let rest = numbers.trim_start_matches(|c: char| c.is_ascii_digit() || c == ';').strip_prefix(['m', 'K'])?;
    Some(Piece { escape: Markup, meant: "".into(), rest })
}

/// An A-label whose hyphens have become dashes, as in `xn–h2brj9c`, or that has lost a hyphen.
fn reserved_dashes(text: &str) -> Option<Piece<'_>> {
    let is_dash = |c: char| unicode::is_dash(c) || c == '−';
    let code = after(text, "xn").filter(|code| code.starts_with(is_dash))?;
    let characters = code.chars().take(dns::MAX_LABEL_OCTETS).take_while(|&c| c.is_ascii_alphanumeric() || is_dash(c));
    let (code, rest) = code.split_at(characters.map(char::len_utf8).sum());
    let piece = |a_label: String| Some(Piece { escape: Dash, meant: a_label.into(), rest });
    let has_its_hyphens = code.starts_with("--");

    if code.is_ascii() {
        let a_label = format!("xn-{code}");
        return if !has_its_hyphens && decodes_to_a_word(&a_label) { piece(a_label) } else { None };
    }
    // A dash may stand for up to three hyphens, and only the right number decodes to a word.
    let with = |hyphens| format!("xn{}", code.replace(|c| c != '-' && is_dash(c), hyphens));
    for hyphens in ["--", "---", "-"] {
        if decodes_to_a_word(&with(hyphens)) {
            return piece(with(hyphens));
        }
    }
    if has_its_hyphens { None } else { piece(with("--")) }
}

fn decodes_to_a_word(a_label: &str) -> bool {
    let Ok(word) = dns::to_unicode(a_label) else { return false };
    word.chars().all(|c| c.is_ascii() || matches!(c, 'ʼ' | '\u{0900}'..='\u{0AFF}'))
}

/// A way to write a number between `before` and `after`. If `digits` is `None`, it may have any number of digits.
struct Notation {
    escape: Escape,
    before: &'static str,
    radix: u32,
    digits: Option<usize>,
    after: &'static str,
}

const fn fixed(escape: Escape, before: &'static str, radix: u32, digits: usize) -> Notation {
    Notation { escape, before, radix, digits: Some(digits), after: "" }
}

const fn closed(escape: Escape, before: &'static str, radix: u32, after: &'static str) -> Notation {
    Notation { escape, before, radix, digits: None, after }
}

const CODE_POINTS: [Notation; 8] = [
    fixed(Backslash, "\\U0000", 16, 4),
    fixed(Backslash, "\\u", 16, 4),
    fixed(Percent, "%u", 16, 4),
    closed(Backslash, "\\u{", 16, "}"),
    closed(Backslash, "\\x{", 16, "}"),
    closed(CharacterReference, "&#x", 16, ";"),
    closed(CharacterReference, "&#", 10, ";"),
    closed(CodePoint, "<U+", 16, ">"),
];

const BYTES: [Notation; 3] = [fixed(Percent, "%", 16, 2), fixed(Backslash, "\\x", 16, 2), fixed(Zone, "\\", 10, 3)];

/// The notations of e-mail and of C. These also occur by chance, so they count only where they spell a character beyond ASCII.
const HIGH_BYTES: [Notation; 2] = [fixed(QuotedPrintable, "=", 16, 2), fixed(Backslash, "\\", 8, 3)];

impl Notation {
    /// The number at the start of the text, and the text after it.
    fn read<'t>(&self, text: &'t str) -> Option<(u32, &'t str)> {
        let rest = after(text, self.before)?;
        let length = rest.chars().take(self.digits.unwrap_or(8)).take_while(|c| c.is_digit(self.radix)).count();
        if self.digits.is_some_and(|digits| digits != length) {
            return None;
        }
        let number = u32::from_str_radix(&rest[..length], self.radix).ok()?;
        Some((number, after(&rest[length..], self.after)?))
    }

    fn byte<'t>(&self, text: &'t str) -> Option<(u8, &'t str)> {
        self.read(text).and_then(|(number, rest)| Some((number.try_into().ok()?, rest)))
    }
}

/// A character that is written as its code point, or as its bytes in UTF-8.
fn numbered<'t>(text: &'t str) -> Option<Piece<'t>> {
    let piece = |escape, meant: char, rest: &'t str| Some(Piece { escape, meant: meant.to_string().into(), rest });
    for notation in &CODE_POINTS {
        if let Some((number, rest)) = notation.read(text) {
            let meant = char::from_u32(number).filter(|&c| c != '\0').unwrap_or(' ');
            return piece(notation.escape, meant, rest);
        }
    }
    for notation in BYTES.iter().chain(&HIGH_BYTES) {
        if let Some((meant, rest)) = utf8(text, |text| notation.byte(text)) {
            return piece(notation.escape, meant, rest);
        }
    }
    for notation in &BYTES {
        if let Some((ascii @ 1..0x80, rest)) = notation.byte(text) {
            return piece(notation.escape, ascii.into(), rest);
        }
    }
    let (meant, rest) = utf8(text, windows_1252)?;
    piece(Windows1252, meant, rest)
}

/// The text after `start`, if it starts so in any letter case.
fn after<'t>(text: &'t str, start: &str) -> Option<&'t str> {
    text.split_at_checked(start.len()).filter(|(own, _)| own.eq_ignore_ascii_case(start)).map(|(_, rest)| rest)
}

/// One character beyond ASCII, from bytes that `next` reads one by one.
fn utf8<'t>(mut text: &'t str, next: impl Fn(&'t str) -> Option<(u8, &'t str)>) -> Option<(char, &'t str)> {
    let mut bytes = Vec::new();
    while let Some((byte, rest)) = next(text).filter(|(byte, _)| !byte.is_ascii()) {
        bytes.push(byte);
        match str::from_utf8(&bytes) {
            Ok(character) => return Some((character.chars().next()?, rest)),
            Err(error) if error.error_len().is_some() => break,
            Err(_) => text = rest,
        }
    }
    let is_an_indic_letter_cut_short = matches!(bytes[..], [0xE0, 0xA4..=0xB7, ..]);
    is_an_indic_letter_cut_short.then_some((char::REPLACEMENT_CHARACTER, text))
}

/// The byte behind a character, if UTF-8 was read as Windows-1252 or as Latin-1.
fn windows_1252(text: &str) -> Option<(u8, &str)> {
    /// From 0x80. The rest is Latin-1. An encoding crate would bring all its tables for these.
    const OWN: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8D}Ž\u{8F}\u{90}‘’“”•–—˜™š›œ\u{9D}žŸ";
    let mut rest = text.chars();
    let first = rest.next()?;
    let byte = match u8::try_from(first) {
        Ok(latin_1) => latin_1,
        Err(_) => 0x80 + OWN.chars().position(|own| own == first)? as u8,
    };
    Some((byte, rest.as_str()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_escape_is_undone_and_named() {
        let cases = [
            ("%E0%A4%95%2e", "क.", Percent),
            ("%25E0%25A4%2595", "क", Percent),
            ("&#2325;&#x915;&amp;#2325;", "ककक", CharacterReference),
            ("\\u0915\\u{915}\\xe0\\xa4\\x95\\340\\244\\225", "कककक", Backslash),
            ("\\224\\164\\149\\046", "क.", Zone),
            ("a=41=E0=A4=95", "a=41क", QuotedPrintable),
            ("<U+0915>", "क", CodePoint),
            ("à¤•à¥\u{8D}à¤\u{95}", "क्क", Windows1252),
            ("à¤à¤•", "\u{FFFD}क", Windows1252),
            ("xn–h2brj9c.XN‐‐h2brj9c.xn-h2brj9c", "xn--h2brj9c.xn--h2brj9c.xn--h2brj9c", Dash),
            ("xn—2-1ofh8fqbj6h", "xn---2-1ofh8fqbj6h", Dash),
            ("क[.]ख(DOT)ग", "क.ख.ग", BracketedDot),
            ("\u{1B}[01;31mक\u{1B}[K", "क", Markup),
        ];
        for (written, meant, escape) in cases {
            let undone = undo(written);
            assert_eq!((&*undone.text, undone.escape), (meant, Some(escape)), "{written}");
        }
    }

    #[test]
    fn what_only_looks_like_an_escape_stays() {
        for text in ["100%", "a&b;", "café", "\\", "&#;", "xn--h2brj9c", "xn-ray", "x=(y)", "%FF", "\\999"] {
            let undone = undo(text);
            assert_eq!((&*undone.text, undone.escape), (text, None));
        }
    }
}
