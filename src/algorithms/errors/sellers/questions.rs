//! Questions on Sellers' table, and the mistakes that students make.

use super::search::Sellers;
use super::table::{Place, TablePart};
use crate::base::english::{count, joined};
use crate::model::card::Kind;
use crate::model::input::Distance;
use crate::model::mistake::Mistake;
use crate::model::question::{Answer, Figure, QuestionContent, Questions, WrongAnswer};
use crate::model::scene::Context;
use crate::model::trace::{Action, Moment};

/// A cell's neighbours, and 1 if its symbols differ.
#[derive(Clone, Copy)]
struct Around {
    diagonal: i64,
    above: i64,
    left: i64,
    cost: i64,
}

type Rule = fn(Around) -> i64;

const WRONG_RULES: [(Mistake, Rule, &str); 3] = [
    (Mistake::EqualSymbolsCharged, |it| it.diagonal.min(it.above).min(it.left) + 1, "a match is no error"),
    (Mistake::GapNotCharged, |it| it.diagonal.min(it.above).min(it.left) + it.cost, "a gap always costs 1"),
    (Mistake::OnlyDiagonal, |it| it.diagonal + it.cost, "a gap can be cheaper"),
];

impl Sellers {
    /// What the wrong rules make of these rows of a column. Under Hamming distance no rule is modelled.
    fn wrong_entries(&self, part: &TablePart, column: usize, rows: &[usize]) -> Vec<(Mistake, Vec<i64>, &'static str)> {
        let right = |row, column| part.entry(Place { row, column }).map_or(0, i64::from);
        let entries = |rule: Rule| {
            let mut above = right(rows[0] - 1, column);
            let entry = |&row: &usize| {
                let cost = (!part.agrees(Place { row, column })).into();
                above =
                    rule(Around { diagonal: right(row - 1, column - 1), above, left: right(row, column - 1), cost });
                above
            };
            rows.iter().map(entry).collect()
        };
        let rules = if self.distance == Distance::Hamming { &[][..] } else { &WRONG_RULES };
        rules.iter().map(|&(mistake, rule, how)| (mistake, entries(rule), how)).collect()
    }

    fn head_start(&self) -> String {
        match self.distance {
            Distance::Hamming => "Only the diagonal neighbour counts.".into(),
            _ => "Take the least of three sums: from the diagonal, from above and from the left.".into(),
        }
    }

    pub fn which_cell(&self, place: Place, context: &Context) -> Option<QuestionContent> {
        let part = self.part(self.columns_around(place.column, context), context.input);
        let (entry, ways) = (part.entry(place)?, part.ways(place));
        let wrong = self.wrong_entries(&part, place.column, &[place.row]).into_iter();
        let wrong_answers = wrong.map(|(mistake, entries, how)| mistake.gives(entries[0], how)).collect();
        let prompt = format!("What belongs in row {}, under position {}?", place.row, context.index(place.column - 1));
        let hint = self.on_symbols(&part, place, context);
        let best = part.best_way(place)?;
        let evidence = format!("The least sum comes from {}, which has {}.", best.from.in_words(), best.entry);
        let content = QuestionContent {
            head_start: self.head_start(),
            cues: ways.iter().map(|way| way.entry.into()).chain([place.row as i64]).collect(),
            ..QuestionContent::new(prompt, i64::from(entry), hint, wrong_answers)
        };
        Some(content.because(self.on_cell(&part, place, context)).with_evidence(evidence))
    }

    pub fn which_column(&self, column: usize, context: &Context) -> Option<QuestionContent> {
        let part = self.part(self.columns_around(column, context), context.input);
        if part.is_first_column(column) {
            return None;
        }
        let entries =
            Vec::from_iter((1..=context.m()).map_while(|row| part.entry(Place { row, column }).map(i64::from)));
        let rows = Vec::from_iter(1..=entries.len());
        let wrong = self.wrong_entries(&part, column, &rows).into_iter();
        let wrong_answers: Vec<WrongAnswer> =
            wrong.map(|(mistake, row, how)| mistake.gives(Answer::Row(row), how)).collect();
        let (c, position) = (context.text_symbol(column - 1), context.index(column - 1));
        let prompt = format!(
            "The search reads the {c} at position {position}. Fill in its column: {}, from row 1 down.",
            count(rows.len(), "number")
        );
        let matching = Vec::from_iter(rows.iter().filter(|&&row| part.agrees(Place { row, column })));
        let hint = match matching[..] {
            [] => format!("{c} matches in none of these rows, so every step costs 1."),
            _ => format!("The diagonal costs 0 only where {c} matches: in row {}.", joined(&matching, " and row ")),
        };
        let reason_for = |&row: &usize| format!("Row {row}: {}", self.on_cell(&part, Place { row, column }, context));
        let reason = format!("{hint} From the top down, that gives {}.", joined(&entries, " "));
        let content = QuestionContent {
            head_start: self.head_start(),
            entry_reasons: rows.iter().map(reason_for).collect(),
            ..QuestionContent::new(prompt, Answer::Row(entries), hint, wrong_answers)
        };
        Some(content.because(reason))
    }
}

impl Questions for Sellers {
    /// The table so far, with `?` in the cells that are asked for.
    fn figure(&self, moment: &Moment<Self>, context: &Context) -> Option<Figure> {
        let (column, rows) = match moment.action {
            Action::Compare(comparison) => (comparison.text + 1, comparison.pattern + 1..=comparison.pattern + 1),
            Action::Column(position) => (position + 1, 1..=context.m()),
            _ => return None,
        };
        let part = self.part(self.columns_around(column, context), context.input);
        let mut window = self.window(&part, part.columns(), Place { row: rows.start() - 1, column }, context);
        let asked = rows.map(|row| Place { row, column }).filter(|&place| part.entry(place).is_some());
        asked.for_each(|place| window.ask_for(place));
        Some(Figure { picture: Some(window.picture("", None)), ..Figure::default() })
    }

    fn question(&self, kind: Kind, moment: &Moment<Self>, context: &Context) -> Option<QuestionContent> {
        match (kind, moment.action) {
            (Kind::NextCell, Action::Compare(it)) => {
                self.which_cell(Place { row: it.pattern + 1, column: it.text + 1 }, context)
            }
            (Kind::NextColumn, Action::Column(position)) => self.which_column(position + 1, context),
            _ => None,
        }
    }
}
