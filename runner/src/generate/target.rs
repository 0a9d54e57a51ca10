//! A subject in one syntax: what inputs are made for.

use super::Generator;
use crate::corpus::{Fragment, Mode, Subject, Syntax};
use crate::reference::Language;
use crate::text::Error;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Target {
    pub subject: &'static Subject,
    pub syntax: Syntax,
}

impl Target {
    /// Each subject in each syntax in which it differs.
    pub fn all() -> impl Iterator<Item = Self> {
        let of = |subject| Syntax::ALL.map(|syntax| Self { subject, syntax });
        let all = Subject::all().iter().flat_map(of);
        all.filter(|it| it.subject.carried_as(it.syntax) == it.syntax)
    }

    pub fn mode(self) -> Mode {
        Mode::of(self.syntax)
    }

    pub(super) fn rule(self) -> &'static str {
        self.subject.rule(self.mode())
    }

    pub(super) fn fragment(self, text: &str) -> Fragment<'_> {
        Fragment::new(self.subject, self.syntax, text)
    }

    pub(super) fn generator(self, language: &Language) -> Result<Generator<'_>, Error> {
        Generator::new(language, self.rule(), self.syntax)
    }

    pub fn syntax_name(self) -> &'static str {
        syntax_name(self.syntax)
    }
}

/// A syntax as files of cases spell it.
pub(super) fn syntax_name(syntax: Syntax) -> &'static str {
    match syntax {
        Syntax::Scss => "scss",
        Syntax::Indented => "indented",
        Syntax::Css => "css",
    }
}
