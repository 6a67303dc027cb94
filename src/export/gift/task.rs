//! A task in GIFT. Moodle only compares strings, so every right answer is listed. Where there are too many, the task
//! is an essay question, and its feedback has the command that marks an answer.

use std::io::Write;

use itertools::Itertools;

use super::spellings;
use super::text::{escaped, html, preformatted};
use crate::base::direction::Setting;
use crate::base::english::{capitalised, joined};
use crate::base::error::Fallible;
use crate::base::shell::Shell;
use crate::export::Sheet;
use crate::model::paper::WIDTH;
use crate::study::quiz::worksheet;
use crate::study::task::{Exercise, Response, step_letter};

fn spelled(answer: &Response) -> Vec<String> {
    match answer {
        Response::Set(set) => {
            set.iter().copied().permutations(set.len()).flat_map(|order| spellings::common(&order)).collect()
        }
        Response::Order(steps) => {
            [" ", "", ", ", ","].map(|gap| joined(steps.iter().copied().map(step_letter), gap)).into()
        }
        Response::None | Response::Number(_) | Response::Text(_) => vec![answer.to_string()],
    }
}

fn answers(exercise: &Exercise, right: &[Response], out: &mut dyn Write) -> Fallible {
    for spelling in right.iter().flat_map(spelled) {
        writeln!(out, "  ={}#Right.", escaped(&spelling))?;
    }
    for slip in exercise.slips().map(|(_, answer)| answer.to_string()).unique() {
        writeln!(out, "  =%0%{}#{}", escaped(&slip), html(&exercise.mark(&slip)?.diagnosis(), Setting::Sentence))?;
    }
    Ok(())
}

pub fn write(exercise: &Exercise, seed: u64, number: usize, out: &mut dyn Write) -> Fallible {
    let mut sheet = Sheet::new(WIDTH);
    worksheet::pose_task(exercise, &format!("Question {number}"), &mut sheet)?;
    writeln!(out, "::{}::{}{{", escaped(&format!("{seed}-{number} {}", exercise.task)), preformatted(&sheet))?;
    let mut feedback = format!("{}. {}", capitalised(&exercise.answer_in_words()), exercise.solution());
    match exercise.all_answers() {
        Some(right) => answers(exercise, right, out)?,
        None => feedback += &format!(" To mark another answer: {} --answer ANSWER", exercise.command(Shell::Posix)),
    }
    Ok(writeln!(out, "  ####{}\n}}\n", html(&feedback, Setting::Sentence))?)
}
