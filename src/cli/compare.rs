//! `strtutor compare`

use super::input::{AlgorithmsArgument, InputArguments, Missing};
use super::output::Output;
use super::values::one_of;
use crate::base::error::Fallible;
use crate::base::watch::Watch;
use crate::export;
use crate::export::{Format, json};
use crate::runs::compare::{Race, or_family_leaders};
use crate::study::Tutor;
use crate::tui::RaceScreen;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    algorithms: AlgorithmsArgument,
    /// Print the totals in place of the race
    #[arg(long, value_parser = one_of::<Format>(&["text", "json", "csv"]))]
    format: Option<Format>,
    #[command(flatten)]
    input: InputArguments,
}

pub fn run(Arguments { algorithms, format, input }: Arguments, tutor: &Tutor, output: &mut Output) -> Fallible {
    let (algorithms, text_from) = (or_family_leaders(&algorithms.read()?), input.text_from());
    let shared = tutor.clone();
    let prepare = move |watch: &Watch| {
        let query = input.query(&algorithms, &Race::example(), Missing::Refused, &shared, watch)?;
        Race::watched(&algorithms, &query, &input.display(&shared)?, watch)
    };
    let Some(format) = format else {
        let terminal = output.need_terminal("the race", "strtutor compare --format text");
        return output.show_when_ready(terminal, text_from, prepare, RaceScreen::new, tutor);
    };
    let race = output.prepared(text_from, prepare)?;
    let mut bar = output.console.meter(100, false);
    while race.work(1 << 22) {
        bar(race.percent());
    }
    drop(bar);
    match format {
        Format::Json => {
            json::race(&race, &mut output.out, &mut output.console.meter(race.lanes[0].input.text.len(), true))
        }
        Format::Csv => {
            race.notes().iter().skip(1).for_each(|note| output.console.complain(note));
            export::race_csv(&race, &mut output.out)
        }
        _ => output.text(|paper| race.write_ranking(paper)),
    }
}
