//! What "free" claims of any file. The seeded tests and the fuzz target `taken` both assert these.

use bharat_idn::list::{Availability, List, Options, Register, Taken, Vetting};
use bharat_idn::{Checker, Language};

/// There is none if the file is refused.
pub(crate) fn vetting<'p>(file: &[u8], options: &Options, checker: &Checker<'p>) -> Option<Vetting<'p>> {
    let register = Register::read("taken", List::register(file, options).ok()?, checker.clone()).ok()?;
    Some(Vetting::new("new", vec![register], checker.clone()))
}

pub(crate) fn availability(file: &[u8], options: &Options, checker: &Checker<'_>, name: &str) -> Option<Availability> {
    vetting(file, options, checker)?.ask(&checker.check(name)).availability
}

pub(crate) fn is_free(file: &[u8], options: &Options, name: &str) -> bool {
    availability(file, options, &Checker::new(), name) == Some(Availability::Free)
}

/// A name that is free is one that a search neither finds nor has a doubt about.
pub(crate) fn assert_a_search_agrees(file: &[u8], options: &Options, name: &str) {
    if is_free(file, options, name) {
        let search = Taken::read(List::register(file, options).unwrap(), Checker::new());
        assert!(search.ask(name).unwrap().is_free(), "{name} in {}", String::from_utf8_lossy(file));
    }
}

/// Whichever language admits the name, it has the same availability.
pub(crate) fn assert_no_language_narrows_what_blocks(file: &[u8], options: &Options, name: &str) {
    let of_all = availability(file, options, &Checker::new(), name);
    for language in Language::ALL {
        let checker = Checker::only(language.policy());
        if checker.check(name).is_valid() {
            let shown = String::from_utf8_lossy(file);
            assert_eq!(availability(file, options, &checker, name), of_all, "{name} as {language} in {shown}");
        }
    }
}

/// `top` is no ccTLD, and is nowhere in the file. If the file has `whole` among its taken names, it cannot cover `top`.
pub(crate) fn assert_another_top_level_is_not_free(file: &[u8], options: &Options, whole: &str, top: &str) {
    let checker = Checker::new();
    let Some(vetting) = vetting(file, options, &checker) else { return };
    if vetting.ask(&checker.check(whole)).conflicts.iter().any(|conflict| conflict.name == whole) {
        assert!(!vetting.ask(&checker.check(&format!("नदी.{top}"))).is_free(), "{}", String::from_utf8_lossy(file));
    }
}

/// Both names are under a parent that the checker names, or directly under one top level. It says whether they
/// conflict, and says no if either is rejected.
pub(crate) fn assert_a_conflict_is_a_shared_key(checker: &Checker<'_>, taken: &str, asked: &str) -> bool {
    let (taken, asked) = (checker.check(taken), checker.check(asked));
    if !taken.is_valid() || !asked.is_valid() {
        return false;
    }
    let mut vetting = Vetting::new("new", Vec::new(), checker.clone());
    assert!(vetting.vet(&taken).is_free());
    let conflicts = !vetting.vet(&asked).conflicts.is_empty();
    assert!(asked.keys_are_exact());
    assert_eq!(conflicts, asked.keys().iter().any(|key| taken.keys().contains(key)), "{taken} and {asked}");
    conflicts
}
