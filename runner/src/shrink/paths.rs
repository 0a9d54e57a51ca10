//! Paths with `/` in them, and the file that the URL of a load stands for.

use std::path::Path;

use crate::spec::Syntax;

pub(super) fn syntax_of(path: &str) -> Syntax {
    Syntax::of_path(Path::new(path))
}

/// What the entry of a case is called.
pub(super) fn entry_name(syntax: Syntax) -> String {
    format!("input.{}", syntax.extension())
}

/// The folder, with its final `/`, and the name.
pub(super) fn split(path: &str) -> (&str, &str) {
    path.split_at(path.rfind('/').map_or(0, |at| at + 1))
}

/// Where a URL leads from a folder that is empty or ends in `/`.
pub(super) fn join(folder: &str, url: &str) -> String {
    let whole = match url.starts_with('/') {
        true => url.to_owned(),
        false => format!("{folder}{url}"),
    };
    let mut parts = Vec::new();
    for (index, part) in whole.split('/').enumerate() {
        match part {
            "." => {}
            "" if index > 0 => {}
            ".." if parts.last().is_some_and(|it| !matches!(*it, "" | "..")) => drop(parts.pop()),
            _ => parts.push(part),
        }
    }
    parts.join("/")
}

/// The URL that leads from a folder to a path.
pub(super) fn relative(folder: &str, path: &str) -> String {
    let shared = common_folder(folder, path).len();
    "../".repeat(folder[shared..].matches('/').count()) + &path[shared..]
}

pub(super) fn common_folder<'a>(a: &'a str, b: &str) -> &'a str {
    let ends = a.match_indices('/').map(|(at, _)| &a[..=at]);
    ends.take_while(|it| b.starts_with(it)).last().unwrap_or("")
}

/// The name that a module has unless `as` gives it another.
pub(super) fn namespace(url: &str) -> &str {
    let name = url.rsplit(['/', ':']).next().unwrap_or_default();
    let name = name.strip_prefix('_').unwrap_or(name);
    name.split('.').next().unwrap_or_default()
}

/// The file that a load means, and then any that is only for `@import` and that a compiler might
/// take by mistake.
pub(super) fn targets(stem: &str, is_import: bool, exists: impl Fn(&str) -> bool) -> Vec<String> {
    let mut targets = Vec::from_iter(resolve(stem, is_import, &exists));
    targets
        .extend(resolve(stem, true, exists).filter(|it| !targets.is_empty() && *it != targets[0]));
    targets
}

/// The file for a path that may lack its `_`, its extension or its `index`.
fn resolve(stem: &str, is_import: bool, exists: impl Fn(&str) -> bool) -> Option<String> {
    let partial_or_not = |path: &str| {
        let (folder, name) = split(path);
        [format!("{folder}_{name}"), path.to_owned()]
            .into_iter()
            .find(|it| exists(it))
    };
    let kinds: &[&str] = if is_import { &[".import", ""] } else { &[""] };
    let with_extension = |stem: &str, syntaxes: &[Syntax]| {
        let mut paths = (kinds.iter()).flat_map(|kind| {
            (syntaxes.iter()).map(move |it| format!("{stem}{kind}.{}", it.extension()))
        });
        paths.find_map(|it| partial_or_not(&it))
    };
    let written = stem.rsplit_once('.');
    match written.and_then(|(stem, it)| Some((stem, Syntax::from_extension(it)?))) {
        Some((stem, syntax)) => with_extension(stem, &[syntax]),
        None => with_extension(stem, &Syntax::ALL).or_else(|| {
            let index = if stem.is_empty() { "index" } else { "/index" };
            with_extension(&format!("{stem}{index}"), &Syntax::ALL)
        }),
    }
}
