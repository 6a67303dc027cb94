//! The points on which books differ in ways that change a count.

use std::collections::BTreeMap;

use serde::Deserialize;
use strum::{Display, EnumString, IntoStaticStr, VariantArray};

use super::Powers;
use super::switch_values::{
    BadCharRule, Construction, Distance, Errors, GoodSuffixRule, Mode, Modulus, Order, Radix, Stop, SwitchValue,
    Values, Wildcard,
};
use crate::base::english::list;
use crate::base::error::{Error, Result};

/// Makes `Switch` and `Switches` from one list, so that a new switch is one new entry.
macro_rules! switches {
    ($($switch:ident($field:ident: $value:ty) $help:literal)+) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, Display, EnumString, IntoStaticStr, VariantArray)]
        #[strum(serialize_all = "kebab-case")]
        #[serde(rename_all = "kebab-case")]
        pub enum Switch { $($switch),+ }

        /// `None` leaves the algorithm's default in force.
        #[derive(Debug, Clone, Default, PartialEq, Eq, Deserialize)]
        #[serde(try_from = "BTreeMap<String, toml::Value>")]
        pub struct Switches { $(pub $field: Option<$value>),+ }

        impl Switch {
            /// Its values by name, the default first. Empty for a switch that takes a number.
            pub fn choices(self) -> &'static [&'static str] {
                match self { $(Self::$switch => <$value>::CHOICES),+ }
            }

            pub fn help(self) -> &'static str {
                match self { $(Self::$switch => $help),+ }
            }
        }

        impl Switches {
            pub fn set(&mut self, switch: Switch, written: &str) -> Result<()> {
                match switch { $(Switch::$switch => self.$field = Some(read(switch, written.trim())?)),+ }
                Ok(())
            }

            /// The value as it is written, if it is set.
            pub fn get(&self, switch: Switch) -> Option<String> {
                match switch { $(Switch::$switch => self.$field.map(|value| value.to_string())),+ }
            }

            /// These switches, with those of `other` that `wanted` accepts set over them.
            pub fn overlaid(&self, other: &Self, wanted: impl Fn(Switch) -> bool) -> Self {
                Self { $($field: if wanted(Switch::$switch) { other.$field.or(self.$field) } else { self.$field }),+ }
            }
        }
    };
}

switches! {
    Stop(stop: Stop) "Read to the text's end, or stop once the pattern no longer fits"
    Order(order: Order) "Compare right to left, or the last symbol and then left to right"
    GoodSuffix(good_suffix: GoodSuffixRule) "The strong rule also wants a different symbol before the suffix"
    BadChar(bad_char: BadCharRule) "Take the rightmost occurrence, or the nearest one left of the mismatch"
    Build(build: Construction) "Build the table in O(m), or the plain way in O(m²)"
    Radix(radix: Radix) "The base of the hash; by default 10 for digits, else 256; 1 gives a plain sum"
    Modulus(modulus: Modulus) "A number from 2, random (a prime near m·n²) or none; by default 997"
    Seed(seed: u64) "Chooses the random primes; by default 1"
    Values(values: Values) "auto: digits as themselves, else code points; letters: a = 0; letters1: a = 1"
    Powers(powers: Powers) "The first value of a hash has the highest power of the radix, or the lowest"
    Mode(mode: Mode) "On a hash hit: verify it, trust it, or verify and restart if it is false"
    Errors(errors: Errors) "The most errors that a match may have; by default 1"
    Distance(distance: Distance) "hamming: only substitutions; global: edit distance, from the text's start only"
    Wildcard(wildcard: Wildcard) "A symbol of the pattern that matches any symbol"
}

fn read<V: SwitchValue>(switch: Switch, written: &str) -> Result<V> {
    let refusal = || Error::new(format!("--{switch} cannot be '{written}'"), format!("use {}", V::allowed()));
    V::parse(written).ok_or_else(refusal)
}

impl Switch {
    pub fn named(name: &str) -> Result<Self> {
        name.parse().map_err(|_| {
            Error::new(format!("there is no switch '{name}'"), format!("use {}", list(Self::VARIANTS, "or")))
        })
    }
}

impl Switches {
    /// The switches that are set, with their values.
    pub fn given(&self) -> impl Iterator<Item = (Switch, String)> + '_ {
        Switch::VARIANTS.iter().filter_map(|&switch| Some((switch, self.get(switch)?)))
    }

    /// Those that are set, as on the command line. Double quotes keep a wildcard such as `*` from every shell.
    pub fn flags(&self) -> impl Iterator<Item = String> + '_ {
        self.given().map(|(switch, value)| match value.starts_with(char::is_alphanumeric) {
            true => format!("--{switch} {value}"),
            false => format!("--{switch} \"{value}\""),
        })
    }

    /// The value that is set, or else the default of a switch with choices.
    pub fn in_force(&self, switch: Switch) -> Option<String> {
        self.get(switch).or_else(|| switch.choices().first().map(|&default| default.into()))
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
