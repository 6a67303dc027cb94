//! Questions on the suffix array, and the mistakes that students make.

use super::explain::row;
use super::explain_rows::numbered;
use super::search::SuffixArray;
use crate::base::english::some_of;
use crate::model::mistake::Mistake;
use crate::model::question::refute::{self, or_none};
use crate::model::question::{Cell, CellContent, Questions, SideTable, WrongRow};
use crate::model::scene::Context;
use crate::model::text::Symbol;

const FIRST_ROW: &str = "Row 0 has no row before it. Its entry is 0 by definition.";

impl SuffixArray {
    fn suffix_in(&self, row: usize, context: &Context) -> Vec<Symbol> {
        context.input.text.slice(self.suffixes[row] as usize..context.n()).collect()
    }

    fn explain_lcp_cell(&self, row: usize, context: &Context) -> CellContent {
        let (suffix, shared) = (self.suffix_in(row, context), self.lcp[row] as usize);
        let (string, prefix) = (context.string(&suffix), or_none(&suffix[..shared], context));
        let brief = format!("{string} shares {prefix}");
        let Some(above) = row.checked_sub(1).map(|above| self.suffix_in(above, context)) else {
            return CellContent {
                reason: FIRST_ROW.into(),
                brief,
                hint: "Row 0 has no row before it.".into(),
                wrong_answers: Vec::new(),
            };
        };
        let row = numbered(row, context);
        let hint = format!("Row {} holds {}, and row {row} holds {string}.", row - 1, context.string(&above));
        let reason = match shared {
            0 => format!("{hint} They begin with different symbols, so the entry is 0."),
            _ => format!("{hint} They share {prefix}, so the entry is {shared}."),
        };
        let slip =
            (shared < above.len()).then(|| Mistake::MismatchInLength.gives(shared + 1, "only the equal symbols count"));
        CellContent { reason, brief, hint, wrong_answers: Vec::from_iter(slip) }
    }
}

impl Questions for SuffixArray {
    fn side_tables<'a>(&'a self, context: &'a Context) -> Vec<SideTable<'a>> {
        self.rank_tables(context)
    }

    fn cell(&self, Cell { row: key, column: row }: Cell, context: &Context) -> Option<CellContent> {
        if key == row::LCP {
            return Some(self.explain_lcp_cell(row, context));
        }
        let (start, brief) = (self.suffixes[row] as usize, context.string(&self.suffix_in(row, context)));
        let sorted = some_of((0..=row).map(|row| context.string(&self.suffix_in(row, context))), row + 1, 12);
        Some(CellContent {
            reason: format!(
                "In sorted order, the suffixes from row {} to row {} are {sorted}. {brief} starts at position {start}.",
                numbered(0, context),
                numbered(row, context)
            ),
            hint: format!("The suffix in that row begins with {}.", context.text_symbol(start)),
            wrong_answers: vec![Mistake::CountedFromOne.gives(start + 1, "the whole text is the suffix at 0")],
            brief,
        })
    }

    fn refute_cell(&self, Cell { row: key, column: row }: Cell, given: i64, context: &Context) -> Option<String> {
        if key == row::LCP {
            let Some(above) = row.checked_sub(1) else { return Some(FIRST_ROW.into()) };
            let (above, suffix) = (self.suffix_in(above, context), self.suffix_in(row, context));
            return Some(refute::common_prefix(&above, &suffix, given, self.lcp[row] as usize, context));
        }
        let Some(its_row) = self.suffixes.iter().position(|&start| i64::from(start) == given) else {
            return Some(match numbered(0, context) {
                1 if given == context.n() as i64 => "That is the end marker's suffix, which belongs in row 0.".into(),
                _ => format!("No suffix starts at position {given}."),
            });
        };
        let (claimed, right) =
            (context.string(&self.suffix_in(its_row, context)), context.string(&self.suffix_in(row, context)));
        let order = if its_row < row { "before" } else { "after" };
        let its_row = numbered(its_row, context);
        Some(format!(
            "The suffix at position {given} is {claimed}. It sorts {order} {right}, and belongs in row {its_row}."
        ))
    }

    fn wrong_rows(&self, _: &Context) -> Vec<WrongRow> {
        let mut rows = vec![0; self.suffixes.len()];
        self.suffixes.iter().enumerate().for_each(|(row, &at)| rows[at as usize] = row);
        vec![
            Mistake::RanksForSuffixes.builds(row::SUFFIX, rows, "row 0 holds the start of the smallest suffix"),
            Mistake::LcpWithRowBelow.builds(
                row::LCP,
                self.lcp.iter().copied().skip(1).chain([0]),
                "here lcp looks at the row above",
            ),
        ]
    }
}
