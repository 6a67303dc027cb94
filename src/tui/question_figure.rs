//! What a question shows above its words, as large as the room allows.

use ratatui::layout::Rect;

use super::widgets::{Scroll, Surface, take_left, take_top};
use crate::base::stand_in::width;
use crate::model::paper::WIDTH;
use crate::model::question::{Answer, Figure};
use crate::model::scene::draw::Columns;
use crate::model::scene::draw::{self, Spacing};
use crate::model::scene::{Canvas, Emphasis, Role, Size, Span, Strip, Tone};

/// A question is made to be answered at this width. On a narrower screen its strip is dragged sideways, and not cut.
const STRIP_ROOM: usize = WIDTH - 2;

struct TitledCanvas {
    title: String,
    canvas: Canvas,
}

impl TitledCanvas {
    /// With its rule and its margins.
    fn size(&self) -> Size {
        Size::new(self.canvas.width().max(width(&self.title) + 2) + 2, self.canvas.height() + 1)
    }
}

pub struct QuestionFigure {
    strip: Option<TitledCanvas>,
    /// The picture and the tables. Those in one row stand side by side.
    rows: Vec<Vec<TitledCanvas>>,
}

impl QuestionFigure {
    pub fn fitted(figure: &Figure, room: Size) -> Self {
        use Spacing::{Compact, Loose, Tight};
        let larger = [(Loose, Loose), (Tight, Loose), (Tight, Tight), (Compact, Tight)].into_iter();
        let larger = larger.map(|(strip, rest)| Self::new(figure, strip, rest, room.width));
        let fitting = larger.chain([Self::new(figure, Compact, Compact, room.width)]).find(|it| it.fits(room));
        match fitting {
            Some(fitting) => fitting,
            None if figure.emphasis == Emphasis::Tables && figure.picture.is_some() => {
                Self::fitted(&Figure { picture: None, ..figure.clone() }, room)
            }
            None => Self::new(figure, Compact, Compact, room.width),
        }
    }

    fn new(figure: &Figure, strip: Spacing, rest: Spacing, columns: usize) -> Self {
        let room = columns - 2;
        // A question has no pointers, so only walls make a larger strip worth its rows.
        let spaced = draw::spaced_strip(&figure.strip, strip, room);
        let canvas = if spaced.is_walled { spaced.canvas } else { whole_strip(&figure.strip, room) };
        let strip =
            (!figure.strip.lanes.is_empty()).then(|| TitledCanvas { title: figure.strip.title.clone(), canvas });
        let picture =
            figure.picture.iter().map(|it| TitledCanvas { title: it.title.clone(), canvas: it.drawn(rest, room) });
        let tables = figure.tables.iter().map(|table| {
            let walled = (rest == Spacing::Loose).then(|| draw::walled_table(table)).filter(|it| it.width() <= room);
            TitledCanvas {
                title: table.name.clone(),
                canvas: walled.unwrap_or_else(|| draw::table_wrapped(table, room)),
            }
        });
        let mut rows: Vec<Vec<TitledCanvas>> = Vec::new();
        for part in picture.chain(tables) {
            match rows.last_mut().filter(|row| row_size(row).width + part.size().width < columns) {
                Some(row) => row.push(part),
                None => rows.push(vec![part]),
            }
        }
        Self { strip, rows }
    }

    /// Takes the strip's place.
    pub fn put_above(&mut self, title: &str, canvas: Canvas) {
        self.strip = Some(TitledCanvas { title: title.into(), canvas });
    }

    /// The strip alone, and the rest.
    pub fn split(self) -> (Self, Self) {
        (Self { strip: self.strip, rows: Vec::new() }, Self { strip: None, rows: self.rows })
    }

    fn fits(&self, room: Size) -> bool {
        self.size().height <= room.height && self.rows.iter().all(|row| row_size(row).width <= room.width)
    }

    pub fn size(&self) -> Size {
        let sizes = self.strip.iter().map(TitledCanvas::size).chain(self.rows.iter().map(|row| row_size(row)));
        sizes.fold(Size::default(), |all, size| Size::new(all.width.max(size.width), all.height + size.height))
    }

    /// Takes its rows off the top of `area`, but leaves `kept` of them. A part that is then too tall is left
    /// out, unless it may `scroll`.
    pub fn draw(&self, surface: &mut Surface, area: &mut Rect, kept: usize, mut scroll: Option<&mut Scroll>) {
        if let Some(strip) = &self.strip {
            let inside = surface.pane(take_top(area, strip.size().height), &strip.title, "");
            surface.canvas(inside, &strip.canvas);
        }
        for row in &self.rows {
            let (spare, wanted) = (usize::from(area.height).saturating_sub(kept), row_size(row).height);
            if spare < wanted && (scroll.is_none() || spare <= 2) {
                continue;
            }
            let mut band = take_top(area, spare.min(wanted));
            for (number, part) in row.iter().enumerate() {
                let pane = take_left(&mut band, if number + 1 == row.len() { usize::MAX } else { part.size().width });
                take_left(&mut band, 1);
                let inside = surface.pane(pane, &part.title, "");
                match scroll.as_deref_mut() {
                    Some(scroll) if spare < wanted => surface.scrolled(inside, &part.canvas, scroll),
                    _ => surface.canvas(inside, &part.canvas),
                }
            }
        }
    }
}

fn whole_strip(strip: &Strip, room: usize) -> Canvas {
    let room = room.max(STRIP_ROOM);
    let (mut canvas, page) = (draw::strip(strip, room), Columns::of(strip, room));
    canvas.focus.0 = page.x(strip.window.end.clamp(page.positions.start, page.positions.end));
    canvas
}

fn row_size(row: &[TitledCanvas]) -> Size {
    let sizes = row.iter().map(TitledCanvas::size);
    Size::new(
        sizes.clone().map(|size| size.width + 1).sum::<usize>() - 1,
        sizes.map(|size| size.height).max().unwrap_or(0),
    )
}

/// Lays the pattern where the student's shift takes it. If that was wrong, the `right` shift follows.
pub fn show_shifts(strip: &mut Strip, yours: Option<Answer>, right: Option<Answer>) {
    let (tone, right_label) = if right.is_some() { (Tone::Mismatched, "right") } else { (Tone::Heading, "") };
    show_shift(strip, Role::Alternative, "yours", yours, tone);
    show_shift(strip, Role::Next, right_label, right, Tone::Matched);
}

fn show_shift(strip: &mut Strip, role: Role, label: &str, shift: Option<Answer>, tone: Tone) {
    let pattern = strip.lanes.get(&Role::Pattern).map(|lane| lane.cells.clone()).unwrap_or_default();
    let (least, most) = (-(strip.window.start as i64) - 1, strip.length as i64);
    let lane = strip.lane(role);
    lane.label = label.into();
    if let Some(Answer::Number(by)) = shift {
        let moved = |(at, span): (usize, Span)| {
            Some((at.checked_add_signed(by.clamp(least, most) as isize)?, Span { tone, ..span }))
        };
        (lane.cells, lane.note) = (pattern.into_iter().filter_map(moved).collect(), format!("shift {by}"));
    }
}
