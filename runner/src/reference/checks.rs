//! The checks that no grammar can state. A note switches each of them on.

use rustc_hash::FxHashSet;

use super::escapes::unescape;
use crate::grammar::Check;
use crate::parser::Checked;

/// The offset of what a check objects to.
pub(super) fn run(check: Check, checked: &Checked) -> Option<usize> {
    let unless = |holds: fn(&Url) -> bool| {
        let text = &checked.input[checked.span.clone()];
        let quoted = text
            .strip_prefix(['"', '\''])
            .and_then(|rest| rest.strip_suffix(['"', '\'']));
        let url = quoted
            .map_or_else(|| text.to_owned(), unescape)
            .replace('\\', "/");
        (!holds(&Url::split(&url))).then_some(checked.span.start)
    };
    match check {
        Check::DistinctNames => repeated_name(checked),
        Check::UniformIndentation => foreign_indentation(checked),
        Check::ValidUrl => unless(|url| url.is_valid()),
        Check::DefaultNamespace => unless(|url| url.yields_namespace()),
    }
}

/// Names are the same whatever their escapes or namespace, and `_` is the same as `-`.
fn repeated_name(checked: &Checked) -> Option<usize> {
    if checked.captures.len() < 2 {
        return None;
    }
    let mut seen = FxHashSet::default();
    let repeated = checked.captures.iter().find(|span| {
        let text = &checked.input[(*span).clone()];
        let name = text.split_once('$').map_or(text, |(_, name)| name);
        !seen.insert(unescape(name).replace('_', "-"))
    });
    repeated.map(|span| span.start)
}

fn foreign_indentation(checked: &Checked) -> Option<usize> {
    let mut character = None;
    let before_text = checked
        .captures
        .iter()
        .filter(|span| span.end < checked.input.len());
    before_text.into_iter().find_map(|span| {
        let start = checked.input[..span.end]
            .trim_end_matches([' ', '\t'])
            .len()
            .max(span.start);
        let indentation = &checked.input.as_bytes()[start..span.end];
        let wanted = *character.get_or_insert(*indentation.first()?);
        indentation
            .iter()
            .any(|found| *found != wanted)
            .then_some(start)
    })
}

/// The parts of a URL reference, by RFC 3986.
struct Url<'a> {
    scheme: Option<&'a str>,
    authority: &'a str,
    path: &'a str,
}

impl<'a> Url<'a> {
    fn split(url: &'a str) -> Self {
        let url = url.split(['?', '#']).next().unwrap_or(url);
        let (scheme, rest) = match url.split_once(':') {
            Some((scheme, rest)) if !scheme.contains('/') => (Some(scheme), rest),
            _ => (None, url),
        };
        let (authority, path) = match rest.strip_prefix("//") {
            Some(rest) => rest.split_at(rest.find('/').unwrap_or(rest.len())),
            None => ("", rest),
        };
        Self {
            scheme,
            authority,
            path,
        }
    }

    /// Only the scheme and the authority can be wrong: other characters are simply percent-encoded.
    fn is_valid(&self) -> bool {
        let is_scheme = |scheme: &str| {
            scheme.starts_with(|first: char| first.is_ascii_alphabetic())
                && scheme
                    .chars()
                    .all(|next| next.is_ascii_alphanumeric() || "+-.".contains(next))
        };
        let (user, address) = (self.authority.rsplit_once('@')).unwrap_or(("", self.authority));
        let (host_is_valid, port) = match address.strip_prefix('[').map(|rest| rest.split_once(']'))
        {
            Some(Some((host, port))) => (host.parse::<std::net::Ipv6Addr>().is_ok(), port),
            Some(None) => (false, ""),
            None => {
                let (host, port) = address.split_at(address.find(':').unwrap_or(address.len()));
                (!host.contains(['[', ']']), port)
            }
        };
        let is_port = |port: &str| port.bytes().all(|digit| digit.is_ascii_digit());
        self.scheme.is_none_or(is_scheme)
            && !user.contains(['[', ']'])
            && host_is_valid
            && (port.is_empty() || port.strip_prefix(':').is_some_and(is_port))
    }

    fn yields_namespace(&self) -> bool {
        let file =
            percent_encoding::percent_decode_str(self.path.rsplit('/').next().unwrap_or_default());
        let file = file.decode_utf8_lossy();
        let stem = file.split('.').next().unwrap_or_default();
        let name = stem.strip_prefix('_').unwrap_or(stem);
        let starts_name =
            |first: char| first.is_ascii_alphabetic() || first == '_' || !first.is_ascii();
        let is_start = name.starts_with("--")
            || name
                .strip_prefix('-')
                .unwrap_or(name)
                .starts_with(starts_name);
        is_start
            && name
                .chars()
                .all(|next| starts_name(next) || next.is_ascii_digit() || next == '-')
    }
}
