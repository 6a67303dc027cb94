//! Draws the problem at hand: its input with the student's attempts under it, the grids, and what the line asks.

use ratatui::layout::Rect;

use super::pen::{Pen, TracePage};
use crate::base::stand_in::width;
use crate::model::card::Subject;
use crate::model::question::{Figure, Heads, Line, LineShape, NONE, POSITIONS};
use crate::model::scene::ClickTarget;
use crate::model::scene::draw::{self, Columns, LABEL_WIDTH};
use crate::model::scene::{Canvas, Size, Strip, Table, Tone, Value};
use crate::model::text::Symbol;
use crate::study::exam::report::{label, prompt};
use crate::study::exam::{BLANK, ExamProblem, GridRow, grids};
use crate::study::progress::Written;
use crate::tui::question_figure::QuestionFigure;
use crate::tui::widgets::{Paragraphs, Surface, centred, is_roomy, take_top};

const WIDEST: u16 = 150;
/// The rows for the ruler and the text.
const TEXT_ROWS: usize = 2;
const MOST_STAIRS: usize = 10;

fn cells(line: &Line, written: &Written, pen: Option<&Pen>) -> Vec<(Value, Tone)> {
    let entries = written.as_deref().unwrap_or_default();
    let boxes = match line.shape {
        LineShape::Boxes => line.room(),
        LineShape::List | LineShape::Set | LineShape::OneOrNone => {
            (entries.len() + 1).max(pen.map_or(0, |pen| pen.column + 1)).min(line.room())
        }
    };
    let cell = |column: usize| {
        let pen = pen.filter(|pen| pen.column == column);
        let (value, tone) = match (entries.get(column).copied().flatten(), pen) {
            (Some(entry), _) => (Value::Number(entry), Tone::Plain),
            (None, Some(pen)) if !pen.typed.is_empty() => (pen.typed.as_str().into(), Tone::Plain),
            (None, _) if written.as_ref().is_some_and(Vec::is_empty) => (NONE.into(), Tone::Plain),
            (None, _) => (BLANK.into(), Tone::Dim),
        };
        (value, if pen.is_some() { Tone::Lit } else { tone })
    };
    (0..boxes).map(cell).collect()
}

/// The grids, one under the other. `drawn` draws one of them.
fn answers(page: TracePage, pen: &Pen, gap: usize, drawn: impl Fn(&Table) -> Canvas) -> Canvas {
    let TracePage { problem, script } = page;
    let row = |number: usize, line: &Line| {
        let cells = cells(line, &script[number], (number == pen.line).then_some(pen));
        vec![GridRow { label: label(number, line, &problem.run.context()), cells }]
    };
    let mut canvas = Canvas::default();
    for grid in grids(problem, row) {
        canvas.extend_to(canvas.height() + if grid.lines.start > 0 { gap } else { 0 });
        let mut drawn = drawn(&grid.table);
        // A click names the line of the problem. The rows above the grid's lines are only its heads.
        let head_rows = grid.table.rows.len() - grid.lines.len();
        drawn.hotspots.retain(|spot| matches!(spot.target, ClickTarget::Cell { row, .. } if row >= head_rows));
        for spot in &mut drawn.hotspots {
            if let ClickTarget::Cell { row, .. } = &mut spot.target {
                *row = grid.lines.start + *row - head_rows;
            }
        }
        canvas.append(drawn);
    }
    let is_lit = |y: &usize| canvas.cells(*y).any(|(_, span)| span.tone == Tone::Lit);
    canvas.focus = (0, (0..canvas.height()).find(is_lit).unwrap_or(0));
    canvas
}

/// Where the student has put the pattern in each attempt. `None` for a problem in which it does not shift.
fn alignments(problem: &ExamProblem, script: &[Written], pen: &Pen) -> Option<Vec<Option<i64>>> {
    if !problem.shows_text() || !problem.run.card().is_scanning() || problem.run.card().subject != Subject::Text {
        return None;
    }
    match problem.lines.iter().position(|line| line.key == POSITIONS) {
        Some(line) => {
            let first = problem.run.context().first_number as i64;
            Some(script[line].iter().flatten().map(|position| position.map(|it| it - first)).collect())
        }
        // A list that counts the attempts without their positions is one for each position.
        None if matches!(problem.lines[0].heads, Heads::Counted(_)) => {
            let begun = script[0].as_ref().map_or(0, Vec::len).max(if pen.line == 0 { pen.column + 1 } else { 0 });
            Some((0..begun as i64).map(Some).collect())
        }
        None => None,
    }
}

/// The text, and under it the pattern at those of its `alignments` that fit into `rows`.
fn staircase(problem: &ExamProblem, alignments: &[Option<i64>], current: Option<usize>, room: Size) -> Canvas {
    let (context, mut canvas) = (problem.run.context(), Canvas::default());
    let (label, string) = match problem.shows_text() {
        true => ("text", Vec::from_iter(context.input.text.symbols())),
        false => ("pattern", context.input.pattern().to_vec()),
    };
    let widest = string.iter().chain(context.input.pattern()).map(|&it| width(&context.show(it))).max().unwrap_or(1);
    let pitch = ((room.width - LABEL_WIDTH - 1) / string.len()).min(4).max(widest);
    let page = Columns { positions: 0..string.len() + 1, pitch, indent: usize::from(pitch > 2) };
    page.ruler(&mut canvas, 0, string.len(), context.first_number);
    let mut lay = |label: &str, at: usize, symbols: &[Symbol], tone: Tone| {
        let y = canvas.height();
        canvas.put(0, y, label, Tone::Dim);
        let in_view =
            (at..).zip(symbols).filter(|&(position, _)| page.x(position) < room.width.max(page.x(string.len())));
        in_view.for_each(|(position, &symbol)| _ = canvas.put(page.x(position), y, &context.show(symbol), tone));
    };
    lay(label, 0, &string, Tone::Plain);
    let rows = room.height.saturating_sub(TEXT_ROWS);
    let first = (current.unwrap_or(usize::MAX).saturating_add(1)).min(alignments.len()).saturating_sub(rows);
    for (attempt, at) in alignments.iter().enumerate().skip(first).take(rows) {
        let at = at.and_then(|at| usize::try_from(at).ok());
        let tone = if current == Some(attempt) { Tone::Heading } else { Tone::Known };
        lay(&(attempt + 1).to_string(), at.unwrap_or(0), at.map_or(&[], |_| context.input.pattern()), tone);
    }
    canvas.extend_to(room.height);
    canvas
}

fn question(number: usize, line: &Line, columns: u16) -> Canvas {
    let mut words = Paragraphs::new(columns - 2);
    words.say(&prompt(number, line), Tone::Plain);
    let how = match line.shape {
        LineShape::Boxes => "",
        LineShape::List => "To end the list, press Enter in its empty box.",
        LineShape::Set => "To end the list, press Enter in its empty box. If there is none, press n.",
        LineShape::OneOrNone => "Type it, and press Enter twice. If there is no match, press n.",
    };
    words.say(how, Tone::Dim);
    words.canvas
}

pub fn draw(page: TracePage, pen: &Pen, surface: &mut Surface, area: Rect) {
    let (problem, columns, height) = (page.problem, area.width.min(WIDEST), usize::from(area.height));
    let (room, figure) = (usize::from(columns) - 2, problem.figure());
    let alignments = alignments(problem, page.script, pen);
    let questions = Vec::from_iter((0..).zip(&problem.lines).map(|(number, line)| question(number, line, columns)));
    // The longest question sets the room for all, so that nothing jumps from line to line.
    let question_rows = 1 + questions.iter().map(Canvas::height).max().unwrap_or(0);
    let wanted_rows = match (&alignments, &figure.picture) {
        (Some(_), _) => 1 + TEXT_ROWS + if is_roomy(area) { MOST_STAIRS } else { MOST_STAIRS / 2 },
        (None, Some(picture)) => {
            1 + picture.canvas.height() + if figure.strip.lanes.is_empty() { 0 } else { 1 + TEXT_ROWS }
        }
        (None, None) => 1 + TEXT_ROWS,
    };

    let table_rows = figure.tables.iter().map(|table| 1 + draw::table_wrapped(table, room).height()).sum::<usize>();
    let spare = height.saturating_sub(question_rows + wanted_rows + table_rows + 1);
    let grids = loosest_answers(page, pen, Size::new(room, spare), is_roomy(area));

    // A grid of symbols is the input itself, and cannot yield.
    let least =
        if figure.strip.lanes.is_empty() { wanted_rows } else { 1 + TEXT_ROWS + usize::from(alignments.is_some()) };
    let top_rows = height.saturating_sub(question_rows + 1 + grids.height()).max(least + table_rows);
    let mut top = QuestionFigure::fitted(
        &Figure { strip: Strip::default(), ..figure.clone() },
        Size::new(
            columns.into(),
            if figure.picture.is_some() { top_rows.saturating_sub(1 + TEXT_ROWS) } else { table_rows },
        ),
    );
    if let Some(sought) = problem.sought() {
        let stairs = if alignments.is_some() { (top_rows - 1 - TEXT_ROWS - table_rows).min(MOST_STAIRS) } else { 0 };
        let current = matches!(pen.line(page).heads, Heads::Counted(_)).then_some(pen.column);
        let text = staircase(problem, &alignments.unwrap_or_default(), current, Size::new(room, TEXT_ROWS + stairs));
        top.put_above(&sought, text);
    }

    let mut area = centred(area, Size::new(columns.into(), top.size().height + 1 + grids.height() + question_rows));
    let kept = usize::from(area.height).saturating_sub(top_rows);
    top.draw(surface, &mut area, kept, None);
    let grid_rows =
        (1 + grids.height()).min(usize::from(area.height).saturating_sub(1 + questions[pen.line].height()).max(3));
    let inside = surface.pane(take_top(&mut area, grid_rows), "Your answers", "");
    surface.canvas(inside, &grids);
    let inside = surface.pane(area, "Question", &problem.counting());
    surface.canvas(inside, &questions[pen.line]);
    surface.speak_lines(&questions[pen.line]);
}

/// With walls or with gaps between the lines, if there is room for that.
fn loosest_answers(page: TracePage, pen: &Pen, room: Size, may_have_walls: bool) -> Canvas {
    let walled = answers(page, pen, 0, draw::walled_table);
    if may_have_walls && walled.size().fits(room) {
        return walled;
    }
    let plain = |gap| answers(page, pen, gap, |table| draw::table_window(table, room.width, &mut 0));
    let with_gaps = plain(1);
    if with_gaps.size().fits(room) { with_gaps } else { plain(0) }
}
