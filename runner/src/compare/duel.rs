//! Puts one stylesheet to a compiler and to its oracle, and says how the two stand.

use std::fmt;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use crate::compiler::{Answer, Driver, Failure, Output, Style};
use crate::corpus::Outcome;
use crate::css::{self, Comparison};
use crate::run::{Kind, Rules, Status, judge};
use crate::shrink::File;

pub(crate) type Compiled = Result<Output, Failure>;

#[derive(Clone, Copy)]
pub(crate) struct Duel<'a> {
    pub compiler: &'a Driver,
    pub oracle: &'a Driver,
    pub style: Style,
    /// The longest wait for one compilation, where that is less than the driver's own limit.
    pub patience: Duration,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Standing {
    /// The same bytes.
    Same,
    /// Another spelling of the same CSS.
    Equivalent,
    Different,
    /// Only one of the two compiles it.
    Fail,
    Crash,
    Timeout,
    /// Neither compiles it, or the oracle breaks.
    Error,
}

/// The two answers to one stylesheet.
#[derive(Clone)]
pub(crate) struct Contrast {
    pub expected: Compiled,
    pub actual: Compiled,
    pub standing: Standing,
    pub kind: Option<Kind>,
    pub css: Comparison,
}

impl Duel<'_> {
    pub fn compile(&self, driver: &Driver, files: &[File]) -> Compiled {
        driver.compile_files(files, &files[0].0, self.style, self.patience)
    }

    pub fn on(&self, files: &[File]) -> Contrast {
        self.contrast(
            self.compile(self.oracle, files),
            self.compile(self.compiler, files),
        )
    }

    pub fn is_stopped(&self) -> bool {
        self.compiler.is_stopped() || self.oracle.is_stopped()
    }

    pub fn check_usable(&self) -> Result<(), crate::text::Error> {
        self.compiler.check_usable().and(self.oracle.check_usable())
    }

    pub fn contrast(&self, expected: Compiled, actual: Compiled) -> Contrast {
        let has_css = !self.compiler.abilities.parses_only && !self.oracle.abilities.parses_only;
        let mut css = Comparison::default();
        if let (Ok(expected), Ok(actual), true) = (&expected, &actual, has_css) {
            css = css::compare(&expected.css, &actual.css);
        }
        // The texts have been read, so the judge is told what came of that.
        let rules = match css.is_equivalent() {
            true => Rules::css(|_, _| true),
            false => Rules::css(|_, _| false),
        };
        let due = match &expected {
            Ok(_) => Some(Outcome::compiled(String::new(), String::new())),
            Err(Failure::Error(_)) => Some(Outcome::rejection("")),
            Err(_) => None,
        };
        let without_css = actual
            .as_ref()
            .map(|_| Output::default())
            .map_err(Failure::clone);
        let judged = due.map(|it| judge(&it, Answer::of(without_css), rules));
        let kind = judged.as_ref().and_then(|it| it.kind);
        let standing = match judged.map(|it| it.status) {
            Some(Status::Pass) if expected.is_err() => Standing::Error,
            Some(Status::Pass) if css.cosmetic.is_empty() => Standing::Same,
            Some(Status::Pass) => Standing::Equivalent,
            Some(Status::Fail) if kind == Some(Kind::Css) => Standing::Different,
            Some(Status::Fail) => Standing::Fail,
            Some(Status::Crash) => Standing::Crash,
            Some(Status::Timeout) => Standing::Timeout,
            _ => Standing::Error,
        };
        Contrast {
            expected,
            actual,
            standing,
            kind,
            css,
        }
    }
}

impl Standing {
    pub fn is_disagreement(self) -> bool {
        !matches!(self, Self::Same | Self::Equivalent | Self::Error)
    }
}

impl fmt::Display for Standing {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.serialize(formatter)
    }
}
