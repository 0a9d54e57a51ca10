//! Puts a fragment into a stylesheet, and reads the deprecations out of what comes back.

use std::sync::LazyLock;

use regex::{Captures, Regex};

use crate::corpus::{Fragment, Syntax};

static PLACEHOLDER: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new("<(input|quoted-input|inside|variables)>").expect("a literal pattern")
});
/// Newer releases of Dart Sass name a deprecation in the heading, and older ones in a link.
static DEPRECATION: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r"^DEPRECATION WARNING(?: \[([a-z0-9-]+)\]|(?s:.*?)sass-lang\.com/d/([a-z0-9-]+))?")
        .expect("a literal pattern")
});

/// Fills a template in one pass, so that nothing in a fragment is taken for a placeholder.
pub(super) fn fill(template: &str, fragment: &Fragment, syntax: Syntax) -> String {
    let end = if syntax == Syntax::Indented {
        "\n"
    } else {
        "\n;"
    };
    let declaration = |(name, value): &(String, String)| format!("${name}: {value}{end}");
    let value = |placeholder: &Captures| match &placeholder[1] {
        "input" => fragment.text.to_owned(),
        "quoted-input" => quoted(fragment.text),
        "inside" => fragment.inside.unwrap_or_default().to_owned(),
        _ => fragment.variables.iter().map(declaration).collect(),
    };
    PLACEHOLDER.replace_all(template, value).into_owned()
}

/// A Sass string whose value is `text`. Interpolation would turn a line feed into a space, so a form
/// feed, which CSS reads alike, stands in for it.
fn quoted(text: &str) -> String {
    let mut string = String::from('"');
    for c in text.chars() {
        match c {
            '"' | '\\' | '#' => string.extend(['\\', c]),
            '\n' | '\x0C' => string.push_str("\\c "),
            '\r' => string.push_str("\\d "),
            _ => string.push(c),
        }
    }
    string + "\""
}

pub(super) fn deprecations_in(warnings: &str) -> Vec<String> {
    let starts = warnings.match_indices("DEPRECATION WARNING").map(|it| it.0);
    let bounds: Vec<_> = starts.chain([warnings.len()]).collect();
    let id = |bounds: &[usize]| {
        let found = DEPRECATION.captures(&warnings[bounds[0]..bounds[1]]);
        let id = found.and_then(|it| it.get(1).or(it.get(2)));
        id.map_or("unnamed", |id| id.as_str()).to_owned()
    };
    bounds.windows(2).map(id).collect()
}

#[cfg(test)]
mod tests {
    use super::{Fragment, Syntax, deprecations_in, fill};
    use crate::corpus::Subject;

    #[test]
    fn a_fragment_stays_text_in_a_template() {
        let fragment = Fragment::new(Subject::stylesheet(), Syntax::Scss, "<inside>\"#{\\\n");
        assert_eq!(
            fill("<input>|<quoted-input>", &fragment, Syntax::Scss),
            "<inside>\"#{\\\n|\"<inside>\\\"\\#{\\\\\\c \""
        );
    }

    #[test]
    fn deprecations_are_named_by_heading_or_by_link() {
        let warnings = "DEPRECATION WARNING [a]: x\nWARNING: y\nDEPRECATION WARNING: z\n\
                        DEPRECATION WARNING on line 1:\nsee https://sass-lang.com/d/b-c\n";
        assert_eq!(deprecations_in(warnings), ["a", "unnamed", "b-c"]);
    }
}
