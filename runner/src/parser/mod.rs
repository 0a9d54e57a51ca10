//! A general parser, built at run time from a grammar. It knows no Sass.
//!
//! The algorithm is memoised descent over sets of end positions: an expression tried at one
//! position yields every position where it can end. That makes alternatives unordered and lets
//! matches be empty or ambiguous; left recursion grows from a seed; notes filter the sets.
//! `passes` and `routes` then make the common case cheap without changing any result.

mod analysis;
mod bytes;
mod coverage;
mod expected;
mod failure;
mod flags;
mod lower;
mod machine;
mod passes;
mod program;
mod routes;
#[cfg(test)]
mod tests;
mod trail;
mod tree;

use std::ops::Range;

pub(crate) use self::coverage::Coverage;
pub(crate) use self::failure::Failure;
use self::machine::{Machine, Progress, Record};
pub(crate) use self::passes::Pass;
use self::program::Program;
use self::trail::{Trail, Trails};
pub(crate) use self::tree::{Node, Tree};
use crate::grammar::{Check, ConstraintId, Grammar, ProductionId};
use crate::spec::Syntax;
use crate::text::Error;

/// The hand-written pieces that a grammar may switch on.
#[derive(Clone, Copy)]
pub(crate) struct Extensions {
    /// The character that an escape at the start of a text stands for, and the escape's length.
    pub escape: fn(&str) -> Option<(char, usize)>,
    /// Runs a check on a match, and returns the offset of what it objects to.
    pub check: fn(Check, &Checked) -> Option<usize>,
}

/// What a check is shown.
pub(crate) struct Checked<'a> {
    pub input: &'a str,
    pub span: Range<usize>,
    /// The matches, in order, of the production that the note names.
    pub captures: Vec<Range<usize>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Limit {
    #[error("the input is larger than the limit of {} MiB", Limit::BYTES >> 20)]
    Size,
    #[error(
        "the input nests deeper than the limit of {} recursive productions",
        Limit::DEPTH
    )]
    Nesting,
    #[error("the grammar is too ambiguous on this input to finish within the limit of work")]
    Work,
}

impl Limit {
    pub const BYTES: usize = 64 << 20;
    pub const DEPTH: usize = 10_000;
}

/// A note that warns, and the offset of the match that it warns about.
pub(crate) type Warned = (ConstraintId, usize);

pub(crate) enum Verdict {
    Accepted(Vec<Warned>),
    Rejected(Box<Findings>),
}

/// What `Parser::explain` needs of the run that rejected an input.
#[derive(Default)]
pub(crate) struct Findings {
    progress: Progress,
    trails: Trails,
}

/// The parser of one grammar in one syntax.
pub(crate) struct Parser {
    program: Program,
}

impl Parser {
    pub fn new(
        grammar: &Grammar,
        syntax: Syntax,
        extensions: Extensions,
        passes: &[Pass],
    ) -> Result<Self, Error> {
        let mut program = lower::lower(grammar, syntax, extensions)?;
        let facts = analysis::analyze(&mut program);
        passes
            .iter()
            .for_each(|pass| pass.apply(&mut program, &facts));
        Ok(Self { program })
    }

    /// The quick way to a verdict: it builds no tree and follows no failure.
    pub fn recognize(&self, start: ProductionId, input: &str) -> Result<Verdict, Limit> {
        let mut machine = Machine::<false>::new(&self.program, input, Record::Nothing, usize::MAX);
        Ok(match machine.run(start)? {
            Some(trail) => Verdict::Accepted(machine.trails.warnings(trail)),
            None => Verdict::Rejected(Box::new(Findings {
                progress: machine.progress,
                trails: machine.trails,
            })),
        })
    }

    /// Parses a rejected input again, watching closely where it went wrong.
    pub fn explain(
        &self,
        grammar: &Grammar,
        start: ProductionId,
        input: &str,
        findings: Findings,
    ) -> Failure {
        // A refused item can start some way before the place where progress stops.
        let watch_from = findings.progress.offset.saturating_sub(2000);
        let mut machine = Machine::<true>::new(&self.program, input, Record::Nothing, watch_from);
        (machine.progress, machine.trails) = (findings.progress, findings.trails);
        // The verdict is known. Should a limit end this run, what it has seen so far will do.
        let _ = machine.run(start);
        (machine.failures).describe(&self.program, grammar, start, input)
    }

    /// One derivation of an accepted input. Where there are several, earlier alternatives win.
    pub fn derive<'a>(
        &self,
        grammar: &'a Grammar,
        start: ProductionId,
        input: &'a str,
    ) -> Result<Tree<'a>, Limit> {
        let mut machine = Machine::<false>::new(&self.program, input, Record::Tree, usize::MAX);
        let trail = machine.run(start)?.unwrap_or(Trail::EMPTY);
        Ok(Tree::build(grammar, input, start, &machine.trails, trail))
    }

    /// What of the grammar an input reaches, whether or not it is accepted.
    pub fn cover(&self, start: ProductionId, input: &str) -> Result<Coverage, Limit> {
        let mut machine = Machine::<true>::new(&self.program, input, Record::Coverage, 0);
        if let Some(trail) = machine.run(start)? {
            machine.coverage.absorb(&machine.trails, trail);
        }
        Ok(machine.coverage)
    }
}
