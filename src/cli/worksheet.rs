//! `strtutor worksheet`

use std::path::{Path, PathBuf};

use itertools::Itertools;

use super::class_list::ClassArguments;
use super::output::Output;
use super::quiz::PlanArguments;
use super::values::one_of;
use crate::base::error::{Error, Fallible};
use crate::export;
use crate::export::{Format, json};
use crate::study::Tutor;
use crate::study::exam::report::{self, Booklet};
use crate::study::exam::{Assignment, OwnPaper, StudentId};
use crate::study::gradebook::ListedStudent;
use crate::study::quiz::worksheet;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    questions: PlanArguments,
    /// Print the whole problems that 'exam' sets, with grids; 4 unless --count is given
    #[arg(long, conflicts_with_all = ["kind", "level", "questions", "pattern", "text"])]
    problems: bool,
    /// Print this homework, for --student or --students
    #[arg(long, value_name = "FILE", conflicts_with_all = ["names", "kind", "task", "count", "seed", "edition", "level", "notation", "pattern"])]
    paper: Option<PathBuf>,
    /// A student's id
    #[arg(
        long,
        value_name = "ID",
        requires = "paper",
        conflicts_with = "students",
        allow_hyphen_values = true,
        hide_short_help = true
    )]
    student: Option<String>,
    #[command(flatten)]
    class: ClassArguments,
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

impl Arguments {
    fn print(&self, booklets: &[Booklet], output: &mut Output) -> Fallible {
        if self.format == Format::Gift {
            return Err(Error::new("GIFT has no form for a whole problem", "use another --format").into());
        }
        output.document(self.format, |paper| report::worksheets(booklets, self.answers, paper))
    }
}

fn whole_problems(arguments: &Arguments, tutor: &Tutor, output: &mut Output) -> Fallible {
    let order = arguments.questions.order(tutor, &*output.console)?;
    let (problems, command) = (order.problems()?, format!("strtutor worksheet --problems {}", order.flags()));
    if arguments.format == Format::Json {
        return json::exam(&order, &problems, &mut output.out);
    }
    arguments.print(&[Booklet::of_order(&order, &problems, &command)], output)
}

fn homework(paper: &Path, arguments: &Arguments, tutor: &Tutor, output: &mut Output) -> Fallible {
    let assignment = Assignment::find(paper, tutor)?;
    let students = match (&arguments.student, arguments.class.read(&*tutor.host, &*output.console)?) {
        (Some(id), _) => vec![ListedStudent { id: StudentId::new(id)?, name: None }],
        (None, Some(class)) => class.students,
        (None, None) => {
            return Err(
                Error::new("a paper's inputs are made from a student's id", "give --student or --students").into()
            );
        }
    };
    let own = students.iter().map(|student| OwnPaper::new(&assignment, student.id.clone()));
    let papers: Vec<_> = own.map(|own| own.problems().map(|problems| (own, problems))).try_collect()?;
    match (arguments.format, &papers[..]) {
        (Format::Json, [(own, problems)]) if arguments.student.is_some() => {
            json::own_paper(own, problems, &mut output.out)
        }
        (Format::Json, _) => json::papers_of_a_class(&papers, &mut output.out),
        _ => {
            let named = papers.iter().zip(&students);
            let booklets =
                named.map(|((own, problems), student)| Booklet::of_paper(own, problems, student.name.as_deref()));
            arguments.print(&Vec::from_iter(booklets), output)
        }
    }
}

pub fn run(arguments: &Arguments, tutor: &Tutor, output: &mut Output) -> Fallible {
    if let Some(paper) = &arguments.paper {
        return homework(paper, arguments, tutor, output);
    }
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
