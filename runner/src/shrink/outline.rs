//! One file's tree, cut down to the parts that can change, with the names and loads in it.

use std::ops::Range;
use std::sync::LazyLock;

use regex::Regex;
use smallvec::SmallVec;

use crate::grammar::ProductionId;
use crate::parser::Node;
use crate::reference::Language;
use crate::spec::Syntax;

static QUOTED: LazyLock<Regex> =
    LazyLock::new(|| Regex::new(r#""[^"\n]+"|'[^'\n]+'"#).expect("a literal pattern"));
/// Functions that take a member's name as a plain word.
static REFLECTION: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r"[-_]exists\(|get[-_](function|mixin)\(").expect("a literal pattern")
});

/// What the shrinker knows of a part, from the names of the productions that match it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Statement,
    Block,
    Comment,
    Use,
    Forward,
    Import,
    Url,
    Namespace,
    Setting,
    Assignment,
    Mixin,
    Function,
    Parameter,
    Include,
    Content,
    Return,
    /// A statement that writes no CSS of its own.
    Silent,
    Expression,
    /// An expression that needs no parentheses as an operand.
    Operand,
    Variable,
    Call,
    Member,
    Word,
    Quoted,
    /// Text in which `//` is no comment, and spaces may matter.
    Raw,
}

impl Role {
    fn of(production: &str) -> Option<Self> {
        Some(match production {
            "Statement" => Self::Statement,
            "Block" => Self::Block,
            "Comment" => Self::Comment,
            "UseRule" => Self::Use,
            "ForwardRule" => Self::Forward,
            "ImportRule" => Self::Import,
            "ModuleUrl" | "SassImport" => Self::Url,
            "AsClause" => Self::Namespace,
            "KeywordArgument" | "ForwardWithArgument" => Self::Setting,
            "VariableDeclaration" => Self::Assignment,
            "MixinRule" => Self::Mixin,
            "FunctionRule" => Self::Function,
            "ParameterName" => Self::Parameter,
            "IncludeRule" => Self::Include,
            "ContentRule" => Self::Content,
            "ReturnRule" => Self::Return,
            "ControlRule" | "MessageRule" => Self::Silent,
            "SingleExpression" => Self::Operand,
            "Variable" | "PlainVariable" | "NamespacedVariable" => Self::Variable,
            "FunctionCall" => Self::Call,
            "ModuleMember" => Self::Member,
            "UnquotedString" => Self::Word,
            "QuotedString" | "PlainString" => Self::Quoted,
            "InterpolatedUrl" | "CustomValue" | "SpecialFunctionExpression" | "UnquotedImport" => {
                Self::Raw
            }
            name if name.ends_with("Expression") => Self::Expression,
            _ => return None,
        })
    }
}

/// All the nodes that match one stretch of text. A statement is a part of its own, and its span
/// takes in its semicolon.
pub(super) struct Part {
    pub span: Range<usize>,
    pub parent: Option<usize>,
    pub children: Vec<usize>,
    pub productions: SmallVec<[ProductionId; 4]>,
    roles: u32,
    /// The index after its last descendant.
    end: usize,
}

impl Part {
    pub fn is(&self, role: Role) -> bool {
        self.roles & 1 << role as u32 != 0
    }

    pub fn is_any(&self, roles: &[Role]) -> bool {
        roles.iter().any(|role| self.is(*role))
    }

    pub fn is_expression(&self) -> bool {
        self.is_any(&[Role::Expression, Role::Operand])
    }
}

/// A text that may be the URL of another file.
pub(super) struct Link {
    /// Without its quotes.
    pub url: Range<usize>,
    /// The rule that loads it. A string that is only guessed to be loaded has none.
    pub rule: Option<usize>,
}

pub(super) struct Outline {
    pub text: String,
    pub syntax: Syntax,
    /// In the order of the text, the root first. There are none if the reference rejects it.
    pub parts: Vec<Part>,
    pub links: Vec<Link>,
    /// The members that it may use, each with its offset. A variable's name has its `$`.
    pub mentions: Vec<(usize, String)>,
}

impl Outline {
    pub fn new(language: &Language, rule: &str, syntax: Syntax, text: &str) -> Self {
        let mut outline = Self {
            text: text.to_owned(),
            syntax,
            parts: Vec::new(),
            links: Vec::new(),
            mentions: Vec::new(),
        };
        if let Some(tree) = language.tree(rule, syntax, text) {
            outline.read_parts(tree.root());
        }
        outline.read_links();
        outline.read_mentions();
        outline
    }

    pub fn is_valid(&self) -> bool {
        !self.parts.is_empty()
    }

    pub fn text_of(&self, part: usize) -> &str {
        &self.text[self.parts[part].span.clone()]
    }

    /// The indices of all that a part holds.
    pub fn inside(&self, part: usize) -> Range<usize> {
        part + 1..self.parts[part].end
    }

    pub fn all(&self, role: Role) -> impl Iterator<Item = usize> {
        (0..self.parts.len()).filter(move |it| self.parts[*it].is(role))
    }

    pub fn find(&self, within: usize, role: Role) -> Option<usize> {
        self.inside(within).find(|it| self.parts[*it].is(role))
    }

    pub fn ancestors(&self, part: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(self.parts[part].parent, |it| self.parts[*it].parent)
    }

    /// The statements of the top level.
    pub fn statements(&self) -> impl DoubleEndedIterator<Item = usize> {
        let children = self.parts.first().map_or(&[][..], |root| &root.children);
        (children.iter().copied()).filter(|it| self.parts[*it].is(Role::Statement))
    }

    /// Where the last `@use` or `@forward` ends.
    pub fn prelude_end(&self) -> usize {
        let is_load = |it: &usize| self.parts[*it].is_any(&[Role::Use, Role::Forward]);
        (self.statements().rfind(is_load)).map_or(0, |it| self.parts[it].span.end)
    }

    /// The member that a variable is, or that a definition, a call or a setting starts with.
    pub fn name(&self, part: usize) -> String {
        let first = self.parts[part].children.first();
        let first = first.filter(|_| !self.parts[part].is(Role::Variable));
        plain_name(self.text_of(*first.unwrap_or(&part)))
    }

    /// The blanks that start the line of an offset.
    pub fn indentation(&self, offset: usize) -> &str {
        let line = &self.text[self.text[..offset].rfind('\n').map_or(0, |at| at + 1)..offset];
        &line[..line.len() - line.trim_start_matches([' ', '\t']).len()]
    }

    /// Whole statements, as they would be written on a line that has `indentation`.
    pub fn moved(&self, span: Range<usize>, indentation: &str) -> String {
        let from = format!("\n{}", self.indentation(span.start));
        let text = self.text[span].replace(&from, &format!("\n{indentation}"));
        let may_end_in_comment = text.rsplit('\n').next().is_some_and(|it| it.contains("//"));
        match self.syntax {
            Syntax::Indented => text,
            _ if may_end_in_comment => text + "\n;",
            _ if text.is_empty() || text.ends_with(';') => text,
            _ => text + ";",
        }
    }

    /// From the first statement of a block to its last.
    pub fn contents(&self, block: usize) -> Range<usize> {
        let Part { children, span, .. } = &self.parts[block];
        let ends = children.first().zip(children.last());
        ends.map_or(span.start..span.start, |(first, last)| {
            self.parts[*first].span.start..self.parts[*last].span.end
        })
    }

    fn read_parts(&mut self, root: Node) {
        self.add_part(0..self.text.len(), None);
        let mut pending = vec![(root, 0)];
        while let Some((node, parent)) = pending.pop() {
            let (name, role) = (node.name(), Role::of(node.name()));
            let start = node.span().end - node.text().trim_start().len();
            let mut span = start..start + node.text().trim().len();
            let is_code_point = name.starts_with(char::is_lowercase);
            if span.is_empty() || is_code_point || matches!(name, "Whitespace" | "StatementEnd") {
                continue;
            }
            let outer = &self.parts[parent];
            let is_list = name.ends_with("Statements")
                || matches!(name, "Prelude" | "IndentedTopLevel" | "IndentedStatement");
            let is_whole_statement = outer.is(Role::Statement)
                && outer.span.start == start
                && ["Statement", "Rule", "Declaration"]
                    .iter()
                    .any(|it| name.ends_with(it));
            let index = if role == Some(Role::Statement) {
                if let Some(rest) = self.text[span.end..].trim_start().strip_prefix(';') {
                    span.end = self.text.len() - rest.len();
                }
                self.add_part(span, Some(parent))
            } else if is_list
                || is_whole_statement
                || node.span() == root.span() && parent == 0
                || outer.span == span
            {
                parent
            } else {
                self.add_part(span, Some(parent))
            };
            self.parts[index].roles |= role.map_or(0, |it| 1 << it as u32);
            self.parts[index].productions.push(node.production().id);
            if !name.starts_with('<') {
                pending.extend(node.children().rev().map(|child| (child, index)));
            }
        }
        for index in (0..self.parts.len()).rev() {
            let last = self.parts[index].children.last();
            self.parts[index].end = last.map_or(index + 1, |it| self.parts[*it].end);
        }
    }

    fn add_part(&mut self, span: Range<usize>, parent: Option<usize>) -> usize {
        let index = self.parts.len();
        if let Some(parent) = parent {
            self.parts[parent].children.push(index);
        }
        self.parts.push(Part {
            span,
            parent,
            children: Vec::new(),
            productions: SmallVec::new(),
            roles: 0,
            end: 0,
        });
        index
    }

    fn read_links(&mut self) {
        let link = |part: usize| {
            let Range { start, end } = self.parts[part].span;
            let quote = usize::from(self.parts[part].is(Role::Quoted));
            Link {
                url: start + quote..end - quote,
                rule: self.parts[part].parent,
            }
        };
        let mut links: Vec<_> = self.all(Role::Url).map(link).collect();
        if !self.is_valid() || self.text.contains("load-css") {
            let strings = QUOTED
                .find_iter(&self.text)
                .map(|it| it.start() + 1..it.end() - 1);
            let guesses = strings.filter(|url| links.iter().all(|it| it.url != *url));
            let guesses: Vec<_> = guesses.map(|url| Link { url, rule: None }).collect();
            links.extend(guesses);
            links.sort_by_key(|it| it.url.start);
        }
        self.links = links;
    }

    fn read_mentions(&mut self) {
        let mut mentions = Vec::new();
        if !self.is_valid() {
            for token in super::tokens::tokens(&self.text) {
                let sigil = usize::from(self.text[..token.start].ends_with('$'));
                mentions.push((
                    token.start,
                    plain_name(&self.text[token.start - sigil..token.end]),
                ));
            }
        }
        for statement in self.statements() {
            let parts = statement..self.parts[statement].end;
            let parameters = parts
                .clone()
                .filter(|it| self.parts[*it].is(Role::Parameter));
            let parameters: Vec<_> = parameters.map(|it| self.name(it)).collect();
            let reflects = REFLECTION.is_match(self.text_of(statement));
            for index in parts {
                let (part, text) = (&self.parts[index], self.text_of(index));
                let mut mention = |name| mentions.push((part.span.start, name));
                if part.is_any(&[Role::Call, Role::Include, Role::Setting]) {
                    mention(self.name(index));
                } else if !part.is(Role::Operand) {
                } else if part.is(Role::Variable) {
                    if !text.starts_with('$') || !parameters.contains(&self.name(index)) {
                        mention(self.name(index));
                    }
                } else if part.is(Role::Quoted) || reflects && part.is(Role::Word) {
                    let name = plain_name(text.trim_matches(['"', '\'']));
                    if reflects {
                        mention(format!("${name}"));
                    }
                    mention(name);
                }
            }
        }
        self.mentions = mentions;
    }
}

/// Without its namespace, and with one spelling of `-` and `_`.
fn plain_name(text: &str) -> String {
    text.rsplit('.')
        .next()
        .unwrap_or_default()
        .replace('_', "-")
}
