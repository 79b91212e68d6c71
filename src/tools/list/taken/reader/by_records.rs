//! Which names the records of a zone show to be taken.

use super::grammar::Grammar;
use super::output::Output;
use crate::text::dns;
use crate::tools::list::problem::Damage;
use crate::tools::list::taken::coverage::Place;
use crate::tools::list::text::is_whole;
use crate::tools::list::zone::record::Owner;
use crate::tools::list::zone::{Content, Data, ZoneEntry};
use crate::tools::name::collision::names::Reach;
use crate::tools::name::collision::without_services;
use crate::tools::name::words::cctlds;

#[derive(Clone, Debug, Default)]
pub(super) struct ByRecords {
    /// The owner of the latest record. The records of one owner mostly stand together.
    latest: Option<Owner>,
    /// The owner of the SOA record.
    apex: Option<String>,
    /// A record belongs to the zone's own name, which the file does not give.
    lacks_origin: bool,
    has_a_name_beyond_ascii: bool,
}

impl ByRecords {
    pub(super) fn read(&mut self, entry: ZoneEntry, grammar: &mut Grammar, out: &mut Output<'_>) {
        out.progress.line = entry.line.number;
        grammar.entry(&entry, out);
        let ZoneEntry { line, fields, content } = entry;
        let mut others = fields.all;
        match content {
            Content::Comment => out.comment(&line.text),
            Content::Other => {}
            Content::Record(owner, data) => {
                if !fields.is_indented {
                    others.remove(0);
                }
                // A name server under the owner adds nothing, and a million of them would double the memory.
                let under = format!(".{}.", owner.name);
                others.retain(|field| !(owner.name.contains('.') && field.ends_with(&under)));
                self.record(owner, &data, out);
            }
            Content::Missing(error) => out.stopped(&error),
            Content::Unreadable(damage) => {
                out.damaged(damage);
                out.names_in_a_cell(&line.text);
            }
        }
        for field in &others {
            let may_have_a_name = !field.is_ascii() || field.contains(['-', '\\', '%', '&']);
            if may_have_a_name {
                out.other_text(field);
            }
        }
    }

    pub(super) fn are_of_no_known_zone(&self) -> bool {
        self.lacks_origin && !self.has_a_name_beyond_ascii
    }

    fn record(&mut self, owner: Owner, data: &Data, out: &mut Output<'_>) {
        let is_the_unknown_origin = owner.name.is_empty() && !owner.is_absolute;
        self.lacks_origin |= is_the_unknown_origin;
        match data {
            Data::Apex if !is_the_unknown_origin => {
                let apex = dns::decoded(&owner.name);
                out.zone(&apex);
                self.apex = Some(apex);
            }
            Data::Member(member) => {
                let name = self.decode(member, out);
                out.name(&name, Place::Member(reach(member, &name)));
            }
            Data::Doubtful => out.damaged(Damage::NoRecord),
            Data::Apex | Data::PolicyAction | Data::Nothing => {}
        }
        if self.latest.as_ref() == Some(&owner) {
            return;
        }
        let name = self.decode(&owner, out);
        let place = Place::Owner(reach(&owner, &name));
        // A top-level domain is not among the names that it gives out.
        let host = without_services(&name);
        let is_a_cctld_at_the_apex = self.apex.as_deref() == Some(host) && cctlds().any(|cctld| cctld == host);
        if matches!(data, Data::PolicyAction) {
            out.name_with_its_stem(&name, place);
        } else if !is_a_cctld_at_the_apex {
            out.name(&name, place);
        }
        self.latest = Some(owner);
    }

    fn decode(&mut self, owner: &Owner, out: &mut Output<'_>) -> String {
        let text = out.decode(&owner.name);
        let name = dns::decoded(text.trim_end_matches('.'));
        self.has_a_name_beyond_ascii |= !without_services(&name).is_ascii();
        name
    }
}

/// A relative owner that ends in a top level beyond ASCII is a whole name that lacks its last dot.
fn reach(owner: &Owner, name: &str) -> Reach {
    let ends_in_a_top_level = is_whole(name) && !name.ends_with(|c: char| c.is_ascii());
    if owner.is_absolute || ends_in_a_top_level { Reach::Whole } else { Reach::Open }
}
