//! Stylesheets that are hard on a general parser. The benchmark times the same ones.

/// A name, the text, and the exit status of `parse`.
pub fn all() -> Vec<(&'static str, String, i32)> {
    let nested = |open: &str, inside: &str, close: &str, depth| {
        [&open.repeat(depth), inside, &close.repeat(depth)].concat()
    };
    let value = |value: String| format!("a {{ b: {value} }}");
    vec![
        (
            "an unquoted URL of 2 MB",
            format!("a{{b:url(data:{})}}", "aB+/9".repeat(400_000)),
            0,
        ),
        (
            "200 nested parentheses",
            value(nested("(", "1", ")", 200)),
            0,
        ),
        (
            "200 nested parentheses around a mistake",
            value(nested("(", "1 +", ")", 200)),
            1,
        ),
        (
            "200 nested calls",
            value(nested("if($a: ", "1", ")", 200)),
            0,
        ),
        (
            "200 nested interpolations",
            value(nested("\"#{", "1", "}\"", 200)),
            0,
        ),
        (
            "a list of 10,000 items",
            value(["1px"; 10_000].join(", ")),
            0,
        ),
        (
            "a call of 10,000 arguments",
            value(format!("f({})", ["$a"; 10_000].join(", "))),
            0,
        ),
        (
            "5,000 repeats of c - d -e",
            value("c - d -e ".repeat(5000)),
            0,
        ),
        (
            "2,000 substitutions in a condition",
            value(format!("if({}: c)", "var(--a) ".repeat(2000))),
            0,
        ),
        (
            "b:c d{ nested 60 deep",
            format!("a {{{}}}", nested("b:c d{", "e: f", "}", 60)),
            0,
        ),
        (
            "b:c d{ nested 60 deep and left open",
            format!("a {{{}", "b:c d{".repeat(60)),
            1,
        ),
        (
            "an unclosed comment after 10,000 rules",
            "a { b: c }\n".repeat(10_000) + "/* never closed",
            1,
        ),
        (
            "100,000 spaces in a selector",
            format!("a{}b {{}}", " ".repeat(100_000)),
            0,
        ),
        (
            "a compound of 30,000 classes",
            format!("{} {{}}", ".a".repeat(30_000)),
            0,
        ),
        ("1,000 nested blocks", nested("a{", "", "}", 1000), 0),
        (
            "a million open parentheses",
            value("(".repeat(1_000_000)),
            2,
        ),
        ("100,000 nested blocks", nested("a{", "", "}", 100_000), 2),
    ]
}
