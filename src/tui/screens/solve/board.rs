//! What stands above a move's words: its figure with the student's answer in it, and the attempts so far.

use crate::tui::widgets::{Surface, take_left};
use ratatui::layout::Rect;

use crate::model::question::{Answer, Figure, Gesture};
use crate::model::scene::draw::{Columns, Staircase, outcome, strip_under_stairs};
use crate::model::scene::{Canvas, Context, Role, Size, Span, Strip, Tone, Value};
use crate::model::trace::Attempt;
use crate::study::quiz::Topic;
use crate::study::solve::{Posed, Problem};
use crate::tui::question_figure::{QuestionFigure, show_shifts};

/// The rows that the tables leave for the attempts, if they can.
const STAIRS: usize = 8;
/// The rule, the positions and the text.
const ROWS_ABOVE_STAIRS: usize = 3;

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

/// For a large screen: the strings, which stand above the question, and the tables, which stand under it.
pub fn around_the_question(figure: &Figure, room: Size) -> (QuestionFigure, QuestionFigure) {
    // The rows for a shift are always there, so that nothing jumps when one is asked.
    let mut figure = figure.clone();
    figure.strip.lane(Role::Alternative);
    figure.strip.prefers_walls = true;
    QuestionFigure::fitted(&figure, room).split()
}

/// The latest attempts stand beside the tables, or else under them.
pub fn draw_tables_and_attempts(
    surface: &mut Surface,
    mut area: Rect,
    tables: &QuestionFigure,
    past: &[Attempt],
    context: &Context,
) {
    let stairs = |rows: usize, columns: usize| {
        let page = Columns::of(&context.text_strip(0..0, past.last().map_or(0, |it| it.at)), columns);
        Staircase::new(&past[past.len().saturating_sub(rows)..], page, context, outcome).draw(columns)
    };
    let (columns, wanted) = (usize::from(area.width), tables.size().width);
    let is_beside = !past.is_empty() && wanted > 0 && wanted + 3 + stairs(past.len(), columns - 2).width() <= columns;
    if is_beside {
        tables.draw(surface, &mut take_left(&mut area, wanted), 0, None);
        take_left(&mut area, 1);
    } else {
        tables.draw(surface, &mut area, 0, None);
    }
    let rows = usize::from(area.height).saturating_sub(ROWS_ABOVE_STAIRS);
    if rows > 0 && !past.is_empty() {
        let inside = surface.pane(area, "Your attempts so far", "");
        surface.canvas(inside, &stairs(rows, inside.width.into()));
    }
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
