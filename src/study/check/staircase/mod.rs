//! Reads a staircase: the text, with the pattern under it once for each attempt.
//!
//! `lines` gives each symbol its column, `heading` finds the text and its columns, and `step` finds where one line puts
//! the pattern.

mod heading;
mod lines;
mod step;

use unicode_segmentation::UnicodeSegmentation;

use self::heading::TextLine;
use self::lines::DrawnLine;
use self::step::Shown;
pub use self::step::Stair;
use crate::base::error::{Error, Result};
use crate::base::stand_in::printable;

pub struct TypedStaircase {
    pub pattern: String,
    pub text: String,
    /// At least one.
    pub steps: Vec<Stair>,
}

/// Steps that show only what was compared show the whole pattern only at a match.
fn pattern_in(shown: &[Shown], heading: &TextLine) -> Result<String> {
    let longest = shown.iter().filter(|step| !step.symbols().is_empty()).max_by_key(|step| step.symbols().len());
    let is_whole = |step: &&Shown| {
        let are_all_alike = shown.iter().all(|other| other.symbols() == step.symbols());
        step.is_match(&heading.symbols) || are_all_alike && !step.has_blanks()
    };
    longest.filter(is_whole).map(|step| step.symbols().concat()).ok_or_else(|| {
        let cause =
            format!("the steps under the text '{}' do not show which pattern they are of", printable(&heading.text()));
        Error::new(cause, "give the pattern too, and the text if that is not it")
    })
}

/// The text, and the lines below it.
fn split<'a>(lines: &'a [DrawnLine], pattern: Option<&str>, text: Option<&str>) -> Result<(TextLine, &'a [DrawnLine])> {
    let first = lines.iter().position(|line| !line.is_ruler()).ok_or_else(no_steps)?;
    let Some(text) = text else { return Ok((TextLine::of(&lines[first], &lines[first + 1..]), &lines[first + 1..])) };
    let found = lines.iter().enumerate().find_map(|(index, line)| Some((TextLine::showing(text, line)?, index + 1)));
    let (heading, below) = found.unwrap_or_else(|| (TextLine::left_out(text, &lines[first], pattern), first));
    Ok((heading, &lines[below..]))
}

fn no_steps() -> Error {
    Error::new("the staircase has no steps", "write the text, and under it the pattern once for each attempt")
}

impl TypedStaircase {
    /// The pattern and the text are needed only if it does not show them.
    pub fn read(typed: &str, pattern: Option<&str>, text: Option<&str>) -> Result<Self> {
        let lines = lines::read(typed)?;
        let (heading, below) = split(&lines, pattern, text)?;
        let alphabet = heading.symbols.concat() + pattern.unwrap_or_default();
        // Some write the text again over each step.
        let is_text_again =
            |line: &DrawnLine| pattern != Some(&heading.text()) && TextLine::showing(&heading.text(), line).is_some();
        let mut shown = Vec::new();
        let mut is_packed = false;
        for line in below {
            if is_text_again(line) || line.is_ruler() && !alphabet.contains(char::is_numeric) {
                continue;
            }
            let in_line = Shown::in_line(line, &heading, &alphabet)?;
            is_packed |= in_line.len() > 1;
            shown.extend(in_line);
        }
        if shown.is_empty() {
            return Err(no_steps());
        }
        let pattern = pattern.map_or_else(|| pattern_in(&shown, &heading), |pattern| Ok(pattern.into()))?;
        let symbols = Vec::from_iter(pattern.graphemes(true).take(lines::WIDEST + 1));
        let steps = shown.iter().map(|step| step.of(&symbols)).collect::<Result<Vec<_>>>()?;
        let mut steps = Vec::from_iter(steps.into_iter().flatten());
        if is_packed {
            steps.sort_by_key(Stair::leftmost);
        }
        steps.dedup_by(|step, above| step.continues(above));
        if steps.is_empty() { Err(no_steps()) } else { Ok(Self { pattern, text: heading.text(), steps }) }
    }
}
