//! The variant pass (§6).

mod site;
mod variants;

pub use site::Site;
pub(crate) use site::sites_in;
pub use variants::Variants;

use crate::Policy;
use crate::tree::Label;

impl Policy {
    /// The places where a variant row matches, in order. No two overlap.
    ///
    /// ```
    /// let hindi = bharat_idn::Language::Hindi.policy();
    /// let sites = hindi.sites(&hindi.parse("केन्द्र")?);
    /// assert_eq!(sites[0].as_str(), "द्र");
    /// # Ok::<(), bharat_idn::Rejection>(())
    /// ```
    pub fn sites(&self, label: &Label<'_>) -> Vec<Site<'_>> {
        label.aksharas().iter().flat_map(|akshara| sites_in(self, label.as_str(), akshara)).collect()
    }

    /// The valid labels that come from replacing some of a label's sites, fewest replacements first.
    ///
    /// ```
    /// let maithili = bharat_idn::Language::Maithili.policy();
    /// let variants: Vec<String> = maithili.variants(&maithili.parse("किताब")?).collect();
    /// assert_eq!(variants, ["कित्ताब"]);
    /// # Ok::<(), bharat_idn::Rejection>(())
    /// ```
    pub fn variants<'a>(&'a self, label: &Label<'a>) -> Variants<'a> {
        Variants::new(self, label.as_str(), self.sites(label))
    }

    /// The label with each site replaced by its row's [index member](crate::VariantRow::index_member).
    ///
    /// Two different valid labels are variants exactly when their index labels are equal. An index
    /// label is a key and need not be valid. Its form is stable, so it can be stored.
    ///
    /// ```
    /// let hindi = bharat_idn::Language::Hindi.policy();
    /// assert_eq!(hindi.index_label(&hindi.parse("पत्ता")?), "पता");
    /// # Ok::<(), bharat_idn::Rejection>(())
    /// ```
    pub fn index_label(&self, label: &Label<'_>) -> String {
        let text = label.as_str();
        let mut index = String::with_capacity(text.len());
        let mut copied = 0;
        for site in self.sites(label) {
            index.push_str(&text[copied..site.span().start]);
            index.push_str(site.row().index_member());
            copied = site.span().end;
        }
        index + &text[copied..]
    }

    /// Whether two labels are valid, different, and variants of each other. Nothing is enumerated.
    ///
    /// ```
    /// let hindi = bharat_idn::Language::Hindi.policy();
    /// assert!(hindi.are_variants("पता", "पत्ता"));
    /// assert!(!hindi.are_variants("पता", "पता"));
    /// ```
    pub fn are_variants(&self, one: &str, other: &str) -> bool {
        match (self.parse(one), self.parse(other)) {
            (Ok(first), Ok(second)) => one != other && self.index_label(&first) == self.index_label(&second),
            _ => false,
        }
    }
}
