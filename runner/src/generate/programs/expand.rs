//! Fills the holes of templates, and keeps track of what is defined where.

use std::collections::HashMap;

use fastrand::Rng;

use super::kinds::{ChoiceId, KINDS, Template};
use super::template::{Line, Piece, pieces};
use super::{Program, Steering, print};
use crate::corpus::Syntax;
use crate::generate::one_of;
use crate::shrink::File;

/// The kinds that say where a statement stands, which `<more>` then repeats.
const PLACES: [&str; 3] = ["top", "child", "function-step"];
/// Past this many templates, or this depth, only those that end soonest are chosen.
const FUEL: std::ops::Range<usize> = 15..110;
const SOFT_DEPTH: usize = 11;
const MAX_DEPTH: usize = 40;
/// A template can fail, for want of a definition. This many others are tried.
const TRIES: usize = 6;

/// What the letters in one use of a template stand for.
type Bindings = HashMap<String, String>;

#[derive(Clone)]
struct Definition {
    kind: String,
    text: String,
    is_visible: bool,
    is_exported: bool,
}

pub(super) struct Expander<'a> {
    pub rng: &'a mut Rng,
    steering: &'a Steering,
    is_daring: bool,
    fuel: usize,
    /// Every attempt counts, so that failures can't multiply without end.
    attempts_left: usize,
    depth: usize,
    names: usize,
    place: &'static str,
    scope: Vec<Definition>,
    /// What the last file exports.
    exports: Vec<Definition>,
    files: Vec<File>,
    pub choices: Vec<ChoiceId>,
}

impl<'a> Expander<'a> {
    pub fn new(rng: &'a mut Rng, steering: &'a Steering) -> Self {
        Self {
            is_daring: rng.u8(..5) == 0,
            fuel: rng.u32(FUEL.start as u32..FUEL.end as u32) as usize,
            rng,
            steering,
            attempts_left: 5000,
            depth: 0,
            names: 0,
            place: PLACES[0],
            scope: Vec::new(),
            exports: Vec::new(),
            files: Vec::new(),
            choices: Vec::new(),
        }
    }

    pub fn program(mut self) -> Option<Program> {
        let lines = self.of_kind("program")?;
        let syntax = self.syntax();
        self.files.insert(
            0,
            (syntax.input_name().to_owned(), print::file(&lines, syntax)),
        );
        self.choices.sort_unstable();
        self.choices.dedup();
        Some(Program {
            files: self.files,
            choices: self.choices,
        })
    }

    fn syntax(&mut self) -> Syntax {
        if self.rng.u8(..6) == 0 {
            Syntax::Indented
        } else {
            Syntax::Scss
        }
    }

    /// One of some items, each with its weight and its choice.
    pub fn weighted<T: Copy>(
        &mut self,
        items: impl Iterator<Item = (T, f32, ChoiceId)>,
    ) -> Option<T> {
        let items: Vec<_> = items
            .map(|(it, weight, id)| (it, weight * self.steering.favour(id)))
            .collect();
        let mut left = self.rng.f32() * items.iter().map(|it| it.1).sum::<f32>();
        let found = items.iter().find(|it| {
            left -= it.1;
            left < 0.0
        });
        found.or(items.last()).map(|it| it.0)
    }

    /// The text of a kind that is no statement.
    pub fn text_of(&mut self, kind: &str) -> Option<String> {
        Some(self.of_kind(kind)?.pop()?.text)
    }

    fn of_kind(&mut self, kind: &str) -> Option<Vec<Line>> {
        let outer = (self.depth, self.place);
        self.depth += 1;
        self.place = PLACES
            .into_iter()
            .find(|it| *it == kind)
            .unwrap_or(self.place);
        let lines = (0..TRIES).find_map(|_| {
            self.attempts_left = self
                .attempts_left
                .checked_sub(1)
                .filter(|_| self.depth < MAX_DEPTH)?;
            let marks = (self.scope.len(), self.files.len(), self.choices.len());
            let lines = self.attempt(kind);
            if lines.is_none() {
                self.scope.truncate(marks.0);
                self.files.truncate(marks.1);
                self.choices.truncate(marks.2);
            }
            lines
        });
        (self.depth, self.place) = outer;
        lines
    }

    fn attempt(&mut self, kind: &str) -> Option<Vec<Line>> {
        let Some(templates) = KINDS.by_name.get(kind).map(|it| &it.templates) else {
            return self.call(kind).map(|it| vec![Line::new(it)]);
        };
        let must_end = self.choices.len() > self.fuel || self.depth > SOFT_DEPTH;
        let fits = |it: &&Definition| {
            it.is_visible
                && it.kind == kind
                && (templates.is_empty() || !must_end || !it.text.contains('<'))
        };
        let defined: Vec<_> = self.scope.iter().filter(fits).collect();
        if !defined.is_empty() && (templates.is_empty() || self.rng.u8(..5) < 3) {
            let text = one_of(&defined, self.rng)?.text.clone();
            return Some(vec![Line::new(self.filled(&text, &mut Bindings::new())?)]);
        }
        let is_daring = self.is_daring;
        let allowed = || {
            templates
                .iter()
                .filter(move |it| is_daring || !it.is_daring)
        };
        let lowest = allowed().map(|it| it.height).min()?;
        let is_open = |it: &&Template| !must_end || it.height == lowest;
        let template = self.weighted(allowed().filter(is_open).map(|it| (it, it.weight, it.id)))?;
        self.choices.push(template.id);
        match KINDS.by_name[kind].is_statement {
            true => self.lines(&template.lines, &mut Bindings::new()),
            false => Some(vec![Line::new(
                self.filled(&template.lines[0].text, &mut Bindings::new())?,
            )]),
        }
    }

    fn lines(&mut self, lines: &[Line], bindings: &mut Bindings) -> Option<Vec<Line>> {
        let mut done = Vec::new();
        for line in lines {
            match line.opening() {
                Some(("file", name)) => self.file(name, &line.block, bindings)?,
                Some((verb @ ("see" | "pass"), prefix)) => {
                    let prefix = self.filled(prefix, bindings)?;
                    self.take_exports(&prefix, verb == "see");
                }
                Some((hole, text)) if hole.starts_with("define ") => {
                    self.define(&hole["define ".len()..], text, bindings)?
                }
                Some((hole, "")) if line.block.is_empty() && is_statement(hole) => {
                    done.extend(self.statements(hole)?)
                }
                _ => {
                    let (text, mark) = (self.filled(&line.text, bindings)?, self.scope.len());
                    let block = self.lines(&line.block, bindings)?;
                    self.scope.truncate(mark);
                    let is_emptied = block.is_empty() && !line.block.is_empty();
                    done.push(Line {
                        text: if is_emptied { text + " {}" } else { text },
                        block,
                    });
                }
            }
        }
        Some(done)
    }

    fn statements(&mut self, hole: &str) -> Option<Vec<Line>> {
        let kind = hole.trim_end_matches(['+', '*']);
        let counts: &[usize] = match &hole[kind.len()..] {
            "" => &[1],
            "+" if self.choices.len() > self.fuel => &[1],
            "+" => &[1, 1, 1, 2, 2, 3],
            _ => &[0, 0, 1, 1, 2],
        };
        let kind = if kind == "more" { self.place } else { kind };
        let all = (0..*one_of(counts, self.rng)?).map(|_| self.of_kind(kind));
        Some(
            all.collect::<Option<Vec<_>>>()?
                .into_iter()
                .flatten()
                .collect(),
        )
    }

    fn file(&mut self, name: &str, block: &[Line], bindings: &mut Bindings) -> Option<()> {
        let name = self.filled(name, bindings)?;
        let outer = (
            std::mem::take(&mut self.scope),
            std::mem::replace(&mut self.place, PLACES[0]),
        );
        let lines = self.lines(block, bindings);
        self.exports = std::mem::replace(&mut self.scope, outer.0);
        self.exports.retain(|it| it.is_exported);
        self.place = outer.1;
        let (syntax, path) = match name.ends_with(".css") {
            true => (Syntax::Css, name),
            false => {
                let syntax = self.syntax();
                let start = name.rfind('/').map_or(0, |at| at + 1);
                (
                    syntax,
                    format!(
                        "{}_{}.{}",
                        &name[..start],
                        &name[start..],
                        syntax.extension()
                    ),
                )
            }
        };
        self.files.push((path, print::file(&lines?, syntax)));
        Some(())
    }

    fn take_exports(&mut self, prefix: &str, is_seen: bool) {
        for export in &self.exports {
            let sigil = usize::from(!is_seen && export.text.starts_with('$'));
            self.scope.push(Definition {
                text: [&export.text[..sigil], prefix, &export.text[sigil..]].concat(),
                kind: export.kind.clone(),
                is_visible: is_seen,
                is_exported: !is_seen,
            });
        }
    }

    fn define(&mut self, kind: &str, template: &str, bindings: &mut Bindings) -> Option<()> {
        let mut text = String::new();
        for piece in pieces(template) {
            match piece {
                Piece::Text(plain) => text += plain,
                Piece::Hole("T") => text += &format!("<{}>", self.bound("T", bindings)?),
                Piece::Hole(letter) if letter.len() == 1 => {
                    text += &self.bound(letter, bindings)?
                }
                Piece::Hole(hole) => text += &format!("<{hole}>"),
            }
        }
        let is_namespaced = template
            .get("<M>".len()..)
            .is_some_and(|it| it.starts_with('.'));
        let definition = Definition {
            kind: if kind == "T" {
                self.bound("T", bindings)?
            } else {
                kind.to_owned()
            },
            text,
            is_visible: true,
            is_exported: template.starts_with(['$', '<']) && !is_namespaced,
        };
        self.scope.push(definition);
        Some(())
    }

    /// The kind that `T` stands for, or the name that another letter does.
    fn bound(&mut self, letter: &str, bindings: &mut Bindings) -> Option<String> {
        if !bindings.contains_key(letter) {
            self.names += 1;
            let text = match letter {
                "T" => self.text_of("type")?,
                "F" => format!("f{}", self.names),
                "M" | "N" | "O" => format!("m{}", self.names),
                _ => format!("v{}", self.names),
            };
            bindings.insert(letter.to_owned(), text);
        }
        bindings.get(letter).cloned()
    }

    fn filled(&mut self, template: &str, bindings: &mut Bindings) -> Option<String> {
        let fill = |piece| match piece {
            Piece::Text(text) => Some(text.to_owned()),
            Piece::Hole("T") => self
                .bound("T", bindings)
                .and_then(|kind| self.text_of(&kind)),
            Piece::Hole(letter) if letter.len() == 1 => self.bound(letter, bindings),
            Piece::Hole(hole) => {
                let (letter, kind) = hole.split_once('=').unwrap_or(("", hole));
                let text = self.text_of(kind)?;
                bindings.insert(letter.to_owned(), text.clone());
                Some(text)
            }
        };
        pieces(template).map(fill).collect()
    }
}

fn is_statement(hole: &str) -> bool {
    let kind = hole.trim_end_matches(['+', '*']);
    kind == "more" || KINDS.by_name.get(kind).is_some_and(|it| it.is_statement)
}
