//! Makes a stylesheet, or a project of many, as small and plain as it can be while a test holds.
//!
//! Cuts follow the reference parser's tree, the largest first, so nearly every candidate is valid.
//! Names and loads are followed by their spelling alone. That is only a guess at what a compiler
//! will do, so each step stands or falls by the test.

mod change;
mod gather;
mod inline;
mod layout;
mod outline;
mod paths;
mod project;
mod relink;
mod search;
mod slice;
#[cfg(test)]
mod tests;
mod text_cuts;
pub(crate) mod tokens;
mod tree_cuts;
mod values;

pub(crate) use gather::{Source, gather};

use self::search::{Finish, Search};
use crate::reference::Language;
use crate::spec::Syntax;

/// The production of a whole file.
const STYLESHEET: &str = "Stylesheet";

/// A relative path with `/` in it, and a text. In a list of them, the entry comes first.
pub(crate) type File = (String, String);

/// What must stay true.
pub(crate) trait Test {
    /// The files for which this is true become the best so far.
    fn holds(&mut self, files: &[File]) -> bool;

    /// What a compiler prints for the `@debug` rules of the files. With it, expressions can give
    /// way to their values.
    fn log(&mut self, _files: &[File]) -> Option<String> {
        None
    }

    /// Asks for less from now on, if there is less to ask for.
    fn loosen(&mut self) -> bool {
        false
    }

    /// Whether to stop, with the best so far.
    fn is_over(&self) -> bool {
        false
    }
}

impl<F: FnMut(&[File]) -> bool> Test for F {
    fn holds(&mut self, files: &[File]) -> bool {
        self(files)
    }
}

/// The smallest files found that pass a test, as `files` are taken to. They are laid out for people
/// to read, and a file that the reference accepts stays valid.
pub(crate) fn shrink_files(
    language: &Language,
    files: Vec<File>,
    test: &mut dyn Test,
) -> Vec<File> {
    Search::new(language, STYLESHEET, Finish::Readable, files, test).run()
}

/// Up to `count` of a project's top-level statements, from all over it, each with all that it needs.
pub(crate) fn excerpts(language: &Language, files: Vec<File>, count: usize) -> Vec<Vec<File>> {
    let project = project::Project::new(language, STYLESHEET, files, None);
    let graph = slice::Graph::of(&project);
    let roots = graph.roots(&Default::default());
    let chosen = roots.iter().step_by(roots.len().div_ceil(count).max(1));
    chosen.map(|root| graph.slice(&[*root])).collect()
}

/// The shortest text found for which `holds` is true, as it is taken to be of `input`.
///
/// `holds` sees no text twice, and may stop the search by answering false from some point on.
pub(crate) fn shrink(
    language: &Language,
    rule: &str,
    syntax: Syntax,
    input: &str,
    mut holds: impl FnMut(&str) -> bool,
) -> String {
    let files = vec![(paths::entry_name(syntax), input.to_owned())];
    let mut test = |files: &[File]| holds(&files[0].1);
    let search = Search::new(language, rule, Finish::Shortest, files, &mut test);
    search.run().swap_remove(0).1
}
