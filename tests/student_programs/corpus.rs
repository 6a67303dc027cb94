//! The programs in `right/` and `wrong/`. Comments at the top of each give the algorithm and what must be found.
//! They were written for these tests by a model, after mistakes that students often make.

use std::fs;

use itertools::Itertools;
use libtest_mimic::Trial;
use serde_json::{Value, json};

use crate::effort::how_many;
use crate::{here, needing, tool_for, verdict};

const MOST_SYMBOLS: usize = 20;

/// A quick run takes every third program.
pub fn trials() -> Vec<Trial> {
    let files = ["right", "wrong"].into_iter().flat_map(|folder| {
        let names = fs::read_dir(here(folder)).unwrap().map(|entry| entry.unwrap().file_name());
        names.map(move |name| format!("{folder}/{}", name.display()))
    });
    let every = if how_many(0, 1) == 0 { 3 } else { 1 };
    files
        .sorted()
        .step_by(every)
        .map(|file| needing(tool_for(&file), file.clone(), move || check(&here(&file))))
        .collect()
}

fn check(path: &str) {
    let source = fs::read_to_string(path).unwrap();
    let comments = || source.lines().filter_map(|line| line.strip_prefix("# ").or(line.strip_prefix("// ")));
    let said = |key: &str| comments().find_map(|comment| comment.strip_prefix(&format!("{key}: ")));
    let report = verdict(said("test").unwrap(), &[path]);
    assert_eq!(report["verdict"], said("verdict").unwrap_or("right"), "{report}");
    assert_eq!(said("verdict").is_some(), path.contains("/wrong/"));
    for field in ["mistake", "mistake_id"] {
        assert!(said(field).is_none_or(|wanted| report[field] == wanted), "{report}");
    }
    assert!(said("line").is_none_or(|line| report["case"]["line"] == line.parse::<u64>().unwrap()), "{report}");
    assert!(said("says").is_none_or(|words| report["explanation"].to_string().contains(words)), "{report}");
    match said("verdict") {
        Some(verdict) => check_case(&report["case"], verdict),
        None => assert_eq!(report["traced"], said("traced").is_none(), "{report}"),
    }
}

fn check_case(case: &Value, verdict: &str) {
    let (pattern, text) = (case["pattern"].as_str().unwrap(), case["text"].as_str().unwrap_or_default());
    let several = case["patterns"].as_array();
    let in_patterns = several.map_or(pattern.len(), |all| all.iter().map(|it| it.as_str().unwrap().len()).sum());
    assert!(in_patterns + text.len() <= MOST_SYMBOLS, "{case}");
    if !text.is_empty() && several.is_none() {
        let matches = Vec::from_iter((0..text.len()).filter(|&at| text[at..].starts_with(pattern)));
        let answers =
            [json!(matches), json!(Vec::from_iter(matches.first())), json!(matches.len()), json!(!matches.is_empty())];
        assert!(answers.contains(&case["expected"]), "{case}");
    }
    match verdict {
        "wrong-result" => assert_ne!(case["got"], case["expected"]),
        "not-this-algorithm" => assert_eq!(case["got"], case["expected"]),
        _ => assert!(case["line"].is_u64() && case["got"].is_null(), "{case}"),
    }
}
