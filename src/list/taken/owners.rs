//! Which names the records of a zone show to be taken.

use super::doubt::Doubt;
use super::finds::Finds;
use crate::list::damage::Damage;
use crate::list::decoding::Original;
use crate::list::text::is_international;
use crate::list::words::{cctlds, is_whole};
use crate::list::zone::owner::Owner;
use crate::list::zone::{Content, Data, Zone};
use crate::name::collision::names::Reach;
use crate::name::collision::without_services;
use crate::text::dns;

#[derive(Clone, Debug, Default)]
pub(super) struct Owners {
    /// The owner of the latest record. The records of one owner mostly stand together.
    latest: Option<Owner>,
    /// The owner of the SOA record.
    apex: Option<String>,
    /// A record belongs to the zone's own name, which the file does not give.
    pub(super) lacks_origin: bool,
}

impl Owners {
    pub(super) fn add(&mut self, zone: &Zone<'_>, content: Content, original: Original, finds: &mut Finds<'_>) {
        finds.line = zone.line;
        if original == Original::Utf16 && original.is_broken_utf16(&String::from_utf8_lossy(&zone.text)) {
            finds.unread(Damage::BrokenUtf16);
        }
        let is_a_record = matches!(content, Content::Record(_));
        match content {
            Content::Comment => return finds.comment(&zone.text),
            Content::Other => {}
            Content::Record(data) => self.record(zone.owner(), data, finds),
            Content::Missing(error) => finds.doubt(Doubt::Stopped { cause: error.to_string() }),
            Content::Unreadable(fault) => {
                finds.unread(fault);
                let text = finds.decode(&zone.text, original);
                finds.take_all(&text);
            }
        }
        // A name server under the owner adds nothing, and a million of them would double the memory.
        let own = is_a_record.then(|| zone.owner().name.as_bytes()).filter(|own| own.contains(&b'.'));
        let is_own = |field: &[u8]| {
            own.is_some_and(|own| {
                field.strip_suffix(b".").and_then(|it| it.strip_suffix(own)).is_some_and(|it| it.ends_with(b"."))
            })
        };
        let first = usize::from(is_a_record && !zone.fields.is_indented);
        let may_have_a_name = |field: &&[u8]| {
            field.iter().any(|byte| matches!(byte, b'-' | b'\\' | b'%' | b'&' | 0x80..)) && !is_own(field)
        };
        (first..)
            .map_while(|place| zone.fields.get(place))
            .filter(may_have_a_name)
            .for_each(|field| finds.see_all(field));
    }

    fn record(&mut self, owner: &Owner, data: Data, finds: &mut Finds<'_>) {
        match &data {
            Data::Apex => self.apex = Some(dns::decoded(&owner.name)),
            Data::Pointer(target) => self.take(target, finds),
            Data::Doubtful => finds.unread(Damage::NoRecord),
            Data::Alias => {
                let name = dns::decoded(&owner.name);
                let ends = cctlds().filter_map(|cctld| Some(name.find(&format!(".{cctld}."))? + 1 + cctld.len()));
                ends.for_each(|end| finds.take(without_services(&name[..end]), None));
            }
            Data::Nothing => {}
        }
        self.lacks_origin |= owner.name.is_empty() && !owner.is_absolute;
        if self.latest.as_ref() != Some(owner) {
            self.take(owner, finds);
            self.latest = Some(owner.clone());
        }
    }

    fn take(&self, owner: &Owner, finds: &mut Finds<'_>) {
        let name =
            dns::decoded(finds.decode(without_services(&owner.name).as_bytes(), Original::Utf8).trim_end_matches('.'));
        // A top-level domain is not among the names that it gives out.
        if name.is_empty() || (self.apex.as_ref() == Some(&name) && cctlds().any(|cctld| cctld == name)) {
            return;
        }
        let reach = if owner.is_absolute || (is_whole(&name) && !name.ends_with(|c: char| c.is_ascii())) {
            Reach::Whole
        } else {
            Reach::Open
        };
        if finds.taken.checker().ruleset.is_some() {
            // A ruleset takes any last label for a top level, and that of a relative name is none.
            name.rsplit_once('.')
                .filter(|_| reach == Reach::Open)
                .into_iter()
                .for_each(|(_, last)| finds.take(last, Some(reach)));
            return finds.take(&name, Some(reach));
        }
        // Glue such as `ns1.X` is kept as `X`, or it would cost more memory than the delegations do.
        let hosts: usize =
            name.split('.').take_while(|label| !is_international(label)).map(|label| label.len() + 1).sum();
        finds.take(name.get(hosts..).filter(|rest| cctlds().all(|cctld| cctld != *rest)).unwrap_or(&name), Some(reach));
    }
}
