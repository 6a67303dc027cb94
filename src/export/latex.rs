//! Documents as LaTeX that any of the three usual engines compiles, with TikZ for its figures.

use std::fmt::Write;

use super::figure::{self, Coordinates, Drawing};
use super::tex_text::escaped;
use super::tikz;
use crate::base::english::joined;
use crate::base::error::{Error, Fallible};
use crate::model::paper::Paper;
use crate::model::scene::draw::Staircase;
use crate::model::scene::{Canvas, Picture, Strip, Table};

/// What a page holds of a drawing at full size. A larger one is scaled down.
const PAGE: Coordinates = Coordinates::new(740.0, 1_000.0);
/// A figure that would be scaled to less than this could not be read.
const LEAST_SCALE: f32 = 0.45;
/// The rows of characters on one page.
const ROWS: usize = 50;

fn scale(drawing: &Drawing) -> f32 {
    let size = drawing.size();
    (PAGE.x / size.x).min(PAGE.y / size.y).min(1.0)
}

fn legible(picture: &Picture) -> Option<Drawing> {
    picture.diagram.is_some().then(|| figure::picture(picture)).filter(|drawing| scale(drawing) >= LEAST_SCALE)
}

const PREAMBLE: &str = r#"\documentclass[10pt]{article}
\usepackage[a4paper,margin=2cm]{geometry}
\usepackage{iftex,tikz}
% \sym{HEX} sets a character if the font has it, and else its code point.
\newcommand\codepoint[1]{{\fboxsep=0.5pt\resizebox{1em}{0.7em}{\fbox{\ttfamily#1}}}}
\ifPDFTeX
  \usepackage[T1]{fontenc}
  \IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
  \let\sym\codepoint
\else
  \newcommand\sym[1]{\iffontchar\font\hex#1 \char\hex#1 \else\codepoint{#1}\fi}
  \def\hex{"}
\fi
\setlength\parindent{0pt}
\setlength\parskip{5pt}
\raggedright
\begin{document}
"#;

#[derive(Default)]
pub struct Latex {
    body: String,
    /// Whether a heading's block is open. It keeps the heading with all that fits after it.
    in_block: bool,
}

impl Latex {
    pub fn finish(mut self) -> String {
        self.close_block();
        format!("{PREAMBLE}{}\\end{{document}}\n", self.body)
    }

    fn close_block(&mut self) {
        if std::mem::take(&mut self.in_block) {
            self.body.push_str("\\filbreak\n");
        }
    }

    pub fn drawing(&mut self, drawing: &Drawing) -> Fallible {
        Ok(tikz::write(drawing, scale(drawing), &mut self.body)?)
    }
}

impl Paper for Latex {
    fn title(&mut self, title: &str) -> Fallible {
        Ok(writeln!(self.body, "{{\\Large\\bfseries {}\\par}}\n", escaped(title))?)
    }

    fn heading(&mut self, heading: &str) -> Fallible {
        self.close_block();
        self.in_block = true;
        Ok(writeln!(self.body, "\\medskip\\textbf{{{}}}\\nopagebreak\n", escaped(heading))?)
    }

    fn paragraph(&mut self, text: &str) -> Fallible {
        Ok(writeln!(self.body, "{}\n", escaped(text))?)
    }

    fn table(&mut self, table: &Table) -> Fallible {
        for columns in table.bands(60) {
            if !table.tones.is_empty() {
                self.drawing(&figure::table(table, columns))?;
                continue;
            }
            writeln!(
                self.body,
                "{{\\ttfamily\\renewcommand\\arraystretch{{1.25}}\\begin{{tabular}}{{|l|{}}}\\hline",
                "c|".repeat(columns.len())
            )?;
            for cells in table.grid(columns).filter(|cells| cells.iter().any(|cell| !cell.is_empty())) {
                writeln!(self.body, "{} \\\\\\hline", joined(cells.iter().map(|cell| escaped(cell)), " & "))?;
            }
            writeln!(self.body, "\\end{{tabular}}}}\n")?;
        }
        Ok(())
    }

    fn figure(&mut self, canvas: &Canvas) -> Fallible {
        for top in (0..canvas.height()).step_by(ROWS) {
            let drawing = figure::characters(&canvas.rows(top..top + ROWS));
            if scale(&drawing) < LEAST_SCALE {
                return Err(
                    Error::new("a figure is too wide for a page", "use a shorter input, or --format svg").into()
                );
            }
            self.drawing(&drawing)?;
        }
        Ok(())
    }

    fn strip(&mut self, strip: &Strip) -> Fallible {
        self.drawing(&figure::strip(strip))
    }

    fn staircase(&mut self, staircase: &Staircase) -> Fallible {
        self.drawing(&figure::staircase(staircase))
    }

    /// A tree that is too large to be read is listed, over as many pages as that takes.
    fn picture(&mut self, picture: &Picture) -> Fallible {
        match legible(picture) {
            Some(drawing) => self.drawing(&drawing),
            None => self.figure(&picture.canvas),
        }
    }

    fn title_of(&self, picture: &Picture) -> String {
        if legible(picture).is_some() { picture.drawn_title.clone() } else { picture.title.clone() }
    }

    fn is_page(&self) -> bool {
        true
    }

    fn new_page(&mut self) -> Fallible {
        self.close_block();
        Ok(writeln!(self.body, "\\clearpage")?)
    }
}
