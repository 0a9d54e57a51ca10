//! The colour that a token spells.

use cssparser::Parser;
use cssparser_color::{Color as Parsed, hsl_to_rgb, hwb_to_rgb};

use super::tokens::{Token, Value};

/// Half a step of 255, and room for the single precision of the conversions.
const HALF_A_STEP: f32 = 0.501 / 255.0;
/// What single precision can lose of a channel, relative to its size.
const ROUNDING: f32 = 1e-6;

pub(super) enum Color {
    /// Red, green, blue and alpha, each from 0 to 1.
    Legacy([f32; 4]),
    /// A browser mixes these in their own way, so they equal no colour of another space.
    Modern(&'static str, [Option<f32>; 4]),
}

impl Color {
    pub fn of(token: &Token) -> Option<Self> {
        let arguments = match &token.value {
            Value::Ident(_) | Value::Hash(..) => &[][..],
            Value::Function(_, arguments) => arguments,
            _ => return None,
        };
        // Channels as they are written, since the parser rounds and clamps them.
        let written = || {
            let numbers = arguments.iter().filter(|it| !it.is(',') && !it.is('/'));
            let numbers = numbers.map(|it| match &it.value {
                Value::Number(number) => Some((number.value as f32, number.unit.is_none())),
                _ => None,
            });
            numbers.collect::<Option<Vec<_>>>()
        };
        let fraction = |(value, is_percentage): (f32, bool), whole: f32| {
            let fraction = value / if is_percentage { 100.0 } else { whole };
            (0.0..=1.0).contains(&fraction).then_some(fraction)
        };
        let from_hue = |to_rgb: fn(f32, f32, f32) -> _, hue: Option<f32>, alpha: Option<f32>| {
            let (written, turns) = (written()?, hue? / 360.0);
            let turns = Some(turns).filter(|it| (0.0..=1.0).contains(it))?;
            let (second, third) = (fraction(written[1], 100.0)?, fraction(written[2], 100.0)?);
            let (red, green, blue) = to_rgb(turns, second, third);
            Some(Self::Legacy([red, green, blue, alpha?]))
        };
        let modern = |space, channels| Some(Self::Modern(space, channels));
        match Parsed::parse(&mut Parser::new(token.text)).ok()? {
            Parsed::CurrentColor => None,
            Parsed::Rgba(it) if arguments.is_empty() => {
                let [red, green, blue] =
                    [it.red, it.green, it.blue].map(|it| f32::from(it) / 255.0);
                Some(Self::Legacy([red, green, blue, it.alpha]))
            }
            Parsed::Rgba(it) => {
                let written = written()?;
                let [red, green, blue] = [0, 1, 2].map(|index| fraction(written[index], 255.0));
                Some(Self::Legacy([red?, green?, blue?, it.alpha]))
            }
            Parsed::Hsl(it) => from_hue(hsl_to_rgb, it.hue, it.alpha),
            Parsed::Hwb(it) => from_hue(hwb_to_rgb, it.hue, it.alpha),
            Parsed::Lab(it) => modern("lab", [it.lightness, it.a, it.b, it.alpha]),
            Parsed::Oklab(it) => modern("oklab", [it.lightness, it.a, it.b, it.alpha]),
            Parsed::Lch(it) => modern("lch", [it.lightness, it.chroma, it.hue, it.alpha]),
            Parsed::Oklch(it) => modern("oklch", [it.lightness, it.chroma, it.hue, it.alpha]),
            // It has one spelling but for those of its numbers.
            Parsed::ColorFunction(_) => None,
        }
    }

    pub fn looks_like(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Legacy(ours), Self::Legacy(theirs)) => {
                (ours.iter().zip(theirs)).all(|(a, b)| (a - b).abs() <= HALF_A_STEP)
            }
            (Self::Modern(space, ours), Self::Modern(other_space, theirs)) => {
                let is_close = |pair: (&Option<f32>, &Option<f32>)| match pair {
                    (Some(a), Some(b)) => (a - b).abs() <= ROUNDING * a.abs().min(b.abs()).max(1.0),
                    (a, b) => a == b,
                };
                space == other_space && ours.iter().zip(theirs).all(is_close)
            }
            _ => false,
        }
    }
}
