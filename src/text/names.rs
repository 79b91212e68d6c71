//! The names of characters. Unicode's whole list takes 15 crates to build, so it comes with the feature `names`.

/// Unicode's name, or a few words in its place.
pub(crate) fn name(character: char) -> Option<String> {
    // Unicode gives control characters aliases, and no names.
    let alias = match character {
        '\0' => "NULL",
        '\t' => "CHARACTER TABULATION",
        '\n' => "LINE FEED",
        '\r' => "CARRIAGE RETURN",
        '\u{1B}' => "ESCAPE",
        _ if character.is_control() => "(a control character)",
        _ => return listed(character),
    };
    Some(alias.into())
}

#[cfg(feature = "names")]
fn listed(character: char) -> Option<String> {
    Some(unicode_names2::name(character).map_or("(a character with no name)".into(), |name| name.to_string()))
}

#[cfg(not(feature = "names"))]
use in_the_drafts_scripts as listed;

#[cfg(any(test, not(feature = "names")))]
fn in_the_drafts_scripts(character: char) -> Option<String> {
    let number = format!("{:04X} ", u32::from(character));
    include_str!("names.txt").lines().find_map(|line| line.strip_prefix(&number)).map(String::from)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_short_list_has_the_three_scripts_as_unicode_names_them() {
        let blocks = ('\u{0900}'..='\u{097F}').chain('\u{0A00}'..='\u{0AFF}');
        for character in blocks.chain('0'..='9').chain(" -\u{02BC}\u{200C}\u{200D}".chars()) {
            assert_eq!(in_the_drafts_scripts(character), unicode_names2::name(character).map(|it| it.to_string()));
        }
        assert_eq!(in_the_drafts_scripts('é'), None);
    }
}
