//! `strtutor progress`

use super::output::Output;
use crate::export::{Format, Outcome, json, report};
use crate::study::Tutor;
use crate::study::advice::NextStep;

pub fn run(format: Format, tutor: &Tutor, output: &mut Output) -> Outcome {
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
