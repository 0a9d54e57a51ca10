//! Both ways of installing, from a clone of the last commit. Run with `make check-install`.

use std::fs;
use std::path::Path;
use std::process::Command;

use tempfile::TempDir;

const VERSION: &str = env!("CARGO_PKG_VERSION");

fn succeed(command: &mut Command) -> String {
    let output = command.output().unwrap();
    let stderr = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{command:?}\n{stderr}");
    String::from_utf8(output.stdout).unwrap()
}

/// A scratch folder with the clone as `source`.
fn scratch() -> TempDir {
    let scratch = TempDir::new().unwrap();
    let clone = ["clone", "--quiet", env!("CARGO_MANIFEST_DIR"), "source"];
    succeed(Command::new("git").args(clone).current_dir(&scratch));
    scratch
}

/// Installs, deletes the sources, and does the main jobs in an empty folder.
fn install_and_use(scratch: &Path, source: &[&str]) {
    let mut install = Command::new(env!("CARGO"));
    install
        .args(["install", "--debug", "--locked", "--root", "root"])
        .args(source);
    // The dependencies are not what is tested, so those that `cargo build` compiled will do.
    install
        .arg("--target-dir")
        .arg(Path::new(env!("CARGO_TARGET_TMPDIR")).parent().unwrap())
        .args(["--config", "profile.dev.package.sass-conform.debug=false"])
        .env("CARGO_INCREMENTAL", "0");
    succeed(install.current_dir(scratch));
    fs::remove_dir_all(scratch.join("source")).unwrap();

    let empty = TempDir::new().unwrap();
    let binary = scratch.join("root/bin/sass-conform");
    let run = |words: &str| {
        succeed(
            Command::new(&binary)
                .args(words.split(' '))
                .current_dir(&empty),
        )
    };
    assert_eq!(run("--version"), format!("sass-conform {VERSION}\n"));
    assert!(run("completions bash").contains("--update-baseline"));
    assert!(run("--json results.json").contains(" passed, 0 failed"));
    assert!(run("report results.json --out site").contains("| reference |"));
    for file in ["index.html", "assets/site.css", "spec/media.html"] {
        assert!(empty.path().join("site").join(file).is_file(), "{file}");
    }
}

#[test]
#[ignore = "builds the project again; run `make check-install`"]
fn from_a_git_url() {
    let scratch = scratch();
    let url = format!("file://{}/source", scratch.path().display());
    install_and_use(scratch.path(), &["--git", &url, "sass-conform"]);
}

#[test]
#[ignore = "builds the project again; run `make check-install`"]
fn from_the_packaged_crate() {
    let scratch = scratch();
    let source = scratch.path().join("source");
    let package = [
        "package",
        "--locked",
        "--no-verify",
        "--target-dir",
        "target",
    ];
    succeed(
        Command::new(env!("CARGO"))
            .args(package)
            .current_dir(&source),
    );
    let name = format!("sass-conform-{VERSION}");
    // Old times on the files would let an earlier build stand in for this one.
    let unpack = ["-xmzf", &format!("target/package/{name}.crate")];
    succeed(Command::new("tar").args(unpack).current_dir(&source));
    let unpacked = format!("source/{name}");
    install_and_use(scratch.path(), &["--path", &unpacked]);
}
