//! An exam while it is written. Each change goes into the log at once, so that an interruption loses nothing.

use std::time::Duration;

use super::reading::fits_a_box;
use super::{Assessed, MarkedProblem, Order, Script, SetProblem, part_letter};
use crate::base::english::some_of;
use crate::base::error::Result;
use crate::base::host::Stopwatch;
use crate::study::Tutor;
use crate::study::progress::{Event, Log, SavedExam, Written};
use crate::study::quiz::{Level, answer_event, log_task};

/// If only the clock has moved, it is saved no more often than this.
const CLOCK_STEP: Duration = Duration::from_secs(10);

pub struct Sitting {
    pub order: Order,
    pub problems: Vec<SetProblem>,
    /// One for each problem.
    pub scripts: Vec<Script>,
    id: u64,
    opened: Stopwatch,
    /// The time that earlier sittings of this exam took. The clock stands still between them.
    earlier: Duration,
    /// The clock when it was last saved. An exam on which nothing was written is not in the log.
    saved_at: Option<Duration>,
}

impl Sitting {
    pub fn new(order: Order, tutor: &Tutor) -> Result<Self> {
        let problems = order.problems(&order.course.display())?;
        let scripts = problems.iter().map(SetProblem::empty_script).collect();
        let (id, opened) = (tutor.host.fresh_seed(), Stopwatch::start(&tutor.host));
        Ok(Self { order, problems, scripts, id, opened, earlier: Duration::ZERO, saved_at: None })
    }

    /// `None` for an exam of a later release.
    pub fn resumed(saved: &SavedExam, tutor: &Tutor) -> Option<Self> {
        let earlier = Duration::from_secs(saved.seconds);
        let mut sitting = Self {
            id: saved.id,
            earlier,
            saved_at: Some(earlier),
            ..Self::new(Order::restored(&saved.order, &tutor.library)?, tutor).ok()?
        };
        for (&(problem, line), written) in &saved.answers {
            let room = sitting.problems.get(problem).and_then(|it| it.trace()?.lines.get(line)).map(|line| line.room());
            // The log is a file that anyone can edit.
            if let (Some(room), Some(entries)) = (room, written) {
                let entries = entries.iter().take(room).map(|entry| entry.filter(|&number| fits_a_box(number)));
                sitting.scripts[problem].lines[line] = Some(entries.collect());
            }
        }
        for (&problem, typed) in &saved.task_answers {
            sitting.scripts.get_mut(problem).into_iter().for_each(|script| script.typed.clone_from(typed));
        }
        Some(sitting)
    }

    fn elapsed(&self) -> Duration {
        self.earlier.saturating_add(self.opened.elapsed())
    }

    /// `None` without a clock.
    fn time_left(&self) -> Option<Duration> {
        Some(Duration::from_secs(60 * u64::from(self.order.minutes?)).saturating_sub(self.elapsed()))
    }

    pub fn is_time_up(&self) -> bool {
        self.time_left().is_some_and(|left| left.is_zero())
    }

    /// As in `12:05 left`.
    pub fn clock(&self) -> Option<String> {
        let seconds = self.time_left()?.as_millis().div_ceil(1_000);
        Some(format!("{}:{:02} left", seconds / 60, seconds % 60))
    }

    /// Each problem's number with each of its lines' numbers, in order. A task has one line.
    pub fn lines(&self) -> Vec<(usize, usize)> {
        (0..)
            .zip(&self.problems)
            .flat_map(|(number, problem)| (0..problem.parts()).map(move |line| (number, line)))
            .collect()
    }

    pub fn unanswered(&self) -> Vec<(usize, usize)> {
        self.lines().into_iter().filter(|&(problem, line)| !self.scripts[problem].has_answer(line)).collect()
    }

    pub fn has_answers(&self) -> bool {
        self.unanswered().len() < self.lines().len()
    }

    /// As in `2(b)`.
    pub fn name_of(&self, (problem, line): (usize, usize)) -> String {
        format!("{}{}", problem + 1, self.problems[problem].trace().map_or(String::new(), |_| part_letter(line)))
    }

    /// Names the first few lines that have no answer.
    pub fn unanswered_in_words(&self) -> Option<String> {
        let lines = self.unanswered();
        let names = lines.iter().map(|&line| self.name_of(line));
        (!lines.is_empty()).then(|| format!("You have not answered {}.", some_of(names, lines.len(), 8)))
    }

    pub fn write(&mut self, (problem, line): (usize, usize), entries: Written, log: &Log) {
        if self.scripts[problem].lines[line] != entries {
            self.scripts[problem].lines[line] = entries;
            self.save((problem, line), log);
        }
    }

    pub fn write_task(&mut self, problem: usize, typed: &str, log: &Log) {
        if self.scripts[problem].typed != typed {
            self.scripts[problem].typed = typed.into();
            self.save((problem, 0), log);
        }
    }

    /// Keeps the time that has gone by without a change, if the exam has a clock.
    pub fn save_clock(&mut self, log: &Log) {
        let is_stale = self.saved_at.is_some_and(|saved| self.elapsed().saturating_sub(saved) >= CLOCK_STEP);
        if is_stale && self.order.minutes.is_some() {
            self.save((0, 0), log);
        }
    }

    fn save(&mut self, (problem, line): (usize, usize), log: &Log) {
        let (exam, elapsed, script) = (self.id, self.elapsed(), &self.scripts[problem]);
        if self.saved_at.replace(elapsed).is_none() {
            log.append(Event::ExamBegun { exam, order: self.order.saved() });
        }
        let seconds = elapsed.as_secs();
        log.append(match script.lines.get(line) {
            Some(entries) => Event::ExamAnswer { exam, problem, line, entries: entries.clone(), seconds },
            None => Event::ExamTaskAnswer { exam, problem, answer: script.typed.clone(), seconds },
        });
    }

    pub fn marked(&self) -> Vec<Assessed<'_>> {
        self.problems.iter().zip(&self.scripts).map(|(problem, script)| problem.assess(script)).collect()
    }

    /// Each line that was answered counts in the student's progress as one answer.
    pub fn submit(&self, log: &Log) {
        for assessed in self.marked() {
            match assessed {
                Assessed::Trace(marked) => log_lines(&marked, log),
                Assessed::Task(exercise, Some(Ok(verdict))) => log_task(exercise, &verdict, Level::TableHidden, log),
                Assessed::Task(..) => {}
            }
        }
        if self.saved_at.is_some() {
            log.append(Event::ExamEnded { exam: self.id });
        }
    }
}

fn log_lines(marked: &MarkedProblem, log: &Log) {
    for (number, line) in marked.lines.iter().enumerate().filter(|(_, line)| line.written.is_some()) {
        let (algorithm, kind) = (marked.problem.run.algorithm, marked.problem.lines[number].kind);
        let (is_right, mistakes) = (line.marks().earned == line.out_of, marked.remarks(number).mistakes);
        log.append(answer_event(algorithm, kind, Level::TableHidden, is_right, &mistakes));
    }
}
