//! How a suffix array is built: the rounds of doubling with their ranks, and then the LCP.

use std::ops::Range;

use super::build::SortStep;
use super::explain_rows::{Rows, SuffixLine, numbered, rows_near};
use super::search::SuffixArray;
use crate::base::english::{agreeing, count};
use crate::model::card::{Quantity, Tag, vocabulary};
use crate::model::scene::{Context, Role, Scene, Tone};

vocabulary! {
    tags { CARRY = "carry", DOUBLE = "double", FIRST = "first", LCP = "lcp", PAIR = "pair" }
    quantities {
        COMMON = variable("common"),
        HALF = variable("half"),
        LENGTH = variable("length"),
        SHARED = variable("shared")
    }
}

pub const LCP_TITLE: &str = "Suffix array · lcp: symbols shared with the row above";

#[derive(Clone, Copy)]
pub enum SortStage {
    Begin,
    /// Each suffix gets its pair of ranks, each of which stands for this many symbols.
    Pair(usize),
    /// The suffixes are sorted by this many symbols.
    Sort(usize),
    /// What the LCP is for.
    Idea,
    /// What the suffix before, in this row, tells of the next one.
    Carry(usize),
    Lcp {
        row: usize,
        carried: usize,
    },
}

pub fn stages(steps: &[SortStep]) -> Vec<SortStage> {
    match *steps {
        [.., SortStep::Round { length: 1, .. }] => vec![SortStage::Sort(1)],
        [.., SortStep::Round { length, .. }] => {
            vec![SortStage::Pair(length as usize / 2), SortStage::Sort(length as usize)]
        }
        [.., before, SortStep::Lcp { row, carried }] => {
            let lead_in = match before {
                SortStep::Lcp { row, .. } => (carried > 0).then_some(SortStage::Carry(row as usize)),
                _ => Some(SortStage::Idea),
            };
            lead_in.into_iter().chain([SortStage::Lcp { row: row as usize, carried: carried as usize }]).collect()
        }
        _ => vec![SortStage::Begin],
    }
}

/// The ranks of the suffixes by their first few symbols. They follow from the finished array.
struct Ranks<'a> {
    array: &'a SuffixArray,
    length: usize,
    by_start: Vec<u32>,
}

impl<'a> Ranks<'a> {
    fn new(array: &'a SuffixArray, length: usize) -> Self {
        let (mut by_start, mut rank) = (vec![0; array.suffixes.len()], 0);
        for (row, &start) in array.suffixes.iter().enumerate().skip(1) {
            rank += u32::from((array.lcp[row] as usize) < length);
            by_start[start as usize] = rank;
        }
        Self { array, length, by_start }
    }

    fn of(&self, start: usize) -> i64 {
        self.by_start.get(start).map_or(-1, |&rank| rank.into())
    }

    fn pair(&self, start: usize) -> (i64, i64) {
        (self.of(start), self.of(start + self.length))
    }

    fn ties_with_row_above(&self, row: usize) -> bool {
        self.array.lcp.get(row).is_some_and(|&shared| shared as usize >= self.length)
    }

    fn note(&self, row: usize) -> String {
        if self.ties_with_row_above(row) || self.ties_with_row_above(row + 1) { "tie".into() } else { String::new() }
    }

    /// The suffixes in these rows. Those that tie stand in the order of the text, as nothing has sorted them yet.
    fn order(&self, rows: Range<usize>) -> Vec<usize> {
        let first = (0..=rows.start).rfind(|&row| !self.ties_with_row_above(row)).unwrap_or(0);
        let end = (rows.end..).find(|&row| !self.ties_with_row_above(row)).unwrap_or(rows.end);
        let mut starts = self.array.suffixes[first..end].to_vec();
        let (key, wanted) = (|&start: &u32| (self.by_start[start as usize], start), rows.end - first);
        if wanted < starts.len() {
            starts.select_nth_unstable_by_key(wanted, key);
            starts.truncate(wanted);
        }
        starts.sort_unstable_by_key(key);
        starts[rows.start - first..].iter().map(|&start| start as usize).collect()
    }

    /// Writes each suffix's rank under its first symbol.
    fn lay(&self, cursor: usize, context: &Context, scene: &mut Scene) {
        scene.strip = context.text_alone(cursor..cursor + 1, cursor);
        scene.strip.lay(Role::Marks, "rank", 0..context.n(), Tone::Plain, |start| self.of(start).to_string());
    }
}

impl SuffixArray {
    pub fn explain_stage(&self, stage: SortStage, context: &Context, scene: &mut Scene) {
        scene.strip = context.text_alone(0..1, 0);
        match stage {
            SortStage::Begin => {
                let rows =
                    Rows { title: "The suffixes, not yet sorted".into(), columns: &[], focus: 0, total: context.n() };
                scene.picture =
                    Some(rows.draw(context, |row| SuffixLine { start: Some(row), ..SuffixLine::default() }));
                scene.say(
                    Tag::BEGIN,
                    format!(
                        "A suffix runs from some position to the end of the text. This text has {}.",
                        count(context.n(), "suffix")
                    ),
                );
                scene.add(
                    "Suffix i is the one that starts at position i. We sort them as in a dictionary, so that those \
                     which begin with the pattern stand together. Only the starts are stored.",
                );
            }
            SortStage::Pair(half) => self.explain_pairs(half, context, scene),
            SortStage::Sort(length) => self.explain_sorting(length, context, scene),
            SortStage::Idea => {
                let rows = Rows { title: LCP_TITLE.into(), columns: &["lcp"], focus: 0, total: context.n() };
                scene.picture = Some(rows.draw(context, |row| SuffixLine { cells: Vec::new(), ..self.line(row) }));
                scene.say(
                    Tag::IDEA,
                    "The array is sorted. Now each row gets its lcp: the length of the longest common prefix with the \
                     row above. Once the search has found one match, lcp tells it the others with no comparison. We \
                     take the suffixes in the order of the text, because each one helps with the next.",
                );
            }
            SortStage::Carry(row) => self.explain_carry(row, context, scene),
            SortStage::Lcp { row, carried } => self.explain_lcp(row, carried, context, scene),
        }
    }

    fn explain_pairs(&self, half: usize, context: &Context, scene: &mut Scene) {
        let ranks = Ranks::new(self, half);
        // The example is the first tie, and in it two suffixes that this round tells apart if there are any.
        let focus = (1..context.n()).find(|&row| ranks.ties_with_row_above(row)).unwrap_or(1) - 1;
        let near = rows_near(focus + 1, context.n());
        let order = ranks.order(near.clone());
        let (a, tied) = (order[focus - near.start], &order[focus + 1 - near.start..]);
        let is_told_apart = |&&b: &&usize| ranks.of(b) == ranks.of(a) && ranks.pair(b) != ranks.pair(a);
        let b = *tied.iter().take(3).find(is_told_apart).unwrap_or(&tied[0]);

        ranks.lay(a, context, scene);
        for start in [a, a + half] {
            scene.strip.tone(&[Role::Marks], start..start + 1, Tone::Lit);
        }
        scene.strip.tone(&[Role::Text], a..a + half, Tone::Known);
        scene.strip.tone(&[Role::Text], a + half..a + 2 * half, Tone::Matched);
        let (second, title) = (format!("rank[i+{half}]"), sorted_by(half));
        let rows = Rows { title, columns: &["rank[i]", &second], focus: focus + 1, total: context.n() };
        scene.picture = Some(rows.draw(context, |row| {
            let start = order[row - near.start];
            SuffixLine {
                start: Some(start),
                cells: vec![ranks.pair(start).0.to_string(), ranks.pair(start).1.to_string()],
                toned: vec![(0..half, Tone::Known), (half..2 * half, Tone::Matched)],
                note: if [a, b].contains(&start) { "tie ▶".into() } else { ranks.note(row) },
                ..SuffixLine::default()
            }
        }));
        scene.set(quantity::HALF, half);
        let (first, (rank, next_rank)) = (context.index(a), ranks.pair(a));
        scene.say(
            tag::PAIR,
            format!(
                "Suffixes {first} and {} tie: both begin with {}. So look at the next k = {}.",
                context.index(b),
                context.substring(a..a + half),
                count(half, "symbol")
            ),
        );
        scene.add(format!(
            "In suffix i, that is how suffix i + {half} begins, and we have its rank already. So each suffix gets a \
             pair of ranks. Suffix {first} gets ({rank}, {next_rank}). Past the end of the text, the rank is -1."
        ));
    }

    fn explain_sorting(&self, length: usize, context: &Context, scene: &mut Scene) {
        let (ranks, half) = (Ranks::new(self, length), length / 2);
        let before = (half > 0).then(|| Ranks::new(self, half));
        let focus = before.iter().find_map(|it| (1..context.n()).find(|&row| it.ties_with_row_above(row))).unwrap_or(0);
        let near = rows_near(focus, context.n());
        let order = ranks.order(near.clone());
        ranks.lay(0, context, scene);
        let second = format!("rank[i+{half}]");
        let columns: &[&str] = if half > 0 { &["rank[i]", &second, "new rank"] } else { &["rank"] };
        let rows = Rows { title: sorted_by(length), columns, focus, total: context.n() };
        scene.picture = Some(rows.draw(context, |row| {
            let start = order[row - near.start];
            let pair = before.iter().flat_map(|it| <[i64; 2]>::from(it.pair(start)));
            SuffixLine {
                start: Some(start),
                cells: pair.chain([ranks.of(start)]).map(|rank| rank.to_string()).collect(),
                toned: vec![(0..length, Tone::Known)],
                note: ranks.note(row),
                ..SuffixLine::default()
            }
        }));
        scene.set(quantity::LENGTH, length);
        if half == 0 {
            scene.say(
                tag::FIRST,
                "To compare whole suffixes would be slow. So sort them by their first symbol only. Then number the \
                 different first symbols from 0. That number is a suffix's rank.",
            );
        } else {
            scene.set(quantity::HALF, half);
            scene.say(
                tag::DOUBLE,
                format!(
                    "Sort by the pairs. A pair stands for the first {length} symbols, so no symbol is compared. Then \
                     number the different pairs from 0. Those are the new ranks."
                ),
            );
        }
        scene.add(if (1..context.n()).any(|row| ranks.ties_with_row_above(row)) {
            "Suffixes with the same rank tie. Their order is still open."
        } else {
            "No two suffixes have the same rank, so the order is final."
        });
    }

    /// Lays the suffix at `other` under the one at `start`.
    fn lay_pair(&self, start: usize, other: usize, context: &Context, scene: &mut Scene) {
        scene.strip = context.text_alone(start..start + 1, start);
        let symbol = |offset| context.show(context.input.text.at(other + offset));
        scene.strip.lay(Role::Pattern, "", start..start + context.n() - other, Tone::Plain, symbol);
        scene.strip.lane(Role::Pattern).label = format!("suffix {}", context.index(other));
        scene.strip.tone(&[Role::Text], 0..start, Tone::Dim);
    }

    /// The rows, with the lcp of each suffix before `until`, and with `shared` symbols lit in the two at `starts`.
    fn draw_lcp(
        &self,
        focus: usize,
        until: usize,
        starts: [usize; 2],
        shared: usize,
        context: &Context,
        scene: &mut Scene,
    ) {
        let rows = Rows { title: LCP_TITLE.into(), columns: &["lcp"], focus, total: context.n() };
        scene.picture = Some(rows.draw(context, |row| {
            let (mut line, start) = (self.line(row), self.suffixes[row] as usize);
            line.cells.retain(|_| start < until);
            if starts.contains(&start) {
                (line.toned, line.note) =
                    (vec![(0..shared, Tone::Lit)], if start == starts[0] { "▶" } else { "◆" }.into());
            }
            line
        }));
    }

    fn explain_carry(&self, earlier_row: usize, context: &Context, scene: &mut Scene) {
        let (earlier, above) = (self.suffixes[earlier_row] as usize, self.suffixes[earlier_row - 1] as usize);
        let (start, carried) = (earlier + 1, self.lcp[earlier_row] as usize - 1);
        self.lay_pair(earlier, above, context, scene);
        scene.strip.mark(start..start + carried, Tone::Known);
        scene.strip.tone(&[Role::Text, Role::Pattern], earlier..start, Tone::Dim);
        let row = self.suffixes.iter().position(|&it| it as usize == start).unwrap_or(0);
        let are_neighbours = self.suffixes[row - 1] as usize == above + 1;
        self.draw_lcp(row, start, [start, above + 1], carried, context, scene);
        scene.set(Quantity::START, start);
        scene.set(quantity::COMMON, carried);
        let (whole, rest) = (context.substring(earlier..start + carried), context.substring(start..start + carried));
        let [earlier, above, start, other] = [earlier, above, start, above + 1].map(|it| context.index(it));
        scene.say(
            tag::CARRY,
            format!(
                "Suffix {earlier} shared {whole} with suffix {above}, the row above it. Drop the first symbol of \
                 both. Then suffix {start} (▶) shares {rest} with suffix {other} (◆), which still sorts before it."
            ),
        );
        if !are_neighbours {
            scene.add(format!("Any row between those two begins with {rest} too."));
        }
        scene.add(format!("So the lcp of suffix {start} is at least h = {carried}."));
    }

    fn explain_lcp(&self, row: usize, carried: usize, context: &Context, scene: &mut Scene) {
        let (start, shared) = (self.suffixes[row] as usize, self.lcp[row] as usize);
        let above = self.suffixes[row.saturating_sub(1)] as usize;
        self.draw_lcp(row, start + 1, [start, above], shared, context, scene);
        scene.set(Quantity::START, start);
        scene.set(quantity::SHARED, shared);
        scene.set(quantity::COMMON, shared);
        let name = context.index(start);
        if row == 0 {
            scene.strip = context.text_alone(start..start + 1, start);
            scene.strip.lane(Role::Pattern);
            return scene.say(
                tag::LCP,
                match numbered(0, context) {
                    0 => format!("Suffix {name} (▶) is in the first row, with no row above it. So its lcp is 0."),
                    _ => format!("Suffix {name} (▶) has only the end marker above it. So its lcp is 0."),
                },
            );
        }
        self.lay_pair(start, above, context, scene);
        scene.strip.mark(start..start + shared, Tone::Matched);
        scene.strip.mark(start..start + carried, Tone::Known);
        if start.max(above) + shared < context.n() {
            scene.strip.compared(start + shared, false);
        }
        scene.say(
            tag::LCP,
            format!("Compare suffix {name} (▶) with suffix {} (◆), the row above it.", context.index(above)),
        );
        if carried > 0 {
            scene.add(format!(
                "{} {} known to be equal (=), so start after that.",
                count(carried, "symbol"),
                agreeing(carried, "is", "are")
            ));
        }
        scene.add(match shared {
            0 => "They begin with different symbols, so the lcp is 0.".into(),
            _ => format!("They share {}, so the lcp is {shared}.", context.substring(start..start + shared)),
        });
    }
}

fn sorted_by(length: usize) -> String {
    if length == 1 { "Sorted by the first symbol".into() } else { format!("Sorted by the first {length} symbols") }
}
