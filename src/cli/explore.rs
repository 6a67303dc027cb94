//! `strtutor explore`

use std::sync::Arc;

use super::input::{InputArguments, Missing, Suggesting};
use super::output::{Output, need_terminal, on_screen};
use crate::algorithms::catalog::Algorithm;
use crate::base::watch::Watch;
use crate::export::Outcome;
use crate::tui::Explorer;

#[derive(clap::Args)]
pub struct Arguments {
    #[arg(value_parser = Suggesting::algorithms())]
    algorithm: String,
    /// Open at this moment, such as "attempt 3 shift", "match 2", "build" or "end"
    #[arg(long, value_name = "MOMENT")]
    at: Option<String>,
    #[command(flatten)]
    input: InputArguments,
}

pub fn run(Arguments { algorithm, at, input }: Arguments, output: &mut Output) -> Outcome {
    let (display, algorithm, keyboard) = (on_screen(input.display()?), Algorithm::find(&algorithm)?, input.keyboard());
    let prepare = move |watch: &Watch| {
        let run = input.run_in_books_order(algorithm, Missing::FromExample, display, watch)?;
        let position = at.map_or(Ok(run.opening()), |name| run.find_watched(&name, watch))?;
        Ok((Arc::new(run), position))
    };
    let terminal = need_terminal("explore", &format!("strtutor trace {algorithm}"));
    output.show_when_ready(terminal, keyboard, prepare, |(run, position)| Explorer::new(run, position))
}
