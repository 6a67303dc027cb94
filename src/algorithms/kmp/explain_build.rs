//! The building of the four KMP tables, which is one search for borders told in four notations.

use super::borders::BorderStep;
use super::form::{HasForm, KmpForm, row};
use super::search::Kmp;
use crate::model::card::{Quantity, RowKey, Tag, vocabulary};
use crate::model::input::Construction;
use crate::model::scene::{Canvas, Context, Picture, Role, Scene, Tone, Value};

vocabulary! {
    tags { FALL_BACK = "fall-back", KEEP = "keep", NONE = "none", SKIP = "skip", SLIDE = "slide" }
    quantities { BORDER = in_copy("border"), SLIDE = in_text("slide") }
}

const NO_COLUMN: &str = "The table has no column for it. It is needed only to go on after a match.";
const TRACE_LINES: usize = 200;

impl<T: HasForm> Kmp<T> {
    pub fn explain_border(&self, steps: &[BorderStep], context: &Context, scene: &mut Scene) {
        self.show_entries(steps, context, scene);
        let pattern = &self.pattern;
        let word = |length: usize| context.string(&pattern[..length]);
        let plain = self.construction == Construction::Plain;
        let (end, border) = match steps[steps.len() - 1] {
            BorderStep::Begin => {
                scene.say(
                    Tag::BEGIN,
                    format!(
                        "A border of a string is a shorter string that is both its prefix and its suffix. We need the \
                         longest border of each prefix of {}. To find them, we shift a copy of the pattern along the \
                         pattern. The prefix {} has no border.",
                        word(pattern.len()),
                        word(1)
                    ),
                );
                (1, 0)
            }
            BorderStep::Shift(shift) => {
                scene.say(
                    tag::SLIDE,
                    format!(
                        "The plain way tries every shift from the beginning. Now the copy is shifted by {shift}, and \
                         is compared from index 0."
                    ),
                );
                (shift, 0)
            }
            BorderStep::Compare { end, border, equal } => {
                let (ours, theirs) = (context.symbol(pattern[end]), context.symbol(pattern[border]));
                let (our_index, their_index) = (context.pattern_index(end), context.pattern_index(border));
                scene.say(
                    if equal { Tag::EQUAL } else { Tag::DIFFER },
                    match (equal, border) {
                        (true, _) => format!(
                            "{ours} at index {our_index} equals the copy's {theirs} at index {their_index}. So {} is a border of \
                             {}.",
                            word(border + 1),
                            word(end + 1)
                        ),
                        (false, _) if plain => format!(
                            "{ours} at index {our_index} differs from the copy's {theirs}. So this shift gives no more \
                             borders."
                        ),
                        (false, 0) => format!(
                            "{ours} at index {our_index} differs from the copy's first symbol, {theirs}. There is no \
                             shorter border left to try."
                        ),
                        (false, _) => format!(
                            "{ours} at index {our_index} differs from the copy's {theirs} at index {their_index}. So the border \
                             {} cannot grow.",
                            word(border)
                        ),
                    },
                );
                (end, border)
            }
            BorderStep::FallBack { end, from, to } => {
                let next = if to == 0 {
                    format!("There is none, so we start again at index {}", context.first_index)
                } else {
                    format!("That is {}", word(to))
                };
                scene.say(
                    tag::FALL_BACK,
                    format!(
                        "A shorter border may still grow. The next shorter one is the longest border of {} itself, \
                         and the table already tells it. {next}. The copy shifts by {}.",
                        word(from),
                        from - to
                    ),
                );
                self.light(from, scene);
                (end, to)
            }
            BorderStep::Set { end, border } => {
                self.explain_entry(end, border, context, scene);
                scene.strip = context.copy_strip(pattern, end + 1 - border, end);
                scene.strip.tone(&[Role::Text, Role::Pattern], end + 1 - border..end + 1, Tone::Lit);
                scene.strip.name_part(Role::Pattern, end + 1 - border..end + 1, "border");
                return set_quantities(scene, end, border, end + 1 - border);
            }
            BorderStep::Strengthen { j, border, same_symbol } => {
                self.explain_strengthening(j, border, same_symbol, context, scene);
                (j, border)
            }
        };
        scene.strip = context.copy_strip(pattern, end - border, end);
        scene.strip.mark(end - border..end, if plain { Tone::Matched } else { Tone::Known });
        match steps[steps.len() - 1] {
            BorderStep::Compare { equal, .. } => scene.strip.compared(end, equal),
            BorderStep::Strengthen { same_symbol, .. } if end < pattern.len() => scene.strip.compared(end, same_symbol),
            _ => {}
        }
        set_quantities(scene, end, border, end - border);
    }

    /// Empties the entries that are still to come. Knuth's table gets the borders as a row above it.
    fn show_entries(&self, steps: &[BorderStep], context: &Context, scene: &mut Scene) {
        let mut known = vec![false; self.pattern.len() + 1];
        known[..2].fill(true);
        let mut strengthened = 0;
        for step in steps {
            match *step {
                BorderStep::Set { end, .. } => known[end + 1] = true,
                BorderStep::Strengthen { j, .. } => strengthened = j,
                _ => {}
            }
        }
        if T::FORM == KmpForm::Strong {
            let table = scene.table(row::NEXT);
            table.rows.insert(table.index_of(row::NEXT), context.row(row::PREFIX, self.prefix.iter().copied()));
            table.row_mut(row::NEXT).keep(|j| j <= strengthened);
        }
        let (key, first_length) = self.row_of_borders();
        let unknown = if self.construction == Construction::Plain { Value::Number(0) } else { Value::Blank };
        for (length, value) in (first_length..).zip(&mut scene.row(key).values) {
            if !known[length] {
                *value = unknown.clone();
            }
        }
    }

    /// The row that the borders go into, and the length of the prefix that its first column is about.
    fn row_of_borders(&self) -> (RowKey, usize) {
        match T::FORM {
            KmpForm::Prefix | KmpForm::Strong => (row::PREFIX, 1),
            KmpForm::Shift | KmpForm::Next => (T::FORM.key(), 0),
        }
    }

    /// Lights the entry that holds the border of the first `length` symbols.
    fn light(&self, length: usize, scene: &mut Scene) {
        let (key, first_length) = self.row_of_borders();
        scene.light(key, length - first_length);
    }

    fn explain_entry(&self, end: usize, border: usize, context: &Context, scene: &mut Scene) {
        let whole = context.string(&self.pattern[..=end]);
        let tag = if border == 0 { tag::NONE } else { Tag::SET };
        scene.older_tag = (T::FORM != KmpForm::Shift).then_some(Tag::SET);
        scene.say(
            tag,
            match border {
                0 => format!("{whole} has no border."),
                _ => format!(
                    "The longest border of {whole} is {}, of length {border}.",
                    context.string(&self.pattern[..border])
                ),
            },
        );
        if self.construction == Construction::Plain {
            scene.add("No smaller shift reached this index, so no border is longer.");
        }
        let after = end + 1;
        scene.add(match T::FORM {
            KmpForm::Prefix | KmpForm::Strong => match context.cell(row::PREFIX, &self.prefix, end) {
                cell if !cell.is_shown => NO_COLUMN.into(),
                cell if cell.head == context.pattern_index(end) as isize => format!("So {cell}."),
                cell => format!("So after those symbols, comparing goes on at index {}: {cell}.", cell.entry),
            },
            KmpForm::Shift => format!(
                "When that prefix has matched, the shift is {}[{end}] = {after} - {border} = {}.",
                context.label(row::SHIFT),
                after - border
            ),
            KmpForm::Next if after == context.m() => NO_COLUMN.into(),
            KmpForm::Next => format!(
                "A mismatch at index {after} comes after exactly those symbols. So {}[{after}] = {border}.",
                context.label(row::NEXT)
            ),
        });
        self.light(after, scene);
    }

    fn explain_strengthening(&self, j: usize, border: usize, same_symbol: bool, context: &Context, scene: &mut Scene) {
        let entries = self.table.entries();
        let cell = |column| context.cell(row::NEXT, &entries, column);
        scene.tone(row::PREFIX, j - 1, Tone::Known);
        scene.light(row::NEXT, j);
        let Some(&failed) = self.pattern.get(j) else {
            let ending = if cell(j).is_shown { format!(": {}.", cell(j)) } else { format!(". {NO_COLUMN}") };
            let why = format!("After a match there is no mismatch to avoid. So the longest border is kept{ending}");
            return scene.say(tag::KEEP, why);
        };
        let resume = format!(
            "Suppose that {} mismatches at index {}. With the longest border, comparing would go on at index {}.",
            context.symbol(failed),
            context.pattern_index(j),
            context.pattern_index(border)
        );
        if same_symbol {
            let copy = format!("So take its entry at once: {} = {}.", cell(j).name, cell(border));
            scene.say(tag::SKIP, format!("{resume} That holds the same symbol, so it would mismatch too. {copy}"));
        } else {
            let other = context.symbol(self.pattern[border]);
            scene.say(tag::KEEP, format!("{resume} That holds {other}, which may match. So {}.", cell(j)));
        }
    }
}

fn set_quantities(scene: &mut Scene, end: usize, border: usize, shift: usize) {
    scene.set(Quantity::PLACE, end);
    scene.set(quantity::BORDER, border);
    scene.set(quantity::SLIDE, shift);
}

/// One line for each comparison, as the COMP2230 lecture traces its shift table.
pub fn lecture_trace(steps: &[BorderStep]) -> Picture {
    let recent = &steps[steps.len().saturating_sub(2 * TRACE_LINES)..];
    let mut lines = vec![if recent.len() == steps.len() { "shift[-1]=1, shift[0]=1" } else { "…" }.to_owned()];
    for step in recent {
        let last = lines.len() - 1;
        match *step {
            BorderStep::Compare { end, border, equal } => {
                let test = match (equal, border) {
                    (true, _) => format!("p[{end}]=p[{border}]     "),
                    (false, 0) => format!("p[{end}]≠p[0], j=0"),
                    (false, _) => format!("p[{end}]≠p[{border}], j≠0"),
                };
                lines.push(format!("i={}, j={border}: {test}", end - border));
            }
            BorderStep::Set { end, border } => lines[last] += &format!(" → shift[{end}]={}", end + 1 - border),
            _ => {}
        }
    }
    let mut canvas = Canvas::default();
    for (y, line) in lines.iter().enumerate() {
        canvas.push_line(line.trim_end(), if y + 1 == lines.len() { Tone::Heading } else { Tone::Plain });
    }
    canvas.focus = (0, lines.len() - 1);
    canvas.cropped = recent.len() < steps.len();
    Picture::plain("Trace of the table", canvas)
}
