//! Why an input was rejected: the reading that got farthest tells.

use super::expected::{self, END_OF_INPUT};
use super::program::{NodeId, Program};
use crate::grammar::{ConstraintId, ConstraintKind, Grammar, ProductionId, Relation};

/// More than this many expectations help no one.
const MAX_EXPECTED: usize = 4;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Failure {
    pub offset: usize,
    /// What could have stood there. Empty when a note refused what did, or nothing would do.
    pub expected: Vec<String>,
    /// Where the reading began that expected those.
    pub started: usize,
    pub production: ProductionId,
    pub note: Option<ConstraintId>,
    /// What the note refused.
    pub refused: Option<String>,
}

#[derive(Default)]
pub(super) struct Failures {
    offset: usize,
    /// What readings needed at `offset`. Of all that fail there, those that started first tell
    /// most, so only theirs are kept.
    required: Vec<NodeId>,
    started: usize,
    could_end: bool,
    /// The note that required one of those items.
    required_by: Option<ConstraintId>,
    /// The farthest place where a reading could have gone on, and the items that it could have used.
    optional: (usize, Vec<NodeId>),
    refusal: Option<Refusal>,
    /// The refusal of a whole item within which those readings broke off.
    enclosing: Option<Refusal>,
}

#[derive(Clone, Copy)]
pub(super) struct Refusal {
    pub note: ConstraintId,
    pub item: NodeId,
    /// The place to blame.
    pub at: usize,
    /// How far the refused reading got.
    pub reach: usize,
    pub force: Force,
}

/// What a refusal counts for against others that got as far.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Force {
    /// It mostly marks where a token ends.
    Boundary,
    Rule,
    /// It outweighs even what another reading expected there.
    Check,
}

fn add(items: &mut Vec<NodeId>, item: NodeId) {
    if !items.contains(&item) {
        items.push(item);
    }
}

/// Such a note refuses an item that stops short, so the fault is where it stopped.
fn is_demand(kind: &ConstraintKind) -> bool {
    matches!(kind, ConstraintKind::Match { required: true, .. })
}

impl Failures {
    /// Moves on to a reading that failed at `offset`, and says whether none tells more.
    fn advance(&mut self, offset: usize, started: usize) -> bool {
        if offset > self.offset || offset == self.offset && started < self.started {
            self.required.clear();
            self.required_by = self
                .required_by
                .filter(|_| offset == self.offset && self.started == offset);
            (self.offset, self.started, self.could_end) = (offset, started, false);
        }
        let tells_most = (offset, started) == (self.offset, self.started);
        self.enclosing = self.enclosing.filter(|_| !tells_most);
        tells_most
    }

    pub fn require(&mut self, offset: usize, item: NodeId, started: usize) {
        if self.advance(offset, started) {
            add(&mut self.required, item);
        }
    }

    pub fn require_by_note(
        &mut self,
        offset: usize,
        pattern: NodeId,
        started: usize,
        note: ConstraintId,
    ) {
        if self.advance(offset, started) {
            add(&mut self.required, pattern);
            self.required_by.get_or_insert(note);
        }
    }

    pub fn require_end(&mut self, offset: usize) {
        self.could_end |= self.advance(offset, 0);
    }

    pub fn allow(&mut self, offset: usize, item: NodeId) {
        if offset > self.optional.0 {
            self.optional = (offset, Vec::new());
        }
        if offset == self.optional.0 {
            add(&mut self.optional.1, item);
        }
    }

    pub fn refuse(&mut self, refusal: Refusal) {
        if refusal.force == Force::Rule
            && refusal.reach == self.offset
            && refusal.at <= self.started
        {
            self.enclosing = Some(refusal);
        }
        if self
            .refusal
            .is_none_or(|best| (refusal.reach, refusal.force) > (best.reach, best.force))
        {
            self.refusal = Some(refusal);
        }
    }

    pub fn describe(
        &self,
        program: &Program,
        grammar: &Grammar,
        start: ProductionId,
        input: &str,
    ) -> Failure {
        let wins_tie = |refusal: &Refusal| {
            refusal.force == Force::Check || !self.could_end && self.required.is_empty()
        };
        let farthest = self.refusal.filter(|found| {
            found.reach > self.offset || found.reach == self.offset && wins_tie(found)
        });
        if let Some(refusal) = farthest {
            let mut failure = refusal.describe(program, grammar);
            if let ConstraintKind::Match {
                relation: Relation::Be,
                required: true,
                ..
            } = grammar[refusal.note].kind
            {
                failure.offset = input.len() - input[refusal.reach..].trim_start().len();
            }
            return failure;
        }
        // Any word can start several things, so what one of them wanted next is no guide.
        let read = input.get(self.started..self.offset).unwrap_or_default();
        let is_one_word =
            (read.trim_end().chars()).all(|it| it.is_alphanumeric() || "-_".contains(it));
        match self
            .enclosing
            .filter(|_| is_one_word && !self.could_end && self.required_by.is_none())
        {
            Some(refusal) if is_demand(&grammar[refusal.note].kind) => Failure {
                offset: input.len() - input[self.offset..].trim_start_matches([' ', '\t']).len(),
                note: None,
                refused: None,
                ..refusal.describe(program, grammar)
            },
            Some(refusal) => refusal.describe(program, grammar),
            None => self.expectation(program, grammar, start),
        }
    }

    fn expectation(&self, program: &Program, grammar: &Grammar, start: ProductionId) -> Failure {
        let production = self
            .required
            .first()
            .map_or(start, |item| program.nodes[*item].owner);
        let names = |items: &[NodeId]| expected::describe(program, grammar, items);
        let is_relevant = |item: &&NodeId| {
            self.optional.0 == self.offset && program.nodes[**item].owner == production
        };
        let with_optional: Vec<_> = self
            .optional
            .1
            .iter()
            .filter(is_relevant)
            .chain(&self.required)
            .copied()
            .collect();
        let mut expected = Some(names(&with_optional))
            .filter(|all| all.len() <= MAX_EXPECTED && all.iter().all(|name| name.starts_with('"')))
            .unwrap_or_else(|| names(&self.required));
        expected.retain(|name| name != END_OF_INPUT);
        expected.truncate(MAX_EXPECTED);
        if self.could_end || expected.is_empty() {
            expected.push(END_OF_INPUT.to_owned());
        }
        Failure {
            offset: self.offset,
            started: self.started,
            expected,
            production,
            note: self.required_by,
            refused: None,
        }
    }
}

impl Refusal {
    fn describe(self, program: &Program, grammar: &Grammar) -> Failure {
        let targets = &grammar[self.note].targets;
        let mut in_owner = targets
            .iter()
            .filter(|target| grammar.owner(**target).id == program.nodes[self.item].owner);
        let exact = in_owner
            .clone()
            .find(|target| program.is_made_from(self.item, **target));
        let target = *exact.or(in_owner.next()).unwrap_or(&targets[0]);
        Failure {
            offset: self.at,
            started: self.at,
            expected: Vec::new(),
            production: grammar.owner(target).id,
            note: Some(self.note),
            refused: Some(grammar.describe(target)),
        }
    }
}
