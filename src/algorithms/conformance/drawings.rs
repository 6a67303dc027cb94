//! A drawing can be read back: following its lines with a finger gives the edges and links that it stands for.

use std::collections::BTreeSet;

use super::{for_each_run, positions, run, seeded};
use crate::algorithms::catalog::Books;
use crate::model::card::DisplayOptions;
use crate::model::scene::diagram::Diagram;
use crate::model::scene::draw::{Spacing, spaced_strip};
use crate::model::scene::{Canvas, Role, Tone};
use crate::model::trace::Action;
use crate::runs::run::{Position, Run};

type Place = (isize, isize);

fn glyph(canvas: &Canvas, (x, y): Place) -> char {
    let found = usize::try_from(x).ok().zip(usize::try_from(y).ok()).and_then(|(x, y)| canvas.glyph(x, y));
    found.and_then(|glyph| glyph.chars().next()).unwrap_or(' ')
}

fn cells(canvas: &Canvas) -> impl Iterator<Item = (Place, Tone)> + '_ {
    (0..canvas.height()).flat_map(|y| canvas.cells(y).map(move |(x, span)| ((x as isize, y as isize), span.tone)))
}

/// Goes straight on but for corners, until it comes to a node. Gives the node's name, and the letters passed.
fn follow(canvas: &Canvas, mut at: Place, mut heading: Place, is_node: impl Fn(Place) -> bool) -> (String, String) {
    let mut passed = String::new();
    for _ in 0..1_000 {
        at = (at.0 + heading.0, at.1 + heading.1);
        if is_node(at) {
            return (name_at(canvas, at), passed);
        }
        heading = match (glyph(canvas, at), heading) {
            ('╭' | '┏', (0, _)) | ('╰' | '┗', (0, _)) => (1, 0),
            ('╮' | '┓', (0, _)) | ('╯' | '┛', (0, _)) => (-1, 0),
            ('╭' | '┏' | '╮' | '┓', _) => (0, 1),
            ('╰' | '┗' | '╯' | '┛', _) => (0, -1),
            (' ', _) => break,
            (letter, _) => {
                passed.extend(letter.is_alphabetic().then_some(letter));
                heading
            }
        };
    }
    panic!("a line ends at {at:?}:\n{}", Vec::from_iter(canvas.lines()).join("\n"));
}

/// The name in the brackets that this place is in or next to.
fn name_at(canvas: &Canvas, (mut x, y): Place) -> String {
    while "▸◆".contains(glyph(canvas, (x, y))) {
        x += 1;
    }
    let start = (0..=x).rfind(|&x| "([".contains(glyph(canvas, (x, y)))).unwrap();
    let inside = (start + 1..).map(|x| glyph(canvas, (x, y))).take_while(|&letter| !")]".contains(letter));
    inside.filter(|&letter| letter != ' ').collect()
}

#[test]
fn each_edge_back_of_an_automaton_has_a_line_of_its_own() {
    seeded(300, &("[abc]{1,12}", proptest::bool::ANY), |(pattern, has_accepting_state): (String, bool)| {
        // By definition: to the longest prefix that is a suffix of what has been read.
        let target = |from: usize, on: char| {
            (0..=pattern.len().min(from + 1)).rfind(|&to| format!("{}{on}", &pattern[..from]).ends_with(&pattern[..to]))
        };
        let sources = 0..pattern.len() + usize::from(has_accepting_state);
        let edges = sources.flat_map(|from| ['a', 'b', 'c'].map(|on| (from, on, target(from, on).unwrap())));
        let back = edges.filter(|&(from, _, to)| (1..=from).contains(&to));
        let expected =
            BTreeSet::from_iter(back.map(|(from, on, to)| (from.to_string(), on.to_string(), to.to_string())));

        let usual = run("kmp-dfa", &pattern, "");
        let book = has_accepting_state.then(|| Books::built_in().find("clrs").unwrap());
        let run = Run::new(usual.algorithm, usual.query.clone(), &DisplayOptions { book, ..usual.display }).unwrap();
        for spacing in [Spacing::Compact, Spacing::Tight, Spacing::Loose] {
            let canvas = run.engine.picture(&run.context()).unwrap().drawn(spacing, 0);
            let states = canvas.lines().position(|line| line.starts_with('(')).unwrap() as isize;
            let heads = cells(&canvas).map(|cell| cell.0).filter(|&at| "▲▼".contains(glyph(&canvas, at)));
            let drawn = heads.map(|(x, y)| {
                // In the compact form, the innermost edges turn at their arrowheads.
                let away =
                    if "─abc".contains(glyph(&canvas, (x + 1, y))) { (1, 0) } else { (0, (y - states).signum()) };
                let (from, on) = follow(&canvas, (x, y), away, |at| at.1 == states);
                (from, on, name_at(&canvas, (x, states)))
            });
            assert_eq!(BTreeSet::from_iter(drawn), expected, "{spacing:?}");
        }
    });
}

#[test]
fn the_link_in_use_is_an_arrow_between_its_two_nodes() {
    let checked = std::cell::Cell::new(0);
    for_each_run(25, |run, _| {
        if !["ukkonen", "aho-corasick"].contains(&run.algorithm.id()) {
            return;
        }
        for position in positions(run) {
            let Some(picture) = run.scene(position).picture else { continue };
            let Some(Diagram::Tree(tree)) = &picture.diagram else { continue };
            let Some(link) = tree.links.iter().find(|link| link.is_in_use) else { continue };
            let canvas = picture.drawn(Spacing::Tight, 0);
            let heads =
                cells(&canvas).filter(|&(at, tone)| tone == Tone::Pointing && "◀▶▲".contains(glyph(&canvas, at)));
            let [(head, _)] = Vec::from_iter(heads)[..] else { panic!("no one arrow at {position}") };
            let ahead = match glyph(&canvas, head) {
                '◀' => (-1, 0),
                '▶' => (1, 0),
                _ => (0, -1),
            };
            let is_node = |at| "()▸◆●".contains(glyph(&canvas, at));
            let (from, _) = follow(&canvas, head, (-ahead.0, -ahead.1), is_node);
            let to = name_at(&canvas, (head.0 + ahead.0, head.1 + ahead.1));
            assert_eq!([from, to], [link.from, link.to].map(|index| tree.nodes[index].node.name.clone()));
            checked.set(checked.get() + 1);
        }
    });
    assert!(checked.get() > 100);
}

/// Read down from the root, each path of a suffix tree spells the suffix that its leaf names.
#[test]
fn a_tree_from_the_top_down_spells_its_suffixes() {
    seeded(60, &"[abc]{1,11}", |text: String| {
        let run = run("suffix-tree", "a", &text);
        for spacing in [Spacing::Tight, Spacing::Loose] {
            let canvas = run.engine.picture(&run.context()).unwrap().drawn(spacing, 0);
            let leaves = Vec::from_iter(cells(&canvas).map(|cell| cell.0).filter(|&at| glyph(&canvas, at) == '['));
            assert_eq!(leaves.len(), text.len() + 1);
            for (left, mut y) in leaves {
                let (start, mut x, mut spelled) = (name_at(&canvas, (left, y)), left + 1, String::new());
                while y > 0 {
                    y -= 1;
                    if "╭╮┬".contains(glyph(&canvas, (x, y))) {
                        let is_on_bar = |x: &isize| glyph(&canvas, (*x, y)) != ' ';
                        let along = |by: isize| (1..).map(move |step| x + by * step).take_while(is_on_bar);
                        x = along(1).chain(along(-1)).find(|&x| "┴┼".contains(glyph(&canvas, (x, y)))).unwrap();
                    }
                    let label = (x + 1..).map(|x| glyph(&canvas, (x, y))).take_while(|&it| "abc$".contains(it));
                    spelled.insert_str(0, &String::from_iter(label));
                }
                assert_eq!(spelled, format!("{}$", &text[start.parse().unwrap()..]));
            }
        }
    });
}

#[test]
fn at_a_comparison_the_patterns_pointer_stands_under_the_symbol_compared() {
    let checked = std::cell::RefCell::new(BTreeSet::new());
    for_each_run(15, |run, _| {
        for position in positions(run) {
            let Position::Search(step) = position else { continue };
            let (Action::Compare(comparison), _) = run.engine.action(step) else { continue };
            let mut scene = run.scene(position);
            run.add_pointers(position, &mut scene);
            let Some(lane) = scene.strip.lanes.get(&Role::Pattern).filter(|lane| !lane.pointers.is_empty()) else {
                continue;
            };
            // That order compares a slice, with no counter of its own.
            if run.flags().contains(&"--order last-first".into()) {
                continue;
            }
            assert_eq!(
                Vec::from_iter(lane.pointers.keys().map(|at| at - lane.origin)),
                [comparison.pattern],
                "{}",
                run.algorithm
            );
            let canvas = spaced_strip(&scene.strip, Spacing::Loose, 300).canvas;
            let arrow = cells(&canvas).filter(|&(at, tone)| tone == Tone::Pointing && glyph(&canvas, at) == '▲').last();
            let (x, y) = arrow.unwrap().0;
            assert!("✓✗".contains(glyph(&canvas, (x, y - 4))), "{} at {position}", run.algorithm);
            checked.borrow_mut().insert(run.algorithm.id());
        }
    });
    assert!(
        ["naive", "kmp", "kmp-dfa", "horspool", "boyer-moore", "sunday"].iter().all(|id| checked.borrow().contains(id))
    );
}

/// After 'ABABAB' the state is 4, so the pattern's index 4 waits under the text's position 6.
#[test]
fn after_an_automatons_shift_its_pointer_is_on_the_next_alignment() {
    let run = run("kmp-dfa", "ABABAC", "ABABABAC");
    let position = run.find("attempt 1 shift").unwrap();
    let mut scene = run.scene(position);
    run.add_pointers(position, &mut scene);
    let pointers = |role| Vec::from_iter(scene.strip.lanes[&role].pointers.keys().copied());
    assert_eq!((pointers(Role::Pattern), pointers(Role::Next)), (vec![], vec![6]));
}
