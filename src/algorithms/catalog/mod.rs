//! Every algorithm, by id.

mod books;

use std::fmt;
use std::sync::{Arc, LazyLock};

pub use books::Books;

use super::{brute_force, errors, hashing, indexes, kmp, scans, skipping};
use crate::base::english::list;
use crate::base::error::{Error, Result, nearest};
use crate::base::watch::Watch;
use crate::model::card::Card;
use crate::model::engine::{CatalogEntry, Engine};
use crate::model::input::{Input, Switch, Switches};

static CATALOG: LazyLock<Vec<CatalogEntry>> = LazyLock::new(|| {
    let families = [
        brute_force::entries,
        kmp::entries,
        skipping::entries,
        hashing::entries,
        indexes::entries,
        scans::entries,
        errors::entries,
    ];
    families.into_iter().flat_map(|family| family()).collect()
});

/// One of the tutor's algorithms. It prints as its id.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Algorithm(usize);

impl Algorithm {
    /// All of them, family by family.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        (0..CATALOG.len()).map(Self)
    }

    /// Finds one by its id or a usual name, in any letter case.
    ///
    /// # Errors
    ///
    /// If there is none. The message suggests the nearest name.
    pub fn find(name: &str) -> Result<Self> {
        let wanted = name.trim().to_lowercase().replace(['_', ' '], "-");
        let names = |it: Self| it.card().aliases.iter().map(String::as_str).chain([it.id()]);
        Self::all().find(|&it| names(it).any(|known| known == wanted)).ok_or_else(|| {
            let guess = nearest(&wanted, Self::all().flat_map(names)).map(|it| format!("did you mean '{it}'? "));
            Error::new(
                format!("there is no algorithm '{name}'"),
                guess.unwrap_or_default() + "'strtutor list' shows them all",
            )
        })
    }

    /// Finds each of the names, which have commas between them, once.
    pub(crate) fn find_all(names: &str) -> Result<Vec<Self>> {
        let mut found = Vec::new();
        for algorithm in names.split(',').filter(|name| !name.trim().is_empty()).map(Self::find) {
            found.extend(Some(algorithm?).filter(|it| !found.contains(it)));
        }
        Ok(found)
    }

    /// Its name on the command line, such as `kmp-dfa`.
    pub fn id(self) -> &'static str {
        self.card().id
    }

    /// Its name in a sentence, such as `Horspool`.
    pub fn name(self) -> &'static str {
        &self.card().name
    }

    pub(crate) fn card(self) -> &'static Card {
        &CATALOG[self.0].card
    }

    #[cfg(test)]
    pub(crate) fn definition(self) -> crate::model::definition::AnyDefinition {
        CATALOG[self.0].definition
    }

    pub(crate) fn prepare(self, input: Arc<Input>, watch: &Watch) -> Result<Box<dyn Engine>> {
        (CATALOG[self.0].prepare)(input, watch)
    }

    /// Other switches may be set aside by an algorithm that does not use them. But a wildcard changes what a match is.
    pub(crate) fn check_wildcard(self, switches: &Switches) -> Result<()> {
        let (Some(_), Some(reason)) = (switches.wildcard, &self.card().against_wildcards) else { return Ok(()) };
        let others = Self::all().filter(|it| it.card().switches.contains(&Switch::Wildcard));
        Err(Error::new(format!("{self} takes no --wildcard: {reason}"), format!("use {}", list(others, "or"))))
    }

    /// Refuses a switch that none of the `chosen` algorithms uses.
    pub(crate) fn check_switches(chosen: &[Self], switches: &Switches) -> Result<()> {
        let uses = |it: &Self, switch| it.card().switches.contains(&switch);
        match switches.given().find(|(switch, _)| !chosen.iter().any(|it| uses(it, *switch))) {
            None => Ok(()),
            Some((Switch::Wildcard, _)) if !chosen.is_empty() => chosen[0].check_wildcard(switches),
            Some((switch, _)) => Err(Error::new(
                format!("--{switch} does not apply to {}", list(chosen, "or")),
                format!("leave it out, or use {}", list(Self::all().filter(|it| uses(it, switch)), "or")),
            )),
        }
    }
}

impl fmt::Display for Algorithm {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(self.id())
    }
}

impl fmt::Debug for Algorithm {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(self.id())
    }
}
