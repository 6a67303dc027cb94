//! A moment of a run by name, such as `attempt 3 shift`, which stays right if steps are added.

use std::fmt;
use std::str::FromStr;

use super::{Position, Run};
use crate::base::english::{count, list};
use crate::base::error::{Error, Result};
use crate::base::watch::Watch;
use crate::model::scene::Part;
use crate::model::trace::{Goal, Seek};

const FORMS: &str = "use start, end, attempt N, attempt N shift, attempt N comparison K, match N, spurious N, step N, \
                     build, build end, build step N, build step N part K or build TAG N";

/// Finding a tag makes each step's scene, so only this many are looked through.
const TAGGED_STEPS: usize = 2_000;

#[derive(Debug, Clone, PartialEq, Eq)]
enum MomentName {
    Search(Goal),
    /// An attempt's comparison with this number, from 1.
    Comparison {
        attempt: u64,
        number: u64,
    },
    BuildStep(usize),
    /// A part of a build step, by its number from 1.
    BuildPart {
        step: usize,
        number: usize,
    },
    /// The build step with this pseudocode tag and number, from 1.
    BuildTag(String, usize),
    BuildEnd,
}

impl FromStr for MomentName {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        let unknown = || Error::new(format!("'{name}' does not name a moment"), FORMS);
        let number = |word: &str| word.parse::<u32>().map(u64::from).map_err(|_| unknown());
        let ordinal = |word| number(word).and_then(|it| if it > 0 { Ok(it) } else { Err(unknown()) });
        Ok(match name.split_whitespace().collect::<Vec<_>>()[..] {
            ["start"] => Self::Search(Goal::Step(0)),
            ["end"] => Self::Search(Goal::End),
            ["step", step] => Self::Search(Goal::Step(step.parse().map_err(|_| unknown())?)),
            ["attempt", nth] => Self::Search(Goal::Attempt(ordinal(nth)?)),
            ["attempt", nth, "shift" | "end"] => Self::Search(Goal::AttemptEnd(ordinal(nth)?)),
            ["attempt", nth, "comparison", kth] => Self::Comparison { attempt: ordinal(nth)?, number: ordinal(kth)? },
            ["match", nth] => Self::Search(Goal::Match(ordinal(nth)?)),
            ["spurious", nth] => Self::Search(Goal::Spurious(ordinal(nth)?)),
            ["build"] => Self::BuildStep(0),
            ["build", "end"] => Self::BuildEnd,
            ["build", "step", step] => Self::BuildStep(number(step)? as usize),
            ["build", "step", step, "part", kth] => {
                Self::BuildPart { step: number(step)? as usize, number: ordinal(kth)? as usize }
            }
            ["build", tag, nth] => Self::BuildTag(tag.into(), ordinal(nth)? as usize),
            _ => return Err(unknown()),
        })
    }
}

/// It prints as the moment name that finds it.
impl fmt::Display for Position {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Build(step, Part::Last) => write!(out, "build step {step}"),
            Self::Build(step, Part::LeadIn(number)) => write!(out, "build step {step} part {}", number + 1),
            Self::Search(step) => write!(out, "step {step}"),
        }
    }
}

impl Run {
    /// Makes as much of the run as it takes to get there.
    pub fn reach(&self, goal: Goal) -> Option<u64> {
        self.reach_watched(goal, &Watch::default())
    }

    fn reach_watched(&self, goal: Goal, watch: &Watch) -> Option<u64> {
        loop {
            match self.engine.seek(goal) {
                Seek::Found(step) => return Some(step),
                Seek::Missing => return None,
                Seek::Pending => watch.reached(self.engine.extend(1 << 20).position, self.input.text.len()).ok()?,
            }
        }
    }

    /// The position of the moment with this name.
    pub fn find(&self, name: &str) -> Result<Position> {
        self.find_watched(name, &Watch::default())
    }

    pub fn find_watched(&self, name: &str, watch: &Watch) -> Result<Position> {
        let moment_name = name.parse()?;
        watch.begin(format!("Searching up to '{name}'"));
        self.locate(&moment_name, watch).ok_or_else(|| {
            self.reach_watched(Goal::End, watch);
            let counts = self.engine.progress().counts;
            let has = [
                count(self.engine.build_steps(), "build step"),
                count(counts.attempts, "attempt"),
                count(counts.matches, "match"),
            ];
            let numbering = match moment_name {
                MomentName::BuildStep(_) | MomentName::BuildPart { .. } => ". The first is 'build step 0'",
                _ => "",
            };
            Error::new(
                format!("this run has no moment '{name}'"),
                format!("name one within its {}{numbering}", list(has, "and")),
            )
        })
    }

    fn locate(&self, moment_name: &MomentName, watch: &Watch) -> Option<Position> {
        let (steps, reach) = (self.engine.build_steps(), |goal| self.reach_watched(goal, watch));
        match *moment_name {
            MomentName::Search(goal) => reach(goal).map(Position::Search),
            MomentName::Comparison { attempt, number } => {
                let before = self.engine.action(reach(Goal::Attempt(attempt))?).1.comparisons;
                let step = reach(Goal::Comparison(before + number))?;
                (self.engine.action(step).1.attempts == attempt).then_some(Position::Search(step))
            }
            MomentName::BuildStep(step) => (step < steps).then_some(Position::built(step)),
            MomentName::BuildPart { step, number } => self.part(step, number - 1),
            MomentName::BuildEnd => steps.checked_sub(1).map(Position::built),
            MomentName::BuildTag(ref name, nth) => {
                let has_tag = |&position: &Position| {
                    let scene = self.scene(position);
                    scene.older_tag.iter().chain([&scene.tag]).any(|tag| tag.name() == name)
                };
                self.building().take_while(|&it| it < Position::built(TAGGED_STEPS)).filter(has_tag).nth(nth - 1)
            }
        }
    }
}
