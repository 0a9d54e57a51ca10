//! Lines and their blocks as the text of a file, in either syntax.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use regex::Regex;

use super::template::Line;
use crate::corpus::Syntax;
use crate::features::Builtin;

static NAMESPACE: LazyLock<Regex> =
    LazyLock::new(|| Regex::new(r"\b([a-z]+)\.[$a-z]").expect("a literal pattern"));

pub(super) fn file(lines: &[Line], syntax: Syntax) -> String {
    let mut text = String::new();
    print(lines, syntax, "", &mut text);
    with_modules(&text, syntax)
}

/// A text after a `@use` for each built-in module that it names and does not load.
pub(super) fn with_modules(text: &str, syntax: Syntax) -> String {
    let named: BTreeSet<_> = NAMESPACE
        .captures_iter(text)
        .map(|it| it.extract::<1>().1[0])
        .collect();
    let is_lacking = |name: &&str| {
        let is_loaded = ["\";", "\"\n", "';", "'\n"]
            .iter()
            .any(|end| text.contains(&format!("sass:{name}{end}")));
        syntax != Syntax::Css
            && !is_loaded
            && Builtin::all().iter().any(|it| it.module() == Some(name))
    };
    let end = if syntax == Syntax::Indented { "" } else { ";" };
    let loads = named
        .into_iter()
        .filter(is_lacking)
        .map(|it| format!("@use \"sass:{it}\"{end}\n"));
    loads.collect::<String>() + text
}

fn print(lines: &[Line], syntax: Syntax, indent: &str, text: &mut String) {
    for line in lines {
        let is_whole = line.text.ends_with(" {}")
            || line.text.starts_with("/*")
            || line.text.starts_with("//");
        let (own, end) = match syntax {
            Syntax::Indented => (line.text.trim_end_matches(" {}"), ""),
            _ if !line.block.is_empty() => (&*line.text, " {"),
            _ => (&*line.text, if is_whole { "" } else { ";" }),
        };
        text.extend([indent, own, end, "\n"]);
        print(&line.block, syntax, &format!("{indent}  "), text);
        if end == " {" {
            text.extend([indent, "}\n"]);
        }
    }
}
