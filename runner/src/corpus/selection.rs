//! From the paths on a command line to the tests that they name.

use std::cell::LazyCell;
use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::case_file::{self, CaseFile, bundled_cases};
use super::examples::{self, bundled_examples, read_examples};
use super::naming::{area_of, file_id, is_under, overlap, real, split_mode};
use super::paths::{as_written, holder_of, locate};
use super::suite::{INPUTS, join};
use super::{Case, HOW_TO_PIN_CSS, Mode, Request, Suite, SuiteCase, read_cases};
use crate::spec;
use crate::text::{self, Error};

const PAGES: &[&str] = &["md", "markdown"];
const OWN_CASES: [&[&str]; 3] = [text::YAML, PAGES, &["hrx"]];
/// The folder that the ids of bundled cases start with.
pub(super) const BUNDLED: &str = "cases";

const NOT_A_CASE: &str =
    "`sass-conform compare` checks a compiler on one, and `sass-conform parse` checks its syntax.";

/// One thing to run.
#[derive(Clone, Debug)]
pub(crate) enum Test {
    Case(Arc<Case>, Mode),
    Suite(SuiteCase),
    /// A file or a case that can't be read. It is reported, and the rest still run.
    Broken {
        id: String,
        in_suite: bool,
        error: Error,
    },
}

#[derive(Debug, Default)]
pub(crate) struct Selection {
    pub tests: Vec<Test>,
    /// What was passed over.
    pub notices: Vec<String>,
    /// Whether it is only some of the bundled cases, or of a suite.
    pub is_partial: bool,
    /// Whether every bundled case was seen.
    has_all_bundled: bool,
    /// The ids below which every case that exists was seen.
    scopes: Vec<String>,
    /// The same for folders of YAML cases, whose ids the bundled cases may share.
    folders: Vec<String>,
    /// Each case that was seen, selected or not, and the real path of its file.
    seen: HashMap<String, PathBuf>,
    suites: HashMap<PathBuf, Arc<Suite>>,
}

impl Test {
    pub fn id(&self) -> &str {
        match self {
            Self::Case(case, _) => &case.id,
            Self::Suite(case) => &case.id,
            Self::Broken { id, .. } => id,
        }
    }

    pub fn mode(&self) -> Mode {
        match self {
            Self::Case(_, mode) => *mode,
            _ => Mode::Sass,
        }
    }
}

impl Selection {
    pub fn load(request: &Request) -> Result<Self, Error> {
        let mut selection = Self {
            is_partial: !request.ids.is_empty(),
            ..Self::default()
        };
        match (&request.root, &request.paths[..]) {
            (Some(root), _) if !root.is_dir() => return Err(Error::file(root, "no such folder")),
            (Some(root), []) => selection.add_suite(root, request)?,
            (None, []) => {
                selection.add_bundled("", request)?;
                selection.has_all_bundled = request.ids.is_empty();
            }
            (_, paths) => {
                for path in paths {
                    if !selection.add_path(path, request)? {
                        let sheets = text::files_under(path, &["scss", "sass"]);
                        return Err(Error::file(
                            path,
                            match path.is_dir() && sheets.is_ok_and(|it| !it.is_empty()) {
                                true => format!(
                                    "there is no case here, only stylesheets. {NOT_A_CASE}\n{HOW_TO_PIN_CSS}"
                                ),
                                false => "there is no case here".to_owned(),
                            },
                        ));
                    }
                }
            }
        }
        let mut taken = HashSet::new();
        selection.tests.retain(|test| match test {
            Test::Broken { id, error, .. } => {
                request.may_want(id) && taken.insert((error.to_string(), Mode::Sass))
            }
            _ => request.wants(test) && taken.insert((test.id().to_owned(), test.mode())),
        });
        let is_missing = |id: &&String| {
            let mut ids = selection.tests.iter().map(Test::id);
            !ids.any(|it| overlap(it, split_mode(id).0))
        };
        if let Some(id) = request.ids.iter().find(is_missing) {
            return Err(Error::new(format!("no selected case has the id `{id}`")));
        }
        if selection.tests.is_empty() {
            return Err(Error::new("the selection has no case in it"));
        }
        if !request.ids.is_empty()
            || selection
                .tests
                .iter()
                .any(|it| matches!(it, Test::Broken { .. }))
        {
            selection.scopes.clear();
            selection.folders.clear();
        }
        Ok(selection)
    }

    /// Those of `ids` that would have been seen, had their cases not been renamed or removed. A
    /// user's own cases are looked for below the current folder and `near`.
    pub fn gone<'a>(&self, ids: impl Iterator<Item = &'a str>, near: &Path) -> HashSet<&'a str> {
        let own_files = LazyCell::new(|| {
            let is_left_out = |name: &std::ffi::OsStr| text::is_hidden(name) || name == "target";
            let under = |folder| text::files_under_but(folder, &OWN_CASES.concat(), is_left_out);
            let files = [Path::new("."), near].into_iter().flat_map(under).flatten();
            files
                .map(|file| file_id(&file, BUNDLED))
                .collect::<Vec<_>>()
        });
        let is_gone = |id: &&str| {
            let is_in = |scopes: &[String]| scopes.iter().any(|scope| is_under(id, scope));
            let is_bundled = || is_under(id, examples::BUNDLED) || case_file::is_bundled(id);
            // The ids of a user's own cases may start with `cases` too.
            let was_bundled = || {
                self.has_all_bundled
                    && is_under(id, BUNDLED)
                    && !own_files
                        .iter()
                        .any(|file| area_of(file, BUNDLED) == area_of(id, BUNDLED))
            };
            !self.seen.contains_key(*id)
                && (is_in(&self.scopes) || is_in(&self.folders) && !is_bundled() || was_bundled())
        };
        ids.filter(is_gone).collect()
    }

    /// Adds what a path names, and says whether that was anything.
    fn add_path(&mut self, path: &Path, request: &Request) -> Result<bool, Error> {
        let before = self.tests.len();
        if let Some((path, Some(mode))) = path.to_str().map(split_mode) {
            self.add_path(Path::new(path), request)?;
            let added = self.tests.split_off(before);
            let is_wanted = |it: &Test| it.mode() == mode || matches!(it, Test::Broken { .. });
            self.tests.extend(added.into_iter().filter(is_wanted));
            return Ok(self.tests.len() > before);
        }
        // As with the official runner, a path may also start from the suite's root or its parent.
        let bases = request
            .root
            .iter()
            .flat_map(|root| root.ancestors().take(2));
        let mut spellings = [path.to_owned()]
            .into_iter()
            .chain(bases.map(|it| it.join(path)));
        match spellings.find_map(|path| holder_of(&path).map(|holder| (path, holder))) {
            Some((_, holder)) if holder.is_dir() => self.add_folder(&holder, request)?,
            Some((path, holder)) => self.add_file(&holder, &path, request)?,
            None => {
                self.add_bundled(&text::slashed(path), request)?;
                if self.tests.len() == before {
                    return Err(Error::file(path, "no such file, folder or bundled case"));
                }
            }
        }
        Ok(self.tests.len() > before)
    }

    fn add_bundled(&mut self, prefix: &str, request: &Request) -> Result<(), Error> {
        let wanted = |id: &str| (prefix.is_empty() || overlap(id, prefix)) && request.may_want(id);
        self.is_partial |= !prefix.is_empty() && ![BUNDLED, examples::BUNDLED].contains(&prefix);
        let mut files = bundled_cases(wanted);
        if wanted(examples::BUNDLED) {
            files.extend(bundled_examples(request.edition.as_deref())?);
        }
        for file in files {
            // File by file, since the ids of a user's own cases may start with `cases` too.
            let narrower = if is_under(prefix, &file.id) {
                prefix
            } else {
                &file.id
            };
            self.scopes.push(narrower.to_owned());
            self.add_cases(file, Path::new(""), prefix)?;
        }
        let archives: Vec<_> = case_file::bundled_archives(wanted).collect();
        for (path, source) in archives {
            let id = join(BUNDLED, path.trim_end_matches(".hrx"));
            let suite = Arc::new(Suite::bundled(BUNDLED, [(path, source)].into_iter()));
            let narrower = if is_under(prefix, &id) { prefix } else { &id };
            self.add_suite_cases(
                &suite,
                narrower[BUNDLED.len()..].trim_matches('/'),
                Path::new(""),
            )?;
        }
        Ok(())
    }

    fn add_folder(&mut self, folder: &Path, request: &Request) -> Result<(), Error> {
        let extensions = [&OWN_CASES.concat()[..], &["scss", "sass"]].concat();
        let mut files = text::files_under_but(folder, &extensions, text::is_hidden)?;
        if spec::is_copy_of_spec(folder) {
            files.retain(|file| spec::has_examples_of(request.edition.as_deref(), folder, file));
        }
        let is_suite = files.iter().any(|file| is_part_of_suite(file));
        if is_suite {
            // A checkout of sass-spec has its suite one folder down, and YAML that is not cases.
            let inner = folder.join("spec");
            let is_checkout = request.root.is_none() && inner.is_dir();
            self.add_suite(if is_checkout { &inner } else { folder }, request)?;
            if is_checkout {
                files.retain(|file| !file.starts_with(&inner) && has_cases_key(file));
            }
        } else if let Some((id, _)) = file_id(&folder.join("any"), "cases").rsplit_once('/') {
            self.folders.push(id.to_owned());
        }
        for file in files {
            let extension = text::extension(&file);
            let is_cases = text::YAML.contains(&&*extension) && !file.ends_with("options.yml");
            if is_cases || (PAGES.contains(&&*extension) && !is_suite) {
                self.add_file(&file, &file, request)?;
            }
        }
        Ok(())
    }

    /// Adds the cases of `file`, or of the part of it that `path` points at.
    fn add_file(&mut self, file: &Path, path: &Path, request: &Request) -> Result<(), Error> {
        let stem = file.with_extension("");
        let inner = path.strip_prefix(file).or(path.strip_prefix(&stem));
        let inner = inner.unwrap_or(Path::new(""));
        let extension = text::extension(file);
        match extension.as_str() {
            "hrx" => self.add_suite(&stem.join(inner), request),
            _ if is_part_of_suite(file) => self.add_suite(file, request),
            "scss" | "sass" | "css" => Err(Error::file(
                file,
                format!("a stylesheet is not a case. {NOT_A_CASE}\n{HOW_TO_PIN_CSS}"),
            )),
            _ if !request.may_want(&file_id(file, "cases")) => Ok(()),
            _ => {
                let is_page = PAGES.contains(&&*extension) || extension == "txt";
                let cases = if is_page {
                    read_examples(file)
                } else {
                    read_cases(file)
                };
                let prefix = join(&cases.id, &text::slashed(inner));
                self.scopes.push(prefix.clone());
                self.add_cases(cases, &real(file), &prefix)
            }
        }
    }

    fn add_cases(&mut self, file: CaseFile, origin: &Path, prefix: &str) -> Result<(), Error> {
        self.tests
            .extend(file.problems.into_iter().map(|error| Test::Broken {
                id: file.id.clone(),
                in_suite: false,
                error,
            }));
        for case in file.cases {
            self.see(&case.id, origin)?;
            if prefix.is_empty() || is_under(&case.id, prefix) {
                let case = Arc::new(case);
                let in_mode = |mode: &Mode| Test::Case(case.clone(), *mode);
                self.tests.extend(case.expected.keys().map(in_mode));
            }
        }
        Ok(())
    }

    /// Adds the cases at or below `path`, in which an archive is spelled as a folder.
    fn add_suite(&mut self, path: &Path, request: &Request) -> Result<(), Error> {
        let is_input = INPUTS.iter().any(|name| path.ends_with(name));
        let path = path.parent().filter(|_| is_input).unwrap_or(path);
        let (root, folder) = locate(path, request.root.as_deref())?;
        let suite = self.suites.entry(root.clone()).or_insert_with(|| {
            let name = root
                .file_name()
                .unwrap_or("spec".as_ref())
                .to_string_lossy();
            let parts = request.parts_of(&name, &folder);
            let root = as_written(&root, path, request);
            Arc::new(Suite::read(root, name.into_owned(), parts.as_deref()))
        });
        let suite = suite.clone();
        self.is_partial |= !folder.is_empty();
        self.add_suite_cases(&suite, &folder, &root)
    }

    fn add_suite_cases(
        &mut self,
        suite: &Arc<Suite>,
        folder: &str,
        origin: &Path,
    ) -> Result<(), Error> {
        let is_used = |it: &str| it.is_empty() || folder.is_empty() || overlap(it, folder);
        for notice in suite.unknown_options(is_used) {
            if !self.notices.contains(&notice) {
                self.notices.push(notice);
            }
        }
        for (broken, error) in &suite.problems {
            if folder.is_empty() || overlap(broken, folder) {
                self.tests.push(Test::Broken {
                    id: join(&suite.name, broken),
                    in_suite: true,
                    error: error.clone(),
                });
            }
        }
        for folder in suite.case_folders(folder) {
            let case = SuiteCase::new(suite, folder);
            self.see(&case.id, origin)?;
            self.tests.push(Test::Suite(case));
        }
        self.scopes.push(join(&suite.name, folder));
        Ok(())
    }

    fn see(&mut self, id: &str, origin: &Path) -> Result<(), Error> {
        let shown = |path: &Path| match path.to_string_lossy() {
            path if path.is_empty() => "the bundled cases".to_owned(),
            path => path.into_owned(),
        };
        match self.seen.insert(id.to_owned(), origin.to_owned()) {
            Some(other) if other != origin => Err(Error::new(format!(
                "two cases have the id `{id}`, in {} and in {}",
                shown(&other),
                shown(origin)
            ))),
            _ => Ok(()),
        }
    }
}

fn has_cases_key(file: &Path) -> bool {
    text::read(file).is_ok_and(|text| text.lines().any(|line| line.starts_with("cases:")))
}

fn is_part_of_suite(file: &Path) -> bool {
    text::extension(file) == "hrx" || INPUTS.iter().any(|name| file.ends_with(name))
}
