//! Runs a line of a user's configuration that installs something.

use std::io;
use std::process::{Command, Stdio};

use crate::text::Error;

/// Runs it in the system's shell, to its end.
pub(crate) fn run_script(
    script: &str,
    prepare: impl FnOnce(&mut Command) -> &mut Command,
) -> Result<(), Error> {
    let (program, flag) = if cfg!(windows) {
        ("cmd", "/C")
    } else {
        ("sh", "-c")
    };
    let mut shell = Command::new(program);
    // Standard output is kept for the report.
    shell
        .args([flag, script])
        .stdin(Stdio::null())
        .stdout(io::stderr());
    match prepare(&mut shell)
        .status()
        .map_err(|cause| Error::file(program, cause))?
    {
        status if status.success() => Ok(()),
        status => Err(Error::new(format!("`{script}` ended with {status}"))),
    }
}
