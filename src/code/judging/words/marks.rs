//! A verdict as a list of tests with points, for a system that keeps marks.

use super::assumptions::assumptions;
use super::refusals::untestable;
use super::sentences::{breach, failure, headline, subject, why};
use crate::base::english::count;
use crate::base::error::{Error, Result};
use crate::code::judging::{CaseGroup, GroupResult, Report, TestVerdict, Watched};

/// Points are counted in hundredths, so that the parts add up to the total.
const PARTS_OF_A_POINT: f64 = 100.0;

pub struct MarkSheet {
    /// The report's paragraphs.
    pub summary: Vec<String>,
    pub tests: Vec<MarkedTest>,
}

pub struct MarkedTest {
    pub name: &'static str,
    pub outcome: MarkedOutcome,
    pub explanation: String,
    hundredths: u64,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum MarkedOutcome {
    Passed,
    Failed(TestVerdict),
    CannotRun,
}

fn name(group: CaseGroup) -> &'static str {
    match group {
        CaseGroup::Short => "Short strings",
        CaseGroup::LongerPattern => "A pattern that is longer than the text",
        CaseGroup::SelfSimilar => "Patterns that repeat themselves",
        CaseGroup::Edges => "Matches at the ends of the text",
        CaseGroup::Spliced => "Texts made of the pattern's prefixes and suffixes",
        CaseGroup::Collisions => "Hash collisions",
        CaseGroup::Long => "Long texts",
        CaseGroup::Sets => "Several patterns",
        CaseGroup::Given => "The given case",
    }
}

impl MarkedTest {
    fn new(name: &'static str, outcome: MarkedOutcome, explanation: String) -> Self {
        Self { name, outcome, explanation, hundredths: 0 }
    }

    fn of_group(result: &GroupResult, report: &Report) -> Self {
        let (outcome, explanation) = match &result.failing {
            Some(trial) => (MarkedOutcome::Failed(TestVerdict::of(trial)), failure(trial, report)),
            None => (MarkedOutcome::Passed, format!("It is right on {}.", count(result.cases, "case"))),
        };
        Self::new(name(result.group), outcome, explanation)
    }

    fn of_reading(report: &Report) -> Option<Self> {
        let search = report.search.as_ref().filter(|search| search.given.is_none())?;
        let marked = search.marked.as_ref()?;
        let (outcome, explanation) = match &marked.breach {
            Some(found) => (MarkedOutcome::Failed(TestVerdict::NotThisAlgorithm), breach(found).join(" ")),
            None if !marked.is_inspected => {
                (MarkedOutcome::Failed(report.verdict()), "Too many results are wrong for this to be judged.".into())
            }
            None if search.watched == Watched::Seen => {
                (MarkedOutcome::Passed, "No fault was seen in the way it reads the text.".into())
            }
            None => (
                MarkedOutcome::Passed,
                "The way it reads the text could not be seen. Only results were checked.".into(),
            ),
        };
        Some(Self::new("It is this algorithm", outcome, explanation))
    }

    pub fn points(&self) -> f64 {
        self.hundredths as f64 / PARTS_OF_A_POINT
    }

    pub fn score(&self) -> f64 {
        if self.outcome == MarkedOutcome::Passed { self.points() } else { 0.0 }
    }
}

impl MarkSheet {
    /// To be the algorithm is worth half of the points. The groups of cases share the rest equally.
    fn of_report(report: &Report, total: u64) -> Self {
        let groups = report.search.iter().flat_map(|search| &search.marked).flat_map(|marked| &marked.groups);
        let mut tests = Vec::from_iter(groups.map(|group| MarkedTest::of_group(group, report)));
        let reading = MarkedTest::of_reading(report).map(|test| MarkedTest { hundredths: total / 2, ..test });
        let (rest, shares) = (total - reading.as_ref().map_or(0, |test| test.hundredths), tests.len() as u64);
        for (index, test) in (0..).zip(&mut tests) {
            test.hundredths = rest / shares + u64::from(index < rest % shares);
        }
        tests.extend(reading);
        let title = format!("{}: {}", subject(report), headline(report));
        Self { summary: [vec![title, assumptions(report).join(" ")], why(report)].concat(), tests }
    }

    fn of_error(error: &Error, hundredths: u64) -> Self {
        let test =
            MarkedTest { hundredths, ..MarkedTest::new("It can be run", MarkedOutcome::CannotRun, untestable(error)) };
        Self { summary: vec![untestable(error)], tests: vec![test] }
    }

    pub fn new(outcome: &Result<Report>, points: f64) -> Self {
        let total = (points * PARTS_OF_A_POINT).round() as u64;
        outcome.as_ref().map_or_else(|error| Self::of_error(error, total), |report| Self::of_report(report, total))
    }

    pub fn score(&self) -> f64 {
        let passed = self.tests.iter().filter(|test| test.outcome == MarkedOutcome::Passed);
        passed.map(|test| test.hundredths).sum::<u64>() as f64 / PARTS_OF_A_POINT
    }
}
