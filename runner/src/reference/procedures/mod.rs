//! The procedures of the spec, which give an input its value. They read trees, never source text.

mod css_media;
mod expressions;
mod media;
mod names;
mod raw;
mod supports;
#[cfg(test)]
mod tests;
mod tree;

use super::evaluate::{self, Failure, Query, Quotes, Scope, list_text, nested_text};
use super::{Language, ParseError};
use crate::parser::Node;
use crate::spec::Syntax;

/// An input whose value is wanted.
#[derive(Clone, Copy)]
pub(crate) struct Request<'a> {
    /// A subject's `output` in `spec/subjects.yaml`.
    pub procedure: &'a str,
    /// The production that reads the input.
    pub rule: &'a str,
    pub syntax: Syntax,
    pub input: &'a str,
    /// Names without their `$` and Sass source. Each can use those before it.
    pub variables: &'a [(String, String)],
    /// The Sass media query that the input is nested in.
    pub inside: Option<&'a str>,
}

#[derive(Debug, thiserror::Error)]
pub(crate) enum OutputError {
    /// The input itself did not parse.
    #[error(transparent)]
    FirstParse(ParseError),
    #[error("the second parse failed, on the evaluated query `{text}`: {error}")]
    SecondParse { text: String, error: ParseError },
    /// What did not parse is a variable or the outer query.
    #[error("{what} did not parse: {error}")]
    Surroundings { what: String, error: ParseError },
    #[error(transparent)]
    Evaluation(#[from] Failure),
}

type Result<T> = std::result::Result<T, OutputError>;

/// The value of an input, as a compiler prints it.
pub(crate) fn output(language: &Language, request: Request) -> Result<String> {
    let parsed = language.parse(request.rule, request.syntax, request.input);
    let parsed = parsed.map_err(OutputError::FirstParse)?;
    let root = parsed.tree.root();
    tree::check_size(root)?;
    let scope = define(language, &request)?;

    Ok(match request.procedure {
        "media-query" => return media_query(language, &request, root, &scope),
        "supports-condition" => supports::condition(root)?.to_css(&scope)?,
        "expression" | "special-function" => scope
            .evaluate(&expressions::expression(root)?)?
            .to_css(Quotes::Kept)?,
        "interpolated-identifier" => scope.interpolate(&names::interpolated_identifier(root)?)?,
        "name" => names::name(root)?,
        "escaped-code-point" => names::escaped_code_point(root, names::Position::Inside)?,
        other => return Err(Failure::not_evaluated(format!("the procedure `{other}`")).into()),
    })
}

fn define(language: &Language, request: &Request) -> Result<Scope> {
    let mut scope = Scope::default();
    for (name, source) in request.variables {
        let failed = |error| OutputError::Surroundings {
            what: format!("${name}"),
            error,
        };
        let parsed = language
            .parse("Expression", Syntax::Scss, source)
            .map_err(failed)?;
        scope.define(name, &read(parsed.tree.root(), expressions::expression)?)?;
    }
    Ok(scope)
}

fn media_query(
    language: &Language,
    request: &Request,
    root: Node,
    scope: &Scope,
) -> Result<String> {
    let inner = match request.syntax {
        Syntax::Css => css_media::queries(root)?,
        Syntax::Scss | Syntax::Indented => parse_again(language, root, scope)?,
    };
    let Some(inside) = request.inside else {
        return Ok(list_text(&inner));
    };
    let failed = |error| OutputError::Surroundings {
        what: "`inside`".to_owned(),
        error,
    };
    let parsed = language
        .parse("MediaQueryList", Syntax::Scss, inside)
        .map_err(failed)?;
    let outer = parse_again(language, parsed.tree.root(), scope)?;
    Ok(nested_text(&outer, &inner))
}

/// Evaluates a Sass query and reads the result with the CSS grammar.
fn parse_again(language: &Language, root: Node, scope: &Scope) -> Result<Vec<Query>> {
    let evaluated = scope.interpolate(&read(root, media::query_text)?)?;
    let text = evaluated.trim_ascii();
    let failed = |error| OutputError::SecondParse {
        text: text.to_owned(),
        error,
    };
    let parsed = language
        .parse("CssMediaQueryList", Syntax::Css, text)
        .map_err(failed)?;
    Ok(read(parsed.tree.root(), css_media::queries)?)
}

fn read<T>(root: Node, procedure: fn(Node) -> evaluate::Result<T>) -> evaluate::Result<T> {
    tree::check_size(root)?;
    procedure(root)
}
