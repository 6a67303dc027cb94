//! A question can be answered from what it shows and states, and not by a simple rule.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use super::{each_skill, plan, questions};
use crate::algorithms::catalog::Algorithm;
use crate::algorithms::conformance::how_many;
use crate::model::card::{DisplayOptions, Kind};
use crate::model::input::Switch;
use crate::model::question::Answer;
use crate::model::scene::Value;
use crate::runs::run::{Position, Run};
use crate::study::quiz::{Level, Plan, Question, Seed, Topic};

/// The number that comes before the one asked for: the cell to the left, the last hash or the last state.
fn previous(question: &Question) -> Option<i64> {
    let run = &question.run;
    match (question.topic, question.kind) {
        (Topic::Table { row, column }, _) => run.table(row).row(row).values[column?.checked_sub(1)?].number(),
        (Topic::Step(step), Kind::NextHash) => {
            run.scene(Position::Search(step - 1)).history.pop()?.hash?.try_into().ok()
        }
        (Topic::Step(step), Kind::NextState) => {
            run.scene(Position::Search(step)).quantity_named("reading")?.parse().ok()
        }
        _ => None,
    }
}

/// The simple rules that give this question's answer.
fn winning_rules(question: &Question) -> Vec<String> {
    let mut rules = vec![format!("always {}", question.content.answer)];
    if let Answer::Number(answer) = question.content.answer {
        let context = question.run.context();
        rules.push(format!("m {:+}", answer - context.m() as i64));
        rules.push(format!("n {:+}", answer - context.n() as i64));
        if let Some(previous) = previous(question) {
            rules.push(format!("the previous {:+}", answer - previous));
            rules.extend((answer == 1 - previous).then(|| "flip the bit".into()));
        }
    }
    rules
}

/// The best simple rule, and its score in percent.
fn best_rule(questions: &[Question]) -> (String, usize) {
    let mut scores: BTreeMap<String, usize> = BTreeMap::new();
    questions.iter().flat_map(winning_rules).for_each(|rule| *scores.entry(rule).or_default() += 1);
    let (rule, score) = scores.into_iter().max_by_key(|&(_, score)| score).unwrap();
    (rule, 100 * score / questions.len())
}

/// `STRTUTOR_THOROUGH=1 cargo test simple_rule -- --nocapture` prints the scores.
#[test]
fn no_simple_rule_is_a_good_guess() {
    let mut too_easy = Vec::new();
    // A score on 60 questions can be 20 points off by chance, so the quick run finds only gross faults.
    let (count, allowance) = (how_many(60, 400), how_many(20, 0));
    for (algorithm, kind, questions) in each_skill(Level::TableShown, count) {
        let answers = BTreeSet::from_iter(questions.iter().map(|it| &it.content.answer)).len();
        let (rule, score) = best_rule(&questions);
        let line = format!("{algorithm} {kind}, with {answers} answers: '{rule}' scores {score}%");
        println!("{line}");
        let limit = if answers > 2 { 40 } else { 60 };
        if score >= limit + allowance {
            too_easy.push(line);
        }
    }
    assert_eq!(too_easy, [""; 0]);
}

/// The measure is worth something only if it finds a rule that is there.
#[test]
fn the_measure_finds_the_rules_that_beat_edition_1() {
    let best = |id, kind| best_rule(&questions(&plan(Algorithm::find(id).unwrap(), &[kind], Level::TableShown, 100)));
    assert!(matches!(best("parity", Kind::NextHash), (rule, 70..) if rule == "flip the bit"));
    assert!(matches!(best("kmp", Kind::TableCell), (rule, 55..) if rule == "the previous +1"));
}

#[test]
fn level_2_gives_less_help_than_level_1_and_has_its_own_inputs() {
    let help = |question: &Question| {
        let figure = question.figure();
        let cells = figure.tables.iter().flat_map(|table| &table.rows).flat_map(|row| &row.values);
        cells.filter(|cell| !matches!(cell, Value::Blank | Value::Unknown)).count()
            + figure.picture.map_or(0, |picture| picture.canvas.height())
            + question.prompt().len()
    };
    let input = |question: &Question| (question.run.query.patterns.clone(), question.run.input.text.spelled());
    for ((algorithm, kind, first), (_, _, second)) in
        each_skill(Level::TableShown, 8).zip(each_skill(Level::TableHidden, 8))
    {
        assert!(first.iter().map(input).ne(second.iter().map(input)), "{algorithm} {kind}");
        for question in first {
            let harder = Question::at(&question.run, kind, question.topic, Level::TableHidden).unwrap();
            assert!(help(&harder) < help(&question), "{algorithm} {kind}: {}", question.prompt());
        }
    }
}

#[test]
fn a_hint_never_points_at_a_table_that_is_hidden() {
    for level in [Level::TableShown, Level::TableHidden] {
        for (algorithm, kind, questions) in each_skill(level, 6) {
            for question in questions.iter().filter(|it| it.figure().tables.is_empty()) {
                let context = question.run.context();
                let cells = question.run.card().named_rows().map(|key| format!("{}[", context.label(key)));
                let pointers = Vec::from_iter(cells.chain(["table", "entry", "column of", "row '"].map(String::from)));
                for words in question.hints().into_iter().chain([question.prompt()]) {
                    assert!(pointers.iter().all(|it| !words.contains(it)), "{algorithm} {kind}: {words}");
                }
            }
        }
    }
}

/// If a switch can change the answer, then the prompt must read differently under it.
#[test]
fn a_prompt_states_every_convention_that_its_answer_depends_on() {
    let mut checked = BTreeSet::new();
    for (algorithm, kind, questions) in each_skill(Level::TableHidden, 12) {
        for question in &questions {
            for &switch in &algorithm.card().switches {
                if switch == Switch::Modulus {
                    continue;
                }
                for value in switch.choices() {
                    let mut query = question.run.query.clone();
                    query.options.switches.set(switch, value).unwrap();
                    let Ok(run) = Run::finished(algorithm, query, DisplayOptions::USUAL).map(Arc::new) else {
                        continue;
                    };
                    let is_same_topic = |topic: &Topic| matches!(topic, Topic::Step(_)) || *topic == question.topic;
                    let others = Topic::all(&run, kind).into_iter().filter(is_same_topic);
                    let mut others = others.filter_map(|topic| Question::at(&run, kind, topic, question.level));
                    let other = others.find(|it| it.in_words() == question.in_words());
                    if let Some(other) = other.filter(|it| it.content.answer != question.content.answer) {
                        assert_ne!(other.prompt(), question.prompt(), "{algorithm} {kind} --{switch} {value}");
                        checked.insert(format!("{algorithm} {kind} --{switch}"));
                    }
                }
            }
        }
    }
    assert!(checked.contains("kmp comparisons --stop") && checked.contains("horspool comparisons --order"));
}

#[test]
fn a_count_of_comparisons_states_the_direction_of_comparing() {
    for id in ["naive", "sunday", "horspool", "bm-bad-char", "boyer-moore", "rabin-karp"] {
        let seed = Seed::newest(1);
        let plan = Plan::new(&[Algorithm::find(id).unwrap()], &[Kind::Comparisons], Level::default(), seed, 1);
        let prompt = plan.unwrap().questions().unwrap()[0].prompt();
        let direction = if ["naive", "sunday", "rabin-karp"].contains(&id) { "left to right" } else { "right to left" };
        assert!(prompt.contains(direction), "{id}: {prompt}");
    }
}

#[test]
fn trees_are_asked_about_more_than_their_size() {
    let seed = Seed::newest(1);
    let plan = Plan::new(&[Algorithm::find("ukkonen").unwrap()], &[Kind::Tree], Level::default(), seed, 60).unwrap();
    let prompts = Vec::from_iter(questions(&plan).into_iter().map(|it| it.content.prompt));
    for subject in ["split", "suffix link", "active point"] {
        assert!(prompts.iter().any(|prompt| prompt.contains(subject)), "{subject}");
    }
}
