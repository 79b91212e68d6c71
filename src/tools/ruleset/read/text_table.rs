//! IDN tables in plain text: RFC 3743, RFC 4290, and one code point a line.
//!
//! A table is converted to RFC 7940, as §9 of that RFC foresees. Each entry stays on its line, so that an error from
//! the XML reader names the right one.

use std::collections::{BTreeMap, BTreeSet};

use nom::branch::alt;
use nom::bytes::complete::{tag, tag_no_case, take_while, take_while_m_n};
use nom::character::complete::{alphanumeric1, char, space0, space1};
use nom::combinator::{all_consuming, map_opt, not, opt};
use nom::multi::{many_m_n, separated_list0, separated_list1};
use nom::sequence::{delimited, preceded, separated_pair, terminated, tuple};
use nom::{IResult, Parser};

use super::xml::{NAMESPACE, Read};
use crate::text::prose;
use crate::text::unicode::{self, CodePoint};
use crate::tools::ruleset::error::RulesetError;
use crate::tools::ruleset::error::RulesetErrorKind::{Limit, Table};

const NO_RULES: &str = "this is an IDN table in plain text, which can state rules only in its comments, so no rule was \
                        applied";

/// Unicode has fewer letters than this.
const MOST_ENTRIES: usize = 200_000;

pub(crate) struct Converted {
    pub(crate) xml: String,
    pub(crate) warnings: Vec<String>,
    pub(crate) variant_only: BTreeSet<char>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    Preferred,
    /// A table of four columns has two sets of preferred variants (RFC 7940, appendix B). For Chinese they are the
    /// simplified and the traditional characters.
    SecondPreferred,
    Other,
}

struct Listing {
    line: usize,
    variants: BTreeMap<String, BTreeSet<Kind>>,
}

type Parsed<'t, T> = IResult<&'t str, T, ()>;

/// `U+0915`, or `0915`. RFC 3743 lets the numbers of references follow, as in `0915(1,2)`.
fn code_point(text: &str) -> Parsed<'_, char> {
    let digits = terminated(take_while_m_n(4, 6, |c: char| c.is_ascii_hexdigit()), not(alphanumeric1));
    let number = map_opt(digits, |hex| char::from_u32(u32::from_str_radix(hex, 16).ok()?));
    let references =
        tuple((space0, char('('), take_while(|c: char| c.is_ascii_digit() || c == ',' || c == ' '), char(')')));
    delimited(opt(tag_no_case("U+")), number, opt(references)).parse(text)
}

/// RFC 3743 puts a space between the code points, and RFC 4290 a hyphen.
fn sequence(text: &str) -> Parsed<'_, String> {
    separated_list1(alt((space1, tag("-"))), code_point).map(String::from_iter).parse(text)
}

fn sign<'t>(sign: char) -> impl FnMut(&'t str) -> Parsed<'t, char> {
    delimited(space0, char(sign), space0)
}

/// `;one,two;three` in RFC 3743, and `|one:two` in RFC 4290, which has no preferred variants.
fn columns(text: &str) -> Parsed<'_, Vec<Vec<String>>> {
    let column = |start, between| preceded(sign(start), separated_list0(sign(between), sequence));
    let rfc3743 = terminated(many_m_n(1, 3, column(';', ',')), opt(sign(';')));
    let rfc4290 = column('|', ':').map(|others| vec![Vec::new(), others]);
    opt(alt((rfc3743, rfc4290))).map(Option::unwrap_or_default).parse(text)
}

struct Line {
    /// One code point or sequence, or each code point of a range.
    listed: Vec<String>,
    /// The columns of variants that follow.
    columns: Vec<Vec<String>>,
}

fn entries(line: &str) -> Option<Line> {
    if let Ok((_, (first, last))) = all_consuming(separated_pair(code_point, tag(".."), code_point)).parse(line) {
        return (first <= last)
            .then(|| Line { listed: (first..=last).map(String::from).collect(), columns: Vec::new() });
    }
    // Some tables write the character's name after it, without a `#`. We accept that if it is Unicode's name.
    let (rest, first) = code_point(line).ok()?;
    if rest.trim().eq_ignore_ascii_case(&unicode::name(first)) {
        return Some(Line { listed: vec![first.into()], columns: Vec::new() });
    }
    let (_, (listed, columns)) = all_consuming(sequence.and(columns)).parse(line).ok()?;
    Some(Line { listed: vec![listed], columns })
}

pub(crate) fn convert(text: &str) -> Read<Converted> {
    let (mut lines, mut meta) = (Vec::new(), String::new());
    let (mut warnings, mut listed_in_all) = (vec![NO_RULES.to_string()], 0);
    let text = text.replace("\r\n", "\n").replace(['\u{A0}', '\u{C}', '\u{1A}', '\u{FEFF}'], " ");
    for (line, whole) in (1..).zip(text.split(['\n', '\r'])) {
        let content = whole.split('#').next().unwrap_or_default().trim();
        let is_number = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
        match Vec::from_iter(content.split_whitespace().take(4))[..] {
            [] => continue,
            ["Reference", number, _, ..] if is_number(number) => continue,
            ["Version", version, date] if version.split('.').all(is_number) && is_number(date) => {
                meta = format!("<meta><version>{version} of {date}</version></meta>");
                continue;
            }
            _ => {}
        }
        let Line { listed, columns } = entries(content).ok_or_else(|| unreadable(line, content))?;
        listed_in_all += listed.len();
        if listed_in_all > MOST_ENTRIES {
            return Err(RulesetError::on_line(line, Limit, &format!("the table has over {MOST_ENTRIES} entries")));
        }
        if content.contains('-') && columns.concat().is_empty() && listed[0].chars().count() == 2 {
            warnings.push(format!(
                "line {line} is read as a sequence, as in RFC 4290: for a range, write .. in place of -"
            ));
        }
        lines.push((line, Line { listed, columns }));
    }
    let has_four_columns = lines.iter().any(|(_, line)| line.columns.get(2).is_some_and(|fourth| !fourth.is_empty()));
    let table = listings(lines, has_four_columns);
    if table.is_empty() {
        return Err(RulesetError::on_line(
            1,
            Table,
            "the file is not XML, and lists no code point as an IDN table does",
        ));
    }
    let used = table.values().flat_map(|entry| entry.variants.keys().filter(|it| !table.contains_key(*it)));
    let variant_only = used.flat_map(|it| it.chars()).filter(|c| !table.contains_key(&c.to_string())).collect();
    warnings.extend(unlisted(&variant_only));
    Ok(Converted { xml: document(&meta, table, &variant_only, has_four_columns), warnings, variant_only })
}

/// Each entry with its variants, and the columns that have each variant. The lines come with their numbers.
fn listings(lines: Vec<(usize, Line)>, has_four_columns: bool) -> BTreeMap<String, Listing> {
    let kinds: &[Kind] = if has_four_columns {
        &[Kind::Preferred, Kind::SecondPreferred, Kind::Other]
    } else {
        &[Kind::Preferred, Kind::Other]
    };
    let mut table = BTreeMap::new();
    for (line, Line { listed, columns }) in lines {
        for text in listed {
            let entry = table.entry(text.clone()).or_insert(Listing { line, variants: BTreeMap::new() });
            for (column, &kind) in columns.iter().zip(kinds) {
                for variant in column.iter().filter(|&variant| *variant != text || kind != Kind::Other) {
                    entry.variants.entry(variant.clone()).or_default().insert(kind);
                }
            }
        }
    }
    table
}

fn unreadable(line: usize, content: &str) -> RulesetError {
    let start = String::from_iter(content.chars().take(60));
    let message = format!(
        "\"{start}\" is not a line of an IDN table. Write a code point such as U+0915, with any variants as in RFC 3743 \
         or RFC 4290, and put # before a remark"
    );
    RulesetError::on_line(line, Table, &message)
}

fn unlisted(variant_only: &BTreeSet<char>) -> Option<String> {
    let (first, count) = (CodePoint(*variant_only.first()?), prose::count(variant_only.len(), "code point"));
    Some(format!(
        "the variants have {count} that the table does not list, such as {first}. Those variants collide, but cannot \
         be applied for"
    ))
}

/// RFC 7940 §7.3 equates a preferred variant of RFC 3743 with `activated`. To block all others is our decision.
/// `kept` is a character that is its own preferred variant.
const PREFERENCES: &str = "<action disp='valid' all-variants='kept'/>\
                           <action disp='activated' only-variants='preferred kept'/>\
                           <action disp='blocked' any-variant='preferred'/>";

/// The same for two sets of preferred variants. A variant label is allocatable if it keeps to one set.
const TWO_PREFERENCES: &str = "<action disp='valid' all-variants='kept-first kept-second kept-both'/>\
                               <action disp='allocatable' only-variants='first both kept-first kept-both'/>\
                               <action disp='allocatable' only-variants='second both kept-second kept-both'/>\
                               <action disp='blocked' any-variant='first second both'/>";

fn variant_type(kinds: &BTreeSet<Kind>, is_kept: bool, has_four_columns: bool) -> String {
    let set = match (kinds.contains(&Kind::Preferred), kinds.contains(&Kind::SecondPreferred)) {
        (false, false) => return "blocked".into(),
        (true, false) => "first",
        (false, true) => "second",
        (true, true) => "both",
    };
    match (has_four_columns, is_kept) {
        (true, true) => format!("kept-{set}"),
        (true, false) => set.into(),
        (false, true) => "kept".into(),
        (false, false) => "preferred".into(),
    }
}

fn document(
    meta: &str,
    table: BTreeMap<String, Listing>,
    variant_only: &BTreeSet<char>,
    has_four_columns: bool,
) -> String {
    let prefers_another = |(text, entry): (&String, &Listing)| {
        entry.variants.iter().any(|(variant, kinds)| variant != text && kinds.iter().any(|&kind| kind != Kind::Other))
    };
    let has_preferences = table.iter().any(prefers_another);
    let mut entries = Vec::from_iter(table);
    entries.sort_by_key(|(_, entry)| entry.line);
    let (mut xml, mut line) = (format!("<lgr xmlns='{NAMESPACE}'>{meta}<data>"), 1);
    for (text, entry) in entries {
        xml += &"\n".repeat(entry.line - line);
        line = entry.line;
        xml += &format!("<char cp='{}'>", unicode::hex(&text));
        for (variant, kinds) in entry.variants.into_iter().filter(|(variant, _)| has_preferences || *variant != text) {
            let kind = variant_type(&kinds, variant == text, has_four_columns);
            xml += &format!("<var cp='{}' type='{kind}'/>", unicode::hex(&variant));
        }
        xml += "</char>";
    }
    // RFC 7940 lets a variant have only listed code points. So these are listed too, with a type that makes
    // a label invalid if someone applies for it.
    for hex in variant_only.iter().map(|c| unicode::hex(&c.to_string())) {
        xml += &format!("<char cp='{hex}'><var cp='{hex}' type='repertoire'/></char>");
    }
    xml + "</data><rules><action disp='blocked' any-variant='blocked'/>"
        + if has_four_columns { TWO_PREFERENCES } else { PREFERENCES }
        + "<action disp='invalid' any-variant='repertoire'/></rules></lgr>"
}
