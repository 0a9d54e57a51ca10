//! Where a path on a command line leads: to which file on disk, and into which suite.

use std::path::{Path, PathBuf};

use super::Request;
use crate::text::{self, Error};

/// The file or folder on disk that a path names or points into.
pub(super) fn holder_of(path: &Path) -> Option<PathBuf> {
    if path.exists() {
        return Some(path.to_owned());
    }
    let file_at = |stem: &Path| {
        let stem = stem.components().as_path();
        if stem.is_file() {
            return Some(stem.to_owned());
        }
        let mut extensions = ["hrx"].iter().chain(text::YAML);
        extensions.find_map(|it| text::file_with_extension(stem, it))
    };
    let mut stems = path.ancestors().take_while(|stem| !stem.is_dir());
    stems.find_map(file_at)
}

/// The real path of a suite's root, and `path` below it. Without a given root, it is the nearest
/// folder named `spec`, or else the nearest folder.
pub(super) fn locate(path: &Path, root: Option<&Path>) -> Result<(PathBuf, String), Error> {
    let canonical = |it: &Path| dunce::canonicalize(it).map_err(|cause| Error::file(it, cause));
    let absolute = std::path::absolute(Path::new(".").join(path));
    let absolute = absolute.map_err(|cause| Error::file(path, cause))?;
    let nearest = absolute
        .ancestors()
        .find(|it| it.is_dir())
        .unwrap_or(&absolute);
    let folder = canonical(nearest)?;
    let target = folder.join(absolute.strip_prefix(nearest).unwrap_or(Path::new("")));
    let root = match root {
        Some(root) => canonical(root)?,
        None => (folder
            .ancestors()
            .find(|it| it.ends_with("spec"))
            .unwrap_or(&folder))
        .to_owned(),
    };
    let outside = |_| Error::file(path, format!("it is outside the root {}", root.display()));
    let below = target.strip_prefix(&root).map_err(outside)?;
    let below = text::slashed(below).trim_end_matches('/').to_owned();
    Ok((root, below))
}

/// The root in the user's own spelling, so that messages and commands stay short.
pub(super) fn as_written(root: &Path, path: &Path, request: &Request) -> PathBuf {
    let mut spellings = request
        .root
        .as_deref()
        .into_iter()
        .chain(path.ancestors())
        .chain([Path::new(".")]);
    let is_root = |it: &&Path| dunce::canonicalize(it).is_ok_and(|it| it == root);
    spellings
        .find(is_root)
        .unwrap_or(root)
        .components()
        .collect()
}
