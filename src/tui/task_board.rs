//! A task while it is answered: its question, the answer so far, and what that answer does.

use itertools::Itertools;
use ratatui::layout::Rect;

use super::input::Key::{Char, Esc};
use super::input::UserInput;
use super::question_figure::QuestionFigure;
use super::screen::Next;
use super::widgets::{
    KeyboardUse, Paragraphs, Scroll, Surface, TextField, centred, is_roomy, lines_of, take_left, take_top,
};
use crate::model::scene::{Canvas, ClickTarget, Size, Span, Tone};
use crate::study::task::{Exercise, step_letter};

pub const WIDEST: usize = 130;
/// The rows that a roomy screen keeps under the question, so that it stays put.
const KEPT_ROWS: usize = 22;
/// Before a step's words stand its number and its letter.
const STEP_INDENT: u16 = 5;

pub struct TaskBoard {
    pub exercise: Exercise,
    field: TextField,
    pub scroll: Scroll,
}

/// What is said with the question.
#[derive(Default)]
pub struct Asides<'a> {
    pub lead: &'a str,
    pub hints: &'a [String],
    pub refusal: &'a str,
}

impl TaskBoard {
    pub fn new(exercise: Exercise, typed: &str) -> Self {
        Self { exercise, field: TextField::new(typed), scroll: Scroll::default() }
    }

    pub fn typed(&self) -> &str {
        self.field.value()
    }

    /// Where the answer is a number, the keys that work on every screen are passed on.
    pub fn handle(&mut self, input: &UserInput) -> Next {
        match *input {
            UserInput::Key(Esc) => return Next::Pass,
            UserInput::Key(Char('q' | '?' | 'd' | 'L')) if !self.exercise.takes_letters() => return Next::Pass,
            UserInput::Click(ClickTarget::Choice(step)) => self.toggle(step),
            _ => self.field.handle(input),
        }
        self.scroll = Scroll::default();
        Next::Stay
    }

    /// The steps of a proof that have been typed, each once.
    fn chosen(&self) -> Vec<usize> {
        let steps = 0..self.exercise.steps().len();
        let step = |letter: char| steps.clone().find(|&step| step_letter(step) == letter.to_ascii_lowercase());
        self.typed().chars().filter_map(step).unique().collect()
    }

    fn toggle(&mut self, step: usize) {
        let mut chosen = self.chosen();
        match chosen.iter().position(|&it| it == step) {
            Some(place) => _ = chosen.remove(place),
            None => chosen.push(step),
        }
        self.field = TextField::new(chosen.into_iter().map(step_letter).join(" "));
    }

    /// Each step after its label, and with a click that takes it or puts it back.
    fn listed(&self, steps: impl Iterator<Item = (String, usize)>, room: u16, tone: Tone) -> Canvas {
        let mut canvas = Canvas::default();
        for (number, step) in steps {
            let top = canvas.height();
            canvas.put(0, top, &number, Tone::Dim);
            canvas.put(2, top, &step_letter(step).to_string(), Tone::Heading);
            for (y, line) in (top..).zip(lines_of(&self.exercise.steps()[step], room.saturating_sub(STEP_INDENT))) {
                canvas.put(STEP_INDENT.into(), y, &line, tone);
                canvas.make_clickable(0..room.into(), y, ClickTarget::Choice(step));
            }
        }
        canvas
    }

    fn draw_proof(&mut self, surface: &mut Surface, mut area: Rect) {
        const LEFT_TITLE: &str = "Steps left";
        let chosen = self.chosen();
        let own = (1..).zip(&chosen).map(|(number, &step)| (format!("{number}"), step));
        let left =
            (0..self.exercise.steps().len()).filter(|step| !chosen.contains(step)).map(|step| (String::new(), step));
        if is_roomy(surface.buffer.area) {
            let half = usize::from(area.width) / 2;
            let right = surface.beside(&mut area, half);
            let (own_pane, left_pane) = (surface.pane(area, "Your proof", ""), surface.pane(right, LEFT_TITLE, ""));
            let left = self.listed(left, left_pane.width, Tone::Plain);
            surface.canvas(own_pane, &self.listed(own, own_pane.width, Tone::Known));
            surface.canvas(left_pane, &left);
            return surface.speak_lines(&left);
        }
        let inside = surface.pane(area, if chosen.is_empty() { LEFT_TITLE } else { "Your proof" }, "");
        let mut canvas = self.listed(own, inside.width, Tone::Known);
        if !chosen.is_empty() {
            canvas.push_line(LEFT_TITLE, Tone::Heading);
        }
        canvas.append(self.listed(left, inside.width, Tone::Plain));
        surface.speak_lines(&canvas);
        surface.scrolled(inside, &canvas, &mut self.scroll);
    }

    pub fn draw(&mut self, surface: &mut Surface, area: Rect, asides: &Asides) {
        let columns = usize::from(area.width).min(WIDEST);
        let (mut above, mut below) = (Paragraphs::new(columns as u16 - 2), Paragraphs::new(columns as u16 - 2));
        above.say(asides.lead, Tone::Plain);
        above.say(self.exercise.prompt(), Tone::Heading);
        below.say(asides.refusal, Tone::Heading);
        asides.hints.iter().for_each(|hint| below.say(&format!("Hint: {hint}"), Tone::Known));
        let question_rows = 1 + above.canvas.height() + 1 + below.canvas.height();
        let room = Size::new(columns, usize::from(area.height).saturating_sub(1 + above.canvas.height() + 8));
        let figure = QuestionFigure::fitted(self.exercise.figure(), room);
        let mut area = centred(area, Size::new(columns, figure.size().height + KEPT_ROWS));
        figure.draw(surface, &mut area, question_rows, None);

        let mut inside = surface.pane(take_top(&mut area, question_rows), "Question", "");
        surface.canvas(take_top(&mut inside, above.canvas.height()), &above.canvas);
        let mut row = take_top(&mut inside, 1);
        surface.line(take_left(&mut row, 13), &[Span::new("Your answer:", Tone::Plain)]);
        self.field.draw(surface, row, true);
        below.canvas.focus.1 = below.canvas.height();
        surface.canvas(inside, &below.canvas);
        [&above, &below].into_iter().for_each(|words| surface.speak_lines(&words.canvas));

        if !self.exercise.steps().is_empty() {
            surface.layer.keyboard = KeyboardUse::Offered;
            self.draw_proof(surface, area);
        } else if let Some(picture) = self.exercise.preview(self.typed()) {
            let inside = surface.pane(area, &picture.title, "");
            surface.scrolled(inside, &picture.canvas, &mut self.scroll);
            surface.speak(&picture.title);
        }
    }
}
