//! `strtutor progress`

use super::output::Output;
use crate::export::{Format, Outcome, json, report};
use crate::study::advice::NextStep;
use crate::study::progress::Log;

pub fn run(format: Format, output: &mut Output) -> Outcome {
    let log = Log::usual();
    let record = log.read();
    if format == Format::Json {
        return json::progress(&record, &mut output.out);
    }
    output.text(|paper| {
        report::progress(&record, paper)?;
        let next = NextStep::after(&record);
        paper.heading("What next")?;
        paper.paragraph(&next.reason)?;
        paper.paragraph(&next.command())?;
        paper.paragraph(&format!("The log is {}", log.place()))
    })
}
