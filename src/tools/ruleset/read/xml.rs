//! XML, read strictly: whatever RFC 7940 does not name is an error.

use std::collections::HashSet;

use roxmltree::{Document, Error, Node};

use super::decoding::refuse_oversize;
use crate::text::dns::MAX_LABEL_OCTETS;
use crate::text::unicode;
use crate::tools::ruleset::error::RulesetError;
use crate::tools::ruleset::error::RulesetErrorKind::{self, *};
use crate::tools::ruleset::limits::{MAX_ATTRIBUTES, MAX_NAME_BYTES, MAX_NESTING};

pub(crate) const NAMESPACE: &str = "urn:ietf:params:xml:ns:lgr-1.0";

pub(super) type Read<T> = Result<T, RulesetError>;

pub(super) fn parse(text: &str) -> Read<Document<'_>> {
    refuse_oversize(text.as_bytes())?;
    refuse_costly_tags(text)?;
    Document::parse(text).map_err(|error| {
        let at = |offset: usize, kind, message: &str| RulesetError::after(&text.as_bytes()[..offset], kind, message);
        let malformed = format!("this is not well-formed XML: {error}");
        match &error {
            Error::DtdDetected => {
                let message = "a ruleset may have no DOCTYPE, and so can declare no entity";
                at(text.find("<!DOCTYPE").unwrap_or(0), Entity, message)
            }
            Error::UnknownEntityReference(name, place) => RulesetError::on_line(
                place.row as usize,
                Entity,
                &format!("the entity &{name}; is not one of XML's own"),
            ),
            Error::UnclosedRootNode | Error::UnexpectedEndOfStream => at(text.trim_end().len(), Xml, &malformed),
            _ => RulesetError::on_line(error.pos().row as usize, Xml, &malformed),
        }
    })
}

/// Refuses a document that would overflow the stack of `roxmltree`, or take it very long. That parser recurses into each
/// element, and compares each attribute and namespace with all the earlier ones. `quick_xml` does neither.
fn refuse_costly_tags(text: &str) -> Read<()> {
    use quick_xml::events::Event;

    let mut reader = quick_xml::Reader::from_str(text);
    let (mut namespaces, mut depth) = (0, 0usize);
    loop {
        let event = reader.read_event();
        let here = |kind, message: String| {
            let end = if event.is_ok() { reader.buffer_position() } else { reader.error_position() };
            RulesetError::after(&text.as_bytes()[..text.len().min(end as usize)], kind, &message)
        };
        let tag = match &event {
            Ok(Event::Start(tag) | Event::Empty(tag)) => tag,
            Ok(Event::End(_)) => {
                depth = depth.saturating_sub(1);
                continue;
            }
            // The parser stops at a DOCTYPE too, and says why.
            Ok(Event::Eof | Event::DocType(_)) => return Ok(()),
            Ok(_) => continue,
            Err(error) => return Err(here(Xml, format!("this is not well-formed XML: {error}"))),
        };
        if let Ok(Event::Start(_)) = event {
            depth += 1;
        }
        if depth > MAX_NESTING {
            return Err(here(Limit, format!("the nesting is over {MAX_NESTING} deep")));
        }
        let mut attributes = tag.attributes();
        let names: Vec<_> = attributes.with_checks(false).map_while(Result::ok).take(MAX_ATTRIBUTES + 1).collect();
        namespaces +=
            names.iter().filter(|it| it.key.prefix().is_some() && it.key.as_namespace_binding().is_some()).count();
        if names.len().max(namespaces) > MAX_ATTRIBUTES {
            let message = format!("the limit is {MAX_ATTRIBUTES} attributes in a tag, and as many prefixes in all");
            return Err(here(Limit, message));
        }
    }
}

/// One element of the document.
#[derive(Clone, Copy, Debug)]
pub(super) struct Tag<'d>(pub(super) Node<'d, 'd>);

impl<'d> Tag<'d> {
    /// Its name, or nothing if it is of another namespace.
    pub(super) fn name(self) -> &'d str {
        if self.0.tag_name().namespace() == Some(NAMESPACE) { self.0.tag_name().name() } else { "" }
    }

    pub(super) fn error(self, kind: RulesetErrorKind, message: impl AsRef<str>) -> RulesetError {
        let before = &self.0.document().input_text().as_bytes()[..self.0.range().start];
        RulesetError::after(before, kind, message.as_ref())
    }

    /// An error that starts with the element's name, and cites the RFC.
    pub(super) fn invalid(self, section: &str, predicate: impl AsRef<str>) -> RulesetError {
        self.error(Invalid, format!("<{}> {} (rfc7940:{section})", self.name(), predicate.as_ref()))
    }

    pub(super) fn unknown(self) -> RulesetError {
        let name = self.0.tag_name().name();
        let message = match self.0.parent_element() {
            _ if self.name().is_empty() => format!("the element <{name}> is not in the namespace {NAMESPACE}"),
            Some(parent) => format!("RFC 7940 has no element <{name}> at this place in <{}>", parent.tag_name().name()),
            None => format!("the document is <{name}>, and a ruleset is <lgr>"),
        };
        self.error(Unknown, message)
    }

    /// Fails if it has an attribute that is not among these, which are separated by spaces.
    pub(super) fn allow(self, names: &str) -> Read<Self> {
        let is_allowed =
            |it: &roxmltree::Attribute| it.namespace().is_none() && names.split(' ').any(|name| name == it.name());
        match self.0.attributes().find(|attribute| !is_allowed(attribute)) {
            Some(other) => {
                Err(self.error(Unknown, format!("<{}> takes no attribute {} here", self.name(), other.name())))
            }
            None => Ok(self),
        }
    }

    pub(super) fn get(self, attribute: &str) -> Option<&'d str> {
        self.0.attribute(attribute).map(str::trim_ascii)
    }

    pub(super) fn require(self, attribute: &str) -> Read<&'d str> {
        self.get(attribute).ok_or_else(|| self.invalid("4", format!("needs the attribute {attribute}")))
    }

    /// The one of these attributes that it has, with its value. To have two is an error, which cites `section`.
    pub(super) fn one_of(self, section: &str, attributes: &[&'static str]) -> Read<Option<(&'static str, &'d str)>> {
        let mut present = attributes.iter().filter_map(|&name| Some((name, self.get(name)?)));
        match (present.next(), present.next()) {
            (Some((one, _)), Some((other, _))) => {
                Err(self.invalid(section, format!("cannot have both {one} and {other}")))
            }
            (first, _) => Ok(first),
        }
    }

    /// The words of an attribute that is a list of XML name tokens. There is at least one.
    pub(super) fn tokens(self, attribute: &str) -> Read<Vec<&'d str>> {
        let Some(value) = self.get(attribute) else { return Ok(Vec::new()) };
        let is_of_a_name =
            |c: char| (c.is_alphanumeric() || unicode::is_mark(c) || "-_.:·".contains(c)) && !unicode::is_invisible(c);
        let tokens: Vec<&str> = value.split_ascii_whitespace().collect();
        if tokens.is_empty() || !tokens.iter().all(|token| token.chars().all(is_of_a_name)) {
            return Err(self.invalid("4", format!("needs a name in {attribute}, and has \"{value}\"")));
        }
        if tokens.iter().any(|token| token.len() > MAX_NAME_BYTES) {
            return Err(self.error(Limit, format!("a name in {attribute} is over {MAX_NAME_BYTES} bytes")));
        }
        Ok(tokens)
    }

    /// The same, but a repeated word is an error, which cites `section`.
    pub(super) fn different_tokens(self, section: &str, attribute: &str) -> Read<Vec<&'d str>> {
        let (tokens, mut seen) = (self.tokens(attribute)?, HashSet::new());
        match tokens.iter().find(|&token| !seen.insert(*token)) {
            Some(token) => Err(self.invalid(section, format!("repeats {token} in {attribute}"))),
            None => Ok(tokens),
        }
    }

    pub(super) fn token(self, attribute: &str) -> Read<Option<&'d str>> {
        match self.tokens(attribute)?[..] {
            [] => Ok(None),
            [token] => Ok(Some(token)),
            _ => Err(self.invalid("4", format!("takes only one name in {attribute}"))),
        }
    }

    pub(super) fn required_token(self, attribute: &str) -> Read<&'d str> {
        match self.token(attribute)? {
            Some(token) => Ok(token),
            None => self.require(attribute),
        }
    }

    pub(super) fn code_point(self, hex: &str) -> Read<char> {
        let is_hex = (4..=6).contains(&hex.len()) && hex.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'A'..=b'F'));
        if is_hex && let Some(character) = u32::from_str_radix(hex, 16).ok().and_then(char::from_u32) {
            return Ok(character);
        }
        Err(self.invalid("5", format!("needs a code point in 4 to 6 upper-case hex digits, and has \"{hex}\"")))
    }

    /// The code points of `cp`.
    pub(super) fn sequence(self) -> Read<Box<[char]>> {
        let hex = self.require("cp")?.split_ascii_whitespace();
        if hex.clone().nth(MAX_LABEL_OCTETS).is_some() {
            return Err(
                self.error(Limit, format!("a sequence may have {MAX_LABEL_OCTETS} code points, as a label may"))
            );
        }
        hex.map(|hex| self.code_point(hex)).collect()
    }

    /// The elements in it. It may hold no text.
    pub(super) fn children(self) -> Read<Vec<Tag<'d>>> {
        let is_words = |node: &Node| node.is_text() && node.text().is_some_and(|text| !text.trim_ascii().is_empty());
        if let Some(words) = self.0.children().find(is_words) {
            let rest = &self.0.document().input_text()[words.range().start..];
            let before = self.0.document().input_text().len() - rest.trim_ascii_start().len();
            let message = format!("<{}> cannot hold text (rfc7940:4)", self.name());
            return Err(RulesetError::after(&self.0.document().input_text().as_bytes()[..before], Invalid, &message));
        }
        Ok(self.0.children().filter(Node::is_element).map(Tag).collect())
    }

    /// Fails unless it holds nothing.
    pub(super) fn empty(self) -> Read<Self> {
        self.children()?.first().map_or(Ok(self), |child| Err(child.unknown()))
    }

    /// The text in it. It may hold no element.
    pub(super) fn text(self) -> Read<String> {
        if let Some(child) = self.0.first_element_child() {
            return Err(Tag(child).unknown());
        }
        let text: String = self.0.children().filter(Node::is_text).filter_map(|node| node.text()).collect();
        Ok(text.trim_ascii().into())
    }
}
