//! Decides whether an evaluated stylesheet failed over its syntax, and reads no message to do so.

use super::answer::headline;
use super::carrier::Carrier;
use super::{Answer, Driver, Failure, Question};
use crate::corpus::{Evaluated, Fragment, Subject, Syntax};

/// How many parts of one stylesheet are asked about alone.
const MAX_PARTS: usize = 32;

/// Its methods fail with the answer that ends the matter.
pub(super) struct Sorter<'a> {
    driver: &'a Driver,
    carrier: &'a Carrier<'a>,
    evaluated: &'a Evaluated,
}

impl<'a> Carrier<'a> {
    pub(super) fn sorter(&'a self, driver: &'a Driver, evaluated: &'a Evaluated) -> Sorter<'a> {
        Sorter {
            driver,
            carrier: self,
            evaluated,
        }
    }
}

impl Sorter<'_> {
    fn source(&self) -> String {
        self.carrier.holding(self.carrier.question.fragment.text)
    }

    pub fn unsure(&self, circumstance: &str) -> Answer {
        Answer::Inconclusive(format!(
            "no probe tells this compiler's syntax errors from its others, and {circumstance}"
        ))
    }

    /// Whether a probe proves that the stylesheet parses: it is parsed whole before it runs, so
    /// only then can the probe at its start be reached. It is false if no probe works here.
    pub fn parses(&self) -> Result<bool, Answer> {
        let syntax = self.carrier.syntax;
        let unasked = |it| Answer::Inconclusive(format!("a probe gave no result: {it}"));
        let Some(probe) = self.driver.probe(self.evaluated, syntax).map_err(unasked)? else {
            return Ok(false);
        };
        let source = self.source();
        let source = source.strip_prefix('\u{FEFF}').unwrap_or(&source);
        match self
            .driver
            .compile(format!("{}{source}", probe.text), syntax)
        {
            Err(Failure::Error(error)) if probe.gave(&error) => Ok(true),
            Err(failure) => Err(failure.into()),
            Ok(_) => Ok(false),
        }
    }

    /// Gives the warnings, if the failure is no matter of syntax.
    pub fn sort(&self, failure: Failure) -> Result<String, Answer> {
        let error = match failure {
            Failure::Error(error) => error,
            Failure::Timeout if self.evaluated.parsed_is_enough && self.parses()? => {
                let message = "it parses, and its evaluation does not end in time";
                return Err(Answer::Inconclusive(message.to_owned()));
            }
            Failure::Timeout
                if self
                    .evaluated
                    .is_endless(self.carrier.question.fragment.text) =>
            {
                return Err(self.unsure("it may never end"));
            }
            failure => return Err(failure.into()),
        };
        let message = headline(&error);
        let Question {
            fragment, is_valid, ..
        } = self.carrier.question;
        if !self.evaluated.fallible.regex().is_match(fragment.text) {
            return Err(Answer::reject(message));
        }
        match (self.parses()?, is_valid) {
            (false, true) => return Err(self.unsure(&format!("it fails with: {message}"))),
            (true, true) => self.takes_each_part()?,
            (true, false) if self.is_beside_the_fault(message) => {}
            (_, false) => return Err(Answer::reject(message)),
        }
        if self.evaluated.parsed_is_enough || is_valid && self.fails_as_scss_too(message) {
            return Ok(error);
        }
        Err(Answer::Inconclusive(format!(
            "it parses, and then fails for another reason: {message}"
        )))
    }

    /// Asks about the parts of a valid stylesheet that compilers parse only as they evaluate them.
    fn takes_each_part(&self) -> Result<(), Answer> {
        let (question, syntax) = (self.carrier.question, self.carrier.syntax);
        for (production, subject) in &self.evaluated.parsed_late {
            let subject = Subject::named(subject).map_err(Answer::Inconclusive)?;
            let mut parts = question.reference.parts(&self.source(), syntax, production);
            parts.sort();
            parts.dedup();
            for part in parts.iter().take(MAX_PARTS) {
                let question = Question {
                    fragment: Fragment::new(subject, syntax, part),
                    is_hasty: true,
                    ..question
                };
                if let answer @ Answer::Reject(_) = self.driver.ask_about(question)
                    && question.reference.accepts(&question.fragment)
                    && question.is_fair()
                {
                    return Err(answer);
                }
            }
        }
        Ok(())
    }

    /// Whether an error in evaluating an invalid stylesheet is about something other than its fault.
    fn is_beside_the_fault(&self, message: &str) -> bool {
        let Carrier { step, syntax, .. } = *self.carrier;
        let (question, source) = (self.carrier.question, self.source());
        let parses_as = |syntax| question.reference.passes_unevaluated(step, &source, syntax);
        if !self
            .evaluated
            .names
            .regex()
            .is_match(question.fragment.text)
        {
            return false;
        }
        if syntax != Syntax::Css {
            return !parses_as(syntax);
        }
        parses_as(Syntax::Scss) && self.fails_as_scss_too(message)
    }

    /// Plain CSS may be checked as it is evaluated. An error that SCSS gets too is no such check.
    fn fails_as_scss_too(&self, message: &str) -> bool {
        self.carrier.syntax == Syntax::Css
            && matches!(self.driver.compile(self.source(), Syntax::Scss),
                Err(Failure::Error(error)) if headline(&error) == message)
    }
}
