//! What a page shows beside its prose.

use std::sync::Arc;

use serde::Deserialize;
use strum::{Display, VariantArray};

use crate::runs::compare::{Experiment, Race};
use crate::runs::run::{Position, Run};
use crate::study::quiz::Question;
use crate::study::solve::Problem;
use crate::study::task::Exercise;

/// The pane that a page is about.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, Display, VariantArray)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Pane {
    /// The text and the pattern alone.
    Text,
    Table,
    Code,
    Picture,
    History,
    Chart,
    Conventions,
    Program,
}

pub enum Stage {
    Explore {
        run: Arc<Run>,
        position: Position,
        pane: Option<Pane>,
    },
    Ask(Arc<Question>),
    Solve(Arc<Problem>),
    Task(Exercise),
    Race(Race),
    /// A race by the clock.
    Clock(Race),
    Chart(Experiment),
}
