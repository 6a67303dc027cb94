//! Shares a large screen out among the panes. It tries each way, and keeps the one that shows most.
//!
//! The text is always at the top. The *figure* is the pane that the words speak of: a picture or the tables.
//!
//! ```text
//!  ThreeColumns              TwoColumns         CodeUnderFigure     FigureAbove
//!  words │ figure │ code     words │ figure     words  │ figure     figure
//!  others         │ others   code  │ others     others │ code       words  │ code
//!                                                                   others │ others
//! ```

use ratatui::layout::Rect;

use super::view::View;
use super::words::Words;
use crate::model::scene::Size;
use crate::model::scene::draw::Spacing;
use crate::tui::widgets::{size_of, take_left, take_right, take_top};

const SPACINGS: [Spacing; 3] = [Spacing::Compact, Spacing::Tight, Spacing::Loose];
const BEST_WORDS_WIDTH: usize = 62;
/// Room is kept for a reason of this many characters, so that the panes stay put from step to step.
const USUAL_REASON: usize = 350;
/// Pseudocode that has to scroll gets this many rows at least.
const LEAST_CODE_ROWS: usize = 9;

/// The room that a pane wants in each spacing, with its rule and its margins.
#[derive(Clone, Copy)]
pub struct Wish {
    pub view: View,
    sizes: [Size; 3],
}

impl Wish {
    pub fn new(view: View, inside: impl Fn(Spacing) -> Size) -> Self {
        Self { view, sizes: SPACINGS.map(inside).map(|size| Size::new(size.width + 2, size.height + 1)) }
    }

    fn size(&self, spacing: Spacing) -> Size {
        self.sizes[spacing as usize]
    }

    /// The largest form that is whole in `area`.
    fn met_by(&self, area: Rect) -> Option<Spacing> {
        SPACINGS.into_iter().rfind(|&spacing| self.size(spacing).fits(size_of(area)))
    }
}

pub struct Wishes<'a> {
    pub strip_rows: [usize; 3],
    pub words: &'a Words<'a>,
    pub figure: Option<Wish>,
    pub code: Option<Wish>,
    /// The most wanted first.
    pub others: Vec<Wish>,
}

/// One way to share out the screen.
#[derive(Clone, Copy)]
struct Way {
    shape: PaneShape,
    strip: Spacing,
    figure: Spacing,
    code: Spacing,
}

#[derive(Clone, Copy)]
enum PaneShape {
    ThreeColumns,
    TwoColumns,
    CodeUnderFigure,
    FigureAbove,
}

pub struct PaneLayout {
    pub strip: (Rect, Spacing),
    pub words: Rect,
    /// The figure first.
    pub panes: Vec<(View, Rect)>,
}

impl Wishes<'_> {
    pub fn arrange(&self, area: Rect) -> PaneLayout {
        let shapes =
            [PaneShape::FigureAbove, PaneShape::CodeUnderFigure, PaneShape::TwoColumns, PaneShape::ThreeColumns];
        let mut tried = Vec::new();
        for (shape, strip) in shapes.into_iter().flat_map(|shape| SPACINGS.map(|strip| (shape, strip))) {
            for (figure, code) in SPACINGS.into_iter().flat_map(|figure| SPACINGS.map(|code| (figure, code))) {
                tried.push(self.arranged(area, Way { shape, strip, figure, code }));
            }
        }
        tried.into_iter().max_by_key(|arrangement| self.worth(arrangement)).expect("there are ways to try")
    }

    /// First what must be whole, then what should be large, and last what is good to have.
    fn worth(&self, arrangement: &PaneLayout) -> impl Ord + use<> {
        let spacing_of = |wish: &Wish| wish.met_by(arrangement.area_of(wish.view)?);
        let spacing_of_other = |view| self.others.iter().find(|wish| wish.view == view).and_then(spacing_of);
        let figure = self.figure.as_ref().and_then(spacing_of);
        let code = self.code.as_ref().and_then(spacing_of);
        let tables = spacing_of_other(View::Tables);
        let history = spacing_of_other(View::History);
        let (strip_area, strip) = arrangement.strip;
        let words = arrangement.words;
        let words_are_whole = usize::from(words.height) >= self.words.rows(words.width, 0)
            && usize::from(words.width) >= self.words.least_width();
        // A figure that must scroll should at least have many rows, and all its columns.
        let in_view = self.figure.zip(arrangement.panes.first()).map(|(wish, &(_, area))| {
            let (least, room) = (wish.size(Spacing::Compact), size_of(area));
            least.width.min(room.width) * least.height.min(room.height).min(16)
        });
        let is_large = |form: Option<Spacing>| form > Some(Spacing::Compact);
        let is_picture = self.figure.is_some_and(|wish| wish.view == View::Picture);
        let code_can_scroll = self.code.zip(arrangement.area_of(View::Code)).is_some_and(|(wish, area)| {
            Size { height: LEAST_CODE_ROWS, ..wish.size(Spacing::Compact) }.fits(size_of(area))
        });
        let has_code = code.is_some() || code_can_scroll;
        let words_are_near = is_picture || words.y == strip_area.bottom();
        // What matters most comes first.
        (
            (words_are_whole, figure.is_some(), in_view, has_code, tables.is_some(), words_are_near),
            (is_picture && is_large(figure), code.is_some(), strip > Spacing::Compact, is_large(figure)),
            (is_large(code), history.is_some(), figure, is_large(history), strip, tables, arrangement.panes.len()),
        )
    }

    fn arranged(&self, mut area: Rect, way: Way) -> PaneLayout {
        let strip = (take_top(&mut area, self.strip_rows[way.strip as usize]), way.strip);
        let wanted = self.figure.map_or(Size::default(), |wish| wish.size(way.figure));
        let code_width = self.code.map_or(0, |wish| wish.size(way.code).width);
        let words_width = |area: Rect| match self.figure {
            Some(_) => usize::from(area.width)
                .saturating_sub(wanted.width + 1)
                .min(BEST_WORDS_WIDTH)
                .max(self.words.least_width()),
            None => area.width.into(),
        };
        let usual_rows = |columns: u16| 1 + USUAL_REASON.div_ceil(usize::from(columns).max(1));
        let word_rows = |columns: u16| self.words.rows(columns, 0).max(usual_rows(columns));
        let (words, figure, mut code_column, mut spare);
        match way.shape {
            PaneShape::ThreeColumns => {
                code_column = column_on_right(&mut area, code_width);
                let columns = words_width(area);
                let mut band = area;
                let beside = column_on_left(&mut band, columns);
                let rows = word_rows(beside.width).max(wanted.height);
                (words, figure) = (take_top(&mut { beside }, rows), take_top(&mut band, rows));
                take_top(&mut area, rows);
                spare = vec![area];
            }
            PaneShape::TwoColumns => {
                let columns = words_width(area).max(code_width);
                code_column = column_on_left(&mut area, columns);
                // Rows that the pseudocode can spare let the words grow without moving it.
                let code_rows = self.code.map_or(0, |wish| wish.size(way.code).height);
                let roomy = (usual_rows(code_column.width) + 2).min(usize::from(area.height).saturating_sub(code_rows));
                let rows = word_rows(code_column.width).max(roomy);
                (words, figure) = (take_top(&mut code_column, rows), take_top(&mut area, wanted.height));
                spare = vec![area];
            }
            PaneShape::CodeUnderFigure => {
                let columns = words_width(area).min(usize::from(area.width).saturating_sub(code_width + 1));
                let mut left = column_on_left(&mut area, columns);
                let rows = word_rows(left.width);
                (words, figure) = (take_top(&mut left, rows), take_top(&mut area, wanted.height));
                (code_column, spare) = (area, vec![left]);
            }
            PaneShape::FigureAbove => {
                let rows = word_rows(area.width.saturating_sub(code_width as u16 + 1));
                let most = usize::from(area.height).saturating_sub(rows);
                figure = take_top(&mut area, wanted.height.min(most));
                code_column = column_on_right(&mut area, code_width);
                words = take_top(&mut area, rows);
                spare = vec![area];
            }
        }
        let mut panes = Vec::from_iter(self.figure.map(|wish| (wish.view, figure)));
        if let Some(wish) = self.code {
            let rows = wish.met_by(code_column).map_or(usize::MAX, |spacing| wish.size(spacing).height);
            panes.push((wish.view, take_top(&mut code_column, rows)));
        }
        // A tree can use whatever no other pane wants.
        if let (Some((View::Picture, figure)), [], PaneShape::TwoColumns) =
            (panes.first_mut(), &self.others[..], way.shape)
        {
            figure.height += spare[0].height;
        }
        spare.push(code_column);
        self.fill(spare, &mut panes);
        PaneLayout { strip, words, panes }
    }

    /// Puts the other panes into the `spare` areas. One that fits none is left out.
    fn fill(&self, mut spare: Vec<Rect>, panes: &mut Vec<(View, Rect)>) {
        for (number, wish) in self.others.iter().enumerate() {
            let fitting = spare.iter_mut().filter_map(|area| Some((wish.met_by(*area)?, area)));
            let Some((spacing, area)) = fitting.max_by_key(|(spacing, area)| (*spacing, area.area())) else {
                continue;
            };
            // It takes the whole area, unless the next pane fits beside it or under it.
            let (size, room) = (wish.size(spacing), size_of(*area));
            let next = self.others.get(number + 1).map(|next| next.size(Spacing::Compact));
            let taken = match next {
                Some(next) if Size::new(size.width + 1 + next.width, next.height).fits(room) => {
                    column_on_left(area, size.width.max((room.width / 2).min(room.width - next.width - 1)))
                }
                Some(next) if Size::new(next.width, size.height + next.height).fits(room) => {
                    take_top(area, size.height)
                }
                _ => take_top(area, usize::MAX),
            };
            panes.push((wish.view, taken));
        }
    }
}

/// These two leave a column free between the parts.
fn column_on_left(area: &mut Rect, columns: usize) -> Rect {
    let column = take_left(area, columns);
    take_left(area, 1);
    column
}

fn column_on_right(area: &mut Rect, columns: usize) -> Rect {
    let column = take_right(area, columns);
    take_right(area, columns.min(1));
    column
}

impl PaneLayout {
    fn area_of(&self, view: View) -> Option<Rect> {
        self.panes.iter().find(|&&(shown, _)| shown == view).map(|&(_, area)| area)
    }
}
