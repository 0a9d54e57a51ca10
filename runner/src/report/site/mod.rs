//! The dashboard: a static site that needs no server and nothing from outside.
//!
//! Summaries and the spec are rendered here. The pages about single cases are filled in by the
//! scripts of `assets/`, from the files of `data`.

mod chart;
mod dashboard;
mod data;
mod diagnosis;
mod files;
mod overview;
mod spec;
mod summary;
#[cfg(test)]
mod tests;

use std::collections::BTreeSet;
use std::path::Path;

use serde_json::json;

use super::board::Board;
use crate::reference::Language;
use crate::text::Error;
pub(crate) use dashboard::Dashboard;
use diagnosis::Diagnosis;
use files::Files;
use overview::Overview;

impl Dashboard {
    /// Refuses a folder that can't be written, or that holds another site.
    pub fn check_folder(folder: &Path) -> Result<(), Error> {
        files::check_folder(folder)
    }

    /// Writes the site into `folder`, and gives its summary in Markdown.
    pub fn write(&self, language: &Language, folder: &Path) -> Result<String, Error> {
        let mut files = Files::new(folder)?;
        let board = Board::new(&self.columns);
        let overview = Overview::new(self, &board);
        let rules = spec::write(&mut files, language, &board)?;
        data::write(&mut files, &board, &self.history, self.tonight, &rules)?;
        let diagnosis = Diagnosis::new(language, &board, &overview);
        files.data("sets", &diagnosis.sets)?;
        let comparisons: Vec<_> = self.columns.iter().map(|it| &it.comparisons).collect();
        let projects: BTreeSet<_> = self
            .columns
            .iter()
            .flat_map(|it| it.entry.projects.keys())
            .collect();
        let mut projects = Vec::from_iter(projects);
        projects.sort_by_key(|it| it.to_lowercase());
        let mut all = json!(overview);
        (all["causes"], all["projects"]) = (json!(diagnosis.causes), json!(projects));
        for page in [
            "index.html",
            "cases.html",
            "case.html",
            "compare.html",
            "history.html",
        ] {
            files.render(page, page, &all)?;
        }
        let features = json!({"compilers": overview.compilers, "features": diagnosis.features});
        files.render("features.html", "features.html", features)?;
        for (column, compiler) in overview.compilers.iter().enumerate() {
            let about = json!({
                "root": "../",
                "compiler": compiler,
                "causes": diagnosis.causes[column],
                "compared": comparisons[column],
                "rules": rules.links_by_name(),
            });
            files.render(
                &format!("of/{}.html", compiler.entry.id),
                "implementation.html",
                about,
            )?;
        }
        let summary = summary::write(&mut files, &overview, &diagnosis, &board)?;
        files.finish()?;
        Ok(summary)
    }
}
