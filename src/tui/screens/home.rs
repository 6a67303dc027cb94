//! The first screen.

use std::sync::Arc;
use std::time::Duration;

use ratatui::layout::Rect;

use super::algorithm_list::AlgorithmList;
use super::course_menu::course_menu;
use super::progress::ProgressScreen;
use super::{CheckScreen, ExamScreen, ExperimentScreen, LessonList, QuizScreen, RaceScreen, activity, exam, solve};
use crate::algorithms::catalog::Algorithm;
use crate::base::english::joined;
use crate::base::error::Result;
use crate::base::host::Medium;
use crate::model::card::DisplayOptions;
use crate::model::scene::draw::{Spacing, spaced_strip};
use crate::model::scene::{Canvas, Role, Scene, Size, Tone};
use crate::runs::compare::Experiment;
use crate::runs::run::Run;
use crate::study::Tutor;
use crate::study::advice::{NextStep, own_course, place_in};
use crate::study::check::Homework;
use crate::study::course::{Course, Library};
use crate::study::exam::Sitting;
use crate::study::progress::Event;
use crate::study::quiz::Plan;
use crate::study::solve::Problem;
use crate::tui::address::Address;
use crate::tui::input::Key::{Char, Enter};
use crate::tui::input::UserInput;
use crate::tui::keymap;
use crate::tui::keymap::{Binding, KeyHelp, bind};
use crate::tui::screen::{Next, Screen};
use crate::tui::widgets::{Closing, Dialog, Item, Menu, Surface, centred, is_roomy, lines_of, take_top};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    Continue,
    Learn,
    Explore,
    Solve,
    Check,
    Compare,
    Experiment,
    Quiz,
    Exam,
    Progress,
    Course,
}

/// With its label and its detail.
type Choice = (Place, &'static str, &'static str);

const GROUPS: [(&str, &[Choice]); 3] = [
    (
        "Learn",
        &[
            (Place::Learn, "l  Lessons", "Your course, step by step"),
            (Place::Explore, "e  Explore", "Step through an algorithm, on its example or on your own"),
            (Place::Compare, "c  Compare", "Race several algorithms on one input"),
            (Place::Experiment, "x  Experiment", "Chart the cost as text, pattern or alphabet grows"),
            (Place::Course, "o  Course", "Follow your own lecture, in its notation"),
        ],
    ),
    (
        "Practise",
        &[
            (Place::Quiz, "z  Quiz", "Predict the next shift, and have your mistakes explained"),
            (Place::Solve, "s  Solve", "Be the algorithm: build its table and search by hand"),
            (Place::Exam, "m  Mock exam", "Whole problems from a course, marked at the end"),
            (Place::Progress, "p  Progress", "What you have mastered, and what is due"),
        ],
    ),
    ("Check my work", &[(Place::Check, "h  Check", "Check your own table, trace or count, from any book")]),
];

/// What has no screen of its own.
fn commands(medium: Medium) -> &'static str {
    match medium {
        Medium::Terminal => {
            "To test your own code, see 'strtutor test --help'.\nFor worksheets and handouts, see 'strtutor --help'."
        }
        Medium::Page => {
            "To test your own code, you need the installed program.\nFor worksheets and handouts, choose 'type a command'."
        }
    }
}

const KEYS: &[Binding<Option<Place>>] = &[
    bind("Enter", "open what is chosen", &[(Enter, None)]).footer("enter", "open"),
    bind(
        "n l e c x o z s m p h",
        "open that at once",
        &[
            (Char('n'), Some(Place::Continue)),
            (Char('l'), Some(Place::Learn)),
            (Char('e'), Some(Place::Explore)),
            (Char('s'), Some(Place::Solve)),
            (Char('h'), Some(Place::Check)),
            (Char('c'), Some(Place::Compare)),
            (Char('x'), Some(Place::Experiment)),
            (Char('z'), Some(Place::Quiz)),
            (Char('m'), Some(Place::Exam)),
            (Char('p'), Some(Place::Progress)),
            (Char('o'), Some(Place::Course)),
        ],
    ),
];

const WIDEST: usize = 120;
/// For the welcome and the menu.
const USUAL_ROWS: usize = 21;

fn sample() -> Result<Scene> {
    let horspool = Algorithm::find("horspool")?;
    let run = Run::finished(horspool, horspool.card().example.query(), DisplayOptions::USUAL)?;
    let mut scene = run.scene(run.find("attempt 2 shift")?);
    scene.strip.lanes.remove(&Role::Looks);
    Ok(scene)
}

/// What a form has set up.
enum SetUp {
    Quiz(Box<Plan>),
    Problem(Arc<Problem>),
    Exam(Box<Sitting>),
    Course(String),
}

pub struct Home {
    menu: Menu,
    places: Vec<Place>,
    next: NextStep,
    course: Course,
    /// How far the student is in it.
    place: Option<String>,
    sample: Scene,
    setup: Option<Dialog<SetUp>>,
}

impl Home {
    /// A student who has been here before is first offered the next step.
    pub fn new(tutor: &Tutor) -> Self {
        let record = tutor.log.read();
        let (next, is_back) = (
            NextStep::after(&record, &tutor.library),
            record.answered() > 0 || !record.lessons.is_empty() || record.exams.interrupted().is_some(),
        );
        let next_step = is_back.then_some(("", &(Place::Continue, "n  Continue", "Take that next step")));
        let grouped = GROUPS.into_iter().flat_map(|(group, places)| places.iter().map(move |place| (group, place)));
        let item = |(group, &(place, label, detail)): (&str, &Choice)| {
            (place, Item { group: group.into(), label: label.into(), detail: detail.into(), about: String::new() })
        };
        let (places, items) = next_step.into_iter().chain(grouped).map(item).unzip();
        let sample = sample().expect("the example has this step");
        let course = own_course(&record, &tutor.library);
        Self {
            menu: Menu { items, selected: 0 },
            places,
            next,
            course: course.clone(),
            place: place_in(course, &record),
            sample,
            setup: None,
        }
    }

    /// A step with its reason, to show what is meant by watching. `None` if it would not fit these rows.
    fn sample(&self, rows: usize) -> Option<Canvas> {
        let drawn = |spacing| {
            let mut canvas = spaced_strip(&self.sample.strip, spacing, WIDEST - 2).canvas;
            lines_of(&self.sample.why, WIDEST as u16 - 2).iter().for_each(|line| canvas.push_line(line, Tone::Plain));
            canvas
        };
        [Spacing::Loose, Spacing::Tight, Spacing::Compact]
            .map(drawn)
            .into_iter()
            .find(|canvas| canvas.height() + 2 <= rows)
    }

    fn close(&mut self, closing: Option<Closing<SetUp>>, tutor: &Tutor) -> Next {
        match closing.inspect(|_| self.setup = None) {
            Some(Closing::Done(SetUp::Quiz(plan))) => Next::open(QuizScreen::new(*plan)),
            Some(Closing::Done(SetUp::Problem(problem))) => Next::Solve(problem),
            Some(Closing::Done(SetUp::Exam(sitting))) => Next::open(ExamScreen::new(*sitting)),
            Some(Closing::Done(SetUp::Course(id))) => {
                tutor.log.append(Event::Course { id });
                self.resume(tutor);
                Next::Stay
            }
            Some(Closing::Cancelled) | None => Next::Stay,
        }
    }

    fn set_up(&mut self, dialog: Dialog<SetUp>) -> Next {
        self.setup = Some(dialog);
        Next::Stay
    }
}

fn course_dialog(own: &Course, library: &Library) -> Dialog<String> {
    // A course that the command names holds until the program ends.
    let offered = library.named_course().map_or(&library.courses[..], std::slice::from_ref);
    course_menu("Your course", offered, &own.id)
}

impl Screen for Home {
    fn address(&self) -> Address {
        Address::of("")
    }

    fn draw(&mut self, surface: &mut Surface, whole: Rect) {
        let mut area = whole;
        let course = joined([format!("course: {}", self.course.id)].iter().chain(&self.place), " · ");
        surface.header(&mut area, "strtutor · a tutor for string search", &course);
        let sample = is_roomy(area).then(|| self.sample(usize::from(area.height).saturating_sub(USUAL_ROWS))).flatten();
        let rows = sample.as_ref().map_or(0, |sample| sample.height() + 2);
        area = centred(area, Size::new(WIDEST, USUAL_ROWS + rows));
        let welcome = match self.places[0] {
            Place::Continue => format!("Welcome back. {}", self.next.reason),
            _ => format!(
                "How does a computer find a word in a book without reading every letter? Watch it happen, step by \
                 step. If you are new here, {}.",
                match surface.medium {
                    Medium::Terminal => "press Enter twice",
                    Medium::Page => "open the first of the lessons",
                }
            ),
        };
        let commands = commands(surface.medium);
        let [above, below] = [&welcome, commands].map(|words| lines_of(words, area.width - 2).len().max(2));
        let mut inside = surface.pane(take_top(&mut area, above + self.menu.height() + below + 3), "Welcome", "");
        surface.prose(take_top(&mut inside, above), &welcome, Tone::Plain);
        if self.menu.selected == 0 {
            surface.speak(&welcome);
        }
        take_top(&mut inside, 1);
        self.menu.draw(surface, take_top(&mut inside, self.menu.height()));
        take_top(&mut inside, 1);
        surface.prose(inside, commands, Tone::Plain);

        if let Some(sample) = sample.filter(|sample| sample.width() + 2 <= area.width.into()) {
            let inside = surface.pane(take_top(&mut area, rows), "One step of Horspool's algorithm", "");
            surface.canvas(inside, &sample);
        }
        self.setup.iter().for_each(|dialog| dialog.draw(surface, whole));
    }

    fn handle(&mut self, input: &UserInput, tutor: &Tutor) -> Next {
        if let Some(dialog) = &mut self.setup {
            let closing = dialog.handle(input, tutor);
            return self.close(closing, tutor);
        }
        let Some(place) = keymap::intent(KEYS, input) else {
            return if self.menu.handle(input) { Next::Stay } else { Next::Pass };
        };
        match place.unwrap_or(self.places[self.menu.selected]) {
            Place::Continue => activity::start(&self.next.activity, tutor),
            Place::Learn => Next::open(LessonList::new(&self.course, tutor)),
            Place::Explore => Next::open(AlgorithmList::of_course(&self.course)),
            Place::Check => Next::open(CheckScreen::new(&Homework::default(), tutor)),
            Place::Compare => Next::open(RaceScreen::of_example(tutor)),
            Place::Experiment => Next::open(ExperimentScreen::new(Experiment::default(), tutor)),
            Place::Progress => Next::open(ProgressScreen::new(tutor)),
            Place::Quiz => self.set_up(QuizScreen::setup(tutor).map(|it| SetUp::Quiz(it.into()))),
            Place::Solve => self.set_up(solve::setup(tutor).map(|it| SetUp::Problem(it.into()))),
            Place::Exam => self.set_up(exam::setup(tutor).map(|it| SetUp::Exam(it.into()))),
            Place::Course => self.set_up(course_dialog(&self.course, &tutor.library).map(SetUp::Course)),
        }
    }

    fn keys(&self) -> Vec<KeyHelp> {
        self.setup.as_ref().map_or_else(|| [Menu::keys(), keymap::help(KEYS)].concat(), Dialog::keys)
    }

    fn resume(&mut self, tutor: &Tutor) {
        let chosen = self.places[self.menu.selected];
        *self = Self::new(tutor);
        self.menu.selected = self.places.iter().position(|&place| place == chosen).unwrap_or(0);
    }

    fn is_typing(&self) -> bool {
        self.setup.is_some()
    }

    fn pace(&self) -> Option<Duration> {
        self.setup.as_ref()?.pace()
    }

    fn tick(&mut self, tutor: &Tutor) -> Next {
        let closing = self.setup.as_mut().and_then(Dialog::tick);
        self.close(closing, tutor)
    }
}
