//! Short labels on each side of a rule, built from any table. Pages show them, and generators grow them.

use crate::policy::Policy;
use crate::table::class::Class::{self, *};
use crate::table::numbered_rule::Restriction;
use crate::table::rule::Rule;
use crate::text::dns;

/// How many draws are tried before a rule is taken to reject nothing by itself.
const DRAWS: usize = 200;

/// Two labels that differ in whether they keep one rule.
pub(crate) struct ExamplePair {
    pub(crate) accepted: String,
    /// It breaks that rule and no other.
    pub(crate) rejected: String,
}

impl ExamplePair {
    /// The same pair each time, from the first letters of the table.
    pub(crate) fn first(policy: &Policy, rule: Rule) -> Option<Self> {
        (1..=DRAWS).find_map(|seed| {
            let mut step = 0;
            let mut below = |bound: usize| {
                step += 1;
                (seed * step + seed / step) % bound
            };
            Draw { policy, below: &mut below }.checked(rule)
        })
    }

    /// `below(n)` gives a number under `n`.
    #[cfg(any(feature = "quickcheck", feature = "arbitrary"))]
    pub(crate) fn any(policy: &Policy, rule: Rule, below: &mut dyn FnMut(usize) -> usize) -> Option<Self> {
        (0..DRAWS).find_map(|_| Draw { policy, below }.checked(rule))
    }
}

pub(crate) fn breaks_only(policy: &Policy, label: &str, rule: Rule) -> bool {
    policy.parse(label).is_err_and(|rejection| rejection.violations().iter().all(|found| found.rule() == rule))
}

pub(crate) struct Draw<'d> {
    pub(crate) policy: &'d Policy,
    pub(crate) below: &'d mut dyn FnMut(usize) -> usize,
}

impl Draw<'_> {
    pub(crate) fn one<T>(&mut self, choices: impl IntoIterator<Item = T>) -> Option<T> {
        let mut choices: Vec<T> = choices.into_iter().collect();
        (!choices.is_empty()).then(|| choices.swap_remove((self.below)(choices.len())))
    }

    /// A member of one of these classes.
    pub(crate) fn of(&mut self, classes: &[Class]) -> Option<char> {
        let policy = self.policy;
        let class = self.one(classes.iter().filter(|&&class| policy.has(class)))?;
        self.one(policy.members(*class))
    }

    /// A consonant that may follow a halant.
    pub(crate) fn partner(&mut self) -> Option<char> {
        match self.policy.restriction(Rule::HalantPartner) {
            Some(Restriction::HalantPartners(partners)) => self.one(partners.iter().copied()),
            _ => self.of(&[Consonant]),
        }
    }

    fn checked(&mut self, rule: Rule) -> Option<ExamplePair> {
        let [accepted, rejected] = self.pair(rule)?;
        (self.policy.is_valid(&accepted) && breaks_only(self.policy, &rejected, rule))
            .then_some(ExamplePair { accepted, rejected })
    }

    fn pair(&mut self, rule: Rule) -> Option<[String; 2]> {
        let policy = self.policy;
        let c = self.of(&[Consonant])?;
        let halant = policy.members(Halant).next();
        Some(match (rule, policy.restriction(rule)) {
            (Rule::Repertoire, _) => [format!("{c}"), format!("{c}{}", self.outsider(c)?)],
            (Rule::Syntax, _) => [format!("{c}-{c}"), self.one([format!("{c}-"), format!("-{c}")])?],
            (Rule::LabelLength, _) => [c.into(), c.to_string().repeat(dns::MOST_CODE_POINTS + 1)],
            (Rule::ClusterLimit, _) => {
                let mut full = c.to_string();
                for _ in 1..policy.cluster_limit() {
                    full.extend([halant?, self.partner()?]);
                }
                let over = format!("{full}{}{}", halant?, self.partner()?);
                [full, over]
            }
            (_, restriction) => self.numbered(restriction?, c, halant)?,
        })
    }

    fn numbered(&mut self, restriction: &Restriction, c: char, halant: Option<char>) -> Option<[String; 2]> {
        const MARKS: &[Class] = &[Matra, Anusvara, Chandrabindu, Visarga, Modifier];
        let policy = self.policy;
        Some(match restriction {
            Restriction::LeadingMark => {
                let mark = self.of(&[MARKS, &[Halant]].concat())?;
                [format!("{c}{mark}"), format!("{mark}{c}")]
            }
            Restriction::MisplacedHalant => {
                let (before, next) = (self.of(&[MARKS, &[Vowel, Digit, Dash]].concat())?, self.partner()?);
                [format!("{c}{}{next}", halant?), format!("{c}{before}{}{next}", halant?)]
            }
            Restriction::SecondSign(classes) => self.second(c, classes, classes)?,
            Restriction::SecondMatra => self.second(c, &[Matra], &[Matra])?,
            Restriction::SignCombination(pairs) => {
                let (pair, first) = (self.one(pairs)?, (self.below)(2));
                self.second(c, &[pair[first]], &[pair[1 - first]])?
            }
            Restriction::MatraAfterVowel => {
                let (vowel, matra) = (self.of(&[Vowel])?, self.of(&[Matra])?);
                [format!("{c}{matra}"), format!("{vowel}{matra}")]
            }
            Restriction::DoubleHyphen => [format!("{c}-{c}"), format!("{c}--{c}")],
            Restriction::ModifierAfterHalant => {
                let modifier = self.of(&[Modifier])?;
                [format!("{c}{modifier}"), format!("{c}{}{modifier}", halant?)]
            }
            Restriction::ModifierOpensSyllable => {
                let (modifier, before) = (self.of(&[Modifier])?, self.of(&[Digit, Dash])?);
                [format!("{c}{modifier}{before}{c}"), format!("{c}{before}{modifier}{c}")]
            }
            Restriction::AfterAddak => {
                let (addak, next) = (self.of(&[Addak])?, self.of(&[Digit, Dash, Halant, Anusvara, Visarga])?);
                [format!("{c}{addak}{c}"), format!("{c}{addak}{next}{c}")]
            }
            Restriction::AddakPosition => {
                let addak = self.of(&[Addak])?;
                let misplaced = [format!("{addak}{c}"), format!("{c}{addak}"), format!("{c}-{addak}{c}")];
                [format!("{c}{addak}{c}"), self.one(misplaced)?]
            }
            Restriction::NuktaBases(bases) => {
                let nukta = self.of(&[Nukta])?;
                [format!("{}{nukta}", self.one(bases)?), dns::to_nfc(&format!("{c}{nukta}")).into()]
            }
            Restriction::AfterFinalHalant => {
                let vowel = self.of(&[Vowel])?;
                [format!("{c}{}-{vowel}", halant?), format!("{c}{}{vowel}", halant?)]
            }
            Restriction::IdenticalConsonants(limit) => {
                let run = |length: usize| Some(format!("{c}{}", halant?).repeat(length.min(20) - 1) + &c.to_string());
                [run(*limit)?, run(limit.saturating_add(1))?]
            }
            Restriction::VariantLimit(limit) => {
                let mut akshara = || {
                    let member = self.one(policy.variant_rows().iter().flat_map(|row| row.members()))?;
                    Some(if policy.is_valid(member) { member.clone() } else { format!("{c}{member}") })
                };
                let full = (0..*limit.min(&dns::MOST_CODE_POINTS)).map(|_| akshara()).collect::<Option<String>>()?;
                let over = full.clone() + &akshara()?;
                [full, over]
            }
            Restriction::Tippi { bindi, tippi, after } => {
                let listed = *self.one(after)?;
                let listed =
                    if policy.class_of(listed) == Some(Vowel) { listed.into() } else { format!("{c}{listed}") };
                let base = self.one([c.to_string(), listed])?;
                [format!("{base}{tippi}"), format!("{base}{bindi}")]
            }
            Restriction::HalantPartners(partners) => {
                [format!("{c}{}{}", halant?, self.one(partners)?), format!("{c}{}{}", halant?, self.of(&[Consonant])?)]
            }
        })
    }

    /// A consonant with one mark, and with a second.
    fn second(&mut self, c: char, first: &[Class], second: &[Class]) -> Option<[String; 2]> {
        let single = format!("{c}{}", self.of(first)?);
        let double = format!("{single}{}", self.of(second)?);
        Some([single, double])
    }

    /// A letter of the script that the table lacks, a Latin letter or a joiner.
    fn outsider(&mut self, near: char) -> Option<char> {
        let policy = self.policy;
        let neighbours = (near..).take(0x60).filter(|&c| policy.is_in_script(c));
        self.one(neighbours.chain(['x', '\u{200C}', '\u{200D}']).filter(|&c| policy.class_of(c).is_none()))
    }
}
