//! A drawing as SVG elements.

use std::fmt::Write;

use super::figure::{Coordinates, Drawing, Fill, Path, Shape, TextAlign};
use super::ink::Ink;
use crate::base::direction::{Setting, held};
use crate::base::english::joined;
use crate::base::stand_in::printable;
use crate::model::scene::Tone;

/// From the middle of a line of text down to its baseline.
const BASELINE: f32 = 5.0;
const HEAD: Coordinates = Coordinates::new(9.0, 3.6);

/// How a tone is written.
#[derive(Clone, Copy)]
pub enum Styling {
    /// In black and white, as attributes, which every program for slides understands.
    Attributes,
    /// As a class, for a page that has a style sheet.
    Classes,
}

#[derive(Clone, Copy, strum::Display)]
#[strum(serialize_all = "lowercase")]
enum SvgPart {
    Text,
    Cell,
    Paper,
    Line,
    Head,
}

pub fn escaped_xml(text: &str) -> String {
    // XML has no way at all to write U+FFFE and U+FFFF.
    printable(text)
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}")
}

fn number(value: f32) -> f32 {
    (value * 10.0).round() / 10.0
}

fn pair(point: Coordinates) -> String {
    format!("{},{}", number(point.x), number(point.y))
}

impl Styling {
    fn of(self, part: SvgPart, tone: Tone) -> String {
        let ink = Ink::of(tone);
        let colour = if ink.is_faint { "#666" } else { "#000" };
        match (self, part) {
            (Self::Classes, _) => format!(r#"class="{part} {}""#, format!("{tone:?}").to_lowercase()),
            (_, SvgPart::Text) if ink.is_bold => r#"font-weight="bold""#.into(),
            (_, SvgPart::Text | SvgPart::Head) => format!(r#"fill="{colour}""#),
            (_, SvgPart::Paper) => r##"fill="#fff""##.into(),
            (_, SvgPart::Line) => {
                format!(r#"fill="none" stroke="{colour}" stroke-width="{}""#, if ink.is_bold { 2 } else { 1 })
            }
            (_, SvgPart::Cell) => {
                let grey = 255 - 255 * u32::from(ink.shade) / 100;
                let (outline, width) =
                    (if ink.is_faint { "#aaa" } else { "#000" }, 1 + u8::from(ink.has_heavy_outline));
                format!(r##"fill="#{grey:02x}{grey:02x}{grey:02x}" stroke="{outline}" stroke-width="{width}""##)
            }
        }
    }
}

pub fn write(drawing: &Drawing, styling: Styling, out: &mut String) -> std::fmt::Result {
    for shape in &drawing.shapes {
        match shape {
            Shape::Text { at, anchor, spans } => {
                let anchor = if *anchor == TextAlign::Middle { r#" text-anchor="middle""# } else { "" };
                write!(out, r#"<text x="{}" y="{}"{anchor}"#, number(at.x), number(at.y + BASELINE))?;
                let runs = spans.chunk_by(|a, b| a.tone == b.tone);
                let runs = runs.map(|run| {
                    let text = escaped_xml(&joined(run.iter().map(|it| &it.text), ""));
                    (styling.of(SvgPart::Text, run[0].tone), held(&text, Setting::Sentence).into_owned())
                });
                match Vec::from_iter(runs).as_slice() {
                    [(look, text)] => writeln!(out, " {look}>{text}</text>")?,
                    runs => {
                        let parts = runs.iter().map(|(look, text)| format!("<tspan {look}>{text}</tspan>"));
                        writeln!(out, ">{}</text>", joined(parts, ""))?
                    }
                }
            }
            Shape::Box { corner, size, tone, fill } => {
                let [x, y, width, height] = [corner.x, corner.y, size.x, size.y].map(number);
                let look = styling.of(if *fill == Fill::Paper { SvgPart::Paper } else { SvgPart::Cell }, *tone);
                writeln!(out, r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" {look}/>"#)?
            }
            Shape::Circle { centre, radius, tone } => {
                let [x, y, radius] = [centre.x, centre.y, *radius].map(number);
                writeln!(out, r#"<circle cx="{x}" cy="{y}" r="{radius}" {}/>"#, styling.of(SvgPart::Cell, *tone))?
            }
            Shape::Line { path, tone, is_dashed, has_head } => {
                let (command, mut points) = match path {
                    Path::Straight(points) => ('L', points.clone()),
                    Path::Curve(points) => ('C', points.to_vec()),
                };
                if let ([.., before, tip], true) = (&mut points[..], has_head) {
                    let base = tip.towards(*before, HEAD.x);
                    let aside = (base - *tip).normal() * (HEAD.y / HEAD.x);
                    let corners = joined([*tip, base + aside, base - aside].map(pair), " ");
                    writeln!(out, r#"<polygon points="{corners}" {}/>"#, styling.of(SvgPart::Head, *tone))?;
                    // A heavy line would blunt the tip.
                    *tip = tip.towards(*before, HEAD.x / 2.0);
                }
                let (start, rest) = (pair(points[0]), joined(points[1..].iter().copied().map(pair), " "));
                let dashes = if *is_dashed { r#" stroke-dasharray="5 4""# } else { "" };
                writeln!(out, r#"<path d="M{start}{command}{rest}"{dashes} {}/>"#, styling.of(SvgPart::Line, *tone))?
            }
        }
    }
    Ok(())
}
