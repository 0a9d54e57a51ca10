//! Splits a line of grammar notation into tokens, seeing through its markdown.

use super::class::code_point;
use super::{CharClass, ExprKind};

#[derive(Debug, PartialEq)]
pub(super) enum Token {
    Atom(ExprKind),
    Open,
    Close,
    Bar,
    Except,
    Count {
        min: u32,
        max: Option<u32>,
    },
    Mark(String),
    /// Words that stand in for notation, as a sentence about the item before them.
    Prose(String),
    /// A literal whose quotes differ.
    MismatchedQuotes(String),
}

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
/// The marks that mean the same on every page, each with the note that it stands for.
pub(super) const STANDING_MARKS: [(char, &str); 8] = [
    ('ᵗ', "No whitespace is allowed between components of this."),
    ('ʲ', "No whitespace is allowed before this."),
    ('ᵐ', "This takes as much text as it can."),
    ('ⁱ', "This is matched case-insensitively."),
    ('ⁿ', "A line break may follow this."),
    ('ˢ', "This is not allowed in plain CSS."),
    ('ᶜ', "This is only allowed in plain CSS."),
    ('ᵈ', "This is only allowed in the indented syntax."),
];
const MAX_COUNT: u32 = 100;

pub(super) fn is_mark(character: char) -> bool {
    SUPERSCRIPTS.contains(&character)
        || "†‡".contains(character)
        || STANDING_MARKS.iter().any(|it| it.0 == character)
}

/// The footnotes that a run of marks names: `¹²` is footnote 12, `¹ ²` and `¹†` are two.
pub(super) fn read_marks(run: &str) -> Result<Vec<String>, String> {
    let mut marks = vec![String::new()];
    for character in run.chars() {
        match SUPERSCRIPTS.iter().position(|digit| *digit == character) {
            Some(digit) => marks
                .last_mut()
                .into_iter()
                .for_each(|mark| *mark += &digit.to_string()),
            None if is_mark(character) => marks.extend([character.to_string(), String::new()]),
            None if character == ' ' => marks.push(String::new()),
            None => return Err(unexpected(character)),
        }
    }
    marks.retain(|mark| !mark.is_empty());
    Ok(marks)
}

/// A footnote's mark as it is written in a block.
pub(crate) fn superscript(mark: &str) -> String {
    let raise = |it: char| {
        it.to_digit(10)
            .map_or(it, |digit| SUPERSCRIPTS[digit as usize])
    };
    mark.chars().map(raise).collect()
}

fn unexpected(character: char) -> String {
    match character.is_ascii() {
        true => format!("`{}` is not grammar notation", character.escape_debug()),
        false => format!("`{character}` is not notation; it may be a damaged footnote mark"),
    }
}

/// Removes markdown's backslashes and entities.
pub(super) fn unescape(text: &str) -> String {
    if !text.contains(['\\', '&']) {
        return text.to_owned();
    }
    let mut plain = String::new();
    let mut characters = text.chars().peekable();
    while let Some(character) = characters.next() {
        let escaped = characters.next_if(|next| character == '\\' && next.is_ascii_punctuation());
        plain.push(escaped.unwrap_or(character));
    }
    let entities = [("&lt;", "<"), ("&gt;", ">"), ("&#32;", " "), ("&amp;", "&")];
    entities.iter().fold(plain, |text, (entity, meaning)| {
        text.replace(entity, meaning)
    })
}

pub(super) fn tokenize(line: &str) -> Result<Vec<Token>, String> {
    let line = line.replace("&#32;", " ").replace("&nbsp;", " ");
    let line = line.replace("&lt;", "<").replace("&gt;", ">");
    let mut rest = line.trim_start();
    let mut tokens = Vec::new();
    while !rest.is_empty() {
        rest = next_token(rest, &mut tokens)?.trim_start();
    }
    Ok(tokens)
}

fn next_token<'a>(source: &'a str, tokens: &mut Vec<Token>) -> Result<&'a str, String> {
    let escaped = source.starts_with('\\');
    let source = &source[usize::from(escaped && source.len() > 1)..];
    let first = source.chars().next().unwrap_or_default();
    let after = &source[first.len_utf8()..];
    let (token, rest) = match first {
        '(' => (Token::Open, after),
        ')' => (Token::Close, after),
        '|' => (Token::Bar, after),
        '-' if after.is_empty() || after.starts_with(' ') => (Token::Except, after),
        '?' => (
            Token::Count {
                min: 0,
                max: Some(1),
            },
            after,
        ),
        '*' => (Token::Count { min: 0, max: None }, after),
        '+' => (Token::Count { min: 1, max: None }, after),
        '.' => (Token::Atom(ExprKind::Class(CharClass::any())), after),
        'ε' => (Token::Atom(ExprKind::Literal(String::new())), after),
        '{' => count(after, tokens)?,
        '\'' | '"' | '`' | '‘' | '“' => literal(first, after)?,
        '[' => bracketed(after, escaped)?,
        '<' => {
            let end = source.find('>').ok_or("a `<` has no closing `>`")?;
            (name(&unescape(&source[..=end]), None), &source[end + 1..])
        }
        _ if is_mark(first) => {
            let rest = source.trim_start_matches(is_mark);
            let marks = read_marks(&source[..source.len() - rest.len()])?;
            tokens.extend(marks.into_iter().map(Token::Mark));
            return Ok(rest);
        }
        _ if first.is_ascii_alphabetic() || first == '_' => word(source),
        _ => return Err(unexpected(first)),
    };
    tokens.push(token);
    Ok(rest)
}

fn name(name: &str, link: Option<String>) -> Token {
    Token::Atom(match name {
        "end of input" => ExprKind::EndOfInput,
        _ => ExprKind::Name {
            name: name.to_owned(),
            link,
        },
    })
}

fn word(source: &str) -> (Token, &str) {
    if let Some((character, rest)) = code_point(source) {
        return (
            Token::Atom(ExprKind::Class(CharClass::of([character]))),
            rest,
        );
    }
    let rest =
        source.trim_start_matches(|next: char| next.is_ascii_alphanumeric() || "_-".contains(next));
    if let Some(clause) = source.strip_prefix("that ") {
        return (Token::Prose(format!("This {clause}.")), "");
    }
    // A page with no markup has lost the brackets around `[identifier code point]`.
    let rest = rest.strip_prefix(" code point").unwrap_or(rest);
    (name(&source[..source.len() - rest.len()], None), rest)
}

fn count<'a>(source: &'a str, tokens: &mut Vec<Token>) -> Result<(Token, &'a str), String> {
    let (inside, rest) = source.split_once('}').ok_or("a `{` has no closing `}`")?;
    if inside.contains(char::is_alphabetic) {
        tokens.push(Token::Count { min: 0, max: None });
        return Ok((
            Token::Prose(format!("This is repeated `{}` times.", inside.trim())),
            rest,
        ));
    }
    let (low, high) = inside.split_once(',').unwrap_or((inside, inside));
    let number = |digits: &str| {
        let number = digits
            .trim()
            .parse()
            .ok()
            .filter(|number| *number <= MAX_COUNT);
        number.ok_or(format!(
            "`{{{inside}}}` is not a count from 0 to {MAX_COUNT}"
        ))
    };
    let min = number(low)?;
    let max = (!high.trim().is_empty())
        .then(|| number(high))
        .transpose()?;
    if max.is_some_and(|max| max < min) {
        return Err(format!("the count `{{{inside}}}` runs backwards"));
    }
    Ok((Token::Count { min, max }, rest))
}

fn literal(quote: char, source: &str) -> Result<(Token, &str), String> {
    let closers: &[char] = match quote {
        '`' => &['\'', '`'],
        '‘' => &['’'],
        '“' => &['”'],
        _ => &[quote],
    };
    let end = match source.starts_with("\\''") && quote == '\'' {
        true => Some(2),
        false => source.find(closers),
    };
    let end = end.ok_or(format!("the quote {quote} is never closed"))?;
    let text = unescape(&source[..end]);
    let mut rest = source[end..].chars();
    let token = match (quote, rest.next()) {
        ('`', Some('\'')) => Token::MismatchedQuotes(text),
        _ => Token::Atom(ExprKind::Literal(text)),
    };
    Ok((token, rest.as_str()))
}

/// Brackets hold a linked name or a character class; a backslash before them forces a class.
fn bracketed(source: &str, escaped: bool) -> Result<(Token, &str), String> {
    let mut after_backslash = false;
    let end = source.find(|character| {
        let closes = character == ']' && !after_backslash;
        after_backslash = character == '\\' && !after_backslash;
        closes
    });
    let end = end.ok_or("a `[` has no closing `]`")?;
    let (inside, rest) = (&source[..end], &source[end + 1..]);
    let text = unescape(inside.trim_matches('`'));
    if escaped || !looks_like_name(&text) {
        return Ok((
            Token::Atom(ExprKind::Class(CharClass::parse(inside)?)),
            rest,
        ));
    }
    let delimited = |open, close| rest.strip_prefix(open)?.split_once(close);
    let is_url =
        |(url, _): &(&str, &str)| url.contains(['#', '/', '.']) && !url.contains([' ', '\'']);
    let (link, rest) = match (delimited('[', ']'), delimited('(', ')').filter(is_url)) {
        (Some(("", rest)), _) => (inside.to_owned(), rest),
        (Some((label, rest)), _) => (label.to_owned(), rest),
        (_, Some((url, rest))) => (format!("({url}"), rest),
        _ => (inside.to_owned(), rest),
    };
    Ok((name(&text, Some(link)), rest))
}

fn looks_like_name(text: &str) -> bool {
    let is_word = |word: &str| word.len() > 1 && word.bytes().all(|byte| byte.is_ascii_lowercase());
    let is_camel_case = text.starts_with(|first: char| first.is_ascii_uppercase())
        && text.len() > 2
        && text.bytes().all(|byte| byte.is_ascii_alphanumeric())
        && text.bytes().any(|byte| byte.is_ascii_lowercase());
    is_camel_case
        || text.len() > 2 && text.starts_with('<') && text.ends_with('>') && text != "<=>"
        || text.len() > 3 && text.split([' ', '-']).all(is_word)
}
