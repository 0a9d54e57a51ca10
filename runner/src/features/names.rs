//! The names of `spec/features.yaml`.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use regex::{Captures, Regex, RegexBuilder};
use rustc_hash::FxHashMap;
use serde::Deserialize;

use super::{Feature, Kind};
use crate::parser::Node;

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct Written {
    name: String,
    rule: OneOrMore,
    text: Option<String>,
    inside: Option<String>,
    part_of: Option<String>,
    unparsed: Option<String>,
}

#[derive(Deserialize)]
#[serde(untagged)]
enum OneOrMore {
    One(String),
    More(Vec<String>),
}

pub(super) struct Entry {
    /// Its name may have places for captures.
    pub feature: Feature,
    pub rules: Vec<String>,
    pub inside: Option<String>,
    text: Option<Regex>,
    unparsed: Option<Regex>,
}

pub(super) static ENTRIES: LazyLock<Vec<Entry>> = LazyLock::new(|| {
    let kinds: BTreeMap<Kind, Vec<Written>> =
        serde_yaml::from_str(include_str!("../../../spec/features.yaml")).expect("a bundled file");
    let of_kind = |(kind, all): (_, Vec<_>)| all.into_iter().map(move |it| Entry::new(kind, it));
    kinds.into_iter().flat_map(of_kind).collect()
});

static BY_RULE: LazyLock<FxHashMap<&str, Vec<&Entry>>> = LazyLock::new(|| {
    let mut by_rule = FxHashMap::<_, Vec<_>>::default();
    for entry in &*ENTRIES {
        for rule in &entry.rules {
            by_rule.entry(rule.as_str()).or_default().push(entry);
        }
    }
    by_rule
});

impl Entry {
    fn new(kind: Kind, written: Written) -> Self {
        let compile = |source: String| {
            let mut builder = RegexBuilder::new(&source);
            let built = builder.case_insensitive(true).build();
            built.expect("a bundled pattern")
        };
        let rules = match written.rule {
            OneOrMore::One(rule) => vec![rule],
            OneOrMore::More(rules) => rules,
        };
        Self {
            feature: Feature {
                part_of: written.part_of,
                ..Feature::new(kind, written.name).defined_by(&rules[0])
            },
            rules,
            inside: written.inside,
            text: (written.text).map(|it| compile(format!("^(?:{it})"))),
            unparsed: written.unparsed.map(compile),
        }
    }

    fn named_by(&self, captures: &Captures) -> Feature {
        let mut feature = self.feature.clone();
        for (number, capture) in captures.iter().enumerate().skip(1) {
            let text = capture.map_or("", |it| it.as_str()).to_lowercase();
            feature.name = feature.name.replace(&format!("${number}"), &text);
        }
        feature
    }

    fn is_unconditional(&self) -> bool {
        self.text.is_none() && self.inside.is_none()
    }
}

pub(super) fn of_node<'a>(
    node: Node<'a>,
    ancestors: &'a [&str],
) -> impl Iterator<Item = Feature> + 'a {
    let entries = BY_RULE.get(node.name()).into_iter().flatten();
    entries.filter_map(move |entry| {
        let feature = match &entry.text {
            Some(pattern) => entry.named_by(&pattern.captures(node.text())?),
            None => entry.feature.clone(),
        };
        let is_inside = |outer: &str| ancestors.contains(&outer);
        (entry.inside.as_deref().is_none_or(is_inside)).then_some(feature)
    })
}

pub(super) fn of_every(production: &str) -> Option<Feature> {
    let mut entries = BY_RULE.get(production)?.iter();
    Some(entries.find(|it| it.is_unconditional())?.feature.clone())
}

fn shown_in(text: &str) -> impl Iterator<Item = (usize, Feature)> {
    ENTRIES.iter().flat_map(move |entry| {
        let matches = entry.unparsed.iter().flat_map(|it| it.captures_iter(text));
        matches.map(|it| (it.get_match().start(), entry.named_by(&it)))
    })
}

pub(super) fn without_tree(text: &str) -> impl Iterator<Item = Feature> {
    shown_in(text).map(|(_, feature)| feature)
}

pub(super) fn leading(text: &str) -> Option<Feature> {
    shown_in(text).find(|(at, _)| *at == 0).map(|it| it.1)
}
