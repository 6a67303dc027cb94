//! Documents as plain text: printed as they come, or kept for a screen.

use std::io::Write;

use crate::base::direction::{Setting, held};
use crate::base::error::Fallible;
use crate::base::stand_in::printable;
use crate::model::paper::{Paper, Style, WIDTH};
use crate::model::scene::draw::table_bands;
use crate::model::scene::{Canvas, Table, Tone};

/// A document on a canvas.
pub struct Sheet {
    pub canvas: Canvas,
    room: usize,
    /// Whether the next block follows the last without an empty line.
    joined: bool,
}

impl Sheet {
    pub fn new(room: usize) -> Self {
        Self { canvas: Canvas::default(), room: room.max(1), joined: true }
    }

    fn part(&mut self) {
        if !std::mem::take(&mut self.joined) {
            self.canvas.extend_to(self.canvas.height() + 1);
        }
    }

    fn wrap(&mut self, text: &str, tone: Tone) {
        self.part();
        textwrap::wrap(&printable(text), self.room).iter().for_each(|line| self.canvas.push_line(line, tone));
    }
}

impl Paper for Sheet {
    fn title(&mut self, title: &str) -> Fallible {
        self.heading(title)
    }

    fn heading(&mut self, heading: &str) -> Fallible {
        self.wrap(heading, Tone::Heading);
        self.joined = true;
        Ok(())
    }

    fn paragraph(&mut self, text: &str) -> Fallible {
        self.wrap(text, Tone::Plain);
        Ok(())
    }

    fn table(&mut self, table: &Table) -> Fallible {
        table_bands(table, self.room).try_for_each(|band| self.figure(&band))
    }

    fn figure(&mut self, figure: &Canvas) -> Fallible {
        self.part();
        self.canvas.append(figure.clone());
        Ok(())
    }
}

pub struct Plain<'a> {
    out: &'a mut dyn Write,
    style: Style,
    sheet: Sheet,
}

impl<'a> Plain<'a> {
    pub fn new(out: &'a mut dyn Write, style: Style) -> Self {
        Self { out, style, sheet: Sheet::new(WIDTH) }
    }

    fn print(&mut self, setting: Setting, block: impl FnOnce(&mut Sheet) -> Fallible) -> Fallible {
        block(&mut self.sheet)?;
        for line in std::mem::take(&mut self.sheet.canvas).lines() {
            writeln!(self.out, "{}", held(&self.style.applied(line), setting))?;
        }
        Ok(())
    }

    /// A paragraph on one line however long, and with nothing added, so that it can be searched or copied.
    pub fn unwrapped(&mut self, text: &str) -> Fallible {
        self.figure(&Canvas::default())?;
        Ok(writeln!(self.out, "{}", self.style.applied(printable(text)))?)
    }

    pub fn flush(&mut self) -> Fallible {
        Ok(self.out.flush()?)
    }
}

impl Paper for Plain<'_> {
    fn title(&mut self, title: &str) -> Fallible {
        self.heading(title)
    }

    fn heading(&mut self, heading: &str) -> Fallible {
        self.print(Setting::Sentence, |sheet| sheet.heading(heading))
    }

    fn paragraph(&mut self, text: &str) -> Fallible {
        self.print(Setting::Sentence, |sheet| sheet.paragraph(text))
    }

    fn table(&mut self, table: &Table) -> Fallible {
        table_bands(table, WIDTH).try_for_each(|band| self.figure(&band))
    }

    fn figure(&mut self, figure: &Canvas) -> Fallible {
        self.print(Setting::Columns, |sheet| sheet.figure(figure))
    }
}
