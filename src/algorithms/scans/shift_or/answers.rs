//! Shift-Or in an exam: the bit vector after each symbol, by the student's own masks.

use super::search::ShiftOr;
use crate::model::card::{Kind, RowKey};
use crate::model::question::{
    Answers, Following, Heads, Line, LineKey, MATCHES, RightEntry, Searched, Solution, Work, following,
};
use crate::model::scene::Context;
use crate::model::text::Symbol;
use crate::model::trace::Action;

fn bit(j: usize) -> LineKey {
    LineKey::Numbered("bit", j)
}

impl ShiftOr {
    /// A student writes no mask for the symbols that are not in the pattern.
    fn own_mask_bit(&self, symbol: Symbol, j: usize, work: &Work) -> i64 {
        work.entry(LineKey::Row(RowKey::Symbol(symbol)), j).unwrap_or(self.bit(RowKey::OtherSymbols, j))
    }

    /// Bit `j` after the symbol in this column, by the student's column before it.
    fn own_bit(&self, j: usize, column: usize, work: &Work, context: &Context) -> Option<i64> {
        let symbol = context.input.text.at(context.input.options.from + column);
        let mask = self.own_mask_bit(symbol, j, work);
        let shifted = match (j, column) {
            (0, _) => 0,
            (_, 0) => 1,
            _ => work.entry(bit(j - 1), column - 1)?,
        };
        Some(shifted | mask).filter(|bit| matches!(bit, 0 | 1))
    }
}

impl Answers for ShiftOr {
    fn lines(&self, solution: &Solution<Self>, context: &Context) -> Vec<Line> {
        let reads = Vec::from_iter(solution.moments.iter().filter(|it| matches!(it.action, Action::Compare(_))));
        let from = context.input.options.from;
        let line = |j: usize| {
            let entries = reads.iter().map(|moment| {
                let mut after = moment.state.bits.clone();
                after.update(self.mask(context.input.text.at(moment.state.read)));
                let (ends, prefix) = (if after.is_zero(j) { "ends" } else { "does not end" }, &self.pattern[..=j]);
                let sentence =
                    format!("The text up to position {} {ends} with {}.", moment.state.read, context.string(prefix));
                RightEntry::said(usize::from(!after.is_zero(j)), sentence)
            });
            let prompt = "Give the bit vector D after each text symbol, with a line for each bit. At the start all bits \
                          are 1. A 0 means that this prefix of the pattern matches.";
            Line::boxes(bit(j), Kind::BitVector, prompt, Heads::of_text(from..from + reads.len(), context), entries)
        };
        (0..context.m()).map(line).chain([solution.matches(context)]).collect()
    }

    fn follows(&self, key: LineKey, work: &Work, _: &Solution<Self>, context: &Context) -> Option<Following> {
        let (m, columns) = (context.m(), 0..work.line(bit(0)).len());
        match key {
            LineKey::Numbered(_, j) => Some(columns.map(|column| self.own_bit(j, column, work, context)).collect()),
            MATCHES => {
                let ends = columns.filter(|&column| work.entry(bit(m - 1), column) == Some(0));
                following(ends.map(|column| (context.input.options.from + column + 1).checked_sub(m)))
            }
            _ => None,
        }
    }

    fn search_with(&self, tables: &Work, text: &[Symbol], context: &Context) -> Option<Searched> {
        let m = Some(context.m()).filter(|&m| m < u64::BITS as usize)?;
        Some(Searched::by_machine(text, (1 << m) - 1, |bits, position, matches| {
            let own_bit = |j| self.own_mask_bit(text[position], j, tables);
            let mask =
                (0..m).try_fold(0, |mask, j| matches!(own_bit(j), 0 | 1).then(|| mask | (own_bit(j) as u64) << j))?;
            let bits = (bits << 1 | mask) & ((1 << m) - 1);
            if bits >> (m - 1) == 0 {
                matches.push(position + 1 - m);
            }
            Some(bits)
        }))
    }
}
