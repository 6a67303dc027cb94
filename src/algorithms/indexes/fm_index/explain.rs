//! The FM-index's tables, and what each step of the backward search and of the locating shows and says.

use std::ops::Range;

use super::build::{FmIndex, IndexStep};
use super::explain_build::{self, TITLE};
use super::explain_rows::{RotationLine, Rotations};
use super::search::{BackwardSearch, LfWalk, Phase, RowRange};
use crate::base::english::{agreeing, count, some_of};
use crate::model::card::{Tag, Vocabulary, vocabulary};
use crate::model::scene::{Context, Explain, Picture, Role, Row, Scene, Table, Tone};
use crate::model::trace::{Action, Moment, Search};

vocabulary! {
    tags { SAMPLE = "sample", WALK = "walk" }
    quantities {
        HIGH = variable("range-end"),
        LOW = variable("range-start"),
        READ = variable("read-index"),
        STEPS = variable("walked"),
        WALKER = variable("walk-row")
    }
    rows { BWT = "bwt", C = "C", LF = "lf", START = "start" }
}

const COLUMNS: &[&str] = &["lf", "sample"];

/// One step of the backward search.
#[derive(Clone, Copy)]
pub struct Narrowing {
    /// The index of the symbol that it reads.
    pub j: usize,
    pub before: RowRange,
    pub after: RowRange,
}

impl FmIndex {
    pub fn narrowing(&self, state: BackwardSearch) -> Option<Narrowing> {
        let Phase::Narrowing(unread) = state.phase else { return None };
        let (j, before) = (unread - 1, state.range);
        (!before.is_empty()).then(|| Narrowing { j, before, after: self.narrowed(before, self.pattern[j]) })
    }

    /// The whole backward search.
    pub fn narrowings(&self) -> impl Iterator<Item = Narrowing> + '_ {
        std::iter::successors(self.narrowing(self.start(0)), |last| {
            self.narrowing(BackwardSearch {
                range: last.after,
                phase: Phase::Narrowing(Some(last.j).filter(|&j| j > 0)?),
            })
        })
    }

    fn counts_table(&self, context: &Context) -> Table {
        let smaller = context.row(row::C, self.symbols.iter().map(|&c| self.smaller(c)));
        Table::new("Smaller symbols", "c", self.symbols.iter().map(|&c| context.value(c)), vec![smaller])
    }

    /// The range, in which the first `read` symbols of each row are the pattern's last.
    pub fn draw_range(
        &self,
        range: RowRange,
        read: usize,
        context: &Context,
        line: impl Fn(usize, RotationLine) -> RotationLine,
    ) -> Picture {
        let title = format!("{TITLE} · lo = {}, hi = {}", range.lo, range.hi);
        let focus = range.lo + range.len().min(4) / 2;
        Rotations { title, columns: COLUMNS, focus, range: Some(range) }
            .draw(context, |row| line(row, self.search_line(row, range, read, context)))
    }

    fn search_line(&self, row: usize, range: RowRange, read: usize, context: &Context) -> RotationLine {
        RotationLine {
            cells: self.search_cells(row, context),
            front: range.contains(row).then_some((read, Tone::Matched)),
            is_ruled_out: !range.contains(row),
            ..self.line(row)
        }
    }

    fn explain_narrowing(&self, Narrowing { j, before, after }: Narrowing, context: &Context, scene: &mut Scene) {
        let (c, m) = (self.pattern[j], context.m());
        scene.strip.mark(j + 1..m, Tone::Matched);
        scene.strip.compared(j, !after.is_empty());
        let counted = |row: usize, line: RotationLine| match before.contains(row) && self.bwt[row] == c {
            true => RotationLine { last: Some(Tone::Lit), note: "◆".into(), ..line },
            false => line,
        };
        scene.picture = Some(self.draw_range(after, m - j, context, counted));
        if let Some(column) = self.symbols.iter().position(|&it| it == c) {
            scene.light(row::C, column);
        }
        scene.set(quantity::READ, j);
        let (symbol, read) = (context.symbol(c), context.string(&self.pattern[j..]));
        let rows = match before.len() {
            1 => format!("The range was row {}.", before.lo),
            _ => format!("The range was rows {} to {}.", before.lo, before.hi - 1),
        };
        if after.is_empty() {
            scene.why = format!("We read {symbol}. {rows} No row there ends with {symbol}, so the range is now empty.");
            return scene.add(format!("The text has no {read}."));
        }
        // A small screen may not have room for both ranges, so the rows are named.
        let ending = some_of((before.lo..before.hi).filter(|&row| self.bwt[row] == c), after.len(), 4);
        scene.why = format!(
            "We read {symbol}. {rows} There, {} {ending} {} with {symbol} (◆). So lf leads to the new range: each row that begins \
             with {read}.",
            agreeing(after.len(), "row", "rows"),
            agreeing(after.len(), "ends", "end")
        );
        let (smaller, name) = (self.smaller(c), context.show(c));
        scene.add(format!(
            "With C[{name}] = {smaller}, lo is {smaller} + {} = {}, and hi is {smaller} + {} = {}.",
            after.lo - smaller,
            after.lo,
            after.hi - smaller,
            after.hi
        ));
    }

    fn explain_walk(&self, range: RowRange, LfWalk { row, at, steps }: LfWalk, context: &Context, scene: &mut Scene) {
        let sample = self.sample(at);
        let line = |it: usize| {
            let mut line = self.search_line(it, range, context.m(), context);
            let mut notes = Vec::new();
            if it == at {
                notes.push("◀".to_owned());
                line.is_ruled_out = false;
            }
            if range.contains(it) && (it < row || it == row && sample.is_some()) {
                notes.push(format!("at {}", context.index(self.located(it))));
            }
            RotationLine { note: notes.join(" "), last: (it == at).then_some(Tone::Lit), ..line }
        };
        let title = format!("{TITLE} · locating row {row}");
        let rotations = Rotations { title, columns: COLUMNS, focus: at, range: Some(range) };
        scene.picture = Some(rotations.draw(context, line));
        scene.set(quantity::WALKER, at);
        scene.set(quantity::STEPS, steps);
        scene.why = match steps {
            0 => format!("Row {row} begins with the pattern. Where does it start in the text?"),
            _ => format!("We have gone {} back from row {row}.", count(steps, "position")),
        };
        let Some(start) = sample else {
            scene.tag = tag::WALK;
            return scene.add(format!(
                "Row {at} (◀) has no sample. Its lf is row {}, which starts one position earlier.",
                self.lf(at)
            ));
        };
        scene.tag = tag::SAMPLE;
        scene.add(format!("Row {at} (◀) has a sample: it starts at {}.", context.index(start)));
        if steps > 0 {
            scene.add(format!(
                "So row {row} starts at {} + {steps} = {}.",
                context.index(start),
                context.index(start + steps)
            ));
        }
    }

    fn explain_result(&self, moment: &Moment<Self>, context: &Context, scene: &mut Scene) {
        let (range, m) = (moment.state.range, context.m());
        let line = |row: usize, line: RotationLine| match range.contains(row) {
            true => RotationLine { note: format!("at {}", context.index(self.located(row))), ..line },
            false => line,
        };
        scene.picture = Some(self.draw_range(range, m, context, line));
        let Some(hit) = moment.attempt.found else { return };
        scene.strip = context.text_strip(hit.at..hit.at + m, hit.at);
        context.lay(&mut scene.strip, Role::Pattern, "pattern", hit.at, &self.pattern);
        scene.strip.mark(hit.at..hit.at + m, Tone::Known);
        if let Action::Match(_) = moment.action {
            scene.why = format!(
                "Every row of the range is located. The positions are reported from the smallest: a match at position {}.",
                context.index(hit.at)
            );
        }
    }
}

impl Explain for FmIndex {
    const VOCABULARY: &[Vocabulary] = &[VOCABULARY, explain_build::VOCABULARY];

    fn tables(&self, context: &Context) -> Vec<Table> {
        let starts = |rows: Range<usize>| vec![context.row(row::START, rows.map(|row| self.starts[row] as usize))];
        let mapping = |rows: Range<usize>| {
            let bwt = context.row(row::BWT, rows.clone().map(|row| context.value(self.bwt[row])));
            vec![bwt, context.row(row::LF, rows.map(|row| self.lf(row)))]
        };
        vec![
            context.long_table(TITLE, self.rows(), starts),
            self.counts_table(context),
            context.long_table("Burrows-Wheeler transform and LF mapping", self.rows(), mapping),
        ]
    }

    fn stepping_tables(&self, context: &Context) -> Vec<Table> {
        vec![self.counts_table(context)]
    }

    fn search_table(&self, context: &Context) -> Option<Table> {
        let steps = Vec::from_iter(self.narrowings());
        let rows = vec![
            Row::named("symbol", "symbol", steps.iter().map(|step| context.value(self.pattern[step.j]))),
            Row::named("lo", "lo", steps.iter().map(|step| step.after.lo)),
            Row::named("hi", "hi", steps.iter().map(|step| step.after.hi)),
        ];
        let name = "Backward search: the range is from row lo to just before row hi";
        Some(Table::new(name, "j", steps.iter().map(|step| step.j), rows))
    }

    fn picture(&self, _: &[IndexStep], context: &Context) -> Option<Picture> {
        let line = |row| RotationLine { cells: self.search_cells(row, context), ..self.line(row) };
        Some(Rotations { title: TITLE.into(), columns: COLUMNS, focus: 0, range: None }.draw(context, line))
    }

    fn explain_build(&self, steps: &[IndexStep], context: &Context, scene: &mut Scene) {
        if matches!(steps[steps.len() - 1], IndexStep::Rotations | IndexStep::Sorted | IndexStep::LastColumn) {
            scene.row(row::C).keep(|_| false);
        }
        self.explain_step(steps, context, scene);
    }

    fn explain_search(&self, moment: &Moment<Self>, context: &Context, scene: &mut Scene) {
        let BackwardSearch { range, phase } = moment.state;
        let narrowing = self.narrowing(moment.state);
        scene.strip = context.pattern_strip(&self.pattern, narrowing.map_or(0, |it| it.j));
        scene.strip.lane(Role::Pattern);
        let mut shown = range;
        match (moment.action, phase, narrowing) {
            (Action::Start | Action::Enter, ..) => {
                scene.picture = Some(self.draw_range(range, 0, context, |_, line| line));
                if moment.action != Action::Start {
                    scene.say(
                        Tag::ALIGN,
                        "We read the pattern from its end. The range has the rows that begin with what has been read.",
                    );
                    scene
                        .add(format!("Nothing has been read yet, so that is every row: lo = 0 and hi = {}.", range.hi));
                }
            }
            (Action::Descend(_), _, Some(narrowing)) => {
                self.explain_narrowing(narrowing, context, scene);
                shown = narrowing.after;
            }
            (Action::Other, Phase::Locating(walk), _) => {
                scene.strip.mark(0..context.m(), Tone::Matched);
                self.explain_walk(range, walk, context, scene);
            }
            _ => self.explain_result(moment, context, scene),
        }
        scene.set(quantity::LOW, shown.lo);
        scene.set(quantity::HIGH, shown.hi);
    }
}
