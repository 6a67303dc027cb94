//! An automaton with round states, and a curved arrow for each edge back.

use super::drawing::{Coordinates, Drawing, Path, TextAlign, on_curve};
use crate::model::scene::diagram::{AutomatonDiagram, BackEdge, Side};
use crate::model::scene::{Span, Tone};

const RADIUS: f32 = 17.0;
const PITCH: f32 = 84.0;
/// How far the first lane is from the states, and each further lane from the one before.
const FIRST_LANE: f32 = 34.0;
const LANE: f32 = 26.0;

fn centre(state: usize) -> Coordinates {
    Coordinates::new(state as f32 * PITCH, 0.0)
}

fn tone(is_in_use: bool) -> Tone {
    if is_in_use { Tone::Pointing } else { Tone::Plain }
}

fn arc(edge: &BackEdge) -> [Coordinates; 4] {
    let outwards = if edge.side == Side::Above { -1.0 } else { 1.0 };
    let (from, to) = (centre(edge.from), centre(edge.to));
    // An inner arc leans further from the upright, so that arrowheads at one state stay apart.
    let lane = edge.lane as f32;
    let (lean, height) = match edge.from - edge.to {
        0 => (-28.0, 62.0),
        1 => (26.0, 38.0),
        _ => (52.0 / (1.0 + lane * 0.8), RADIUS + FIRST_LANE + LANE * lane),
    };
    let (first, second) =
        (from + Coordinates::new(-lean, outwards * height), to + Coordinates::new(lean, outwards * height));
    [from.towards(first, RADIUS), first, second, to.towards(second, RADIUS)]
}

pub fn draw(diagram: &AutomatonDiagram) -> Drawing {
    let mut drawing = Drawing::default();
    let edge_of = |state: usize, side: f32| centre(state) + Coordinates::new(side * RADIUS, 0.0);
    drawing.arrow(Path::Straight(vec![edge_of(0, -2.3), edge_of(0, -1.0)]), Tone::Plain);
    for (state, edge) in diagram.forward.iter().enumerate() {
        let middle = centre(state) + Coordinates::new(PITCH / 2.0, 0.0);
        match edge {
            Some(edge) => {
                drawing
                    .arrow(Path::Straight(vec![edge_of(state, 1.0), edge_of(state + 1, -1.0)]), tone(edge.is_in_use));
                drawing.label(middle - Coordinates::new(3.0, 0.0), vec![Span::new(&edge.label, tone(edge.is_in_use))]);
            }
            None => drawing.text(middle, TextAlign::Middle, "…", Tone::Dim),
        }
    }
    diagram.back.iter().for_each(|edge| drawing.arrow(Path::Curve(arc(edge)), tone(edge.is_in_use)));
    for edge in &diagram.back {
        drawing.label(on_curve(arc(edge), 0.5), vec![Span::new(&edge.label, tone(edge.is_in_use))]);
    }
    for (place, state) in diagram.states.iter().enumerate() {
        let tone = if state.tone == Tone::Lit { Tone::Lit } else { Tone::Plain };
        drawing.circle(centre(place), RADIUS, state.accepts, tone);
        drawing.text(centre(place), TextAlign::Middle, &state.name, tone);
    }
    if let Some(state) = diagram.restart {
        drawing.label(centre(state) + Coordinates::new(0.0, RADIUS + 10.0), vec![Span::new("X", Tone::Pointing)]);
    }
    drawing.settled()
}
