//! Shapes on a plane. The unit is a pixel of SVG, and y grows downwards.

use std::ops::{Add, Mul, Sub};

use crate::base::stand_in::width;
use crate::model::scene::{Span, Tone};

/// The width of a character, and the height of a line.
pub const LETTER: Coordinates = Coordinates::new(8.4, 18.0);

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Coordinates {
    pub x: f32,
    pub y: f32,
}

impl Coordinates {
    pub const fn new(x: f32, y: f32) -> Self {
        Self { x, y }
    }

    pub fn length(self) -> f32 {
        self.x.hypot(self.y)
    }

    /// The point that is `distance` from this one, on the way to `other`.
    pub fn towards(self, other: Self, distance: f32) -> Self {
        self + (other - self) * (distance / (other - self).length().max(f32::EPSILON))
    }

    /// Turned by a right angle.
    pub fn normal(self) -> Self {
        Self::new(-self.y, self.x)
    }
}

impl Add for Coordinates {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Coordinates {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f32> for Coordinates {
    type Output = Self;

    fn mul(self, factor: f32) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TextAlign {
    Start,
    Middle,
}

/// What is inside a box or a circle.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Fill {
    /// The tone's own shade, inside an outline.
    Shade,
    /// Paper and no outline, to clear the way for a label.
    Paper,
}

pub enum Path {
    Straight(Vec<Coordinates>),
    /// Its start, two control points, and its end.
    Curve([Coordinates; 4]),
}

impl Path {
    /// Enough of its points to tell where it runs.
    pub fn samples(&self) -> Vec<Coordinates> {
        match self {
            Self::Straight(points) => points.clone(),
            Self::Curve(curve) => (0..=32_u8).map(|step| on_curve(*curve, f32::from(step) / 32.0)).collect(),
        }
    }
}

pub fn on_curve([a, b, c, d]: [Coordinates; 4], t: f32) -> Coordinates {
    let s = 1.0 - t;
    a * (s * s * s) + b * (3.0 * s * s * t) + c * (3.0 * s * t * t) + d * (t * t * t)
}

pub enum Shape {
    /// `at` is halfway up the letters.
    Text {
        at: Coordinates,
        anchor: TextAlign,
        spans: Vec<Span>,
    },
    Box {
        corner: Coordinates,
        size: Coordinates,
        tone: Tone,
        fill: Fill,
    },
    Circle {
        centre: Coordinates,
        radius: f32,
        tone: Tone,
    },
    Line {
        path: Path,
        tone: Tone,
        is_dashed: bool,
        has_head: bool,
    },
}

impl Shape {
    fn points_mut(&mut self) -> &mut [Coordinates] {
        match self {
            Self::Text { at, .. } | Self::Box { corner: at, .. } | Self::Circle { centre: at, .. } => {
                std::slice::from_mut(at)
            }
            Self::Line { path: Path::Straight(points), .. } => points,
            Self::Line { path: Path::Curve(points), .. } => points,
        }
    }

    /// Points that lie as far out as it does.
    fn outline(&self) -> Vec<Coordinates> {
        match self {
            Self::Text { at, anchor, spans } => {
                let size = text_size(spans);
                let corner =
                    *at - Coordinates::new(if *anchor == TextAlign::Middle { size.x / 2.0 } else { 0.0 }, size.y / 2.0);
                vec![corner, corner + size]
            }
            Self::Box { corner, size, .. } => vec![*corner, *corner + *size],
            Self::Circle { centre, radius, .. } => {
                [-radius, *radius].map(|by| *centre + Coordinates::new(by, by)).into()
            }
            Self::Line { path, .. } => path.samples(),
        }
    }
}

pub fn text_size(spans: &[Span]) -> Coordinates {
    Coordinates::new(LETTER.x * spans.iter().map(|span| width(&span.text)).sum::<usize>() as f32, LETTER.y)
}

/// Later shapes lie on top. Nothing is left of 0 or above it.
#[derive(Default)]
pub struct Drawing {
    pub shapes: Vec<Shape>,
    /// It is at least this large, even if nothing is drawn there.
    pub least: Coordinates,
    /// How far from the left the step at hand happens, for a medium that scrolls.
    pub focus: Option<f32>,
}

impl Drawing {
    pub fn text(&mut self, at: Coordinates, anchor: TextAlign, text: &str, tone: Tone) {
        if !text.is_empty() {
            self.shapes.push(Shape::Text { at, anchor, spans: vec![Span::new(text, tone)] });
        }
    }

    /// Text on a clear patch, for the middle of an edge.
    pub fn label(&mut self, at: Coordinates, spans: Vec<Span>) {
        let size = text_size(&spans) + Coordinates::new(4.0, -3.0);
        self.shapes.push(Shape::Box { corner: at - size * 0.5, size, tone: Tone::Plain, fill: Fill::Paper });
        self.shapes.push(Shape::Text { at, anchor: TextAlign::Middle, spans });
    }

    pub fn line(&mut self, points: impl Into<Vec<Coordinates>>, tone: Tone) {
        self.shapes.push(Shape::Line { path: Path::Straight(points.into()), tone, is_dashed: false, has_head: false });
    }

    pub fn arrow(&mut self, path: Path, tone: Tone) {
        self.shapes.push(Shape::Line { path, tone, is_dashed: false, has_head: true });
    }

    /// A node or a state. One that accepts has a second circle inside.
    pub fn circle(&mut self, centre: Coordinates, radius: f32, accepts: bool, tone: Tone) {
        let radii = [radius].into_iter().chain(accepts.then_some(radius - 3.0));
        self.shapes.extend(radii.map(|radius| Shape::Circle { centre, radius, tone }));
    }

    pub fn paste(&mut self, mut other: Self, corner: Coordinates) {
        other.shapes.iter_mut().flat_map(Shape::points_mut).for_each(|point| *point = *point + corner);
        self.shapes.append(&mut other.shapes);
    }

    /// Moves it so that what was drawn left of 0 or above it comes into view.
    pub fn settled(self) -> Self {
        let points = self.shapes.iter().flat_map(Shape::outline);
        let least =
            points.fold(Coordinates::default(), |least, it| Coordinates::new(least.x.min(it.x), least.y.min(it.y)));
        let mut settled = Self::default();
        settled.paste(self, least * -1.0);
        settled
    }

    pub fn size(&self) -> Coordinates {
        let points = self.shapes.iter().flat_map(Shape::outline);
        points.fold(self.least, |most, it| Coordinates::new(most.x.max(it.x), most.y.max(it.y)))
    }
}
