//! What `parse` prints: each rejection, warning and tree, and then the counts.

use std::fmt::Write;

use super::snippet;
use crate::run::Parses;
use crate::text::printable;

pub(crate) fn parses(parses: &Parses) -> String {
    let mut text = String::new();
    for parse in &parses.results {
        let path = printable(&parse.path);
        if let Some((rejection, line)) = &parse.rejection {
            text += &snippet::rejection(&parse.path, line, rejection);
        }
        for warning in &parse.warnings {
            let (line, column, id) = (
                warning.line,
                warning.column,
                printable(&warning.deprecation),
            );
            let _ = writeln!(text, "{path}:{line}:{column}: deprecated ({id})");
        }
        if let Some(tree) = &parse.tree {
            if parses.results.len() > 1 {
                let _ = writeln!(text, "{path}:");
            }
            text += tree;
        }
    }
    let [accepted, rejected, unjudged] = parses.counts();
    let _ = write!(text, "{accepted} accepted, {rejected} rejected");
    if unjudged > 0 {
        let _ = write!(text, ", {unjudged} not judged");
    }
    text + "\n"
}
