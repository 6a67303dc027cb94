//! The values that a switch can take, and how each is read.

use std::fmt;

use strum::{Display, EnumString, VariantNames};

use crate::base::english::list;
use crate::base::stand_in::is_unprintable;

pub trait SwitchValue: Copy + fmt::Display {
    /// Its values by name, the default first. Empty for a number.
    const CHOICES: &'static [&'static str] = &[];

    fn parse(written: &str) -> Option<Self>;

    /// What may be typed, to follow "use".
    fn allowed() -> String {
        list(Self::CHOICES, "or")
    }
}

/// Enums whose values are typed by name. The first value of each is its default.
macro_rules! choices {
    ($($(#[$doc:meta])* $name:ident { $default:ident, $($other:ident),+ })+) => {$(
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Display, EnumString, VariantNames)]
        #[strum(serialize_all = "kebab-case", ascii_case_insensitive)]
        pub enum $name { #[default] $default, $($other),+ }

        impl SwitchValue for $name {
            const CHOICES: &'static [&'static str] = Self::VARIANTS;

            fn parse(written: &str) -> Option<Self> {
                written.parse().ok()
            }
        }
    )+};
}

choices! {
    /// Whether a left-to-right search reads to the text's end, or stops once the pattern overhangs.
    Stop { End, Fit }
    Order { RightToLeft, LastFirst }
    GoodSuffixRule { Strong, Weak }
    BadCharRule { Simple, Extended }
    Construction { Fast, Plain }
    Values { Auto, Codes, Letters, Letters1 }
    /// Whether a hash gives its first value the highest power of the radix, or the lowest.
    Powers { Falling, Rising }
    Mode { LasVegas, MonteCarlo, Restart }
    /// How errors are counted. `Global` is the edit distance to a prefix of the text, and not to any substring.
    Distance { Edit, Hamming, Global }
}

impl Stop {
    /// Whether a search ends that is about to read `text[i]`, with `j` symbols matched.
    #[inline(always)]
    pub fn is_reached(self, i: usize, j: usize, m: usize, n: usize) -> bool {
        // While the pattern fits, which is nearly always, one test is enough.
        i - j + m > n && (self == Self::Fit || i >= n)
    }
}

/// Below 2⁶³, the product of any two such numbers fits 128 bits with room to add.
fn number_from(least: u64, written: &str) -> Option<u64> {
    written.parse().ok().filter(|number| (least..1 << 63).contains(number))
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Radix(pub u64);

impl fmt::Display for Radix {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(out)
    }
}

impl SwitchValue for Radix {
    fn parse(written: &str) -> Option<Self> {
        number_from(1, written).map(Self)
    }

    fn allowed() -> String {
        "a whole number from 1 to 2^63 - 1, such as 10 or 256".into()
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Display)]
#[strum(serialize_all = "kebab-case")]
pub enum Modulus {
    #[strum(to_string = "{0}")]
    Fixed(u64),
    Random,
    None,
}

impl Default for Modulus {
    fn default() -> Self {
        Self::Fixed(997)
    }
}

impl SwitchValue for Modulus {
    fn parse(written: &str) -> Option<Self> {
        match written {
            "random" => Some(Self::Random),
            "none" => Some(Self::None),
            _ => number_from(2, written).map(Self::Fixed),
        }
    }

    fn allowed() -> String {
        "a whole number from 2 to 2^63 - 1, or 'random', or 'none'".into()
    }
}

impl SwitchValue for u64 {
    fn parse(written: &str) -> Option<Self> {
        written.parse().ok()
    }

    fn allowed() -> String {
        "a whole number from 0".into()
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Errors(pub u16);

impl Default for Errors {
    fn default() -> Self {
        Self(1)
    }
}

impl fmt::Display for Errors {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(out)
    }
}

impl SwitchValue for Errors {
    fn parse(written: &str) -> Option<Self> {
        written.parse().ok().filter(|&errors| errors <= 10_000).map(Self)
    }

    fn allowed() -> String {
        "a whole number from 0 to 10000".into()
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Wildcard(pub char);

impl fmt::Display for Wildcard {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(out)
    }
}

impl SwitchValue for Wildcard {
    /// The three signs that it refuses cannot be quoted alike in every shell.
    fn parse(written: &str) -> Option<Self> {
        let letter = written.parse().ok()?;
        (!is_unprintable(letter) && !"\"\\`".contains(letter)).then_some(Self(letter))
    }

    fn allowed() -> String {
        "one visible symbol such as ? or N, but no double quote, backquote or backslash".into()
    }
}
