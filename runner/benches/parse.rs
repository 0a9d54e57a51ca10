//! The time and memory of `parse`, as a whole process, against compilers in the same run.
//!
//! `make bench-parse` sets `FRAMEWORKS`, `DART_SASS` and `GRASS`.

#[path = "../tests/parse/hard_inputs.rs"]
mod hard_inputs;

use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode, Stdio};
use std::time::Instant;
use std::{env, fs};

use wait4::Wait4;

const ROUNDS: usize = 9;
const PARSE: [&str; 2] = [env!("CARGO_BIN_EXE_sass-conform"), "parse"];

#[derive(Clone, Copy)]
struct Cost {
    seconds: f64,
    megabytes: f64,
}

fn measure(command: &[&str], file: &Path, expected_exit: i32) -> Cost {
    let start = Instant::now();
    let child = Command::new(command[0])
        .args(&command[1..])
        .arg(file)
        .stdout(Stdio::null())
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    let ended = child.wait4().unwrap();
    assert!(
        ended.status.code() == Some(expected_exit),
        "{command:?} on {}",
        file.display()
    );
    Cost {
        seconds: start.elapsed().as_secs_f64(),
        megabytes: ended.rusage.maxrss as f64 / 1e6,
    }
}

/// The median cost of each job. They take turns, so that a busy spell slows them alike.
fn compare<const N: usize>(jobs: [(&[&str], &Path); N]) -> [Cost; N] {
    let rounds: Vec<_> = (0..ROUNDS)
        .map(|_| jobs.map(|(command, file)| measure(command, file, 0)))
        .collect();
    std::array::from_fn(|job| {
        let mut costs: Vec<_> = rounds.iter().map(|round| round[job]).collect();
        costs.sort_by(|one, other| one.seconds.total_cmp(&other.seconds));
        costs[ROUNDS / 2]
    })
}

fn main() -> ExitCode {
    let variable = |name| env::var(name).ok().filter(|value| !value.is_empty());
    let [Some(frameworks), Some(dart), Some(grass)] =
        ["FRAMEWORKS", "DART_SASS", "GRASS"].map(variable)
    else {
        eprintln!("set FRAMEWORKS, DART_SASS and GRASS, or run `make bench-parse`");
        return ExitCode::from(2);
    };
    let folder = tempfile::tempdir().unwrap();
    let write = |name: &str, text: &str| -> PathBuf {
        let path = folder.path().join(name);
        fs::write(&path, text).unwrap();
        path
    };
    let bootstrap =
        fs::read_to_string(Path::new(&frameworks).join("bootstrap/dist/css/bootstrap.css"))
            .unwrap();
    let (line, once, ten) = (
        write("line.scss", "a { b: c }\n"),
        write("once.scss", &bootstrap),
        write("ten.scss", &bootstrap.repeat(10)),
    );
    let (dart, grass) = ([dart.as_str()], [grass.as_str()]);
    let [ours, of_dart, of_grass, tenth] = compare([
        (&PARSE, &ten),
        (&dart, &ten),
        (&grass, &ten),
        (&PARSE, &once),
    ]);
    let [start, dart_start] = compare([(&PARSE, &line), (&dart, &line)]);

    let mut meets_goals = true;
    let mut report = |what: &str, ours: f64, peer: f64, unit: &str, goal: Option<f64>| {
        let against = goal.map_or(String::new(), |goal| format!(" (goal: {goal})"));
        println!(
            "{what}: {ours:.1} {unit} against {peer:.1} {unit}, {:.2} times{against}",
            ours / peer
        );
        meets_goals &= goal.is_none_or(|goal| ours / peer <= goal);
    };
    let milliseconds = |cost: Cost| cost.seconds * 1e3;
    println!(
        "bootstrap.css ten times, {:.1} MB, the median of {ROUNDS} rounds",
        bootstrap.len() as f64 / 1e5
    );
    report(
        "time, to Dart Sass",
        milliseconds(ours),
        milliseconds(of_dart),
        "ms",
        Some(1.0),
    );
    report(
        "memory, to Dart Sass",
        ours.megabytes,
        of_dart.megabytes,
        "MB",
        Some(1.0),
    );
    report(
        "time, to grass",
        milliseconds(ours),
        milliseconds(of_grass),
        "ms",
        Some(0.5),
    );
    report(
        "memory, to grass",
        ours.megabytes,
        of_grass.megabytes,
        "MB",
        None,
    );
    report(
        "time, to a tenth of the input",
        milliseconds(ours),
        milliseconds(tenth),
        "ms",
        Some(12.0),
    );
    report(
        "start-up, to Dart Sass",
        milliseconds(start),
        milliseconds(dart_start),
        "ms",
        Some(3.0),
    );
    let map: String = (0..100_000)
        .map(|it| format!("key{it}: {it}px,\n"))
        .collect();
    let time = |text: String, exit| milliseconds(measure(&PARSE, &write("long.scss", &text), exit));
    let (open, closed) = (
        time(format!("$map: ({map};"), 1),
        time(format!("$map: ({map});"), 0),
    );
    report(
        "a long map with no `)`, to one with it",
        open,
        closed,
        "ms",
        Some(4.0),
    );
    let [many, few] = [100_000, 10_000].map(|count| time("@import \"a\";".repeat(count), 0));
    report(
        "100,000 warnings on one line, to 10,000",
        many,
        few,
        "ms",
        Some(12.0),
    );
    let nested = time(
        format!(
            "@media a {{{}}}",
            bootstrap.replace("@charset", "@a").repeat(158)
        ),
        0,
    );
    report(
        "44 MB in one @media, to 2.8 MB",
        nested,
        milliseconds(ours),
        "ms",
        Some(20.0),
    );
    for (name, text, exit) in hard_inputs::all() {
        let cost = measure(&PARSE, &write("hard.scss", &text), exit);
        println!(
            "{name}: {:.0} ms, {:.0} MB (caps: 10 s, 2 GB)",
            milliseconds(cost),
            cost.megabytes
        );
        meets_goals &= cost.seconds <= 10.0 && cost.megabytes <= 2000.0;
    }
    ExitCode::from(u8::from(!meets_goals))
}
