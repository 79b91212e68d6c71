//! A user's own words for the classes, put into our sentences.

use super::Table;
use super::origin::Origin;

impl Table {
    /// Our sentences name a class as the drafts do. This puts in the table's own word: "a halant" becomes "a virama".
    pub(crate) fn in_its_own_words(&self, sentence: &str) -> String {
        if !self.has_words_of_its_own() {
            return sentence.into();
        }
        let mut worded = String::new();
        let mut rest = sentence;
        while let Some(start) = rest.find(char::is_alphabetic) {
            worded += &rest[..start];
            rest = &rest[start..];
            // A sentence may have the table's word already, and that may be "vowel sign".
            let own = self.terms.values().find(|term| starts_with_the_word(rest, term));
            let length =
                own.map_or_else(|| rest.find(|c: char| !c.is_alphabetic()).unwrap_or(rest.len()), |it| it.len());
            let (word, after) = rest.split_at(length);
            match own.map_or_else(|| self.own_word_for(word), |_| Some(word.into())) {
                Some(term) => push_with_its_article(&mut worded, &term),
                None => worded += word,
            }
            rest = after;
        }
        worded + rest
    }

    pub(crate) fn has_words_of_its_own(&self) -> bool {
        !self.terms.is_empty() && !matches!(self.origin, Origin::Draft(_))
    }

    /// It keeps a plural, and a capital at the start of a sentence.
    fn own_word_for(&self, word: &str) -> Option<String> {
        let (singular, ending) = word.strip_suffix('s').map_or((word, ""), |singular| (singular, "s"));
        for (class, term) in &self.terms {
            if singular == class.name() {
                return Some(format!("{term}{ending}"));
            }
            if singular == capitalised(class.name()) {
                return Some(format!("{}{ending}", capitalised(term)));
            }
        }
        None
    }
}

fn starts_with_the_word(text: &str, word: &str) -> bool {
    text.strip_prefix(word).is_some_and(|after| !after.starts_with(char::is_alphabetic))
}

fn capitalised(word: &str) -> String {
    let mut characters = word.chars();
    characters.next().into_iter().flat_map(char::to_uppercase).chain(characters).collect()
}

/// If `text` ends in "a" or "an", that becomes the one which `term` needs.
fn push_with_its_article(text: &mut String, term: &str) {
    let last_word = text.trim_end().rsplit(' ').next().unwrap_or_default();
    if text.ends_with(' ') && ["a", "an", "A", "An"].contains(&last_word) {
        text.truncate(text.trim_end().len() - last_word.len() + 1);
        *text += if term.starts_with(['a', 'e', 'i', 'o', 'u']) { "n " } else { " " };
    }
    *text += term;
}
