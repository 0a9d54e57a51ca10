//! How two stylesheets differ.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::fmt;

use serde::{Deserialize, Serialize};

const EXAMPLES_IN_A_GROUP: usize = 3;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Comparison {
    /// What a browser could tell apart.
    pub differences: Vec<Difference>,
    /// How often the same thing is spelled otherwise.
    pub cosmetic: BTreeMap<Cosmetic, usize>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Difference {
    pub kind: Kind,
    /// What stands in place of what, with no names or values, such as `calc() → number`.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub shape: String,
    /// The rules around `selector`, the outermost first.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub within: Vec<String>,
    /// The selector or at-rule that holds the declaration, or that itself differs.
    pub selector: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub property: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub expected: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub actual: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Kind {
    Color,
    Number,
    Unit,
    String,
    /// Whitespace that matters, as after `+` in `calc()`.
    Spacing,
    /// Any other difference in a declaration's value.
    Value,
    Property,
    Selector,
    AtRule,
    MissingDeclaration,
    ExtraDeclaration,
    MissingRule,
    ExtraRule,
    Order,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Cosmetic {
    Whitespace,
    Comment,
    Charset,
    /// Quotes and escapes.
    Quoting,
    Number,
    Color,
    SelectorOrder,
    EmptyRule,
    /// Adjacent rules with one selector, against their merger.
    SplitRule,
}

/// The differences of one kind and shape.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Group {
    pub kind: Kind,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub shape: String,
    pub count: usize,
    /// The first few that have different values.
    pub examples: Vec<Difference>,
}

impl Comparison {
    pub fn is_equivalent(&self) -> bool {
        self.differences.is_empty()
    }

    /// The largest first.
    pub fn groups(&self) -> Vec<Group> {
        let mut groups = BTreeMap::new();
        for difference in &self.differences {
            let Difference { kind, shape, .. } = difference;
            let group = groups.entry((kind, shape)).or_insert_with(|| Group {
                kind: *kind,
                shape: shape.clone(),
                count: 0,
                examples: Vec::new(),
            });
            group.count += 1;
            let repeats = |it: &Difference| {
                (&it.expected, &it.actual) == (&difference.expected, &difference.actual)
            };
            if group.examples.len() < EXAMPLES_IN_A_GROUP && !group.examples.iter().any(repeats) {
                group.examples.push(difference.clone());
            }
        }
        let mut groups: Vec<_> = groups.into_values().collect();
        groups.sort_by_key(|group| Reverse(group.count));
        groups
    }

    pub(super) fn count(&mut self, cosmetic: Cosmetic, times: usize) {
        if times > 0 {
            *self.cosmetic.entry(cosmetic).or_default() += times;
        }
    }
}

impl Difference {
    /// Where it is, such as `@media print › a › color`.
    pub fn place(&self) -> String {
        let parts = self.within.iter().chain([&self.selector]);
        let parts = parts.chain(&self.property).filter(|it| !it.is_empty());
        parts.map(String::as_str).collect::<Vec<_>>().join(" › ")
    }
}

/// Its place and both values, the oracle's last.
impl fmt::Display for Difference {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let place = self.place();
        match (&self.actual, &self.expected) {
            (Some(actual), Some(expected)) => {
                write!(formatter, "{place}: {actual}, not {expected}")
            }
            (Some(actual), None) => write!(formatter, "{place}: adds {actual}"),
            (None, Some(expected)) => write!(formatter, "{place}: lacks {expected}"),
            (None, None) => write!(formatter, "{place}: {}", self.kind.describe()),
        }
    }
}

impl Kind {
    pub fn describe(self) -> &'static str {
        match self {
            Self::Color => "another colour",
            Self::Number => "another number",
            Self::Unit => "another unit",
            Self::String => "another string",
            Self::Spacing => "other spacing in a value",
            Self::Value => "another value",
            Self::Property => "another property",
            Self::Selector => "another selector",
            Self::AtRule => "another at-rule",
            Self::MissingDeclaration => "a missing declaration",
            Self::ExtraDeclaration => "an extra declaration",
            Self::MissingRule => "a missing rule",
            Self::ExtraRule => "an extra rule",
            Self::Order => "another order",
        }
    }
}

impl fmt::Display for Cosmetic {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(match self {
            Self::Whitespace => "whitespace",
            Self::Comment => "comments",
            Self::Charset => "@charset",
            Self::Quoting => "quotes and escapes",
            Self::Number => "numbers",
            Self::Color => "colours",
            Self::SelectorOrder => "order of selectors",
            Self::EmptyRule => "empty rules",
            Self::SplitRule => "split rules",
        })
    }
}
