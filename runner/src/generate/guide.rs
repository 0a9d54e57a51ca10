//! What a generator needs to know of each expression: how short it can be, and where it may stand.

use rustc_hash::FxHashMap;

use crate::grammar::{
    Constraint, ConstraintId, ConstraintKind, Grammar, Pattern, Region, Thing, WHITESPACE,
};
use crate::spec::{Expr, ExprId, ExprKind, Syntax};

/// A bit for each set of regions that some note asks about, set while within one of them.
pub(super) type Context = u64;

/// Roughly sixteen for each character. Letters are cheaper than punctuation, as they read better.
pub(super) type Cost = u32;
pub(super) const IMPOSSIBLE: Cost = Cost::MAX;

#[derive(Clone, Copy, Default)]
struct Change {
    set: Context,
    clear: Context,
}

/// A note that keeps an expression out of the contexts where `context & bit == value`.
struct Ban {
    note: ConstraintId,
    bit: Context,
    value: Context,
}

#[derive(Default)]
struct Facts<'a> {
    notes: Vec<(ConstraintId, &'a Constraint)>,
    bans: Vec<Ban>,
    in_brackets: bool,
    on_entering: Change,
    /// Of its shortest match, bans on itself aside.
    cost: Cost,
    /// The bits that it, or anything in it, depends on.
    needs: Context,
}

/// One grammar in one syntax.
pub(super) struct Guide<'a> {
    pub grammar: &'a Grammar,
    pub whitespace: Option<&'a Expr>,
    brackets: Change,
    facts: Vec<Facts<'a>>,
}

impl Change {
    fn apply(self, context: Context) -> Context {
        context & !self.clear | self.set
    }
}

impl<'a> Guide<'a> {
    pub fn new(grammar: &'a Grammar, syntax: Syntax) -> Self {
        let bodies = grammar.productions.iter().map(|it| &it.body);
        let patterns = grammar.constraints.iter().flat_map(|it| it.kind.pattern());
        let roots = bodies.chain(patterns.map(|it| &it.expr));
        let exprs: Vec<_> = roots.flat_map(Expr::descendants).collect();
        let count = exprs.iter().map(|it| it.id.0 + 1).max().unwrap_or(0);
        let mut guide = Self {
            grammar,
            whitespace: grammar.find(WHITESPACE).map(|it| &it.body),
            brackets: Change::default(),
            facts: (0..count).map(|_| Facts::default()).collect(),
        };
        guide.read_notes(syntax, &exprs);
        for expr in &exprs {
            guide.facts_mut(expr.id).cost = IMPOSSIBLE;
            for item in bracketed(expr) {
                guide.facts_mut(item.id).in_brackets = true;
            }
        }
        while exprs.iter().rev().filter(|it| guide.settle(it)).count() > 0 {}
        guide
    }

    fn facts(&self, expr: &Expr) -> &Facts<'a> {
        &self.facts[expr.id.0 as usize]
    }

    fn facts_mut(&mut self, id: ExprId) -> &mut Facts<'a> {
        &mut self.facts[id.0 as usize]
    }

    fn read_notes(&mut self, syntax: Syntax, exprs: &[&Expr]) {
        let grammar = self.grammar;
        let mut bits: FxHashMap<_, Context> = FxHashMap::default();
        for (note, constraint) in grammar.constraints_in_force() {
            if !constraint.condition.syntaxes.contains(&syntax) {
                continue;
            }
            let scope = constraint.condition.scope.as_ref();
            let (key, within, except) = match (&constraint.kind, scope) {
                (ConstraintKind::NotContain { except, .. }, _) => {
                    (Some(note), &[][..], &except[..])
                }
                (ConstraintKind::Forbidden, Some(it)) => (None, &it.within[..], &it.except[..]),
                _ => (None, &[][..], &[][..]),
            };
            let mut bit = 0;
            if key.is_some() || !within.is_empty() {
                let next = 1_u64.checked_shl(bits.len() as u32).unwrap_or(0);
                bit = *bits.entry((key, within, except)).or_insert(next);
            }
            within.iter().for_each(|it| self.change(*it).set |= bit);
            except.iter().for_each(|it| self.change(*it).clear |= bit);
            for target in &constraint.targets {
                let facts = self.facts_mut(*target);
                facts.notes.push((note, constraint));
                match &constraint.kind {
                    ConstraintKind::NotContain { .. } => facts.on_entering.set |= bit,
                    ConstraintKind::Forbidden => {
                        let value = if scope.is_some_and(|it| it.inside) {
                            bit
                        } else {
                            0
                        };
                        facts.bans.push(Ban { note, bit, value });
                    }
                    _ => {}
                }
            }
            if let ConstraintKind::NotContain { things, .. } = &constraint.kind {
                let is = |expr: &Expr, thing: &Thing| match thing {
                    Thing::Production(id) => grammar[*id].body.id == expr.id,
                    Thing::Literal(text) => expr.as_literal() == Some(text),
                };
                for expr in exprs
                    .iter()
                    .filter(|it| things.iter().any(|thing| is(it, thing)))
                {
                    let ban = Ban {
                        note,
                        bit,
                        value: bit,
                    };
                    self.facts_mut(expr.id).bans.push(ban);
                }
            }
        }
    }

    fn change(&mut self, region: Region) -> &mut Change {
        match region {
            Region::Brackets => &mut self.brackets,
            Region::Production(id) => &mut self.facts_mut(self.grammar[id].body.id).on_entering,
        }
    }

    /// Brings an expression's facts up to date with its parts', and says whether they changed.
    fn settle(&mut self, expr: &'a Expr) -> bool {
        let parts = self.parts(expr);
        let costs = parts.iter().map(|it| self.cost(it));
        let cost = match &expr.kind {
            ExprKind::Literal(text) => {
                let of = |it: char| if it.is_alphanumeric() { 16 } else { 24 };
                text.chars().map(of).sum()
            }
            ExprKind::Class(class) if class.contains('a') => 12,
            ExprKind::Class(_) => 16,
            ExprKind::EndOfInput => 0,
            ExprKind::Sequence(_) => costs.fold(0, Cost::saturating_add),
            ExprKind::Repeat { item, min, .. } => self.cost(item).saturating_mul(*min),
            // The extra one makes every recursion dearer than its way out.
            ExprKind::Name { .. } => costs.min().unwrap_or(IMPOSSIBLE).saturating_add(1),
            ExprKind::Choice(_) => costs.min().unwrap_or(IMPOSSIBLE),
        };
        let inner = parts.iter().chain(self.patterns(expr).map(|it| &it.1.expr));
        let inner = inner.fold(0, |needs, it| needs | self.facts(it).needs);
        let facts = self.facts_mut(expr.id);
        let inherited = inner & !(facts.on_entering.set | facts.on_entering.clear);
        let needs = facts.bans.iter().fold(inherited, |all, it| all | it.bit);
        let before = (facts.cost, facts.needs);
        (facts.cost, facts.needs) = (cost, needs);
        before != (cost, needs)
    }

    /// What an expression is made of. For a name, that is the body of its production.
    pub fn parts(&self, expr: &'a Expr) -> &'a [Expr] {
        match self.grammar.target(expr) {
            Some(production) => std::slice::from_ref(&production.body),
            None => expr.children(),
        }
    }

    pub fn notes(&self, expr: &Expr) -> &[(ConstraintId, &'a Constraint)] {
        &self.facts(expr).notes
    }

    pub fn patterns(&self, expr: &Expr) -> impl Iterator<Item = (ConstraintId, &'a Pattern)> {
        let notes = self.facts[expr.id.0 as usize].notes.iter();
        notes.filter_map(|(id, constraint)| Some((*id, constraint.kind.pattern()?)))
    }

    pub fn cost(&self, expr: &Expr) -> Cost {
        let facts = self.facts(expr);
        match facts.bans.iter().any(|ban| ban.bit == 0) {
            true => IMPOSSIBLE,
            false => facts.cost,
        }
    }

    pub fn within_brackets(&self, context: Context) -> Context {
        self.brackets.apply(context)
    }

    /// The context that an expression stands in, given the one inside its parent.
    pub fn around(&self, expr: &Expr, context: Context) -> Context {
        match self.facts(expr).in_brackets {
            true => self.within_brackets(context),
            false => context,
        }
    }

    /// The part of a context that makes a difference to an expression.
    pub fn relevant(&self, expr: &Expr, context: Context) -> Context {
        context & self.facts(expr).needs
    }

    pub fn inside(&self, expr: &Expr, context: Context) -> Context {
        self.facts(expr).on_entering.apply(context)
    }

    /// The notes that keep an expression from standing in a context.
    pub fn bans(&self, expr: &Expr, context: Context) -> impl Iterator<Item = ConstraintId> {
        let bans = self.facts[expr.id.0 as usize].bans.iter();
        bans.filter(move |it| context & it.bit == it.value)
            .map(|it| it.note)
    }

    /// Whether a match may start with `next`, or stand at the end of the input for `None`.
    pub fn may_start(&self, expr: &'a Expr, next: Option<char>, depth: u32) -> bool {
        let mut parts = self.parts(expr).iter();
        match &expr.kind {
            ExprKind::Literal(text) => next.is_some_and(|it| text.starts_with(it)),
            ExprKind::Class(class) => next.is_some_and(|it| class.contains(it)),
            ExprKind::EndOfInput => next.is_none(),
            _ if depth == 0 => true,
            ExprKind::Sequence(items) => {
                let optional = items.iter().take_while(|it| self.cost(it) < 12).count();
                let mut leading = parts.take(optional + 1);
                leading.any(|it| self.may_start(it, next, depth - 1))
            }
            _ => parts.any(|it| self.may_start(it, next, depth - 1)),
        }
    }
}

/// The items of a sequence from its second up to its last closing bracket.
fn bracketed(expr: &Expr) -> &[Expr] {
    let ExprKind::Sequence(items) = &expr.kind else {
        return &[];
    };
    let closes = |item: &Expr| matches!(item.as_literal(), Some(")" | "]" | "}"));
    let close = items.iter().rposition(closes);
    close.map_or(&[], |close| &items[1..=close])
}
