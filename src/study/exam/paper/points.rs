//! What a problem is worth on a paper. Marks are turned into points, so that a paper's total is the same for all.

use std::fmt;
use std::iter::Sum;

use serde::{Serialize, Serializer};

use crate::base::error::{Error, Result};
use crate::study::exam::marks::Marks;

const MOST: u32 = 1_000;
const HUNDREDTHS: u32 = 100;

/// In hundredths, so that sums are exact.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Points(u32);

impl Points {
    pub fn new(written: f64) -> Result<Self> {
        let hundredths = written * f64::from(HUNDREDTHS);
        if !(0.0..=f64::from(MOST)).contains(&written) || (hundredths - hundredths.round()).abs() > 1e-6 {
            let remedy = format!("give 0 to {MOST}, with at most two decimals");
            return Err(Error::new(format!("a problem cannot have {written} points"), remedy));
        }
        Ok(Self(hundredths.round() as u32))
    }

    /// To the nearest hundredth. But rounding must not hide an error.
    pub fn share(self, Marks { earned, out_of }: Marks) -> Self {
        let nearest = (2 * u64::from(self.0) * earned as u64 + out_of as u64) / (2 * out_of.max(1) as u64);
        Self((nearest as u32).min(if earned < out_of { self.0.saturating_sub(1) } else { self.0 }))
    }

    pub fn number(self) -> f64 {
        f64::from(self.0) / f64::from(HUNDREDTHS)
    }

    pub fn in_words(self) -> String {
        format!("{self} {}", if self.0 == HUNDREDTHS { "point" } else { "points" })
    }
}

impl Sum for Points {
    fn sum<I: Iterator<Item = Self>>(points: I) -> Self {
        Self(points.map(|it| it.0).sum())
    }
}

impl fmt::Display for Points {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.number().fmt(out)
    }
}

impl Serialize for Points {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        if self.0.is_multiple_of(HUNDREDTHS) {
            out.serialize_u32(self.0 / HUNDREDTHS)
        } else {
            out.serialize_f64(self.number())
        }
    }
}
