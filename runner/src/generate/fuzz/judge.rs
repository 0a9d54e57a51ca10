//! Puts one input to the reference parser and to the compiler, and compares what they say.

use serde::{Deserialize, Serialize};

use super::inputs::Source;
use crate::compiler::{Answer, Driver, Reference, Wanted, carried_verdict};
use crate::corpus::{Mode, Step, Subject};
use crate::generate::tokens::is_line_break;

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
    pub const ALL: [Self; 5] = [
        Self::Crash,
        Self::Timeout,
        Self::WrongRejection,
        Self::WrongAcceptance,
        Self::WrongOutput,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Crash => "crash",
            Self::Timeout => "timeout",
            Self::WrongRejection => "wrong-rejection",
            Self::WrongAcceptance => "wrong-acceptance",
            Self::WrongOutput => "wrong-output",
        }
    }

    /// Whether it can be found in an input that the reference parser accepts, or one that it rejects.
    pub(super) fn fits(self, is_valid: bool) -> bool {
        match self {
            Self::Crash | Self::Timeout => true,
            Self::WrongRejection | Self::WrongOutput => is_valid,
            Self::WrongAcceptance => !is_valid,
        }
    }
}

impl Judge<'_> {
    /// `is_valid` is the reference parser's verdict.
    pub fn compare(&self, source: &Source, text: &str, is_valid: bool) -> Judgement {
        let differ = |kind, said| {
            Judgement::Disagreed(Disagreement {
                kind,
                said,
                output: None,
            })
        };
        match self
            .driver
            .verdict_expecting(&source.target.fragment(text), is_valid)
        {
            verdict @ Answer::Accept(_) if is_valid => self.compare_outputs(source, text, verdict),
            Answer::Reject(_) if !is_valid => Judgement::Agreed,
            Answer::Accept(_) | Answer::Reject(_) if !is_fair(source, text, is_valid) => {
                Judgement::Inconclusive
            }
            Answer::Accept(_) => differ(Kind::WrongAcceptance, String::new()),
            Answer::Reject(rejection) => differ(Kind::WrongRejection, rejection.message),
            Answer::Crash(message) => differ(Kind::Crash, message),
            Answer::Timeout => differ(Kind::Timeout, String::new()),
            Answer::Inconclusive(_) | Answer::Unaskable(_) => Judgement::Inconclusive,
        }
    }

    /// An error of evaluation, on either side, is no disagreement.
    fn compare_outputs(&self, source: &Source, text: &str, verdict: Answer) -> Judgement {
        if source.target.subject.output.as_deref() != Some(COMPARED_OUTPUT) {
            return Judgement::Agreed;
        }
        let fragment = source.target.fragment(text);
        let Answer::Accept(expected) = self.reference.ask(
            &fragment,
            Wanted {
                output: true,
                tree: false,
            },
        ) else {
            return Judgement::Agreed;
        };
        let (kind, said) = match self.driver.output_after(&fragment, verdict) {
            Answer::Accept(actual) if lines(&actual.output) != lines(&expected.output) => {
                (Kind::WrongOutput, actual.output.unwrap_or_default())
            }
            Answer::Crash(message) => (Kind::Crash, message),
            Answer::Timeout => (Kind::Timeout, String::new()),
            _ => return Judgement::Agreed,
        };
        Judgement::Disagreed(Disagreement {
            kind,
            said,
            output: expected.output,
        })
    }
}

/// Whether a compiler that kept to the spec would have given the reference parser's verdict. It
/// might not: a fragment can run together with its carrier, and some errors show only in evaluation.
fn is_fair(source: &Source, text: &str, is_valid: bool) -> bool {
    let takes = |step: &Step, stylesheet: &str, syntax| {
        let unevaluated = step.unevaluated.as_ref().and(source.unevaluated.as_ref());
        let language = unevaluated.unwrap_or(source.generator.language);
        let rule = Subject::stylesheet().rule(Mode::of(syntax));
        language.accepts(rule, syntax, stylesheet) == Ok(true)
    };
    source.target.subject.can_ask_about(text)
        && carried_verdict(&source.target.fragment(text), takes).is_none_or(|it| it == is_valid)
}

/// A carrier may swap one kind of line break for another.
fn lines(output: &Option<String>) -> Vec<&str> {
    let lines = output.iter().flat_map(|it| it.split(is_line_break));
    lines.filter(|it| !it.is_empty()).collect()
}
