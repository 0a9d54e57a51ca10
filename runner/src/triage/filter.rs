//! Chooses tests by their names, their features, or how they did in an earlier run.

use std::collections::{BTreeSet, HashSet};
use std::path::{Path, PathBuf};

use regex::Regex;

use super::Catalogue;
use crate::compiler::DART_SASS;
use crate::corpus::{Request, Test};
use crate::reference::Language;
use crate::run::{CaseResult, Corpus, Rule};
use crate::text::Error;

#[derive(Default)]
pub(crate) struct Filter<'a> {
    /// If there are any, a test's name must match one.
    pub patterns: &'a [Regex],
    pub skipped_patterns: &'a [Regex],
    /// If there are any, a test must use one.
    pub features: &'a [String],
    pub skipped_features: &'a [String],
    /// If given, the only names to keep.
    pub names: Option<HashSet<String>>,
}

impl Filter<'_> {
    /// A broken file is kept, since what it holds is not known.
    pub fn apply<'l>(
        &self,
        tests: &mut Vec<Test>,
        language: impl FnOnce() -> Result<&'l Language, Error>,
    ) -> Result<(), Error> {
        let by_features = !self.features.is_empty() || !self.skipped_features.is_empty();
        let by_patterns = !self.patterns.is_empty() || !self.skipped_patterns.is_empty();
        if !by_features && !by_patterns && self.names.is_none() {
            return Ok(());
        }
        let cases: Vec<_> = tests.iter().map(unrun).collect();
        let mut kept: Vec<_> = cases.iter().map(|it| self.wants(&it.name())).collect();
        if by_features {
            let mut catalogue = Catalogue::new(language()?);
            let used = catalogue.read(&cases.iter().collect::<Vec<_>>());
            let ids = |names: &[String]| {
                let ids = names
                    .iter()
                    .map(|it| find(it, catalogue.features().iter().map(|it| &*it.name)));
                ids.collect::<Result<Vec<_>, _>>()
            };
            let (wanted, skipped) = (ids(self.features)?, ids(self.skipped_features)?);
            for (keep, used) in kept.iter_mut().zip(used) {
                let uses = |ids: &[usize]| ids.iter().any(|id| used.contains(id));
                *keep &= (wanted.is_empty() || uses(&wanted)) && !uses(&skipped);
            }
        }
        let mut kept = kept.into_iter();
        tests.retain(|test| kept.next() == Some(true) || matches!(test, Test::Broken { .. }));
        match tests.is_empty() {
            true => Err(Error::new("the filters leave no case of the selection")),
            false => Ok(()),
        }
    }

    fn wants(&self, name: &str) -> bool {
        let matches = |patterns: &[Regex]| patterns.iter().any(|it| it.is_match(name));
        self.names.as_ref().is_none_or(|it| it.contains(name))
            && (self.patterns.is_empty() || matches(self.patterns))
            && !matches(self.skipped_patterns)
    }
}

/// As much of a test's result as its features are read from.
fn unrun(test: &Test) -> CaseResult {
    let mut case = CaseResult::of(test);
    match test {
        Test::Suite(own) => {
            case.input = String::from_utf8_lossy(&own.input().unwrap_or_default()).into_owned();
            case.expected = own.expected(DART_SASS).ok();
        }
        Test::Case(own, mode) => {
            let name = own
                .about
                .as_deref()
                .unwrap_or(own.rule_in(*mode))
                .to_owned();
            case.rule = Some(Rule {
                name,
                path: String::new(),
                line: 0,
            });
        }
        Test::Broken { .. } => {}
    }
    case
}

/// The place of a feature among `names`. Case, a final `()` and an ellipsis need not be typed.
pub(crate) fn find<'a>(
    wanted: &str,
    names: impl Iterator<Item = &'a str> + Clone,
) -> Result<usize, Error> {
    let plain = |name: &str| {
        let words = name.trim_end_matches("()").split_whitespace();
        let words = words.filter(|it| !["…", "..."].contains(it));
        words.collect::<Vec<_>>().join(" ").to_lowercase()
    };
    let exact = names.clone().position(|it| it == wanted);
    let found = exact.or_else(|| names.clone().position(|it| plain(it) == plain(wanted)));
    found.ok_or_else(|| {
        let names: Vec<_> = names.collect();
        let near = similar::get_close_matches(wanted, &names, 3, 0.6).join("`, `");
        let hint = match near.as_str() {
            "" => "`sass-conform triage RESULTS --features` lists them".to_owned(),
            _ => format!("the nearest: `{near}`"),
        };
        Error::new(format!("no case here uses a feature `{wanted}`; {hint}"))
    })
}

/// The selections that hold some cases, going by the commands that run each alone.
pub(crate) fn requests_for(cases: &[&CaseResult], edition: Option<&str>) -> Vec<Request> {
    let (mut files, mut roots, mut has_bundled) = (BTreeSet::new(), BTreeSet::new(), false);
    for case in cases {
        let words = shlex::split(&case.command).unwrap_or_default();
        let path = words.get(2).filter(|it| !it.starts_with('-'));
        match (path.map(Path::new), case.corpus) {
            (None, _) => has_bundled |= !words.is_empty(),
            (Some(file), Corpus::Ours | Corpus::Projects) => drop(files.insert(file.to_owned())),
            (Some(folder), Corpus::Official) => {
                let root = folder.ancestors().nth(case.id.matches('/').count());
                let root = root.filter(|it| !it.as_os_str().is_empty());
                roots.insert(root.unwrap_or(Path::new(".")).to_owned());
            }
        }
    }
    let request = |paths: Vec<PathBuf>, root| Request {
        paths,
        root,
        edition: edition.map(str::to_owned),
        ..Request::default()
    };
    let bundled = has_bundled.then(|| request(Vec::new(), None));
    let own = (!files.is_empty()).then(|| request(files.into_iter().collect(), None));
    let suites = roots
        .into_iter()
        .map(|root| request(Vec::new(), Some(root)));
    bundled.into_iter().chain(own).chain(suites).collect()
}
