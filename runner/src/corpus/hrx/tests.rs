use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::Archive;

fn files(text: &str) -> Result<Vec<(String, String)>, String> {
    let archive = Archive::parse("a.hrx", text).map_err(|error| error.to_string())?;
    let entries = archive.files();
    let mut files: Vec<_> = entries
        .map(|it| (it.path.into(), it.contents.into()))
        .collect();
    files.sort();
    Ok(files)
}

#[test]
fn a_boundary_takes_the_line_break_before_it_and_paths_keep_their_blanks() {
    let text = "<==> a\n1\n\n<==>\nnote\n<==> a \n<==> d/\n<==> d/b\n<===> c\n";
    let expected = [("a", "1\n"), ("a ", ""), ("d/b", "<===> c\n")];
    for line_break in ["\n", "\r\n"] {
        let expected = expected.map(|(a, b)| (a.to_owned(), b.replace('\n', line_break)));
        assert_eq!(
            files(&text.replace('\n', line_break)),
            Ok(expected.to_vec())
        );
    }
}

#[test]
fn a_broken_archive_is_refused_at_its_line() {
    for (second, cause) in [
        (" ../b", "the path `../b` must stay inside the archive"),
        (" /b", "the path `/b` must stay inside the archive"),
        (
            " ..\\b",
            "the path `..\\b` has a character that HRX forbids",
        ),
        (" a", "`a` is given twice"),
        (" b ", "the path `b ` ends with a blank"),
        (" a/b", "`a` is a file and a folder"),
        (" d/\nx", "`d/` is a folder, and can have no contents"),
        (" a/", "`a` is a file and a folder"),
        ("b", "a space must follow the boundary"),
    ] {
        let error = files(&format!("<=> a\n\n<=>{second}\n"));
        assert_eq!(error, Err(format!("a.hrx:3: {cause}")));
    }
}

#[test]
fn a_folder_is_given_once_and_no_comment_follows_another() {
    let twice = files("<=> d/\n<=> d/\n");
    assert_eq!(twice, Err("a.hrx:2: `d/` is given twice".to_owned()));
    let comments = files("<=>\none\n<=>\ntwo\n<=> a\n").unwrap_err();
    assert!(comments.starts_with("a.hrx:3: a comment follows a comment"));
}

fn edited(text: &str, changes: &[(&str, Option<&str>)]) -> String {
    let changes = changes.iter().map(|it| (it.0, it.1.map(str::to_owned)));
    Archive::parse("a.hrx", text)
        .unwrap()
        .edited(&changes.collect())
        .unwrap()
}

#[test]
fn new_files_take_the_order_of_the_suite_and_comments_are_joined() {
    let before = "<=> a/input.scss\ni\n<=> a/d/_x.scss\nx\n<=>\none\n<=> a/error\ne\n<=>\ntwo\n<=> b/input.scss\n";
    let changes = [
        ("a/error", None),
        ("a/warning", Some("w")),
        ("a/output.css", Some("o")),
        ("b/options.yml", Some("y")),
    ];
    assert_eq!(
        edited(before, &changes),
        "<=> a/input.scss\ni\n<=> a/d/_x.scss\nx\n<=> a/output.css\no\n<=> a/warning\nw\n\
             <=>\none\ntwo\n<=> b/options.yml\ny\n<=> b/input.scss\n"
    );
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn an_edit_changes_no_other_file(
        text in "(<=>( (d/)?[abc])?\n[x\n]{0,3}\n){0,3}<=> [ae]\n[x\n]{0,2}",
        path in "(d/)?[abc]",
        contents in "[y\n]{0,3}",
    ) {
        let Ok(mut expected) = files(&text) else { return Ok(()) };
        expected.retain(|(name, _)| *name != path);
        prop_assert_eq!(files(&edited(&text, &[(&path, None)])), Ok(expected.clone()));
        let edited = edited(&text, &[(&path, Some(&contents))]);
        expected.push((path, contents));
        expected.sort();
        prop_assert_eq!(files(&edited), Ok(expected));
    }
}
