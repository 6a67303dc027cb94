//! The lines of a staircase, with each symbol in the column where the student sees it.

use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

use crate::base::english::grouped;
use crate::base::error::{Error, Result};
use crate::study::check::typed::{SIZE_LIMIT, is_rule, is_ruler, plain_lines};

const MOST_LINES: usize = 500;
const MOST_TITLES: usize = 5;
/// In symbols, with the spaces between them.
pub const WIDEST: usize = 1_000;
const WALLS: [char; 5] = ['\t', '|', '│', ',', ';'];
/// The columns that a cell of a spreadsheet is given. A label or a remark is cut to fit.
const CELL_WIDTH: usize = 12;
const TAB_WIDTH: usize = 8;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Placed {
    pub column: usize,
    /// All kinds of space are `" "`.
    pub symbol: String,
}

pub struct DrawnLine {
    /// Counted from 1.
    pub number: usize,
    /// Not empty, and the first and the last are no spaces.
    pub symbols: Vec<Placed>,
}

impl Placed {
    pub fn is_space(&self) -> bool {
        self.symbol == " "
    }
}

pub fn spelled(symbols: &[Placed]) -> String {
    symbols.iter().map(|it| it.symbol.as_str()).collect()
}

pub fn words(symbols: &[Placed]) -> impl Iterator<Item = &[Placed]> {
    symbols.split(Placed::is_space).filter(|word| !word.is_empty())
}

impl DrawnLine {
    fn new(number: usize, typed: &str) -> Self {
        let (mut column, mut symbols) = (0, Vec::new());
        for symbol in typed.trim_end().graphemes(true) {
            let is_space = symbol.trim().is_empty();
            if !is_space || !symbols.is_empty() {
                symbols.push(Placed { column, symbol: if is_space { " " } else { symbol }.into() });
            }
            column += if symbol == "\t" { TAB_WIDTH - column % TAB_WIDTH } else { symbol.width().max(1) };
        }
        Self { number, symbols }
    }

    /// It may have a label, such as `i`.
    pub fn is_ruler(&self) -> bool {
        let (line, words) = (spelled(&self.symbols), Vec::from_iter(words(&self.symbols).map(spelled)));
        let has_label = !words[0].contains(char::is_numeric) && line.matches(char::is_numeric).count() > 2;
        words[usize::from(has_label)..].iter().all(|word| word.chars().all(char::is_numeric)) && is_ruler(&line)
    }
}

fn unquoted(cell: &str) -> &str {
    cell.trim().trim_matches(['"', '`'])
}

/// The wall that stands between all the symbols of the line, if one does.
fn wall_in(line: &str) -> Option<char> {
    WALLS.into_iter().find(|&wall| {
        let cells = Vec::from_iter(line.split(wall).map(unquoted).filter(|cell| !cell.is_empty()));
        let symbols = cells.iter().filter(|cell| cell.graphemes(true).count() == 1 || cell.parse::<u16>().is_ok());
        cells.len() > 2 && symbols.count() + 2 >= cells.len().max(5)
    })
}

fn in_columns(line: &str, wall: char) -> String {
    let padded = |cell: &str| {
        let cell: String = unquoted(cell).graphemes(true).take(CELL_WIDTH / 2 - 1).collect();
        format!("{cell}{}", " ".repeat(CELL_WIDTH.saturating_sub(cell.width())))
    };
    line.split(wall).map(padded).collect()
}

/// Without empty lines and rules.
pub fn read(typed: &str) -> Result<Vec<DrawnLine>> {
    let is_wide = |line: &str| line.trim_end().graphemes(true).nth(WIDEST).is_some();
    let typed = plain_lines(typed);
    let lines = Vec::from_iter((1..).zip(typed.lines()).filter(|(_, line)| !line.trim().is_empty() && !is_rule(line)));
    if typed.len() > SIZE_LIMIT || lines.len() > MOST_LINES || lines.iter().any(|(_, line)| is_wide(line)) {
        let cause = format!("the staircase is over the limit of {MOST_LINES} lines of {} symbols", grouped(WIDEST));
        return Err(Error::new(cause, "give the attempts as numbers"));
    }
    // A spreadsheet may have titles above its cells. Bars below the first line are marks.
    for (titles, &(_, line)) in lines.iter().enumerate().take(MOST_TITLES + 1) {
        if let Some(wall) = wall_in(line)
            && (titles == 0 || wall != '|')
        {
            return Ok(drawn(&lines[titles..], |line| in_columns(line, wall)));
        }
    }
    Ok(drawn(&lines, str::to_owned))
}

fn drawn(numbered: &[(usize, &str)], laid_out: impl Fn(&str) -> String) -> Vec<DrawnLine> {
    let lines = numbered.iter().map(|&(number, line)| DrawnLine::new(number, &laid_out(line)));
    lines.filter(|line| !line.symbols.is_empty()).collect()
}
