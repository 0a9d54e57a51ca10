//! The built-in functions and mixins of `spec/builtins.yaml`.

use std::sync::LazyLock;

use serde::Deserialize;

use crate::text::Place;

const SOURCE: &str = include_str!("../../../spec/builtins.yaml");

static ALL: LazyLock<Vec<Builtin>> =
    LazyLock::new(|| serde_yaml::from_str(SOURCE).expect("a bundled file"));

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Builtin {
    /// As it is called through its module, such as `map.get`, or `rgb` if it is in none.
    pub name: String,
    global: Option<String>,
    #[serde(rename = "takes")]
    pub signatures: Vec<Signature>,
    /// The kind of its result. A mixin has none.
    pub gives: Option<String>,
    /// Whether only its global name works.
    #[serde(default)]
    pub removed: bool,
}

#[derive(Debug, Deserialize)]
#[serde(try_from = "String")]
pub(crate) struct Signature(pub Vec<Parameter>);

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Parameter {
    /// Without the `$`.
    pub name: String,
    pub kind: String,
    pub is_optional: bool,
    pub is_rest: bool,
    pub is_named_only: bool,
}

impl Builtin {
    pub fn all() -> &'static [Self] {
        &ALL
    }

    /// The member of a module, such as `get` of `map`.
    pub fn in_module(module: &str, member: &str) -> Option<&'static Self> {
        let wanted = Some((module, member));
        ALL.iter().find(|it| it.name.split_once('.') == wanted)
    }

    /// The function that can be called by this name with no module, such as `map-get`.
    pub fn by_global_name(name: &str) -> Option<&'static Self> {
        ALL.iter().find(|it| it.global_name() == Some(name))
    }

    /// Where the built-in of this [`name`](Self::name) is listed.
    pub fn place_of(name: &str) -> Option<Place> {
        let index = ALL.iter().position(|it| it.name == name)?;
        let lines = (1..).zip(SOURCE.lines());
        let (line, _) = lines
            .filter(|(_, text)| text.starts_with("- "))
            .nth(index)?;
        Some(Place::new("spec/builtins.yaml", line))
    }

    pub fn module(&self) -> Option<&str> {
        Some(self.name.split_once('.')?.0)
    }

    pub fn global_name(&self) -> Option<&str> {
        match self.module() {
            Some(_) => self.global.as_deref(),
            None => Some(&self.name),
        }
    }

    /// Whether one of its signatures has a parameter of this name.
    pub fn takes(&self, name: &str) -> bool {
        let mut parameters = self.signatures.iter().flat_map(|it| &it.0);
        parameters.any(|it| it.name == name)
    }

    pub fn is_mixin(&self) -> bool {
        self.gives.is_none()
    }
}

impl TryFrom<String> for Signature {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let (mut parameters, mut is_named_only) = (Vec::new(), false);
        for part in text.split_terminator(", ") {
            match part.split_once(": ") {
                Some((name, kind)) => parameters.push(Parameter {
                    name: name.trim_end_matches(['?', '.']).to_owned(),
                    kind: kind.to_owned(),
                    is_optional: name.ends_with('?'),
                    is_rest: name.ends_with("..."),
                    is_named_only,
                }),
                None if part == "*" => is_named_only = true,
                None => return Err(format!("`{part}` is not `parameter: kind`")),
            }
        }
        Ok(Self(parameters))
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;
    use std::process::Command;

    use super::*;

    #[test]
    fn both_names_lead_to_one_function() {
        let by_module = Builtin::in_module("math", "compatible").unwrap();
        let by_global_name = Builtin::by_global_name("comparable").unwrap();
        assert_eq!(by_module.name, by_global_name.name);
        assert_eq!(Builtin::by_global_name("rgb").unwrap().module(), None);
        assert!(Builtin::by_global_name("div").is_none());
    }

    #[test]
    fn a_signature_marks_its_parameters() {
        let Signature(parameters) = "a: x, b...: y, *, c?: z".to_owned().try_into().unwrap();
        let marks = |it: &Parameter| (it.is_optional, it.is_rest, it.is_named_only);
        let names: Vec<_> = parameters.iter().map(|it| &it.name).collect();
        assert_eq!(names, ["a", "b", "c"]);
        assert_eq!(
            parameters.iter().map(marks).collect::<Vec<_>>(),
            [
                (false, false, false),
                (false, true, false),
                (true, false, true)
            ]
        );
        assert!(Signature::try_from("a".to_owned()).is_err());
    }

    #[test]
    #[ignore = "needs Dart Sass: make check-builtins"]
    fn dart_sass_lists_the_same_members() {
        let modules: BTreeSet<_> = ALL.iter().filter_map(Builtin::module).collect();
        let mut stylesheet = String::new();
        for module in &modules {
            stylesheet += &format!("@use 'sass:{module}';");
        }
        let mut ours = BTreeSet::new();
        for builtin in Builtin::all() {
            let sort = if builtin.is_mixin() {
                "mixin"
            } else {
                "function"
            };
            if let Some(module) = builtin.module() {
                ours.insert(format!("/* {sort} {} */", builtin.name));
                stylesheet += &format!(
                    "@each $name, $_ in meta.module-{sort}s({module}) {{/* {sort} {module}.#{{$name}} */}}"
                );
            }
            // Dart Sass has no list of its global functions, but it can be asked about each.
            if let Some(name) = builtin.global_name() {
                ours.insert(format!("/* global {name} */"));
                stylesheet +=
                    &format!("@if meta.function-exists('{name}') {{/* global {name} */}}");
            }
        }
        let file = tempfile::NamedTempFile::with_suffix(".scss").unwrap();
        std::fs::write(&file, stylesheet).unwrap();
        let mut sass = Command::new(std::env::var("DART_SASS").expect("DART_SASS"));
        let output = sass.arg(file.path()).output().unwrap();
        assert!(output.status.success(), "{output:?}");
        let css = String::from_utf8(output.stdout).unwrap();
        let theirs = css
            .trim()
            .split_inclusive("*/")
            .map(|it| it.trim().to_owned());
        pretty_assertions::assert_eq!(ours, theirs.collect());
    }
}
