//! The fields of JSON and XML. Each is searched for names, and for a sign that the document is not the whole list.

use std::cell::Cell;

use super::forms::gives_a_name;
use super::output::{Output, SEPARATORS};
use crate::tools::list::taken::doubt::Doubt;
use crate::tools::list::text::{is_international, is_whole, start_of};
use crate::tools::name::words::words;

/// The words of a field's name, in lower case. `nextPageToken` and `next_page_token` have the same.
fn words_of(key: &str) -> Vec<String> {
    let letters = Vec::from_iter(key.chars().take(64));
    let runs = letters.chunk_by(|one, next| {
        one.is_alphabetic() && next.is_alphabetic() && !(one.is_lowercase() && next.is_uppercase())
    });
    runs.filter(|run| run[0].is_alphabetic()).map(|run| String::from_iter(run).to_lowercase()).collect()
}

/// What a field says of its document, if it has a value.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Says {
    #[default]
    Nothing,
    /// There are further pages, as `next_page` says.
    More,
    /// The request failed, as `error` says.
    Failure,
}

/// A member of JSON, or an element or an attribute of XML. The default is the document itself.
#[derive(Clone, Default)]
pub(super) struct Field {
    pub(super) name: String,
    /// The name of the field that it is within.
    pub(super) parent: String,
    pub(super) says: Says,
    /// It stands in a list. Only there is a label or a link a sign of a list of names.
    pub(super) is_an_item: bool,
}

impl Field {
    /// A field inside this one. If this one says something, such as `error`, so does each field inside it.
    pub(super) fn within(&self, name: &str) -> Field {
        let words = words_of(name);
        let has = |list: &str| words.iter().any(|word| list.split(' ').any(|listed| listed == word));
        let is_of_a_page =
            words.len() == 1 || has("has page link url uri href token marker key offset start results data items");
        let says = match self.says {
            // A key with a dot is probably a domain name, whose words say nothing.
            says if name.contains('.') && !name.contains("odata") => says,
            // `startCursor` and `endCursor` are there on the last page too.
            says if has("cursor") && has("start end") => says,
            Says::Nothing if has("truncated incomplete partial cursor continuation resumption") => Says::More,
            Says::Nothing if has("next prev previous more continue") && is_of_a_page => Says::More,
            Says::Nothing if has("error errors fault exception") => Says::Failure,
            says => says,
        };
        Field { name: name.chars().take(64).collect(), parent: self.name.clone(), says, is_an_item: self.is_an_item }
    }
}

pub(super) struct Fields<'f, 'o> {
    out: &'f mut Output<'o>,
    /// The line that the parser is at.
    line: &'f Cell<u64>,
    /// The bytes since the parser gave its latest value.
    held: &'f Cell<usize>,
    /// The length of the longest list.
    pub(super) items: u64,
    /// How many values are a name.
    values_with_names: u64,
    pub(super) has_an_empty_list: bool,
    pub(super) total: Option<Total>,
    /// The doubt from a title that has the word "truncated".
    truncation: Option<Doubt>,
    /// Whether an RDAP notice says that only the fields of an object are missing. That doubt is then dropped.
    truncates_objects: bool,
}

/// The most items that a document says there are, and the doubt if it has fewer.
pub(super) struct Total {
    items: u64,
    doubt: Doubt,
}

impl<'f, 'o> Fields<'f, 'o> {
    pub(super) fn new(out: &'f mut Output<'o>, line: &'f Cell<u64>, held: &'f Cell<usize>) -> Self {
        Fields {
            out,
            line,
            held,
            items: 0,
            values_with_names: 0,
            has_an_empty_list: false,
            total: None,
            truncation: None,
            truncates_objects: false,
        }
    }

    /// The output, at the line of the value that the parser has just given.
    pub(super) fn output(&mut self) -> &mut Output<'o> {
        self.held.set(0);
        self.out.progress.line = self.line.get();
        self.out
    }

    pub(super) fn text(&mut self, text: &str, is_an_item: bool) {
        for part in self.output().decode(text).split(SEPARATORS).map(str::trim) {
            self.out.names_in(part);
            let is_a_name = is_whole(part.trim_end_matches('.')) && words(part).count() == 1;
            if is_a_name {
                self.values_with_names += 1;
            }
            if is_a_name || (is_an_item && words(part).any(is_international) && gives_a_name(part)) {
                self.out.progress.has_names = true;
            }
        }
    }

    pub(super) fn string(&mut self, field: &Field, text: &str) {
        self.out.progress.has_text |= !text.is_empty();
        self.text(text, field.is_an_item);
        self.value(field, text);
    }

    /// Looks at a field's value for a sign of an error, or of further pages.
    pub(super) fn value(&mut self, field: &Field, value: &str) {
        let &Field { ref name, says, is_an_item, ref parent } = field;
        self.held.set(0);
        let part = || Doubt::Part { field: name.clone(), value: start_of(value).into() };
        let lower = start_of(value).to_ascii_lowercase();
        let number = value.parse::<u64>().unwrap_or(0);
        let is_set = !["", "0", "-1", "false", "null", "none"].contains(&&*lower);
        let doubt = match (says, &*words_of(name).concat(), &*lower) {
            (Says::Failure, ..) if is_set => Doubt::ErrorMessage,
            (Says::More, ..) if is_set => part(),
            (_, "success" | "ok", "false") | (_, "status", "error" | "failed" | "fail") => Doubt::ErrorMessage,
            // RFC 5730 §3.
            (_, "code", _) if parent == "result" && (2000..3000).contains(&number) => Doubt::ErrorMessage,
            // RFC 9083 §10.2.1 and RFC 8977 §2.1, and a deposit of RFC 8909 that holds only changes.
            (_, "type", _) if lower.starts_with("object truncated") => {
                self.truncates_objects = true;
                return;
            }
            (_, "title", _) if lower.contains("truncated") => {
                self.truncation = Some(part());
                return;
            }
            (_, "type", _) if lower.contains("truncated") => part(),
            (_, "rel", "next" | "prev" | "previous") | (_, "type", "incr" | "diff") => part(),
            (_, "pages" | "totalpages" | "pagecount" | "lastpage" | "numpages", _) if number > 1 => part(),
            (_, "page" | "pagenumber" | "currentpage", _) if number > 1 && !is_an_item => part(),
            (_, "offset" | "skip", _) if number > 0 && !is_an_item => part(),
            (_, key, _) if !is_an_item && (key.starts_with("total") || ["count", "numfound"].contains(&key)) => {
                if self.total.as_ref().is_none_or(|total| number > total.items) {
                    self.total = Some(Total { items: number, doubt: part() });
                }
                return;
            }
            _ => return,
        };
        self.output().doubt(doubt);
    }

    pub(super) fn finish(self) {
        self.out.progress.has_text |= !self.has_an_empty_list;
        if let Some(doubt) = self.truncation
            && !self.truncates_objects
        {
            self.out.doubt(doubt);
        }
        // XML has no lists to count.
        let items = if self.items > 0 { self.items } else { self.values_with_names };
        if let Some(total) = self.total
            && total.items > items
        {
            self.out.doubt(total.doubt);
        }
    }
}
