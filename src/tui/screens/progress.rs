//! The student's skills and lessons, with what needs practice first.

use ratatui::layout::Rect;

use super::activity;
use crate::base::stand_in::printable;
use crate::model::scene::{Size, Tone};
use crate::study::Tutor;
use crate::study::advice::{Activity, NextStep, Standing, report};
use crate::study::course::Library;
use crate::study::progress::Record;
use crate::tui::address::Address;
use crate::tui::input::Key::Enter;
use crate::tui::input::UserInput;
use crate::tui::keymap::{self, Binding, KeyHelp, bind};
use crate::tui::screen::{Next, Screen};
use crate::tui::widgets::{Item, Menu, Surface, centred, lines_of, take_top};

const KEYS: &[Binding<()>] =
    &[bind("Enter", "practise the skill, or open the lesson", &[(Enter, ())]).footer("enter", "practise or open")];
const WIDEST: usize = 110;
const MOST_MISTAKES: usize = 3;

pub struct ProgressScreen {
    totals: String,
    mistakes: Option<String>,
    menu: Menu,
    /// For each item. A skill that nothing on screen practises has none.
    activities: Vec<Option<Activity>>,
}

fn item(group: &str, label: String, detail: String) -> Item {
    Item { group: group.into(), label, detail, about: String::new() }
}

fn skills(record: &Record) -> impl Iterator<Item = (Item, Option<Activity>)> {
    record.skills_by_need().into_iter().map(|((algorithm, kind), skill)| {
        let tenths = skill.mastery() / 10;
        let bar = format!("{}{}", "█".repeat(tenths), "░".repeat(10 - tenths));
        let detail = format!("{bar} {}{}", report::score(skill), report::need(record.need(skill)));
        let label = printable(&format!("{algorithm}, {}", kind.replace('-', " ")));
        let activity = Activity::for_skill(algorithm, kind);
        (item("Skills, by the last ten answers", label, detail), activity)
    })
}

fn lessons(record: &Record, library: &Library) -> impl Iterator<Item = (Item, Option<Activity>)> {
    Standing::of_opened(record, library).into_iter().map(|(standing, entry)| {
        let label = format!("{} {}", standing.sign(), entry.id);
        (item("Lessons", label, standing.in_words()), Some(Activity::Lesson(entry)))
    })
}

impl ProgressScreen {
    pub fn new(tutor: &Tutor) -> Self {
        let record = tutor.log.read();
        let next = NextStep::after(&record, &tutor.library);
        let first = (item("", "Take the next step".into(), String::new()), Some(next.activity));
        let (items, activities) =
            [first].into_iter().chain(skills(&record)).chain(lessons(&record, &tutor.library)).unzip();
        Self {
            totals: format!("{} {}", report::totals(&record), next.reason),
            mistakes: report::recurring_mistakes(&record, MOST_MISTAKES),
            menu: Menu { items, selected: 0 },
            activities,
        }
    }
}

impl Screen for ProgressScreen {
    fn address(&self) -> Address {
        Address::of("progress")
    }

    fn draw(&mut self, surface: &mut Surface, area: Rect) {
        let rows = |text: &str| lines_of(text, area.width.min(WIDEST as u16) - 2).len() + 1;
        let (totals, mistakes) = (rows(&self.totals), self.mistakes.as_deref().map_or(0, rows));
        let list = 1 + totals + self.menu.height();
        let mut area = centred(area, Size::new(WIDEST, list + 1 + mistakes));
        let most = usize::from(area.height).saturating_sub(mistakes);
        let mut inside = surface.pane(take_top(&mut area, (list + 1).min(most)), "Progress", "");
        surface.prose(take_top(&mut inside, totals), &self.totals, Tone::Plain);
        if self.menu.selected == 0 {
            surface.speak(&self.totals);
        }
        self.menu.draw(surface, inside);
        if let Some(mistakes) = &self.mistakes {
            let inside = surface.pane(area, "Mistakes that recur most", "");
            surface.prose(inside, mistakes, Tone::Plain);
        }
    }

    fn handle(&mut self, input: &UserInput, tutor: &Tutor) -> Next {
        if keymap::intent(KEYS, input).is_none() {
            return if self.menu.handle(input) { Next::Stay } else { Next::Pass };
        }
        self.activities[self.menu.selected].as_ref().map_or(Next::Stay, |it| activity::start(it, tutor))
    }

    fn keys(&self) -> Vec<KeyHelp> {
        [Menu::keys(), keymap::help(KEYS)].concat()
    }

    fn resume(&mut self, tutor: &Tutor) {
        *self = Self::new(tutor);
    }
}
