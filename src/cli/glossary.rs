//! `strtutor glossary`

use super::output::Output;
use super::values::TextOrJson;
use crate::base::error::Fallible;
use crate::export::{Format, json};
use crate::model::paper::WIDTH;
use crate::model::scene::Lettering;
use crate::study::glossary::{Term, report};

#[derive(clap::Args)]
pub struct Arguments {
    /// The term to look up, such as border or suffix link [default: all of them]
    term: Vec<String>,
    #[command(flatten)]
    format: TextOrJson,
}

pub fn run(arguments: &Arguments, output: &mut Output) -> Fallible {
    let mut terms: Vec<&Term> = match arguments.term.as_slice() {
        [] => Term::all().iter().collect(),
        words => vec![Term::find(&words.join(" "))?],
    };
    terms.sort_by_key(|it| it.term.to_lowercase());
    match arguments.format.format {
        Format::Json => json::glossary(&terms, &mut output.out),
        _ => output.text(|paper| report::terms(&terms, Lettering::default(), WIDTH, paper)),
    }
}
