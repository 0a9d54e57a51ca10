//! `lint`, `diff`, amendments and editions, as spec authors use them.

mod amendments;
mod diff;
mod editions;
mod lint;
mod manual;
mod published;
mod subjects;

use std::path::Path;
use std::process::Command;

use serde_json::Value;
use tempfile::TempDir;

struct Run {
    exit: i32,
    stdout: String,
    stderr: String,
}

impl Run {
    /// The entries of a list in the JSON on standard output.
    fn list(&self, name: &str) -> Vec<Value> {
        let document: Value = serde_json::from_str(&self.stdout).expect(&self.stderr);
        assert_eq!(document["format"], 1);
        document[name].as_array().expect(name).clone()
    }

    /// Some fields of each entry of a list, joined by spaces.
    fn rows(&self, name: &str, fields: &[&str]) -> Vec<String> {
        let row = |entry: &Value| {
            let values = fields.iter().map(|field| match &entry[field] {
                Value::String(text) => text.clone(),
                other => other.to_string(),
            });
            values.collect::<Vec<_>>().join(" ")
        };
        self.list(name).iter().map(row).collect()
    }
}

fn run_in(folder: &Path, arguments: &[&str]) -> Run {
    let output = Command::new(env!("CARGO_BIN_EXE_sass-conform"))
        .args(arguments)
        .current_dir(folder)
        .env_remove("CLICOLOR_FORCE")
        .output()
        .unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run {
        exit: output.status.code().expect("no signal"),
        stdout: text(output.stdout),
        stderr: text(output.stderr),
    }
}

/// A folder of files, in which commands run.
struct Desk(TempDir);

impl Desk {
    fn with(files: &[(&str, &str)]) -> Self {
        let folder = TempDir::new().unwrap();
        for (path, text) in files {
            let path = folder.path().join(path);
            std::fs::create_dir_all(path.parent().unwrap()).unwrap();
            std::fs::write(path, text).unwrap();
        }
        Self(folder)
    }

    /// With one page, `draft.md`.
    fn draft(text: &str) -> Self {
        Self::with(&[("draft.md", text)])
    }

    /// Runs a command line, split as a shell would.
    fn run(&self, line: &str) -> Run {
        let words = shlex::split(line).unwrap();
        let words: Vec<_> = words.iter().map(String::as_str).collect();
        run_in(self.0.path(), &words)
    }

    /// Those of `inputs` that `parse` accepts with `flags`.
    fn accepted<'a>(&self, flags: &str, inputs: &[&'a str]) -> Vec<&'a str> {
        let is_accepted = |input: &&str| {
            let run = self.run(&format!(
                "parse {flags} -e {}",
                shlex::try_quote(input).unwrap()
            ));
            assert!(run.exit < 2, "{input}: {}", run.stderr);
            run.exit == 0
        };
        inputs.iter().copied().filter(is_accepted).collect()
    }
}

/// Productions in the markup of the published spec. The first is on the second line.
fn block(productions: &str) -> String {
    format!("<x><pre>\n{productions}\n</pre></x>\n\n")
}
