//! Names that are undefined, unused or defined twice.

use rustc_hash::{FxHashMap, FxHashSet};

use super::graph::sources;
use super::{Code, Lint};
use crate::grammar::model::linked_page_hint;
use crate::grammar::{Layer, NAME_CONTINUATION, Production, WHITESPACE};
use crate::spec::{Change, Definition, Document, Expr, ExprKind};

/// The names that a page uses, each with its link and its line.
fn uses(document: &Document) -> impl Iterator<Item = (&str, Option<&str>, usize)> {
    let added = (document.amendments.iter()).filter_map(|amendment| match &amendment.change {
        Change::Add { alternative, to } => Some((alternative, to, amendment.sentence.line)),
        _ => None,
    });
    let bodies = document.definitions().map(|it| &it.body);
    let parts = bodies.chain(added.clone().map(|(alternative, ..)| alternative));
    let names = parts
        .flat_map(Expr::descendants)
        .filter_map(|expr| match &expr.kind {
            ExprKind::Name { name, link } => Some((name.as_str(), link.as_deref(), expr.line)),
            _ => None,
        });
    names.chain(added.map(|(_, to, line)| (to.as_str(), None, line)))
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

/// Whether a production heads a block that some text is "parsed according to".
fn heads_a_syntax(name: &str, document: &Document) -> bool {
    document.blocks.iter().any(|block| {
        let mut sentences = block.notes.iter();
        block.definitions.first().is_some_and(|it| it.name == name)
            && sentences.any(|it| it.text.contains("parsed according to the following"))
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
            for (name, link, line) in uses(document) {
                if defined.contains(name) || !seen.insert(name) {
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
                    None => {
                        let hint = linked_page_hint(&document.path, link);
                        let hint = hint.unwrap_or_else(|| self.suggestion(name));
                        (
                            Code::UndefinedName,
                            format!("`{name}` is not defined{hint}"),
                        )
                    }
                };
                self.findings
                    .add(code, document.place(line), Some(name), message);
            }
        }
    }

    /// The names that lead to a name. A production that only a note mentions is never matched.
    fn users(&self) -> FxHashMap<&'a str, Vec<&'a str>> {
        let mut users: FxHashMap<_, Vec<_>> = FxHashMap::default();
        for user in &self.grammar.productions {
            for used in self.grammar.names_in(user) {
                let Some(name) = used.as_name() else { continue };
                // What an overlay leaves behind of the pages beneath it is no mistake of either.
                let is_newer = |it: &Production| it.layer > user.layer;
                if user.replaced_by.is_none() || !self.grammar.find(name).is_some_and(is_newer) {
                    users.entry(name).or_default().push(user.name.as_str());
                }
            }
        }
        users
    }

    /// Of the productions that no parse can reach, only the outermost are reported.
    pub(super) fn unused_names(&mut self, starts: &[&str]) {
        let users = self.users();
        let is_start = |name: &str| {
            let mut given = self.documents().filter(|(layer, _)| *layer == Layer::Given);
            starts.contains(&name)
                || [WHITESPACE, NAME_CONTINUATION].contains(&name)
                || given
                    .any(|(_, page)| is_parsed_by_prose(name, page) || heads_a_syntax(name, page))
        };
        let names: Vec<_> = self.productions().map(|it| it.name.as_str()).collect();
        let users_of = |name| users.get(name).cloned().unwrap_or_default();
        let mut islands = sources(&names, users_of);
        islands.retain(|island| !island.iter().any(|name| is_start(name)));
        for island in islands {
            let Some(first) = self.productions().find(|it| island.contains(&&*it.name)) else {
                continue;
            };
            let name = first.name.as_str();
            let message = match island.len() {
                1 => format!("`{name}` is defined, but no other production uses it"),
                _ => format!("`{name}` is used only by productions that nothing else uses"),
            };
            (self.findings).add(Code::UnusedName, first.place.clone(), Some(name), message);
        }
    }

    /// Pages may each have a meaning of their own for a name, if no other page needs one.
    fn is_private_to_each_page(&self, name: &str) -> bool {
        self.documents().all(|(_, page)| {
            page.definitions().any(|it| it.name == name) == uses(page).any(|it| it.0 == name)
        })
    }

    pub(super) fn duplicate_names(&mut self) {
        let mut first: FxHashMap<_, (&Document, &Definition)> = FxHashMap::default();
        for (layer, document) in self.documents() {
            let mut on_page = FxHashMap::default();
            let blocks = document.blocks.iter();
            for (block, found) in
                blocks.flat_map(|it| it.definitions.iter().map(move |found| (it, found)))
            {
                let name = found.name.as_str();
                let earlier = on_page.insert(name, (document, found)).or_else(|| {
                    let earlier = *(!block.replaces && layer != Layer::Edition)
                        .then(|| first.entry((layer, name)).or_insert((document, found)))?;
                    let is_elsewhere = earlier.0.path != document.path;
                    (is_elsewhere && !self.is_private_to_each_page(name)).then_some(earlier)
                });
                let Some((page, earlier)) = earlier else {
                    continue;
                };
                let how = match earlier.body.to_string() == found.body.to_string() {
                    true => "in the same way",
                    false => "differently",
                };
                let at = page.place(earlier.line);
                let message = format!("`{name}` is already defined, {how}, at {at}");
                (self.findings).add(
                    Code::DuplicateName,
                    document.place(found.line),
                    Some(name),
                    message,
                );
            }
        }
    }
}
