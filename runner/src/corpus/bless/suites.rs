//! Blessing and marking a case of a sass-spec suite, on disk or in its archive.

use std::collections::{BTreeMap, HashMap};

use super::cases::refusal;
use super::{Edits, Refusals};
use crate::corpus::hrx::Archive;
use crate::corpus::suite::{File, join, split};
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

/// From a file's text to its new one. `None` stands for no file.
type Change = Box<dyn Fn(Option<&str>) -> Result<Option<String>, Error>>;

pub(super) struct FileEdit {
    pub id: String,
    /// In its archive, if it is in one.
    path: String,
    /// The path and the text of the case's input in that archive, as it was run.
    input: Option<(String, String)>,
    change: Change,
}

/// An implementation's name becomes a part of the names of its files.
pub(crate) fn check_owner(name: &str) -> Result<(), Error> {
    match name.contains(|c: char| c.is_control() || "/\\:".contains(c)) {
        true => Err(Error::new(format!(
            "`{name}` can't be a part of a file's name; give another with --impl"
        ))),
        false => Ok(()),
    }
}

impl Edits {
    /// Makes `actual` what a case expects. A file that is already `equivalent` is left as it is.
    pub fn bless_suite_case(
        &mut self,
        case: &SuiteCase,
        implementation: &str,
        owner: Owner,
        actual: &Outcome,
        equivalent: fn(&str, &str) -> bool,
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
        match is_own {
            true => check_owner(implementation)?,
            false => files.extend(
                own_files
                    .into_iter()
                    .filter(|it| case.has(it))
                    .map(|it| (it, None)),
            ),
        }
        for (name, text) in files {
            // Final line breaks count as one, and as none only where there is none.
            let text = text.map(|text| match text.trim_end_matches(['\r', '\n']) {
                bare if bare == text => text.to_owned(),
                bare => format!("{bare}\n"),
            });
            self.change(case, name, move |old| {
                let kept = |new: &String| {
                    old.filter(|old| equivalent(old, new))
                        .unwrap_or(new)
                        .to_owned()
                };
                Ok(text.as_ref().map(kept))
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
        self.change(case, "options.yml", move |old| {
            let yaml = Document::parse(&shown, old.unwrap_or_default())?;
            Ok(Some(yaml.edited([match yaml.root.get(key) {
                Some(list) if matches!(list.value, Value::List(_)) => yaml.with_item(list, &name),
                _ => yaml.with_entry(&yaml.root, key, &format!("[{name}]")),
            }])))
        })
    }

    /// Takes an implementation off the lists of what is still to do. A file left with nothing goes.
    pub fn unmark(&mut self, case: &SuiteCase, implementation: &str) -> Result<(), Error> {
        let is_marked = |folder: &str| {
            let options = SuiteCase::new(&case.suite, folder).options();
            options.map(|it| {
                Mark::STILL_TO_DO
                    .iter()
                    .any(|mark| it.has(*mark, implementation))
            })
        };
        if !is_marked(&case.folder)? {
            return Ok(());
        }
        if !case.folder.is_empty() && is_marked(split(&case.folder).0)? {
            let cause = "its todo is in the options.yml of a folder above, which other cases share";
            return Err(Error::at(case.place(), cause));
        }
        let (shown, name) = (case.place().path, implementation.to_owned());
        self.change(case, "options.yml", move |old| {
            let mut source = old.unwrap_or_default().to_owned();
            loop {
                let yaml = Document::parse(&shown, &source)?;
                let removal = Mark::STILL_TO_DO.iter().find_map(|mark| {
                    let (key, list) = yaml.root.entry(mark.key())?;
                    let Value::List(items) = &list.value else { return None };
                    let item = items.iter().find(|it| it.text().is_some_and(|it| it.contains(&name)))?;
                    Some(if items.len() == 1 { yaml.without(key, list) } else { yaml.without(item, item) })
                });
                match removal {
                    Some(splice) => source = yaml.edited([splice]),
                    None => return Ok(Some(source).filter(|it| !["", "---", "{}"].contains(&it.trim()))),
                }
            }
        })
    }

    /// Changes, makes or removes one file of a case. A new one goes where the case's input is.
    fn change(
        &mut self,
        case: &SuiteCase,
        name: &str,
        change: impl Fn(Option<&str>) -> Result<Option<String>, Error> + 'static,
    ) -> Result<(), Error> {
        let (suite, path) = (&case.suite, case.path(name));
        if suite.is_bundled {
            return Err(refusal(&case.place(), super::BUNDLED));
        }
        let mut edit = FileEdit {
            id: case.id.clone(),
            path,
            input: None,
            change: Box::new(change),
        };
        let input = suite.file(&case.input_path());
        let Some(File::Archived { archive, .. }) = suite.file(&edit.path).or(input) else {
            self.loose_files
                .entry(suite.root.join(&edit.path))
                .or_default()
                .push(edit);
            return Ok(());
        };
        edit.path = edit.path.split_off(archive.len() - ".hrx".len() + 1);
        if let Some(File::Archived { contents, .. }) = input {
            edit.input = Some((
                join(split(&edit.path).0, case.syntax.input_name()),
                contents.clone(),
            ));
        }
        self.archives
            .entry(suite.root.join(&**archive))
            .or_default()
            .push(edit);
        Ok(())
    }
}

pub(super) fn apply_to_file(
    _: &str,
    source: Option<&str>,
    edits: &[FileEdit],
    _: &mut Refusals,
) -> Result<Option<String>, Error> {
    (edits.iter()).try_fold(source.map(str::to_owned), |text, edit| {
        (edit.change)(text.as_deref())
    })
}

pub(super) fn apply_to_archive(
    shown: &str,
    source: Option<&str>,
    edits: &[FileEdit],
    refusals: &mut Refusals,
) -> Result<Option<String>, Error> {
    let source = source.ok_or_else(|| Error::file(shown, "it is gone"))?;
    let archive = Archive::parse(shown, source)?;
    let saved: HashMap<_, _> = archive.files().map(|it| (it.path, it.contents)).collect();
    let mut changes = BTreeMap::<_, Option<String>>::new();
    for edit in edits {
        let path = edit.path.as_str();
        if (edit.input.as_ref()).is_some_and(|(path, text)| saved.get(&**path) != Some(&&**text)) {
            let cause = format!("`{}` can't be blessed: {}", edit.id, super::CHANGED);
            refusals.insert(edit.id.clone(), Error::file(shown, cause));
            continue;
        }
        let old = changes
            .get(path)
            .map_or(saved.get(path).copied(), Option::as_deref);
        let new = (edit.change)(old)?;
        if new.as_deref() != old {
            changes.insert(path, new);
        }
    }
    match changes.is_empty() {
        true => Ok(Some(source.to_owned())),
        false => archive.edited(&changes).map(Some),
    }
}
