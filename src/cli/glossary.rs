//! `strtutor glossary`

use super::output::Output;
use super::values::TextOrJson;
use crate::base::error::Fallible;
use crate::base::host::Medium;
use crate::export::{Format, json};
use crate::model::paper::WIDTH;
use crate::model::scene::Lettering;
use crate::study::Tutor;
use crate::study::glossary::{Term, report};
use crate::tui::Reader;

#[derive(clap::Args)]
pub struct Arguments {
    /// The term to look up, such as border or suffix link [default: all of them]
    term: Vec<String>,
    #[command(flatten)]
    format: TextOrJson,
}

pub fn run(arguments: &Arguments, tutor: &Tutor, output: &mut Output) -> Fallible {
    let mut terms: Vec<&Term> = match arguments.term.as_slice() {
        [] => Term::all().iter().collect(),
        words => vec![Term::find(&words.join(" "))?],
    };
    terms.sort_by_key(|it| it.term.to_lowercase());
    match arguments.format.format {
        Format::Json => json::glossary(&terms, &mut output.out),
        _ if tutor.host.medium() == Medium::Page => output.show(Reader::terms(terms), tutor),
        _ => output.text(|paper| report::terms(&terms, Lettering::default(), WIDTH, paper)),
    }
}
