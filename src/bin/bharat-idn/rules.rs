//! What `check`, `parse`, `variants` and `collisions` judge names by.

use bharat_idn::list::Register;
use bharat_idn::registry::Registry;
use bharat_idn::{Checker, Judge, Language};

use crate::arguments::{LanguageChoice, ZoneChoice};
use crate::judges;
use crate::source::{say_what_it_gave, shown};
use crate::status::Failure;

pub(crate) enum Rules {
    Drafts,
    /// A policy file or a ruleset.
    File(Judge<'static>),
    Registry {
        name: String,
        registry: Registry,
    },
}

impl Rules {
    pub(crate) fn open(language: &LanguageChoice, zone: &ZoneChoice) -> Result<Self, Failure> {
        if let Some(path) = &zone.registry {
            let name = shown(path);
            let registry = Registry::open(path).map_err(|error| Failure::Registry { name: name.clone(), error })?;
            for policy in registry.checker().policies() {
                judges::say_warnings(&format!("{name}: {}", policy.name()), &policy.warnings());
            }
            Ok(Rules::Registry { name, registry })
        } else if let Some(path) = &zone.ruleset {
            Ok(Rules::File(judges::ruleset(path)?))
        } else if let Some(path) = &language.policy {
            Ok(Rules::File(judges::policy(path)?.into()))
        } else {
            Ok(Rules::Drafts)
        }
    }

    /// The checker that tries every language of these rules, whatever `--lang` says.
    pub(crate) fn of_all_languages(&self, language: &LanguageChoice, zone: &ZoneChoice) -> Checker<'_> {
        let mut checker = match self {
            Rules::Drafts => Checker::new(),
            Rules::File(judge) => Checker::from(*judge),
            Rules::Registry { registry, .. } => registry.checker(),
        };
        for parent in &zone.parent {
            checker = checker.with_parent(parent);
        }
        checker.with_other_readings(&language.readings.other_reading)
    }

    pub(crate) fn checker(&self, language: &LanguageChoice, zone: &ZoneChoice) -> Result<Checker<'_>, Failure> {
        let checker = self.of_all_languages(language, zone);
        let Some(lang) = &language.lang else { return Ok(checker) };
        if let Rules::Registry { name, .. } = self {
            if checker.language(lang).is_none() {
                let tags = Vec::from_iter(checker.policies().iter().map(|policy| policy.tag())).join(", ");
                return Err(Failure::NotOfTheRegistry { name: name.clone(), lang: lang.clone(), tags });
            }
        } else {
            lang.parse::<Language>()?;
        }
        Ok(checker.in_language(lang))
    }

    pub(crate) fn has_registers(&self) -> bool {
        matches!(self, Rules::Registry { registry, .. } if !registry.registers().is_empty())
    }

    /// The registers that a registry file names.
    pub(crate) fn registers<'p>(&self, checker: &Checker<'p>) -> Result<Vec<Register<'p>>, Failure> {
        let Rules::Registry { name, registry } = self else { return Ok(Vec::new()) };
        let mut registers = Vec::new();
        for file in registry.registers() {
            let register = file.read(checker).map_err(|error| Failure::Registry { name: name.clone(), error })?;
            say_what_it_gave(&shown(&file.path), &register);
            registers.push(register);
        }
        Ok(registers)
    }
}
