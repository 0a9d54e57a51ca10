//! Writes an input as a YAML case, with the reference parser's outcomes.

use crate::corpus::yaml::scalar;
use crate::corpus::{Mode, Start, Syntax};
use crate::reference::Language;

pub(super) struct Generated<'a> {
    pub name: String,
    /// The production that it was made for.
    pub about: &'a str,
    pub input: &'a str,
    /// The output to pin, in the mode that it was made for.
    pub output: Option<&'a str>,
}

/// A file of cases up to its first case.
pub(super) fn heading(start: &Start, syntax: Syntax) -> String {
    let syntax = match syntax {
        Syntax::Indented => "syntax: indented\n",
        Syntax::Scss | Syntax::Css => "",
    };
    match start {
        Start::Subject(subject) => format!("subject: {}\n{syntax}cases:\n", subject.name),
        Start::Rule(rule) => format!("rule: {}\n{syntax}cases:\n", scalar(rule)),
    }
}

impl Generated<'_> {
    /// None if the reference parser has no verdict in some mode.
    pub fn to_yaml(&self, language: &Language, start: &Start, made_in: Syntax) -> Option<String> {
        let outcome = |mode| {
            let syntax = match (mode, made_in) {
                (Mode::Css, _) => Syntax::Css,
                (Mode::Sass, Syntax::Css) => Syntax::Scss,
                (Mode::Sass, syntax) => syntax,
            };
            let accepts = language.accepts(start.rule(mode), syntax, self.input);
            Some(match (accepts.ok()?, self.output) {
                (true, Some(output)) if mode == Mode::of(made_in) => {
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
