//! Takes a student through a lesson, page by page.

use std::sync::Arc;
use std::time::Duration;

use ratatui::layout::Rect;

use super::clock::ClockScreen;
use super::solve::SolveScreen;
use super::{ExperimentScreen, QuizScreen, RaceScreen};
use crate::model::scene::{Canvas, Lettering, Size, Tone};
use crate::study::Tutor;
use crate::study::advice::lesson_after;
use crate::study::glossary::Name;
use crate::study::lesson::{Lesson, LessonEntry, Pane, Stage};
use crate::study::quiz::{Level, Seed, log_task};
use crate::tui::address::{Address, quoted};
use crate::tui::asking::{Asking, Reply};
use crate::tui::explorer::{Explorer, Narration, Passage, Selection, View};
use crate::tui::input::Key::{Backspace, Char, Enter, Esc, PageDown, PageUp};
use crate::tui::input::UserInput;
use crate::tui::keymap;
use crate::tui::keymap::{Binding, KeyHelp, bind};
use crate::tui::reader::Reader;
use crate::tui::screen::{Next, Screen};
use crate::tui::task_asking::TaskAsking;
use crate::tui::widgets::{Surface, centred, lines_of, take_top};

const SUMMARY_WIDTH: usize = 100;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Intent {
    Forward,
    Skip,
    Backward,
    Return,
    Quiz,
}

const PAGE_KEYS: &[Binding<Intent>] = &[
    bind("Enter  PgDn", "next page", &[(Enter, Intent::Forward), (PageDown, Intent::Skip)])
        .footer("enter", "next page"),
    bind("Backspace  PgUp", "previous page", &[(Backspace, Intent::Backward), (PageUp, Intent::Backward)])
        .footer("bksp", "previous"),
];
/// A problem needs Enter and Backspace for itself.
const PROBLEM_KEYS: &[Binding<Intent>] =
    &[bind("PgDn  PgUp", "skip this page, or go back one", &[(PageDown, Intent::Skip), (PageUp, Intent::Backward)])
        .footer("pgdn", "skip")];
const STRAYED_KEYS: &[Binding<Intent>] =
    &[bind("Esc", "back to the page as it was", &[(Esc, Intent::Return)]).footer("esc", "back to the page")];
const ONWARD_KEYS: &[Binding<Intent>] =
    &[bind("Enter", "open the next lesson", &[(Enter, Intent::Forward)]).footer("enter", "next lesson")];

const FINISH_KEYS: &[Binding<Intent>] =
    &[bind("Enter", "finish", &[(Enter, Intent::Forward)]).footer("enter", "finish")];

const LAST_KEYS: &[Binding<Intent>] = &[
    bind("z", "a quiz on this lesson", &[(Char('z'), Intent::Quiz)]).footer("z", "quiz me on this"),
    bind("Backspace  PgUp", "previous page", &[(Backspace, Intent::Backward), (PageUp, Intent::Backward)])
        .footer("bksp", "previous"),
];

enum Showing {
    Explorer(Box<Explorer>),
    Question(Box<Asking>),
    Problem(Box<SolveScreen>),
    Task(Box<TaskAsking>),
    /// A race or a chart.
    Other(Box<dyn Screen>),
    Summary,
}

pub struct LessonPlayer {
    lesson: Lesson,
    /// The next one of its course.
    following: Option<LessonEntry>,
    /// The page after the last is what to remember.
    page: usize,
    showing: Showing,
    /// Set by the first step off the page's moment, so that its own reason can be read too.
    has_strayed: bool,
}

impl LessonPlayer {
    pub fn new(lesson: Lesson, tutor: &Tutor) -> Self {
        let page = tutor
            .log
            .read()
            .lessons
            .get(&lesson.id)
            .map(|bookmark| bookmark.page)
            .filter(|&page| page < lesson.pages.len())
            .unwrap_or(0);
        Self::at_page(lesson, page, tutor)
    }

    /// A teacher's lesson may have a fault.
    pub fn open(entry: &LessonEntry, tutor: &Tutor) -> Next {
        match entry.open() {
            Ok(lesson) => Next::open(Self::new(lesson, tutor)),
            Err(faults) => Next::open(Reader::refusal("This lesson has a fault", &faults[0])),
        }
    }

    /// Pages count from 0.
    pub fn at_page(lesson: Lesson, page: usize, tutor: &Tutor) -> Self {
        let following = lesson_after(&lesson.id, &tutor.log.read(), &tutor.library).cloned();
        Self { showing: showing(&lesson, page, tutor), lesson, following, page, has_strayed: false }
    }

    fn finish(&self, tutor: &Tutor) -> Next {
        match self.following.as_ref().map(|entry| Self::open(entry, tutor)) {
            Some(Next::Open(screen)) => Next::Replace { screen, warning: None },
            _ => Next::Back,
        }
    }

    fn turn_to(&mut self, page: usize, tutor: &Tutor) {
        if page != self.page {
            tutor.log.lesson_reached(&self.lesson.id, page, page == self.lesson.pages.len());
        }
        (self.page, self.showing, self.has_strayed) = (page, showing(&self.lesson, page, tutor), false);
    }

    fn is_off_the_page(&self) -> bool {
        match (&self.showing, self.lesson.pages.get(self.page).map(|page| &page.stage)) {
            (Showing::Explorer(explorer), Some(Stage::Explore { run, position, .. })) => {
                !Arc::ptr_eq(run, &explorer.cursor.run) || *position != explorer.cursor.position
            }
            _ => false,
        }
    }

    fn inner(&self) -> Option<&dyn Screen> {
        match &self.showing {
            Showing::Explorer(explorer) => Some(explorer.as_ref()),
            Showing::Problem(screen) => Some(screen.as_ref()),
            Showing::Other(screen) => Some(screen.as_ref()),
            Showing::Question(_) | Showing::Task(_) | Showing::Summary => None,
        }
    }

    fn inner_mut(&mut self) -> Option<&mut dyn Screen> {
        match &mut self.showing {
            Showing::Explorer(explorer) => Some(explorer.as_mut()),
            Showing::Problem(screen) => Some(screen.as_mut()),
            Showing::Other(screen) => Some(screen.as_mut()),
            Showing::Question(_) | Showing::Task(_) | Showing::Summary => None,
        }
    }

    /// The lesson's own keys, which come before those of what the page shows.
    fn keymaps(&self) -> Vec<&'static [Binding<Intent>]> {
        match &self.showing {
            Showing::Summary if self.following.is_some() => vec![ONWARD_KEYS, LAST_KEYS],
            Showing::Summary => vec![FINISH_KEYS, LAST_KEYS],
            Showing::Problem(_) | Showing::Task(_) => vec![PROBLEM_KEYS],
            Showing::Explorer(explorer) if explorer.is_covered() => Vec::new(),
            _ if self.is_typing() => Vec::new(),
            _ if self.has_strayed => vec![STRAYED_KEYS, PAGE_KEYS],
            _ => vec![PAGE_KEYS],
        }
    }

    fn summary(&self, surface: &mut Surface, mut area: Rect) {
        surface.header(&mut area, &self.lesson.title, "read");
        let room = area.width.min(SUMMARY_WIDTH as u16) - 4;
        let mut points = Canvas::default();
        for point in &self.lesson.remember {
            let top = points.height() + 1;
            points.put(0, top, "•", Tone::Heading);
            (top..).zip(lines_of(point, room)).for_each(|(y, line)| _ = points.put(2, y, &line, Tone::Plain));
        }
        let offer = match &self.following {
            Some(entry) => format!(
                "Press Enter for the next lesson, \"{}\". Or press z for five quick questions on this one.",
                entry.title()
            ),
            None => "Press z for five quick questions on this lesson, or Enter to finish.".into(),
        };
        let offer_rows = 1 + lines_of(&offer, room).len().max(2);
        let mut area = centred(area, Size::new(SUMMARY_WIDTH, points.height() + 2 + offer_rows));
        let rows = (points.height() + 2).min(usize::from(area.height).saturating_sub(offer_rows));
        let inside = surface.pane(take_top(&mut area, rows), "What to remember", "");
        surface.canvas(inside, &points);
        surface.speak_lines(&points);
        let inside = surface.pane(area, "Next", "");
        surface.prose(inside, &offer, Tone::Plain);
        surface.speak(&offer);
    }
}

fn showing(lesson: &Lesson, page: usize, tutor: &Tutor) -> Showing {
    match lesson.pages.get(page).map(|page| &page.stage) {
        None => Showing::Summary,
        Some(Stage::Ask(question)) => Showing::Question(Box::new(Asking::new(Arc::clone(question)))),
        Some(Stage::Solve(problem)) => Showing::Problem(Box::new(
            SolveScreen::new(Arc::clone(problem), tutor).with_lead(&lesson.pages[page].prose),
        )),
        Some(Stage::Task(exercise)) => Showing::Task(Box::new(TaskAsking::new(exercise.clone()))),
        Some(Stage::Race(race)) => Showing::Other(Box::new(RaceScreen::new(race.clone(), tutor))),
        Some(Stage::Clock(race)) => Showing::Other(Box::new(ClockScreen::new(race.clone(), tutor))),
        Some(Stage::Chart(experiment)) => Showing::Other(Box::new(ExperimentScreen::new(experiment.clone(), tutor))),
        Some(Stage::Explore { run, position, pane }) => {
            let on_this_algorithm = lesson.pages[..=page].iter().filter_map(|page| match &page.stage {
                Stage::Explore { run: earlier, pane, .. } if earlier.algorithm == run.algorithm => Some(*pane),
                _ => None,
            });
            let only = Some(on_this_algorithm.flat_map(introduced_by).copied().collect());
            let selection = Selection { first: introduced_by(*pane).first().copied(), only };
            Showing::Explorer(Box::new(Explorer::new(Arc::clone(run), *position, tutor).showing(selection)))
        }
    }
}

/// The views that a page brings in, starting with the one that it is about.
fn introduced_by(pane: Option<Pane>) -> &'static [View] {
    match pane {
        None => &[View::Picture, View::Tables],
        Some(Pane::Text) => &[],
        Some(Pane::Picture) => &[View::Picture],
        Some(Pane::Table) => &[View::Tables, View::Picture],
        Some(Pane::Code) => &[View::Code, View::Tables, View::Picture],
        Some(Pane::History) => &[View::History],
        Some(Pane::Chart) => &[View::Chart],
        Some(Pane::Conventions) => &[View::Conventions],
        Some(Pane::Program) => &[View::Program],
    }
}

impl Screen for LessonPlayer {
    fn address(&self) -> Address {
        Address::of(&format!("lesson {} --page {}", quoted(&self.lesson.name()), self.page + 1))
    }

    fn lettering(&self) -> Lettering {
        match &self.showing {
            Showing::Question(asking) => asking.lettering(),
            _ => self.inner().map_or_else(Lettering::default, Screen::lettering),
        }
    }

    fn draw(&mut self, surface: &mut Surface, mut area: Rect) {
        self.has_strayed |= self.is_off_the_page();
        let Some(page) = self.lesson.pages.get(self.page) else { return self.summary(surface, area) };
        let slide = page.slide.map(|slide| format!(" · slide {slide}")).unwrap_or_default();
        let title = format!("{} · {}/{}{slide}", self.lesson.title, self.page + 1, self.lesson.pages.len());

        let passage = Passage { title: &title, text: &page.prose };
        match &mut self.showing {
            Showing::Question(asking) => asking.draw(surface, area, &title, &page.prose),
            Showing::Task(asking) => asking.draw(surface, area, &title, &page.prose),
            Showing::Problem(screen) => screen.draw_named(surface, area, &title),
            Showing::Explorer(explorer) => {
                let narration = if self.has_strayed { Narration::PageAndReason } else { Narration::Page };
                explorer.draw_with(surface, area, narration(passage));
            }
            Showing::Other(screen) => {
                let rows = 1 + lines_of(&page.prose, area.width - 2).len();
                let above = usize::from(area.height).saturating_sub(rows).min(screen.most_rows());
                screen.draw(surface, take_top(&mut area, above));
                let inside = surface.pane(area, &title, "");
                surface.prose(inside, &page.prose, Tone::Plain);
                surface.speak(&page.prose);
            }
            Showing::Summary => {}
        }
    }

    fn handle(&mut self, input: &UserInput, tutor: &Tutor) -> Next {
        let mut intent = self.keymaps().into_iter().find_map(|keys| keymap::intent(keys, input));
        if let Showing::Question(asking) = &mut self.showing
            && intent != Some(Intent::Skip)
            && (intent != Some(Intent::Backward) || !asking.has_typing())
        {
            intent = match asking.handle_logged(input, tutor) {
                Reply::Done => Some(Intent::Forward),
                Reply::Next(_) if intent == Some(Intent::Backward) => intent,
                reply => return Explorer::follow(reply, tutor),
            };
        }
        if let (Showing::Task(asking), None) = (&mut self.showing, intent) {
            intent = match asking.handle(input, |task, verdict| log_task(task, verdict, Level::default(), &tutor.log)) {
                Reply::Done => Some(Intent::Forward),
                reply => return Explorer::follow(reply, tutor),
            };
        }
        match intent {
            Some(Intent::Forward | Intent::Skip) if self.page == self.lesson.pages.len() => return self.finish(tutor),
            Some(Intent::Forward | Intent::Skip) => self.turn_to(self.page + 1, tutor),
            Some(Intent::Backward) => self.turn_to(self.page.saturating_sub(1), tutor),
            Some(Intent::Return) => self.turn_to(self.page, tutor),
            Some(Intent::Quiz) => return Next::open(QuizScreen::new(self.lesson.quiz(Seed::fresh(&*tutor.host)))),
            None => match self.inner_mut().map_or(Next::Pass, |screen| screen.handle(input, tutor)) {
                Next::Back if matches!(self.showing, Showing::Problem(_)) => self.turn_to(self.page + 1, tutor),
                next => return next,
            },
        }
        Next::Stay
    }

    fn keys(&self) -> Vec<KeyHelp> {
        let own: Vec<KeyHelp> = self.keymaps().into_iter().flat_map(keymap::help).collect();
        match &self.showing {
            Showing::Question(asking) => return [asking.keys(), keymap::help(PROBLEM_KEYS)].concat(),
            Showing::Problem(screen) => return [screen.keys(), own].concat(),
            Showing::Task(asking) => return [asking.keys(), own].concat(),
            _ => {}
        }
        // The lesson has Enter for itself.
        let inner = self
            .inner()
            .map_or_else(Vec::new, Screen::keys)
            .into_iter()
            .filter(|key| own.is_empty() || !key.is_for(Enter));
        own.iter().copied().chain(inner).collect()
    }

    fn names(&self) -> Vec<Name> {
        self.inner().map_or_else(Vec::new, Screen::names)
    }

    fn is_typing(&self) -> bool {
        matches!(&self.showing, Showing::Task(asking) if asking.is_typing())
            || self.inner().is_some_and(Screen::is_typing)
    }

    fn pace(&self) -> Option<Duration> {
        self.inner()?.pace()
    }

    fn tick(&mut self, tutor: &Tutor) -> Next {
        self.inner_mut().map_or(Next::Stay, |screen| screen.tick(tutor))
    }

    fn resume(&mut self, tutor: &Tutor) {
        self.inner_mut().into_iter().for_each(|screen| screen.resume(tutor));
    }
}
