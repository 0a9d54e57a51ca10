//! Collects the files that an entry loads, so that they need no load path.

use rustc_hash::FxHashSet;

use super::change::spliced_all;
use super::outline::{Outline, Role};
use super::{File, STYLESHEET, paths};
use crate::reference::Language;
use crate::text::Error;

/// Where files come from. Its paths have `/` in them.
pub(crate) trait Source {
    fn has(&self, path: &str) -> bool;
    fn read(&self, path: &str) -> Result<String, Error>;
}

/// The entry and all that it may load, by their paths below the folder that holds them all. A URL
/// that takes a load path becomes a relative one.
pub(crate) fn gather(
    language: &Language,
    source: &dyn Source,
    entry: &str,
    load_paths: &[String],
) -> Result<Vec<File>, Error> {
    let mut seen = FxHashSet::from_iter([entry.to_owned()]);
    let (mut pending, mut files) = (vec![entry.to_owned()], Vec::new());
    while let Some(path) = pending.pop() {
        let (folder, text) = (paths::split(&path).0, source.read(&path)?);
        let outline = Outline::new(language, STYLESHEET, paths::syntax_of(&path), &text);
        let mut edits = Vec::new();
        for link in &outline.links {
            let is_import = link
                .rule
                .is_some_and(|it| outline.parts[it].is(Role::Import));
            let mut bases = [folder]
                .into_iter()
                .chain(load_paths.iter().map(String::as_str));
            let found = bases.find_map(|base| {
                let slash = if base.is_empty() { "" } else { "/" };
                let stem = paths::join(&format!("{base}{slash}"), &text[link.url.clone()]);
                let targets = paths::targets(&stem, is_import, |it| source.has(it));
                (!targets.is_empty()).then_some((base, targets, stem))
            });
            let Some((base, targets, stem)) = found else {
                continue;
            };
            if base != folder || text[link.url.clone()].starts_with('/') {
                edits.push((link.url.clone(), paths::relative(folder, &stem)));
            }
            pending.extend(targets.into_iter().filter(|it| seen.insert(it.clone())));
        }
        files.push((path, spliced_all(&text, edits)));
    }
    let root = (files.iter()).fold(entry, |root, (path, _)| paths::common_folder(root, path));
    let below = |(path, text): File| (path[root.len()..].to_owned(), text);
    Ok(files.into_iter().map(below).collect())
}
