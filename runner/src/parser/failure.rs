//! Why an input was rejected: the reading that got farthest tells.

use super::program::{NodeId, Op, Program, Test};
use crate::grammar::{ConstraintId, Grammar, ProductionId, Relation, WHITESPACE};

/// More than this many expectations help no one.
const MAX_EXPECTED: usize = 4;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Failure {
    pub offset: usize,
    /// What could have stood there. Empty when a note refused what did.
    pub expected: Vec<String>,
    pub production: ProductionId,
    pub note: Option<ConstraintId>,
    /// What the note refused.
    pub refused: Option<String>,
}

#[derive(Default)]
pub(super) struct Failures {
    offset: usize,
    /// Items that a reading needed at `offset`, and items that it could have gone on with.
    required: Vec<NodeId>,
    optional: Vec<NodeId>,
    could_end: bool,
    /// The note that required one of the items.
    required_by: Option<ConstraintId>,
    /// The refusal of the match that got farthest.
    refusal: Option<Refusal>,
}

#[derive(Clone, Copy)]
pub(super) struct Refusal {
    pub note: ConstraintId,
    pub item: NodeId,
    /// The place to blame, and how far the refused match got.
    pub at: usize,
    pub reach: usize,
}

impl Failures {
    /// Moves on to `offset`, and says whether it is the farthest yet.
    fn advance(&mut self, offset: usize) -> bool {
        if offset > self.offset {
            self.required.clear();
            self.optional.clear();
            (self.offset, self.could_end, self.required_by) = (offset, false, None);
        }
        offset == self.offset
    }

    pub fn expect(&mut self, offset: usize, item: NodeId, required: bool) {
        if self.advance(offset) {
            let items = if required {
                &mut self.required
            } else {
                &mut self.optional
            };
            if !items.contains(&item) {
                items.push(item);
            }
        }
    }

    pub fn expect_by_note(&mut self, offset: usize, pattern: NodeId, note: ConstraintId) {
        self.expect(offset, pattern, true);
        if offset == self.offset {
            self.required_by.get_or_insert(note);
        }
    }

    pub fn expect_start(&mut self, offset: usize, body: NodeId) {
        self.expect(offset, body, true);
    }

    pub fn expect_end(&mut self, offset: usize) {
        self.could_end |= self.advance(offset);
    }

    pub fn refuse(&mut self, refusal: Refusal) {
        if self
            .refusal
            .is_none_or(|farthest| refusal.reach > farthest.reach)
        {
            self.refusal = Some(refusal);
        }
    }

    pub fn describe(&self, program: &Program, grammar: &Grammar, start: ProductionId) -> Failure {
        let needs_something = self.could_end || !self.required.is_empty();
        if let Some(Refusal {
            note,
            item,
            at: offset,
            reach,
        }) = self.refusal
            && (reach > self.offset || reach == self.offset && !needs_something)
        {
            let targets = &grammar[note].targets;
            let in_owner = targets
                .iter()
                .filter(|target| grammar.owner(**target).id == program.nodes[item].owner);
            let target = in_owner
                .clone()
                .find(|target| program.is_made_from(item, **target));
            let target = *target
                .or(in_owner.into_iter().next())
                .unwrap_or(&targets[0]);
            let (production, refused) = (grammar.owner(target).id, Some(grammar.describe(target)));
            return Failure {
                offset,
                expected: Vec::new(),
                production,
                note: Some(note),
                refused,
            };
        }
        let names = |items: &[NodeId]| {
            let mut names = Vec::new();
            items.iter().for_each(|item| {
                Describer {
                    program,
                    grammar,
                    names: &mut names,
                }
                .starts(*item, 2)
            });
            names
        };
        let mut expected = names(&self.required);
        let with_optional = names(&[&self.required[..], &self.optional].concat());
        if expected.is_empty() && !self.could_end || with_optional.len() <= MAX_EXPECTED {
            expected = with_optional;
        }
        if expected.len() > 1 {
            expected.retain(|name| name != END_OF_INPUT);
        }
        expected.truncate(MAX_EXPECTED);
        if self.could_end || expected.is_empty() {
            expected.push(END_OF_INPUT.to_owned());
        }
        let production = self
            .required
            .first()
            .map_or(start, |item| program.nodes[*item].owner);
        Failure {
            offset: self.offset,
            expected,
            production,
            note: self.required_by.filter(|_| self.required.len() <= 2),
            refused: None,
        }
    }
}

const END_OF_INPUT: &str = "the end of the input";

struct Describer<'a> {
    program: &'a Program,
    grammar: &'a Grammar,
    names: &'a mut Vec<String>,
}

impl Describer<'_> {
    fn push(&mut self, name: String) {
        if !self.names.contains(&name) {
            self.names.push(name);
        }
    }

    /// Names how a node starts. A rule is spelled out if it starts with a literal or two.
    fn starts(&mut self, id: NodeId, depth: usize) {
        match &self.program.nodes[id].op {
            Op::Literal(literal) if literal.text.is_empty() => {}
            Op::Literal(literal) => self.push(format!("{:?}", literal.text)),
            Op::Class(class) => self.push(class.set.to_string()),
            Op::EndOfInput => self.push(END_OF_INPUT.to_owned()),
            Op::Call(rule) => self.rule(*rule, depth),
            Op::Choice(items) => items.iter().for_each(|item| self.starts(*item, depth)),
            Op::Sequence(steps) => {
                let optional = steps
                    .iter()
                    .take_while(|step| self.is_optional(step.item))
                    .count();
                steps
                    .iter()
                    .take(optional + 1)
                    .for_each(|step| self.starts(step.item, depth));
            }
            Op::Repeat(_) if self.is_whitespace(id) => {}
            Op::Repeat(repeat) => self.starts(repeat.step.item, depth),
            Op::Optional { item, .. } | Op::Enter { item, .. } | Op::Anchor(item) => {
                self.starts(*item, depth)
            }
            Op::Filter(filter) if filter.always_refuses() => {}
            Op::Filter(filter) => {
                self.starts(filter.item, depth);
                if let Test::Match {
                    relation: Relation::FollowedBy,
                    required: true,
                    pattern,
                } = filter.test
                    && self.is_optional(filter.item)
                {
                    self.starts(pattern, depth);
                }
            }
        }
    }

    fn rule(&mut self, rule: ProductionId, depth: usize) {
        let mut inner = Vec::new();
        if depth > 0 {
            Describer {
                names: &mut inner,
                ..*self
            }
            .starts(self.program.rule(rule).body, depth - 1);
        }
        inner.retain(|name| name != END_OF_INPUT);
        let is_known = |name: &String| name.starts_with('"') || self.names.contains(name);
        match (1..=2).contains(&inner.len()) && inner.iter().all(is_known) {
            true => inner.into_iter().for_each(|name| self.push(name)),
            false => self.push(self.grammar[rule].name.clone()),
        }
    }

    fn is_whitespace(&self, id: NodeId) -> bool {
        match &self.program.nodes[id].op {
            Op::Call(rule) => self.grammar[*rule].name == WHITESPACE,
            Op::Repeat(repeat) => self.is_whitespace(repeat.step.item),
            _ => false,
        }
    }

    fn is_optional(&self, id: NodeId) -> bool {
        match &self.program.nodes[id].op {
            Op::Optional { .. } => true,
            Op::Literal(literal) => literal.text.is_empty(),
            Op::Repeat(repeat) => !repeat.at_least_once,
            Op::Filter(filter) => self.is_optional(filter.item),
            _ => false,
        }
    }
}
