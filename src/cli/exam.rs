//! `strtutor exam`

use strum::VariantNames;

use super::console::Console;
use super::input::{AlgorithmsArgument, TasksArgument};
use super::output::Output;
use super::values::one_of;
use super::{exam_by_lines, turns};
use crate::base::error::{Fallible, Result};
use crate::study::Tutor;
use crate::study::advice::own_course;
use crate::study::exam::{MOST_PROBLEMS, Order, Sitting, USUAL_COUNT};
use crate::study::progress::{Record, SavedExam};
use crate::study::quiz::{Edition, Scope, SeedFlags};
use crate::tui::ExamScreen;

#[derive(clap::Args)]
pub struct Arguments {
    /// The course whose problems and notation it has [default: yours, or basics with --seed]
    #[arg(long, value_name = "COURSE")]
    course: Option<String>,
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
    #[arg(long, value_name = "N", value_parser = one_of::<Edition>(Edition::VARIANTS))]
    edition: Option<Edition>,
    /// Start a new exam, though there is one to resume
    #[arg(long)]
    new: bool,
    /// Ask and answer by lines, for screen readers and pipes
    #[arg(long)]
    plain: bool,
}

impl Arguments {
    fn order(&self, record: &Record, tutor: &Tutor, console: &dyn Console) -> Result<Order> {
        let course = match &self.course {
            Some(name) => tutor.library.course(name)?,
            // A seed must give every student the same exam.
            None if self.seed.is_some() => tutor.library.first_course(),
            None => own_course(record, &tutor.library),
        };
        let scope = Scope { tasks: self.tasks.read()?, ..Scope::of_algorithms(&self.algorithms.read()?) };
        let order = Order::new(course, scope, SeedFlags { number: self.seed, edition: self.edition }, &*tutor.host)?;
        let count = turns::count_for(&order.scope, self.count, USUAL_COUNT, order.seed.edition, console);
        Ok(Order { count, minutes: self.minutes, ..order })
    }

    /// Whether the saved exam agrees with each flag that was given. A seed stands for the whole exam.
    fn asks_for(&self, saved: &SavedExam, order: &Order) -> bool {
        let (saved, wanted, is_seeded) = (&saved.order, order.saved(), self.seed.is_some());
        let flags = [
            (self.course.is_some(), saved.course == wanted.course),
            (!wanted.algorithms.is_empty(), saved.algorithms == wanted.algorithms),
            (!wanted.tasks.is_empty(), saved.tasks == wanted.tasks),
            (self.count.is_some(), saved.count == wanted.count),
            (is_seeded, saved.seed == wanted.seed),
            // Editions 1 and 2 have the same problems.
            (self.edition.is_some(), saved.edition.max(2) == wanted.edition.max(2)),
        ];
        let is_clock_alike = self.minutes.is_none() || saved.minutes == self.minutes;
        is_clock_alike && flags.iter().all(|&(is_given, agrees)| agrees || !(is_given || is_seeded))
    }
}

pub fn run(arguments: &Arguments, tutor: &Tutor, output: &mut Output) -> Fallible {
    let record = tutor.log.read();
    let order = arguments.order(&record, tutor, &*output.console)?;
    let mut open = record.exams.latest_first().filter(|saved| !arguments.new && arguments.asks_for(saved, &order));
    let sitting = match open.find_map(|saved| Sitting::resumed(saved, tutor)) {
        Some(resumed) => resumed,
        None => Sitting::new(order, tutor)?,
    };
    if arguments.plain {
        return exam_by_lines::sit(sitting, &tutor.log, output);
    }
    output.need_terminal("the exam", "strtutor exam --plain")?;
    output.show(ExamScreen::new(sitting), tutor)
}
