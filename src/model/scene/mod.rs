//! What one step shows and says. The screens and the exports are both drawn from this.

mod book;
mod canvas;
mod context;
pub mod diagram;
pub mod draw;
mod explain;
mod graph;
mod lettering;
mod picture;
mod strip;
mod table;
mod value;

use std::fmt::Display;

pub use canvas::{Canvas, ClickTarget, Size, Span, Tone};
pub use context::Context;
pub use explain::{Explain, Fact, Match, Part};
pub use graph::{Edge, EdgeKind, Graph, GraphKind, Vertex};
pub use lettering::Lettering;
pub use picture::Picture;
pub use strip::{Lane, Role, Strip};
pub use table::{Row, Table, TonedCell};
pub use value::Value;

use crate::model::card::{Quantity, RowKey, Tag};
use crate::model::trace::{Attempt, Counts};

/// What keeps its room when the picture and the tables do not both fit.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Emphasis {
    #[default]
    Picture,
    Tables,
}

pub struct Scene {
    /// Empty when the picture shows the text, as a grid does.
    pub strip: Strip,
    pub tables: Vec<Table>,
    pub picture: Option<Picture>,
    pub emphasis: Emphasis,
    pub tag: Tag,
    /// A wider tag that lesson files know this step by. It lights no line.
    pub older_tag: Option<Tag>,
    /// A notation picks from these, and gives them its own letters.
    pub quantities: Vec<(Quantity, String)>,
    pub why: String,
    pub counts: Counts,
    /// The latest attempts, ending with the one in progress.
    pub history: Vec<Attempt>,
}

impl Scene {
    pub fn say(&mut self, tag: Tag, why: impl Into<String>) {
        self.tag = tag;
        self.why = why.into();
    }

    pub fn add(&mut self, sentence: impl AsRef<str>) {
        if !self.why.is_empty() {
            self.why.push(' ');
        }
        self.why.push_str(sentence.as_ref());
    }

    pub fn set(&mut self, quantity: Quantity, value: impl Display) {
        self.unset(quantity);
        self.quantities.push((quantity, value.to_string()));
    }

    /// Leaves a quantity out, at a step at which it has no meaning.
    pub fn unset(&mut self, quantity: Quantity) {
        self.quantities.retain(|(known, _)| *known != quantity);
    }

    /// The table that has this row.
    pub fn table(&mut self, key: RowKey) -> &mut Table {
        self.tables.iter_mut().find(|table| table.has(key)).unwrap_or_else(|| panic!("no table has the row {key:?}"))
    }

    pub fn row(&mut self, key: RowKey) -> &mut Row {
        self.table(key).row_mut(key)
    }

    pub fn light(&mut self, key: RowKey, column: usize) {
        self.table(key).light(key, column);
    }

    pub fn tone(&mut self, key: RowKey, column: usize, tone: Tone) {
        self.table(key).tone(key, column, tone);
    }

    pub fn quantity_named(&self, name: &str) -> Option<&str> {
        self.quantities.iter().find(|(quantity, _)| quantity.name() == name).map(|(_, value)| value.as_str())
    }
}
