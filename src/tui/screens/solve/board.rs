//! What stands above a move's words: its figure with the student's answer in it, and the attempts so far.

use crate::model::question::{Answer, Figure, Gesture};
use crate::model::scene::draw::{Columns, Staircase, outcome, strip_under_stairs};
use crate::model::scene::{Canvas, Context, Role, Size, Span, Strip, Tone, Value};
use crate::model::trace::Attempt;
use crate::study::quiz::Topic;
use crate::study::solve::{Posed, Problem};
use crate::tui::question_figure::{QuestionFigure, show_shifts};

/// On a large screen, the rows that are kept for the attempts.
const STAIRS: usize = 8;

/// `chosen` is the student's answer so far, and `right` the right one once it is shown.
pub fn figure(posed: &Posed, chosen: Option<Answer>, right: Option<Answer>) -> Figure {
    let mut figure = posed.figure.clone();
    let (strip, shown) = (&mut figure.strip, right.clone().or(chosen.clone()));
    let number = if let Some(Answer::Number(number)) = shown { usize::try_from(number).ok() } else { None };
    if strip.lanes.contains_key(&Role::Pattern) || posed.attempt > 0 && posed.question.run.card().is_scanning() {
        strip.lane(Role::Marks);
    }
    let first = posed.question.run.context().first_index;
    match (posed.gesture, number) {
        (Gesture::Shifting, _) => {
            show_shifts(strip, chosen, right);
            strip.lanes.retain(|&role, lane| role != Role::Next || !lane.cells.is_empty());
        }
        (Gesture::Pointing { .. }, Some(index)) if (first..first + strip.window.len()).contains(&index) => {
            let at = strip.window.start + index - first;
            strip.tone(&[Role::Text, Role::Pattern], at..at + 1, Tone::Lit);
            strip.lane(Role::Marks).cells.entry(at).or_insert(Span::new("▲", Tone::Heading));
        }
        (Gesture::Measuring { lane, start }, Some(length)) => {
            strip.tone(&[lane], start..start.saturating_add(length), Tone::Lit)
        }
        _ => {}
    }
    if let (Topic::Table { row, column: Some(column) }, Some(Answer::Number(entry))) = (posed.question.topic, shown) {
        figure.tables[0].row_mut(row).values[column] = Value::Number(entry);
    }
    figure
}

/// Fits the figure and the latest of the `past` attempts into the room. Without a `past`, there is no staircase.
pub fn fitted(figure: &Figure, past: Option<&[Attempt]>, context: &Context, room: Size) -> QuestionFigure {
    let Some(past) = past else { return QuestionFigure::fitted(figure, room) };
    let latest = |rows: usize| &past[past.len().saturating_sub(rows)..];
    let columns = room.width - 2;
    if room.height >= 3 * STAIRS + 2 {
        // The rows for a shift are always there, so that nothing jumps when one is asked.
        let mut figure = figure.clone();
        figure.strip.lane(Role::Alternative);
        let mut board = QuestionFigure::fitted(&figure, Size::new(room.width, room.height - STAIRS - 3));
        let mut stairs =
            Staircase::new(latest(STAIRS), Columns::of(&figure.strip, columns), context, outcome).draw(columns);
        stairs.extend_to(STAIRS + 2);
        board.add_below("Your attempts so far", stairs);
        return board;
    }
    let bare = strip_under_stairs(&figure.strip, &[], context, columns);
    let rest = Figure { strip: Strip::default(), ..figure.clone() };
    let left = Size::new(room.width, room.height.saturating_sub(bare.height() + 1));
    let mut board = QuestionFigure::fitted(&rest, Size::new(left.width, left.height.saturating_sub(STAIRS)));
    let spare = left.height.saturating_sub(board.size().height);
    let mut stairs = strip_under_stairs(&figure.strip, latest(spare), context, columns);
    stairs.extend_to(bare.height() + spare);
    board.put_above(&figure.strip.title, stairs);
    board
}

/// The finished tree, or all the attempts.
pub fn finished(problem: &Problem, room: Size) -> Option<(String, Canvas)> {
    let (run, context) = (&problem.run, problem.run.context());
    if !problem.alignments.is_empty() {
        let page = Columns::of(&context.text_strip(0..0, 0), room.width);
        let stairs = Staircase::new(&problem.alignments, page, &context, outcome).draw(room.width);
        return Some(("Your attempts".into(), stairs));
    }
    if !run.card().shape.is_of_an_index() {
        return None;
    }
    let picture = run.engine.picture(&context)?;
    Some((picture.title.clone(), picture.fitted(room)))
}
