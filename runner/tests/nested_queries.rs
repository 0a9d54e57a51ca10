//! Evaluation and merging of generated pairs of nested media queries, against Dart Sass.
//!
//! Dart Sass compiles all the pairs as one stylesheet. Its answers become the `output` of cases,
//! which the reference must then pass.

use std::path::Path;
use std::process::Command;

use fastrand::Rng;
use pretty_assertions::assert_eq;
use serde_json::{Value, json};

const PAIRS: usize = 4000;
const SEED: u64 = 1;
const VARIABLES: [(&str, &str); 4] = [
    ("narrow", "320px"),
    ("scale", "1.5"),
    ("side", "\"width\""),
    ("wide", "2.5in"),
];

#[derive(Clone)]
struct Pair {
    outer: String,
    inner: String,
}

/// Makes queries that are valid in both modes, from so few words that they often coincide.
struct Generator(Rng);

impl Generator {
    fn pick(&mut self, choices: &[&'static str]) -> &'static str {
        choices[self.0.usize(..choices.len())]
    }

    fn several(&mut self, most: usize, joint: &str, item: impl Fn(&mut Self) -> String) -> String {
        let count = self.0.usize(1..=most).min(self.0.usize(1..=most));
        let items: Vec<_> = (0..count).map(|_| item(self)).collect();
        items.join(joint)
    }

    fn list(&mut self) -> String {
        let comma = self.pick(&[", ", ",", " , "]);
        self.several(3, comma, Self::query)
    }

    fn query(&mut self) -> String {
        let and = self.pick(&[" and ", " and ", " AND ", "  and "]);
        match self.0.u8(..20) {
            0 => format!("not {}", self.condition()),
            1 => format!("{} or {}", self.condition(), self.condition()),
            2 => format!("{}{and}not {}", self.media_type(), self.condition()),
            3..8 => self.several(3, and, Self::condition),
            8..13 => self.media_type(),
            _ => self.media_type() + and + &self.several(3, and, Self::condition),
        }
    }

    fn media_type(&mut self) -> String {
        let modifier = self.pick(&["", "", "", "", "only ", "ONLY ", "not ", "not ", "Not "]);
        let types = [
            "screen", "screen", "SCREEN", "print", "Print", "tv", "all", "ALL",
        ];
        modifier.to_owned() + self.pick(&types)
    }

    fn condition(&mut self) -> String {
        match self.0.u8(..20) {
            0 => format!("(not {})", self.condition()),
            1 => {
                let operator = self.pick(&["and", "or", "OR"]);
                format!("({} {operator} {})", self.condition(), self.condition())
            }
            2..5 => {
                let name = self.pick(&["min-width: ", "max-width:", "min-#{$side} : "]);
                format!("({name}{})", self.length())
            }
            5 => format!(
                "($side {} {})",
                self.pick(&["<", "<=", "=", ">"]),
                self.length()
            ),
            6 => format!("({} >= width > {})", self.length(), self.length()),
            7 => {
                let ratios = [
                    "16/9",
                    "4 / 3",
                    "(4/3)",
                    "$scale/2",
                    "#{$scale}/2",
                    "1/3 + 1",
                ];
                format!("(aspect-ratio: {})", self.pick(&ratios))
            }
            8 => {
                let operator = self.pick(&["<", "<=", "==", "!=", ">", ">="]);
                format!("(flag = ({} {operator} {}))", self.length(), self.length())
            }
            _ => self
                .pick(&["(color)", "(color)", "(COLOR)", "(hover)"])
                .to_owned(),
        }
    }

    fn length(&mut self) -> String {
        let lengths = [
            "$narrow", "$wide", "-$wide", "240px", "12.70cm", ".5pt", "1e2mm", "7",
        ];
        let first = self.pick(&lengths);
        match self.0.u8(..8) {
            0 => format!("{first} + {}", self.length()),
            1 => format!("{first} - ({})", self.length()),
            2 => format!("{first} * {}", self.pick(&["$scale", "3", "-0.1"])),
            3 => format!("{first} / $scale"),
            4 => format!("{first} % {}", self.pick(&["11", "-9"])),
            _ => first.to_owned(),
        }
    }
}

/// What Dart Sass makes of each pair, as a case's `output` states it.
fn ask_dart_sass(folder: &Path, pairs: impl Iterator<Item = Pair>) -> Vec<String> {
    let variables = VARIABLES
        .iter()
        .map(|(name, value)| format!("${name}: {value};\n"));
    let rules = pairs.map(|Pair { outer, inner }| {
        format!("/* pair */\n@media {outer} {{@media {inner} {{a {{b: c}}}}}}\n")
    });
    let path = folder.join("pairs.scss");
    std::fs::write(&path, variables.chain(rules).collect::<String>()).unwrap();

    let sass = std::env::var_os("DART_SASS").expect("DART_SASS names the executable");
    let compiled = Command::new(sass)
        .arg("--quiet")
        .arg(path)
        .output()
        .unwrap();
    assert!(
        compiled.status.success(),
        "{}",
        String::from_utf8_lossy(&compiled.stderr)
    );
    let css = String::from_utf8(compiled.stdout).unwrap();
    css.split("/* pair */").skip(1).map(queries_in).collect()
}

fn queries_in(css: &str) -> String {
    let queries: Vec<_> = css
        .lines()
        .filter_map(|line| line.trim().strip_prefix("@media ")?.strip_suffix(" {"))
        .collect();
    match queries[..] {
        [outer, inner] => format!("{outer} {{ {inner} }}"),
        _ => queries.concat(),
    }
}

/// Hides a query from the first parse, so that Dart Sass reads it as plain CSS.
fn as_plain_css(query: &str) -> String {
    format!("#{{\"{}\"}}", query.replace('#', "\\#"))
}

/// The status of each case and mode on the reference, and the report.
fn run_on_reference(folder: &Path, cases: &[Value]) -> (Vec<String>, String) {
    let (path, results) = (folder.join("pairs.yaml"), folder.join("results.json"));
    let file = json!({"subject": "media-query", "cases": cases});
    std::fs::write(&path, format!("{file:#}")).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_sass-conform"));
    let run = command
        .arg("run")
        .arg(path)
        .arg("--json")
        .arg(&results)
        .output()
        .unwrap();
    let report = String::from_utf8_lossy(&[run.stdout, run.stderr].concat()).into_owned();

    let results: Value = serde_json::from_slice(&std::fs::read(results).expect(&report)).unwrap();
    let results = results["results"].as_array().unwrap().iter();
    let statuses = results.map(|it| it["status"].as_str().unwrap().to_owned());
    (statuses.collect(), report)
}

#[test]
#[ignore = "needs Dart Sass: make check-nested-queries"]
fn generated_pairs_give_the_output_of_dart_sass() {
    let folder = tempfile::tempdir().unwrap();
    let mut generator = Generator(Rng::with_seed(SEED));
    let pairs: Vec<_> = (0..PAIRS)
        .map(|_| Pair {
            outer: generator.list(),
            inner: generator.list(),
        })
        .collect();
    let plain = pairs.iter().map(|pair| Pair {
        outer: pair.outer.clone(),
        inner: as_plain_css(&pair.inner),
    });
    let as_sass = ask_dart_sass(folder.path(), pairs.iter().cloned());
    let as_css = ask_dart_sass(folder.path(), plain);

    let dropped = as_sass.iter().filter(|it| it.is_empty()).count();
    let nested = as_sass.iter().filter(|it| it.ends_with('}')).count();
    let merged = PAIRS - dropped - nested;
    println!("{PAIRS} pairs: {merged} merge, {nested} stay nested, {dropped} are dropped");
    assert!(
        merged.min(nested).min(dropped) >= 100,
        "one result is too rare to be tested"
    );

    let variables = VARIABLES.iter().map(|&(name, value)| (name, value));
    let variables = Value::from_iter(variables);
    let cases = pairs.iter().enumerate().map(|(index, pair)| {
        json!({
            "name": format!("pair-{index}"),
            "variables": variables,
            "inside": pair.outer,
            "input": pair.inner,
            "sass": {"output": as_sass[index]},
            "css": {"output": as_css[index]},
        })
    });
    let (statuses, report) = run_on_reference(folder.path(), &cases.collect::<Vec<_>>());
    let passed = statuses.iter().filter(|it| *it == "pass").count();
    assert_eq!(passed, 2 * PAIRS, "{report}");
}

#[test]
fn a_wrong_output_fails() {
    let folder = tempfile::tempdir().unwrap();
    let case = json!({
        "name": "merges",
        "inside": "screen",
        "input": "(color)",
        "sass": {"output": "(color) and screen"},
        "css": {"output": "screen and (color)"},
    });
    let (statuses, report) = run_on_reference(folder.path(), &[case]);
    assert_eq!(statuses, ["fail", "pass"], "{report}");
}

#[test]
fn an_output_that_is_not_evaluated_never_passes() {
    let folder = tempfile::tempdir().unwrap();
    let case = json!({
        "name": "calls-a-function",
        "input": "(width: f(1))",
        "sass": {"output": "(width: f(1))"},
        "css": {"output": "(width: f(1))"},
    });
    let (statuses, report) = run_on_reference(folder.path(), &[case]);
    assert_ne!(statuses[0], "pass", "{report}");
    assert_eq!(statuses[1], "pass", "{report}");
}
