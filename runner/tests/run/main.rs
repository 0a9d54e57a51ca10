//! The commands that run cases and compilers, as their users call them.

mod baselines;
mod blessing;
mod bugs;
mod cases;
mod comparing;
mod dashboard;
mod evidence;
mod fuzzing;
mod generating;
mod harness;
mod lines;
mod losing_nothing;
mod misbehaviour;
mod official_users;
mod reports;
mod saved;
mod stored;
mod suites;
mod triage;
mod writing;

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use serde_json::Value;
use tempfile::TempDir;

const BINARY: &str = env!("CARGO_BIN_EXE_sass-conform");

static FAKE: LazyLock<PathBuf> = LazyLock::new(|| example("fake-compiler"));

/// Cargo builds examples for a plain `cargo test`, but not for a single test target.
fn example(name: &str) -> PathBuf {
    let path = Path::new(BINARY).with_file_name("examples").join(name);
    let path = path.with_extension(std::env::consts::EXE_EXTENSION);
    if !path.exists() {
        let mut build = Command::new(env!("CARGO"));
        build.args(["build", "--example", name]);
        build.args((!cfg!(debug_assertions)).then_some("--release"));
        assert!(build.status().unwrap().success());
    }
    path
}

/// A folder to run in, with the fake compiler as `./fake` and a temporary folder of its own.
struct Project(TempDir);

struct Run {
    exit: i32,
    stdout: String,
    stderr: String,
    json: Value,
}

impl Project {
    fn new(files: &[(&str, &str)]) -> Self {
        let project = Self(TempDir::new().unwrap());
        #[cfg(unix)]
        std::os::unix::fs::symlink(&*FAKE, project.path("fake")).unwrap();
        #[cfg(not(unix))]
        fs::copy(&*FAKE, project.path("fake.exe")).unwrap();
        fs::create_dir(project.path("tmp")).unwrap();
        files
            .iter()
            .for_each(|(path, text)| project.write(path, text));
        project
    }

    fn path(&self, path: &str) -> PathBuf {
        self.0.path().join(path)
    }

    fn write(&self, path: &str, contents: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(path).parent().unwrap()).unwrap();
        fs::write(self.path(path), contents).unwrap();
    }

    /// An executable shell script.
    #[cfg(unix)]
    fn script(&self, path: &str, body: &str) {
        use std::os::unix::fs::PermissionsExt;
        // Through another process, since a file that this one holds open can't be run.
        self.write("script", format!("#!/bin/sh\n{body}\n"));
        let copy = Command::new("cp")
            .arg(self.path("script"))
            .arg(self.path(path))
            .status();
        assert!(copy.unwrap().success());
        fs::set_permissions(self.path(path), fs::Permissions::from_mode(0o755)).unwrap();
    }

    fn read(&self, path: &str) -> String {
        fs::read_to_string(self.path(path)).unwrap()
    }

    fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(BINARY);
        command
            .args(shlex::split(arguments).unwrap())
            .current_dir(self.0.path());
        command
            .env("TMPDIR", self.path("tmp"))
            .env("FAKE_PIDS", self.path("pids"));
        command.env_remove("CLICOLOR_FORCE").env_remove("NO_COLOR");
        command
    }

    fn run(&self, arguments: &str) -> Run {
        self.finish(&mut self.command(arguments))
    }

    /// Runs on the fake compiler as a command.
    fn run_fake(&self, arguments: &str) -> Run {
        self.run(&format!("{arguments} -c ./fake --protocol cli"))
    }

    fn finish(&self, command: &mut Command) -> Run {
        let json = self.path("results.json");
        let _ = fs::remove_file(&json);
        let output = command.arg("--json").arg(&json).output().unwrap();
        assert_eq!(
            fs::read_dir(self.path("tmp")).unwrap().count(),
            0,
            "files were left"
        );
        Run {
            exit: output.status.code().unwrap(),
            stdout: String::from_utf8(output.stdout).unwrap(),
            stderr: String::from_utf8(output.stderr).unwrap(),
            json: fs::read(json).map_or(Value::Null, |it| serde_json::from_slice(&it).unwrap()),
        }
    }
}

impl Run {
    fn results(&self) -> &[Value] {
        self.json["results"].as_array().expect(&self.stderr)
    }

    /// Each case's last name and its statuses, a `fail` being spelled as its kind.
    fn summary(&self) -> String {
        let mut cases = BTreeMap::<_, Vec<_>>::new();
        for result in self.results() {
            let name = result["id"].as_str().unwrap().rsplit('/').next().unwrap();
            let field = if result["status"] == "fail" {
                "kind"
            } else {
                "status"
            };
            cases
                .entry(name)
                .or_default()
                .push(result[field].as_str().unwrap());
        }
        let cases = cases
            .iter()
            .map(|(name, statuses)| format!("{name}={}", statuses.join("/")));
        cases.collect::<Vec<_>>().join(" ")
    }
}

/// A file of cases of whole stylesheets: a name, an input, and what else the case says.
fn stylesheets(cases: &[(&str, &str, &str)]) -> String {
    let case = |(name, input, rest): &(&str, &str, &str)| {
        format!("  - {{name: {name}, input: '{input}', {rest}}}\n")
    };
    format!(
        "subject: stylesheet\ncases:\n{}",
        cases.iter().map(case).collect::<String>()
    )
}

/// An archive of cases: a name, an input, and a file of expectation with its text.
fn archive(cases: &[(&str, &str, &str, &str)]) -> String {
    let case = |(name, input, file, text): &(&str, &str, &str, &str)| {
        format!("<===> {name}/input.scss\n{input}\n\n<===> {name}/{file}\n{text}\n")
    };
    cases.iter().map(case).collect::<Vec<_>>().join("\n")
}

#[cfg(unix)]
fn press_ctrl_c(child: &std::process::Child) {
    let id = nix::unistd::Pid::from_raw(child.id().cast_signed());
    nix::sys::signal::kill(id, nix::sys::signal::SIGINT).unwrap();
}

/// The command that a variable of the Makefile names, as one word of a shell.
fn compiler(variable: &str) -> String {
    let path = std::path::absolute(std::env::var(variable).unwrap()).unwrap();
    shlex::try_quote(path.to_str().unwrap()).unwrap().into()
}
