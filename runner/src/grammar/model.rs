//! The one grammar model that the parser, lint, coverage, generator and diagrams share.

use std::ops::Index;
use std::path::Path;

use rustc_hash::FxHashMap;

use super::{Constraint, ConstraintId};
use crate::spec::{Document, Expr, ExprId, ExprKind};
use crate::text::Place;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct ProductionId(pub u32);

/// Where a document comes from. A later layer's productions replace an earlier one's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Layer {
    Bundled,
    Edition,
    Given,
}

#[derive(Clone, Debug)]
pub(crate) struct Production {
    pub id: ProductionId,
    pub name: String,
    pub body: Expr,
    /// The footnote marks on its name.
    pub marks: Vec<String>,
    pub place: Place,
    pub section: String,
    pub layer: Layer,
    /// Indexes of its document in the grammar, and of its block in that document.
    pub document: usize,
    pub block: usize,
    pub replaced_by: Option<ProductionId>,
}

/// A sentence attached to a grammar that no constraint enforces.
#[derive(Clone, Debug)]
pub(crate) struct UncheckedNote {
    pub text: String,
    pub place: Place,
    pub reason: String,
}

/// A sentence beside a grammar that was taken to explain it, and to set no rule.
#[derive(Clone, Debug)]
pub(crate) struct Comment {
    /// A given page may have the path of a bundled one.
    pub layer: Layer,
    pub text: String,
    pub place: Place,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Grammar {
    pub documents: Vec<(Layer, Document)>,
    /// Every definition, the replaced ones too.
    pub productions: Vec<Production>,
    pub constraints: Vec<Constraint>,
    pub unchecked: Vec<UncheckedNote>,
    pub commentary: Vec<Comment>,
    pub(super) by_name: FxHashMap<String, Vec<ProductionId>>,
    /// By `ExprId`: the production that it is written in or noted on, and the one that it names.
    pub(super) exprs: Vec<(ProductionId, Option<ProductionId>)>,
    pub(super) by_target: FxHashMap<ExprId, Vec<ConstraintId>>,
}

impl Grammar {
    /// The production that a name means, seen from outside any document.
    pub fn find(&self, name: &str) -> Option<&Production> {
        self.resolve_anywhere(name).map(|id| &self[id])
    }

    /// The productions that no other replaces.
    pub fn in_force(&self) -> impl Iterator<Item = &Production> {
        self.productions
            .iter()
            .filter(|production| production.replaced_by.is_none())
    }

    /// The production that a name refers to. None if it is undefined, or not a name.
    pub fn target(&self, expr: &Expr) -> Option<&Production> {
        self.exprs[expr.id.0 as usize].1.map(|id| &self[id])
    }

    /// The production that an expression is written in.
    pub fn owner(&self, expr: ExprId) -> &Production {
        &self[self.exprs[expr.0 as usize].0]
    }

    /// An expression as notation, or by its production's name if it is the whole of that.
    pub fn describe(&self, id: ExprId) -> String {
        let owner = self.owner(id);
        let part = owner.body.descendants().skip(1).find(|part| part.id == id);
        part.map_or_else(|| owner.name.clone(), Expr::to_string)
    }

    pub fn constraints_on(
        &self,
        expr: ExprId,
    ) -> impl DoubleEndedIterator<Item = (ConstraintId, &Constraint)> {
        self.by_target
            .get(&expr)
            .into_iter()
            .flatten()
            .map(|id| (*id, &self[*id]))
    }

    /// The constraints that govern a production in force.
    pub fn constraints_in_force(&self) -> impl Iterator<Item = (ConstraintId, &Constraint)> {
        let in_force = |target: &ExprId| self.owner(*target).replaced_by.is_none();
        let all = (0..).map(ConstraintId).zip(&self.constraints);
        all.filter(move |(_, constraint)| constraint.targets.iter().any(in_force))
    }

    /// The names in a production and in the patterns of its notes.
    pub fn names_in<'a>(&'a self, production: &'a Production) -> impl Iterator<Item = &'a Expr> {
        let with_patterns = production.body.descendants().flat_map(|expr| {
            let patterns = self
                .constraints_on(expr.id)
                .filter_map(|(_, found)| found.kind.pattern());
            std::iter::once(expr).chain(patterns.flat_map(|pattern| pattern.expr.descendants()))
        });
        with_patterns.filter(|expr| expr.as_name().is_some())
    }

    /// The productions that `starts` use, directly or not, and `starts` themselves.
    pub fn reachable(&self, starts: impl IntoIterator<Item = ProductionId>) -> Vec<&Production> {
        let mut seen = vec![false; self.productions.len()];
        let mut pending: Vec<_> = starts.into_iter().collect();
        let mut reached = Vec::new();
        while let Some(id) = pending.pop() {
            if !std::mem::replace(&mut seen[id.0 as usize], true) {
                reached.push(&self[id]);
                let used = self
                    .names_in(&self[id])
                    .filter_map(|name| self.target(name));
                pending.extend(used.map(|production| production.id));
            }
        }
        reached
    }

    /// Each use, in a production, of a name that nothing defines: its place, and what to say of it.
    pub fn undefined_in<'a>(
        &'a self,
        production: &'a Production,
    ) -> impl Iterator<Item = (Place, String)> {
        self.names_in(production)
            .filter_map(|used| match &used.kind {
                ExprKind::Name { name, link } if self.target(used).is_none() => {
                    let place = Place::new(&production.place.path, used.line);
                    let hint = linked_page_hint(&place.path, link.as_deref()).unwrap_or_default();
                    Some((
                        place,
                        format!("the production `{name}` is not defined{hint}"),
                    ))
                }
                _ => None,
            })
    }
}

/// A link is followed only to a page that was given, so one that was not is named.
pub(super) fn linked_page_hint(page: &str, link: Option<&str>) -> Option<String> {
    let linked = Path::new(page).with_file_name(link?.split('#').next()?);
    let hint = || {
        format!(
            "; its link leads to {}, which --spec can add",
            linked.display()
        )
    };
    (linked.is_file() && linked != Path::new(page)).then(hint)
}

impl Index<ProductionId> for Grammar {
    type Output = Production;

    fn index(&self, id: ProductionId) -> &Production {
        &self.productions[id.0 as usize]
    }
}

impl Index<ConstraintId> for Grammar {
    type Output = Constraint;

    fn index(&self, id: ConstraintId) -> &Constraint {
        &self.constraints[id.0 as usize]
    }
}
