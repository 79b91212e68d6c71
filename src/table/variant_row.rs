//! A row of §6.

/// Spellings that look alike. Each is a variant of every other.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct VariantRow {
    members: Vec<String>,
    index_member: String,
    doubled: Option<char>,
}

impl VariantRow {
    pub(super) fn new(members: &[String], halant: Option<char>) -> Self {
        // Users store index labels, so this choice can never change.
        let shortest = members.iter().min_by_key(|member| (member.chars().count(), *member));
        let index_member = shortest.cloned().unwrap_or_default();
        let doubled = index_member.parse::<char>().ok().filter(|consonant| {
            let double = halant.map(|halant| format!("{consonant}{halant}{consonant}"));
            members.len() == 2 && double.is_some_and(|double| members.contains(&double))
        });
        VariantRow { members: members.to_vec(), index_member, doubled }
    }

    /// The spellings, in the draft's order.
    pub fn members(&self) -> &[String] {
        &self.members
    }

    /// The spelling that stands for the row in an index label: the one with the fewest code
    /// points, and of those the lowest.
    pub fn index_member(&self) -> &str {
        &self.index_member
    }

    /// The consonant, if the row is a consonant and its double, as त and त्त.
    pub(crate) fn doubled(&self) -> Option<char> {
        self.doubled
    }
}
