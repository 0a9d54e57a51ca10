//! Puts one input to the reference parser and to the compiler, and compares what they say.

use serde::{Deserialize, Serialize};

use super::inputs::Source;
use crate::compiler::{Answer, Driver, Reference, Wanted};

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
        match self.driver.verdict(&source.target.fragment(text)) {
            Answer::Accept(_) if is_valid => self.compare_outputs(source, text),
            Answer::Accept(_) => differ(Kind::WrongAcceptance, String::new()),
            Answer::Reject(rejection) if is_valid => {
                differ(Kind::WrongRejection, rejection.message)
            }
            Answer::Reject(_) => Judgement::Agreed,
            Answer::Crash(message) => differ(Kind::Crash, message),
            Answer::Timeout => differ(Kind::Timeout, String::new()),
            Answer::Inconclusive(_) | Answer::Unaskable(_) => Judgement::Inconclusive,
        }
    }

    /// An error of evaluation, on either side, is no disagreement.
    fn compare_outputs(&self, source: &Source, text: &str) -> Judgement {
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
        let (kind, said) = match self.driver.output(&fragment) {
            Answer::Accept(actual) if actual.output != expected.output => {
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
