//! A TOML file that has a version, and the line of each mistake in it.

use std::fmt::Display;

use serde::Deserialize;
use serde::de::DeserializeOwned;
use toml::Spanned;

use crate::text::nearest::nearest;
use crate::text::prose;
use crate::text::unicode::Visible;
use crate::tools::encoding::{self, Decoded};

/// The largest file that is read. A draft takes under a tenth of it.
pub const MAX_BYTES: usize = 64 << 10;

pub(super) type Text = Spanned<String>;

pub(super) type Found<T> = Result<T, Mistake>;

/// All that every version has.
#[derive(Deserialize)]
struct Header {
    format: Spanned<i64>,
}

pub(super) struct Mistake {
    pub(super) byte: usize,
    pub(super) message: String,
}

/// The message is safe to show.
pub(super) struct MistakeOnALine {
    pub(super) line: usize,
    pub(super) message: String,
}

/// Reads a file in UTF-8 or UTF-16 whose `format` is `version`. `make` gets its content and its text.
pub(super) fn read<Form: DeserializeOwned, T>(
    file: &[u8],
    version: i64,
    make: impl FnOnce(Form, &str) -> Found<T>,
) -> Result<T, MistakeOnALine> {
    if file.len() > MAX_BYTES {
        return Err(Mistake { byte: MAX_BYTES, message: format!("the file is over {MAX_BYTES} bytes") }.in_text(file));
    }
    let Decoded { text, encoding, fault } = encoding::decode(file);
    let outcome = match fault {
        Some(byte) => Err(Mistake { byte, message: format!("the text is not valid {encoding}") }),
        None => form(&text, version).and_then(|form| make(form, &text)),
    };
    outcome.map_err(|mistake| mistake.in_text(text.as_bytes()))
}

fn form<Form: DeserializeOwned>(text: &str, version: i64) -> Found<Form> {
    let Header { format } = toml::from_str(text)?;
    if *format.get_ref() != version {
        let message = format!("the file has format {}, and this bharat-idn reads format {version}", format.get_ref());
        return Err(Mistake::at(&format, message));
    }
    Ok(toml::from_str(text)?)
}

/// Whether a file is TOML with the key `format`, as a policy file of any version is. No ruleset is.
pub fn states_a_format(file: &[u8]) -> bool {
    file.len() <= MAX_BYTES && toml::from_str::<Header>(&encoding::decode(file).text).is_ok()
}

/// The line that a byte is on, from 1.
pub(super) fn line_at(text: &[u8], byte: usize) -> usize {
    1 + text.iter().take(byte).filter(|&&byte| byte == b'\n').count()
}

impl Mistake {
    pub(super) fn at<T>(place: &Spanned<T>, message: impl Display) -> Self {
        Mistake { byte: place.span().start, message: message.to_string() }
    }

    fn in_text(self, text: &[u8]) -> MistakeOnALine {
        MistakeOnALine { line: line_at(text, self.byte), message: Visible(&self.message).to_string() }
    }
}

pub(super) fn unknown(kind: &str, typed: &str, known: impl IntoIterator<Item = impl Display>) -> String {
    format!("there is no {kind} \"{typed}\" here; the nearest are {}", prose::all(nearest(typed, known)))
}

impl From<toml::de::Error> for Mistake {
    fn from(error: toml::de::Error) -> Self {
        // serde puts the key at fault between backticks, and then each key that it knows.
        let keys = Vec::from_iter(error.message().split('`').skip(1).step_by(2));
        let message = match &keys[..] {
            [typed, known @ ..] if error.message().starts_with("unknown field") => unknown("key", typed, known),
            [key] if error.message().starts_with("missing field") => format!("the key {key} is missing"),
            _ => error.message().into(),
        };
        Mistake { byte: error.span().map_or(0, |span| span.start), message }
    }
}
