//! How an FM-index is built: rotations, their last column, the counts, the LF mapping and the samples.

use super::build::{FmIndex, IndexStep, SAMPLE_GAP};
use super::explain_rows::{RotationLine, Rotations, RowOrder};
use super::search::RowRange;
use crate::base::english::{agreeing, count, joined};
use crate::model::card::{Tag, vocabulary};
use crate::model::scene::{Context, Role, Scene, Tone};
use crate::model::text::Symbol;

vocabulary! {
    tags { COUNT = "count", LAST = "last", MAP = "map", SAMPLES = "samples", SORT = "sort" }
    quantities { ROW = variable("rotation") }
}

pub const TITLE: &str = "Sorted rotations";
/// A sentence quotes no more of the transform.
const QUOTED: usize = 30;

fn rotations<'a>(title: &str, columns: &'a [&'a str], focus: usize) -> Rotations<'a> {
    Rotations { title: title.into(), columns, focus, range: None }
}

impl FmIndex {
    pub fn quoted_bwt(&self, context: &Context) -> String {
        format!("'{}'", context.abridged(&self.bwt, QUOTED))
    }

    pub fn count_in_words(&self, c: Symbol, context: &Context) -> String {
        let (symbol, smaller) = (context.symbol(c), self.smaller(c));
        if c == Symbol::END_MARKER {
            return format!("No symbol is smaller than the end marker, so C[{}] = 0.", context.show(c));
        }
        format!(
            "With the end marker, {} of the text {} smaller than {symbol}. So C[{}] = {smaller}.",
            count(smaller, "symbol"),
            agreeing(smaller, "is", "are"),
            context.show(c)
        )
    }

    pub fn lf_in_words(&self, row: usize, context: &Context) -> String {
        let c = self.bwt[row];
        let (smaller, above) = (self.smaller(c), self.occ(c, row));
        let others = match above {
            0 => "no row above it does".into(),
            _ => format!("so {} {} above it", agreeing(above, "does", "do"), count(above, "row")),
        };
        format!(
            "Row {row} ends with {}, and {others}. So its lf is C[{}] + {above} = {smaller} + {above} = {}.",
            context.symbol(c),
            context.show(c),
            smaller + above
        )
    }

    pub fn explain_step(&self, steps: &[IndexStep], context: &Context, scene: &mut Scene) {
        scene.strip = context.text_alone(0..1, 0);
        match steps[steps.len() - 1] {
            IndexStep::Rotations => {
                let unsorted =
                    |row| RotationLine { start: row, cells: vec![context.index(row)], ..RotationLine::default() };
                scene.picture = Some(rotations("The rotations, not yet sorted", &["start"], 0).draw_in(
                    RowOrder::OfTheText,
                    context,
                    unsorted,
                ));
                scene.say(Tag::BEGIN, format!("{}. It sorts before every symbol.", context.end_marker_comes()));
                scene.add(format!(
                    "A rotation starts at some position, and goes round to the symbol before it. There {} {}.",
                    agreeing(self.rows(), "is", "are"),
                    count(self.rows(), "rotation")
                ));
            }
            IndexStep::Sorted => {
                let line =
                    |row| RotationLine { cells: vec![context.index(self.starts[row] as usize)], ..self.line(row) };
                scene.picture = Some(rotations(TITLE, &["start"], 0).draw(context, line));
                scene.say(
                    tag::SORT,
                    "We sort the rotations as in a dictionary, in the same way as the suffixes of a suffix array. The \
                     rows that begin with any one string now stand together.",
                );
            }
            IndexStep::LastColumn => {
                let line = |row| RotationLine { last: Some(Tone::Lit), ..self.line(row) };
                scene.picture = Some(rotations(TITLE, &[], 0).draw(context, line));
                scene.say(
                    tag::LAST,
                    format!("The last column is the Burrows-Wheeler transform: {}.", self.quoted_bwt(context)),
                );
                scene.add(
                    "A row's last symbol comes just before its first one in the text. The search needs only this \
                     column. The rest is drawn to help you.",
                );
            }
            IndexStep::Count(number) => self.explain_count(number as usize, context, scene),
            IndexStep::Map(row) => self.explain_map(row as usize, context, scene),
            IndexStep::Samples => {
                let line = |row| RotationLine { cells: self.search_cells(row, context), ..self.line(row) };
                scene.picture = Some(rotations(TITLE, &["lf", "sample"], 0).draw(context, line));
                scene.say(
                    tag::SAMPLES,
                    format!(
                        "To keep the start of every row would take much memory. So the index keeps only the starts \
                         {}, and so on. These are the samples. From any other row, lf reaches a sample within {}.",
                        joined((0..3).map(|number| context.index(number * SAMPLE_GAP)), ", "),
                        count(SAMPLE_GAP - 1, "step")
                    ),
                );
            }
        }
    }

    /// The columns `lf` and `sample`.
    pub fn search_cells(&self, row: usize, context: &Context) -> Vec<String> {
        vec![self.lf(row).to_string(), self.sample(row).map_or(String::new(), |start| context.index(start))]
    }

    fn explain_count(&self, number: usize, context: &Context, scene: &mut Scene) {
        let c = self.symbols[number];
        let range = self.narrowed(RowRange { lo: 0, hi: self.rows() }, c);
        let line = |row| RotationLine {
            front: range.contains(row).then_some((1, Tone::Lit)),
            note: if row == range.lo { format!("C[{}]", context.show(c)) } else { String::new() },
            ..self.line(row)
        };
        scene.picture = Some(Rotations { range: Some(range), ..rotations(TITLE, &[], range.lo) }.draw(context, line));
        scene.tables.iter_mut().flat_map(|table| &mut table.rows).for_each(|row| row.keep(|column| column <= number));
        let lead = if number == 0 { "C[c] counts the symbols that are smaller than c. " } else { "" };
        scene.say(tag::COUNT, format!("{lead}{}", self.count_in_words(c, context)));
        scene.add(format!("That is the first row that begins with {}.", context.symbol(c)));
    }

    fn explain_map(&self, row: usize, context: &Context, scene: &mut Scene) {
        let (lf, c) = (self.lf(row), self.bwt[row]);
        let before = self.starts[lf] as usize;
        scene.strip = context.text_alone(before..before + 1, before);
        scene.strip.tone(&[Role::Text], before..before + 1, Tone::Lit);
        let line = |it: usize| RotationLine {
            cells: Vec::from_iter((it <= row).then(|| self.lf(it).to_string())),
            front: (it == lf).then_some((1, Tone::Lit)),
            last: (self.bwt[it] == c && it <= row).then_some(if it == row { Tone::Lit } else { Tone::Known }),
            note: [if it == row { "◀" } else { "" }, if it == lf { "◆" } else { "" }].concat(),
            ..self.line(it)
        };
        scene.picture = Some(rotations(TITLE, &["lf"], row).draw(context, line));
        scene.set(quantity::ROW, row);
        scene.say(tag::MAP, "Move a row's last symbol to its front, and you get another row. lf tells which.");
        scene.add("Rows that end with the same symbol keep their order when it moves.");
        scene.add(self.lf_in_words(row, context));
    }
}
