//! The parts of a scene, drawn on canvases.

mod automaton;
mod large_strip;
mod links;
mod machine;
mod picture;
mod route;
mod spacing;
mod staircase;
mod strip;
mod table;
mod tables;
mod top_down;
mod tree;
mod tree_graph;
mod tree_view;

pub use large_strip::{PlacedNote, spaced_strip};
pub use links::{Link, Links, MOST_LINKS};
pub use machine::Machine;
pub use route::{Bearing, Crossing, LineWeight, Route, Stop};
pub use spacing::Spacing;
pub use staircase::{Staircase, outcome, strip_under_stairs};
pub use strip::{Columns, LABEL_WIDTH, strip};
pub use table::{table_bands, table_window, table_wrapped, walled_table};
pub use tables::{LitColumn, tables};
pub use tree::{NodeMark, TreeTitle};
pub use tree_graph::tree_graph;
pub use tree_view::TreeView;
