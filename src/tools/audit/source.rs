//! The functions that decide verdicts, as they were compiled.

macro_rules! files {
    ($($path:literal)*) => { &[$((concat!("src/", $path), include_str!(concat!("../../", $path)))),*] };
}

/// Each file's path and text. A test fails if an entry names a function in another file.
const FILES: &[(&str, &str)] = files![
    "grammar/productions.rs" "grammar/terminals.rs"
    "restriction/addak_position.rs" "restriction/after_final_halant.rs" "restriction/cluster_limit.rs"
    "restriction/halant_partners.rs" "restriction/identical_consonants.rs" "restriction/nukta_bases.rs"
    "restriction/only_in.rs" "restriction/tippi.rs" "restriction/variant_limit.rs"
    "site.rs" "variant/variants.rs" "tools/name/labels.rs"
    "table/languages/gujarati.rs" "table/languages/hindi.rs" "table/languages/maithili.rs"
    "table/languages/punjabi.rs" "table/languages/sanskrit.rs"
];

/// The text of the function `path#name`, with the comments above it. rustfmt closes a function at the indentation
/// at which it opens.
pub(crate) fn of(function: &str) -> Option<String> {
    let (path, name) = function.split_once('#')?;
    let lines = Vec::from_iter(FILES.iter().find(|(own, _)| *own == path)?.1.lines());
    let opening =
        lines.iter().position(|line| ['(', '<'].iter().any(|next| line.contains(&format!("fn {name}{next}"))))?;
    let indentation = lines[opening].strip_suffix(lines[opening].trim_start())?;
    let above = lines[..opening].iter().rev().take_while(|line| line.trim_start().starts_with(['/', '#'])).count();
    let length = lines[opening..].iter().position(|line| line.strip_prefix(indentation) == Some("}"))?;
    let own = lines[opening - above..=opening + length].iter();
    Some(own.map(|line| format!("{}\n", line.strip_prefix(indentation).unwrap_or(line))).collect())
}
