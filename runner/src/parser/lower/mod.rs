//! Turns a grammar into a program: implicit whitespace made explicit, and notes made filters.

mod containment;
mod notes;
mod sequences;

use rustc_hash::FxHashSet;

use self::containment::Containment;
use super::Extensions;
use super::bytes::ByteSet;
use super::flags::{Allocation, Change, GLUED, IN_GAP};
use super::program::{Class, Gap, Literal, Node, NodeId, Op, Program, Repeat, Rule, Step};
use crate::grammar::{
    Constraint, ConstraintId, ConstraintKind, Grammar, NAME_CONTINUATION, Production, ProductionId,
    Region, Thing, WHITESPACE,
};
use crate::spec::{Expr, ExprKind, Syntax};
use crate::text::Error;

/// Counts multiply when they nest, so a short production can ask for a huge program.
const MAX_NODES: usize = 1_000_000;

struct Lowering<'a> {
    grammar: &'a Grammar,
    syntax: Syntax,
    flags: Allocation,
    containment: Containment,
    /// Literals that a note of their block, by document and block, calls case-insensitive.
    caseless: FxHashSet<(usize, usize, &'a str)>,
    choosing: FxHashSet<ConstraintId>,
    nodes: Vec<Node>,
    owner: ProductionId,
}

/// What an expression inherits from those around it.
#[derive(Clone, Copy)]
struct Style {
    ignore_case: bool,
    keywords: bool,
    /// The gap between its items.
    gap: Gap,
    in_pattern: bool,
}

impl Style {
    const PLAIN: Self = Self {
        ignore_case: false,
        keywords: true,
        gap: Gap::Skipped,
        in_pattern: false,
    };
}

pub(super) fn lower(
    grammar: &Grammar,
    syntax: Syntax,
    extensions: Extensions,
) -> Result<Program, Error> {
    let flags = Allocation::new(grammar, syntax)?;
    let containment = Containment::new(grammar, &flags);
    let caseless = caseless_literals(grammar);
    let owner = ProductionId::default();
    let mut lowering = Lowering {
        grammar,
        syntax,
        flags,
        containment,
        caseless,
        choosing: notes::choosing_notes(grammar),
        nodes: Vec::new(),
        owner,
    };
    let gap = lowering.gap(Change::NONE);
    let continuation = lowering.call_by_name(NAME_CONTINUATION);
    let mut rules = Vec::new();
    for production in &grammar.productions {
        rules.push(lowering.rule(production));
        if lowering.nodes.len() > MAX_NODES {
            let cause = format!(
                "`{}` repeats too much to be built into a parser",
                production.name
            );
            return Err(Error::at(production.place.clone(), cause));
        }
    }
    for (_, constraint) in grammar.constraints_in_force() {
        if let ConstraintKind::Check {
            over: Some(over), ..
        } = constraint.kind
        {
            rules[over.0 as usize].captured |= constraint.condition.syntaxes.contains(&syntax);
        }
    }
    let whitespace = grammar
        .find(WHITESPACE)
        .map(|found| Thing::Production(found.id));
    let barring = whitespace
        .iter()
        .flat_map(|whitespace| lowering.containment.barring(whitespace));
    let tight = barring.fold(GLUED | IN_GAP, |tight, (_, flag)| tight | flag);
    Ok(Program {
        nodes: lowering.nodes,
        rules,
        gap,
        gap_starts: ByteSet::ALL,
        gap_stride: Default::default(),
        gap_flags: 0,
        continuation,
        tight,
        extensions,
        atlases: Default::default(),
    })
}

fn caseless_literals(grammar: &Grammar) -> FxHashSet<(usize, usize, &str)> {
    let mut caseless = FxHashSet::default();
    for production in grammar.in_force() {
        for expr in production.body.descendants() {
            let mut constraints = grammar.constraints_on(expr.id);
            if let Some(text) = expr.as_literal()
                && constraints.any(|(_, constraint)| constraint.kind == ConstraintKind::IgnoreCase)
            {
                caseless.insert((production.document, production.block, text));
            }
        }
    }
    caseless
}

impl<'a> Lowering<'a> {
    fn add(&mut self, op: Op) -> NodeId {
        self.nodes.push(Node {
            op,
            guard: ByteSet::ALL,
            expr: None,
            owner: self.owner,
        });
        self.nodes.len() - 1
    }

    fn enter(&mut self, item: NodeId, change: Change) -> NodeId {
        if change == Change::NONE {
            item
        } else {
            self.add(Op::Enter { item, change })
        }
    }

    /// An undefined name matches nothing. Callers refuse to start where one can be reached.
    fn call(&mut self, target: Option<&Production>) -> NodeId {
        self.add(target.map_or(Op::Choice(Vec::new()), |target| Op::Call(target.id)))
    }

    fn call_by_name(&mut self, name: &str) -> NodeId {
        self.call(self.grammar.find(name))
    }

    fn gap(&mut self, change: Change) -> NodeId {
        let item = self.call_by_name(WHITESPACE);
        let step = Step {
            item,
            gap: Gap::None,
            change: change.and(Change::set(IN_GAP)),
        };
        self.add(Op::Repeat(Box::new(Repeat {
            only_last: true,
            ..Repeat::of(step, false)
        })))
    }

    fn rule(&mut self, production: &Production) -> Rule {
        self.owner = production.id;
        let body = match production.replaced_by {
            Some(_) => self.call(None),
            None => {
                let region = self.flags.on_entering(Region::Production(production.id));
                let body = self.noted(&production.body, Style::PLAIN, region);
                self.unless_barred(body, &Thing::Production(production.id))
            }
        };
        Rule {
            body,
            memoized: true,
            left_recursive: false,
            nullable: false,
            takes_whitespace: false,
            captured: false,
            longest: false,
            flags: 0,
        }
    }

    fn constraints(&self, expr: &Expr) -> Vec<(ConstraintId, &'a Constraint)> {
        let all = self.grammar.constraints_on(expr.id);
        all.filter(|(_, constraint)| constraint.condition.syntaxes.contains(&self.syntax))
            .collect()
    }

    fn expr(&mut self, expr: &Expr, style: Style) -> NodeId {
        self.noted(expr, style, Change::NONE)
    }

    /// An expression without its notes.
    fn bare(&mut self, expr: &Expr, style: Style) -> NodeId {
        match &expr.kind {
            _ if self.nodes.len() > MAX_NODES => 0,
            ExprKind::Literal(text) => self.literal(text, style),
            ExprKind::Class(set) => {
                let set = if style.ignore_case {
                    set.ignoring_case()
                } else {
                    set.clone()
                };
                let ascii = ByteSet::of((0..128).filter(|byte| set.contains(char::from(*byte))));
                self.add(Op::Class(Class {
                    ascii,
                    set: Box::new(set),
                }))
            }
            ExprKind::EndOfInput => self.add(Op::EndOfInput),
            ExprKind::Name { .. } => self.call(self.grammar.target(expr)),
            ExprKind::Choice(branches) => {
                let branches = branches
                    .iter()
                    .map(|branch| self.expr(branch, style))
                    .collect();
                self.add(Op::Choice(branches))
            }
            ExprKind::Sequence(items) => self.sequence(items, style),
            ExprKind::Repeat { item, min, max } => self.repeat(item, *min, *max, style),
        }
    }

    fn literal(&mut self, text: &str, style: Style) -> NodeId {
        let stem = text.trim_end_matches(|last: char| last.is_ascii_digit());
        let keyword = style.keywords && stem.ends_with(|last: char| last.is_ascii_alphabetic());
        let node = self.add(Op::Literal(Literal {
            text: text.into(),
            ignore_case: style.ignore_case,
            keyword,
        }));
        if style.in_pattern {
            node
        } else {
            self.unless_barred(node, &Thing::Literal(text.to_owned()))
        }
    }
}

impl Repeat {
    fn of(step: Step, at_least_once: bool) -> Self {
        Self {
            step,
            at_least_once,
            flags: 0,
            only_last: false,
            follow: ByteSet::ALL,
            run: None,
        }
    }
}
