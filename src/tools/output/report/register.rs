//! Names as a register, which a later run can read as its taken names.

use std::io::{self, Write};

use super::format::View;
use super::row::Row;
use crate::text::unicode::Visible;
use crate::tools::name::verdict::Verdict;

/// Writes the name if it can be given out, or else nothing. For [`View::Variants`], it writes the name's variants.
pub(super) fn verdict(out: &mut dyn Write, verdict: &Verdict<'_>, view: View, row: Row<'_>) -> io::Result<()> {
    if let View::Variants { limit } = view {
        for variant in verdict.variants(limit).variants {
            line(out, &variant.ascii, &variant.unicode)?;
        }
    } else if let Some(ascii) = verdict.ascii()
        && row.standing.is_none_or(|standing| standing.is_free())
    {
        line(out, &ascii, verdict.text())?;
    }
    Ok(())
}

fn line(out: &mut dyn Write, ascii: &str, unicode: &str) -> io::Result<()> {
    let [ascii, unicode] = [ascii, unicode].map(|name| name.trim_end_matches('.').to_ascii_lowercase());
    writeln!(out, "{ascii} # {}", Visible(&unicode))
}
