//! What is known of an algorithm besides its code, read from `assets/cards`: the part that a teacher would edit.

mod algorithm;
mod book;
mod formula;
mod listing;
mod names;
mod notation;
mod quiz;
mod row;
mod sample;
mod shape;
mod template;

pub use algorithm::{Card, Promise};
pub use book::{Book, DisplayOptions};
pub use formula::Formula;
pub use listing::CodeLine;
pub(crate) use names::vocabulary;
pub use names::{Indexed, Quantity, RowKey, Tag, Vocabulary};
pub use notation::Notation;
pub use quiz::{InputKind, Kind};
pub use row::{BookRow, Holds, row_name};
pub use sample::Sample;
pub use shape::{SearchShape, Subject};
pub use template::Template;
