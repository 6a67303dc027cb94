//! `strtutor solve`

use std::io::Write;
use std::sync::Arc;

use strum::VariantNames;

use super::by_lines::{self, Typing};
use super::input::{ALGORITHM_HELP, InputArguments, Missing, Suggesting};
use super::output::{Output, on_screen};
use super::values::one_of;
use crate::algorithms::catalog::Algorithm;
use crate::base::error::{Fallible, Result};
use crate::export::{Format, Plain, json};
use crate::model::card::{DisplayOptions, Kind};
use crate::model::paper::Paper;
use crate::study::Tutor;
use crate::study::progress::Log;
use crate::study::quiz::{Edition, Score, SeedFlags, worksheet};
use crate::study::solve::{Given, Parts, Posed, Problem, ProblemLength, Request, Summary, USUAL_SEED};
use crate::tui::SolveScreen;

const SEED_HELP: &str = "The same seed generates the same input; on your own input it chooses the random primes";

#[derive(clap::Args)]
#[command(mut_arg("seed", |seed| seed.value_name("S").help(SEED_HELP).help_heading(None::<&str>)))]
pub struct Arguments {
    #[arg(value_parser = Suggesting::algorithms(), help = ALGORITHM_HELP)]
    algorithm: String,
    /// What to do by hand; 'table' also means a tree [default: all, or table if only that is given]
    #[arg(long, value_parser = one_of::<Parts>(Parts::VARIANTS))]
    part: Option<Parts>,
    /// Take about eight moves, as your first problem on screen does
    #[arg(long)]
    short: bool,
    /// The edition of the problem [default: the newest; with --seed or your own input, 2]
    #[arg(long, value_name = "N", value_parser = one_of::<Edition>(Edition::VARIANTS), hide_short_help = true)]
    edition: Option<Edition>,
    /// Ask and answer by lines, for screen readers and pipes
    #[arg(long, conflicts_with = "format")]
    plain: bool,
    /// Print the steps with their answers, and ask nothing
    #[arg(long, value_parser = one_of::<Format>(&["json"]), hide_short_help = true)]
    format: Option<Format>,
    /// Begin after this many moves; a link has it
    #[arg(long, value_name = "N", default_value_t = 0, hide = true, conflicts_with_all = ["plain", "format"])]
    made: usize,
    #[command(flatten)]
    input: InputArguments,
}

impl Arguments {
    fn request(&mut self, display: &DisplayOptions, tutor: &Tutor, output: &Output) -> Result<Request> {
        let algorithm = Algorithm::find(&self.algorithm)?;
        let (seed, arguments) = (self.input.switches.take_seed()?, self.input.given());
        let mut query = self.input.small_query(algorithm, Missing::NotNeeded, tutor, output)?;
        query.options.all = arguments.all;
        let given = match (arguments.pattern, arguments.text) {
            (false, false) => Given::Nothing,
            (true, true) => Given::Both,
            _ => Given::WhatIsPrepared,
        };
        let seed = SeedFlags { number: seed, edition: self.edition };
        let length = if self.short { ProblemLength::Short } else { ProblemLength::Usual };
        Ok(Request { algorithm, query, given, parts: self.part, length, seed, display: display.clone() })
    }

    /// A program may hold the answers for an input of its own. So those steps stay as in edition 2, unless another is named.
    fn problem_by_lines(&mut self, display: &DisplayOptions, tutor: &Tutor, output: &Output) -> Result<Problem> {
        let problem = self.request(display, tutor, output)?.problem(&*tutor.host)?;
        let edition = problem.seed().map(|seed| seed.edition).or(self.edition).unwrap_or(Edition::Second);
        Ok(if edition.asks_for_every_shift() { problem } else { problem.without_idle_shifts() })
    }
}

pub fn run(mut arguments: Arguments, tutor: &Tutor, output: &mut Output) -> Fallible {
    let display = arguments.input.display(tutor)?;
    if arguments.format.is_some() {
        return json::problem(&arguments.problem_by_lines(&display, tutor, output)?, &mut output.out);
    }
    if arguments.plain {
        return by_lines(&arguments.problem_by_lines(&display, tutor, output)?, &tutor.log, output);
    }
    let request = arguments.request(&on_screen(display, tutor), tutor, output)?;
    let problem = request.suited_to(&tutor.log.read()).problem(&*tutor.host)?;
    output.need_terminal("solve", &format!("strtutor solve {} --plain", problem.run.algorithm))?;
    output.show(SolveScreen::after_moves(Arc::new(problem), arguments.made, tutor), tutor)
}

fn by_lines(problem: &Problem, log: &Log, output: &mut Output) -> Fallible {
    let (mut score, mut typing) = (Score::default(), Typing::new(output));
    let mut paper = Plain::new(&mut output.out, output.looks.glyphs);
    paper.paragraph(by_lines::INSTRUCTIONS)?;
    for (number, step) in (1..).zip(&problem.steps) {
        let Posed { question, figure, .. } = &*step.whole;
        worksheet::pose(question, &format!("Step {number}"), figure, &mut paper)?;
        if question.kind == Kind::NextShift && problem.run.card().is_scanning() {
            question.in_words().iter().try_for_each(|words| paper.paragraph(words))?;
        }
        let Some(given) = by_lines::ask(question, &format!("step {number}"), &mut typing, &mut paper)? else { break };
        let verdict = question.judge_logged(given, log);
        score.add(verdict.correct, &verdict.mistakes);
        typing.warn_if_unsaved(log);
        by_lines::tell(&verdict, question, &mut paper)?;
    }
    let first_seed = problem.seed().map_or(USUAL_SEED, |seed| seed.number.wrapping_add(1));
    let summary = Summary::new(problem, &score, first_seed);
    if score.answered == problem.steps.len() {
        summary.result.iter().try_for_each(|result| paper.paragraph(result))?;
    }
    if let Some(command) = problem.command() {
        paper.paragraph("To repeat this problem:")?;
        paper.unwrapped(&format!("  {command}"))?;
    }
    if let Some(command) = summary.next.as_ref().and_then(|next| next.command()) {
        paper.paragraph(&format!("To try {}:", summary.next_in_words()))?;
        paper.unwrapped(&format!("  {command}"))?;
    }
    Ok(writeln!(output.out, "\n{}{score}", summary.mistakes)?)
}
