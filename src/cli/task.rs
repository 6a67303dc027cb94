//! `strtutor check --task`

use std::io::Write;
use std::path::Path;

use super::output::{Finding, Output};
use crate::base::error::Fallible;
use crate::base::host::Medium;
use crate::export::{Format, Reopening, json};
use crate::study::Tutor;
use crate::study::task::{Exercise, Givens, Task, report};
use crate::tui::TaskScreen;

#[derive(clap::Args)]
#[command(next_help_heading = "Tasks, which 'strtutor list' shows")]
pub struct TaskArguments {
    /// Mark your answer to this task; without one, show its worked solution
    #[arg(long, conflicts_with_all = ["trace", "trace_file", "attempts", "shifts", "comparisons", "notation"])]
    pub task: Option<String>,
    /// Your answer, or none
    #[arg(long, requires = "task", allow_hyphen_values = true)]
    answer: Option<String>,
    /// The length of the text to construct
    #[arg(long, value_name = "N", requires = "task", hide_short_help = true)]
    length: Option<usize>,
    /// What it is made of [default: the pattern's symbols]
    #[arg(long, value_name = "TEXT", requires = "task", allow_hyphen_values = true, hide_short_help = true)]
    symbols: Option<String>,
}

impl TaskArguments {
    /// `givens` has those that `check` takes anyway.
    pub fn run(
        &self,
        task: &Task,
        givens: Givens,
        format: Format,
        tutor: &Tutor,
        output: &mut Output,
    ) -> Fallible<Finding> {
        let exercise = Exercise::new(task, Givens { length: self.length, symbols: self.symbols.clone(), ..givens })?;
        let verdict = self.answer.as_deref().map(|typed| exercise.mark(typed)).transpose()?;
        let finding = if verdict.as_ref().is_none_or(|it| it.is_right()) { Finding::Fine } else { Finding::Mistake };
        if format == Format::Json {
            return finding.after(json::task(&exercise, verdict.as_ref(), &mut output.out));
        }
        if tutor.host.medium() == Medium::Page {
            return finding.after(output.show(TaskScreen::new(exercise, verdict), tutor));
        }
        let printed = output.text(|paper| match &verdict {
            Some(verdict) => report::verdict(&exercise, verdict, paper),
            None => report::worked(&exercise, paper),
        });
        finding.after(printed.and_then(|()| say_how_to_explore(&exercise, tutor, output)))
    }
}

fn say_how_to_explore(exercise: &Exercise, tutor: &Tutor, output: &mut Output) -> Fallible {
    let Some(exhibit) = exercise.exhibit() else { return Ok(()) };
    let command = Reopening::new(&exhibit.run, exhibit.position, tutor.host.shell(), Path::new(""));
    if command.files.is_empty() {
        writeln!(output.out, "\nTo step through that run:\n  {}", command.one_line())?;
    }
    Ok(())
}
