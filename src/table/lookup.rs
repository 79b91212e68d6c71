//! What is worked out once from a table, so that no label pays for it.

use super::class::Class;
use super::numbered_rule::Restriction;
use super::variant_row::VariantRow;

/// Empty until a table is completed.
#[derive(Clone, Debug, Default)]
pub(crate) struct Lookup {
    /// Indexed by code point.
    pub(super) characters: Vec<Character>,
    /// The rules that can reject a label which the ABNF derives.
    pub(crate) restrictions: Vec<Restriction>,
    pub(crate) variant_rows: Vec<VariantRow>,
    /// As an A-label.
    pub(crate) cctld: Option<String>,
    /// It stands for the script, and for any consonant.
    pub(crate) first_consonant: char,
    /// A label of up to this many code points cannot pass 63 octets.
    pub(crate) surely_fits: usize,
    /// Whether every label that passes the grammar and the restrictions is in NFC.
    pub(crate) surely_nfc: bool,
    /// The marks with which the grammar and the restrictions let a label start. The drafts have none.
    pub(crate) leading_marks: Vec<char>,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Character {
    pub(super) class: Option<Class>,
    /// The places of the variant rows that have a member which starts with the character.
    pub(super) rows: Vec<usize>,
}
