//! Runs, tables and questions as text, JSON, CSV, Markdown, LaTeX, SVG, HTML, DOT, GIFT and C.
//!
//! In come runs, questions and verdicts. Out go bytes, to a writer that the caller opened. Nothing is decided here.

#[cfg(not(target_family = "wasm"))]
pub mod autograder;
mod c;
mod chart;
mod command;
mod csv;
mod dot;
mod figure;
mod gift;
pub mod gradebook;
mod gradescope;
mod html;
mod ink;
pub mod json;
mod latex;
mod markdown;
mod plain;
mod slide;
mod svg;
mod svg_shapes;
mod tex_text;
mod tikz;

use std::io::Write;

pub use c::hard_wired;
pub use chart::{chart, chart_only};
pub use command::Reopening;
pub use csv::{experiment_csv, race_csv};
pub use gift::gift;
pub use plain::{Plain, Sheet};
pub use slide::figure_only;
use strum::{Display, EnumString};

use crate::base::error::{Error, Fallible};
use crate::model::paper::{Paper, Style};
use crate::runs::run::report::Extent;
use crate::runs::run::stream::Meter;
use crate::runs::run::{Run, report};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Display, EnumString)]
#[strum(serialize_all = "lowercase", ascii_case_insensitive)]
pub enum Format {
    Text,
    Json,
    Csv,
    Markdown,
    Latex,
    Svg,
    Html,
    Dot,
    Gift,
    C,
}

impl Format {
    pub fn extension(self) -> &'static str {
        match self {
            Self::Text => "txt",
            Self::Json => "json",
            Self::Csv => "csv",
            Self::Markdown => "md",
            Self::Latex => "tex",
            Self::Svg => "svg",
            Self::Html => "html",
            Self::Dot => "dot",
            Self::Gift => "gift",
            Self::C => "c",
        }
    }

    pub fn of_extension(extension: &str) -> Result<Self, Error> {
        Ok(match extension.to_lowercase().as_str() {
            "txt" => Self::Text,
            "md" => Self::Markdown,
            "tex" => Self::Latex,
            "svg" => Self::Svg,
            "html" | "htm" => Self::Html,
            "json" => Self::Json,
            "dot" => Self::Dot,
            _ => {
                return Err(Error::new(
                    "the name's ending does not tell a format",
                    "end it in .md, .txt, .tex, .svg, .html, .json or .dot",
                ));
            }
        })
    }

    pub fn check_that_it_draws(self) -> Result<(), Error> {
        match self {
            Self::Svg | Self::Latex => Ok(()),
            _ => Err(Error::new(format!("a figure cannot be printed as {self}"), "use --format svg or --format latex")),
        }
    }

    /// Writes a document in this format, or as text if this is not a format for documents.
    pub fn document(
        self,
        style: Style,
        out: &mut dyn Write,
        write: impl FnOnce(&mut dyn Paper) -> Fallible,
    ) -> Fallible {
        // A page is kept back until it is whole, so that a refusal leaves no half of one.
        let page = match self {
            Self::Markdown => return write(&mut markdown::Markdown(out)),
            Self::Latex => {
                let mut latex = latex::Latex::default();
                write(&mut latex)?;
                latex.finish()
            }
            Self::Svg => {
                let mut svg = svg::Svg::default();
                write(&mut svg)?;
                svg.finish()
            }
            _ => return write(&mut Plain::new(out, style)),
        };
        Ok(out.write_all(page.as_bytes())?)
    }
}

pub fn write_run(
    run: &Run,
    extent: Extent,
    format: Format,
    style: Style,
    out: &mut dyn Write,
    meter: &mut Meter,
) -> Fallible {
    match format {
        Format::Html => html::write(run, if let Extent::Step(first) = extent { first } else { run.opening() }, out),
        Format::Json | Format::Dot if matches!(extent, Extent::Step(_)) => {
            Err(Error::new(format!("one step cannot be printed as {format}"), "leave --at out, or use --format svg")
                .into())
        }
        Format::Json => json::run(run, extent, out, meter),
        Format::Dot => dot::write(run, out),
        Format::C => Ok(out.write_all(c::program(run)?.as_bytes())?),
        _ => format.document(style, out, |paper| report::write(run, extent, paper, meter)),
    }
}
