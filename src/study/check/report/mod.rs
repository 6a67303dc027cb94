//! What `check` has found, in words.

pub mod table;
mod trace;

use crate::base::english::{capitalised, list};
use crate::base::error::Fallible;
use crate::model::paper::Paper;
use crate::study::check::{Findings, Respelling};

fn respelled(Findings { homework, respellings, .. }: &Findings) -> String {
    let how = respellings.iter().map(|respelling| match respelling {
        Respelling::ClosedUp => "with nothing between the symbols",
        Respelling::LookAlikes => "with Latin letters for those of another alphabet that look the same",
    });
    let patterns = list(homework.patterns.iter().map(|pattern| format!("'{pattern}'")), "and");
    let pattern = (!patterns.is_empty()).then(|| format!("the pattern is taken to be {patterns}"));
    let text = homework.text.as_ref().map(|text| format!("the text is taken to be '{text}'"));
    capitalised(&format!("{}, {}.", list(pattern.into_iter().chain(text), "and"), list(how, "and")))
}

pub fn write(findings: &Findings, paper: &mut dyn Paper) -> Fallible {
    if !findings.respellings.is_empty() {
        paper.paragraph(&respelled(findings))?;
    }
    findings.distances.iter().try_for_each(|distances| distances.write(paper))?;
    for (number, judged) in (1..).zip(&findings.tables) {
        if findings.tables.len() > 1 {
            paper.heading(&format!("Row {number}"))?;
        }
        table::write(judged, findings.homework.book.as_ref(), paper)?;
    }
    if let (Some(verdict), Some(claim)) = (&findings.trace, &findings.homework.claim) {
        if !findings.tables.is_empty() {
            paper.heading("The search")?;
        }
        if !claim.steps.is_empty() {
            paper.paragraph(&trace::staircase_read_as(verdict.likeliest(), claim))?;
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
