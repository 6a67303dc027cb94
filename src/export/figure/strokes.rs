//! The canvas's lines, arrows and marks as pen strokes, so that a page needs no special font.

/// A point in a cell, from its top left (0, 0) to its bottom right (1, 1).
type Point = (f32, f32);

const CENTRE: Point = (0.5, 0.5);
const LEFT: Point = (0.0, 0.5);
const RIGHT: Point = (1.0, 0.5);
const UP: Point = (0.5, 0.0);
const DOWN: Point = (0.5, 1.0);

/// Each stroke joins its points in order. `None` for a glyph that is set as text.
pub fn strokes(glyph: &str) -> Option<&'static [&'static [Point]]> {
    Some(match glyph {
        "─" => &[&[LEFT, RIGHT]],
        "│" => &[&[UP, DOWN]],
        "┌" | "╭" => &[&[DOWN, CENTRE, RIGHT]],
        "┐" | "╮" => &[&[DOWN, CENTRE, LEFT]],
        "└" | "╰" => &[&[UP, CENTRE, RIGHT]],
        "┘" | "╯" => &[&[UP, CENTRE, LEFT]],
        "├" => &[&[UP, DOWN], &[CENTRE, RIGHT]],
        "┤" => &[&[UP, DOWN], &[CENTRE, LEFT]],
        "┬" => &[&[LEFT, RIGHT], &[CENTRE, DOWN]],
        "┴" => &[&[LEFT, RIGHT], &[CENTRE, UP]],
        "┼" => &[&[LEFT, RIGHT], &[UP, DOWN]],
        "▶" => &[&[LEFT, RIGHT], &[(0.4, 0.32), RIGHT, (0.4, 0.68)]],
        "→" => &[&[LEFT, RIGHT], &[(0.6, 0.35), RIGHT, (0.6, 0.65)]],
        "◀" => &[&[LEFT, RIGHT], &[(0.6, 0.32), LEFT, (0.6, 0.68)]],
        "▲" => &[&[(0.5, 0.1), DOWN], &[(0.15, 0.4), (0.5, 0.1), (0.85, 0.4)]],
        "▼" => &[&[UP, (0.5, 0.9)], &[(0.15, 0.6), (0.5, 0.9), (0.85, 0.6)]],
        "✓" => &[&[(0.1, 0.52), (0.38, 0.72), (0.9, 0.25)]],
        "✗" => &[&[(0.15, 0.3), (0.85, 0.7)], &[(0.15, 0.7), (0.85, 0.3)]],
        "␣" => &[&[(0.15, 0.6), (0.15, 0.75), (0.85, 0.75), (0.85, 0.6)]],
        _ => return None,
    })
}
