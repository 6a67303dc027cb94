//! What each step of Rabin-Karp on a grid shows and says.

use super::explain_grid::GridView;
use super::search::{Block, RabinKarp2d};
use crate::algorithms::hashing;
use crate::algorithms::hashing::hasher::HornerStep;
use crate::algorithms::hashing::hit::HashNote;
use crate::base::english::capitalised;
use crate::model::card::{RowKey, Vocabulary, vocabulary};
use crate::model::scene::{Context, Explain, Fact, Match, Picture, Scene, Strip, Table, Tone};
use crate::model::text::Symbol;
use crate::model::trace::{Action, Attempt, Hit, Moment, Search};

vocabulary! {
    tags { DESCEND = "descend" }
    quantities {
        COLUMN = variable("column"),
        HASH = variable("hash"),
        HEIGHT = variable("height"),
        ROW = variable("row"),
        WIDTH = variable("width")
    }
}

impl RabinKarp2d {
    /// Row by row. Empty if the pattern does not fit the grid.
    pub fn symbols_of(&self, block: &Block, context: &Context) -> Vec<Symbol> {
        let cells = if block.columns.is_empty() { 0 } else { self.hashing.pattern.len() };
        (0..cells).map(|j| context.input.text.at(self.under(block, j))).collect()
    }

    fn drawn(&self, corner: (usize, usize), attempt: &Attempt, context: &Context) -> Picture {
        let grid = GridView { shape: self.grid, block: self.block, pattern: &self.hashing.pattern, corner, attempt };
        grid.picture(context)
    }
}

impl Explain for RabinKarp2d {
    const VOCABULARY: &[Vocabulary] = &[VOCABULARY, hashing::explain::VOCABULARY];

    fn tables(&self, context: &Context) -> Vec<Table> {
        vec![self.hashing.horner_table("Hash of the pattern, row by row", &self.hashing.pattern, context)]
    }

    fn picture(&self, _: &[HornerStep], context: &Context) -> Option<Picture> {
        Some(self.drawn((0, 0), &Attempt::default(), context))
    }

    fn facts(&self, _: &Context) -> Vec<Fact> {
        self.hashing.facts(&self.start(0).pass)
    }

    fn locate(&self, hit: Hit) -> Match {
        let (row, column) = self.grid.cell(hit.at);
        Match::Cell(row, column)
    }

    fn explain_build(&self, steps: &[HornerStep], context: &Context, scene: &mut Scene) {
        let first = self.start(0);
        let window = self.symbols_of(&first, context);
        self.hashing.explain_horner(steps[steps.len() - 1], &first.pass, self.block.columns, &window, context, scene);
        if steps.len() == 1 {
            scene.add("A block is read row by row.");
        }
    }

    fn explain_search(&self, moment: &Moment<Self>, context: &Context, scene: &mut Scene) {
        let (state, width) = (&moment.state, self.block.columns);
        let (row, column) = (state.row, state.column);
        let corner = Match::Cell(row, column).shown(context);
        scene.strip = Strip::default();
        scene.picture = Some(self.drawn((row.min(self.grid.rows - 1), column), &moment.attempt, context));
        scene.set(quantity::ROW, row);
        scene.set(quantity::COLUMN, column);
        scene.set(quantity::HEIGHT, self.block.rows);
        scene.set(quantity::WIDTH, width);
        scene.set(quantity::HASH, state.hash);
        if !state.columns.is_empty() {
            scene.set(hashing::explain::quantity::WINDOW_HASH, state.hash);
        }
        match moment.action {
            Action::Start => {
                scene.why = format!(
                    "We look for a {}×{width} block in a {}×{} grid.",
                    self.block.rows, self.grid.rows, self.grid.columns
                );
                if state.columns.is_empty() {
                    scene.add("It does not fit.");
                } else {
                    self.hashing.explain_opening("A block is read row by row.", &state.pass, context, scene);
                }
            }
            Action::Align { .. } => {
                scene.why = format!("Attempt {}: the block's top left corner is at {corner}.", moment.attempt.number)
            }
            Action::Compare(it) => {
                let (down, across) = self.grid.cell(it.text);
                let relation = if it.equal { "equals" } else { "differs from" };
                scene.why = format!(
                    "To check the hit, compare the symbols. The grid's {} at {} {relation} the pattern's {}.",
                    context.text_symbol(it.text),
                    Match::Cell(down, across).shown(context),
                    context.symbol(self.hashing.pattern[it.pattern])
                );
            }
            Action::Match(_) => {
                scene.why = format!("Every cell is equal: a match with its top left corner at {corner}.")
            }
            _ => {}
        }
        self.hashing.explain_check(
            (moment.action, moment.note),
            &moment.attempt,
            &state.pass,
            &format!("the block at {corner}"),
            scene,
        );
        scene.why = capitalised(&scene.why);

        if let (Some(HashNote::Roll { hash, .. }), Some(picture)) = (moment.note, &mut scene.picture) {
            picture.add_to_title(&format!(" · next hash {hash}"));
        }
        let shown = column.saturating_sub(40)..state.columns.len().min(column + 40);
        let hashes = context.row(RowKey::HASH, state.columns[shown.clone()].iter().copied());
        let mut table = Table::new(
            "Hash of each column",
            "column",
            shown.clone().map(|it| it + context.first_number),
            vec![hashes],
        );
        (column..column + width.min(40)).for_each(|it| table.tone(RowKey::HASH, it - shown.start, Tone::Known));
        match moment.note {
            Some(HashNote::Roll { leaving, entering, .. }) => {
                [column, column + width].into_iter().for_each(|it| table.light(RowKey::HASH, it - shown.start));
                let (strip, append) = state.pass.arithmetic.rolling(state.hash, leaving, state.pass.lead, entering);
                scene.add(format!(
                    "The block moves right. Subtract the leaving column's hash times its weight: {strip}. Then \
                     multiply by the radix, and add the entering column's hash: {append}."
                ));
            }
            Some(HashNote::Descend) => scene.say(
                tag::DESCEND,
                format!(
                    "This row of blocks is done. Each column's hash is updated in one step: row {} leaves it and row \
                     {} enters. The block starts again at the left.",
                    context.index(row),
                    context.index(row + self.block.rows)
                ),
            ),
            _ => {}
        }
        if !shown.is_empty() {
            scene.tables = vec![table];
        }
    }
}
