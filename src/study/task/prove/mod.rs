//! Proofs whose steps are put in order. Each is a file in `assets/proofs`.

mod ordering;
mod proof;

use self::proof::Proof;
use include_dir::{Dir, include_dir};
use itertools::Itertools;

use crate::model::card::Kind;
use crate::model::input::{Switch, Switches};
use crate::study::task::entry::{Dice, TaskEntry};
use crate::study::task::givens::Givens;

static PROOFS: Dir = include_dir!("$CARGO_MANIFEST_DIR/assets/proofs");

pub fn entries() -> Vec<TaskEntry> {
    let entry = |file: &include_dir::File| {
        let name = file.path().file_stem().unwrap_or_default().to_string_lossy();
        let proof = Proof::parse(file.contents_utf8().unwrap_or_default());
        entry(&name, proof.unwrap_or_else(|fault| panic!("the proof {name} is broken: {fault}")))
    };
    PROOFS.files().sorted_by_key(|file| file.path()).map(entry).collect()
}

fn entry(name: &str, proof: Proof) -> TaskEntry {
    let (id, title, algorithms) = (format!("proof-{name}"), proof.title.clone(), proof.algorithms.clone());
    let pose = move |givens: &Givens| ordering::pose(&proof, givens.switches.seed.unwrap_or(0));
    TaskEntry {
        algorithms,
        switches: &[Switch::Seed],
        ..TaskEntry::new(Kind::Prove, &id, &title, pose, draw).taking(&[])
    }
}

/// The seed shuffles the letters, and picks the false step.
fn draw(dice: &mut Dice) -> Givens {
    Givens {
        switches: Switches { seed: Some(dice.random.below_u64(100_000)), ..Switches::default() },
        ..Givens::default()
    }
}
