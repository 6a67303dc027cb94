//! The points on which books differ in ways that change a count.

use std::collections::BTreeMap;
use std::fmt;
use std::str::FromStr;

use serde::Deserialize;
use strum::{Display, EnumString, IntoStaticStr, VariantArray, VariantNames};

use crate::english::list;
use crate::error::{Error, Result};

macro_rules! choices {
    ($($(#[$doc:meta])* $name:ident { $default:ident, $($other:ident),+ })+) => {$(
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Display, EnumString, VariantNames)]
        #[strum(serialize_all = "kebab-case", ascii_case_insensitive)]
        pub enum $name { #[default] $default, $($other),+ }
    )+};
}

choices! {
    /// Whether a left-to-right search reads to the text's end, or stops once the pattern overhangs.
    Stop { End, Fit }
    Order { RightToLeft, LastFirst }
    GoodSuffixRule { Strong, Weak }
    BadCharRule { Simple, Extended }
    Construction { Fast, Plain }
    Values { Auto, Codes, Letters }
    Mode { LasVegas, MonteCarlo, Restart }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Modulus {
    Fixed(u64),
    Random,
    None,
}

impl Default for Modulus {
    fn default() -> Self {
        Self::Fixed(997)
    }
}

impl fmt::Display for Modulus {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Fixed(modulus) => modulus.fmt(out),
            Self::Random => out.write_str("random"),
            Self::None => out.write_str("none"),
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, Display, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
#[serde(rename_all = "kebab-case")]
pub enum Switch {
    Stop,
    Order,
    GoodSuffix,
    BadChar,
    Build,
    Radix,
    Modulus,
    Seed,
    Values,
    Mode,
}

impl Switch {
    pub fn named(name: &str) -> Result<Self> {
        name.parse().map_err(|_| {
            Error::new(format!("there is no switch '{name}'"), format!("use {}", list(Self::VARIANTS, "or")))
        })
    }

    /// Empty for a switch that takes a number.
    pub fn choices(self) -> &'static [&'static str] {
        match self {
            Self::Stop => Stop::VARIANTS,
            Self::Order => Order::VARIANTS,
            Self::GoodSuffix => GoodSuffixRule::VARIANTS,
            Self::BadChar => BadCharRule::VARIANTS,
            Self::Build => Construction::VARIANTS,
            Self::Values => Values::VARIANTS,
            Self::Mode => Mode::VARIANTS,
            Self::Radix | Self::Modulus | Self::Seed => &[],
        }
    }

    pub fn help(self) -> &'static str {
        match self {
            Self::Stop => "Read to the text's end, or stop once the pattern no longer fits",
            Self::Order => "Compare right to left, or the last symbol and then left to right",
            Self::GoodSuffix => "The strong rule also wants a different symbol before the suffix",
            Self::BadChar => "Take the rightmost occurrence, or the nearest one left of the mismatch",
            Self::Build => "Build the table in O(m), or the plain way in O(m²)",
            Self::Radix => "The base of the hash; by default 10 for digits, else 256",
            Self::Modulus => "A number from 2, random (a prime near m·n²) or none; by default 997",
            Self::Seed => "Chooses the random primes; by default 1",
            Self::Values => "auto: digits as themselves, else code points; letters: a = 0",
            Self::Mode => "On a hash hit: verify it, trust it, or verify and restart if it is false",
        }
    }
}

/// `None` leaves the algorithm's default in force.
#[derive(Debug, Clone, Default, PartialEq, Eq, Deserialize)]
#[serde(try_from = "BTreeMap<String, toml::Value>")]
pub struct Switches {
    pub stop: Option<Stop>,
    pub order: Option<Order>,
    pub good_suffix: Option<GoodSuffixRule>,
    pub bad_char: Option<BadCharRule>,
    pub build: Option<Construction>,
    pub radix: Option<u64>,
    pub modulus: Option<Modulus>,
    pub seed: Option<u64>,
    pub values: Option<Values>,
    pub mode: Option<Mode>,
}

impl Switches {
    pub fn set(&mut self, switch: Switch, value: &str) -> Result<()> {
        let value = value.trim();
        match switch {
            Switch::Stop => self.stop = Some(choice(switch, value)?),
            Switch::Order => self.order = Some(choice(switch, value)?),
            Switch::GoodSuffix => self.good_suffix = Some(choice(switch, value)?),
            Switch::BadChar => self.bad_char = Some(choice(switch, value)?),
            Switch::Build => self.build = Some(choice(switch, value)?),
            Switch::Values => self.values = Some(choice(switch, value)?),
            Switch::Mode => self.mode = Some(choice(switch, value)?),
            Switch::Radix => self.radix = Some(base(switch, value, "such as 10 or 256")?),
            Switch::Seed => {
                let seed = value.parse().map_err(|_| refusal(switch, value, "a whole number from 0"))?;
                self.seed = Some(seed);
            }
            Switch::Modulus => {
                self.modulus = Some(match value {
                    "random" => Modulus::Random,
                    "none" => Modulus::None,
                    _ => Modulus::Fixed(base(switch, value, "or 'random', or 'none'")?),
                });
            }
        }
        Ok(())
    }

    pub fn get(&self, switch: Switch) -> Option<String> {
        fn shown(value: Option<impl fmt::Display>) -> Option<String> {
            value.map(|value| value.to_string())
        }
        match switch {
            Switch::Stop => shown(self.stop),
            Switch::Order => shown(self.order),
            Switch::GoodSuffix => shown(self.good_suffix),
            Switch::BadChar => shown(self.bad_char),
            Switch::Build => shown(self.build),
            Switch::Radix => shown(self.radix),
            Switch::Modulus => shown(self.modulus),
            Switch::Seed => shown(self.seed),
            Switch::Values => shown(self.values),
            Switch::Mode => shown(self.mode),
        }
    }

    /// The switches that are set, with their values.
    pub fn given(&self) -> impl Iterator<Item = (Switch, String)> + '_ {
        Switch::VARIANTS.iter().filter_map(|&switch| Some((switch, self.get(switch)?)))
    }

    /// These switches, with those of `other` that `wanted` accepts set over them.
    pub fn overlaid(&self, other: &Self, wanted: impl Fn(Switch) -> bool) -> Self {
        let mut merged = self.clone();
        for (switch, value) in other.given().filter(|(switch, _)| wanted(*switch)) {
            merged.set(switch, &value).expect("a switch reads back the value that it prints");
        }
        merged
    }
}

impl TryFrom<BTreeMap<String, toml::Value>> for Switches {
    type Error = Error;

    fn try_from(table: BTreeMap<String, toml::Value>) -> Result<Self> {
        let mut switches = Self::default();
        for (name, value) in table {
            let value = value.as_str().map_or_else(|| value.to_string(), str::to_owned);
            switches.set(Switch::named(&name)?, &value)?;
        }
        Ok(switches)
    }
}

fn choice<T: FromStr>(switch: Switch, value: &str) -> Result<T> {
    value.parse().map_err(|_| refusal(switch, value, &list(switch.choices(), "or")))
}

/// Below 2⁶³, the product of any two such numbers fits 128 bits with room to add.
fn base(switch: Switch, value: &str, hint: &str) -> Result<u64> {
    let number = value.parse().ok().filter(|number| (2..1 << 63).contains(number));
    number.ok_or_else(|| refusal(switch, value, &format!("a whole number from 2 to 2^63 - 1, {hint}")))
}

fn refusal(switch: Switch, value: &str, allowed: &str) -> Error {
    Error::new(format!("--{switch} cannot be '{value}'"), format!("use {allowed}"))
}
