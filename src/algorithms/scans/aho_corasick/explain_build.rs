//! How Aho-Corasick's trie and links are built. Each failure link is derived from the parent's.

use super::build::{AhoCorasick, LinkStep};
use super::explain_trie::{Focus, TrieSoFar};
use crate::algorithms::indexes::trie::build::TrieStep;
use crate::model::card::{Tag, vocabulary};
use crate::model::scene::{Context, Role, Scene, Tone};
use crate::model::tree::NodeId;

vocabulary! {
    tags { FAIL = "fail", LINK = "link", NONE = "none", OUTPUT = "output", SHALLOW = "shallow", UP = "up" }
    quantities { CANDIDATE = variable("candidate"), LINKED = variable("linked"), NODE = variable("node") }
    rows { STRING = "string", OUTPUT = "output", FAIL = "fail" }
}

/// One screen in the making of a node's links.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum LinkStage {
    /// Why there are failure links.
    Problem,
    /// What one is, and the order in which they are made.
    Goal,
    /// A child of the root needs no search.
    Shallow,
    /// The failure link of this node is followed.
    Follow(NodeId),
    /// This node has no edge for the last symbol.
    NoEdge(NodeId),
    /// This node has that edge.
    Edge(NodeId),
    Output,
}

impl AhoCorasick {
    /// The screens for the node with this number in `by_depth`.
    pub fn stages(&self, number: usize) -> Vec<LinkStage> {
        let (tree, node) = (&self.trie.tree, self.by_depth[number]);
        let mut stages = if number == 0 { vec![LinkStage::Problem, LinkStage::Goal] } else { Vec::new() };
        let mut state = tree.parent(node);
        stages.extend((state == NodeId::ROOT).then_some(LinkStage::Shallow));
        while state != NodeId::ROOT {
            stages.push(LinkStage::Follow(state));
            state = tree.link(state);
            if tree.link(node) != NodeId::ROOT && state == tree.parent(tree.link(node)) {
                stages.push(LinkStage::Edge(state));
                break;
            }
            stages.push(LinkStage::NoEdge(state));
        }
        stages.extend(self.output[node.index()].map(|_| LinkStage::Output));
        stages
    }

    pub fn explain_part(&self, step: LinkStep, part: usize, context: &Context, scene: &mut Scene) {
        let built = match step {
            LinkStep::Trie(step) => self.explain_insertion(step, context, scene),
            LinkStep::Link(number) => self.explain_links(number, part, context, scene),
        };
        scene.row(row::STRING).keep(|column| column < built.nodes);
        for (key, made) in [(row::FAIL, built.failures), (row::OUTPUT, built.outputs)] {
            let mut is_made = vec![false; self.trie.tree.size()];
            // The root's links are set before the first step.
            is_made[NodeId::ROOT.index()] = true;
            self.by_depth[..made].iter().for_each(|node| is_made[node.index()] = true);
            scene.row(key).keep(|column| is_made[column]);
        }
    }

    fn explain_insertion(&self, step: TrieStep, context: &Context, scene: &mut Scene) -> TrieSoFar {
        self.trie.explain_insertion(step, "pattern", context, scene);
        let (word, node, size, patterns) = match step {
            TrieStep::Symbol { word, node, size, .. } => (word, node, size, word),
            TrieStep::Mark { word, node, size } => (word, node, size, word + 1),
            _ => (0, NodeId::ROOT, 1, 0),
        };
        let (built, depth) =
            (TrieSoFar { nodes: size as usize, patterns, failures: 0, outputs: 0 }, self.trie.tree.depth(node));
        scene.strip = context.pattern_strip(&context.input.patterns[word as usize], depth);
        scene.strip.lane(Role::Pattern);
        scene.strip.mark(0..depth, Tone::Matched);
        scene.set(quantity::NODE, node.index());
        scene.set(quantity::LINKED, node.index());
        scene.picture = Some(self.drawn(Focus { here: Some(node), ..Focus::default() }, built, context));
        built
    }

    /// Shows the string of `node`, and under it that of `suffix`, which ends `gap` symbols before its end.
    fn draw_suffix(&self, node: NodeId, suffix: NodeId, gap: usize, context: &Context, scene: &mut Scene) {
        let tree = &self.trie.tree;
        let end = tree.depth(node) - gap;
        scene.strip = context.pattern_strip(tree.path(node), tree.depth(node));
        scene.strip.title = "A node's string is the path from the root to it".into();
        scene.strip.lane(Role::Text).label = format!("node {}", node.index());
        let start = end - tree.depth(suffix);
        context.lay(&mut scene.strip, Role::Pattern, &format!("node {}", suffix.index()), start, tree.path(suffix));
        scene.strip.mark(start..end, Tone::Known);
        if suffix == NodeId::ROOT {
            scene.strip.lane(Role::Pattern).note = "the root: the empty string".into();
        }
    }

    /// `node 4 ('sh')`, or `the root`.
    pub fn named(&self, node: NodeId, context: &Context) -> String {
        match node {
            NodeId::ROOT => "the root".into(),
            _ => format!("node {} ({})", node.index(), context.string(self.trie.tree.path(node))),
        }
    }

    fn explain_idea(&self, stage: LinkStage, context: &Context, scene: &mut Scene) -> Focus {
        let tree = &self.trie.tree;
        let example = self.by_depth.iter().copied().find(|&node| tree.link(node) != NodeId::ROOT);
        let node = example.unwrap_or(self.by_depth[self.by_depth.len() - 1]);
        let link = tree.link(node);
        self.draw_suffix(node, link, 0, context, scene);
        scene.tag = Tag::IDEA;
        if stage == LinkStage::Problem {
            scene.add(format!(
                "The search will follow the text down the trie. Suppose that it reaches {}, and finds no edge for the \
                 next symbol. It should not read the text again.",
                self.named(node, context)
            ));
            scene.add(match example {
                Some(_) => format!(
                    "But it cannot just go to the root: the suffix {} may begin a match.",
                    context.string(tree.path(link))
                ),
                None => "So it must know if a suffix of what it has read may begin a match.".into(),
            });
        } else {
            scene.add(
                "So each node gets a failure link. It leads to the node for the longest proper suffix of its string \
                 that is in the trie. 'Proper' means shorter than the whole. Each link is found from the parent's \
                 link, so the nodes nearest to the root come first.",
            );
        }
        Focus { here: Some(node), other: Some((link, "its suffix")), ..Focus::default() }
    }

    fn explain_links(&self, number: usize, part: usize, context: &Context, scene: &mut Scene) -> TrieSoFar {
        let (stages, node) = (self.stages(number), self.by_depth[number]);
        let (stage, is_last) = (stages[part], part + 1 == stages.len());
        let has_failure = is_last || stages[part + 1] == LinkStage::Output;
        let built = TrieSoFar {
            failures: number + usize::from(has_failure),
            outputs: number + usize::from(is_last),
            ..self.whole()
        };
        let focus = match stage {
            LinkStage::Problem | LinkStage::Goal => self.explain_idea(stage, context, scene),
            _ => {
                scene.set(quantity::NODE, node.index());
                scene.set(quantity::LINKED, node.index());
                self.explain_stage(node, stage, context, scene)
            }
        };
        if !is_last {
            let tests = stages[..=part].iter().filter(|it| matches!(it, LinkStage::Edge(_) | LinkStage::NoEdge(_)));
            scene.counts.preprocessing += tests.count() as u64;
        } else if stage != LinkStage::Output {
            scene.older_tag = Some(tag::LINK);
        }
        focus.failure_of.into_iter().for_each(|from| scene.light(row::FAIL, from.index()));
        focus.output_of.into_iter().for_each(|from| scene.light(row::OUTPUT, from.index()));
        scene.picture = Some(self.drawn(focus, built, context));
        built
    }

    fn explain_stage(&self, node: NodeId, stage: LinkStage, context: &Context, scene: &mut Scene) -> Focus {
        let tree = &self.trie.tree;
        let (depth, link, v) = (tree.depth(node), tree.link(node), node.index());
        let (c, named) = (context.symbol(tree.path(node)[depth - 1]), |node| self.named(node, context));
        let focus = Focus { here: Some(node), ..Focus::default() };
        match stage {
            LinkStage::Follow(from) => {
                let to = tree.link(from);
                self.draw_suffix(node, to, 1, context, scene);
                scene.set(quantity::CANDIDATE, to.index());
                scene.say(
                    tag::UP,
                    if from == tree.parent(node) {
                        format!(
                            "Now {}. Each proper suffix of it, except the empty one, is a shorter suffix of its \
                             parent's string, followed by {c}. The parent is {}.",
                            named(node),
                            named(from)
                        )
                    } else {
                        format!(
                            "We still want a suffix that can be followed by {c}. The last one tried was {}.",
                            named(from)
                        )
                    },
                );
                scene.add(format!("Its failure link gives the longest one left to try: {}.", named(to)));
                Focus { other: Some((to, "to try")), failure_of: Some(from), ..focus }
            }
            LinkStage::NoEdge(tried) => {
                self.draw_suffix(node, tried, 1, context, scene);
                scene.strip.compared(depth - 1, false);
                scene.set(quantity::CANDIDATE, tried.index());
                scene.say(tag::NONE, format!("There is no edge for {c} from {}.", named(tried)));
                if tried != NodeId::ROOT {
                    scene.add("So that suffix cannot be extended, and we must try a shorter one.");
                    return Focus { other: Some((tried, "tried")), ..focus };
                }
                scene.add(format!(
                    "There is no shorter suffix to try. So the failure link of node {v} leads to the root, node 0."
                ));
                Focus { other: Some((tried, "tried")), failure_of: Some(node), ..focus }
            }
            LinkStage::Edge(tried) => {
                self.draw_suffix(node, link, 0, context, scene);
                scene.strip.compared(depth - 1, true);
                scene.set(quantity::CANDIDATE, tried.index());
                scene.say(
                    tag::FAIL,
                    format!("There is an edge for {c} from {}, and it leads to {}.", named(tried), named(link)),
                );
                scene.add(format!(
                    "That is the longest proper suffix in the trie. So the failure link of node {v} leads to node {}.",
                    link.index()
                ));
                Focus { other: Some((link, "its suffix")), failure_of: Some(node), ..focus }
            }
            LinkStage::Output => {
                let end = self.output[v].unwrap_or(link);
                self.draw_suffix(node, end, 0, context, scene);
                scene.say(
                    tag::OUTPUT,
                    format!("The failure links from node {v} reach {}, which is a whole pattern (●).", named(end)),
                );
                scene.add(format!(
                    "So whenever the search is at node {v}, that pattern has just ended too. Node {v} gets an output \
                     link to node {}, so that the search can report it.",
                    end.index()
                ));
                Focus { other: Some((end, "ends here too")), output_of: Some(node), ..focus }
            }
            _ => {
                self.draw_suffix(node, NodeId::ROOT, 0, context, scene);
                scene.say(
                    tag::SHALLOW,
                    format!(
                        "The string of node {v} is the one symbol {c}. Its only proper suffix is the empty string. So \
                         its failure link leads to the root, node 0."
                    ),
                );
                Focus { failure_of: Some(node), ..focus }
            }
        }
    }
}
