//! The form that asks which problem to solve.

use std::sync::Arc;

use strum::VariantNames;

use crate::algorithms::catalog::Algorithm;
use crate::base::error::Error;
use crate::model::card::Subject;
use crate::model::input::{Options, Query};
use crate::model::text::Text;
use crate::study::Tutor;
use crate::study::advice::{latest_algorithm, own_course};
use crate::study::quiz::SeedFlags;
use crate::study::solve::{Given, Parts, Problem, ProblemLength, Request};
use crate::tui::widgets::{Dialog, Form, is_yes};

const USUAL: &str = "usual";

pub fn setup(tutor: &Tutor) -> Dialog<Problem> {
    let (host, log, record) = (Arc::clone(&tutor.host), tutor.log.clone(), &tutor.log.read());
    let (course, first) = (
        own_course(record, &tutor.library).clone(),
        latest_algorithm(record, &tutor.library).map_or("horspool", |it| it.id()),
    );
    let new_line = tutor.host.medium().new_line_key();
    let form = Form::default()
        .choice("Algorithm", Algorithm::all(), first, "You build its table, and then you do its search.")
        .choice(
            "Part",
            [&USUAL].into_iter().chain(Parts::VARIANTS),
            USUAL,
            "A tree counts as a table. 'usual' is all that your input allows.",
        )
        .text(
            "Pattern",
            "",
            &format!("Leave pattern and text empty for a generated input. {new_line} starts another pattern, or a grid's next row."),
        )
        .text("Text", "", "With a pattern alone, you build its table. With a text alone, you build its index.")
        .yes_or_no("All matches", false, "Go on after a match, or stop at the first.");
    Dialog::form("Solve by hand", form, move |values| {
        let [algorithm, parts, pattern, text, all] = values else { unreachable!("the form has these fields") };
        let (algorithm, card) = Algorithm::find(algorithm).map(|it| (it, it.card()))?;
        let given = match (pattern.is_empty(), text.is_empty()) {
            (true, true) => Given::Nothing,
            (false, false) => Given::Both,
            (has_no_pattern, _) if has_no_pattern == card.shape.is_of_an_index() => Given::WhatIsPrepared,
            (true, _) => return Err(Error::new("there is no pattern", "type one, or leave the text empty too")),
            (false, _) => return Err(Error::new("there is no text", "type one, or leave the pattern empty too")),
        };
        let patterns = match card.subject {
            _ if pattern.is_empty() => card.example.query().patterns,
            Subject::Patterns => pattern.trim_matches('\n').split('\n').map(Into::into).collect(),
            _ => vec![pattern.into()],
        };
        let query = Query {
            patterns,
            text: Arc::new(Text::new(text)),
            options: Options {
                all: is_yes(all),
                switches: course.repertoire.switches_under(&Default::default(), &[algorithm]),
                ..Options::default()
            },
        };
        Request {
            algorithm,
            query,
            given,
            parts: parts.parse().ok(),
            length: ProblemLength::Usual,
            seed: SeedFlags::default(),
            display: course.display(),
        }
        .suited_to(&log.read())
        .problem(&*host)
    })
}
