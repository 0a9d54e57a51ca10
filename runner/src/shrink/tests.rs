//! The grass crate stands in for a compiler here, so that files are loaded and evaluated for real.

use std::cell::RefCell;
use std::io;
use std::path::Path;

use pretty_assertions::assert_eq;

use super::{File, Source, Test, gather, paths, shrink, shrink_files};
use crate::reference::Language;
use crate::spec::Syntax;
use crate::text::Error;

fn bundled() -> Language {
    Language::load(&[], None).unwrap()
}

fn files(files: &[(&str, &str)]) -> Vec<File> {
    files.iter().map(|it| (it.0.into(), it.1.into())).collect()
}

#[derive(Debug)]
struct Memory<'a>(&'a [File], RefCell<String>);

impl Source for Memory<'_> {
    fn has(&self, path: &str) -> bool {
        self.0.iter().any(|it| it.0 == path)
    }

    fn read(&self, path: &str) -> Result<String, Error> {
        Ok(self.0.iter().find(|it| it.0 == path).unwrap().1.clone())
    }
}

impl grass::Fs for Memory<'_> {
    fn is_dir(&self, path: &Path) -> bool {
        let folder = paths::join("", &path.to_string_lossy()) + "/";
        self.0.iter().any(|it| it.0.starts_with(&folder))
    }

    fn is_file(&self, path: &Path) -> bool {
        self.has(&paths::join("", &path.to_string_lossy()))
    }

    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        Ok(
            Source::read(self, &paths::join("", &path.to_string_lossy()))
                .unwrap()
                .into(),
        )
    }
}

impl grass::Logger for Memory<'_> {
    fn debug(&self, _: codemap::SpanLoc, message: &str) {
        self.1.borrow_mut().extend([message, "\n"]);
    }

    fn warn(&self, _: codemap::SpanLoc, _: &str) {}
}

/// Holds while the CSS has a text in it.
struct Prints {
    text: &'static str,
    compilations: usize,
}

impl Prints {
    fn compile(&mut self, files: &[File]) -> Option<(String, String)> {
        self.compilations += 1;
        let memory = Memory(files, RefCell::default());
        let options = grass::Options::default().fs(&memory).logger(&memory);
        let compile = std::panic::AssertUnwindSafe(|| grass::from_path(&files[0].0, &options));
        let css = std::panic::catch_unwind(compile).ok()?.ok()?;
        Some((css, memory.1.take()))
    }
}

impl Test for Prints {
    fn holds(&mut self, files: &[File]) -> bool {
        self.compile(files)
            .is_some_and(|it| it.0.contains(self.text))
    }

    fn log(&mut self, files: &[File]) -> Option<String> {
        Some(self.compile(files)?.1)
    }
}

fn shrunk(project: &[(&str, &str)], text: &'static str) -> (Vec<File>, usize) {
    let mut test = Prints {
        text,
        compilations: 0,
    };
    assert!(test.holds(&files(project)));
    (
        shrink_files(&bundled(), files(project), &mut test),
        test.compilations,
    )
}

#[test]
fn shrinking_keeps_only_what_matters() {
    let language = bundled();
    let input = "only screen and (min-width: 10px), not (f(400px * 2, $b) <= Width), print";
    let is_valid = |text: &str| language.accepts("MediaQueryList", Syntax::Scss, text) == Ok(true);
    let shrunk = |input, holds: &dyn Fn(&str) -> bool| {
        shrink(&language, "MediaQueryList", Syntax::Scss, input, holds)
    };
    assert_eq!(
        shrunk(input, &|it| is_valid(it) && it.contains("<=")),
        "(a<=a)"
    );
    assert_eq!(
        shrunk("a and ((b: é) ) ), c", &|it| !is_valid(it)
            && it.contains('é'))
        .chars()
        .count(),
        2
    );
}

#[test]
fn modules_mixins_and_functions_give_way_to_the_value_that_matters() {
    let project = [
        (
            "site/main.scss",
            "@use '../kit' as k with ($gap: 7px);\n@use 'page';\n.card { @include k.box-pad(3) { top: 0 } }",
        ),
        ("site/_page.scss", "body { margin: 0 }"),
        (
            "kit/_index.scss",
            "@forward 'sizes';\n@forward 'box' as box-*;",
        ),
        (
            "kit/_sizes.scss",
            "$gap: 1px !default;\n@function times($n) { $sum: 0; @for $i from 1 through $n { $sum: $sum + $gap } @return $sum }",
        ),
        (
            "kit/_box.scss",
            "@use 'sizes';\n// Pads.\n@mixin pad($n) { @if $n > 0 { padding: sizes.times($n); } @else { padding: 0 } @content; }",
        ),
    ];
    assert_eq!(
        shrunk(&project, "padding: 21px").0,
        files(&[("input.scss", "a {padding: 21px}\n")])
    );
}

#[test]
fn the_indented_syntax_keeps_its_shape() {
    let project = [
        ("all.sass", "@import 'parts/tools', 'parts/nav'\n"),
        (
            "parts/_tools.sass",
            "$wide: 40em\n=wide\n\t@media (min-width: $wide)\n\t\t@content\n",
        ),
        (
            "parts/_nav.sass",
            "nav\n\ttop: 0\n\n\t@each $side in left, right\n\t\t+wide\n\t\t\t#{$side}: 0\n",
        ),
    ];
    let mut test = Prints {
        text: "right",
        compilations: 0,
    };
    let mut both = |files: &[File]| {
        test.compile(files)
            .is_some_and(|it| it.0.contains("right:") && it.0.contains("(min-width: 40em)"))
    };
    let shrunk = shrink_files(&bundled(), files(&project), &mut both);
    assert!(
        matches!(&shrunk[..], [(path, text)] if path == "input.sass" && text.lines().count() <= 4),
        "{shrunk:?}"
    );
}

#[test]
fn one_statement_among_thousands_takes_few_compilations() {
    let rule =
        |n| format!("$v{n}: {n}px;\n@mixin m{n} {{ top: $v{n} }}\n.c{n} {{ @include m{n} }}\n");
    let text: String = (0..700).map(rule).collect();
    let (shrunk, compilations) = shrunk(&[("a.scss", &text)], "top: 345px");
    assert_eq!(shrunk, files(&[("input.scss", "a {top: 345px}\n")]));
    assert!(compilations < 150, "{compilations}");
}

#[test]
fn a_file_that_must_stay_moves_beside_the_entry() {
    let project = files(&[
        ("a/main.scss", "@use '../b/colours';\nx { y: colours.$ink }"),
        ("b/colours/_index.scss", "$paper: white;\n$ink: black;"),
    ]);
    let mut test = Prints {
        text: "black",
        compilations: 0,
    };
    let mut uses_a_module = |files: &[File]| files[0].1.contains(".$") && test.holds(files);
    let shrunk = shrink_files(&bundled(), project, &mut uses_a_module);
    let paths: Vec<_> = shrunk.iter().map(|it| it.0.as_str()).collect();
    assert!(
        matches!(paths[..], ["input.scss", other] if other.len() == "_a.scss".len()),
        "{shrunk:?}"
    );
}

#[test]
fn text_that_the_reference_rejects_is_cut_by_lines_and_tokens() {
    let text = format!("{}a {{\n  b: c ^^ d;\n}}\n", "x {\n  y: z;\n}\n".repeat(50));
    let mut holds = |files: &[File]| files[0].1.contains("^^");
    let shrunk = shrink_files(&bundled(), files(&[("a.scss", &text)]), &mut holds);
    assert_eq!(shrunk, files(&[("input.scss", "^^\n")]));
}

#[test]
fn gathering_takes_what_is_loaded_and_needs_no_load_path() {
    let disk = files(&[
        (
            "/p/src/main.scss",
            "@use 'sass:meta';\n@use 'kit';\n@import 'old', 'plain.css';\n@include meta.load-css('late');",
        ),
        ("/p/src/_old.import.scss", "@import 'main';"),
        ("/p/src/_old.scss", ""),
        ("/p/src/late.css", ""),
        ("/p/src/unused.scss", ""),
        ("/p/lib/kit/_index.sass", ""),
    ]);
    let source = Memory(&disk, RefCell::default());
    let mut found = gather(&bundled(), &source, &disk[0].0, &["/p/lib".into()]).unwrap();
    assert!(found[0].1.contains("@use '../lib/kit';"));
    found[1..].sort();
    let paths: Vec<_> = found.iter().map(|it| it.0.as_str()).collect();
    assert_eq!(
        paths,
        [
            "src/main.scss",
            "lib/kit/_index.sass",
            "src/_old.import.scss",
            "src/late.css"
        ]
    );
}
