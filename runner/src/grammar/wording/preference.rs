//! Notes that choose among readings. Each becomes a restriction on the reading that loses.

use super::condition::opposite;
use super::subject::occurrences;
use super::{Clause, Meaning, Understood, wording};
use crate::grammar::{ConstraintKind, Pattern, Relation};
use crate::spec::{Expr, ExprId, ExprKind};

impl Clause<'_> {
    pub(super) fn preference(&self, clause: &str) -> Option<Understood<Vec<Meaning>>> {
        if clause == "only the production for the current syntax is valid" {
            return Some(self.by_syntax());
        }
        if clause.contains("precedence") {
            let found = wording!(
                "^(?:both |parsing )?(.+) takes? precedence over (?:parsing an? )?(`[0-9]+)",
                "(?: if .*| in cases where either would apply)?$"
            )
            .captures(clause)?;
            return Some(self.yields(
                Relation::BeginWith,
                self.pattern(&found[1]),
                self.uses(&found[2]),
            ));
        }
        if clause.contains("preferentially") {
            return self.on_ambiguity(clause);
        }
        if !clause.contains(", it must be parsed as ") {
            return None;
        }
        let committed = wording!(
            "^if an? `[0-9]+ begins with (.+) followed by (.+), it must be parsed as .+, not as an? (`[0-9]+)$"
        );
        let found = committed.captures(clause)?;
        let pattern = self.pattern(&found[1]).and_then(|start| {
            let items = vec![start.expr, self.pattern(&found[2])?.expr];
            Ok(Pattern {
                expr: Expr::new(ExprKind::Sequence(items), self.note.line),
                ..start
            })
        });
        Some(self.yields(Relation::BeginWith, pattern, self.uses(&found[3])))
    }

    fn on_ambiguity(&self, clause: &str) -> Option<Understood<Vec<Meaning>>> {
        let named = wording!(
            "^if this is ambiguous with (`[0-9]+), it should be parsed as `[0-9]+ preferentially$"
        );
        if let Some(found) = named.captures(clause) {
            let targets = self.marked().iter().map(|expr| expr.id).collect();
            return Some(self.yields(Relation::Be, self.pattern(&found[1]), targets));
        }
        let others = wording!(
            "^if this is ambiguous with any other production, parse the other production preferentially$",
            "|^parse other `[0-9]+ branches preferentially to `[0-9]+$",
        );
        others.is_match(clause).then(|| {
            let meanings = self.marked().into_iter().map(|loser| {
                let branches = self.grammar.owner(loser.id).body.alternatives().iter();
                let winners =
                    branches.filter(|branch| branch.descendants().all(|expr| expr.id != loser.id));
                let expr = Expr::new(ExprKind::Choice(winners.cloned().collect()), self.note.line);
                let pattern = Pattern {
                    expr,
                    ignore_case: None,
                    whole_words: true,
                    spaced: true,
                };
                self.meaning(
                    ConstraintKind::Match {
                        relation: Relation::Be,
                        required: false,
                        pattern,
                    },
                    vec![loser.id],
                )
            });
            Ok(meanings.collect())
        })
    }

    fn yields(
        &self,
        relation: Relation,
        to: Understood<Pattern>,
        targets: Vec<ExprId>,
    ) -> Understood<Vec<Meaning>> {
        Ok(vec![self.meaning(
            ConstraintKind::Match {
                relation,
                required: false,
                pattern: to?,
            },
            targets,
        )])
    }

    /// The uses, in the block, of the name that a word stands for.
    fn uses(&self, word: &str) -> Vec<ExprId> {
        let bodies: Vec<_> = self
            .productions
            .iter()
            .map(|production| &production.body)
            .collect();
        let found = occurrences(self.shape.code(word).unwrap_or(word), &bodies);
        found.iter().map(|expr| expr.id).collect()
    }

    /// A name's first word tells its syntax, by a table of the spec.
    fn by_syntax(&self) -> Understood<Vec<Meaning>> {
        let pages = self.grammar.documents.iter().rev();
        let prefixes = pages.flat_map(|(_, page)| &page.syntax_prefixes);
        let branches = self.marked().into_iter().flat_map(Expr::alternatives);
        let meanings = branches.map(|branch| {
            let name = branch.as_name().unwrap_or_default();
            let (_, read) = (prefixes.clone())
                .find(|(prefix, _)| name.starts_with(prefix.trim_matches('`')))
                .ok_or_else(|| format!("`{branch}` is not named for a syntax"))?;
            let condition = opposite(self.whole_condition(&read.to_lowercase())?);
            Ok(Meaning {
                kind: ConstraintKind::Forbidden,
                condition,
                targets: vec![branch.id],
            })
        });
        meanings.collect()
    }
}
