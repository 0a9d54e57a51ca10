//! Notes of the form "subject, verb, object".

use super::condition::{both, opposite};
use super::everyday::reworded;
use super::subject::FILLERS;
use super::{Clause, Meaning, Understood, unknown_wording, wording};
use crate::grammar::Relation::{Be, BeginWith, FollowedBy, PrecededBy};
use crate::grammar::{
    Check, ConstraintKind, Indentation, NAME_CONTINUATION, Pattern, Region, Relation,
};
use crate::spec::{Expr, ExprId};

enum Predicate {
    Plain(ConstraintKind),
    Match(Relation, bool),
    NotContain,
    NotAllowed,
    OnlyAllowed,
    Identifier,
}

const fn check(check: Check) -> Predicate {
    Predicate::Plain(ConstraintKind::Check { check, over: None })
}

const fn indentation(rule: Indentation) -> Predicate {
    Predicate::Plain(ConstraintKind::Indentation(rule))
}

/// The first wording that opens a predicate decides it. Verbs are in the singular.
static PREDICATES: &[(&str, Predicate)] = &[
    (
        "is matched case-insensitively",
        Predicate::Plain(ConstraintKind::IgnoreCase),
    ),
    (
        "is case-insensitive",
        Predicate::Plain(ConstraintKind::IgnoreCase),
    ),
    (
        "takes as much text as it can",
        Predicate::Plain(ConstraintKind::Longest),
    ),
    (
        "may span lines",
        Predicate::Plain(ConstraintKind::SpansLines(true)),
    ),
    (
        "may not span lines",
        Predicate::Plain(ConstraintKind::SpansLines(false)),
    ),
    (
        "sets the current indentation level",
        indentation(Indentation::Sets),
    ),
    (
        "must end at the current indentation level",
        indentation(Indentation::Same),
    ),
    (
        "must end beyond the current indentation level",
        indentation(Indentation::More),
    ),
    ("must be a valid url", check(Check::ValidUrl)),
    (
        "must end in a file name that is an identifier",
        check(Check::DefaultNamespace),
    ),
    ("must be parsed as an identifier", Predicate::Identifier),
    ("is not allowed ", Predicate::NotAllowed),
    ("is invalid ", Predicate::NotAllowed),
    ("is only allowed ", Predicate::OnlyAllowed),
    ("may not contain ", Predicate::NotContain),
    ("may not begin with ", Predicate::Match(BeginWith, false)),
    ("must begin with ", Predicate::Match(BeginWith, true)),
    (
        "may not be followed by ",
        Predicate::Match(FollowedBy, false),
    ),
    ("must be followed by ", Predicate::Match(FollowedBy, true)),
    (
        "may not be preceded by ",
        Predicate::Match(PrecededBy, false),
    ),
    ("must be preceded by ", Predicate::Match(PrecededBy, true)),
    ("may not be ", Predicate::Match(Be, false)),
    ("must be ", Predicate::Match(Be, true)),
];

/// Ways to say a predicate. Elsewhere in a note, these words keep their own meaning.
const SYNONYMS: &[(&str, &str)] = &[
    (" are ", " is "),
    (
        " take as much text as they can",
        " takes as much text as it can",
    ),
    (" doesn't ", " may not "),
    (" must be visible", " may not be whitespace"),
    (" must also ", " must "),
    (" start with ", " begin with "),
    (" may not include ", " may not contain "),
    (" for the purposes of this production", ""),
];

impl Clause<'_> {
    pub(super) fn statement(&mut self, clause: &str) -> Understood<Vec<Meaning>> {
        if let Some(meanings) = self.collective(clause) {
            return meanings;
        }
        let clause = reworded(clause, SYNONYMS);
        let openings = clause
            .match_indices(' ')
            .map(|(space, _)| clause.split_at(space));
        for (subject, rest) in openings {
            let mut predicates = PREDICATES.iter();
            let found = predicates.find_map(|(opening, predicate)| {
                Some((predicate, rest[1..].strip_prefix(opening)?))
            });
            if let Some((predicate, object)) = found {
                let targets = self.subject(subject)?;
                self.antecedent = Some(targets.clone());
                return self.apply(predicate, object, targets);
            }
        }
        unknown_wording()
            .map_err(|reason| reason + &self.nearest_wording(&clause).unwrap_or_default())
    }

    /// The first word that no subject could hold, and the wording most like what it opens.
    fn nearest_wording(&self, clause: &str) -> Option<String> {
        // Commentary is never reported, and there is much of it to read at each start.
        if self.note.explanatory {
            return None;
        }
        let is_of_subject =
            |word: &&str| word.starts_with('`') || *word == "it" || FILLERS.contains(word);
        let words: Vec<_> = clause.split(' ').skip_while(is_of_subject).collect();
        let opening = words[..words.len().min(4)].join(" ");
        let wordings: Vec<_> = PREDICATES.iter().map(|it| it.0).collect();
        let nearest = *similar::get_close_matches(opening.as_str(), &wordings, 1, 0.5).first()?;
        let goes_on = if nearest.ends_with(' ') { "…" } else { "" };
        Some(format!(
            ", from “{}” on; the nearest is “{nearest}{goes_on}”",
            words[0]
        ))
    }

    fn apply(
        &self,
        predicate: &Predicate,
        object: &str,
        targets: Vec<ExprId>,
    ) -> Understood<Vec<Meaning>> {
        let kind = match predicate {
            Predicate::Plain(kind) if object.is_empty() => kind.clone(),
            Predicate::Match(relation, required) => ConstraintKind::Match {
                relation: *relation,
                required: *required,
                pattern: self.pattern(object)?,
            },
            Predicate::NotContain => return self.not_contain(object, targets),
            Predicate::NotAllowed | Predicate::OnlyAllowed => {
                let named = self.whole_condition(object)?;
                let barred = if matches!(predicate, Predicate::OnlyAllowed) {
                    opposite(named)
                } else {
                    named
                };
                let condition = both(&self.condition, &barred)?;
                return Ok(vec![Meaning {
                    kind: ConstraintKind::Forbidden,
                    condition,
                    targets,
                }]);
            }
            Predicate::Identifier if object.is_empty() => {
                self.production(NAME_CONTINUATION)?;
                let expr = Expr::name(NAME_CONTINUATION, self.note.line);
                let pattern = Pattern {
                    expr,
                    ignore_case: None,
                    whole_words: false,
                    spaced: false,
                };
                ConstraintKind::Match {
                    relation: FollowedBy,
                    required: false,
                    pattern,
                }
            }
            Predicate::Plain(_) | Predicate::Identifier => return unknown_wording(),
        };
        Ok(vec![self.meaning(kind, targets)])
    }

    fn warning(&self, name: &str, when: Option<Pattern>) -> Understood<ConstraintKind> {
        let deprecation = self
            .shape
            .code(name)
            .map_or_else(unknown_wording, Ok)?
            .to_owned();
        Ok(ConstraintKind::Warn { deprecation, when })
    }

    pub(super) fn not_contain(
        &self,
        object: &str,
        targets: Vec<ExprId>,
    ) -> Understood<Vec<Meaning>> {
        let object = object.replace(", except", " except");
        let (listed, excepted) = object
            .split_once(" except within ")
            .unwrap_or((&object, ""));
        // A remark in parentheses only gives examples.
        let excepted = match excepted.split_once(" (including ") {
            Some((before, after)) => [before, after.split_once(')').unwrap_or_default().1].concat(),
            None => excepted.to_owned(),
        };
        let mut except = self.regions(&excepted)?;
        if listed.contains("top-level") {
            except.push(Region::Brackets);
        }
        let things = self.things(listed)?;
        Ok(vec![self.meaning(
            ConstraintKind::NotContain { things, except },
            targets,
        )])
    }

    /// Sentences whose subject is not simply their first words.
    fn collective(&self, clause: &str) -> Option<Understood<Vec<Meaning>>> {
        let on_marked = |kind: Understood<_>| {
            Some(kind.and_then(|kind| Ok(vec![self.meaning(kind, self.subject("this")?)])))
        };
        let over = |check, name: &str| {
            let over = Some(self.production(self.shape.code(name).unwrap_or(name))?);
            Ok(ConstraintKind::Check { check, over })
        };
        let between = |start, end| clause.strip_prefix(start)?.strip_suffix(end);
        if clause.contains("with all identifiers matched case-insensitively") {
            return on_marked(Ok(ConstraintKind::IgnoreCase));
        }
        if let Some(name) = between("no two ", " in this may have the same name") {
            return on_marked(over(Check::DistinctNames, name));
        }
        if let Some(name) = between("every ", " in this must indent with the same character") {
            return on_marked(over(Check::UniformIndentation, name));
        }
        if !clause.contains(" deprecation warning") {
            return None;
        }
        let found = wording!(
            "^(?:if (.+) begins with (.+), (?:emit|produce)|(.+) (?:emits|produces)) ",
            "(?:the deprecation warning (`[0-9]+)|a deprecation warning named (`[0-9]+)|",
            "an? (`[0-9]+) deprecation warning)$"
        )
        .captures(clause)?;
        let first_of = |groups: &[usize]| groups.iter().find_map(|group| found.get(*group));
        let (subject, name) = (first_of(&[1, 3])?.as_str(), first_of(&[4, 5, 6])?.as_str());
        let when = found.get(2).map(|start| self.pattern(start.as_str()));
        Some(when.transpose().and_then(|when| {
            let kind = self.warning(name, when)?;
            Ok(vec![self.meaning(kind, self.subject(subject)?)])
        }))
    }
}
