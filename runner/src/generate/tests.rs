use fastrand::Rng;

use super::Generator;
use crate::reference::Language;
use crate::spec::{Document, Syntax};

fn bundled() -> Language {
    Language::load(&[], None).unwrap()
}

fn with_page(productions: &str, notes: &str) -> Language {
    let page = format!("<x><pre>\n{productions}\n</pre></x>\n\n{notes}\n");
    Language::with_documents(vec![Document::parse("page.md", page)], None).unwrap()
}

fn shortest(language: &Language, rule: &str, syntax: Syntax, through: &[&str]) -> Option<String> {
    let body = |name: &&str| language.grammar().find(name).unwrap().body.id;
    let through: Vec<_> = through.iter().map(body).collect();
    let generator = Generator::new(language, rule, syntax).unwrap();
    generator.valid(&through, 1, &mut Rng::with_seed(0)).pop()
}

#[test]
fn a_route_finds_the_context_that_a_note_asks_for() {
    let language = bundled();
    let of = |syntax, through| shortest(&language, "Stylesheet", syntax, through);
    assert_eq!(
        of(Syntax::Scss, &["ReturnRule"]).unwrap(),
        "@function a () {@return a}"
    );
    assert_eq!(
        of(Syntax::Indented, &["ReturnRule"]).unwrap(),
        "@function a ()\n  @return a"
    );
    assert_eq!(
        of(Syntax::Scss, &["MediaRule", "Number"]).unwrap(),
        "@media (1) {}"
    );
    assert_eq!(of(Syntax::Css, &["ReturnRule"]), None);
}

#[test]
fn any_grammar_will_do() {
    let language = with_page(
        "**Sum** ::= Sum '+' Term | Term\n**Term**¹ ::= '<' Sum '>' | 'x'",
        "1. No whitespace is allowed between components of this.",
    );
    let branch = language.grammar().find("Term").unwrap().body.children()[0].id;
    let generator = Generator::new(&language, "Sum", Syntax::Scss).unwrap();
    let inputs = generator.valid(&[branch], 5, &mut Rng::with_seed(0));
    assert_eq!((inputs.len(), inputs[0].as_str()), (5, "<x>"));
}

#[test]
fn a_production_with_no_way_out_gives_nothing() {
    let language = with_page("**Loop** ::= 'x' Loop", "");
    assert_eq!(shortest(&language, "Loop", Syntax::Scss, &[]), None);
}
