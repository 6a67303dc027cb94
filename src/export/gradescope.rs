//! Marks as Gradescope's `results.json`.

use std::io::Write;

use serde::Serialize;

use crate::base::error::Fallible;

/// In its other formats, Gradescope would read a student's words as HTML or Markdown.
const AS_TEXT: &str = "text";

pub struct GradescopeTest {
    pub name: String,
    pub score: f64,
    pub out_of: f64,
    pub has_passed: bool,
    pub output: String,
}

#[derive(Serialize)]
struct ResultsJson<'a> {
    score: f64,
    output: &'a str,
    output_format: &'static str,
    test_output_format: &'static str,
    test_name_format: &'static str,
    tests: Vec<TestJson<'a>>,
}

#[derive(Serialize)]
struct TestJson<'a> {
    name: &'a str,
    number: String,
    score: f64,
    max_score: f64,
    status: &'static str,
    output: &'a str,
}

pub fn write(score: f64, output: &str, tests: &[GradescopeTest], out: &mut dyn Write) -> Fallible {
    let tests = (1..).zip(tests).map(|(number, test): (usize, _)| TestJson {
        name: &test.name,
        number: number.to_string(),
        score: test.score,
        max_score: test.out_of,
        status: if test.has_passed { "passed" } else { "failed" },
        output: &test.output,
    });
    let (output_format, test_output_format, test_name_format) = (AS_TEXT, AS_TEXT, AS_TEXT);
    let results =
        ResultsJson { score, output, output_format, test_output_format, test_name_format, tests: tests.collect() };
    Ok(writeln!(out, "{}", serde_json::to_string_pretty(&results)?)?)
}
