//! The flags of `run` that narrow a selection.

use std::path::PathBuf;

use regex::Regex;

use crate::cli::output;
use crate::compiler::Reference;
use crate::corpus::{Request, Selection};
use crate::reference::Language;
use crate::report::read_run;
use crate::run::CaseResult;
use crate::text::Error;
use crate::triage::{Catalogue, Filter, Triage, requests_for};

#[derive(clap::Args)]
#[command(next_help_heading = "Filters", about = None, long_about = None)]
pub(super) struct FilterFlags {
    /// Run the cases that failed in this results file, but for its known failures
    #[arg(long, value_name = "RESULTS")]
    failed: Option<PathBuf>,
    /// With --failed, run the cases of one cause, as `triage` numbers it, known or not
    #[arg(long, value_name = "N", requires = "failed")]
    cause: Option<usize>,
    /// Run only the cases that use this feature, such as 'color.mix()' (repeatable)
    #[arg(long = "feature", value_name = "NAME")]
    features: Vec<String>,
    /// Leave out the cases that use this feature (repeatable)
    #[arg(long = "skip-feature", value_name = "NAME")]
    skipped_features: Vec<String>,
    /// Run only the cases with this regular expression in their name (repeatable)
    #[arg(long = "match", value_name = "PATTERN")]
    patterns: Vec<Regex>,
    /// Leave out the cases with this regular expression in their name (repeatable)
    #[arg(long = "skip", value_name = "PATTERN")]
    skipped_patterns: Vec<Regex>,
}

impl FilterFlags {
    /// What is left of a request. None if it is for failures, and there were none.
    pub fn select(
        &self,
        request: &Request,
        reference: &Reference,
    ) -> Result<Option<Selection>, Error> {
        let mut filter = Filter {
            patterns: &self.patterns,
            skipped_patterns: &self.skipped_patterns,
            features: &self.features,
            skipped_features: &self.skipped_features,
            names: None,
        };
        let mut selection = match &self.failed {
            None => Selection::load(request)?,
            Some(path) => {
                let earlier = read_run(std::slice::from_ref(path), &mut |_| ())?;
                let failed: Vec<_> = match self.cause {
                    None => earlier
                        .results
                        .iter()
                        .filter(|it| it.status.is_failure())
                        .collect(),
                    Some(number) => {
                        let language = Language::load(&[], earlier.edition.as_deref())?;
                        let triage = Triage::of(&earlier.results, &mut Catalogue::new(&language));
                        let cause = triage.numbered(number)?;
                        let (title, count) = (&cause.title, cause.cases.len());
                        output::notice(format!(
                            "running the {count} failures of #{number}, {title}"
                        ));
                        cause.cases.clone()
                    }
                };
                if failed.is_empty() {
                    return Ok(None);
                }
                filter.names = Some(failed.iter().map(|it| it.name()).collect());
                around(&failed, request)?
            }
        };
        let count = selection.tests.len();
        filter.apply(&mut selection.tests, || reference.language())?;
        selection.is_partial |= selection.tests.len() < count;
        Ok(Some(selection))
    }
}

/// With no path given, the cases are looked for where they were.
fn around(cases: &[&CaseResult], request: &Request) -> Result<Selection, Error> {
    if !request.paths.is_empty() || request.root.is_some() || !request.ids.is_empty() {
        return Selection::load(request);
    }
    let mut selection = Selection::default();
    for part in requests_for(cases, request.edition.as_deref()) {
        let mode = request.mode;
        let tests = Selection::load(&part)?.tests.into_iter();
        selection
            .tests
            .extend(tests.filter(|it| mode.is_none_or(|mode| mode == it.mode())));
    }
    Ok(selection)
}
