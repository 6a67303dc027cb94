//! Terms and names with their meanings, which both a command prints and a screen shows.

use crate::base::english::capitalised;
use crate::base::error::Fallible;
use crate::base::stand_in::width;
use crate::model::paper::Paper;
use crate::model::scene::{Canvas, Lettering, Tone};
use crate::study::glossary::{Name, Term};

/// A heading on the left, and its lines beside it.
struct GlossaryItem {
    heading: String,
    lines: Vec<(String, Tone)>,
}

fn draw(entries: &[GlossaryItem], room: usize) -> Canvas {
    let indent = 2 + entries.iter().map(|entry| width(&entry.heading)).max().unwrap_or(0).min(room / 3);
    let mut canvas = Canvas::default();
    for GlossaryItem { heading, lines } in entries {
        let mut y = canvas.height();
        y += usize::from(canvas.put(0, y, heading, Tone::Heading) >= indent);
        for (text, tone) in lines {
            for line in textwrap::wrap(text, room.saturating_sub(indent).max(20)) {
                // A no-break space has kept its two words on one line.
                canvas.put(indent, y, &line.replace('\u{a0}', " "), *tone);
                y += 1;
            }
        }
    }
    canvas
}

pub fn terms(terms: &[&Term], lettering: Lettering, room: usize, paper: &mut dyn Paper) -> Fallible {
    let entry = |term: &&Term| GlossaryItem {
        heading: term.term.clone(),
        lines: vec![
            (term.definition(lettering), Tone::Plain),
            (format!("Example: {} Lesson:\u{a0}{}", term.example(lettering), term.lesson), Tone::Known),
        ],
    };
    paper.figure(&draw(&Vec::from_iter(terms.iter().map(entry)), room))
}

pub fn names(names: &[Name], room: usize, paper: &mut dyn Paper) -> Fallible {
    let entry = |name: &Name| GlossaryItem {
        heading: name.value.as_ref().map_or(name.name.clone(), |value| format!("{} = {value}", name.name)),
        lines: vec![(
            if name.term.is_some() { capitalised(&name.meaning) + "." } else { name.meaning.clone() },
            Tone::Plain,
        )],
    };
    paper.figure(&draw(&Vec::from_iter(names.iter().map(entry)), room))
}
