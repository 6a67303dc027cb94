//! Where questions come from: a number, and the edition that reads it.

use super::{Edition, Scope};
use crate::base::error::Result;
use crate::base::host::Host;

#[derive(Debug, Clone, Copy)]
pub struct Seed {
    pub number: u64,
    pub edition: Edition,
    /// Whether the user gave it in a way that repeats the questions, and so needs no reminder of it.
    pub is_known: bool,
}

/// `--seed` and `--edition`, as far as they were given.
#[derive(Debug, Clone, Copy, Default)]
pub struct SeedFlags {
    pub number: Option<u64>,
    pub edition: Option<Edition>,
}

impl Seed {
    pub fn new(number: u64, edition: Edition) -> Self {
        Self { number, edition, is_known: edition == Edition::First }
    }

    pub fn newest(number: u64) -> Self {
        Self::new(number, Edition::NEWEST)
    }

    pub fn fresh(host: &dyn Host) -> Self {
        Self::newest(host.fresh_seed())
    }
}

impl SeedFlags {
    /// A number alone means edition 1, as it did before there were editions.
    pub fn for_questions(self, scope: &Scope, host: &dyn Host) -> Result<Seed> {
        self.seed(Edition::First, scope, host)
    }

    /// A number alone means edition 2, which first had whole problems.
    pub fn for_problems(self, scope: &Scope, host: &dyn Host) -> Result<Seed> {
        self.seed(Edition::Second, scope, host)
    }

    fn seed(self, of_number_alone: Edition, scope: &Scope, host: &dyn Host) -> Result<Seed> {
        let keeps_its_meaning = self.number.is_some() && of_number_alone.first_lacking(scope).is_none();
        let edition = self.edition.unwrap_or(if keeps_its_meaning { of_number_alone } else { Edition::NEWEST });
        edition.check_that_it_holds(scope, "use --edition")?;
        Ok(match self.number {
            Some(number) => Seed::new(number, edition),
            None => Seed { edition, ..Seed::fresh(host) },
        })
    }
}
