//! How each tone looks. Only the 16 standard colours are used, and no meaning rests on them alone.

use ratatui::style::{Color, Style as Look};

use crate::model::paper::Style;
use crate::model::scene::Tone;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Animation {
    On,
    Off,
}

#[derive(Debug, Clone, Copy)]
pub struct Theme {
    pub coloured: bool,
    pub glyphs: Style,
    pub animation: Animation,
}

impl Theme {
    pub fn look(self, tone: Tone) -> Look {
        // Each look replaces what was in the cell, as a title replaces its rule.
        let plain = Look::reset();
        let (coloured, colourless) = match tone {
            Tone::Plain => (plain, plain),
            Tone::Dim => (plain.fg(Color::DarkGray), plain),
            Tone::Matched => (plain.fg(Color::Green).bold(), plain.bold()),
            Tone::Mismatched => (plain.fg(Color::Red).bold().underlined(), plain.underlined()),
            Tone::Known => (plain.fg(Color::Cyan), plain),
            Tone::Lit => (plain.fg(Color::Black).bg(Color::Yellow).underlined(), plain.reversed()),
            Tone::Pointing => (plain.fg(Color::Magenta).bold(), plain.bold()),
            Tone::Found => (plain.fg(Color::Green).bold().underlined(), plain.bold().underlined()),
            Tone::Heading => (plain.bold(), plain.bold()),
        };
        if self.coloured { coloured } else { colourless }
    }

    /// One of a chart's series, which also has a sign of its own.
    pub fn series(self, number: usize) -> Look {
        // Blue is lost on a dark background, and yellow on a light one.
        let colours = [Color::Magenta, Color::Cyan, Color::Reset, Color::Green, Color::Red, Color::DarkGray];
        if self.coloured { Look::new().fg(colours[number % colours.len()]) } else { Look::new() }
    }
}
