//! Deleting a word from a trie.

use std::sync::Arc;

use itertools::Itertools;

use crate::base::english::{count, joined, list, some_of};
use crate::base::error::{Error, Result};
use crate::model::card::Kind;
use crate::model::mistake::Mistake;
use crate::runs::run::Run;
use crate::study::task::entry::{Dice, TaskEntry};
use crate::study::task::exhibit::Exhibit;
use crate::study::task::givens::{GivenName, Givens};
use crate::study::task::letters::{Letters, quoted};
use crate::study::task::puzzle::{Puzzle, Refuter};
use crate::study::task::response::Response;
use crate::study::task::working::{self, LONGEST};

const WORDS: [&[&str]; 5] = [
    &["a", "an", "and", "ant", "ants", "any", "art", "arts", "artist"],
    &["be", "bed", "bee", "beet", "beetle", "bell", "belly", "best", "bet"],
    &["car", "card", "care", "careful", "cart", "cat", "cattle", "cab"],
    &["in", "inn", "inner", "ink", "into", "is", "island", "it"],
    &["tea", "team", "teach", "ten", "tent", "to", "ton", "top", "topic"],
];

pub fn entry() -> TaskEntry {
    let entry = TaskEntry::new(Kind::Apply, "trie-delete", "deleting from a trie", pose, draw);
    entry.taking(&[GivenName::Text, GivenName::Pattern]).about(&["trie"])
}

fn draw(dice: &mut Dice) -> Givens {
    let (family, how_many) = (dice.random.pick(&WORDS).to_vec(), dice.length(3, 5, 2));
    let words = &dice.random.shuffled(family)[..how_many];
    Givens::of_both(words.join(","), dice.random.pick(words))
}

/// The trie of these words, searched for `word`, and how many nodes it has.
fn trie(words: &[Letters], word: &Letters) -> Result<(Arc<Run>, usize)> {
    let run = working::search("trie", word, &Letters::of(&joined(words, " ")))?;
    let nodes = run.engine.graph(&run.context()).map_or(1, |graph| graph.nodes);
    Ok((run, nodes))
}

fn pose(givens: &Givens) -> Result<Puzzle> {
    let (text, word) = (givens.string(GivenName::Text, LONGEST)?, givens.string(GivenName::Pattern, LONGEST)?);
    let is_gap = |symbol: &String| symbol == "," || symbol.trim().is_empty();
    let words = text.split(is_gap).filter(|word| !word.is_empty()).map(|word| Letters(word.to_vec()));
    let words = Vec::from_iter(words.unique_by(Letters::to_string));
    if words.is_empty() || word.iter().any(is_gap) {
        return Err(Error::new(
            "this task needs a list of words, and one word to delete",
            "write it as in -t to,tea,ten -p tea",
        ));
    }
    let others = Vec::from_iter(words.iter().filter(|&it| *it != word).cloned());
    let ((run, before), (_, left)) = (trie(&words, &word)?, trie(&others, &word)?);
    let (gone, name) = (before - left, quoted(&word));
    let what_goes = match gone {
        _ if !words.contains(&word) => format!("{name} is no word of the trie, so nothing changes."),
        0 => format!("{name} is a prefix of another word. So only its mark goes, and no node."),
        _ if gone == word.len() => {
            format!("No other word begins as {name} does. So its whole path goes, but the root stays.")
        }
        _ => format!(
            "The node for {} is still needed by another word. Only what lies below it on this path goes.",
            quoted(&word[..word.len() - gone])
        ),
    };
    let prompt = format!(
        "A trie holds {}, with one symbol on each edge. Delete {name}, and each node that no other word needs. How many \
         nodes are left? Count the root. The end of a word is a mark, and no node of its own.",
        list(words.iter().map(|word| quoted(word)), "and")
    );
    let words = format!("The trie has {}. {what_goes} That leaves {before} - {gone} = {left}.", count(before, "node"));
    let exhibit = Exhibit::new(&run, run.find("match 1").unwrap_or(working::end(&run)), words);
    let prefixes = others.iter().flat_map(|word| (1..=word.len()).map(|length| quoted(&word[..length]))).unique();
    let kept = some_of(["the root".into()].into_iter().chain(prefixes), left, 20);
    let refuter =
        Refuter::number(Some(left), move |_| format!("One node is left for each prefix of the other words: {kept}."));
    Ok(Puzzle {
        hints: vec![
            "Draw the trie. It has one node for each different prefix of the words.".into(),
            format!("Follow {name} down, and take the mark off its last node."),
            "Go back up. Remove a node only if it has no mark and no child.".into(),
        ],
        slips: vec![
            (Mistake::RootNotCounted, (left - 1).into()),
            (Mistake::SharedNodesDeleted, Response::Number(before as i64 - word.len() as i64)),
            (Mistake::OnlyMarkRemoved, before.into()),
        ],
        ..Puzzle::shown_by(prompt, left.into(), refuter, exhibit)
    })
}
