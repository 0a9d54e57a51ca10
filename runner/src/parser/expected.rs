//! Puts into a few words how an item that was expected could have started.

use super::program::{NodeId, Op, Program, Test};
use crate::grammar::{Grammar, ProductionId, Relation, WHITESPACE};

/// How many rules deep to look for the literal that one starts with.
const DEPTH: usize = 4;

pub(super) const END_OF_INPUT: &str = "the end of the input";

pub(super) fn describe(program: &Program, grammar: &Grammar, items: &[NodeId]) -> Vec<String> {
    let mut names = Vec::new();
    items.iter().for_each(|item| {
        Describer {
            program,
            grammar,
            names: &mut names,
        }
        .starts(*item, DEPTH)
    });
    names
}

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
