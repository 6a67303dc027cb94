//! Each starter is completed with Horspool's search from `completions/`, and built with its real compiler.

use std::process::Command;

use libtest_mimic::Trial;

use crate::effort::how_many;
use crate::support::printed;
use crate::{C_COMPILER, PYTHON, Saved, here, needing, verdict};

struct Starter {
    language: &'static str,
    file: &'static str,
    /// Its first word is the tool that is needed.
    build: &'static [&'static str],
    /// `{}` is the folder.
    run: &'static [&'static str],
}

const STARTERS: &[Starter] = &[
    Starter { language: "python", file: "search.py", build: &[PYTHON, "--version"], run: &[PYTHON, "{}/search.py"] },
    Starter {
        language: "java",
        file: "Search.java",
        build: &["javac", "Search.java"],
        run: &["java", "-cp", "{}", "Search"],
    },
    Starter {
        language: "c",
        file: "search.c",
        build: &[C_COMPILER, "-Wall", "-Werror", "search.c", "-o", "search"],
        run: &["{}/search"],
    },
    Starter {
        language: "cpp",
        file: "search.cpp",
        build: &["c++", "-Wall", "-Werror", "search.cpp", "-o", "search"],
        run: &["{}/search"],
    },
    Starter { language: "rust", file: "search.rs", build: &["rustc", "-Dwarnings", "search.rs"], run: &["{}/search"] },
    Starter {
        language: "javascript",
        file: "search.js",
        build: &["node", "--check", "search.js"],
        run: &["node", "{}/search.js"],
    },
];

pub fn trials() -> Vec<Trial> {
    let trial =
        |it: &'static Starter| needing(it.build[0], format!("the_{}_starter_passes", it.language), || check(it));
    STARTERS.iter().map(trial).collect()
}

fn check(starter: &Starter) {
    let blank = printed(["test", "horspool", "--start", starter.language]);
    let gap = blank.lines().find(|line| line.contains("Write your search here")).unwrap();
    let completion = std::fs::read_to_string(here(&format!("completions/{}.txt", starter.language))).unwrap();
    let saved = Saved::new(starter.file, blank.replace(gap, &completion));
    let built = Command::new(starter.build[0]).args(&starter.build[1..]).current_dir(saved.folder()).output().unwrap();
    assert!(built.status.success(), "{}", String::from_utf8_lossy(&built.stderr));

    let words = Vec::from_iter(starter.run.iter().map(|word| word.replace("{}", saved.folder().to_str().unwrap())));
    let command = Vec::from_iter(["--timeout", "30", "--"].into_iter().chain(words.iter().map(String::as_str)));
    // These two start slowly, and a whole test would start them hundreds of times.
    let starts_slowly = matches!(starter.language, "java" | "javascript");
    let one_case = ["-p", "BARBER", "-t", "IN_A_BARBERSHOP"];
    let case = if starts_slowly { &one_case[..] } else { &[] };
    let report = verdict("horspool", &[case, &command].concat());
    assert!(report["correct"] == true && report["traced"] == true, "{report}");
    if starter.language != "rust" {
        let report = verdict("horspool", &[&[saved.path()], &one_case[..how_many(4, 0)]].concat());
        assert!(report["correct"] == true && report["traced"] == true, "{report}");
    }
    if starter.language == "c" {
        assert_eq!(verdict("kmp", &command)["verdict"], "not-this-algorithm");
    }
}
