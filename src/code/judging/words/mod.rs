//! What `test` has found, in words and in a picture. The screen shows the same ones.

mod assumptions;
mod marks;
mod picture;
pub(super) mod refusals;
mod sentences;

pub use assumptions::assumptions;
pub use marks::{MarkSheet, MarkedOutcome, MarkedTest};
pub use picture::{caption, source, strip, title, variables};
pub use refusals::untestable;
pub use sentences::{headline, subject, why};

use crate::base::english::joined;
use crate::base::error::Fallible;
use crate::code::judging::{Report, TableFinding};
use crate::model::paper::Paper;
use crate::study::check::BuilderVerdict;
use crate::study::check::report::table::side_by_side;

/// The lines of source that are printed before and after the current one.
const CONTEXT: usize = 3;

pub fn write(report: &Report, paper: &mut dyn Paper) -> Fallible {
    paper.title(&subject(report))?;
    paper.paragraph(headline(report))?;
    paper.paragraph(&joined(assumptions(report), " "))?;
    if let Some(replay) = &report.replay {
        paper.heading(title(report))?;
        paper.strip(&strip(replay, replay.opening))?;
        caption(replay, replay.opening).iter().try_for_each(|sentence| paper.paragraph(sentence))?;
        let frame = &replay.frames[replay.opening];
        if let Some((file, line)) = report.program.as_ref().zip(frame.line).map(|(program, line)| program.place(line)) {
            paper.figure(&source(&file.code, line).rows(line.saturating_sub(CONTEXT + 1)..line + CONTEXT))?;
            paper.heading(&format!("Variables before line {}", report.line_name(file.lines_before + line)))?;
            paper.figure(&variables(frame))?;
        }
        paper.heading("Why")?;
    }
    if let Some(TableFinding::Judged(BuilderVerdict::Wrong { slip, .. })) = report.wrong_table().map(|it| &it.finding) {
        paper.table(&side_by_side(slip))?;
    }
    why(report).iter().try_for_each(|paragraph| paper.paragraph(paragraph))
}
