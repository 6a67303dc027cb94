//! What is learnt from the log: the mistakes made, and when a skill is due.

use chrono::DateTime;
use serde_json::json;
use std::sync::Arc;

use super::Log;
use super::{Need, Record};
use crate::algorithms::catalog::Algorithm;
use crate::base::host::fake::FakeHost;
use crate::model::card::Kind;
use crate::model::text::Source;

const DAY: i64 = 24 * 60 * 60;

fn answer(time: i64, correct: bool) -> serde_json::Value {
    json!({
        "version": 1, "time": time, "event": "answer",
        "algorithm": "kmp", "kind": "next-shift", "level": 1, "correct": correct, "mistakes": [],
    })
}

fn record(lines: &[serde_json::Value], now: i64) -> Record {
    let entries = lines.iter().map(|line| serde_json::from_value(line.clone()).unwrap());
    Record::of(entries, DateTime::from_timestamp(now, 0).unwrap())
}

#[test]
fn an_old_sentence_and_its_id_are_one_mistake_however_it_is_worded_now() {
    let (mut old, mut new) = (answer(0, false), answer(1, false));
    old["mistakes"] = json!(["slid backwards"]);
    new["mistakes"] = json!(["moved the pattern to the left"]);
    new["mistake_ids"] = json!(["negative-shift"]);
    let [recurring] = &record(&[old, new], 2).recurring_mistakes()[..] else { panic!("one mistake recurs") };
    assert_eq!(recurring.id, "negative-shift");
    assert_eq!((recurring.name.as_str(), recurring.times), ("moved the pattern to the left", 2));
}

#[test]
fn a_skill_that_is_known_rests_and_comes_due_later() {
    let right_for_three_days = [answer(0, true), answer(DAY, true), answer(2 * DAY, true)];
    let is_due = |record: &Record| record.skills.values().all(|skill| record.need(skill) != Need::Resting);
    let (soon, next_year) = (record(&right_for_three_days, 2 * DAY + 60), record(&right_for_three_days, 365 * DAY));
    assert!(!is_due(&soon));
    assert!(is_due(&next_year));
    assert!(is_due(&record(&[answer(0, true), answer(DAY, false)], DAY)), "a wrong answer is due at once");

    let kmp = Algorithm::find("kmp").unwrap();
    let never_asked = soon.urgency(kmp, Kind::TableRow);
    assert!(soon.urgency(kmp, Kind::NextShift) < never_asked);
    assert!(next_year.urgency(kmp, Kind::NextShift) > never_asked);
}

#[test]
fn one_right_of_ten_is_weak_and_one_of_one_rests() {
    let need = |answers: &[serde_json::Value], now| {
        let record = record(answers, now);
        record.need(record.skills.values().next().unwrap())
    };
    let the_last_of_ten = Vec::from_iter((0..10).map(|minute| answer(60 * minute, minute == 9)));
    assert_eq!(need(&the_last_of_ten, 3_600), Need::Weak);
    assert_eq!(need(&[answer(0, true)], 3_600), Need::Resting);
    assert_eq!(need(&[answer(0, true)], 30 * DAY), Need::Due);
}

#[test]
fn many_answers_in_one_sitting_count_as_one_review() {
    let first_due_day = |times: &[i64]| {
        let answers = Vec::from_iter(times.iter().map(|&time| answer(time, true)));
        let is_due = |record: Record| record.skills.values().all(|skill| record.need(skill) == Need::Due);
        (1..).find(|&day| is_due(record(&answers, times[times.len() - 1] + day * DAY))).unwrap()
    };
    assert_eq!(first_due_day(&[0, 60, 120, 180]), first_due_day(&[0]));
    assert!(first_due_day(&[0, 4 * DAY]) > first_due_day(&[0]));
}

#[test]
fn an_answer_from_the_future_counts_but_does_not_advance_the_schedule() {
    let need = |times: &[i64], now| {
        let record = record(&Vec::from_iter(times.iter().map(|&time| answer(time, true))), now);
        assert_eq!(record.correct(), times.len());
        record.need(record.skills.values().next().unwrap())
    };
    for future in [400 * DAY, i64::MAX] {
        assert_eq!(need(&[future], 0), Need::Due);
        for day in 0..60 {
            let without_it = need(&[0, DAY], DAY + day * DAY);
            assert_eq!(need(&[future, 0, DAY], DAY + day * DAY), without_it);
            assert_eq!(need(&[0, DAY, future], DAY + day * DAY), without_it);
        }
    }
    assert_eq!(need(&[0, DAY], 60 * DAY), Need::Due);
    assert_eq!(need(&[30], 0), Need::Resting, "a clock that is a little behind does no harm");
}

fn log_of(lines: &[serde_json::Value]) -> (Arc<FakeHost>, Log) {
    let host = Arc::new(FakeHost::default());
    host.machine().log = lines.iter().map(|line| format!("{line}\n")).collect::<String>().into();
    (Arc::clone(&host), Log::new(host))
}

/// Gives how many lines were added.
fn merge(from: &FakeHost, (host, log): &(Arc<FakeHost>, Log)) -> usize {
    let saved = from.machine().log.clone();
    host.machine().files.insert("other".into(), saved);
    log.merge(&Source::File("other".into())).unwrap().added
}

#[test]
fn logs_are_merged_back_and_forth_with_no_answer_counted_twice() {
    // Two equal answers in one second are two answers.
    let page = log_of(&[answer(1, true), answer(5, true), answer(5, true)]);
    let terminal = log_of(&[answer(1, true), answer(3, false), answer(5, true)]);
    assert_eq!((merge(&page.0, &terminal), merge(&terminal.0, &page)), (1, 1));
    assert_eq!((merge(&page.0, &terminal), merge(&terminal.0, &page)), (0, 0));
    for (_, log) in [page, terminal] {
        assert_eq!((log.read().answered(), log.read().correct()), (4, 3));
    }
}

#[test]
fn what_is_merged_in_does_not_undo_what_was_done_later() {
    let course = |time: i64, id: &str| json!({ "version": 1, "time": time, "event": "course", "id": id });
    let here = log_of(&[course(20, "algs4")]);
    merge(&log_of(&[course(10, "cos423")]).0, &here);
    assert_eq!(here.1.read().chosen_course.unwrap(), "algs4");
    merge(&log_of(&[course(30, "inf4130")]).0, &here);
    assert_eq!(here.1.read().chosen_course.unwrap(), "inf4130");
}

#[test]
fn a_line_of_a_later_version_is_carried_over_and_a_file_of_no_log_is_refused() {
    let here = log_of(&[]);
    let later = json!({ "version": 9, "time": 1, "event": "new" });
    let retyped = json!({ "version": "1", "time": "1", "event": "course", "id": "algs4" });
    assert_eq!(merge(&log_of(&[later, retyped, json!("torn")]).0, &here), 1);
    here.0.machine().files.insert("essay".into(), b"Dear teacher".into());
    assert_eq!(here.1.merge(&Source::File("essay".into())).unwrap_err().cause(), "essay is no progress log");
}
