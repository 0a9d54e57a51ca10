//! The folder of a site, and the only ways in which text gets into it.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use include_dir::{Dir, include_dir};
use minijinja::syntax::SyntaxConfig;
use minijinja::value::{Serde, Value};
use minijinja::{AutoEscape, Environment};
use serde::Serialize;

use crate::report::marks::{Mark, grouped};
use crate::text::{self, Error};

static TEMPLATES: Dir = include_dir!("$CARGO_MANIFEST_DIR/runner/src/report/site/templates");
static ASSETS: Dir = include_dir!("$CARGO_MANIFEST_DIR/runner/src/report/site/assets");

/// Lists what a build wrote, so that the next removes its leftovers and nothing else.
const MANIFEST: &str = "data/files.json";

pub(super) struct Files {
    folder: PathBuf,
    templates: Environment<'static>,
    /// Nothing is on disk until all is known, so that a refusal leaves the folder as it was.
    contents: BTreeMap<String, Vec<u8>>,
}

impl Files {
    pub fn new(folder: &Path) -> Result<Self, Error> {
        let templates = environment().map_err(fault)?;
        let mut files = Self {
            folder: folder.to_owned(),
            templates,
            contents: BTreeMap::new(),
        };
        for asset in ASSETS.files() {
            files.write(
                &format!("assets/{}", asset.path().display()),
                asset.contents(),
            );
        }
        Ok(files)
    }

    pub fn write(&mut self, path: &str, contents: impl AsRef<[u8]>) {
        self.contents
            .insert(path.to_owned(), contents.as_ref().to_vec());
    }

    /// Fills in a template. Every value is escaped, unless the template says that it is `safe`.
    pub fn fill(&self, template: &str, context: impl Serialize) -> Result<String, Error> {
        let template = self.templates.get_template(template).map_err(fault)?;
        let filled = template.render(Serde(&context)).map_err(fault)?;
        // XML allows neither control characters nor these two.
        Ok(text::printable(&filled).replace(['\u{FFFE}', '\u{FFFF}'], "\u{FFFD}"))
    }

    pub fn render(
        &mut self,
        path: &str,
        template: &str,
        context: impl Serialize,
    ) -> Result<(), Error> {
        self.write(path, self.fill(template, context)?);
        Ok(())
    }

    pub fn json(&mut self, path: &str, document: &impl Serialize) -> Result<(), Error> {
        self.write(path, to_json(document)? + "\n");
        Ok(())
    }

    /// Data for `load(name)` in a page. It is a script because a page on disk can't fetch.
    pub fn data(&mut self, name: &str, value: &impl Serialize) -> Result<(), Error> {
        // As a string, it is never read as code, and parses faster too.
        let script = format!(
            "provide({}, {});\n",
            to_json(&name)?,
            to_json(&to_json(value)?)?
        );
        self.write(&format!("data/{name}.js"), script);
        Ok(())
    }

    pub fn finish(self) -> Result<(), Error> {
        let (folder, before) = (&self.folder, listed_in(&self.folder));
        for (path, bytes) in self.contents.iter().filter(|it| !before.contains(it.0)) {
            if fs::read(folder.join(path)).is_ok_and(|old| !old.is_empty() && old != *bytes) {
                return Err(not_ours(&folder.join(path)));
            }
        }
        let list = |files: &BTreeSet<String>| {
            let manifest = to_json(&serde_json::json!({"format": 1, "files": files}))? + "\n";
            text::write_atomically(&folder.join(MANIFEST), manifest.as_bytes())
        };
        let now: BTreeSet<_> = self.contents.keys().cloned().collect();
        // The list goes first, so that the next build knows what a killed one left.
        list(&(&before | &now))?;
        for (path, bytes) in &self.contents {
            text::write_atomically(&folder.join(path), bytes)?;
        }
        for stale in before.difference(&now) {
            // One that is gone already, or can't go, does the new site no harm.
            let _ = fs::remove_file(folder.join(stale));
        }
        list(&now)
    }
}

/// Says, before any work is done, why no site can be built in a folder.
pub(super) fn check_folder(folder: &Path) -> Result<(), Error> {
    let (front, before) = (folder.join("index.html"), listed_in(folder));
    if !before.contains("index.html") && front.metadata().is_ok_and(|it| it.len() > 0) {
        return Err(not_ours(&front));
    }
    text::check_writable_folder(folder)
}

/// The files that earlier builds wrote.
fn listed_in(folder: &Path) -> BTreeSet<String> {
    let manifest = text::read(&folder.join(MANIFEST)).unwrap_or_default();
    let manifest: serde_json::Value = serde_json::from_str(&manifest).unwrap_or_default();
    let listed = manifest["files"].as_array().into_iter().flatten();
    let is_inside = |path: &&str| path.split('/').all(|part| !["", ".."].contains(&part));
    let paths = listed.filter_map(|it| it.as_str()).filter(is_inside);
    paths.map(str::to_owned).collect()
}

fn not_ours(path: &Path) -> Error {
    let cause =
        "the site would replace this file, which no build wrote; move it, or give another --out";
    Error::file(path, cause)
}

fn environment() -> Result<Environment<'static>, minijinja::Error> {
    let mut templates = Environment::new();
    templates.set_syntax(
        SyntaxConfig::builder()
            .trim_blocks(true)
            .lstrip_blocks(true)
            .build()?,
    );
    templates.set_auto_escape_callback(|_| AutoEscape::Html);
    templates.add_global("looks", Value::from(Serde(&Mark::LOOKS)));
    templates.add_filter("grouped", grouped);
    for file in TEMPLATES.files() {
        let name = file.path().to_str().unwrap_or_default();
        templates.add_template(name, file.contents_utf8().unwrap_or_default())?;
    }
    Ok(templates)
}

fn to_json(value: &impl Serialize) -> Result<String, Error> {
    serde_json::to_string(value).map_err(fault)
}

fn fault(cause: impl std::fmt::Display) -> Error {
    Error::new(format!("the site could not be built: {cause:#}"))
}
