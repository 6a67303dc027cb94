//! Joins an algorithm's timeline, its explanation and its questions behind one interface.

use std::sync::Arc;

use crate::base::error::Result;
use crate::base::watch::Watch;
use crate::model::card::{Card, Kind};
#[cfg(test)]
use crate::model::definition::{AnyDefinition, Definition};
use crate::model::input::Input;
use crate::model::question::{
    Answers, Cell, CellContent, Figure, Following, Line, LineKey, Move, QuestionContent, Searched, SideTable, Solution,
    TreeFigure, Work, WrongRow, book,
};
use crate::model::scene::{Context, Fact, Graph, Match, Part, Picture, Role, Scene, Table, Tone};
use crate::model::text::Symbol;
use crate::model::trace::{Action, BuildLog, Counts, Hit, MORE, Search, Timeline, Trace};

/// The past attempts that a scene holds.
const HISTORY: u64 = 40;

pub trait Engine: Trace {
    fn build_scene(&self, step: usize, part: Part, context: &Context) -> Scene;
    fn lead_ins(&self, step: usize) -> usize;
    fn search_scene(&self, step: u64, context: &Context) -> Scene;
    fn action(&self, step: u64) -> (Action, Counts);
    fn tables(&self, context: &Context) -> Vec<Table>;
    fn search_table(&self, context: &Context) -> Option<Table>;
    fn picture(&self, context: &Context) -> Option<Picture>;
    fn graph<'a>(&'a self, context: &'a Context) -> Option<Graph<'a>>;
    fn facts(&self, context: &Context) -> Vec<Fact>;
    fn word_scan(&self, context: &Context) -> Option<u64>;
    fn locate(&self, hit: Hit) -> Match;
    fn alignment(&self, hit: Hit, context: &Context) -> Option<Table>;
    /// For an index: the first build step that has reached this text position.
    fn build_step_at(&self, position: usize) -> Option<usize>;
    fn question(&self, kind: Kind, step: u64, context: &Context) -> Option<QuestionContent>;
    fn figure(&self, step: u64, context: &Context) -> Option<Figure>;
    fn refute(&self, step: u64, given: i64, context: &Context) -> Option<String>;
    fn tree_question(&self, step: usize, context: &Context) -> Option<QuestionContent>;
    fn tree_figure(&self, step: usize, context: &Context) -> Option<TreeFigure>;
    fn cell(&self, cell: Cell, context: &Context) -> Option<CellContent>;
    fn refute_cell(&self, cell: Cell, given: i64, context: &Context) -> Option<String>;
    fn wrong_rows(&self, context: &Context) -> Vec<WrongRow>;
    fn side_tables<'a>(&'a self, context: &'a Context) -> Vec<SideTable<'a>>;

    fn building_moves(&self, step: usize, context: &Context) -> Vec<Move>;
    fn search_moves(&self, step: u64, before: &Figure, context: &Context) -> Vec<Move>;
    fn table_aid(&self, is_filled: &dyn Fn(Cell) -> bool, context: &Context) -> Option<Picture>;

    /// For a small run that has been made to its end, as is `follows`.
    fn lines(&self, context: &Context) -> Vec<Line>;
    fn follows(&self, key: LineKey, work: &Work, context: &Context) -> Option<Following>;
    fn search_with(&self, tables: &Work, text: &[Symbol], context: &Context) -> Option<Searched>;
}

/// Builds an algorithm's tables or its index, and records how.
type Build<S> = fn(&Input, &mut BuildLog<<S as Search>::BuildStep>) -> Result<S>;
type Prepare = dyn Fn(Arc<Input>, &Watch) -> Result<Box<dyn Engine>> + Send + Sync;

/// Under test, an algorithm must also say what it should do. Elsewhere this asks for nothing.
#[cfg(not(test))]
pub trait Definition {}
#[cfg(not(test))]
impl<S> Definition for S {}

/// One algorithm, as its family hands it to the catalog.
pub struct CatalogEntry {
    pub card: Card,
    pub prepare: Box<Prepare>,
    #[cfg(test)]
    pub definition: AnyDefinition,
}

impl CatalogEntry {
    /// Its card is `assets/cards/ID.toml`.
    pub fn new<S: Answers + Definition>(id: &'static str, build: Build<S>) -> Self {
        let card = Card::load(id, S::VOCABULARY).unwrap_or_else(|fault| panic!("the card of {id} is broken: {fault}"));
        let prepare = move |input: Arc<Input>, watch: &Watch| {
            let mut log = BuildLog::watched(watch.clone());
            let search = build(&input, &mut log)?;
            Ok(Box::new(Timeline::new(search, log, input)) as Box<dyn Engine>)
        };
        Self {
            card,
            prepare: Box::new(prepare),
            #[cfg(test)]
            definition: AnyDefinition::of::<S>(),
        }
    }
}

fn solution<S: Search>(timeline: &Timeline<S>) -> Solution<'_, S> {
    let steps = 0..=timeline.progress().counts.steps();
    Solution { building: timeline.log.steps(), moments: steps.map(|step| timeline.moment(step)).collect() }
}

impl<S: Answers> Engine for Timeline<S> {
    fn lead_ins(&self, step: usize) -> usize {
        self.search.lead_ins(&self.log.steps()[..=step])
    }

    fn build_scene(&self, step: usize, part: Part, context: &Context) -> Scene {
        let mut counts = Counts::default();
        counts.preprocessing = self.log.comparisons_until(if part == Part::Last { step } else { step - 1 });
        Scene::of_build(&self.search, &self.log.steps()[..=step], part, counts, context)
    }

    fn search_scene(&self, step: u64, context: &Context) -> Scene {
        let moment = self.moment(step);
        if !context.card.is_scanning() {
            return Scene::of_search(&self.search, &moment, Vec::new(), context);
        }
        let mut history = Vec::new();
        self.attempts(moment.counts.attempts.saturating_sub(HISTORY).max(1), step, &mut |attempt| {
            history.push(attempt.clone());
            MORE
        });
        let mut scene = Scene::of_search(&self.search, &moment, history, context);
        let near = scene.strip.near();
        let looks = self.looks(near.clone(), step, 10);
        scene.strip.lay(Role::Looks, "looks", 0..context.n(), Tone::Dim, |at| match looks[at - near.start] {
            0 => "·".into(),
            times @ 1..=9 => times.to_string(),
            _ => "+".into(),
        });
        scene
    }

    fn action(&self, step: u64) -> (Action, Counts) {
        let moment = self.moment(step);
        (moment.action, moment.counts)
    }

    fn tables(&self, context: &Context) -> Vec<Table> {
        context.laid_out(self.search.tables(context))
    }

    fn search_table(&self, context: &Context) -> Option<Table> {
        self.search.search_table(context)
    }

    fn picture(&self, context: &Context) -> Option<Picture> {
        self.search.picture(self.log.steps(), context)
    }

    fn graph<'a>(&'a self, context: &'a Context) -> Option<Graph<'a>> {
        self.search.graph(context)
    }

    fn facts(&self, context: &Context) -> Vec<Fact> {
        self.search.facts(context)
    }

    fn word_scan(&self, context: &Context) -> Option<u64> {
        self.search.word_scan(context)
    }

    fn locate(&self, hit: Hit) -> Match {
        self.search.locate(hit)
    }

    fn alignment(&self, hit: Hit, context: &Context) -> Option<Table> {
        self.search.alignment(hit, context)
    }

    fn build_step_at(&self, position: usize) -> Option<usize> {
        let steps = self.log.steps();
        self.search.reached(steps.first()?)?;
        Some(steps.partition_point(|step| self.search.reached(step) < Some(position)).min(steps.len() - 1))
    }

    fn question(&self, kind: Kind, step: u64, context: &Context) -> Option<QuestionContent> {
        self.search.question(kind, &self.moment(step), context)
    }

    fn figure(&self, step: u64, context: &Context) -> Option<Figure> {
        self.search.figure(&self.moment(step), context)
    }

    fn refute(&self, step: u64, given: i64, context: &Context) -> Option<String> {
        self.search.refute(&self.moment(step), given, context)
    }

    fn tree_question(&self, step: usize, context: &Context) -> Option<QuestionContent> {
        self.search.tree_question(&self.log.steps()[..=step], context)
    }

    fn tree_figure(&self, step: usize, context: &Context) -> Option<TreeFigure> {
        self.search.tree_figure(&self.log.steps()[..=step], context)
    }

    fn cell(&self, cell: Cell, context: &Context) -> Option<CellContent> {
        book::cell(&self.search, cell, context)
    }

    fn refute_cell(&self, cell: Cell, given: i64, context: &Context) -> Option<String> {
        book::refute_cell(&self.search, cell, given, context)
    }

    fn wrong_rows(&self, context: &Context) -> Vec<WrongRow> {
        book::wrong_rows(&self.search, context)
    }

    fn side_tables<'a>(&'a self, context: &'a Context) -> Vec<SideTable<'a>> {
        self.search.side_tables(context)
    }

    fn building_moves(&self, step: usize, context: &Context) -> Vec<Move> {
        self.search.building_moves(&self.log.steps()[..=step], context)
    }

    fn search_moves(&self, step: u64, before: &Figure, context: &Context) -> Vec<Move> {
        self.search.search_moves(&self.moment(step), before, context)
    }

    fn table_aid(&self, is_filled: &dyn Fn(Cell) -> bool, context: &Context) -> Option<Picture> {
        self.search.table_aid(is_filled, context)
    }

    fn lines(&self, context: &Context) -> Vec<Line> {
        self.search.lines(&solution(self), context)
    }

    fn follows(&self, key: LineKey, work: &Work, context: &Context) -> Option<Following> {
        self.search.follows(key, work, &solution(self), context)
    }

    fn search_with(&self, tables: &Work, text: &[Symbol], context: &Context) -> Option<Searched> {
        self.search.search_with(tables, text, context)
    }
}
