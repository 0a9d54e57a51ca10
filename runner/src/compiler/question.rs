//! Asks any implementation about a fragment.

use super::carrier::Walk;
use super::template::{deprecations_in, fill};
use super::{Acceptance, Answer, Driver, Output, Reference, Wanted};
use crate::corpus::Fragment;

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
    /// The verdict on a fragment, and whatever else is wanted of an accepted one. If its output is
    /// wanted, one that fails to evaluate is rejected.
    pub fn ask_about(&self, question: Question, wanted: Wanted) -> Answer {
        if let Some(reference) = self.as_reference() {
            return reference.ask(&question.fragment, wanted);
        }
        let verdict = Walk::new(Some(self), question).verdict();
        match wanted.output {
            true => self.output_after(&question.fragment, verdict),
            false => verdict,
        }
    }

    /// The output of a fragment whose verdict has been asked already.
    pub fn output_after(&self, fragment: &Fragment, verdict: Answer) -> Answer {
        let subject = fragment.subject;
        let (Answer::Accept(_), Some(printer), Some(extract)) =
            (&verdict, subject.printer(fragment.syntax), &subject.extract)
        else {
            return verdict;
        };
        let syntax = printer
            .syntax
            .unwrap_or(subject.carried_as(fragment.syntax));
        let nested = printer
            .inside
            .as_ref()
            .filter(|_| fragment.inside.is_some());
        let source = fill(nested.unwrap_or(&printer.text), fragment, syntax);
        let Output { css, warnings } = match self.compile(source, syntax) {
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
