//! From the paths on a command line to the stylesheets that are compiled.

use std::path::{Path, PathBuf};

use super::projects;
use crate::corpus::Syntax;
use crate::text::{self, Error};

pub(crate) struct Entry {
    /// What reports and baselines call it: a project's name, or else its path.
    pub name: String,
    pub path: PathBuf,
    pub load_paths: Vec<PathBuf>,
    /// Why its project could not be installed.
    pub problem: Option<Error>,
}

/// Files, folders and lists of projects, which are installed in `home`. A parser gets the partials
/// of a folder too.
pub(crate) fn entries(
    paths: &[PathBuf],
    load_paths: &[PathBuf],
    home: &Path,
    with_partials: bool,
    notify: &mut dyn FnMut(String),
) -> Result<Vec<Entry>, Error> {
    if let Some(missing) = load_paths.iter().find(|it| !it.is_dir()) {
        return Err(Error::file(missing, "this load path is no folder"));
    }
    let mut entries = Vec::new();
    for path in paths {
        let extension = text::extension(path);
        if text::is_yaml(path) {
            for project in projects::read(path)? {
                let mut entry = project.installed(home, notify);
                entry.load_paths.extend_from_slice(load_paths);
                entries.push(entry);
            }
            continue;
        }
        if path.is_file() && Syntax::from_extension(&extension).is_none() {
            let cause = "expected a stylesheet, a folder or a YAML list of projects";
            return Err(Error::file(path, cause));
        }
        let is_partial = |file: &PathBuf| {
            file.file_name()
                .is_some_and(|it| it.as_encoded_bytes().starts_with(b"_"))
        };
        let mut files = text::files_under_but(path, &["scss", "sass"], text::is_hidden)?;
        files.retain(|file| with_partials || file == path || !is_partial(file));
        if files.is_empty() {
            return Err(Error::file(
                path,
                "there is no stylesheet here that is no partial; name the entry",
            ));
        }
        entries.extend(files.into_iter().map(|path| Entry {
            name: text::slashed(path.strip_prefix(".").unwrap_or(&path)),
            path,
            load_paths: load_paths.to_vec(),
            problem: None,
        }));
    }
    let mut seen = std::collections::HashSet::new();
    entries.retain(|it| seen.insert((it.name.clone(), it.path.clone())));
    Ok(entries)
}
