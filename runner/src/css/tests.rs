use fastrand::Rng;

use super::{Cosmetic, Kind, compare};

#[test]
fn each_respelling_is_equivalent_and_counted() {
    use Cosmetic::*;
    for (cosmetic, a, b) in [
        (Whitespace, "a > b,\nc {\n  d: e , f;\n}\n", "a>b,c{d:e,f}"),
        (Whitespace, "a{b:1 / 2 !important}", "a{b:1/2!important}"),
        (
            Whitespace,
            "a{b:calc( 1px * (2 + 3) )}",
            "a{b:calc(1px*(2 + 3))}",
        ),
        (
            Whitespace,
            "@media (a: 1) and (b < 2){c{d:e}}",
            "@media(a:1)and (b<2){c{d:e}}",
        ),
        (Whitespace, "a{b:c;;}", "a{b:c}"),
        (Comment, "/* a */ b/**/.c{d:e/**/f}", "b.c{d:e f}"),
        (Charset, "@charset \"UTF-8\";a{b:é}", "\u{FEFF}a{b:é}"),
        (Quoting, r#"a{b:"\f101" '"'}"#, "a{b:'\u{f101}' \"\\\"\"}"),
        (Quoting, "[a=\"b\" i]{c:url('d')}", "[a=b i]{c:url(d)}"),
        (
            Quoting,
            "@import url(a.css) print;",
            "@import\"a.css\"print",
        ),
        (Quoting, r".a\:b{c:d}", r".a\3a b{c:d}"),
        (Number, "a{b:0.50em 1e3 +1 -0 1.0}", "a{b:.5em 1000 1 0 1}"),
        (Number, "a{b:66.6666666667%}", "a{b:66.6666666666%}"),
        (Number, "a:nth-child(2n + 1){b:c}", "a:nth-child(2n+1){b:c}"),
        (Number, "@keyframes a{0.5%{b:c}}", "@keyframes a{.5%{b:c}}"),
        (
            Color,
            "a{b:RED #f00 hsl(0,100%,50%)}",
            "a{b:#ff0000 rgb(255 0 0) hwb(0 0% 0%)}",
        ),
        (Color, "a{--b:rgb(89.6666666667%,0%,50%)}", "a{--b:#e50080}"),
        (
            Color,
            "a{b:f(transparent,#0008)}",
            "a{b:f(rgba(0,0,0,0),rgb(0 0 0/53.3%))}",
        ),
        (Color, "a{b:oklch(50% 0.1 20deg)}", "a{b:oklch(.5 .1 20)}"),
        (SelectorOrder, "a,b:is(c,d){e:f}", "b:is(d,c),a{e:f}"),
        (EmptyRule, "a{}@media b{c{}}d{e:f}", "d{e:f}"),
        (SplitRule, "a,b{c:d}x{}b,a{e:f}", "a,b{c:d;e:f}"),
        (
            SplitRule,
            "@media a{b{c:d}}@media a{b{e:f}}",
            "@media a{b{c:d;e:f}}",
        ),
    ] {
        for comparison in [compare(a, b), compare(b, a)] {
            assert_eq!(comparison.differences, [], "{a}");
            assert!(
                comparison.cosmetic.contains_key(&cosmetic),
                "{a}: {comparison:?}"
            );
        }
    }
}

#[test]
fn what_a_browser_could_tell_apart_is_different() {
    use Kind::*;
    for (kind, a, b) in [
        (Order, "a{b:c}d{e:f}", "d{e:f}a{b:c}"),
        (Order, "a{b:c;d:e}", "a{d:e;b:c}"),
        (Order, "a{b:c;b:d}", "a{b:d;b:c}"),
        (Selector, "a :hover{b:c}", "a:hover{b:c}"),
        (Selector, "a b{c:d}", "a/**/b{c:d}"),
        (Selector, ":not(a .b){c:d}", ":not(a.b){c:d}"),
        (Selector, "#abc{b:c}", "#aabbcc{b:c}"),
        (Selector, r"#\31 a{b:c}", "#1a{b:c}"),
        (Selector, "[a=\"1\"]{b:c}", "[a=1]{b:c}"),
        (Selector, "[a]{b:c}", "[\"a\"]{b:c}"),
        (Selector, "a,b{c:d}", "a{c:d}"),
        (Selector, "a,{c:d}", "a{c:d}"),
        (
            Selector,
            ":nth-child(1 of a,b){c:d}",
            ":nth-child(1 of a){c:d}",
        ),
        (
            Spacing,
            "a{b:calc(1px + var(--c))}",
            "a{b:calc(1px +var(--c))}",
        ),
        (Spacing, "a{b:calc(1px + 2px)}", "a{b:calc(1px+ 2px)}"),
        (Value, "a{b:calc(1px + 2px)}", "a{b:calc(1px +2px)}"),
        (Value, "a{b:c(d)}", "a{b:c (d)}"),
        (Value, "a{b:\"c\"}", "a{b:c}"),
        (Value, "a{b:c!important}", "a{b:c}"),
        (Value, "a{animation-name:red}", "a{animation-name:#f00}"),
        (Value, "a{b:element(#abc)}", "a{b:element(#aabbcc)}"),
        (Value, "a{b:rgb(0,0%,0)}", "a{b:#000}"),
        (Value, "a{b:rgb(none 0 0)}", "a{b:#000}"),
        (Value, "a{--b: ;}", "a{--b:;}"),
        (Number, "a{b:0.5}", "a{b:0.6}"),
        (Number, "a{b:0.3333333333}", "a{b:0.3333333335}"),
        (Number, "a{b:16777216}", "a{b:16777217}"),
        (Number, "a{b:1e999}", "a{b:1}"),
        (Number, "a{z-index:1.0}", "a{z-index:1}"),
        (
            Number,
            "@font-face{unicode-range:U+1e3}",
            "@font-face{unicode-range:U+1000}",
        ),
        (Unit, "a{b:0px}", "a{b:0}"),
        (Color, "a{b:#010000}", "a{b:#000}"),
        (Color, "a{b:rgb(127.4,0,0)}", "a{b:rgb(126.6,0,0)}"),
        (Color, "a{b:rgba(255,0,0,0)}", "a{b:transparent}"),
        (Color, "a{b:lab(0 0 0)}", "a{b:black}"),
        (String, "a{b:\"c  d\"}", "a{b:\"c d\"}"),
        (Property, "a{--b:c}", "a{--B:c}"),
        (
            AtRule,
            "@media a and (b){c{d:e}}",
            "@media a and(b){c{d:e}}",
        ),
        (
            AtRule,
            "@supports (a:red){c{d:e}}",
            "@supports (a:rgb(255 0 0)){c{d:e}}",
        ),
        (
            AtRule,
            "@supports selector(a :b){c{d:e}}",
            "@supports selector(a:b){c{d:e}}",
        ),
        (MissingDeclaration, "a{b:c;b:c}", "a{b:c}"),
        (MissingRule, "@layer a{}", ""),
        (MissingRule, "@keyframes a{}", ""),
        (MissingRule, "a{}@import 'b';", "@import 'b';"),
        (MissingRule, "a{b:c};d{e:f}", "a{b:c}d{e:f}"),
        (
            MissingRule,
            "@font-face{a:b}@font-face{c:d}",
            "@font-face{a:b;c:d}",
        ),
        (MissingRule, "a{b:c}", "a{b:c"),
    ] {
        let kinds: Vec<_> = compare(a, b).differences.iter().map(|it| it.kind).collect();
        assert!(kinds.contains(&kind), "{a}: {kinds:?}");
        assert!(!compare(b, a).is_equivalent(), "{b}");
    }
}

#[test]
fn a_difference_has_its_place_and_both_values() {
    let expected = "x{y:z}@media print{a,b{top:0;width:calc(1px + 1em)}c{width:calc(2px + 1em)}}";
    let actual = "@media print{a,b{top:0.0;width:2px}c{width:3px}}";
    let groups = compare(expected, actual).groups();
    let summary: Vec<_> = groups
        .iter()
        .map(|it| (it.kind, &*it.shape, it.count))
        .collect();
    assert_eq!(
        summary,
        [
            (Kind::Value, "calc() → number", 2),
            (Kind::MissingRule, "", 1)
        ]
    );
    let first = &groups[0].examples[0];
    assert_eq!(first.place(), "@media print › a,b › width");
    assert_eq!(first.expected.as_deref(), Some("calc(1px + 1em)"));
    assert_eq!(first.actual.as_deref(), Some("2px"));
}

/// Rows of spellings. Those of a row mean the same, and no two rows do.
type Meanings = &'static [&'static [&'static str]];

const SELECTORS: Meanings = &[
    &["a>b", "a > b", "a\n>b"],
    &["a b", "a\n  b", "a /* c */ b"],
    &["a:hover", r"\61:hover"],
    &["a :hover"],
    &["#abc"],
    &["#aabbcc"],
    &["[a=b]", "[a='b']", "[ a = \"b\" ]"],
    &["a,.b", ".b, a"],
    &[":not(a,b)", ":not( b, a )"],
    &[":nth-child(2n+1)", ":nth-child(2n + 1)"],
];
const PROPERTIES: Meanings = &[&["color", r"c\6flor"], &["top"], &["--a"], &["--A"]];
const VALUES: Meanings = &[
    &[
        "red",
        "#f00",
        "#FF0000",
        "rgb(254.6, 0, 0)",
        "hsl(0deg 100% 50%)",
    ],
    &["#fd0000", "rgb(253 0 0)"],
    &["rgba(255,0,0,.5)", "rgb(100% 0% 0% / 50%)"],
    &["0.5px", ".5px", "5e-1px", "0.50px"],
    &["0.5em"],
    &["0.6px"],
    &["0.3333333333", ".3333333334"],
    &["'a'", "\"a\"", r#""\61""#],
    &["a"],
    &["url(a)", "url('a')", "url( a )"],
    &["calc(1px + 2%)", "calc( 1px  +  2% )"],
    &["calc(1px +2%)"],
    &["f(a,b)", "f(a, b)"],
    &["f(a b)"],
];
const QUERIES: Meanings = &[&["print"], &["(a:1px)", "( a : 1.0px )"], &["(a:2px)"]];

/// A stylesheet whose structure and meaning come from one seed, and its spelling from another.
struct Writer {
    meaning: Rng,
    spelling: Rng,
    /// How many tokens are to be written before one that gets another meaning.
    until_change: Option<usize>,
    tokens: usize,
}

impl Writer {
    fn write(meaning: u64, spelling: u64, until_change: Option<usize>) -> (String, usize) {
        let mut writer = Self {
            meaning: Rng::with_seed(meaning),
            spelling: Rng::with_seed(spelling),
            until_change,
            tokens: 0,
        };
        let charset = writer.any(&["", "@charset \"UTF-8\";", "\u{FEFF}"]);
        let rules: String = (0..writer.meaning.u8(1..5))
            .map(|_| writer.rule())
            .collect();
        (format!("{charset}{rules}"), writer.tokens)
    }

    fn any(&mut self, spellings: &[&'static str]) -> &'static str {
        spellings[self.spelling.usize(..spellings.len())]
    }

    fn token(&mut self, meanings: Meanings) -> &'static str {
        let mut row = self.meaning.usize(..meanings.len());
        if self.until_change == Some(self.tokens) {
            row = (row + self.spelling.usize(1..meanings.len())) % meanings.len();
        }
        self.tokens += 1;
        self.any(meanings[row])
    }

    fn rule(&mut self) -> String {
        let filler = self.any(&["", "\n", "/* } */", "x {}"]);
        if self.meaning.u8(..4) == 0 {
            return format!("{filler}@media {}{{{}}}", self.token(QUERIES), self.rule());
        }
        let selector = self.token(SELECTORS);
        let mut rule = format!("{filler}{selector}{{");
        for _ in 0..self.meaning.u8(1..4) {
            let (property, colon) = (self.token(PROPERTIES), self.any(&[":", ": ", " :\n"]));
            let (first, second) = (self.token(VALUES), self.token(VALUES));
            rule += &format!(
                "{property}{colon}{first}{}{second}",
                self.any(&[" ", " /**/ "])
            );
            match self.spelling.u8(..4) {
                0 => rule += &format!("}} {selector} {{"),
                _ => rule += self.any(&[";", " ;\n"]),
            }
        }
        rule + "}"
    }
}

#[test]
fn respelling_keeps_css_equivalent() {
    for seed in 0..500 {
        let [a, b] = [1000, 2000].map(|it| Writer::write(seed, seed + it, None).0);
        assert_eq!(compare(&a, &b).differences, [], "{a}\n{b}");
    }
}

#[test]
fn changing_one_meaningful_token_does_not() {
    for seed in 0..150 {
        let (a, tokens) = Writer::write(seed, seed + 1000, None);
        for changed in 0..tokens {
            let (b, _) = Writer::write(seed, seed + 2000, Some(changed));
            assert!(!compare(&a, &b).is_equivalent(), "{a}\n{b}");
        }
    }
}

#[test]
fn damaged_css_gets_one_verdict_from_either_side() {
    let mut rng = Rng::with_seed(1);
    let damage: Vec<_> = "{}()[];:,'\"\\/*@#é\0\n 1e-".chars().collect();
    for seed in 0..1000 {
        let (whole, _) = Writer::write(seed, seed, None);
        let mut damaged: Vec<char> = whole.chars().collect();
        for _ in 0..rng.u8(1..4) {
            let at = rng.usize(..damaged.len());
            damaged[at] = *rng.choice(&damage).unwrap();
        }
        let damaged: String = damaged.into_iter().collect();
        let verdicts = [compare(&whole, &damaged), compare(&damaged, &whole)];
        assert_eq!(
            verdicts[0].is_equivalent(),
            verdicts[1].is_equivalent(),
            "{damaged}"
        );
    }
}

#[test]
fn deep_nesting_is_compared_as_text() {
    let nested = |value| format!("{}b:{value}{}", "a{".repeat(50_000), "}".repeat(50_000));
    assert!(!compare(&nested(1), &nested(2)).is_equivalent());
}
