//! An exam by lines, for screen readers and pipes.

use super::by_lines::Typing;
use super::output::Output;
use crate::base::english::{count, joined};
use crate::base::error::{Fallible, Result};
use crate::export::Plain;
use crate::model::paper::Paper;
use crate::model::question::{Heads, LineShape, NONE};
use crate::model::scene::Tone;
use crate::study::Tutor;
use crate::study::exam::report::LEGEND;
use crate::study::exam::{
    Assessed, BLANK, ExamProblem, GridRow, Occasion, SetProblem, Sitting, read_entries, report, spelled, under_heads,
};
use crate::study::progress::Log;

const COMMANDS: &str = "'skip' goes to the next question and 'back' to the one before; 'problem 2' goes to that \
                        problem. 'submit' ends the exam, and 'quit' leaves it for later.";

/// What a typed line asks for.
enum Instruction {
    /// To this line of the exam. One past the last is where it is submitted.
    GoTo(usize),
    Submit,
    Quit,
}

struct Desk<'a> {
    sitting: Sitting,
    log: &'a Log,
    paper: Plain<'a>,
    typing: Typing,
}

/// The boxes of one line under their heads, if it has any.
fn boxes(problem: &ExamProblem, number: usize, paper: &mut Plain) -> Fallible {
    let line = &problem.lines[number];
    let row =
        GridRow { label: line.label(&problem.run.context()), cells: vec![(BLANK.into(), Tone::Plain); line.room()] };
    if let Heads::Table(_) = line.heads { paper.table(&under_heads(&line.heads, vec![row])) } else { Ok(()) }
}

impl Desk<'_> {
    fn pose(&mut self, (number, part): (usize, usize), is_new_problem: bool) -> Fallible {
        let (problem, paper) = (&self.sitting.problems[number], &mut self.paper);
        if is_new_problem {
            report::introduce(number, problem, &self.sitting.worth(number), paper)?;
        }
        let (script, clock) = (&self.sitting.scripts[number], self.sitting.clock().map(|clock| format!("({clock})")));
        let Some(problem) = problem.trace() else {
            let so_far = script.has_answer(0).then(|| format!("You have: {}.", script.typed));
            return paper
                .paragraph(&joined([Some("Type your answer.".into()), so_far, clock].into_iter().flatten(), " "));
        };
        let line = &problem.lines[part];
        let how = match line.shape {
            LineShape::Boxes if line.room() == 1 => None,
            LineShape::Boxes => Some(format!("Type {}.", count(line.room(), "number"))),
            LineShape::List => Some("Type the numbers in order.".into()),
            LineShape::Set => Some(format!("Type them all, or {NONE}.")),
            LineShape::OneOrNone => Some(format!("Type one number, or {NONE}.")),
        };
        let so_far = script.lines[part].as_ref().map(|it| format!("You have: {}.", spelled(it)));
        paper.paragraph(&joined([Some(report::prompt(part, line)), how, so_far, clock].into_iter().flatten(), " "))?;
        boxes(problem, part, paper)
    }

    /// An error means that it is no answer at all.
    fn write_down(&mut self, (number, part): (usize, usize), typed: &str) -> Result<()> {
        match &self.sitting.problems[number] {
            SetProblem::Trace(problem) => {
                let entries = read_entries(&problem.lines[part], typed)?;
                self.sitting.write((number, part), Some(entries), self.log);
            }
            SetProblem::Task(exercise) => {
                self.typing.marking()(exercise, typed)?;
                self.sitting.write_task(number, typed, self.log);
            }
        }
        Ok(())
    }

    /// Reads until it has a command or an answer. An answer is written down, and leads on to the next line.
    fn listen(&mut self, at: usize) -> Fallible<Instruction> {
        let lines = self.sitting.lines();
        loop {
            let typed = self.typing.line(&mut self.paper)?;
            self.sitting.save_clock(self.log);
            // With nothing left to ask, the end of a pipe submits.
            let Some(typed) = typed else {
                return Ok(if at == lines.len() { Instruction::Submit } else { Instruction::Quit });
            };
            let problem = typed.strip_prefix("problem").and_then(|number| number.trim().parse::<usize>().ok());
            let refusal = match (typed.to_lowercase().as_str(), lines.get(at)) {
                ("q" | "quit", _) => return Ok(Instruction::Quit),
                _ if self.sitting.is_time_up() => return Ok(Instruction::Submit),
                ("submit", _) => return Ok(Instruction::Submit),
                ("skip" | "next", _) => return Ok(Instruction::GoTo(lines.len().min(at + 1))),
                ("back", _) => return Ok(Instruction::GoTo(at.saturating_sub(1))),
                ("h" | "hint" | "?", _) => format!("An exam has no hints. {COMMANDS}"),
                _ if problem.is_some() => match lines.iter().position(|line| Some(line.0 + 1) == problem) {
                    Some(first) => return Ok(Instruction::GoTo(first)),
                    None => format!("This exam has {}.", count(self.sitting.problems.len(), "problem")),
                },
                (_, None) => format!("No question is open. {COMMANDS}"),
                (_, Some(&line)) => match self.write_down(line, &typed) {
                    Ok(()) => {
                        self.typing.warn_if_unsaved(self.log);
                        return Ok(Instruction::GoTo(at + 1));
                    }
                    Err(error) => {
                        let question = format!("question {}", self.sitting.name_of(line));
                        self.typing.refuse(&typed, &question, &error, &mut self.paper)?;
                        continue;
                    }
                },
            };
            self.paper.paragraph(&refusal)?;
        }
    }

    /// Tells whether the exam is to be submitted.
    fn write(&mut self) -> Fallible<bool> {
        let (lines, mut at, mut shown) = (self.sitting.lines(), self.sitting.first_open_line(), None);
        while !self.sitting.is_time_up() {
            match lines.get(at) {
                Some(&line) => self.pose(line, shown.replace(line.0) != Some(line.0))?,
                None => {
                    let gaps = self.sitting.unanswered_in_words().map_or(String::new(), |gaps| gaps + " ");
                    self.paper.paragraph(&format!("That was the last question. {gaps}Type 'submit', or go back."))?;
                }
            }
            match self.listen(at)? {
                Instruction::GoTo(line) => at = line,
                Instruction::Submit => return Ok(true),
                Instruction::Quit => return Ok(false),
            }
        }
        Ok(true)
    }

    fn review(&mut self) -> Fallible {
        if self.sitting.is_time_up() {
            self.paper.paragraph("The time is up.")?;
        }
        self.paper.paragraph(&format!("Your marks: {LEGEND}."))?;
        let marked = self.sitting.marked();
        for (number, marked) in marked.iter().enumerate() {
            report::review(number, marked, self.sitting.points(number), &mut self.paper)?;
        }
        if let Occasion::Mock(order) = &self.sitting.occasion {
            self.paper.paragraph("For the worked solutions, and to sit this exam again:")?;
            self.paper.unwrapped(&format!("  strtutor worksheet --problems --answers {}", order.flags()))?;
            self.paper.unwrapped(&format!("  {}", order.command()))?;
        }
        let marks = Vec::from_iter(marked.iter().map(Assessed::marks));
        self.paper.paragraph(&format!("Score: {}", self.sitting.score(&marks, 0..marks.len())))
    }
}

pub fn sit(sitting: Sitting, tutor: &Tutor, output: &mut Output) -> Fallible {
    let log = &tutor.log;
    let mut desk =
        Desk { sitting, log, typing: Typing::new(output), paper: Plain::new(&mut output.out, output.looks.glyphs) };
    desk.paper.paragraph(&format!(
        "Type each answer on a line, with {BLANK} for an empty box. Positions count from 0, unless a problem \
         says otherwise. {COMMANDS}"
    ))?;
    if desk.sitting.was_handed_in {
        desk.paper.paragraph("You have submitted these answers before. You can change them, and submit again.")?;
    } else if desk.sitting.has_answers() {
        desk.paper.paragraph("This exam resumes where you left it. To start afresh, add --new.")?;
    }
    if !desk.write()? {
        desk.paper.paragraph("The exam is not submitted. To go on with it:")?;
        return desk.paper.unwrapped(&format!("  {} --plain", desk.sitting.occasion.command(tutor.host.shell())));
    }
    desk.sitting.submit(tutor)?;
    desk.typing.warn_if_unsaved(log);
    if let Some(own) = desk.sitting.homework() {
        desk.paper.paragraph(&own.receipt(tutor.host.medium()))?;
    }
    if desk.sitting.shows_marks() { desk.review() } else { Ok(()) }
}
