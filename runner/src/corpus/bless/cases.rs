//! Blessing a YAML case.

use std::path::Path;

use super::Edits;
use crate::corpus::case_file::{CaseFile, EXTENSIONS};
use crate::corpus::yaml::{Document, Node, Value, scalar};
use crate::corpus::{Case, Mode, Outcome};
use crate::text::{self, Error};

impl Edits {
    /// Makes `actual` what a case expects in one mode, of the edition if one is given.
    pub fn bless_case(
        &mut self,
        case: &Case,
        mode: Mode,
        edition: Option<&str>,
        actual: &Outcome,
    ) -> Result<(), Error> {
        let (shown, path) = (&case.place.path, Path::new(&case.place.path));
        let refuse =
            |cause: &str| Error::at(case.place.clone(), format!("can't be blessed: {cause}"));
        if case.bundled {
            return Err(refuse("the case is bundled; give the path of its file"));
        }
        if !EXTENSIONS.contains(&&*text::extension(path)) {
            return Err(refuse("it is not in a YAML file"));
        }
        let Some(expected) = case.expectation(mode, edition).map(|it| &it.outcome) else {
            return Err(refuse("it has no outcome in this mode"));
        };
        let outcome = pinned_like(expected, actual);
        let source = self.read(path)?.unwrap_or_default();
        let read = |source: &str| CaseFile::new(String::new(), shown, Ok(source.into()), false);
        let mut before = read(&source);
        // Read with no file id, a case's id is its name after a slash.
        let named = (before.cases.iter_mut()).filter(|it| case.id.ends_with(&it.id));
        let Some(target) = named.max_by_key(|it| it.id.len()) else {
            return Err(refuse("its file has changed"));
        };
        let yaml = Document::parse(shown, &source)?;
        let Some(node) = case_named(&yaml, &target.id[1..]) else {
            return Err(refuse("its file has changed"));
        };
        let edited = match edition {
            None => set(&yaml, node, &[&mode.to_string()], &outcome),
            Some(edition) => set(
                &yaml,
                node,
                &["editions", edition, &mode.to_string()],
                &outcome,
            ),
        };

        // Anchors and aliases can tie values together, so the result is read back and compared.
        let id = target.id.clone();
        let view = |file: &CaseFile, blessed: Option<&Outcome>| -> Vec<_> {
            let of_case = |case: &Case| {
                let outcomes = Mode::BOTH.map(|each| match blessed {
                    Some(blessed) if case.id == id && each == mode => Some(blessed.clone()),
                    _ => case.expectation(each, edition).map(|it| it.outcome.clone()),
                });
                (case.id.clone(), case.input.clone(), outcomes)
            };
            file.cases.iter().map(of_case).collect()
        };
        if view(&before, Some(&outcome)) != view(&read(&edited), None) {
            return Err(refuse(
                "its outcome is shared with another through an anchor",
            ));
        }
        self.files.insert(path.to_owned(), Some(edited));
        Ok(())
    }
}

fn case_named<'a>(yaml: &'a Document, name: &str) -> Option<&'a Node> {
    let Value::List(cases) = &yaml.root.get("cases")?.value else {
        return None;
    };
    let has_name = |case: &&Node| case.get("name").and_then(Node::text) == Some(name);
    cases.iter().find(has_name)
}

/// `actual`, with the parts that `expected` pins and no others.
fn pinned_like(expected: &Outcome, actual: &Outcome) -> Outcome {
    fn part<T: Clone>(expected: &Option<T>, actual: &Option<T>) -> Option<T> {
        expected
            .as_ref()
            .map(|it| actual.as_ref().unwrap_or(it).clone())
    }
    if expected.verdict != actual.verdict {
        return actual.verdict.into();
    }
    Outcome {
        verdict: actual.verdict,
        output: match expected.evaluation {
            Some(_) => actual.output.clone(),
            None => part(&expected.output, &actual.output),
        },
        evaluation: actual.evaluation.clone(),
        tree: part(&expected.tree, &actual.tree),
        warning: part(&expected.warning, &actual.warning),
        error: None,
        line: part(&expected.line, &actual.line),
        column: part(&expected.column, &actual.column),
    }
}

/// The source with `outcome` at the end of a path of keys, which is made where it is missing.
fn set(yaml: &Document, map: &Node, keys: &[&str], outcome: &Outcome) -> String {
    let (key, deeper) = (keys[0], &keys[1..]);
    let is_own_map = |it: &&Node| {
        matches!(it.value, Value::Map(_)) && !yaml.source[it.span.clone()].starts_with('*')
    };
    let texts = texts(outcome);
    if let Some(inner) = map.get(key).filter(is_own_map) {
        if !deeper.is_empty() {
            return set(yaml, inner, deeper, outcome);
        }
        let differs = |it: &&(&str, &str)| inner.get(it.0).and_then(Node::text) != Some(it.1);
        if let [(name, text)] = texts.iter().filter(differs).collect::<Vec<_>>()[..]
            && inner.get("evaluation").is_some() == outcome.evaluation.is_some()
        {
            return yaml.with_entry(inner, name, &scalar(text));
        }
    }
    let nest = |value, key: &&str| format!("{{{key}: {value}}}");
    yaml.with_entry(map, key, &deeper.iter().rfold(outcome.to_yaml(), nest))
}

fn texts(outcome: &Outcome) -> Vec<(&str, &str)> {
    let parts = [
        ("output", &outcome.output),
        ("evaluation", &outcome.evaluation),
        ("tree", &outcome.tree),
        ("warning", &outcome.warning),
    ];
    let given = parts
        .into_iter()
        .map(|(name, text)| Some((name, text.as_deref()?)));
    given.flatten().collect()
}

impl Outcome {
    /// The outcome as a case spells it, on one line.
    pub fn to_yaml(&self) -> String {
        let text = |(name, text)| format!("{name}: {}", scalar(text));
        let mut parts: Vec<_> = texts(self).into_iter().map(text).collect();
        let place = [("line", self.line), ("column", self.column)].into_iter();
        let place: Vec<_> = place
            .filter_map(|(name, it)| Some(format!("{name}: {}", it?)))
            .collect();
        if !place.is_empty() {
            parts.push(format!("error: {{{}}}", place.join(", ")));
        }
        if parts.is_empty() {
            return self.verdict.to_string();
        }
        format!("{{{}}}", parts.join(", "))
    }
}
