//! The dialog that edits the pattern and the text.

use std::path::PathBuf;
use std::sync::Arc;

use super::{Dialog, Form};
use crate::base::english::joined;
use crate::base::error::Result;
use crate::base::host::Medium;
use crate::base::watch::Watch;
use crate::model::card::Subject;
use crate::model::input::{Pattern, Query};
use crate::model::text::{Source, Text};
use crate::study::Tutor;

/// A typed text that is longer than this is not offered for editing, only for replacing.
const EDITABLE: usize = 100_000;

/// The help for a field that names a file to search in place of something.
pub fn about_files(replaced: &str, medium: Medium) -> String {
    match medium {
        Medium::Terminal => format!("The path of a file to search, in place of {replaced}."),
        Medium::Page => format!("A file to search, in place of {replaced}. Drop it on the page, or use 'open a file'."),
    }
}

/// `then` uses the edited query.
pub fn input_dialog<T: Send + 'static>(
    query: &Query,
    subject: Subject,
    tutor: &Tutor,
    then: impl Fn(Query, &Watch) -> Result<T> + Send + Sync + 'static,
) -> Dialog<T> {
    let (query, origin) = (query.clone(), query.text.origin().clone());
    let pattern = joined(query.patterns.iter().map(Pattern::spelled), "\n");
    let is_editable = origin.source.is_none() && query.text.len() <= EDITABLE;
    let text = if is_editable { query.text.spelled() } else { String::new() };
    let file =
        if let Some(Source::File(path)) = &origin.source { path.to_string_lossy().into_owned() } else { String::new() };
    let key = tutor.host.medium().new_line_key();
    let about_lines = format!("Type or paste. {key} types a new line.");
    let about_patterns = format!("Type or paste. {key} starts another pattern.");
    let form = Form::default()
        .text("Pattern", &pattern, if subject.takes_a_set() { &about_patterns } else { &about_lines })
        .text(
            "Text",
            &text,
            if is_editable {
                &about_lines
            } else {
                "Type or paste a text in place of the present one, or leave this empty."
            },
        )
        .text("File", &file, &about_files("the text above", tutor.host.medium()))
        .taking_files();
    let host = Arc::clone(&tutor.host);
    Dialog::slow_form("Pattern and text", form, move |values, watch| {
        let (mut query, [new_pattern, new_text, new_file]) = (query.clone(), values) else {
            unreachable!("the form has three fields")
        };
        if *new_pattern != pattern {
            query.patterns = subject.patterns_in(new_pattern);
        }
        if *new_file != file && !new_file.is_empty() {
            let sought = Vec::from_iter(query.patterns.iter().map(Pattern::spelled));
            query.text = Arc::new(Text::load_to_search(
                &*host,
                &Source::File(PathBuf::from(new_file)),
                origin.reading,
                &sought,
                watch,
            )?);
        } else if *new_text != text || *new_file != file {
            query.text = Arc::new(Text::typed(new_text.clone().into_bytes(), origin.reading));
        }
        query.options.from = if query.options.from > query.text.len() { 0 } else { query.options.from };
        then(query, watch)
    })
}
