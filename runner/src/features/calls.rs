//! The built-ins that a file calls, with its namespaces resolved.

use std::sync::LazyLock;

use regex::Regex;

use super::{Builtin, Feature, Kind};
use crate::parser::Node;

/// A name before a parenthesis, or after `@include`, and its namespace.
static CALL: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r"(?:@include +)?(?:([a-z]+)\.)?([a-zA-Z0-9_-]+)\(").expect("a literal pattern")
});

/// What one file loads, defines and calls.
#[derive(Default)]
pub(super) struct Scope<'t> {
    /// Each namespace, which may be `*`, and its built-in module.
    modules: Vec<(&'t str, &'t str)>,
    defined: Vec<String>,
    calls: Vec<Node<'t>>,
}

impl<'t> Scope<'t> {
    pub fn see(&mut self, node: Node<'t>) {
        match node.name() {
            "UseRule" => self.modules.extend(loaded(node)),
            "FunctionRule" => {
                let name = child(node, "<ident-token>");
                self.defined.extend(name.map(|it| canonical(it.text())));
            }
            "FunctionCall" | "IncludeRule" => self.calls.push(node),
            _ => {}
        }
    }

    /// Each built-in that is called, and each argument that it is passed by name.
    pub fn builtins(&self) -> Vec<Feature> {
        let mut found = Vec::new();
        for call in &self.calls {
            let Some((builtin, feature)) = self.resolve(*call) else {
                continue;
            };
            let names = child(*call, "ArgumentList").map(argument_names);
            for name in names.into_iter().flatten() {
                if builtin.takes(&name) {
                    found.push(Feature {
                        name: feature.name.replace("()", &format!("(${name})")),
                        kind: Kind::Argument,
                        part_of: Some(feature.name.clone()),
                        rule: feature.rule.clone(),
                    });
                }
            }
            found.push(feature);
        }
        found
    }

    fn resolve(&self, call: Node) -> Option<(&'static Builtin, Feature)> {
        let written = call.children().next()?.text();
        let (namespace, member) = written.split_once('.').unwrap_or(("*", written));
        let member = canonical(member);
        let is_mixin = call.name() == "IncludeRule";
        if namespace == "*" && !is_mixin && self.defined.contains(&member) {
            return None;
        }
        let mut modules = self.modules.iter().filter(|it| it.0 == namespace);
        let found = modules.find_map(|(_, module)| in_module(module, &member));
        let found = found.or_else(|| global(&member).filter(|_| namespace == "*"));
        found.filter(|(builtin, _)| builtin.is_mixin() == is_mixin)
    }
}

/// The built-ins that seem to be called, by their usual namespaces.
pub(super) fn without_tree(text: &str) -> impl Iterator<Item = Feature> {
    CALL.captures_iter(text).filter_map(|it| as_written(&it))
}

pub(super) fn leading(text: &str) -> Option<Feature> {
    let call = CALL.captures(text)?;
    as_written(&call).filter(|_| call.get_match().start() == 0)
}

fn as_written(call: &regex::Captures) -> Option<Feature> {
    let member = canonical(&call[2]);
    let found = match call.get(1) {
        Some(module) => in_module(module.as_str(), &member),
        None => global(&member),
    };
    Some(found?.1)
}

fn in_module(module: &str, member: &str) -> Option<(&'static Builtin, Feature)> {
    let builtin = Builtin::in_module(module, member)?;
    Some((builtin, feature(builtin, &builtin.name)))
}

/// A global name is a feature of its own, since a compiler may have it and no modules.
fn global(name: &str) -> Option<(&'static Builtin, Feature)> {
    let builtin = Builtin::by_global_name(name)?;
    Some((builtin, feature(builtin, name)))
}

fn feature(builtin: &Builtin, name: &str) -> Feature {
    let kind = match builtin.is_mixin() {
        true => Kind::Mixin,
        false => Kind::Function,
    };
    Feature::new(kind, format!("{name}()")).defined_by(&builtin.name)
}

fn loaded(rule: Node<'_>) -> Option<(&str, &str)> {
    let url = child(rule, "ModuleUrl")?.text().trim_matches(['"', '\'']);
    let module = url.strip_prefix("sass:")?;
    let namespace = match child(rule, "AsClause") {
        Some(clause) => child(clause, "<ident-token>").map_or("*", Node::text),
        None => module,
    };
    Some((namespace, module))
}

/// The names in a list of arguments, but not those of the calls within it.
fn argument_names(list: Node) -> Vec<String> {
    let (mut names, mut pending) = (Vec::new(), vec![list]);
    while let Some(node) = pending.pop() {
        match node.name() {
            "ArgumentName" => names.push(canonical(node.text().trim_start_matches('$'))),
            "Argument" => {}
            _ => pending.extend(node.children()),
        }
    }
    names
}

fn child<'t>(node: Node<'t>, name: &str) -> Option<Node<'t>> {
    node.children().find(|it| it.name() == name)
}

fn canonical(name: &str) -> String {
    name.replace('_', "-")
}
