//! A quiz: its questions in turn, then the summary.

use std::cell::OnceCell;
use std::sync::Arc;

use ratatui::layout::Rect;
use strum::VariantNames;

use crate::algorithms::catalog::Algorithm;
use crate::base::english::capitalised;
use crate::base::error::{Error, Result};
use crate::model::card::Kind;
use crate::model::scene::{Canvas, Lettering, Size, Tone};
use crate::study::Tutor;
use crate::study::advice::{own_course, practice};
use crate::study::quiz::{Level, Plan, Quiz, QuizItem, Seed};
use crate::tui::address::Address;
use crate::tui::asking::{Asking, Reply};
use crate::tui::input::Key::{Char, Down, Enter, Up};
use crate::tui::input::UserInput;
use crate::tui::keymap::{Binding, KeyHelp, bind};
use crate::tui::screen::{Next, Screen};
use crate::tui::task_asking::TaskAsking;
use crate::tui::widgets::{Dialog, Form, Scroll, Surface, centred, lines_of, parsed};
use crate::tui::{Explorer, keymap};

#[derive(Clone, Copy)]
enum Intent {
    Finish,
    Practise,
    Repeat,
    Scroll(isize),
}

const SUMMARY_KEYS: &[Binding<Intent>] = &[
    bind("Enter", "finish", &[(Enter, Intent::Finish)]).footer("enter", "finish"),
    bind("r", "the same questions again", &[(Char('r'), Intent::Repeat)]).footer("r", "repeat"),
    bind("↑ ↓", "scroll", &[(Up, Intent::Scroll(-1)), (Down, Intent::Scroll(1))]),
];
const PRACTISE_KEYS: &[Binding<Intent>] =
    &[bind("p", "new questions on what went wrong", &[(Char('p'), Intent::Practise)]).footer("p", "practise")];
const ANY: &str = "any";

enum QuizStage {
    Question(Box<Asking>),
    Task(Box<TaskAsking>),
    Summary,
}

pub struct QuizScreen {
    quiz: Quiz,
    stage: QuizStage,
    /// Why the quiz has ended early.
    error: Option<Error>,
    /// It takes a look at all later questions, so it is kept until the next answer.
    address: OnceCell<Address>,
    scroll: Scroll,
}

impl QuizScreen {
    pub fn new(plan: Plan) -> Self {
        let mut screen = Self {
            quiz: Quiz::new(plan),
            stage: QuizStage::Summary,
            error: None,
            address: OnceCell::new(),
            scroll: Scroll::default(),
        };
        screen.ask_next();
        screen
    }

    pub(super) fn setup(tutor: &Tutor) -> Dialog<Plan> {
        let (tutor, record) = (tutor.clone(), tutor.log.read());
        let form = Form::default()
            .choice(
                "Algorithm",
                [ANY].into_iter().chain(Algorithm::all().map(Algorithm::id)),
                ANY,
                "With 'any', what you have studied, and above all what is weak or due.",
            )
            .choice(
                "Kind",
                [&ANY].into_iter().chain(Kind::IN_QUIZZES),
                ANY,
                "With 'any', mostly the next shift. The last four kinds are tasks.",
            )
            .choice(
                "Level",
                Level::VARIANTS,
                Level::default(),
                "1 shows the table or gives a head start. 2 does not. 3 also has longer inputs that repeat more.",
            )
            .choice("Questions", [5, 10, 20], 10, "Each answer is saved at once, so you can stop whenever you like.");
        Dialog::form("Quiz", form, move |values| {
            let algorithms: Vec<Algorithm> =
                values[..1].iter().filter(|&it| it != ANY).map(|it| Algorithm::find(it)).collect::<Result<_>>()?;
            let kinds = Vec::from_iter(values[1].parse::<Kind>().ok());
            let (level, count) = (parsed("Level", &values[2])?, parsed("Questions", &values[3])?);
            let plan = match algorithms.is_empty() {
                true => practice(&record, &tutor.library, &kinds, level, Seed::fresh(&*tutor.host), count)?,
                false => Plan::new(&algorithms, &kinds, level, Seed::fresh(&*tutor.host), count)?,
            };
            Ok(plan.set_as(own_course(&record, &tutor.library).quiz_setting()).adapted(&record))
        })
    }

    fn ask_next(&mut self) {
        (self.stage, self.error) = match self.quiz.next_item() {
            Ok(Some(QuizItem::Question(question))) => {
                (QuizStage::Question(Asking::new(Arc::from(question)).into()), None)
            }
            Ok(Some(QuizItem::Task(exercise))) => (QuizStage::Task(TaskAsking::new(exercise).into()), None),
            outcome => (QuizStage::Summary, outcome.err()),
        };
    }

    fn handle_at_summary(&mut self, input: &UserInput, tutor: &Tutor) -> Next {
        match keymap::intent(SUMMARY_KEYS, input).or(keymap::intent(PRACTISE_KEYS, input)) {
            Some(Intent::Scroll(rows)) => self.scroll.down += rows,
            Some(Intent::Repeat) => *self = Self::new(self.quiz.repetition()),
            Some(Intent::Practise) => {
                if let Some(plan) = self.quiz.practice(Seed::fresh(&*tutor.host)) {
                    *self = Self::new(plan.adapted(&tutor.log.read()));
                }
            }
            Some(Intent::Finish) => return Next::Back,
            None => return Next::Pass,
        }
        Next::Stay
    }
}

impl Screen for QuizScreen {
    fn address(&self) -> Address {
        self.address.get_or_init(|| Address::of(&self.quiz.command_for_the_rest())).clone()
    }

    fn lettering(&self) -> Lettering {
        if let QuizStage::Question(asking) = &self.stage { asking.lettering() } else { Lettering::default() }
    }

    fn draw(&mut self, surface: &mut Surface, mut area: Rect) {
        let heading = |is_scored: bool| {
            format!("Question {} of {}", self.quiz.score.answered + usize::from(!is_scored), self.quiz.plan.count)
        };
        match &mut self.stage {
            QuizStage::Question(asking) => return asking.draw(surface, area, &heading(asking.is_scored()), ""),
            QuizStage::Task(asking) => return asking.draw(surface, area, &heading(asking.is_answered()), ""),
            QuizStage::Summary => {}
        }
        surface.header(&mut area, "Quiz", "finished");
        let mut summary = Canvas::default();
        summary.push_line(&self.quiz.score.to_string(), Tone::Heading);
        summary.push_line("", Tone::Plain);
        for (line, tone) in self.quiz.score.mistakes().toned_lines() {
            summary.push_line(line, tone);
        }
        if let Some(error) = &self.error {
            summary.push_line(&format!("✗ {}.", capitalised(error.cause())), Tone::Heading);
            summary.push_line("", Tone::Plain);
        }
        let advice = if self.quiz.has_missed() {
            "Press p for new questions on what went wrong, or r for the same ones."
        } else if self.error.is_some() {
            "Press Enter to finish."
        } else {
            "No mistakes. Try the next level, or another algorithm."
        };
        lines_of(advice, area.width - 2).iter().for_each(|line| summary.push_line(line, Tone::Plain));
        summary.push_line("", Tone::Plain);
        surface.speak_lines(&summary);
        let size = Size::new(summary.width().max(100) + 2, summary.height() + 4);
        let inside = surface.pane(centred(area, size), "Summary", "");
        if let Some(command) = self.quiz.repeating_command() {
            summary.push_line("To share these questions, or to repeat them later:", Tone::Heading);
            // A line ends in a backslash, so that the whole can be copied into a shell.
            let lines = lines_of(&command, inside.width.saturating_sub(4)).join(" \\\n");
            lines.lines().for_each(|line| summary.push_line(&format!("  {line}"), Tone::Plain));
        }
        surface.scrolled(inside, &summary, &mut self.scroll);
    }

    fn handle(&mut self, input: &UserInput, tutor: &Tutor) -> Next {
        let answered = self.quiz.score.answered;
        let reply = match &mut self.stage {
            QuizStage::Question(asking) => {
                asking.handle(input, |question, given| self.quiz.answer(question, given, &tutor.log))
            }
            QuizStage::Task(asking) => {
                asking.handle(input, |task, verdict| self.quiz.answer_task(task, verdict, &tutor.log))
            }
            QuizStage::Summary => return self.handle_at_summary(input, tutor),
        };
        if self.quiz.score.answered > answered {
            self.address.take();
        }
        if let Reply::Done = reply {
            self.ask_next();
        }
        Explorer::follow(reply, tutor)
    }

    fn keys(&self) -> Vec<KeyHelp> {
        match &self.stage {
            QuizStage::Question(asking) => asking.keys(),
            QuizStage::Task(asking) => asking.keys(),
            QuizStage::Summary if self.quiz.has_missed() => {
                [keymap::help(PRACTISE_KEYS), keymap::help(SUMMARY_KEYS)].concat()
            }
            QuizStage::Summary => keymap::help(SUMMARY_KEYS),
        }
    }

    fn is_typing(&self) -> bool {
        matches!(&self.stage, QuizStage::Task(asking) if asking.is_typing())
    }
}
