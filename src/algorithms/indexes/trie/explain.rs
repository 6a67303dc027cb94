//! What each step of the two tries shows and says.

use super::build::{Trie, TrieStep, WordTree};
use super::word_scan;
use crate::algorithms::indexes::lookup;
use crate::algorithms::indexes::lookup::explain::{ExplainIndex, HERE};
use crate::algorithms::indexes::lookup::search::Lookup;
use crate::base::english::{count, grouped, some_of};
use crate::model::card::{Quantity, Tag, Vocabulary, vocabulary};
use crate::model::scene::diagram::{Caption, Node};
use crate::model::scene::draw::{NodeMark, TreeTitle, TreeView, tree_graph};
use crate::model::scene::{Context, Fact, Graph, Match, Picture, Role, Scene, Tone, Vertex};
use crate::model::trace::Hit;
use crate::model::tree::{NodeId, Point};

vocabulary! {
    tags { FOLLOW = "follow", MARK = "mark", MERGE = "merge", NEW = "new" }
    quantities { NODES = variable("nodes") }
}

const COMPLETIONS: usize = 8;

impl WordTree {
    /// A node as it looks once the words below this number are marked.
    fn node(&self, node: NodeId, marked: u32, context: &Context) -> Node {
        if self.words_at(node).first().is_none_or(|&first| first >= marked) {
            return Node::nameless(Tone::Dim);
        }
        let caption = self.tree.is_leaf(node).then(|| Caption::Word(context.abridged(self.tree.path(node), 16)));
        Node { accepts: true, caption, ..Node::nameless(Tone::Known) }
    }

    /// Tells of one step of inserting a word.
    pub fn explain_insertion(&self, step: TrieStep, noun: &str, context: &Context, scene: &mut Scene) {
        match step {
            TrieStep::Symbol { node, is_new, .. } => {
                let path = self.tree.path(node);
                let (c, spelled) = (context.symbol(path[path.len() - 1]), context.string(path));
                scene.set(Quantity::PLACE, path.len() - 1);
                if is_new {
                    scene.say(
                        tag::NEW,
                        format!(
                            "There is no edge for {c} yet, because no earlier {noun} begins with {spelled}. So we add \
                             that edge, and a new node."
                        ),
                    );
                } else {
                    scene.say(
                        tag::FOLLOW,
                        format!(
                            "There is an edge for {c} already, because an earlier {noun} begins with {spelled} too. \
                             We follow it, and add nothing."
                        ),
                    );
                }
            }
            TrieStep::Mark { word, node, .. } => {
                let spelled = context.string(self.tree.path(node));
                scene.say(
                    tag::MARK,
                    if self.words_at(node)[0] < word {
                        format!(
                            "{spelled} was inserted before. Its node is marked already. The mark now holds this \
                             {noun}'s number too."
                        )
                    } else {
                        format!(
                            "{spelled} ends here, so its node is marked (●). The mark tells a whole {noun} from a \
                             prefix of a longer one."
                        )
                    },
                );
            }
            _ => scene.say(
                Tag::BEGIN,
                format!(
                    "A trie is a tree with one symbol on each edge. A node stands for the string on the path from the \
                     root to it. At first there is only the root. Each {noun} will be added as a path from there."
                ),
            ),
        }
    }

    fn completions(&self, node: NodeId, context: &Context) -> String {
        let mut ends: Vec<NodeId> = self.tree.below(node).filter(|&end| !self.words_at(end).is_empty()).collect();
        ends.sort_unstable_by_key(|&end| self.words_at(end)[0]);
        some_of(ends.iter().map(|&end| context.string(self.tree.path(end))), ends.len(), COMPLETIONS)
    }
}

impl ExplainIndex for Trie {
    const VOCABULARY: &[Vocabulary] = &[VOCABULARY, lookup::explain::VOCABULARY];

    fn drawn(&self, point: Option<Point>, _: &dyn Fn(NodeId) -> bool, context: &Context) -> Picture {
        let (words, tree) = (self.finished(), &self.finished().tree);
        let node = |node| words.node(node, u32::MAX, context);
        let view = TreeView {
            tree,
            exists: &|_| true,
            size: tree.size(),
            read: context.n(),
            node: &node,
            point,
            links: Vec::new(),
        };
        view.picture(title(point.map_or("", |_| HERE)), context)
    }

    fn graph<'a>(&'a self, context: &'a Context) -> Graph<'a> {
        let words = self.finished();
        tree_graph(&words.tree, context, |node| Vertex {
            label: String::new(),
            accepts: !words.words_at(node).is_empty(),
            edges: Vec::new(),
        })
    }

    fn facts(lookup: &Lookup<Self>, context: &Context) -> Vec<Fact> {
        let trie = &lookup.index;
        let mut facts = vec![Fact { key: "words", value: trie.words.len().into() }];
        facts.extend(
            trie.compressed
                .as_ref()
                .map(|_| Fact { key: "nodes_before_compressing", value: trie.plain.tree.size().into() }),
        );
        let node = lookup.pattern.iter().try_fold(NodeId::ROOT, |node, &symbol| trie.plain.tree.child(node, symbol));
        facts.extend(
            node.map(|node| Fact {
                key: Fact::COMPLETIONS,
                value: trie.plain.completions(node, context).as_str().into(),
            }),
        );
        facts
    }

    fn word_scan(&self, context: &Context) -> Option<u64> {
        Some(word_scan::comparisons(self, context.input))
    }

    fn locate(hit: Hit) -> Match {
        Match::Word(hit.at)
    }

    fn position(&self, word: usize) -> usize {
        self.words[word].start
    }

    fn reached(&self, step: &TrieStep) -> usize {
        match *step {
            TrieStep::Begin => 0,
            TrieStep::Symbol { word, node, .. } | TrieStep::Mark { word, node, .. } => {
                self.words[word as usize].start + self.plain.tree.depth(node) - 1
            }
            TrieStep::Merge { .. } => self.plain.tree.symbols.len(),
        }
    }

    fn explain_build(&self, steps: &[TrieStep], context: &Context, scene: &mut Scene) {
        let (step, tree) = (steps[steps.len() - 1], &self.plain.tree);
        let (word, node, size, marked) = match step {
            TrieStep::Begin => (0..0, NodeId::ROOT, 1, 0),
            TrieStep::Symbol { word, node, size, .. } => (self.words[word as usize].clone(), node, size, word),
            TrieStep::Mark { word, node, size } => (self.words[word as usize].clone(), node, size, word + 1),
            TrieStep::Merge { node, size } => {
                (tree.start(node)..tree.start(node) + tree.depth(node), node, size, u32::MAX)
            }
        };
        let done = word.start + tree.depth(node);
        scene.strip = context.text_alone(word.clone(), done);
        scene.strip.title = "Words".into();
        scene.strip.tone(&[Role::Text], word.end..context.n(), Tone::Dim);
        scene.strip.mark(word.start..done, Tone::Matched);
        scene.set(quantity::NODES, size);

        let merging = matches!(step, TrieStep::Merge { .. });
        // A chain is made in one go, so its nodes are numbered below its end, and above earlier ends.
        let exists =
            |it: NodeId| if merging { it > node || !self.plain.is_in_chain(it) } else { it.index() < size as usize };
        let is_new = matches!(step, TrieStep::Symbol { is_new: true, .. });
        let glyph = |it| {
            if is_new && it == node {
                Node { caption: Some(Caption::New), ..Node::nameless(Tone::Found) }
            } else {
                self.plain.node(it, marked, context)
            }
        };
        let point = Some(Point { node, matched: tree.depth(node) });
        let view = TreeView {
            tree,
            exists: &exists,
            size: size as usize,
            read: context.n(),
            node: &glyph,
            point,
            links: Vec::new(),
        };
        scene.picture = Some(view.picture(title(&format!("{HERE} · {}", count(size, "node"))), context));
        if !merging {
            return self.plain.explain_insertion(step, "word", context, scene);
        }
        let chain = std::iter::successors(Some(tree.parent(node)), |&it| Some(tree.parent(it)))
            .take_while(|&it| self.plain.is_in_chain(it))
            .count();
        let label = context.string(&tree.path(node)[tree.depth(node) - chain - 1..]);
        scene.strip.lane(Role::Marks).cells.clear();
        scene.say(
            tag::MERGE,
            format!(
                "Along {label}, no word ends and no path branches. So that path becomes one edge, which saves {}. Now \
                 {} of the trie's {} are left.",
                count(chain, "node"),
                grouped(size),
                grouped(tree.size())
            ),
        );
    }

    fn summary(&self, context: &Context) -> String {
        let (words, before) = (count(self.words.len(), "word"), count(self.plain.tree.size(), "node"));
        let after = self
            .compressed
            .as_ref()
            .map_or(String::new(), |it| format!(", or {} once compressed", grouped(it.tree.size())));
        format!(
            "The trie holds {words} in {before}{after}. Looking up {} will take at most {}, however many words there \
             are.",
            context.string(context.input.pattern()),
            count(context.m(), "comparison")
        )
    }

    fn explain_arrival(lookup: &Lookup<Self>, node: NodeId, context: &Context) -> String {
        let (words, pattern) = (lookup.index.finished(), context.string(&lookup.pattern));
        let result = if words.tree.depth(node) > context.m() {
            format!("in the middle of an edge, where no word ends. So {pattern} is only a prefix")
        } else if words.words_at(node).is_empty() {
            format!("at a node with no mark. So {pattern} is only a prefix, not a word")
        } else if lookup.matches(node).is_empty() {
            let from = context.index(context.input.options.from);
            format!("at a marked node. But {pattern} occurs only before word {from}, where the search starts")
        } else {
            format!("at a marked node. So {pattern} is a word of the text")
        };
        format!(
            "The pattern ends {result}. The marks from here down are the words that begin with it: {}.",
            words.completions(node, context)
        )
    }

    fn explain_match(&self, word: usize, context: &Context) -> String {
        format!(
            "The mark holds the numbers of the words that end here. This is word {} of the text, which starts at \
             position {}.",
            context.index(word),
            context.index(self.words[word].start)
        )
    }
}

fn title(rest: &str) -> TreeTitle {
    TreeTitle { name: "Trie", legend: Some((NodeMark::Ending, "a word ends")), rest: rest.into() }
}
