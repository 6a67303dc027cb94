//! One task on screen, with its hints, and then its verdict and its worked solution.

use ratatui::layout::Rect;

use super::asking::Reply;
use super::input::Key::{Char, Down, Enter, Tab, Up};
use super::input::UserInput;
use super::keymap::{self, Binding, KeyHelp, bind};
use super::screen::Next;
use super::task_board::{Asides, TaskBoard, WIDEST};
use super::widgets::{Paragraphs, Scroll, Surface, centred};
use crate::base::english::capitalised;
use crate::base::host::Medium;
use crate::export::Sheet;
use crate::model::scene::{Canvas, Size, Tone};
use crate::study::task::{Exercise, Exhibit, TaskVerdict, report};

const WIDEST_PROSE: usize = 112;

#[derive(Clone, Copy)]
enum Intent {
    Enter,
    Hint,
    Solution,
    OwnAnswer,
    Scroll(isize),
}

const ANSWER: Binding<Intent> = bind("Enter", "give the answer", &[(Enter, Intent::Enter)]).footer("enter", "answer");
const SCROLL: Binding<Intent> = bind("↑ ↓", "scroll", &[(Up, Intent::Scroll(-1)), (Down, Intent::Scroll(1))]);
const FOR_NUMBERS: &[Binding<Intent>] = &[
    ANSWER,
    bind("h  Tab", "the next hint", &[(Char('h'), Intent::Hint), (Tab, Intent::Hint)]).footer("h", "hint"),
    SCROLL,
];
/// Every letter may belong to the answer.
const FOR_LETTERS: &[Binding<Intent>] = &[
    ANSWER,
    bind("Tab", "the next hint", &[(Tab, Intent::Hint)]).footer("tab", "hint"),
    SCROLL,
    bind("F1", "help", &[]).footer("f1", "help").only_in(Medium::Terminal),
    bind("Ctrl-C", "quit", &[]).footer("ctrl-c", "quit").only_in(Medium::Terminal),
];
const GO_ON: &[Binding<Intent>] =
    &[bind("Enter", "go on", &[(Enter, Intent::Enter)]).footer("enter", "go on"), SCROLL.footer("↑↓", "scroll")];
const SOLUTION: &[Binding<Intent>] =
    &[bind("x", "open the solution in the explorer", &[(Char('x'), Intent::Solution)])
        .footer("x", "explore the solution")];
const OWN_ANSWER: &[Binding<Intent>] =
    &[bind("y", "open the run that refutes your answer", &[(Char('y'), Intent::OwnAnswer)])
        .footer("y", "explore yours")];

enum Progression {
    Open {
        hints: usize,
        refusal: String,
    },
    Marked(TaskVerdict),
    /// The solution was asked for.
    Shown,
}

pub struct TaskAsking {
    board: TaskBoard,
    progression: Progression,
}

impl TaskAsking {
    pub fn new(exercise: Exercise) -> Self {
        Self {
            board: TaskBoard::new(exercise, ""),
            progression: Progression::Open { hints: 0, refusal: String::new() },
        }
    }

    pub fn answered(exercise: Exercise, verdict: Option<TaskVerdict>) -> Self {
        Self { progression: verdict.map_or(Progression::Shown, Progression::Marked), ..Self::new(exercise) }
    }

    pub fn is_answered(&self) -> bool {
        !matches!(self.progression, Progression::Open { .. })
    }

    pub fn is_typing(&self) -> bool {
        !self.is_answered() && self.board.exercise.takes_letters()
    }

    fn own_exhibit(&self) -> Option<&Exhibit> {
        match &self.progression {
            Progression::Marked(verdict) if self.board.exercise.steps().is_empty() => verdict.exhibit(),
            _ => None,
        }
    }

    fn keymaps(&self) -> Vec<&'static [Binding<Intent>]> {
        if !self.is_answered() {
            return vec![if self.is_typing() { FOR_LETTERS } else { FOR_NUMBERS }];
        }
        let exhibits = [self.board.exercise.exhibit().map(|_| SOLUTION), self.own_exhibit().map(|_| OWN_ANSWER)];
        [GO_ON].into_iter().chain(exhibits.into_iter().flatten()).collect()
    }

    pub fn keys(&self) -> Vec<KeyHelp> {
        self.keymaps().into_iter().flat_map(keymap::help).collect()
    }

    /// `record` is told of the verdict, once there is one.
    pub fn handle(&mut self, input: &UserInput, record: impl FnOnce(&Exercise, &TaskVerdict)) -> Reply {
        let intent = self.keymaps().into_iter().find_map(|keys| keymap::intent(keys, input));
        let show = |exhibit: Option<&Exhibit>| exhibit.cloned().map_or(Reply::Next(Next::Stay), Reply::Show);
        match (intent, &mut self.progression) {
            (Some(Intent::Scroll(rows)), _) => self.board.scroll.down += rows,
            (Some(Intent::Enter), Progression::Open { refusal, .. }) => {
                match self.board.exercise.mark_if_it_fits(self.board.typed()) {
                    Ok(verdict) => {
                        record(&self.board.exercise, &verdict);
                        (self.progression, self.board.scroll) = (Progression::Marked(verdict), Scroll::default());
                    }
                    Err(error) => *refusal = error.sentence(),
                }
            }
            (Some(Intent::Hint), Progression::Open { hints, .. }) => {
                *hints = self.board.exercise.hints().len().min(*hints + 1)
            }
            (_, Progression::Open { refusal, .. }) => {
                refusal.clear();
                return Reply::Next(self.board.handle(input));
            }
            (Some(Intent::Enter), _) => return Reply::Done,
            (Some(Intent::Solution), _) => return show(self.board.exercise.exhibit()),
            (Some(Intent::OwnAnswer), _) => return show(self.own_exhibit()),
            (Some(Intent::Hint) | None, _) => return Reply::Next(Next::Pass),
        }
        Reply::Next(Next::Stay)
    }

    fn outcome(&self, room: usize) -> Canvas {
        let (exercise, mut words, mut sheet) = (&self.board.exercise, Paragraphs::new(room as u16), Sheet::new(room));
        words.say(exercise.prompt(), Tone::Plain);
        let written = if let Progression::Marked(verdict) = &self.progression {
            let tone = if verdict.is_right() { Tone::Matched } else { Tone::Heading };
            words.say(&format!("Your answer: {}", verdict.given.shown()), Tone::Plain);
            words.say(&report::headline(exercise, verdict), tone);
            report::explanation(exercise, verdict, &mut sheet)
        } else {
            words.say(&format!("{}.", capitalised(&exercise.answer_in_words())), Tone::Heading);
            report::solution(exercise, &mut sheet)
        };
        written.expect("a sheet takes anything");
        words.canvas.append(sheet.canvas);
        words.canvas
    }

    /// `lead` is said before the question.
    pub fn draw(&mut self, surface: &mut Surface, mut area: Rect, heading: &str, lead: &str) {
        let exercise = self.board.exercise.clone();
        let fits = heading.len() + exercise.title().len() + 4 <= area.width.into();
        surface.header(&mut area, heading, &if fits { exercise.title() } else { exercise.task.kind().to_string() });
        if let Progression::Open { hints, refusal } = &self.progression {
            // A proof needs its rows for the steps, so only its latest hint stays.
            let first = if exercise.steps().is_empty() { 0 } else { hints.saturating_sub(1) };
            return self.board.draw(surface, area, &Asides { lead, hints: &exercise.hints()[first..*hints], refusal });
        }
        let outcome = self.outcome(usize::from(area.width).min(WIDEST_PROSE) - 2);
        surface.speak_lines(&outcome);
        let title = if matches!(self.progression, Progression::Shown) { "Worked solution" } else { "Verdict" };
        let inside = surface.pane(centred(area, Size::new(WIDEST, outcome.height() + 1)), title, "");
        surface.scrolled(inside, &outcome, &mut self.board.scroll);
    }
}
