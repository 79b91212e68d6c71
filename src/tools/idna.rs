//! What IDNA asks of a label under any table (RFC 5891 §4.2). The five drafts admit nothing that it forbids.

use icu_properties::props::{
    BidiClass, BinaryProperty, CanonicalCombiningClass, ChangesWhenNfkcCasefolded, DefaultIgnorableCodePoint,
    EnumeratedProperty, GeneralCategory, JoiningType, Script,
};

use crate::table::clause::Clause;
use crate::table::rule::Rule;
use crate::text::span::Span;
use crate::text::unicode::{self, Named};
use crate::violation::Violation;

/// The first reason why no registry may register the label. Its length and NFC are checked elsewhere.
pub(super) fn fault(label: &str) -> Option<Violation> {
    fault_of_shape(label).or_else(|| characters(label)).or_else(|| direction(label))
}

/// Whether IDNA allows a code point wherever it stands. A label that has only such code points can have no fault but
/// [one of shape](fault_of_shape).
#[cfg(feature = "lgr")]
pub(super) fn allows_anywhere(character: char) -> bool {
    let has_no_context_rule = context_holds("", character, "").is_none();
    has_no_context_rule && is_pvalid(character) && !makes_a_label_right_to_left(BidiClass::for_char(character))
}

fn violation(section: &'static str, sentence: String, span: Span) -> Violation {
    Violation::worded(Rule::Idna, Clause::new("rfc5891", section), sentence, span)
}

/// The places of hyphens and marks, which no choice of code points can get right.
pub(super) fn fault_of_shape(label: &str) -> Option<Violation> {
    let hyphens = |at, count, place: &str| {
        Some(violation("4.2.3.1", format!("a label cannot have {place}"), Span::new(at, at + count)))
    };
    let first = label.chars().next()?;
    if first == '-' {
        return hyphens(0, 1, "a hyphen at its start");
    }
    if label.ends_with('-') {
        return hyphens(label.len() - 1, 1, "a hyphen at its end");
    }
    if let Some((third, _)) = label.char_indices().nth(2)
        && label[third..].starts_with("--")
    {
        return hyphens(third, 2, "hyphens in its third and fourth places");
    }
    unicode::is_mark(first).then(|| Violation::of_a_leading_mark(first))
}

fn characters(label: &str) -> Option<Violation> {
    // A label in ASCII is no U-label, and its letters may be capitals.
    let is_ascii = label.is_ascii();
    for (at, c) in label.char_indices() {
        let (section, words) = match context_holds(&label[..at], c, &label[at + c.len_utf8()..]) {
            Some(true) => continue,
            Some(false) => ("4.2.3.3", "in this place"),
            None if is_pvalid(c) || (is_ascii && c.is_ascii_uppercase()) => continue,
            None => ("4.2.2", "in any label"),
        };
        return Some(violation(section, format!("IDNA does not allow {} {words}", Named(c)), Span::at(at, c)));
    }
    None
}

/// RFC 5892 §3, for a code point that needs no context.
fn is_pvalid(c: char) -> bool {
    use GeneralCategory::*;

    match c {
        '-' | '0'..='9' | 'a'..='z' => true,
        // §2.6, the exceptions.
        '\u{DF}' | '\u{3C2}' | '\u{6FD}' | '\u{6FE}' | '\u{F0B}' | '\u{3007}' => true,
        '\u{640}' | '\u{7FA}' | '\u{302E}' | '\u{302F}' | '\u{3031}'..='\u{3035}' | '\u{303B}' => false,
        // §2.4, three blocks of symbols, and §2.9, the old Hangul jamo.
        '\u{20D0}'..='\u{20FF}' | '\u{1D100}'..='\u{1D24F}' => false,
        '\u{1100}'..='\u{11FF}' | '\u{A960}'..='\u{A97F}' | '\u{D7B0}'..='\u{D7FF}' => false,
        _ if ChangesWhenNfkcCasefolded::for_char(c) || DefaultIgnorableCodePoint::for_char(c) => false,
        _ => matches!(
            GeneralCategory::for_char(c),
            LowercaseLetter
                | UppercaseLetter
                | OtherLetter
                | ModifierLetter
                | DecimalNumber
                | NonspacingMark
                | SpacingMark
        ),
    }
}

/// RFC 5892, appendix A. `None` if the code point has no rule there.
fn context_holds(before: &str, c: char, after: &str) -> Option<bool> {
    let (previous, next) = (before.chars().next_back(), after.chars().next());
    let follows_a_virama = || previous.map(CanonicalCombiningClass::for_char) == Some(CanonicalCombiningClass::Virama);
    let mut others = before.chars().chain(after.chars());
    Some(match c {
        '\u{200C}' => {
            follows_a_virama()
                || (joins(before.chars().rev(), JoiningType::LeftJoining)
                    && joins(after.chars(), JoiningType::RightJoining))
        }
        '\u{200D}' => follows_a_virama(),
        '\u{B7}' => previous == Some('l') && next == Some('l'),
        '\u{375}' => next.map(Script::for_char) == Some(Script::Greek),
        '\u{5F3}' | '\u{5F4}' => previous.map(Script::for_char) == Some(Script::Hebrew),
        '\u{30FB}' => {
            others.any(|it| matches!(Script::for_char(it), Script::Hiragana | Script::Katakana | Script::Han))
        }
        '\u{660}'..='\u{669}' => !others.any(|it| matches!(it, '\u{6F0}'..='\u{6F9}')),
        '\u{6F0}'..='\u{6F9}' => !others.any(|it| matches!(it, '\u{660}'..='\u{669}')),
        _ => return None,
    })
}

fn joins(neighbours: impl Iterator<Item = char>, side: JoiningType) -> bool {
    let nearest = neighbours.map(JoiningType::for_char).find(|&it| it != JoiningType::Transparent);
    nearest.is_some_and(|it| it == side || it == JoiningType::DualJoining)
}

fn makes_a_label_right_to_left(class: BidiClass) -> bool {
    matches!(class, BidiClass::RightToLeft | BidiClass::ArabicLetter | BidiClass::ArabicNumber)
}

/// RFC 5893 §2, for a label that has a character which is written from right to left.
fn direction(label: &str) -> Option<Violation> {
    use BidiClass as B;

    let classes = || label.chars().map(B::for_char).filter(|&it| it != B::NonspacingMark);
    let has = |class| classes().any(|it| it == class);
    let is_letter = |it| it == B::RightToLeft || it == B::ArabicLetter;
    if !classes().any(makes_a_label_right_to_left) {
        return None;
    }
    let holds = classes().next().is_some_and(is_letter)
        && classes().next_back().is_some_and(|it| is_letter(it) || it == B::ArabicNumber || it == B::EuropeanNumber)
        && !has(B::LeftToRight)
        && !(has(B::ArabicNumber) && has(B::EuropeanNumber));
    let sentence = "a label that runs from right to left must start with a letter, end in a letter or a digit, and \
                    have no letter that runs the other way and only one kind of digit";
    (!holds).then(|| violation("4.2.3.4", sentence.into(), Span::whole(label)))
}

#[cfg(all(test, feature = "lgr"))]
mod tests {
    use quickcheck::Gen;

    use super::*;

    #[test]
    fn code_points_that_are_allowed_anywhere_leave_only_faults_of_shape() {
        let allowed = Vec::from_iter(('\0'..='\u{3FFF}').filter(|&c| allows_anywhere(c)));
        assert!("कि्ਕ-7a".chars().all(|c| allowed.contains(&c)));
        assert!(!"A_\u{200C}\u{200D}·\u{5D0}\u{660}\u{6F0}\u{958}".chars().any(|c| allowed.contains(&c)));
        let g = &mut Gen::from_size_and_seed(10, 5891);
        for &character in &allowed {
            let before = *g.choose(&allowed).unwrap();
            let after = *g.choose(&allowed).unwrap();
            let label = String::from_iter([before, character, after]);
            assert_eq!(fault(&label), fault_of_shape(&label), "{label:?}");
        }
    }
}
