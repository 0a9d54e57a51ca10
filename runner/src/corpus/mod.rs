//! Cases, from YAML files, the examples of spec pages and suites in the format of sass-spec.

mod bless;
mod case;
mod case_file;
mod examples;
mod hrx;
mod naming;
mod outcome;
mod paths;
mod request;
mod selection;
mod subjects;
mod suite;
mod suite_case;
pub(crate) mod yaml;

pub use crate::spec::Syntax;
pub(crate) use bless::{Edits, Owner, check_owner};
pub(crate) use case::{Case, Departure, Expectation, Fragment, Mode, Start};
pub(crate) use examples::slug;
pub(crate) use hrx::archive_of;
pub(crate) use outcome::{Outcome, Verdict};
pub(crate) use request::Request;
pub(crate) use selection::{Selection, Test};
pub(crate) use subjects::{Evaluated, Step, Subject};
pub(crate) use suite::Suite;
pub(crate) use suite_case::{Mark, SuiteCase};
pub(crate) use {
    case_file::read_cases,
    naming::{area_of, split_mode},
};

const HOW_TO_PIN_CSS: &str = "\
To pin a stylesheet's CSS, save it as NAME/input.scss and run `sass-conform NAME --impl dart-sass --bless`";
