//! Writes archives, and changes some files of one while every other byte stays.

use std::collections::{BTreeMap, HashMap};

use super::Archive;
use crate::corpus::suite::{Role, split};
use crate::text::Error;

/// An archive of the files of one case, in the suite's own order, after a comment if there is one.
pub(crate) fn archive_of(comment: &str, files: &[(String, String)]) -> String {
    let mut entries: Vec<_> = files.iter().map(|it| (&*it.0, &*it.1)).collect();
    entries.sort_by_key(|it| Role::of(it.0));
    let mut boundary = "<===>".to_owned();
    while comment.contains(&boundary) || entries.iter().any(|it| it.1.contains(&boundary)) {
        boundary.insert(1, '=');
    }
    let comment = (!comment.is_empty()).then(|| format!("{boundary}\n{}", comment.trim_end()));
    let entries = entries
        .iter()
        .map(|(path, text)| format!("{boundary} {path}\n{text}"));
    comment
        .into_iter()
        .chain(entries)
        .collect::<Vec<_>>()
        .join("\n")
}

impl Archive<'_> {
    /// The archive with each of these files set, or removed if it has no text.
    pub fn edited(&self, changes: &BTreeMap<&str, Option<String>>) -> Result<String, Error> {
        let (boundary, line_break) = (self.boundary, self.line_break);
        let mut new_files = self.places_for(changes);
        let mut text = String::new();
        let (mut ends_in_comment, mut ends_in_body) = (false, false);
        let mut push = |header: &str, body: Option<String>| {
            let is_comment = header.trim_end() == boundary;
            // Two comments can't stand in a row, so they become one.
            if !(is_comment && ends_in_comment) {
                text.extend([header.trim_end_matches(['\r', '\n']), line_break]);
            }
            (ends_in_comment, ends_in_body) = (is_comment, body.is_some());
            text.extend(body);
        };
        let body = |path: &str, contents: &str| {
            if contents.split('\n').any(|line| line.starts_with(boundary)) {
                let cause =
                    format!("`{path}` would hold the boundary {boundary}; use a longer one");
                return Err(Error::file(self.name, cause));
            }
            Ok(Some(match line_break {
                "\n" => format!("{contents}\n"),
                _ => contents.replace("\r\n", "\n").replace('\n', line_break) + line_break,
            }))
        };
        for index in 0..=self.entries.len() {
            for (_, path, contents) in new_files.remove(&index).unwrap_or_default() {
                push(&format!("{boundary} {path}"), body(path, contents)?);
            }
            let Some(entry) = self.entries.get(index) else {
                break;
            };
            let whole = &self.text[entry.whole.clone()];
            let (header, old) = whole.split_once('\n').unwrap_or((whole, ""));
            match changes.get(entry.path) {
                Some(None) => {}
                Some(Some(contents)) => push(header, body(entry.path, contents)?),
                None if old.is_empty() => push(header, None),
                // The last entry has no boundary after it to own a line break.
                None if index + 1 == self.entries.len() => {
                    push(header, Some([old, line_break].concat()))
                }
                None => push(header, Some(old.to_owned())),
            }
        }
        if ends_in_body {
            let end = if text.ends_with(line_break) {
                line_break.len()
            } else {
                1
            };
            text.truncate(text.len() - end);
        }
        Ok(text)
    }

    /// The files that are new, by the index of the entry that they go before.
    fn places_for<'c>(
        &self,
        changes: &'c BTreeMap<&str, Option<String>>,
    ) -> HashMap<usize, Vec<(Role, &'c str, &'c str)>> {
        let mut folders = HashMap::<_, Vec<_>>::new();
        for (index, entry) in self
            .entries
            .iter()
            .enumerate()
            .filter(|it| !it.1.path.is_empty())
        {
            let starts = entry.path.match_indices('/').map(|(at, _)| at + 1);
            for start in [0].into_iter().chain(starts) {
                let folder = entry.path[..start].trim_end_matches('/');
                folders
                    .entry(folder)
                    .or_default()
                    .push((index, &entry.path[start..]));
            }
        }
        let mut places = HashMap::<_, Vec<_>>::new();
        for (&path, contents) in changes {
            let (folder, name) = split(path);
            let siblings = folders.get(folder).map_or(&[][..], Vec::as_slice);
            let Some(contents) = contents.as_deref() else {
                continue;
            };
            if siblings.iter().any(|it| it.1 == name) {
                continue;
            }
            let role = Role::of(name);
            let after = siblings
                .iter()
                .rfind(|it| Role::of(it.1) <= role)
                .map(|it| it.0 + 1);
            let place = after.or(siblings.first().map(|it| it.0));
            let files = places
                .entry(place.unwrap_or(self.entries.len()))
                .or_default();
            files.push((role, path, contents));
        }
        // What ends one case goes before what opens the next.
        let order = |it: &(Role, &'c str, _)| (it.0 == Role::Options, split(it.1).0, it.0);
        places
            .values_mut()
            .for_each(|files| files.sort_by_key(order));
        places
    }
}
