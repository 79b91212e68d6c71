//! JSON and XML, streamed to their end. Every string, text and attribute goes to `fields.rs`.

use std::cell::Cell;
use std::io::{self, BufRead, BufReader, Read};
use std::{fmt, mem};

use quick_xml::events::Event;
use serde::de::{DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use super::fields::{Field, Fields, Says};
use super::output::Output;
use crate::tools::list::format::Format;
use crate::tools::list::lines::Lines;
use crate::tools::list::problem::{ListError, MAX_VALUE_BYTES};
use crate::tools::list::taken::doubt::Doubt;
use crate::tools::list::taken::flaw::{Kind, Unread};
use crate::tools::list::taken::survey::ReadAs;

/// After a flaw, the rest is left to be read by lines.
pub(super) fn read(lines: &mut Lines<'_>, format: Format, out: &mut Output<'_>) -> Result<(), ListError> {
    out.progress.read_as = ReadAs::Document;
    // The parser owns the input, so the input and the fields share these two counts.
    let line = &Cell::new(1);
    let held = &Cell::new(0);
    let input = Counted { input: &mut lines.input, line, held };
    let mut fields = Fields::new(out, line, held);
    let outcome = if format == Format::Json { json(input, &mut fields) } else { xml(input, &mut fields) };
    fields.finish();
    out.progress.line = line.get();
    lines.number = line.get() - 1;
    if held.get() > MAX_VALUE_BYTES {
        return Err(ListError::ValueLength);
    }
    if let Err(flaw) = outcome {
        out.flaw(flaw);
    }
    Ok(())
}

/// Several documents in a row are JSON Lines.
fn json(input: Counted<'_>, fields: &mut Fields<'_, '_>) -> Result<(), Kind> {
    let (mut reader, mut document) = (serde_json::Deserializer::from_reader(input), Field::default());
    // `end` fails as long as more than white space is left.
    while reader.end().is_err() {
        fields.total = None;
        let value = Value { fields, field: &document };
        match value.deserialize(&mut reader) {
            Ok(()) => document.is_an_item = true,
            Err(error) if error.is_eof() => return Err(Kind::OfTheFile(Doubt::CutShort)),
            Err(error) if error.is_io() => return Err(Kind::Stopped(io::Error::from(error).to_string())),
            Err(_) => return Err(Kind::Unread(Unread::BrokenJson)),
        }
    }
    Ok(())
}

/// The value of one field of JSON.
struct Value<'v, 'f, 'o> {
    fields: &'v mut Fields<'f, 'o>,
    field: &'v Field,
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
            self.fields.value(self.field, &value.to_string());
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
        self.fields.string(self.field, text);
        Ok(())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut all: A) -> Result<(), A::Error> {
        let Value { fields, field } = self;
        let mut items = 0;
        let item = Field { is_an_item: true, ..field.clone() };
        while all.next_element_seed(Value { fields, field: &item })?.is_some() {
            items += 1;
        }
        fields.items = fields.items.max(items);
        fields.has_an_empty_list |= items == 0 && field.says == Says::Nothing;
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut all: A) -> Result<(), A::Error> {
        while let Some(key) = all.next_key::<String>()? {
            self.fields.text(&key, false);
            all.next_value_seed(Value { fields: self.fields, field: &self.field.within(&key) })?;
        }
        Ok(())
    }
}

/// An element that has been opened.
#[derive(Default)]
struct Open {
    field: Field,
    text: String,
    /// The name of its latest child. An element with the name of the one before it is an item of a list.
    latest: String,
}

fn xml(input: Counted<'_>, fields: &mut Fields<'_, '_>) -> Result<(), Kind> {
    let (mut reader, mut buffer) = (quick_xml::Reader::from_reader(BufReader::new(input)), Vec::new());
    let (mut element, mut parents) = (Open::default(), Vec::new());
    reader.config_mut().expand_empty_elements = true;
    loop {
        buffer.clear();
        match reader.read_event_into(&mut buffer).map_err(|_| Kind::Unread(Unread::BrokenXml))? {
            Event::Start(tag) => {
                let mut field = element.field.within(tag.local_name().as_ref());
                if element.latest == field.name {
                    field.is_an_item = true;
                }
                element.latest.clone_from(&field.name);
                for attribute in tag.attributes().with_checks(false) {
                    let attribute = attribute.map_err(|_| Kind::Unread(Unread::BrokenXml))?;
                    fields.string(&field.within(attribute.key.local_name().as_ref()), &attribute.value);
                }
                if !element.text.is_empty() {
                    element.text.push('\n');
                }
                parents.push(mem::replace(&mut element, Open { field, ..Open::default() }));
            }
            Event::End(_) => {
                fields.string(&element.field, element.text.trim());
                element = parents.pop().unwrap_or_default();
            }
            Event::Text(text) if element.text.is_empty() && text.trim().is_empty() => {}
            Event::Text(text) => element.text += &text,
            Event::CData(text) => element.text += &text,
            // The escapes are undone with those of any other text.
            Event::GeneralRef(it) if it.starts_with('#') || ["amp", "lt", "gt", "quot", "apos"].contains(&&*it) => {
                element.text.extend(["&", &it, ";"]);
            }
            Event::GeneralRef(_) => return Err(Kind::Unread(Unread::Entity)),
            Event::Comment(text) => fields.output().comment(&text),
            Event::Eof => return if parents.is_empty() { Ok(()) } else { Err(Kind::OfTheFile(Doubt::CutShort)) },
            other => fields.output().other_text(&other),
        }
        if parents.is_empty() && !element.text.is_empty() {
            fields.text(&element.text, false);
            return Err(Kind::Unread(Unread::OutsideTheDocument));
        }
    }
}

/// Gives a parser no more than one line at a time, and so knows which line it is at.
struct Counted<'c> {
    input: &'c mut dyn BufRead,
    line: &'c Cell<u64>,
    /// The bytes since the parser gave its latest value, all of which it may be holding.
    held: &'c Cell<usize>,
}

impl Read for Counted<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let arrived = self.input.fill_buf()?;
        if arrived.starts_with(b"\n") {
            self.line.set(self.line.get() + 1);
        }
        let rest_of_the_line = arrived.iter().take(buffer.len()).skip(1).take_while(|&&byte| byte != b'\n').count();
        let count = self.input.take(1 + rest_of_the_line as u64).read(buffer)?;
        self.held.set(self.held.get() + count);
        if self.held.get() > MAX_VALUE_BYTES { Err(io::ErrorKind::FileTooLarge.into()) } else { Ok(count) }
    }
}
