//! What the scripts of the site load. `browser/site.d.ts` describes each file.

use serde_json::{Value, json};

use super::files::Files;
use super::overview::night_names;
use super::spec::Rules;
use crate::corpus::{Outcome, Verdict};
use crate::report::board::{Board, Row};
use crate::report::failure::{Diff, diff};
use crate::report::history::{Entry, History, Night};
use crate::report::marks::{Mark, pack};
use crate::run::CaseResult;
use crate::text::{Error, printable};

/// How many cases share a file of details.
const CHUNK: usize = 100;

pub(super) fn write(
    files: &mut Files,
    board: &Board,
    history: &History,
    tonight: usize,
    rules: &Rules,
) -> Result<(), Error> {
    let names = night_names(&history.nights);
    let brief = |run: &Entry| json!({"id": run.id, "title": run.title, "version": run.version});
    let mut comparable = Vec::new();
    for (night, name) in history.nights.iter().zip(&names) {
        if history.lists.contains_key(&night.cases) {
            let marks: Value = night
                .runs
                .iter()
                .map(|run| (&run.id, run.marks.as_str()))
                .collect();
            files.data(&format!("nights/{name}"), &marks)?;
            let runs: Value = night
                .runs
                .iter()
                .filter(|run| run.ran())
                .map(brief)
                .collect();
            comparable.push(
                json!({"name": name, "date": night.date, "cases": night.cases, "runs": runs}),
            );
        }
    }
    files.data("history", &comparable)?;
    for (digest, list) in &history.lists {
        files.data(&format!("cases/{digest}"), &list.cases)?;
    }

    let Night { cases, runs, .. } = &history.nights[tonight];
    let areas = board.rows.chunk_by(|a, b| a.case.area == b.case.area);
    let index = json!({
        "night": names[tonight],
        "cases": cases,
        "compilers": runs.iter().map(brief).collect::<Value>(),
        "areas": areas.map(|rows| json!([rows[0].case.area, rows.len()])).collect::<Value>(),
        "looks": Mark::LOOKS.map(|look| {
            let mut described = json!(look);
            described["passes"] = json!(look.mark.passes());
            described
        }),
        "valid": pack(&board.rows.iter().map(|row| if row.case.is_valid() { Mark::Pass } else { Mark::Fail }).collect::<Vec<_>>()),
        "chunk": CHUNK,
    });
    files.data("index", &index)?;
    files.data("rules", &rules.list)?;
    files.data(
        "inputs",
        &board
            .rows
            .iter()
            .map(|row| &row.case.input)
            .collect::<Vec<_>>(),
    )?;
    for (number, rows) in board.rows.chunks(CHUNK).enumerate() {
        let details: Value = rows.iter().map(|row| details(row, rules)).collect();
        files.data(&format!("details/{number}"), &details)?;
    }
    for column in board.columns {
        if let Some(results) = &column.results {
            files.json(&format!("results/{}.json", column.entry.id), results)?;
        }
        if let Some(compared) = &column.comparisons {
            files.json(
                &format!("results/projects/{}.json", column.entry.id),
                compared,
            )?;
        }
    }
    Ok(())
}

fn details(row: &Row, rules: &Rules) -> Value {
    let case = row.case;
    let shown =
        |outcome: &Option<Outcome>| Some(printable(&outcome.as_ref()?.to_string()).into_owned());
    // A failure leaves out what played no part in it, so a pass knows more of what is expected.
    let passing = row
        .results
        .iter()
        .flatten()
        .find(|it| Mark::of(Some(it)) == Mark::Pass);
    let common = &passing.unwrap_or(&case).expected;
    let is_invalid = common
        .as_ref()
        .is_some_and(|it| it.verdict == Verdict::Reject);
    let objection = is_invalid.then(|| rules.objection(case)).flatten();
    let common = shown(common);
    let answer = |result: &CaseResult| {
        let (expected, actual) = (shown(&result.expected), shown(&result.actual));
        let lines = expected
            .as_ref()
            .zip(actual.as_ref())
            .map(|(old, new)| diff(old, new, Diff::Plain));
        sparse(json!({
            "kind": result.kind.map(|kind| kind.describe()),
            "message": result.message.as_deref().map(printable),
            "reason": result.reason,
            "reasonLink": result.reason.as_deref().and_then(|it| rules.page_link(it)),
            // The first line is the key to the signs.
            "diff": lines.as_ref().map(|lines| &lines[1..]),
            "expected": expected.filter(|it| Some(it) != common.as_ref()),
            "actual": actual,
            "sent": result.sent.as_ref().map(|it| printable(&it.text)),
            "command": printable(&result.command),
        }))
    };
    sparse(json!({
        "place": format!("{}:{}", case.path, case.line),
        "subject": case.subject,
        "syntax": case.syntax,
        "input": printable(&case.input),
        "files": case.files.iter().map(|(path, text)| [printable(path), printable(text)]).collect::<Vec<_>>(),
        "variables": case.variables,
        "inside": case.inside,
        "expected": common,
        "objection": objection.as_deref().map(printable),
        "rule": case.rule,
        "ruleKey": case.rule.as_ref().and_then(|rule| rules.key_of(rule)),
        "answers": row.results.iter().map(|result| result.map(answer)).collect::<Vec<_>>(),
    }))
}

fn sparse(mut object: Value) -> Value {
    if let Some(fields) = object.as_object_mut() {
        fields.retain(|_, value| !value.is_null());
    }
    object
}
