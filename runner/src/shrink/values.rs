//! Learns the values of expressions from a compiler, by having it print them.

use std::fmt::Write;
use std::sync::LazyLock;

use regex::Regex;
use rustc_hash::FxHashMap;

use super::change::{hash, spliced_all};
use super::outline::{Outline, Role};
use super::project::Project;
use super::{File, Test};
use crate::spec::Syntax;

/// How many values of one expression are printed.
const VALUES_OF_A_SITE: usize = 4;

static PRINTED: LazyLock<Regex> =
    LazyLock::new(|| Regex::new(r"(?m)traced-(\d+), (.+?)\r?$").expect("a literal pattern"));

/// A file, and an expression in it.
pub(super) type Site = (usize, usize);

/// The first few values of each expression that has been traced.
#[derive(Default)]
pub(super) struct Values(FxHashMap<u64, Vec<String>>);

impl Values {
    pub fn of(&self, project: &Project, site: Site) -> Option<&[String]> {
        self.0.get(&key(project, site)).map(Vec::as_slice)
    }

    /// Traces some expressions, in one compilation.
    pub fn learn(&mut self, project: &Project, sites: &[Site], test: &mut dyn Test) {
        let keys: Vec<_> = sites.iter().map(|it| key(project, *it)).collect();
        self.0.extend(keys.iter().map(|key| (*key, Vec::new())));
        let log = test.log(&traced(project, sites)).unwrap_or_default();
        for printed in PRINTED.captures_iter(&log) {
            let key = printed[1].parse().ok().and_then(|it: usize| keys.get(it));
            if let Some(values) = key.and_then(|it| self.0.get_mut(it))
                && !values.iter().any(|it| *it == printed[2])
            {
                values.push(printed[2].to_owned());
            }
        }
    }
}

/// An expression's text and the start of its top-level statement, which most changes leave alone.
fn key(project: &Project, (file, part): Site) -> u64 {
    let outline = &project.outlines[file];
    let outermost = outline
        .ancestors(part)
        .filter(|it| outline.parts[*it].is(Role::Statement))
        .last();
    let head = outermost.and_then(|it| outline.text_of(it).split(['(', ':', '{', '\n']).next());
    hash((head, outline.text_of(part)))
}

/// The project with a function around each site that prints what passes through it.
fn traced(project: &Project, sites: &[Site]) -> Vec<File> {
    let trace = |(file, (path, text)): (usize, &File)| {
        let outline = &project.outlines[file];
        let start = outline.prelude_end();
        let (mut functions, mut edits) = (String::new(), Vec::new());
        for (number, site) in sites.iter().enumerate().filter(|it| it.1.0 == file) {
            let span = &outline.parts[site.1].span;
            // A function can't be defined before a `@use`.
            if span.start >= start && outline.syntax != Syntax::Css {
                functions += &function(outline, number);
                edits.push((span.start..span.start, format!("traced-{number}(")));
                edits.push((span.end..span.end, ")".to_owned()));
            }
        }
        edits.insert(0, (start..start, functions));
        (path.clone(), spliced_all(text, edits))
    };
    project.files.iter().enumerate().map(trace).collect()
}

fn function(outline: &Outline, number: usize) -> String {
    let name = format!("traced-{number}");
    let (open, close, end) = match outline.syntax {
        Syntax::Indented => ("", "", ""),
        _ => (" {", "}", ";"),
    };
    let is_tabbed = outline.text.contains("\n\t");
    let (one, two) = if is_tabbed {
        ("\t", "\t\t")
    } else {
        ("  ", "    ")
    };
    let mut text = format!("\n${name}-count: 0{end}\n${name}-last: {name}{end}\n");
    let _ = write!(
        text,
        "@function {name}($value){open}
{one}@if ${name}-count < {VALUES_OF_A_SITE} and $value != ${name}-last{open}
{two}${name}-count: ${name}-count + 1 !global{end}
{two}${name}-last: $value !global{end}
{two}@debug {name}, $value{end}{close}
{one}@return $value{end}{close}
"
    );
    text
}
