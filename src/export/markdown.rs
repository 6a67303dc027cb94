//! Documents as Markdown.

use std::io::Write;

use crate::base::direction::{Setting, held};
use crate::base::english::joined;
use crate::base::error::Fallible;
use crate::base::stand_in::printable;
use crate::model::paper::{Paper, WIDTH};
use crate::model::scene::{Canvas, Table};

pub struct Markdown<'a>(pub &'a mut dyn Write);

fn escaped(text: &str) -> String {
    let mut escaped = String::new();
    for letter in printable(text).chars() {
        if "\\`*_{}[]<>#|~^&$!=".contains(letter) {
            escaped.push('\\');
        }
        escaped.push(letter);
    }
    held(&escaped, Setting::Sentence).into()
}

impl Paper for Markdown<'_> {
    fn title(&mut self, title: &str) -> Fallible {
        Ok(writeln!(self.0, "# {}\n", escaped(title))?)
    }

    fn heading(&mut self, heading: &str) -> Fallible {
        Ok(writeln!(self.0, "## {}\n", escaped(heading))?)
    }

    fn paragraph(&mut self, text: &str) -> Fallible {
        Ok(writeln!(self.0, "{}\n", escaped(text))?)
    }

    fn table(&mut self, table: &Table) -> Fallible {
        for columns in table.bands(WIDTH) {
            for (number, cells) in table.grid(columns.clone()).enumerate() {
                writeln!(self.0, "| {} |", joined(cells.iter().map(|cell| escaped(cell)), " | "))?;
                if number == 0 {
                    writeln!(self.0, "|---|{}", "--:|".repeat(columns.len()))?;
                }
            }
            writeln!(self.0)?;
        }
        Ok(())
    }

    fn figure(&mut self, figure: &Canvas) -> Fallible {
        let drawn = joined(figure.lines().map(|line| held(&line, Setting::Columns).into_owned()), "\n");
        let backticks = drawn.split(|letter| letter != '`').map(str::len).max().unwrap_or(0);
        let fence = "`".repeat(3.max(backticks + 1));
        Ok(writeln!(self.0, "{fence}text\n{drawn}\n{fence}\n")?)
    }
}
