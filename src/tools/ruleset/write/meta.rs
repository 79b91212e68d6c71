//! What an export says of itself (RFC 7940 §4.3).

use language_tags::LanguageTag;
use unicode_script::UnicodeScript;

use super::xml::Element;
use crate::policy::Policy;
use crate::table::Registry;
use crate::text::dns::{self, MAX_LABEL_OCTETS};
use crate::text::prose;
use crate::tools::digest::sha256;
use crate::tools::explain::clauses;
use crate::tools::ruleset::error::LgrError;

/// Both change whenever the data or the rules of an export do. A test holds them to that.
const REVISION: u32 = 2;
const DATE: &str = "2026-12-23";

/// The id of the draft among the references.
pub(super) const DRAFT: &str = "0";

/// `content` is the text of the data and the rules.
pub(super) fn of(policy: &Policy, content: &str) -> Result<Element, LgrError> {
    let registry = policy.table.registry.as_ref();
    let mut fields = vec![version(policy, content)];
    // The date is the day on which a ruleset was posted (§4.3.2). Of a user's table we do not know that.
    if policy.is_draft() && registry.is_none() {
        fields.push(field("date", DATE));
    }
    fields.push(field("language", &language_tag(policy)?));
    if let Some(cctld) = scope(policy).and_then(dns::encode) {
        fields.push(field("scope", &cctld).with("type", "domain"));
    }
    if let Some(registry) = registry {
        fields.push(field("validity-start", &registry.effective_date));
    }
    fields.push(field("unicode-version", &unicode_version(policy)));
    fields.push(field("description", &description(policy).join("\n\n")).with("type", "text/plain"));
    fields.extend(references(policy));
    Ok(Element::new("meta").holding(fields))
}

pub(super) fn references(policy: &Policy) -> Option<Element> {
    Some(Element::new("references").holding([field("reference", policy.edition()?).with("id", DRAFT)]))
}

fn field(name: &'static str, text: &str) -> Element {
    Element::new(name).text(text)
}

/// A user's table has a digest in its revision, so that two different tables do not get the same one.
fn version(policy: &Policy, content: &str) -> Element {
    let mut revision = REVISION.to_string();
    for reading in policy.other_readings() {
        revision += &format!("+{reading}");
    }
    if !policy.is_draft() {
        let table = format!("{} {} {content}", policy.name(), scope(policy).unwrap_or_default());
        revision += &format!("+{}", &sha256(table.as_bytes())[..12]);
    }
    match &policy.table.registry {
        Some(registry) => field("version", &registry.version)
            .with("comment", format!("The registry's version. The revision of bharat-idn's export is {revision}.")),
        None if policy.is_draft() => {
            field("version", &revision).with("comment", "The revision of bharat-idn's export, and not of the draft.")
        }
        None => field("version", &revision)
            .with("comment", "The revision of bharat-idn's export, and a digest of the table."),
    }
}

/// No rule uses a Unicode property, so any version that has the repertoire will do. An old one suits more readers.
/// The blocks of the drafts' scripts have been complete since 11.0. Of other letters we know only that they exist today.
fn unicode_version(policy: &Policy) -> String {
    let is_of_the_drafts_scripts =
        |c| matches!(c, '\0'..='\u{02BC}' | '\u{0900}'..='\u{097F}' | '\u{0A00}'..='\u{0AFF}');
    if policy.table.repertoire().all(is_of_the_drafts_scripts) {
        return "11.0.0".into();
    }
    let (major, minor, update) = unicode_properties::UNICODE_VERSION;
    format!("{major}.{minor}.{update}")
}

fn scope(policy: &Policy) -> Option<&str> {
    if policy.table.keeps_to_cctld { policy.cctld() } else { None }
}

/// A valid tag of BCP 47. A bare language gets its script, unless that goes without saying (RFC 5646 §3.1.9). A tag
/// that IANA has not registered is kept as private use, under the undetermined language.
fn language_tag(policy: &Policy) -> Result<String, LgrError> {
    let tag = policy.tag();
    let script = policy.table.lookup.first_consonant.script().short_name();
    let written = if tag.contains('-') { tag.into() } else { format!("{tag}-{script}") };
    for candidate in [written, format!("und-{script}-x-{tag}")] {
        if let Ok(parsed) = LanguageTag::parse(&candidate)
            && parsed.is_valid()
        {
            return Ok(parsed.canonicalize().unwrap_or(parsed).into_string());
        }
    }
    Err(LgrError::Tag(tag.into()))
}

/// The paragraphs of the export's description.
fn description(policy: &Policy) -> Vec<String> {
    let (name, tag) = (policy.name(), policy.tag());
    let mut paragraphs = Vec::new();
    // RFC 7940 has no element for a registry or a contact.
    if let Some(Registry { name, contact, version, effective_date }) = &policy.table.registry {
        paragraphs.push(format!(
            "Registry: {name}\nContact: {contact}\nVersion: {version}\nEffective date: {effective_date}"
        ));
    }
    for notice in policy.table.notices() {
        paragraphs.push(notice + ".");
    }
    paragraphs.push(format!(
        "The {name} policy as bharat-idn reads it. A comment cites its clause as {tag}:section, or says that \
         the matter is our decision. The rules hold whether or not a reader backtracks into a choice."
    ));
    paragraphs.push(format!(
        "This format cannot state that a label is at most {MAX_LABEL_OCTETS} octets as an A-label \
         (rfc5890:2.3.2.1), so apply that limit to labels and to their variants separately."
    ));
    if scope(policy).is_some() {
        paragraphs.push(format!("The scope is our decision: {} only proposes the ccTLD.", policy.cite("8")));
    }
    if !policy.variant_rows().is_empty() {
        paragraphs.push(format!(
            "{} lists the variants, and does not say what a registry does with one. That they are blocked is our \
             decision, and so are the contexts in which they apply. Each place in a label is replaced at most \
             once, and a replacement is never applied to its own result.",
            policy.cite("6"),
        ));
    }
    if let Some(note) = clauses::generation_note(policy) {
        paragraphs.push(prose::joined(note.lines(), "\n"));
    }
    if let Some(warning) = index_warning(policy) {
        paragraphs.push(warning);
    }
    for reading in policy.contested_readings() {
        if !policy.other_readings().contains(reading) {
            paragraphs.push(format!("Contested reading {reading}: {}", reading.explanation()));
        }
    }
    paragraphs
}

fn index_warning(policy: &Policy) -> Option<String> {
    let row = policy.variant_rows().iter().find(|row| row.doubled().is_some())?;
    let single = row.index_member();
    let double = row.members().iter().find(|&member| member != single)?;
    Some(format!(
        "Warning: do not find collisions under this ruleset by index labels (RFC 7940, section 8.5). {single} is a \
         prefix of its own variant {double} (RFC 8228, section 17), and the mappings have contexts. ICANN's lgr-core \
         6.1.3 gives two labels that differ only in those two different index labels, so its collision tool misses \
         them. Its lists of variants are right. Use those, or the collisions command of bharat-idn."
    ))
}
