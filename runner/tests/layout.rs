//! The modules import one way.

use regex::Regex;
use walkdir::WalkDir;

/// Each may use those before it.
const ORDER: &[&str] = &[
    "text",
    "css",
    "spec",
    "grammar",
    "parser",
    "reference",
    "corpus",
    "features",
    "compiler",
    "run",
    "triage",
    "shrink",
    "compare",
    "generate",
    "diff",
    "report",
    "nightly",
    "harness",
    "oracle",
    "fuzzing",
    "audits",
    "cli",
];

#[test]
fn a_module_uses_only_those_above_it() {
    let sources = concat!(env!("CARGO_MANIFEST_DIR"), "/runner/src");
    let import = Regex::new(r"crate::([a-z]+)").unwrap();
    let rank = |module: &str| ORDER.iter().position(|known| *known == module);
    for file in WalkDir::new(sources)
        .into_iter()
        .map(Result::unwrap)
        .filter(|entry| entry.file_type().is_file())
    {
        let path = file.path().strip_prefix(sources).unwrap();
        let module = path
            .iter()
            .next()
            .unwrap()
            .to_str()
            .unwrap()
            .trim_end_matches(".rs");
        if path.extension().is_none_or(|extension| extension != "rs")
            || ["lib", "main"].contains(&module)
        {
            continue;
        }
        let own = rank(module).unwrap_or_else(|| panic!("`{module}` has no place in the order"));
        for used in import.captures_iter(&std::fs::read_to_string(file.path()).unwrap()) {
            assert!(
                rank(&used[1]).is_none_or(|used| used <= own),
                "{} uses {}",
                path.display(),
                &used[0]
            );
        }
    }
}
