//! Names that are undefined, unused or defined twice.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Code, Lint};
use crate::grammar::{
    Constraint, ConstraintKind, Layer, NAME_CONTINUATION, Production, ProductionId, Region, Thing,
    WHITESPACE,
};
use crate::spec::{Change, Document, ExprKind};

/// The productions that a constraint names outside its pattern.
fn named_by(constraint: &Constraint) -> Vec<ProductionId> {
    let (mut named, mut regions) = (Vec::new(), Vec::<&Region>::new());
    match &constraint.kind {
        ConstraintKind::NotContain { things, except } => {
            regions.extend(except);
            named.extend(things.iter().filter_map(|thing| match thing {
                Thing::Production(id) => Some(*id),
                Thing::Literal(_) => None,
            }));
        }
        ConstraintKind::Check { over, .. } => named.extend(*over),
        _ => {}
    }
    let scope = constraint.condition.scope.iter();
    regions.extend(scope.flat_map(|scope| scope.within.iter().chain(&scope.except)));
    named.extend(regions.into_iter().filter_map(|region| match region {
        Region::Production(id) => Some(*id),
        Region::Brackets => None,
    }));
    named
}

/// Whether prose starts a parse from a production, as in "parsing `text` as a `Name`".
fn is_parsed_by_prose(name: &str, document: &Document) -> bool {
    document.source.match_indices(name).any(|(at, _)| {
        let before = document.source[..at].trim_end_matches(['`', '[']);
        let before: Vec<_> = before.split_whitespace().rev().take(10).collect();
        let parses = |word: &&str| {
            word.to_lowercase()
                .trim_start_matches('[')
                .starts_with("pars")
        };
        matches!(before[..], ["as", ..] | ["a" | "an", "as", ..]) && before.iter().any(parses)
    })
}

impl<'a> Lint<'a> {
    pub(super) fn productions(&self) -> impl Iterator<Item = &'a Production> + use<'a> {
        let (all, from) = (self.grammar.productions.iter(), self.from);
        all.filter(move |production| production.layer >= from)
    }

    /// The defined name that is nearest in spelling, if any is near.
    pub(super) fn suggestion(&self, name: &str) -> String {
        let names: Vec<_> = self.grammar.in_force().map(|it| it.name.as_str()).collect();
        let nearest = similar::get_close_matches(name, &names, 1, 0.85);
        (nearest.first()).map_or_else(String::new, |near| format!("; did you mean `{near}`?"))
    }

    /// Each is reported once for each page, where it is first used.
    pub(super) fn undefined_names(&mut self) {
        let defined: FxHashSet<_> = self.productions().map(|it| it.name.as_str()).collect();
        for (_, document) in self.documents() {
            let mut seen = FxHashSet::default();
            let parts = document.definitions().flat_map(|it| it.body.descendants());
            let in_blocks = parts.filter_map(|expr| match &expr.kind {
                ExprKind::Name { name, link } => Some((name, link.as_deref(), expr.line)),
                _ => None,
            });
            let in_amendments = document.amendments.iter().flat_map(|amendment| {
                let names = match &amendment.change {
                    Change::Add { name, to } => vec![name, to],
                    _ => Vec::new(),
                };
                names
                    .into_iter()
                    .map(|name| (name, None, amendment.sentence.line))
            });
            for (name, link, line) in in_blocks.chain(in_amendments) {
                if defined.contains(name.as_str()) || !seen.insert(name) {
                    continue;
                }
                let (code, message) = match self.grammar.find(name) {
                    // Another standard defines it, and the page says which.
                    Some(_) if link.is_some_and(|link| link.contains("://")) => continue,
                    Some(found) => (
                        Code::UndefinedHere,
                        format!(
                            "`{name}` is not defined here; the bundled {} supplies it",
                            found.place
                        ),
                    ),
                    None => (
                        Code::UndefinedName,
                        format!("`{name}` is not defined{}", self.suggestion(name)),
                    ),
                };
                self.findings
                    .add(code, document.place(line), Some(name), message);
            }
        }
    }

    pub(super) fn unused_names(&mut self, starts: &[&str]) {
        let grammar = self.grammar;
        // By name, the productions that use it.
        let mut users: FxHashMap<&str, Vec<&Production>> = FxHashMap::default();
        for user in &grammar.productions {
            let constraints =
                (user.body.descendants()).flat_map(|it| grammar.constraints_on(it.id));
            let in_notes = constraints.flat_map(|(_, constraint)| named_by(constraint));
            let written = grammar.names_in(user).filter_map(|expr| expr.as_name());
            for name in written.chain(in_notes.map(|id| grammar[id].name.as_str())) {
                users.entry(name).or_default().push(user);
            }
        }
        for production in self.productions() {
            let name = production.name.as_str();
            // What an overlay leaves behind of the bundled spec is no mistake of either.
            let counts = |user: &&Production| {
                let is_live = user.replaced_by.is_none() || user.layer >= production.layer;
                user.name != name && is_live
            };
            let is_used = users
                .get(name)
                .is_some_and(|users| users.iter().any(counts))
                || [starts, &[WHITESPACE, NAME_CONTINUATION]]
                    .concat()
                    .contains(&name)
                || (self.documents())
                    .any(|(layer, it)| layer == Layer::Given && is_parsed_by_prose(name, it));
            if !is_used {
                let message = format!("`{name}` is defined, but no production uses it");
                (self.findings).add(
                    Code::UnusedName,
                    production.place.clone(),
                    Some(name),
                    message,
                );
            }
        }
    }

    pub(super) fn duplicate_names(&mut self) {
        let uses = |document: &Document, name: &str| {
            let mut parts = document.definitions().flat_map(|it| it.body.descendants());
            parts.any(|expr| expr.as_name() == Some(name))
        };
        let mut first = FxHashMap::default();
        for (layer, document) in self.documents() {
            let mut on_page = FxHashMap::default();
            for block in &document.blocks {
                for definition in &block.definitions {
                    let (name, place) = (definition.name.as_str(), document.place(definition.line));
                    let earlier = on_page.insert(name, place.clone()).or_else(|| {
                        if block.replaces {
                            return None;
                        }
                        let (other, at): &(&Document, _) = first
                            .entry((layer, name))
                            .or_insert((document, place.clone()));
                        // Pages may each have a meaning of their own, which no third page needs.
                        let is_private = self.documents().all(|(_, page)| {
                            page.definitions().any(|it| it.name == name) == uses(page, name)
                        });
                        (other.path != document.path && !is_private).then(|| at.clone())
                    });
                    if let Some(earlier) = earlier {
                        let message = format!("`{name}` is already defined at {earlier}");
                        self.findings
                            .add(Code::DuplicateName, place, Some(name), message);
                    }
                }
            }
        }
    }
}
