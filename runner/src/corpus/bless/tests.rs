//! The cost of a blessing, counted in the bytes that are parsed.

use std::cell::Cell;
use std::fs;

use super::{Edits, Owner};
use crate::corpus::{Outcome, Request, Selection, Test, Verdict};

thread_local! {
    static PARSED: Cell<usize> = const { Cell::new(0) };
}

pub(in crate::corpus) fn count_parsed(source: &str) {
    PARSED.set(PARSED.get() + source.len());
}

/// How many times over a file is parsed when each of its cases is blessed.
fn readings(name: &str, source: &str) -> usize {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(name);
    fs::write(&path, source).unwrap();
    let request = Request {
        paths: vec![path.clone()],
        ..Request::default()
    };
    let tests = Selection::load(&request).unwrap().tests;
    let actual = Outcome {
        output: Some("new\n".to_owned()),
        ..Verdict::Accept.into()
    };
    PARSED.set(0);
    let mut edits = Edits::default();
    for test in &tests {
        match test {
            Test::Case(case, mode) => edits.bless_case(case, *mode, None, &actual),
            Test::Suite(case) => {
                edits.bless_suite_case(case, "a", Owner::Unchanged, &actual, |a, b| a == b)
            }
            Test::Broken { error, .. } => Err(error.clone()),
        }
        .unwrap();
    }
    assert!(edits.save().is_empty());
    let blessed = fs::read_to_string(path).unwrap();
    assert!(!blessed.contains("reject") && !blessed.contains("old"));
    PARSED.get().div_ceil(source.len())
}

#[test]
fn a_file_is_parsed_a_few_times_however_many_of_its_cases_are_blessed() {
    let cases = |case: fn(usize) -> String| (0..300).map(case).collect::<String>();
    let yaml = cases(|it| format!("- {{name: c{it}, input: a, sass: reject, css: reject}}\n"));
    let hrx = cases(|it| format!("<=> c{it}/input.scss\na\n<=> c{it}/output.css\nold\n"));
    for (name, source) in [
        ("a.yaml", format!("subject: stylesheet\ncases:\n{yaml}")),
        ("a.hrx", hrx),
    ] {
        let readings = readings(name, &source);
        assert!((1..10).contains(&readings), "{name}: {readings}");
    }
}
