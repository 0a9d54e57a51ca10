//! Each reader, and the engine, as a function of arbitrary bytes. `make fuzz-readers` runs them
//! under libFuzzer, and the tests run them on seeded mutations.

use std::path::PathBuf;
use std::sync::LazyLock;

use crate::compiler::decode_packet;
use crate::corpus::{Request, Selection, Test, read_cases};
use crate::grammar::{Grammar, Layer};
use crate::reference::Language;
use crate::run::Baseline;
use crate::spec::{Document, Syntax};
use crate::text;

/// Writes bytes where a reader that takes a path can find them.
fn with_file(name: &str, bytes: &[u8], read: impl FnOnce(PathBuf)) {
    let folder = tempfile::tempdir().expect("a temporary folder");
    let path = folder.path().join(name);
    std::fs::write(&path, bytes).expect("a temporary file");
    read(path);
}

/// A page, with its notation and notes, up to a parser that is run on the page's last line.
pub fn page(bytes: &[u8]) {
    let Ok(source) = text::decode("page.md", bytes.to_vec()) else {
        return;
    };
    let source = source.replace("\r\n", "\n").replace('\r', "\n");
    let input: String = source
        .lines()
        .last()
        .unwrap_or_default()
        .chars()
        .take(12)
        .collect();
    let lines = source.lines().count();
    let conventions = "Whitespace ::= U+0020\nNameContinuation ::= [a-z]";
    let documents = [
        (Layer::Bundled, conventions.to_owned()),
        (Layer::Given, source),
    ];
    let language = Language::of(Grammar::link(
        documents
            .map(|(layer, text)| (layer, Document::parse("page.md", text)))
            .into(),
    ));
    for production in language
        .grammar()
        .in_force()
        .filter(|found| found.layer == Layer::Given)
        .take(3)
    {
        assert!((1..=lines).contains(&production.place.line));
        let accepted = language.accepts(&production.name, Syntax::Scss, &input) == Ok(true);
        assert!(
            accepted
                || language
                    .parse(&production.name, Syntax::Scss, &input)
                    .is_err()
        );
    }
}

/// The engine on the bundled spec. The plain algorithm and the tree must agree with the verdict.
pub fn stylesheet(bytes: &[u8]) {
    static LANGUAGES: LazyLock<[Language; 2]> = LazyLock::new(|| {
        let load = || Language::load(&[], None).expect("the bundled spec");
        [load(), load().unoptimized()]
    });
    let [fast, plain] = &*LANGUAGES;
    let input = String::from_utf8_lossy(bytes);
    for syntax in Syntax::ALL {
        let verdict = plain.accepts("Stylesheet", syntax, &input);
        let parsed = fast.parse("Stylesheet", syntax, &input);
        assert_eq!(verdict, Ok(parsed.is_ok()));
        if let Ok(parsed) = parsed {
            assert_eq!(parsed.tree.root().text(), input);
        }
    }
}

/// A YAML file of cases. Each case is read or reported.
pub fn cases(bytes: &[u8]) {
    with_file("cases.yaml", bytes, |path| {
        let file = read_cases(&path);
        assert!(file.cases.iter().all(|case| case.expected.len() == 2));
        assert!(
            file.problems
                .iter()
                .all(|problem| problem.to_string().contains("cases.yaml"))
        );
    });
}

/// An HRX archive, with the options and expectations of its cases.
pub fn archive(bytes: &[u8]) {
    with_file("suite.hrx", bytes, |path| {
        let selection = Selection::load(&Request {
            paths: vec![path],
            ..Request::default()
        });
        for test in selection
            .map(|selection| selection.tests)
            .unwrap_or_default()
        {
            if let Test::Suite(case) = test {
                let _ = (case.options(), case.expected("dart-sass"));
                assert!(case.input().is_ok() && !case.folder.split('/').any(|part| part == ".."));
            }
        }
    });
}

/// A baseline. One that can be read can be written and read again, whole.
pub fn baseline(bytes: &[u8]) {
    with_file("baseline.yaml", bytes, |path| {
        let Ok(baseline) = Baseline::read(&path, false) else {
            return;
        };
        std::fs::write(&path, baseline.to_yaml("compiler")).expect("a temporary file");
        assert_eq!(
            Baseline::read(&path, false).map(|again| again.len()),
            Ok(baseline.len())
        );
    });
}

/// Packets of the embedded protocol. Each one that is read leaves less to read.
pub fn packets(bytes: &[u8]) {
    let mut buffer = bytes.to_vec();
    let mut left = buffer.len();
    while decode_packet(&mut buffer) {
        assert!(buffer.len() < left);
        left = buffer.len();
    }
}

#[cfg(test)]
mod tests {
    /// Runs a target on a seed and on damaged copies of it.
    fn survives_mutations(target: fn(&[u8]), seed: &[u8]) {
        let mut random = fastrand::Rng::with_seed(1);
        target(seed);
        for _ in 0..200 {
            let mut bytes = seed.to_vec();
            for _ in 0..random.usize(1..4) {
                let at = random.usize(..bytes.len());
                let piece = &seed[random.usize(..seed.len())..];
                let removed = at..bytes.len().min(at + random.usize(..3));
                bytes.splice(removed, piece.iter().take(random.usize(1..6)).copied());
            }
            target(&bytes);
        }
    }

    #[test]
    fn no_reader_panics_or_hangs_on_damaged_input() {
        survives_mutations(super::page, include_bytes!("../tests/seeds/page/page.md"));
        survives_mutations(
            super::stylesheet,
            include_bytes!("../tests/seeds/stylesheet/rules.scss"),
        );
        survives_mutations(
            super::cases,
            include_bytes!("../tests/seeds/cases/cases.yaml"),
        );
        survives_mutations(
            super::archive,
            include_bytes!("../tests/seeds/archive/suite.hrx"),
        );
        survives_mutations(
            super::baseline,
            include_bytes!("../tests/seeds/baseline/baseline.yaml"),
        );
        survives_mutations(
            super::packets,
            b"\x0a\x01\x12\x07\x12\x05\x0a\x03a{}\x03\x00\x42\x00",
        );
    }
}
