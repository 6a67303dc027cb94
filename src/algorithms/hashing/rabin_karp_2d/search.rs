//! Rabin-Karp on a grid. A block's hash is that of its symbols read row by row.
//!
//! Each grid column has a hash over the rows that the block covers. The block's hash rolls to the right,
//! with those column hashes as its digits. At the end of a row, each column hash rolls down.
//!
//! Source: Karp and Rabin, "Efficient randomized pattern-matching algorithms", IBM Journal of Research
//! and Development 31(2), 1987, for the idea. The order of the rolls is our own choice. It gives a
//! block the same hash as `rabin_karp` gives its rows joined into one string.

use std::sync::Arc;

use super::limits;
use super::shape::GridSize;
use crate::algorithms::hashing::arithmetic::Arithmetic;
use crate::algorithms::hashing::hasher::{Hashing, HornerStep, Pass};
use crate::algorithms::hashing::hit::{AfterHit, HashNote};
use crate::base::error::Result;
use crate::model::input::{INDEX_LIMIT, Input};
use crate::model::text::{Symbol, Unit};
use crate::model::trace::{BuildLog, DONE, Flow, MORE, Probe, Search};

pub struct RabinKarp2d {
    pub hashing: Hashing,
    pub block: GridSize,
    pub grid: GridSize,
    first: Block,
}

#[derive(Clone)]
pub struct Block {
    pub row: usize,
    pub column: usize,
    pub hash: u128,
    pub pass: Pass,
    /// The hash of each grid column over the rows of this block. All blocks of a row share it.
    pub columns: Arc<[u128]>,
}

impl RabinKarp2d {
    pub fn new(input: &Input, log: &mut BuildLog<HornerStep>) -> Result<Self> {
        input.limit_text(INDEX_LIMIT, "a grid", "use a part of it")?;
        let text: Vec<Symbol> = input.text.symbols().collect();
        let (block, grid) = (GridSize::of(input.pattern(), "pattern")?, GridSize::of(&text, "text")?);
        limits::check_pattern_width(block.columns)?;
        let cells = input.pattern().iter().copied().filter(|&symbol| symbol != Symbol::NEWLINE);
        let hashing = Hashing::new(input, cells.collect(), Some(Symbol::NEWLINE))?;
        let pass = hashing.pass(block.columns, 0, 0);
        let first = Block { row: input.options.from, column: 0, hash: 0, pass, columns: Arc::new([]) };
        let mut search = Self { hashing, block, grid, first };
        let mut window = Vec::new();
        if search.fits(search.first.row) {
            search.first = search.first_block(&text, pass);
            window.extend((0..search.hashing.pattern.len()).map(|j| text[search.under(&search.first, j)]));
            log.wrote(grid.columns * block.rows);
        }
        search.hashing.log_first_hashes(&window, log);
        Ok(search)
    }

    fn fits(&self, row: usize) -> bool {
        row + self.block.rows <= self.grid.rows && self.block.columns <= self.grid.columns
    }

    /// The text position under the pattern's `j`th symbol.
    pub fn under(&self, at: &Block, j: usize) -> usize {
        self.grid.position(at.row + j / self.block.columns, at.column + j % self.block.columns)
    }

    /// Down a column, one row is worth a whole row of digits.
    fn downwards(&self, pass: Pass) -> Arithmetic {
        let digits = if self.block.rows > 1 { self.block.columns } else { 0 };
        Arithmetic { radix: pass.arithmetic.power(digits), ..pass.arithmetic }
    }

    fn value<U: Unit>(&self, text: &[U], row: usize, column: usize) -> u128 {
        self.hashing.value(text[self.grid.position(row, column)])
    }

    fn leftmost(&self, row: usize, columns: Arc<[u128]>, pass: Pass) -> Block {
        let hash = pass.arithmetic.hash(columns[..self.block.columns].iter().copied());
        Block { row, column: 0, hash, pass, columns }
    }

    fn first_block<U: Unit>(&self, text: &[U], pass: Pass) -> Block {
        let (top, down) = (self.first.row, self.downwards(pass));
        let column_hash = |column| down.hash((top..top + self.block.rows).map(|row| self.value(text, row, column)));
        self.leftmost(top, (0..self.grid.columns).map(column_hash).collect(), pass)
    }

    fn next_row<U: Unit>(&self, text: &[U], at: &Block) -> Block {
        let down = self.downwards(at.pass);
        let lead = down.power(self.block.rows - 1);
        let rolled = at.columns.iter().enumerate().map(|(column, &hash)| {
            down.roll(hash, self.value(text, at.row, column), lead, self.value(text, at.row + self.block.rows, column))
        });
        self.leftmost(at.row + 1, rolled.collect(), at.pass)
    }
}

impl Search for RabinKarp2d {
    type State = Block;
    type Note = HashNote;
    type BuildStep = HornerStep;

    fn start(&self, _: usize) -> Block {
        self.first.clone()
    }

    fn position(&self, at: &Block) -> usize {
        self.under(at, 0)
    }

    fn advance<U: Unit>(&self, text: &[U], at: &mut Block, probe: &mut impl Probe<HashNote>) -> Flow {
        if !self.fits(at.row) {
            return DONE;
        }
        let width = self.block.columns;
        // Invariant: `at.hash` is the hash of the block whose top left corner is at `at`.
        probe.align(self.position(at), 0);
        if probe.compare_hashes(at.hash, at.pass.pattern_hash)
            && self.hashing.verify(text, |j| self.under(at, j), &at.pass, probe)? == AfterHit::Restart
        {
            *at = self.first_block(text, self.hashing.restart(at.pass, width, self.position(at), probe));
        } else if let Some(&entering) = at.columns.get(at.column + width) {
            let leaving = at.columns[at.column];
            at.hash = at.pass.arithmetic.roll(at.hash, leaving, at.pass.lead, entering);
            at.column += 1;
            probe.shift(1, HashNote::Roll { leaving, entering, hash: at.hash });
        } else if self.fits(at.row + 1) {
            *at = self.next_row(text, at);
            probe.note(HashNote::Descend);
        } else {
            return DONE;
        }
        MORE
    }
}
