//! The units of a number, and the conversions that CSS fixes between them.

use std::f64::consts::PI;
use std::fmt;

use super::{Failure, Result};

/// For each dimension, its units and their sizes.
const DIMENSIONS: &[&[(&str, f64)]] = &[
    &[
        ("px", 1.0),
        ("in", 96.0),
        ("pc", 16.0),
        ("pt", 96.0 / 72.0),
        ("cm", 96.0 / 2.54),
        ("mm", 96.0 / 25.4),
        ("q", 96.0 / 101.6),
    ],
    &[
        ("deg", 1.0),
        ("grad", 0.9),
        ("rad", 180.0 / PI),
        ("turn", 360.0),
    ],
    &[("ms", 1.0), ("s", 1000.0)],
    &[("Hz", 1.0), ("kHz", 1000.0)],
    &[("dpi", 1.0), ("dpcm", 2.54), ("dppx", 96.0)],
];

#[derive(Clone, Debug, Default)]
pub(super) struct Units {
    numerators: Vec<String>,
    denominators: Vec<String>,
}

impl Units {
    pub fn of(unit: Option<String>) -> Self {
        Self {
            numerators: unit.into_iter().collect(),
            denominators: Vec::new(),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.count() == 0
    }

    pub fn count(&self) -> usize {
        self.numerators.len() + self.denominators.len()
    }

    pub fn inverted(&self) -> Self {
        Self {
            numerators: self.denominators.clone(),
            denominators: self.numerators.clone(),
        }
    }

    /// The units of a product, and the factor that cancelling them puts on its value.
    pub fn times(&self, other: &Self) -> (Self, f64) {
        let (mut left, mut right) = (self.clone(), other.clone());
        let factor = cancel(&mut left.numerators, &mut right.denominators)
            * cancel(&mut right.numerators, &mut left.denominators);
        left.numerators.append(&mut right.numerators);
        left.denominators.append(&mut right.denominators);
        (left, factor)
    }

    /// What turns a value in these units into one in `target`, if they measure the same thing.
    pub fn factor_to(&self, target: &Self) -> Option<f64> {
        let (rest, factor) = self.times(&target.inverted());
        rest.is_empty().then_some(factor)
    }

    pub fn to_css(&self) -> Result<&str> {
        match (&self.numerators[..], &self.denominators[..]) {
            ([], []) => Ok(""),
            ([unit], []) => Ok(unit),
            _ => Err(Failure::not_evaluated(format!("a number in {self}"))),
        }
    }
}

impl fmt::Display for Units {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match &self.numerators[..] {
            [] => formatter.write_str("1")?,
            units => formatter.write_str(&units.join("*"))?,
        }
        self.denominators
            .iter()
            .try_for_each(|unit| write!(formatter, "/{unit}"))
    }
}

/// Removes each pair of convertible units, and returns the product of their conversions.
fn cancel(numerators: &mut Vec<String>, denominators: &mut Vec<String>) -> f64 {
    let mut product = 1.0;
    numerators.retain(|numerator| {
        let mut candidates = denominators.iter().enumerate();
        let found = candidates.find_map(|(at, unit)| Some((at, conversion(numerator, unit)?)));
        if let Some((at, factor)) = found {
            denominators.remove(at);
            product *= factor;
        }
        found.is_none()
    });
    product
}

fn conversion(from: &str, to: &str) -> Option<f64> {
    if from == to {
        return Some(1.0);
    }
    DIMENSIONS.iter().find_map(|units| {
        let size = |name| units.iter().find(|unit| unit.0 == name).map(|unit| unit.1);
        Some(size(from)? / size(to)?)
    })
}
