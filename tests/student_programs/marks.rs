//! Results for Gradescope, by its autograder specification, and JUnit XML, by the schema of Apache Ant's report.

use libtest_mimic::Trial;
use serde_json::Value;

use crate::support::{assert_refused, command, finish};
use crate::{PATH, PYTHON, Saved, here, with};

const HOSTILE: &str = "def search(text, pattern):\n    print(']]><b a=\"1\">&\\x00\\ufffe', 7)\n    return [99]\n";

pub fn trials() -> Vec<Trial> {
    with![PYTHON => gradescope_gets_points_for_each_group, junit_has_the_form_of_its_schema_and_keeps_text_as_text]
}

fn printed(arguments: &[&str]) -> (i32, String) {
    let printed = finish(command(["test", "kmp"]).args(arguments).env("PATH", &*PATH));
    (printed.status, printed.out)
}

/// The exit status, the score, and the names of the tests that failed.
fn gradescope(file: &str) -> (i32, f64, Vec<String>) {
    let (status, out) = printed(&[file, "--format", "gradescope", "--points", "7"]);
    let results: Value = serde_json::from_str(&out).unwrap();
    for field in ["output_format", "test_output_format", "test_name_format"] {
        assert_eq!(results[field], "text");
    }
    let tests = results["tests"].as_array().unwrap();
    let sum = |field: &str| tests.iter().map(|test| test[field].as_f64().unwrap()).sum::<f64>();
    let score = results["score"].as_f64().unwrap();
    assert!((sum("max_score") - 7.0).abs() < 1e-9 && (sum("score") - score).abs() < 1e-9, "{results}");
    assert!(tests.iter().all(|test| test["status"] == "passed" || test["status"] == "failed" && test["score"] == 0.0));
    let failed = tests.iter().filter(|test| test["status"] == "failed");
    (status, score, failed.map(|test| test["name"].as_str().unwrap().into()).collect())
}

fn gradescope_gets_points_for_each_group() {
    assert_eq!(gradescope(&here("right/kmp_all_matches.py")), (0, 7.0, vec![]));
    assert_eq!(gradescope(&here("wrong/kmp_that_is_naive.py")), (1, 3.5, vec!["It is this algorithm".into()]));
    assert_eq!(gradescope(&here("right/prefix_function_alone.py")), (2, 0.0, vec!["It can be run".into()]));
    let right = std::fs::read_to_string(here("right/kmp_with_the_strong_table.py")).unwrap();
    let careless =
        Saved::new("a.py", right.replace("    table, j = strong", "    text[len(pattern) - 1]\n    table, j = strong"));
    // Six groups share 3.5 points.
    assert_eq!(gradescope(careless.path()), (1, 6.41, vec!["A pattern that is longer than the text".into()]));
    assert_refused(&["test", "kmp", "a.py", "--points", "5"], &["--format gradescope"]);
    assert_refused(&["test", "kmp", "a.py", "--format", "gradescope", "--points", "-1"], &["--points cannot be -1"]);
}

fn junit_has_the_form_of_its_schema_and_keeps_text_as_text() {
    let hostile = Saved::new("a&b'.py", HOSTILE);
    for (file, status, failures, errors) in [(hostile.path(), 1, "7", "0"), ("absent.py", 2, "0", "1")] {
        let (ended_with, xml) = printed(&[file, "--format", "junit"]);
        let document = roxmltree::Document::parse(&xml).unwrap();
        let suite = document.root_element();
        assert_eq!(
            (ended_with, suite.attribute("failures"), suite.attribute("errors")),
            (status, Some(failures), Some(errors))
        );
        assert!(["name", "tests", "time", "timestamp", "hostname"].iter().all(|&name| suite.has_attribute(name)));
        let children = Vec::from_iter(suite.children().filter(|it| it.is_element()).map(|it| it.tag_name().name()));
        let tests = vec!["testcase"; suite.attribute("tests").unwrap().parse().unwrap()];
        assert_eq!(children, [&["properties"], &tests[..], &["system-out", "system-err"]].concat());
        assert!(!document.descendants().any(|node| node.has_tag_name("b")));
        let is_quoted =
            document.descendants().filter_map(|node| node.attribute("message")).any(|it| it.contains("<b a=\"1\">&"));
        assert_eq!(is_quoted, status == 1, "{xml}");
    }
}
