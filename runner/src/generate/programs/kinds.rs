//! The kinds of `templates/`, read once, with how soon each template can come to an end.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use include_dir::{Dir, include_dir};
use serde::Deserialize;

use super::template::{Line, kinds_in};
use crate::features::Builtin;

static TEMPLATES: Dir = include_dir!("$CARGO_MANIFEST_DIR/runner/src/generate/programs/templates");

pub(super) static KINDS: LazyLock<Kinds> = LazyLock::new(Kinds::read);

/// A built-in's place in its list, or a template's number after those.
pub(super) type ChoiceId = usize;

pub(super) struct Kinds {
    pub by_name: BTreeMap<String, Kind>,
    pub choices: usize,
}

pub(super) struct Kind {
    pub is_statement: bool,
    pub templates: Vec<Template>,
}

pub(super) struct Template {
    pub id: ChoiceId,
    pub lines: Vec<Line>,
    pub weight: f32,
    pub is_daring: bool,
    /// How many levels of holes it needs at the least.
    pub height: u32,
}

#[derive(Deserialize)]
#[serde(untagged)]
enum Written {
    Statements(Vec<String>),
    Texts(String),
}

impl Kinds {
    fn read() -> Self {
        let mut kinds = Self {
            by_name: BTreeMap::new(),
            choices: Builtin::all().len(),
        };
        let mut files: Vec<_> = TEMPLATES.files().collect();
        files.sort_by_key(|it| it.path());
        for file in files {
            let written: BTreeMap<String, Written> =
                serde_yaml::from_slice(file.contents()).expect("a bundled file");
            for (name, written) in written {
                let kind = kinds.kind(&written);
                kinds.by_name.insert(name, kind);
            }
        }
        while kinds.lower_heights() {}
        kinds
    }

    fn kind(&mut self, written: &Written) -> Kind {
        let mut templates = Vec::new();
        let mut add = |(weight, is_daring), lines| {
            templates.push(Template {
                id: self.choices,
                lines,
                weight,
                is_daring,
                height: u32::MAX,
            });
            self.choices += 1;
        };
        match written {
            Written::Statements(all) => {
                all.iter()
                    .map(|it| marks(it))
                    .for_each(|(marks, text)| add(marks, Line::parse_all(text)));
            }
            Written::Texts(all) => {
                for (marks, texts) in all.trim_end_matches('\n').split('\n').map(marks) {
                    texts
                        .split(" | ")
                        .for_each(|text| add(marks, vec![Line::new(text)]));
                }
            }
        }
        Kind {
            is_statement: matches!(written, Written::Statements(_)),
            templates,
        }
    }

    /// Says whether anything changed. A call, and what only a statement defines, count as tall.
    fn lower_heights(&mut self) -> bool {
        const TALL: u32 = 6;
        let height = |kind: &Kind| {
            kind.templates
                .iter()
                .filter(|it| !it.is_daring)
                .map(|it| it.height)
                .min()
        };
        let known: BTreeMap<_, _> = (self.by_name.iter())
            .filter_map(|(name, kind)| Some((name.clone(), height(kind)?)))
            .collect();
        let mut has_changed = false;
        for template in self.by_name.values_mut().flat_map(|it| &mut it.templates) {
            let lines = template.lines.iter().flat_map(Line::flattened);
            let holes = lines.filter(|it| !it.text.starts_with("<define"));
            let heights = holes
                .flat_map(|it| kinds_in(&it.text))
                .map(|it| known.get(it).copied().unwrap_or(TALL));
            let is_open = template
                .lines
                .iter()
                .any(|it| !it.block.is_empty() || it.text.contains("<T>"));
            let least = if is_open { TALL / 2 } else { 0 };
            let height = heights.fold(least, u32::max).saturating_add(1);
            has_changed |= std::mem::replace(&mut template.height, height) != height;
        }
        has_changed
    }
}

/// The weight and the daring that open a text, and the rest of it.
fn marks(text: &str) -> ((f32, bool), &str) {
    let weighted = text
        .split_once("* ")
        .and_then(|(weight, rest)| Some((weight.parse::<u8>().ok()?, rest)));
    match (weighted, text.strip_prefix("? ")) {
        (Some((weight, rest)), _) => ((weight.into(), false), rest),
        (None, Some(rest)) => ((1.0, true), rest),
        (None, None) => ((1.0, false), text),
    }
}
