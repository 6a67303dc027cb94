//! A drawing as a TikZ picture.

use std::fmt::Write;

use super::figure::{Coordinates, Drawing, Fill, Path, Shape, TextAlign};
use super::ink::Ink;
use super::tex_text::{Preamble, escaped_for};
use crate::base::english::joined;
use crate::model::scene::{Span, Tone};

/// The points in a drawing's unit. At this size a letter of 10 pt type is as wide as the drawing expects.
const UNIT: f32 = 0.64;

fn pair(point: Coordinates) -> String {
    format!("({:.1},{:.1})", point.x, point.y)
}

fn text(span: &Span, preamble: Preamble) -> String {
    let (ink, escaped) = (Ink::of(span.tone), escaped_for(preamble, &span.text));
    // Most typewriter fonts have no bold, so a bold span is set in a bold sans serif.
    match (ink.is_bold, ink.is_faint) {
        (true, _) => format!(r"\textbf{{\textsf{{{}}}}}", escaped),
        (_, true) => format!(r"\textcolor{{black!60}}{{{}}}", escaped),
        _ => escaped,
    }
}

fn outline(tone: Tone) -> String {
    let ink = Ink::of(tone);
    let (faint, heavy) =
        (if ink.is_faint { ",draw=black!35" } else { "" }, if ink.has_heavy_outline { ",very thick" } else { "" });
    format!(r"\draw[fill=black!{}{faint}{heavy}]", ink.shade)
}

fn options() -> String {
    let nodes = r"every node/.style={inner sep=0pt,font=\ttfamily,text height=1.5ex,text depth=0.2ex}";
    format!("x={UNIT}pt,y=-{UNIT}pt,>=latex,{nodes}")
}

/// For a document of ours.
pub fn write(drawing: &Drawing, scale: f32, out: &mut String) -> std::fmt::Result {
    writeln!(out, r"\scalebox{{{scale:.2}}}{{\begin{{tikzpicture}}[{}]", options())?;
    shapes(drawing, Preamble::Ours, out)?;
    writeln!(out, "\\end{{tikzpicture}}}}\n")
}

/// For any document that loads TikZ. It defines no command, since a Beamer frame would not allow that.
pub fn by_itself(drawing: &Drawing, scale: f32) -> Result<String, std::fmt::Error> {
    // The drawing counts on type of 10 pt, whatever the document has.
    let options = options().replace(r"\ttfamily", r"\fontsize{10}{12}\selectfont\ttfamily");
    let mut out = format!("\\begin{{tikzpicture}}[scale={scale:.2},transform shape,{options}]\n");
    shapes(drawing, Preamble::Unknown, &mut out)?;
    Ok(out + "\\end{tikzpicture}\n")
}

fn shapes(drawing: &Drawing, preamble: Preamble, out: &mut String) -> std::fmt::Result {
    writeln!(out, r"\useasboundingbox (0,0) rectangle {};", pair(drawing.size()))?;
    for shape in &drawing.shapes {
        match shape {
            Shape::Text { at, anchor, spans } => {
                let anchor = if *anchor == TextAlign::Start { "[anchor=west]" } else { "" };
                writeln!(
                    out,
                    r"\node{anchor} at {} {{{}}};",
                    pair(*at),
                    joined(spans.iter().map(|span| text(span, preamble)), "")
                )?
            }
            Shape::Box { corner, size, tone, fill } => {
                let command = if *fill == Fill::Paper { r"\fill[white]".into() } else { outline(*tone) };
                writeln!(out, "{command} {} rectangle {};", pair(*corner), pair(*corner + *size))?
            }
            Shape::Circle { centre, radius, tone } => {
                writeln!(out, "{} {} circle ({:.1}pt);", outline(*tone), pair(*centre), radius * UNIT)?
            }
            Shape::Line { path, tone, is_dashed, has_head } => {
                let ink = Ink::of(*tone);
                let options =
                    [(*has_head, "->"), (*is_dashed, "dashed"), (ink.is_bold, "thick"), (ink.is_faint, "black!60")];
                let options = joined(options.into_iter().filter(|option| option.0).map(|option| option.1), ",");
                let way = match path {
                    Path::Straight(points) => joined(points.iter().copied().map(pair), " -- "),
                    Path::Curve(points) => {
                        let [start, first, second, end] = points.map(pair);
                        format!("{start} .. controls {first} and {second} .. {end}")
                    }
                };
                writeln!(out, r"\draw[{options}] {way};")?
            }
        }
    }
    Ok(())
}
