//! CSS as nested tokens, each with the text that spelled it.

use cssparser::{CowRcStr, ParseError, Parser, Token as Lexed, parse_nth};
use rustc_hash::FxHashMap;

pub(super) struct Tokens<'a> {
    pub top_level: Vec<Token<'a>>,
    pub has_byte_order_mark: bool,
    comments: Vec<&'a str>,
}

pub(super) struct Token<'a> {
    pub value: Value<'a>,
    pub text: &'a str,
    /// The last run of whitespace between the token before and this one.
    pub space: &'a str,
}

pub(super) enum Value<'a> {
    Ident(CowRcStr<'a>),
    AtKeyword(CowRcStr<'a>),
    /// With whether it could be an ID.
    Hash(CowRcStr<'a>, bool),
    String(CowRcStr<'a>),
    Url(CowRcStr<'a>),
    Number(Number<'a>),
    /// The `An+B` of `:nth-child()` and its kin.
    Step(i32, i32),
    Delimiter(char),
    Function(CowRcStr<'a>, Vec<Token<'a>>),
    /// With its opening bracket.
    Block(char, Vec<Token<'a>>),
    /// What has no meaning but its text: a rare operator, or something malformed.
    Verbatim,
}

pub(super) struct Number<'a> {
    /// The tokenizer's own value has only single precision.
    pub value: f64,
    pub is_integer: bool,
    /// Empty for none. A percentage has `None`, since an escape can spell the unit `%`.
    pub unit: Option<CowRcStr<'a>>,
}

pub(super) fn read(css: &str) -> Tokens<'_> {
    let unmarked = css.strip_prefix('\u{FEFF}');
    let mut comments = Vec::new();
    let mut parser = Parser::new(unmarked.unwrap_or(css));
    Tokens {
        top_level: read_list(&mut parser, Vec::new(), &mut comments),
        has_byte_order_mark: unmarked.is_some(),
        comments,
    }
}

impl Tokens<'_> {
    pub fn comments_not_in(&self, other: &Tokens) -> usize {
        let mut surplus = FxHashMap::<&str, isize>::default();
        for (comments, weight) in [(&self.comments, 1), (&other.comments, -1)] {
            for comment in comments {
                *surplus.entry(comment).or_default() += weight;
            }
        }
        surplus.values().map(|it| it.max(&0).unsigned_abs()).sum()
    }
}

impl Token<'_> {
    pub fn is(&self, delimiter: char) -> bool {
        matches!(self.value, Value::Delimiter(it) if it == delimiter)
    }

    pub fn is_spaced(&self) -> bool {
        !self.space.is_empty()
    }
}

/// The tokens as they were written, on one line.
pub(super) fn text_of(tokens: &[Token]) -> String {
    let mut text = String::new();
    for token in tokens {
        if token.is_spaced() && !text.is_empty() {
            text.push(' ');
        }
        let lines: Vec<_> = token.text.lines().map(str::trim).collect();
        text.push_str(&lines.join(" "));
    }
    text
}

fn read_list<'a>(
    parser: &mut Parser<'a>,
    mut tokens: Vec<Token<'a>>,
    comments: &mut Vec<&'a str>,
) -> Vec<Token<'a>> {
    let mut space = "";
    loop {
        let start = parser.position();
        let Ok(lexed) = parser.next_including_whitespace_and_comments().cloned() else {
            return tokens;
        };
        let text = parser.slice_from(start);
        let value = match lexed {
            Lexed::WhiteSpace(run) => {
                space = run;
                continue;
            }
            Lexed::Comment(comment) if text.len() == comment.len() + "/**/".len() => {
                comments.push(comment);
                continue;
            }
            Lexed::Ident(name) => Value::Ident(name),
            Lexed::AtKeyword(name) => Value::AtKeyword(name),
            Lexed::Hash(name) => Value::Hash(name, false),
            Lexed::IDHash(name) => Value::Hash(name, true),
            Lexed::QuotedString(string) => Value::String(string),
            Lexed::UnquotedUrl(url) => Value::Url(url),
            Lexed::Number { int_value, .. } => number(text, int_value, Some("".into())),
            Lexed::Percentage { int_value, .. } => number(text, int_value, None),
            Lexed::Dimension {
                int_value, unit, ..
            } => number(text, int_value, Some(unit)),
            Lexed::Delim(character) => Value::Delimiter(character),
            Lexed::Colon => Value::Delimiter(':'),
            Lexed::Semicolon => Value::Delimiter(';'),
            Lexed::Comma => Value::Delimiter(','),
            Lexed::Function(name) => {
                let is_pseudo = tokens.last().is_some_and(|it| it.is(':'));
                let inner = read_nested(parser, is_pseudo && name.starts_with("nth-"), comments);
                inner.map_or(Value::Verbatim, |inner| function(name, inner))
            }
            Lexed::ParenthesisBlock | Lexed::SquareBracketBlock | Lexed::CurlyBracketBlock => {
                let bracket = char::from(text.as_bytes()[0]);
                let inner = read_nested(parser, false, comments);
                inner.map_or(Value::Verbatim, |inner| Value::Block(bracket, inner))
            }
            _ => Value::Verbatim,
        };
        tokens.push(Token {
            value,
            text: parser.slice_from(start),
            space: std::mem::take(&mut space),
        });
    }
}

/// None if the bracket is never closed, or nests deeper than the tokenizer goes.
fn read_nested<'a>(
    parser: &mut Parser<'a>,
    starts_with_step: bool,
    comments: &mut Vec<&'a str>,
) -> Option<Vec<Token<'a>>> {
    let nested = parser.parse_nested_block(|inner| {
        let start = inner.position();
        let step = starts_with_step.then(|| inner.try_parse(parse_nth).ok());
        let step = step.flatten().map(|(a, b)| Token {
            value: Value::Step(a, b),
            text: inner.slice_from(start),
            space: "",
        });
        let tokens = read_list(inner, step.into_iter().collect(), comments);
        Ok::<_, ParseError<()>>((tokens, inner.position()))
    });
    let (tokens, end) = nested.ok()?;
    (end != parser.position()).then_some(tokens)
}

fn function<'a>(name: CowRcStr<'a>, arguments: Vec<Token<'a>>) -> Value<'a> {
    if let [only] = &arguments[..]
        && let Value::String(url) = &only.value
        && name.eq_ignore_ascii_case("url")
    {
        return Value::Url(url.clone());
    }
    Value::Function(name, arguments)
}

fn number<'a>(text: &str, integer: Option<i32>, unit: Option<CowRcStr<'a>>) -> Value<'a> {
    let is_numeric = |it: char| it.is_ascii_digit() || "+-.eE".contains(it);
    let digits = &text[..text.find(|it| !is_numeric(it)).unwrap_or(text.len())];
    // The start of a unit such as `em` looks like an exponent.
    let mut prefixes = (1..=digits.len()).rev().map(|end| &digits[..end]);
    match prefixes.find_map(|it| it.parse().ok()) {
        Some(value) => Value::Number(Number {
            value,
            is_integer: integer.is_some(),
            unit,
        }),
        None => Value::Verbatim,
    }
}
