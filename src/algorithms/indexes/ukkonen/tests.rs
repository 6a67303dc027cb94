//! Ukkonen's construction: a worked example. Its tree is defined in `suffix_tree`.

use std::collections::BTreeSet;

use crate::algorithms::conformance::{run, seeded};
use crate::algorithms::indexes::lookup::tests::nodes;
use crate::model::question::Answer;
use crate::model::scene::Part;
use crate::runs::run::Position;

#[test]
fn the_example_of_gusfield() {
    // The suffixes 'xa' and 'a' stay inside edges until the end marker gives each a leaf.
    let expected = ["", "$", "a", "a$", "abxa$", "bxa$", "xa", "xa$", "xabxa$"];
    assert_eq!(Vec::from_iter(nodes(&run("ukkonen", "a", "xabxa")).into_keys()), expected);
}

#[test]
fn a_typed_dollar_is_not_the_end_marker() {
    let run = run("ukkonen", "$", "a$a$");
    let mut found = Vec::new();
    run.sweep(&mut |hit| found.push(hit.at));
    assert_eq!(found, [1, 3]);
    assert!(run.engine.picture(&run.context()).unwrap().canvas.lines().any(|line| line.contains("$∎")));
}

#[test]
fn the_deepest_tree_is_built_searched_and_drawn_without_recursion() {
    let run = run("ukkonen", "aaa", &"a".repeat(100_000));
    assert_eq!(run.engine.progress().counts.matches, 99_998);
    for position in [
        Position::built(run.engine.build_steps() / 2),
        Position::built(run.engine.build_steps() - 1),
        run.find("end").unwrap(),
    ] {
        assert!((1..50).contains(&run.scene(position).picture.unwrap().canvas.height()));
    }
}

/// The length of the longest suffix that also occurs earlier.
fn repeated(read: &[char]) -> usize {
    (1..read.len()).filter(|&length| read[..read.len() - 1].windows(length).any(|it| read.ends_with(it))).count()
}

/// For each symbol, the strings that get a node of their own when it is read: those that it makes branch.
fn new_nodes(text: &[char]) -> Vec<Vec<&[char]>> {
    let followers = |read: &[char], string: &[char]| {
        BTreeSet::from_iter(
            read.windows(string.len() + 1).filter(|it| it.starts_with(string)).map(|it| it[string.len()]),
        )
        .len()
    };
    let is_new = |i: usize, string: &[char]| followers(&text[..i], string) == 1 && followers(&text[..=i], string) == 2;
    (0..text.len()).map(|i| (0..i).map(|start| &text[start..i]).filter(|string| is_new(i, string)).collect()).collect()
}

/// The answers to the questions on building the tree of `text`, which ends with its marker.
pub fn answers(text: &[char]) -> Vec<Answer> {
    const LETTERS: [&str; 8] = ["A", "B", "C", "D", "E", "F", "G", "H"];
    let (new_nodes, mut answers) = (new_nodes(text), Vec::new());
    let nodes = new_nodes.concat();
    for (i, new) in new_nodes.iter().enumerate().skip(1) {
        answers.extend((i + 1 < text.len()).then(|| repeated(&text[..=i]).into()));
        answers.extend((!new.is_empty()).then(|| new.len().into()));
        let link =
            |string: &&[char]| nodes.iter().position(|node| **node == string[1..]).map_or("root", |it| LETTERS[it]);
        if (2..=8).contains(&nodes.len()) {
            answers.extend(new.iter().map(link).map(Answer::Choice));
        }
    }
    answers
}

#[test]
fn the_variables_shown_are_those_of_the_definition() {
    seeded(200, &"[ab]{0,14}|[abc]{0,14}", |text| {
        let (run, symbols) = (run("ukkonen", "a", &text), Vec::from_iter(text.chars().chain(['$'])));
        for position in run.building() {
            let scene = run.scene(position);
            let number = |name| scene.quantity_named(name).map(|it| it.parse::<usize>().unwrap());
            let (Some(i), Some(remainder), Some(length)) = (number("pointer"), number("remainder"), number("length"))
            else {
                continue;
            };
            // The active point ends the longest waiting suffix. Rule 3 has just moved it over symbol i.
            let Position::Build(step, part) = position else { unreachable!() };
            let leads_to_next_symbol = part != Part::Last && run.scene(Position::built(step)).tag.name() == "read";
            let has_moved = scene.tag.name() == "present" || leads_to_next_symbol;
            let point = &symbols[i + 1 - remainder..i + usize::from(has_moved)];
            let (node, below) = point.split_at(point.len() - length);
            let letter =
                new_nodes(&symbols).concat().iter().position(|&it| it == node).map(|it| char::from(b'A' + it as u8));
            assert_eq!(
                scene.quantity_named("node"),
                Some(letter.map_or("root".into(), String::from).as_str()),
                "{position}"
            );
            assert!(letter.is_some() || node.is_empty(), "{position}");
            assert_eq!(
                scene.quantity_named("edge"),
                Some(below.first().map_or("none".into(), |c| format!("'{c}'")).as_str())
            );
            let leaves = scene.picture.as_ref().unwrap().canvas.lines().filter(|line| line.contains("─[")).count();
            assert_eq!(number("waiting"), Some(i + 1 - leaves), "{position}");
            if scene.tag.name() == "read" {
                assert_eq!(remainder, repeated(&symbols[..i]) + 1, "{position}");
            }
        }
    });
}

#[test]
fn following_a_link_and_walking_down_are_steps_of_their_own() {
    let run = run("ukkonen", "ssi", "mississippi");
    let active_point = |name| {
        let scene = run.scene(run.find(name).unwrap());
        let picture = scene.picture.as_ref().unwrap().canvas.lines().collect::<String>();
        (format!("{} {}", scene.quantity_named("node").unwrap(), scene.quantity_named("length").unwrap()), picture)
    };
    // 'ssi' is 'si' below node A, which is 's'. The link leads to the root, and 'si' is then 'i' below A.
    let (jumped, picture) = active_point("build jump 1");
    assert!(
        jumped == "root 2" && picture.contains("▸(root)") && picture.contains("[A→root]") && picture.contains("◆(A)")
    );
    let (walked, picture) = active_point("build hop 3");
    assert!(walked == "A 1" && picture.contains("i▸ssip"), "{picture}");
}
