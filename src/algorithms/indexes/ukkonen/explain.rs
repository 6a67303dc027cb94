//! The steps of Ukkonen's construction, in terms of its three rules.

use super::build::Ukkonen;
use super::explain_stages::{ExtensionStage, waiting_for_link};
use crate::algorithms::indexes::suffix_tree::explain::{ExplainConstruction, TreeStage};
use crate::algorithms::indexes::suffix_tree::growing::{Growth, SuffixTree, TreeStep};
use crate::base::english::{capitalised, count};
use crate::model::card::{Quantity, Tag, Vocabulary, vocabulary};
use crate::model::scene::diagram::Node;
use crate::model::scene::draw::{Link, Links, MOST_LINKS};
use crate::model::scene::{Context, Role, Scene, Tone};
use crate::model::tree::{NodeId, Point};

vocabulary! {
    tags {
        DOWN = "down",
        DROP = "drop",
        HOP = "hop",
        JUMP = "jump",
        LEAF = "leaf",
        LINK = "link",
        PRESENT = "present",
        READ = "read",
        SPLIT = "split"
    }
    quantities {
        EDGE = variable("edge"),
        LENGTH = variable("length"),
        NODE = variable("node"),
        REMAINDER = variable("remainder"),
        WAITING = variable("waiting")
    }
}

impl ExplainConstruction for Ukkonen {
    const VOCABULARY: Vocabulary = VOCABULARY;
    const POINT: &str = " · ▸ active point";

    fn internal_node(index: &SuffixTree<Self>, node: NodeId) -> Node {
        Node::named(index.letter(node), Tone::Heading)
    }

    fn suffix_link(index: &SuffixTree<Self>, node: NodeId) -> Option<NodeId> {
        (node != NodeId::ROOT && !index.tree.is_leaf(node)).then(|| index.tree.link(node))
    }

    fn finished_links(index: &SuffixTree<Self>) -> Vec<Links> {
        index.links(index.tree.size(), None)
    }

    fn reached(index: &SuffixTree<Self>, step: &TreeStep) -> usize {
        index.next(step)
    }

    fn lead_ins(index: &SuffixTree<Self>, steps: &[TreeStep]) -> usize {
        index.stages(steps).len() - 1
    }

    fn explain_part(index: &SuffixTree<Self>, steps: &[TreeStep], number: usize, context: &Context, scene: &mut Scene) {
        let (stages, step) = (index.stages(steps), steps[steps.len() - 1]);
        match stages[number] {
            ExtensionStage::Own => index.explain_rule(steps, context, scene),
            ExtensionStage::Link { node, shown } => index.explain_link(node, shown, context, scene),
            idea @ (ExtensionStage::Rules | ExtensionStage::Waiting) => {
                index.explain_idea(idea, steps[0], context, scene)
            }
            moving => index.explain_move(moving, steps, context, scene),
        }
        if step.change == Growth::Hop && number + 1 == stages.len() {
            scene.older_tag = Some(tag::HOP);
        }
    }
}

impl SuffixTree<Ukkonen> {
    /// Internal nodes are lettered in the order they were made. Each was followed by a leaf.
    pub fn letter(&self, node: NodeId) -> String {
        if node == NodeId::ROOT {
            return "root".into();
        }
        let number = node.index() - 1 - self.tree.start(NodeId::numbered(node.index() + 1));
        let round = if number < 26 { String::new() } else { (number / 26).to_string() };
        format!("{}{round}", char::from(b'A' + (number % 26) as u8))
    }

    /// `node B ('issi')`, or `the root`.
    pub fn named(&self, node: NodeId, context: &Context) -> String {
        match node {
            NodeId::ROOT => "the root".into(),
            _ => format!("node {} ({})", self.letter(node), context.string(self.tree.path(node))),
        }
    }

    /// The links of the nodes below the number `linked`: the latest, and the one in use.
    fn links(&self, linked: usize, in_use: Option<NodeId>) -> Vec<Links> {
        let internal = (1..linked).rev().map(NodeId::numbered).filter(|&node| !self.tree.is_leaf(node));
        let mut nodes: Vec<NodeId> = internal.take(MOST_LINKS + 1).chain(in_use).collect();
        nodes.sort_unstable();
        nodes.dedup();
        let link = |node| Link { from: node, to: self.tree.link(node), is_in_use: in_use == Some(node) };
        let links = Links { label: "suffix links", links: nodes.into_iter().map(link).collect(), remark: "" };
        if links.links.is_empty() { Vec::new() } else { vec![links] }
    }

    /// Shows the tree, with `active` as the active point's node and length.
    fn show_active(
        &self,
        frame: TreeStage,
        active: (NodeId, usize),
        links: Vec<Links>,
        context: &Context,
        scene: &mut Scene,
    ) {
        self.show(frame, links, context, scene);
        let (suffix, next, (node, length)) = (self.suffix(&frame.step), self.next(&frame.step), active);
        let edge = match self.tree.symbols.get(suffix + self.tree.depth(node)) {
            Some(&first) if length > 0 => context.symbol(first),
            _ => "none".into(),
        };
        let (remainder, node) = (next + 1 - suffix, self.letter(node));
        let has_its_leaf = matches!(frame.step.change, Growth::Leaf | Growth::Split);
        let waiting = remainder - usize::from(has_its_leaf);
        let marks = scene.strip.lane(Role::Marks);
        marks.label = "waiting".into();
        if has_its_leaf && suffix < next {
            marks.cells.remove(&suffix);
        }
        scene.strip.title +=
            &format!(" · remainder {waiting} · active point: node {node}, edge {edge}, length {length}");
        scene.set(Quantity::POINTER, next);
        // Lesson files may name the remainder as it was before this step's leaf.
        scene.set(quantity::REMAINDER, remainder);
        scene.set(quantity::WAITING, waiting);
        scene.set(quantity::NODE, node);
        scene.set(quantity::EDGE, edge);
        scene.set(quantity::LENGTH, length);
    }

    fn frame_of(&self, step: TreeStep) -> TreeStage {
        self.frame(step, self.next(&step) + 1)
    }

    fn explain_idea(&self, idea: ExtensionStage, begin: TreeStep, context: &Context, scene: &mut Scene) {
        let mut frame = self.frame(begin, 0);
        if let ExtensionStage::Rules = idea {
            scene.say(
                Tag::BEGIN,
                "Each new symbol makes every suffix one longer. There are three rules for that. Rule 1: a suffix that \
                 ends at a leaf just grows with its edge. Rule 2: a suffix that is not in the tree gets a new leaf. \
                 Rule 3: a suffix that is in the tree already needs no leaf yet. It waits.",
            );
        } else {
            frame.point = Some(Point { node: NodeId::ROOT, matched: 0 });
            scene.say(
                Tag::BEGIN,
                "The remainder counts the suffixes that wait for a leaf. The active point (▸) shows how far the \
                 longest of them is known to be in the tree. It is written as a node, the first symbol of an edge \
                 from that node, and the length down that edge. It starts at the root.",
            );
        }
        self.show(frame, Vec::new(), context, scene);
    }

    fn explain_rule(&self, steps: &[TreeStep], context: &Context, scene: &mut Scene) {
        let (step, symbols) = (steps[steps.len() - 1], &self.tree.symbols);
        if step.change == Growth::Begin {
            self.show(self.frame(step, 0), Vec::new(), context, scene);
            return scene.say(
                Tag::BEGIN,
                "A suffix tree has a path from the root for every suffix of the text. Ukkonen's algorithm builds it \
                 in one pass, from left to right. After each symbol, the tree holds every suffix of what has been \
                 read. The end marker is added, so that at the end each suffix has a leaf.",
            );
        }
        let (suffix, next, is_present) = (self.suffix(&step), self.next(&step), step.change == Growth::Present);
        let unlinked = if step.change == Growth::Split { waiting_for_link(steps) } else { None };
        let links = self.links(unlinked.map_or(step.size as usize, NodeId::index), None);
        self.show_active(
            self.frame_of(step),
            (step.node, step.length as usize + usize::from(is_present)),
            links,
            context,
            scene,
        );

        let (c, waiting) = (context.symbol(symbols[next]), context.string(&symbols[suffix..=next]));
        let (remainder, leaf) = (next + 1 - suffix, context.index(suffix));
        match step.change {
            Growth::Read => {
                let marker = if next == context.n() { "the end marker " } else { "" };
                scene.say(tag::READ, format!("Read {marker}{c} (▲)."));
                scene.add(match suffix {
                    0 => "Rule 1 has nothing to do, because there is no leaf yet.",
                    _ => {
                        "Rule 1: each leaf's edge grows by it. That takes no work, because such an edge just means 'up \
                         to the last symbol read'."
                    }
                });
                scene.add(match remainder {
                    1 => format!("One suffix has no leaf: {waiting}. It is checked next."),
                    _ => format!(
                        "{} have no leaf. The longest, {waiting}, is checked first. Its part {} ends at ▸.",
                        count(remainder, "suffix"),
                        context.string(&symbols[suffix..next])
                    ),
                });
            }
            Growth::Leaf => scene.say(
                tag::LEAF,
                format!(
                    "Rule 2. The active point is at {}, and no edge from there begins with {c}. So the suffix \
                     {waiting} is not in the tree. It gets a new edge, to leaf {leaf}.",
                    self.named(step.node, context)
                ),
            ),
            Growth::Split => {
                let (internal, known) = (NodeId::numbered(step.size as usize), context.string(&symbols[suffix..next]));
                let other = context.symbol(symbols[self.tree.start(internal) + next - suffix]);
                scene.say(
                    tag::SPLIT,
                    format!(
                        "Rule 2. After {known}, the edge goes on with {other}, and not with {c}. So the suffix \
                         {waiting} is not in the tree."
                    ),
                );
                scene.add(format!(
                    "A new node {} splits the edge at the active point. From there a new edge leads to leaf {leaf}.",
                    self.letter(internal)
                ));
            }
            _ => {
                scene.say(
                    tag::PRESENT,
                    format!(
                        "Rule 3. The tree goes on with {c} at the active point, so {waiting} is in it already. The \
                         active point moves over {c}."
                    ),
                );
                scene.add(match remainder {
                    1 => "This suffix waits for a leaf.".into(),
                    _ => format!("The shorter suffixes are then in the tree too. So all {remainder} wait for a leaf."),
                });
            }
        }
        if matches!(step.change, Growth::Leaf | Growth::Split) {
            scene.add(format!("The remainder drops to {}.", remainder - 1));
        }
    }

    fn explain_link(&self, node: NodeId, shown: TreeStep, context: &Context, scene: &mut Scene) {
        let (frame, to) =
            (TreeStage { other: Some((node, "gets its link")), ..self.frame_of(shown) }, self.tree.link(node));
        self.show_active(
            frame,
            (shown.node, shown.length as usize),
            self.links(node.index() + 1, Some(node)),
            context,
            scene,
        );
        let from = self.letter(node);
        scene.say(
            tag::LINK,
            format!(
                "{} is new. Its string without the first symbol leads to {}.",
                capitalised(&self.named(node, context)),
                self.named(to, context)
            ),
        );
        scene.add(format!("We record that as the suffix link {from}→{}.", self.letter(to)));
        scene.add(format!(
            "It is a shortcut for later: after a suffix that passes {from}, the next shorter one passes the link's \
             end."
        ));
    }

    fn explain_move(&self, stage: ExtensionStage, steps: &[TreeStep], context: &Context, scene: &mut Scene) {
        let [.., before, step] = *steps else { return };
        let (from, to) = match stage {
            ExtensionStage::Jump { from, to } | ExtensionStage::Down { from, to } => (from, to),
            ExtensionStage::Drop(to) => (NodeId::ROOT, to),
            _ => return,
        };
        let mut frame = self.frame_of(if step.change == Growth::Hop { to } else { before });
        let has_arrived = to.node == step.node;
        if !has_arrived {
            frame.point = Some(Point { node: to.node, matched: self.tree.depth(to.node) });
        }
        frame.other = (from != to.node).then_some((from, "its node before"));
        let linked = if before.change == Growth::Split { before.size } else { step.size };
        let followed = matches!(stage, ExtensionStage::Jump { .. }).then_some(from);
        self.show_active(frame, (to.node, to.length as usize), self.links(linked as usize, followed), context, scene);

        let (symbols, suffix, next) = (&self.tree.symbols, self.suffix(&to), self.next(&to));
        let (length, shorter) = (
            to.length as usize,
            format!("Next is the suffix {}, one symbol shorter.", context.string(&symbols[suffix..=next])),
        );
        match stage {
            ExtensionStage::Drop(_) => {
                let left = match length {
                    0 => "That leaves length 0: the root itself.".into(),
                    _ => format!("That leaves edge {} and length {length}.", context.symbol(symbols[suffix])),
                };
                scene.say(
                    tag::DROP,
                    format!(
                        "{shorter} The active point is counted from the root, so we just drop its first symbol. {left}"
                    ),
                )
            }
            ExtensionStage::Jump { .. } => scene.say(
                tag::JUMP,
                format!(
                    "{shorter} To drop the first symbol, follow the suffix link from {} to {}. The edge and the \
                     length stay the same.",
                    self.named(from, context),
                    self.named(to.node, context)
                ),
            ),
            _ => {
                let edge = &self.tree.path(to.node)[self.tree.depth(from)..];
                let (old, skipped) = (length + edge.len(), edge.len());
                scene.say(
                    tag::DOWN,
                    format!(
                        "Walk down: the active point is counted from the last node on its path. The length was {old}, \
                         and the edge {} has {}. So the node becomes {}, and the length {old} - {skipped} = {length}.",
                        context.string(edge),
                        count(skipped, "symbol"),
                        self.letter(to.node)
                    ),
                );
                scene.add("Nothing is compared: this path is known to be in the tree.");
            }
        }
        if !has_arrived {
            scene.add(format!("From ▸ it must still go down {}.", context.string(&symbols[next - length..next])));
        }
    }
}
