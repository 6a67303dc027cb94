//! Names a program's mistake, but only if that mistake was seen to happen, or if a search with it answers as the program does.

mod catalog;
mod diagnosis;
mod models;

use super::model::Model;
use super::promises::hashes_without_comparing;
use super::reporting::{Reporting, Returns};
use super::sets;
use super::subject::{Failure, Program, Trial};
use crate::base::error::Result;
use crate::code::running::{Case, Detail, Observation};
use crate::model::card::Promise;
use crate::model::mistake::Mistake;
use catalog::WRONG_SEARCHES;
pub use diagnosis::Diagnosis;
use models::{ModelEnd, ModelRun, matches_where};

/// With fewer, too many searches would agree.
const LEAST_SAMPLE: usize = 20;
/// Each of these costs the time that a case may take.
const MOST_LOOPS: usize = 3;

const TRUSTS_THE_HASH: Diagnosis = Diagnosis::new(
    Mistake::HitAsMatch,
    "Two different strings can have the same hash. When the hashes are equal, compare the symbols too. \
    If you mean to trust the hash, use --mode monte-carlo.",
);
const NEGATIVE_REMAINDER: Diagnosis = Diagnosis::new(
    Mistake::NegativeRemainder,
    "In this language, % of a negative number is negative. So two equal hashes look different. \
    Add the modulus to a hash that is below 0.",
);
const OVERFLOW: Diagnosis = Diagnosis::new(
    Mistake::Overflow,
    "The product does not fit its type. Take the remainder after each step, and use a wider type or a smaller modulus.",
);
const KEEPS_THE_LINE_END: Diagnosis = Diagnosis::new(
    Mistake::LineEndKept,
    "fgets puts the line's end into the string. So the pattern matches only at the end of the text. Cut that symbol off.",
);
const NO_OUTPUT_LINKS: Diagnosis = Diagnosis::new(
    Mistake::OutputLinksMissed,
    "A node must also report the patterns of the nodes that its failure links lead to.",
);

/// A search for one match ends at the first, whatever would have come after it.
fn end_of(run: &ModelRun, reporting: &Reporting) -> ModelEnd {
    let stops = !matches!(reporting.goal, Returns::All | Returns::Count);
    if stops && !run.found.is_empty() { ModelEnd::Done } else { run.end }
}

/// `None` where that cannot be told. A crash may come from a second fault.
fn agrees(run: &ModelRun, trial: &Trial, reporting: &Reporting) -> Option<bool> {
    match (end_of(run, reporting), trial.failure()) {
        (ModelEnd::OutOfBounds, _) => None,
        (ModelEnd::Loops, _) => Some(trial.record.has_broken_off()),
        (ModelEnd::Done, Some(Failure::Crash)) => None,
        (ModelEnd::Done, _) => {
            // A wrong position can be one that stands for "no match".
            let means_none = |at: &i64| reporting.means_none(at + reporting.numbering.first(), &trial.case);
            let is_read_as_none = run.found.first().is_some_and(means_none) && trial.got == Some(reporting.answer(&[]));
            Some(trial.got == Some(reporting.answer(&run.found)) || is_read_as_none)
        }
    }
}

fn spread(cases: &[&Case], most: usize) -> impl Iterator<Item = Case> {
    cases.iter().step_by(cases.len().div_ceil(most).max(1)).map(|&case| case.clone())
}

/// Whether the program answers as this wrong search does: where that goes wrong, and on a sample of the other cases.
fn answers_like(
    subject: &mut Program,
    search: &dyn Fn(&Case) -> ModelRun,
    failing: &Trial,
    cases: &[Case],
) -> Result<bool> {
    let (reporting, run) = (subject.reporting.clone(), search(&failing.case));
    let is_beyond_the_model = end_of(&run, &reporting) == ModelEnd::OutOfBounds && failing.record.has_broken_off();
    if agrees(&run, failing, &reporting) != Some(true) && !is_beyond_the_model {
        return Ok(false);
    }
    let (mut wrong, mut right, mut loops) = (Vec::new(), Vec::new(), Vec::new());
    for case in cases {
        let run = search(case);
        match end_of(&run, &reporting) {
            ModelEnd::Done if reporting.answer(&run.found) == reporting.expected(case, None) => right.push(case),
            ModelEnd::Done => wrong.push(case),
            ModelEnd::Loops => loops.push(case),
            ModelEnd::OutOfBounds => {}
        }
    }
    let most = subject.batch() * 8;
    let sample = Vec::from_iter(spread(&wrong, most).chain(spread(&right, most)).chain(spread(&loops, MOST_LOOPS)));
    let mut agreeing = 0;
    for case in sample.chunks(1) {
        let trial = subject.try_within(case, Detail::Results, subject.patience())?.remove(0);
        match agrees(&search(&trial.case), &trial, &reporting) {
            Some(false) if !trial.is_unknown() => return Ok(false),
            agreement => agreeing += usize::from(agreement == Some(true)),
        }
    }
    Ok(agreeing >= LEAST_SAMPLE && wrong.len() + loops.len() > 0)
}

/// What was seen to go wrong with the hash in the failing run.
fn in_the_hash(subject: &mut Program, model: &Model, failing: &Trial) -> Result<Option<Diagnosis>> {
    let watched = subject.try_one(&failing.case, Detail::Reads)?;
    if failing.case.matches().is_empty() {
        return Ok((model.verifies() && hashes_without_comparing(&watched)).then_some(TRUSTS_THE_HASH));
    }
    // A hash that is never reduced may wrap around on purpose.
    let reduces = subject.runner.student().is_some_and(|student| student.outline.arithmetic.reduces);
    Ok(watched.record.events.iter().find_map(|event| match *event {
        Observation::Overflow { line } if reduces => Some(Diagnosis { line: Some(line), ..OVERFLOW }),
        Observation::NegativeRemainder { line } => Some(Diagnosis { line: Some(line), ..NEGATIVE_REMAINDER }),
        _ => None,
    }))
}

pub fn named(subject: &mut Program, model: &Model, failing: &Trial, cases: &[Case]) -> Result<Option<Diagnosis>> {
    if model.algorithm.card().subject.takes_a_set() {
        let anchor = subject.reporting.anchor;
        let search = |case: &Case| ModelRun::from_iter(sets::without_output_links(case, anchor));
        return Ok(answers_like(subject, &search, failing, cases)?.then_some(NO_OUTPUT_LINKS));
    }
    let files = subject.runner.student().map_or(&[][..], |student| &student.program.files);
    let reads_with_fgets = subject.runner.call().is_none() && files.iter().any(|file| file.code.contains("fgets"));
    let only_at_the_end = |case: &Case| matches_where(case, |at| at + case.pattern.len() == case.text.len());
    if reads_with_fgets && answers_like(subject, &only_at_the_end, failing, cases)? {
        return Ok(Some(KEEPS_THE_LINE_END));
    }
    let rolls = model.algorithm.card().promises.contains(&Promise::Rolls);
    // A hash that rolls wrongly finds only the first alignment too.
    let could_be_the_hash = |mistake| rolls && mistake == Mistake::GaveUpAfterFirstAttempt;
    for wrong in
        WRONG_SEARCHES.iter().filter(|it| (it.is_for)(model.algorithm) && !could_be_the_hash(it.diagnosis.mistake))
    {
        if answers_like(subject, &wrong.search, failing, cases)? {
            return Ok(Some(wrong.diagnosis));
        }
    }
    if rolls && failing.failure() == Some(Failure::WrongResult) {
        in_the_hash(subject, model, failing)
    } else {
        Ok(None)
    }
}
