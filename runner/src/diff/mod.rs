//! What changes from one grammar to another: productions, verdicts, and inputs that show it.
//!
//! Whether two grammars are equivalent is undecidable, so finding no input proves nothing.

mod productions;
mod witnesses;

use rayon::prelude::*;
use serde::Serialize;

pub(crate) use self::productions::{Difference, Version};
use crate::corpus::{Mode, Selection, Subject, Test};
use crate::reference::{Language, ParseError};
use crate::spec::Syntax;
use crate::text::{Error, Place};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Direction {
    /// Valid before, and invalid now.
    Lost,
    Gained,
    /// Valid on both sides, with a warning that it did not have.
    Deprecated,
    Undeprecated,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize)]
pub(crate) struct Input {
    /// The production that reads it.
    pub rule: String,
    pub syntax: Syntax,
    #[serde(rename = "input")]
    pub text: String,
}

/// How the two sides differ on an input.
#[derive(Clone, Debug, Serialize)]
pub(crate) struct Flip {
    pub change: Direction,
    #[serde(flatten)]
    pub input: Input,
    /// Why one side rejects it, or the deprecation that one side warns of.
    pub message: String,
    /// The production that rejects it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub refused_by: Option<String>,
    /// Where that production, or its note, stands.
    #[serde(flatten)]
    pub place: Option<Place>,
}

#[derive(Debug, Serialize)]
pub(crate) struct FlippedCase {
    pub id: String,
    pub mode: Mode,
    #[serde(flatten)]
    pub flip: Flip,
}

#[derive(Debug, Serialize)]
pub(crate) struct Changes {
    pub productions: Vec<Difference>,
    /// How many cases, counting each mode, both sides judged.
    pub compared: usize,
    pub cases: Vec<FlippedCase>,
    /// A short input for each change.
    pub inputs: Vec<Flip>,
    /// Why some cases were not compared.
    pub notices: Vec<String>,
}

pub(crate) struct Sides<'a> {
    pub base: &'a Language,
    pub new: &'a Language,
}

impl Sides<'_> {
    pub fn compare(&self, selection: &Selection, seed: u64) -> Result<Changes, Error> {
        let judge = |test: &Test| {
            let flip = self.flip(input_of(test)?)?;
            let (id, mode) = (test.id().to_owned(), test.mode());
            Ok(flip.map(|flip| FlippedCase { id, mode, flip }))
        };
        let judged: Vec<Result<_, ParseError>> = selection.tests.par_iter().map(judge).collect();
        let (mut compared, mut cases, mut notices) = (0, Vec::new(), Vec::new());
        for (test, result) in selection.tests.iter().zip(judged) {
            match result {
                Ok(flipped) => {
                    compared += 1;
                    cases.extend(flipped);
                }
                Err(ParseError::Grammar(error)) => return Err(error),
                Err(cause) => notices.push(format!("{} is not compared: {cause}", test.id())),
            }
        }
        cases.sort_by_key(|case| case.flip.change);
        let productions = productions::differences(self.base.grammar(), self.new.grammar());
        let inputs = self.witnesses(&productions, &cases, seed);
        Ok(Changes {
            productions,
            compared,
            cases,
            inputs,
            notices,
        })
    }

    /// None if the two sides say the same.
    fn flip(&self, input: Input) -> Result<Option<Flip>, ParseError> {
        let judge =
            |language: &Language| match language.check(&input.rule, input.syntax, &input.text) {
                Ok(warnings) => Ok(Ok(warnings
                    .into_iter()
                    .map(|it| it.deprecation)
                    .collect::<Vec<_>>())),
                Err(ParseError::Rejected(rejection)) => Ok(Err(rejection)),
                Err(no_verdict) => Err(no_verdict),
            };
        let accepts =
            |language: &Language| language.accepts(&input.rule, input.syntax, &input.text);
        // To explain a rejection costs more than to find it.
        if !accepts(self.base)? && !accepts(self.new)? {
            return Ok(None);
        }
        let only_in =
            |one: &[String], other: &[String]| one.iter().find(|it| !other.contains(it)).cloned();
        let (change, message, refusal) = match (judge(self.base)?, judge(self.new)?) {
            (Ok(_), Err(why)) => (Direction::Lost, why.message, Some((why.rule, why.place))),
            (Err(why), _) => (Direction::Gained, why.message, Some((why.rule, why.place))),
            (Ok(before), Ok(now)) => match (only_in(&now, &before), only_in(&before, &now)) {
                (Some(warning), _) => (Direction::Deprecated, warning, None),
                (_, Some(warning)) => (Direction::Undeprecated, warning, None),
                _ => return Ok(None),
            },
        };
        let (refused_by, place) = refusal.unzip();
        Ok(Some(Flip {
            change,
            input,
            message,
            refused_by,
            place,
        }))
    }
}

fn input_of(test: &Test) -> Result<Input, Error> {
    let (rule, syntax, text) = match test {
        Test::Case(case, mode) => (
            case.rule_in(*mode),
            case.syntax_in(*mode),
            case.input.clone(),
        ),
        Test::Suite(case) => (
            Subject::stylesheet().rule(Mode::Sass),
            case.syntax,
            String::from_utf8_lossy(&case.input()?).into_owned(),
        ),
        Test::Broken { error, .. } => return Err(error.clone()),
    };
    let rule = rule.to_owned();
    Ok(Input { rule, syntax, text })
}
