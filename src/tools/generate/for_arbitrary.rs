//! The generator on a fuzzer's bytes. Any bytes give a label, and so do none.

use std::marker::PhantomData;

use arbitrary::{Arbitrary, Result, Unstructured};

use super::draws;
use super::{NearMiss, ValidLabel};
use crate::policy::Policy;
use crate::policy::vectors::cases::stock::Miss;

/// The text of [`ValidLabel::arbitrary_under`], for a policy that is not `'static`.
pub fn valid_label_from(policy: &Policy, bytes: &mut Unstructured<'_>) -> String {
    draws::valid_label(policy, usize::MAX, &mut below(bytes))
}

/// The text of [`NearMiss::arbitrary_under`], for a policy that is not `'static`.
pub fn near_miss_from(policy: &Policy, bytes: &mut Unstructured<'_>) -> String {
    draws::any_near_miss(policy, usize::MAX, &mut below(bytes)).text
}

impl ValidLabel {
    /// What `arbitrary::Arbitrary` gives, under one policy, which may be your own.
    ///
    /// ```
    /// use bharat_idn::{Language, generate::ValidLabel};
    ///
    /// let punjabi = Language::Punjabi.policy();
    /// let label = ValidLabel::arbitrary_under(punjabi, &mut arbitrary::Unstructured::new(b"any bytes at all"));
    /// assert!(punjabi.is_valid(label.as_str()));
    /// ```
    pub fn arbitrary_under(policy: &'static Policy, bytes: &mut Unstructured<'_>) -> Self {
        ValidLabel { policy, text: valid_label_from(policy, bytes), under: PhantomData }
    }
}

impl NearMiss {
    /// What `arbitrary::Arbitrary` gives, under one policy, which may be your own.
    pub fn arbitrary_under(policy: &'static Policy, bytes: &mut Unstructured<'_>) -> Self {
        let Miss { rule, text } = draws::any_near_miss(policy, usize::MAX, &mut below(bytes));
        NearMiss { policy, rule, text, under: PhantomData }
    }
}

impl Arbitrary<'_> for ValidLabel {
    fn arbitrary(bytes: &mut Unstructured<'_>) -> Result<Self> {
        let policy = draws::policy(&mut below(bytes));
        Ok(ValidLabel::arbitrary_under(policy, bytes))
    }
}

impl Arbitrary<'_> for NearMiss {
    fn arbitrary(bytes: &mut Unstructured<'_>) -> Result<Self> {
        let policy = draws::policy(&mut below(bytes));
        Ok(NearMiss::arbitrary_under(policy, bytes))
    }
}

fn below(bytes: &mut Unstructured<'_>) -> impl FnMut(usize) -> usize {
    |bound| bytes.choose_index(bound).unwrap_or(0)
}
