//! What a rejected name was probably meant to be.

use super::Checker;
use super::address::Address;
use super::labels::Name;
use super::verdict::Verdict;
use crate::policy::Policy;
use crate::repair::{self, Repair};
use crate::table::rule::Rule;

impl Verdict<'_> {
    /// Valid spellings that were probably meant, best first. None is ever applied.
    ///
    /// ```
    /// let checker = bharat_idn::Checker::new();
    /// assert_eq!(checker.check("अाम.भारत").suggestions(), ["आम.भारत"]);
    /// assert_eq!(checker.check("https://सरकार.भारत/").suggestions(), ["सरकार.भारत"]);
    /// ```
    pub fn suggestions(&self) -> Vec<String> {
        match self.violations().first().map(|violation| violation.rule()) {
            None => Vec::new(),
            Some(Rule::Url | Rule::EmailAddress) => {
                Address::recognise(self.text()).map_or_else(Vec::new, |address| host(self.checker, address.host))
            }
            Some(_) => self.respellings(),
        }
    }

    /// From the language that needs the likeliest slips: ’ is better read as Maithili's S than dropped.
    fn respellings(&self) -> Vec<String> {
        let name = self.name();
        let offers = self.language().into_iter().chain(self.siblings()).map(|policy| {
            let dotted = with_its_dot(policy, name.as_str());
            let mut repairs = respell(policy, dotted.as_deref().map_or(name, |text| self.checker.name(text)));
            repairs.retain(|repair| self.checker.first_admitting(&repair.text).is_some());
            repairs
        });
        let best = offers.min_by_key(|repairs| repairs.first().map_or(usize::MAX, |repair| repair.doubt));
        best.into_iter().flatten().map(|repair| repair.text).collect()
    }
}

fn host(checker: &Checker<'_>, host: &str) -> Vec<String> {
    let verdict = checker.check(host);
    verdict.unicode().map_or_else(|| verdict.respellings(), |name| vec![name.into()])
}

/// A comma or a danda before the ccTLD is the dot's key, struck on another layout.
fn with_its_dot(policy: &Policy, text: &str) -> Option<String> {
    let cctld = policy.cctld()?;
    Some(format!("{}.{cctld}", text.strip_suffix(cctld)?.strip_suffix([',', '।', '॰', '|', '·'])?))
}

fn respell(policy: &Policy, name: Name<'_>) -> Vec<Repair> {
    let mut names = vec![Repair::default()];
    for label in name.labels().filter(|label| !label.as_str().trim().is_empty()) {
        let kept = |text: &str| vec![Repair { text: text.into(), doubt: 0 }];
        let choices = if label.is_host_label() {
            kept(label.as_str().trim())
        } else if label.is_cctld() {
            kept(policy.cctld().unwrap_or(label.as_str()))
        } else {
            policy.repairs(label.as_str())
        };
        let joined = names.iter().flat_map(|start| {
            let dot = if start.text.is_empty() { "" } else { "." };
            choices.iter().map(move |choice| Repair {
                text: [&start.text, dot, &choice.text].concat(),
                doubt: start.doubt + choice.doubt,
            })
        });
        names = joined.take(repair::MOST_SUGGESTIONS).collect();
    }
    names
}
