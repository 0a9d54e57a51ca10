//! The pages of `spec/`, embedded in the binary.

use std::path::Path;

use include_dir::{Dir, File, include_dir};

use super::Document;
use crate::text::Error;

static SPEC: Dir = include_dir!("$CARGO_MANIFEST_DIR/spec");

/// The edition that the pages describe with no overlay.
pub(crate) const DEFAULT_EDITION: &str = "sass-1";

pub(super) const EDITIONS_FOLDER: &str = "editions";

fn pages(folder: &'static Dir) -> impl Iterator<Item = &'static File<'static>> {
    folder
        .files()
        .filter(|file| crate::text::extension(file.path()) == "md")
}

fn read(file: &File) -> Document {
    let path = format!("spec/{}", file.path().display()).replace('\\', "/");
    // A checkout on Windows may have rewritten the line breaks.
    let source = String::from_utf8_lossy(file.contents()).replace("\r\n", "\n");
    Document::parse(&path, source)
}

pub(crate) fn bundled_documents() -> Vec<Document> {
    pages(&SPEC).map(read).collect()
}

/// The text of a bundled file, by a path that starts with `spec`.
pub(crate) fn bundled_file(path: &Path) -> Option<String> {
    let file = SPEC.get_file(path.strip_prefix("spec").ok()?)?;
    Some(String::from_utf8_lossy(file.contents()).into_owned())
}

fn edition_file(name: &str) -> Result<&'static File<'static>, String> {
    let overlays = || SPEC.get_dir(EDITIONS_FOLDER).into_iter().flat_map(pages);
    let name_of = |file: &'static File| file.path().file_stem()?.to_str();
    overlays()
        .find(|file| name_of(file) == Some(name))
        .ok_or_else(|| {
            let mut names: Vec<_> = overlays().filter_map(name_of).collect();
            names.sort_unstable();
            format!(
                "there is no edition `{name}`; choose from {}",
                names.join(", ")
            )
        })
}

/// Whether `file`, in a copy of the bundled spec at `root`, is a page whose examples hold in
/// `edition`.
pub(crate) fn has_examples_of(edition: Option<&str>, root: &Path, file: &Path) -> bool {
    let editions = root.join(EDITIONS_FOLDER);
    crate::text::extension(file) == "md"
        && match edition.filter(|name| *name != DEFAULT_EDITION) {
            Some(name) => file.with_extension("") == editions.join(name),
            None => !file.starts_with(editions),
        }
}

/// The name itself if it is an edition's, and otherwise a message that lists them.
pub(crate) fn check_edition(name: &str) -> Result<String, String> {
    edition_file(name).map(|_| name.to_owned())
}

/// The overlay of an edition. The page of the default edition changes nothing, and is left out.
pub(crate) fn edition_document(name: &str) -> Result<Option<Document>, Error> {
    let file = edition_file(name).map_err(Error::new)?;
    Ok((name != DEFAULT_EDITION).then(|| read(file)))
}
