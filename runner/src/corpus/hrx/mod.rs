//! Human Readable Archives: many files in one, each after a boundary such as `<===> path`.

mod edit;
#[cfg(test)]
mod tests;

use std::collections::HashSet;
use std::ops::Range;

pub(crate) use edit::archive_of;

use crate::text::{Error, Place};

pub(super) struct Archive<'a> {
    name: &'a str,
    text: &'a str,
    boundary: &'a str,
    line_break: &'static str,
    /// Files, folders and comments.
    entries: Vec<Entry<'a>>,
}

pub(super) struct Entry<'a> {
    /// Never trimmed: `error` and `error ` are two files. A folder's ends in `/`, and a comment
    /// has none.
    pub path: &'a str,
    pub line: usize,
    pub contents: &'a str,
    /// From this entry's boundary to the next.
    whole: Range<usize>,
}

impl<'a> Archive<'a> {
    pub fn parse(name: &'a str, text: &'a str) -> Result<Self, Error> {
        #[cfg(test)]
        super::bless::tests::count_parsed(text);
        let error = |line, cause: &str| Error::at(Place::new(name, line), cause);
        let first = text.split('\n').next().unwrap_or_default();
        if first.trim_end_matches('\r').contains('\r') {
            return Err(error(1, "its lines end in CR alone; save it with LF"));
        }
        let signs = first.bytes().skip(1).take_while(|it| *it == b'=').count();
        let boundary = match first.get(..signs + 2) {
            Some(it) if signs > 0 && it.starts_with('<') && it.ends_with('>') => it,
            _ if text.is_empty() => "<===>",
            _ => {
                return Err(error(
                    1,
                    "an archive must start with a boundary, such as <===>",
                ));
            }
        };
        let mut archive = Self {
            name,
            text,
            boundary,
            line_break: if first.ends_with('\r') { "\r\n" } else { "\n" },
            entries: Vec::new(),
        };
        let separator = format!("\n{boundary}");
        let (mut start, mut line) = (0, 1);
        while start < text.len() {
            let next = text[start..].find(&separator);
            let end = next.map_or(text.len(), |at| start + at + 1);
            let entry = archive.entry(start..end, line);
            archive.entries.push(entry.map_err(|it| error(line, &it))?);
            line += text[start..end].matches('\n').count();
            start = end;
        }
        let is_comment = |it: &Entry| it.path.is_empty();
        let mut pairs = archive.entries.windows(2);
        if let Some([_, second]) = pairs.find(|it| it.iter().all(is_comment)) {
            return Err(error(
                second.line,
                "a comment follows a comment; join the two",
            ));
        }
        let named = || archive.entries.iter().filter(|it| !is_comment(it));
        let mut files = HashSet::new();
        if let Some(entry) = named().find(|it| !files.insert(it.path)) {
            return Err(error(
                entry.line,
                &format!("`{}` is given twice", entry.path),
            ));
        }
        for entry in named() {
            // The suite has `error ` only beside `error`. Alone, it would go unread and unnoticed.
            if !files.contains(entry.path.trim_end()) {
                let cause = format!("the path `{}` ends with a blank", entry.path);
                return Err(error(entry.line, &cause));
            }
            let mut folders = entry.path.match_indices('/').map(|it| &entry.path[..it.0]);
            if let Some(both) = folders.find(|folder| files.contains(folder)) {
                return Err(error(
                    entry.line,
                    &format!("`{both}` is a file and a folder"),
                ));
            }
        }
        Ok(archive)
    }

    fn entry(&self, whole: Range<usize>, line: usize) -> Result<Entry<'a>, String> {
        let text = &self.text[whole.start + self.boundary.len()..whole.end];
        let (header, mut contents) = text.split_once('\n').unwrap_or((text, ""));
        if whole.end < self.text.len() {
            let without = |end| contents.strip_suffix(end);
            contents = (without(self.line_break).or(without("\n"))).unwrap_or(contents);
        }
        let header = header.strip_suffix('\r').unwrap_or(header);
        let path = header.trim_start_matches(' ');
        let entry = Entry {
            path,
            line,
            contents,
            whole,
        };
        if path.is_empty() {
            return Ok(entry);
        }
        if !header.starts_with(' ') {
            return Err("a space must follow the boundary".to_owned());
        }
        let mut parts = path.strip_suffix('/').unwrap_or(path).split('/');
        if parts.any(|part| matches!(part, "" | "." | "..")) {
            return Err(format!("the path `{path}` must stay inside the archive"));
        }
        if path.contains(|c: char| c.is_control() || c == '\\' || c == ':') {
            return Err(format!(
                "the path `{path}` has a character that HRX forbids"
            ));
        }
        if path.ends_with('/') && !contents.trim_matches(['\r', '\n']).is_empty() {
            return Err(format!("`{path}` is a folder, and can have no contents"));
        }
        Ok(entry)
    }

    pub fn files(&self) -> impl Iterator<Item = &Entry<'a>> {
        (self.entries.iter()).filter(|it| !it.path.is_empty() && !it.path.ends_with('/'))
    }
}
