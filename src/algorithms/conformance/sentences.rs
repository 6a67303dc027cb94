//! What a step says is true, and its picture shows it. Each test has an input on which that is easy to get wrong.

use super::{Example, for_each_run, positions, run, with_switches};
use crate::model::input::Options;
use crate::model::scene::{Role, Scene};
use crate::model::trace::Action;
use crate::runs::run::{Position, Run};

fn scene(run: &Run, moment: &str) -> Scene {
    run.scene(run.find(moment).unwrap())
}

fn variables(run: &Run, moment: &str) -> Vec<String> {
    let position = run.find(moment).unwrap();
    run.variables(position, &run.scene(position)).iter().map(ToString::to_string).collect()
}

/// The words of the picture's line that has `mark` in it.
fn line_with(scene: &Scene, mark: &str) -> Vec<String> {
    let line = scene.picture.as_ref().unwrap().canvas.lines().find(|line| line.contains(mark)).unwrap();
    line.split_whitespace().map(Into::into).collect()
}

#[track_caller]
fn assert_says(scene: &Scene, words: &str) {
    assert!(scene.why.contains(words), "'{words}' is not in: {}", scene.why);
}

#[test]
fn a_run_with_a_spurious_hit_never_calls_a_hash_certain() {
    let assert_modest = |run: &Run| {
        let facts = run.engine.facts(&run.context()).into_iter().map(|fact| fact.value.to_string());
        for words in positions(run).into_iter().map(|position| run.scene(position).why).chain(facts) {
            assert!(!words.contains("certain") && !words.replace("not exact", "").contains("exact"), "{words}");
        }
    };
    // 'a' and 'A' have one value, so the hashes are equal with no modulus at all.
    let letters = with_switches("rabin-karp", "ab", "AB", &[("values", "letters"), ("modulus", "none")]);
    assert_says(&scene(&letters, "step 2"), "different strings can have the same hash");
    assert_modest(&letters);
    for_each_run(30, |run, _| {
        if run.engine.progress().counts.spurious > 0 {
            assert_modest(run);
        }
    });
}

#[test]
fn a_restart_does_not_blame_a_modulus_that_is_not_there() {
    let run = with_switches("rabin-karp", "10", "0210", &[("radix", "2"), ("modulus", "none"), ("mode", "restart")]);
    assert!(scene(&run, "attempt 1 end").why.starts_with("This hash gave a spurious hit."));
}

/// 14159 mod 997 is 201.
#[test]
fn a_rolled_hash_is_in_the_picture_when_the_sentence_gives_it() {
    let rolled = scene(&run("rabin-karp", "26535", "3141592653589793"), "step 3");
    assert_says(&rolled, "= 201.");
    assert!(rolled.strip.lanes[&Role::Next].note.contains("201"));
}

/// A shift of m + 1 takes the pattern past that symbol.
#[test]
fn sunday_says_for_which_shifts_the_next_symbol_is_covered() {
    assert_says(&scene(&run("sunday", "abc", "xxxaxxx"), "attempt 1 shift"), "any shift of up to 3");
}

#[test]
fn a_good_suffix_that_does_not_occur_again_is_said_not_to() {
    let run = run("boyer-moore", "BAOBAB", "BESS_KNEW_ABOUT_BAOBABS");
    assert_says(&scene(&run, "attempt 2 shift"), "'AB' does not occur again, but its suffix 'B' is a prefix");
}

/// By the weak rule, the table of `abab` is 2 2 2 1.
#[test]
fn an_overlap_names_every_entry_that_it_fills() {
    let run = with_switches("boyer-moore", "abab", "abab", &[("good-suffix", "weak")]);
    let overlap = scene(&run, "build overlap 1");
    assert_says(&overlap, "useful at any index");
    assert_says(&overlap, "entries for 0, 1 and 2");
}

#[test]
fn a_word_before_the_start_of_the_search_is_not_called_present() {
    let end = scene(&Example::with("trie", &["ab"], "ab cd", Options::default().starting_at(1)).run, "end");
    assert_says(&end, "No match from word 1 on");
    assert_says(&end, "'ab' occurs only before word 1");
}

/// Each of the four words takes three comparisons.
#[test]
fn a_trie_is_measured_against_a_scan_of_whole_words() {
    assert_says(&scene(&Example::new("trie", "sea", "seashore seal sells sea").run, "end"), "in turn takes 12.");
}

#[test]
fn an_index_shows_the_variables_of_the_line_that_is_lit() {
    assert!(variables(&run("trie", "ab", "ab ab ab"), "attempt 1 comparison 1").contains(&"j = 0".into()));
    let run = Example::new("suffix-array", "ssi", "mississippi").run;
    assert_says(&scene(&run, "match 1"), "a match at position 2");
    let (listing, tag) = (run.listing(run.find("match 1").unwrap()), scene(&run, "match 1").tag);
    assert!(listing.iter().any(|line| line.is_lit(tag) && line.code == "  return their starts, smallest first"));
}

#[test]
fn the_last_shift_announces_no_further_attempt() {
    let assert_ends = |run: &Run| {
        let Ok(Position::Search(end @ 1..)) = run.find("end") else { return };
        if matches!(run.engine.action(end - 1).0, Action::Shift(_)) {
            let shift = run.scene(Position::Search(end - 1));
            assert_says(&shift, "so the search ends");
            assert!(!shift.why.contains("next attempt"), "{}", shift.why);
        }
    };
    let run = with_switches("naive-backup", "aab", "aaa", &[("stop", "fit")]);
    assert_says(&scene(&run, "attempt 1 shift"), "Too little text is left");
    for_each_run(30, |run, _| assert_ends(run));
}

#[test]
fn an_automatons_legend_is_about_the_drawing_and_not_about_the_step() {
    let picture = scene(&run("kmp-dfa", "ABABAC", "AA"), "end").picture.unwrap();
    assert!(picture.title.ends_with("edges to state 0 are not drawn"), "{}", picture.title);
}

#[test]
fn the_suffix_array_shows_the_ranks_and_the_bounds_that_it_speaks_of() {
    let run = run("suffix-array", "ssi", "mississippi");
    // By first symbols, i < m < p < s have the ranks 0 to 3.
    let pair = scene(&run, "build step 2 part 1");
    assert_says(&pair, "Suffix 1 gets (0, 3)");
    assert_eq!(line_with(&pair, " ississippi")[1..4], ["1", "0", "3"]);

    let probe = scene(&run, "step 3");
    assert_says(&probe, "lo becomes 6");
    assert_eq!(line_with(&probe, " lo ")[0], "6");
}

/// In the trie of he, she, his and hers, node 5 is 'she' and node 2 is 'he'.
#[test]
fn the_marker_moves_at_the_step_that_follows_a_failure_link() {
    let run = Example::with("aho-corasick", &["he", "she", "his", "hers"], "ushers", Options::default().all()).run;
    let drawn = |moment| Vec::from_iter(scene(&run, moment).picture.unwrap().canvas.lines()).concat();
    assert_says(&scene(&run, "step 10"), "follows the failure link to node 2");
    assert!(drawn("step 9").contains("▸(5)"));
    assert!(drawn("step 10").contains("▸(2)") && drawn("step 10").contains("◆(5)"));
}

#[test]
fn an_index_of_more_rows_than_are_drawn_has_every_step() {
    let late_tie = String::from_iter(('A'..='z').chain(['z', 'z']));
    for (id, text) in
        ["suffix-array", "fm-index"].into_iter().flat_map(|id| [(id, "ab".repeat(50)), (id, late_tie.clone())])
    {
        let run = run(id, "b", &text);
        assert!(positions(&run).into_iter().all(|position| run.scene(position).picture.is_some()), "{id}");
    }
}
