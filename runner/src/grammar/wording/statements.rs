//! Wordings of the published pages that speak of a rule as a whole.

use super::subject::{is_written, occurrences};
use super::{Clause, Meaning, Understood, wording};
use crate::grammar::{Check, ConstraintKind, Pattern, Relation, WHITESPACE};
use crate::spec::{Expr, ExprKind, parse_pattern};

const BLOCK: &str = "Block";
const NOT_BLANK: &str = r"\[^U+0020 U+0009 U+000A U+000C U+000D]";
const RESERVED_AT_KEYWORD: &str = "ReservedAtKeyword";
const STATEMENT_END: &str = "StatementEnd";

/// Older pages spell a block out, as `'{' Statements '}'`.
fn is_block(expr: &Expr) -> bool {
    let opens_with_brace = |items: &[Expr]| is_written(&items[0], "{");
    is_written(expr, BLOCK) || matches!(&expr.kind, ExprKind::Sequence(it) if opens_with_brace(it))
}

impl Clause<'_> {
    pub(super) fn about_a_rule(&self, clause: &str) -> Option<Understood<Vec<Meaning>>> {
        if clause.contains("'s contents") || clause.contains("its contents") {
            let found = wording!(
                "^(?:the (`[0-9]+)'s|if they have an? (`[0-9]+), its) contents(?:, known as [^,]+,)? ",
                r"must be a valid url(?: string)?(?: \(for non-special base url\))?$"
            )
            .captures(clause)?;
            let subject = found.get(1).or(found.get(2))?.as_str();
            let kind = ConstraintKind::Check {
                check: Check::ValidUrl,
                over: None,
            };
            return Some(self.subject(subject).map(|it| vec![self.meaning(kind, it)]));
        }
        if let Some(keyword) =
            clause.strip_suffix(" rules must be at the top level of the document")
        {
            return Some(self.at_top_level(self.shape.code(keyword)?));
        }
        if let Some(subject) =
            clause.strip_suffix(" must be separated from other statements with a semicolon")
        {
            return Some(self.terminated(subject.trim_start_matches("as with all statements, ")));
        }
        if clause == "this may not share a name with any other at-rules defined by sass" {
            return Some(self.unreserved());
        }
        if clause == "if there's whitespace before but not after the operator, emit a syntax error"
        {
            return Some(self.evenly_spaced());
        }
        let (listed, within) = clause.split_once(" is allowed at most once in ")?;
        Some(self.at_most_once(listed, within))
    }

    fn matching(&self, relation: Relation, required: bool, expr: Expr, on: &[&Expr]) -> Meaning {
        let pattern = Pattern {
            expr,
            ignore_case: None,
            whole_words: true,
            spaced: true,
        };
        let kind = ConstraintKind::Match {
            relation,
            required,
            pattern,
        };
        self.meaning(kind, on.iter().map(|expr| expr.id).collect())
    }

    fn at_top_level(&self, keyword: &str) -> Understood<Vec<Meaning>> {
        let bodies = self.productions.iter().map(|production| &production.body);
        let rules = bodies.filter(|body| !occurrences(keyword, &[body]).is_empty());
        Ok(vec![Meaning {
            kind: ConstraintKind::Forbidden,
            condition: self.within(self.production(BLOCK)?)?,
            targets: rules.map(|body| body.id).collect(),
        }])
    }

    /// Each sequence of the block that holds a marked item, with that item.
    fn sequences_around_mark(&self) -> Vec<(&Expr, &Expr)> {
        let parts = self.productions.iter().flat_map(|it| it.body.descendants());
        let sequences = parts.filter(|expr| matches!(expr.kind, ExprKind::Sequence(_)));
        let marked = self.marked();
        let with_item = |sequence| {
            let mut items = Expr::children(sequence).iter();
            let item = items.find(|item| marked.iter().any(|it| it.id == item.id))?;
            Some((sequence, item))
        };
        sequences.filter_map(with_item).collect()
    }

    /// The marked item is a name, and the `@` before it is a part of what is reserved.
    fn unreserved(&self) -> Understood<Vec<Meaning>> {
        self.production(RESERVED_AT_KEYWORD)?;
        let reserved = Expr::name(RESERVED_AT_KEYWORD, self.note.line);
        let rules = self
            .sequences_around_mark()
            .into_iter()
            .map(|(rule, _)| rule);
        let rules: Vec<_> = rules.collect();
        Ok(vec![self.matching(
            Relation::BeginWith,
            false,
            reserved,
            &rules,
        )])
    }

    /// The marked item is an operator, so this restricts what may follow its left operand.
    fn evenly_spaced(&self) -> Understood<Vec<Meaning>> {
        self.production(WHITESPACE)?;
        let line = self.note.line;
        let part = |source| parse_pattern(source, line).ok_or("its operator can't be read");
        let restrict = |(sequence, operator): (&Expr, &Expr)| {
            let mut pairs = sequence.children().windows(2);
            let operand = pairs.find(|pair| pair[1].id == operator.id);
            let operand = operand.ok_or("its operator has no operand before it")?;
            let items = vec![part("Whitespace+")?, operator.clone(), part(NOT_BLANK)?];
            let pattern = Pattern {
                expr: Expr::new(ExprKind::Sequence(items), line),
                ignore_case: None,
                whole_words: false,
                spaced: false,
            };
            let kind = ConstraintKind::Match {
                relation: Relation::FollowedBy,
                required: false,
                pattern,
            };
            Ok(self.meaning(kind, vec![operand[0].id]))
        };
        self.sequences_around_mark()
            .into_iter()
            .map(restrict)
            .collect()
    }

    /// The subject ends as statements do, unless it may have a block and has one.
    fn terminated(&self, subject: &str) -> Understood<Vec<Meaning>> {
        self.production(STATEMENT_END)?;
        let name = |name| Expr::name(name, self.note.line);
        let plain = subject.trim_end_matches(" without a block");
        let targets = self.subject(plain)?;
        let parts = self.productions.iter().flat_map(|it| it.body.descendants());
        let rules: Vec<_> = parts.filter(|expr| targets.contains(&expr.id)).collect();
        if plain == subject {
            let ended = self.matching(Relation::FollowedBy, true, name(STATEMENT_END), &rules);
            return Ok(vec![ended]);
        }
        let optional_blocks: Vec<_> = (rules.iter().flat_map(|rule| rule.descendants()))
            .filter(|expr| {
                matches!(&expr.kind, ExprKind::Repeat { item, min: 0, .. } if is_block(item))
            })
            .collect();
        let either = ExprKind::Choice(vec![name(BLOCK), name(STATEMENT_END)]);
        let either = Expr::new(either, self.note.line);
        Ok(vec![self.matching(
            Relation::BeginWith,
            true,
            either,
            &optional_blocks,
        )])
    }

    /// Each listed item is an alternative of a repetition, which may not take it twice.
    fn at_most_once(&self, listed: &str, within: &str) -> Understood<Vec<Meaning>> {
        let targets = self.subject(within)?;
        let parts = self.productions.iter().flat_map(|it| it.body.descendants());
        let scopes = parts.filter(|expr| targets.contains(&expr.id));
        let parts: Vec<_> = scopes.flat_map(Expr::descendants).collect();
        let once = |code: &str| {
            let found = parts.iter().find_map(|repetition| match &repetition.kind {
                ExprKind::Repeat { item, .. } => {
                    let item = item.alternatives().iter().find(|it| is_written(it, code))?;
                    Some((*repetition, item))
                }
                _ => None,
            });
            let (repetition, item) =
                found.ok_or(format!("nothing in its block repeats `{code}`"))?;
            let any = ExprKind::Repeat {
                item: Box::new(repetition.children()[0].clone()),
                min: 0,
                max: None,
            };
            let any = Expr::new(any, self.note.line);
            let twice = ExprKind::Sequence(vec![any.clone(), item.clone(), any, item.clone()]);
            let twice = Expr::new(twice, self.note.line);
            Ok(self.matching(Relation::BeginWith, false, twice, &[repetition]))
        };
        self.shape.codes_in(listed).map(once).collect()
    }
}
