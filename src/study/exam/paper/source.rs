//! What one problem of a paper is set from, and the problem that this gives a student.

use std::sync::Arc;

use toml::Spanned;

use super::file::{WrittenInput, WrittenProblem};
use crate::algorithms::catalog::Algorithm;
use crate::base::english::count;
use crate::base::error::{Error, Result};
use crate::base::random::Random;
use crate::model::card::{DisplayOptions, Sample, Subject};
use crate::model::input::{Modulus, Options, Switches};
use crate::model::question::Line;
use crate::runs::run::Run;
use crate::study::exam::problem::ExamProblem;
use crate::study::exam::reading::{MOST_DIGITS, fits_a_box};
use crate::study::exam::set::SetProblem;
use crate::study::quiz::{Scope, limits};
use crate::study::repertoire::Repertoire;
use crate::study::solve::{Difficulty, Parts, Recipe, completed};
use crate::study::task::{Exercise, Givens, Task, TaskSize};
use crate::study::written::Lines;

/// In bytes. A larger input is refused before it is run; the limits for working by hand are lower still.
const TEXT_LIMIT: usize = 2_000;
const WORK_LIMIT: usize = 1_000_000;
/// With its label, it still fits a screen of 80 columns.
const LONGEST_TEXT: usize = 60;

pub enum TraceInput {
    Given(Arc<Run>),
    /// The patterns of this run, in a text that is drawn.
    GivenPattern(Arc<Run>),
    Drawn(Recipe, Difficulty),
}

pub enum PaperSource {
    Trace(TraceInput, Parts),
    GivenTask(Exercise),
    /// On this algorithm, if it is about one.
    DrawnTask(Task, Option<Algorithm>),
}

/// What all problems of a paper have in common.
pub struct PaperSetting<'a> {
    pub lines: &'a Lines<'a>,
    pub repertoire: &'a Repertoire,
    pub display: DisplayOptions,
}

/// Refuses a problem whose answers cannot be written into an exam's boxes.
fn answerable(problem: ExamProblem) -> Result<ExamProblem> {
    let algorithm = problem.run.algorithm;
    let is_too_long = |line: &&Line| line.right.len() > line.room();
    if problem.lines.is_empty() {
        return Err(Error::new(format!("{algorithm} has no part '{}' here", problem.parts), "leave the part out"));
    }
    if problem.lines.iter().any(|line| line.marks() == 0) {
        return Err(Error::new("this search ends before there is anything to write down", "give a longer text"));
    }
    if let Some(line) = problem.lines.iter().find(is_too_long) {
        let cause = format!("an answer has {}, and the limit is {}", count(line.right.len(), "entry"), line.room());
        return Err(Error::new(cause, "give a shorter text"));
    }
    if !problem.lines.iter().flat_map(|line| &line.right).all(|&entry| fits_a_box(entry)) {
        return Err(Error::new(format!("an answer has more than {MOST_DIGITS} digits"), "give a smaller modulus"));
    }
    Ok(problem)
}

impl PaperSource {
    pub fn problem(&self, random: &mut Random) -> Result<SetProblem> {
        let (input, parts) = match self {
            Self::Trace(input, parts) => (input, *parts),
            Self::GivenTask(exercise) => return Ok(SetProblem::Task(exercise.clone())),
            Self::DrawnTask(task, algorithm) => {
                return Exercise::drawn(task, TaskSize::Usual, algorithm.as_slice(), random).map(SetProblem::Task);
            }
        };
        let run = match input {
            TraceInput::Given(run) => Arc::clone(run),
            TraceInput::GivenPattern(run) => {
                completed(run.algorithm, &run.query, &run.display, random.below_u64(u64::MAX))?.into()
            }
            TraceInput::Drawn(recipe, model) => recipe.run_like(*model, random)?.into(),
        };
        answerable(ExamProblem::new(run).with_only(parts)).map(SetProblem::Trace)
    }

    /// What an edition must hold.
    pub fn scope(&self) -> Scope {
        match self {
            Self::Trace(TraceInput::Given(run) | TraceInput::GivenPattern(run), _) => {
                Scope::of_algorithms(&[run.algorithm])
            }
            Self::Trace(TraceInput::Drawn(recipe, _), _) => Scope::of_algorithms(&[recipe.algorithm]),
            Self::GivenTask(Exercise { task, .. }) | Self::DrawnTask(task, _) => {
                Scope::of_tasks(std::slice::from_ref(task))
            }
        }
    }

    /// As in `KMP, table`.
    pub fn name(&self) -> String {
        match (self, self.scope()) {
            (Self::Trace(_, Parts::All), scope) => scope.algorithms[0].name().into(),
            (Self::Trace(_, parts), scope) => format!("{}, {parts}", scope.algorithms[0].name()),
            (_, scope) => scope.tasks[0].title().into(),
        }
    }
}

/// A drawn pattern has only a few digits.
fn keeps_hashes_short(switches: &Switches) -> bool {
    match switches.modulus {
        Some(Modulus::Fixed(modulus)) if fits_a_box(modulus as i64 - 1) => true,
        Some(_) => switches.radix.is_none_or(|radix| radix.0 <= 10) && switches.values.is_none(),
        None => true,
    }
}

fn value_of<T: Clone + Default>(written: &Option<Spanned<T>>) -> T {
    written.as_ref().map(|it| it.get_ref().clone()).unwrap_or_default()
}

impl PaperSetting<'_> {
    /// `random` is the same for the whole class. One problem is set at once, so that no student meets a fault.
    pub fn source(&self, written: &Spanned<WrittenProblem>, random: &mut Random) -> Result<PaperSource> {
        let (problem, lines) = (written.get_ref(), self.lines);
        let algorithm = lines.check_if_given(&problem.algorithm, |name| Algorithm::find(name))?;
        let task = lines.check_if_given(&problem.task, |name| self.repertoire.task(name))?;
        let given = problem.input.as_ref().map(Spanned::span).or(problem.given.as_ref().map(Spanned::span));
        let source = match (task, algorithm) {
            (Some(task), _) => task_source(&task, algorithm, problem, random),
            (None, Some(algorithm)) if problem.given.is_none() => self.trace_source(algorithm, problem, random),
            (None, Some(_)) => Err(Error::new("only a task has givens", "write input in place of given")),
            (None, None) => {
                Err(Error::new("the problem has no algorithm and no task", "add one, as in algorithm = \"kmp\""))
            }
        };
        let tried = source.and_then(|source| source.problem(random).map(|_| source));
        tried.map_err(|error| lines.at(given.unwrap_or(written.span()).start, error))
    }

    fn trace_source(&self, algorithm: Algorithm, problem: &WrittenProblem, random: &mut Random) -> Result<PaperSource> {
        let input = value_of(&problem.input);
        let switches = value_of(&problem.switches).overlaid(&input.switches, |_| true);
        Algorithm::check_switches(&[algorithm], &switches)?;
        let switches = self.repertoire.switches_under(&switches, &[algorithm]);
        let part = problem.part.as_ref().map(|it| *it.get_ref());
        if input.pattern.is_some() || input.text.is_some() {
            return self.given_trace(algorithm, WrittenInput { switches, ..input }, part);
        }
        if !keeps_hashes_short(&switches) {
            let cause =
                format!("with these switches, a drawn input's hashes could have more than {MOST_DIGITS} digits");
            return Err(Error::new(cause, "give a smaller modulus"));
        }
        let options = Options { all: input.all, switches, ..Options::default() };
        let recipe = Recipe { options, ..Recipe::new(algorithm, &self.display) };
        let model = recipe.model(random)?;
        Ok(PaperSource::Trace(TraceInput::Drawn(recipe, model), part.unwrap_or_default()))
    }

    fn given_trace(&self, algorithm: Algorithm, input: WrittenInput, part: Option<Parts>) -> Result<PaperSource> {
        let (card, WrittenInput { pattern, also, text, all, switches }) = (algorithm.card(), input);
        let (is_index, is_whole) = (card.shape.is_of_an_index(), pattern.is_some() && text.is_some());
        let parts = part.unwrap_or(if is_whole || !(is_index || card.has_rows()) { Parts::All } else { Parts::Table });
        // The string that is left out is never shown, but a run needs one.
        let (pattern, text) = match (pattern, text) {
            (Some(pattern), Some(text)) => (pattern, text),
            (None, Some(text)) if is_index && parts == Parts::Table => (text.trim().chars().take(1).collect(), text),
            (Some(pattern), None) if !is_index && card.subject != Subject::Grid => (pattern.clone(), pattern),
            (None, _) => return Err(Error::new("the input has no pattern", "add one, as in pattern = \"abab\"")),
            (_, None) => return Err(Error::new("the input has no text", "add one, as in text = \"banana\"")),
        };
        let all = all || card.quiz.problems.all && card.subject != Subject::Text;
        let sample = Sample { pattern, also, text, all, switches, ..Sample::default() };
        sample.check_size("a problem", TEXT_LIMIT, WORK_LIMIT)?;
        let run = Run::finished(algorithm, sample.query(), &self.display)?;
        limits::check_what_is_prepared(&run)?;
        run.input.limit_text(LONGEST_TEXT, "a problem", "give a shorter one")?;
        limits::check_hashes(&run, &run.attempts())?;
        if run.attempts().is_empty() {
            return Err(Error::new("this search makes no attempt", "give a text that is as long as the pattern"));
        }
        let input = if is_whole || parts == Parts::Table { TraceInput::Given } else { TraceInput::GivenPattern };
        Ok(PaperSource::Trace(input(run.into()), parts))
    }
}

/// A task may have its strings under `input` too.
fn task_source(
    task: &Task,
    algorithm: Option<Algorithm>,
    problem: &WrittenProblem,
    random: &mut Random,
) -> Result<PaperSource> {
    let (input, given) = (value_of(&problem.input), value_of(&problem.given));
    if problem.part.is_some() || input.all || !input.also.is_empty() {
        return Err(Error::new("a task takes no part, all or also", "leave it out"));
    }
    if let Some(algorithm) = algorithm.filter(|&it| !task.is_about(it) && problem.given.is_none()) {
        return Err(Error::new(format!("the task {task} is not about {algorithm}"), "leave the algorithm out"));
    }
    let layers = [value_of(&problem.switches), input.switches, given.switches.clone()];
    let switches = layers.iter().fold(Switches::default(), |all, layer| all.overlaid(layer, |_| true));
    let (text, pattern) = (given.text.clone().or(input.text), given.pattern.clone().or(input.pattern));
    let givens = Givens { text, pattern, switches, ..given };
    if givens == Givens::default() {
        // One algorithm is harder than another, so the whole class gets the same.
        return Ok(PaperSource::DrawnTask(task.clone(), algorithm.or_else(|| task.some_algorithm(random))));
    }
    let algorithm = givens.algorithm.clone().or(algorithm.map(|it| it.to_string()));
    Exercise::new(task, Givens { algorithm, ..givens }).map(PaperSource::GivenTask)
}
