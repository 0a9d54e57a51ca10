//! Human Readable Archives: many files in one, each after a boundary such as `<===> path`.

use std::collections::HashSet;
use std::ops::Range;

use crate::text::{Error, Place};

pub(super) struct Archive<'a> {
    name: &'a str,
    text: &'a str,
    boundary: &'a str,
    line_break: &'static str,
    pub entries: Vec<Entry<'a>>,
}

pub(super) struct Entry<'a> {
    /// Never trimmed: `error` and `error ` are two files.
    pub path: &'a str,
    pub line: usize,
    pub contents: &'a str,
    /// From this entry's boundary to the next.
    whole: Range<usize>,
}

impl<'a> Archive<'a> {
    pub fn parse(name: &'a str, text: &'a str) -> Result<Self, Error> {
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
            archive
                .entries
                .extend(entry.map_err(|it| error(line, &it))?);
            line += text[start..end].matches('\n').count();
            start = end;
        }
        let mut files = HashSet::new();
        if let Some(entry) = archive.entries.iter().find(|it| !files.insert(it.path)) {
            return Err(error(
                entry.line,
                &format!("`{}` is given twice", entry.path),
            ));
        }
        for entry in &archive.entries {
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

    /// The file in a stretch of the archive, unless that is a comment or an empty folder.
    fn entry(&self, whole: Range<usize>, line: usize) -> Result<Option<Entry<'a>>, String> {
        let text = &self.text[whole.start + self.boundary.len()..whole.end];
        let (header, mut contents) = text.split_once('\n').unwrap_or((text, ""));
        if whole.end < self.text.len() {
            let without = |end| contents.strip_suffix(end);
            contents = (without(self.line_break).or(without("\n"))).unwrap_or(contents);
        }
        let header = header.strip_suffix('\r').unwrap_or(header);
        let path = header.trim_start_matches(' ');
        if path.is_empty() {
            return Ok(None);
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
        Ok((!path.ends_with('/')).then_some(Entry {
            path,
            line,
            contents,
            whole,
        }))
    }

    fn find(&self, path: &str) -> Option<&Entry<'a>> {
        self.entries.iter().find(|entry| entry.path == path)
    }

    pub fn contents(&self, path: &str) -> Option<&'a str> {
        self.find(path).map(|entry| entry.contents)
    }

    /// The archive with one file set. A new file goes after the last one of its folder.
    pub fn with_file(&self, path: &str, contents: &str) -> Result<String, Error> {
        let (text, boundary, line_break) = (self.text, self.boundary, self.line_break);
        if contents.split('\n').any(|line| line.starts_with(boundary)) {
            let cause = format!("`{path}` would hold the boundary {boundary}; use a longer one");
            return Err(Error::file(self.name, cause));
        }
        let contents = match line_break {
            "\n" => contents.to_owned(),
            _ => contents.replace("\r\n", "\n").replace('\n', line_break),
        };
        let folder = |path: &str| path.rfind('/').map_or("", |at| &path[..at]).to_owned();
        let sibling = (self.entries.iter()).rfind(|it| folder(it.path) == folder(path));
        let after = sibling.map_or(text.len(), |entry| entry.whole.end);
        let header = format!("{boundary} {path}{line_break}");
        let (range, header) = match self.find(path) {
            Some(entry) => match text[entry.whole.clone()].find('\n') {
                Some(at) => (entry.whole.start + at + 1..entry.whole.end, String::new()),
                None => (entry.whole.clone(), header),
            },
            None if after == text.len() && after > 0 => {
                (after..after, format!("{line_break}{header}"))
            }
            None => (after..after, header),
        };
        let end = if range.end < text.len() {
            line_break
        } else {
            ""
        };
        Ok([
            &text[..range.start],
            &header,
            &contents,
            end,
            &text[range.end..],
        ]
        .concat())
    }

    pub fn without_file(&self, path: &str) -> String {
        let Some(Entry { whole, .. }) = self.find(path) else {
            return self.text.to_owned();
        };
        let (before, after) = (&self.text[..whole.start], &self.text[whole.end..]);
        // With no boundary after it, the last line break would join the file before.
        match before.strip_suffix(self.line_break) {
            Some(before) if after.is_empty() => before.to_owned(),
            _ => [before, after].concat(),
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::Archive;

    fn files(text: &str) -> Result<Vec<(String, String)>, String> {
        let archive = Archive::parse("a.hrx", text).map_err(|error| error.to_string())?;
        let entries = archive.entries.iter();
        let mut files: Vec<_> = entries
            .map(|it| (it.path.into(), it.contents.into()))
            .collect();
        files.sort();
        Ok(files)
    }

    #[test]
    fn a_boundary_takes_the_line_break_before_it_and_paths_keep_their_blanks() {
        let text = "<==> a\n1\n\n<==>\nnote\n<==> a \n<==> d/\n<==> d/b\n<===> c\n";
        let expected = [("a", "1\n"), ("a ", ""), ("d/b", "<===> c\n")];
        for line_break in ["\n", "\r\n"] {
            let expected = expected.map(|(a, b)| (a.to_owned(), b.replace('\n', line_break)));
            assert_eq!(
                files(&text.replace('\n', line_break)),
                Ok(expected.to_vec())
            );
        }
    }

    #[test]
    fn a_broken_archive_is_refused_at_its_line() {
        for (second, cause) in [
            (" ../b", "the path `../b` must stay inside the archive"),
            (" /b", "the path `/b` must stay inside the archive"),
            (
                " ..\\b",
                "the path `..\\b` has a character that HRX forbids",
            ),
            (" a", "`a` is given twice"),
            (" b ", "the path `b ` ends with a blank"),
            (" a/b", "`a` is a file and a folder"),
            ("b", "a space must follow the boundary"),
        ] {
            let error = files(&format!("<=> a\n\n<=>{second}\n"));
            assert_eq!(error, Err(format!("a.hrx:3: {cause}")));
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

        #[test]
        fn an_edit_changes_no_other_file(
            text in "(<=>( (d/)?[abc])?\n[x\n]{0,3}\n){0,3}<=> [ae]\n[x\n]{0,2}",
            path in "(d/)?[abc]",
            contents in "[y\n]{0,3}",
        ) {
            let Ok(mut expected) = files(&text) else { return Ok(()) };
            let archive = Archive::parse("a.hrx", &text).unwrap();
            expected.retain(|(name, _)| *name != path);
            prop_assert_eq!(files(&archive.without_file(&path)), Ok(expected.clone()));
            let edited = archive.with_file(&path, &contents).unwrap();
            expected.push((path, contents));
            expected.sort();
            prop_assert_eq!(files(&edited), Ok(expected));
        }
    }
}
