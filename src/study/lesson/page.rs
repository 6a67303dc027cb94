//! A page as the player shows it, made from the page as it is written.

use std::sync::Arc;

use strum::VariantArray;
use toml::Spanned;

use super::numbers::filled_in;
use super::prose::{laid_out, lines_at_80, tidied};
use super::{Pane, Stage, file, remedies};
use crate::algorithms::catalog::Algorithm;
use crate::base::english::list;
use crate::base::error::{Error, Result};
use crate::model::card::{DisplayOptions, Kind, Sample};
use crate::model::input::Options;
use crate::runs::compare::{Experiment, Race, or_family_leaders};
use crate::runs::run::{Position, Run};
use crate::study::quiz::{Level, Question, Topic};
use crate::study::repertoire::Repertoire;
use crate::study::solve::Problem;
use crate::study::task::Exercise;
use crate::study::written::Lines;

const TEXT_LIMIT: usize = 100_000;
/// The most m·n, so that even a quadratic search opens at once.
const WORK_LIMIT: usize = 20_000_000;
const QUESTION_LIMIT: usize = 200;
const QUESTION_LINES: usize = 3;
/// A page may take this many lines more, to keep those of a list. A longer list must still open, so it is run together.
const LINES_FOR_A_LIST: usize = 4;

pub struct Page {
    pub prose: String,
    pub stage: Stage,
    /// Of the lecture.
    pub slide: Option<u32>,
}

/// What carries over from one page to the next.
pub(super) struct CarriedOver<'a> {
    repertoire: &'a Repertoire,
    display: DisplayOptions,
    algorithm: Option<Algorithm>,
    input: Option<Sample>,
    pub asked_about: Vec<Algorithm>,
}

impl<'a> CarriedOver<'a> {
    pub fn new(display: DisplayOptions, repertoire: &'a Repertoire) -> Self {
        Self { repertoire, display, algorithm: None, input: None, asked_about: Vec::new() }
    }

    pub fn has_algorithm(&self) -> bool {
        self.algorithm.is_some()
    }

    pub fn page(&mut self, written: &Spanned<file::WrittenPage>, lines: &Lines) -> Result<Page> {
        let page = written.get_ref();
        if let Some(name) = &page.algorithm {
            self.algorithm = Some(lines.check(name, |name| Algorithm::find(name))?);
        }
        if let Some(input) = &page.input {
            self.input = Some(lines.check(input, within_limits)?);
        }
        let here = |error| lines.at(page.input.as_ref().map_or(written.span(), Spanned::span).start, error);
        if page.question.is_some() && page.ask.is_none() {
            return Err(here(Error::new(
                "the page has a question's words, but no kind",
                "add one, as in ask = \"next-shift\"",
            )));
        }
        let stage = match (&page.race, &page.chart, &page.solve, &page.ask) {
            (None, None, None, None) if page.task.is_some() || page.given.is_some() => {
                Stage::Task(exercise(page, lines, self.repertoire)?)
            }
            _ if page.task.is_some() || page.given.is_some() => return Err(here(more_than_one())),
            (None, ..) if page.clock => {
                return Err(here(Error::new(
                    "the page has a clock, but no race",
                    "add one, as in race = [\"naive\", \"vector\"]",
                )));
            }
            (Some(race), None, None, None) if page.clock => Stage::Clock(lines.check(race, |names| self.race(names))?),
            (Some(race), None, None, None) => Stage::Race(lines.check(race, |names| self.race(names))?),
            (None, Some(chart), None, None) => Stage::Chart(lines.check(chart, experiment)?),
            (None, None, Some(parts), None) => {
                let run = self.run(page.input.is_some()).map_err(here)?;
                Stage::Solve(lines.check(parts, |&parts| Problem::new(run, parts))?.into())
            }
            (None, None, None, ask) => {
                let run = self.run(page.input.is_some()).map_err(here)?;
                let position = lines.check_if_given(&page.at, |name| run.find(name))?;
                if let Some(kind) = ask {
                    Stage::Ask(lines.check(kind, |&kind| self.question(&run, kind, position, page))?.into())
                } else {
                    let position = position.unwrap_or(run.opening());
                    let pane = lines.check_if_given(&page.show, |&pane| existing(pane, &run, position))?;
                    Stage::Explore { run, position, pane }
                }
            }
            _ => return Err(here(more_than_one())),
        };
        let start = page.say.span().start;
        let filled = filled_in(page.say.get_ref(), &stage).map_err(|(placeholder, error)| {
            lines.at(start + lines.written[page.say.span()].find(&placeholder).unwrap_or(0), error)
        })?;
        let prose = fitted(&filled, &stage).map_err(|error| lines.at(start, error))?;
        Ok(Page { prose, stage, slide: page.slide })
    }

    fn run(&self, input_is_new: bool) -> Result<Arc<Run>> {
        let algorithm = self
            .algorithm
            .ok_or_else(|| Error::new("no page so far names an algorithm", "add one, as in algorithm = \"naive\""))?;
        let mut query = self.input.as_ref().unwrap_or(&algorithm.card().example).query();
        if input_is_new {
            Algorithm::check_switches(&[algorithm], &query.options.switches)?;
        }
        if self.input.is_some() {
            query.options.switches = self.repertoire.switches_under(&query.options.switches, &[algorithm]);
        }
        Ok(Arc::new(Run::finished(algorithm, query, &self.display)?))
    }

    fn race(&self, names: &[String]) -> Result<Race> {
        let input = self.input.as_ref().ok_or_else(|| {
            Error::new("the race has no input", "add one, as in input = { pattern = \"ab\", text = \"aab\" }")
        })?;
        let (algorithms, mut query) = (or_family_leaders(&algorithms(names)?), input.query());
        query.options.switches = self.repertoire.switches_under(&query.options.switches, &algorithms);
        let race = Race::new(&algorithms, &query, &self.display)?;
        while race.work(u64::MAX) {}
        race.left_out.first().map_or(Ok(()), |(_, error)| Err(error.clone())).map(|()| race)
    }

    fn question(
        &mut self,
        run: &Arc<Run>,
        kind: Kind,
        position: Option<Position>,
        page: &file::WrittenPage,
    ) -> Result<Question> {
        run.input.limit_text(QUESTION_LIMIT, "a question", "ask about a shorter one")?;
        if run.input.pattern().len() > QUESTION_LIMIT {
            return Err(Error::new(
                format!("the limit for a question is {QUESTION_LIMIT} symbols of pattern"),
                "ask about a shorter one",
            ));
        }
        let column_name = page.column.as_ref().map(|it| it.as_str().map_or_else(|| it.to_string(), str::to_owned));
        let is_meant = |topic: &Topic| match *topic {
            Topic::Step(step) => position.is_none_or(|it| it == Position::Search(step)),
            Topic::Building(step) => position == Some(Position::built(step)),
            Topic::Table { row, column } => {
                page.row.as_ref().is_none_or(|it| *it == run.context().row_name(row))
                    && column.map(|it| run.table(row).columns[it].spelled()) == column_name
            }
            Topic::Run => true,
        };
        let level = if page.hide_table { Level::TableHidden } else { Level::TableShown };
        let question =
            Topic::all(run, kind).into_iter().filter(is_meant).find_map(|topic| Question::at(run, kind, topic, level));
        if !self.asked_about.contains(&run.algorithm) {
            self.asked_about.push(run.algorithm);
        }
        let mut question = question.ok_or_else(|| {
            Error::new(format!("{} has no {kind} question here", run.algorithm), remedies::for_question(run, kind))
        })?;
        question.content.reworded = page.question.as_deref().map(tidied);
        if question
            .content
            .reworded
            .as_ref()
            .is_some_and(|words| !(1..=QUESTION_LINES).contains(&lines_at_80(words, 0)))
        {
            return Err(Error::new(format!("a question takes 1 to {QUESTION_LINES} lines of 76 columns"), "reword it"));
        }
        Ok(question)
    }
}

fn more_than_one() -> Error {
    Error::new("a page has more than one of ask, solve, task, race and chart", "keep one")
}

fn exercise(page: &file::WrittenPage, lines: &Lines, repertoire: &Repertoire) -> Result<Exercise> {
    let task = lines.check_if_given(&page.task, |name| repertoire.task(name))?;
    let start =
        page.given.as_ref().map(Spanned::span).or(page.task.as_ref().map(Spanned::span)).unwrap_or_default().start;
    let givens = page.given.as_ref().map(|given| given.get_ref().clone()).unwrap_or_default();
    let task = task.ok_or_else(|| Error::new("the page has givens, but no task", "add one, as in task = \"period\""));
    task.and_then(|task| Exercise::new(&task, givens)).map_err(|error| lines.at(start, error))
}

fn algorithms(names: &[String]) -> Result<Vec<Algorithm>> {
    names.iter().map(|name| Algorithm::find(name)).collect()
}

fn within_limits(input: &Sample) -> Result<Sample> {
    input.check_size("a lesson", TEXT_LIMIT, WORK_LIMIT).map(|()| input.clone())
}

fn existing(pane: Pane, run: &Run, position: Position) -> Result<Pane> {
    let scene = run.scene(position);
    let exists = |pane: &Pane| match pane {
        Pane::Text | Pane::Code => true,
        Pane::Table => !scene.tables.is_empty(),
        Pane::Picture => scene.picture.is_some(),
        Pane::History | Pane::Chart => run.has_history(position),
        Pane::Conventions => run.card().from_prefix.is_some(),
        Pane::Program => run.can_be_hard_wired().is_ok(),
    };
    if exists(&pane) {
        return Ok(pane);
    }
    let others = Pane::VARIANTS.iter().copied().filter(exists).map(|pane| format!("\"{pane}\""));
    Err(Error::new(
        format!("{} has no such pane at this moment", run.algorithm),
        format!("write show = {}", list(others, "or")),
    ))
}

fn experiment(chart: &file::Chart) -> Result<Experiment> {
    let usual = Experiment::default();
    let experiment = Experiment {
        algorithms: or_family_leaders(&algorithms(&chart.algorithms)?),
        axis: chart.vary,
        corpus: chart.corpus,
        searches: chart.searches,
        measure: chart.measure,
        text_length: chart.length.unwrap_or(usual.text_length),
        pattern_length: chart.pattern_length.unwrap_or(usual.pattern_length),
        options: Options { switches: chart.switches.clone(), ..Options::default() },
        ..usual
    };
    within_limits(&Sample {
        pattern: "a".repeat(experiment.pattern_length.min(TEXT_LIMIT)),
        text: "a".into(),
        repeat: Some(experiment.text_length),
        ..Sample::default()
    })?;
    Experiment { trials: 1, ..experiment.clone() }.run_to_end().map(|_| experiment)
}

/// A list keeps its lines if the page has room for them.
fn fitted(said: &str, stage: &Stage) -> Result<String> {
    let most = if matches!(stage, Stage::Ask(_) | Stage::Solve(_) | Stage::Task(_)) { 2 } else { 5 };
    let taken = lines_at_80(&tidied(said), 0);
    if taken > most {
        let cause = format!("this takes {taken} lines of 76 columns, and the page has room for {most}");
        return Err(Error::new(cause, "shorten it, or make it two pages"));
    }
    let with_its_lines = laid_out(said);
    Ok(if lines_at_80(&with_its_lines, 0) <= most + LINES_FOR_A_LIST { with_its_lines } else { tidied(said) })
}
