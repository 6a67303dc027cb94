//! The naive search with backup has only the questions that suit any algorithm.

use super::search::NaiveBackup;
use crate::model::question::{Moves, Questions};

impl Questions for NaiveBackup {}

impl Moves for NaiveBackup {}
