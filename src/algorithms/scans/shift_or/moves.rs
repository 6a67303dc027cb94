//! Updating Shift-Or's bit vector by hand.

use super::explain::{digits, row};
use super::search::ShiftOr;
use crate::base::english::{count, joined};
use crate::model::card::Kind;
use crate::model::mistake::Mistake;
use crate::model::question::{Answer, Figure, Move, Moves, QuestionContent};
use crate::model::scene::{Context, Row, Table};
use crate::model::trace::{Action, Moment};

pub const METHOD: &str = "Move each bit of D to the next higher index, and make bit 0 a 0. Then OR with the mask of the \
                      symbol: a bit stays 0 only where both have 0.";

impl Moves for ShiftOr {
    fn search_moves(&self, moment: &Moment<Self>, before: &Figure, context: &Context) -> Vec<Move> {
        let Action::Compare(_) = moment.action else { return Vec::new() };
        let (read, m) = (moment.state.read, context.m());
        let (symbol, mut after) = (context.input.text.at(read), moment.state.bits.clone());
        after.update(self.mask(symbol));
        let [old, mask, new] =
            [&moment.state.bits, self.mask(symbol), &after].map(|bits| Vec::from_iter(digits(bits, 0..m)));
        let shifted = |entering: usize| [entering].into_iter().chain(old.iter().copied());
        let wrong_answers = vec![
            Mistake::VectorNotShifted
                .gives(Answer::from_iter(old.iter().zip(&mask).map(|(a, b)| a | b)), "each prefix must grow by one"),
            Mistake::OneShiftedIn.gives(
                Answer::from_iter(shifted(1).zip(&mask).map(|(a, b)| a | b)),
                "a new prefix can start at any symbol",
            ),
            Mistake::AndForOr
                .gives(Answer::from_iter(shifted(0).zip(&mask).map(|(a, b)| a & b)), "here 0 means 'matches'"),
        ];
        let c = context.symbol(symbol);
        let prompt = format!(
            "D is {}, and the search reads {c}. What is D now? Give its {}, from bit 0 on.",
            joined(&old, " "),
            count(m, "bit")
        );
        let hint = format!(
            "After the shift, D is {}. The mask of {c} is {}.",
            joined(shifted(0).take(m), " "),
            joined(&mask, " ")
        );
        let reason = format!("{hint} Their OR is {}.", joined(&new, " "));
        let reason_for = |(j, &bit): (usize, &usize)| {
            let ends = if bit == 0 { "ends" } else { "does not end" };
            format!("Bit {j} is {bit}, because what has been read {ends} with {}.", context.string(&self.pattern[..=j]))
        };
        let content = QuestionContent {
            entry_reasons: new.iter().enumerate().map(reason_for).collect(),
            ..QuestionContent::new(prompt, Answer::from_iter(new.iter().copied()), hint, wrong_answers)
        };
        let mask =
            Row { label: format!("mask {}", context.show(symbol)), ..context.row(row::MASK, mask.iter().copied()) };
        let rows = vec![context.pattern_row(&self.pattern), context.row(row::D, old.iter().copied()), mask];
        let tables = vec![Table::new("Bit vector D · 0 is active", "j", 0..m, rows)];
        let figure = Figure { tables, ..before.clone() }.reading(read);
        vec![Move::new(Kind::BitVector, content.because(reason).with_method(METHOD), figure)]
    }
}
