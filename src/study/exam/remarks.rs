//! What the review says of a marked line.

use super::marks::{Credit, Mark, MarkedEntry, MarkedLine, Withheld};
use super::{MarkedProblem, part_letter};
use crate::base::english::count;
use crate::model::card::Kind;
use crate::model::mistake::Mistake;
use crate::model::question::{Answer, Heads, Line, LineKey, LineShape, Why};
use crate::study::quiz::{Experience, Level, Question, Topic};
use itertools::Itertools;

/// After this many wrong entries on one line, the worked solution helps more.
const MOST_EXPLAINED: usize = 3;
/// One wrong entry is more likely a slip, even if it fits another layout.
const FEWEST_FOR_A_LAYOUT: usize = 2;

#[derive(Default)]
pub struct Remarks {
    pub sentences: Vec<String>,
    /// The modelled mistakes that fit its wrong entries.
    pub mistakes: Vec<Mistake>,
}

impl Credit {
    fn sentence(self) -> &'static str {
        match self {
            Self::EarlierAnswer => "An entry with * follows correctly from your own earlier answers.",
            Self::OwnTable => "An entry with * follows correctly from your own table.",
            Self::SameMistake => "One mistake explains this whole row, so it costs one mark.",
        }
    }
}

impl Withheld {
    fn sentence(self) -> String {
        let reason = match self {
            Self::AfterLine(line) => format!("too little of {} is right", part_letter(line)),
            Self::AfterGuess(line) => format!("{} is no better than a guess", part_letter(line)),
            Self::ShortSearch => "your search is less than half as long as the right one".into(),
            Self::OneNumber => "each of your rows here has one number throughout".into(),
        };
        format!("What only follows from your own answers earns no marks here, because {reason}.")
    }
}

/// Names a column, as in `attempt 3`. `None` for a line that has no heads.
fn column_named(line: &Line, column: usize) -> Option<String> {
    match &line.heads {
        Heads::None => None,
        Heads::Counted(what) => Some(format!("{what} {}", column + 1)),
        Heads::Table(table) => Some(format!("{} {}", table.corner, table.columns.get(column)?)),
    }
}

/// What is said of the line as a whole: where it ends, and why it has these marks.
fn on_the_whole(line: &Line, marked: &MarkedLine) -> Vec<String> {
    let (mut sentences, length) = (Vec::new(), count(marked.length, "entry"));
    let whose = if marked.length == marked.out_of { "The search" } else { "Your own search" };
    if line.shape == LineShape::List && marked.reached() < marked.length {
        sentences.push(format!("Your list ends too early. {whose} gives {length}."));
    }
    if marked.has(Mark::PastTheEnd) {
        sentences.push(format!("Your list goes on too long, which costs one mark. {whose} gives only {length}."));
    }
    sentences.extend(marked.sources().into_iter().map(|source| source.sentence().into()));
    sentences.extend(marked.withheld.map(Withheld::sentence));
    if marked.has(Mark::Astray) {
        let is_after_guess = matches!(marked.withheld, Some(Withheld::AfterGuess(_)));
        let rule = if is_after_guess {
            "This line goes by that guess, so it earns nothing."
        } else {
            "So the marks stop at the first error."
        };
        sentences.push(rule.into());
    }
    if marked.length != marked.out_of && marked.ticks() > 0 {
        let marks = count(marked.out_of, "mark");
        sentences.push(format!("After your own answers the list has {length}, so its {marks} are shared among those."));
    }
    if marked.has(Mark::Lucky) {
        sentences.push("An entry with ~ earns no mark: to repeat one number in each row would do as well here.".into());
    }
    sentences
}

/// Books move a table by a column, and may add 1. To explain each of such a row's cells would blame a wrong mistake.
fn on_another_layout(line: &Line, marked: &MarkedLine) -> Option<String> {
    let given = marked.written.iter().flatten().copied().collect::<Option<Vec<i64>>>()?;
    let wrong = marked.entries.iter().filter(|entry| entry.mark == Mark::Wrong).count();
    if !matches!(line.key, LineKey::Row(_)) || given.len() != line.right.len() || wrong < FEWEST_FOR_A_LAYOUT {
        return None;
    }
    let last = given.len() - 1;
    let ways = [
        (&given[1..], &line.right[..last], 0, "one column further right"),
        (&given[1..], &line.right[..last], 1, "one column further right, and 1 larger"),
        (&given[..last], &line.right[1..], 0, "one column further left"),
        (&given[..last], &line.right[1..], -1, "one column further left, and 1 smaller"),
    ];
    let (.., how) = ways.into_iter().find(|(own, right, more, _)| {
        !right.iter().all_equal() && right.iter().map(|entry| entry + more).eq(own.iter().copied())
    })?;
    Some(format!(
        "Your row has the right entries {how}. That may be another book's convention, but this question states its own."
    ))
}

impl MarkedProblem<'_> {
    pub fn remarks(&self, number: usize) -> Remarks {
        let (line, marked, mut remarks) = (&self.problem.lines[number], &self.lines[number], Remarks::default());
        if marked.written.is_none() {
            return remarks;
        }
        if let Some(sentence) = on_another_layout(line, marked) {
            remarks.sentences.extend([sentence].into_iter().chain(on_the_whole(line, marked)));
            return remarks;
        }
        let errors = marked.entries.iter().filter(|it| matches!(it.mark, Mark::Wrong | Mark::Extra | Mark::Missing));
        for entry in errors.take(MOST_EXPLAINED) {
            let sentence = self.on_error(number, entry, &mut remarks.mistakes);
            remarks.sentences.push(sentence);
        }
        remarks.sentences.extend(self.wrong_rule(number, &mut remarks.mistakes));
        remarks.sentences.extend(on_the_whole(line, marked));
        remarks.mistakes.sort_unstable();
        remarks.mistakes.dedup();
        remarks
    }

    fn on_error(&self, number: usize, entry: &MarkedEntry, mistakes: &mut Vec<Mistake>) -> String {
        let line = &self.problem.lines[number];
        if let (true, [Why::Said(reason)]) = (line.shape.is_set(), &line.whys[..]) {
            return reason.clone();
        }
        let column = column_named(line, entry.column);
        let place = column.as_deref().unwrap_or("the end");
        match (entry.mark, entry.given) {
            (Mark::Extra, Some(given)) => {
                format!("The {given} before {place} is an entry too many, and costs one mark.")
            }
            (Mark::Extra, None) => format!("The empty box before {place} is one too many, and costs one mark."),
            (_, None) => format!("The entry for {place} is missing."),
            (_, Some(given)) => {
                let diagnosis = self.diagnose(number, entry, given, mistakes);
                column.map_or_else(|| diagnosis.clone(), |column| format!("For {column} you have {given}. {diagnosis}"))
            }
        }
    }

    /// Names the modelled mistake that builds the whole of a table's row.
    fn wrong_rule(&self, number: usize, mistakes: &mut Vec<Mistake>) -> Option<String> {
        let (LineKey::Row(row), marked) = (self.problem.lines[number].key, &self.lines[number]) else { return None };
        let given = marked.written.iter().flatten().copied().collect::<Option<Vec<i64>>>()?;
        let topic = Topic::Table { row, column: None };
        let question = Question::at(&self.problem.run, Kind::TableRow, topic, Level::TableHidden)?;
        let verdict = question.judge(Answer::Row(given));
        let is_new = verdict.mistakes.iter().any(|mistake| !mistakes.contains(mistake));
        mistakes.extend(verdict.mistakes);
        is_new.then_some(verdict.cause)
    }

    /// Whether the student stood where the right solution stands, just before this entry.
    fn is_on_track(&self, number: usize, &MarkedEntry { column, expected, .. }: &MarkedEntry) -> bool {
        let line = &self.problem.lines[number];
        let is_right = |number: usize, column: usize| {
            let entry = self.lines[number].at(column).and_then(|entry| entry.given);
            entry.is_none() || entry.as_ref() == self.problem.lines[number].right.get(column)
        };
        let is_chained = matches!(line.whys.get(column), Some(Why::Asked { step: 1.., .. }));
        // A list's column can be about the attempt that an earlier list has in that column.
        let mut earlier_lists = (0..number).filter(|&earlier| self.problem.lines[earlier].shape == LineShape::List);
        line.right.get(column).is_some_and(|&right| expected == Some(right))
            && (!is_chained || column == 0 || is_right(number, column - 1))
            && (line.shape != LineShape::List || earlier_lists.all(|earlier| is_right(earlier, column)))
    }

    fn diagnose(&self, number: usize, entry: &MarkedEntry, given: i64, mistakes: &mut Vec<Mistake>) -> String {
        let (run, line, column) = (&self.problem.run, &self.problem.lines[number], entry.column);
        if !self.is_on_track(number, entry) {
            return match entry.expected {
                Some(right) if line.right.get(column) == Some(&right) => format!("It should be {right}."),
                Some(own) => format!("After your own earlier answers, the algorithm gives {own}."),
                None => "That does not follow from your earlier answers.".into(),
            };
        }
        let (question, answer, lead) = match &line.whys[column] {
            Why::Said(sentence) => return sentence.clone(),
            &Why::Cell(cell) => {
                let is_right = |column: usize| {
                    self.lines[number].at(column).is_some_and(|it| it.given == Some(line.right[column]))
                };
                (
                    Question::on_cell(run, cell, &is_right).expect("each cell of a row that is asked has a question"),
                    given,
                    String::new(),
                )
            }
            &Why::Asked { ref content, step, base } => {
                let (run, content) = (run.clone(), (**content).clone());
                let question =
                    Question { run, kind: line.kind, level: Level::TableShown, topic: Topic::Step(step), content };
                let lead = (line.kind == Kind::NextShift)
                    .then(|| format!("That is a shift of {} from {base}. ", given - base));
                (question, given - base, lead.unwrap_or_default())
            }
        };
        let verdict = question.judge_for(Answer::Number(answer), Experience::OneForm);
        mistakes.extend(&verdict.mistakes);
        lead + &verdict.diagnosis()
    }
}
