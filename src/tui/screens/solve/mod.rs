//! The student is the algorithm: a whole problem, move by move.

mod board;
mod keys;
mod setup;

pub use setup::setup;

use std::sync::Arc;

use ratatui::layout::Rect;

use crate::base::english::joined;
use crate::model::question::{Answer, Gesture};
use crate::model::scene::ClickTarget;
use crate::model::scene::{Canvas, Lettering, Size, Span, Tone};
use crate::runs::run::Position;
use crate::study::Tutor;
use crate::study::quiz::{Score, Topic};
use crate::study::solve::{Parts, Posed, Problem, SHIFT, Solving, Summary, Try};
use crate::tui::address::Address;
use crate::tui::answer_field::AnswerField;
use crate::tui::input::UserInput;
use crate::tui::keymap::{self, KeyHelp};
use crate::tui::screen::{Next, Screen};
use crate::tui::widgets::KeyboardUse;
use crate::tui::widgets::{Paragraphs, Scroll, Surface, centred, is_roomy, take_bottom, take_top};
use crate::tui::{Explorer, Key};
use keys::{Intent, Keymap};

const WIDEST: u16 = 150;
/// The rows that are kept for the words, so that the figure stays as it is from move to move.
const USUAL_ROWS: usize = 8;
/// For walled strings, the words, and the tables with the attempts.
const LARGE_ROWS: usize = 40;
/// With so many rows a narrow screen, such as a phone's, has the question under the strings too.
const TALL: u16 = 34;

pub struct SolveScreen {
    solving: Solving,
    field: AnswerField,
    /// What has just happened. It stands above the next question.
    news: Option<Span>,
    /// There once all moves are made.
    summary: Option<Summary>,
    /// For the problem that the summary offers.
    next_seed: u64,
    scroll: Scroll,
}

impl SolveScreen {
    pub fn new(problem: Arc<Problem>, tutor: &Tutor) -> Self {
        let solving = Solving::new(problem, &tutor.log.read());
        let mut screen = Self {
            solving,
            field: AnswerField::default(),
            news: None,
            summary: None,
            next_seed: tutor.host.fresh_seed(),
            scroll: Scroll::default(),
        };
        screen.begin_move(None);
        screen
    }

    /// So many moves are made for the student, unless that would leave none.
    pub fn after_moves(problem: Arc<Problem>, moves: usize, tutor: &Tutor) -> Self {
        let mut screen = Self::new(Arc::clone(&problem), tutor);
        while screen.solving.moves_made < moves && screen.solving.posed.is_some() {
            screen.solving.go_on();
        }
        if screen.solving.posed.is_some() { screen } else { Self::new(problem, tutor) }
    }

    /// `lead` is said before the first move.
    pub fn with_lead(self, lead: &str) -> Self {
        Self { news: Some(Span::new(lead, Tone::Plain)), ..self }
    }

    fn begin_move(&mut self, news: Option<Span>) {
        (self.field, self.news, self.scroll) = (AnswerField::default(), news, Scroll::default());
        if self.solving.posed.is_none() {
            self.summary = Some(Summary::new(&self.solving.problem, &self.solving.score, self.next_seed));
        }
    }

    fn keymaps(&self) -> Vec<Keymap> {
        let Some(posed) = &self.solving.posed else { return vec![keys::FINISHED] };
        let own = match (&self.solving.tries, posed.gesture) {
            (Try::Over(_), _) => return vec![keys::CORRECTED],
            (Try::First, _) if self.solving.is_filling() => keys::FILLING,
            (_, Gesture::Shifting) => keys::SHIFTING,
            (_, Gesture::Pointing { .. }) => keys::POINTING,
            (_, Gesture::Measuring { .. }) => keys::MEASURING,
            (_, Gesture::Typing) if posed.question.content.choices.is_empty() => keys::TYPING,
            (_, Gesture::Typing) => keys::CHOOSING,
        };
        vec![own, keys::SKIPPING]
    }

    fn nudge(&mut self, posed: &Posed, by: i64) {
        let (m, chosen) = (posed.question.run.input.pattern().len() as i64, self.field.answer(&posed.question));
        let first = posed.question.run.context().first_index as i64;
        match (posed.gesture, chosen) {
            (Gesture::Pointing { .. }, Some(Answer::Number(index))) => {
                self.field.set(((index % m - first + by).rem_euclid(m) + first).to_string())
            }
            (Gesture::Pointing { from }, _) => {
                // With nothing compared yet, → starts on the left and ← on the right.
                let from = from.map_or(if by > 0 { -1 } else { m }, |index| index as i64);
                self.field.set(((from + by).rem_euclid(m) + first).to_string());
            }
            (Gesture::Measuring { .. }, None) => self.field.set(by.max(0).to_string()),
            _ => self.field.nudge(&posed.question, by),
        }
    }

    fn click(&mut self, posed: &Posed, target: ClickTarget) {
        let window = &posed.figure.strip.window;
        match (target, posed.gesture) {
            (ClickTarget::Cell { row, column }, _) if self.solving.is_filling() => {
                self.solving.put_cursor(row, column);
                self.begin_move(None);
            }
            (ClickTarget::Position(at), Gesture::Shifting) => {
                self.field.set(at.saturating_sub(window.start).to_string())
            }
            (ClickTarget::Position(at), Gesture::Pointing { .. }) if window.contains(&at) => {
                self.field.set((at - window.start + posed.question.run.context().first_index).to_string())
            }
            (ClickTarget::Position(at), Gesture::Measuring { start, .. }) => {
                self.field.set((at + 1).saturating_sub(start).to_string())
            }
            _ => {}
        }
    }

    fn answer(&mut self, given: Answer, tutor: &Tutor) {
        let (could_skip, was_first) = (self.solving.may_skip, matches!(self.solving.tries, Try::First));
        if self.solving.answer(given, &tutor.log) {
            let praise = if was_first { "✓ Right." } else { "✓ Right, at the second try." };
            let skip = if self.solving.may_skip && !could_skip {
                " Press f to have the routine moves made for you."
            } else {
                ""
            };
            self.begin_move(Some(Span::new(format!("{praise}{skip}"), Tone::Matched)));
        } else {
            self.field.set("");
            self.news = None;
        }
    }

    fn act(&mut self, intent: Intent, tutor: &Tutor) -> Next {
        let (problem, posed) = (Arc::clone(&self.solving.problem), self.solving.posed.clone());
        match (intent, posed) {
            (Intent::Enter, None) => return Next::Back,
            (Intent::Enter, Some(_)) if matches!(self.solving.tries, Try::Over(_)) => {
                self.solving.go_on();
                self.begin_move(None);
            }
            (Intent::Enter, Some(posed)) => {
                self.field.submit(&posed.question).into_iter().for_each(|given| self.answer(given, tutor))
            }
            (Intent::Nudge(by), posed) => posed.iter().for_each(|posed| self.nudge(posed, by)),
            (Intent::Shift, _) => self.answer(Answer::Choice(SHIFT), tutor),
            (Intent::Cursor(direction), _) => {
                self.solving.move_cursor(direction);
                self.begin_move(None);
            }
            (Intent::Skip, _) => {
                let news = self.solving.toggle_skipping();
                self.begin_move(Some(Span::new(news, Tone::Known)));
            }
            (Intent::Hint, _) => self.field.ask_for_hint(),
            (Intent::Scroll(rows), _) => self.scroll.down += rows,
            (Intent::Again, _) => *self = Self::new(problem, tutor),
            (Intent::Another, _) => {
                if let Some(next) = self.summary.as_ref().and_then(|summary| summary.next.clone()) {
                    *self = Self::new(next, tutor);
                }
            }
            (Intent::Explore, _) => {
                let is_built = problem.parts != Parts::Search && problem.run.engine.build_steps() > 0;
                return Next::open(Explorer::new(
                    Arc::clone(&problem.run),
                    if is_built { Position::built(0) } else { Position::Search(0) },
                    tutor,
                ));
            }
        }
        Next::Stay
    }

    fn words(&self, posed: &Posed, room: u16) -> Canvas {
        let (question, mut words) = (&posed.question, Paragraphs::new(room));
        self.news.iter().for_each(|news| words.say(&news.text, news.tone));
        match &self.solving.tries {
            Try::First => words.say(&question.prompt(), Tone::Heading),
            Try::Second(verdict) => {
                words.say(&question.content.prompt, Tone::Plain);
                words.say(&format!("✗ Your answer was {}. Try once more.", verdict.given), Tone::Heading);
                words.say(&verdict.diagnosis(), Tone::Plain);
            }
            Try::Over(verdict) => {
                words.say(&question.content.prompt, Tone::Plain);
                words.say(&verdict.headline(question), Tone::Heading);
                words.say(&verdict.diagnosis(), Tone::Plain);
                verdict.further_reason().iter().for_each(|reason| words.say(&format!("Why: {reason}"), Tone::Plain));
                return words.canvas;
            }
        }
        if posed.gesture == Gesture::Typing {
            self.field.say_choices(question, &mut words);
        }
        self.field.say_hints(question, &mut words);
        words.canvas
    }

    fn draw_move(&mut self, surface: &mut Surface, mut area: Rect, posed: &Posed) {
        let (question, problem, columns) = (&posed.question, Arc::clone(&self.solving.problem), area.width.min(WIDEST));
        let (title, figure) = match &self.solving.tries {
            Try::First => ("Your move", board::figure(posed, self.field.answer(question), None)),
            // Until there is another, the wrong shift stays in view, since the words are about it.
            Try::Second(verdict) => {
                let first = (posed.gesture == Gesture::Shifting).then(|| verdict.given.clone());
                ("Second try", board::figure(posed, self.field.answer(question).or(first), None))
            }
            Try::Over(verdict) => (
                "The right move",
                board::figure(posed, Some(verdict.given.clone()), Some(question.content.answer.clone())),
            ),
        };
        let field_rows = if matches!(self.solving.tries, Try::Over(_)) { 0 } else { self.field.rows() };
        let mut words = self.words(posed, columns - 2);
        surface.speak_lines(&words);
        let needed = 1 + words.height() + field_rows;
        let kept = needed.max(USUAL_ROWS);
        let room = Size::new(columns.into(), usize::from(area.height).saturating_sub(kept));
        let (past, context) = (problem.alignments_before(posed), problem.run.context());
        if let Some(past) = past
            && (is_roomy(area) || area.height >= TALL)
        {
            let (strings, tables) = board::around_the_question(&figure, room);
            area = centred(area, Size::new(room.width, LARGE_ROWS));
            strings.draw(surface, &mut area, kept, None);
            let mut below = area;
            area = take_top(&mut below, kept);
            board::draw_tables_and_attempts(surface, below, &tables, past, &context);
        } else {
            let board = board::fitted(&figure, past, &context, room);
            area = centred(area, Size::new(room.width, usize::MAX));
            board.draw(surface, &mut area, needed.min(USUAL_ROWS + 4), Some(&mut self.scroll));
        }
        let mut inside = surface.pane(area, title, &format!("convention: {}", question.convention()));
        let spare = usize::from(inside.height).saturating_sub(words.height()).max(field_rows);
        let rows = take_bottom(&mut inside, spare);
        // Of words that do not all fit, the latest hint matters most.
        words.focus = (0, words.height().saturating_sub(1));
        surface.canvas(inside, &words);
        if field_rows > 0 {
            let has_arrows = posed.gesture != Gesture::Typing || !question.content.choices.is_empty();
            self.field.draw(surface, rows, if has_arrows { KeyboardUse::Offered } else { KeyboardUse::Needed });
        }
    }

    fn draw_summary(&mut self, surface: &mut Surface, area: Rect) {
        let (Some(summary), problem) = (&self.summary, &self.solving.problem) else { return };
        let columns = area.width.min(110);
        let mut words = Paragraphs::new(columns - 2);
        words.say(&self.solving.score.to_string(), Tone::Heading);
        if let Some(result) = &summary.result {
            words.say(result, Tone::Plain);
        }
        for (line, tone) in summary.mistakes.toned_lines() {
            words.say(line, tone);
        }
        if summary.next.is_some() {
            words.say(&format!("Press n for {}.", summary.next_in_words()), Tone::Heading);
        }
        if let Some(command) = problem.command() {
            words.say(&format!("To share this problem: {command}"), Tone::Plain);
        }
        let mut canvas = words.canvas;
        surface.speak_lines(&canvas);
        let room = Size::new(usize::from(columns) - 2, usize::from(area.height).saturating_sub(canvas.height() + 3));
        if let Some((title, finished)) = board::finished(problem, room) {
            canvas.push_line("", Tone::Plain);
            canvas.push_line(&title, Tone::Dim);
            canvas.append(finished);
        }
        let inside = surface.pane(centred(area, Size::new(columns.into(), canvas.height() + 1)), "Summary", "");
        surface.scrolled(inside, &canvas, &mut self.scroll);
    }

    /// `name` heads the screen.
    pub fn draw_named(&mut self, surface: &mut Surface, mut area: Rect, name: &str) {
        let Score { correct, answered, .. } = self.solving.score;
        surface.header(
            &mut area,
            name,
            &if answered > 0 { format!("{correct} of {answered} right") } else { String::new() },
        );
        match self.solving.posed.clone() {
            Some(posed) => self.draw_move(surface, area, &posed),
            None => self.draw_summary(surface, area),
        }
    }
}

impl Screen for SolveScreen {
    fn address(&self) -> Address {
        let Solving { problem, moves_made, posed, .. } = &self.solving;
        let made = (*moves_made > 0 && posed.is_some()).then(|| format!("--made {moves_made}"));
        if let Some(command) = problem.command() {
            return Address::of(&joined([command].into_iter().chain(made), " "));
        }
        let (run, part) = (&problem.run, format!("--part {}", problem.parts));
        let flags = run.flags().into_iter().chain([part]).chain(made);
        Address::with_input(&format!("solve {}", run.algorithm), &run.query, flags.collect())
    }

    fn lettering(&self) -> Lettering {
        self.solving.problem.run.context().lettering()
    }

    fn draw(&mut self, surface: &mut Surface, area: Rect) {
        let card = self.solving.problem.run.card();
        let stage = match self.solving.posed.as_deref().map(|posed| (posed.question.topic, posed.attempt)) {
            None => "finished".into(),
            Some((Topic::Step(_), attempt)) if !card.shape.is_of_an_index() => format!("attempt {attempt}"),
            Some((Topic::Step(_), _)) => "search".into(),
            Some(_) => "building".into(),
        };
        self.draw_named(surface, area, &format!("{} · solve · {stage}", card.name));
    }

    fn handle(&mut self, input: &UserInput, tutor: &Tutor) -> Next {
        let asked = if matches!(self.solving.tries, Try::Over(_)) { None } else { self.solving.posed.clone() };
        if let (Some(posed), &UserInput::Click(target)) = (&asked, input) {
            self.click(posed, target);
        }
        let is_spelling = asked
            .as_ref()
            .is_some_and(|it| it.gesture == Gesture::Typing && self.field.is_spelling(&it.question, input));
        match self.keymaps().into_iter().find_map(|keys| keymap::intent(keys, input)) {
            Some(intent) if !is_spelling => self.act(intent, tutor),
            _ => asked.map_or(Next::Pass, |posed| self.field.handle(&posed.question, input)),
        }
    }

    fn keys(&self) -> Vec<KeyHelp> {
        let mut keys = Vec::from_iter(self.keymaps().into_iter().flat_map(keymap::help));
        if let Some(skip) = keys.last_mut().filter(|key| key.is_for(Key::Char('f')) && self.solving.may_skip) {
            skip.brief = Some(("f", if self.solving.is_skipping { "slow" } else { "fast" }));
        }
        keys
    }
}
