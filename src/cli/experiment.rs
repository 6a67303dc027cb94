//! `strtutor experiment`

use std::path::PathBuf;
use std::sync::Arc;

use strum::VariantNames;

use super::input::{AlgorithmsArgument, SwitchArguments};
use super::output::{Output, TextFrom};
use super::values::one_of;
use crate::base::english::capitalised;
use crate::base::error::{Fallible, Result};
use crate::base::host::Host;
use crate::base::watch::Watch;
use crate::export;
use crate::export::{Format, json};
use crate::model::input::{Options, Switches};
use crate::model::paper::Paper;
use crate::model::text::{Decoding, Source, Text};
use crate::model::trace::MORE;
use crate::runs::compare::{Axis, Corpus, Experiment, Measure, Searches};
use crate::study::Tutor;
use crate::tui::ExperimentScreen;

const SEED_HELP: &str = "Chooses the texts, the patterns and any random primes [default: 1]";

#[derive(clap::Args)]
#[command(mut_arg("seed", |seed| seed.help(SEED_HELP).help_heading(None::<&str>)))]
pub struct Arguments {
    #[command(flatten)]
    algorithms: AlgorithmsArgument,
    /// What grows
    #[arg(long, default_value = "text", value_parser = one_of::<Axis>(Axis::VARIANTS))]
    vary: Axis,
    /// The text to generate
    #[arg(long, default_value = "english", value_parser = one_of::<Corpus>(Corpus::VARIANTS))]
    corpus: Corpus,
    /// A file to search in place of a generated text
    #[arg(short, long, conflicts_with = "corpus")]
    file: Option<PathBuf>,
    /// Patterns cut from the text, or changed so that they are not in it
    #[arg(long, default_value = "unsuccessful", value_parser = one_of::<Searches>(Searches::VARIANTS), hide_short_help = true)]
    searches: Searches,
    /// What to count; search-work is comparisons, hash checks and vector tests
    #[arg(long, default_value = "search-work", value_parser = one_of::<Measure>(Measure::VARIANTS))]
    measure: Measure,
    /// The longest text [default: 10000, or a file's first 1000000 symbols]
    #[arg(short = 'n', long, value_name = "N")]
    length: Option<usize>,
    /// The pattern's length, unless that is what grows
    #[arg(short = 'm', long, value_name = "M", default_value_t = Experiment::default().pattern_length)]
    pattern_length: usize,
    /// The searches for each point
    #[arg(long, value_name = "N", default_value_t = Experiment::default().trials, hide_short_help = true)]
    trials: usize,
    /// Print the numbers; svg and latex have the chart too
    #[arg(long, value_parser = one_of::<Format>(&["text", "json", "csv", "svg", "latex"]))]
    format: Option<Format>,
    /// Only the chart, as one SVG or one tikzpicture for a slide
    #[arg(long, requires = "format", hide_short_help = true)]
    figure_only: bool,
    #[command(flatten)]
    switches: SwitchArguments,
}

fn experiment(arguments: &Arguments, host: &dyn Host, watch: &Watch) -> Result<Experiment> {
    let (usual, chosen, switches) = (Experiment::default(), arguments.algorithms.read()?, arguments.switches.read()?);
    let load = |path: &PathBuf| Text::load_to_search(host, &Source::named(path), Decoding::default(), &[], watch);
    let file = arguments.file.as_ref().map(load).transpose()?;
    let experiment = Experiment {
        algorithms: if chosen.is_empty() { usual.algorithms } else { chosen },
        axis: arguments.vary,
        corpus: arguments.corpus,
        searches: arguments.searches,
        measure: arguments.measure,
        text_length: arguments.length.unwrap_or(if file.is_some() { 1_000_000 } else { usual.text_length }),
        file: file.map(Arc::new),
        pattern_length: arguments.pattern_length,
        trials: arguments.trials,
        seed: switches.seed.unwrap_or(usual.seed),
        options: Options { switches: Switches { seed: None, ..switches }, ..Options::default() },
    };
    experiment.check().map(|()| experiment)
}

pub fn run(arguments: Arguments, tutor: &Tutor, output: &mut Output) -> Fallible {
    let (format, figure_only, text_from) = (arguments.format, arguments.figure_only, TextFrom::files(&arguments.file));
    let host = Arc::clone(&tutor.host);
    let prepare = move |watch: &Watch| experiment(&arguments, &*host, watch);
    let Some(format) = format else {
        let terminal = output.need_terminal("the chart", "strtutor experiment --format text");
        return output.show_when_ready(terminal, text_from, prepare, ExperimentScreen::new, tutor);
    };
    if figure_only {
        format.check_that_it_draws()?;
    }
    let experiment = output.prepared(text_from, prepare)?;
    let mut bar = output.console.meter(100, false);
    let series = experiment.run(&mut |share| {
        bar((share * 100.0) as usize);
        MORE
    })?;
    drop(bar);
    let numbers = |paper: &mut dyn Paper| {
        let table = experiment.table(&series);
        paper.paragraph(&format!(
            "{}. {}, with the lectures' formulas.",
            capitalised(&experiment.conditions()),
            table.name
        ))?;
        paper.table(&table)
    };
    match format {
        Format::Json => json::experiment(&experiment, &series, &mut output.out),
        Format::Csv => export::experiment_csv(&experiment, &series, &mut output.out),
        _ if figure_only => export::chart_only(&experiment, &series, format, &mut output.out),
        Format::Svg | Format::Latex => export::chart(&experiment, &series, format, &mut output.out, numbers),
        _ => output.text(|paper| paper.title(&experiment.title()).and_then(|()| numbers(paper))),
    }
}
