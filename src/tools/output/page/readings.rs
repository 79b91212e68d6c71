//! A label that shows a contested reading at work in one language.

use crate::policy::Policy;
use crate::table::language::Language;
use crate::table::reading::Reading;
use crate::tools::name::checker::Checker;

/// Its last cluster has four consonants, so the variant of its ફય is no valid label.
const GUJARATI_OVER_THE_LIMIT: &str = "દ્વદ્ધદ્રસ્ક્ષ્ફય";

/// There is none if the reading changes no verdict in this language.
pub(crate) fn example_of(policy: &Policy, reading: Reading) -> Option<String> {
    let mut labels = vec![reading.example().to_string(), GUJARATI_OVER_THE_LIMIT.into()];
    for other in Language::ALL {
        if let (Some(own), Some(other)) = (policy.cctld(), other.policy().cctld()) {
            labels.push(format!("{own}.{other}"));
        }
    }
    labels.into_iter().find(|label| Checker::only(policy).check(label).readings().contains(&reading))
}
