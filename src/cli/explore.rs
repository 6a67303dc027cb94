//! `strtutor explore`

use std::sync::Arc;

use super::input::{ALGORITHM_HELP, InputArguments, Missing, Suggesting};
use super::output::{Output, on_screen};
use crate::algorithms::catalog::Algorithm;
use crate::base::error::Fallible;
use crate::base::watch::Watch;
use crate::study::Tutor;
use crate::tui::Explorer;

#[derive(clap::Args)]
pub struct Arguments {
    #[arg(value_parser = Suggesting::algorithms(), help = ALGORITHM_HELP)]
    algorithm: String,
    /// Open at this moment, such as "attempt 3 shift", "match 2", "build" or "end"
    #[arg(long, value_name = "MOMENT")]
    at: Option<String>,
    #[command(flatten)]
    input: InputArguments,
}

pub fn run(Arguments { algorithm, at, input }: Arguments, tutor: &Tutor, output: &mut Output) -> Fallible {
    let (display, algorithm, text_from) =
        (on_screen(input.display(tutor)?, tutor), Algorithm::find(&algorithm)?, input.text_from());
    let shared = tutor.clone();
    let prepare = move |watch: &Watch| {
        let run = input.run_in_books_order(algorithm, Missing::FromExample, &display, &shared, watch)?;
        let position = at.map_or(Ok(run.opening()), |name| run.find_watched(&name, watch))?;
        Ok((Arc::new(run), position))
    };
    let terminal = output.need_terminal("explore", &format!("strtutor trace {algorithm}"));
    output.show_when_ready(
        terminal,
        text_from,
        prepare,
        |(run, position), tutor| Explorer::new(run, position, tutor),
        tutor,
    )
}
