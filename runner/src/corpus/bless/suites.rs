//! Blessing and marking a case of a sass-spec suite, on disk or in its archive.

use super::Edits;
use crate::corpus::hrx::Archive;
use crate::corpus::suite::File;
use crate::corpus::suite_case::Expectations;
use crate::corpus::yaml::{Document, Value, scalar};
use crate::corpus::{Mark, Outcome, SuiteCase};
use crate::text::Error;

/// Whose expectation a blessing becomes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Owner {
    /// The implementation's if it has files of its own, else everyone's.
    Unchanged,
    Everyone,
    Implementation,
}

impl Edits {
    /// Makes `actual` what a case expects. A file that is already `equivalent` is left as it is.
    pub fn bless_suite_case(
        &mut self,
        case: &SuiteCase,
        implementation: &str,
        owner: Owner,
        actual: &Outcome,
        equivalent: impl Fn(&str, &str) -> bool,
    ) -> Result<(), Error> {
        let (own, shared) = (
            Expectations::of(Some(implementation)),
            Expectations::of(None),
        );
        let own_files = [&own.output, &own.error, &own.warning];
        let is_own = match owner {
            Owner::Unchanged => own_files.iter().any(|name| case.has(name)),
            owner => owner == Owner::Implementation,
        };
        let names = if is_own { &own } else { &shared };
        // An empty file is how an implementation says that it lacks the shared warning.
        let silence =
            (is_own && actual.output.is_some() && case.has(&shared.warning)).then_some("");
        let mut files = vec![
            (&names.output, actual.output.as_deref()),
            (&names.error, actual.error.as_deref()),
            (&names.warning, actual.warning.as_deref().or(silence)),
        ];
        if !is_own {
            files.extend(own_files.map(|name| (name, None)));
        }
        for (name, text) in files {
            let text = text.map(|text| match text.trim_end_matches(['\r', '\n']) {
                "" => String::new(),
                text => format!("{text}\n"),
            });
            self.change(case, name, |old| {
                Ok(text.map(|new| old.filter(|old| equivalent(old, &new)).unwrap_or(new)))
            })?;
        }
        Ok(())
    }

    /// Puts an implementation on a list of the case's own `options.yml`.
    pub fn mark(
        &mut self,
        case: &SuiteCase,
        mark: Mark,
        implementation: &str,
    ) -> Result<(), Error> {
        let (shown, key, name) = (case.place().path, mark.key(), scalar(implementation));
        self.change(case, "options.yml", |old| {
            let source = old.unwrap_or_default();
            let yaml = Document::parse(&shown, &source)?;
            Ok(Some(match yaml.root.get(key) {
                Some(list) if matches!(list.value, Value::List(_)) => yaml.with_item(list, &name),
                _ => yaml.with_entry(&yaml.root, key, &format!("[{name}]")),
            }))
        })
    }

    /// Changes, makes or removes one file of a case. A new one goes where the case's input is.
    fn change(
        &mut self,
        case: &SuiteCase,
        name: &str,
        change: impl FnOnce(Option<String>) -> Result<Option<String>, Error>,
    ) -> Result<(), Error> {
        let (suite, path) = (&case.suite, case.path(name));
        let home = suite.file(&path).or(suite.file(&case.input_path()));
        let Some(File::Archived { archive, .. }) = home else {
            let file = suite.root.join(&path);
            let old = self.read(&file)?;
            let new = change(old.clone())?;
            if new != old {
                self.files.insert(file, new);
            }
            return Ok(());
        };
        let file = suite.root.join(&**archive);
        let inner = &path[archive.len() - ".hrx".len() + 1..];
        let (shown, source) = (
            file.display().to_string(),
            self.read(&file)?.unwrap_or_default(),
        );
        let archive = Archive::parse(&shown, &source)?;
        let old = archive.contents(inner).map(str::to_owned);
        let edited = match change(old.clone())? {
            new if new == old => return Ok(()),
            Some(new) => archive.with_file(inner, &new)?,
            None => archive.without_file(inner),
        };
        self.files.insert(file, Some(edited));
        Ok(())
    }
}
