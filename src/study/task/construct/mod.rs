//! The student makes an input that has some property. The algorithm is run on it, so any such input is right.

mod collision;
mod cost;
mod counterexample;

use super::entry::TaskEntry;
use cost::Aim;

pub fn entries() -> Vec<TaskEntry> {
    vec![cost::entry(Aim::Most), cost::entry(Aim::Fewest), collision::entry(), counterexample::entry()]
}
