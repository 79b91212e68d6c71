//! The verdict on one exact U-label: the grammar, then the restrictions, then the DNS limits.

use unicode_normalization::is_nfc;

use crate::dns::{self, MAX_INPUT_BYTES};
use crate::grammar::{self, Output};
use crate::policy::Census;
use crate::tree::{Akshara, Label};
use crate::violation::Fault;
use crate::{Policy, Reading, Rejection, Span, Violation, restriction};

impl Policy {
    /// Whether an exact U-label is valid. It is the verdict of [`parse`](Policy::parse), and
    /// allocates nothing for a label of ordinary length.
    ///
    /// ```
    /// let hindi = bharat_idn::Language::Hindi.policy();
    /// assert!(hindi.is_valid("भारत"));
    /// assert!(!hindi.is_valid("काा"));
    /// ```
    pub fn is_valid(&self, label: &str) -> bool {
        let tree = Output::default();
        label.len() <= MAX_INPUT_BYTES
            && grammar::read(self, label, 0, &tree).is_ok_and(|census| self.admits(label, &tree.borrow(), census))
    }

    /// The akshara tree of a valid, exact U-label.
    ///
    /// ```
    /// let label = bharat_idn::Language::Punjabi.policy().parse("ਪੱਕਾ")?;
    /// let patterns: Vec<String> = label.aksharas().iter().map(|akshara| akshara.pattern()).collect();
    /// assert_eq!(patterns, ["C", "ACM"]);
    /// # Ok::<(), bharat_idn::Rejection>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Every violation. Text that is not in NFC, or is over [`MAX_INPUT_BYTES`], gets only that one.
    pub fn parse<'a>(&self, label: &'a str) -> Result<Label<'a>, Rejection> {
        refuse_oversize(label)?;
        let tree = Output::default();
        let outcome = grammar::read(self, label, 0, &tree);
        if outcome.is_ok_and(|census| self.admits(label, &tree.borrow(), census)) {
            return Ok(Label { text: label, aksharas: tree.borrow().to_vec() });
        }
        if !is_nfc(label) {
            return Err(whole_label(Fault::NotNfc, label));
        }
        let mut violations = outcome.map_or_else(|stop| grammar::recover(self, label, stop, &tree), |_| Vec::new());
        let census = Census::of(self, label);
        restriction::walk(self, label, &tree.borrow(), census, &mut |fault, span| {
            violations.push(Violation::of(self, fault, span));
        });
        violations.sort_by_key(Violation::span);
        if !self.fits(label, census) {
            violations.push(Violation::beyond_the_drafts(Fault::LabelLength, Span::whole(label)));
        }
        Err(Rejection::new(violations))
    }

    /// The tree that the ABNF alone gives, before any restriction, NFC or the 63-octet limit.
    ///
    /// ```
    /// let hindi = bharat_idn::Language::Hindi.policy();
    /// assert_eq!(hindi.parse_grammar("क्अ")?.aksharas().len(), 2);
    /// assert!(!hindi.is_valid("क्अ"));
    /// # Ok::<(), bharat_idn::Rejection>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Each place where the label leaves the grammar, or that it is over [`MAX_INPUT_BYTES`].
    pub fn parse_grammar<'a>(&self, label: &'a str) -> Result<Label<'a>, Rejection> {
        refuse_oversize(label)?;
        let tree = Output::default();
        match grammar::read(self, label, 0, &tree) {
            Ok(_) => Ok(Label { text: label, aksharas: tree.borrow().to_vec() }),
            Err(stop) => Err(Rejection::new(grammar::recover(self, label, stop, &tree))),
        }
    }

    /// The contested readings that the verdict on a label rests on: those whose other reading,
    /// taken alone, would flip it.
    ///
    /// ```
    /// use bharat_idn::{Language, Reading};
    ///
    /// assert_eq!(Language::Maithili.policy().readings("जगत्"), [Reading::MaiFinalHalant]);
    /// assert_eq!(Language::Maithili.policy().readings("जगत"), []);
    /// ```
    pub fn readings(&self, label: &str) -> Vec<Reading> {
        let verdict = self.is_valid(label);
        let flips = |reading: &Reading| self.overturning(*reading).is_valid(label) != verdict;
        self.contested_readings().iter().copied().filter(flips).collect()
    }

    /// Whether the label meets all that the draft itself asks.
    pub(crate) fn is_well_formed(&self, label: &str) -> bool {
        let tree = Output::default();
        grammar::read(self, label, 0, &tree).is_ok_and(|census| self.meets_restrictions(label, &tree.borrow(), census))
    }

    /// The rest of the verdict, for a label that the grammar derives. `surely_nfc` assumes the restrictions.
    fn admits(&self, label: &str, tree: &[Akshara<'_>], census: Census) -> bool {
        self.meets_restrictions(label, tree, census)
            && self.fits(label, census)
            && (self.shortcuts.surely_nfc || is_nfc(label))
    }

    fn meets_restrictions(&self, label: &str, tree: &[Akshara<'_>], census: Census) -> bool {
        let mut meets = true;
        restriction::walk(self, label, tree, census, &mut |_, _| meets = false);
        meets
    }

    fn fits(&self, label: &str, census: Census) -> bool {
        census.code_points <= self.shortcuts.surely_fits || dns::fits(label)
    }
}

fn refuse_oversize(label: &str) -> Result<(), Rejection> {
    if label.len() > MAX_INPUT_BYTES { Err(whole_label(Fault::InputLength(MAX_INPUT_BYTES), label)) } else { Ok(()) }
}

fn whole_label(fault: Fault, label: &str) -> Rejection {
    Rejection::new(vec![Violation::beyond_the_drafts(fault, Span::whole(label))])
}
