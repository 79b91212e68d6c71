//! Why a table is refused, and what its author is warned of.

use std::collections::{BTreeMap, BTreeSet};

use unicode_normalization::char::compose;
use unicode_normalization::is_nfc;

use crate::table::Table;
use crate::table::class::Class;
use crate::table::clause;
use crate::table::numbered_rule::Restriction;
use crate::table::overlap::{self, Overlap};
use crate::table::rule::Rule;
use crate::table::variant_row::VariantRow;
use crate::text::prose;
use crate::text::unicode::{self, Named, Shown};

const LONGEST_CLUSTER: usize = 8;

/// An inconsistency in a [`Table`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum TableError {
    /// The tag does not have the form of a language tag.
    #[error("{0:?} is not a language tag: use ASCII letters, digits and hyphens")]
    Tag(String),
    /// A name, section or remark is empty or has a control character.
    #[error("the text {0:?} is empty or has a control character")]
    Text(String),
    /// The table lists members for the digit or dash class.
    #[error("the {0} class is the same in every language and cannot be added to")]
    FixedClass(Class),
    /// A character cannot stand in an Indic label.
    #[error("{} is not a visible letter or mark in NFC beyond Latin-1", Named(*.0))]
    Unusable(char),
    /// A character is in two classes.
    #[error("{} is in two classes: {} and {}", Named(*.0), .1, .2)]
    TwoClasses(char, Class, Class),
    /// The grammar or a rule needs a class that has no member.
    #[error("the table needs a character in the {0} class")]
    EmptyClass(Class),
    /// There is more than one halant or nukta.
    #[error("the {0} class can have only one character")]
    NotSingle(Class),
    /// The cluster limit is out of range.
    #[error("the cluster limit is {0}, and must be from 1 to {LONGEST_CLUSTER}")]
    ClusterLimit(usize),
    /// A sequence may end in a halant, and no rule limits what follows.
    #[error("a final halant needs the rule after-final-halant, or any cluster would pass as two")]
    UnlimitedCluster,
    /// A rule is listed twice.
    #[error("the rule {0} is listed twice")]
    RepeatedRule(Rule),
    /// A rule names a character that is not of the class it applies to.
    #[error("the rule {} names {}, which is in none of the table's classes that it applies to", .0, Named(*.1))]
    RuleCharacter(Rule, char),
    /// A rule's list is empty or names a class that is no sign, or its limit is zero.
    #[error("the rule {0} has an empty list, a limit of zero or a class that is no sign")]
    RuleParameter(Rule),
    /// A variant row has fewer than two spellings.
    #[error("the variant row [{}] needs two or more spellings", prose::joined(.0.iter().map(|it| Shown(it)), ", "))]
    ShortRow(Vec<String>),
    /// A variant has a character outside the repertoire of §5.
    #[error("the variant \"{}\" has {}, which is outside the repertoire", Shown(.0), Named(*.1))]
    VariantOutsideRepertoire(String, char),
    /// A variant cannot be replaced as a unit.
    #[error("the variant \"{}\" is empty, has an addak, starts with a nukta or halant, or ends in a halant", Shown(.0))]
    VariantShape(String),
    /// Two variants can match the same characters of a label.
    #[error("the variants {} and {} can match the same characters of a label: take one of them out", Shown(.0), Shown(.1))]
    OverlappingVariants(String, String),
    /// The table rejects its own ccTLD.
    #[error("the table rejects its own ccTLD \"{}\"", Shown(.0))]
    Cctld(String),
    /// The rule `only-in` lists a letter that none of its spellings has.
    #[error("the rule only-in lists {}, and none of its spellings has that letter", Named(*.0))]
    LetterWithoutSpelling(char),
    /// The rule `only-in` lists a spelling that has none of its letters.
    #[error("the rule only-in lists the spelling \"{}\", which has none of its letters", Shown(.0))]
    SpellingWithoutLetter(String),
}

fn require(holds: bool, otherwise: impl FnOnce() -> TableError) -> Result<(), TableError> {
    if holds { Ok(()) } else { Err(otherwise()) }
}

/// What must hold before a table can be completed.
pub(crate) fn check_parts(table: &Table) -> Result<(), TableError> {
    texts(table)?;
    classes(table)?;
    let limit = table.cluster_limit;
    require((1..=LONGEST_CLUSTER).contains(&limit), || TableError::ClusterLimit(limit))
}

/// What must hold between the parts of a completed table.
pub(crate) fn check_whole(table: &Table) -> Result<(), TableError> {
    require(table.has(Class::Consonant), || TableError::EmptyClass(Class::Consonant))?;
    let needs_halant = table.final_halant || table.cluster_limit > 1;
    require(!needs_halant || table.has(Class::Halant), || TableError::EmptyClass(Class::Halant))?;
    let limited = table.restriction(Rule::AfterFinalHalant).is_some();
    require(!table.final_halant || limited, || TableError::UnlimitedCluster)?;

    let mut seen = BTreeSet::new();
    for numbered in &table.rules {
        let rule = numbered.restriction.rule();
        require(seen.insert(rule), || TableError::RepeatedRule(rule))?;
        parameters(table, &numbered.restriction)?;
    }
    for row in &table.lookup.variant_rows {
        variant_row(table, row)?;
    }
    match overlap::first(table) {
        Some(Overlap { first, second }) => {
            Err(TableError::OverlappingVariants(first.spelling.into(), second.spelling.into()))
        }
        None => Ok(()),
    }
}

/// Each place where a completed table does not do what it seems to say.
pub(crate) fn warnings(table: &Table) -> Vec<String> {
    let Some(Restriction::NuktaBases(bases)) = table.restriction(Rule::NuktaBase) else { return Vec::new() };
    let mut warnings = Vec::new();
    for &base in bases {
        if let Some(letter) = table.members(Class::Nukta).find_map(|nukta| compose(base, nukta))
            && table.class_of(letter).is_none()
        {
            warnings.push(format!(
                "the rule nukta-base lists {base}, but Unicode writes {base} with a nukta as the one letter {}. To \
                 allow it, list \"{letter}\" as a consonant",
                Named(letter)
            ));
        }
    }
    warnings
}

fn texts(table: &Table) -> Result<(), TableError> {
    require(clause::is_a_tag(&table.tag), || TableError::Tag(table.tag.to_string()))?;
    let texts = [&table.name, &table.grammar_section]
        .into_iter()
        .chain(&table.edition)
        .chain(table.terms.values())
        .chain(table.departures.iter().map(|departure| &departure.reason))
        .map(|text| &**text)
        .chain(table.rules.iter().map(|rule| rule.clause.section()));
    for text in texts {
        require(clause::is_plain_text(text), || TableError::Text(text.into()))?;
    }
    Ok(())
}

fn classes(table: &Table) -> Result<(), TableError> {
    let mut seen = BTreeMap::new();
    for (&class, members) in &table.classes {
        require(!matches!(class, Class::Digit | Class::Dash), || TableError::FixedClass(class))?;
        let single = matches!(class, Class::Halant | Class::Nukta);
        require(!single || members.len() <= 1, || TableError::NotSingle(class))?;
        for &member in members {
            // `dns::MOST_CODE_POINTS` relies on there being nothing from Latin-1.
            let usable = u8::try_from(member).is_err()
                && unicode::is_letter_or_mark(member)
                && !unicode::is_invisible(member)
                && is_nfc(&member.to_string());
            require(usable, || TableError::Unusable(member))?;
            if let Some(first) = seen.insert(member, class) {
                return Err(TableError::TwoClasses(member, first, class));
            }
        }
    }
    Ok(())
}

pub(crate) fn parameters(table: &Table, restriction: &Restriction) -> Result<(), TableError> {
    let rule = restriction.rule();
    let sound = |holds| require(holds, || TableError::RuleParameter(rule));
    let signs = |classes: &[Class]| sound(!classes.is_empty() && classes.iter().all(|class| class.is_sign()));
    let needs = |class| require(table.has(class), || TableError::EmptyClass(class));
    let within = |members: &[char], classes: &[Class]| {
        sound(!members.is_empty())?;
        for &member in members {
            let fits = table.class_of(member).is_some_and(|class| classes.contains(&class));
            require(fits, || TableError::RuleCharacter(rule, member))?;
        }
        Ok(())
    };
    match restriction {
        Restriction::SecondSign(classes) => signs(classes),
        Restriction::SignCombination(pairs) => signs(pairs.as_flattened()),
        Restriction::NuktaBases(bases) => needs(Class::Nukta).and(within(bases, &[Class::Consonant])),
        Restriction::HalantPartners(partners) => needs(Class::Halant).and(within(partners, &[Class::Consonant])),
        Restriction::IdenticalConsonants(limit) | Restriction::VariantLimit(limit) => sound(*limit > 0),
        Restriction::Tippi { bindi, tippi, after } => {
            within(&[*bindi, *tippi], &[Class::Anusvara]).and(within(after, &[Class::Vowel, Class::Matra]))
        }
        Restriction::OnlyIn { letters, spellings } => {
            within(letters, Class::ALL)?;
            within(&Vec::from_iter(spellings.concat().chars()), Class::ALL)?;
            for &letter in letters {
                require(spellings.iter().any(|it| it.contains(letter)), || TableError::LetterWithoutSpelling(letter))?;
            }
            for spelling in spellings {
                require(spelling.contains(&letters[..]), || TableError::SpellingWithoutLetter(spelling.clone()))?;
            }
            Ok(())
        }
        Restriction::AfterAddak | Restriction::AddakPosition => needs(Class::Addak),
        Restriction::ModifierAfterHalant | Restriction::ModifierOpensSyllable => {
            needs(Class::Modifier).and(needs(Class::Halant))
        }
        Restriction::MisplacedHalant | Restriction::AfterFinalHalant => needs(Class::Halant),
        Restriction::SecondMatra => needs(Class::Matra),
        Restriction::MatraAfterVowel => needs(Class::Matra).and(needs(Class::Vowel)),
        Restriction::LeadingMark | Restriction::DoubleHyphen => Ok(()),
    }
}

fn variant_row(table: &Table, row: &VariantRow) -> Result<(), TableError> {
    require(row.members().len() >= 2, || TableError::ShortRow(row.members().to_vec()))?;
    for member in row.members() {
        let classes = member
            .chars()
            .map(|c| {
                let class = table.class_of(c).filter(|_| !c.is_ascii());
                class.ok_or_else(|| TableError::VariantOutsideRepertoire(member.clone(), c))
            })
            .collect::<Result<Vec<_>, _>>()?;
        let open = matches!(classes[..], [] | [Class::Nukta | Class::Halant, ..] | [.., Class::Halant]);
        require(!open && !classes.contains(&Class::Addak), || TableError::VariantShape(member.clone()))?;
    }
    Ok(())
}
