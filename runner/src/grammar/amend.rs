//! Carries out what documents say in words: "Add `X` as a production to `Y`" and the like.

use rustc_hash::FxHashSet;

use super::wording::{NoteReader, Readings};
use super::{
    Condition, Constraint, ConstraintKind, Grammar, Layer, Production, ProductionId, UncheckedNote,
};
use crate::spec::{Amendment, Change, Document, Expr, ExprId, ExprKind, Note, Syntax};

/// The mark that ties an added alternative to its notes.
fn mark_of(document: &Document, amendment: &Amendment) -> String {
    format!("added at {}", document.place(amendment.sentence.line))
}

impl Grammar {
    /// Each amendment, with the layer and the document that it is in.
    pub fn amendments(&self) -> impl Iterator<Item = (Layer, &Document, &Amendment)> {
        self.documents.iter().flat_map(|(layer, document)| {
            let found = document.amendments.iter();
            found.map(move |amendment| (*layer, document, amendment))
        })
    }

    /// Whether a production is forbidden outright, as "Remove the `X` production" leaves it.
    pub fn is_removed(&self, production: &Production) -> bool {
        self.constraints_on(production.body.id).any(|(_, it)| {
            it.kind == ConstraintKind::Forbidden && it.condition == Condition::default()
        })
    }

    /// The productions that an amendment reaches: one of a later layer is written afresh.
    fn amended(&self, name: &str, layer: Layer) -> Result<Vec<ProductionId>, String> {
        let all = self.by_name.get(name).map_or(&[][..], Vec::as_slice);
        let reached: Vec<_> = (all.iter().copied())
            .filter(|id| self[*id].layer <= layer)
            .collect();
        match reached.is_empty() {
            true => Err(format!("it names `{name}`, which is not defined")),
            false => Ok(reached),
        }
    }

    fn all_defined(&self, expr: &Expr) -> Result<(), String> {
        let mut names = expr.descendants().filter_map(Expr::as_name);
        names.try_for_each(|name| self.amended(name, Layer::Given).map(drop))
    }

    /// This comes before expressions get their ids.
    pub(super) fn add_alternatives(&mut self) {
        let mut additions = Vec::new();
        for (layer, document, amendment) in self.amendments() {
            if let Change::Add { alternative, to } = &amendment.change
                && self.all_defined(alternative).is_ok()
            {
                for id in self.amended(to, layer).unwrap_or_default() {
                    additions.push((id, alternative.clone(), mark_of(document, amendment)));
                }
            }
        }
        for (id, mut alternative, mark) in additions {
            let production = &mut self.productions[id.0 as usize];
            let body = &mut production.body;
            // A mark on the old choice as a whole is not about the new alternative.
            if !matches!(body.kind, ExprKind::Choice(_)) || !body.marks.is_empty() {
                *body = Expr::new(ExprKind::Choice(vec![body.clone()]), body.line);
            }
            if let ExprKind::Choice(branches) = &mut body.kind {
                let written = alternative.to_string();
                if branches.iter().all(|it| it.to_string() != written) {
                    // Its own line is one of another page.
                    alternative.visit_mut(&mut |part| part.line = production.place.line);
                    branches.push(alternative);
                }
                let added = branches.iter_mut().filter(|it| it.to_string() == written);
                added.for_each(|branch| branch.marks.push(mark.clone()));
            }
        }
    }

    /// The alternatives that amendments take away. One that can't be found is listed as unchecked.
    fn dropped_alternatives(&self, read: &mut Readings) -> FxHashSet<ExprId> {
        let mut dropped = FxHashSet::default();
        for (layer, document, amendment) in self.amendments() {
            let Change::Drop { alternatives, from } = &amendment.change else {
                continue;
            };
            let productions = self.amended(from, layer).unwrap_or_default();
            let parts = productions
                .iter()
                .flat_map(|id| self[*id].body.descendants());
            let choices: Vec<_> = parts
                .filter(|it| matches!(it.kind, ExprKind::Choice(_)))
                .collect();
            for written in alternatives.iter().map(Expr::to_string) {
                let mut found = false;
                for choice in &choices {
                    let left = choice
                        .children()
                        .iter()
                        .filter(|it| !dropped.contains(&it.id));
                    let (same, others): (Vec<_>, Vec<_>) =
                        left.partition(|it| it.to_string() == written);
                    if !same.is_empty() && !others.is_empty() {
                        found = true;
                        dropped
                            .extend(same.into_iter().flat_map(Expr::descendants).map(|it| it.id));
                    }
                }
                if !found && !productions.is_empty() {
                    read.unchecked.push(UncheckedNote {
                        text: amendment.sentence.text.clone(),
                        place: document.place(amendment.sentence.line),
                        reason: format!(
                            "`{written}` is not one of several alternatives in `{from}`"
                        ),
                    });
                }
            }
        }
        dropped
    }

    /// This comes after the notes are read, so that those of an alternative go with it.
    pub(super) fn drop_alternatives(&mut self, read: &mut Readings) {
        let dropped = self.dropped_alternatives(read);
        for production in &mut self.productions {
            production.body.visit_mut(&mut |expr| {
                if let ExprKind::Choice(branches) = &mut expr.kind {
                    branches.retain(|branch| !dropped.contains(&branch.id));
                }
            });
        }
        read.constraints.retain_mut(|constraint| {
            constraint.targets.retain(|id| !dropped.contains(id));
            !constraint.targets.is_empty()
        });
    }

    pub(super) fn read_amendments(&self, read: &mut Readings) {
        for (layer, document, amendment) in self.amendments() {
            let all = |names: &[String]| {
                let found = names.iter().map(|name| self.amended(name, layer));
                Ok(found.collect::<Result<Vec<_>, String>>()?.concat())
            };
            let mut mark = None;
            let productions = match &amendment.change {
                Change::Add { alternative, to } => {
                    mark = Some(mark_of(document, amendment));
                    self.all_defined(alternative).and(self.amended(to, layer))
                }
                Change::Other => Err("this way to edit a production is not in the vocabulary; \
                    restate the production with its notes instead"
                    .to_owned()),
                change => all(change.changed()),
            };
            let productions = match productions {
                Ok(productions) => productions,
                Err(reason) => {
                    let sentences = std::iter::once(&amendment.sentence).chain(&amendment.notes);
                    let sentences: Vec<_> = sentences.map(|it| it.text.as_str()).collect();
                    read.unchecked.push(UncheckedNote {
                        text: sentences.join(" "),
                        place: document.place(amendment.sentence.line),
                        reason,
                    });
                    continue;
                }
            };
            let barred_where = match amendment.change {
                Change::Remove(_) => Some(Condition::default()),
                Change::BarFromCss(_) => Some(Condition {
                    syntaxes: vec![Syntax::Css],
                    scope: None,
                }),
                _ => None,
            };
            if let Some(condition) = barred_where {
                read.constraints.push(Constraint {
                    kind: ConstraintKind::Forbidden,
                    condition,
                    targets: productions.iter().map(|id| self[*id].body.id).collect(),
                    note: amendment.sentence.text.clone(),
                    place: document.place(amendment.sentence.line),
                });
            }
            let marked = |note: &Note| Note {
                mark: mark.clone(),
                ..note.clone()
            };
            let notes: Vec<_> = amendment.notes.iter().map(marked).collect();
            let reader = NoteReader::new(self, &productions);
            reader.read_all(&notes, layer, document, read);
        }
    }
}
