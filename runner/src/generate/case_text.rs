//! Writes an input as a YAML case, with the reference parser's outcomes.

use super::Target;
use crate::corpus::yaml::scalar;
use crate::corpus::{Mode, Syntax};
use crate::reference::Language;

pub(super) struct Generated<'a> {
    pub name: String,
    /// The production that it was made for.
    pub about: &'a str,
    pub input: &'a str,
    /// The output to pin, in the target's mode.
    pub output: Option<&'a str>,
}

/// A file of cases up to its first case.
pub(super) fn heading(target: Target) -> String {
    let syntax = match target.syntax {
        Syntax::Indented => "syntax: indented\n",
        Syntax::Scss | Syntax::Css => "",
    };
    format!("subject: {}\n{syntax}cases:\n", target.subject.name)
}

impl Generated<'_> {
    /// None if the reference parser has no verdict in some mode.
    pub fn to_yaml(&self, language: &Language, target: Target) -> Option<String> {
        let outcome = |mode| {
            let syntax = match (mode, target.syntax) {
                (Mode::Css, _) => Syntax::Css,
                (Mode::Sass, Syntax::Css) => Syntax::Scss,
                (Mode::Sass, syntax) => syntax,
            };
            let accepts = language.accepts(target.subject.rule(mode), syntax, self.input);
            Some(match (accepts.ok()?, self.output) {
                (true, Some(output)) if mode == target.mode() => {
                    format!("{{output: {}}}", scalar(output))
                }
                (true, _) => "accept".to_owned(),
                (false, _) => "reject".to_owned(),
            })
        };
        Some(format!(
            "  - name: {}\n    about: {}\n    input: {}\n    sass: {}\n    css: {}\n    generated: true\n",
            self.name,
            scalar(self.about),
            scalar(self.input),
            outcome(Mode::Sass)?,
            outcome(Mode::Css)?,
        ))
    }
}
