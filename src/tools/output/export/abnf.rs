//! The grammar as an RFC 5234 file.

use crate::policy::Policy;
use crate::text::unicode::ranges;
use crate::tools::explain::clauses;
use crate::tools::explain::productions;

/// The productions and classes in RFC 5234, with Unicode code points as terminals and a comment at
/// each departure from the print. The restriction rules are not part of it.
///
/// Lines end in LF. A tool that insists on CRLF needs them converted.
pub fn abnf(policy: &Policy) -> String {
    let mut lines = vec![
        comment(&format!("The {} label, before the restriction rules. Start at IDN-label.", policy.name())),
        comment(if policy.is_draft() {
            "Terminals are Unicode code points. The draft's | is written /."
        } else {
            "Terminals are Unicode code points."
        }),
    ];
    for notice in policy.table.notices() {
        lines.push(comment(&format!("{notice}.")));
    }
    if let Some(note) = clauses::generation_note(policy) {
        lines.extend(note.lines().map(|line| comment(&line)));
    }
    for production in productions::of(policy) {
        lines.extend([String::new(), comment(&production.clause.to_string())]);
        if let Some(printed) = production.printed {
            lines.push(comment(&format!("As printed: {printed}")));
        }
        for reason in &production.departures {
            lines.push(comment(&format!("Departure: {reason}")));
        }
        lines.push(production.to_string());
    }
    lines.extend([String::new(), comment(&policy.cite("5").to_string())]);
    for class in policy.classes() {
        let values = ranges(policy.members(class), "-").join(" / %x");
        lines.push(format!("{} = %x{values} {}", class.symbol(), comment(policy.term(class))));
    }
    lines.join("\n") + "\n"
}

/// An ABNF comment holds only ASCII.
fn comment(text: &str) -> String {
    let ascii = text.chars().map(|c| if c.is_ascii() { c.to_string() } else { c.escape_unicode().to_string() });
    format!("; {}", ascii.collect::<String>())
}
