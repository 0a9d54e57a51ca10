//! What one markdown page says about syntax.

use std::fmt;
use std::path::PathBuf;

use super::prose::Prose;
use super::{
    Amendment, Expr, Syntax, amendments, attach, blocks, bundled, html, mojibake, reflow, tables,
};
use crate::text::{self, Error, Place};

#[derive(Clone, Debug, Default)]
pub(crate) struct Document {
    pub path: String,
    /// The text as given, for snippets and rendering.
    pub source: String,
    pub blocks: Vec<Block>,
    /// Sentences away from any block that set a rule for one of the page's productions.
    pub stray_notes: Vec<Note>,
    pub amendments: Vec<Amendment>,
    pub examples: Vec<Example>,
    pub messages: Vec<Message>,
    /// Productions, as code spans, and what errors call them.
    pub plain_names: Vec<(String, String)>,
    /// Phrases that notes may use for a place, and what each stands for.
    pub contexts: Vec<(String, String)>,
    /// How the names of one syntax's productions start, as a code span, and where those are read.
    pub syntax_prefixes: Vec<(String, String)>,
    pub headings: Vec<Heading>,
    pub links: Vec<Link>,
    pub link_definitions: Vec<LinkDefinition>,
    pub notices: Vec<Notice>,
    pub slips: Vec<Slip>,
}

/// What to tell someone whose input breaks a note.
#[derive(Clone, Debug)]
pub(crate) struct Message {
    /// The lines of the notes that it is for.
    pub lines: std::ops::RangeInclusive<usize>,
    pub text: String,
}

/// A run of productions, and the sentences around it.
#[derive(Clone, Debug, Default)]
pub(crate) struct Block {
    pub first_line: usize,
    pub last_line: usize,
    pub section: String,
    pub definitions: Vec<Definition>,
    pub notes: Vec<Note>,
    /// Its introduction says that it replaces an earlier definition.
    pub replaces: bool,
    /// Its line in the repaired page, which orders it among the passages.
    pub(super) order: usize,
}

#[derive(Clone, Debug)]
pub(crate) struct Definition {
    pub name: String,
    pub line: usize,
    /// The footnote marks on the name, which refer to the whole production.
    pub marks: Vec<String>,
    pub body: Expr,
}

/// One sentence attached to a block, with its code spans in backticks.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Note {
    /// The footnote that it is part of.
    pub mark: Option<String>,
    pub text: String,
    pub line: usize,
    /// It stands where prose may only explain, and uses none of the words that make a rule.
    pub explanatory: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Example {
    pub text: String,
    /// The line of the opening fence.
    pub place: Place,
    pub section: String,
    pub syntax: Syntax,
    /// False when the fence says `invalid` after its language.
    pub valid: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Heading {
    pub text: String,
    pub line: usize,
}

#[derive(Clone, Debug)]
pub(crate) struct Link {
    pub label: String,
    /// None for a reference that the page does not define.
    pub destination: Option<String>,
    /// Its destination is written beside it, and not in a definition.
    pub inline: bool,
    pub line: usize,
}

#[derive(Clone, Debug)]
pub(crate) struct LinkDefinition {
    pub label: String,
    pub destination: String,
    pub line: usize,
}

/// Something that the reader should know and that stops nothing, such as a repair.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Notice {
    pub place: Place,
    pub message: String,
}

impl fmt::Display for Notice {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}: {}", self.place, self.message)
    }
}

/// A mistake in the notation of a block.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Slip {
    pub kind: SlipKind,
    pub line: usize,
    pub message: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SlipKind {
    /// Its meaning is plain, and the production was kept.
    Recovered,
    /// The production was lost.
    Unreadable,
    /// It may be meant as grammar, and stands where none is read.
    Unread,
}

impl Document {
    /// Reads a page whose line breaks are line feeds. Its mistakes become `slips`.
    pub fn parse(path: &str, source: String) -> Self {
        let mut document = Self {
            path: path.to_owned(),
            ..Self::default()
        };
        let recoded = mojibake::repair(&source, &mut document);
        let visible = html::without_comments(&recoded, &mut document);
        let mut lines = html::as_markdown(reflow::restore_lines(&visible, &mut document));
        blocks::take_blocks(&mut lines, &mut document);
        let mut prose = Prose::read(&lines, &mut document);
        tables::take_tables(&mut prose.passages, &mut document);
        amendments::take_amendments(&mut prose.passages, &mut document);
        attach::attach_notes(&prose, &mut document);
        document.link_names();
        document.source = source;
        document
    }

    pub fn place(&self, line: usize) -> Place {
        Place::new(&self.path, line)
    }

    pub fn definitions(&self) -> impl Iterator<Item = &Definition> {
        self.blocks.iter().flat_map(|block| &block.definitions)
    }

    /// An error for each production that could not be read.
    pub fn errors(&self) -> impl Iterator<Item = Error> {
        let lost = self
            .slips
            .iter()
            .filter(|slip| slip.kind == SlipKind::Unreadable);
        lost.map(|slip| Error::at(self.place(slip.line), &slip.message))
    }

    pub(super) fn notice(&mut self, line: usize, message: impl Into<String>) {
        let (place, message) = (self.place(line), message.into());
        self.notices.push(Notice { place, message });
    }

    pub(super) fn slip(&mut self, kind: SlipKind, line: usize, message: impl Into<String>) {
        let message = message.into();
        self.slips.push(Slip {
            kind,
            line,
            message,
        });
    }

    /// Turns the label of each linked name in a block into its destination.
    fn link_names(&mut self) {
        let definitions = self
            .blocks
            .iter_mut()
            .flat_map(|block| &mut block.definitions);
        for definition in definitions {
            definition.body.visit_mut(&mut |expr| {
                let super::ExprKind::Name { link, .. } = &mut expr.kind else {
                    return;
                };
                let Some(written) = link.take() else { return };
                *link = match written.strip_prefix('(') {
                    Some(inline) => Some(inline.to_owned()),
                    None => (self.link_definitions.iter())
                        .find(|known| same_label(&known.label, &written))
                        .map(|known| known.destination.clone()),
                };
                let (destination, line) = (link.clone(), expr.line);
                self.links.push(Link {
                    inline: written.starts_with('('),
                    label: written,
                    destination,
                    line,
                });
            });
        }
    }
}

fn same_label(one: &str, other: &str) -> bool {
    fn letters(label: &str) -> impl Iterator<Item = char> {
        label
            .chars()
            .filter(|letter| *letter != '\\')
            .flat_map(char::to_lowercase)
    }
    letters(one).eq(letters(other))
}

/// Reads the pages at or below `paths`, in order.
pub(crate) fn read_documents(paths: &[PathBuf]) -> Result<Vec<Document>, Error> {
    let mut documents = Vec::new();
    // A YAML file holds subjects, and is no page.
    for path in paths
        .iter()
        .filter(|it| !(text::is_yaml(it) && it.is_file()))
    {
        let files = text::files_under(path, &["md", "markdown", "txt"])?;
        if files.is_empty() {
            return Err(Error::file(path, "this folder holds no markdown page"));
        }
        // Editions exclude each other, so a copy of the bundled spec must not bring them all.
        let editions = path.join(bundled::EDITIONS_FOLDER);
        let is_copy = super::is_copy_of_spec(path);
        let (left_out, pages): (Vec<_>, Vec<_>) = files
            .into_iter()
            .partition(|file| is_copy && file.starts_with(&editions));
        let mut notice = left_out.first().map(|file| Notice {
            place: Place::new(file.display().to_string(), 1),
            message: format!(
                "left out with the rest of {}, since editions exclude each other",
                editions.display()
            ),
        });
        for file in pages {
            let source = text::read_normalized(&file)?;
            let mut document = Document::parse(&file.display().to_string(), source);
            document.notices.extend(notice.take());
            documents.push(document);
        }
    }
    Ok(documents)
}
