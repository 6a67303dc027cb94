//! The layout of a large screen: a large text, and under it the words beside what they speak of.

use ratatui::layout::Rect;

use super::arrangement::{Wish, Wishes};
use super::panes::Panes;
use super::view::View;
use super::words::Words;
use super::{chrome, connector};
use crate::base::english::joined;
use crate::model::scene::draw::{Spacing, spaced_strip};
use crate::model::scene::{Size, Tone};
use crate::tui::widgets::{Scroll, Surface, fits_rule, size_of, take_bottom, take_top};

/// The variables that are expected to fit one row.
const VARIABLES_IN_A_ROW: usize = 3;

/// Gives the pane that Tab should bring.
pub fn draw(surface: &mut Surface, area: Rect, panes: &Panes, words: &Words, scroll: &mut Scroll) -> Option<View> {
    let (scene, room) = (panes.scene, usize::from(area.width) - 2);
    let strips = [Spacing::Compact, Spacing::Tight, Spacing::Loose].map(|it| spaced_strip(&scene.strip, it, room));
    let (title, flags) = (panes.strip_title(), panes.run.flags().join(" "));
    let rule_rows = 1 + usize::from(!fits_rule(area, &title, &flags));
    let strip_rows =
        strips.each_ref().map(|it| if scene.strip.lanes.is_empty() { 0 } else { rule_rows + it.canvas.height() });

    let arrangement = wishes(panes, words, strip_rows).arrange(area);

    // Rows that no pane wants are shared between the top and the bottom.
    let bottom = arrangement.panes.iter().map(|(_, pane)| pane.bottom()).fold(arrangement.words.bottom(), u16::max);
    let lowered = |pane: Rect| Rect { y: pane.y + (area.bottom() - bottom) / 3, ..pane };
    let (strip_area, spacing) = arrangement.strip;
    let strip = &strips[spacing as usize];
    let inside = chrome::pane_with_flags(surface, &mut lowered(strip_area), strip.canvas.height(), &title, &flags);
    surface.canvas(inside, &strip.canvas);

    let shown = Vec::from_iter(arrangement.panes.iter().map(|&(view, _)| view));
    let next = panes.selection.next_unseen(&shown, panes.run, scene, panes.position);
    let tab = next.map_or(String::new(), |view| format!("Tab: {view}"));
    let note = &joined([words.note, &tab].into_iter().filter(|it| !it.is_empty()), " · ");
    Words { passages: words.passages.clone(), note }.draw(surface, lowered(arrangement.words));
    for (number, &(view, pane)) in arrangement.panes.iter().enumerate() {
        let mut unscrolled = Scroll::default();
        let scroll = if number == 0 { &mut *scroll } else { &mut unscrolled };
        let note = if number == 0 && scene.strip.lanes.is_empty() { flags.as_str() } else { "" };
        match view {
            View::Code => code_and_variables(surface, lowered(pane), panes, scroll),
            _ => {
                let lit = panes.draw(surface, lowered(pane), view, note, scroll);
                connector::draw(surface, (lowered(pane), &lit), (inside, &strip.notes));
            }
        }
    }
    next
}

/// The panes to show, the figure first.
fn views(panes: &Panes) -> Vec<View> {
    let mut views = panes.rotation();
    if !views.contains(&View::Tables)
        && let Some(code) = views.iter().position(|&view| view == View::Code)
    {
        views.insert(code, View::Tables);
    }
    views.retain(|&view| view != View::Tables || !panes.scene.tables.is_empty());
    // The picture and the tables never yield to a pane that only happens to come earlier.
    let chosen = views[0];
    views.sort_by_key(|&view| (view != chosen, view != View::Picture, view != View::Tables));
    if panes.scene.strip.lanes.is_empty() {
        views.insert(0, View::Picture);
    }
    views.retain(|&view| view == View::Picture || panes.selection.allows(view));
    // It repeats the table, so it comes only when it is asked for.
    views.retain(|&view| view != View::Conventions || view == chosen);
    views
}

/// The rows that are kept for the variables at every step.
fn variable_rows(panes: &Panes) -> usize {
    panes.run.notation(panes.position).variables().count().div_ceil(VARIABLES_IN_A_ROW).min(3)
}

fn code_and_variables(surface: &mut Surface, area: Rect, panes: &Panes, scroll: &mut Scroll) {
    let mut inside = surface.pane(area, panes.title(View::Code), "");
    let (lines, kept) = (panes.variables(inside.width), variable_rows(panes));
    let room = Size { height: usize::from(inside.height).saturating_sub(kept), ..size_of(inside) };
    let mut variables = take_bottom(&mut inside, kept.max(lines.len()));
    surface.scrolled(inside, &panes.code(panes.spacing(View::Code, room)), scroll);
    take_top(&mut variables, usize::from(lines.len() < kept));
    surface.prose(variables, &lines.join("\n"), Tone::Plain);
}

/// The first view that is not the pseudocode is the figure.
fn wishes<'a>(panes: &Panes, words: &'a Words, strip_rows: [usize; 3]) -> Wishes<'a> {
    let mut code = None;
    let mut others = Vec::new();
    for view in views(panes) {
        if view == View::Code {
            code = Some(Wish::new(view, |spacing| size_with_variables(panes, spacing)));
        } else {
            others.push(Wish::new(view, |spacing| panes.size(view, spacing)));
        }
    }
    let figure = if others.is_empty() { None } else { Some(others.remove(0)) };
    Wishes { strip_rows, words, figure, code, others }
}

fn size_with_variables(panes: &Panes, spacing: Spacing) -> Size {
    let size = panes.size(View::Code, spacing);
    let rows = variable_rows(panes);
    Size::new(size.width.max(if rows > 2 { 36 } else { 30 }), size.height + rows)
}
