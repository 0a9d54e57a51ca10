//! Where the pages and productions of the spec are within the site's folder `spec`.

use std::collections::HashSet;
use std::path::Path;

use crate::corpus::slug;
use crate::grammar::{Grammar, Production};

pub(super) struct Links<'a> {
    pub grammar: &'a Grammar,
    /// By document: its file's name, without the extension.
    pages: Vec<String>,
}

impl<'a> Links<'a> {
    pub fn new(grammar: &'a Grammar) -> Self {
        let mut taken = HashSet::from(["index".to_owned()]);
        let page = |path: &str| {
            let stem = Path::new(path)
                .file_stem()
                .unwrap_or_default()
                .to_string_lossy();
            let mut name = slug(&stem.replace(|c: char| !c.is_ascii(), "-"));
            while !taken.insert(name.clone()) {
                name.push('_');
            }
            name
        };
        let paths = grammar
            .documents
            .iter()
            .map(|(_, document)| document.path.as_str());
        Self {
            grammar,
            pages: paths.map(page).collect(),
        }
    }

    pub fn page(&self, document: usize) -> String {
        format!("{}.html", self.pages[document])
    }

    pub fn anchor(production: &Production) -> String {
        production
            .name
            .replace(['<', '>'], "")
            .replace(|c: char| !c.is_ascii_alphanumeric(), "-")
    }

    pub fn production(&self, production: &Production) -> String {
        format!(
            "{}#{}",
            self.page(production.document),
            Self::anchor(production)
        )
    }

    /// Names a production in a URL. Its name alone would not do, as two pages may define it.
    pub fn key(&self, production: &Production) -> String {
        format!(
            "{}/{}",
            self.pages[production.document],
            Self::anchor(production)
        )
    }

    /// Where a link of the markdown leads here, if anywhere.
    pub fn destination(&self, written: &str) -> Option<String> {
        if written.starts_with("https://") || written.starts_with("http://") {
            return Some(written.to_owned());
        }
        let (path, fragment) = match written.split_once('#') {
            Some((path, fragment)) => (path, format!("#{}", slug(fragment))),
            None => (written, String::new()),
        };
        if path.is_empty() {
            return Some(fragment);
        }
        let mut documents = self.grammar.documents.iter();
        let found = documents
            .position(|(_, it)| Path::new(&it.path).file_name() == Path::new(path).file_name())?;
        Some(self.page(found) + &fragment)
    }
}
