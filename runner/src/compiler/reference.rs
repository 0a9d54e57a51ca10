//! The reference parser, as something that cases are run on.

use std::path::PathBuf;

use super::{Answer, Wanted};
use crate::corpus::{Fragment, Syntax};
use crate::text::{Error, Place};

pub(crate) struct Reference;

impl Reference {
    pub fn new(_documents: &[PathBuf], _edition: Option<&str>) -> Self {
        Self
    }

    pub fn load(&self) -> Result<(), Error> {
        Ok(())
    }

    pub fn rule_place(&self, _name: &str) -> Option<Place> {
        None
    }

    pub fn parse(&self, _rule: &str, _syntax: Syntax, _text: &str, _wanted: Wanted) -> Answer {
        Answer::Inconclusive("the reference parser is not connected".to_owned())
    }

    pub fn ask(&self, fragment: &Fragment, wanted: Wanted) -> Answer {
        self.parse("", fragment.syntax, fragment.text, wanted)
    }
}
