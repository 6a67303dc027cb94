//! The verdict on a trace or a count.

use itertools::Itertools;

use crate::algorithms::catalog::Algorithm;
use crate::base::english::{count, joined, list, some_of};
use crate::base::error::Fallible;
use crate::model::card::DisplayOptions;
use crate::model::input::{Options, Switches};
use crate::model::paper::Paper;
use crate::model::question::Answer;
use crate::model::scene::{Row, Table, Value};
use crate::model::text::Symbol;
use crate::runs::run::Position;
use crate::runs::run::flags;
use crate::study::check::{Candidate, Claim, Counting, Listed, Parting, TraceVerdict};
use crate::study::quiz::Verdict;

/// With more attempts or more symbols than these, no staircase is drawn.
const MOST_ATTEMPTS: usize = 40;
const LONGEST_TEXT: usize = 34;

/// Of the switches that were given, those that its algorithm has.
fn own_switches(Candidate { run, .. }: &Candidate) -> Switches {
    Switches::default().overlaid(&run.query.options.switches, |switch| run.card().switches.contains(&switch))
}

/// As on the command line.
fn named(candidate: &Candidate) -> String {
    let run = &candidate.run;
    let options = Options { switches: own_switches(candidate), ..run.query.options.clone() };
    joined([run.algorithm.to_string()].into_iter().chain(flags(&options, DisplayOptions::USUAL)), " ")
}

pub fn staircase_read_as(candidate: &Candidate, claim: &Claim) -> String {
    let (query, positions) = (&candidate.run.query, candidate.given_positions(claim).unwrap_or_default());
    format!(
        "Your staircase was read as the pattern '{}' under the text '{}', at: {}. Positions count from {}. Only these \
         positions are checked, and not which symbols you show or mark.",
        query.patterns[0].spelled(),
        query.text.spelled(),
        listed(positions),
        candidate.offset
    )
}

fn listed(numbers: Vec<i64>) -> String {
    if numbers.len() > MOST_ATTEMPTS {
        some_of(&numbers, numbers.len(), MOST_ATTEMPTS)
    } else {
        Answer::Row(numbers).to_string()
    }
}

fn right(candidates: &[Candidate], claim: &Claim, paper: &mut dyn Paper) -> Fallible {
    let first = &candidates[0];
    let positions = match (first.offset, first.run.display.one_based) {
        (0, _) => None,
        _ if !claim.steps.is_empty() => None,
        (1, true) if first.run.input.pattern().len() == 2 => {
            Some("Your positions count from 1, or they are those of the pattern's last symbol.")
        }
        (1, true) => Some("Your positions count from 1."),
        (_, false) => Some("Your positions are those of the pattern's last symbol."),
        (_, true) => Some("Your positions are those of the pattern's last symbol, and count from 1."),
    };
    let counting = match first.counting {
        Counting::Usual => None,
        Counting::WithBuilding => Some("Your count includes the comparisons that build the table."),
        Counting::PairsTwice => {
            Some("Your count has some pairs twice, as a loop does that tests a pair in a 'while' and again in an 'if'.")
        }
    };
    let is_count_alone = !claim.has_moves() && candidates.len() > 1;
    let chance =
        is_count_alone.then_some("A count alone can agree by chance. Your attempts would tell these apart better.");
    let verdict = format!("✓ Right for {}.", list(candidates.iter().map(named), "and"));
    paper.paragraph(&joined([verdict.as_str()].into_iter().chain(positions).chain(counting).chain(chance), " "))?;
    own_switches(first).given().try_for_each(|(switch, _)| paper.paragraph(&format!("--{switch}: {}.", switch.help())))
}

fn difference(nearest: &Candidate, parting: &Parting) -> String {
    let number = parting.index + 1;
    let (what, at) = match parting.of {
        Listed::Attempts => (format!("attempt {number}"), "at "),
        Listed::Shifts => (format!("the shift after attempt {number}"), ""),
    };
    match (parting.given, parting.expected) {
        (Some(given), Some(right)) => {
            format!("They first differ in {what}: yours is {at}{given}, and it should be {at}{right}.")
        }
        (None, Some(right)) => format!("Yours ends too early: {what} is {at}{right}."),
        _ => format!("Yours goes on too long: the search ends after {}.", count(nearest.attempts.len(), "attempt")),
    }
}

/// The student's step over the right one, below the step before them. `None` if that is too wide.
fn steps(nearest: &Candidate, parting: &Parting) -> Option<Table> {
    let context = nearest.run.context();
    let mut steps = Vec::new();
    if let Some(before) = parting.index.checked_sub(1).and_then(|index| nearest.attempts.get(index)) {
        steps.push((format!("attempt {}", before.number), before.at));
    }
    for (label, written) in [("yours", parting.given), ("right", parting.expected)] {
        if let Some(written) = written
            && let Ok(at) = usize::try_from(written - nearest.offset)
        {
            steps.push((label.to_owned(), at));
        }
    }
    let (leftmost, rightmost) = steps.iter().map(|&(_, at)| at).minmax().into_option()?;
    let shown = leftmost..rightmost + context.m();
    if shown.len() > LONGEST_TEXT {
        return None;
    }
    let row = |label: &str, at: usize, symbols: &[Symbol]| {
        let cells = shown.clone().map(|position| match symbols.get(position.wrapping_sub(at)) {
            Some(&symbol) => Value::Text(context.show(symbol)),
            None => Value::Blank,
        });
        Row::named("step", label, cells)
    };
    let mut rows = vec![row("text", 0, &Vec::from_iter(context.input.text.symbols()))];
    rows.extend(steps.iter().map(|(label, at)| row(label, *at, context.input.pattern())));
    Some(Table::new("", "position", shown.clone().map(|position| position + nearest.offset as usize), rows))
}

fn staircase(verdict: &Verdict, candidate: &Candidate, paper: &mut dyn Paper) -> Fallible {
    match &verdict.picture {
        _ if candidate.attempts.len() > MOST_ATTEMPTS => Ok(()),
        Some(picture) if candidate.run.input.text.len() <= LONGEST_TEXT => {
            paper.paragraph(&picture.title)?;
            paper.figure(&picture.canvas)
        }
        _ => paper.paragraph(&verdict.reason),
    }
}

/// With the fewest switches given.
fn usual_count(candidates: &[Candidate], algorithm: Algorithm, all: bool) -> Value {
    let own = candidates.iter().filter(|it| it.run.algorithm == algorithm && it.run.query.options.all == all);
    let usual = own.min_by_key(|it| it.run.query.options.switches.given().count());
    usual.map_or(Value::Blank, |it| Value::Number(it.comparisons() as i64))
}

/// Each algorithm's count, up to the first match and for all.
fn counts(candidates: &[Candidate]) -> Table {
    let algorithms = Algorithm::all().filter(|&algorithm| candidates.iter().any(|it| it.run.algorithm == algorithm));
    let rows =
        algorithms.map(|it| Row::named("count", it.id(), [false, true].map(|all| usual_count(candidates, it, all))));
    Table::new("", "comparisons", [" first match", " all matches"], rows.collect())
}

fn parts(nearest: &Candidate, parting: &Parting, is_close: bool, claim: &Claim, paper: &mut dyn Paper) -> Fallible {
    let right = listed(if parting.of == Listed::Attempts { nearest.positions() } else { nearest.shifts() });
    let lead = if is_close {
        "✗ Not right."
    } else {
        "✗ Nothing is close. Name your algorithm with -a, or give its table too."
    };
    paper.paragraph(&format!("{lead} The nearest is {}, which has: {right}.", named(nearest)))?;
    paper.paragraph(&difference(nearest, parting))?;
    let was_drawn = !claim.steps.is_empty() && parting.of == Listed::Attempts;
    if was_drawn && let Some(steps) = steps(nearest, parting) {
        paper.table(&steps)?;
    }
    if !is_close {
        return Ok(());
    }
    if let Some(verdict) = nearest.judge_shift(parting) {
        paper.paragraph(&verdict.diagnosis())?;
    }
    let Some((attempt, step)) = nearest.ending_before(parting) else { return Ok(()) };
    let at = nearest.run.context().index(attempt.at);
    let reason = nearest.run.scene(Position::Search(step)).why;
    paper.paragraph(&format!(
        "Why, at the end of attempt {} with the pattern at position {at}: {reason}",
        attempt.number
    ))
}

fn miscounted(candidates: &[Candidate], claim: &Claim, paper: &mut dyn Paper) -> Fallible {
    let nearest = &candidates[0];
    let given = claim.comparisons.unwrap_or_default();
    let lead = if claim.has_moves() { "The attempts are right, but the count is not." } else { "Not right." };
    let made = count(nearest.comparisons(), "comparison");
    paper.paragraph(&format!("✗ {lead} {} makes {made}, and you have {given}.", named(nearest)))?;
    let Some(verdict) = nearest.judge_count(given) else { return Ok(()) };
    staircase(&verdict, nearest, paper)?;
    if !verdict.cause.is_empty() {
        paper.paragraph(&verdict.cause)?;
    }
    let variants = candidates.iter().filter(|it| it.run.algorithm == nearest.run.algorithm);
    let others = variants.unique_by(|it| it.comparisons()).skip(1);
    let others = Vec::from_iter(others.map(|it| format!("{} makes {}", named(it), it.comparisons())));
    if others.is_empty() { Ok(()) } else { paper.paragraph(&format!("For comparison: {}.", list(others, "and"))) }
}

pub fn write(verdict: &TraceVerdict, claim: &Claim, paper: &mut dyn Paper) -> Fallible {
    match verdict {
        TraceVerdict::Right(candidates) => right(candidates, claim, paper),
        TraceVerdict::Parts { nearest, parting, is_close } => parts(nearest, parting, *is_close, claim, paper),
        TraceVerdict::Miscounted { candidates, is_close: true } => miscounted(candidates, claim, paper),
        TraceVerdict::Miscounted { candidates, is_close: false } => {
            paper.paragraph(
                "✗ None of the algorithms below makes that many comparisons here. Name yours with -a to see where \
                 each one is made. A hashing algorithm is tried only if you name it.",
            )?;
            paper.table(&counts(candidates))
        }
    }
}
