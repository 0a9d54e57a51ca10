//! How long the official suite takes, against plain ways of running it in the same run.
//!
//! `make bench-suite` sets `SASS_SPEC`, `DART_SASS` and `GRASS`. With `STRIDE=N`, only every Nth
//! case gets a process of Dart Sass of its own, and that time is scaled up.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode, Stdio};
use std::time::Instant;
use std::{env, fs, thread};

use walkdir::WalkDir;

const ROUNDS: usize = 3;

fn main() -> ExitCode {
    let variable = |name| env::var_os(name).filter(|it| !it.is_empty());
    let path = |name| std::path::absolute(variable(name)?).ok();
    let (Some(checkout), Some(dart), Some(grass)) =
        (path("SASS_SPEC"), path("DART_SASS"), path("GRASS"))
    else {
        eprintln!("set SASS_SPEC, DART_SASS and GRASS, or run `make bench-suite`");
        return ExitCode::from(2);
    };
    let stride = variable("STRIDE").map_or(1, |it| it.to_string_lossy().parse().unwrap());
    let (suite, unpacked) = (checkout.join("spec"), tempfile::tempdir().unwrap());
    let inputs = unpack(&suite, unpacked.path());
    let load_path = format!("--load-path={}", unpacked.path().display());

    // Each side runs in turn in every round, so that a busy spell slows them alike.
    let (mut one_by_one, mut embedded, mut xargs, mut command) = (0.0, 0.0, 0.0, 0.0);
    let mut peak = 0;
    let sample: Vec<_> = inputs.iter().step_by(stride).collect();
    for round in 0..ROUNDS {
        one_by_one += seconds(|| {
            for input in sample.iter().skip(round).step_by(ROUNDS) {
                let mut sass = quiet(&dart);
                sass.args([&load_path, "--verbose", "--no-unicode", "--no-color"]);
                sass.arg(input)
                    .current_dir(input.parent().unwrap())
                    .status()
                    .unwrap();
            }
        });
        embedded += seconds(|| peak = peak.max(run(&suite, &dart, 0)));
        xargs += seconds(|| {
            let mut xargs = quiet(Path::new("xargs"));
            xargs.args(["-0", "-n1", "-P2"]).arg(&grass).arg(&load_path);
            let mut xargs = xargs.stdin(Stdio::piped()).spawn().unwrap();
            let list: String = inputs
                .iter()
                .map(|it| format!("{}\0", it.display()))
                .collect();
            xargs
                .stdin
                .take()
                .unwrap()
                .write_all(list.as_bytes())
                .unwrap();
            // 123 says that some inputs failed; anything higher, that xargs gave up early.
            assert!(matches!(xargs.wait().unwrap().code(), Some(0 | 123)));
        });
        command += seconds(|| peak = peak.max(run(&suite, &grass, 1)));
    }
    let one_by_one = one_by_one * inputs.len() as f64 / sample.len() as f64;
    let [embedded, xargs, command] = [embedded, xargs, command].map(|it| it / ROUNDS as f64);
    let (speed_up, overhead, peak) = (one_by_one / embedded, command / xargs, peak as f64 / 1e3);

    println!(
        "{} cases, two jobs, the mean of {ROUNDS} rounds",
        inputs.len()
    );
    println!(
        "Dart Sass: {embedded:.1} s, against {one_by_one:.1} s one by one: {speed_up:.1} times faster (goal: 40)"
    );
    println!(
        "grass: {command:.1} s, against {xargs:.1} s for xargs -P2: {overhead:.2} times as long (goal: 1.3)"
    );
    println!("peak memory of the harness: {peak:.0} MB (goal: 300)");
    let meets_goals = speed_up >= 40.0 && overhead <= 1.3 && peak > 0.0 && peak < 300.0;
    ExitCode::from(u8::from(!meets_goals))
}

fn seconds(work: impl FnOnce()) -> f64 {
    let start = Instant::now();
    work();
    start.elapsed().as_secs_f64()
}

fn quiet(program: &Path) -> Command {
    let mut command = Command::new(program);
    command.stdout(Stdio::null()).stderr(Stdio::null());
    command
}

/// Runs the suite, and gives the harness's own peak memory in kB, which Linux keeps in `/proc`.
fn run(suite: &Path, compiler: &Path, expected_exit: i32) -> u64 {
    let mut command = quiet(Path::new(env!("CARGO_BIN_EXE_sass-conform")));
    command
        .arg(suite)
        .args(["-j", "2", "--json", "/dev/null", "-c"])
        .arg(compiler);
    let mut harness = command.spawn().unwrap();
    let mut peak = 0;
    while harness.try_wait().unwrap().is_none() {
        let status =
            fs::read_to_string(format!("/proc/{}/status", harness.id())).unwrap_or_default();
        let kilobytes = status.lines().find_map(|line| line.strip_prefix("VmHWM:"));
        peak = kilobytes.map_or(peak, |it| it.trim_end_matches("kB").trim().parse().unwrap());
        thread::sleep(std::time::Duration::from_millis(10));
    }
    assert_eq!(harness.wait().unwrap().code(), Some(expected_exit));
    peak
}

/// Writes the suite's stylesheets as plain files, with none of the harness's code. Gives the inputs.
fn unpack(suite: &Path, folder: &Path) -> Vec<PathBuf> {
    let mut inputs = Vec::new();
    let mut write = |path: PathBuf, bytes: &[u8]| {
        if path
            .extension()
            .is_some_and(|it| it == "scss" || it == "sass" || it == "css")
        {
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(&path, bytes).unwrap();
            inputs.extend(
                (path.ends_with("input.scss") || path.ends_with("input.sass")).then_some(path),
            );
        }
    };
    let entries = WalkDir::new(suite)
        .sort_by_file_name()
        .into_iter()
        .map(Result::unwrap);
    for entry in entries.filter(|it| it.file_type().is_file()) {
        let path = folder.join(entry.path().strip_prefix(suite).unwrap());
        let bytes = fs::read(entry.path()).unwrap();
        if path.extension().is_none_or(|it| it != "hrx") {
            write(path, &bytes);
            continue;
        }
        for file in format!("\n{}", String::from_utf8(bytes).unwrap()).split("\n<===>") {
            let (header, contents) = file.split_once('\n').unwrap_or((file, ""));
            if let Some(name) = header.strip_prefix(' ') {
                write(path.with_extension("").join(name), contents.as_bytes());
            }
        }
    }
    inputs
}
