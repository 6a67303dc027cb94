//! The costs that the lectures claim.

use serde::Deserialize;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, strum::Display, strum::EnumString)]
#[serde(try_from = "String")]
pub enum Formula {
    #[strum(serialize = "m(n-m+1)")]
    EveryWindow,
    #[strum(serialize = "mn")]
    Product,
    #[strum(serialize = "3n")]
    Thrice,
    #[strum(serialize = "2n")]
    Twice,
    #[strum(serialize = "n")]
    Once,
    #[strum(serialize = "n/m")]
    Skipping,
    #[strum(serialize = "m")]
    Pattern,
    #[strum(serialize = "2m")]
    PatternTwice,
    #[strum(serialize = "3m")]
    PatternThrice,
    #[strum(serialize = "m²/2")]
    PatternPairs,
    /// A first pass, and one for each of eight restarts.
    #[strum(serialize = "9m(n-m+1)")]
    NinePasses,
    #[strum(serialize = "0")]
    Zero,
}

impl TryFrom<String> for Formula {
    type Error = strum::ParseError;

    fn try_from(written: String) -> Result<Self, Self::Error> {
        written.parse()
    }
}

impl Formula {
    pub fn value(self, m: usize, n: usize) -> f64 {
        let (m, n) = (m as f64, n as f64);
        match self {
            Self::EveryWindow => m * (n - m + 1.0).max(0.0),
            Self::Product => m * n,
            Self::Thrice => 3.0 * n,
            Self::Twice => 2.0 * n,
            Self::Once => n,
            Self::Skipping => n / m,
            Self::Pattern => m,
            Self::PatternTwice => 2.0 * m,
            Self::PatternThrice => 3.0 * m,
            Self::PatternPairs => m * m / 2.0,
            Self::NinePasses => 9.0 * m * (n - m + 1.0).max(0.0),
            Self::Zero => 0.0,
        }
    }
}
