//! Builds productions from the tokens of the grammar notation.

use std::iter::Peekable;
use std::vec::IntoIter;

use super::blocks::split_head;
use super::lexer::{Token, read_marks, tokenize};
use super::{Definition, Expr, ExprKind, Note, Slip, SlipKind};

/// A line, and what is wrong on it.
type Mistake = (usize, String);

/// Keeps every later walk over an expression within the stack.
const MAX_DEPTH: usize = 40;

struct Reader<'a> {
    tokens: Peekable<IntoIter<(usize, Token)>>,
    line: usize,
    notes: &'a mut Vec<Note>,
    slips: &'a mut Vec<Slip>,
}

/// Reads one production from its numbered lines. Words within it are added to `notes`.
pub(super) fn parse_definition(
    lines: &[(usize, String)],
    notes: &mut Vec<Note>,
    slips: &mut Vec<Slip>,
) -> Result<Definition, Mistake> {
    let (line, first) = (lines[0].0, &lines[0].1);
    let no_head = || {
        (
            line,
            "malformed grammar block: expected a name and `::=`".to_owned(),
        )
    };
    let (name, marks, start) = split_head(first).ok_or_else(no_head)?;
    let describe = |(line, cause)| (line, format!("malformed production `{name}`: {cause}"));
    let marks = read_marks(marks).map_err(|cause| describe((line, cause)))?;
    let later = lines[1..].iter().map(|(line, text)| (*line, text.as_str()));
    let body = parse([(line, start)].into_iter().chain(later), notes, slips).map_err(describe)?;
    Ok(Definition {
        name,
        line,
        marks,
        body,
    })
}

/// Reads the notation in a code span of a note.
pub(crate) fn parse_pattern(source: &str, line: usize) -> Option<Expr> {
    let (mut notes, mut slips) = (Vec::new(), Vec::new());
    let pattern = parse([(line, source)].into_iter(), &mut notes, &mut slips).ok()?;
    (notes.is_empty() && slips.is_empty()).then_some(pattern)
}

fn parse<'a>(
    lines: impl Iterator<Item = (usize, &'a str)>,
    notes: &mut Vec<Note>,
    slips: &mut Vec<Slip>,
) -> Result<Expr, Mistake> {
    let mut tokens = Vec::new();
    let mut first_line = None;
    for (line, text) in lines {
        first_line.get_or_insert(line);
        let found = tokenize(text).map_err(|cause| (line, cause))?;
        tokens.extend(found.into_iter().map(|token| (line, token)));
    }
    let (tokens, line) = (
        tokens.into_iter().peekable(),
        first_line.unwrap_or_default(),
    );
    let mut reader = Reader {
        tokens,
        line,
        notes,
        slips,
    };
    let body = reader.choice(0)?;
    match reader.tokens.next() {
        None => Ok(body),
        Some((line, _)) => Err((line, "a `)` has no opening `(`".to_owned())),
    }
}

fn joined(mut items: Vec<Expr>, join: fn(Vec<Expr>) -> ExprKind) -> Expr {
    let line = items[0].line;
    if items.len() == 1 {
        items.remove(0)
    } else {
        Expr::new(join(items), line)
    }
}

impl Reader<'_> {
    fn take_if(&mut self, wanted: impl Fn(&Token) -> bool) -> Option<Token> {
        let (line, token) = self.tokens.next_if(|(_, token)| wanted(token))?;
        self.line = line;
        Some(token)
    }

    fn mistake<T>(&self, cause: &str) -> Result<T, Mistake> {
        Err((self.line, cause.to_owned()))
    }

    fn choice(&mut self, depth: usize) -> Result<Expr, Mistake> {
        // A bar before the first alternative is only layout.
        self.take_if(|token| *token == Token::Bar);
        let mut branches = vec![self.sequence(depth)?];
        while self.take_if(|token| *token == Token::Bar).is_some() {
            branches.push(self.sequence(depth)?);
        }
        Ok(joined(branches, ExprKind::Choice))
    }

    fn sequence(&mut self, depth: usize) -> Result<Expr, Mistake> {
        let mut items = Vec::new();
        while let Some(token) = self.take_if(|token| !matches!(token, Token::Bar | Token::Close)) {
            let atom = self.atom(token, depth)?;
            let mut item = self.suffixes(atom)?;
            while self.take_if(|token| *token == Token::Except).is_some() {
                item.marks.push(self.exception(depth)?);
            }
            items.push(item);
        }
        if items.is_empty() {
            return self.mistake("an alternative is empty; write `''` to match nothing");
        }
        Ok(joined(items, ExprKind::Sequence))
    }

    /// Reads what follows the `-` of `A - B` as a note, and gives the note's mark.
    fn exception(&mut self, depth: usize) -> Result<String, Mistake> {
        let Some(token) = self.take_if(|token| matches!(token, Token::Atom(_) | Token::Open))
        else {
            return self.mistake("a `-` needs a name, a literal or a group after it");
        };
        let atom = self.atom(token, depth)?;
        let mut excepted = self.suffixes(atom)?;
        let any_case = excepted.marks.pop_if(|mark| mark == "ⁱ").is_some();
        if excepted.descendants().any(|it| !it.marks.is_empty()) {
            return self.mistake("what follows a `-` can have no mark but one ⁱ on the whole");
        }
        let case = match excepted.descendants().any(|it| it.as_literal().is_some()) {
            _ if any_case => "case-insensitive ",
            true => "case-sensitive ",
            false => "",
        };
        let spans = excepted.alternatives().iter().map(|it| format!("`{it}`"));
        let mark = format!(" - {excepted}{}", if any_case { "ⁱ" } else { "" });
        if self.notes.iter().all(|it| it.mark.as_ref() != Some(&mark)) {
            self.notes.push(Note {
                mark: Some(mark.clone()),
                text: format!(
                    "This may not be {case}{}.",
                    spans.collect::<Vec<_>>().join(" or ")
                ),
                line: self.line,
                explanatory: false,
            });
        }
        Ok(mark)
    }

    fn atom(&mut self, token: Token, depth: usize) -> Result<Expr, Mistake> {
        let line = self.line;
        match token {
            Token::Atom(kind) => Ok(Expr::new(kind, line)),
            Token::MismatchedQuotes(text) => {
                let message = format!("mismatched quotes: `{text}' opens with a backtick");
                self.slips.push(Slip {
                    kind: SlipKind::Recovered,
                    line,
                    message,
                });
                Ok(Expr::new(ExprKind::Literal(text), line))
            }
            Token::Open if depth == MAX_DEPTH => {
                self.mistake(&format!("groups nest more than {MAX_DEPTH} deep"))
            }
            Token::Open => {
                let group = self.choice(depth + 1)?;
                let closed = self.take_if(|token| *token == Token::Close);
                closed
                    .map(|_| group)
                    .ok_or((line, "a `(` is never closed".to_owned()))
            }
            _ => self.mistake("a repetition, a mark or a `-` has no item before it"),
        }
    }

    fn suffixes(&mut self, mut item: Expr) -> Result<Expr, Mistake> {
        let is_suffix = |token: &Token| {
            matches!(
                token,
                Token::Count { .. } | Token::Mark(_) | Token::Prose(_)
            )
        };
        let mut counts = 0;
        while let Some(suffix) = self.take_if(is_suffix) {
            match suffix {
                Token::Count { .. } if counts == 2 => {
                    return self.mistake("an item has too many repetitions");
                }
                Token::Count { min, max } => {
                    let line = item.line;
                    item = Expr::new(
                        ExprKind::Repeat {
                            item: Box::new(item),
                            min,
                            max,
                        },
                        line,
                    );
                    counts += 1;
                }
                Token::Mark(mark) => item.marks.push(mark),
                Token::Prose(text) => {
                    let mark = format!("inline {}", self.notes.len() + 1);
                    item.marks.push(mark.clone());
                    self.notes.push(Note {
                        mark: Some(mark),
                        text,
                        line: self.line,
                        explanatory: false,
                    });
                }
                _ => {}
            }
        }
        Ok(item)
    }
}
