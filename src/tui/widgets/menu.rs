//! A list to choose from, under headings.

use ratatui::layout::Rect;

use super::Surface;
use crate::algorithms::catalog::Algorithm;
use crate::base::stand_in::width;
use crate::model::input::Options;
use crate::model::scene::ClickTarget;
use crate::model::scene::{Canvas, Tone};
use crate::tui::input::Key::{Char, Down, End, Home, PageDown, PageUp, Up};
use crate::tui::input::UserInput;
use crate::tui::keymap;
use crate::tui::keymap::{Binding, KeyHelp, bind};

const KEYS: &[Binding<isize>] = &[
    bind("↑ ↓  k j", "choose", &[(Up, -1), (Char('k'), -1), (Down, 1), (Char('j'), 1)]).footer("↑↓", "choose"),
    bind("PgUp PgDn Home End", "move further", &[(PageUp, -10), (PageDown, 10), (Home, isize::MIN), (End, isize::MAX)]),
];

pub struct Item {
    /// A heading is drawn wherever this changes.
    pub group: String,
    pub label: String,
    pub detail: String,
    /// Shown while the item is selected.
    pub about: String,
}

pub struct Menu {
    /// Never empty.
    pub items: Vec<Item>,
    pub selected: usize,
}

impl Menu {
    pub fn of_algorithms(listed: &[Algorithm], selected: Option<Algorithm>, options: &Options) -> Self {
        let item = |algorithm: Algorithm| {
            let (card, costs) = (algorithm.card(), algorithm.card().costs(options));
            let about = format!("{}: {} {costs}", card.name, card.idea);
            Item {
                group: card.family.clone(),
                label: algorithm.to_string(),
                detail: format!("{:23} {:23} {}", costs.typical, costs.worst, card.idea),
                about,
            }
        };
        Self {
            items: listed.iter().copied().map(item).collect(),
            selected: listed.iter().position(|&it| Some(it) == selected).unwrap_or(0),
        }
    }

    pub fn keys() -> Vec<KeyHelp> {
        keymap::help(KEYS)
    }

    pub fn current(&self) -> &Item {
        &self.items[self.selected]
    }

    /// Tells whether the input was for it.
    pub fn handle(&mut self, input: &UserInput) -> bool {
        if let &UserInput::Click(ClickTarget::Item(number)) = input {
            self.selected = number.min(self.items.len() - 1);
            return true;
        }
        keymap::intent(KEYS, input)
            .map(|by| self.selected = self.selected.saturating_add_signed(by).min(self.items.len() - 1))
            .is_some()
    }

    pub fn height(&self) -> usize {
        self.items.len()
            + self.items.chunk_by(|a, b| a.group == b.group).filter(|group| !group[0].group.is_empty()).count()
    }

    pub fn draw(&self, surface: &mut Surface, area: Rect) {
        let details = self.items.iter().map(|item| width(&item.label)).max().unwrap_or(0) + 4;
        let (mut canvas, mut group) = (Canvas::default(), "");
        for (number, item) in self.items.iter().enumerate() {
            if std::mem::replace(&mut group, &item.group) != item.group {
                canvas.push_line(&item.group, Tone::Heading);
            }
            let y = canvas.height();
            canvas.make_clickable(0..area.width.into(), y, ClickTarget::Item(number));
            if number == self.selected {
                canvas.put(0, y, "▶", Tone::Heading);
                canvas.focus = (0, y);
            }
            canvas.put(2, y, &item.label, if number == self.selected { Tone::Lit } else { Tone::Plain });
            // The details are columns two spaces apart, and those that do not fit whole are left out.
            let mut detail = item.detail.as_str();
            while !detail.is_empty() && details + width(detail) > area.width.into() {
                detail = detail.rsplit_once("  ").map_or("", |(kept, _)| kept.trim_end());
            }
            canvas.put(details, y, detail, if number == self.selected { Tone::Plain } else { Tone::Dim });
        }
        let Item { label, detail, about, .. } = self.current();
        surface.speak(&format!("{label}. {}", if about.is_empty() { detail } else { about }));
        surface.canvas(area, &canvas);
    }
}
