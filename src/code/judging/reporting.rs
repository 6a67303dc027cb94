//! How a program tells what it has found, and what it should tell.

use strum::{EnumString, IntoStaticStr};

use super::printed::{PrintedPlace, numbers_in, says_no};
use crate::code::running::{Case, Ending, ProgramValue, Recording};

#[derive(Debug, Clone, Copy, PartialEq, Eq, EnumString, IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum Returns {
    All,
    First,
    Truth,
    Count,
    /// One match, whichever an index comes to.
    Any,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Numbering {
    FromZero,
    FromOne,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Channel {
    Returned,
    /// One part of a tuple, or one entry of a dictionary, such as `(matches, comparisons)`.
    Part(usize),
    /// The last part of each tuple in a list, as in `(pattern_index, position)`.
    LastOfEach,
    Printed(PrintedPlace),
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Overlaps {
    #[default]
    Reported,
    /// After a match, the search goes on behind it.
    Skipped,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Reporting {
    pub channel: Channel,
    pub goal: Returns,
    pub numbering: Numbering,
    pub anchor: Anchor,
    pub overlaps: Overlaps,
}

/// Which position names a match. Only a search for several patterns may use the last, as its automaton suggests.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Anchor {
    Start,
    End,
}

impl Anchor {
    pub fn of(self, span: std::ops::Range<usize>) -> i64 {
        (if self == Self::Start { span.start } else { span.end - 1 }) as i64
    }
}

/// Positions are in the program's own numbering, and in order.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Reported {
    Positions(Vec<i64>),
    Truth(bool),
    Count(i64),
}

impl Numbering {
    pub fn first(self) -> i64 {
        (self == Self::FromOne).into()
    }
}

/// `None` if the value holds something else.
fn numbers_of(value: &ProgramValue) -> Option<Vec<i64>> {
    let start = |item: &ProgramValue| match item {
        ProgramValue::Number(number) => Some(*number),
        // Such as (start, end).
        ProgramValue::Tuple(parts) | ProgramValue::List(parts) => {
            parts.iter().find_map(|it| numbers_of(it)?.first().copied())
        }
        ProgramValue::Text(text) => text.parse().ok(),
        _ => None,
    };
    match value {
        ProgramValue::Nothing | ProgramValue::Truth(false) => Some(Vec::new()),
        ProgramValue::Number(number) => Some(vec![*number]),
        ProgramValue::Text(text) => Some(numbers_in(text).collect()),
        ProgramValue::List(items) | ProgramValue::Tuple(items) => items.iter().map(start).collect(),
        ProgramValue::Map(pairs) => {
            let of_pair = |pair: &(ProgramValue, ProgramValue)| match pair {
                (ProgramValue::Number(at), ProgramValue::List(patterns)) => Some(vec![*at; patterns.len()]),
                (ProgramValue::Text(_), positions @ ProgramValue::List(_)) => numbers_of(positions),
                _ => None,
            };
            Some(pairs.iter().map(of_pair).collect::<Option<Vec<_>>>()?.concat())
        }
        ProgramValue::Truth(true) | ProgramValue::Other(_) => None,
    }
}

impl Channel {
    fn value(&self, record: &Recording, case: &Case) -> Option<ProgramValue> {
        let returned = match &record.ending {
            Ending::Returned(value) => value,
            Ending::Refused { .. } => &ProgramValue::Nothing,
            Ending::Crashed { .. } | Ending::TimedOut { .. } => return None,
        };
        Some(match (self, returned) {
            (Self::Part(index), ProgramValue::Tuple(parts) | ProgramValue::List(parts)) if *index < parts.len() => {
                parts[*index].clone()
            }
            (Self::Part(index), ProgramValue::Map(pairs)) => pairs.get(*index)?.1.clone(),
            (Self::LastOfEach, ProgramValue::List(items)) => {
                let last = |item: &ProgramValue| {
                    if let ProgramValue::Tuple(parts) = item { parts.last().cloned() } else { None }
                };
                ProgramValue::List(items.iter().map(last).collect::<Option<_>>()?)
            }
            // A function with several parts often gives a plain -1 or [] when it finds nothing.
            (Self::Returned | Self::Part(_) | Self::LastOfEach, _) => returned.clone(),
            (Self::Printed(place), _) => place.value(record, case)?,
        })
    }

    pub fn is_printed(&self) -> bool {
        matches!(self, Self::Printed(_))
    }
}

impl Reporting {
    /// `None` if the run broke off, or gave something that is no answer of this kind.
    pub fn read(&self, record: &Recording, case: &Case) -> Option<Reported> {
        let value = self.channel.value(record, case)?;
        if self.goal == Returns::Truth {
            return Some(Reported::Truth(match &value {
                ProgramValue::Truth(truth) => *truth,
                ProgramValue::Nothing => false,
                ProgramValue::Number(number @ -1..=1) => *number == 1,
                ProgramValue::List(numbers) if self.channel.is_printed() => match numbers[..] {
                    [ProgramValue::Number(number @ 0..=1)] => number == 1,
                    _ => return None,
                },
                ProgramValue::Text(text) if matches!(text.as_str(), "0" | "-1" | "") => false,
                ProgramValue::Text(text) if text == "1" || numbers_in(text).next().is_none() => !says_no(text),
                _ => return None,
            }));
        }
        let mut numbers = numbers_of(&value)?;
        // A list is for all matches, so a list that stops after the first is a fault.
        let is_list = matches!(value, ProgramValue::List(_)) && !self.channel.is_printed();
        if self.goal != Returns::All && is_list && !numbers.is_empty() {
            return None;
        }
        if self.goal == Returns::Count {
            return (numbers.len() <= 1).then(|| Reported::Count(numbers.first().map_or(0, |&count| count.max(0))));
        }
        if numbers.len() == 1 && self.means_none(numbers[0], case) {
            numbers.clear();
        }
        numbers.sort_unstable();
        Some(Reported::Positions(numbers))
    }

    /// Books say "no match" with -1, with the position before the first, or with the one after the last.
    pub fn means_none(&self, at: i64, case: &Case) -> bool {
        let (first, is_single) = (self.numbering.first(), self.goal != Returns::All);
        at == -1 || at == first - 1 || is_single && at == first + case.text.len() as i64
    }

    /// What a search reports that finds these matches, counted from 0.
    pub fn answer(&self, matches: &[i64]) -> Reported {
        let positions = matches.iter().map(|at| at + self.numbering.first());
        match self.goal {
            Returns::All => Reported::Positions(positions.collect()),
            Returns::First | Returns::Any => Reported::Positions(positions.take(1).collect()),
            Returns::Truth => Reported::Truth(!matches.is_empty()),
            Returns::Count => Reported::Count(matches.len() as i64),
        }
    }

    /// The right answer. Where several are right, it is `got` if that is one of them.
    pub fn expected(&self, case: &Case, got: Option<&Reported>) -> Reported {
        let mut spans = Vec::from_iter(case.spans());
        if self.overlaps == Overlaps::Skipped {
            spans.dedup_by(|next, kept| next.start < kept.end);
        }
        let mut matches = Vec::from_iter(spans.into_iter().map(|span| self.anchor.of(span)));
        matches.sort_unstable();
        if self.goal == Returns::Any
            && let Some(&at) = matches.iter().find(|&&at| got == Some(&self.answer(&[at])))
        {
            return self.answer(&[at]);
        }
        self.answer(&matches)
    }
}
