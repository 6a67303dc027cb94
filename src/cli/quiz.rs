//! `strtutor quiz`

use std::io::Write;
use std::num::NonZeroU32;

use strum::VariantNames;

use super::by_lines::{self, Typing};
use super::console::Console;
use super::input::{AlgorithmsArgument, TasksArgument};
use super::output::{Output, named_book, on_screen};
use super::turns;
use super::values::one_of;
use crate::algorithms::catalog::Algorithm;
use crate::base::error::{Error, Fallible, Result};
use crate::export::Plain;
use crate::model::card::{DisplayOptions, Kind};
use crate::model::paper::Paper;
use crate::study::Tutor;
use crate::study::advice::{course_algorithms, practice};
use crate::study::course::Course;
use crate::study::exam::{MOST_PROBLEMS, Order, USUAL_COUNT};
use crate::study::progress::Record;
use crate::study::quiz::{Edition, Level, OwnInput, Plan, Quiz, QuizItem, QuizSetting, Scope, SeedFlags, worksheet};
use crate::study::task;
use crate::tui::QuizScreen;

const USUAL_QUESTIONS: usize = 10;

/// Which questions to ask.
#[derive(clap::Args)]
pub struct PlanArguments {
    #[command(flatten)]
    algorithms: AlgorithmsArgument,
    /// The kinds of question, such as next-shift,table-row
    #[arg(long, value_delimiter = ',', value_parser = one_of::<Kind>(Kind::IN_QUIZZES))]
    kind: Vec<Kind>,
    #[command(flatten)]
    tasks: TasksArgument,
    /// How many questions [default: 10]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=10_000))]
    count: Option<u16>,
    /// The same seed gives the same questions
    #[arg(long, value_name = "S")]
    seed: Option<u64>,
    /// The edition of the questions [default: the newest; with --seed 1, or 2 for whole problems]
    #[arg(long, value_name = "N", value_parser = one_of::<Edition>(Edition::VARIANTS), hide_short_help = true)]
    edition: Option<Edition>,
    /// Only the seed's questions with these numbers, with commas between them
    #[arg(
        long,
        value_name = "N,N",
        value_delimiter = ',',
        requires = "seed",
        conflicts_with = "count",
        hide_short_help = true
    )]
    questions: Vec<NonZeroU32>,
    /// 1 gives help, such as the table; 2 does not; 3 has longer inputs
    #[arg(long, default_value = "1", value_parser = one_of::<Level>(Level::VARIANTS))]
    level: Level,
    /// Use this course's or book's names and tables, such as algs4 or clrs
    #[arg(long, value_name = "COURSE")]
    notation: Option<String>,
    /// Ask about this pattern of your own; aho-corasick takes several
    #[arg(short, long, value_name = "TEXT", allow_hyphen_values = true)]
    pattern: Vec<String>,
    /// The text to go with it [default: one that is made for the pattern]
    #[arg(short, long, allow_hyphen_values = true, requires = "pattern")]
    text: Option<String>,
}

impl PlanArguments {
    fn scope(&self, tutor: &Tutor) -> Result<Scope> {
        Ok(Scope { algorithms: self.algorithms.read()?, kinds: self.kind.clone(), tasks: self.tasks.read(tutor)? })
    }

    fn seed_flags(&self) -> SeedFlags {
        SeedFlags { number: self.seed, edition: self.edition }
    }

    pub fn display(&self, tutor: &Tutor) -> Result<DisplayOptions> {
        Ok(DisplayOptions::in_book(named_book(self.notation.as_deref(), tutor)?.as_ref()))
    }

    /// For whole problems in place of questions.
    pub fn order(&self, tutor: &Tutor, console: &dyn Console) -> Result<Order> {
        let course = tutor.library.named_course().unwrap_or(tutor.library.first_course());
        let (scope, seed) = (self.scope(tutor)?, self.seed_flags());
        let order = Order::new(course, scope, seed, &*tutor.host)?;
        let count = turns::count_for(&order.scope, self.count, USUAL_COUNT, order.seed.edition, console);
        if count > MOST_PROBLEMS {
            return Err(Error::new(
                format!("a sheet has at most {MOST_PROBLEMS} whole problems"),
                "use a lower --count",
            ));
        }
        Ok(Order { count, book: tutor.library.books.find_if_named(self.notation.as_deref())?, ..order })
    }

    /// With a `record`, a plan that names no algorithm and no course is on what that student has studied.
    pub fn plan(&self, record: Option<&Record>, tutor: &Tutor, console: &dyn Console) -> Result<Plan> {
        let (mut scope, course) = (self.scope(tutor)?, tutor.library.named_course());
        scope.check_that_tasks_fit()?;
        if let Some(course) = course
            && scope.flags().is_empty()
            && course_algorithms(course).is_empty()
        {
            scope.tasks = course.tasks();
        }
        let of_own_course = course.filter(|course| scope.algorithms.is_empty() && !course.algorithms.is_empty());
        let needed =
            of_own_course.map_or(scope.clone(), |it| Scope { algorithms: it.algorithms.clone(), ..scope.clone() });
        let (seed, mut named) = (self.seed_flags().for_questions(&needed, &*tutor.host)?, scope.algorithms.clone());
        if let Some(course) = &course
            && seed.edition.follows_the_course()
        {
            named = Algorithm::all_as_taught_in(&named, course.book());
        }
        let (count, of_course) = (
            turns::count_for(
                &Scope { algorithms: named.clone(), ..scope.clone() },
                self.count,
                USUAL_QUESTIONS,
                seed.edition,
                console,
            ),
            course.map(|course| seed.edition.those_it_holds(course_algorithms(course))),
        );
        let own_input = OwnInput { patterns: self.pattern.clone(), text: self.text.clone(), shell: tutor.host.shell() };
        let own_input = Some(own_input).filter(|input| !input.patterns.is_empty());
        if let Some(input) = &own_input {
            named
                .iter()
                .try_for_each(|&algorithm| input.run(algorithm, seed.number, DisplayOptions::USUAL).map(drop))?;
        }
        let algorithms = if named.is_empty() { of_course.unwrap_or_default() } else { named.clone() };
        let mut plan = match record {
            Some(record) if algorithms.is_empty() && scope.tasks.is_empty() => {
                practice(record, &tutor.library, &self.kind, self.level, seed, count)?
            }
            _ => Plan::on(Scope { algorithms, ..scope }, self.level, seed, count)?,
        };
        turns::warn_of_those_without(&self.kind, &named, console);
        plan.setting =
            QuizSetting { display: self.display(tutor)?, ..course.map(Course::quiz_setting).unwrap_or_default() };
        if let Some(input) = own_input {
            plan = plan.on_input(input)?;
        }
        if !self.questions.is_empty() {
            plan = plan.only(self.questions.iter().map(|number| number.get() as usize - 1).collect());
        }
        Ok(plan)
    }
}

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    questions: PlanArguments,
    /// Ask and answer by lines, for screen readers and pipes
    #[arg(long)]
    plain: bool,
}

pub fn run(arguments: &Arguments, tutor: &Tutor, output: &mut Output) -> Fallible {
    let log = &tutor.log;
    let record = arguments.questions.seed.is_none().then(|| log.read());
    let mut plan = arguments.questions.plan(record.as_ref(), tutor, &*output.console)?;
    if let Some(record) = &record {
        plan = plan.adapted(record);
    }
    if !arguments.plain {
        output.need_terminal("the quiz", "strtutor quiz --plain")?;
        // A course that is named brings its own notation, even if that is the usual one.
        if tutor.library.named_course().is_none() {
            plan.setting.display = on_screen(plan.setting.display, tutor);
        }
        return output.show(QuizScreen::new(plan), tutor);
    }
    let mut typing = Typing::new(output);
    let (mut quiz, mut paper) = (Quiz::new(plan), Plain::new(&mut output.out, output.looks.glyphs));
    paper.paragraph(by_lines::INSTRUCTIONS)?;
    while let Some(item) = quiz.next_item()? {
        let number = quiz.score.answered + 1;
        let (heading, name) = (format!("Question {number} of {}", quiz.plan.count), format!("question {number}"));
        match item {
            QuizItem::Question(question) => {
                worksheet::pose(&question, &heading, &question.figure(), &mut paper)?;
                question.in_words().iter().try_for_each(|words| paper.paragraph(words))?;
                let Some(given) = by_lines::ask(&question, &name, &mut typing, &mut paper)? else { break };
                by_lines::tell(&quiz.answer(&question, given, log), &question, &mut paper)?;
            }
            QuizItem::Task(exercise) => {
                worksheet::pose_task(&exercise, &heading, &mut paper)?;
                let Some(verdict) = by_lines::ask_task(&exercise, &name, &mut typing, &mut paper)? else { break };
                quiz.answer_task(&exercise, &verdict, log);
                task::report::verdict(&exercise, &verdict, &mut paper)?;
            }
        }
        typing.warn_if_unsaved(log);
    }
    writeln!(output.out)?;
    if let Some(command) = quiz.repeating_command() {
        writeln!(output.out, "To repeat these questions:\n  {command}\n")?;
    }
    Ok(writeln!(output.out, "{}{}{}", quiz.score.mistakes(), quiz.to_practise(), quiz.score)?)
}
