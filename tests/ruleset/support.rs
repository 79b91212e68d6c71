//! What the tests share.

use bharat_idn::ruleset::Ruleset;
use bharat_idn::{Language, Policy, export};

/// A document with `<meta>` on line 2, the data on line 3 and the rules from line 4.
pub(crate) fn document(data: &str, rules: &str) -> String {
    format!(
        "<lgr xmlns='urn:ietf:params:xml:ns:lgr-1.0'>\n<meta><unicode-version>6.3.0</unicode-version></meta>\n\
         <data>{data}</data>\n<rules>{rules}</rules></lgr>"
    )
}

pub(crate) fn ruleset(data: &str, rules: &str) -> Ruleset {
    document(data, rules).parse().unwrap_or_else(|error| panic!("{error}\n{data}\n{rules}"))
}

pub(crate) const A_TO_Z: &str = "<range first-cp='0061' last-cp='007A'/>";

pub(crate) fn hex(text: &str) -> String {
    text.chars().map(|c| format!("{:04X}", u32::from(c))).collect::<Vec<_>>().join(" ")
}

/// A `char`, with a `var` for each target and its attributes.
pub(crate) fn mapped(source: &str, targets: &[(&str, &str)]) -> String {
    let vars: String = targets.iter().map(|(target, more)| format!("<var cp='{}' {more}/>", hex(target))).collect();
    format!("<char cp='{}'>{vars}</char>", hex(source))
}

pub(crate) fn policy(tag: &str) -> &'static Policy {
    tag.parse::<Language>().unwrap().policy()
}

pub(crate) fn exported(policy: &Policy) -> Ruleset {
    export::lgr(policy).unwrap().parse().unwrap()
}

/// Every text of one to `most` pieces, the shorter first.
pub(crate) fn texts(pieces: &[&str], most: usize) -> Vec<String> {
    let longer = |texts: &Vec<String>| {
        Some(texts.iter().flat_map(|text| pieces.iter().map(move |piece| format!("{text}{piece}"))).collect())
    };
    std::iter::successors(Some(vec![String::new()]), longer).skip(1).take(most).flatten().collect()
}

/// Each variant as `label disposition`, sorted.
pub(crate) fn variants(ruleset: &Ruleset, label: &str) -> Vec<String> {
    let listed = ruleset.variants(label).map(Result::unwrap).map(|it| format!("{} {}", it.label, it.disposition));
    let mut listed: Vec<String> = listed.collect();
    listed.sort();
    listed
}
