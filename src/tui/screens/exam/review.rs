//! The marks of an exam that has been submitted, problem by problem.

use std::sync::Arc;

use ratatui::layout::Rect;

use crate::base::error::Fallible;
use crate::export::Sheet;
use crate::model::paper::Paper;
use crate::model::scene::{Size, Span, Tone};
use crate::study::Tutor;
use crate::study::exam::report::LEGEND;
use crate::study::exam::{Marks, Occasion, SetProblem, Sitting, report};
use crate::study::solve::Problem;
use crate::tui::explorer::Explorer;
use crate::tui::input::Key::{BackTab, Char, Left, Right, Tab};
use crate::tui::input::UserInput;
use crate::tui::keymap::{self, Binding, KeyHelp, bind};
use crate::tui::screen::Next;
use crate::tui::widgets::{Scroll, Surface, centred, take_top};

const WIDEST: usize = 110;

#[derive(Clone, Copy)]
enum Intent {
    Problem(isize),
    Scroll(isize),
    Solution,
    Explore,
    Solve,
    Finish,
}

const KEYS: &[Binding<Intent>] = &[
    bind(
        "← →  Tab",
        "another problem",
        &[
            (Left, Intent::Problem(-1)),
            (BackTab, Intent::Problem(-1)),
            (Right, Intent::Problem(1)),
            (Tab, Intent::Problem(1)),
        ],
    )
    .footer("←→", "problem"),
    bind("w", "the worked solution, and back", &[(Char('w'), Intent::Solution)]).footer("w", "solution"),
    bind("x", "step through it in the explorer", &[(Char('x'), Intent::Explore)]).footer("x", "explore"),
    bind("y", "solve it again, with each move marked", &[(Char('y'), Intent::Solve)]).footer("y", "solve"),
    keymap::scrolling!(Intent::Scroll),
    bind("f", "finish", &[(Char('f'), Intent::Finish)]).footer("f", "finish"),
];

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum ReviewPage {
    #[default]
    Marks,
    Solution,
}

pub struct Review {
    /// Of each problem.
    marks: Vec<Marks>,
    problem: usize,
    view: ReviewPage,
    scroll: Scroll,
}

impl Review {
    pub fn new(sitting: &Sitting) -> Self {
        let marks = sitting.marked().iter().map(|marked| marked.marks()).collect();
        Self { marks, problem: 0, view: ReviewPage::Marks, scroll: Scroll::default() }
    }

    pub fn keys(&self, sitting: &Sitting) -> Vec<KeyHelp> {
        let mut keys = keymap::help(KEYS);
        if let SetProblem::Task(exercise) = &sitting.problems[self.problem] {
            keys.retain(|key| !key.is_for(Char('y')) && (exercise.exhibit().is_some() || !key.is_for(Char('x'))));
        }
        keys
    }

    fn write(&self, sitting: &Sitting, sheet: &mut Sheet) -> Fallible {
        let problem = &sitting.problems[self.problem];
        if self.view == ReviewPage::Solution {
            report::introduce(self.problem, problem, &sitting.worth(self.problem), sheet)?;
            return report::solution(problem, sheet);
        }
        report::review(
            self.problem,
            &problem.assess(&sitting.scripts[self.problem]),
            sitting.points(self.problem),
            sheet,
        )?;
        let Occasion::Mock(order) = &sitting.occasion else { return Ok(()) };
        sheet.paragraph(&format!("To sit this exam again: {}", order.command()))
    }

    pub fn draw(&mut self, sitting: &Sitting, surface: &mut Surface, mut area: Rect) {
        let score = format!("Score: {}", sitting.score(&self.marks, 0..self.marks.len()));
        let name = match &sitting.occasion {
            Occasion::Mock(order) => format!("Exam · {}", order.course.id),
            Occasion::Homework(own) => own.assignment.title.clone(),
        };
        surface.header(&mut area, &format!("{name} · review"), &score);
        let mut sheet = Sheet::new(usize::from(area.width).min(WIDEST) - 2);
        self.write(sitting, &mut sheet).expect("a sheet takes anything");
        let mut area = centred(area, Size::new(WIDEST, usize::MAX));
        let tab = |(number, marks): (usize, String)| match number == self.problem {
            true => Span::new(format!("[{}: {marks}]", number + 1), Tone::Lit),
            false => Span::new(format!(" {}: {marks} ", number + 1), Tone::Plain),
        };
        let scores = (0..self.marks.len()).map(|number| sitting.score(&self.marks, number..number + 1));
        let tabs = scores.enumerate().skip(self.problem.saturating_sub(3)).map(tab);
        surface
            .line(take_top(&mut area, 1), &Vec::from_iter([Span::new(" Problem ", Tone::Dim)].into_iter().chain(tabs)));
        let title =
            if self.view == ReviewPage::Marks { format!("Marks · {LEGEND}") } else { "Worked solution".into() };
        surface.speak(&score);
        surface.speak_lines(&sheet.canvas);
        let inside = surface.pane_with_whole_title(area, &title, "");
        surface.scrolled(inside, &sheet.canvas, &mut self.scroll);
    }

    pub fn handle(&mut self, input: &UserInput, sitting: &Sitting, tutor: &Tutor) -> Next {
        let problem = &sitting.problems[self.problem];
        match keymap::intent(KEYS, input) {
            Some(Intent::Problem(by)) => {
                self.problem = self.problem.saturating_add_signed(by).min(self.marks.len() - 1);
                (self.view, self.scroll) = (ReviewPage::Marks, Scroll::default());
            }
            Some(Intent::Solution) => {
                self.view = if self.view == ReviewPage::Marks { ReviewPage::Solution } else { ReviewPage::Marks };
                self.scroll = Scroll::default();
            }
            Some(Intent::Scroll(rows)) => self.scroll.down += rows,
            Some(Intent::Explore) => {
                let explorer = match problem {
                    SetProblem::Trace(trace) => Some(Explorer::at_opening(Arc::clone(&trace.run), tutor)),
                    SetProblem::Task(exercise) => exercise.exhibit().map(|it| Explorer::of_exhibit(it.clone(), tutor)),
                };
                return explorer.map_or(Next::Stay, Next::open);
            }
            Some(Intent::Solve) => {
                let by_hand = problem.trace().and_then(|trace| Problem::new(Arc::clone(&trace.run), trace.parts).ok());
                return by_hand.map_or(Next::Stay, |it| Next::Solve(it.into()));
            }
            Some(Intent::Finish) => return Next::Back,
            None => return Next::Pass,
        }
        Next::Stay
    }
}
