//! An exam while it is written. Each change goes into the log at once, so that an interruption loses nothing.

use std::ops::Range;
use std::time::Duration;

use super::reading::fits_a_box;
use super::{
    Assessed, Assignment, MarkedProblem, Marks, Order, OwnPaper, Points, Script, SetProblem, StudentId, part_letter,
};
use crate::base::english::{count, some_of};
use crate::base::error::Result;
use crate::base::host::Stopwatch;
use crate::base::shell::Shell;
use crate::study::Tutor;
use crate::study::course::Library;
use crate::study::progress::{Begun, Event, Log, SavedExam, Written};
use crate::study::quiz::{Level, answer_event, log_task};

/// If only the clock has moved, it is saved no more often than this.
const CLOCK_STEP: Duration = Duration::from_secs(10);

pub enum Occasion {
    Mock(Box<Order>),
    Homework(OwnPaper),
}

impl Occasion {
    /// `None` for an exam of a later release, and for a paper that is in none of the student's courses.
    pub fn restored(saved: &SavedExam, library: &Library) -> Option<Self> {
        let paper = match &saved.begun {
            Begun::Mock(order) => return Order::restored(order, library).map(Box::new).map(Self::Mock),
            Begun::Paper(paper) => paper,
        };
        let student = StudentId::new(&paper.student).ok()?;
        let mut alike = Assignment::titled(&paper.title, library).map(|it| OwnPaper::new(&it, student.clone()));
        alike.find(|own| own.problems().is_ok_and(|problems| own.is_that_of(paper, &problems))).map(Self::Homework)
    }

    /// The command that opens it again.
    pub fn command(&self, shell: Shell) -> String {
        match self {
            Self::Mock(order) => order.command(),
            Self::Homework(own) => own.command(shell),
        }
    }
}

pub struct Sitting {
    pub occasion: Occasion,
    /// Whether it was handed in before it was opened this time.
    pub was_handed_in: bool,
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
        Self::on(Occasion::Mock(order.into()), tutor)
    }

    pub fn on(occasion: Occasion, tutor: &Tutor) -> Result<Self> {
        let problems = match &occasion {
            Occasion::Mock(order) => order.problems()?,
            Occasion::Homework(own) => own.check_place(&*tutor.host).and_then(|()| own.problems())?,
        };
        let scripts = problems.iter().map(SetProblem::empty_script).collect();
        let (id, opened) = (tutor.host.fresh_seed(), Stopwatch::start(&tutor.host));
        Ok(Self {
            occasion,
            was_handed_in: false,
            problems,
            scripts,
            id,
            opened,
            earlier: Duration::ZERO,
            saved_at: None,
        })
    }

    /// With the answers that this student has given so far.
    pub fn of_homework(own: OwnPaper, tutor: &Tutor) -> Result<Self> {
        let (record, sitting) = (tutor.log.read(), Self::on(Occasion::Homework(own.clone()), tutor)?);
        let earlier = record.exams.papers().find(|(paper, _)| own.is_that_of(paper, &sitting.problems));
        Ok(earlier.into_iter().fold(sitting, |sitting, (_, saved)| sitting.with_answers(saved)))
    }

    /// `None` if it cannot be set again.
    pub fn resumed(saved: &SavedExam, tutor: &Tutor) -> Option<Self> {
        Some(Self::on(Occasion::restored(saved, &tutor.library)?, tutor).ok()?.with_answers(saved))
    }

    fn with_answers(self, saved: &SavedExam) -> Self {
        let earlier = Duration::from_secs(saved.seconds);
        let mut sitting =
            Self { id: saved.id, earlier, saved_at: Some(earlier), was_handed_in: saved.is_handed_in, ..self };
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
        sitting
    }

    pub fn homework(&self) -> Option<&OwnPaper> {
        if let Occasion::Homework(own) = &self.occasion { Some(own) } else { None }
    }

    /// The time allowed.
    pub fn minutes(&self) -> Option<u32> {
        if let Occasion::Mock(order) = &self.occasion { order.minutes } else { None }
    }

    /// A student who saw the right answers to their homework could hand it in again with them.
    pub fn shows_marks(&self) -> bool {
        self.homework().is_none_or(|own| own.assignment.shows_marks)
    }

    pub fn points(&self, problem: usize) -> Option<Points> {
        self.homework()?.assignment.points().nth(problem)
    }

    /// As in `5 marks`, or on a paper `10 points`.
    pub fn worth(&self, problem: usize) -> String {
        self.points(problem).map_or_else(|| count(self.problems[problem].marks(), "mark"), Points::in_words)
    }

    /// As in `12/17`, for the problems in this range.
    pub fn score(&self, marks: &[Marks], problems: Range<usize>) -> String {
        let Some(own) = self.homework() else { return marks[problems].iter().copied().sum::<Marks>().to_string() };
        let points = Vec::from_iter(own.assignment.points());
        let earned: Points = problems.clone().map(|it| points[it].share(marks[it])).sum();
        format!("{earned}/{}", points[problems].iter().copied().sum::<Points>())
    }

    /// Where the student begins: at the first line without an answer, or past the last. Work that is handed in is looked
    /// through from the start.
    pub fn first_open_line(&self) -> usize {
        let is_done = |&(problem, line): &(usize, usize)| !self.was_handed_in && self.scripts[problem].has_answer(line);
        self.lines().into_iter().take_while(is_done).count()
    }

    fn elapsed(&self) -> Duration {
        self.earlier.saturating_add(self.opened.elapsed())
    }

    /// `None` without a clock.
    fn time_left(&self) -> Option<Duration> {
        Some(Duration::from_secs(60 * u64::from(self.minutes()?)).saturating_sub(self.elapsed()))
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
        if is_stale && self.minutes().is_some() {
            self.save((0, 0), log);
        }
    }

    fn save(&mut self, (problem, line): (usize, usize), log: &Log) {
        let (exam, elapsed, script) = (self.id, self.elapsed(), &self.scripts[problem]);
        if self.saved_at.replace(elapsed).is_none() {
            log.append(match &self.occasion {
                Occasion::Mock(order) => Event::ExamBegun { exam, order: order.saved() },
                Occasion::Homework(own) => Event::PaperBegun { exam, paper: own.saved(&self.problems) },
            });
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

    /// Homework is written to its hand-in. If that fails, the answers are still in the log.
    pub fn submit(&self, Tutor { log, host, .. }: &Tutor) -> Result<()> {
        if let Some(own) = self.homework() {
            own.hand_in(&self.problems, &self.scripts, &**host)?;
        }
        // Each line that was answered counts in the student's progress as one answer, and that would give its mark away.
        if self.shows_marks() && !self.was_handed_in {
            for assessed in self.marked() {
                match assessed {
                    Assessed::Trace(marked) => log_lines(&marked, log),
                    Assessed::Task(exercise, Some(Ok(verdict))) => {
                        log_task(exercise, &verdict, Level::TableHidden, log)
                    }
                    Assessed::Task(..) => {}
                }
            }
        }
        if self.saved_at.is_some() {
            log.append(Event::ExamEnded { exam: self.id });
        }
        Ok(())
    }
}

fn log_lines(marked: &MarkedProblem, log: &Log) {
    for (number, line) in marked.lines.iter().enumerate().filter(|(_, line)| line.written.is_some()) {
        let (algorithm, kind) = (marked.problem.run.algorithm, marked.problem.lines[number].kind);
        let (is_right, mistakes) = (line.marks().earned == line.out_of, marked.remarks(number).mistakes);
        log.append(answer_event(algorithm, kind, Level::TableHidden, is_right, &mistakes));
    }
}
