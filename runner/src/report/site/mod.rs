//! The dashboard: a static site that needs no server and nothing from outside.
//!
//! Summaries and the spec are rendered here. The pages about single cases are filled in by the
//! scripts of `assets/`, from the files of `data`.

mod chart;
mod dashboard;
mod data;
mod files;
mod overview;
mod spec;
mod summary;
#[cfg(test)]
mod tests;

use std::path::Path;

use serde_json::json;

use super::board::Board;
use crate::reference::Language;
use crate::text::Error;
pub(crate) use dashboard::Dashboard;
use files::Files;
use overview::Overview;

impl Dashboard {
    /// Writes the site into `folder`, and gives its summary in Markdown.
    pub fn write(&self, language: &Language, folder: &Path) -> Result<String, Error> {
        let mut files = Files::new(folder)?;
        let board = Board::new(&self.columns);
        let overview = Overview::new(self, &board);
        let rules = spec::write(&mut files, language, &board)?;
        data::write(&mut files, &board, &self.history, self.tonight, &rules)?;
        for page in ["cases.html", "case.html", "compare.html"] {
            files.render(page, page, json!({}))?;
        }
        for page in ["index.html", "history.html"] {
            files.render(page, page, &overview)?;
        }
        let findings = json!({"compilers": overview.compilers, "rules": rules.links_by_name()});
        files.render("findings.html", "findings.html", findings)?;
        let summary = summary::write(&mut files, &overview)?;
        files.finish()?;
        Ok(summary)
    }
}
