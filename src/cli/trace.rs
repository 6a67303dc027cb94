//! `strtutor trace` and `strtutor table`

use super::input::{ALGORITHM_HELP, InputArguments, Missing, Suggesting};
use super::output::{Output, TextFrom};
use super::values::one_of;
use crate::algorithms::catalog::Algorithm;
use crate::base::error::{Error, Fallible};
use crate::export;
use crate::export::{Format, json};
use crate::runs::run::report::{self, Extent};
use crate::runs::run::{Conventions, Run};
use crate::study::Tutor;

#[derive(clap::Args)]
pub struct TraceArguments {
    #[arg(value_parser = Suggesting::algorithms(), help = ALGORITHM_HELP)]
    algorithm: String,
    /// Leave out the attempts and a tree's edges; except in JSON, shorten a long table
    #[arg(long)]
    summary: bool,
    /// Print only this step, such as "attempt 3 shift"; a web page has them all, and opens there
    #[arg(long, value_name = "MOMENT", conflicts_with = "summary")]
    at: Option<String>,
    /// How to print; html is a page to step through, and dot is for trees and automata
    #[arg(
        long,
        default_value = "text",
        value_parser = one_of::<Format>(&["text", "json", "markdown", "latex", "svg", "html", "dot"])
    )]
    format: Format,
    /// Only the figures, as one SVG or one tikzpicture for a slide
    #[arg(long)]
    figure_only: bool,
    #[command(flatten)]
    input: InputArguments,
}

#[derive(clap::Args)]
pub struct TableArguments {
    #[arg(value_parser = Suggesting::algorithms(), help = ALGORITHM_HELP)]
    algorithm: String,
    /// Print all six KMP tables, lined up
    #[arg(long, hide_short_help = true)]
    conventions: bool,
    /// How to print; dot is for trees and automata, and c is an automaton's hard-wired program
    #[arg(
        long,
        default_value = "text",
        value_parser = one_of::<Format>(&["text", "json", "markdown", "latex", "svg", "dot", "c"])
    )]
    format: Format,
    /// Only the figures, as one SVG or one tikzpicture for a slide
    #[arg(long)]
    figure_only: bool,
    #[command(flatten)]
    input: InputArguments,
}

fn print(run: &Run, extent: Extent, format: Format, output: &mut Output) -> Fallible {
    let mut meter = output.console.meter(run.input.text.len(), extent == Extent::Whole);
    export::write_run(run, extent, format, output.looks.glyphs, &mut output.out, &mut meter)
}

fn print_figure(run: &Run, extent: Extent, format: Format, output: &mut Output) -> Fallible {
    export::figure_only(format, &mut output.out, |paper| report::write(run, extent, paper, &mut |_| {}))
}

pub fn trace(arguments: &TraceArguments, tutor: &Tutor, output: &mut Output) -> Fallible {
    let (input, algorithm) = (&arguments.input, Algorithm::find(&arguments.algorithm)?);
    let display = input.display(tutor)?;
    let run =
        output.prepared(input.text_from(), |watch| input.run(algorithm, Missing::Refused, &display, tutor, watch))?;
    let extent = match &arguments.at {
        Some(moment) => Extent::Step(output.prepared(TextFrom::Elsewhere, |watch| run.find_watched(moment, watch))?),
        None if !arguments.summary => Extent::Whole,
        None if arguments.format == Format::Html => {
            return Err(Error::new("a web page has every step, so it has no summary", "leave --summary out").into());
        }
        None => Extent::Summary,
    };
    if arguments.figure_only {
        return print_figure(&run, extent, arguments.format, output);
    }
    print(&run, extent, arguments.format, output)
}

pub fn table(arguments: &TableArguments, tutor: &Tutor, output: &mut Output) -> Fallible {
    let (input, algorithm) = (&arguments.input, Algorithm::find(&arguments.algorithm)?);
    let display = input.display(tutor)?;
    let mut run = output.prepared(input.text_from(), |watch| {
        input.run_in_books_order(algorithm, Missing::NotNeeded, &display, tutor, watch)
    })?;
    run.is_pattern_a_placeholder = input.given().text && !input.given().pattern;
    if !arguments.conventions {
        let print = if arguments.figure_only { print_figure } else { print };
        return print(&run, Extent::Tables, arguments.format, output);
    }
    if run.card().from_prefix.is_none() {
        return Err(Error::new(
            format!("--conventions is about the KMP tables, not {}", run.algorithm),
            "use 'table kmp --conventions'",
        )
        .into());
    }
    let conventions = Conventions::of(&run.query);
    match arguments.format {
        format if arguments.figure_only => {
            export::figure_only(format, &mut output.out, |paper| conventions.write(paper))
        }
        Format::Json => json::conventions(&conventions, &mut output.out),
        Format::Dot | Format::C => {
            Err(Error::new(format!("tables cannot be printed as {}", arguments.format), "leave --conventions out")
                .into())
        }
        format => output.document(format, |paper| conventions.write(paper)),
    }
}
