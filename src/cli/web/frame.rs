//! What the tutor tells the page to show. `web/src/protocol.ts` has the same types.

use ratatui::buffer::{Buffer, Cell};
use ratatui::style::{Color, Modifier};
use serde::Serialize;

use super::request::ScreenId;
use crate::base::english::joined;
use crate::base::stand_in::width;
use crate::tui::{ButtonGroup, KeyboardUse};

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct PageFrame {
    pub rows: Vec<Vec<Stretch>>,
    /// Its column and its row.
    pub cursor: Option<(u16, u16)>,
    pub keyboard: KeyboardUse,
    pub takes_files: bool,
    /// The column, the row and the width of each place that can be clicked.
    pub clickable: Vec<(u16, u16, u16)>,
    pub spoken: String,
    /// What a terminal has in its footer.
    pub hints: Vec<ButtonGroup>,
    pub all_keys: Vec<ButtonGroup>,
    /// From the home screen to the one in front.
    pub screens: Vec<ScreenId>,
    /// What follows the `#` in the link to this frame.
    pub fragment: String,
    pub notice: Option<String>,
    pub to_copy: Option<String>,
    /// The milliseconds until the next tick. With `None`, nothing happens until the next request.
    pub pace: Option<u128>,
}

/// Cells side by side that look alike.
#[derive(Debug, Serialize)]
pub struct Stretch {
    pub text: String,
    pub columns: usize,
    /// The classes of the style sheet.
    pub look: String,
    pub glyphs: GlyphKind,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum GlyphKind {
    /// Any monospace font has these, at one width.
    Ascii,
    /// The page draws these itself, since a font leaves gaps between them.
    Lines,
    /// It may come from another font, so it stands alone, in the middle of its columns.
    Other,
}

impl GlyphKind {
    fn of(symbol: &str) -> Self {
        match symbol.parse() {
            Ok(' '..='~') => Self::Ascii,
            Ok(line) if "─━│┃┌┐└┘┏┓┗┛├┤┬┴┼╌╍╎╏╭╮╯╰╵█░".contains::<char>(line) => {
                Self::Lines
            }
            _ => Self::Other,
        }
    }
}

fn look(cell: &Cell) -> String {
    let colour = match (cell.fg, cell.bg) {
        (_, Color::Yellow) => Some("lit"),
        (Color::DarkGray, _) => Some("dim"),
        (Color::Green, _) => Some("green"),
        (Color::Red, _) => Some("red"),
        (Color::Cyan, _) => Some("cyan"),
        (Color::Magenta, _) => Some("magenta"),
        _ => None,
    };
    let bold = cell.modifier.contains(Modifier::BOLD).then_some("bold");
    let underlined = cell.modifier.contains(Modifier::UNDERLINED).then_some("underlined");
    joined([colour, bold, underlined].into_iter().flatten(), " ")
}

fn stretches(row: &[Cell]) -> Vec<Stretch> {
    let used = row.iter().rposition(|cell| cell.symbol() != " " || cell.bg != Color::Reset).map_or(0, |last| last + 1);
    let (mut stretches, mut x) = (Vec::<Stretch>::new(), 0);
    while x < used {
        let (symbol, look) = (row[x].symbol(), look(&row[x]));
        let (columns, glyphs) = (width(symbol).max(1), GlyphKind::of(symbol));
        match stretches.last_mut() {
            Some(last) if glyphs != GlyphKind::Other && last.glyphs == glyphs && last.look == look => {
                last.text += symbol;
                last.columns += columns;
            }
            _ => stretches.push(Stretch { text: symbol.into(), columns, look, glyphs }),
        }
        x += columns;
    }
    stretches
}

pub fn rows(buffer: &Buffer) -> Vec<Vec<Stretch>> {
    buffer.content.chunks(usize::from(buffer.area.width).max(1)).map(stretches).collect()
}
