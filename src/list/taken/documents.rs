//! JSON and XML, streamed to their end. Every string, text and attribute is searched for names.

use std::cell::Cell;
use std::io::{self, BufRead, Read};
use std::{fmt, mem};

use quick_xml::events::Event;
use serde::de::{DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use super::doubt::Doubt;
use super::fields::{Fields, Says};
use super::finds::Finds;
use crate::list::decoding::Original;
use crate::list::format::Format;
use crate::list::lines::Lines;

/// After a fault, the rest is left to be read by lines.
pub(super) fn read(lines: &mut Lines<'_>, format: Format, original: Original, finds: &mut Finds<'_>) {
    let line = &Cell::new(1);
    let mut input = Counted { input: &mut lines.input, line };
    if input.fill_buf().is_ok_and(|start| start.starts_with("\u{FEFF}".as_bytes())) {
        input.consume(3);
    }
    let mut fields =
        Fields { finds, original, line, items: 0, values_with_names: 0, total: None, has_an_empty_list: false };
    let outcome = if format == Format::Json { json(input, &mut fields) } else { xml(input, &mut fields) };
    fields.finish();
    (finds.line, lines.number) = (line.get(), line.get() - 1);
    outcome.unwrap_or_else(|doubt| finds.doubt(doubt));
}

/// Several documents in a row are JSON Lines.
fn json(mut input: Counted<'_>, fields: &mut Fields<'_, '_>) -> Result<(), Doubt> {
    for documents in 0.. {
        while let [b' ' | b'\t' | b'\r' | b'\n', ..] = input.fill_buf().map_err(|error| fields.broken(error))? {
            input.consume(1);
        }
        if input.fill_buf().map_err(|error| fields.broken(error))?.is_empty() {
            break;
        }
        fields.total.take_if(|_| documents > 0);
        let value = Value { fields, key: "", says: Says::Nothing, is_an_item: documents > 0 };
        let outcome = value.deserialize(&mut serde_json::Deserializer::from_reader(&mut input));
        outcome.map_err(
            |error| if error.is_eof() { Doubt::CutShort } else { fields.broken("it is not well-formed JSON") },
        )?;
    }
    Ok(())
}

/// One value of JSON, and where it stands.
struct Value<'v, 'f, 'p> {
    fields: &'v mut Fields<'f, 'p>,
    key: &'v str,
    says: Says,
    is_an_item: bool,
}

impl<'de> DeserializeSeed<'de> for Value<'_, '_, '_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! visit_as_text {
    ($($visit:ident $type:ty),*) => {$(
        fn $visit<E>(self, value: $type) -> Result<(), E> {
            self.fields.value(self.key, &value.to_string(), self.says, self.is_an_item);
            Ok(())
        }
    )*};
}

impl<'de> Visitor<'de> for Value<'_, '_, '_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("any value")
    }

    visit_as_text!(visit_bool bool, visit_i64 i64, visit_u64 u64, visit_f64 f64);

    fn visit_unit<E>(self) -> Result<(), E> {
        Ok(())
    }

    fn visit_str<E>(self, text: &str) -> Result<(), E> {
        self.fields.field(self.key, text, self.says, self.is_an_item);
        Ok(())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut all: A) -> Result<(), A::Error> {
        let mut items = 0;
        while all.next_element_seed(Value { fields: self.fields, is_an_item: true, ..self })?.is_some() {
            items += 1;
        }
        self.fields.items = self.fields.items.max(items);
        self.fields.has_an_empty_list |= items == 0 && self.says == Says::Nothing;
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut all: A) -> Result<(), A::Error> {
        while let Some(key) = all.next_key::<String>()? {
            self.fields.text(&key, false);
            all.next_value_seed(Value { fields: self.fields, key: &key, says: self.says.within(&key), ..self })?;
        }
        Ok(())
    }
}

/// An element that has been opened.
struct Open {
    name: String,
    says: Says,
    text: String,
    /// The name of its latest child. An element with the name of the one before it is an item of a list.
    latest: String,
    is_an_item: bool,
}

fn xml(input: Counted<'_>, fields: &mut Fields<'_, '_>) -> Result<(), Doubt> {
    let (mut reader, mut buffer, mut open) = (quick_xml::Reader::from_reader(input), Vec::new(), Vec::<Open>::new());
    reader.config_mut().expand_empty_elements = true;
    loop {
        buffer.clear();
        let event = reader.read_event_into(&mut buffer).map_err(|_| fields.broken("it is not well-formed XML"))?;
        let text = match event {
            Event::Start(tag) => {
                let name = tag.local_name().as_ref().to_string();
                let says = open.last().map_or(Says::Nothing, |parent| parent.says).within(&name);
                let is_an_item = open
                    .last_mut()
                    .is_some_and(|it| mem::replace(&mut it.latest, name.clone()) == name || it.is_an_item);
                for attribute in tag.attributes().with_checks(false) {
                    let attribute = attribute.map_err(|_| fields.broken("it is not well-formed XML"))?;
                    let key = attribute.key.local_name();
                    fields.field(key.as_ref(), &attribute.value, says.within(key.as_ref()), is_an_item);
                }
                open.push(Open { name, says, text: String::new(), latest: String::new(), is_an_item });
                continue;
            }
            Event::End(_) => {
                open.pop().into_iter().for_each(|it| fields.field(&it.name, it.text.trim(), it.says, it.is_an_item));
                continue;
            }
            Event::Text(text) => text.to_string(),
            Event::CData(text) => text.to_string(),
            // The escapes are undone with those of any other text.
            Event::GeneralRef(name)
                if name.starts_with('#') || ["amp", "lt", "gt", "quot", "apos"].contains(&&*name) =>
            {
                format!("&{};", &*name)
            }
            Event::GeneralRef(_) => return Err(fields.broken("it has an entity, which is not followed")),
            Event::Comment(text) => {
                fields.finds.comment(text.as_bytes());
                continue;
            }
            Event::Eof => return if open.is_empty() { Ok(()) } else { Err(Doubt::CutShort) },
            other => {
                fields.finds.see_all(other.as_bytes());
                continue;
            }
        };
        match open.last_mut() {
            Some(element) if !element.text.is_empty() || !text.trim().is_empty() => element.text += &text,
            None if !text.trim().is_empty() => {
                fields.text(&text, false);
                return Err(fields.broken("it is text outside the XML document"));
            }
            _ => {}
        }
    }
}

/// Counts the lines that a parser has consumed.
struct Counted<'c> {
    input: &'c mut dyn BufRead,
    line: &'c Cell<u64>,
}

impl BufRead for Counted<'_> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        self.input.fill_buf()
    }

    fn consume(&mut self, count: usize) {
        let consumed = self.input.fill_buf().map_or(&[][..], |buffer| &buffer[..count]);
        self.line.set(self.line.get() + consumed.iter().filter(|&&byte| byte == b'\n').count() as u64);
        self.input.consume(count);
    }
}

impl Read for Counted<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.fill_buf()?.read(buffer)?;
        self.consume(count);
        Ok(count)
    }
}
