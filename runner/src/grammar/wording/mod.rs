//! Reads the sentences of a block as constraints, from their wording alone.

mod condition;
mod everyday;
mod objects;
mod predicates;
mod preference;
mod shape;
mod spacing;
mod statements;
mod subject;
#[cfg(test)]
mod tests;

use self::shape::Shape;
use super::{
    Comment, Condition, Constraint, ConstraintKind, Grammar, Layer, Production, ProductionId,
    UncheckedNote,
};
use crate::spec::{Document, ExprId, Note};

/// A regular expression that is compiled when it is first used.
macro_rules! wording {
    ($($part:expr),+ $(,)?) => {{
        static WORDING: std::sync::LazyLock<regex::Regex> = std::sync::LazyLock::new(|| {
            regex::Regex::new(&[$($part),+].concat()).expect("a valid wording")
        });
        &*WORDING
    }};
}
use wording;

pub(super) struct Meaning {
    pub kind: ConstraintKind,
    pub condition: Condition,
    pub targets: Vec<ExprId>,
}

/// What a sentence means, and why some or all of it can't be checked.
struct Reading {
    meanings: Vec<Meaning>,
    obstacle: Option<String>,
}

/// What has become of the sentences read so far. Each is in at least one of the three.
#[derive(Default)]
pub(super) struct Readings {
    pub constraints: Vec<Constraint>,
    pub unchecked: Vec<UncheckedNote>,
    pub commentary: Vec<Comment>,
}

type Understood<T> = Result<T, String>;

fn unknown_wording<T>() -> Understood<T> {
    Err("its wording is not in the vocabulary of notes".to_owned())
}

/// Reads the notes of one block, in order, since "it" looks back to an earlier sentence.
pub(super) struct NoteReader<'a> {
    grammar: &'a Grammar,
    productions: Vec<&'a Production>,
    /// The footnote and the subject of the clause before.
    antecedent: Option<(Option<String>, Vec<ExprId>)>,
}

/// One clause of a sentence, with all that its words can refer to.
struct Clause<'a> {
    grammar: &'a Grammar,
    productions: &'a [&'a Production],
    note: &'a Note,
    shape: &'a Shape,
    condition: Condition,
    antecedent: Option<Vec<ExprId>>,
}

impl<'a> NoteReader<'a> {
    pub fn new(grammar: &'a Grammar, productions: &[ProductionId]) -> Self {
        let productions = productions.iter().map(|id| &grammar[*id]).collect();
        Self {
            grammar,
            productions,
            antecedent: None,
        }
    }

    /// A note that is only partly understood gives constraints, and is listed as unchecked too.
    pub fn read_all(
        mut self,
        notes: &[Note],
        layer: Layer,
        document: &Document,
        read: &mut Readings,
    ) {
        for note in notes {
            let Reading { meanings, obstacle } = self.read(note);
            if note.explanatory && meanings.is_empty() {
                read.commentary.push(Comment {
                    layer,
                    text: note.text.clone(),
                    place: document.place(note.line),
                });
                continue;
            }
            read.unchecked.extend(obstacle.map(|reason| UncheckedNote {
                text: note.text.clone(),
                place: document.place(note.line),
                reason: match meanings.is_empty() {
                    true => reason,
                    false => format!("only a part is understood, and as for the rest {reason}"),
                },
            }));
            read.constraints
                .extend(meanings.into_iter().map(|meaning| Constraint {
                    kind: meaning.kind,
                    condition: meaning.condition,
                    targets: meaning.targets,
                    note: note.text.clone(),
                    place: document.place(note.line),
                }));
        }
    }

    fn read(&mut self, note: &Note) -> Reading {
        let mut reading = Reading {
            meanings: Vec::new(),
            obstacle: None,
        };
        if self.productions.is_empty() {
            reading.obstacle = Some("its block has no readable production".to_owned());
            return reading;
        }
        let shape = Shape::of(
            &everyday::in_vocabulary(&note.text, self.grammar),
            self.grammar,
        );
        let earlier = self
            .antecedent
            .take()
            .filter(|(mark, _)| *mark == note.mark);
        let mut clause = Clause {
            grammar: self.grammar,
            productions: &self.productions,
            note,
            shape: &shape,
            condition: Condition::default(),
            antecedent: earlier.map(|(_, subject)| subject),
        };
        for words in shape.clauses() {
            match clause.read(&words) {
                Ok(meanings) => reading.meanings.extend(meanings),
                Err(reason) => reading.obstacle = reading.obstacle.or(Some(reason)),
            }
        }
        self.antecedent = clause
            .antecedent
            .map(|subject| (note.mark.clone(), subject));
        reading
    }
}

impl Clause<'_> {
    fn read(&mut self, words: &str) -> Understood<Vec<Meaning>> {
        let words = self.take_conditions(words)?;
        let special = self.spacing(words).or_else(|| self.preference(words));
        let meanings = match special.or_else(|| self.about_a_rule(words)) {
            Some(meanings) => meanings?,
            None => self.statement(words)?,
        };
        let ignores_scope = |meaning: &Meaning| {
            use ConstraintKind::{Check, Forbidden, Longest, Match, Warn};
            let heeds = matches!(
                meaning.kind,
                Match { .. } | Forbidden | Longest | Check { .. } | Warn { .. }
            );
            meaning.condition.scope.is_some() && !heeds
        };
        if meanings.iter().any(ignores_scope) {
            return Err("this kind of note can't be limited to a place".to_owned());
        }
        if meanings.is_empty() || meanings.iter().any(|meaning| meaning.targets.is_empty()) {
            return Err("nothing in its block is what it speaks of".to_owned());
        }
        Ok(meanings)
    }

    fn meaning(&self, kind: ConstraintKind, targets: Vec<ExprId>) -> Meaning {
        Meaning {
            kind,
            condition: self.condition.clone(),
            targets,
        }
    }
}
