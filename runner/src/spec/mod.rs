//! Markdown in, documents out: grammar blocks, their notes, links and examples.

mod amendments;
mod attach;
mod blocks;
mod bundled;
mod class;
mod document;
mod editions;
mod expr;
mod fences;
mod html;
mod lexer;
mod mojibake;
mod notation;
mod prose;
mod reflow;
mod sentences;
mod syntax;
mod tables;
#[cfg(test)]
mod tests;

pub(crate) use amendments::{Amendment, Change};
pub(crate) use bundled::{bundled_documents, bundled_file};
pub(crate) use class::CharClass;
pub(crate) use document::{
    Block, Definition, Document, Example, Note, Notice, Slip, SlipKind, read_documents,
};
pub(crate) use editions::{
    DEFAULT_EDITION, check_edition, edition_documents, edition_lineage, edition_names,
    edition_of_dart_sass, has_examples_of, is_copy_of_spec,
};
pub(crate) use expr::{Expr, ExprId, ExprKind};
pub(crate) use lexer::superscript;
pub(crate) use notation::parse_pattern;
pub use syntax::Syntax;
