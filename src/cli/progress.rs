//! `strtutor progress`

use super::output::Output;
use crate::base::error::Fallible;
use crate::export::{Format, json};
use crate::study::Tutor;
use crate::study::advice::{NextStep, report};

pub fn run(format: Format, tutor: &Tutor, output: &mut Output) -> Fallible {
    let record = tutor.log.read();
    if format == Format::Json {
        return json::progress(&record, &tutor.library, &mut output.out);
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
