//! How the official runner compares texts.

use std::sync::LazyLock;

use regex::Regex;

static LINE_BREAKS: LazyLock<Regex> =
    LazyLock::new(|| Regex::new(r"(\r?\n){2,}|\r\n").expect("a literal pattern"));
static PATH_TO_INPUT: LazyLock<Regex> =
    LazyLock::new(|| Regex::new(r"[-_/a-zA-Z0-9]+(input\.s[ac]ss)").expect("a literal pattern"));

/// Runs of line breaks become one, and a path before the input's name is dropped.
pub(super) fn normalize(text: &str) -> String {
    let text = LINE_BREAKS.replace_all(text, "\n");
    if !text.contains("input.s") {
        return text.into_owned();
    }
    PATH_TO_INPUT.replace_all(&text, "$1").into_owned()
}

/// Whether two texts differ in nothing that a suite looks at.
pub(crate) fn equivalent(a: &str, b: &str) -> bool {
    a == b || normalize(a) == normalize(b)
}

pub(super) fn first_error(text: &str) -> &str {
    let mut lines = text.lines();
    lines
        .find(|it| it.starts_with("Error:"))
        .unwrap_or_default()
}

pub(super) fn first_warning(text: &str) -> &str {
    let starts =
        |line: &str| line.starts_with("WARNING") || line.starts_with("DEPRECATION WARNING");
    let mut lines = text.lines();
    lines.find(|it| starts(it.trim_start())).unwrap_or_default()
}
