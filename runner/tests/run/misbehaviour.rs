//! Nothing a compiler does can stop or fool a run.

use std::process::{Command, Stdio};
use std::time::Duration;
use std::{fs, thread};

use pretty_assertions::assert_eq;

use crate::{Project, archive};

/// A suite in which each input should give an error, and then one case that should compile.
fn expecting_errors(words: &[&str]) -> Project {
    let mut cases: Vec<_> = words
        .iter()
        .map(|it| (*it, *it, "error", "Error: as asked"))
        .collect();
    cases.push(("z", "a", "output.css", "a"));
    Project::new(&[("spec/a.hrx", &archive(&cases))])
}

pub(super) fn eventually(what: &str, holds: impl Fn() -> bool) {
    for _ in 0..3000 {
        if holds() {
            return;
        }
        thread::sleep(Duration::from_millis(10));
    }
    panic!("never true: {what}");
}

pub(super) fn assert_no_process_is_left(project: &Project) {
    for pid in project.read("pids").split_whitespace() {
        eventually("the process is gone", || !is_running(pid));
    }
}

#[cfg(unix)]
fn is_running(pid: &str) -> bool {
    let id = nix::unistd::Pid::from_raw(pid.parse().unwrap());
    let state = fs::read_to_string(format!("/proc/{pid}/stat")).unwrap_or_default();
    nix::sys::signal::kill(id, None).is_ok() && !state.contains(") Z ")
}

#[cfg(windows)]
fn is_running(pid: &str) -> bool {
    let filter = format!("PID eq {pid}");
    let listed = Command::new("tasklist").args(["/FI", &filter]).output();
    String::from_utf8_lossy(&listed.unwrap().stdout).contains("fake")
}

#[test]
fn only_a_proper_error_is_a_rejection() {
    let project = expecting_errors(&["ABORT", "ASAN", "ERROR", "MUTE", "PANIC", "RUBY", "THROW"]);
    for protocol in ["cli", "embedded"] {
        let run = project.run(&format!("spec -c ./fake -j 1 --protocol {protocol}"));
        assert_eq!(
            run.summary(),
            "ABORT=crash ASAN=crash ERROR=pass MUTE=crash PANIC=crash RUBY=crash THROW=crash z=pass"
        );
        assert_eq!(run.json["implementation"]["protocol"], protocol);
        assert_eq!(run.exit, 1);
    }
}

#[test]
fn a_hang_is_a_timeout_and_its_children_die() {
    for protocol in ["cli", "embedded"] {
        let project = expecting_errors(&["HANG"]);
        let run = project.run(&format!(
            "spec -c ./fake -j 1 --timeout 2 --protocol {protocol}"
        ));
        assert_eq!(run.summary(), "HANG=timeout z=pass");
        assert_no_process_is_left(&project);
    }
}

#[test]
fn a_child_that_holds_the_pipes_open_is_no_hang() {
    let project = Project::new(&[(
        "spec/a.hrx",
        &archive(&[("a", "ORPHAN", "output.css", "ORPHAN")]),
    )]);
    assert_eq!(project.run_fake("spec").summary(), "a=pass");
    assert_no_process_is_left(&project);
}

#[test]
fn endless_output_is_cut() {
    let project = expecting_errors(&["BABBLE", "FLOOD"]);
    for protocol in ["cli", "embedded"] {
        let run = project.run(&format!("spec -c ./fake --protocol {protocol}"));
        assert_eq!(run.summary(), "BABBLE=crash FLOOD=crash z=pass");
        assert_eq!(
            run.results()[0]["message"],
            "it printed over 8 MiB, and was stopped"
        );
    }
}

#[test]
fn an_answer_to_another_request_is_a_crash() {
    let run = expecting_errors(&["MISADDRESS"]).run("spec -c ./fake -j 1");
    assert_eq!(run.summary(), "MISADDRESS=crash z=pass");
}

#[test]
#[cfg(unix)]
fn ctrl_c_leaves_no_process_and_no_file() {
    for protocol in ["cli", "embedded"] {
        let project = expecting_errors(&["HANG"]);
        let arguments = format!("spec -c ./fake --timeout 100 --protocol {protocol}");
        let mut command =
            project.command(&format!("{arguments} --baseline b.yaml --update-baseline"));
        let mut run = command.stderr(Stdio::null()).spawn().unwrap();
        let pids = || fs::read_to_string(project.path("pids")).unwrap_or_default();
        eventually("the compiler hangs", || pids().ends_with('\n'));
        crate::press_ctrl_c(&run);
        assert_eq!(run.wait().unwrap().code(), Some(130));
        assert_no_process_is_left(&project);
        assert_eq!(fs::read_dir(project.path("tmp")).unwrap().count(), 0);
        assert!(!project.path("b.yaml").exists());
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_hangup_stops_a_run_tidily_unless_it_is_under_nohup() {
    for (starter, exit) in [("env --default-signal=HUP", 130), ("nohup", 1)] {
        let project = expecting_errors(&["HANG"]);
        let plain = project.command("spec -c ./fake --timeout 3");
        let mut words = starter.split(' ');
        let mut command = Command::new(words.next().unwrap());
        command
            .args(words)
            .arg(crate::BINARY)
            .args(plain.get_args());
        command.envs(plain.get_envs().filter_map(|(name, it)| Some((name, it?))));
        command.stdout(Stdio::null()).stderr(Stdio::null());
        let mut run = command.current_dir(project.path(".")).spawn().unwrap();
        eventually("the compiler hangs", || project.path("pids").exists());
        let id = nix::unistd::Pid::from_raw(run.id().cast_signed());
        nix::sys::signal::kill(id, nix::sys::signal::SIGHUP).unwrap();
        assert_eq!(run.wait().unwrap().code(), Some(exit), "{starter}");
        assert_eq!(fs::read_dir(project.path("tmp")).unwrap().count(), 0);
    }
}

#[test]
#[cfg(unix)]
fn a_missing_or_unusable_compiler_is_one_message() {
    let project = expecting_errors(&[]);
    for (flags, message) in [
        ("-c ./none", "./none: there is no such executable"),
        (
            "-c spec/a.hrx",
            "spec/a.hrx: it can't be started: Permission denied (os error 13)",
        ),
        (
            "-c true",
            "true: it can't compile `a {b: c}`: it printed no CSS; if it only parses, say so with --parse-only",
        ),
        (
            "-c false",
            "false: it can't compile `a {b: c}`: it ended with exit status: 1, and no message",
        ),
        (
            "-c false --protocol embedded",
            "false: `--embedded` does not work: it ended with exit status: 1, and no message",
        ),
        (
            "--impl mine",
            "`mine` needs --command: the presets are dart-sass, grass, rsass, libsass",
        ),
    ] {
        let run = project.run(&format!("spec {flags}"));
        assert_eq!(
            (run.exit, run.stderr, run.stdout),
            (2, format!("error: {message}\n"), String::new())
        );
    }
}

#[test]
fn a_compiler_that_goes_away_ends_the_run_and_writes_no_baseline() {
    let project = expecting_errors(&["VANISH"]);
    let run = project.run_fake("spec -j 1 --baseline b.yaml --update-baseline");
    assert_eq!(run.exit, 2);
    assert!(
        run.stderr
            .starts_with("error: fake stopped being usable: it can't be started"),
        "{}",
        run.stderr
    );
    assert!(!project.path("b.yaml").exists());
}

#[test]
fn the_command_does_not_cover_for_wrong_css_over_the_protocol() {
    let cases = archive(&[("a", "LIE", "output.css", "LIE")]);
    let project = Project::new(&[("spec/a.hrx", &cases)]);
    assert_eq!(project.run_fake("spec").summary(), "a=pass");
    assert_eq!(project.run("spec -c ./fake").summary(), "a=css");
}

#[test]
fn a_command_that_knows_no_flag_is_used_without_them() {
    let run = expecting_errors(&[]).run("spec -c cat");
    assert_eq!(run.summary(), "z=pass");
    assert_eq!(run.json["implementation"]["protocol"], "cli");
}

#[test]
fn a_closed_pipe_changes_no_exit_status() {
    let project = expecting_errors(&["MUTE"]);
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut command: Command = project.command("spec -c ./fake");
    let output = command.stdout(writer).output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(1), Vec::new()));
}
