//! `strtutor progress`

use std::path::PathBuf;

use super::output::Output;
use super::values::TextOrJson;
use crate::base::error::Fallible;
use crate::base::host::Medium;
use crate::export::{Format, json};
use crate::model::text::Source;
use crate::study::Tutor;
use crate::study::advice::{NextStep, report};
use crate::tui::ProgressScreen;

#[derive(clap::Args)]
pub struct Arguments {
    /// Write your progress to a new file, for another computer or the web page
    #[arg(long, value_name = "FILE", conflicts_with_all = ["merge", "format"])]
    save: Option<PathBuf>,
    /// Add the progress in such a file; nothing is counted twice
    #[arg(long, value_name = "FILE", conflicts_with = "format")]
    merge: Option<PathBuf>,
    #[command(flatten)]
    format: TextOrJson,
}

pub fn run(arguments: &Arguments, tutor: &Tutor, output: &mut Output) -> Fallible {
    if let Some(path) = &arguments.save {
        tutor.log.save_as(path)?;
        return output
            .text(|paper| paper.paragraph(&format!("Your progress is saved in {}.", Source::File(path.clone()))));
    }
    if let Some(path) = &arguments.merge {
        let merged = tutor.log.merge(&Source::named(path))?;
        return output.text(|paper| paper.paragraph(&merged.to_string()));
    }
    let record = tutor.log.read();
    if arguments.format.format == Format::Json {
        return json::progress(&record, &tutor.library, &mut output.out);
    }
    if tutor.host.medium() == Medium::Page {
        return output.show(ProgressScreen::new(tutor), tutor);
    }
    output.text(|paper| {
        report::progress(&record, &tutor.library, paper)?;
        let next = NextStep::after(&record, &tutor.library);
        paper.heading("What next")?;
        paper.paragraph(&next.reason)?;
        paper.paragraph(&next.command())?;
        paper.paragraph(&format!("The log is {}", tutor.host.log_place()))
    })
}
