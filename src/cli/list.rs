//! `strtutor list`

use super::output::Output;
use crate::algorithms::catalog::Algorithm;
use crate::base::error::Fallible;
use crate::base::host::Medium;
use crate::export::{Format, json};
use crate::model::input::Options;
use crate::model::paper::WIDTH;
use crate::model::scene::{Canvas, Tone};
use crate::study::Tutor;
use crate::study::advice::own_course;
use crate::study::task::Task;
use crate::tui::AlgorithmList;

const INDENT: usize = 19;

fn tasks() -> Canvas {
    let mut canvas = Canvas::default();
    for task in Task::all() {
        let flags = if task.flags().is_empty() { String::new() } else { format!(" ({})", task.flags().join(" ")) };
        canvas.push_line(&format!("  {task:23} {:9} {}{flags}", task.kind().to_string(), task.title()), Tone::Plain);
    }
    canvas
}

pub fn run(format: Format, tutor: &Tutor, output: &mut Output) -> Fallible {
    let all: Vec<Algorithm> = Algorithm::all().collect();
    if format == Format::Json {
        return json::algorithms(&tutor.library.books, &mut output.out);
    }
    if tutor.host.medium() == Medium::Page {
        return output.show(AlgorithmList::of_course(own_course(&tutor.log.read(), &tutor.library)), tutor);
    }
    output.text(|paper| {
        all.chunk_by(|a, b| a.card().family == b.card().family).try_for_each(|family| {
            let mut canvas = Canvas::default();
            for algorithm in family {
                let (card, top) = (algorithm.card(), canvas.height());
                let about = format!("{}\n{}", card.idea, card.costs(&Options::default()));
                canvas.put(2, top, algorithm.id(), Tone::Plain);
                (top..)
                    .zip(textwrap::wrap(&about, WIDTH - INDENT))
                    .for_each(|(y, line)| _ = canvas.put(INDENT, y, &line, Tone::Plain));
            }
            paper.heading(&family[0].card().family)?;
            paper.figure(&canvas)
        })?;
        paper.heading("Tasks, for quiz --task and check --task")?;
        paper.figure(&tasks())
    })
}
