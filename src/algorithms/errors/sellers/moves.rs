//! Sellers' algorithm by hand: each column in turn, and then the matches.

use super::search::Sellers;
use super::table::Place;
use crate::base::english::{count, list};
use crate::model::card::Kind;
use crate::model::question::{Answer, AnswerForm, Figure, Move, Moves, NONE, QuestionContent, Questions};
use crate::model::scene::Context;
use crate::model::trace::{Action, Moment};

impl Sellers {
    pub fn on_ends(&self, ends: &[usize]) -> String {
        match ends {
            [] => format!("No column has at most {} in its last row.", self.most_errors),
            _ => format!("The last row has at most {} under position {}.", self.most_errors, list(ends, "and")),
        }
    }

    pub fn ask_for_ends(&self, context: &Context) -> String {
        let errors = count(self.most_errors, "error");
        match context.input.options.all {
            true => format!("At which positions does a match with at most {errors} end?"),
            false => format!("At which position does the first match with at most {errors} end?"),
        }
    }

    /// The search has filled the table up to this column.
    fn read_off(&self, last: usize, context: &Context) -> Move {
        let (part, row) = (self.part(0..=last, context.input), context.m());
        let entry = |column| part.entry(Place { row, column });
        let columns = part.columns().filter(|&column| !part.is_first_column(column));
        let position = |column: usize| column - 1 + context.first_number;
        let is_end = |&column: &usize| entry(column).is_some_and(|errors| errors <= self.most_errors);
        let ends = Vec::from_iter(columns.clone().filter(is_end).map(position));
        let against = |column| {
            let entry = entry(column).map_or("∞".into(), |it| it.to_string());
            (position(column).into(), format!("Under position {} the last row has {entry}.", position(column)))
        };
        let prompt = format!("{} If there is none, answer {NONE}.", self.ask_for_ends(context));
        let hint = "The last row is for the whole pattern.";
        let content = QuestionContent {
            form: AnswerForm::Set,
            refutations: columns.map(against).collect(),
            ..QuestionContent::new(prompt, Answer::from_iter(ends.iter().copied()), hint, Vec::new())
        };
        let content = content.because(self.on_ends(&ends)).with_evidence("The search has read no such position.");
        let window = self.window(&part, part.columns(), Place { row, column: last }, context);
        Move::new(Kind::Matches, content, Figure { picture: Some(window.picture("", None)), ..Figure::default() })
    }
}

impl Moves for Sellers {
    fn search_moves(&self, moment: &Moment<Self>, _: &Figure, context: &Context) -> Vec<Move> {
        let mut moves = Vec::new();
        if let Action::Column(position) = moment.action
            && let Some(content) = self.which_column(position + 1, context)
        {
            let figure = self.figure(moment, context).unwrap_or_default();
            moves.push(Move::new(Kind::NextColumn, content, figure));
        }
        moves.extend(moment.is_last.then(|| self.read_off(moment.attempt.at + 1, context)));
        moves
    }
}
