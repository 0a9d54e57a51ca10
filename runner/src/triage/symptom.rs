//! What a failure looks like from outside.

use std::sync::LazyLock;

use regex::Regex;

use super::catalogue::deprecations;
use crate::corpus::Outcome;
use crate::css;
use crate::run::{CaseResult, Kind, Status};

const MAX_MESSAGE: usize = 100;

fn pattern(source: &str) -> Regex {
    Regex::new(source).expect("a literal pattern")
}

/// A file and a line of the compiler's own source, with at most two of its folders.
static PLACE: LazyLock<Regex> = LazyLock::new(|| {
    pattern(
        r#"((?:[\w-]+[/\\]){0,2}[\w-]+\.(?:rs|[cm]?js|ts|dart|go|rb|py|php|java|cs|[ch]p{0,2}|zig))(?::| |", line )(\d+)"#,
    )
});
/// The parts of a message that come from the input.
static VALUE: LazyLock<Regex> = LazyLock::new(|| {
    pattern(
        r#"[\w.-]+\(.+\)|"[^"\s]*\w[^"]*"|'[^'\s]*\w[^'\s]*'|\$[\w-]+|#[0-9a-f]{3,8}\b|-?\b\d[\w.%]*"#,
    )
});
/// The first line of a snippet, and the line that marks a part of it.
static SNIPPET: LazyLock<Regex> = LazyLock::new(|| pattern(r"(?m)^(.*)\n([ │|-]*)\^"));

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Class {
    Crash,
    Hang,
    NoVerdict,
    /// An error where there should be none, or another one.
    Error,
    Acceptance,
    Css,
    Tree,
    Place,
    ErrorText,
    Warning,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Symptom {
    pub class: Class,
    /// Empty for any failure of the class.
    pub detail: String,
}

const SPELLING: &str = "The same CSS is spelled otherwise";

impl Symptom {
    /// Such a fault lies in the printer, whatever features a case has.
    pub fn is_spelling(&self) -> bool {
        self.detail.starts_with(SPELLING)
    }
}

/// The detail of a call that reaches the CSS as it was written.
pub(super) const UNEVALUATED: &str = "a call that is not evaluated";

/// The symptoms of a failure, the most exact first.
pub(super) fn of(case: &CaseResult) -> Vec<Symptom> {
    let symptom = |class, detail: String| Symptom { class, detail };
    let and_any = |class, details: Vec<String>| {
        let details = details.into_iter().filter(|it| !it.is_empty());
        let details = details.chain([String::new()]);
        details.map(|it| symptom(class, it)).collect()
    };
    let none = Outcome::default();
    let expected = case.expected.as_ref().unwrap_or(&none);
    let actual = case.actual.as_ref().unwrap_or(&none);
    let message = case.message.as_deref().unwrap_or_default();
    let error = |it: &Outcome| template(headline(it.error.as_deref().unwrap_or_default()));
    match (case.bare_status(), case.kind) {
        (Status::Crash, _) => {
            let detail = crash_place(message).unwrap_or_else(|| template(last_words(message)));
            vec![symptom(Class::Crash, detail)]
        }
        (Status::Timeout, _) => and_any(Class::Hang, vec![]),
        (_, None) => and_any(Class::NoVerdict, vec![template(headline(message))]),
        (_, Some(Kind::UnexpectedError)) => and_any(Class::Error, vec![error(actual)]),
        (_, Some(Kind::UnexpectedSuccess)) => {
            let due = case.due_error().unwrap_or_default();
            and_any(Class::Acceptance, vec![template(headline(due))])
        }
        (_, Some(Kind::Css)) => {
            let mut symptoms: Vec<Symptom> =
                and_any(Class::Css, differences(case, expected, actual));
            symptoms.truncate(if symptoms[0].is_spelling() { 1 } else { 2 });
            symptoms
        }
        (_, Some(Kind::Tree)) => and_any(Class::Tree, vec![]),
        (_, Some(Kind::ErrorPlace)) => and_any(Class::Place, vec![]),
        // The wrong error may be one that valid input gets too.
        (_, Some(Kind::ErrorText)) => vec![
            symptom(Class::ErrorText, error(expected)),
            symptom(Class::Error, error(actual)),
        ],
        (_, Some(Kind::Warning)) => vec![symptom(Class::Warning, warning(expected, actual))],
    }
}

/// The line of an error that says what is wrong.
pub(crate) fn headline(text: &str) -> &str {
    let lines = || text.lines().map(str::trim).filter(|it| !it.is_empty());
    let labelled = lines().find_map(|it| it.strip_prefix("Error:").or(it.strip_prefix("error:")));
    let line = labelled.or(lines().next()).unwrap_or_default().trim();
    &line[..line.floor_char_boundary(MAX_MESSAGE)]
}

/// A message without the parts that vary from case to case.
pub(super) fn template(message: &str) -> String {
    VALUE.replace_all(message, "…").into_owned()
}

pub(super) fn crash_place(message: &str) -> Option<String> {
    let (_, [file, line]) = PLACE.captures(message)?.extract();
    Some(format!("{file}:{line}"))
}

/// What a compiler said as it crashed, or else how it ended, which is a message's first line.
pub(super) fn last_words(message: &str) -> &str {
    let said = message.lines().skip(1).filter(|it| !it.trim().is_empty());
    let mut said = said.filter(|it| !it.ends_with(':'));
    headline(said.next().unwrap_or(message))
}

/// The source that an error marks, to the end of its line.
pub(super) fn marked(error: &str) -> Option<&str> {
    let (_, [line, margin]) = SNIPPET.captures(error)?.extract();
    let (start, _) = line.char_indices().nth(margin.chars().count())?;
    Some(&line[start..])
}

fn differences(case: &CaseResult, expected: &Outcome, actual: &Outcome) -> Vec<String> {
    let text = |it: &'_ Outcome| it.output.clone().unwrap_or_default();
    // A fragment's output is no stylesheet, so it is read as the value of one.
    let as_sheet = |it: &Outcome| match case.subject {
        Some(_) => format!("a {{b: {}}}", text(it)),
        None => text(it),
    };
    let comparison = css::compare(&as_sheet(expected), &as_sheet(actual));
    let Some(first) = comparison.differences.first() else {
        let spelling = comparison.cosmetic.keys().next_back();
        return Vec::from_iter(spelling.map(|it| format!("{SPELLING}: {it}")));
    };
    let is_copied_call = |it: &str| it.ends_with(')') && case.input.contains(it);
    match first.actual.as_deref().is_some_and(is_copied_call) {
        true => vec![UNEVALUATED.to_owned()],
        false => vec![first.kind.describe().to_owned()],
    }
}

/// What is wrong with the warnings, as a title.
fn warning(expected: &Outcome, actual: &Outcome) -> String {
    let name = |outcome: &Outcome| {
        let text = outcome.warning.as_deref();
        let text = text.filter(|it| *it != Outcome::NO_WARNING)?;
        let id = deprecations(text).next();
        Some(
            match id.or(Some(text).filter(|it| !it.contains([' ', ':']))) {
                Some(id) => format!("The {id} deprecation warning"),
                None => "A warning".to_owned(),
            },
        )
    };
    match (name(expected), name(actual)) {
        (Some(name), None) => format!("{name} is missing"),
        (Some(name), Some(_)) => format!("{name} is worded otherwise"),
        (None, name) => format!("{} is not expected", name.as_deref().unwrap_or("A warning")),
    }
}
