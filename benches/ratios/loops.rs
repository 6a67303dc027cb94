//! What counting costs: the engine's loops against bare ones, and against real libraries.

use std::hint::black_box;
use std::sync::Arc;
use std::time::Duration;

use aho_corasick::AhoCorasick;
use strtutor::{Algorithm, Options, Text};

use crate::{bare, quickest, quickest_of_each, texts, verdict};

const LENGTH: usize = 4_000_000;
const RUNS: usize = 9;

struct Case {
    plain: String,
    text: Arc<Text>,
    pattern: String,
}

fn cases(corpora: [String; 2]) -> Vec<Case> {
    let case = |plain: &String, m: usize| Case {
        plain: plain.clone(),
        text: Arc::new(Text::new(plain)),
        pattern: plain[LENGTH / 2..][..m].into(),
    };
    corpora.iter().flat_map(|plain| [4, 16, 64].map(|m| case(plain, m))).collect()
}

impl Case {
    fn count(&self, id: &str) -> u64 {
        Algorithm::find(id).unwrap().count(&[&self.pattern], &self.text, &Options::default().all()).unwrap().matches
    }

    /// The library that a program would use for this algorithm's job.
    fn library(&self, id: &str) -> Duration {
        let (text, pattern) = (self.plain.as_bytes(), &self.pattern);
        quickest(RUNS, || match id {
            "aho-corasick" => _ = black_box(AhoCorasick::new([pattern]).unwrap().find_overlapping_iter(text).count()),
            _ => _ = black_box(memchr::memmem::find_iter(text, pattern).count()),
        })
    }
}

/// The mean is the geometric one.
fn mean_and_worst(ratios: &[f64]) -> (f64, f64) {
    let mean = (ratios.iter().map(|it| it.ln()).sum::<f64>() / ratios.len() as f64).exp();
    (mean, ratios.iter().copied().fold(0.0, f64::max))
}

fn against_bare_loops(usual: &[Case]) -> String {
    // The automaton of `kmp-fsa` has two symbols, so it gets one bit of each byte.
    let binary = cases([texts::dna(LENGTH), texts::english(LENGTH)].map(|it| texts::in_two_symbols(&it)));
    let mut ratios = Vec::new();
    println!("Counted ÷ bare, and in brackets counted ÷ a library\n");
    println!("| | DNA, m = 4 | 16 | 64 | English, m = 4 | 16 | 64 |\n|---|--:|--:|--:|--:|--:|--:|");
    for (id, bare) in bare::ALL {
        print!("| `{id}` |");
        for case in if id == "kmp-fsa" { &binary } else { usual } {
            let uncounted = || bare(black_box(case.pattern.as_bytes()), case.plain.as_bytes());
            assert_eq!(case.count(id), uncounted(), "{id}");
            let [counted, uncounted] = quickest_of_each(RUNS, [&|| case.count(id), &uncounted]);
            ratios.push(counted.div_duration_f64(uncounted));
            print!(" {:.2} ({:.1}) |", ratios[ratios.len() - 1], counted.div_duration_f64(case.library(id)));
        }
        println!();
    }
    println!();
    let (mean, worst) = mean_and_worst(&ratios);
    let figure = format!("geometric mean {mean:.2}, at most {worst:.2}");
    verdict("counted run ÷ bare loop", &figure, "≤ 1.15, none above 2", mean <= 1.15 && worst <= 2.0)
}

fn vector_against_memmem(cases: &[Case]) -> String {
    let ratio = |case: &Case| {
        let (text, pattern) = (case.plain.as_bytes(), case.pattern.as_bytes());
        assert_eq!(case.count("vector"), bare::ALL[0].1(pattern, text));
        let library = || memchr::memmem::find_iter(black_box(text), pattern).count() as u64;
        let [ours, theirs] = quickest_of_each(5 * RUNS, [&|| case.count("vector"), &library]);
        ours.div_duration_f64(theirs)
    };
    let ratios = Vec::from_iter(cases.iter().map(ratio));
    println!("`vector` ÷ `memmem`, in the same six cases: {ratios:.2?}\n");
    let (mean, worst) = mean_and_worst(&ratios);
    let figure = format!("geometric mean {mean:.2}, at most {worst:.2}");
    verdict("`vector` ÷ `memmem`", &figure, "≤ 1.5, none above 3", mean <= 1.5 && worst <= 3.0)
}

fn one_pattern_in_a_trie(cases: &[Case]) -> String {
    let times = |case: &Case| quickest_of_each(RUNS, [&|| case.count("aho-corasick"), &|| case.count("kmp")]);
    let worst = cases.iter().map(times).map(|[trie, kmp]| trie.div_duration_f64(kmp)).fold(0.0, f64::max);
    verdict("`aho-corasick` with one pattern ÷ `kmp`", &format!("at most {worst:.2}"), "≤ 1.75", worst <= 1.75)
}

fn curly_quotes() -> String {
    let (folder, curly) = (tempfile::tempdir().unwrap(), texts::with_curly_quotes(&texts::english(5 * LENGTH)));
    let [curly, straight] = [curly.clone(), curly.replace(['“', '”'], "\"")].map(|book| {
        let (file, kmp) = (folder.path().join("book.txt"), Algorithm::find("kmp").unwrap());
        std::fs::write(&file, book).unwrap();
        let search = || kmp.count(&["pattern"], &Arc::new(Text::read(&file).unwrap()), &Options::default().all());
        quickest(RUNS, || _ = black_box(search()))
    });
    let ratio = curly.div_duration_f64(straight);
    verdict("reading and searching English with curly quotes ÷ in ASCII", &format!("{ratio:.2}"), "≤ 2.5", ratio <= 2.5)
}

pub fn measure() -> Vec<String> {
    let cases = cases([texts::dna(LENGTH), texts::english(LENGTH)]);
    vec![against_bare_loops(&cases), vector_against_memmem(&cases), one_pattern_in_a_trie(&cases), curly_quotes()]
}
