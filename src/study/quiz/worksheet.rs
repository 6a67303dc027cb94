//! Questions on paper, and their key.

use std::collections::BTreeSet;

use crate::algorithms::catalog::Algorithm;
use crate::base::english::{capitalised, joined, list};
use crate::base::error::Fallible;
use crate::model::card::Kind;
use crate::model::paper::Paper;
use crate::model::question::{Answer, Figure};
use crate::model::scene::{Role, Tone, Value};
use crate::study::quiz::{Plan, Question, QuizItem};
use crate::study::task::{Exercise, report};

/// The question alone, as the quiz by lines also prints it.
pub fn pose(question: &Question, heading: &str, figure: &Figure, paper: &mut dyn Paper) -> Fallible {
    paper.heading(&format!("{heading} · {} ({})", question.title(), question.convention()))?;
    if !figure.strip.lanes.is_empty() {
        paper.strip(&figure.strip)?;
    }
    figure.picture.iter().try_for_each(|picture| paper.picture(picture))?;
    figure.tables.iter().try_for_each(|table| paper.table(table))?;
    paper.paragraph(&question.prompt())?;
    if !question.content.choices.is_empty() {
        let choices = question
            .content
            .choices
            .iter()
            .map(|&(word, meaning)| if meaning.is_empty() { word.into() } else { format!("{word} ({meaning})") });
        paper.paragraph(&format!("Answer {}.", list(choices, "or")))?;
    }
    Ok(())
}

/// Says how to print the sheet again, unless the user has just typed that.
pub fn repeating_note(plan: &Plan) -> Option<String> {
    (!plan.seed.is_known).then(|| format!("To repeat this sheet: strtutor worksheet {}", plan.repeating_flags(&[])))
}

pub fn pose_task(exercise: &Exercise, heading: &str, paper: &mut dyn Paper) -> Fallible {
    paper.heading(&format!("{heading} · {}", exercise.title()))?;
    report::pose(exercise, paper)
}

pub fn legend(questions: &[&Question]) -> String {
    let is_from_0 = questions.iter().all(|question| question.run.context().first_number == 0);
    let counting = if is_from_0 { "from 0" } else { "as each ruler shows" };
    format!("Positions count {counting}. ✓ matched, ✗ mismatched, = known without comparing.")
}

fn pose_with_room(question: &Question, heading: &str, paper: &mut dyn Paper) -> Fallible {
    let mut figure = question.figure();
    if question.kind == Kind::NextShift {
        figure.strip.lay(Role::Next, "yours", 0..figure.strip.length, Tone::Dim, |_| "□".into());
    }
    let has_boxes = matches!(question.content.answer, Answer::Row(_)) && !figure.tables.is_empty();
    if has_boxes {
        let cells = figure.tables.iter_mut().flat_map(|table| &mut table.rows).flat_map(|row| &mut row.values);
        cells
            .filter(|cell| **cell == Value::Unknown)
            .for_each(|cell| *cell = if paper.is_page() { Value::Blank } else { "__".into() });
    }
    pose(question, heading, &figure, paper)?;
    if has_boxes { Ok(()) } else { paper.paragraph("Answer: ________") }
}

fn conventions(questions: &[&Question], paper: &mut dyn Paper) -> Fallible {
    paper.heading("Conventions")?;
    for algorithm in Algorithm::all() {
        let on_it = questions.iter().filter(|question| question.run.algorithm == algorithm);
        for rule in BTreeSet::from_iter(on_it.map(|it| algorithm.card().rule(&it.run.input.options))) {
            paper.paragraph(&format!("{algorithm}: {rule}"))?;
        }
    }
    Ok(())
}

fn key(number: usize, item: &QuizItem, paper: &mut dyn Paper) -> Fallible {
    let slips: Vec<String> = match item {
        QuizItem::Question(question) => {
            paper.heading(&format!("{number} · Answer: {}", question.content.answer))?;
            paper.paragraph(&question.reason())?;
            let wrong: BTreeSet<&Answer> = question.likely_answers().map(|wrong| &wrong.answer).collect();
            let causes = |answer| joined(question.fitting(answer).iter().map(|it| it.mistake.sentence()), ", or ");
            wrong.into_iter().map(|answer| format!("{answer}: {}", causes(answer))).collect()
        }
        QuizItem::Task(exercise) => {
            paper.heading(&format!("{number} · {}", capitalised(&exercise.answer_in_words())))?;
            report::solution(exercise, paper)?;
            exercise.slips().map(|(mistake, answer)| format!("{answer}: {}", mistake.sentence())).collect()
        }
    };
    if slips.is_empty() {
        return Ok(());
    }
    paper.paragraph(&format!("Wrong answers, and possible causes. {}.", joined(slips, "; ")))
}

pub fn write(items: &[QuizItem], plan: &Plan, with_key: bool, paper: &mut dyn Paper) -> Fallible {
    let questions = Vec::from_iter(items.iter().filter_map(QuizItem::question));
    let how = match questions[..] {
        [] => "Positions count from 0.".into(),
        _ => format!("{} In a row of boxes, write the pattern where it goes next.", legend(&questions)),
    };
    paper.title("String search: worksheet")?;
    paper.paragraph(&format!("Sheet {}, level {}. {how}", plan.seed.number, plan.level))?;
    repeating_note(plan).iter().try_for_each(|note| paper.paragraph(note))?;
    paper.paragraph("Name: ______________________________")?;
    for (number, item) in (1..).zip(items) {
        match item {
            QuizItem::Question(question) => pose_with_room(question, &number.to_string(), paper)?,
            QuizItem::Task(exercise) => {
                pose_task(exercise, &number.to_string(), paper)?;
                paper.paragraph("Answer: ____________________")?;
            }
        }
    }
    if !questions.is_empty() {
        conventions(&questions, paper)?;
    }
    if !with_key {
        return Ok(());
    }
    paper.new_page()?;
    paper.title(&format!("Key to sheet {}", plan.seed.number))?;
    (1..).zip(items).try_for_each(|(number, item)| key(number, item, paper))
}
