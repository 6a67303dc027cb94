//! One line of an exam's answer sheet: what it asks, and its right entries.

use std::ops::Range;

use serde::Serialize;

use super::{Answer, Cell, QuestionContent};
use crate::model::card::{Kind, RowKey};
use crate::model::scene::{Context, Row, Table};

pub const POSITIONS: LineKey = LineKey::Named("position");
pub const MATCHES: LineKey = LineKey::Named("matches");

/// No generated text is longer.
const LONGEST_LIST: usize = 40;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum LineKey {
    /// A row of the algorithm's table.
    Row(RowKey),
    Named(&'static str),
    /// One of several lines of a kind, such as `bit 2`.
    Numbered(&'static str, usize),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum LineShape {
    /// One box for each entry.
    Boxes,
    /// The student must also find out where it ends.
    List,
    /// Any number of entries, in any order. It is marked as a whole.
    Set,
    /// A set of at most one entry.
    #[serde(rename = "set")]
    OneOrNone,
}

impl LineShape {
    pub fn is_set(self) -> bool {
        matches!(self, Self::Set | Self::OneOrNone)
    }
}

/// What stands over a line's entries. Lines that follow each other with equal heads share one grid.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Heads {
    None,
    /// The numbers from 1, and what they count.
    Counted(&'static str),
    /// Its rows are given to the student.
    Table(Table),
}

impl Heads {
    pub fn of_text(positions: Range<usize>, context: &Context) -> Self {
        let symbols = context.input.text.slice(positions.clone()).map(|symbol| context.value(symbol));
        let shown = positions.map(|position| position + context.first_number);
        Self::Table(Table::new("", "position", shown, vec![Row::named("text", "text", symbols)]))
    }
}

/// Where the words come from that explain an entry.
pub enum Why {
    Said(String),
    Cell(Cell),
    /// The entry is `base` plus the answer to this question, on this step of the search.
    Asked {
        content: Box<QuestionContent>,
        step: u64,
        base: i64,
    },
}

pub struct RightEntry {
    pub value: i64,
    pub why: Why,
}

impl RightEntry {
    pub fn said(value: usize, sentence: impl Into<String>) -> Self {
        Self { value: value as i64, why: Why::Said(sentence.into()) }
    }

    /// `None` unless the answer is one number.
    pub fn asked(content: QuestionContent, step: u64, base: usize) -> Option<Self> {
        let (Answer::Number(answer), base) = (&content.answer, base as i64) else { return None };
        Some(Self { value: base + answer, why: Why::Asked { content: Box::new(content.tidied()), step, base } })
    }
}

pub struct Line {
    pub key: LineKey,
    /// The skill that it shows.
    pub kind: Kind,
    /// The card adds the conventions on which this kind of answer depends.
    pub prompt: String,
    pub shape: LineShape,
    pub heads: Heads,
    pub right: Vec<i64>,
    /// One for each entry. A set has one in all.
    pub whys: Vec<Why>,
}

impl Line {
    pub fn boxes(
        key: LineKey,
        kind: Kind,
        prompt: impl Into<String>,
        heads: Heads,
        entries: impl IntoIterator<Item = RightEntry>,
    ) -> Self {
        let (right, whys) = entries.into_iter().map(|entry| (entry.value, entry.why)).unzip();
        Self { key, kind, prompt: prompt.into(), shape: LineShape::Boxes, heads, right, whys }
    }

    pub fn number(key: LineKey, kind: Kind, prompt: impl Into<String>, entry: RightEntry) -> Self {
        Self::boxes(key, kind, prompt, Heads::None, [entry])
    }

    /// One box for a question on the whole run. `None` unless its answer is one number.
    pub fn asked(key: LineKey, kind: Kind, content: QuestionContent) -> Option<Self> {
        Some(Self::number(key, kind, content.prompt.clone(), RightEntry::asked(content, 0, 0)?))
    }

    pub fn set(key: LineKey, kind: Kind, prompt: impl Into<String>, right: &[usize], reason: String) -> Self {
        let (right, whys) = (right.iter().map(|&number| number as i64).collect(), vec![Why::Said(reason)]);
        Self { key, kind, prompt: prompt.into(), shape: LineShape::Set, heads: Heads::None, right, whys }
    }

    /// The same line, but it does not show how many entries it has.
    pub fn open_ended(self) -> Self {
        Self { shape: LineShape::List, ..self }
    }

    pub fn marks(&self) -> usize {
        if self.shape.is_set() { 1 } else { self.right.len() }
    }

    /// How many entries a student may write. For a list, it does not tell how many are right.
    pub fn room(&self) -> usize {
        match (self.shape, &self.heads) {
            (LineShape::Boxes, _) => self.right.len(),
            (_, Heads::Table(table)) => table.columns.len(),
            (_, Heads::None | Heads::Counted(_)) => LONGEST_LIST,
        }
    }

    /// What its entries have more than the engine's numbers: 1 for positions in a book that counts from 1.
    pub fn added(&self, context: &Context) -> i64 {
        if [POSITIONS, MATCHES].contains(&self.key) { context.first_number as i64 } else { 0 }
    }

    /// With positions as the notation in force counts them.
    pub fn into_shown(mut self, context: &Context) -> Self {
        let added = self.added(context);
        self.right.iter_mut().for_each(|entry| *entry += added);
        for why in &mut self.whys {
            if let Why::Asked { base, .. } = why {
                *base += added;
            }
        }
        self
    }

    pub fn label(&self, context: &Context) -> String {
        match self.key {
            LineKey::Row(key) => context.label(key),
            LineKey::Named(name) => name.into(),
            LineKey::Numbered(name, number) => format!("{name} {number}"),
        }
    }
}
