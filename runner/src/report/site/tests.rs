use chrono::Days;

use super::{Board, Dashboard, Language};
use crate::corpus::Mode;
use crate::report::board::Column;
use crate::report::history::History;
use crate::run::{CaseResult, Corpus, Identity, Results, Status};

/// 15,000 cases in 36 areas, with every kind of failure in each.
fn column(compiler: usize) -> Column {
    let mut random = fastrand::Rng::with_seed(compiler as u64);
    let case = |number: usize| CaseResult {
        id: format!("cases/area-{}/case-{number}", number / 1250),
        area: format!("area-{}", number / 1250),
        corpus: if number.is_multiple_of(3) {
            Corpus::Official
        } else {
            Corpus::Ours
        },
        mode: if number % 3 == 1 {
            Mode::Css
        } else {
            Mode::Sass
        },
        status: [Status::Fail, Status::Crash, Status::Timeout, Status::Skip]
            .get(random.usize(..40))
            .map_or(Status::Pass, |it| *it),
        ..CaseResult::default()
    };
    let name = format!("compiler-{compiler}");
    let results = Results {
        format: 1,
        implementation: Identity {
            name: name.clone(),
            ..Identity::default()
        },
        date: "2030-01-01T00:00:00Z".to_owned(),
        seconds: 0.0,
        edition: None,
        shard: None,
        run_id: None,
        partial: Default::default(),
        results: (0..15_000).map(case).collect(),
    };
    Column::new(name.clone(), name, results)
}

#[test]
fn the_front_page_stays_small_with_five_compilers_and_a_year_of_history() {
    let columns: Vec<_> = (0..5).map(column).collect();
    let (tonight, _) = Board::new(&columns).night();
    let mut history = History::default();
    for days in (1..=365).rev() {
        history.nights.push(tonight.clone());
        history.nights[365 - days].date = tonight.date - Days::new(days as u64);
    }
    let dashboard = Dashboard::new(columns, history);
    let folder = tempfile::tempdir().unwrap();
    let language = Language::load(&[], None).unwrap();
    dashboard.write(&language, folder.path()).unwrap();
    let page = std::fs::read_to_string(folder.path().join("index.html")).unwrap();
    assert!(page.contains("2029-01-01"));
    let size = page.len() + include_str!("assets/site.css").len();
    assert!(size < 200_000, "{size} bytes");
}
