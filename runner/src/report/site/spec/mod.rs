//! The spec as pages, with each production's diagram, coverage, errata and cases.

mod diagram;
mod links;
mod markdown;
mod reach;

use std::collections::{BTreeMap, HashMap};

use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use serde_json::{Value, json};

use super::files::Files;
use super::overview::Score;
use crate::corpus::slug;
use crate::grammar::Production;
use crate::reference::{Language, ParseError};
use crate::report::board::Board;
use crate::report::marks::{Mark, pack};
use crate::run::{CaseResult, Corpus, CoverageReport, Rule, alternatives};
use crate::text::Error;
use diagram::{Painter, superscript};
use links::Links;
use markdown::{Prose, Section};
use reach::{Reach, production_of, start_of};

/// What the pages about cases need to know of the spec.
pub(super) struct Rules<'a> {
    language: &'a Language,
    links: Links<'a>,
    /// By key.
    pub list: BTreeMap<String, Value>,
}

impl Rules<'_> {
    pub fn key_of(&self, rule: &Rule) -> Option<String> {
        Some(self.links.key(production_of(self.links.grammar, rule)?))
    }

    /// Where and why the reference parser rejects a case's input, if it does.
    pub fn objection(&self, case: &CaseResult) -> Option<String> {
        match self
            .language
            .check(start_of(case)?, case.syntax, &case.input)
        {
            Err(rejected @ ParseError::Rejected(_)) => Some(rejected.to_string()),
            _ => None,
        }
    }

    /// The link for each production in force, by name.
    pub fn links_by_name(&self) -> BTreeMap<&str, String> {
        let all = self.links.grammar.in_force();
        all.map(|it| {
            (
                it.name.as_str(),
                format!("spec/{}", self.links.production(it)),
            )
        })
        .collect()
    }

    /// The link for a text such as `spec/errata.md#heading`.
    pub fn page_link(&self, text: &str) -> Option<String> {
        Some(format!(
            "spec/{}",
            self.links.destination(text.strip_prefix("spec/")?)?
        ))
    }
}

struct Pages<'a> {
    board: &'a Board<'a>,
    prose: Prose<'a>,
    painter: Painter<'a>,
    reach: Reach,
    /// None if the results hold none of our cases, which would make every production a gap.
    coverage: Option<CoverageReport>,
    errata: Vec<(String, &'a Section)>,
}

pub(super) fn write<'a>(
    files: &mut Files,
    language: &'a Language,
    board: &Board,
) -> Result<Rules<'a>, Error> {
    let grammar = language.grammar();
    let links = Links::new(grammar);
    let reach = Reach::new(language, board);
    let ours = board
        .rows
        .iter()
        .map(|row| row.case)
        .filter(|it| it.corpus == Corpus::Ours);
    let case_link = |id| {
        format!(
            "../case.html?id={}",
            utf8_percent_encode(id, NON_ALPHANUMERIC)
        )
    };
    let cases: HashMap<_, _> = ours.map(|it| (it.id.as_str(), case_link(&it.id))).collect();
    let coverage = (!cases.is_empty()).then(|| CoverageReport::of(language, &reach.coverage));
    let all = grammar.in_force().flat_map(alternatives).map(|it| it.id);
    let gaps = all
        .filter(|id| coverage.is_some() && !reach.coverage.reached.contains(id))
        .collect();

    let prose = Prose {
        links: &links,
        cases: &cases,
    };
    let documents = grammar.documents.iter().enumerate();
    let sections: Vec<_> = documents
        .clone()
        .map(|(index, (_, it))| prose.sections(index, it))
        .collect();
    let errata = documents
        .filter(|(_, (_, it))| it.path == "spec/errata.md")
        .flat_map(|(index, _)| {
            let page = links.page(index);
            sections[index]
                .iter()
                .map(move |it| (format!("{page}#{}", slug(&it.heading)), it))
        });
    let pages = Pages {
        board,
        prose,
        painter: Painter {
            links: &links,
            gaps,
        },
        reach,
        coverage,
        errata: errata.collect(),
    };
    pages.write(files, &sections)?;
    let list = grammar
        .productions
        .iter()
        .map(|it| (links.key(it), pages.rule(it)))
        .collect();
    Ok(Rules {
        language,
        links,
        list,
    })
}

impl Pages<'_> {
    fn write(&self, files: &mut Files, sections: &[Vec<Section>]) -> Result<(), Error> {
        let (links, grammar) = (self.prose.links, self.prose.links.grammar);
        let compilers: Vec<_> = self.board.columns.iter().map(|it| &it.entry).collect();
        let defined = |index| {
            grammar
                .productions
                .iter()
                .filter(move |it| it.document == index)
        };
        let summary = |(index, sections): (usize, &Vec<Section>)| {
            let path = &grammar.documents[index].1.path;
            let mut rows: Vec<_> = defined(index)
                .flat_map(|it| self.rows(it))
                .copied()
                .collect();
            rows.sort_unstable();
            rows.dedup();
            let title = sections
                .iter()
                .map(|it| &it.heading)
                .find(|it| !it.is_empty());
            let names =
                defined(index).map(|it| json!({"name": it.name, "href": links.production(it)}));
            json!({
                "href": links.page(index),
                "title": title.unwrap_or(path),
                "productions": names.collect::<Value>(),
                "cases": rows.len(),
                "scores": self.scores(&rows),
            })
        };
        let pages: Vec<_> = sections.iter().enumerate().map(summary).collect();
        let mut contents: Vec<_> = pages.iter().collect();
        contents.sort_by_key(|page| page["title"].as_str().map(str::to_lowercase));
        for (index, (page, sections)) in pages.iter().zip(sections).enumerate() {
            let section = |section: &Section| {
                let here = defined(index).filter(|it| section.blocks.contains(&it.block));
                let cards: Value = here.map(|it| self.card(it)).collect();
                json!({"html": section.html, "productions": cards})
            };
            let sections: Value = sections.iter().map(section).collect();
            let context = json!({
                "root": "../",
                "page": page,
                "contents": contents,
                "sections": sections,
                "compilers": compilers,
            });
            files.render(
                &format!("spec/{}", links.page(index)),
                "spec-page.html",
                context,
            )?;
        }
        let gaps = self
            .coverage
            .iter()
            .flat_map(|it| it.alternatives.gaps.iter().chain(&it.constraints.gaps));
        let gaps = gaps.map(|gap| {
            let rule = Rule {
                name: gap.production.clone(),
                path: gap.place.path.clone(),
                line: gap.place.line,
            };
            let href = production_of(grammar, &rule).map(|it| links.production(it));
            json!({"gap": gap, "href": href})
        });
        let context = json!({
            "root": "../",
            "contents": contents,
            "compilers": compilers,
            "productions": grammar.in_force().count(),
            "coverage": self.coverage,
            "gaps": gaps.collect::<Value>(),
        });
        files.render("spec/index.html", "spec-index.html", context)
    }

    fn rows(&self, production: &Production) -> &[usize] {
        &self.reach.rows[production.id.0 as usize]
    }

    fn scores(&self, rows: &[usize]) -> Vec<Score> {
        let score = |column: usize| {
            Score::new(rows.iter().map(|row| self.board.rows[*row].results[column]))
        };
        (0..self.board.columns.len()).map(score).collect()
    }

    fn card(&self, production: &Production) -> Value {
        let (links, grammar) = (self.prose.links, self.prose.links.grammar);
        let document = &grammar.documents[production.document].1;
        let mut governing: Vec<_> = production
            .body
            .descendants()
            .flat_map(|it| grammar.constraints_on(it.id))
            .collect();
        governing.sort_by_key(|(id, _)| *id);
        governing.dedup_by_key(|(_, it)| (it.place.clone(), it.note.clone()));
        let notes = governing.into_iter().map(|(_, constraint)| {
            let mut written = document.blocks[production.block].notes.iter();
            let note = written.find(|it| {
                document.place(it.line) == constraint.place && it.text == constraint.note
            });
            let mut gaps = self.coverage.iter().flat_map(|it| &it.constraints.gaps);
            let gap = gaps.find(|it| it.place == constraint.place && it.text == constraint.note);
            json!({
                "mark": note.and_then(|it| it.mark.as_ref()?.split_whitespace().next()),
                "html": self.prose.html(&constraint.note, document, ""),
                "from": (constraint.place.path != document.path).then_some(&constraint.place.path),
                "never": gap.map(|it| it.never),
            })
        });
        let mention = format!("`{}`", production.name);
        let errata = self
            .errata
            .iter()
            .filter(|(_, section)| section.source.contains(&mention))
            .map(|(href, it)| json!({"href": href, "title": it.heading}));
        let total = alternatives(production).count();
        let missed = alternatives(production)
            .filter(|it| self.painter.gaps.contains(&it.id))
            .count();
        json!({
            "name": production.name,
            "marks": production.marks.iter().map(|it| superscript(it)).collect::<Vec<_>>(),
            "anchor": Links::anchor(production),
            "key": links.key(production),
            "place": production.place.to_string(),
            "replaced": production.replaced_by.map(|it| links.production(&grammar[it])),
            "diagram": self.painter.draw(production),
            "alternatives": self.coverage.as_ref().map(|_| [total - missed, total]),
            "notes": notes.collect::<Value>(),
            "errata": errata.collect::<Value>(),
            "cases": self.rows(production).len(),
            "scores": self.scores(self.rows(production)),
        })
    }

    /// Its cases are packed as marks are: a pass for each that is one of them.
    fn rule(&self, production: &Production) -> Value {
        let mut cases = vec![Mark::NotRun; self.board.rows.len()];
        self.rows(production)
            .iter()
            .for_each(|row| cases[*row] = Mark::Pass);
        json!({
            "name": production.name,
            "href": format!("spec/{}", self.prose.links.production(production)),
            "notation": production.body.to_string(),
            "count": self.rows(production).len(),
            "cases": pack(&cases),
        })
    }
}
