//! The suffix array by hand: a list to sort from, and each step of the binary search.

use std::collections::BTreeSet;

use super::explain::{bounds_title, row};
use super::explain_rows::{Rows, SuffixLine, numbered};
use super::search::{Bounds, SuffixArray, SuffixOrder};
use crate::base::english::joined;
use crate::base::stand_in::width;
use crate::model::card::Kind;
use crate::model::mistake::Mistake;
use crate::model::question::{Cell, Figure, Move, Moves, QuestionContent};
use crate::model::scene::{Canvas, Context, Picture, Tone};
use crate::model::trace::{Action, Moment};

const ORDERS: &[(&str, &str)] = &[
    ("before", "the suffix sorts before the pattern"),
    ("starts", "the suffix starts with the pattern"),
    ("after", "the suffix sorts after the pattern, and does not start with it"),
];
pub const METHOD: &str = "Try the middle row. If its suffix sorts before the pattern, lo moves just past that row. If not, \
                      hi moves to that row. Stop when lo and hi meet.";

impl SuffixArray {
    fn between(&self, Bounds { low, high, .. }: Bounds, middle: Option<usize>, context: &Context) -> Figure {
        let line = |row| {
            let names = [("lo", row == low), ("mid", Some(row) == middle), ("hi", row == high)];
            let note = joined(names.iter().filter(|it| it.1).map(|it| it.0), " ");
            SuffixLine { is_ruled_out: !(low..high).contains(&row), note, ..self.line(row) }
        };
        let title = bounds_title(low, high, context);
        let rows = Rows { title, columns: &["lcp"], focus: low.midpoint(high), total: context.n() + 1 };
        Figure { picture: Some(rows.draw(context, line)), ..Figure::default() }
    }

    fn which_row(&self, bounds: Bounds, context: &Context) -> QuestionContent {
        let [low, middle, high] = [bounds.low, bounds.middle(), bounds.high].map(|row| numbered(row, context));
        let prompt = format!(
            "We look for {}. The rows from lo = {low} to just before hi = {high} are left. Which row is tried next? \
             Take the middle of lo and hi, rounded down.",
            context.string(&self.pattern)
        );
        let slip = Mistake::MiddleRoundedUp.gives((low + high).div_ceil(2), "hi itself is never tried");
        let evidence = format!("({low} + {high}) / 2, rounded down, is {middle}.");
        QuestionContent::new(prompt, middle, format!("Halve {low} + {high}."), vec![slip])
            .with_evidence(evidence)
            .routine()
    }

    fn which_way(&self, row: usize, order: SuffixOrder, context: &Context) -> QuestionContent {
        let suffix = Vec::from_iter(context.input.text.slice(self.suffixes[row] as usize..context.n()));
        let (string, pattern) = (context.string(&suffix), context.string(&self.pattern));
        let (right, way) = match order {
            SuffixOrder::Smaller => (0, "before"),
            SuffixOrder::StartsWithPattern => (1, ""),
            SuffixOrder::Larger => (2, "after"),
        };
        let evidence = match suffix.iter().zip(&self.pattern).find(|(a, b)| a != b) {
            Some((&own, &wanted)) => format!(
                "Where they first differ, the suffix has {}. That sorts {way} the pattern's {}.",
                context.symbol(own),
                context.symbol(wanted)
            ),
            None if order == SuffixOrder::Smaller => {
                format!("{string} is only a prefix of {pattern}, so it sorts before it.")
            }
            None => format!("{string} starts with the whole of {pattern}."),
        };
        let row = numbered(row, context);
        let prompt = format!("Row {row} holds {string}, and the pattern is {pattern}. How do they compare?");
        QuestionContent::choice(&prompt, ORDERS, right, "Find the first symbol at which they differ.")
            .with_evidence(evidence)
    }
}

impl Moves for SuffixArray {
    fn search_moves(&self, moment: &Moment<Self>, _: &Figure, context: &Context) -> Vec<Move> {
        let (bounds, middle) = (moment.state, moment.state.middle());
        let (content, figure) = match (moment.action, moment.note) {
            (Action::Align { .. }, _) => (self.which_row(bounds, context), self.between(bounds, None, context)),
            (Action::Other, Some(order)) => {
                (self.which_way(middle, order, context), self.between(bounds, Some(middle), context))
            }
            _ => return Vec::new(),
        };
        vec![Move::new(Kind::BinarySearch, content.with_method(METHOD), figure)]
    }

    /// On the left, the suffixes that have their rows. On the right, those that are still to be sorted.
    fn table_aid(&self, is_filled: &dyn Fn(Cell) -> bool, context: &Context) -> Option<Picture> {
        let spelled = |start: u32| {
            let suffix = Vec::from_iter(context.input.text.slice(start as usize..context.n()));
            format!("{start:5}  {}", context.abridged(&suffix, context.n()))
        };
        let (sorted, waiting): (Vec<_>, Vec<_>) =
            (0..context.n()).partition(|&row| is_filled(Cell { row: row::SUFFIX, column: numbered(row, context) }));
        let mut canvas = Canvas::default();
        canvas.put(0, 0, "row  start  sorted", Tone::Dim);
        (0..context.n())
            .for_each(|row| _ = canvas.put(0, row + 1, &format!("{:3}", numbered(row, context)), Tone::Dim));
        sorted.iter().for_each(|&row| _ = canvas.put(5, row + 1, &spelled(self.suffixes[row]), Tone::Plain));
        let left = 5 + width(&spelled(0)).max(13) + 3;
        let starts = BTreeSet::from_iter(waiting.iter().map(|&row| self.suffixes[row]));
        canvas.put(left, 0, if starts.is_empty() { "" } else { "start  still to sort" }, Tone::Dim);
        (1..).zip(starts).for_each(|(y, start)| _ = canvas.put(left, y, &spelled(start), Tone::Plain));
        canvas.frozen = 1;
        Some(Picture::plain("Suffixes", canvas))
    }
}
