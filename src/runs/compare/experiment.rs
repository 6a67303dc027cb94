//! Cost as the text, the pattern or the alphabet grows.
//!
//! A random pattern is almost never in a text, so timing those would only test giving up. Patterns
//! are cut from the fixed text instead, and changed in one place for a search that is to fail.

use std::sync::Arc;

use serde::Deserialize;
use strum::{Display, EnumString, VariantArray, VariantNames};

use super::corpus::{Corpus, uniform};
use crate::algorithms::catalog::Algorithm;
use crate::base::english::{grouped, joined};
use crate::base::error::{Error, Result};
use crate::base::random::Random;
use crate::model::card::DisplayOptions;
use crate::model::input::{Options, Query};
use crate::model::scene::{Fact, Row, Table, Value};
use crate::model::text::{Symbol, Text};
use crate::model::trace::{Flow, MORE};
use crate::runs::run::Run;

const LONGEST_TEXT: usize = 10_000_000;
const MOST_TRIALS: usize = 10_000;
const PATTERN_LENGTHS: [usize; 7] = [2, 4, 8, 12, 16, 24, 32];
const ALPHABET_SIZES: [usize; 6] = [2, 4, 8, 16, 32, 64];

macro_rules! choices {
    ($($name:ident { $default:ident, $($other:ident),+ })+) => {$(
        #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize, Display, EnumString, VariantArray, VariantNames)]
        #[serde(rename_all = "kebab-case")]
        #[strum(serialize_all = "kebab-case")]
        pub enum $name { #[default] $default, $($other),+ }
    )+};
}

choices! {
    Axis { Text, Pattern, Alphabet }
    Searches { Unsuccessful, Successful }
    Measure { SearchWork, Comparisons, Spurious }
}

#[derive(Clone)]
pub struct Experiment {
    pub algorithms: Vec<Algorithm>,
    pub axis: Axis,
    pub corpus: Corpus,
    /// Takes the place of the corpus.
    pub file: Option<Arc<Text>>,
    pub searches: Searches,
    pub measure: Measure,
    pub text_length: usize,
    pub pattern_length: usize,
    pub trials: usize,
    pub seed: u64,
    pub options: Options,
}

/// The trials at one value of the axis.
pub struct Measurement {
    pub x: usize,
    pub mean: f64,
    pub deviation: f64,
    /// How many of the searches found their pattern.
    pub found: usize,
    pub predicted: Option<f64>,
}

pub struct Series {
    pub algorithm: Algorithm,
    pub formula: Option<String>,
    pub points: Vec<Measurement>,
}

impl Default for Experiment {
    fn default() -> Self {
        Self {
            algorithms: super::or_family_leaders(&[])
                .into_iter()
                .filter(|it| it.card().is_scanning())
                .take(4)
                .collect(),
            axis: Axis::default(),
            corpus: Corpus::default(),
            file: None,
            searches: Searches::default(),
            measure: Measure::default(),
            text_length: 10_000,
            pattern_length: 8,
            trials: 20,
            seed: 1,
            options: Options::default(),
        }
    }
}

impl Experiment {
    fn n(&self) -> usize {
        self.file.as_ref().map_or(self.text_length, |file| file.len().min(self.text_length))
    }

    fn xs(&self) -> Vec<usize> {
        match self.axis {
            Axis::Text => (1..=5).map(|fifth| self.n() * fifth / 5).filter(|&n| n >= self.pattern_length).collect(),
            Axis::Pattern => PATTERN_LENGTHS.into_iter().filter(|&m| m <= self.n()).collect(),
            Axis::Alphabet => ALPHABET_SIZES.into(),
        }
    }

    fn is_worst(&self) -> bool {
        self.corpus == Corpus::Worst && self.file.is_none() && self.axis != Axis::Alphabet
    }

    pub fn check(&self) -> Result<()> {
        let refuse = |cause: String, remedy: &str| Err(Error::new(cause, remedy));
        match self.algorithms.iter().find(|it| !it.card().subject.is_one_line()) {
            Some(odd) => {
                refuse(format!("an experiment needs a plain text, which {odd} does not search"), "leave it out")
            }
            None if self.n() > LONGEST_TEXT => {
                refuse(format!("the limit for an experiment is {} symbols", grouped(LONGEST_TEXT)), "lower --length")
            }
            None if !(1..=MOST_TRIALS).contains(&self.trials) => {
                refuse(format!("{} trials cannot be run", self.trials), &format!("use 1 to {}", grouped(MOST_TRIALS)))
            }
            None if self.pattern_length.max(2) > self.n() || self.pattern_length == 0 => refuse(
                format!("no pattern of {} can be cut from a text of {}", self.pattern_length, self.n()),
                "use a longer text, or a pattern length from 1",
            ),
            None if self.axis == Axis::Alphabet && self.file.is_some() => {
                refuse("a file's alphabet cannot vary".into(), "leave the file out, or vary the text or the pattern")
            }
            None => Algorithm::check_switches(&self.algorithms, &self.options.switches),
        }
    }

    /// `keep_going` is told the share that is done. A cancelled experiment gives no series.
    pub fn run(&self, keep_going: &mut dyn FnMut(f64) -> Flow) -> Result<Vec<Series>> {
        self.check()?;
        let mut all: Vec<Series> =
            self.algorithms.iter().map(|&algorithm| Series { algorithm, formula: None, points: Vec::new() }).collect();
        let whole =
            self.file.clone().unwrap_or_else(|| self.corpus.text(self.n(), &mut Random::new(self.seed, 0)).into());
        let xs = self.xs();
        let (mut done, total) = (0, xs.len() * all.len() * self.trials);
        for x in xs {
            let mut random = Random::new(self.seed, x as u64);
            let (text, m) = match self.axis {
                Axis::Text => (whole.start(x), self.pattern_length),
                Axis::Pattern => (whole.start(self.n()), x),
                Axis::Alphabet => (uniform(x, self.n(), &mut random), self.pattern_length),
            };
            let (spelled, symbols, text) = (text.spelled(), text.distinct(), Arc::new(text));
            let patterns: Vec<String> =
                (0..self.trials).map(|_| self.pattern(&text, &spelled, &symbols, m, &mut random)).collect();
            for series in &mut all {
                let (mut costs, mut found, mut predicted) = (Vec::new(), 0, None);
                for pattern in &patterns {
                    let run = self.trial(series.algorithm, pattern, &text)?;
                    let share = done as f64 / total as f64;
                    let progress = run.engine.sweep(&mut |_| {}, &mut |_| keep_going(share));
                    if !progress.finished || keep_going(share).is_break() {
                        return Ok(Vec::new());
                    }
                    costs.push(match self.measure {
                        Measure::SearchWork => progress.counts.search_work(),
                        Measure::Comparisons => progress.counts.comparisons,
                        Measure::Spurious => progress.counts.spurious,
                    } as f64);
                    found += usize::from(progress.counts.matches > 0);
                    (series.formula, predicted) = self.prediction(&run).unzip();
                    done += 1;
                }
                let mean = costs.iter().sum::<f64>() / costs.len() as f64;
                let variance =
                    costs.iter().map(|cost| (cost - mean).powi(2)).sum::<f64>() / (costs.len() - 1).max(1) as f64;
                series.points.push(Measurement { x, mean, deviation: variance.sqrt(), found, predicted });
            }
        }
        Ok(all)
    }

    pub fn run_to_end(&self) -> Result<Vec<Series>> {
        self.run(&mut |_| MORE)
    }

    /// A short pattern over few symbols may occur however it is changed. `Point::found` then shows it.
    fn pattern(&self, text: &Text, spelled: &str, symbols: &[Symbol], m: usize, random: &mut Random) -> String {
        let at = random.below(text.len() - m + 1);
        let mut pattern: Vec<Symbol> = text.slice(at..at + m).collect();
        let spell = |pattern: &[Symbol]| text.alphabet().spell_all(pattern.iter().copied());
        for _ in 0..if self.searches == Searches::Unsuccessful { 50 } else { 0 } {
            pattern[random.below(m)] = *random.pick(symbols);
            if !spelled.contains(&spell(&pattern)) {
                break;
            }
        }
        spell(&pattern)
    }

    fn trial(&self, algorithm: Algorithm, pattern: &str, text: &Arc<Text>) -> Result<Run> {
        let mut query = Query { patterns: vec![pattern.into()], text: Arc::clone(text), options: self.options.clone() };
        if self.is_worst() {
            // The card's worst pattern, stretched in the middle. Only which symbols are the text's matters.
            let worst = &algorithm.card().worst;
            let letter = |end: Option<char>| if end == worst.text.chars().next() { b'a' } else { b'b' };
            let stretched = &mut query.patterns[0].0;
            stretched.fill(letter(worst.pattern.chars().nth(1)));
            stretched[0] = letter(worst.pattern.chars().next());
            stretched[pattern.len() - 1] = letter(worst.pattern.chars().last());
        }
        // A pattern that turns up by chance must not cut short a search that was meant to fail.
        query.options.all = self.is_worst() || self.searches == Searches::Unsuccessful;
        Run::new(algorithm, query, DisplayOptions::USUAL)
    }

    fn prediction(&self, run: &Run) -> Option<(String, f64)> {
        let (m, n, card) = (run.input.pattern().len(), run.input.text.len(), run.card());
        if self.measure == Measure::Spurious {
            let modulus = run.engine.facts(&run.context()).into_iter().find(|fact| fact.key == Fact::MODULUS)?.value;
            let Value::Hash(modulus) = modulus else { return None };
            return Some(("(n-m)/q".into(), (n - m) as f64 / modulus as f64));
        }
        let formula = if self.is_worst() { card.bound(&run.input.options) } else { card.expected }?;
        Some((formula.to_string(), formula.value(m, n)))
    }

    pub fn axis_name(&self) -> &'static str {
        match self.axis {
            Axis::Text => "n",
            Axis::Pattern => "m",
            Axis::Alphabet => "symbols",
        }
    }

    pub fn title(&self) -> String {
        let what = match self.measure {
            Measure::SearchWork => "Search work",
            Measure::Comparisons => "Comparisons",
            Measure::Spurious => "Spurious hits",
        };
        format!("{what} as the {} grows", self.axis)
    }

    pub fn conditions(&self) -> String {
        let source = match self.file.as_ref().and_then(|file| file.origin().source.as_ref()) {
            Some(source) => source.short_name(),
            None if self.axis == Axis::Alphabet => "random text".into(),
            None => self.corpus.name().into(),
        };
        let n = (self.axis != Axis::Text).then(|| format!("n = {}", grouped(self.n())));
        let m = (self.axis != Axis::Pattern).then(|| format!("m = {}", self.pattern_length));
        let trials = if self.is_worst() {
            "each one's worst pattern".into()
        } else {
            format!("{} {} searches, seed {}", self.trials, self.searches, self.seed)
        };
        joined([Some(source), n, m, Some(trials)].into_iter().flatten(), ", ")
    }

    /// Mean ± standard deviation, with each formula beneath its algorithm.
    pub fn table(&self, all: &[Series]) -> Table {
        let figure = |value: f64| if value < 99.95 { format!("{value:.1}") } else { format!("{value:.0}") };
        let mut rows = Vec::new();
        for series in all {
            let measured =
                series.points.iter().map(|it| Value::Text(format!("{}±{:.0}", figure(it.mean), it.deviation)));
            rows.push(Row::named(series.algorithm.id(), series.algorithm.id(), measured));
            let predicted = series.points.iter().filter_map(|it| it.predicted).map(|it| Value::Text(figure(it)));
            rows.extend(
                series.formula.as_ref().map(|formula| Row::named("formula", format!("  {formula}"), predicted)),
            );
        }
        let points = all.first().map_or(&[][..], |series| &series.points);
        if self.searches == Searches::Unsuccessful && !self.is_worst() && points.iter().any(|it| it.found > 0) {
            rows.push(Row::named("found", "found anyway", points.iter().map(|it| it.found)));
        }
        Table::new(
            if self.measure == Measure::SearchWork {
                "Comparisons + hash checks: mean ± standard deviation"
            } else {
                "Mean ± standard deviation"
            },
            self.axis_name(),
            self.xs(),
            rows,
        )
    }
}
