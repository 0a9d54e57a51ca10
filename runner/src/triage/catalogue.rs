//! The features of cases. Each text is parsed once, however many runs have it.

use std::path::Path;
use std::sync::LazyLock;

use rayon::prelude::*;
use regex::Regex;
use rustc_hash::FxHashMap;

use crate::corpus::{Mode, Subject, Syntax};
use crate::features::{self, Feature, Kind};
use crate::reference::Language;
use crate::run::{CaseResult, Corpus, Rule};

static DEPRECATION: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r"DEPRECATION WARNING \[([a-z0-9-]+)\]").expect("a literal pattern")
});

/// A feature's place in a [`Catalogue`].
pub(crate) type Id = usize;

/// The production that reads a text, its syntax, and the text.
type Source = (String, Syntax, String);

pub(crate) struct Catalogue<'a> {
    language: &'a Language,
    features: Vec<Feature>,
    by_name: FxHashMap<String, Id>,
    by_source: FxHashMap<Source, Reading>,
}

#[derive(Default)]
struct Reading {
    features: Vec<Id>,
    has_tree: bool,
}

impl<'a> Catalogue<'a> {
    pub fn new(language: &'a Language) -> Self {
        Self {
            language,
            features: Vec::new(),
            by_name: FxHashMap::default(),
            by_source: FxHashMap::default(),
        }
    }

    /// Every feature that has been seen, by its [`Id`].
    pub fn features(&self) -> &[Feature] {
        &self.features
    }

    /// The features of each case, in all of its files, sorted.
    pub fn read(&mut self, cases: &[&CaseResult]) -> Vec<Vec<Id>> {
        let sources: Vec<_> = cases.iter().map(|it| sources(it)).collect();
        let mut unread = Vec::new();
        for source in sources.iter().flatten() {
            if !self.by_source.contains_key(source) {
                self.by_source.insert(source.clone(), Reading::default());
                unread.push(source);
            }
        }
        // In batches, since the features of a whole suite are large before they are numbered.
        for batch in unread.chunks(1000) {
            let read =
                |(rule, syntax, text): &&Source| features::of(self.language, rule, *syntax, text);
            let found: Vec<_> = batch.par_iter().map(read).collect();
            for (source, uses) in batch.iter().zip(found) {
                let reading = Reading {
                    features: uses.features.into_iter().map(|it| self.id(it)).collect(),
                    has_tree: uses.has_tree,
                };
                self.by_source.insert((*source).clone(), reading);
            }
        }
        let of_case = |(case, sources): (&&CaseResult, &Vec<Source>)| {
            let mut ids = Vec::new();
            for reading in sources.iter().map(|it| &self.by_source[it]) {
                // Among invalid cases, the productions of a tree say only that the text parses.
                let is_idle = |id: &Id| {
                    reading.has_tree
                        && !case.is_valid()
                        && self.features[*id].kind == Kind::Production
                };
                ids.extend(reading.features.iter().copied().filter(|it| !is_idle(it)));
            }
            ids.extend(declared(case).map(|it| self.id(it)));
            ids.sort_unstable();
            ids.dedup();
            ids
        };
        cases.iter().zip(&sources).map(of_case).collect()
    }

    pub(super) fn id(&mut self, feature: Feature) -> Id {
        if let Some(id) = self.by_name.get(&feature.name) {
            return *id;
        }
        let id = self.features.len();
        self.by_name.insert(feature.name.clone(), id);
        self.features.push(feature);
        id
    }

    /// Where the spec defines a feature.
    pub(super) fn rule(&self, id: Id) -> Option<Rule> {
        let (name, place) = self.features[id].definition(self.language)?;
        Some(Rule::new(name, place))
    }
}

fn sources(case: &CaseResult) -> Vec<Source> {
    let whole = Subject::stylesheet().rule(Mode::Sass);
    let subject = case
        .subject
        .as_deref()
        .and_then(|it| Subject::named(it).ok());
    let rule = match (subject, &case.rule, case.corpus) {
        (Some(subject), ..) => subject.rule(case.mode),
        (None, Some(rule), Corpus::Ours) => &rule.name,
        _ => whole,
    };
    let other = |(path, text): (&String, &String)| {
        let syntax = Syntax::from_extension(&crate::text::extension(Path::new(path)))?;
        Some((whole.to_owned(), syntax, text.clone()))
    };
    let entry = (rule.to_owned(), case.syntax, case.input.clone());
    let others = case.files.iter().filter_map(other);
    [entry].into_iter().chain(others).collect()
}

/// What a case says of itself: the production that it is about, and what must warn.
fn declared(case: &CaseResult) -> impl Iterator<Item = Feature> {
    let about = case.rule.iter().filter(|_| case.corpus == Corpus::Ours);
    let warnings = case.expected.iter().flat_map(|it| &it.warning);
    let ids = warnings.flat_map(|text| deprecations(text));
    let about = about.map(|rule| features::of_production(&rule.name));
    about.chain(ids.map(Feature::deprecation))
}

/// The ids in the text of some warnings.
pub(super) fn deprecations(text: &str) -> impl Iterator<Item = &str> {
    let named = DEPRECATION.captures_iter(text);
    named.map(|it| it.extract::<1>().1[0])
}
