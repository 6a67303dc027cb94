//! How Boyer-Moore's two tables are built, one idea on each screen.

use super::good_suffix::{GoodSuffix, Overlap};
use super::search::{BoyerMoore, TableStep};
use crate::algorithms::skipping::symbol_table::build::EntryStep;
use crate::algorithms::skipping::symbol_table::explain::overwriting;
use crate::base::english::{agreeing, count, some_of};
use crate::model::card::{Tag, vocabulary};
use crate::model::input::{Extra, GoodSuffixRule};
use crate::model::scene::{Context, Role, Scene, Tone};

vocabulary! {
    tags { OVERLAP = "overlap", RECUR = "recur", TRY = "try" }
    quantities { AGREE = variable("agree"), SHIFT = variable("slide") }
    rows { RIGHT = "right", GOOD_SUFFIX = "good-suffix", SUFFIX_LENGTH = "suffix-length", COPY_END = "copy-end", PREFIX_LENGTH = "prefix-length" }
}

/// No more entries than this are lit at once, or looked through for an example.
const MOST_ENTRIES: usize = 64;

#[derive(Clone, Copy)]
pub enum TableStage {
    Rightmost(EntryStep),
    /// What a good suffix is.
    Problem,
    /// What the table will hold.
    Goal,
    /// How its entries will be found.
    Method,
    Compare(Overlap),
    Enter(Overlap),
}

pub fn parts(step: TableStep) -> Vec<TableStage> {
    match step {
        TableStep::Right(step) => vec![TableStage::Rightmost(step)],
        TableStep::GoodSuffix(first @ Overlap { by: 1, .. }) => {
            vec![
                TableStage::Problem,
                TableStage::Goal,
                TableStage::Method,
                TableStage::Compare(first),
                TableStage::Enter(first),
            ]
        }
        TableStep::GoodSuffix(overlap) => vec![TableStage::Compare(overlap), TableStage::Enter(overlap)],
    }
}

impl BoyerMoore {
    pub fn explain_part(&self, steps: &[TableStep], number: usize, context: &Context, scene: &mut Scene) {
        let stage = parts(steps[steps.len() - 1])[number];
        match (stage, &self.good_suffix) {
            (TableStage::Rightmost(step), _) => self.explain_rightmost(step, steps, context, scene),
            (TableStage::Compare(overlap), Some(table)) => self.explain_comparing(overlap, table, context, scene),
            (TableStage::Enter(overlap), Some(table)) => self.explain_entries(overlap, table, context, scene),
            (idea, Some(table)) => self.explain_idea(idea, table, context, scene),
            (_, None) => {}
        }
        self.explain_extra_rows(stage, context, scene);
    }

    /// A book's further rows fill up as the copy is shifted. Gusfield's two come last, since they need all of that.
    fn explain_extra_rows(&self, stage: TableStage, context: &Context, scene: &mut Scene) {
        let (m, Some(table)) = (context.m(), &self.good_suffix) else { return };
        let shifted =
            if let TableStage::Compare(overlap) | TableStage::Enter(overlap) = stage { overlap.by } else { 0 };
        if context.input.has(Extra::SuffixLengths) {
            scene.row(row::SUFFIX_LENGTH).keep(|j| shifted > 0 && j + shifted + 1 >= m);
            if let (TableStage::Compare(_), Some(j)) = (stage, (m - 1).checked_sub(shifted)) {
                scene.light(row::SUFFIX_LENGTH, j);
                scene.add(format!("So {}.", context.cell(row::SUFFIX_LENGTH, &table.suffix_lengths(), j)));
            }
        }
        if context.input.has(Extra::SuffixCopies) {
            let is_done = matches!(stage, TableStage::Enter(_)) && shifted == m;
            [row::COPY_END, row::PREFIX_LENGTH].into_iter().for_each(|key| scene.row(key).keep(|_| is_done));
            let [lengths, ends, prefixes] =
                [row::SUFFIX_LENGTH, row::COPY_END, row::PREFIX_LENGTH].map(|key| context.label(key));
            if is_done {
                scene.add(format!("The rows {ends} and {prefixes} follow from {lengths}, and tell the same shifts."));
            }
        }
    }

    fn explain_rightmost(&self, step: EntryStep, steps: &[TableStep], context: &Context, scene: &mut Scene) {
        let entries =
            steps.iter().filter_map(|step| if let TableStep::Right(step) = step { Some(*step) } else { None });
        self.symbol_table().show_build(row::RIGHT, entries, context, scene);
        if self.good_suffix.is_some() {
            scene.row(row::GOOD_SUFFIX).keep(|_| false);
        }
        if let Some(table) = &self.distances {
            return table.explain_distance(step, context, scene);
        }
        let (name, first) = (context.label(row::RIGHT), context.first_index as isize);
        match step {
            EntryStep::Fill => scene.say(
                Tag::FILL,
                format!(
                    "After a mismatch, the search wants to put the same symbol of the pattern under the text's \
                     symbol. So the table '{name}' gives each symbol's rightmost index in the pattern. Every entry \
                     starts as {}, which means 'not in the pattern'.",
                    first - 1
                ),
            ),
            EntryStep::Set { index, old, .. } => {
                let replacing = overwriting(
                    old + first,
                    first - 1,
                    "the rightmost occurrence gives the smallest shift. A larger one could skip a match",
                );
                scene.say(
                    Tag::SET,
                    format!(
                        "{} occurs at index {}.{replacing}",
                        context.symbol(self.pattern[index]),
                        context.pattern_index(index)
                    ),
                );
            }
        }
    }

    /// A mismatch that shows the idea well. The shift should still cover a part of the suffix, and if the strong
    /// rule gains anything, it should do so here.
    fn example_mismatch(&self, table: &GoodSuffix) -> usize {
        let m = self.pattern.len();
        let worth = |&j: &usize| (table.weak_shift(j) < table.shift[j], table.shift[j] < m, j + 2 < m, j);
        (m.saturating_sub(MOST_ENTRIES)..m - 1).max_by_key(worth).unwrap_or(0)
    }

    /// Draws a search that has matched the suffix after index `j`, and knows nothing else of the text.
    fn draw_search(&self, j: usize, context: &Context, scene: &mut Scene) {
        let m = context.m();
        scene.strip = context.pattern_strip(&self.pattern, j);
        let index = context.pattern_index(j);
        scene.strip.title = format!("A search that mismatches at index {index} · ? is not known");
        let symbol = |index: usize| if index > j { context.show(self.pattern[index]) } else { "?".into() };
        scene.strip.lay(Role::Text, "text", 0..m, Tone::Plain, symbol);
        scene.strip.lane(Role::Text).note = format!("not {} at {index}", context.symbol(self.pattern[j]));
        context.lay(&mut scene.strip, Role::Pattern, "pattern", 0, &self.pattern);
        scene.strip.mark(j + 1..m, Tone::Matched);
        scene.strip.compared(j, false);
        scene.strip.name_part(Role::Pattern, j + 1..m, "good suffix");
        scene.strip.lane(Role::Next);
    }

    fn draw_shifted(&self, j: usize, shift: usize, context: &Context, scene: &mut Scene) {
        context.lay(&mut scene.strip, Role::Next, "next", shift, &self.pattern);
        scene.strip.tone(&[Role::Next], j + 1..context.m(), Tone::Lit);
        scene.strip.lane(Role::Next).note = format!("shift {shift}");
    }

    fn explain_idea(&self, idea: TableStage, table: &GoodSuffix, context: &Context, scene: &mut Scene) {
        let j = self.example_mismatch(table);
        let (suffix, c) = (context.string(&self.pattern[j + 1..]), context.symbol(self.pattern[j]));
        self.draw_search(j, context, scene);
        scene.row(row::GOOD_SUFFIX).keep(|_| false);
        scene.tone(row::GOOD_SUFFIX, j, Tone::Plain);
        scene.tag = Tag::IDEA;
        match idea {
            TableStage::Problem if context.m() == 1 => scene.add(
                "Now the second table. The search compares from the right. What has matched before a mismatch is \
                 called the good suffix. In a pattern of one symbol it is always empty.",
            ),
            TableStage::Problem => scene.add(format!(
                "Now the second table. Suppose that the search matches {suffix} from the right, and then mismatches \
                 at index {}. What has matched is called the good suffix. We know that the text has it. So a shift \
                 is useless unless the pattern agrees with it afterwards.",
                context.pattern_index(j)
            )),
            TableStage::Goal => {
                let shift = table.shift[j];
                self.draw_shifted(j, shift, context, scene);
                scene.add(match table.rule {
                    GoodSuffixRule::Strong => format!(
                        "We also know that the text has no {c} at the mismatch. So a shift is useless too if it puts \
                         another {c} there. Using both facts is called the strong rule."
                    ),
                    GoodSuffixRule::Weak => {
                        "The weak rule asks for no more than that. Any symbol may come under the mismatch.".into()
                    }
                });
                scene.add(format!(
                    "The row '{}' will hold the smallest useful shift for each mismatch. Here it is {shift}.",
                    context.label(row::GOOD_SUFFIX)
                ));
            }
            _ => {
                scene.strip = context.copy_strip(&self.pattern, 0, context.m() - 1);
                scene.strip.lane(Role::Next);
                scene.add(
                    "The good suffix is a part of the pattern, so we need no text to find these shifts. We shift a \
                     copy of the pattern by 1, then by 2, and so on. Each time we ask: after which mismatch would \
                     this shift be useful? The first shift that an entry gets is its smallest.",
                );
            }
        }
    }

    fn explain_comparing(
        &self,
        Overlap { by, agree }: Overlap,
        table: &GoodSuffix,
        context: &Context,
        scene: &mut Scene,
    ) {
        let m = context.m();
        scene.strip = context.copy_strip(&self.pattern, by, m - agree.max(1));
        scene.strip.lane(Role::Next);
        scene.strip.mark(m - agree..m, Tone::Matched);
        scene.set(quantity::SHIFT, by);
        scene.set(quantity::AGREE, agree);
        scene.row(row::GOOD_SUFFIX).keep(|j| table.shift[j] < by);
        scene.tone(row::GOOD_SUFFIX, m - 1 - agree, Tone::Plain);
        scene.say(tag::TRY, format!("Shift the copy by s = {by}."));
        let (symbols, suffix) = (count(agree, "symbol"), context.string(&self.pattern[m - agree..]));
        if by == m {
            return scene.add("Now it does not overlap the pattern at all, so k = 0 symbols are compared.");
        }
        scene.add("Compare it with the pattern, from the pattern's last index leftwards.");
        if by + agree == m {
            return scene.add(format!("All of the overlap agrees: k = {symbols}, {suffix}."));
        }
        let j = m - 1 - agree;
        scene.strip.compared(j, false);
        let j = context.pattern_index(j);
        scene.add(match agree {
            0 => format!("They differ at once, at index {j}. So k = 0 symbols agree."),
            _ => format!(
                "k = {symbols} {}: {suffix}. Then they differ, at index {j}.",
                agreeing(agree, "agrees", "agree")
            ),
        });
    }

    fn explain_entries(
        &self,
        Overlap { by, agree }: Overlap,
        table: &GoodSuffix,
        context: &Context,
        scene: &mut Scene,
    ) {
        let (m, is_whole) = (context.m(), by + agree == context.m());
        // The mismatch after which this shift is useful, and the matched suffix is longest or just covered.
        let j = if is_whole { by - 1 } else { m - 1 - agree };
        self.draw_search(j, context, scene);
        self.draw_shifted(j, by, context, scene);
        scene.set(quantity::SHIFT, by);
        scene.set(quantity::AGREE, agree);
        scene.say(
            if is_whole { tag::OVERLAP } else { tag::RECUR },
            format!("So a shift of {by} is useful after a mismatch at index {}.", context.pattern_index(j)),
        );
        let keeps = format!("keeps {} matched", context.string(&self.pattern[j + 1..]));
        scene.add(match (is_whole, table.rule) {
            (true, _) if by == m => {
                "It moves the pattern past all that was compared. That is true at any index.".into()
            }
            (true, GoodSuffixRule::Strong) if j > 0 => {
                format!("It {keeps}, and moves the pattern past the mismatch. That is true at any smaller index too.")
            }
            (true, GoodSuffixRule::Strong) => format!("It {keeps}, and moves the pattern past the mismatch."),
            (true, GoodSuffixRule::Weak) => {
                format!("It {keeps}. All of the overlap agrees, so by the weak rule it is useful at any index.")
            }
            (false, GoodSuffixRule::Strong) => {
                let (old, new) = (context.symbol(self.pattern[j]), context.symbol(self.pattern[j - by]));
                let keeps = if agree == 0 { String::new() } else { format!("{keeps}, and ") };
                format!("It {keeps}puts {new} where {old} mismatched.")
            }
            (false, GoodSuffixRule::Weak) if agree == 0 => "Nothing has matched there, so any shift agrees.".into(),
            (false, GoodSuffixRule::Weak) => {
                format!("It {keeps}. By the weak rule it is useful at any larger index too.")
            }
        });

        let new_entries: Vec<usize> = (0..m).filter(|&j| table.shift[j] == by).collect();
        scene.row(row::GOOD_SUFFIX).keep(|j| table.shift[j] <= by);
        scene.tone(row::GOOD_SUFFIX, j, Tone::Known);
        new_entries.iter().take(MOST_ENTRIES).rev().for_each(|&j| scene.light(row::GOOD_SUFFIX, j));
        let cell = |&j: &usize| Some(context.cell(row::GOOD_SUFFIX, &table.shift, j)).filter(|cell| cell.is_shown);
        let letter =
            context.notation.row(row::GOOD_SUFFIX).and_then(|row| Some(format!("{} = ", row.corner.as_ref()?)));
        let corner = letter.as_deref().unwrap_or("index ");
        // A long row is named only by its first few new entries.
        let heads = Vec::from_iter(new_entries.iter().take(MOST_ENTRIES).filter_map(cell).map(|cell| cell.head));
        let total = heads.len() + new_entries.len().saturating_sub(MOST_ENTRIES);
        scene.add(match (&heads[..], new_entries.len()) {
            ([], 0) if cell(&j).is_some() => {
                "But the table has a smaller shift there already, and keeps it. A larger one could skip a match.".into()
            }
            ([], _) => "The table has no column for an empty suffix.".into(),
            ([only], _) => format!("The entry for {corner}{only} was empty, so it becomes {by}."),
            _ => format!(
                "The entries for {}{} were empty, so they become {by}.",
                letter.unwrap_or_default(),
                some_of(&heads, total, 5)
            ),
        });
    }
}
