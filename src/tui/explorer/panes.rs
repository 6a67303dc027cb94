//! What each pane shows, and how much room it asks for.

use ratatui::layout::Rect;

use super::view::{Selection, View};
use super::{chart, code};
use crate::base::english::joined;
use crate::base::stand_in::width;
use crate::export::hard_wired;
use crate::model::card::CodeLine;
use crate::model::paper::Style;
use crate::model::scene::diagram::Diagram;
use crate::model::scene::draw::{self, Columns, LABEL_WIDTH, LitColumn, Spacing, Staircase, outcome, table_window};
use crate::model::scene::{Canvas, Picture, Scene, Size, Span, Table, Tone};
use crate::model::trace::{Goal, Seek};
use crate::runs::run::{Conventions, Position, Run};
use crate::tui::widgets::{Scroll, Surface, fits_rule, lines_of, size_of, take_bottom, take_right};

const HISTORY_TITLE: &str = "History · ✗ mismatch · = known · dot: not compared";
/// The least room that the history leaves for each attempt's outcome.
const OUTCOME_WIDTH: usize = 10;
/// In a run of no more steps, it is cheap to look how large the tables will be at the end.
const SHORT_RUN: u64 = 1_000;
/// No pane asks for more than this. What is larger scrolls.
const MOST: Size = Size { width: 200, height: 60 };

pub struct Panes<'a> {
    pub run: &'a Run,
    pub position: Position,
    pub scene: &'a Scene,
    pub selection: &'a Selection,
    style: Style,
    /// What grows is given at once the room that it will need in the end.
    finished_picture: Option<Picture>,
    finished_tables: Vec<Table>,
}

impl<'a> Panes<'a> {
    pub fn new(run: &'a Run, position: Position, scene: &'a Scene, selection: &'a Selection, style: Style) -> Self {
        let last = match (position, run.engine.seek(Goal::End)) {
            _ if scene.tables.is_empty() => None,
            (Position::Build(..), _) => Some(0),
            (_, Seek::Found(end)) if end <= SHORT_RUN => Some(end),
            _ => None,
        };
        Self {
            run,
            position,
            scene,
            selection,
            style,
            finished_picture: scene.picture.as_ref().and_then(|_| run.engine.picture(&run.context())),
            finished_tables: last.map_or_else(Vec::new, |step| run.scene(Position::Search(step)).tables),
        }
    }

    pub fn rotation(&self) -> Vec<View> {
        self.selection.rotation(self.run, self.scene, self.position)
    }

    pub fn has_tables(&self) -> bool {
        !self.scene.tables.is_empty() && self.selection.allows(View::Tables)
    }

    /// The strip's title, or where its text came from.
    pub fn strip_title(&self) -> String {
        let provenance = self.run.provenance();
        let is_about_text = matches!(self.position, Position::Search(_)) && !provenance.is_empty();
        if is_about_text { joined(provenance, " · ") } else { self.scene.strip.title.clone() }
    }

    /// The room that a view wants under its rule. It should not change from step to step.
    pub fn size(&self, view: View, spacing: Spacing) -> Size {
        let attempts = self.run.engine.progress().counts.attempts.min(MOST.height as u64) as usize;
        match view {
            View::Picture => {
                let size = |picture: &Picture| match picture.size(spacing) {
                    size if picture.canvas.cropped && self.run.card().shape.is_of_an_index() => {
                        Size { height: MOST.height, ..size }
                    }
                    size => size,
                };
                // A step may add a row: an edge that is not always drawn, or a row of marks.
                let finished = self.finished_picture.iter().map(size).map(|it| Size { height: it.height + 1, ..it });
                let now = self.scene.picture.iter().map(|it| size(it).or(Size::new(width(&it.title) + 2, 0)));
                finished.chain(now).fold(Size::default(), Size::or)
            }
            View::Tables => {
                let size = |tables| draw::tables(tables, spacing, MOST.width, &mut 0).canvas.size();
                let name = self.scene.tables.first().map_or(0, |table| width(&table.name) + 2);
                let size = size(&self.scene.tables).or(size(&self.finished_tables));
                // A table without walls keeps room for the signs that it is cut off.
                let margin = if spacing == Spacing::Loose { 0 } else { 3 };
                Size::new((size.width + margin).max(name), size.height)
            }
            View::Code => self.code(spacing).size(),
            View::History => {
                let text = LABEL_WIDTH + 2 * (self.run.input.text.len() + self.run.input.pattern().len());
                let least = Size::new(width(HISTORY_TITLE) + 2, 6);
                let whole = Size::new((text + OUTCOME_WIDTH).min(100), 2 + attempts.min(24));
                if spacing == Spacing::Compact { least } else { least.or(whole) }
            }
            View::Chart if spacing == Spacing::Compact => Size::new(44, 9),
            View::Chart => Size::new(60, 18),
            View::Conventions => self.conventions(MOST.width, &mut 0).size().or(Size::new(46, 0)),
            View::Program => self.program().size(),
        }
    }

    /// The largest form of a view that fits.
    pub fn spacing(&self, view: View, room: Size) -> Spacing {
        Spacing::largest(|spacing| self.size(view, spacing).fits(room))
    }

    /// Draws one view alone. Gives where its tables are lit, on the screen.
    pub fn draw(
        &self,
        surface: &mut Surface,
        area: Rect,
        view: View,
        note: &str,
        scroll: &mut Scroll,
    ) -> Vec<LitColumn> {
        let inside = surface.pane_with_whole_title(area, self.title(view), note);
        let room = size_of(inside);
        match view {
            View::Tables => return self.tables(surface, inside, self.spacing(view, room), scroll),
            View::Code => surface.scrolled(inside, &self.code(self.spacing(view, room)), scroll),
            View::Chart => chart::draw(surface, inside, self.run, self.scene),
            View::Program => surface.scrolled(inside, &self.program(), scroll),
            View::Conventions => {
                let canvas = self.conventions(room.width, &mut scroll.across);
                surface.scrolled_down(inside, &canvas, &mut scroll.down);
            }
            View::History => {
                let page = Columns::of(&self.scene.strip, room.width.saturating_sub(OUTCOME_WIDTH));
                let staircase = Staircase::new(&self.scene.history, page, &self.run.context(), outcome);
                surface.scrolled(inside, &staircase.draw(room.width), scroll);
            }
            View::Picture => {
                if !fits_rule(area, self.title(view), note) {
                    // The title has left no room for the note, but a picture's bottom corner is mostly empty.
                    let corner = take_right(&mut take_bottom(&mut { inside }, 1), width(note));
                    surface.line(corner, &[Span::new(note, Tone::Plain)]);
                }
                let drawn = self.scene.picture.as_ref().map(|picture| match picture.diagram {
                    // A tree is drawn large for as long as it fits. Any other picture keeps one form.
                    Some(Diagram::Tree(_)) => picture.fitted(room),
                    _ => picture.drawn(self.spacing(view, room), room.width),
                });
                surface.scrolled(inside, &drawn.unwrap_or_default(), scroll);
            }
        }
        Vec::new()
    }

    pub fn title(&self, view: View) -> &str {
        match view {
            View::Picture => self.scene.picture.as_ref().map_or("", |picture| &picture.title),
            View::Tables => self.scene.tables.first().map_or("Variables", |table| &table.name),
            View::Code if self.run.display.one_based && self.run.context().first_index == 0 => {
                "Pseudocode · counts from 0"
            }
            View::Code => "Pseudocode",
            View::History => HISTORY_TITLE,
            View::Chart => "Comparisons so far",
            View::Conventions => "One pattern, six tables · c explains them",
            View::Program => "Hard-wired in C",
        }
    }

    pub fn tables(&self, surface: &mut Surface, area: Rect, spacing: Spacing, scroll: &mut Scroll) -> Vec<LitColumn> {
        let drawing = draw::tables(&self.scene.tables, spacing, area.width.into(), &mut scroll.across);
        surface.scrolled_down(area, &drawing.canvas, &mut scroll.down);
        let on_screen =
            |lit: LitColumn| LitColumn { x: usize::from(area.x) + lit.x, y: usize::from(area.y) + lit.y, ..lit };
        let is_scrolled = !drawing.canvas.size().fits(size_of(area));
        if is_scrolled { Vec::new() } else { drawing.lit.into_iter().map(on_screen).collect() }
    }

    /// The compact form has several statements in a line.
    pub fn code(&self, spacing: Spacing) -> Canvas {
        let lines = self.run.listing(self.position);
        let lines = if spacing == Spacing::Compact { CodeLine::folded(lines) } else { lines };
        code::listing(&lines, self.scene.tag, self.style)
    }

    /// Lines such as `i = 18   j = 2`.
    pub fn variables(&self, room: u16) -> Vec<String> {
        if !self.selection.has_letters(self.run) {
            return Vec::new();
        }
        let shown = self.run.variables(self.position, self.scene).into_iter();
        // No-break spaces keep each `i = 18` on one line.
        let lines = lines_of(&joined(shown.map(|it| it.to_string().replace(' ', "\u{a0}")), "   "), room);
        lines.into_iter().filter(|line| !line.is_empty()).map(|line| line.replace('\u{a0}', " ")).collect()
    }

    fn conventions(&self, room: usize, scroll: &mut isize) -> Canvas {
        table_window(&Conventions::of(&self.run.query).lined_up(), room, scroll)
    }

    fn program(&self) -> Canvas {
        let mut canvas = Canvas::default();
        let lines = hard_wired(self.run).unwrap_or_else(|error| vec![error.to_string()]);
        lines.iter().for_each(|line| canvas.push_line(line, Tone::Plain));
        canvas
    }
}
