//! Puts one input to the compiler, with what the reference parser says as the expectation.

use serde::{Deserialize, Serialize};

use super::inputs::Source;
use crate::compiler::{Answer, Driver, Question, Reference, Wanted};
use crate::corpus::{Outcome, Verdict};
use crate::run::{self, Rules, Status};
use crate::shrink::tokens::is_line_break;

/// The procedure whose outputs are compared. The others evaluate only a part of the language.
const COMPARED_OUTPUT: &str = "media-query";

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Kind {
    Crash,
    Timeout,
    WrongRejection,
    WrongAcceptance,
    WrongOutput,
    OracleCrash,
}

#[derive(Clone, Debug)]
pub(super) struct Disagreement {
    pub kind: Kind,
    /// The compiler's message or output.
    pub said: String,
    /// The reference's output, where that is what differs.
    pub output: Option<String>,
}

pub(super) enum Judgement {
    Agreed,
    /// One of the two gave no verdict on syntax.
    Inconclusive,
    Disagreed(Disagreement),
}

pub(super) struct Judge<'a> {
    pub reference: &'a Reference,
    pub driver: &'a Driver,
}

impl Kind {
    pub const ALL: [Self; 6] = [
        Self::Crash,
        Self::Timeout,
        Self::WrongRejection,
        Self::WrongAcceptance,
        Self::WrongOutput,
        Self::OracleCrash,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Crash => "crash",
            Self::Timeout => "timeout",
            Self::WrongRejection => "wrong-rejection",
            Self::WrongAcceptance => "wrong-acceptance",
            Self::WrongOutput => "wrong-output",
            Self::OracleCrash => "oracle-crash",
        }
    }

    /// Whether it can be found in an input that the reference parser accepts, or one that it rejects.
    pub(super) fn fits(self, is_valid: bool) -> bool {
        match self {
            Self::Crash | Self::Timeout | Self::OracleCrash => true,
            Self::WrongRejection | Self::WrongOutput => is_valid,
            Self::WrongAcceptance => !is_valid,
        }
    }
}

impl Judge<'_> {
    /// `is_valid` is the reference parser's verdict.
    pub fn compare(&self, source: &Source, text: &str, is_valid: bool) -> Judgement {
        let question = Question {
            fragment: source.target.fragment(text),
            is_valid,
            reference: self.reference,
            is_hasty: true,
        };
        let verdict = self.driver.ask_about(question);
        let with_output = self.with_output(&question, &verdict);
        let (expected, answer) = with_output.unwrap_or_else(|| match is_valid {
            true => (Verdict::Accept.into(), verdict),
            false => (Verdict::Reject.into(), verdict),
        });
        let judged = run::judge(&expected, answer, Rules::css(|a, b| lines(a).eq(lines(b))));
        let actual = judged.actual.unwrap_or_default();
        let (kind, said) = match (judged.status, judged.kind) {
            (Status::Pass, _) => return Judgement::Agreed,
            (Status::Crash, _) => (Kind::Crash, judged.message),
            (Status::Timeout, _) => (Kind::Timeout, None),
            (_, Some(run::Kind::Css)) => (Kind::WrongOutput, actual.output),
            (Status::Fail, _) if !question.is_fair() => return Judgement::Inconclusive,
            (Status::Fail, _) if is_valid => (Kind::WrongRejection, actual.error),
            (Status::Fail, _) => (Kind::WrongAcceptance, None),
            _ => return Judgement::Inconclusive,
        };
        Judgement::Disagreed(Disagreement {
            kind,
            said: said.unwrap_or_default(),
            output: expected.output,
        })
    }

    /// The expected output and the compiler's, where both accept a fragment whose outputs are
    /// compared. An error of evaluation, on either side, is no disagreement.
    fn with_output(&self, question: &Question, verdict: &Answer) -> Option<(Outcome, Answer)> {
        let fragment = &question.fragment;
        let is_compared = fragment.subject.output.as_deref() == Some(COMPARED_OUTPUT)
            && !self.driver.abilities.parses_only;
        if !(is_compared && question.is_valid && matches!(verdict, Answer::Accept(_))) {
            return None;
        }
        let (output, tree) = (true, false);
        let Answer::Accept(expected) = self.reference.ask(fragment, Wanted { output, tree }) else {
            return None;
        };
        match self.driver.output_after(fragment, verdict.clone()) {
            Answer::Reject(_) | Answer::Inconclusive(_) => None,
            answer => Some((Outcome::compiled(expected.output?, String::new()), answer)),
        }
    }
}

/// A carrier may swap one kind of line break for another.
fn lines(output: &str) -> impl Iterator<Item = &str> {
    output.split(is_line_break).filter(|it| !it.is_empty())
}
