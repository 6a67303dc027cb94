//! Puts words and canvases on the screen, in the theme's colours.

use ratatui::buffer::Buffer;
use ratatui::layout::{Margin, Position, Rect};
use ratatui::widgets::{Block, BorderType, Clear, Widget};

use super::layer::{Layer, Region, Scroll};
use crate::base::english::joined;
use crate::base::host::Medium;
use crate::base::stand_in::{printable, width};
use crate::model::scene::ClickTarget;
use crate::model::scene::{Canvas, Size, Span, Tone};
use crate::tui::input::{Key, UserInput};
use crate::tui::theme::Theme;

pub struct Surface<'a> {
    pub buffer: &'a mut Buffer,
    pub theme: Theme,
    pub medium: Medium,
    pub layer: Layer,
}

fn cells(wanted: usize, most: u16) -> u16 {
    wanted.min(most.into()) as u16
}

pub fn size_of(area: Rect) -> Size {
    Size::new(area.width.into(), area.height.into())
}

/// Whether there is room for large drawings, and for panes side by side.
pub fn is_roomy(area: Rect) -> bool {
    area.width >= 100 && area.height >= 30
}

/// As a phone that is held upright. Nothing can stand side by side.
pub fn is_narrow(area: Rect) -> bool {
    area.width < 58
}

/// The middle of `area`, for what needs only this much of it. It stands a little above the centre.
pub fn centred(area: Rect, size: Size) -> Rect {
    let (width, height) = (cells(size.width, area.width), cells(size.height, area.height));
    let top = if is_roomy(area) { (area.height - height) / 3 } else { 0 };
    Rect::new(area.x + (area.width - width) / 2, area.y + top, width, area.height - top)
}

pub fn take_top(area: &mut Rect, rows: usize) -> Rect {
    let taken = Rect { height: cells(rows, area.height), ..*area };
    (area.y, area.height) = (taken.bottom(), area.height - taken.height);
    taken
}

pub fn take_bottom(area: &mut Rect, rows: usize) -> Rect {
    let height = cells(rows, area.height);
    area.height -= height;
    Rect { y: area.bottom(), height, ..*area }
}

pub fn take_left(area: &mut Rect, columns: usize) -> Rect {
    let taken = Rect { width: cells(columns, area.width), ..*area };
    (area.x, area.width) = (taken.right(), area.width - taken.width);
    taken
}

pub fn take_right(area: &mut Rect, columns: usize) -> Rect {
    let width = cells(columns, area.width);
    area.width -= width;
    Rect { x: area.right(), width, ..*area }
}

/// The lines of a paragraph. Very long lines are hard to read, so they are never made.
pub fn lines_of(text: &str, room: u16) -> Vec<String> {
    let options =
        textwrap::Options::new(usize::from(room).clamp(1, 110)).word_splitter(textwrap::WordSplitter::NoHyphenation);
    textwrap::wrap(text, options).into_iter().map(Into::into).collect()
}

/// Whether a pane's rule has room for this note beside its title.
pub fn fits_rule(pane: Rect, title: &str, note: &str) -> bool {
    width(title) + width(note) + 6 <= pane.width.into()
}

impl Surface<'_> {
    /// The first row of `area`. What does not fit ends in `…`.
    pub fn line(&mut self, area: Rect, spans: &[Span]) {
        if area.is_empty() {
            return;
        }
        let mut x = area.x;
        for span in spans {
            x = self
                .buffer
                .set_stringn(x, area.y, printable(&span.text), (area.right() - x).into(), self.theme.look(span.tone))
                .0;
        }
        if spans.iter().map(|span| width(&span.text)).sum::<usize>() > area.width.into() {
            self.buffer.set_string(x.min(area.right() - 1), area.y, "…", self.theme.look(Tone::Dim));
        }
    }

    /// A screen's first row: its name on the left, and `note` on the right.
    pub fn header(&mut self, area: &mut Rect, name: &str, note: &str) {
        let mut row = take_top(area, 1).inner(Margin::new(1, 0));
        if is_narrow(*area) && width(name) + width(note) >= row.width.into() && !note.is_empty() {
            self.line(row, &[Span::new(name, Tone::Heading)]);
            return self.line(take_top(area, 1).inner(Margin::new(1, 0)), &[Span::new(note, Tone::Plain)]);
        }
        self.line(take_right(&mut row, width(note)), &[Span::new(note, Tone::Plain)]);
        take_right(&mut row, 1);
        self.line(row, &[Span::new(name, Tone::Heading)]);
    }

    /// For a screen reader, which says it whenever it changes.
    pub fn speak(&mut self, words: &str) {
        self.layer.spoken.push(words.into());
    }

    pub fn speak_lines(&mut self, canvas: &Canvas) {
        self.speak(&joined(canvas.lines(), " "));
    }

    pub fn on_click(&mut self, area: Rect, inputs: Vec<UserInput>) {
        self.layer.regions.push(Region { area, inputs });
    }

    pub fn prose(&mut self, area: Rect, text: &str, tone: Tone) {
        for (row, line) in area.rows().zip(lines_of(text, area.width)) {
            self.line(row, &[Span::new(line, tone)]);
        }
    }

    /// Draws a rule with a title, and gives the room under it. The `note` yields to the title.
    pub fn pane(&mut self, mut area: Rect, title: &str, note: &str) -> Rect {
        let mut rule = take_top(&mut area, 1);
        self.line(rule, &[Span::new("─".repeat(rule.width.into()), Tone::Dim)]);
        rule = rule.inner(Margin::new(1, 0));
        let (name, legend) = title.find(" · ").map_or((title, ""), |at| title.split_at(at));
        self.line(
            take_left(&mut rule, width(title) + 2),
            &[Span::new(format!(" {name}"), Tone::Heading), Span::new(format!("{legend} "), Tone::Plain)],
        );
        if !note.is_empty() && fits_rule(area, title, note) {
            self.line(take_right(&mut rule, width(note) + 2), &[Span::new(format!(" {note} "), Tone::Plain)]);
        }
        area.inner(Margin::new(1, 0))
    }

    /// On a narrow screen, a title that is too long for its rule goes on in rows of its own.
    pub fn title_lines(&self, pane: Rect, title: &str) -> Vec<String> {
        if is_narrow(self.buffer.area) { lines_of(title, pane.width.saturating_sub(4)) } else { vec![title.into()] }
    }

    /// As [`pane`](Self::pane), for one that can spare those rows.
    pub fn pane_with_whole_title(&mut self, area: Rect, title: &str, note: &str) -> Rect {
        let lines = self.title_lines(area, title);
        let mut inside = self.pane(area, &lines[0], note);
        for line in &lines[1..] {
            self.line(take_top(&mut inside, 1), &[Span::new(line, Tone::Plain)]);
        }
        inside
    }

    /// Takes `columns` off the right of `area`, with a line between the two.
    pub fn beside(&mut self, area: &mut Rect, columns: usize) -> Rect {
        let right = take_right(area, columns);
        for (number, row) in take_right(area, 1).rows().enumerate() {
            self.line(row, &[Span::new(if number == 0 { "┬" } else { "│" }, Tone::Dim)]);
        }
        right
    }

    /// A framed box over the middle of `area`, with `rows` inside.
    pub fn window(&mut self, area: Rect, title: &str, rows: usize) -> Rect {
        let (width, height) = (area.width.min(78), cells(rows + 2, area.height));
        let window = Rect::new(area.x + (area.width - width) / 2, area.y + (area.height - height) / 2, width, height);
        Clear.render(Rect { x: area.x, width: area.width, ..window }, self.buffer);
        self.layer.cover();
        self.speak(title);
        let frame = Block::bordered()
            .border_type(BorderType::Rounded)
            .title(format!(" {title} "))
            .title_style(self.theme.look(Tone::Heading));
        frame.render(window, self.buffer);
        window.inner(Margin::new(2, 1))
    }

    pub fn canvas(&mut self, area: Rect, canvas: &Canvas) {
        self.scrolled(area, canvas, &mut Scroll::default());
    }

    /// What has been drawn in `area`, without its colours. What is not `open` is filled in.
    pub fn copy(&self, area: Rect, is_open: impl Fn(Position) -> bool) -> Canvas {
        let mut canvas = Canvas::default();
        for place in area.positions() {
            let glyph = if is_open(place) { self.buffer[place].symbol() } else { "█" };
            if glyph != " " {
                canvas.put((place.x - area.x).into(), (place.y - area.y).into(), glyph, Tone::Plain);
            }
        }
        canvas
    }

    /// For a canvas that has been cut to the width of `area` already.
    pub fn scrolled_down(&mut self, area: Rect, canvas: &Canvas, down: &mut isize) {
        let mut scroll = Scroll { across: 0, down: *down };
        self.scrolled(area, canvas, &mut scroll);
        *down = scroll.down;
    }

    /// Those of the canvas's row `y`, from its column `left` on.
    fn take_hotspots(&mut self, row: Rect, canvas: &Canvas, left: usize, y: usize) {
        for spot in canvas.hotspots.iter().filter(|spot| spot.y == y) {
            let mut rest = row;
            take_left(&mut rest, spot.columns.start.saturating_sub(left));
            let area = take_left(&mut rest, spot.columns.end.saturating_sub(spot.columns.start.max(left)));
            let mut inputs = vec![UserInput::Click(spot.target)];
            if let ClickTarget::Item(_) = spot.target {
                inputs.push(UserInput::Key(Key::Enter));
            }
            self.on_click(area, inputs);
        }
    }

    /// Keeps the canvas's focus in view, but for `scroll`. Arrows in the margin show that there is more.
    pub fn scrolled(&mut self, area: Rect, canvas: &Canvas, scroll: &mut Scroll) {
        let (columns, rows) = (usize::from(area.width), usize::from(area.height));
        if area.is_empty() {
            return;
        }
        let offset = |focus: usize, size: usize, room: usize, scroll: &mut isize| {
            let last = size.saturating_sub(room);
            let following = (focus + 1 + room / 4).saturating_sub(room).min(last);
            let offset = following.saturating_add_signed(*scroll).min(last);
            *scroll = offset as isize - following as isize;
            offset
        };
        let left = offset(canvas.focus.0, canvas.width(), columns, &mut scroll.across);
        let top = offset(canvas.focus.1, canvas.height(), rows, &mut scroll.down);
        let last = (canvas.width().saturating_sub(columns), canvas.height().saturating_sub(rows));
        let (left, top) = self.layer.dragged_corner(area, (left, top), last);
        for (number, row) in area.rows().enumerate() {
            let y = if number < canvas.frozen { number } else { number + top };
            self.take_hotspots(row, canvas, left, y);
            let cells = canvas.cells(y);
            for (x, span) in cells.skip_while(|cell| cell.0 < left).take_while(|cell| cell.0 - left < columns) {
                self.buffer.set_stringn(
                    row.x + (x - left) as u16,
                    row.y,
                    &span.text,
                    columns - (x - left),
                    self.theme.look(span.tone),
                );
            }
        }
        let middle = area.y + area.height / 2;
        let arrows = [
            (left > 0, "◀", area.x.saturating_sub(1), middle),
            (left + columns < canvas.width(), "▶", area.right(), middle),
            (top > 0, "▲", area.right(), area.y),
            (top + rows < canvas.height(), "▼", area.right(), area.bottom() - 1),
        ];
        for (_, arrow, x, y) in arrows.into_iter().filter(|arrow| arrow.0) {
            self.line(Rect::new(x, y, 1, 1).intersection(self.buffer.area), &[Span::new(arrow, Tone::Heading)]);
        }
    }
}
