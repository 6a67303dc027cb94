//! An algorithm's card: its idea, its costs, its examples and its notations.

use std::collections::BTreeMap;
use std::fmt;
use std::sync::Arc;

use include_dir::{Dir, include_dir};
use serde::Deserialize;

use super::names::UnknownName;
use super::quiz::QuizCard;
use super::row::{RowCard, SYMBOL_ROWS, row_name};
use super::template::{InForce, Template, check_value};
use super::{Formula, Notation, RowKey, Sample, SearchShape, Vocabulary};
use crate::base::english::joined;
use crate::model::card::Subject;
use crate::model::input::{Options, Switch, Switches};
use crate::model::trace::Tally;

static CARDS: Dir = include_dir!("$CARGO_MANIFEST_DIR/assets/cards");

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Card {
    /// Its file's name.
    #[serde(skip)]
    pub id: &'static str,
    pub name: String,
    pub family: String,
    /// Whether it stands for its family in a comparison.
    #[serde(default)]
    pub leads_family: bool,
    /// Whether it is the search that all others are measured against.
    #[serde(default)]
    pub is_baseline: bool,
    #[serde(default)]
    pub aliases: Vec<String>,
    pub idea: String,
    /// How the search moves, in words that need no table. It is a question's first hint.
    rule: Template,
    /// Where an attempt starts, if that is at neither end of the pattern.
    pub first_comparison: Option<String>,
    /// Whether `check` leaves it out unless it is named. No course sets it as homework, so a fit would be chance.
    #[serde(default)]
    pub is_checked_only_by_name: bool,
    #[serde(default)]
    row: Vec<RowCard>,
    /// All that the engine has. A book may show a row that the card itself does not describe.
    #[serde(skip)]
    vocabulary: Vec<Vocabulary>,
    /// How its table follows from the prefix function, for the algorithms that are KMP.
    pub from_prefix: Option<String>,
    costs: Costs<Template>,
    /// The most comparisons that a search can make.
    bound: Option<Formula>,
    /// The bound in its place, when a switch has one of these values.
    #[serde(default)]
    bound_under: BTreeMap<String, Formula>,
    /// What the lectures expect of it on ordinary text.
    pub expected: Option<Formula>,
    #[serde(default)]
    pub subject: Subject,
    #[serde(default)]
    pub shape: SearchShape,
    /// Whether its index ends the text with a symbol that occurs nowhere else.
    #[serde(default)]
    pub adds_end_marker: bool,
    /// What a student's program must do, besides finding the matches.
    #[serde(default)]
    pub promises: Vec<Promise>,
    #[serde(default)]
    pub switches: Vec<Switch>,
    /// Why it takes no wildcard. A card has either this or that switch.
    pub against_wildcards: Option<String>,
    #[serde(default)]
    pub defaults: Switches,
    #[serde(default)]
    pub tallies: Vec<Tally>,
    pub example: Sample,
    pub best: Sample,
    pub worst: Sample,
    pub quiz: QuizCard,
    notation: Vec<Arc<Notation>>,
}

/// A cost that is a [`Formula`] counts symbol comparisons, and a test holds the algorithm to it.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Costs<T = String> {
    pub preparing: T,
    pub typical: T,
    pub worst: T,
}

impl fmt::Display for Costs {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            out,
            "Cost of preparing: {}. Typical search: {}. Worst case: {}.",
            self.preparing, self.typical, self.worst
        )
    }
}

/// How an algorithm reads the text.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Promise {
    NeverGoesBack,
    /// Its comparisons do not grow with the pattern's length.
    Linear,
    Skips,
    /// It rolls a hash, and verifies each hit.
    Rolls,
}

impl Card {
    /// The built-in card of the algorithm that has this id and this vocabulary.
    pub fn load(id: &'static str, vocabulary: &[Vocabulary]) -> Result<Self, String> {
        let written = CARDS.get_file(format!("{id}.toml")).and_then(|file| file.contents_utf8());
        let card = Self::parse(written.ok_or("there is no such file in assets/cards")?, vocabulary)?;
        Ok(Self { id, ..card })
    }

    fn parse(written: &str, vocabulary: &[Vocabulary]) -> Result<Self, String> {
        let mut card: Self = toml::from_str(written).map_err(|error| error.to_string())?;
        if card.against_wildcards.is_some() == card.switches.contains(&Switch::Wildcard) {
            return Err("it must have either the switch 'wildcard' or the key 'against-wildcards'".into());
        }
        card.vocabulary = vocabulary.into();
        card.check_names().map_err(|unknown| unknown.error.to_string())?;
        Ok(card)
    }

    pub fn check_notation(&self, notation: &Notation) -> Result<(), UnknownName> {
        notation.check(&self.vocabulary, &self.switches)
    }

    fn check_names(&self) -> Result<(), UnknownName> {
        self.notation.iter().try_for_each(|notation| self.check_notation(notation))?;
        let rows = self.row.iter().flat_map(|row| [&row.means, &row.method]);
        let costs = [&self.costs.preparing, &self.costs.typical, &self.costs.worst];
        let mut templates = rows.chain(costs).chain([&self.rule]).chain(self.quiz.states.values());
        templates.try_for_each(|template| template.check(&self.switches))?;
        self.bound_under.keys().try_for_each(|value| check_value(value, &self.switches))
    }

    pub fn in_force(&self, options: &Options) -> InForce {
        InForce::new(
            &self.switches,
            &Options { switches: self.switches_in_force(&options.switches), ..options.clone() },
        )
    }

    pub fn rule(&self, options: &Options) -> String {
        self.rule.fill(&self.in_force(options))
    }

    /// What each of its usual tables holds, and then the rule.
    pub fn tables_and_rule(&self, options: &Options) -> String {
        let in_force = self.in_force(options);
        let templates = self.row.iter().filter(|row| !row.is_extra).map(|row| &row.means).chain([&self.rule]);
        joined(templates.map(|template| template.fill(&in_force)), " ")
    }

    pub fn has_rows(&self) -> bool {
        !self.row.is_empty()
    }

    /// The rows that have a name of their own.
    pub fn named_rows(&'static self) -> impl Iterator<Item = RowKey> {
        self.row.iter().filter(|row| row.name != SYMBOL_ROWS).map(|row| RowKey::Named(&row.name))
    }

    pub fn key_of_row(&self, name: &str) -> Option<RowKey> {
        self.vocabulary.iter().flat_map(|part| part.rows).copied().find(|&key| row_name(key) == name)
    }

    pub fn row(&self, key: RowKey) -> Option<&RowCard> {
        self.row.iter().find(|row| row.name == row_name(key))
    }

    pub fn costs(&self, options: &Options) -> Costs {
        let (Costs { preparing, typical, worst }, in_force) = (&self.costs, self.in_force(options));
        Costs { preparing: preparing.fill(&in_force), typical: typical.fill(&in_force), worst: worst.fill(&in_force) }
    }

    pub fn bound(&self, options: &Options) -> Option<Formula> {
        let in_force = self.in_force(options);
        self.bound_under.iter().find(|(value, _)| in_force.has(value)).map(|(_, &bound)| bound).or(self.bound)
    }

    /// It is in force unless a book has another.
    pub fn usual_notation(&self) -> &Notation {
        &self.notation[0]
    }

    /// Those that are built in. A run gets its own from a book.
    pub fn notations(&self) -> &[Arc<Notation>] {
        &self.notation
    }

    /// Whether its attempts are alignments that move along one line of text, so that they make a staircase.
    pub fn is_scanning(&self) -> bool {
        matches!(self.shape, SearchShape::Slides | SearchShape::Hashes | SearchShape::Reads)
            && self.subject.is_one_line()
    }

    /// Whether an attempt's last comparison already shows the shift, as an automaton's new state does. With several
    /// patterns, a failure link comes first.
    pub fn comparison_tells_shift(&self) -> bool {
        self.shape == SearchShape::Reads && !self.subject.takes_a_set()
    }

    /// Its defaults, under those of the `given` switches that it uses.
    pub fn switches_in_force(&self, given: &Switches) -> Switches {
        self.defaults.overlaid(given, |switch| self.switches.contains(&switch))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_misspelt_name_in_a_card_is_refused() {
        let card = include_str!("../../../assets/cards/naive-backup.toml");
        assert!(Card::parse(card, &[]).is_ok());
        for (right, wrong, refusal) in [
            ("i=pointer", "i=poniter", "there is no quantity 'poniter'"),
            ("equal differ", "equal difer", "no step has the tag 'difer'"),
            ("variables =", "names = { sift = 'S' }\nvariables =", "there is no row 'sift'"),
            ("?fit", "?weak", "no switch has the value 'weak'"),
            ("{report}", "{reprot}", "'{reprot}' has no meaning"),
            ("| not found", "not found", "has no '| '"),
        ] {
            assert!(Card::parse(&card.replace(right, wrong), &[]).unwrap_err().contains(refusal), "{wrong}");
        }
    }
}
