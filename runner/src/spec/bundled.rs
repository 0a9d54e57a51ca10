//! The pages of `spec/`, embedded in the binary.

use include_dir::{Dir, File, include_dir};

use super::Document;
use crate::text::Error;

static SPEC: Dir = include_dir!("$CARGO_MANIFEST_DIR/spec");

/// The edition that the pages describe with no overlay.
pub(crate) const DEFAULT_EDITION: &str = "sass-1";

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

/// The overlay of an edition. The default edition has none.
pub(crate) fn edition_document(name: &str) -> Result<Option<Document>, Error> {
    if name == DEFAULT_EDITION {
        return Ok(None);
    }
    let overlays = || SPEC.get_dir("editions").into_iter().flat_map(pages);
    let name_of = |file: &'static File| {
        file.path()
            .file_stem()
            .unwrap_or_default()
            .to_string_lossy()
    };
    if let Some(file) = overlays().find(|file| name_of(file) == name) {
        return Ok(Some(read(file)));
    }
    let mut names: Vec<_> = overlays()
        .map(name_of)
        .chain([DEFAULT_EDITION.into()])
        .collect();
    names.sort();
    Err(Error::new(format!(
        "there is no edition `{name}`; choose from {}",
        names.join(", ")
    )))
}
