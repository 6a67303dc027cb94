//! What each step of the Z algorithm shows and says.

use super::search::Z;
use super::z_box::{Knowledge, ZBox, ZEntry};
use crate::base::english::count;
use crate::model::card::{Quantity, Tag, Vocabulary, vocabulary};
use crate::model::scene::{Context, Explain, Scene, Table, Tone};
use crate::model::trace::{Action, Moment};

vocabulary! {
    tags { COPY = "copy", EXTEND = "extend" }
    quantities { LEFT = in_text("left"), RIGHT = in_text("right") }
    rows { Z = "z" }
}

impl Z {
    /// Draws the box, and says what it tells of position `at`.
    fn explain_box(&self, zbox: ZBox, at: usize, context: &Context, scene: &mut Scene) {
        draw_box(zbox, scene);
        if at >= zbox.end {
            return scene.add(format!(
                "It is not inside a Z-box, so nothing is known. Comparing starts at index {}.",
                context.first_index
            ));
        }
        let (mirror, left) = (at - zbox.start, zbox.end - at);
        scene.light(row::Z, mirror);
        scene.add(format!(
            "The Z-box equals a prefix of the pattern. So from here it looks like the pattern from index {}, and {}.",
            context.pattern_index(mirror),
            context.cell(row::Z, &self.z, mirror)
        ));
        scene.add(match zbox.knowledge(at, &self.z) {
            Knowledge::Exactly(length) => {
                format!("That is less than the {left} left in the box. So the value is {length}, with no comparison.")
            }
            Knowledge::AtLeast(_) => {
                format!(
                    "That reaches the end of the box. So the value is at least {left}, and only what comes after the \
                     box is compared."
                )
            }
        });
    }
}

/// A book that counts from 1 has r on the box's last symbol.
fn extent(context: &Context) -> &'static str {
    if context.first_index == 0 { "It covers l to r - 1." } else { "It covers l to r." }
}

fn draw_box(zbox: ZBox, scene: &mut Scene) {
    scene.strip.bracket("Z-box", zbox.start..zbox.end, Tone::Known);
    scene.set(quantity::LEFT, zbox.start);
    scene.set(quantity::RIGHT, zbox.end);
}

impl Explain for Z {
    const VOCABULARY: &[Vocabulary] = &[VOCABULARY];

    fn tables(&self, context: &Context) -> Vec<Table> {
        vec![Table::new(
            "Z values",
            "j",
            0..context.m(),
            vec![context.pattern_row(&self.pattern), context.row(row::Z, self.z.iter().copied())],
        )]
    }

    fn explain_build(&self, steps: &[Option<ZEntry>], context: &Context, scene: &mut Scene) {
        let at = steps.len() - 1;
        scene.row(row::Z).keep(|column| column <= at);
        scene.strip = context.copy_strip(&self.pattern, at, at);
        scene.set(Quantity::PLACE, at);
        match steps[at] {
            None => {
                draw_box(ZBox::default(), scene);
                let first = match context.cell(row::Z, &self.z, 0) {
                    cell if !cell.is_shown => "The first index needs no entry.".into(),
                    cell if cell.entry == 0 => format!("The search never reads the first entry, so we write {cell}."),
                    cell => format!("So {cell}."),
                };
                scene.say(
                    Tag::BEGIN,
                    format!(
                        "An entry of {} will be the length of the longest prefix of the pattern that starts at that \
                         index. {first} Of the prefixes found from index {} on, the one that ends furthest right is the \
                         Z-box. {}",
                        context.label(row::Z),
                        context.pattern_index(1),
                        extent(context)
                    ),
                );
            }
            Some(ZEntry { length, zbox, knew, .. }) => {
                let (Knowledge::Exactly(known) | Knowledge::AtLeast(known)) = knew;
                scene.strip.mark(at..at + length, Tone::Matched);
                scene.strip.mark(at..at + known, Tone::Known);
                scene.say(
                    if matches!(knew, Knowledge::Exactly(_)) { tag::COPY } else { tag::EXTEND },
                    format!("Index {}.", context.pattern_index(at)),
                );
                self.explain_box(zbox, at, context, scene);
                if let Knowledge::AtLeast(_) = knew {
                    if at + length < context.m() {
                        scene.strip.compared(at + length, false);
                    }
                    scene.add(format!("So {}.", context.cell(row::Z, &self.z, at)));
                }
            }
        }
        scene.light(row::Z, at);
    }

    fn explain_search(&self, moment: &Moment<Self>, context: &Context, scene: &mut Scene) {
        let (at, zbox) = (moment.state.at, moment.state.zbox);
        let copied = matches!(zbox.knowledge(at, &self.z), Knowledge::Exactly(_));
        draw_box(zbox, scene);
        match (moment.action, moment.note) {
            (Action::Start, _) => scene.add(format!(
                "Of the prefixes found, the one that ends furthest right is the Z-box. {}",
                extent(context)
            )),
            (Action::Align { .. }, _) => {
                scene.say(if copied { tag::COPY } else { Tag::ALIGN }, format!("Position {}.", context.index(at)));
                self.explain_box(zbox, at, context, scene);
            }
            (Action::Shift(_), Some(length)) => {
                scene.add(format!(
                    "The longest prefix of the pattern that starts at position {} has {}.",
                    context.index(at),
                    count(length, "symbol")
                ));
                if !copied && length > 0 {
                    draw_box(ZBox { start: at, end: at + length }, scene);
                    scene.add("No earlier prefix ends further right, so this is the new Z-box.");
                }
                scene.add("Every position gets a value, so the shift is always 1.");
            }
            _ => {}
        }
    }
}
