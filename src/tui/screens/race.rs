//! A race: a lane for each algorithm, all advancing by the same amount of work.

mod lanes;

use std::sync::Arc;
use std::time::Duration;

use ratatui::layout::Rect;

use super::clock::ClockScreen;
use crate::algorithms::catalog::Algorithm;
use crate::base::english::{count, grouped, joined};
use crate::export::Sheet;
use crate::model::card::{DisplayOptions, Sample, Subject};
use crate::runs::compare::{Race, or_family_leaders};
use crate::runs::run::flags;
use crate::study::Tutor;
use crate::tui::address::Address;
use crate::tui::input::Key::{Char, Down, End, Enter, Home, Left, Right, Tab, Up};
use crate::tui::input::UserInput;
use crate::tui::job::Job;
use crate::tui::keymap::{Binding, KeyHelp, bind};
use crate::tui::screen::{Next, Screen};
use crate::tui::widgets::{Closing, Dialog, Form, Surface, input_dialog, is_roomy, is_yes, take_bottom};
use crate::tui::{Explorer, job, keymap};

const FRAME: Duration = Duration::from_millis(66);
/// A race of a long text takes about this many frames for each unit of work a symbol.
const FRAMES: usize = 100;

/// Besides a row for each lane: its rule, its head and its notes.
const RANKING_EXTRA_ROWS: usize = 6;

#[derive(Clone, Copy)]
enum Intent {
    Step(i64),
    Play,
    Faster,
    Slower,
    Start,
    End,
    Select(isize),
    Open,
    Best,
    Worst,
    Ranking,
    Clock,
    Edit,
    Algorithms,
}

const KEYS: &[Binding<Intent>] = &[
    bind("Space", "play or pause", &[(Char(' '), Intent::Play)]).footer("space", "play"),
    bind(
        "→ l  ← h",
        "one step of work on, or back",
        &[
            (Right, Intent::Step(1)),
            (Char('l'), Intent::Step(1)),
            (Left, Intent::Step(-1)),
            (Char('h'), Intent::Step(-1)),
        ],
    )
    .footer("←→", "step"),
    bind("↑ ↓", "select a lane", &[(Up, Intent::Select(-1)), (Down, Intent::Select(1))]).footer("↑↓", "lane"),
    bind("Enter", "open that lane in the explorer", &[(Enter, Intent::Open)]).footer("enter", "explore"),
    bind("b  w", "that algorithm's best or worst case", &[(Char('b'), Intent::Best), (Char('w'), Intent::Worst)])
        .footer("b/w", "best/worst"),
    bind(
        "Home g  End G",
        "start or end of the race",
        &[(Home, Intent::Start), (Char('g'), Intent::Start), (End, Intent::End), (Char('G'), Intent::End)],
    )
    .footer("g/G", "ends"),
    bind("e", "edit the pattern and the text", &[(Char('e'), Intent::Edit)]).footer("e", "edit"),
    bind("a", "choose the algorithms", &[(Char('a'), Intent::Algorithms)]).footer("a", "algorithms"),
    bind("t", "time them by the clock", &[(Char('t'), Intent::Clock)]),
    bind("Tab", "the lanes, or the ranking", &[(Tab, Intent::Ranking)]),
    bind(
        "+  -",
        "more or less work in a step",
        &[(Char('+'), Intent::Faster), (Char('='), Intent::Faster), (Char('-'), Intent::Slower)],
    ),
];

pub struct RaceScreen {
    race: Race,
    /// Runs only while the race is in front.
    indexing: Option<Job<()>>,
    /// The work that each lane has been allowed. `u64::MAX` waits for the end.
    work: u64,
    stride: u64,
    playing: bool,
    selected: usize,
    /// Whether Tab has swapped the lanes and the ranking.
    swapped: bool,
    dialog: Option<Dialog<Race>>,
}

fn indexing(race: &Race, tutor: &Tutor) -> Option<Job<()>> {
    let race = race.clone();
    Job::in_slices(&*tutor.host, move |steps| race.work(steps))
}

impl RaceScreen {
    pub fn new(race: Race, tutor: &Tutor) -> Self {
        let stride = race.lanes[0].input.text.len().div_ceil(FRAMES).max(1) as u64;
        Self {
            indexing: indexing(&race, tutor),
            race,
            work: 0,
            stride,
            playing: false,
            selected: 0,
            swapped: false,
            dialog: None,
        }
    }

    pub fn of_example(tutor: &Tutor) -> Self {
        Self::new(
            Race::new(&or_family_leaders(&[]), &Race::example().query(), DisplayOptions::USUAL)
                .expect("the example suits every family"),
            tutor,
        )
    }

    /// The most work that any lane has been seen to need, and whether that is final.
    fn longest(&self) -> (u64, bool) {
        let progress = self.race.lanes.iter().map(|run| run.engine.progress());
        progress.fold((0, true), |(most, all), it| (most.max(it.counts.work()), all && it.finished))
    }

    /// The work up to which every lane can be shown.
    fn shown_work(&self) -> u64 {
        let unfinished = self.race.lanes.iter().map(|run| run.engine.progress()).filter(|it| !it.finished);
        unfinished.map(|it| it.counts.work()).fold(self.work.min(self.longest().0), u64::min)
    }

    fn is_over(&self) -> bool {
        self.longest() == (self.shown_work(), true)
    }

    fn load(&mut self, sample: &Sample, tutor: &Tutor) {
        if let Ok(race) = Race::new(&self.race.algorithms(), &sample.query(), &self.race.lanes[0].display) {
            let algorithm = self.race.lanes[self.selected].algorithm;
            *self = Self {
                selected: race.lanes.iter().position(|run| run.algorithm == algorithm).unwrap_or(0),
                ..Self::new(race, tutor)
            };
        }
    }

    fn act(&mut self, intent: Intent, tutor: &Tutor) -> Next {
        let run = Arc::clone(&self.race.lanes[self.selected]);
        let (algorithms, was_over) = (self.race.algorithms(), self.is_over());
        if matches!(intent, Intent::Open | Intent::Clock | Intent::Edit | Intent::Algorithms) {
            self.indexing = None;
        }
        match intent {
            Intent::Step(steps) => {
                (self.work, self.playing) = (self.shown_work().saturating_add_signed(steps * self.stride as i64), false)
            }
            Intent::Play if was_over => (self.work, self.playing) = (0, true),
            Intent::Play => (self.work, self.playing) = (self.shown_work(), !self.playing),
            Intent::Faster => self.stride = (self.stride * 2).min(1 << 40),
            Intent::Slower => self.stride = self.stride.div_ceil(2),
            Intent::Start => (self.work, self.playing) = (0, false),
            Intent::End => (self.work, self.playing) = (u64::MAX, false),
            Intent::Select(by) => {
                self.selected = self.selected.saturating_add_signed(by).min(self.race.lanes.len() - 1)
            }
            Intent::Open => {
                return Next::open(Explorer::new(Arc::clone(&run), lanes::position(&run, self.shown_work()), tutor));
            }
            Intent::Clock => return Next::open(ClockScreen::new(self.race.clone(), tutor)),
            Intent::Best => self.load(&run.card().best, tutor),
            Intent::Worst => self.load(&run.card().worst, tutor),
            Intent::Ranking => self.swapped = !self.swapped,
            Intent::Edit => {
                self.dialog = Some(input_dialog(
                    &run.query.clone(),
                    Subject::for_patterns(run.query.patterns.len()),
                    tutor,
                    move |query, watch| Race::watched(&algorithms, &query, &run.display, watch),
                ))
            }
            Intent::Algorithms => {
                let form = Form::default()
                    .text(
                        "Algorithms",
                        joined(algorithms, ", "),
                        "Ids, with commas between them. Empty means one of each family.",
                    )
                    .yes_or_no("All matches", run.query.options.all, "Find every match, or stop at the first.");
                self.dialog = Some(Dialog::slow_form("Who races", form, move |values, watch| {
                    let mut query = run.query.clone();
                    query.options.all = is_yes(&values[1]);
                    Race::watched(&or_family_leaders(&Algorithm::find_all(&values[0])?), &query, &run.display, watch)
                }));
            }
        }
        self.swapped &= was_over == self.is_over();
        Next::Stay
    }

    fn close(&mut self, closing: Option<Closing<Race>>, tutor: &Tutor) {
        match closing {
            Some(Closing::Done(race)) => *self = Self::new(race, tutor),
            Some(Closing::Cancelled) => (self.dialog, self.indexing) = (None, indexing(&self.race, tutor)),
            None => {}
        }
    }
}

impl Screen for RaceScreen {
    fn address(&self) -> Address {
        let (run, lead) = (&self.race.lanes[0], format!("compare -a {}", joined(self.race.algorithms(), ",")));
        Address::with_input(&lead, &run.query, flags(&run.query.options, &run.display))
    }

    fn take_file(&mut self, name: &str, tutor: &Tutor) -> bool {
        if !self.dialog.as_ref().is_some_and(Dialog::takes_files) {
            self.act(Intent::Edit, tutor);
        }
        self.dialog.iter_mut().for_each(|dialog| dialog.take_file(name));
        true
    }

    fn draw(&mut self, surface: &mut Surface, whole: Rect) {
        let (mut area, work, run) = (whole, self.shown_work(), &self.race.lanes[0]);
        let context = run.context();
        let state = match (self.playing, self.is_over()) {
            (_, true) => "over · Tab swaps".into(),
            _ if self.work > work => format!("working {}%", self.race.percent()),
            (true, _) => format!("{} a step · playing", grouped(self.stride)),
            (false, _) => format!("{} a step · paused", grouped(self.stride)),
        };
        let name = format!("Race · {} in {}", context.string(run.input.pattern()), count(context.n(), "symbol"));
        let legend = if area.width >= 110 { "░ preparing · █ searching · " } else { "" };
        surface.header(&mut area, &name, &format!("{legend}work {} · {state}", grouped(work)));

        let mut sheet = Sheet::new(usize::from(area.width) - 2);
        self.race.write_ranking(&mut sheet).expect("a sheet takes anything");
        sheet.canvas.remove_row(0);
        if self.is_over() {
            surface.speak_lines(&sheet.canvas);
        }
        let has_room_for_both = usize::from(area.height) > 3 * self.race.lanes.len() + sheet.canvas.height() + 1;
        let wants_ranking = self.is_over() != self.swapped;
        if wants_ranking || self.is_over() && has_room_for_both {
            let lanes = if is_roomy(area) { lanes::most_rows(&self.race) } else { 4 * self.race.lanes.len() };
            let rows = (1 + sheet.canvas.height()).max(usize::from(area.height).saturating_sub(lanes));
            let inside =
                surface.pane(take_bottom(&mut area, rows), "Ranking · least work first", "bars: ░ prep, █ search");
            // The lanes' keys scroll a ranking that is too long.
            sheet.canvas.focus.1 = self.selected * sheet.canvas.height() / (self.race.lanes.len() - 1).max(1);
            surface.canvas(inside, &sheet.canvas);
        }
        lanes::draw(surface, area, &self.race, work, self.longest().0, self.selected);
        self.dialog.iter().for_each(|dialog| dialog.draw(surface, whole));
    }

    fn handle(&mut self, input: &UserInput, tutor: &Tutor) -> Next {
        let Some(dialog) = &mut self.dialog else {
            return keymap::intent(KEYS, input).map_or(Next::Pass, |intent| self.act(intent, tutor));
        };
        let closing = dialog.handle(input, tutor);
        self.close(closing, tutor);
        Next::Stay
    }

    fn keys(&self) -> Vec<KeyHelp> {
        self.dialog.as_ref().map_or_else(|| keymap::help(KEYS), Dialog::keys)
    }

    fn most_rows(&self) -> usize {
        let ranking = if self.is_over() { self.race.lanes.len() + RANKING_EXTRA_ROWS } else { 0 };
        1 + lanes::most_rows(&self.race) + ranking
    }

    fn is_typing(&self) -> bool {
        self.dialog.is_some()
    }

    fn pace(&self) -> Option<Duration> {
        match &self.dialog {
            Some(dialog) => dialog.pace(),
            None => self.playing.then_some(FRAME).or(self.indexing.as_ref().map(|_| job::PACE)),
        }
    }

    fn tick(&mut self, tutor: &Tutor) -> Next {
        self.indexing.take_if(|job| job.poll().is_some());
        if let Some(dialog) = &mut self.dialog {
            let closing = dialog.tick();
            self.close(closing, tutor);
        } else if self.playing {
            self.work = self.shown_work() + self.stride;
            self.playing = !self.is_over();
        }
        Next::Stay
    }

    fn resume(&mut self, tutor: &Tutor) {
        if self.indexing.is_none() && self.dialog.is_none() {
            self.indexing = indexing(&self.race, tutor);
        }
    }
}
