//! The cost of `triage`, of the line protocol, of `fuzz --against` and of blessing, each as a ratio
//! to a peer in the same run. `make bench-tools` sets the variables.

use std::path::Path;
use std::process::{Command, ExitCode, Stdio};
use std::time::Instant;
use std::{env, fs, thread};

use serde_json::Value;

fn main() -> ExitCode {
    if env::var_os("SASSO").is_none() {
        eprintln!("run `make bench-tools`");
        return ExitCode::from(2);
    }
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    let met = [
        triage(folder),
        lines("postcss-scss", folder),
        lines("sass", folder),
        programs(folder),
        blessing(folder),
    ];
    ExitCode::from(u8::from(met.contains(&false)))
}

fn given(variable: &str) -> String {
    std::path::absolute(env::var(variable).unwrap())
        .unwrap()
        .display()
        .to_string()
}

/// How long the command takes, and its JSON, which stays in `out.json`.
fn timed(arguments: &[&str], folder: &Path) -> (f64, Value) {
    let (start, json) = (Instant::now(), folder.join("out.json"));
    let mut command = Command::new(env!("CARGO_BIN_EXE_sass-conform"));
    command
        .args(arguments)
        .arg("--json")
        .arg(&json)
        .output()
        .unwrap();
    (
        start.elapsed().as_secs_f64(),
        serde_json::from_slice(&fs::read(json).unwrap()).unwrap(),
    )
}

fn triage(folder: &Path) -> bool {
    let (run, _) = timed(&[&given("SASS_SPEC"), "-c", &given("GRASS")], folder);
    let saved = folder.join("grass.json");
    fs::rename(folder.join("out.json"), &saved).unwrap();
    let (triage, _) = timed(&["triage", saved.to_str().unwrap()], folder);
    println!(
        "triage: {triage:.2} s, against {run:.1} s for the run: {:.2} (goal: under 0.2)",
        triage / run
    );
    triage < run / 5.0
}

/// The peer starts the same adapter for each of a sample of the cases, two at a time.
fn lines(adapter: &str, folder: &Path) -> bool {
    const SAMPLE: usize = 40;
    let adapter = format!("adapters/{adapter}.js");
    let (seconds, results) = timed(&["-c", &adapter, "--protocol", "lines", "-j", "2"], folder);
    let asked: Vec<_> = results["results"]
        .as_array()
        .unwrap()
        .iter()
        .filter(|it| it["status"] != "skip")
        .collect();
    let alone = |case: &&Value| {
        let request = serde_json::json!({"syntax": "scss", "text": case["input"], "path": "/a.scss", "load_paths": []});
        let mut process = Command::new(&adapter)
            .stdin(Stdio::piped())
            .stdout(Stdio::null())
            .spawn()
            .unwrap();
        serde_json::to_writer(process.stdin.take().unwrap(), &request).unwrap();
        assert!(process.wait().unwrap().success());
    };
    let start = Instant::now();
    thread::scope(|scope| {
        for half in asked[..SAMPLE].chunks(SAMPLE / 2) {
            scope.spawn(|| half.iter().for_each(alone));
        }
    });
    let (each, own) = (
        start.elapsed().as_secs_f64() / SAMPLE as f64,
        seconds / asked.len() as f64,
    );
    println!(
        "{adapter}: {:.2} ms a case, against {:.0} ms: {:.0} times as fast (goal: 50)",
        own * 1e3,
        each * 1e3,
        each / own
    );
    each / own >= 50.0
}

/// The peer is `compare` with nothing to shrink: it only hands the same kind of program to both
/// compilers. The programs are those that a short search gave to a recorder.
fn programs(folder: &Path) -> bool {
    let (sasso, dart, recorder) = (
        given("SASSO"),
        given("DART_SASS_OF_SASSO"),
        folder.join("recorder"),
    );
    let (out, tapes) = (folder.join("findings"), folder.join("tapes"));
    fs::create_dir(&tapes).unwrap();
    let script = format!(
        "for last; do :; done; cp -r \"$(dirname \"$last\")\" '{}'/$$ 2>/dev/null; exec '{dart}' \"$@\"",
        tapes.display()
    );
    fs::write(&recorder, script).unwrap();
    let flags = [
        "fuzz",
        "--against",
        &dart,
        "--out",
        out.to_str().unwrap(),
        "--seed",
        "1",
        "-j",
        "2",
    ];
    let recording = [
        "-c",
        "sh",
        "--cmd-args",
        recorder.to_str().unwrap(),
        "--impl",
        "dart-sass",
        "--inputs",
        "1000",
    ];
    timed(&[&flags[..], &recording].concat(), folder);
    let (seconds, bare) = timed(
        &[
            "compare",
            tapes.to_str().unwrap(),
            "-c",
            &sasso,
            "--against",
            &dart,
            "-j",
            "2",
        ],
        folder,
    );
    let bare = bare["results"].as_array().unwrap().len() as f64 / seconds;
    let (seconds, search) = timed(
        &[&flags[..], &["-c", &sasso, "--seconds", "60"]].concat(),
        folder,
    );
    let own = search["inputs"].as_f64().unwrap() / seconds;
    println!(
        "fuzz --against: {own:.0} programs a second, against {bare:.0}: {:.2} (goal: 0.5)",
        own / bare
    );
    own >= bare / 2.0
}

fn blessing(folder: &Path) -> bool {
    let seconds = |count: usize| {
        let case = |it| format!("  - {{name: c{it}, input: 'a {{', sass: accept, css: accept}}\n");
        let (yaml, hrx) = (folder.join("many.yaml"), folder.join("many.hrx"));
        fs::write(
            &yaml,
            format!(
                "subject: stylesheet\ncases:\n{}",
                (0..count).map(case).collect::<String>()
            ),
        )
        .unwrap();
        fs::write(
            &hrx,
            (0..count)
                .map(|it| format!("<===> c{it}/input.scss\na {{b: c}}\n"))
                .collect::<String>(),
        )
        .unwrap();
        timed(
            &[
                yaml.to_str().unwrap(),
                hrx.to_str().unwrap(),
                "-c",
                &given("DART_SASS"),
                "--protocol",
                "embedded",
                "--bless",
            ],
            folder,
        )
        .0
    };
    let (few, many) = (seconds(100), seconds(1000));
    println!(
        "--bless: {many:.2} s for 1,000 cases of each format, against {few:.2} s for 100 (goal: under 12 times)"
    );
    many < 12.0 * few
}
