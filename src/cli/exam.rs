//! `strtutor exam`

use std::path::PathBuf;

use strum::VariantNames;

use super::console::Console;
use super::input::{AlgorithmsArgument, TasksArgument};
use super::output::Output;
use super::values::one_of;
use super::{exam_by_lines, turns};
use crate::base::error::{Error, Fallible, Result};
use crate::study::Tutor;
use crate::study::advice::own_course;
use crate::study::exam::{Assignment, MOST_PROBLEMS, Occasion, Order, OwnPaper, Sitting, StudentId, USUAL_COUNT};
use crate::study::progress::{Record, SavedOrder};
use crate::study::quiz::{Edition, Scope, SeedFlags};
use crate::tui::{ExamScreen, HomeworkStart};

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    algorithms: AlgorithmsArgument,
    #[command(flatten)]
    tasks: TasksArgument,
    /// How many problems [default: 4]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=MOST_PROBLEMS as i64))]
    count: Option<u16>,
    /// The time allowed; the clock stops while the exam is closed
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..=24 * 60))]
    minutes: Option<u32>,
    /// The same seed gives the same problems
    #[arg(long, value_name = "S")]
    seed: Option<u64>,
    /// The edition of the problems [default: the newest; with --seed, 2]
    #[arg(long, value_name = "N", value_parser = one_of::<Edition>(Edition::VARIANTS), hide_short_help = true)]
    edition: Option<Edition>,
    /// Use this book's names and tables, such as clrs
    #[arg(long, value_name = "BOOK")]
    notation: Option<String>,
    /// Take this homework: a file, or a paper of your course
    #[arg(long, value_name = "FILE", conflicts_with_all = ["names", "task", "count", "minutes", "seed", "edition", "notation"])]
    paper: Option<PathBuf>,
    /// Your id on the class list
    #[arg(long, value_name = "ID", requires = "paper", allow_hyphen_values = true)]
    student: Option<String>,
    /// Where submitting writes your answers [default: PAPER-ID.json]
    #[arg(long, value_name = "FILE", requires = "paper")]
    hand_in: Option<PathBuf>,
    /// Start afresh, though there is one to resume
    #[arg(long)]
    new: bool,
    /// Ask and answer by lines, for screen readers and pipes
    #[arg(long)]
    plain: bool,
}

impl Arguments {
    fn order(&self, record: &Record, tutor: &Tutor, console: &dyn Console) -> Result<Order> {
        let course = match tutor.library.named_course() {
            Some(course) => course,
            // A seed must give every student the same exam.
            None if self.seed.is_some() => tutor.library.first_course(),
            None => own_course(record, &tutor.library),
        };
        let scope = Scope { tasks: self.tasks.read(tutor)?, ..Scope::of_algorithms(&self.algorithms.read()?) };
        let order = Order::new(course, scope, SeedFlags { number: self.seed, edition: self.edition }, &*tutor.host)?;
        let count = turns::count_for(&order.scope, self.count, USUAL_COUNT, order.seed.edition, console);
        let book = tutor.library.books.find_if_named(self.notation.as_deref())?;
        Ok(Order { count, minutes: self.minutes, book, ..order })
    }

    /// Whether the saved exam agrees with each flag that was given. A seed stands for the whole exam.
    fn asks_for(&self, saved: &SavedOrder, order: &Order, tutor: &Tutor) -> bool {
        let (wanted, is_seeded) = (order.saved(), self.seed.is_some());
        let flags = [
            (tutor.library.named_course().is_some(), saved.course == wanted.course),
            (!wanted.algorithms.is_empty(), saved.algorithms == wanted.algorithms),
            (!wanted.tasks.is_empty(), saved.tasks == wanted.tasks),
            (self.count.is_some(), saved.count == wanted.count),
            (self.notation.is_some(), saved.notation == wanted.notation),
            (is_seeded, saved.seed == wanted.seed),
            // Editions 1 and 2 have the same problems.
            (self.edition.is_some(), saved.edition.max(2) == wanted.edition.max(2)),
        ];
        let is_clock_alike = self.minutes.is_none() || saved.minutes == self.minutes;
        is_clock_alike && flags.iter().all(|&(is_given, agrees)| agrees || !(is_given || is_seeded))
    }
}

fn mock_exam(arguments: &Arguments, tutor: &Tutor, output: &Output) -> Result<Sitting> {
    let record = tutor.log.read();
    let order = arguments.order(&record, tutor, &*output.console)?;
    let mut open =
        record.exams.mock_exams().filter(|(saved, _)| !arguments.new && arguments.asks_for(saved, &order, tutor));
    match open.find_map(|(_, saved)| Sitting::resumed(saved, tutor)) {
        Some(resumed) => Ok(resumed),
        None => Sitting::new(order, tutor),
    }
}

pub fn run(arguments: &Arguments, tutor: &Tutor, output: &mut Output) -> Fallible {
    let assignment = arguments.paper.as_deref().map(|name| Assignment::find(name, tutor)).transpose()?;
    let sitting = match (assignment, &arguments.student) {
        (None, _) => mock_exam(arguments, tutor, output)?,
        (Some(assignment), Some(student)) => {
            let own =
                OwnPaper { assignment, student: StudentId::new(student)?, chosen_path: arguments.hand_in.clone() };
            if arguments.new { Sitting::on(Occasion::Homework(own), tutor)? } else { Sitting::of_homework(own, tutor)? }
        }
        (Some(_), None) if arguments.plain || arguments.new => {
            return Err(Error::new("a paper's inputs are made from your student id", "give it with --student").into());
        }
        (Some(assignment), None) => {
            output.need_terminal("the exam", "strtutor exam --plain")?;
            return output.show(HomeworkStart::new(assignment, arguments.hand_in.clone(), tutor), tutor);
        }
    };
    if arguments.plain {
        return exam_by_lines::sit(sitting, tutor, output);
    }
    output.need_terminal("the exam", "strtutor exam --plain")?;
    output.show(ExamScreen::new(sitting), tutor)
}
