//! What a note can say, once it is understood. `docs/notation.md` gives the wordings.

use super::ProductionId;
use crate::spec::{Expr, ExprId, Syntax};
use crate::text::Place;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct ConstraintId(pub u32);

#[derive(Clone, Debug)]
pub(crate) struct Constraint {
    pub kind: ConstraintKind,
    pub condition: Condition,
    /// The expressions that it governs. A whole production is governed through its body.
    pub targets: Vec<ExprId>,
    /// The sentence that it was read from.
    pub note: String,
    pub place: Place,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum ConstraintKind {
    /// The target must, or may not, stand in `relation` to a match of `pattern`.
    Match {
        relation: Relation,
        required: bool,
        pattern: Pattern,
    },
    /// None of `things` may be used in the target, other than in the regions excepted.
    NotContain {
        things: Vec<Thing>,
        except: Vec<Region>,
    },
    /// The target matches nothing where the condition holds.
    Forbidden,
    /// Of the target's matches at one place, only the longest counts.
    Longest,
    IgnoreCase,
    /// No whitespace stands between the items of the target.
    Unspaced,
    /// No whitespace stands between the target and the item before it.
    UnspacedBefore,
    /// The target takes the whitespace after it, as though that were within brackets.
    LineBreakAfter,
    /// The target counts as within brackets, or as outside them.
    SpansLines(bool),
    Indentation(Indentation),
    /// A hand-written check, which is shown the matches of `over` within the target.
    Check {
        check: Check,
        over: Option<ProductionId>,
    },
    /// A match gives a deprecation warning, always or when it begins with `when`.
    Warn {
        deprecation: String,
        when: Option<Pattern>,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Relation {
    /// The pattern matches exactly the same text.
    Be,
    /// The pattern matches where the target starts, however far it runs.
    BeginWith,
    FollowedBy,
    /// The pattern matches the one character before the target.
    PrecededBy,
}

/// Notation within a note.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Pattern {
    pub expr: Expr,
    /// None follows the target: a case-insensitive production has case-insensitive notes.
    pub ignore_case: Option<bool>,
    /// Its literals are keywords, rather than mere prefixes.
    pub whole_words: bool,
    /// Whitespace may stand between its items, since they were taken from a production.
    pub spaced: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Thing {
    Production(ProductionId),
    Literal(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Region {
    Production(ProductionId),
    /// The items of any sequence from an opening bracket to its closing one.
    Brackets,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Indentation {
    /// The column where the target starts is the current level within it.
    Sets,
    Same,
    More,
}

/// The checks that no grammar can state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Check {
    DistinctNames,
    ValidUrl,
    DefaultNamespace,
    UniformIndentation,
}

/// Where a constraint applies.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Condition {
    pub syntaxes: Vec<Syntax>,
    pub scope: Option<Scope>,
}

/// The places whose nearest enclosing region, of all those named, is one of `within`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Scope {
    pub within: Vec<Region>,
    pub except: Vec<Region>,
    /// False for every other place.
    pub inside: bool,
}

impl Default for Condition {
    fn default() -> Self {
        Self {
            syntaxes: Syntax::ALL.to_vec(),
            scope: None,
        }
    }
}

impl ConstraintKind {
    /// The name of the kind in `grammar` and in the docs.
    pub fn name(&self) -> &'static str {
        match self {
            Self::Match {
                relation, required, ..
            } => match (relation, required) {
                (Relation::Be, true) => "must-be",
                (Relation::Be, false) => "not-be",
                (Relation::BeginWith, true) => "must-begin-with",
                (Relation::BeginWith, false) => "not-begin-with",
                (Relation::FollowedBy, true) => "must-be-followed-by",
                (Relation::FollowedBy, false) => "not-followed-by",
                (Relation::PrecededBy, true) => "must-be-preceded-by",
                (Relation::PrecededBy, false) => "not-preceded-by",
            },
            Self::NotContain { .. } => "not-contain",
            Self::Forbidden => "not-allowed",
            Self::Longest => "longest",
            Self::IgnoreCase => "case-insensitive",
            Self::Unspaced | Self::UnspacedBefore => "no-whitespace",
            Self::LineBreakAfter | Self::SpansLines(_) => "line-breaks",
            Self::Indentation(_) => "indentation",
            Self::Check { .. } => "check",
            Self::Warn { .. } => "warning",
        }
    }

    /// Whether it can refuse a reading, rather than only permit or remark on one.
    pub fn can_refuse(&self) -> bool {
        !matches!(
            self,
            Self::IgnoreCase
                | Self::LineBreakAfter
                | Self::SpansLines(_)
                | Self::Indentation(Indentation::Sets)
                | Self::Warn { .. }
        )
    }

    pub fn pattern(&self) -> Option<&Pattern> {
        match self {
            Self::Match { pattern, .. }
            | Self::Warn {
                when: Some(pattern),
                ..
            } => Some(pattern),
            _ => None,
        }
    }

    pub(super) fn pattern_mut(&mut self) -> Option<&mut Pattern> {
        match self {
            Self::Match { pattern, .. }
            | Self::Warn {
                when: Some(pattern),
                ..
            } => Some(pattern),
            _ => None,
        }
    }
}
