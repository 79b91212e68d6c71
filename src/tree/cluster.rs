//! Consonants joined by halants.

use std::iter;

/// One or more consonants joined by halants: `*(C [N] H) C [N]`.
///
/// It keeps its slice of the label and no list, so that building a tree allocates nothing for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Cluster<'a> {
    pub(crate) text: &'a str,
    pub(crate) halant: Option<char>,
    /// The nukta, if any of its consonants has one.
    pub(crate) nukta: Option<char>,
}

/// A consonant of a [`Cluster`]. One with a nukta differs from the bare one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Consonant {
    /// `C`.
    pub letter: char,
    /// `N`.
    pub nukta: Option<char>,
}

impl Consonant {
    /// A consonant for [`Cluster::from_consonants`].
    pub fn new(letter: char, nukta: Option<char>) -> Self {
        Consonant { letter, nukta }
    }
}

impl<'a> Cluster<'a> {
    /// Joins consonants by a halant. A cluster owns no text, so its text is written to the end of `buffer`.
    ///
    /// Nothing is judged. There is no cluster only if there is no consonant, or if a nukta is the halant itself.
    ///
    /// ```
    /// use bharat_idn::tree::{Cluster, Consonant};
    ///
    /// let label = bharat_idn::Language::Hindi.policy().parse("स्त्री")?;
    /// let mut syllable = *label.aksharas()[0].consonant_sequence().unwrap();
    /// let mut consonants = Vec::from_iter(syllable.cluster.consonants());
    /// consonants.remove(1);
    /// consonants[0] = Consonant::new('श', None);
    ///
    /// let mut buffer = String::new();
    /// syllable.cluster = Cluster::from_consonants(consonants, '्', &mut buffer).unwrap();
    /// assert_eq!((syllable.to_string(), syllable.cluster.len()), ("श्री".into(), 2));
    /// # Ok::<(), bharat_idn::Rejection>(())
    /// ```
    pub fn from_consonants(
        consonants: impl IntoIterator<Item = Consonant>,
        halant: char,
        buffer: &'a mut String,
    ) -> Option<Self> {
        let consonants = Vec::from_iter(consonants);
        if consonants.is_empty() || consonants.iter().any(|consonant| consonant.nukta == Some(halant)) {
            return None;
        }
        let start = buffer.len();
        for (place, consonant) in consonants.iter().enumerate() {
            if place > 0 {
                buffer.push(halant);
            }
            buffer.push(consonant.letter);
            buffer.extend(consonant.nukta);
        }
        let nukta = consonants.iter().find_map(|consonant| consonant.nukta);
        Some(Cluster { text: &buffer[start..], halant: (consonants.len() > 1).then_some(halant), nukta })
    }

    /// The cluster's slice of the label.
    pub fn as_str(&self) -> &'a str {
        self.text
    }

    /// The halant that joins the consonants, if there are several.
    pub fn halant(&self) -> Option<char> {
        self.halant
    }

    /// How many consonants it has.
    #[expect(clippy::len_without_is_empty, reason = "a cluster is never empty")]
    pub fn len(&self) -> usize {
        self.consonants().count()
    }

    /// The consonants, in order.
    pub fn consonants(&self) -> impl Iterator<Item = Consonant> + use<'a> {
        self.consonants_from(0).map(|(_, consonant)| consonant)
    }

    pub(super) fn consonants_from(self, start: usize) -> impl Iterator<Item = (usize, Consonant)> {
        let mut characters = self.text.char_indices();
        iter::from_fn(move || {
            let (offset, letter) = characters.next()?;
            let nukta = characters.next().map(|(_, next)| next).filter(|&next| Some(next) != self.halant);
            if nukta.is_some() {
                characters.next();
            }
            Some((start + offset, Consonant { letter, nukta }))
        })
    }
}

/// A cluster is written as the list of its consonants.
#[cfg(feature = "serde")]
impl serde::Serialize for Cluster<'_> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.consonants().collect::<Vec<_>>().serialize(serializer)
    }
}
