//! A place in a text, shown with its line.

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};

use crate::reference::Rejection;
use crate::text::printable;

/// Why the reference parser rejects an input: the line, the place, and the rule with its page.
pub(crate) fn rejection(path: &str, line: &str, rejection: &Rejection) -> String {
    let mut from_place = line.char_indices().skip(rejection.column - 1);
    let span = from_place
        .next()
        .map_or(line.len()..line.len(), |(at, found)| {
            at..at + found.len_utf8()
        });
    let mut rule = format!("the rule is {}, at {}", rejection.rule, rejection.place);
    if rejection.is_by_note {
        rule = format!("{rule}: {}", rejection.message);
    }
    let opening = (rejection.opening)
        .map(|(line, column)| format!("the bracket opens at line {line}, column {column}"));
    let (path, message, rule) = (
        printable(path),
        printable(&rejection.headline),
        printable(&rule),
    );
    let snippet = Snippet::source(line)
        .line_start(rejection.line)
        .path(&*path);
    let title = Level::ERROR.primary_title(&*message);
    let report = title
        .element(snippet.annotation(AnnotationKind::Primary.span(span)))
        .elements(opening.map(|it| Level::NOTE.message(it)))
        .element(Level::NOTE.message(&*rule));
    renderer().render(&[report]) + "\n\n"
}

pub(crate) fn renderer() -> Renderer {
    match colored::control::SHOULD_COLORIZE.should_colorize() {
        true => Renderer::styled(),
        false => Renderer::plain(),
    }
}
