//! From an entry on disk or a case of a suite to files in memory, and from files to a case in HRX.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::{Duel, Reduced};
use crate::compiler::{Failure, Style};
use crate::corpus::{
    Mode, Request, Selection, Subject, Suite, SuiteCase, Syntax, Test, archive_of,
};
use crate::reference::Language;
use crate::shrink::{File, Source, gather};
use crate::text::{self, Error};

/// Opens the comment of each archive that is written here.
const MARK: &str = "Reduced by sass-conform";

/// A stylesheet with all that it loads.
pub(crate) struct Original(pub Vec<File>);

/// Files on disk, and over them those of a suite, whose archives count as folders.
struct Disk<'a>(Option<(&'a Suite, String)>);

impl Disk<'_> {
    fn in_suite<'p>(&self, path: &'p str) -> Option<(&Suite, &'p str)> {
        let (suite, root) = self.0.as_ref()?;
        Some((*suite, path.strip_prefix(root)?.strip_prefix('/')?)).filter(|it| it.0.has(it.1))
    }
}

impl Source for Disk<'_> {
    fn has(&self, path: &str) -> bool {
        self.in_suite(path).is_some() || Path::new(path).is_file()
    }

    fn read(&self, path: &str) -> Result<String, Error> {
        match self.in_suite(path) {
            Some((suite, inner)) => text::decode(path, suite.bytes(inner)?.into_owned()),
            None => text::read(path.as_ref()),
        }
    }
}

impl Original {
    /// `path` is a stylesheet, or whatever makes `run` select one case.
    pub fn read(path: &Path, load_paths: &[PathBuf], language: &Language) -> Result<Self, Error> {
        let real = |path: &Path| {
            dunce::canonicalize(path)
                .map(text::slashed)
                .map_err(|cause| Error::file(path, cause))
        };
        let mut load_paths = load_paths
            .iter()
            .map(|it| real(it))
            .collect::<Result<Vec<_>, _>>()?;
        let is_stylesheet = Syntax::from_extension(&text::extension(path)).is_some();
        if is_stylesheet && path.file_stem() != Some("input".as_ref())
            || text::extension(path) == "css"
        {
            return gather(language, &Disk(None), &real(path)?, &load_paths).map(Self);
        }
        let request = Request {
            paths: vec![path.to_owned()],
            ..Request::default()
        };
        let tests = Selection::load(&request)?.tests;
        match &tests[0] {
            Test::Broken { error, .. } => Err(error.clone()),
            first if tests.iter().any(|it| it.id() != first.id()) => Err(Error::file(
                path,
                format!(
                    "this is more than one case; name one, such as `{}`",
                    first.id()
                ),
            )),
            Test::Suite(case) => {
                let root = if case.suite.is_bundled {
                    format!("/{}", case.suite.name)
                } else {
                    real(&case.suite.root)?
                };
                let entry = format!("{root}/{}", case.input_path());
                load_paths.push(root.clone());
                gather(
                    language,
                    &Disk(Some((&case.suite, root))),
                    &entry,
                    &load_paths,
                )
                .map(Self)
            }
            Test::Case(case, mode)
                if case.rule_in(Mode::Sass) == Subject::stylesheet().rule(Mode::Sass) =>
            {
                Ok(Self(vec![(
                    case.syntax_in(*mode).input_name().to_owned(),
                    case.input.clone(),
                )]))
            }
            Test::Case(..) => Err(Error::file(
                path,
                "this case is a fragment, and only a stylesheet can be reduced",
            )),
        }
    }
}

/// Refuses to replace any file but an archive that `reduce` wrote.
pub(crate) fn check_replaceable(path: &Path) -> Result<(), Error> {
    if text::extension(path) != "hrx" {
        return Err(Error::file(
            path,
            "the case is an archive, so its name must end in .hrx",
        ));
    }
    if path.is_file() {
        let not_ours = || {
            Error::file(
                path,
                "`reduce` did not write this archive, and will not replace it",
            )
        };
        let text = text::read(path).map_err(|_| not_ours())?;
        if !text.trim().is_empty() && !text.lines().nth(1).is_some_and(|it| it.starts_with(MARK)) {
            return Err(not_ours());
        }
        let suite = Suite::bundled("spec", [("case.hrx".to_owned(), &*text)].into_iter());
        if suite.case_folders("").len() > 1 {
            let cause = "cases were added to this archive, so `reduce` will not replace it";
            return Err(Error::file(path, cause));
        }
    }
    text::check_writable(path)
}

/// A case of a suite, with the oracle's outcome as its expectation and `remark` in its comment.
pub(crate) fn as_archive(duel: Duel, reduced: &Reduced, remark: &str) -> String {
    let mut files = reduced.files.clone();
    let entry = &mut files[0].0;
    if !["input.scss", "input.sass"].contains(&entry.as_str()) {
        *entry = entry.replace("input.css", "plain.css");
        let url = entry.rsplit_once('.').map_or(&**entry, |it| it.0);
        let input = format!("@use {url:?} as *;\n");
        files.insert(0, ("input.scss".to_owned(), input));
    }
    // Messages name files, so they are taken from the case as it will be run.
    let archive = archive_of("", &files);
    let suite = Arc::new(Suite::bundled(
        "spec",
        [("case.hrx".to_owned(), &*archive)].into_iter(),
    ));
    let is_rerun = duel.style == Style::Expanded && !duel.oracle.abilities.parses_only;
    let rerun = is_rerun.then(|| {
        duel.oracle
            .compile_case(&SuiteCase::new(&suite, "case"), None, |_| true)
    });
    let rerun = rerun
        .and_then(Result::ok)
        .filter(|it| matches!(it, Ok(_) | Err(Failure::Error(_))));
    let ended = |text: String| {
        if text.is_empty() {
            text
        } else {
            format!("{}\n", text.trim_end_matches('\n'))
        }
    };
    match rerun.unwrap_or_else(|| reduced.contrast.expected.clone()) {
        Ok(output) => {
            files.push(("output.css".to_owned(), ended(output.css)));
            files.extend(
                (!output.warnings.is_empty())
                    .then(|| ("warning".to_owned(), ended(output.warnings))),
            );
        }
        Err(Failure::Error(error)) => files.push(("error".to_owned(), ended(error))),
        Err(_) => {}
    }
    let oracle = format!("{} {}", duel.oracle.name, duel.oracle.version);
    let style = if duel.style == Style::Expanded {
        ""
    } else {
        ", in the compressed style"
    };
    archive_of(
        &format!("{MARK}, against {}{style}.\n{remark}", oracle.trim()),
        &files,
    )
}
