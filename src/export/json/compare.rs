//! `compare` and `experiment`.

use std::cell::RefCell;
use std::io::Write;

use serde::Serialize;

use super::run::RunJson;
use super::writer::{OneLine, Versioned, one_a_line, print};
use crate::base::error::Fallible;
use crate::runs::compare::{Experiment, Measurement, Race, Series};
use crate::runs::run::report::Extent;
use crate::runs::run::stream::Meter;

#[derive(Serialize)]
struct RaceJson<'a> {
    runs: Vec<Versioned<LaneJson<'a>>>,
    left_out: OneLine<Vec<LeftOutJson<'a>>>,
}

#[derive(Serialize)]
struct LaneJson<'a> {
    #[serde(flatten)]
    run: RunJson<'a>,
    #[serde(flatten)]
    standing: Option<StandingJson>,
}

#[derive(Serialize)]
struct StandingJson {
    work: u64,
    rank: usize,
    comparisons_per_symbol: f64,
    mean_shift: Option<f64>,
}

#[derive(Serialize)]
struct LeftOutJson<'a> {
    algorithm: &'static str,
    reason: &'a str,
}

pub fn race(race: &Race, out: &mut dyn Write, meter: &mut Meter) -> Fallible {
    let (standings, meter) = (race.standings(), RefCell::new(meter));
    let contexts: Vec<_> = race.lanes.iter().map(|run| run.context()).collect();
    let runs = race.lanes.iter().zip(&contexts).map(|(run, context)| {
        let standing = standings.iter().find(|it| it.run.algorithm == run.algorithm).map(|own| StandingJson {
            work: own.counts.work(),
            rank: 1 + standings.iter().filter(|other| other.counts.work() < own.counts.work()).count(),
            comparisons_per_symbol: own.per_symbol,
            mean_shift: own.mean_shift,
        });
        Versioned::new(LaneJson { run: RunJson::new(run, context, Extent::Summary, &meter), standing })
    });
    let left_out =
        race.left_out.iter().map(|(algorithm, error)| LeftOutJson { algorithm: algorithm.id(), reason: error.cause() });
    print(RaceJson { runs: runs.collect(), left_out: OneLine(left_out.collect()) }, out)
}

#[derive(Serialize)]
struct ExperimentJson<'a> {
    vary: String,
    measure: String,
    searches: String,
    conditions: String,
    trials: usize,
    seed: u64,
    series: Vec<OneLine<SeriesJson<'a>>>,
}

#[derive(Serialize)]
struct SeriesJson<'a> {
    algorithm: &'static str,
    formula: Option<&'a str>,
    points: Vec<PointJson>,
}

#[derive(Serialize)]
struct PointJson {
    x: usize,
    mean: f64,
    deviation: f64,
    found: usize,
    predicted: Option<f64>,
}

pub fn experiment(experiment: &Experiment, all: &[Series], out: &mut dyn Write) -> Fallible {
    let point =
        |&Measurement { x, mean, deviation, found, predicted }| PointJson { x, mean, deviation, found, predicted };
    let series = all.iter().map(|series| SeriesJson {
        algorithm: series.algorithm.id(),
        formula: series.formula.as_deref(),
        points: series.points.iter().map(point).collect(),
    });
    let document = ExperimentJson {
        vary: experiment.axis.to_string(),
        measure: experiment.measure.to_string(),
        searches: experiment.searches.to_string(),
        conditions: experiment.conditions(),
        trials: experiment.trials,
        seed: experiment.seed,
        series: one_a_line(series),
    };
    print(document, out)
}
