//! What `check` has found, in words.

pub(super) mod table;
mod trace;

use super::{Outcome, Paper};
use crate::check::Findings;
use crate::english::list;

pub fn write(findings: &Findings, paper: &mut dyn Paper) -> Outcome {
    if findings.is_respelled {
        let patterns = list(findings.homework.patterns.iter().map(|pattern| format!("'{pattern}'")), "and");
        paper.paragraph(&format!("The pattern is taken to be {patterns}, with nothing between its symbols."))?;
    }
    for (number, judged) in (1..).zip(&findings.tables) {
        if findings.tables.len() > 1 {
            paper.heading(&format!("Row {number}"))?;
        }
        table::write(judged, findings.homework.notation, paper)?;
    }
    if let (Some(verdict), Some(claim)) = (&findings.trace, &findings.homework.claim) {
        if !findings.tables.is_empty() {
            paper.heading("The search")?;
        }
        trace::write(verdict, claim, paper)?;
    }
    if findings.follows_own_table {
        paper
            .paragraph("But your attempts follow correctly from your own table. So the table is what needs mending.")?;
    }
    if !findings.right_for_others.is_empty() {
        paper.paragraph(&format!(
            "It is right for {}, which you did not name.",
            list(&findings.right_for_others, "and")
        ))?;
    }
    Ok(())
}
