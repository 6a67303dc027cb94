//! The pattern slides, and nothing waits for it.

use std::time::Duration;

use super::{Student, THEME};
use crate::algorithms::catalog::Algorithm;
use crate::model::card::DisplayOptions;
use crate::study::Tutor;
use crate::tui::theme::Theme;
use crate::tui::{Animation, Explorer};

fn student(animation: Animation) -> Student {
    let explorer =
        |tutor: &Tutor| Explorer::of_example(Algorithm::find("horspool").unwrap(), DisplayOptions::USUAL, tutor);
    let mut student = Student::with_theme(Theme { animation, ..THEME }, |tutor| Box::new(explorer(tutor)));
    student.press("l l");
    student
}

/// The column at which this lane's pattern starts, in each frame until no more are asked for.
fn columns(student: &mut Student, lane: &str) -> Vec<usize> {
    let mut columns = Vec::new();
    loop {
        let screen = student.text();
        columns.push(screen.lines().find(|line| line.starts_with(lane)).and_then(|line| line.find('B')).unwrap());
        if student.app.pace().is_none() {
            return columns;
        }
        assert!(columns.len() < 20, "it does not come to rest");
        student.app.tick();
    }
}

/// The first shift is 4, and a symbol takes two columns.
#[test]
fn the_pattern_passes_the_columns_between_two_alignments_and_then_rests() {
    let mut student = student(Animation::On);
    for lane in [" next", " pattern"] {
        let columns = columns(student.press("l"), lane);
        assert!(columns.is_sorted() && columns[0] < 13 && columns.contains(&15), "{columns:?}");
        assert_eq!(columns.last(), Some(&18));
    }
    let back = columns(student.press("h"), " pattern");
    assert!(back[0] > 14 && back.last() == Some(&10), "{back:?}");
}

#[test]
fn a_key_does_not_wait_for_the_pattern() {
    let (mut moving, mut still) = (student(Animation::On), student(Animation::Off));
    assert!(moving.press("l l").app.pace().is_some());
    assert_eq!(moving.press("l").text(), still.press("l l l").text());
    assert_eq!(moving.app.pace(), None);
}

#[test]
fn without_animation_the_pattern_is_there_at_once() {
    assert_eq!(columns(student(Animation::Off).press("l l"), " pattern"), [18]);
}

/// The usual speed is two steps a second.
#[test]
fn playing_takes_a_step_when_it_is_due_and_not_before() {
    let (mut playing, mut stepping) = (Student::on_example("horspool"), Student::on_example("horspool"));
    let without_status = |student: &mut Student| Vec::from_iter(student.text().lines().take(22).map(String::from));
    playing.press("Space").waits(Duration::ZERO).waits(Duration::from_millis(499));
    assert_eq!(playing.app.pace(), Some(Duration::from_millis(1)));
    assert_eq!(without_status(&mut playing), without_status(stepping.press("l")));
    playing.waits(Duration::from_millis(1));
    assert_eq!(without_status(&mut playing), without_status(stepping.press("l")));
}
