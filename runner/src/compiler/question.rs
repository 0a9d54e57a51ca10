//! Asks any implementation about a fragment.

use serde::{Deserialize, Serialize};

use super::carrier::Walk;
use super::template::{deprecations_in, fill};
use super::{Acceptance, Answer, Driver, Output, Reference, Wanted};
use crate::corpus::{Fragment, Syntax};

#[derive(Clone, Copy)]
pub(crate) struct Question<'a> {
    pub fragment: Fragment<'a>,
    /// The verdict that is due. An error in evaluation means one thing for a valid fragment, and
    /// another for an invalid one.
    pub is_valid: bool,
    /// The language, which says where a fault can be seen.
    pub reference: &'a Reference,
    /// Whether to stop as soon as the compiler agrees, and leave out the checks that follow.
    pub is_hasty: bool,
}

/// A stylesheet that took a fragment to an implementation.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Sent {
    pub text: String,
    pub syntax: Syntax,
}

impl Question<'_> {
    /// Whether a compiler that kept to the spec would give the verdict that is due. It might not: a
    /// fragment can run together with its carrier, and some errors show only in evaluation.
    pub fn is_fair(&self) -> bool {
        if self.is_quoted() {
            return self.fragment.subject.can_ask_about(self.fragment.text);
        }
        let thorough = Question {
            is_hasty: false,
            ..*self
        };
        thorough.foreseen() == Some(self.is_valid)
    }

    /// Whether a compiler that kept to the reference would seem to accept the fragment, if the
    /// carriers can tell.
    pub fn foreseen(&self) -> Option<bool> {
        if self.is_quoted() {
            return None;
        }
        match Walk::new(None, *self).verdict() {
            Answer::Accept(_) => Some(true),
            Answer::Reject(_) => Some(false),
            _ => None,
        }
    }

    fn is_quoted(&self) -> bool {
        let steps = self.fragment.subject.steps(self.fragment.syntax);
        steps.iter().any(|it| it.quotes())
    }
}

impl Driver {
    /// The verdict on a fragment.
    pub fn ask_about(&self, question: Question) -> Answer {
        match self.as_reference() {
            Some(reference) => reference.ask(&question.fragment, Wanted::default()),
            None => Walk::new(Some(self), question).verdict(),
        }
    }

    /// The verdict with whatever else is wanted of an accepted fragment, and the stylesheet that it
    /// is an answer to. If the output is wanted, a fragment that fails to evaluate is rejected.
    pub fn exchange(&self, question: Question, wanted: Wanted) -> (Answer, Option<Sent>) {
        if let Some(reference) = self.as_reference() {
            return (reference.ask(&question.fragment, wanted), None);
        }
        let (verdict, carrier) = Walk::new(Some(self), question).verdict_and_carrier();
        let is_printed = wanted.output && matches!(verdict, Answer::Accept(_));
        match is_printed.then(|| printing(&question.fragment)).flatten() {
            Some(sent) => (self.output_after(&question.fragment, verdict), Some(sent)),
            None => (verdict, carrier.and_then(|it| it.sent())),
        }
    }

    /// The output of a fragment whose verdict has been asked already.
    pub fn output_after(&self, fragment: &Fragment, verdict: Answer) -> Answer {
        let (Answer::Accept(_), Some(sent), Some(extract)) =
            (&verdict, printing(fragment), &fragment.subject.extract)
        else {
            return verdict;
        };
        let Output { css, warnings } = match self.compile(sent.text, sent.syntax) {
            Ok(output) => output,
            Err(failure) => return failure.into(),
        };
        let css = css.replace("\r\n", "\n");
        let levels: Vec<_> = extract.regex().captures_iter(&css).collect();
        let levels = levels
            .iter()
            .rev()
            .map(|level| level.get(1).map_or("", |it| it.as_str()).to_owned());
        let output = levels.reduce(|inner, outer| format!("{outer} {{ {inner} }}"));
        Answer::Accept(Acceptance {
            // CSS of another shape is shown whole, so that it can't pass for an empty output.
            output: Some(output.unwrap_or_else(|| css.trim().to_owned())),
            deprecations: deprecations_in(&warnings),
            ..Acceptance::default()
        })
    }
}

/// The stylesheet whose CSS holds a fragment's value.
fn printing(fragment: &Fragment) -> Option<Sent> {
    let printer = fragment.subject.printer(fragment.syntax)?;
    let syntax = (printer.syntax).unwrap_or(fragment.subject.carried_as(fragment.syntax));
    let nested = printer
        .inside
        .as_ref()
        .filter(|_| fragment.inside.is_some());
    let text = fill(nested.unwrap_or(&printer.text), fragment, syntax);
    Some(Sent { text, syntax })
}
