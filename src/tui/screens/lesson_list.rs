//! The lessons by course, each marked as read or as mastered.

use ratatui::layout::Rect;

use super::LessonPlayer;
use crate::base::english::some_of;
use crate::model::scene::{Size, Tone};
use crate::study::Tutor;
use crate::study::advice::Standing;
use crate::study::lesson::LessonEntry;
use crate::tui::address::Address;
use crate::tui::input::Key::Enter;
use crate::tui::input::UserInput;
use crate::tui::keymap::{self, Binding, KeyHelp, bind};
use crate::tui::screen::{Next, Screen};
use crate::tui::widgets::is_narrow;
use crate::tui::widgets::{Item, Menu, Surface, centred, is_roomy, take_bottom};

const KEYS: &[Binding<()>] = &[bind("Enter", "open the lesson", &[(Enter, ())]).footer("enter", "open")];

const WIDEST: usize = 120;
/// Of a lesson's algorithms.
const MOST_NAMED: usize = 2;

pub struct LessonList {
    entries: Vec<LessonEntry>,
    menu: Menu,
}

impl LessonList {
    /// Selects the lesson that was left unfinished, or the one after the last that was finished.
    pub fn new(entries: Vec<LessonEntry>, tutor: &Tutor) -> Self {
        let (record, courses) = (tutor.log.read(), &tutor.library.courses);
        let bookmark = |entry: &LessonEntry| record.lessons.get(&entry.id).copied().unwrap_or_default();
        let item = |entry: &LessonEntry| {
            let course = courses.iter().find(|course| course.id == entry.course);
            let (group, about) = course.map(|it| (it.title.clone(), it.about.clone())).unwrap_or_default();
            let mark = bookmark(entry);
            let detail = if mark.page > 0 {
                format!("resume at page {}", mark.page + 1)
            } else {
                let algorithms = entry.algorithms();
                some_of(&algorithms, algorithms.len(), MOST_NAMED)
            };
            let sign = Standing::of(entry, &record).sign();
            Item {
                group,
                label: format!("{sign} {}", entry.title()),
                detail,
                about: format!("{about} To open this lesson directly: strtutor lesson {}", entry.id),
            }
        };
        let latest = entries.iter().position(|it| Some(&it.id) == record.latest_lesson.as_ref());
        let selected =
            latest.map_or(0, |at| (at + usize::from(bookmark(&entries[at]).finished)).min(entries.len() - 1));
        Self { menu: Menu { items: entries.iter().map(item).collect(), selected }, entries }
    }
}

impl Screen for LessonList {
    fn address(&self) -> Address {
        let course = &self.entries[0].course;
        let is_one_course = self.entries.iter().all(|entry| entry.course == *course);
        Address::of(&if is_one_course { format!("lesson {course}") } else { "lesson".into() })
    }

    fn draw(&mut self, surface: &mut Surface, mut area: Rect) {
        let about = if is_roomy(area) {
            area = centred(area, Size::new(WIDEST, usize::MAX));
            let columns = usize::from(area.width) * 2 / 5;
            surface.beside(&mut area, columns)
        } else {
            let rows = if is_narrow(area) { 7 } else { 4 };
            take_bottom(&mut area, rows)
        };
        let about = surface.pane(about, &self.menu.current().group, "");
        surface.prose(about, &self.menu.current().about, Tone::Plain);
        let inside = surface.pane(area, "Lessons · in any order · ○ read · ✓ mastered", "");
        self.menu.draw(surface, inside);
    }

    fn handle(&mut self, input: &UserInput, tutor: &Tutor) -> Next {
        if keymap::intent(KEYS, input).is_none() {
            return if self.menu.handle(input) { Next::Stay } else { Next::Pass };
        }
        LessonPlayer::open(&self.entries[self.menu.selected], tutor)
    }

    fn keys(&self) -> Vec<KeyHelp> {
        [Menu::keys(), keymap::help(KEYS)].concat()
    }

    fn resume(&mut self, tutor: &Tutor) {
        *self = Self::new(std::mem::take(&mut self.entries), tutor);
    }
}
