//! Elements as values, so that a rule can be built like an expression from the match operators of RFC 7940 §6.3.

use std::collections::BTreeSet;
use std::io;

use quick_xml::Writer;
use quick_xml::events::{BytesDecl, BytesText, Event};

use crate::policy::Policy;
use crate::table::class::Class;
use crate::text::unicode;
use crate::tools::explain::productions::Expression;

#[derive(Clone, Debug)]
pub(super) struct Element {
    name: &'static str,
    attributes: Vec<Attribute>,
    text: Option<String>,
    children: Vec<Element>,
}

#[derive(Clone, Debug)]
struct Attribute {
    name: &'static str,
    value: String,
}

impl Element {
    pub(super) fn new(name: &'static str) -> Self {
        Element { name, attributes: Vec::new(), text: None, children: Vec::new() }
    }

    pub(super) fn with(mut self, name: &'static str, value: impl ToString) -> Self {
        self.attributes.push(Attribute { name, value: well_formed(&value.to_string()) });
        self
    }

    pub(super) fn text(mut self, text: impl ToString) -> Self {
        self.text = Some(well_formed(&text.to_string()));
        self
    }

    pub(super) fn holding(mut self, children: impl IntoIterator<Item = Element>) -> Self {
        self.children.extend(children);
        self
    }

    /// Whether it has this name and no attribute.
    pub(super) fn is_bare(&self, name: &str) -> bool {
        self.name == name && self.attributes.is_empty()
    }

    pub(super) fn to_document(&self) -> io::Result<String> {
        let mut writer = Writer::new_with_indent(Vec::new(), b' ', 2);
        writer.write_event(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)))?;
        self.write(&mut writer)?;
        Ok(String::from_utf8(writer.into_inner()).map_err(io::Error::other)? + "\n")
    }

    fn write(&self, writer: &mut Writer<Vec<u8>>) -> io::Result<()> {
        let attributes = self.attributes.iter().map(|attribute| (attribute.name, attribute.value.as_str()));
        let element = writer.create_element(self.name).with_attributes(attributes);
        if let Some(text) = &self.text {
            element.write_text_content(BytesText::new(text))?;
        } else if self.children.is_empty() {
            element.write_empty()?;
        } else {
            element.write_inner_content(|writer| {
                for child in &self.children {
                    child.write(writer)?;
                }
                Ok(())
            })?;
        }
        Ok(())
    }
}

/// XML has no way to write these two characters, and a table's name may have one.
fn well_formed(text: &str) -> String {
    text.replace('\u{FFFE}', "<U+FFFE>").replace('\u{FFFF}', "<U+FFFF>")
}

pub(super) fn rule(parts: impl IntoIterator<Item = Element>) -> Element {
    Element::new("rule").holding(parts)
}

pub(super) fn named(name: &str) -> Element {
    Element::new("rule").with("by-ref", name)
}

/// A program need not backtrack into a choice (RFC 7940 §6.3.5). So use one only at the end of a rule, or where no later
/// alternative could succeed after the first has matched. The schema wants two or more, so one alone becomes a rule.
pub(super) fn choice(parts: impl IntoIterator<Item = Element>) -> Element {
    let parts: Vec<Element> = parts.into_iter().collect();
    if parts.len() == 1 { rule(parts) } else { Element::new("choice").holding(parts) }
}

pub(super) fn optional(part: Element) -> Element {
    let as_a_rule = if part.is_bare("rule") { part } else { rule([part]) };
    as_a_rule.with("count", "0:1")
}

pub(super) fn anything() -> Element {
    Element::new("any").with("count", "0+")
}

pub(super) fn start() -> Element {
    Element::new("start")
}

pub(super) fn end() -> Element {
    Element::new("end")
}

pub(super) fn literal(text: impl ToString) -> Element {
    Element::new("char").with("cp", unicode::hex(&text.to_string()))
}

pub(super) fn class(class: Class) -> Element {
    Element::new("class").with("by-ref", class.symbol())
}

/// One of the classes that the table has, if it has any of them.
pub(super) fn one_of(policy: &Policy, classes: &[Class]) -> Option<Element> {
    let mut present: Vec<Element> = classes.iter().filter(|&&wanted| policy.has(wanted)).copied().map(class).collect();
    if present.len() > 1 { Some(Element::new("union").holding(present)) } else { present.pop() }
}

/// One of these characters, if there are any.
pub(super) fn set(characters: impl IntoIterator<Item = char>) -> Option<Element> {
    let runs = unicode::ranges(BTreeSet::from_iter(characters), "-");
    (!runs.is_empty()).then(|| Element::new("class").text(runs.join(" ")))
}

/// Any character of the repertoire outside these classes, and other than `except`.
pub(super) fn all_but(policy: &Policy, classes: &[Class], except: Option<char>) -> Element {
    let others = policy.classes().filter(|class| !classes.contains(class)).flat_map(|class| policy.members(class));
    let left_out = classes.iter().filter(|&&class| policy.has(class)).map(|class| class.symbol().to_string());
    let left_out: Vec<String> = left_out.chain(except.map(String::from)).collect();
    // The digits are never left out, so the set has members.
    let set = set(others.filter(|&c| Some(c) != except)).unwrap_or_else(|| class(Class::Digit));
    if left_out.is_empty() { set } else { set.with("comment", format!("not {}", left_out.join(", "))) }
}

pub(super) fn from_abnf(expression: &Expression) -> Element {
    match expression {
        Expression::Class(wanted) => class(*wanted),
        Expression::Nonterminal(nonterminal) => named(nonterminal.name()),
        Expression::Concatenation(parts) => rule(parts.iter().map(from_abnf)),
        Expression::Alternatives(parts) => choice(parts.iter().map(from_abnf)),
        Expression::Optional(part) => optional(from_abnf(part)),
        Expression::Repetition { most, of } => {
            rule([from_abnf(of)]).with("count", most.map_or("0+".into(), |most| format!("0:{most}")))
        }
    }
}
