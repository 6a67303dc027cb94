//! What counting costs: the engine's loops against bare ones, and against a real library.

use std::hint::black_box;
use std::sync::Arc;

use strtutor::{Algorithm, Options, Text};

use crate::{bare, quickest, texts, verdict};

const LENGTH: usize = 4_000_000;
const RUNS: usize = 7;

pub fn measure() -> Vec<String> {
    let corpora = [texts::dna(LENGTH), texts::english(LENGTH)].map(|it| (Arc::new(Text::new(&it)), it));
    let cases = corpora
        .iter()
        .flat_map(|(text, plain)| [4, 16, 64].map(|m| (text, plain.as_bytes(), &plain[LENGTH / 2..][..m])));
    let mut ratios = Vec::new();
    println!("Counted ÷ bare, and in brackets counted ÷ memmem\n");
    println!("| | DNA, m = 4 | 16 | 64 | English, m = 4 | 16 | 64 |\n|---|--:|--:|--:|--:|--:|--:|");
    for (id, bare) in bare::ALL {
        let algorithm = Algorithm::find(id).unwrap();
        print!("| `{id}` |");
        for (text, bytes, pattern) in cases.clone() {
            let count = || algorithm.count(&[pattern], text, &Options::default().all()).unwrap().matches;
            assert_eq!(count(), bare(pattern.as_bytes(), bytes), "{id}");
            let counted = quickest(RUNS, || _ = black_box(count()));
            let uncounted = quickest(RUNS, || _ = black_box(bare(black_box(pattern.as_bytes()), bytes)));
            let library = quickest(RUNS, || _ = black_box(memchr::memmem::find_iter(bytes, pattern).count()));
            ratios.push(counted.div_duration_f64(uncounted));
            print!(" {:.2} ({:.1}) |", ratios[ratios.len() - 1], counted.div_duration_f64(library));
        }
        println!();
    }
    println!();
    let mean = (ratios.iter().map(|it| it.ln()).sum::<f64>() / ratios.len() as f64).exp();
    let worst = ratios.into_iter().fold(0.0, f64::max);
    vec![verdict(
        "counted run ÷ bare loop",
        &format!("geometric mean {mean:.2}, at most {worst:.2}"),
        "≤ 1.25, none above 2",
        mean <= 1.25 && worst <= 2.0,
    )]
}
