//! Matches, shifts, counts and the timeline.

use aho_corasick::AhoCorasick;
use proptest::prelude::*;

use super::{definitions, for_each_run, how_many, positions, run, seeded};
use crate::algorithms::catalog::Algorithm;
use crate::model::card::{DisplayOptions, Kind, Sample, SearchShape, Subject};
use crate::model::input::Mode;
use crate::model::question::Answer;
use crate::model::scene::{Match, draw};
use crate::model::trace::{Action, Attempt, Goal};
use crate::runs::run::{Baseline, Position, Run};

/// All matches, from an outside library or straight from the definition.
fn expected(subject: Subject, sample: &Sample) -> Vec<Match> {
    let grid = |text: &str| text.lines().map(|line| line.chars().collect()).collect::<Vec<Vec<char>>>();
    match subject {
        Subject::Words => {
            let words = sample.text.split_whitespace().enumerate().skip(sample.from);
            words.filter(|(_, word)| *word == sample.pattern).map(|(index, _)| Match::Word(index)).collect()
        }
        Subject::Grid => {
            let (block, grid) = (grid(&sample.pattern), grid(&sample.text));
            let corners = (sample.from..grid.len()).flat_map(|row| (0..5).map(move |column| (row, column)));
            let is_at = |&(row, column): &(usize, usize)| {
                (row..).zip(&block).all(|(row, line)| grid.get(row).is_some_and(|it| it[column..].starts_with(line)))
            };
            corners.filter(is_at).map(|(row, column)| Match::Cell(row, column)).collect()
        }
        Subject::Text | Subject::Patterns => {
            let oracle = AhoCorasick::new([&sample.pattern].into_iter().chain(&sample.also)).unwrap();
            let mut found: Vec<_> = oracle.find_overlapping_iter(&sample.text).collect();
            found.sort_by_key(|it| (it.end(), it.start(), it.pattern()));
            let places = found.iter().map(|it| (sample.text[..it.start()].chars().count(), it.pattern().as_usize()));
            places
                .filter(|place| place.0 >= sample.from)
                .map(|(at, pattern)| if subject == Subject::Text { Match::At(at) } else { Match::Pattern(at, pattern) })
                .collect()
        }
    }
}

#[test]
fn matches_are_those_of_an_outside_oracle() {
    for_each_run(400, |run, sample| {
        let mut found = Vec::new();
        let counts = run.sweep(&mut |hit| found.push(run.engine.locate(hit)));
        assert_eq!(counts.matches, found.len() as u64);
        let mut expected = expected(run.card().subject, sample);
        if run.card().shape == SearchShape::Fills {
            let ending = |answer| match answer {
                (Kind::Matches, Answer::Row(pair)) => Some(Match::Ending(pair[0] as usize, pair[1] as usize)),
                _ => None,
            };
            expected = definitions::expected(run).answers.into_iter().filter_map(ending).collect();
        }
        if sample.switches.mode == Some(Mode::MonteCarlo) {
            let false_ones = found.iter().filter(|it| !expected.contains(it)).count();
            assert_eq!(false_ones as u64, counts.spurious, "each false match is flagged");
            found.retain(|it| expected.contains(it));
            expected.truncate(if !sample.all && false_ones > 0 { 0 } else { usize::MAX });
        }
        expected.truncate(if sample.all { usize::MAX } else { 1 });
        assert_eq!(found, expected, "{}", run.algorithm);
    });
}

#[test]
fn no_shift_skips_a_match() {
    for_each_run(200, |run, sample| {
        if run.card().subject != Subject::Text {
            return;
        }
        let (attempts, matches) = (run.attempts(), expected(Subject::Text, sample));
        for (number, attempt) in attempts.iter().enumerate() {
            let Some(by) = attempt.shift else { continue };
            assert!(
                by > 0 && (1..by).all(|short| !matches.contains(&Match::At(attempt.at + short))),
                "{}",
                run.algorithm
            );
            assert!(attempts.get(number + 1).is_none_or(|next| next.at == attempt.at + by), "{}", run.algorithm);
        }
    });
}

#[test]
fn what_is_marked_is_true_of_the_text() {
    for_each_run(200, |run, _| {
        if run.card().subject != Subject::Text || !run.card().is_scanning() {
            return;
        }
        let (text, pattern) = (&run.input.text, run.input.pattern());
        for attempt in run.attempts() {
            assert!(
                text.slice(attempt.at..attempt.at + attempt.known).eq(pattern[..attempt.known].iter().copied()),
                "{}",
                run.algorithm
            );
            for it in attempt.comparisons {
                assert_eq!(
                    (it.text, it.equal),
                    (attempt.at + it.pattern, text.at(it.text) == pattern[it.pattern]),
                    "{}",
                    run.algorithm
                );
            }
        }
    });
}

#[test]
fn counts_add_up() {
    for_each_run(200, |run, _| {
        let (counts, attempts, context) = (run.engine.progress().counts, run.attempts(), run.context());
        assert_eq!(counts, run.sweep(&mut |_| {}));
        assert_eq!(counts.attempts, attempts.len() as u64);
        assert_eq!(counts.comparisons, attempts.iter().map(|it| it.cost() as u64).sum::<u64>());
        if run.card().is_scanning() {
            let looks = |at| attempts.iter().flat_map(|it| &it.comparisons).filter(|it| it.text == at).count() as u32;
            for most in [2, 1_000] {
                assert_eq!(
                    run.engine.looks(1..context.n().max(1), u64::MAX, most),
                    Vec::from_iter((1..context.n()).map(|at| looks(at).min(most)))
                );
            }
        }
    });
}

/// Counting takes short cuts, which only a long text has room for.
#[test]
fn counting_ahead_gives_the_counts_and_the_matches_of_every_single_step() {
    let strings = proptest::sample::select(&["[ab]", "[ACGT]", "[a-z ]", "[ab語]"][..]).prop_flat_map(|symbol| {
        let regex = |lengths| proptest::string::string_regex(&format!("{symbol}{{{lengths}}}")).unwrap();
        (regex("1,5"), regex("100,700"), any::<bool>(), any::<bool>())
    });
    // So many different symbols that one no longer fits a byte.
    let wide = String::from_iter(('一'..).take(200));
    seeded(how_many(30, 200), &strings, |(pattern, text, all, is_wide)| {
        let text = if is_wide { format!("{wide}{text}") } else { text };
        let sample = Sample { pattern, text, all, from: 3, ..Sample::default() };
        for id in ["naive", "parity", "shift-or", "aho-corasick", "vector"] {
            let run = Run::finished(Algorithm::find(id).unwrap(), sample.query(), DisplayOptions::USUAL).unwrap();
            let (mut found, attempts) = (Vec::new(), run.attempts());
            let counts = run.sweep(&mut |hit| found.push(Match::At(hit.at)));
            let stepped = (attempts.len() as u64, attempts.iter().map(|it| it.cost() as u64).sum::<u64>());
            assert_eq!((counts.attempts, counts.comparisons), stepped, "{id}");
            assert_eq!(counts.spurious, attempts.iter().filter(|it| it.spurious).count() as u64, "{id}");
            // One long replay, with no checkpoint on its way.
            let fresh = Run::new(run.algorithm, sample.query(), DisplayOptions::USUAL).unwrap();
            assert_eq!(fresh.engine.action(counts.steps()).1, counts, "{id}");
            assert_eq!(
                found,
                Vec::from_iter(expected(Subject::Text, &sample).into_iter().take(if all { usize::MAX } else { 1 })),
                "{id}"
            );
        }
    });
}

fn shown(run: &Run, position: Position) -> (String, Vec<String>, Vec<Attempt>) {
    let scene = run.scene(position);
    let picture = scene.picture.iter().flat_map(|it| it.canvas.lines().collect::<Vec<_>>());
    let tables = scene.tables.iter().flat_map(|it| draw::table_window(it, 40, &mut 0).lines().collect::<Vec<_>>());
    (
        format!("{} {:?}", scene.why, scene.counts),
        draw::strip(&scene.strip, 80).lines().chain(picture).chain(tables).collect(),
        scene.history,
    )
}

#[test]
fn seeking_equals_stepping_and_back_undoes_forward() {
    for_each_run(12, |run, _| {
        // This one is made only as far as each step needs, so it never has a later checkpoint.
        let stepped = Run::new(run.algorithm, run.query.clone(), &run.display).unwrap();
        let mut positions = positions(run);
        positions.pop();
        let forward: Vec<_> = positions.iter().map(|&position| shown(&stepped, position)).collect();
        for (position, expected) in positions.into_iter().zip(forward).rev() {
            assert_eq!(shown(run, position), expected, "{} at {position}", run.algorithm);
        }
    });
}

#[test]
fn a_long_run_is_entered_at_any_step_from_its_checkpoints() {
    let text = "abaababaabaab".repeat(300);
    for algorithm in Algorithm::all().filter(|it| it.card().is_scanning()) {
        let indexed = run(algorithm.id(), "abaabab", &text);
        let from_start = Run::new(algorithm, indexed.query.clone(), DisplayOptions::USUAL).unwrap();
        let end = indexed.reach(Goal::End).unwrap();
        for step in (1..end).step_by(end as usize / 7) {
            assert_eq!(
                shown(&indexed, Position::Search(step)),
                shown(&from_start, Position::Search(step)),
                "{algorithm}"
            );
        }
        let (action, counts) = indexed.engine.action(indexed.reach(Goal::Match(200)).unwrap());
        let at = text.match_indices('a').map(|it| it.0).filter(|&at| text[at..].starts_with("abaabab")).nth(199);
        assert!(matches!(action, Action::Match(hit) if Some(hit.at) == at) && counts.matches == 200, "{algorithm}");
    }
}

#[test]
fn the_naive_baseline_gives_up_long_before_it_slows_a_linear_search() {
    let run = run("kmp", &("a".repeat(1000) + "b"), &"a".repeat(200_000));
    assert!(matches!(run.baseline(), Some(Baseline::MoreThan(made)) if made < 21_000_000));
    assert!(run.scene(run.find("end").unwrap()).why.contains("more than"));
}

#[test]
fn a_cards_worst_case_costs_more_than_its_best() {
    for algorithm in Algorithm::all() {
        let cost = |sample: &Sample| {
            Run::finished(algorithm, sample.query(), DisplayOptions::USUAL).unwrap().engine.progress().counts.work()
        };
        assert!(cost(&algorithm.card().worst) > cost(&algorithm.card().best), "{algorithm}");
    }
}

#[test]
fn a_search_takes_only_the_steps_of_its_shape_and_a_match_has_its_length() {
    for_each_run(50, |run, _| {
        let shape = run.card().shape;
        for step in 1..run.reach(Goal::End).unwrap() {
            let is_own = match run.engine.action(step).0 {
                Action::Column(_) => shape == SearchShape::Fills,
                Action::Block(_) | Action::TestLanes => shape == SearchShape::Filters,
                Action::Align { .. } => {
                    ![SearchShape::Descends, SearchShape::Fills, SearchShape::Filters].contains(&shape)
                }
                Action::Compare(_) => shape != SearchShape::Descends,
                Action::Enter | Action::Descend(_) => shape == SearchShape::Descends,
                Action::Shift(_) => !shape.is_of_an_index(),
                Action::Hash { .. } => shape == SearchShape::Hashes,
                Action::Match(hit) if shape == SearchShape::Fills => hit.length == 1,
                Action::Match(hit) if run.card().subject.is_one_line() => {
                    run.input.text.slice(hit.at..hit.at + hit.length).count() == run.input.patterns[hit.pattern].len()
                }
                Action::Match(_) | Action::Other | Action::Start | Action::End => true,
            };
            assert!(is_own, "{} at step {step}", run.algorithm);
        }
    });
}
