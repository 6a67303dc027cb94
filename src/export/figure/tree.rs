//! A tree with round nodes, and its links as dashed curves.

use super::characters::characters;
use super::drawing::{Coordinates, Drawing, Fill, LETTER, Path, Shape, TextAlign, text_size};
use crate::base::stand_in::width;
use crate::model::scene::diagram::{Arrow, Node, Outline, TreeDiagram, TreeNode};
use crate::model::scene::{Span, Tone};

/// The widths of characters between two subtrees, where there are links and where there are none.
const GAP_WITH_LINKS: usize = 10;
const GAP: usize = 2;
/// From a node's centre to its caption.
const CAPTION_DROP: f32 = 25.0;
/// How far a link may bend to either side, as a share of its length. The first that is clear is taken.
const BENDS: [f32; 14] = [0.2, -0.2, 0.1, -0.1, 0.28, -0.28, 0.05, -0.05, 0.36, -0.36, 0.45, -0.45, 0.6, -0.6];

fn radius(node: &Node) -> f32 {
    if node.name.is_empty() { 8.0 } else { (LETTER.x * width(&node.name) as f32 / 2.0 + 5.0).max(14.0) }
}

struct TreeLayout<'a> {
    tree: &'a TreeDiagram,
    centres: Vec<Coordinates>,
    /// Long labels need an upright part of the edge to stand beside.
    has_long_labels: bool,
}

pub fn draw(tree: &TreeDiagram) -> Drawing {
    let has_long_labels = tree.nodes.iter().any(|node| node.label.len() > 1);
    let gap = if tree.links.is_empty() || has_long_labels { GAP } else { GAP_WITH_LINKS };
    let level = if has_long_labels { 78.0 } else { 62.0 };
    let columns = tree.columns(gap).of_nodes;
    let centre =
        |(column, node): (usize, &TreeNode)| Coordinates::new(column as f32 * LETTER.x, node.level as f32 * level);
    let layout =
        TreeLayout { tree, centres: columns.into_iter().zip(&tree.nodes).map(centre).collect(), has_long_labels };

    let mut drawing = Drawing::default();
    for (index, node) in tree.nodes.iter().enumerate() {
        node.children.iter().for_each(|&child| layout.edge(&mut drawing, index, child));
    }
    let mut obstacles = layout.letters(&drawing);
    tree.links.iter().for_each(|&link| layout.link(&mut drawing, link, &mut obstacles));
    // A link that cannot avoid a label passes behind it.
    drawing.shapes.sort_by_key(|shape| !matches!(shape, Shape::Line { .. }));
    tree.nodes.iter().zip(&layout.centres).for_each(|(entry, &centre)| node(&mut drawing, &entry.node, centre));

    let mut whole = Drawing::default();
    if tree.heading.height() > 0 {
        let sample =
            Path::Straight(vec![Coordinates::new(0.0, LETTER.y / 2.0), Coordinates::new(30.0, LETTER.y / 2.0)]);
        whole.shapes.push(Shape::Line { path: sample, tone: Tone::Known, is_dashed: true, has_head: true });
        whole.paste(characters(&tree.heading), Coordinates::new(38.0, 0.0));
    }
    whole.paste(drawing.settled(), Coordinates::new(0.0, whole.size().y + 6.0));
    whole
}

fn node(drawing: &mut Drawing, node: &Node, centre: Coordinates) {
    let (radius, tone) =
        (radius(node), if matches!(node.tone, Tone::Lit | Tone::Found) { node.tone } else { Tone::Plain });
    match node.outline {
        Outline::Round => drawing.circle(centre, radius, node.accepts, tone),
        Outline::Square => {
            let size = Coordinates::new(2.0 * radius - 4.0, 24.0);
            drawing.shapes.push(Shape::Box { corner: centre - size * 0.5, size, tone, fill: Fill::Shade });
        }
    }
    drawing.text(centre, TextAlign::Middle, &node.name, tone);
    let markers = node.marker_glyphs();
    let before = centre - Coordinates::new(radius + 3.0 + LETTER.x * width(&markers) as f32, 0.0);
    drawing.text(before, TextAlign::Start, &markers, Tone::Pointing);
    if let Some(caption) = &node.caption {
        drawing.glyph(
            centre + Coordinates::new(0.0, radius.min(14.0) - 14.0 + CAPTION_DROP),
            caption.text(),
            node.tone,
        );
    }
}

impl TreeLayout<'_> {
    /// The middle of each letter of the edges' labels, which are drawn already, and of the nodes' captions.
    fn letters(&self, drawing: &Drawing) -> Vec<Coordinates> {
        let mut letters = Vec::new();
        let mut add = |middle: Coordinates, breadth: f32, count: usize| {
            let start = middle.x - breadth / 2.0;
            letters
                .extend((0..count).map(|letter| Coordinates::new(start + (letter as f32 + 0.5) * LETTER.x, middle.y)));
        };
        for shape in &drawing.shapes {
            if let Shape::Text { at, spans, .. } = shape {
                add(*at, text_size(spans).x, spans.len());
            }
        }
        for (entry, &centre) in self.tree.nodes.iter().zip(&self.centres) {
            let count = entry.node.caption.as_ref().map_or(0, |caption| width(caption.text()));
            add(centre + Coordinates::new(0.0, CAPTION_DROP), count as f32 * LETTER.x, count);
        }
        letters
    }

    fn edge(&self, drawing: &mut Drawing, parent: usize, child: usize) {
        let (from, to, entry) = (self.centres[parent], self.centres[child], &self.tree.nodes[child]);
        let tone = if entry.is_on_path { Tone::Matched } else { Tone::Plain };
        let spans: Vec<Span> = entry.label.clone();
        if self.has_long_labels {
            let bend = Coordinates::new(to.x, from.y + 42.0);
            let curve = [
                from,
                Coordinates::new(from.x + 0.7 * (to.x - from.x), from.y + 20.0),
                Coordinates::new(to.x, from.y + 22.0),
                bend,
            ];
            drawing.shapes.push(Shape::Line { path: Path::Curve(curve), tone, is_dashed: false, has_head: false });
            drawing.line([bend, to], tone);
            drawing.label(bend + Coordinates::new(5.0 + text_size(&spans).x / 2.0, 8.0), spans);
        } else {
            drawing.line([from, to], tone);
            let aside = if to.x < from.x { -13.0 } else { 13.0 };
            let at = from + (to - from) * 0.5 + Coordinates::new(aside, if to.x == from.x { 0.0 } else { -5.0 });
            drawing.label(at, spans);
        }
    }

    fn link(&self, drawing: &mut Drawing, link: Arrow, obstacles: &mut Vec<Coordinates>) {
        let (from, to) = (self.centres[link.from], self.centres[link.to]);
        let [leaving, arriving] = [link.from, link.to].map(|index| radius(&self.tree.nodes[index].node));
        let bent = |bend: f32| {
            let aside = (to - from).normal() * bend;
            let (first, second) = (from + (to - from) * 0.25 + aside, from + (to - from) * 0.75 + aside);
            Path::Curve([from.towards(first, leaving), first, second, to.towards(second, arriving + 1.0)])
        };
        let others = Vec::from_iter(self.centres.iter().copied().filter(|&centre| centre != from && centre != to));
        let near = |path: &Path, points: &[Coordinates], distance: f32| {
            path.samples().iter().filter(|&&at| points.iter().any(|&point| (point - at).length() < distance)).count()
        };
        // A link that runs through a node would seem to end there.
        let touches = |path: &Path| (near(path, &others, 21.0), near(path, obstacles, 11.0));
        let path = BENDS.map(bent).into_iter().min_by_key(touches).expect("there are bends");
        // Later links may cross this one, but should not run along it.
        obstacles.extend(path.samples().into_iter().step_by(2));
        let tone = if link.is_in_use { Tone::Pointing } else { Tone::Known };
        drawing.shapes.push(Shape::Line { path, tone, is_dashed: true, has_head: true });
    }
}
