//! A slow recogniser that shares nothing with the engine: it fills a table of spans until nothing
//! more can be derived, straight from the definitions.

use std::collections::{BTreeMap, BTreeSet};

#[derive(Clone, Debug)]
pub(super) enum Term {
    Literal(&'static str),
    Rule(usize),
    Sequence(Vec<Term>),
    Choice(Vec<Term>),
    Optional(Box<Term>),
    Star(Box<Term>),
    Plus(Box<Term>),
    Noted(Box<Term>, Note),
    /// The note holds only in some places.
    Scoped(Box<Term>, Note, Scope),
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Note {
    NotBe(&'static str),
    NotBeginWith(&'static str),
    NotFollowedBy(&'static str),
    NotAllowed,
    NotContain(Exception),
    Longest,
    Unspaced,
}

/// A rule, and perhaps another within which the first does not count.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Exception {
    pub rule: usize,
    pub except: Option<usize>,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Scope {
    Within(Exception),
    Outside(Exception),
}

type Ends = BTreeSet<usize>;

/// What a match stands in.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Place {
    /// Each enclosing rule once, the nearest first.
    rules: Vec<usize>,
    barred: BTreeSet<Exception>,
}

struct Table<'a> {
    rules: &'a [Term],
    input: &'a str,
    /// By start, and then by rule and place.
    ends: Vec<BTreeMap<(usize, Place), Ends>>,
    /// The start whose entries are being derived.
    filling: Option<usize>,
}

pub(super) fn accepts(rules: &[Term], input: &str) -> bool {
    let mut table = Table {
        rules,
        input,
        ends: vec![BTreeMap::new(); input.len() + 1],
        filling: None,
    };
    let ends = table.ends_of_rule(0, table.skip_spaces(0), &Place::default());
    ends.iter()
        .any(|end| table.skip_spaces(*end) == input.len())
}

impl Place {
    fn entering(&self, rule: usize) -> Option<Self> {
        let mut inner = self.clone();
        inner.rules.retain(|it| *it != rule);
        inner.rules.insert(0, rule);
        inner.barred.retain(|it| it.except != Some(rule));
        (self.barred.iter().all(|it| it.rule != rule)).then_some(inner)
    }

    fn is_in(&self, scope: Scope) -> bool {
        let is_within = |Exception { rule, except }| {
            let is_named = |it: &&usize| **it == rule || Some(**it) == except;
            self.rules.iter().find(is_named) == Some(&rule)
        };
        match scope {
            Scope::Within(region) => is_within(region),
            Scope::Outside(region) => !is_within(region),
        }
    }
}

impl Table<'_> {
    fn skip_spaces(&self, at: usize) -> usize {
        self.input.len() - self.input[at..].trim_start().len()
    }

    /// A match depends only on those that start at or after its own start. So the entries of one
    /// start are derived together, and those of a later one are final by the time they are used.
    fn ends_of_rule(&mut self, rule: usize, start: usize, place: &Place) -> Ends {
        let Some(place) = place.entering(rule) else {
            return Ends::new();
        };
        let key = (rule, place);
        let is_new = !self.ends[start].contains_key(&key);
        self.ends[start].entry(key.clone()).or_default();
        if is_new && self.filling != Some(start) {
            let outer = self.filling.replace(start);
            let mut before = BTreeMap::new();
            while before != self.ends[start] {
                before = self.ends[start].clone();
                for key @ (rule, place) in before.keys() {
                    let derived = self.ends_of(&self.rules[*rule], start, true, place);
                    self.ends[start].insert(key.clone(), derived);
                }
            }
            self.filling = outer;
        }
        self.ends[start][&key].clone()
    }

    /// Spaces stand only between two parts that each match something.
    fn extend(&mut self, ends: &Ends, next: &Term, start: usize, spaced: bool, at: &Place) -> Ends {
        let after = |&end: &usize| {
            let from = if spaced && end > start {
                self.skip_spaces(end)
            } else {
                end
            };
            self.ends_of(next, from, spaced, at)
                .into_iter()
                .map(move |to| if to == from { end } else { to })
        };
        ends.iter().flat_map(after).collect()
    }

    fn ends_of(&mut self, term: &Term, start: usize, spaced: bool, place: &Place) -> Ends {
        let here = Ends::from([start]);
        match term {
            Term::Literal(text) => self.input[start..]
                .starts_with(text)
                .then_some(start + text.len())
                .into_iter()
                .collect(),
            Term::Rule(rule) => self.ends_of_rule(*rule, start, place),
            Term::Sequence(items) => items.iter().fold(here, |ends, item| {
                self.extend(&ends, item, start, spaced, place)
            }),
            Term::Choice(items) => items
                .iter()
                .flat_map(|item| self.ends_of(item, start, spaced, place))
                .collect(),
            Term::Optional(item) => &here | &self.ends_of(item, start, spaced, place),
            Term::Star(item) => {
                &here | &self.ends_of(&Term::Plus(item.clone()), start, spaced, place)
            }
            Term::Plus(item) => {
                let once = self.ends_of(item, start, spaced, place);
                (start..self.input.len()).fold(once, |ends, _| {
                    &ends | &self.extend(&ends, item, start, spaced, place)
                })
            }
            Term::Scoped(item, _, scope) if !place.is_in(*scope) => {
                self.ends_of(item, start, spaced, place)
            }
            Term::Noted(item, note) | Term::Scoped(item, note, _) => {
                let mut place = place.clone();
                if let Note::NotContain(barred) = note {
                    place.barred.insert(*barred);
                }
                let spaced = spaced && !matches!(note, Note::Unspaced);
                let mut ends = self.ends_of(item, start, spaced, &place);
                let last = ends.last().copied();
                ends.retain(|&end| match *note {
                    Note::NotBe(text) => self.input[start..end] != *text,
                    Note::NotBeginWith(text) => !self.input[start..].starts_with(text),
                    Note::NotFollowedBy(text) => !self.input[end..].starts_with(text),
                    Note::NotAllowed => false,
                    Note::Longest => Some(end) == last,
                    Note::Unspaced | Note::NotContain(_) => true,
                });
                ends
            }
        }
    }
}
