//! The picture that every lecture draws: one row for each attempt, each a little further right.

use super::strip::lane;
use super::{Columns, LABEL_WIDTH};
use crate::base::english::{grouped, joined};
use crate::model::scene::{Canvas, Context, Lane, Role, Span, Strip, Tone};
use crate::model::trace::Attempt;

/// A symbol that matched stands as it is, `✗` follows one that failed, `=` was known, and `·` was
/// never compared.
pub struct Staircase {
    pub page: Columns,
    pub text: Lane,
    /// Each with the tone of its note.
    pub attempts: Vec<(Lane, Tone)>,
    pub first_number: usize,
    /// The position after which the notes stand.
    pub end: usize,
}

impl Staircase {
    /// `note` is written after each attempt.
    pub fn new(attempts: &[Attempt], page: Columns, context: &Context, note: impl Fn(&Attempt) -> String) -> Self {
        let symbols = page.positions.clone().zip(context.input.text.slice(page.positions.clone()));
        let cells = symbols.map(|(at, symbol)| (at, Span::new(context.show(symbol), Tone::Plain))).collect();
        let pattern = match context.input.patterns.as_slice() {
            [pattern] => pattern.as_slice(),
            _ => &[],
        };
        let stair = |attempt: &Attempt| {
            let number = grouped(attempt.number);
            let label = if number.len() < LABEL_WIDTH { number } else { "…".into() };
            let mut lane = Lane { label, note: note(attempt), ..Lane::default() };
            let window = attempt.at..attempt.at + pattern.len().max(attempt.known);
            for at in window.start.max(page.positions.start)..window.end.min(page.positions.end) {
                let is_known = at < attempt.at + attempt.known;
                lane.cells.insert(at, if is_known { Span::new("=", Tone::Known) } else { Span::new("·", Tone::Dim) });
            }
            for comparison in attempt.comparisons.iter().filter(|it| page.positions.contains(&it.text)) {
                let cell = if comparison.equal {
                    Span::new(context.show(context.input.text.at(comparison.text)), Tone::Matched)
                } else {
                    let failed = pattern.get(comparison.pattern).map_or(String::new(), |&symbol| context.show(symbol));
                    Span::new(failed + "✗", Tone::Mismatched)
                };
                lane.cells.insert(comparison.text, cell);
            }
            (lane, if attempt.found.is_some() { Tone::Found } else { Tone::Dim })
        };
        let furthest = attempts.iter().map(|it| it.at + pattern.len()).fold(context.n(), usize::max);
        Self {
            text: Lane { label: "text".into(), cells, ..Lane::default() },
            attempts: attempts.iter().map(stair).collect(),
            first_number: context.first_number,
            end: furthest.clamp(page.positions.start, page.positions.end),
            page,
        }
    }

    /// A note that would not fit `room` loses its second half.
    pub fn draw(&self, room: usize) -> Canvas {
        let (mut canvas, notes) = (Canvas::default(), self.page.x(self.end) + 1);
        canvas.frozen = 2;
        self.page.ruler(&mut canvas, 0, self.text.cells.keys().last().map_or(0, |at| at + 1), self.first_number);
        let attempts = self.attempts.iter().map(|(lane, tone)| (lane, *tone));
        for (y, (lane, tone)) in (1..).zip([(&self.text, Tone::Dim)].into_iter().chain(attempts)) {
            canvas.put(0, y, &lane.label, Tone::Dim);
            lane.cells.iter().for_each(|(&at, span)| _ = canvas.put(self.page.x(at), y, &span.text, span.tone));
            match lane.note.split_once(", ") {
                Some((first_half, _)) if notes + lane.note.len() > room => canvas.put(notes, y, first_half, tone),
                _ => canvas.put(notes, y, &lane.note, tone),
            };
            canvas.focus = (0, y);
        }
        canvas
    }
}

/// A strip whose pattern is the next stair: the `past` attempts stand between it and the text.
pub fn strip_under_stairs(strip: &Strip, past: &[Attempt], context: &Context, room: usize) -> Canvas {
    let stairs = Staircase::new(past, Columns::of(strip, room), context, outcome);
    let mut canvas = Canvas::default();
    stairs.page.ruler(&mut canvas, 0, strip.length, strip.first_number);
    for role in [Role::Text, Role::Pattern, Role::Marks, Role::Signs, Role::Alternative, Role::Next] {
        if let Some(of) = strip.lanes.get(&role) {
            let y = canvas.height();
            lane(&mut canvas, y, (role, of), &of.note, &stairs.page, room);
        }
        if role == Role::Text {
            canvas.append(stairs.draw(room).rows(2..usize::MAX));
        }
    }
    canvas
}

/// What came of an attempt, as `match, shift 3`.
pub fn outcome(attempt: &Attempt) -> String {
    let result = match (attempt.found, attempt.spurious) {
        (Some(_), false) => Some("match".to_owned()),
        (Some(_), true) => Some("FALSE match".to_owned()),
        (None, true) => Some("spurious".to_owned()),
        (None, false) => None,
    };
    let last = match attempt.hash {
        Some(hash) => Some(format!("hash {hash}")),
        None => attempt.shift.map(|by| format!("shift {by}")),
    };
    joined(result.into_iter().chain(last), ", ")
}
