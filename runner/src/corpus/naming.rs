//! Ids that don't depend on where a run is started.

use std::path::{Path, PathBuf};

use super::Mode;
use crate::text;

/// What the ids of a file's cases start with: its path without the extension, from the nearest
/// folder named `top`, or else from the current folder.
pub(super) fn file_id(path: &Path, top: &str) -> String {
    let file = real(path).with_extension("");
    let named = file.ancestors().skip(1).find(|it| it.ends_with(top));
    let current = real(Path::new("."));
    let base = match named {
        Some(folder) => folder.parent(),
        None if file.starts_with(&current) => Some(&*current),
        None => file.parent().and_then(Path::parent),
    };
    let id = base.and_then(|base| file.strip_prefix(base).ok());
    text::slashed(id.unwrap_or(&file))
}

/// The id in a test's name, and the mode that follows it, as in `cases/a/b::css`.
pub(crate) fn split_mode(name: &str) -> (&str, Option<Mode>) {
    match name.rsplit_once("::") {
        Some((id, "sass")) => (id, Some(Mode::Sass)),
        Some((id, "css")) => (id, Some(Mode::Css)),
        _ => (name, None),
    }
}

/// The first part of an id below the folder `top`.
pub(crate) fn area_of(id: &str, top: &str) -> String {
    let mut parts = id.split('/');
    let first = parts.next().unwrap_or_default();
    let below = parts.next().filter(|_| first == top);
    below.unwrap_or(first).to_owned()
}

/// An absolute path with no `..`. Links are followed in the folder, but a file keeps its name.
pub(super) fn real(path: &Path) -> PathBuf {
    let absolute = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
    match (absolute.parent(), absolute.file_name()) {
        (Some(folder), Some(name)) => dunce::canonicalize(folder).map(|folder| folder.join(name)),
        _ => dunce::canonicalize(&absolute),
    }
    .unwrap_or(absolute)
}

/// Whether `id` is `prefix`, or lies below it.
pub(crate) fn is_under(id: &str, prefix: &str) -> bool {
    id.strip_prefix(prefix.trim_end_matches('/'))
        .is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
}

/// Whether either id is at or below the other.
pub(super) fn overlap(one: &str, other: &str) -> bool {
    is_under(one, other) || is_under(other, one)
}
