//! Proofs whose steps are put in order. Each is a file in `assets/proofs`.

mod ordering;
mod proof;

use self::proof::Proof;
use include_dir::{Dir, include_dir};
use itertools::Itertools;

use crate::algorithms::catalog::Algorithm;
use crate::base::error::Result;
use crate::model::card::Kind;
use crate::model::input::{Switch, Switches};
use crate::study::task::entry::{Dice, TaskEntry};
use crate::study::task::givens::Givens;
use crate::study::written::Lines;

static PROOFS: Dir = include_dir!("$CARGO_MANIFEST_DIR/assets/proofs");

pub fn entries() -> Vec<TaskEntry> {
    let entry = |file: &include_dir::File| {
        let name = file.path().file_stem().unwrap_or_default().to_string_lossy();
        let proof = Proof::parse(&Lines { name: &name, written: file.contents_utf8().unwrap_or_default() });
        entry(&name, proof.unwrap_or_else(|fault| panic!("a built-in proof is broken: {fault}")))
    };
    PROOFS.files().sorted_by_key(|file| file.path()).map(entry).collect()
}

/// A course's own proof.
pub fn checked_entry(name: &str, lines: &Lines) -> Result<TaskEntry> {
    let proof = Proof::parse(lines)?;
    proof.check_refutations(lines)?;
    Ok(entry(name, proof))
}

fn entry(name: &str, proof: Proof) -> TaskEntry {
    let (id, title) = (format!("proof-{name}"), proof.title.clone());
    let algorithms = proof.algorithms.iter().filter_map(|name| Algorithm::find(name.get_ref()).ok());
    let algorithms = algorithms.map(|algorithm| algorithm.id().into()).collect();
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
