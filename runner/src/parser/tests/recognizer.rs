//! A slow recogniser that shares nothing with the engine: it fills a table of spans until nothing
//! more can be derived, straight from the definitions.

use std::collections::BTreeSet;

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
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Note {
    NotBe(&'static str),
    NotBeginWith(&'static str),
    NotFollowedBy(&'static str),
    Longest,
    Unspaced,
}

type Ends = BTreeSet<usize>;

struct Table<'a> {
    input: &'a str,
    /// By start and rule.
    ends: Vec<Vec<Ends>>,
}

pub(super) fn accepts(rules: &[Term], input: &str) -> bool {
    let mut table = Table {
        input,
        ends: vec![vec![Ends::new(); rules.len()]; input.len() + 1],
    };
    // A match depends only on those that start at or after its own start.
    for start in (0..=input.len())
        .rev()
        .filter(|start| input.is_char_boundary(*start))
    {
        loop {
            let derived: Vec<_> = rules
                .iter()
                .map(|rule| table.ends_of(rule, start, true))
                .collect();
            if derived == table.ends[start] {
                break;
            }
            table.ends[start] = derived;
        }
    }
    table.ends[table.skip_spaces(0)][0]
        .iter()
        .any(|end| table.skip_spaces(*end) == input.len())
}

impl Table<'_> {
    fn skip_spaces(&self, at: usize) -> usize {
        self.input.len() - self.input[at..].trim_start().len()
    }

    /// Spaces stand only between two parts that each match something.
    fn extend(&self, ends: &Ends, next: &Term, start: usize, spaced: bool) -> Ends {
        let after = |&end: &usize| {
            let from = if spaced && end > start {
                self.skip_spaces(end)
            } else {
                end
            };
            self.ends_of(next, from, spaced)
                .into_iter()
                .map(move |to| if to == from { end } else { to })
        };
        ends.iter().flat_map(after).collect()
    }

    fn ends_of(&self, term: &Term, start: usize, spaced: bool) -> Ends {
        let here = Ends::from([start]);
        match term {
            Term::Literal(text) => self.input[start..]
                .starts_with(text)
                .then_some(start + text.len())
                .into_iter()
                .collect(),
            Term::Rule(rule) => self.ends[start][*rule].clone(),
            Term::Sequence(items) => items
                .iter()
                .fold(here, |ends, item| self.extend(&ends, item, start, spaced)),
            Term::Choice(items) => items
                .iter()
                .flat_map(|item| self.ends_of(item, start, spaced))
                .collect(),
            Term::Optional(item) => &here | &self.ends_of(item, start, spaced),
            Term::Star(item) => &here | &self.ends_of(&Term::Plus(item.clone()), start, spaced),
            Term::Plus(item) => {
                let once = self.ends_of(item, start, spaced);
                (start..self.input.len()).fold(once, |ends, _| {
                    &ends | &self.extend(&ends, item, start, spaced)
                })
            }
            Term::Noted(item, note) => {
                let mut ends = self.ends_of(item, start, spaced && !matches!(note, Note::Unspaced));
                let last = ends.last().copied();
                ends.retain(|&end| match *note {
                    Note::NotBe(text) => self.input[start..end] != *text,
                    Note::NotBeginWith(text) => !self.input[start..].starts_with(text),
                    Note::NotFollowedBy(text) => !self.input[end..].starts_with(text),
                    Note::Longest => Some(end) == last,
                    Note::Unspaced => true,
                });
                ends
            }
        }
    }
}
