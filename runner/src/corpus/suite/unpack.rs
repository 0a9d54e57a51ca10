//! Copies to disk what the cases of a suite can load, so that no run writes in the suite itself.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

use regex::bytes::Regex;

use super::{INPUTS, Role, Suite, join, split};
use crate::corpus::Syntax;
use crate::text::{self, Error};

impl Suite {
    /// Where its root goes in `folder`, with room above it for what is loaded from there.
    pub fn root_in(&self, folder: &Path) -> PathBuf {
        let levels = self
            .paths()
            .take_while(|it| *it < "/")
            .map(|it| it.matches("../").count());
        let real = dunce::canonicalize(&self.root).unwrap_or_default();
        let mut names = real.ancestors().skip(1).filter_map(Path::file_name);
        let above =
            (0..levels.max().unwrap_or_default()).map(|_| names.next().unwrap_or("top".as_ref()));
        let mut root = folder.to_owned();
        root.extend(above.collect::<Vec<_>>().iter().rev());
        root.join(&self.name)
    }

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
        for path in self.paths().filter(|path| self.is_loadable(path)) {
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
            match written {
                // A name that this system can't hold costs only the cases that have it.
                Err(cause) if cause.kind() == std::io::ErrorKind::InvalidFilename => {
                    inputs.remove(path);
                }
                written => written.map_err(|cause| Error::file(root.join(path), cause))?,
            }
        }
        Ok(inputs)
    }

    /// Any stylesheet, and any other file of a case but its options and expectations. A suite's root
    /// may hold a whole project besides.
    fn is_loadable(&self, path: &str) -> bool {
        let (folder, name) = split(path);
        let extension = text::extension(Path::new(name));
        let is_in_case = || {
            let mut above =
                std::iter::successors(Some(folder), |it| (!it.is_empty()).then(|| split(it).0));
            above.any(|it| {
                INPUTS
                    .iter()
                    .any(|name| self.file(&join(it, name)).is_some())
            })
        };
        matches!(Role::of(name), Role::Input | Role::Other)
            && (Syntax::from_extension(&extension).is_some()
                || name == "package.json"
                || extension != "md" && is_in_case())
    }
}
