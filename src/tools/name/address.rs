//! A URL or an e-mail address, pasted in place of a name.
//!
//! A URL parser would apply UTS 46 to the host and so hide its faults. Only the host is wanted.

use super::fault::NameFault;

pub(super) struct Address<'t> {
    pub(super) fault: NameFault,
    /// Empty for an IP literal in brackets.
    pub(super) host: &'t str,
}

impl<'t> Address<'t> {
    pub(super) fn recognise(text: &'t str) -> Option<Self> {
        let after_scheme = after_the_scheme(text);
        let authority = match after_scheme {
            // Browsers pass over further slashes, and read a backslash as one.
            Some(rest) => rest.trim_start_matches('/').split(['/', '\\', '?', '#']).next()?,
            None => before_the_path(text),
        };
        let after_user = authority.rsplit_once('@').map(|(_, host)| host.trim_end_matches('>'));
        let with_port = after_user.unwrap_or(authority);
        let host = match with_port.rsplit_once(':') {
            // RFC 3986 §3.2.3 lets a port be empty. Outside a URL, a last colon is more likely a visarga.
            Some((host, "")) if authority != text => host,
            Some((host, port)) if !port.is_empty() && is_a_port(port, after_scheme.is_some()) => host,
            _ => with_port,
        };

        let fault = if after_scheme.is_some() {
            NameFault::Url
        } else if after_user.is_some_and(|host| !host.is_empty()) {
            NameFault::EmailAddress
        } else if host != text && host.contains('.') && !host.contains([' ', '<', '(']) && !is_a_list(text) {
            NameFault::Url
        } else {
            return None;
        };
        let is_ip_literal = with_port.starts_with('[') && with_port.is_ascii() && !with_port.contains("--");
        Some(Address { fault, host: if is_ip_literal { "" } else { host } })
    }
}

/// What follows `https://`, or a bare `//` at the start.
fn after_the_scheme(text: &str) -> Option<&str> {
    let (scheme, rest) = text.split_once("//")?;
    (scheme.is_empty() || scheme.ends_with(':')).then_some(rest)
}

/// The text up to a path, or else up to a query such as `?page=2`.
fn before_the_path(text: &str) -> &str {
    if let Some((before, _)) = text.split_once('/') {
        return before;
    }
    match text.split_once('?') {
        Some((before, _)) if text.contains('=') => before,
        _ => text,
    }
}

/// After a scheme, a word such as `port` is taken for one too.
fn is_a_port(port: &str, has_a_scheme: bool) -> bool {
    port.chars().all(char::is_numeric) || (has_a_scheme && port.is_ascii() && !port.contains('.'))
}

/// `सरकार.भारत/पता.भारत` is two names, and has no path.
fn is_a_list(text: &str) -> bool {
    text.contains('/') && text.split('/').all(|item| item.rsplit_once('.').is_some_and(|(_, last)| !last.is_ascii()))
}

/// The text with each address in it cut down to its host, so that no user or path is taken for a name.
pub(super) fn hosts_only(text: &str) -> String {
    let ends_an_address = |c: char| c.is_whitespace() || matches!(c, ',' | ';' | '"' | '<' | '>' | '|');
    let mut hosts = String::new();
    for piece in text.split_inclusive(ends_an_address) {
        let (token, end) = piece.split_at(piece.trim_end_matches(ends_an_address).len());
        hosts += Address::recognise(token).map_or(token, |address| address.host);
        hosts += end;
    }
    hosts
}
