//! The phrases that limit a note to a syntax or a place.

use super::shape::words;
use super::{Clause, Understood, unknown_wording, wording};
use crate::grammar::{Condition, ProductionId, Region, Scope};
use crate::spec::Syntax::{self, Css, Indented, Scss};

const SYNTAXES: &[(&str, &[Syntax])] = &[
    ("in the indented syntax", &[Indented]),
    ("outside the indented syntax", &[Scss, Css]),
    ("in scss", &[Scss]),
    ("in plain css syntax", &[Css]),
    ("in plain css", &[Css]),
    ("outside plain css", &[Scss, Indented]),
];

const REGIONS: &str =
    r"((?:an? )?(?:`[0-9]+|brackets)(?:(?:, or |, | or )(?:an? )?(?:`[0-9]+|brackets))*)";

impl Clause<'_> {
    /// Moves the conditions that open a clause into `self.condition`, and returns the rest.
    pub(super) fn take_conditions<'w>(&mut self, mut clause: &'w str) -> Understood<&'w str> {
        while let Some((condition, rest)) = self.leading_condition(clause)? {
            let Some(rest) = rest.strip_prefix(", ") else {
                break;
            };
            self.condition = both(&self.condition, &condition)?;
            clause = rest;
        }
        Ok(clause)
    }

    /// Reads a phrase that is one condition and no more.
    pub(super) fn whole_condition(&self, phrase: &str) -> Understood<Condition> {
        match self.leading_condition(phrase)? {
            Some((condition, "")) => Ok(condition),
            _ => unknown_wording().map_err(|reason| {
                let word = phrase.split(' ').find(|it| !it.starts_with('`')).unwrap_or_default();
                format!("{reason}, from “{word}” on; a condition is like “in plain CSS” or “within `Block`”")
            }),
        }
    }

    fn leading_condition<'w>(&self, phrase: &'w str) -> Understood<Option<(Condition, &'w str)>> {
        for (opening, syntaxes) in SYNTAXES {
            if let Some(rest) = phrase.strip_prefix(opening) {
                return Ok(Some((
                    Condition {
                        syntaxes: syntaxes.to_vec(),
                        scope: None,
                    },
                    rest,
                )));
            }
        }
        let place = wording!(
            "^(within|outside|at the top level of) ",
            REGIONS,
            "(?:, except within ",
            REGIONS,
            ")?($|, .*)"
        );
        let Some(found) = place.captures(phrase) else {
            return Ok(None);
        };
        let mut except = self.regions(found.get(3).map_or("", |regions| regions.as_str()))?;
        if &found[1] == "at the top level of" {
            except.push(Region::Brackets);
        }
        let scope = Scope {
            within: self.regions(&found[2])?,
            except,
            inside: &found[1] != "outside",
        };
        let rest = &phrase[phrase.len() - found[4].len()..];
        Ok(Some((
            Condition {
                scope: Some(scope),
                ..Condition::default()
            },
            rest,
        )))
    }

    /// The clause's condition, narrowed to the inside of a production.
    pub(super) fn within(&self, production: ProductionId) -> Understood<Condition> {
        let scope = Some(Scope {
            within: vec![Region::Production(production)],
            except: Vec::new(),
            inside: true,
        });
        both(
            &self.condition,
            &Condition {
                scope,
                ..Condition::default()
            },
        )
    }

    /// Reads a list of productions and kinds of bracket.
    pub(super) fn regions(&self, phrase: &str) -> Understood<Vec<Region>> {
        let mut regions = Vec::new();
        for word in words(phrase) {
            match (word, self.shape.code(word)) {
                (_, Some(name)) => regions.push(Region::Production(self.production(name)?)),
                ("brackets" | "parentheses", _) => regions.push(Region::Brackets),
                ("a" | "an" | "or" | "and" | "square", _) => {}
                // A production whose name is one word can go by that word.
                _ => {
                    let (first, rest) = word.split_at_checked(1).unwrap_or_default();
                    let named = self.production(&(first.to_uppercase() + rest));
                    regions.push(Region::Production(named.or_else(|_| unknown_wording())?));
                }
            }
        }
        regions.sort();
        regions.dedup();
        Ok(regions)
    }
}

pub(super) fn both(one: &Condition, other: &Condition) -> Understood<Condition> {
    if one.scope.is_some() && other.scope.is_some() {
        return Err("a note can be limited to one place only".to_owned());
    }
    let syntaxes = one
        .syntaxes
        .iter()
        .copied()
        .filter(|syntax| other.syntaxes.contains(syntax));
    Ok(Condition {
        syntaxes: syntaxes.collect(),
        scope: one.scope.clone().or(other.scope.clone()),
    })
}

/// Everywhere that a single phrase, of syntax or of place, does not hold.
pub(super) fn opposite(mut condition: Condition) -> Condition {
    match &mut condition.scope {
        Some(scope) => scope.inside = !scope.inside,
        None => {
            let others = Syntax::ALL
                .into_iter()
                .filter(|syntax| !condition.syntaxes.contains(syntax));
            condition.syntaxes = others.collect();
        }
    }
    condition
}
