//! Finding files by extension, in a stable order.

use std::path::{Path, PathBuf};

use walkdir::WalkDir;

use super::Error;

/// A path's extension in lower case, or the empty string.
pub(crate) fn extension(path: &Path) -> String {
    let extension = path.extension().unwrap_or_default();
    extension.to_string_lossy().to_ascii_lowercase()
}

/// A file itself whatever its name, or the files below a folder that have one of `extensions`.
pub(crate) fn files_under(path: &Path, extensions: &[&str]) -> Result<Vec<PathBuf>, Error> {
    let metadata = path.metadata().map_err(|cause| Error::file(path, cause))?;
    if !metadata.is_dir() {
        return Ok(vec![path.to_owned()]);
    }
    let mut files = Vec::new();
    for entry in WalkDir::new(path).sort_by_file_name() {
        let file = entry.map_err(|cause| Error::file(path, cause))?.into_path();
        if extensions.contains(&extension(&file).as_str()) && !file.is_dir() {
            files.push(file);
        }
    }
    Ok(files)
}
