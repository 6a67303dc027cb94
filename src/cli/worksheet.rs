//! `strtutor worksheet`

use super::output::Output;
use super::quiz::PlanArguments;
use super::values::one_of;
use crate::base::error::{Error, Fallible};
use crate::export;
use crate::export::{Format, json};
use crate::study::Tutor;
use crate::study::exam::report;
use crate::study::quiz::worksheet;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    questions: PlanArguments,
    /// Print the whole problems that 'exam' sets, with grids; 4 unless --count is given
    #[arg(long, conflicts_with_all = ["kind", "level", "questions", "pattern", "text"])]
    problems: bool,
    /// Add a worked key; JSON and GIFT always have the answers
    #[arg(long)]
    answers: bool,
    /// How to print; gift is a question bank for Moodle
    #[arg(
        long,
        default_value = "text",
        value_parser = one_of::<Format>(&["text", "markdown", "latex", "json", "gift"])
    )]
    format: Format,
}

fn whole_problems(arguments: &Arguments, tutor: &Tutor, output: &mut Output) -> Fallible {
    let (order, display) = (arguments.questions.order(tutor, &*output.console)?, arguments.questions.display(tutor)?);
    let problems = order.problems(&display)?;
    let mut command = format!("strtutor worksheet --problems {}", order.flags());
    if let Some(book) = &display.book
        && display != order.course.display()
    {
        command += &format!(" --notation {book}");
    }
    match arguments.format {
        Format::Json => json::exam(&order, &problems, &mut output.out),
        Format::Gift => {
            Err(Error::new("GIFT has no form for a whole problem", "leave --problems out, or use another --format")
                .into())
        }
        format => {
            output.document(format, |paper| report::worksheet(&order, &problems, &command, arguments.answers, paper))
        }
    }
}

pub fn run(arguments: &Arguments, tutor: &Tutor, output: &mut Output) -> Fallible {
    if arguments.problems {
        return whole_problems(arguments, tutor, output);
    }
    let plan = arguments.questions.plan(None, tutor, &*output.console)?;
    let questions = plan.items()?;
    match arguments.format {
        Format::Json => json::questions(&questions, plan.seed, &mut output.out),
        Format::Gift => export::gift(&questions, &plan, &mut output.out),
        format => output.document(format, |paper| worksheet::write(&questions, &plan, arguments.answers, paper)),
    }
}
