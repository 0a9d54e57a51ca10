//! Media queries as plain CSS: their text, and what becomes of one nested in another.

use std::fmt;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Query {
    pub modifier: Option<String>,
    pub media_type: Option<String>,
    /// Each with its parentheses. A negation is wrapped in a pair of its own.
    pub conditions: Vec<String>,
    /// Whether `or` joins the conditions, rather than `and`.
    pub disjunction: bool,
}

enum Intersection {
    Query(Query),
    /// No device matches both.
    Empty,
    /// No single query means the same.
    Inexpressible,
}

pub(crate) fn list_text(queries: &[Query]) -> String {
    let texts: Vec<_> = queries.iter().map(Query::to_string).collect();
    texts.join(", ")
}

/// The merged list, which is empty if no pair can match, or `OUTER { INNER }` if it stays nested.
pub(crate) fn nested_text(outer: &[Query], inner: &[Query]) -> String {
    let mut merged = Vec::new();
    for first in outer {
        for second in inner {
            match intersect(first, second) {
                Intersection::Query(query) => merged.push(query),
                Intersection::Empty => {}
                Intersection::Inexpressible => {
                    return format!("{} {{ {} }}", list_text(outer), list_text(inner));
                }
            }
        }
    }
    list_text(&merged)
}

fn intersect(outer: &Query, inner: &Query) -> Intersection {
    if outer.disjunction || inner.disjunction {
        return Intersection::Inexpressible;
    }
    let mut result = match (outer.is_negated(), inner.is_negated()) {
        (false, false) => both_positive(outer, inner),
        (false, true) => one_negated(outer, inner),
        (true, false) => one_negated(inner, outer),
        (true, true) => both_negated(outer, inner),
    };
    // Where the two differ only in letter case, the outer spelling is the one printed.
    if let Intersection::Query(query) = &mut result {
        if same_word(&query.modifier, &outer.modifier) {
            query.modifier.clone_from(&outer.modifier);
        }
        if same_word(&query.media_type, &outer.media_type) {
            query.media_type.clone_from(&outer.media_type);
        }
    }
    result
}

fn both_positive(outer: &Query, inner: &Query) -> Intersection {
    let (modifier, media_type) = if outer.matches_every_type() {
        // A query with no type is not meant for browsers that need `all and`.
        let omitted = outer.media_type.is_none() && inner.matches_every_type();
        (
            inner.modifier.as_ref(),
            inner.media_type.as_ref().filter(|_| !omitted),
        )
    } else if inner.matches_every_type() {
        (outer.modifier.as_ref(), outer.media_type.as_ref())
    } else if same_word(&outer.media_type, &inner.media_type) {
        (
            outer.modifier.as_ref().or(inner.modifier.as_ref()),
            outer.media_type.as_ref(),
        )
    } else {
        return Intersection::Empty;
    };
    Intersection::Query(Query {
        modifier: modifier.cloned(),
        media_type: media_type.cloned(),
        conditions: [&outer.conditions[..], &inner.conditions].concat(),
        disjunction: false,
    })
}

fn one_negated(positive: &Query, negated: &Query) -> Intersection {
    if same_word(&positive.media_type, &negated.media_type) {
        if positive.has_conditions_of(negated) {
            Intersection::Empty
        } else {
            Intersection::Inexpressible
        }
    } else if positive.matches_every_type() || negated.matches_every_type() {
        Intersection::Inexpressible
    } else {
        Intersection::Query(positive.clone())
    }
}

/// Dart Sass keeps the query with more conditions, if it has all those of the other.
fn both_negated(outer: &Query, inner: &Query) -> Intersection {
    let (longer, shorter) = if outer.conditions.len() > inner.conditions.len() {
        (outer, inner)
    } else {
        (inner, outer)
    };
    if same_word(&outer.media_type, &inner.media_type) && longer.has_conditions_of(shorter) {
        Intersection::Query(longer.clone())
    } else {
        Intersection::Inexpressible
    }
}

fn same_word(left: &Option<String>, right: &Option<String>) -> bool {
    left.as_deref().map(str::to_lowercase) == right.as_deref().map(str::to_lowercase)
}

impl Query {
    fn is_negated(&self) -> bool {
        self.modifier
            .as_ref()
            .is_some_and(|it| it.eq_ignore_ascii_case("not"))
    }

    fn matches_every_type(&self) -> bool {
        self.media_type
            .as_ref()
            .is_none_or(|it| it.eq_ignore_ascii_case("all"))
    }

    fn has_conditions_of(&self, other: &Self) -> bool {
        other
            .conditions
            .iter()
            .all(|it| self.conditions.contains(it))
    }

    /// The operand of the only condition, if that is a negation, which then needs no parentheses.
    fn lone_negation(&self) -> Option<&str> {
        match &self.conditions[..] {
            [only] => only.strip_prefix("(not ")?.strip_suffix(')'),
            _ => None,
        }
    }
}

impl fmt::Display for Query {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        if let Some(modifier) = &self.modifier {
            write!(formatter, "{modifier} ")?;
        }
        if let Some(media_type) = &self.media_type {
            let joint = if self.conditions.is_empty() {
                ""
            } else {
                " and "
            };
            write!(formatter, "{media_type}{joint}")?;
        }
        if let Some(operand) = self.lone_negation() {
            return write!(formatter, "not {operand}");
        }
        let joint = if self.disjunction { " or " } else { " and " };
        formatter.write_str(&self.conditions.join(joint))
    }
}
