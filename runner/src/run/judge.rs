//! The one judge: from an expectation and an answer to a status.

use super::messages::{equivalent, first_error, first_warning, normalize};
use super::{Kind, Status};
use crate::compiler::{Acceptance, Answer};
use crate::corpus::{Outcome, Verdict};

/// What counts as the expected outcome. A part that the expectation lacks is not compared, but for
/// the warnings of a suite's case.
#[derive(Clone, Copy)]
pub(crate) struct Rules {
    pub is_same_output: fn(&str, &str) -> bool,
    pub errors: Detail,
    pub warnings: Detail,
}

/// How much of a message is compared.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Detail {
    Nothing,
    /// What a case pins: an error's place and words, and a deprecation's id.
    Pinned,
    FirstLine,
    Whole,
}

#[derive(Clone, Debug)]
pub(crate) struct Judgement {
    pub status: Status,
    /// How the outcome differs, if the status is `fail`.
    pub kind: Option<Kind>,
    /// What happened, if there is no outcome.
    pub message: Option<String>,
    pub actual: Option<Outcome>,
}

pub(crate) fn judge(expected: &Outcome, answer: Answer, rules: Rules) -> Judgement {
    let (status, message) = match answer {
        Answer::Accept(acceptance) => {
            return rules.compare(expected, rules.accepted(acceptance, expected));
        }
        Answer::Reject(rejection) => {
            let actual = Outcome {
                line: rejection.at.map(|(line, _)| line),
                column: rejection.at.map(|(_, column)| column),
                ..Outcome::rejection(rejection.message)
            };
            return rules.compare(expected, actual);
        }
        Answer::Inconclusive(message) => (Status::Error, message),
        Answer::Unaskable(message) => (Status::Skip, message),
        Answer::Crash(message) => (Status::Crash, message),
        Answer::Timeout => (Status::Timeout, "it did not finish in time".to_owned()),
    };
    Judgement {
        status,
        kind: None,
        message: Some(message),
        actual: None,
    }
}

impl Rules {
    /// Those of YAML cases. A block scalar ends in a line break that is no part of the value.
    pub const CASE: Self = Self {
        is_same_output: |a, b| a.trim_end_matches('\n') == b.trim_end_matches('\n'),
        errors: Detail::Pinned,
        warnings: Detail::Pinned,
    };

    /// Those of the official runner, on its own compiler.
    pub const SUITE: Self = Self {
        is_same_output: equivalent,
        errors: Detail::Whole,
        warnings: Detail::Whole,
    };

    /// The verdict and the output, and no message.
    pub const fn css(is_same_output: fn(&str, &str) -> bool) -> Self {
        Self {
            is_same_output,
            errors: Detail::Nothing,
            warnings: Detail::Nothing,
        }
    }

    /// An acceptance as an outcome. A pinned warning need only be among those that were given.
    fn accepted(self, acceptance: Acceptance, expected: &Outcome) -> Outcome {
        let given = &acceptance.deprecations;
        let deprecation = |pinned: &String| {
            let found = given.iter().find(|id| *id == pinned).or(given.first());
            found.map_or(Outcome::NO_WARNING, String::as_str).to_owned()
        };
        Outcome {
            warning: match self.warnings {
                Detail::Pinned => expected.warning.as_ref().map(deprecation),
                _ => Some(acceptance.warnings).filter(|it| !it.is_empty()),
            },
            output: acceptance.output,
            evaluation: (acceptance.evaluation_fails).then(|| Outcome::FAILS.to_owned()),
            tree: acceptance.tree,
            ..Outcome::default()
        }
    }

    fn compare(self, expected: &Outcome, actual: Outcome) -> Judgement {
        let kind = self.difference(expected, &actual);
        Judgement {
            status: kind.map_or(Status::Pass, |_| Status::Fail),
            kind,
            message: None,
            actual: Some(actual),
        }
    }

    fn difference(self, expected: &Outcome, actual: &Outcome) -> Option<Kind> {
        type Part = fn(&Outcome) -> &Option<String>;
        let differs = |part: Part, is_same: fn(&str, &str) -> bool| {
            let is_met = |pinned| part(actual).as_ref().is_some_and(|it| is_same(pinned, it));
            part(expected).as_ref().is_some_and(|it| !is_met(it))
        };
        let as_pinned = Self::CASE.is_same_output;
        let is_elsewhere = |pinned: Option<usize>, given| pinned.is_some() && pinned != given;
        let error_differs = || match self.errors {
            Detail::Pinned => differs(|it| &it.error, as_pinned),
            _ => self.error(expected) != self.error(actual),
        };
        Some(match (expected.verdict, actual.verdict) {
            (Verdict::Accept, Verdict::Reject) => Kind::UnexpectedError,
            (Verdict::Reject, Verdict::Accept) => Kind::UnexpectedSuccess,
            _ if differs(|it| &it.evaluation, as_pinned) => Kind::UnexpectedSuccess,
            _ if differs(|it| &it.output, self.is_same_output) => Kind::Css,
            _ if differs(|it| &it.tree, as_pinned) => Kind::Tree,
            _ if is_elsewhere(expected.line, actual.line) => Kind::ErrorPlace,
            _ if is_elsewhere(expected.column, actual.column) => Kind::ErrorPlace,
            _ if error_differs() => Kind::ErrorText,
            _ if self.warning(expected) != self.warning(actual) => Kind::Warning,
            _ => return None,
        })
    }

    /// As much of the error as is compared.
    pub(super) fn error(self, outcome: &Outcome) -> String {
        self.errors.of(&outcome.error, first_error)
    }

    pub(super) fn warning(self, outcome: &Outcome) -> String {
        self.warnings.of(&outcome.warning, first_warning)
    }
}

impl Detail {
    fn of(self, message: &Option<String>, first_line: fn(&str) -> &str) -> String {
        let message = message.as_deref().unwrap_or_default();
        match self {
            Self::Nothing => String::new(),
            Self::Pinned => message.to_owned(),
            Self::FirstLine => first_line(&normalize(message)).to_owned(),
            Self::Whole => normalize(message),
        }
    }
}
