//! A cause in plain words, which claim no more than its cases show.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use regex::Regex;

use super::evidence::{Case, Evidence};
use super::grouping::{Basis, Group};
use super::search::SURE;
use super::symptom::{Class, Symptom, UNEVALUATED, crash_place, headline, last_words};
use crate::features::Kind;
use crate::run::CaseResult;

static UNKNOWN: LazyLock<Regex> = LazyLock::new(|| {
    let source =
        r"(?i)undefined|unknown|not (found|defined|implemented|supported)|no (argument|such)";
    Regex::new(source).expect("a literal pattern")
});

/// `works` says whether any valid case with the group's features passes.
pub(super) fn title(group: &Group, works: bool, evidence: &Evidence) -> String {
    let cases: Vec<_> = group
        .members
        .iter()
        .map(|it| &evidence.cases[*it])
        .collect();
    let symptom = match group.basis {
        Basis::Symptom(symptom) => symptom,
        Basis::Folder(folder) if cases[0].is_right() => {
            return format!("Other wording, in the folder {folder}");
        }
        Basis::Folder(folder) => return format!("No cause found, in the folder {folder}"),
    };
    let (detail, said) = usual(symptom, &cases);
    let colon = |text: &str| {
        if text.is_empty() {
            String::new()
        } else {
            format!(": {text}")
        }
    };
    let message = colon(&said);
    let place = crash_place(&symptom.detail).map_or(String::new(), |it| format!(" at {it}"));
    let mut features: Vec<_> = group
        .features
        .iter()
        .map(|it| evidence.feature(*it))
        .collect();
    features.sort_by_key(|it| it.kind);
    let names: Vec<_> = features.iter().map(|it| it.name.as_str()).collect();
    let subject = match features[..] {
        [it] if it.kind == Kind::Production => format!("the production {}", it.name),
        _ => names.join(" with "),
    };
    if subject.is_empty() {
        return match symptom.class {
            Class::Crash => format!("Crash{place}{message}"),
            Class::Hang => "It does not finish in time".to_owned(),
            Class::NoVerdict => format!("No verdict{message}"),
            Class::Error => format!("Valid input is refused{message}"),
            Class::Acceptance => format!("An error is not raised{message}"),
            Class::ErrorText => format!("An error is worded otherwise{message}"),
            Class::Warning | Class::Css | Class::Tree | Class::Place => detail.to_owned(),
        };
    }
    let is_builtin = matches!(features[..], [it] if matches!(it.kind, Kind::Function | Kind::Mixin | Kind::Argument));
    let is_plural = matches!(features[..], [it] if it.kind != Kind::Production && !it.name.contains(['@', '(']) && it.name.ends_with('s') && !it.name.starts_with("CSS"));
    let (is, s) = if is_plural { ("are", "") } else { ("is", "s") };
    let often = if group.precision < SURE {
        "sometimes "
    } else {
        ""
    };
    match symptom.class {
        Class::Crash => format!("Crash on {subject}{place}{message}"),
        Class::Hang => format!("{subject} {often}hang{s}"),
        Class::NoVerdict => format!("{subject} {often}get{s} no verdict{message}"),
        Class::Error if is_builtin && !works && UNKNOWN.is_match(detail) => {
            format!("{subject} is missing")
        }
        Class::Error => format!("{subject} {is} {often}refused{message}"),
        Class::Acceptance if said.is_empty() => {
            format!("{subject} {is} {often}accepted where invalid")
        }
        Class::Acceptance => format!("{subject} {often}lack{s} the error{message}"),
        Class::Css if detail == UNEVALUATED => format!("{subject} {is} {often}not evaluated"),
        Class::Css if !detail.is_empty() => format!("{subject} {often}give{s} {detail}"),
        Class::Tree => format!("{subject} {often}give{s} another tree"),
        Class::Place => format!("{subject} {often}put{s} an error elsewhere"),
        _ => format!("{subject} {often}give{s} other CSS"),
    }
}

/// What happened to a failure that has no cause.
pub(super) fn of_one(case: &CaseResult) -> String {
    let what = case.kind.map_or("no verdict", |it| it.describe());
    let detail = super::symptom::of(case).swap_remove(0).detail;
    let detail = Some(detail)
        .filter(|it| !it.is_empty())
        .map(|it| format!(" ({it})"));
    format!("No cause found: {what}{}", detail.unwrap_or_default())
}

/// The detail that most of the cases have, and their very words if most agree on those too.
fn usual<'a>(symptom: &Symptom, cases: &[&'a Case]) -> (&'a str, String) {
    let own = cases.iter().filter(|it| it.class() == Some(symptom.class));
    let details = own.clone().map(|it| it.symptoms[0].detail.as_str());
    let detail = majority(details).unwrap_or_default();
    let said = majority(own.filter_map(|it| words(symptom.class, it.result)));
    let is_place = symptom.class == Class::Crash && crash_place(detail).is_some();
    let said = said
        .unwrap_or(if is_place { "" } else { detail })
        .trim_start_matches("…: ");
    (detail, said.to_owned())
}

/// The words of a case that a title may quote.
pub(super) fn words(class: Class, result: &CaseResult) -> Option<&str> {
    match class {
        Class::Crash => result.message.as_deref().map(last_words),
        Class::NoVerdict => result.message.as_deref().map(headline),
        Class::Error => result.actual.as_ref()?.error.as_deref().map(headline),
        _ => result.due_error().map(headline),
    }
}

fn majority<'a>(texts: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let mut counts = BTreeMap::<_, usize>::new();
    texts.for_each(|it| *counts.entry(it).or_default() += 1);
    let total: usize = counts.values().sum();
    Some(
        counts
            .into_iter()
            .find(|(_, count)| 3 * count > 2 * total)?
            .0,
    )
}
