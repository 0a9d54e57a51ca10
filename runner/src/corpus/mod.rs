//! Cases, from YAML files, the examples of spec pages and suites in the format of sass-spec.

mod case;
mod case_file;
mod naming;
mod outcome;
mod subjects;
pub(crate) mod yaml;

pub(crate) use case::{Case, Expectation, Fragment, Mode, Start, Syntax};
pub(crate) use case_file::{CaseFile, bundled_cases, read_cases};
pub(crate) use outcome::{Outcome, Verdict};
pub(crate) use subjects::Subject;
