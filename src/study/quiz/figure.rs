//! What a question shows: all that is needed to answer, and nothing that gives the answer away.

use super::{Level, Question, Topic, on_runs, on_tables};
use crate::model::card::{Kind, RowKey, Subject};
use crate::model::question::Figure;
use crate::model::scene::{Role, Strip, Table, Tone, Value};
use crate::runs::run::Position;

impl Question {
    pub fn figure(&self) -> Figure {
        let (run, context) = (&self.run, self.run.context());
        if let Topic::Step(step) = self.topic
            && let Some(own) = run.engine.figure(step, &context)
        {
            return own;
        }
        let shown = self.level == Level::TableShown;
        let text_alone = || context.text_strip(0..0, 0);
        let mut figure = match (self.topic, self.kind) {
            (Topic::Building(step), _) => {
                let tree = run.engine.tree_figure(step, &context).filter(|tree| shown || tree.is_needed);
                Figure { strip: text_alone(), picture: tree.map(|tree| tree.picture), ..Figure::default() }
            }
            (Topic::Step(step), Kind::Tree) => Figure {
                strip: text_alone(),
                picture: if shown && step > 0 { run.engine.picture(&context) } else { None },
                ..Figure::default()
            },
            (Topic::Step(_), Kind::Factorisation) => {
                Figure { strip: context.pattern_strip(run.input.pattern(), 0), ..Figure::default() }
            }
            (Topic::Step(step), kind) => {
                let scene = run.scene(Position::Search(step.saturating_sub(1)));
                let tables = if shown && kind != Kind::NextHash { run.engine.tables(&context) } else { Vec::new() };
                let picture = if scene.strip.lanes.is_empty() { scene.picture } else { None };
                Figure { picture, strip: scene.strip, tables, ..Figure::default() }
            }
            (Topic::Table { row, column }, _) => {
                let strip = match run.card().subject {
                    Subject::Patterns => Strip::default(),
                    _ if run.card().shape.is_of_an_index() => text_alone(),
                    _ => context.pattern_strip(run.input.pattern(), 0),
                };
                Figure { strip, tables: vec![with_gaps(run.table(row), row, column, self.level)], ..Figure::default() }
            }
            (Topic::Run, kind) => {
                let tables = match on_runs::window_hashes(run) {
                    Some(hashes) if shown => vec![hashes],
                    None if shown && kind == Kind::Comparisons => run.engine.tables(&context),
                    _ => Vec::new(),
                };
                Figure { strip: run.scene(Position::Search(0)).strip, tables, ..Figure::default() }
            }
        };
        figure.strip.lanes.remove(&Role::Signs);
        figure.without_distractions()
    }
}

/// Puts `?` in the cells that are asked for, and empties those that would give them away.
fn with_gaps(whole: Table, row: RowKey, column: Option<usize>, level: Level) -> Table {
    let mut table = whole.clone();
    let is_shown = |at: usize| column.is_some_and(|asked| on_tables::is_shown(&whole, at, asked, level));
    table.rows.iter_mut().for_each(|row| row.keep_numbers(is_shown));
    for at in column.map_or(0..table.columns.len(), |it| it..it + 1) {
        table.row_mut(row).values[at] = Value::Unknown;
        table.tone(row, at, if column.is_some() { Tone::Lit } else { Tone::Heading });
    }
    table
}
