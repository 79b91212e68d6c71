//! From the bytes of a file to its text.

use crate::tools::encoding::{self, Decoded};
use crate::tools::ruleset::error::RulesetError;
use crate::tools::ruleset::error::RulesetErrorKind::{Limit, Xml};
use crate::tools::ruleset::limits::MAX_BYTES;

pub(crate) fn refuse_oversize(bytes: &[u8]) -> Result<(), RulesetError> {
    if bytes.len() <= MAX_BYTES {
        return Ok(());
    }
    Err(RulesetError::after(&bytes[..MAX_BYTES], Limit, &format!("the ruleset is over {} MiB", MAX_BYTES >> 20)))
}

/// Empty text is taken for XML, whose reader says that it is empty.
pub(crate) fn is_xml(text: &str) -> bool {
    text.trim_start_matches('\u{FEFF}').trim_start().chars().next().is_none_or(|first| first == '<')
}

/// UTF-8 or UTF-16. A text table needs only ASCII, so its comments may be in any other encoding too.
pub(crate) fn decode(bytes: &[u8]) -> Result<String, RulesetError> {
    refuse_oversize(bytes)?;
    let Decoded { text, encoding, fault } = encoding::decode(bytes);
    if let Some(at) = fault
        && is_xml(&text)
    {
        return Err(RulesetError::after(&text.as_bytes()[..at], Xml, &format!("the text is not valid {encoding}")));
    }
    Ok(text)
}
