//! `strtutor compare`

use super::input::{AlgorithmsArgument, InputArguments, Missing};
use super::native::meter;
use super::output::{Output, complain, need_terminal, prepared};
use super::values::one_of;
use crate::base::watch::Watch;
use crate::export;
use crate::export::{Format, Outcome, json, report};
use crate::runs::compare::{Race, or_family_leaders};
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

pub fn run(Arguments { algorithms, format, input }: Arguments, output: &mut Output) -> Outcome {
    let (algorithms, keyboard) = (or_family_leaders(&algorithms.read()?), input.keyboard());
    let prepare = move |watch: &Watch| {
        let query = input.query(&algorithms, &Race::example(), Missing::Refused, watch)?;
        Race::watched(&algorithms, &query, input.display()?, watch)
    };
    let Some(format) = format else {
        let terminal = need_terminal("the race", "strtutor compare --format text");
        return output.show_when_ready(terminal, keyboard, prepare, RaceScreen::new);
    };
    let race = prepared(keyboard, prepare)?;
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
