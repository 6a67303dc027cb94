//! A moment of a run that shows something: a task's answer, or why a step is false.

use std::sync::Arc;

use crate::model::card::RowKey;
use crate::model::question::Figure;
use crate::model::scene::{Emphasis, Picture, Scene, Table};
use crate::runs::run::{Position, Run};

#[derive(Clone)]
pub struct Exhibit {
    pub run: Arc<Run>,
    pub position: Position,
    pub words: String,
    /// A row of a finished table, and its columns that are lit.
    lit: Option<(RowKey, Vec<usize>)>,
    /// In place of the step's own picture.
    picture: Option<Box<Picture>>,
}

impl Exhibit {
    pub fn new(run: &Arc<Run>, position: Position, words: impl Into<String>) -> Self {
        Self { run: Arc::clone(run), position, words: words.into(), lit: None, picture: None }
    }

    pub fn lighting(self, row: RowKey, columns: impl IntoIterator<Item = usize>) -> Self {
        Self { lit: Some((row, columns.into_iter().collect())), ..self }
    }

    /// It shows every attempt, with its comparisons.
    pub fn with_staircase(self) -> Self {
        Self { picture: self.run.staircase_with_counts().map(Box::new), ..self }
    }

    pub fn with_picture(self, picture: Picture) -> Self {
        Self { picture: Some(Box::new(picture)), ..self }
    }

    fn lit_table(&self) -> Option<Table> {
        let (row, columns) = self.lit.as_ref()?;
        let mut table = self.run.table(*row);
        columns.iter().for_each(|&column| table.light(*row, column));
        Some(table)
    }

    /// Turns the scene at its position into the exhibit.
    pub fn apply(&self, scene: &mut Scene) {
        scene.why.clone_from(&self.words);
        scene.picture = self.picture.as_deref().cloned().or(scene.picture.take());
        if let Some(table) = self.lit_table() {
            (scene.tables, scene.emphasis) = (vec![table], Emphasis::Tables);
        }
    }

    /// What stands beside its words, outside the explorer.
    pub fn figure(&self) -> Figure {
        if let Some(table) = self.lit_table() {
            return Figure { tables: vec![table], ..Figure::default() };
        }
        let scene = self.run.scene(self.position);
        match self.picture.as_deref().cloned().or(scene.picture) {
            Some(picture) => Figure { picture: Some(picture), ..Figure::default() },
            None => Figure { strip: scene.strip, ..Figure::default() }.without_distractions(),
        }
    }
}
