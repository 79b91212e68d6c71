//! What a verdict was judged by. The library's checker borrows its policies, so Python's objects keep this instead.

use std::sync::Arc;

use bharat_idn::Checker;
use bharat_idn::registry::Registry;

pub(crate) enum Judges {
    Policies(Box<Checker<'static>>),
    Registry { registry: Arc<Registry>, lang: Option<String> },
}

impl Judges {
    pub(crate) fn with_the_checker<T>(&self, question: impl FnOnce(&Checker<'_>) -> T) -> T {
        match self {
            Judges::Policies(checker) => question(checker),
            Judges::Registry { registry, lang: None } => question(&registry.checker()),
            Judges::Registry { registry, lang: Some(lang) } => question(&registry.checker().in_language(lang)),
        }
    }
}
