//! The explorer: stepping through one run.

mod arrangement;
mod chart;
mod chrome;
mod code;
mod connector;
mod cursor;
mod dialogs;
mod keys;
mod panes;
mod saved;
mod slide;
mod spread;
mod stacked;
mod view;
mod words;

use std::sync::Arc;
use std::time::Duration;

pub use cursor::Cursor;
use ratatui::layout::Rect;
pub use view::{Selection, View};
pub use words::Passage;

use super::asking::{Asking, Reply};
use super::input::UserInput;
use super::keymap;
use super::keymap::KeyHelp;
use super::reader::Reader;
use super::screen::{Next, Screen};
use super::theme::Animation;
use super::widgets::{Closing, Dialog, Scroll, Surface, is_roomy, take_bottom};
use crate::algorithms::catalog::Algorithm;
use crate::model::card::{DisplayOptions, Kind};
use crate::model::scene::ClickTarget;
use crate::model::scene::{Lettering, Role};
use crate::runs::run::{Position, Run};
use crate::study::Tutor;
use crate::study::glossary::{Name, names_at};
use crate::study::quiz::{Level, Question, Topic};
use crate::study::solve::{Parts, Problem};
use crate::study::task::Exhibit;
use crate::tui::address::{Address, quoted};
use crate::tui::input::Key;
use dialogs::DialogResult;
use keys::{Intent, KEYS, TIMELINE_KEYS};
use panes::Panes;
use slide::Slide;
use words::Words;

const ESCAPE: UserInput = UserInput::Key(Key::Esc);

enum Overlay {
    Dialog(Dialog<DialogResult>),
    Prediction(Box<Asking>),
}

/// Whose words go with the step.
#[derive(Clone, Copy)]
pub enum Narration<'a> {
    Reason,
    /// A lesson's page, at its own moment.
    Page(Passage<'a>),
    /// The student has stepped away from that moment. A large screen still shows the page.
    PageAndReason(Passage<'a>),
}

pub struct Explorer {
    pub cursor: Cursor,
    selection: Selection,
    /// The pane that the screen says Tab will bring. With none, Tab restores the usual order.
    next_pane: Option<View>,
    slide: Slide,
    /// Whether the timeline was drawn, which names the keys that step and play.
    has_timeline: bool,
    scroll: Scroll,
    overlay: Option<Overlay>,
    /// What it was opened to show.
    exhibit: Option<Exhibit>,
}

impl Explorer {
    pub fn new(run: Arc<Run>, position: Position, tutor: &Tutor) -> Self {
        Self {
            cursor: Cursor::new(run, position, Arc::clone(&tutor.host)),
            selection: Selection::default(),
            next_pane: None,
            slide: Slide::default(),
            has_timeline: true,
            scroll: Scroll::default(),
            overlay: None,
            exhibit: None,
        }
    }

    pub fn at_opening(run: Arc<Run>, tutor: &Tutor) -> Self {
        let opening = run.opening();
        Self::new(run, opening, tutor)
    }

    pub fn of_example(algorithm: Algorithm, display: &DisplayOptions, tutor: &Tutor) -> Self {
        let run = Run::new(algorithm, algorithm.card().example.query(), display);
        Self::at_opening(Arc::new(run.expect("an algorithm takes its own example")), tutor)
    }

    /// Opens what the reply to a question asks for, if anything.
    pub fn follow(reply: Reply, tutor: &Tutor) -> Next {
        match reply {
            Reply::Next(next) => next,
            Reply::Explore(run, position) => Next::open(Self::new(run, position, tutor)),
            Reply::Show(exhibit) => Next::open(Self::of_exhibit(exhibit, tutor)),
            Reply::Done => Next::Stay,
        }
    }

    pub fn of_exhibit(exhibit: Exhibit, tutor: &Tutor) -> Self {
        let explorer = Self::new(Arc::clone(&exhibit.run), exhibit.position, tutor);
        // The pseudocode would take the room that the table needs. Tab brings it.
        let selection = Selection { first: None, only: Some(vec![View::Picture, View::Tables]) };
        Self { exhibit: Some(exhibit), ..explorer }.showing(selection)
    }

    pub fn showing(self, selection: Selection) -> Self {
        Self { selection, ..self }
    }

    /// Whether a dialog or a question has the keys.
    pub fn is_covered(&self) -> bool {
        self.overlay.is_some()
    }

    pub fn draw_with(&mut self, surface: &mut Surface, area: Rect, narration: Narration) {
        if let Some(Overlay::Prediction(asking)) = &mut self.overlay {
            return asking.draw(surface, area, "Predict", "");
        }
        self.draw_step(surface, area, narration);
        if let Some(Overlay::Dialog(dialog)) = &self.overlay {
            dialog.draw(surface, area);
        }
    }

    fn draw_step(&mut self, surface: &mut Surface, mut area: Rect, narration: Narration) {
        let (run, position, is_roomy) = (&self.cursor.run, self.cursor.position, is_roomy(area));
        let mut scene = run.scene(position);
        if let Some(exhibit) = self.exhibit.as_ref().filter(|it| Arc::ptr_eq(&it.run, run) && it.position == position) {
            exhibit.apply(&mut scene);
        }
        if matches!(self.selection.first, Some(View::Conventions | View::Program)) && area.height < 30 {
            // These are about the pattern, and need the rows more than the search does.
            scene.strip.lanes.retain(|&role, _| role <= Role::Pattern);
        }
        if self.selection.has_letters(run) {
            run.add_pointers(position, &mut scene);
        }
        if surface.theme.animation == Animation::On && run.card().is_scanning() && !self.cursor.is_playing_fast() {
            self.slide.apply(position, &mut scene.strip);
        }

        let more_counts = chrome::header(surface, &mut area, run, position, &scene);
        self.has_timeline = is_roomy || !matches!(narration, Narration::Page(_));
        if self.has_timeline {
            chrome::timeline(surface, take_bottom(&mut area, 1), &self.cursor, &scene);
        }
        let reason = Passage { title: "Why", text: &scene.why };
        let passages = match narration {
            Narration::Page(page) => vec![page],
            Narration::PageAndReason(page) if is_roomy => vec![page, reason],
            Narration::PageAndReason(_) | Narration::Reason => vec![reason],
        };
        let panes = Panes::new(run, position, &scene, &self.selection, surface.theme.glyphs);
        let layout = if is_roomy { spread::draw } else { stacked::draw };
        self.next_pane = layout(surface, area, &panes, &Words { passages, note: &more_counts }, &mut self.scroll);
    }

    fn act(&mut self, intent: Intent, tutor: &Tutor) -> Next {
        let run = Arc::clone(&self.cursor.run);
        let open = |dialog| Some(Overlay::Dialog(dialog));
        match intent {
            Intent::Move(motion) => {
                self.scroll = Scroll::default();
                self.cursor.go(motion);
            }
            Intent::Play => self.cursor.toggle_play(),
            Intent::Speed(change) => self.cursor.change_speed(change),
            Intent::Predict => self.cursor.toggle_predicting(),
            Intent::Solve => {
                self.cursor.pause();
                return match Problem::new(run, Parts::All) {
                    Ok(problem) => Next::Solve(Arc::new(problem)),
                    Err(error) => Next::open(Reader::refusal("This input cannot be solved by hand", &error)),
                };
            }
            Intent::NextPane => {
                (self.selection, self.scroll) = (Selection { first: self.next_pane, only: None }, Scroll::default())
            }
            Intent::PreviousPane => {
                self.selection.turn_back(&run, self.cursor.position);
                self.scroll = Scroll::default();
            }
            Intent::Scroll(across, down) => {
                self.scroll = Scroll { across: self.scroll.across + across, down: self.scroll.down + down }
            }
            Intent::Conventions => return Next::open(Reader::conventions(&run.query)),
            Intent::GoTo => self.overlay = open(dialogs::go_to(&run)),
            Intent::Algorithm => self.overlay = open(dialogs::algorithm(&run)),
            Intent::Edit => self.overlay = open(dialogs::edit(&run, self.cursor.position, tutor)),
            Intent::Options => self.overlay = open(dialogs::options(&run, self.cursor.position, tutor)),
            Intent::Save => self.overlay = open(dialogs::save(&run, self.cursor.position, tutor)),
        }
        if self.overlay.is_some() {
            self.cursor.pause();
        }
        Next::Stay
    }

    /// A click on the text takes a scan there.
    fn clicked(&self, input: &UserInput) -> Option<Intent> {
        let &UserInput::Click(ClickTarget::Position(at)) = input else { return None };
        let run = &self.cursor.run;
        let is_in_text = run.has_history(self.cursor.position) && at < run.input.text.len();
        is_in_text.then_some(Intent::Move(cursor::Motion::To(at)))
    }

    fn close(&mut self, closing: Option<Closing<DialogResult>>) -> Next {
        let Some(closing) = closing else { return Next::Stay };
        self.overlay = None;
        match closing {
            Closing::Done(DialogResult::Run(run, position)) => {
                self.cursor.change_run(run, position);
                self.slide = Slide::default();
            }
            Closing::Done(DialogResult::GoTo(position)) => self.cursor.go(cursor::Motion::To(position)),
            Closing::Done(DialogResult::Saved { file, command: None }) => {
                return Next::open(Reader::message("Saved", format!("The run is among your downloads, as {file}.")));
            }
            Closing::Done(DialogResult::Saved { file, command: Some(command) }) => {
                return Next::open(saved::Saved::new(&file, command));
            }
            Closing::Cancelled => {}
        }
        Next::Stay
    }

    /// Asks for the shift at which the cursor has been held back.
    fn ask_if_held(&mut self) {
        let question = self
            .cursor
            .held_at
            .and_then(|step| Question::at(&self.cursor.run, Kind::NextShift, Topic::Step(step), Level::TableShown));
        if let (Some(question), None) = (question, &self.overlay) {
            self.overlay = Some(Overlay::Prediction(Box::new(Asking::new(Arc::new(question)))));
        }
    }
}

impl Screen for Explorer {
    fn address(&self) -> Address {
        let (run, at) = (&self.cursor.run, format!("--at {}", quoted(&self.cursor.position.to_string())));
        Address::with_input(&format!("explore {}", run.algorithm), &run.query, [run.flags(), vec![at]].concat())
    }

    fn take_file(&mut self, name: &str, tutor: &Tutor) -> bool {
        if !matches!(&self.overlay, Some(Overlay::Dialog(dialog)) if dialog.takes_files()) {
            self.act(Intent::Edit, tutor);
        }
        if let Some(Overlay::Dialog(dialog)) = &mut self.overlay {
            dialog.take_file(name);
        }
        true
    }

    fn lettering(&self) -> Lettering {
        self.cursor.run.context().lettering()
    }

    fn draw(&mut self, surface: &mut Surface, area: Rect) {
        self.draw_with(surface, area, Narration::Reason);
    }

    fn handle(&mut self, input: &UserInput, tutor: &Tutor) -> Next {
        self.cursor.notice = None;
        self.slide.stop();
        let next = match &mut self.overlay {
            Some(Overlay::Dialog(dialog)) => {
                let closing = dialog.handle(input, tutor);
                self.close(closing)
            }
            Some(Overlay::Prediction(asking)) => match asking.handle_logged(input, tutor) {
                Reply::Next(Next::Pass) if *input != ESCAPE => Next::Pass,
                Reply::Next(Next::Stay) => Next::Stay,
                _ => {
                    self.cursor.release(asking.is_answered());
                    self.overlay = None;
                    Next::Stay
                }
            },
            None if *input == ESCAPE && self.cursor.cancel() => Next::Stay,
            None => {
                let intent = keymap::intent(TIMELINE_KEYS, input).or(keymap::intent(KEYS, input));
                intent.or(self.clicked(input)).map_or(Next::Pass, |intent| self.act(intent, tutor))
            }
        };
        self.ask_if_held();
        next
    }

    fn keys(&self) -> Vec<KeyHelp> {
        match &self.overlay {
            Some(Overlay::Dialog(dialog)) => dialog.keys(),
            Some(Overlay::Prediction(asking)) => asking.keys(),
            None => {
                let mut timeline_keys = keymap::help(TIMELINE_KEYS);
                timeline_keys.iter_mut().for_each(|help| help.is_on_screen = self.has_timeline);
                [timeline_keys, keymap::help(KEYS)].concat()
            }
        }
    }

    fn names(&self) -> Vec<Name> {
        // The variables could give away the shift that is being predicted.
        if self.is_covered() { Vec::new() } else { names_at(&self.cursor.run, self.cursor.position) }
    }

    fn is_typing(&self) -> bool {
        matches!(self.overlay, Some(Overlay::Dialog(_)))
    }

    fn pace(&self) -> Option<Duration> {
        match &self.overlay {
            Some(Overlay::Dialog(dialog)) => dialog.pace(),
            Some(Overlay::Prediction(_)) => None,
            None => self.cursor.pace().into_iter().chain(self.slide.pace()).min(),
        }
    }

    fn tick(&mut self, _: &Tutor) -> Next {
        if let Some(Overlay::Dialog(dialog)) = &mut self.overlay {
            let closing = dialog.tick();
            return self.close(closing);
        }
        self.slide.tick();
        self.cursor.tick();
        self.ask_if_held();
        Next::Stay
    }
}
