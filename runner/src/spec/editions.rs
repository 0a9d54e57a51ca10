//! The editions of the language. A table on the page of each says what it builds on, and which
//! release of Dart Sass brought it.

use std::path::Path;
use std::sync::LazyLock;

use include_dir::File;

use super::Document;
use super::bundled::{self, EDITIONS_FOLDER};
use crate::text::{self, Error};

/// The edition that the pages describe with no overlay.
pub(crate) const DEFAULT_EDITION: &str = "sass-1";

const TABLE_HEAD: &str = "| Builds on | First release of Dart Sass |";

/// In the order of their names.
static EDITIONS: LazyLock<Vec<Edition>> = LazyLock::new(|| {
    let mut editions: Vec<_> = bundled::edition_pages().filter_map(Edition::read).collect();
    editions.sort_by_key(|it| it.name);
    editions
});

struct Edition {
    name: &'static str,
    base: Option<&'static str>,
    first_release: Option<Vec<u32>>,
    page: &'static File<'static>,
}

impl Edition {
    fn read(page: &'static File) -> Option<Self> {
        let lines = page.contents_utf8()?.lines();
        let row = lines.skip_while(|it| *it != TABLE_HEAD).nth(2)?;
        let mut cells = row.split('|').skip(1).map(str::trim);
        Some(Self {
            name: page.path().file_stem()?.to_str()?,
            base: cells.next()?.split('`').nth(1),
            first_release: release(cells.next()?),
            page,
        })
    }

    fn named(name: &str) -> Result<&'static Self, String> {
        EDITIONS.iter().find(|it| it.name == name).ok_or_else(|| {
            let names = edition_names().collect::<Vec<_>>().join(", ");
            format!("there is no edition `{name}`; choose from {names}")
        })
    }

    /// Itself, and then each that it builds on, but for the default, which changes nothing.
    fn overlays(&'static self) -> impl Iterator<Item = &'static Self> {
        std::iter::successors(Some(self), |it| Self::named(it.base?).ok())
            .take_while(|it| it.name != DEFAULT_EDITION)
    }
}

/// The numbers that open a version, as in `1.80.0 compiled with dart2js` or `2.0.0-dev.1`.
fn release(version: &str) -> Option<Vec<u32>> {
    let numbers = version.split([' ', '-', '+']).next()?;
    numbers.split('.').map(|it| it.parse().ok()).collect()
}

pub(crate) fn edition_names() -> impl Iterator<Item = &'static str> {
    EDITIONS.iter().map(|it| it.name)
}

/// The name itself if it is an edition's, and otherwise a message that lists them.
pub(crate) fn check_edition(name: &str) -> Result<String, String> {
    Edition::named(name).map(|_| name.to_owned())
}

/// An edition, and then each that it builds on.
pub(crate) fn edition_lineage(name: &str) -> impl Iterator<Item = &str> {
    std::iter::successors(Some(name), |it| Edition::named(it).ok()?.base)
}

/// The overlays that make an edition, from the lowest up.
pub(crate) fn edition_documents(name: &str) -> Result<Vec<Document>, Error> {
    let overlays = Edition::named(name).map_err(Error::new)?.overlays();
    let mut pages: Vec<_> = overlays.map(|it| bundled::read(it.page)).collect();
    pages.reverse();
    Ok(pages)
}

/// The latest edition that had come by a version of Dart Sass.
pub(crate) fn edition_of_dart_sass(version: &str) -> Option<&'static str> {
    let release = Some(release(version)?);
    let had_come = |it: &&Edition| it.first_release.is_some() && it.first_release <= release;
    let editions = EDITIONS.iter().filter(had_come);
    Some(editions.max_by_key(|it| &it.first_release)?.name)
}

/// Whether a folder has pages, and beside them a folder that holds one of the editions.
pub(crate) fn is_copy_of_spec(folder: &Path) -> bool {
    let editions = folder.join(EDITIONS_FOLDER);
    let is_page = |entry: std::fs::DirEntry| text::extension(&entry.path()) == "md";
    edition_names().any(|name| editions.join(format!("{name}.md")).is_file())
        && (folder.read_dir()).is_ok_and(|entries| entries.flatten().any(is_page))
}

/// Whether `file`, in a copy of the bundled spec at `root`, is a page whose examples hold in
/// `edition`.
pub(crate) fn has_examples_of(edition: Option<&str>, root: &Path, file: &Path) -> bool {
    let editions = root.join(EDITIONS_FOLDER);
    text::extension(file) == "md"
        && match edition.filter(|name| *name != DEFAULT_EDITION) {
            Some(name) => {
                edition_lineage(name).any(|it| file.with_extension("") == editions.join(it))
            }
            None => !file.starts_with(editions),
        }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_page_has_its_table_and_leads_down_to_the_default() {
        assert_eq!(EDITIONS.len(), bundled::edition_pages().count());
        for name in edition_names() {
            let lineage = edition_lineage(name).take(EDITIONS.len() + 1);
            assert_eq!(lineage.last(), Some(DEFAULT_EDITION), "{name}");
        }
    }

    #[test]
    fn a_release_has_the_latest_edition_that_had_come() {
        for (version, edition) in [
            ("1.53.0 compiled with dart2js 2.17.3", Some("media-ranges")),
            ("1.99.0", Some("sass-1")),
            ("1.105.2", Some("sass-1")),
            ("1.106.0", Some("sass-1.106")),
            ("1.1000.0", Some("sass-1.106")),
            ("2.0.0-dev.1", Some("sass-2")),
            ("10.0.0", Some("sass-2")),
            ("0.21.0", None),
            ("", None),
            ("main", None),
        ] {
            assert_eq!(edition_of_dart_sass(version), edition, "{version}");
        }
    }
}
