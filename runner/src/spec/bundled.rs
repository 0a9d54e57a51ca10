//! The pages of `spec/`, embedded in the binary.

use std::path::Path;

use include_dir::{Dir, File, include_dir};

use super::Document;

static SPEC: Dir = include_dir!("$CARGO_MANIFEST_DIR/spec");

pub(super) const EDITIONS_FOLDER: &str = "editions";

fn pages(folder: &'static Dir) -> impl Iterator<Item = &'static File<'static>> {
    folder
        .files()
        .filter(|file| crate::text::extension(file.path()) == "md")
}

pub(super) fn read(file: &File) -> Document {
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

pub(super) fn edition_pages() -> impl Iterator<Item = &'static File<'static>> {
    SPEC.get_dir(EDITIONS_FOLDER).into_iter().flat_map(pages)
}
