//! A URL or an e-mail address, pasted in place of a name.
//!
//! A URL parser would apply UTS 46 to the host and so hide its faults. Only the host is wanted.

use crate::violation::fault::Fault;

pub(super) struct Address<'t> {
    pub(super) fault: Fault,
    pub(super) host: &'t str,
}

impl<'t> Address<'t> {
    pub(super) fn recognise(text: &'t str) -> Option<Self> {
        let after_scheme = text.split_once("//").filter(|(scheme, _)| scheme.is_empty() || scheme.ends_with(':'));
        let rest = after_scheme.map_or(text, |(_, rest)| rest);
        let path = rest.find('/').or_else(|| rest.contains('=').then(|| rest.find('?'))?);
        let mut authority = &rest[..path.unwrap_or(rest.len())];
        if after_scheme.is_some() {
            authority = authority.split(['?', '#']).next()?;
        }
        let after_user = authority.rsplit_once('@').map(|(_, host)| host.trim_end_matches('>'));
        let with_port = after_user.unwrap_or(authority);
        let is_port = |port: &str| !port.is_empty() && port.bytes().all(|byte| byte.is_ascii_digit());
        let host = with_port.rsplit_once(':').filter(|(_, port)| is_port(port)).map_or(with_port, |(host, _)| host);

        let fault = if after_scheme.is_some() {
            Fault::Url
        } else if after_user.is_some_and(|host| !host.is_empty()) {
            Fault::EmailAddress
        } else if host != text && host.contains('.') {
            Fault::Url
        } else {
            return None;
        };
        Some(Address { fault, host })
    }
}
