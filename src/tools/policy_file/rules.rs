//! From a `[[rule]]` to its [`Restriction`].

use toml::Spanned;

use super::form::{self, RuleEntry};
use crate::table::class::Class;
use crate::table::numbered_rule::Restriction;
use crate::table::rule::Rule;
use crate::text::dns;
use crate::tools::toml_file::{Found, Mistake, Text, unknown};

/// The drafts' limits are 2 and 3. A much larger one would reject nothing that fits into a label.
const LARGEST_LIMIT: usize = 12;

pub(super) fn class(name: &Text) -> Found<Class> {
    let found = Class::ALL.iter().copied().find(|class| class.name() == name.get_ref());
    found.ok_or_else(|| Mistake::at(name, unknown("class", name.get_ref(), Class::ALL)))
}

/// Every key that the rule needs is taken out of the entry, so that one which is left over is noticed.
pub(super) fn restriction(mut entry: RuleEntry) -> Found<Restriction> {
    let name = entry.name.clone();
    let made = match name.get_ref().parse() {
        Ok(rule) => make(rule, &mut entry)?,
        Err(_) => None,
    };
    let Some(restriction) = made else {
        let can_be_listed = |&&rule: &&Rule| !matches!(make(rule, &mut entry.clone()), Ok(None));
        return Err(Mistake::at(&name, unknown("rule", name.get_ref(), Rule::ALL.iter().filter(can_be_listed))));
    };
    let left = [
        ("letters", entry.letters.map(|it| it.span())),
        ("spellings", entry.spellings.map(|it| it.span())),
        ("limit", entry.limit.map(|it| it.span())),
        ("signs", entry.signs.map(|it| it.span())),
        ("pairs", entry.pairs.map(|it| it.span())),
        ("bindi", entry.bindi.map(|it| it.span())),
        ("tippi", entry.tippi.map(|it| it.span())),
    ];
    for (key, span) in left {
        if let Some(span) = span {
            return Err(Mistake {
                byte: span.start,
                message: format!("the rule {} takes no key {key}", restriction.rule()),
            });
        }
    }
    Ok(restriction)
}

/// `None` if a table cannot list the rule.
fn make(rule: Rule, entry: &mut RuleEntry) -> Found<Option<Restriction>> {
    let missing = |key: &str| Mistake::at(&entry.name, format!("the rule {rule} needs the key {key}"));
    let mut letters = || -> Found<Vec<char>> {
        let items = entry.letters.take().ok_or_else(|| missing("letters"))?;
        Ok(items.get_ref().iter().map(form::letters).collect::<Found<Vec<_>>>()?.into_iter().flatten().collect())
    };
    let mut limit = || match entry.limit.take().ok_or_else(|| missing("limit"))? {
        limit if (1..=LARGEST_LIMIT).contains(limit.get_ref()) => Ok(limit.into_inner()),
        limit => {
            Err(Mistake::at(&limit, format!("the limit is {}, and must be from 1 to {LARGEST_LIMIT}", limit.get_ref())))
        }
    };
    let classes = |names: &Spanned<Vec<Text>>| names.get_ref().iter().map(class).collect::<Found<Vec<_>>>();
    let pair = |names| classes(names)?.try_into().map_err(|_| Mistake::at(names, "a pair has two signs"));
    Ok(Some(match rule {
        Rule::LeadingMark => Restriction::LeadingMark,
        Rule::MisplacedHalant => Restriction::MisplacedHalant,
        Rule::SecondMatra => Restriction::SecondMatra,
        Rule::MatraAfterVowel => Restriction::MatraAfterVowel,
        Rule::DoubleHyphen => Restriction::DoubleHyphen,
        Rule::ModifierAfterHalant => Restriction::ModifierAfterHalant,
        Rule::ModifierOpensSyllable => Restriction::ModifierOpensSyllable,
        Rule::AfterAddak => Restriction::AfterAddak,
        Rule::AfterFinalHalant => Restriction::AfterFinalHalant,
        Rule::AddakPosition => Restriction::AddakPosition,
        Rule::NuktaBase => Restriction::NuktaBases(letters()?),
        Rule::HalantPartner => Restriction::HalantPartners(letters()?),
        Rule::IdenticalConsonants => Restriction::IdenticalConsonants(limit()?),
        Rule::VariantLimit => Restriction::VariantLimit(limit()?),
        Rule::SecondSign => Restriction::SecondSign(classes(&entry.signs.take().ok_or_else(|| missing("signs"))?)?),
        Rule::SignCombination => {
            let pairs = entry.pairs.take().ok_or_else(|| missing("pairs"))?;
            Restriction::SignCombination(pairs.get_ref().iter().map(pair).collect::<Found<_>>()?)
        }
        Rule::Tippi => Restriction::Tippi {
            bindi: form::letter(&entry.bindi.take().ok_or_else(|| missing("bindi"))?)?,
            tippi: form::letter(&entry.tippi.take().ok_or_else(|| missing("tippi"))?)?,
            after: letters()?,
        },
        Rule::OnlyIn => {
            let letters = letters()?;
            let mut spellings = Vec::new();
            for spelling in entry.spellings.take().ok_or_else(|| missing("spellings"))?.get_ref() {
                spellings.push(dns::to_nfc(&form::spelling(spelling)?).into());
            }
            Restriction::OnlyIn { letters, spellings }
        }
        _ => return Ok(None),
    }))
}
