//! `strtutor explore`

use std::sync::Arc;

use super::input::{InputArguments, Missing, Suggesting};
use super::output::{Output, need_terminal, on_screen, prepared};
use crate::catalog::Algorithm;
use crate::export::Outcome;
use crate::tui::Explorer;

#[derive(clap::Args)]
pub struct Arguments {
    #[arg(value_parser = Suggesting::algorithms())]
    algorithm: String,
    /// Open at this moment, such as 'attempt 3 shift', 'match 2', 'build' or 'end'
    #[arg(long, value_name = "MOMENT")]
    at: Option<String>,
    #[command(flatten)]
    input: InputArguments,
}

pub fn run(arguments: &Arguments, output: &mut Output) -> Outcome {
    let display = on_screen(arguments.input.display()?);
    let algorithm = Algorithm::find(&arguments.algorithm)?;
    let (run, position) = prepared(arguments.input.keyboard(), |watch| {
        let run = arguments.input.run(algorithm, Missing::FromExample, display, watch)?;
        let position = arguments.at.as_ref().map_or(Ok(run.opening()), |name| run.find_watched(name, watch))?;
        Ok((run, position))
    })?;
    need_terminal("explore", &format!("strtutor trace {}", run.algorithm))?;
    output.show(Explorer::new(Arc::new(run), position))
}
