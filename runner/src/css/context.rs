//! Where tokens stand, which decides how freely they can be respelled.

use super::tokens::{Token, Value};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Context {
    /// A list of selectors.
    Selectors,
    /// Between the brackets of an attribute selector.
    Attribute,
    Value,
    /// A value in which `red` or `#abc` may name something other than a colour.
    Names,
    /// The same, where `1.0` is not `1` either.
    Integers,
    /// The query of `@media` and its kin, which may test for one spelling of a colour.
    Condition,
    /// Anything else. Only quotes, escapes and the space around commas are free.
    Unknown,
}

/// Each stands for its longhands too.
const PROPERTIES_WITH_NAMES: &[&str] = &[
    "animation",
    "container",
    "content",
    "font",
    "list-style",
    "nav",
    "page",
    "src",
    "transition",
    "view-transition",
    "will-change",
];
const PROPERTIES_WITH_INTEGERS: &[&str] = &[
    "column-count",
    "columns",
    "counter",
    "grid",
    "line-clamp",
    "order",
    "orphans",
    "widows",
    "z-index",
];
const FUNCTIONS_WITH_NAMES: &[&str] = &["attr", "counter", "counters", "element", "env", "paint"];
const PSEUDOS_WITH_SELECTORS: &[&str] = &["any", "has", "is", "matches", "not", "where"];
const RULES_WITH_CONDITIONS: &[&str] =
    &["container", "custom-media", "import", "media", "supports"];

impl Context {
    pub fn of_property(name: &str) -> Self {
        let name = plain_name(name);
        let is_among = |families: &[&str]| {
            let mut rests = families.iter().filter_map(|it| name.strip_prefix(it));
            rests.any(|rest| rest.is_empty() || rest.starts_with('-'))
        };
        match name.as_str() {
            "unicode-range" => Self::Unknown,
            _ if is_among(PROPERTIES_WITH_INTEGERS) => Self::Integers,
            _ if is_among(PROPERTIES_WITH_NAMES) => Self::Names,
            _ => Self::Value,
        }
    }

    pub fn of_at_rule(name: &str) -> Self {
        match RULES_WITH_CONDITIONS.contains(&plain_name(name).as_str()) {
            true => Self::Condition,
            false => Self::Unknown,
        }
    }

    pub fn in_function(self, name: &str) -> Self {
        let name = plain_name(name);
        match (self, name.as_str()) {
            (Self::Selectors, name) if PSEUDOS_WITH_SELECTORS.contains(&name) => self,
            (Self::Selectors, "host" | "host-context" | "slotted") => self,
            (Self::Selectors, name) if name.starts_with("nth-") => self,
            (Self::Selectors | Self::Attribute, _) => Self::Unknown,
            (Self::Condition, "selector") => Self::Selectors,
            (Self::Value, name) if FUNCTIONS_WITH_NAMES.contains(&name) => Self::Names,
            _ => self,
        }
    }

    pub fn in_block(self, bracket: char) -> Self {
        match (self, bracket) {
            (Self::Selectors, '[') => Self::Attribute,
            (Self::Selectors | Self::Attribute, _) | (_, '{') => Self::Unknown,
            (Self::Value, '[') => Self::Names,
            _ => self,
        }
    }

    /// Whether it matters if there is whitespace between two tokens.
    pub fn minds_space(self, before: &Token, after: &Token) -> bool {
        let either = |delimiters: &str| delimiters.chars().any(|it| before.is(it) || after.is(it));
        let is_delimiter = |token: &Token| matches!(token.value, Value::Delimiter(_));
        if either(",") {
            return false;
        }
        match self {
            Self::Selectors => !either(">+~"),
            Self::Attribute => either("|"),
            Self::Unknown => true,
            _ if either("+-") => true,
            // `< =` is not `<=`.
            _ if is_delimiter(before) && is_delimiter(after) => true,
            _ if either("/*!") => false,
            Self::Condition if either(":<>=") => false,
            _ => is_delimiter(before) || is_delimiter(after) || after.text.starts_with(['+', '-']),
        }
    }
}

/// In lower case, and without a vendor's prefix.
pub(super) fn plain_name(name: &str) -> String {
    let prefixed = name.strip_prefix('-').and_then(|it| it.split_once('-'));
    match prefixed {
        Some((vendor, rest)) if !vendor.is_empty() => rest.to_ascii_lowercase(),
        _ => name.to_ascii_lowercase(),
    }
}
