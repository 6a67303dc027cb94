//! A question: its words, and how an answer is read.

use std::sync::Arc;

use super::{Level, Topic, on_tables};
use crate::base::english::{count, joined, list};
use crate::model::card::Kind;
use crate::model::question::{Answer, Cell, QuestionContent, WrongAnswer};
use crate::runs::run::{Position, Run};

pub struct Question {
    pub run: Arc<Run>,
    pub kind: Kind,
    pub level: Level,
    pub topic: Topic,
    pub content: QuestionContent,
}

impl Question {
    /// The question of this kind on this topic, if there is one.
    pub fn at(run: &Arc<Run>, kind: Kind, topic: Topic, level: Level) -> Option<Self> {
        Some(Self { run: Arc::clone(run), kind, level, topic, content: topic.question(run, kind, level)? })
    }

    /// The question on one cell, for a student who has the entries in the columns that are `shown`.
    pub fn on_cell(run: &Arc<Run>, cell: Cell, is_shown: &dyn Fn(usize) -> bool) -> Option<Self> {
        let (content, topic) =
            (on_tables::cell(run, cell, is_shown)?.tidied(), Topic::Table { row: cell.row, column: Some(cell.column) });
        Some(Self { run: Arc::clone(run), kind: Kind::TableCell, level: Level::TableShown, topic, content })
    }

    /// Its head start, if it has one, becomes the note for level 1.
    pub(super) fn with_head_start(mut self) -> Self {
        if !self.content.head_start.is_empty() {
            self.content.note_with_tables = std::mem::take(&mut self.content.head_start);
        }
        self
    }

    pub fn title(&self) -> String {
        format!("{} · {}", self.run.algorithm.name(), self.kind.to_string().replace('-', " "))
    }

    pub fn convention(&self) -> String {
        joined([self.run.algorithm.to_string()].into_iter().chain(self.run.input.switches().flags()), " ")
    }

    /// The question, with every convention on which its answer depends.
    pub fn prompt(&self) -> String {
        if let Some(reworded) = &self.content.reworded {
            return reworded.clone();
        }
        let (run, card) = (&self.run, self.run.card());
        let patterns = (card.subject.takes_a_set())
            .then(|| format!("The patterns are {}.", list(run.context().patterns(), "and")));
        let conventions = match self.topic {
            Topic::Table { row, .. } => run.context().means(row),
            _ => card.quiz.states.get(&self.kind),
        };
        let note = (self.level == Level::TableShown).then(|| self.content.note_with_tables.clone());
        let sentences = [patterns, Some(self.content.prompt.clone()), conventions.map(|it| run.worded(it)), note];
        joined(sentences.into_iter().flatten().filter(|sentence| !sentence.is_empty()), " ")
    }

    /// The method first, and then where to look. Only a table that is shown is spoken of.
    pub fn hints(&self) -> [String; 2] {
        let (run, content) = (&self.run, &self.content);
        let method = if let Topic::Table { row, .. } = self.topic { run.context().method(row) } else { None };
        let own = method.map(|method| run.worded(method)).or_else(|| content.method.clone());
        let method = own.unwrap_or_else(|| run.card().rule(&run.input.options));
        let table_hint = if self.level == Level::TableShown { content.table_hint.as_str() } else { "" };
        [method, format!("{} {table_hint}", content.hint).trim_end().into()]
    }

    pub fn reason(&self) -> String {
        let own = match self.topic {
            Topic::Table { row, column: None } => on_tables::key_to_row(&self.run, row),
            _ => self.content.reason.clone(),
        };
        own.unwrap_or_else(|| self.run.scene(self.position()).why)
    }

    /// The answers that the mistakes give which a student can really make here.
    pub fn likely_answers(&self) -> impl Iterator<Item = &WrongAnswer> {
        self.content.wrong_answers.iter().filter(|wrong| wrong.is_plausible)
    }

    /// The build step that last changes the cell in question. In a row, that is the first cell at
    /// which a mistake goes astray.
    fn step_that_sets_the_cell(&self) -> Option<usize> {
        let Topic::Table { row, column } = self.topic else { return None };
        let row = self.run.table(row).row(row).clone();
        let astray = self.likely_answers().find_map(|wrong| match &wrong.answer {
            Answer::Row(wrong) => {
                wrong.iter().zip(&row.values).position(|(&wrong, right)| Some(wrong) != right.number())
            }
            _ => None,
        });
        let column = column.or(astray).unwrap_or(row.values.len() - 1);
        let is_final = |&step: &usize| {
            let tables = self.run.scene(Position::built(step)).tables;
            let so_far = tables.iter().flat_map(|table| &table.rows).find(|it| it.key == row.key);
            so_far.is_some_and(|it| it.values.get(column) == row.values.get(column))
        };
        (0..self.run.engine.build_steps()).rev().take_while(is_final).last()
    }

    /// Where the explorer shows the answer.
    pub fn position(&self) -> Position {
        match self.topic {
            Topic::Step(step) => Position::Search(step),
            Topic::Building(step) => Position::built(step),
            Topic::Table { .. } => Position::built(self.step_that_sets_the_cell().unwrap_or(0)),
            Topic::Run => self.run.opening(),
        }
    }

    /// Where the attempt starts that the question is about.
    pub fn attempt_start(&self) -> Option<usize> {
        let Topic::Step(step) = self.topic else { return None };
        self.run.scene(Position::Search(step)).history.last().map(|attempt| attempt.at)
    }

    /// The attempt that the figure shows, for someone who cannot see columns line up.
    pub fn in_words(&self) -> Option<String> {
        let Topic::Step(step) = self.topic else { return None };
        let (attempt, context) =
            (self.run.scene(Position::Search(step.checked_sub(1)?)).history.pop()?, self.run.context());
        let window = context.substring(attempt.at..attempt.at + context.m());
        let matched = attempt.matched();
        let failed = attempt.mismatch().map(|it| {
            format!(
                ", and the text's {} mismatched at index {}",
                context.text_symbol(it.text),
                context.pattern_index(it.pattern)
            )
        });
        let compared = if attempt.hash.is_some() {
            String::new()
        } else {
            format!(": {} matched{}", count(matched, "symbol"), failed.unwrap_or_default())
        };
        Some(format!("(The pattern is at position {}, under {window}{compared}.)", context.index(attempt.at)))
    }
}
