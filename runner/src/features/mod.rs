//! What a stylesheet uses, under the names that a Sass user would search for.
//!
//! The names come from `spec/features.yaml`, `spec/builtins.yaml` and the grammar. A feature is
//! found where it is written, whether or not evaluation gets there.

mod builtins;
mod calls;
mod names;
#[cfg(test)]
mod tests;

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

pub(crate) use self::builtins::{Builtin, Signature};
use self::calls::Scope;
use crate::parser::Node;
use crate::reference::{Language, ParseError};
use crate::spec::Syntax;
use crate::text::Place;

/// A larger text uses so much that it tells nothing of any one feature.
pub(crate) const MAX_BYTES: usize = 200_000;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Feature {
    /// Such as `color.to-space()`, `@forward … show` or `CSS if()`.
    pub name: String,
    pub kind: Kind,
    /// The feature that is not whole without this one, as a function is without an argument.
    pub part_of: Option<String>,
    /// The production that defines it, or the name of its built-in.
    pub rule: Option<String>,
}

/// In the order in which they are listed, and preferred as the name of a cause.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Kind {
    Function,
    Mixin,
    AtRule,
    /// A named argument of a built-in.
    Argument,
    ColorSpace,
    Syntax,
    Value,
    Deprecation,
    /// A production that has no other name.
    Production,
    /// Something in the CSS that a stylesheet compiles to.
    Output,
}

impl Feature {
    fn new(kind: Kind, name: impl Into<String>) -> Self {
        Self {
            name: name.into(),
            kind,
            part_of: None,
            rule: None,
        }
    }

    fn defined_by(self, rule: &str) -> Self {
        let rule = Some(rule.to_owned());
        Self { rule, ..self }
    }

    /// The name of its production or its built-in, and where the spec has that.
    pub fn definition(&self, language: &Language) -> Option<(String, Place)> {
        let name = self.rule.clone()?;
        let is_builtin = matches!(self.kind, Kind::Function | Kind::Mixin | Kind::Argument);
        let production = || Some(language.grammar().find(&name)?.place.clone());
        let place = Builtin::place_of(&name)
            .filter(|_| is_builtin)
            .or_else(production)?;
        Some((name, place))
    }

    /// Whether it is mostly there to reach some other feature, or to show a value.
    pub fn is_scaffolding(&self) -> bool {
        self.name.starts_with("sass:")
            || ["@use", "meta.inspect()", "inspect()", "SCSS"].contains(&&*self.name)
    }

    /// The use of something that warns with this id.
    pub fn deprecation(id: &str) -> Self {
        Self::new(Kind::Deprecation, format!("{id} deprecation"))
    }

    pub fn output(what: &str) -> Self {
        Self::new(Kind::Output, format!("CSS with {what}"))
    }

    fn syntax(syntax: Syntax) -> Self {
        let name = match syntax {
            Syntax::Scss => "SCSS",
            Syntax::Indented => "indented syntax",
            Syntax::Css => "plain CSS",
        };
        Self::new(Kind::Syntax, name)
    }
}

/// What a text uses.
#[derive(Default)]
pub(crate) struct Uses {
    pub features: BTreeSet<Feature>,
    pub has_tree: bool,
}

/// The features of a text that `rule` reads: `Stylesheet`, for a whole file. A text that the
/// reference rejects has the rule that refuses it, and whatever can be told without a tree.
pub(crate) fn of(language: &Language, rule: &str, syntax: Syntax, text: &str) -> Uses {
    let mut uses = Uses::default();
    let found = &mut uses.features;
    found.insert(Feature::syntax(syntax));
    if text.len() > MAX_BYTES {
        return uses;
    }
    match language.parse(rule, syntax, text) {
        Ok(parsed) => {
            let warned = parsed.warnings.iter();
            found.extend(warned.map(|it| Feature::deprecation(&it.deprecation)));
            add_tree(parsed.tree.root(), syntax, found);
            uses.has_tree = true;
        }
        Err(error) => {
            found.extend(names::without_tree(text));
            found.extend(calls::without_tree(text));
            if let ParseError::Rejected(rejection) = error {
                found.insert(of_production(&rejection.rule));
            }
        }
    }
    uses
}

/// The features of whole files, each a path and a text.
pub(crate) fn of_files(language: &Language, files: &[(String, String)]) -> BTreeSet<Feature> {
    let of_file = |(path, text): &(String, String)| {
        of(language, "Stylesheet", Syntax::of_path(path.as_ref()), text).features
    };
    files.iter().flat_map(of_file).collect()
}

/// The at-rules that have a name of their own, without their clauses.
pub(crate) fn at_rules() -> impl Iterator<Item = String> {
    let named = names::ENTRIES.iter().map(|it| &it.feature);
    let is_whole = |it: &&Feature| it.name.starts_with('@') && !it.name.contains([' ', '$']);
    named.filter(is_whole).map(|it| it.name.clone())
}

/// The feature that every match of a production is a use of.
pub(crate) fn of_production(name: &str) -> Feature {
    names::of_every(name).unwrap_or_else(|| Feature::new(Kind::Production, name).defined_by(name))
}

/// The built-in or at-rule that a piece of source starts with, such as one that an error marks.
pub(crate) fn leading(text: &str) -> Option<Feature> {
    calls::leading(text).or_else(|| names::leading(text))
}

fn add_tree(root: Node, syntax: Syntax, found: &mut BTreeSet<Feature>) {
    let (mut scope, mut productions) = (Scope::default(), FxHashSet::default());
    let (mut pending, mut ancestors) = (vec![(root, 0)], Vec::new());
    while let Some((node, depth)) = pending.pop() {
        ancestors.truncate(depth);
        found.extend(names::of_node(node, &ancestors));
        scope.see(node);
        // A sum of one term is no use of sums.
        let only_passes_on = node.children().any(|it| it.span() == node.span());
        let is_blank = node.text().trim_start().is_empty();
        if !only_passes_on && !is_blank && node.name().starts_with(char::is_uppercase) {
            productions.insert(node.name());
        }
        ancestors.push(node.name());
        pending.extend(node.children().rev().map(|child| (child, depth + 1)));
    }
    found.extend(productions.into_iter().map(of_production));
    if syntax != Syntax::Css {
        found.extend(scope.builtins());
    }
}
