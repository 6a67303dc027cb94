//! One course's lessons and homework, with the student's place in it. The other courses are one key away.

use std::time::Duration;

use ratatui::layout::Rect;

use super::course_menu::course_menu;
use super::{HomeworkStart, LessonPlayer};
use crate::base::english::{count, some_of};
use crate::model::scene::{Size, Tone};
use crate::study::Tutor;
use crate::study::advice::{Standing, own_course, place_in};
use crate::study::course::{Course, NamedFile};
use crate::study::exam::Assignment;
use crate::study::lesson::LessonEntry;
use crate::study::progress::{Event, Record};
use crate::tui::address::Address;
use crate::tui::input::Key::{Char, Enter};
use crate::tui::input::UserInput;
use crate::tui::keymap::{self, Binding, KeyHelp, bind};
use crate::tui::reader::Reader;
use crate::tui::screen::{Next, Screen};
use crate::tui::widgets::{Closing, Dialog, Item, Menu, Surface, centred, lines_of, take_top};

#[derive(Clone, Copy)]
enum Intent {
    Open,
    OtherCourses,
    Adopt,
}

const KEYS: &[Binding<Intent>] = &[
    bind("Enter", "open what is chosen", &[(Enter, Intent::Open)]).footer("enter", "open"),
    bind("c", "look at another course", &[(Char('c'), Intent::OtherCourses)]).footer("c", "other courses"),
];
const ADOPTING_KEYS: &[Binding<Intent>] =
    &[bind("o", "make this your course", &[(Char('o'), Intent::Adopt)]).footer("o", "make mine")];
const WIDEST: usize = 100;
/// Of a lesson's algorithms.
const MOST_NAMED: usize = 2;

pub struct LessonList {
    /// It has a lesson or a paper.
    course: Course,
    /// The lessons, and then the papers.
    menu: Menu,
    place: String,
    about: String,
    can_be_adopted: bool,
    other_courses: Option<Dialog<String>>,
}

fn has_something_to_open(course: &Course) -> bool {
    !course.lessons.is_empty() || !course.papers.is_empty()
}

fn lesson_item(entry: &LessonEntry, record: &Record) -> Item {
    let (standing, algorithms) = (Standing::of(entry, record), entry.algorithms());
    let detail = match record.lessons.get(&entry.id).filter(|bookmark| bookmark.page > 0) {
        Some(bookmark) => Standing::Begun(bookmark.page).in_words(),
        None => format!("{:8}  {}", count(entry.pages(), "page"), some_of(&algorithms, algorithms.len(), MOST_NAMED)),
    };
    Item { group: String::new(), label: format!("{} {}", standing.sign(), entry.title()), detail, about: String::new() }
}

fn paper_item(paper: &NamedFile, record: &Record) -> Item {
    let title = paper.title();
    let detail = match record.exams.papers().find(|(saved, _)| saved.title == title) {
        Some((_, exam)) if exam.is_handed_in => "submitted",
        Some(_) => "begun",
        None => "",
    };
    Item { group: "Homework".into(), label: format!("· {title}"), detail: detail.into(), about: String::new() }
}

/// The lesson that was left unfinished, or the one after the last that was finished, or else the first that is unread.
fn next_lesson(lessons: &[LessonEntry], record: &Record) -> usize {
    let latest = lessons.iter().position(|entry| Some(&entry.id) == record.latest_lesson.as_ref());
    let next = latest.map(|at| at + usize::from(record.has_finished(&lessons[at].id)));
    next.or_else(|| lessons.iter().position(|entry| !record.has_finished(&entry.id))).unwrap_or(0)
}

impl LessonList {
    pub fn of_own_course(tutor: &Tutor) -> Self {
        Self::new(own_course(&tutor.log.read(), &tutor.library), tutor)
    }

    /// For a course that has nothing to open, it shows the first course.
    pub fn new(course: &Course, tutor: &Tutor) -> Self {
        let (record, library) = (tutor.log.read(), &tutor.library);
        let course = if has_something_to_open(course) { course } else { library.first_course() };
        let lessons = course.lessons.iter().map(|entry| lesson_item(entry, &record));
        let items = Vec::from_iter(lessons.chain(course.papers.iter().map(|paper| paper_item(paper, &record))));
        let selected = next_lesson(&course.lessons, &record).min(items.len() - 1);
        let own = own_course(&record, library);
        // A course that the command names holds until the program ends.
        let can_be_adopted = own.id != course.id && library.named_course().is_none();
        let whose = match (own.id == course.id, can_be_adopted) {
            (true, _) => "This is your course.".into(),
            (false, true) => format!("Your course is {}. Press o to change to this one.", own.id),
            (false, false) => format!("Your course is {}.", own.id),
        };
        Self {
            course: course.clone(),
            menu: Menu { items, selected },
            place: place_in(course, &record).unwrap_or_default(),
            about: format!("{} {whose}", course.about).trim_start().into(),
            can_be_adopted,
            other_courses: None,
        }
    }

    fn keymaps(&self) -> impl Iterator<Item = &'static [Binding<Intent>]> {
        [KEYS].into_iter().chain(self.can_be_adopted.then_some(ADOPTING_KEYS))
    }

    fn open(&self, tutor: &Tutor) -> Next {
        let (Course { lessons, papers, .. }, selected) = (&self.course, self.menu.selected);
        if let Some(entry) = lessons.get(selected) {
            return LessonPlayer::open(entry, tutor);
        }
        match Assignment::of_course(&papers[selected - lessons.len()], &self.course, &tutor.library) {
            Ok(assignment) => Next::open(HomeworkStart::new(assignment, None, tutor)),
            Err(faults) => Next::open(Reader::refusal("This paper has a fault", &faults[0])),
        }
    }

    fn close(&mut self, closing: Option<Closing<String>>, tutor: &Tutor) -> Next {
        if let Some(Closing::Done(id)) = closing.inspect(|_| self.other_courses = None)
            && let Ok(course) = tutor.library.course(&id)
        {
            *self = Self::new(course, tutor);
        }
        Next::Stay
    }
}

impl Screen for LessonList {
    fn address(&self) -> Address {
        Address::of(&format!("lesson {}", self.course.id))
    }

    fn draw(&mut self, surface: &mut Surface, whole: Rect) {
        let mut area = whole;
        surface.header(&mut area, &self.course.title, &self.place);
        let about_rows = 1 + lines_of(&self.about, area.width.min(WIDEST as u16) - 2).len();
        let list_rows = 2 + self.menu.height();
        let mut area = centred(area, Size::new(WIDEST, list_rows + about_rows));
        // Of a long list and a long text, the list matters more.
        let room = usize::from(area.height) - about_rows.min(usize::from(area.height) / 3);
        let inside = surface.pane(take_top(&mut area, list_rows.min(room)), "Lessons", "○ read · ✓ mastered");
        self.menu.draw(surface, inside);
        let inside = surface.pane(area, "The course", "");
        surface.prose(inside, &self.about, Tone::Plain);
        self.other_courses.iter().for_each(|dialog| dialog.draw(surface, whole));
    }

    fn handle(&mut self, input: &UserInput, tutor: &Tutor) -> Next {
        if let Some(dialog) = &mut self.other_courses {
            let closing = dialog.handle(input, tutor);
            return self.close(closing, tutor);
        }
        let intent = self.keymaps().find_map(|keys| keymap::intent(keys, input));
        match intent {
            Some(Intent::Open) => return self.open(tutor),
            Some(Intent::OtherCourses) => {
                let offered = tutor.library.courses.iter().filter(|course| has_something_to_open(course));
                self.other_courses = Some(course_menu("Look at a course", offered, &self.course.id));
            }
            Some(Intent::Adopt) => {
                tutor.log.append(Event::Course { id: self.course.id.clone() });
                self.resume(tutor);
            }
            None if self.menu.handle(input) => {}
            None => return Next::Pass,
        }
        Next::Stay
    }

    fn keys(&self) -> Vec<KeyHelp> {
        let own = || Menu::keys().into_iter().chain(self.keymaps().flat_map(keymap::help)).collect();
        self.other_courses.as_ref().map_or_else(own, Dialog::keys)
    }

    fn is_typing(&self) -> bool {
        self.other_courses.is_some()
    }

    fn pace(&self) -> Option<Duration> {
        self.other_courses.as_ref()?.pace()
    }

    fn tick(&mut self, tutor: &Tutor) -> Next {
        let closing = self.other_courses.as_mut().and_then(Dialog::tick);
        self.close(closing, tutor)
    }

    fn resume(&mut self, tutor: &Tutor) {
        let paper = Some(self.menu.selected).filter(|&selected| selected >= self.course.lessons.len());
        *self = Self::new(&self.course, tutor);
        self.menu.selected = paper.unwrap_or(self.menu.selected);
    }
}
