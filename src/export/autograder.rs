//! The marks of a student's program, for Gradescope and as JUnit XML.

use std::io::Write;

use chrono::{DateTime, Utc};

use super::gradescope::{self, GradescopeTest};
use super::svg_shapes::escaped_xml;
use crate::base::english::joined;
use crate::base::error::Fallible;
use crate::code::judging::words::{MarkSheet, MarkedOutcome, MarkedTest};

/// What JUnit XML must say of a run, besides its tests.
pub struct JunitSuite<'a> {
    pub algorithm: &'a str,
    pub began: DateTime<Utc>,
    pub seconds: f64,
}

pub fn gradescope(sheet: &MarkSheet, out: &mut dyn Write) -> Fallible {
    let tests = sheet.tests.iter().map(|test| GradescopeTest {
        name: test.name.into(),
        score: test.score(),
        out_of: test.points(),
        has_passed: test.outcome == MarkedOutcome::Passed,
        output: test.explanation.clone(),
    });
    gradescope::write(sheet.score(), &sheet.summary.join("\n\n"), &Vec::from_iter(tests), out)
}

fn attribute(text: &str) -> String {
    escaped_xml(text).replace('"', "&quot;")
}

fn test_case(test: &MarkedTest, class: &str) -> String {
    let start = format!(r#"  <testcase name="{}" classname="{class}" time="0""#, attribute(test.name));
    let (element, kind) = match test.outcome {
        MarkedOutcome::Passed => return start + "/>",
        MarkedOutcome::Failed(verdict) => ("failure", verdict.into()),
        MarkedOutcome::CannotRun => ("error", "cannot-run"),
    };
    let why = attribute(&test.explanation);
    format!("{start}>\n    <{element} type=\"{kind}\" message=\"{why}\">{why}</{element}>\n  </testcase>")
}

/// In the form of Apache Ant's schema, which is the strictest of those in use.
pub fn junit(sheet: &MarkSheet, suite: &JunitSuite, out: &mut dyn Write) -> Fallible {
    let name = attribute(&format!("strtutor.{}", suite.algorithm));
    let failures = sheet.tests.iter().filter(|test| matches!(test.outcome, MarkedOutcome::Failed(_))).count();
    let errors = sheet.tests.iter().filter(|test| test.outcome == MarkedOutcome::CannotRun).count();
    let (tests, began, seconds) = (sheet.tests.len(), suite.began.format("%Y-%m-%dT%H:%M:%S"), suite.seconds);
    writeln!(out, r#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
    write!(out, r#"<testsuite name="{name}" tests="{tests}" failures="{failures}" errors="{errors}" "#)?;
    writeln!(out, r#"time="{seconds:.3}" timestamp="{began}" hostname="localhost">"#)?;
    writeln!(out, "  <properties/>\n{}", joined(sheet.tests.iter().map(|test| test_case(test, &name)), "\n"))?;
    writeln!(out, "  <system-out>{}</system-out>", joined(sheet.summary.iter().map(|it| escaped_xml(it)), "\n\n"))?;
    Ok(writeln!(out, "  <system-err/>\n</testsuite>")?)
}
