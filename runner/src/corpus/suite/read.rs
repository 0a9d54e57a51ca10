//! Reads a suite: all of it, or some cases and whatever they load.

use std::collections::{BTreeMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::{Arc, LazyLock};

use regex::bytes::Regex;
use walkdir::WalkDir;

use super::{File, Suite, join, split};
use crate::corpus::Syntax;
use crate::corpus::hrx::Archive;
use crate::text::{self, Error};

/// Whatever may be a URL: a string, or what follows an `@import` with no quotes.
static URL: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r#""([^"\n]+)"|'([^'\n]+)'|(?:@import|,) +([\w.-]*/[^\s,;"']+)|@import +([\w.-]+)"#)
        .expect("a literal pattern")
});
static COMPUTED_URL: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r#"load[-_]css\(\s*(?:[^"'\s]|"[^"]*(?:#\{|"\s*\+)|'[^']*(?:#\{|'\s*\+))"#)
        .expect("a literal pattern")
});

struct Reader {
    suite: Suite,
    /// The files and folders on disk that have been looked at.
    visited: HashSet<String>,
    /// The stylesheets whose loads have not been followed yet.
    unfollowed: Vec<String>,
}

impl Suite {
    /// With `parts`, it may lack the cases that are not at or below one of those folders.
    pub(in crate::corpus) fn read(root: PathBuf, name: String, parts: Option<&[String]>) -> Self {
        let mut reader = Reader::new(root, name);
        let is_enough = parts.is_some_and(|parts| {
            parts.iter().for_each(|part| reader.take_part(part));
            reader.follow_loads(false)
        });
        if !is_enough {
            reader.take("");
            reader.follow_loads(true);
        }
        reader.suite
    }

    /// A suite of archives that are in the binary, by their paths below its root.
    pub fn bundled<'a>(name: &str, archives: impl Iterator<Item = (String, &'a str)>) -> Self {
        let mut reader = Reader::new(name.into(), name.to_owned());
        for (path, source) in archives {
            let added = reader.add_archive(&path, &text::normalize(source));
            reader.note(&path, added);
        }
        reader.suite.is_bundled = true;
        reader.suite
    }
}

impl Reader {
    fn new(root: PathBuf, name: String) -> Self {
        Self {
            suite: Suite {
                root,
                name,
                files: BTreeMap::new(),
                is_bundled: false,
                problems: Vec::new(),
            },
            visited: HashSet::new(),
            unfollowed: Vec::new(),
        }
    }

    /// Takes a folder, with the options and the archive that are on the way to it.
    fn take_part(&mut self, folder: &str) {
        self.take("options.yml");
        for above in steps_to(folder) {
            self.take(&format!("{above}/options.yml"));
            self.take_archive(above);
        }
        self.take(folder);
    }

    fn take_archive(&mut self, stem: &str) {
        let file = text::file_with_extension(&self.suite.root.join(stem), "hrx");
        if let Some(ending) = file.as_deref().and_then(Path::extension) {
            self.take(&format!("{stem}.{}", ending.display()));
        }
    }

    /// Takes what is on disk at or below a path, if anything is.
    fn take(&mut self, path: &str) {
        let start = self.suite.root.join(path);
        if !start.exists() && !path.is_empty() {
            return;
        }
        let walk = WalkDir::new(&start).follow_links(true).sort_by_file_name();
        let is_wanted = |name: &std::ffi::OsStr| name != ".git" && !text::is_litter(name);
        let below = |file: &Path| {
            join(
                path,
                &text::slashed(file.strip_prefix(&start).unwrap_or(file)),
            )
        };
        for entry in walk
            .into_iter()
            .filter_entry(|it| is_wanted(it.file_name()))
        {
            match entry {
                Ok(entry) if entry.file_type().is_file() => {
                    let path = below(entry.path());
                    if self.visited.insert(path.clone()) {
                        let added = self.add(&path);
                        self.note(&path, added);
                    }
                }
                Ok(_) => {}
                Err(cause) => {
                    let file = cause.path().unwrap_or(&start).to_owned();
                    let is_litter = file.file_name().is_some_and(text::is_litter);
                    if cause.loop_ancestor().is_none()
                        && !is_litter
                        && self.visited.insert(below(&file))
                    {
                        self.note(&below(&file), Err(Error::file(file, cause)));
                    }
                }
            }
        }
    }

    fn note(&mut self, path: &str, added: Result<(), Error>) {
        if let Err(error) = added {
            let folder = text::slashed(Path::new(path).with_extension(""));
            self.suite.problems.push((folder, error));
        }
    }

    fn add(&mut self, path: &str) -> Result<(), Error> {
        match text::extension(path.as_ref()).as_str() {
            "hrx" => self.add_archive(path, &text::read(&self.suite.root.join(path))?),
            _ => self.insert(path, path.to_owned(), File::OnDisk),
        }
    }

    fn add_archive(&mut self, path: &str, source: &str) -> Result<(), Error> {
        let shown = self.suite.root.join(path).display().to_string();
        let (folder, archive) = (&path[..path.len() - ".hrx".len()], Arc::<str>::from(path));
        for entry in Archive::parse(&shown, source)?.files() {
            let file = File::Archived {
                archive: archive.clone(),
                line: entry.line,
                contents: entry.contents.to_owned(),
            };
            self.insert(path, join(folder, entry.path), file)?;
        }
        Ok(())
    }

    fn insert(&mut self, holder: &str, path: String, file: File) -> Result<(), Error> {
        if Syntax::from_extension(&text::extension(path.as_ref()))
            .is_some_and(|it| it != Syntax::Css)
        {
            self.unfollowed.push(path.clone());
        }
        let cause = self
            .suite
            .files
            .contains_key(&path)
            .then(|| format!("`{path}` is in an archive and outside"));
        self.suite.files.insert(path, file);
        cause.map_or(Ok(()), |it| {
            Err(Error::file(self.suite.root.join(holder), it))
        })
    }

    /// Takes what the stylesheets may load. It is false if one computes a URL, and may load anything.
    fn follow_loads(&mut self, has_all: bool) -> bool {
        while let Some(path) = self.unfollowed.pop() {
            let bytes = self.suite.bytes(&path).unwrap_or_default();
            let may_leave = path.starts_with("../") || bytes.windows(3).any(|it| it == b"../");
            if has_all && !may_leave {
                continue;
            }
            if !has_all && COMPUTED_URL.is_match(&bytes) {
                self.unfollowed.push(path);
                return false;
            }
            let urls = URL
                .captures_iter(&bytes)
                .filter_map(|it| it.iter().skip(1).flatten().next());
            let urls: Vec<_> = urls
                .map(|it| String::from_utf8_lossy(it.as_bytes()).into_owned())
                .collect();
            for url in urls
                .iter()
                .filter(|it| !it.starts_with('/') && !it.contains([':', '\\']))
            {
                for stem in [resolve(split(&path).0, url), resolve("", url)] {
                    if !has_all || stem.starts_with("../") {
                        self.take_loaded(&stem);
                    }
                }
            }
        }
        true
    }

    /// Takes each file that a URL can mean.
    fn take_loaded(&mut self, stem: &str) {
        if !self.visited.insert(format!("{stem}/.")) {
            return;
        }
        if !stem.starts_with("../") {
            steps_to(stem).for_each(|above| self.take_archive(above));
        }
        let (folder, name) = split(stem);
        let stems = [
            stem.to_owned(),
            join(folder, &format!("_{name}")),
            join(stem, "index"),
            join(stem, "_index"),
        ];
        for stem in stems {
            for ending in ["", ".scss", ".sass", ".css", ".import.scss", ".import.sass"] {
                let path = format!("{stem}{ending}");
                let is_stylesheet =
                    Syntax::from_extension(&text::extension(path.as_ref())).is_some();
                if is_stylesheet && self.suite.root.join(&path).is_file() {
                    self.take(&path);
                }
            }
        }
    }
}

/// `a`, `a/b` and `a/b/c`, for the last of those.
fn steps_to(path: &str) -> impl Iterator<Item = &str> {
    let ends = path
        .match_indices('/')
        .map(|(at, _)| at)
        .chain([path.len()]);
    ends.filter(|end| *end > 0).map(|end| &path[..end])
}

/// A relative URL as a path from the root, with `..` only at its start.
fn resolve(folder: &str, url: &str) -> String {
    let mut parts = Vec::new();
    for part in folder.split('/').chain(url.split('/')) {
        match part {
            "" | "." => {}
            ".." if parts.last().is_some_and(|it| *it != "..") => drop(parts.pop()),
            part => parts.push(part),
        }
    }
    parts.join("/")
}
