//! The fenced examples of spec pages, as cases.

use std::collections::{BTreeMap, HashSet};
use std::path::Path;

use super::case_file::CaseFile;
use super::naming::{area_of, file_id};
use super::{Case, Expectation, Mode, Start, Subject, Verdict};
use crate::spec::{self, Document, Example};
use crate::text::Error;

/// What the id of each bundled example starts with. `spec` is taken by the official suite.
pub(super) const BUNDLED: &str = "examples";

pub(super) fn read_examples(path: &Path) -> CaseFile {
    let id = file_id(path, "cases");
    match spec::read_documents(&[path.to_owned()]) {
        Ok(pages) => cases(id, pages.iter().flat_map(|page| &page.examples), false),
        Err(problem) => CaseFile {
            id,
            cases: Vec::new(),
            problems: vec![problem],
        },
    }
}

/// The examples of an edition's overlays, or of all the pages for the edition that they describe.
pub(super) fn bundled_examples(edition: Option<&str>) -> Result<Vec<CaseFile>, Error> {
    let mut pages = spec::edition_documents(edition.unwrap_or(spec::DEFAULT_EDITION))?;
    if pages.is_empty() {
        pages = spec::bundled_documents();
    }
    pages.sort_by(|a, b| a.path.cmp(&b.path));
    let of_page = |page: &Document| {
        let name = page
            .path
            .trim_start_matches("spec/")
            .trim_end_matches(".md");
        cases(format!("{BUNDLED}/{name}"), page.examples.iter(), true)
    };
    Ok(pages.iter().map(of_page).collect())
}

/// Names go by section, so that a new example renames only later ones beside it.
fn cases<'a>(id: String, examples: impl Iterator<Item = &'a Example>, bundled: bool) -> CaseFile {
    let mut taken = HashSet::new();
    let case = |example: &Example| {
        let section = slug(&example.section);
        let mut name = section.clone();
        for number in 2.. {
            if taken.insert(name.clone()) {
                break;
            }
            name = format!("{section}-{number}");
        }
        let verdict = if example.valid {
            Verdict::Accept
        } else {
            Verdict::Reject
        };
        let expectation = Expectation {
            instead: None,
            outcome: verdict.into(),
            erratum: None,
        };
        Case {
            id: format!("{id}/{name}"),
            area: area_of(&id, "cases"),
            place: example.place.clone(),
            bundled,
            start: Start::Subject(Subject::stylesheet()),
            syntax: example.syntax,
            input: example.text.clone(),
            variables: Vec::new(),
            inside: None,
            about: None,
            varies: false,
            expected: BTreeMap::from([(Mode::of(example.syntax), expectation)]),
            editions: BTreeMap::new(),
        }
    };
    CaseFile {
        cases: examples.map(case).collect(),
        id,
        problems: Vec::new(),
    }
}

pub(crate) fn slug(heading: &str) -> String {
    let heading = heading.to_lowercase();
    let words = heading.split(|c: char| !c.is_alphanumeric());
    match words.filter(|word| !word.is_empty()).collect::<Vec<_>>()[..] {
        [] => "example".to_owned(),
        ref words => words.join("-"),
    }
}
