//! What to write in place of a fault in a lesson file.

use std::sync::Arc;

use crate::base::english::list;
use crate::model::card::Kind;
use crate::runs::run::{Position, Run};
use crate::study::quiz::{Level, Question, Topic};

const MOST_EXAMPLES: usize = 3;
const STEPS_SEARCHED: u64 = 200;

/// By its attempt if it ends one, since that name stays right when the input changes a little.
fn step_named(run: &Run, step: u64) -> String {
    let by_attempt = format!("attempt {} shift", run.engine.action(step).1.attempts);
    if run.find(&by_attempt) == Ok(Position::Search(step)) { by_attempt } else { Position::Search(step).to_string() }
}

/// The keys that choose a question of this kind.
pub fn for_question(run: &Arc<Run>, kind: Kind) -> String {
    if !run.card().quiz.kinds.contains(&kind) {
        return format!("write ask = {}", list(run.card().quiz.kinds.iter().map(|kind| format!("\"{kind}\"")), "or"));
    }
    let has_question = |&topic: &Topic| Question::at(run, kind, topic, Level::TableShown).is_some();
    let topics = Vec::from_iter(Topic::all(run, kind).into_iter().filter(has_question).take(MOST_EXAMPLES));
    let keys = |&topic: &Topic| match topic {
        Topic::Step(step) => format!("at = \"{}\"", step_named(run, step)),
        Topic::Building(step) => format!("at = \"{}\"", Position::built(step)),
        Topic::Table { row, column } => {
            let column = column.map(|column| format!(" with column = {:?}", run.table(row).columns[column].spelled()));
            format!("row = {:?}{}", run.context().row_name(row), column.unwrap_or_default())
        }
        Topic::Run => "no at".into(),
    };
    match topics[..] {
        [] => "this input has none at all, so give a longer one".into(),
        _ => format!("write, for example, {}", list(topics.iter().map(keys), "or")),
    }
}

/// For a placeholder whose number the run has only at other steps.
pub fn for_number(run: &Run, has_it: impl Fn(Position) -> bool) -> Option<String> {
    let step =
        (0..run.engine.progress().counts.steps().min(STEPS_SEARCHED)).find(|&step| has_it(Position::Search(step)))?;
    Some(format!("other moments have it, such as at = \"{}\"", step_named(run, step)))
}
