//! The suffix array in an exam: the LCP and the binary search, by the student's own order of the suffixes.

use super::explain::row;
use super::explain_rows::numbered;
use super::moves::METHOD;
use super::search::SuffixArray;
use crate::model::card::Kind;
use crate::model::question::{Answers, Following, Heads, Line, LineKey, RightEntry, Solution, Work, following};
use crate::model::scene::Context;
use crate::model::text::Symbol;
use crate::model::trace::Action;

const TRIED: LineKey = LineKey::Named("row tried");
const SUFFIXES: LineKey = LineKey::Row(row::SUFFIX);
const LCP: LineKey = LineKey::Row(row::LCP);

/// The suffix that the student has in this row.
fn own_suffix(row: usize, work: &Work, context: &Context) -> Option<Vec<Symbol>> {
    let start = work.index(SUFFIXES, row).filter(|&start| start < context.n())?;
    Some(context.input.text.slice(start..context.n()).collect())
}

fn own_lcp(row: usize, work: &Work, context: &Context) -> Option<usize> {
    let Some(above) = row.checked_sub(1) else { return Some(0) };
    let (above, suffix) = (own_suffix(above, work, context)?, own_suffix(row, work, context)?);
    Some(above.iter().zip(&suffix).take_while(|(a, b)| a == b).count())
}

impl SuffixArray {
    fn own_rows_tried(&self, work: &Work, context: &Context) -> Vec<Option<usize>> {
        let (mut rows, mut low, mut high) = (Vec::new(), 0, context.n());
        while low < high {
            let middle = low.midpoint(high);
            let tried = work.index(TRIED, rows.len()).filter(|row| (low..high).contains(row)).unwrap_or(middle);
            rows.push(Some(middle));
            if own_suffix(tried, work, context).is_some_and(|suffix| self.sorts_before_pattern(&suffix)) {
                low = tried + 1;
            } else {
                high = tried;
            }
        }
        rows
    }
}

impl Answers for SuffixArray {
    fn lines(&self, solution: &Solution<Self>, context: &Context) -> Vec<Line> {
        let tries = solution.moments.iter().filter(|moment| matches!(moment.action, Action::Align { .. }));
        let entries = tries.map(|moment| {
            let [low, high, middle] =
                [moment.state.low, moment.state.high, moment.state.middle()].map(|row| numbered(row, context));
            RightEntry::said(
                middle,
                format!("Here lo is {low} and hi is {high}. Their middle, rounded down, is {middle}."),
            )
        });
        let prompt = format!(
            "Which rows does the binary search try, in order? Start with lo = {} and hi = {}, and round the middle down. {}",
            numbered(0, context),
            numbered(context.n(), context),
            METHOD
        );
        let tried = Line::boxes(TRIED, Kind::BinarySearch, prompt, Heads::Counted("attempt"), entries);
        vec![tried.open_ended(), solution.matches(context)]
    }

    fn follows(&self, key: LineKey, work: &Work, _: &Solution<Self>, context: &Context) -> Option<Following> {
        match key {
            LCP => following((0..context.n()).map(|row| own_lcp(row, work, context))),
            TRIED => following(self.own_rows_tried(work, context)),
            _ => None,
        }
    }
}
