//! Joins documents into one grammar.

use super::wording::{NoteReader, Readings};
use super::{Constraint, ConstraintId, Grammar, Layer, Production, ProductionId, UncheckedNote};
use crate::spec::{Document, Expr, ExprId, ExprKind};

impl Grammar {
    /// Never fails: an undefined name has no target, and an obscure note is listed as unchecked.
    pub fn link(documents: Vec<(Layer, Document)>) -> Self {
        let mut grammar = Self {
            documents,
            ..Self::default()
        };
        let blocks = grammar.collect_productions();
        let replacements: Vec<_> = grammar
            .productions
            .iter()
            .map(|old| grammar.replacement(old))
            .collect();
        for (production, replacement) in grammar.productions.iter_mut().zip(replacements) {
            production.replaced_by = replacement;
        }
        grammar.add_alternatives();
        for index in 0..grammar.productions.len() {
            let mut body = grammar.productions[index].body.clone();
            grammar.adopt(&mut body, ProductionId(index as u32));
            grammar.productions[index].body = body;
        }
        grammar.read_notes(&blocks);
        grammar
    }

    /// Returns the productions of each block of each document.
    fn collect_productions(&mut self) -> Vec<Vec<Vec<ProductionId>>> {
        let mut members = Vec::new();
        for (index, (layer, document)) in self.documents.iter().enumerate() {
            let mut of_document = vec![Vec::new(); document.blocks.len()];
            for (block, (found, of_block)) in
                document.blocks.iter().zip(&mut of_document).enumerate()
            {
                for definition in &found.definitions {
                    let namesakes = self.by_name.entry(definition.name.clone()).or_default();
                    // A page may quote its own production again, word for word.
                    let restated = namesakes.iter().copied().find(|id| {
                        let earlier = &self.productions[id.0 as usize];
                        earlier.document == index
                            && earlier.body.to_string() == definition.body.to_string()
                    });
                    let id = restated.unwrap_or(ProductionId(self.productions.len() as u32));
                    of_block.push(id);
                    if restated.is_none() {
                        namesakes.push(id);
                        self.productions.push(Production {
                            id,
                            name: definition.name.clone(),
                            body: definition.body.clone(),
                            marks: definition.marks.clone(),
                            place: document.place(definition.line),
                            section: found.section.clone(),
                            layer: *layer,
                            document: index,
                            block,
                            replaced_by: None,
                        });
                    }
                }
            }
            members.push(of_document);
        }
        members
    }

    /// Numbers an expression and resolves its names, as seen from `owner`.
    fn adopt(&mut self, expr: &mut Expr, owner: ProductionId) {
        expr.visit_mut(&mut |part| {
            part.id = ExprId(self.exprs.len() as u32);
            let target = match &part.kind {
                ExprKind::Name { name, link } => self.resolve(name, link.as_deref(), &self[owner]),
                _ => None,
            };
            self.exprs.push((owner, target));
        });
    }

    fn read_notes(&mut self, blocks: &[Vec<Vec<ProductionId>>]) {
        let mut read = Readings::default();
        for ((layer, document), blocks) in self.documents.iter().zip(blocks) {
            for (block, productions) in document.blocks.iter().zip(blocks) {
                let reader = NoteReader::new(self, productions);
                reader.read_all(&block.notes, *layer, document, &mut read);
            }
            read.unchecked
                .extend(document.stray_notes.iter().map(|note| UncheckedNote {
                    text: note.text.clone(),
                    place: document.place(note.line),
                    reason: "it stands apart from any grammar block".to_owned(),
                }));
        }
        self.read_amendments(&mut read);
        self.drop_alternatives(&mut read);
        (self.unchecked, self.commentary) = (read.unchecked, read.commentary);
        for constraint in read.constraints {
            self.add_constraint(constraint);
        }
    }

    fn add_constraint(&mut self, mut constraint: Constraint) {
        let owner = self.owner(constraint.targets[0]).id;
        if let Some(pattern) = constraint.kind.pattern_mut() {
            self.adopt(&mut pattern.expr, owner);
        }
        let id = ConstraintId(self.constraints.len() as u32);
        for target in &constraint.targets {
            self.by_target.entry(*target).or_default().push(id);
        }
        self.constraints.push(constraint);
    }
}
