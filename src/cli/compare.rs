//! `strtutor compare`

use super::input::{AlgorithmsArgument, InputArguments, Missing};
use super::meter::meter;
use super::output::{Output, complain, need_terminal, prepared};
use super::values::one_of;
use crate::compare::{Race, or_family_leaders};
use crate::export;
use crate::export::{Format, Outcome, json, report};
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

pub fn run(arguments: &Arguments, output: &mut Output) -> Outcome {
    let algorithms = or_family_leaders(&arguments.algorithms.read()?);
    let race = prepared(arguments.input.keyboard(), |watch| {
        let query = arguments.input.query(&algorithms, &Race::example(), Missing::Refused, watch)?;
        Race::watched(&algorithms, &query, arguments.input.display()?, watch)
    })?;
    let Some(format) = arguments.format else {
        need_terminal("the race", "strtutor compare --format text")?;
        return output.show(RaceScreen::new(race));
    };
    let mut bar = meter(100, false);
    while race.work(1 << 22) {
        bar(race.percent());
    }
    drop(bar);
    match format {
        Format::Json => json::race(&race, &mut output.out, &mut meter(race.lanes[0].input.text.len(), true)),
        Format::Csv => {
            race.notes().iter().skip(1).for_each(complain);
            export::race_csv(&race, &mut output.out)
        }
        _ => output.text(|paper| report::ranking(&race, paper)),
    }
}
