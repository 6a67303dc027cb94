//! What the explorer asks for in a window.

use std::path::Path;
use std::sync::Arc;

use crate::algorithms::catalog::Algorithm;
use crate::base::english::grouped;
use crate::base::error::{Error, Result};
use crate::base::host::Medium;
use crate::base::host::{Host, Overwrite};
use crate::base::watch::Watch;
use crate::export;
use crate::export::{Format, Reopening};
use crate::model::card::{Book, DisplayOptions, Subject};
use crate::model::input::{Query, Switches};
use crate::model::paper::Style;
use crate::model::text::{Source, Symbol, Text};
use crate::model::trace::Goal;
use crate::runs::run::report::Extent;
use crate::runs::run::{Position, Run};
use crate::study::Tutor;
use crate::tui::widgets::{Dialog, Form, Menu, input_dialog, is_yes, parsed};

/// Past this many attempts a file gets only the summary. The `trace` command streams any number.
const SAVED_ATTEMPTS: u64 = 100_000;
const USUAL: &str = "usual";

pub enum DialogResult {
    Run(Arc<Run>, Position),
    GoTo(usize),
    /// The web page has links, and needs no command.
    Saved {
        file: String,
        command: Option<Reopening>,
    },
}

fn rerun(
    algorithm: Algorithm,
    query: Query,
    display: &DisplayOptions,
    watch: &Watch,
    position: impl FnOnce(&Run) -> Option<Position>,
) -> Result<DialogResult> {
    let run = Run::watched(algorithm, query, display, watch)?;
    let position = position(&run).unwrap_or(run.opening());
    Ok(DialogResult::Run(Arc::new(run), position))
}

pub fn algorithm(run: &Arc<Run>) -> Dialog<DialogResult> {
    let run = Arc::clone(run);
    Dialog::menu(
        "Another algorithm · typical and worst cost",
        Menu::of_algorithms(&Vec::from_iter(Algorithm::all()), Some(run.algorithm), &run.query.options),
        move |id, watch| rerun(Algorithm::find(id)?, run.query.clone(), &run.display, watch, |_| None),
    )
}

pub fn edit(run: &Arc<Run>, position: Position, tutor: &Tutor) -> Dialog<DialogResult> {
    let old = Arc::clone(run);
    input_dialog(&run.query, run.card().subject, tutor, move |query, watch| {
        let n = old.query.text.len();
        let has_grown = old.card().shape.is_of_an_index()
            && query.text.len() > n
            && query.text.start(n).spelled() == old.query.text.spelled();
        let is_same_text = Arc::ptr_eq(&query.text, &old.query.text);
        rerun(old.algorithm, query, &old.display, watch, |run| match position {
            // An index of a longer text is built alike up to where the shorter one ended.
            Position::Build(step, _) if has_grown => {
                run.engine.build_step_at(n).map(|end| Position::built(step.min(end)))
            }
            Position::Search(_) if has_grown => run.engine.build_step_at(n).map(Position::built),
            Position::Search(_) if is_same_text => Some(Position::Search(0)),
            _ => None,
        })
    })
}

pub fn go_to(run: &Arc<Run>) -> Dialog<DialogResult> {
    let (first, text) = (run.context().first_number, &run.input.text);
    let row_length = (run.card().subject == Subject::Grid)
        .then(|| 1 + text.symbols().take_while(|&it| it != Symbol::NEWLINE).count());
    let (label, unit) = row_length.map_or(("Position", 1), |length| ("Row", length));
    let last = first + text.len().saturating_sub(1) / unit;
    let range = format!("from {first} to {}", grouped(last));
    Dialog::form("Go to", Form::default().text(label, "", &format!("A number {range}.")), move |values| {
        match parsed::<usize>(label, &values[0])? {
            number if (first..=last).contains(&number) => Ok(DialogResult::GoTo((number - first) * unit)),
            number => {
                Err(Error::new(format!("{} is outside the text", grouped(number)), format!("type a number {range}")))
            }
        }
    })
}

pub fn options(run: &Arc<Run>, position: Position, tutor: &Tutor) -> Dialog<DialogResult> {
    let (old, options, switches) = (Arc::clone(run), &run.input.options, &run.card().switches);
    let books = [USUAL].into_iter().chain(tutor.library.books.all().into_iter().map(Book::id));
    let mut form = Form::default()
        .yes_or_no("All matches", options.all, "Find every match, overlapping ones too, or stop at the first.")
        .text("From", options.from, "Where the search starts, counted from 0.")
        .yes_or_no("Ignore case", options.ignore_case, "Fold pattern and text to lower case.")
        .yes_or_no(
            "One-based",
            run.display.one_based,
            "Show text positions from 1. Variables and tables keep counting from 0.",
        )
        .choice(
            "Notation",
            books,
            run.display.book.as_ref().map_or(USUAL, Book::id),
            "That course's pseudocode and names. No number changes.",
        );
    for &switch in switches {
        let (label, value, help) =
            (format!("--{switch}"), options.switches.get(switch).unwrap_or_default(), format!("{}.", switch.help()));
        form = if switch.choices().is_empty() {
            form.text(&label, value, &help)
        } else {
            form.choice(&label, switch.choices(), value, &help)
        };
    }
    let tutor = tutor.clone();
    Dialog::slow_form("Options", form, move |values, watch| {
        let [all, from, ignore_case, one_based, book, given @ ..] = values else {
            unreachable!("the form has these fields")
        };
        let mut query = old.query.clone();
        (query.options.all, query.options.from, query.options.ignore_case) =
            (is_yes(all), parsed("From", from)?, is_yes(ignore_case));
        query.options.switches =
            Switches::default().overlaid(&old.query.options.switches, |it| !switches.contains(&it));
        for (&switch, value) in switches.iter().zip(given) {
            let usual = old.card().defaults.in_force(switch).unwrap_or_default();
            if value.trim() != usual {
                query.options.switches.set(switch, value)?;
            }
        }
        if !query.options.ignore_case && query.text.origin().case_folded {
            query.text = unfolded(&query.text, &*tutor.host, watch)?;
        }
        let display = DisplayOptions {
            book: if book == USUAL { None } else { Some(tutor.library.books.find(book)?) },
            one_based: is_yes(one_based),
        };
        let is_same_run = query.options == old.query.options;
        rerun(old.algorithm, query, &display, watch, |run| {
            is_same_run.then(|| run.find_watched(&position.to_string(), watch).ok())?
        })
    })
}

/// A large text is folded in place to save memory, so its case has to be read again.
fn unfolded(text: &Text, host: &dyn Host, watch: &Watch) -> Result<Arc<Text>> {
    match &text.origin().source {
        Some(file @ Source::File(_)) => {
            Ok(Arc::new(Text::load_to_search(host, file, text.origin().settled_reading(), &[], watch)?))
        }
        _ => Err(Error::new(
            "this text came from standard input, and its case was not kept",
            "start again without --ignore-case",
        )),
    }
}

pub fn save(run: &Arc<Run>, position: Position, tutor: &Tutor) -> Dialog<DialogResult> {
    let run = Arc::clone(run);
    let mut form = Form::default().text(
        "File",
        format!("{}.md", run.algorithm),
        "The ending gives the format: .md, .txt, .tex, .svg, .json, .dot, or .html for a page to step through.",
    );
    // A browser gives a download a name that is free.
    if tutor.host.medium() == Medium::Terminal {
        form = form.yes_or_no("Overwrite", false, "Whether a file of that name may be replaced.");
    }
    let host = Arc::clone(&tutor.host);
    Dialog::form("Save this run", form, move |values| {
        let is_refused = values.get(1).is_some_and(|value| !is_yes(value));
        let overwrite = if is_refused { Overwrite::Refused } else { Overwrite::Allowed };
        write_files(&run, position, Path::new(&values[0]), overwrite, &*host)
    })
}

/// The run, and beside it whatever input the command that opens it again cannot hold.
fn write_files(
    run: &Run,
    position: Position,
    path: &Path,
    overwrite: Overwrite,
    host: &dyn Host,
) -> Result<DialogResult> {
    let format = Format::of_extension(&path.extension().unwrap_or_default().to_string_lossy())?;
    let extent = match format {
        Format::Html => Extent::Step(position),
        _ if run.reach(Goal::Attempt(SAVED_ATTEMPTS)).is_some() => Extent::Summary,
        _ => Extent::Whole,
    };
    let mut written = Vec::new();
    export::write_run(run, extent, format, Style::Unicode, &mut written, &mut |_| {}).map_err(|error| {
        error.downcast().unwrap_or_else(|error| Error::new(error.to_string(), "try another format"))
    })?;

    let command = (host.medium() == Medium::Terminal).then(|| Reopening::new(run, position, host.shell(), path));
    let beside = command.iter().flat_map(|command| &command.files);
    let mut files = Vec::from_iter(beside.map(|(path, content)| (path.as_path(), content)));
    files.push((path, &written));
    if overwrite == Overwrite::Refused
        && let Some((taken, _)) = files.iter().find(|(path, _)| host.what_is_at(path).is_some())
    {
        let remedy = "to replace it set Overwrite to yes, or else change the name";
        return Err(Error::new(format!("{} is there already", taken.display()), remedy));
    }
    for (path, content) in files {
        host.write(path, content, overwrite).map_err(|error| {
            Error::new(format!("cannot write {} ({error})", path.display()), "choose another place")
        })?;
    }
    let note = if extent == Extent::Summary { " (without the attempts, since there are so many)" } else { "" };
    Ok(DialogResult::Saved { file: format!("{}{note}", path.display()), command })
}
