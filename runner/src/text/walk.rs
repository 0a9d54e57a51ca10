//! Finding files by extension, in a stable order.

use std::collections::HashSet;
use std::ffi::OsStr;
use std::path::{Path, PathBuf};

use walkdir::WalkDir;

use super::Error;

/// A path's extension in lower case, or the empty string.
pub(crate) fn extension(path: &Path) -> String {
    let extension = path.extension().unwrap_or_default();
    extension.to_string_lossy().to_ascii_lowercase()
}

pub(crate) const YAML: &[&str] = &["yaml", "yml"];

pub(crate) fn is_yaml(path: &Path) -> bool {
    YAML.contains(&&*extension(path)) && !path.is_dir()
}

/// The file whose name is `stem` and then `extension`, in any case that [`extension`] would take.
pub(crate) fn file_with_extension(stem: &Path, extension: &str) -> Option<PathBuf> {
    // Asking for each spelling costs less than listing a large folder.
    let spelled = |capitals: u32| {
        let letters = extension.chars().enumerate();
        let letters = letters.map(|(at, letter)| match capitals >> at & 1 {
            0 => letter,
            _ => letter.to_ascii_uppercase(),
        });
        stem.with_added_extension(String::from_iter(letters))
    };
    (0..1 << extension.len())
        .map(spelled)
        .find(|it| it.is_file())
}

/// What macOS and editors leave beside a file, under nearly its name.
pub(crate) fn is_litter(name: &OsStr) -> bool {
    let name = name.as_encoded_bytes();
    name.starts_with(b"._") || name.starts_with(b".#") || name == b"__MACOSX"
}

/// A name that is no part of what a folder's owner wrote.
pub(crate) fn is_hidden(name: &OsStr) -> bool {
    name.as_encoded_bytes().starts_with(b".") || name == "node_modules"
}

/// A file itself whatever its name, or the files below a folder that have one of `extensions`.
pub(crate) fn files_under(path: &Path, extensions: &[&str]) -> Result<Vec<PathBuf>, Error> {
    files_under_but(path, extensions, |_| false)
}

/// The same, without the files and folders that have some names. Links are followed, and each
/// folder is read once.
pub(crate) fn files_under_but(
    path: &Path,
    extensions: &[&str],
    is_left_out: fn(&OsStr) -> bool,
) -> Result<Vec<PathBuf>, Error> {
    let metadata = path.metadata().map_err(|cause| Error::file(path, cause))?;
    if !metadata.is_dir() {
        return Ok(vec![path.to_owned()]);
    }
    let (mut files, mut seen) = (Vec::new(), HashSet::new());
    // Links wait until the end, so that a folder goes by its own name if it can.
    let mut folders = std::collections::VecDeque::from([path.to_owned()]);
    while let Some(folder) = folders.pop_front() {
        let walk = WalkDir::new(&folder).sort_by_file_name().into_iter();
        let walk = walk.filter_entry(|entry| {
            let (name, is_top) = (entry.file_name(), entry.depth() == 0);
            let is_folder = is_top || entry.file_type().is_dir();
            let real = || entry.path().canonicalize().unwrap_or(entry.path().into());
            (is_top || !is_litter(name) && !is_left_out(name))
                && (!is_folder || seen.insert(real()))
        });
        for entry in walk {
            let entry = entry.map_err(|cause| Error::file(&folder, cause))?;
            if entry.depth() == 0 || entry.file_type().is_dir() {
            } else if entry.path_is_symlink() && entry.path().is_dir() {
                folders.push_back(entry.into_path());
            } else if extensions.contains(&extension(entry.path()).as_str()) {
                files.push(entry.into_path());
            }
        }
    }
    files.sort();
    Ok(files)
}
