//! Whether two lists of tokens say the same thing.

use std::fmt::Write;

use super::color::Color;
use super::context::Context;
use super::tokens::{Number, Token, Value};
use super::{Cosmetic, Kind};

/// Sass prints ten decimals. This lets the tenth be off by one, and not by two.
const LAST_DIGIT: f64 = 1.5e-10;
/// How many tokens of each side a shape names.
const TOKENS_IN_A_SHAPE: usize = 3;

pub(super) struct Mismatch {
    pub kind: Kind,
    pub shape: String,
}

/// The respellings that were seen on the way.
#[derive(Default)]
pub(super) struct Spellings(pub Vec<Cosmetic>);

impl Spellings {
    pub fn compare(&mut self, context: Context, a: &[Token], b: &[Token]) -> Result<(), Mismatch> {
        if context != Context::Selectors {
            return self.compare_in_order(context, a, b);
        }
        let (ours, theirs) = (sorted_selectors(a), sorted_selectors(b));
        if ours.len() != theirs.len() {
            return Err(Kind::Selector.into());
        }
        if (ours.iter().zip(&theirs)).any(|(a, b)| a.position != b.position) {
            self.0.push(Cosmetic::SelectorOrder);
        }
        (ours.iter().zip(&theirs))
            .try_for_each(|(a, b)| self.compare_in_order(context, a.tokens, b.tokens))
    }

    fn compare_in_order(
        &mut self,
        context: Context,
        a: &[Token],
        b: &[Token],
    ) -> Result<(), Mismatch> {
        if a.len() != b.len() {
            return Err(uneven(context, a, b));
        }
        for (index, (ours, theirs)) in a.iter().zip(b).enumerate() {
            // Only the value of an attribute may do without its quotes.
            let follows_operator = index > 0 && a[index - 1].text.ends_with('=');
            match (&ours.value, &theirs.value) {
                (Value::Ident(x), Value::String(y)) | (Value::String(x), Value::Ident(y))
                    if context == Context::Attribute && follows_operator && x == y =>
                {
                    self.0.push(Cosmetic::Quoting);
                }
                _ => self.compare_tokens(context, ours, theirs)?,
            }
            if index > 0 && ours.space != theirs.space {
                let minds = |side: &[Token]| context.minds_space(&side[index - 1], &side[index]);
                if ours.is_spaced() != theirs.is_spaced() && (minds(a) || minds(b)) {
                    return Err(Kind::Spacing.into());
                }
                self.0.push(Cosmetic::Whitespace);
            }
        }
        Ok(())
    }

    fn compare_tokens(&mut self, context: Context, a: &Token, b: &Token) -> Result<(), Mismatch> {
        if a.text == b.text {
            return Ok(());
        }
        if context == Context::Value
            && let (Some(ours), Some(theirs)) = (Color::of(a), Color::of(b))
        {
            self.0.push(Cosmetic::Color);
            return require(ours.looks_like(&theirs), Kind::Color);
        }
        let cosmetic = match (&a.value, &b.value) {
            (Value::Function(x, ours), Value::Function(y, theirs)) if x == y => {
                return self.compare(context.in_function(x), ours, theirs);
            }
            (Value::Block(x, ours), Value::Block(y, theirs)) if x == y => {
                return self.compare(context.in_block(*x), ours, theirs);
            }
            (Value::Number(ours), Value::Number(theirs)) => {
                require(ours.unit == theirs.unit, Kind::Unit)?;
                require(is_same_number(context, ours, theirs), Kind::Number)?;
                Cosmetic::Number
            }
            (Value::String(x), Value::String(y)) | (Value::Url(x), Value::Url(y)) => {
                require(x == y, Kind::String)?;
                Cosmetic::Quoting
            }
            (Value::Step(a, b), Value::Step(c, d)) if (a, b) == (c, d) => Cosmetic::Number,
            (Value::Ident(x), Value::Ident(y)) if x == y => Cosmetic::Quoting,
            (Value::Hash(x, is_id), Value::Hash(y, too)) if (x, is_id) == (y, too) => {
                Cosmetic::Quoting
            }
            _ => return Err(replaced(std::slice::from_ref(a), std::slice::from_ref(b))),
        };
        self.0.push(cosmetic);
        Ok(())
    }
}

impl From<Kind> for Mismatch {
    fn from(kind: Kind) -> Self {
        Self {
            kind,
            shape: String::new(),
        }
    }
}

fn require(holds: bool, otherwise: Kind) -> Result<(), Mismatch> {
    holds.then_some(()).ok_or_else(|| otherwise.into())
}

fn is_same_number(context: Context, a: &Number, b: &Number) -> bool {
    let is_unitless = a.unit.as_deref() == Some("");
    let is_free = match context {
        Context::Value | Context::Names | Context::Condition => true,
        Context::Integers => !is_unitless || a.is_integer == b.is_integer,
        // The offset of a keyframe.
        Context::Selectors => a.unit.is_none(),
        Context::Attribute | Context::Unknown => false,
    };
    let rounding = 2.0 * f64::EPSILON * a.value.abs().min(b.value.abs());
    is_free && (a.value - b.value).abs() <= LAST_DIGIT + rounding
}

/// Describes lists of different lengths by what is left between their common ends.
fn uneven(context: Context, a: &[Token], b: &[Token]) -> Mismatch {
    let agree = |(a, b): &(&Token, &Token)| {
        let mut spellings = Spellings::default();
        spellings.compare_tokens(context, a, b).is_ok()
    };
    let start = a.iter().zip(b).take_while(agree).count();
    let (a, b) = (&a[start..], &b[start..]);
    let end = (a.iter().rev().zip(b.iter().rev())).take_while(agree);
    let end = end.count();
    replaced(&a[..a.len() - end], &b[..b.len() - end])
}

fn replaced(a: &[Token], b: &[Token]) -> Mismatch {
    let name = |token: &Token| match &token.value {
        Value::Hash(..) | Value::Function(..) if Color::of(token).is_some() => "colour".to_owned(),
        Value::Ident(_) | Value::AtKeyword(_) | Value::Hash(..) => "name".to_owned(),
        Value::String(_) => "string".to_owned(),
        Value::Url(_) => "url()".to_owned(),
        Value::Number(_) | Value::Step(..) => "number".to_owned(),
        Value::Delimiter(character) => character.to_string(),
        Value::Function(name, _) => format!("{name}()"),
        Value::Block(bracket, _) => format!("{bracket}…"),
        Value::Verbatim => "text".to_owned(),
    };
    let side = |tokens: &[Token]| match tokens.len() {
        0 => "nothing".to_owned(),
        1..=TOKENS_IN_A_SHAPE => tokens.iter().map(name).collect::<Vec<_>>().join(" "),
        _ => "list".to_owned(),
    };
    Mismatch {
        kind: Kind::Value,
        shape: format!("{} → {}", side(a), side(b)),
    }
}

struct Selector<'t> {
    key: String,
    position: usize,
    tokens: &'t [Token<'t>],
}

/// The selectors of a list, each once, in an order that their spelling does not affect.
fn sorted_selectors<'t>(list: &'t [Token<'t>]) -> Vec<Selector<'t>> {
    let selectors = list.split(|it| it.is(',')).enumerate();
    let mut selectors: Vec<_> = selectors
        .map(|(position, tokens)| Selector {
            key: key_in_order(Context::Selectors, tokens),
            position,
            tokens,
        })
        .collect();
    selectors.sort_by(|a, b| a.key.cmp(&b.key));
    let texts = |it: &Selector<'t>| it.tokens.iter().map(|token| token.text);
    selectors.dedup_by(|a, b| a.key == b.key && texts(a).eq(texts(b)));
    selectors
}

/// A text that is nearly always the same for two spellings of a selector or an at-rule's prelude.
/// It serves to pair them up, and proves nothing.
pub(super) fn key(context: Context, tokens: &[Token]) -> String {
    if context != Context::Selectors {
        return key_in_order(context, tokens);
    }
    let keys = sorted_selectors(tokens).into_iter().map(|it| it.key);
    keys.collect::<Vec<_>>().join(",")
}

fn key_in_order(context: Context, tokens: &[Token]) -> String {
    let mut text = String::new();
    for (index, token) in tokens.iter().enumerate() {
        if index > 0 && token.is_spaced() && context.minds_space(&tokens[index - 1], token) {
            text.push(' ');
        }
        let written = match &token.value {
            Value::Ident(it) | Value::String(it) | Value::Url(it) => write!(text, "'{it}"),
            Value::Hash(name, _) => write!(text, "#{name}"),
            Value::Number(it) => {
                write!(text, "{:.6}{}", it.value, it.unit.as_deref().unwrap_or("%"))
            }
            Value::Step(a, b) => write!(text, "{a}n+{b}"),
            Value::Function(name, inner) => {
                write!(text, "{name}({})", key(context.in_function(name), inner))
            }
            Value::Block(bracket, inner) => {
                write!(text, "{bracket}{})", key(context.in_block(*bracket), inner))
            }
            Value::AtKeyword(_) | Value::Delimiter(_) | Value::Verbatim => {
                text.write_str(token.text)
            }
        };
        written.expect("a string takes any text");
    }
    text
}
