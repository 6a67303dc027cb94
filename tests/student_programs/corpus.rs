//! The programs in `right/` and `wrong/`. Comments at the top of each give the algorithm and what must be found.
//! They were written for these tests by a model, after mistakes that students often make.

use std::fs;

use libtest_mimic::Trial;
use serde_json::{Value, json};

use crate::{PYTHON, here, needing, verdict};

const MOST_SYMBOLS: usize = 20;

pub fn trials() -> Vec<Trial> {
    let files = ["right", "wrong"].into_iter().flat_map(|folder| {
        let names = fs::read_dir(here(folder)).unwrap().map(|entry| entry.unwrap().file_name());
        names.map(move |name| format!("{folder}/{}", name.display()))
    });
    files.map(|file| needing(PYTHON, file.clone(), move || check(&here(&file)))).collect()
}

fn check(path: &str) {
    let source = fs::read_to_string(path).unwrap();
    let said = |key: &str| source.lines().find_map(|line| line.strip_prefix(&format!("# {key}: ")));
    let report = verdict(said("test").unwrap(), &[path]);
    assert_eq!(report["verdict"], said("verdict").unwrap_or("right"), "{report}");
    assert_eq!(said("verdict").is_some(), path.contains("/wrong/"));
    if let Some(mistake) = said("mistake") {
        assert_eq!(report["mistake"], mistake);
    }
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
        assert!([json!(matches), json!(Vec::from_iter(matches.first()))].contains(&case["expected"]), "{case}");
    }
    match verdict {
        "wrong-result" => assert_ne!(case["got"], case["expected"]),
        "not-this-algorithm" => assert_eq!(case["got"], case["expected"]),
        _ => assert!(case["line"].is_u64() && case["got"].is_null(), "{case}"),
    }
}
