//! Blessing a YAML case.

use std::collections::HashMap;
use std::path::Path;

use super::{Edits, Refusals};
use crate::corpus::case_file::CaseFile;
use crate::corpus::yaml::{Document, Node, Splice, Value, scalar};
use crate::corpus::{Case, Mode, Outcome};
use crate::text::{self, Error, Place};

pub(super) struct CaseEdit {
    pub id: String,
    place: Place,
    /// The input that the outcome is of.
    input: String,
    mode: Mode,
    edition: Option<String>,
    outcome: Outcome,
}

impl Edits {
    /// Makes `actual` what a case expects in one mode, of the edition if one is given.
    pub fn bless_case(
        &mut self,
        case: &Case,
        mode: Mode,
        edition: Option<&str>,
        actual: &Outcome,
    ) -> Result<(), Error> {
        let path = Path::new(&case.place.path);
        if case.bundled {
            return Err(refusal(&case.place, super::BUNDLED));
        }
        if !text::YAML.contains(&&*text::extension(path)) {
            return Err(refusal(&case.place, "it is not in a YAML file"));
        }
        let Some(expected) = case.expectation(mode, edition).map(|it| &it.outcome) else {
            return Err(refusal(&case.place, "it has no outcome in this mode"));
        };
        self.case_files
            .entry(path.to_owned())
            .or_default()
            .push(CaseEdit {
                id: case.id.clone(),
                place: case.place.clone(),
                input: case.input.clone(),
                mode,
                edition: edition.map(str::to_owned),
                outcome: pinned_like(expected, actual),
            });
        Ok(())
    }
}

pub(super) fn refusal(place: &Place, cause: &str) -> Error {
    Error::at(place.clone(), format!("can't be blessed: {cause}"))
}

pub(super) fn apply(
    shown: &str,
    source: Option<&str>,
    edits: &[CaseEdit],
    refusals: &mut Refusals,
) -> Result<Option<String>, Error> {
    let mut source = source
        .ok_or_else(|| Error::file(shown, "it is gone"))?
        .to_owned();
    // The two modes of a case may need the same new key, so they take turns.
    let of_mode = |mode| {
        edits
            .iter()
            .filter(|it| it.mode == mode)
            .collect::<Vec<_>>()
    };
    let mut batches = Vec::from(Mode::BOTH.map(of_mode));
    batches.reverse();
    while let Some(batch) = batches.pop() {
        match (with_all(shown, &source, &batch, refusals)?, &batch[..]) {
            (Some(edited), _) => source = edited,
            (None, [edit]) => {
                let cause = "its outcome is shared with another through an anchor";
                refusals.insert(edit.id.clone(), refusal(&edit.place, cause));
            }
            (None, _) => batches.extend(
                batch
                    .chunks(batch.len().div_ceil(2))
                    .rev()
                    .map(<[_]>::to_vec),
            ),
        }
    }
    Ok(Some(source))
}

/// The source with edits of one mode and edition, unless they would change anything else.
fn with_all(
    shown: &str,
    source: &str,
    edits: &[&CaseEdit],
    refusals: &mut Refusals,
) -> Result<Option<String>, Error> {
    let Some(first) = edits.first() else {
        return Ok(Some(source.to_owned()));
    };
    let (mode, edition) = (first.mode, first.edition.as_deref());
    // Read with no file id, a case's id is its name after a slash.
    let view = |source: &str| -> HashMap<_, _> {
        let file = CaseFile::new(String::new(), shown, Ok(source.into()), false);
        let outcomes =
            |case: &Case| Mode::BOTH.map(|it| Some(case.expectation(it, edition)?.outcome.clone()));
        let cases = file.cases.iter();
        cases
            .map(|it| (it.id[1..].to_owned(), (it.input.clone(), outcomes(it))))
            .collect()
    };
    let yaml = Document::parse(shown, source)?;
    let nodes: HashMap<_, _> = match yaml.root.get("cases").map(|it| &it.value) {
        Some(Value::List(cases)) => cases
            .iter()
            .filter_map(|it| Some((it.get("name")?.text()?, it)))
            .collect(),
        _ => HashMap::new(),
    };
    let mode_name = mode.to_string();
    let keys = edition.map_or(vec![&*mode_name], |edition| {
        vec!["editions", edition, &mode_name]
    });
    let (mut wanted, mut splices) = (view(source), Vec::new());
    for edit in edits {
        let mut names = edit.id.match_indices('/').map(|(at, _)| &edit.id[at + 1..]);
        let found = names.find_map(|name| nodes.get_key_value(name));
        match found.and_then(|(name, node)| Some((node, wanted.get_mut(*name)?))) {
            Some((node, (input, outcomes))) if *input == edit.input => {
                outcomes[mode as usize] = Some(edit.outcome.clone());
                splices.push(set(&yaml, node, &keys, &edit.outcome));
            }
            _ => drop(refusals.insert(edit.id.clone(), refusal(&edit.place, super::CHANGED))),
        }
    }
    // Anchors and aliases can tie values together, so the result is read back and compared.
    Ok(Some(yaml.edited(splices)).filter(|edited| view(edited) == wanted))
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

/// Puts `outcome` at the end of a path of keys, which is made where it is missing.
fn set(yaml: &Document, map: &Node, keys: &[&str], outcome: &Outcome) -> Splice {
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
