//! What a task is set on.

use serde::Deserialize;
use strum::{Display, VariantArray};

use super::letters::Letters;
use crate::algorithms::catalog::Algorithm;
use crate::base::english::{count, grouped, list};
use crate::base::error::{Error, Result};
use crate::model::input::{Switch, Switches};
use crate::model::question::numbers;

/// No given is longer, so that a huge one is refused before it is split into symbols.
const MOST_BYTES: usize = 100_000;

#[derive(Debug, Clone, Default, PartialEq, Eq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Givens {
    pub algorithm: Option<String>,
    pub text: Option<String>,
    pub pattern: Option<String>,
    pub table: Option<String>,
    pub length: Option<usize>,
    pub symbols: Option<String>,
    #[serde(default)]
    pub switches: Switches,
}

/// It prints as its flag.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Display, VariantArray)]
pub enum GivenName {
    #[strum(to_string = "-a")]
    Algorithm,
    #[strum(to_string = "-t")]
    Text,
    #[strum(to_string = "-p")]
    Pattern,
    #[strum(to_string = "--table")]
    Table,
    #[strum(to_string = "--length")]
    Length,
    #[strum(to_string = "--symbols")]
    Symbols,
}

impl GivenName {
    fn noun(self) -> &'static str {
        match self {
            Self::Algorithm => "algorithm",
            Self::Text => "text",
            Self::Pattern => "pattern",
            Self::Table => "table",
            Self::Length => "length",
            Self::Symbols => "list of symbols",
        }
    }

    pub fn missing(self) -> Error {
        Error::new(format!("there is no {}", self.noun()), format!("give one with {self}"))
    }
}

impl Givens {
    pub fn of_text(text: impl ToString) -> Self {
        Self { text: Some(text.to_string()), ..Self::default() }
    }

    pub fn of_both(text: impl ToString, pattern: impl ToString) -> Self {
        Self { pattern: Some(pattern.to_string()), ..Self::of_text(text) }
    }

    fn get(&self, name: GivenName) -> Option<String> {
        match name {
            GivenName::Algorithm => self.algorithm.clone(),
            GivenName::Text => self.text.clone(),
            GivenName::Pattern => self.pattern.clone(),
            GivenName::Table => self.table.clone(),
            GivenName::Length => self.length.map(|length| length.to_string()),
            GivenName::Symbols => self.symbols.clone(),
        }
    }

    /// Whether a space may be a symbol of the answer.
    pub(super) fn has_a_space(&self) -> bool {
        [&self.text, &self.pattern, &self.symbols].into_iter().flatten().any(|string| string.contains(' '))
    }

    /// As `check --task` takes them, one word each.
    pub fn arguments(&self) -> Vec<String> {
        let named = GivenName::VARIANTS.iter().filter_map(|&name| Some([name.to_string(), self.get(name)?]));
        named.chain(self.switches.given().map(|(switch, value)| [format!("--{switch}"), value])).flatten().collect()
    }

    /// Refuses what `task` would pass over in silence.
    pub(super) fn check_use(&self, task: &str, names: &[GivenName], switches: &[Switch]) -> Result<()> {
        let unused = GivenName::VARIANTS.iter().filter(|name| !names.contains(name) && self.get(**name).is_some());
        let unused_switches = self.switches.given().filter(|(switch, _)| !switches.contains(switch));
        let mut flags = unused.map(ToString::to_string).chain(unused_switches.map(|(switch, _)| format!("--{switch}")));
        let Some(flag) = flags.next() else { return Ok(()) };
        let remedy = if names.is_empty() { "leave it out".into() } else { format!("give {}", list(names, "and")) };
        Err(Error::new(format!("the task {task} takes no {flag}"), remedy))
    }

    fn written(&self, name: GivenName) -> Result<String> {
        match self.get(name) {
            None => Err(name.missing()),
            Some(written) if written.len() > MOST_BYTES => Err(Error::new(
                format!("the {} is longer than the limit of {} bytes", name.noun(), grouped(MOST_BYTES)),
                "give a shorter one",
            )),
            Some(written) => Ok(written),
        }
    }

    pub(super) fn string(&self, name: GivenName, longest: usize) -> Result<Letters> {
        let letters = Letters::of(&self.written(name)?);
        within(name, letters.len(), "symbol", longest).map(|()| letters)
    }

    pub(super) fn algorithm(&self) -> Result<Algorithm> {
        Algorithm::find(&self.written(GivenName::Algorithm)?)
    }

    /// The table without a name in front of it, such as `pi =`.
    pub(super) fn table_body(&self) -> Result<String> {
        let table = self.written(GivenName::Table)?;
        let body = table
            .split_once(['=', ':'])
            .filter(|(_, body)| !body.contains(['=', ':']) && body.trim().contains([' ', ',']));
        Ok(body.map_or(table.as_str(), |(_, body)| body).into())
    }

    pub(super) fn row(&self, longest: usize) -> Result<Vec<i64>> {
        let row = numbers(&self.table_body()?).map_err(|error| error.within("the table"))?;
        within(GivenName::Table, row.len(), "entry", longest).map(|()| row)
    }
}

fn within(name: GivenName, length: usize, unit: &str, longest: usize) -> Result<()> {
    match length {
        0 => Err(Error::new(format!("the {} is empty", name.noun()), format!("give at least one {unit}"))),
        _ if length <= longest => Ok(()),
        _ => Err(Error::new(
            format!(
                "the {} has {}, and the limit for this task is {}",
                name.noun(),
                count(length, unit),
                grouped(longest)
            ),
            "give a shorter one",
        )),
    }
}
