//! From a table back to its string. Some tables have none, and then one cell is to blame.

mod bwt;
mod pattern;
mod prefix_function;
mod suffix_array;
mod z_values;

use super::entry::TaskEntry;

pub fn entries() -> Vec<TaskEntry> {
    vec![pattern::entry(), bwt::entry(), suffix_array::entry()]
}
