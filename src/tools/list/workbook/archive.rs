//! Looks through a workbook's archive before calamine gets it. That shows whether calamine would need too much memory,
//! and finds the things that calamine passes over.

use std::error::Error;
use std::io::{self, BufRead, BufReader, Cursor, Read};

use calamine::{Data, Ods, Reader, Sheets, Xlsx};
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};

use crate::tools::list::problem::{ListError, MAX_UNPACKED_BYTES};

pub(super) const CELL_BYTES: u64 = size_of::<Data>() as u64;

pub(super) struct Opened<'b> {
    pub(super) book: Sheets<Cursor<&'b [u8]>>,
    pub(super) remarks: Remarks,
}

#[derive(Default)]
pub(super) struct Remarks {
    /// An .xlsx file asks for its formulas to be calculated when it is opened.
    pub(super) needs_calculating: bool,
    pub(super) untyped: Vec<Untyped>,
}

/// A cell of an .ods file that has no type. It may have text all the same.
pub(super) struct Untyped {
    /// Each from 0.
    pub(super) sheet: usize,
    pub(super) row: u32,
    pub(super) column: u32,
    pub(super) text: String,
    pub(super) is_a_formula: bool,
}

pub(super) fn within_the_limit(size: u64) -> Result<(), ListError> {
    if size <= MAX_UNPACKED_BYTES { Ok(()) } else { Err(ListError::Unpacked) }
}

pub(super) fn open(bytes: &[u8]) -> Result<Opened<'_>, Box<dyn Error>> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes))?;
    let other = |kind, cure| Err(ListError::OtherKind { kind, cure }.into());
    let has = |part| archive.index_for_name(part).is_some();
    let is_ods = has("content.xml");
    if has("word/document.xml") {
        return other("a Word document", "save its names as plain text in UTF-8");
    } else if has("xl/workbook.bin") {
        return other("a binary workbook (.xlsb)", "save it as .xlsx");
    } else if !is_ods && !has("xl/workbook.xml") {
        return other("a zip archive", "unpack it, and give the file that has the names");
    }
    let (mut size, mut remarks) = (0_u64, Remarks::default());
    for place in 0..archive.len() {
        let part = archive.by_index(place)?;
        let stated = part.size();
        size = size.saturating_add(stated);
        within_the_limit(size)?;
        // An archive can understate its sizes.
        let mut part = BufReader::new(part.take(stated + 1));
        Room::default().examine(&mut part, &mut remarks)?;
        io::copy(&mut part, &mut io::sink())?;
        if part.get_ref().limit() == 0 {
            return Err(ListError::Workbook.into());
        }
    }
    let input = Cursor::new(bytes);
    Ok(Opened { book: if is_ods { Sheets::Ods(Ods::new(input)?) } else { Sheets::Xlsx(Xlsx::new(input)?) }, remarks })
}

/// The memory that calamine will ask for. It makes room for as many strings, spaces, rows and cells as a file says it has,
/// and a small file can say that it has billions.
#[derive(Default)]
struct Room {
    /// All but the current sheet's rectangle.
    bytes: u64,
    /// An .ods sheet is kept as the rectangle up to the last row and the last column that have a value.
    rectangle: u64,
    width: u64,
    sheets: usize,
    /// How many rows and columns have been passed.
    row: u64,
    column: u64,
    /// How many times the current row is repeated.
    rows: u64,
    /// How many times the current cell is repeated, across and down.
    copies: u64,
}

impl Room {
    fn examine(mut self, part: impl BufRead, remarks: &mut Remarks) -> Result<(), ListError> {
        let (mut reader, mut buffer) = (quick_xml::Reader::from_reader(part), Vec::new());
        reader.config_mut().check_end_names = false;
        reader.config_mut().expand_empty_elements = true;
        // The cell without a type that is being read, if there is one.
        let mut open: Option<Untyped> = None;
        loop {
            buffer.clear();
            match reader.read_event_into(&mut buffer) {
                Ok(Event::Eof) | Err(_) => return Ok(()),
                Ok(Event::Text(text)) if !text.trim().is_empty() => {
                    self.bytes += self.copies * text.len() as u64;
                    if let Some(cell) = &mut open {
                        cell.text += &text;
                    }
                }
                Ok(Event::GeneralRef(entity)) => {
                    if let Some(cell) = &mut open {
                        cell.text += &unescape(&format!("&{};", &*entity)).unwrap_or_default();
                    }
                }
                Ok(Event::Start(tag)) => {
                    let column = self.column;
                    self.add(&tag);
                    match (tag.local_name().as_ref(), &mut open) {
                        ("calcPr", _) if matches!(attribute(&tag, "fullCalcOnLoad").as_deref(), Some("1" | "true")) => {
                            remarks.needs_calculating = true;
                        }
                        ("table-cell", _) => open = self.untyped(&tag, column),
                        ("p" | "s" | "tab" | "line-break", Some(cell)) if !cell.text.is_empty() => cell.text.push(' '),
                        _ => {}
                    }
                }
                Ok(Event::End(tag)) => match (tag.local_name().as_ref(), &mut open) {
                    ("table-row", _) => self.copies = 1,
                    // A remark on a cell comes before its text, and is no part of it.
                    ("annotation", Some(cell)) => cell.text.clear(),
                    ("table-cell", _) => {
                        if let Some(cell) = open.take()
                            && (cell.is_a_formula || !cell.text.is_empty())
                        {
                            remarks.untyped.push(cell);
                        }
                    }
                    _ => {}
                },
                Ok(_) => {}
            }
            within_the_limit(self.bytes.saturating_add(self.rectangle))?;
        }
    }

    fn untyped(&self, tag: &BytesStart<'_>, column: u64) -> Option<Untyped> {
        if attribute(tag, "office:value-type").is_some() {
            return None;
        }
        Some(Untyped {
            sheet: self.sheets.checked_sub(1)?,
            row: u32::try_from(self.row.checked_sub(self.rows)?).ok()?,
            column: u32::try_from(column).ok()?,
            text: String::new(),
            is_a_formula: attribute(tag, "table:formula").is_some(),
        })
    }

    fn add(&mut self, tag: &BytesStart<'_>) {
        let count =
            |name| attribute(tag, name).and_then(|it| it.parse::<u64>().ok()).unwrap_or(1).min(MAX_UNPACKED_BYTES + 1);
        match tag.local_name().as_ref() {
            "sst" => self.bytes += CELL_BYTES * count("uniqueCount"),
            "s" => self.bytes += self.copies * count("text:c"),
            "table" => {
                self.bytes += self.rectangle;
                self.rectangle = 0;
                self.sheets += 1;
                self.row = 0;
                self.width = 0;
            }
            "table-row" => {
                self.rows = count("table:number-rows-repeated");
                self.row += self.rows;
                self.column = 0;
            }
            "table-cell" | "covered-table-cell" => {
                let columns = count("table:number-columns-repeated");
                self.column += columns;
                self.copies = (self.rows * columns).clamp(1, MAX_UNPACKED_BYTES);
                if tag.contains("value") || tag.contains("formula") {
                    self.width = self.width.max(self.column);
                    self.rectangle = self.row.saturating_mul(self.width).saturating_mul(CELL_BYTES);
                    self.bytes += (self.copies - 1) * tag.len() as u64;
                }
            }
            _ => {}
        }
    }
}

fn attribute(tag: &BytesStart<'_>, name: &str) -> Option<String> {
    tag.attributes().with_checks(false).flatten().find(|it| it.key.as_ref() == name).map(|it| it.value.into())
}
