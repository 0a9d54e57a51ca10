//! The walk that takes a fragment through the carriers of `spec/subjects.yaml`.

use super::answer::headline;
use super::template::{deprecations_in, fill};
use super::{Acceptance, Answer, Driver, Failure, Output, Question, Sent};
use crate::corpus::{Evaluated, Fragment, Step, Syntax};

/// How many places in one fragment are tried as its end. A fragment with more is inconclusive.
const MAX_PREFIXES: usize = 64;

pub(super) struct Walk<'a> {
    /// None stands for a compiler that keeps to the spec.
    driver: Option<&'a Driver>,
    question: Question<'a>,
}

impl<'a> Walk<'a> {
    pub fn new(driver: Option<&'a Driver>, question: Question<'a>) -> Self {
        Self { driver, question }
    }

    /// Whether the implementation takes the fragment for valid syntax.
    pub fn verdict(&self) -> Answer {
        self.verdict_and_carrier().0
    }

    /// The verdict, and the carrier that decided it: the one that failed, or else the first.
    pub fn verdict_and_carrier(&self) -> (Answer, Option<Carrier<'a>>) {
        let Question {
            fragment, is_valid, ..
        } = self.question;
        let subject = fragment.subject;
        let steps = subject.steps(fragment.syntax).iter();
        let carrier = |step: &'a Step| Carrier {
            driver: self.driver,
            question: self.question,
            step,
            syntax: step.syntax.unwrap_or(subject.carried_as(fragment.syntax)),
        };
        let carriers = steps.filter(|it| it.applies_to(fragment.text)).map(carrier);
        let mut carriers: Vec<_> = carriers.collect();
        if let Some(excuse) = carriers.iter().find_map(Carrier::excuse) {
            return (Answer::Unaskable(excuse), None);
        }
        // Later steps only refuse what is not one fragment, and a parser may be too lax for them.
        if is_valid && (self.question.is_hasty || carriers.iter().any(Carrier::parses_only)) {
            carriers.truncate(1);
        }
        let mut deprecations = None;
        for carrier in &carriers {
            let warnings = match carrier.step.prefixes {
                Some(end) => carrier.refuses_prefixes(end).map(|()| String::new()),
                None => carrier.carry(),
            };
            match warnings {
                Ok(warnings) => deprecations.get_or_insert_with(|| deprecations_in(&warnings)),
                Err(answer) => return (answer, Some(*carrier)),
            };
        }
        if !subject.can_ask_about(fragment.text) {
            let name = &subject.name;
            let excuse = format!("no carrier shows whether this is one {name}");
            return (Answer::Unaskable(excuse), None);
        }
        let acceptance = Acceptance {
            deprecations: deprecations.unwrap_or_default(),
            ..Acceptance::default()
        };
        (Answer::Accept(acceptance), carriers.first().copied())
    }
}

/// One step with one fragment. Its methods fail with the answer that ends the matter.
#[derive(Clone, Copy)]
pub(super) struct Carrier<'a> {
    driver: Option<&'a Driver>,
    pub question: Question<'a>,
    pub step: &'a Step,
    pub syntax: Syntax,
}

impl Carrier<'_> {
    fn parses_only(&self) -> bool {
        self.driver.is_some_and(|it| it.abilities.parses_only)
    }

    /// Why this is no question for the implementation, if it is none.
    fn excuse(&self) -> Option<String> {
        if self.parses_only() && self.step.quotes() {
            return Some("only evaluation reads this".to_owned());
        }
        let abilities = &self.driver?.abilities;
        let syntaxes = [self.question.fragment.syntax, self.syntax];
        (syntaxes.into_iter()).find_map(|it| abilities.excuse(it, self.question.is_valid))
    }

    /// The stylesheet with the whole fragment, unless this step sends only parts of it.
    pub fn sent(&self) -> Option<Sent> {
        self.step.prefixes.is_none().then(|| Sent {
            text: self.holding(self.question.fragment.text),
            syntax: self.syntax,
        })
    }

    pub fn holding(&self, text: &str) -> String {
        let fragment = Fragment {
            text,
            ..self.question.fragment
        };
        fill(&self.step.text, &fragment, self.syntax)
    }

    fn compile(&self, text: &str) -> Result<Output, Failure> {
        let (source, reference) = (self.holding(text), self.question.reference);
        match self.driver {
            Some(driver) => driver.compile(source, self.syntax),
            None if reference.passes_unevaluated(self.step, &source, self.syntax) => {
                Ok(Output::default())
            }
            None => Err(Failure::Error(String::new())),
        }
    }

    /// Compiles the fragment in its stylesheet, and gives the warnings.
    fn carry(&self) -> Result<String, Answer> {
        let evaluated = self.step.evaluated.as_ref().filter(|_| !self.parses_only());
        match self.driver.zip(evaluated) {
            Some((driver, evaluated)) => self.carry_evaluated(driver, evaluated),
            None => Ok(self.attempt()?.map_err(Answer::from)?.warnings),
        }
    }

    fn carry_evaluated(&self, driver: &Driver, evaluated: &Evaluated) -> Result<String, Answer> {
        let sorter = self.sorter(driver, evaluated);
        let Question {
            is_valid, is_hasty, ..
        } = self.question;
        let is_endless = evaluated.is_endless(self.question.fragment.text);
        if is_endless || is_hasty && !is_valid {
            match (sorter.parses()?, is_endless) {
                (true, true) => return Ok(String::new()),
                (false, true) if is_valid => return Err(sorter.unsure("it may never end")),
                _ => {}
            }
        }
        match self.attempt()? {
            Ok(output) => Ok(output.warnings),
            Err(failure) => sorter.sort(failure),
        }
    }

    /// The result of the stylesheet, unless its error has nothing to do with the fragment.
    fn attempt(&self) -> Result<Result<Output, Failure>, Answer> {
        let fragment = &self.question.fragment;
        let result = self.compile(fragment.text);
        if let (Some(driver), Err(Failure::Error(_))) = (self.driver, &result)
            && let Err(cause) = driver.control(self.holding(&fragment.subject.sample), self.syntax)
        {
            return Err(Answer::Inconclusive(format!(
                "the carrier {:?} fails with any fragment: {}",
                self.step.text,
                headline(&cause.to_string())
            )));
        }
        Ok(result)
    }

    /// Makes sure that the fragment did not close itself at some `end` and go on as other syntax.
    fn refuses_prefixes(&self, end: char) -> Result<(), Answer> {
        let text = self.question.fragment.text.trim_end();
        let unsure = |cause: &str| {
            Answer::Inconclusive(format!("where the fragment ends can't be told: {cause}"))
        };
        let takes_anything = |it: &Driver| it.control(self.holding(")"), self.syntax).is_ok();
        for (count, (at, _)) in text.match_indices(end).enumerate() {
            if count == MAX_PREFIXES {
                return Err(unsure("it is too long"));
            }
            match self.compile(&text[..at + end.len_utf8()]) {
                Err(Failure::Error(_)) => {}
                Err(failure) => return Err(unsure(headline(&failure.to_string()))),
                Ok(_) if !self.driver.is_some_and(takes_anything) => {
                    return Err(Answer::reject(format!("it ends after {:?}", &text[..at])));
                }
                Ok(_) if self.parses_only() => return Ok(()),
                Ok(_) => return Err(unsure("the compiler accepts anything there")),
            }
        }
        Ok(())
    }
}
