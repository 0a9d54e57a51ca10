//! Which definition a name means, when there are several.

use std::cmp::Reverse;
use std::path::Path;

use super::{Grammar, Layer, Production, ProductionId};

impl Grammar {
    fn named(&self, name: &str) -> impl Iterator<Item = &Production> + Clone {
        self.by_name
            .get(name)
            .into_iter()
            .flatten()
            .map(|id| &self[*id])
    }

    /// Whether the bundled spec has a production of this name, even if another replaces it.
    pub fn is_bundled_name(&self, name: &str) -> bool {
        self.named(name).any(|found| found.layer < Layer::Given)
    }

    /// A production replaces those of a lower rank.
    fn rank(&self, production: &Production) -> (Layer, Option<usize>) {
        let replaces = self.documents[production.document].1.blocks[production.block].replaces;
        let replaces = match production.layer {
            Layer::Bundled => false,
            Layer::Edition => true,
            Layer::Given => replaces,
        };
        (production.layer, replaces.then_some(production.document))
    }

    /// How many names of `new`'s block stand in `old`'s document, which tells two meanings apart.
    fn kinship(&self, old: &Production, new: &Production) -> usize {
        let block = &self.documents[new.document].1.blocks[new.block];
        let in_old_document =
            |name: &str| self.named(name).any(|other| other.document == old.document);
        block
            .definitions
            .iter()
            .filter(|definition| in_old_document(&definition.name))
            .count()
    }

    pub(super) fn replacement(&self, old: &Production) -> Option<ProductionId> {
        let namesakes = self.named(&old.name);
        let peers = namesakes
            .clone()
            .filter(|peer| self.rank(peer) == self.rank(old));
        let is_meant = |new: &&Production| {
            peers
                .clone()
                .all(|peer| self.kinship(peer, new) <= self.kinship(old, new))
        };
        let outranking =
            namesakes.filter(|new| new.document != old.document && self.rank(new) > self.rank(old));
        let best = outranking.filter(is_meant).max_by_key(|new| {
            (
                self.rank(new),
                self.kinship(old, new),
                new.document,
                Reverse(new.id),
            )
        });
        best.map(|new| new.id)
    }

    fn in_force_for(&self, mut id: ProductionId) -> ProductionId {
        while let Some(replacement) = self[id].replaced_by {
            id = replacement;
        }
        id
    }

    pub(super) fn resolve_anywhere(&self, name: &str) -> Option<ProductionId> {
        let best = self
            .named(name)
            .max_by_key(|found| (self.rank(found), found.document, Reverse(found.id)));
        best.map(|found| self.in_force_for(found.id))
    }

    /// A name resolves in its own block and document first, then through its link, then where
    /// the production that `from` replaces would find it, then anywhere.
    pub(super) fn resolve(
        &self,
        name: &str,
        link: Option<&str>,
        from: &Production,
    ) -> Option<ProductionId> {
        let local = self
            .named(name)
            .filter(|found| found.document == from.document);
        let linked = || {
            let page = Path::new(link?.split('#').next()?).file_name()?;
            let on_page =
                |found: &&Production| Path::new(&found.place.path).file_name() == Some(page);
            self.named(name)
                .filter(on_page)
                .max_by_key(|found| found.layer)
        };
        let inherited = || {
            let mut replaced = self.named(&from.name).filter(|it| it.layer < from.layer);
            replaced.find_map(|old| {
                let is_replaced = self.in_force_for(old.id) == from.id;
                self.named(name)
                    .find(|found| is_replaced && found.document == old.document)
            })
        };
        match local
            .min_by_key(|found| found.block != from.block)
            .or_else(linked)
            .or_else(inherited)
        {
            Some(found) => Some(self.in_force_for(found.id)),
            None => self.resolve_anywhere(name),
        }
    }
}
