//! The numbers that a page's prose can name.

use super::{Stage, remedies};
use crate::base::english::grouped;
use crate::base::error::Error;
use crate::study::numbers::{self, Numbers, at, at_moment, counts};

/// A fault comes with the placeholder that has it.
pub fn filled_in(prose: &str, stage: &Stage) -> Result<String, (String, Error)> {
    let elsewhere = |name: &str| match stage {
        Stage::Explore { run, .. } => remedies::for_number(run, |it| at_moment(run, it).iter().any(|it| it.0 == name)),
        _ => None,
    };
    numbers::filled_in(prose, &if prose.contains('{') { of_stage(stage) } else { Vec::new() }, elsewhere)
}

fn of_stage(stage: &Stage) -> Numbers {
    match stage {
        Stage::Explore { run, position, .. } => at(run, *position),
        Stage::Ask(question) => at(&question.run, question.position()),
        Stage::Solve(problem) => at(&problem.run, problem.run.opening()),
        Stage::Race(race) | Stage::Clock(race) => {
            let lanes =
                race.lanes.iter().flat_map(|run| counts(&format!("{}.", run.algorithm), run.engine.progress().counts));
            let context = race.lanes[0].context();
            lanes.chain([("m".into(), grouped(context.m())), ("n".into(), grouped(context.n()))]).collect()
        }
        Stage::Chart(_) | Stage::Task(_) => Vec::new(),
    }
}
