//! The naive search has only the questions that suit any algorithm.

use super::search::Naive;
use crate::model::question::{Moves, Questions};

impl Questions for Naive {}

impl Moves for Naive {}
