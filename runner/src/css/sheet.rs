//! Tokens as rules and declarations, without those that do nothing.

use super::context::{Context, plain_name};
use super::spelling::{self, Mismatch, Spellings};
use super::tokens::{Token, Tokens, Value, text_of};
use super::{Cosmetic, Kind};

/// At-rules that do nothing but put a condition on what they hold.
const CONDITIONAL_RULES: &[&str] = &["container", "media", "supports"];
/// At-rules that a browser ignores after any rule, even an empty one.
const LEADING_RULES: &[&str] = &["import", "namespace"];

pub(super) struct Sheet<'t> {
    pub items: Vec<Item<'t>>,
    /// What declares the encoding.
    pub charset: String,
    pub empty_rules: usize,
}

pub(super) struct Item<'t> {
    /// A selector, an at-rule up to its block, or a property.
    pub head: &'t [Token<'t>],
    /// What pairs up the heads of two stylesheets.
    pub key: String,
    pub body: Body<'t>,
    /// How many adjacent rules were merged into it.
    pub parts: usize,
}

pub(super) enum Body<'t> {
    Block(Vec<Item<'t>>),
    Value(&'t [Token<'t>]),
    /// That of `--a: ;`, which older browsers tell from `--a:;`.
    Space,
    /// An at-rule with no block, or tokens that make no sense.
    None,
}

impl<'t> Sheet<'t> {
    pub fn of(tokens: &'t Tokens<'t>) -> Self {
        let (charsets, items): (Vec<_>, Vec<_>) = (read_items(&tokens.top_level, false)
            .into_iter())
        .partition(|it| it.is_at_rule(&["charset"]) && matches!(it.body, Body::None));
        let mark = tokens.has_byte_order_mark.then_some("\u{FEFF}");
        let charsets = charsets.iter().map(|it| it.key.as_str());
        let mut empty_rules = 0;
        Self {
            items: tidy(items, true, &mut empty_rules),
            charset: mark.into_iter().chain(charsets).collect(),
            empty_rules,
        }
    }
}

impl<'t> Item<'t> {
    fn new(head: &'t [Token<'t>], body: Body<'t>) -> Self {
        let mut item = Self {
            head,
            key: String::new(),
            body,
            parts: 1,
        };
        let (context, tokens) = item.prelude();
        item.key = spelling::key(context, tokens);
        if let Some(name) = item.at_keyword() {
            item.key = format!("@{name} {}", item.key);
        }
        item
    }

    pub fn at_keyword(&self) -> Option<&'t str> {
        match &self.head.first()?.value {
            Value::AtKeyword(name) => Some(name),
            _ => None,
        }
    }

    fn is_at_rule(&self, names: &[&str]) -> bool {
        let name = self.at_keyword().map(plain_name);
        name.is_some_and(|it| names.contains(&it.as_str()))
    }

    pub fn is_declaration(&self) -> bool {
        matches!(self.body, Body::Value(_) | Body::Space)
    }

    /// Whether it is a rule whose only effect is that of its contents.
    fn is_transparent(&self) -> bool {
        matches!(self.body, Body::Block(_))
            && (self.at_keyword().is_none() || self.is_at_rule(CONDITIONAL_RULES))
    }

    /// The head, less any at-keyword.
    fn prelude(&self) -> (Context, &'t [Token<'t>]) {
        match (self.at_keyword(), &self.body) {
            (Some(name), _) => (Context::of_at_rule(name), &self.head[1..]),
            (None, Body::Block(_)) => (Context::Selectors, self.head),
            (None, _) => (Context::Unknown, self.head),
        }
    }

    pub fn compare_heads(&self, other: &Self, spellings: &mut Spellings) -> Result<(), Mismatch> {
        if self.at_keyword() != other.at_keyword() {
            return Err(Kind::AtRule.into());
        }
        let ((context, mut ours), (_, mut theirs)) = (self.prelude(), other.prelude());
        if let ([a, our_rest @ ..], [b, their_rest @ ..]) = (ours, theirs)
            && let (Value::Url(x), Value::String(y)) | (Value::String(x), Value::Url(y)) =
                (&a.value, &b.value)
            && self.is_at_rule(&["import"])
            && x == y
        {
            spellings.0.push(Cosmetic::Quoting);
            (ours, theirs) = (our_rest, their_rest);
        }
        spellings.compare(context, ours, theirs)
    }

    /// The context of a declaration's value.
    pub fn value_context(&self) -> Context {
        match self.head.last().map(|it| &it.value) {
            Some(Value::Ident(property)) => Context::of_property(property),
            _ => Context::Unknown,
        }
    }

    /// A declaration's value, or all of a rule, on one line.
    pub fn text(&self) -> String {
        match &self.body {
            Body::Value(value) => text_of(value),
            Body::Space => " ".to_owned(),
            Body::None => text_of(self.head),
            Body::Block(items) => {
                let item = |it: &Self| match it.body {
                    Body::Block(_) => format!("{} ", it.text()),
                    Body::None => format!("{}; ", it.text()),
                    _ => format!("{}: {}; ", text_of(it.head), it.text()),
                };
                let items: String = items.iter().map(item).collect();
                format!("{} {{ {items}}}", text_of(self.head))
            }
        }
    }
}

fn read_items<'t>(mut tokens: &'t [Token<'t>], in_style_rule: bool) -> Vec<Item<'t>> {
    let mut items: Vec<Item> = Vec::new();
    while let Some(first) = tokens.first() {
        let is_custom = matches!(&first.value, Value::Ident(name) if name.starts_with("--"))
            && tokens.get(1).is_some_and(|it| it.is(':'));
        let ends =
            |it: &Token| it.is(';') || !is_custom && matches!(it.value, Value::Block('{', _));
        let (head, rest) = tokens.split_at(tokens.iter().position(ends).unwrap_or(tokens.len()));
        let is_at_rule = matches!(first.value, Value::AtKeyword(_));
        let colon = head.iter().skip(1).position(|it| it.is(':'));
        match (rest.first().map(|it| &it.value), colon) {
            (Some(Value::Block(_, inner)), _) => {
                let body = Body::Block(read_items(inner, in_style_rule || !is_at_rule));
                items.push(Item::new(head, body));
            }
            (_, Some(before_colon)) if !is_at_rule => {
                let (property, value) = (&head[..=before_colon], &head[before_colon + 2..]);
                let body = match value.is_empty() && rest.first().is_none_or(Token::is_spaced) {
                    true => Body::Space,
                    false => Body::Value(value),
                };
                items.push(Item::new(property, body));
            }
            _ if !head.is_empty() => items.push(Item::new(head, Body::None)),
            _ if in_style_rule || items.last().is_some_and(Item::is_declaration) => {}
            // Among rules, a stray semicolon spoils the next selector.
            _ => items.push(Item::new(&rest[..1], Body::None)),
        }
        tokens = rest.get(1..).unwrap_or_default();
    }
    items
}

/// Drops empty rules, and merges adjacent ones that have one head.
fn tidy<'t>(items: Vec<Item<'t>>, may_merge: bool, empty_rules: &mut usize) -> Vec<Item<'t>> {
    let last_leading = items.iter().rposition(|it| it.is_at_rule(LEADING_RULES));
    let mut kept = Vec::with_capacity(items.len());
    for (index, mut item) in items.into_iter().enumerate() {
        // Each keyframe has a timing function of its own.
        let has_keyframes = item.is_at_rule(&["keyframes"]);
        let may_go = item.is_transparent() && Some(index) > last_leading;
        if let Body::Block(inner) = &mut item.body {
            *inner = tidy(std::mem::take(inner), !has_keyframes, empty_rules);
            if inner.is_empty() && may_go {
                *empty_rules += 1;
                continue;
            }
        }
        match may_merge {
            true => append(&mut kept, item),
            false => kept.push(item),
        }
    }
    kept
}

fn append<'t>(items: &mut Vec<Item<'t>>, item: Item<'t>) {
    let continues = |last: &&mut Item<'t>| {
        last.key == item.key
            && last.is_transparent()
            && last.compare_heads(&item, &mut Spellings::default()).is_ok()
    };
    if let Some(last) = items.last_mut().filter(continues)
        && let (Body::Block(earlier), Body::Block(_)) = (&mut last.body, &item.body)
    {
        last.parts += item.parts;
        if let Body::Block(later) = item.body {
            later.into_iter().for_each(|it| append(earlier, it));
        }
    } else {
        items.push(item);
    }
}
