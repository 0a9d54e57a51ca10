//! Copies to disk what the cases of a suite can load, so that no run writes in the suite itself.

use std::collections::HashSet;
use std::fs;
use std::path::Path;

use regex::bytes::Regex;

use super::suite::{INPUTS, Suite, split};
use crate::text::{self, Error};

impl Suite {
    /// Writes the suite's stylesheets below `root`, and says which inputs are among them.
    ///
    /// Most inputs are left out: nothing loads them, a compiler may never need them on disk, and
    /// writing them all takes about as long as compiling them.
    pub fn unpack(&self, root: &Path) -> Result<HashSet<String>, Error> {
        let mentions_input = Regex::new("input").expect("a literal pattern");
        let in_other_folder =
            Regex::new(r#"(?m)/input(\.s[ac]ss)?(["']|\s*$)"#).expect("a literal pattern");
        let mut stylesheets = Vec::new();
        // An input at the root is on the load path.
        let mut folders_that_load = HashSet::from([""]);
        let mut any_may_be_loaded = false;
        for path in self.paths().filter(|path| is_loadable(path)) {
            // A file that can't be read is reported by the cases that need it.
            let Ok(bytes) = self.bytes(path) else {
                continue;
            };
            if mentions_input.is_match(&bytes) {
                folders_that_load.insert(split(path).0);
                any_may_be_loaded |= in_other_folder.is_match(&bytes);
            }
            stylesheets.push((path, bytes));
        }
        let mut inputs = HashSet::new();
        fs::create_dir_all(root).map_err(|cause| Error::file(root, cause))?;
        for (path, bytes) in stylesheets {
            let (folder, name) = split(path);
            if INPUTS.contains(&name) {
                if !any_may_be_loaded && !folders_that_load.contains(folder) {
                    continue;
                }
                inputs.insert(path.to_owned());
            }
            let written = fs::create_dir_all(root.join(folder))
                .and_then(|()| fs::write(root.join(path), bytes));
            // A name that this system can't hold costs only the cases that load it.
            if let Err(cause) = written
                && cause.kind() != std::io::ErrorKind::InvalidFilename
            {
                return Err(Error::file(root.join(path), cause));
            }
        }
        Ok(inputs)
    }
}

fn is_loadable(path: &str) -> bool {
    let name = split(path).1;
    match text::extension(Path::new(name)).as_str() {
        "scss" | "sass" => true,
        "css" => name != "output.css" && !name.starts_with("output-"),
        _ => false,
    }
}
