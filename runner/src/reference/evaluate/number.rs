//! Numbers with units: their arithmetic and their text.

use std::cmp::Ordering;

use super::units::Units;
use super::{Failure, Result};

/// How many decimal places Sass prints.
const PRECISION: usize = 10;
/// Numbers are equal if they agree to one place more than is printed.
const EQUALITY_SCALE: f64 = 1e11;
/// From here on, the builds of Dart Sass differ in the digits that they print.
const LARGEST_PRINTED: f64 = 1e15;

#[derive(Clone, Debug)]
pub(crate) struct Number {
    value: f64,
    units: Units,
}

impl Number {
    pub fn new(value: f64, unit: Option<String>) -> Self {
        let units = Units::of(unit);
        Self { value, units }
    }

    pub fn unit_count(&self) -> usize {
        self.units.count()
    }

    pub fn negated(&self) -> Self {
        let (value, units) = (-self.value, self.units.clone());
        Self { value, units }
    }

    pub fn plus(&self, other: &Self) -> Result<Self> {
        self.combine(other, |left, right| left + right)
    }

    pub fn minus(&self, other: &Self) -> Result<Self> {
        self.combine(other, |left, right| left - right)
    }

    /// The remainder, which takes the sign of the divisor.
    pub fn modulo(&self, other: &Self) -> Result<Self> {
        self.combine(other, |left, right| match left.rem_euclid(right) {
            rest if right < 0.0 && rest != 0.0 => rest + right,
            rest => rest.abs(),
        })
    }

    pub fn times(&self, other: &Self) -> Result<Self> {
        let (units, factor) = self.units.times(&other.units);
        Self::finite(self.value * other.value * factor, units)
    }

    pub fn divided_by(&self, other: &Self) -> Result<Self> {
        let (units, factor) = self.units.times(&other.units.inverted());
        Self::finite(self.value / other.value * factor, units)
    }

    pub fn compare(&self, other: &Self) -> Result<Ordering> {
        Ok(fuzzy_order(self.value, self.in_own_units(other)?))
    }

    /// Unlike the other comparisons, equality tells `1` from `1px`.
    pub fn equals(&self, other: &Self) -> bool {
        let factor = other.units.factor_to(&self.units);
        factor.is_some_and(|factor| fuzzy_order(self.value, other.value * factor).is_eq())
    }

    pub fn to_css(&self) -> Result<String> {
        let unit = self.units.to_css()?;
        if self.value.abs() >= LARGEST_PRINTED {
            return Err(Failure::not_evaluated("a number of more than 15 digits"));
        }
        // Releases of Dart Sass differ in how they print these two.
        if self.value == 0.0 && self.value.is_sign_negative() {
            return Err(Failure::not_evaluated("negative zero"));
        }
        if looks_like_exponent(unit) {
            return Err(Failure::not_evaluated("a unit that looks like an exponent"));
        }
        Ok(decimal(self.value) + unit)
    }

    fn finite(value: f64, units: Units) -> Result<Self> {
        if value.is_finite() {
            Ok(Self { value, units })
        } else {
            Err(Failure::not_evaluated("a result that is not finite"))
        }
    }

    fn combine(&self, other: &Self, operation: impl Fn(f64, f64) -> f64) -> Result<Self> {
        let value = operation(self.value, self.in_own_units(other)?);
        let with_units = if self.units.is_empty() { other } else { self };
        Self::finite(value, with_units.units.clone())
    }

    fn in_own_units(&self, other: &Self) -> Result<f64> {
        if self.units.is_empty() || other.units.is_empty() {
            return Ok(other.value);
        }
        let factor = other.units.factor_to(&self.units).ok_or_else(|| {
            Failure::Error(format!(
                "{} can't be converted to {}",
                other.units, self.units
            ))
        })?;
        Ok(other.value * factor)
    }
}

fn looks_like_exponent(unit: &str) -> bool {
    unit.strip_prefix(['e', 'E'])
        .map(|rest| rest.strip_prefix('-').unwrap_or(rest))
        .is_some_and(|rest| rest.starts_with(|it: char| it.is_ascii_digit()))
}

fn fuzzy_order(left: f64, right: f64) -> Ordering {
    let close = (left - right).abs() * EQUALITY_SCALE <= 1.0;
    if close && (left * EQUALITY_SCALE).round() == (right * EQUALITY_SCALE).round() {
        Ordering::Equal
    } else {
        left.total_cmp(&right)
    }
}

/// Rounds the shortest decimal form half up. `{:.10}` would round the binary value, and so differ
/// on ties such as 0.00000000015.
fn decimal(value: f64) -> String {
    let shortest = value.abs().to_string();
    let (whole, fraction) = shortest.split_once('.').unwrap_or((&shortest, ""));
    let places = fraction.bytes().chain(std::iter::repeat(b'0'));
    let digits = whole.bytes().chain(places.take(PRECISION + 1));
    let tenths = digits.fold(0, |sum, digit| sum * 10 + u128::from(digit - b'0'));
    let rounded = (tenths + 5) / 10;

    let sign = if value < 0.0 && rounded != 0 { "-" } else { "" };
    let one = 10_u128.pow(PRECISION as u32);
    let text = format!("{sign}{}.{:0PRECISION$}", rounded / one, rounded % one);
    text.trim_end_matches('0').trim_end_matches('.').to_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_releases_print_differently_is_not_printed() {
        let css = |value, unit: &str| Number::new(value, Some(unit.to_owned())).to_css().ok();
        assert_eq!(css(-0.0, "px"), None);
        assert_eq!(css(1.0, "e1"), None);
        assert_eq!(css(1.0, "E-1x"), None);
        assert_eq!(css(0.0, "em").as_deref(), Some("0em"));
    }

    #[test]
    fn decimals_round_half_up_at_ten_places() {
        assert_eq!(decimal(0.000_000_000_15), "0.0000000002");
        assert_eq!(decimal(9.999_999_999_95), "10");
        assert_eq!(decimal(-1e-12), "0");
        assert_eq!(decimal(-120.0), "-120");
        assert_eq!(decimal(1.0 / 3.0), "0.3333333333");
    }
}
