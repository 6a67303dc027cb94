//! The suffix array's table, and what each step of its binary search shows and says.

use super::build::SortStep;
use super::explain_build::{self, LCP_TITLE, stages};
use super::explain_rows::{Rows, SuffixLine, numbered};
use super::search::{Bounds, SuffixArray, SuffixOrder};
use crate::base::english::{agreeing, count, joined};
use crate::model::card::{Vocabulary, vocabulary};
use crate::model::scene::{Context, Explain, Picture, Role, Scene, Table, Tone};
use crate::model::trace::{Action, Moment};

vocabulary! {
    tags { DOWN = "down", UP = "up" }
    quantities {
        HIGH = variable("high"),
        LOW = variable("low"),
        MIDDLE = variable("middle"),
        NEXT_HIGH = variable("next-high"),
        NEXT_LOW = variable("next-low")
    }
    rows { SUFFIX = "suffix", LCP = "lcp" }
}

pub fn bounds_title(low: usize, high: usize, context: &Context) -> String {
    format!("Suffix array · lo = {}, hi = {}", numbered(low, context), numbered(high, context))
}

impl SuffixArray {
    pub fn line(&self, row: usize) -> SuffixLine {
        let start = self.suffixes.get(row).map(|&start| start as usize);
        SuffixLine { start, cells: Vec::from_iter(self.lcp.get(row).map(u32::to_string)), ..SuffixLine::default() }
    }

    /// The last steps, in which the matches are read off.
    fn explain_block(&self, moment: &Moment<Self>, context: &Context, scene: &mut Scene) {
        let (Bounds { low, high_matches, .. }, m) = (moment.state, context.m());
        let block = if high_matches { self.block(low) } else { low..low };
        let line = |row| match block.contains(&row) {
            true => SuffixLine {
                toned: vec![(0..m, Tone::Found)],
                note: if row == low { "lo match" } else { "match" }.into(),
                ..self.line(row)
            },
            false => SuffixLine { is_ruled_out: true, ..self.line(row) },
        };
        let row_of_match =
            moment.attempt.found.and_then(|hit| block.clone().find(|&row| self.suffixes[row] as usize == hit.at));
        let focus = row_of_match.unwrap_or(low).min(context.n().saturating_sub(1));
        scene.picture =
            Some(Rows { title: LCP_TITLE.into(), columns: &["lcp"], focus, total: context.n() }.draw(context, line));
        let Some(hit) = moment.attempt.found else { return };
        scene.strip = context.text_strip(hit.at..hit.at + m, hit.at);
        context.lay(&mut scene.strip, Role::Pattern, "pattern", hit.at, &self.pattern);
        scene.strip.mark(hit.at..hit.at + m, Tone::Known);
        if let Action::Match(_) = moment.action {
            let (low, focus) = (numbered(low, context), numbered(focus, context));
            scene.why = format!(
                "Row {low} is the first that begins with the pattern. So does each next row, as long as its lcp is at \
                 least {m}. That gives {} with no more comparisons.",
                count(block.len(), "row")
            );
            scene.add(format!(
                "Their starts are reported from the smallest. This one is in row {focus}: a match at position {}.",
                context.index(hit.at)
            ));
        }
    }
}

impl Explain for SuffixArray {
    const VOCABULARY: &[Vocabulary] = &[VOCABULARY, explain_build::VOCABULARY];

    fn tables(&self, context: &Context) -> Vec<Table> {
        vec![context.long_table("Suffix array", context.n(), |rows| {
            let row = |key, values: &[u32]| context.row(key, values[rows.clone()].iter().map(|&it| it as usize));
            vec![row(row::SUFFIX, &self.suffixes), row(row::LCP, &self.lcp)]
        })]
    }

    fn stepping_tables(&self, _: &Context) -> Vec<Table> {
        Vec::new()
    }

    fn picture(&self, _: &[SortStep], context: &Context) -> Option<Picture> {
        let rows = Rows { title: LCP_TITLE.into(), columns: &["lcp"], focus: 0, total: context.n() };
        Some(rows.draw(context, |row| self.line(row)))
    }

    fn reached(&self, step: &SortStep) -> Option<usize> {
        Some(if let SortStep::Lcp { row, .. } = step { self.suffixes[*row as usize] as usize } else { 0 })
    }

    fn lead_ins(&self, steps: &[SortStep]) -> usize {
        stages(steps).len() - 1
    }

    fn explain_lead_in(&self, steps: &[SortStep], number: usize, context: &Context, scene: &mut Scene) {
        self.explain_stage(stages(steps)[number], context, scene);
    }

    fn explain_build(&self, steps: &[SortStep], context: &Context, scene: &mut Scene) {
        self.explain_lead_in(steps, self.lead_ins(steps), context, scene);
    }

    fn explain_search(&self, moment: &Moment<Self>, context: &Context, scene: &mut Scene) {
        let (bounds, middle) = (moment.state, moment.state.middle());
        // The picture and the variables show the bounds after this step.
        let (low, high) = match (moment.action, moment.note) {
            (Action::Other, Some(SuffixOrder::Smaller)) => (middle + 1, bounds.high),
            (Action::Other, _) => (bounds.low, middle),
            _ => (bounds.low, bounds.high),
        };
        scene.strip.lanes.remove(&Role::Next);
        scene.set(quantity::LOW, bounds.low);
        scene.set(quantity::HIGH, bounds.high);
        scene.set(quantity::NEXT_LOW, low);
        scene.set(quantity::NEXT_HIGH, high);
        if bounds.low == bounds.high {
            return self.explain_block(moment, context, scene);
        }
        let matched = moment.attempt.comparisons.iter().filter(|it| it.equal).count();
        let has_middle = moment.action != Action::Start;
        let line = |row| {
            let names = [("lo", row == low), ("mid", row == middle && has_middle), ("hi", row == high)];
            SuffixLine {
                toned: Vec::from_iter((row == middle).then_some((0..matched, Tone::Matched))),
                is_ruled_out: !(low..high).contains(&row) && row != middle && !(row == high && bounds.high_matches),
                note: joined(names.iter().filter(|(_, is_here)| *is_here).map(|(name, _)| name), " "),
                ..self.line(row)
            }
        };
        let title = bounds_title(low, high, context);
        let focus = if has_middle { middle.max(low) } else { 0 };
        scene.picture = Some(Rows { title, columns: &["lcp"], focus, total: context.n() + 1 }.draw(context, line));
        scene.set(quantity::MIDDLE, middle);

        let at = self.suffixes[middle] as usize;
        let (suffix, pattern) = (context.substring(at..context.n()), context.string(&self.pattern));
        let [low, middle, high] = [low, middle, high].map(|row| numbered(row, context));
        match (moment.action, moment.note) {
            (Action::Start, _) => scene.add(
                "Rows above lo sort before the pattern. Rows from hi on do not. So the row that we want is where lo \
                 and hi meet.",
            ),
            (Action::Align { .. }, _) => {
                let (rows, are) = (count(high - low, "row"), agreeing(high - low, "is", "are"));
                scene.why = format!(
                    "{rows} {are} left to try, from lo = {low} to just before hi = {high}. Binary search tries the \
                     middle one, row {middle}. It holds suffix {}, {suffix}.",
                    context.index(at)
                );
            }
            (Action::Other, Some(SuffixOrder::Smaller)) => scene.say(
                tag::DOWN,
                format!(
                    "{suffix} sorts before {pattern}, and so does every row above it. They are all ruled out, and lo \
                     becomes {low}."
                ),
            ),
            (Action::Other, Some(SuffixOrder::Larger)) => scene.say(
                tag::UP,
                format!(
                    "{suffix} sorts after {pattern}, and so does every row below it. They are all ruled out, and hi \
                     becomes {high}."
                ),
            ),
            (Action::Other, _) => scene.say(
                tag::UP,
                format!(
                    "{suffix} begins with the pattern. We want the first such row. It is this one, or one further up. \
                     So hi becomes {high}."
                ),
            ),
            _ => {}
        }
    }
}
