//! Questions on the FM-index, and the mistakes that students make.

use super::build::FmIndex;
use super::explain::{Narrowing, row};
use super::explain_rows::circling;
use super::search::RowRange;
use crate::base::english::count;
use crate::model::card::Kind;
use crate::model::mistake::Mistake;
use crate::model::question::{Cell, CellContent, QuestionContent, Questions, SideTable, WrongRow};
use crate::model::scene::Context;
use crate::model::text::Symbol;
use crate::model::trace::{Action, Moment};

pub const METHOD: &str = "For the symbol c that is read, count the rows above the old bound that end with c. Add the \
    number of symbols that are smaller than c. That is the new bound.";

#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub enum Bound {
    Lo,
    Hi,
}

impl Bound {
    pub fn of(self, range: RowRange) -> usize {
        match self {
            Self::Lo => range.lo,
            Self::Hi => range.hi,
        }
    }
}

impl FmIndex {
    fn rotation(&self, row: usize, context: &Context) -> String {
        let start = self.starts[row] as usize;
        context.string(&Vec::from_iter((start..start + self.rows()).map(|at| circling(at, context))))
    }

    pub fn which_bound(
        &self,
        bound: Bound,
        Narrowing { j, before, after }: Narrowing,
        context: &Context,
    ) -> QuestionContent {
        let (c, old, new) = (self.pattern[j], bound.of(before), bound.of(after));
        let (symbol, name, smaller, above) = (context.symbol(c), context.show(c), self.smaller(c), self.occ(c, old));
        let prompt = format!(
            "The last column is {}, from row 0. The range is from lo = {} to just before hi = {}. The backward search \
             now reads {symbol}. What is the new {bound}?",
            self.quoted_bwt(context),
            before.lo,
            before.hi
        );
        let mut wrong_answers = vec![
            Mistake::OccWithoutC.gives(above, format!("the rows that begin with {symbol} start at row C[{name}]")),
            Mistake::EndMarkerNotCounted.gives(new - 1, "it is smaller than every symbol"),
        ];
        let ends_with_c = self.bwt.get(old) == Some(&c);
        wrong_answers.extend(
            ends_with_c.then(|| Mistake::OccIncludesOwnRow.gives(new + 1, format!("row {old} does not count"))),
        );
        wrong_answers
            .extend((bound == Bound::Hi).then(|| Mistake::LastRowForHi.gives(new - 1, "hi is not in the range")));
        let evidence = format!(
            "C[{name}] is {smaller}. Above row {old}, the last column has {symbol} in {}.",
            count(above, "row")
        );
        let hint = format!("Count {symbol} among the first {} of the last column.", count(old, "symbol"));
        QuestionContent::new(prompt, new, hint, wrong_answers)
            .because(format!("{evidence} So the new {bound} is {smaller} + {above} = {new}."))
            .with_evidence(evidence)
            .with_table_hint(format!("Then add C[{name}]."))
            .with_method(METHOD)
            .with_cue(old)
    }

    fn occurrences(&self, c: Symbol) -> usize {
        self.occ(c, self.rows())
    }
}

impl Questions for FmIndex {
    fn side_tables<'a>(&'a self, context: &'a Context) -> Vec<SideTable<'a>> {
        self.transforms(context)
    }

    fn question(&self, kind: Kind, moment: &Moment<Self>, context: &Context) -> Option<QuestionContent> {
        let (Kind::NextRange, Action::Descend(_)) = (kind, moment.action) else { return None };
        let narrowing = self.narrowing(moment.state)?;
        // One number is asked, so the steps take turns.
        Some(self.which_bound(if narrowing.j % 2 == 0 { Bound::Lo } else { Bound::Hi }, narrowing, context))
    }

    fn cell(&self, Cell { row: key, column }: Cell, context: &Context) -> Option<CellContent> {
        Some(match key {
            row::START => {
                let (start, brief) = (self.starts[column] as usize, self.rotation(column, context));
                CellContent {
                    reason: format!("In sorted order, row {column} holds {brief}. It starts at position {start}."),
                    hint: format!("That rotation begins with {}.", context.symbol(circling(start, context))),
                    wrong_answers: vec![
                        Mistake::CountedFromOne.gives(start + 1, "the text itself is the rotation at 0"),
                    ],
                    brief,
                }
            }
            row::C => {
                let c = self.symbols[column];
                CellContent {
                    reason: self.count_in_words(c, context),
                    brief: context.symbol(c),
                    hint: "The end marker is the smallest symbol. Each other symbol counts as often as it occurs."
                        .into(),
                    wrong_answers: Vec::new(),
                }
            }
            row::LF => {
                let c = self.bwt[column];
                CellContent {
                    reason: self.lf_in_words(column, context),
                    brief: format!("{}, {} + {}", context.symbol(c), self.smaller(c), self.occ(c, column)),
                    hint: format!("The rows that begin with {} start at row {}.", context.symbol(c), self.smaller(c)),
                    wrong_answers: Vec::new(),
                }
            }
            _ => return None,
        })
    }

    fn refute_cell(&self, Cell { row: key, column }: Cell, given: i64, context: &Context) -> Option<String> {
        let Some(given) = usize::try_from(given).ok().filter(|&given| given < self.rows()) else {
            return Some(format!("With the end marker, rows and positions go only from 0 to {}.", self.rows() - 1));
        };
        Some(match key {
            row::START => {
                let its_row = self.starts.iter().position(|&start| start as usize == given)?;
                let order = if its_row < column { "before" } else { "after" };
                format!(
                    "The rotation at position {given} is {}. It sorts {order} {}, and belongs in row {its_row}.",
                    self.rotation(its_row, context),
                    self.rotation(column, context)
                )
            }
            row::C => {
                let (c, first) = (self.symbols[column], circling(self.starts[given] as usize, context));
                match first == c {
                    true => {
                        format!("Row {given} begins with {}, but it is not the first row that does.", context.symbol(c))
                    }
                    false => format!(
                        "Row {given} begins with {}, and not with {}.",
                        context.symbol(first),
                        context.symbol(c)
                    ),
                }
            }
            _ => format!(
                "Row {given} holds {}. But row {column}, with its last symbol moved to the front, is {}.",
                self.rotation(given, context),
                self.rotation(self.lf(column), context)
            ),
        })
    }

    fn wrong_rows(&self, _: &Context) -> Vec<WrongRow> {
        let rows = || 0..self.rows();
        let inverse = |entry: &dyn Fn(usize) -> usize| {
            let mut inverse = vec![0; self.rows()];
            rows().for_each(|row| inverse[entry(row)] = row);
            inverse
        };
        let symbols = || self.symbols.iter().copied();
        vec![
            Mistake::RanksForRotations.builds(
                row::START,
                inverse(&|row| self.starts[row] as usize),
                "row 0 holds the smallest rotation",
            ),
            Mistake::EndMarkerNotCounted.builds(
                row::C,
                symbols().map(|c| self.smaller(c).saturating_sub(1)),
                "it is smaller than every symbol",
            ),
            Mistake::CountForSmaller.builds(
                row::C,
                symbols().map(|c| self.occurrences(c)),
                "C adds up the counts before it",
            ),
            Mistake::OccIncludesOwnRow.builds(row::LF, rows().map(|row| self.lf(row) + 1), "rows count from 0"),
            Mistake::OccWithoutC.builds(
                row::LF,
                rows().map(|row| self.occ(self.bwt[row], row)),
                "it says where a symbol's rows start",
            ),
            Mistake::LfInverted.builds(row::LF, inverse(&|row| self.lf(row)), "lf starts from a row's last symbol"),
        ]
    }
}
