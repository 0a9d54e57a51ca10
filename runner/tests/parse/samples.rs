//! Five published documents, as people saved them. `make check-samples` sets `SAMPLES`.

use std::path::Path;

use super::{Run, run_in};

fn run(arguments: &[&str]) -> Run {
    let samples = std::env::var_os("SAMPLES").filter(|value| !value.is_empty());
    run_in(Path::new(&samples.expect("set SAMPLES")), arguments, "")
}

#[test]
#[ignore = "run by `make check-samples`"]
fn each_is_read_and_its_repairs_are_told() {
    for (document, productions, repair) in [
        ("media.md", 15, None),
        ("media-logic-draft-1.md", 14, None),
        ("media-ranges-draft-3.txt", 8, Some("has no markup")),
        (
            "supports-general-draft-2.1.md",
            5,
            Some("lost its line breaks"),
        ),
        ("syntax.md", 11, Some("wrong encoding")),
    ] {
        let run = run(&["grammar", "--spec", document, "--json", "-"]);
        let listing = run.json();
        assert_eq!(
            (run.exit, listing["productions"].as_array().unwrap().len()),
            (0, productions),
            "{document}"
        );
        assert!(
            repair.map_or(run.stderr.is_empty(), |repair| run.stderr.contains(repair)),
            "{document}: {}",
            run.stderr
        );
    }
}

#[test]
#[ignore = "run by `make check-samples`"]
fn each_is_taken_as_written() {
    let table: [(_, _, &[_], &[_]); 6] = [
        (
            "media.md",
            "media-query",
            &["(a) or(b)", "(a) OR(b)", "((a < b) and(c))", "(f(a < b))"],
            &[
                "(a) or (b)",
                "(min-width: 1px)",
                "a and",
                "(a < b > c)",
                "(1 < (2))",
            ],
        ),
        (
            "media-logic-draft-1.md",
            "media-query",
            &["#{$a} or (b)", "NOT (a)"],
            &["(a) and (b) or (c)", "a AND"],
        ),
        (
            "media-ranges-draft-3.txt",
            "media-query",
            &["(a: b) and (1 < c < 2)"],
            &["(a) or (b)", "(1 < a > 2)", "a and"],
        ),
        (
            "supports-general-draft-2.1.md",
            "supports-condition",
            &["f(a b)", "(a b)", "(a (b: ^))", "NOT (a: b)"],
            &[
                "f (a b)",
                "(not ^)",
                "(a and b)",
                "(a OR b)",
                "(a ^: b)",
                "(not a: b)",
            ],
        ),
        (
            "syntax.md",
            "expression",
            &["ELEMENT(^)", "-w-calc(^)"],
            &["-webkit-calc(^)", "-w- calc(^)"],
        ),
        (
            "syntax.md",
            "selector",
            &[":nth-child(2of.foo)", ":not( a )", ":a(^)"],
            &[
                ":nth-child(2nof a)",
                ":nth-child(2n ofa)",
                ":nth-child(2n)",
                ":not(^)",
                ": a",
                ":not (a)",
            ],
        ),
    ];
    for (document, subject, accepted, rejected) in table {
        for (inputs, exit) in [(accepted, 0), (rejected, 1)] {
            for input in inputs {
                let run = run(&[
                    "parse",
                    "--spec",
                    document,
                    "--subject",
                    subject,
                    "-e",
                    input,
                ]);
                assert_eq!(
                    run.exit, exit,
                    "{input} under {document}: {}{}",
                    run.stdout, run.stderr
                );
            }
        }
    }
}

#[test]
#[ignore = "run by `make check-samples`"]
fn a_rejection_points_at_the_note_behind_it() {
    let run = run(&[
        "parse",
        "--spec",
        "media.md",
        "--subject",
        "media-query",
        "-e",
        "(a) or (b)",
        "--json",
        "-",
    ]);
    let result = &run.json()["results"][0];
    assert_eq!(
        (result["column"].as_u64(), result["rule"]["line"].as_u64()),
        (Some(7), Some(50)),
        "{result}"
    );
}
