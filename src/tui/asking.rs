//! One question on screen, and its verdict. The quiz, the lessons and predict mode all ask with it.

use std::sync::Arc;

use ratatui::layout::Rect;

use super::answer_field::AnswerField;
use super::input::UserInput;
use super::keymap;
use super::keymap::{Binding, KeyHelp, bind};
use super::question_figure::{QuestionFigure, show_shifts};
use super::screen::Next;
use super::widgets::KeyboardUse;
use super::widgets::{Scroll, Surface, centred, take_bottom};
use crate::model::card::Kind;
use crate::model::question::{Answer, Figure};
use crate::model::scene::ClickTarget;
use crate::model::scene::{Canvas, Lettering, Picture, Size, Tone};
use crate::runs::run::{Position, Run};
use crate::study::Tutor;
use crate::study::quiz::{Experience, Question, Verdict};
use crate::study::task::Exhibit;
use crate::tui::input::Key::{Char, Down, Enter, Left, Right, Up};
use crate::tui::widgets::Paragraphs;

const WIDEST: u16 = 150;
/// The rows that are kept for the words, so that the figure stays as it is when the verdict comes.
const USUAL_ROWS: usize = 10;

#[derive(Clone, Copy)]
enum Intent {
    Enter,
    Nudge(i64),
    Hint,
    Explore,
    Scroll(isize),
}

const ANSWER: Binding<Intent> = bind("Enter", "give the answer", &[(Enter, Intent::Enter)]).footer("enter", "answer");
const HINT: Binding<Intent> =
    bind("h", "a hint: the method, then where to look", &[(Char('h'), Intent::Hint)]).footer("h", "hint");
const SCROLL: Binding<Intent> = bind("↑ ↓", "scroll", &[(Up, Intent::Scroll(-1)), (Down, Intent::Scroll(1))]);
const SHIFT: Binding<Intent> =
    bind("← →", "shift the pattern", &[(Left, Intent::Nudge(-1)), (Right, Intent::Nudge(1))])
        .footer("←→", "shift, or type a number");
const CHOOSE: Binding<Intent> = bind(
    "↑ ↓",
    "choose",
    &[(Up, Intent::Nudge(-1)), (Left, Intent::Nudge(-1)), (Down, Intent::Nudge(1)), (Right, Intent::Nudge(1))],
)
.footer("↑↓", "choose");
const ANSWERED: &[Binding<Intent>] = &[
    bind("Enter", "go on", &[(Enter, Intent::Enter)]).footer("enter", "go on"),
    bind("x", "step through this one in the explorer", &[(Char('x'), Intent::Explore)])
        .footer("x", "step through this one"),
    SCROLL,
];

pub enum Reply {
    Next(Next),
    /// The student wants to step through this run, from this position.
    Explore(Arc<Run>, Position),
    Show(Exhibit),
    /// The student has read the verdict.
    Done,
}

pub struct Asking {
    question: Arc<Question>,
    field: AnswerField,
    /// After a wrong count: its verdict, and the attempts to count again.
    first_try: Option<(Verdict, Picture)>,
    verdict: Option<Verdict>,
    scroll: Scroll,
}

impl Asking {
    pub fn new(question: Arc<Question>) -> Self {
        Self { question, field: AnswerField::default(), first_try: None, verdict: None, scroll: Scroll::default() }
    }

    pub fn is_answered(&self) -> bool {
        self.verdict.is_some()
    }

    pub fn lettering(&self) -> Lettering {
        self.question.run.context().lettering()
    }

    /// Only the first try counts for the score.
    pub fn is_scored(&self) -> bool {
        self.is_answered() || self.first_try.is_some()
    }

    pub fn has_typing(&self) -> bool {
        !self.is_answered() && !self.field.is_empty()
    }

    fn keymap(&self) -> &'static [Binding<Intent>] {
        match self.question.content.answer {
            _ if self.is_answered() => ANSWERED,
            Answer::Choice(_) => &[CHOOSE, ANSWER, HINT],
            _ if self.question.kind == Kind::NextShift => &[SHIFT, ANSWER, HINT, SCROLL],
            _ => &[ANSWER, HINT, SCROLL],
        }
    }

    pub fn keys(&self) -> Vec<KeyHelp> {
        keymap::help(self.keymap())
    }

    pub fn handle_logged(&mut self, input: &UserInput, tutor: &Tutor) -> Reply {
        self.handle(input, |question, given| question.judge_logged(given, &tutor.log))
    }

    pub fn handle(&mut self, input: &UserInput, judge: impl FnOnce(&Question, Answer) -> Verdict) -> Reply {
        let question = &self.question;
        if let UserInput::Click(ClickTarget::Position(at)) = *input
            && question.kind == Kind::NextShift
            && !self.is_answered()
        {
            self.field.set(at.saturating_sub(question.figure().strip.window.start).to_string());
        }
        let is_spelling = !self.is_answered() && self.field.is_spelling(question, input);
        let intent = if is_spelling { None } else { keymap::intent(self.keymap(), input) };
        match intent {
            Some(Intent::Enter) if self.is_answered() => return Reply::Done,
            Some(Intent::Enter) => match self.field.submit(question) {
                Some(given) if self.first_try.is_some() => {
                    self.verdict = Some(question.judge_for(given, Experience::OneForm))
                }
                Some(given) => {
                    let verdict = judge(question, given);
                    let second_try = if verdict.correct { None } else { question.picture_for_second_try() };
                    match second_try {
                        Some(picture) => {
                            self.first_try = Some((verdict, picture));
                            self.field.set("");
                        }
                        None => self.verdict = Some(verdict),
                    }
                }
                None => {}
            },
            Some(Intent::Nudge(by)) => self.field.nudge(question, by),
            Some(Intent::Hint) => self.field.ask_for_hint(),
            Some(Intent::Scroll(rows)) => self.scroll.down += rows,
            Some(Intent::Explore) => return Reply::Explore(Arc::clone(&question.run), question.position()),
            None if self.is_answered() => return Reply::Next(Next::Pass),
            None => return Reply::Next(self.field.handle(question, input)),
        }
        Reply::Next(Next::Stay)
    }

    /// What a wrong count should have counted.
    fn picture(&self) -> Option<&Picture> {
        match &self.verdict {
            Some(verdict) => verdict.picture.as_ref(),
            None => self.first_try.as_ref().map(|(_, picture)| picture),
        }
    }

    /// The figure, with the student's shift under the pattern, and after the verdict the right one.
    fn figure(&self) -> Figure {
        let (question, mut figure) = (&self.question, self.question.figure());
        if self.picture().is_some() {
            // That picture has the text in it, and needs the room.
            return Figure::default();
        }
        if question.kind == Kind::NextShift {
            let is_wrong = self.verdict.as_ref().is_some_and(|verdict| !verdict.correct);
            show_shifts(
                &mut figure.strip,
                self.field.answer(question),
                is_wrong.then(|| question.content.answer.clone()),
            );
        }
        figure
    }

    fn words(&self, lead: &str, room: u16) -> Canvas {
        let (question, mut words) = (&self.question, Paragraphs::new(room));
        match (&self.verdict, &self.first_try) {
            (Some(verdict), first_try) => {
                words.say(&question.content.prompt, Tone::Plain);
                match (verdict.correct, first_try) {
                    (true, Some(_)) => words.say("✓ Right, at the second try.", Tone::Matched),
                    (correct, _) => {
                        words.say(&verdict.headline(question), if correct { Tone::Matched } else { Tone::Heading })
                    }
                }
                words.say(&verdict.diagnosis(), Tone::Plain);
                words.say(&format!("Why: {}", verdict.reason), Tone::Plain);
            }
            (None, Some((first, _))) => {
                words.say(
                    &format!("✗ Not {}. Here are the attempts. Count the comparisons once more.", first.given),
                    Tone::Heading,
                );
                words.say(&first.cause, Tone::Plain);
            }
            (None, None) => {
                words.say(lead, Tone::Plain);
                words.say(&question.prompt(), Tone::Heading);
                self.field.say_choices(question, &mut words);
            }
        }
        if !self.is_answered() {
            self.field.say_hints(question, &mut words);
        }
        let mut canvas = words.canvas;
        if let Some(picture) = self.picture() {
            canvas.push_line(&picture.title, Tone::Dim);
            canvas.append(picture.canvas.clone());
        }
        canvas
    }

    /// `lead` is said before the question.
    pub fn draw(&mut self, surface: &mut Surface, mut area: Rect, heading: &str, lead: &str) {
        surface.header(&mut area, heading, &self.question.title());
        let columns = area.width.min(WIDEST);
        let words = self.words(lead, columns - 2);
        surface.speak_lines(&words);
        let words_rows = 1 + words.height() + if self.is_answered() { 0 } else { 2 };
        let kept = words_rows.max(USUAL_ROWS);
        let room = Size::new(columns.into(), usize::from(area.height).saturating_sub(kept));
        let figure = QuestionFigure::fitted(&self.figure(), room);
        area = centred(area, Size::new(room.width, figure.size().height + kept));
        figure.draw(surface, &mut area, words_rows, self.verdict.is_none().then_some(&mut self.scroll));
        let mut inside = surface.pane(
            area,
            if self.is_answered() { "Verdict" } else { "Question" },
            &format!("convention: {}", self.question.convention()),
        );
        if self.is_answered() {
            return surface.scrolled(inside, &words, &mut self.scroll);
        }
        let spare = usize::from(inside.height).saturating_sub(words.height()).max(2);
        let rows = take_bottom(&mut inside, spare);
        if self.first_try.is_some() {
            surface.scrolled(inside, &words, &mut self.scroll);
        } else {
            surface.canvas(inside, &words);
        }
        let has_arrows = self.question.kind == Kind::NextShift || !self.question.content.choices.is_empty();
        self.field.draw(surface, rows, if has_arrows { KeyboardUse::Offered } else { KeyboardUse::Needed });
    }
}
