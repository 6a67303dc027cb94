//! The two KMP automata: one search and one picture, but each with a table of its own.

use super::search::{Automaton, StateStep, Transition, Transitions};
use crate::base::english::{agreeing, count};
use crate::model::card::{Quantity, RowKey, Tag, Vocabulary, vocabulary};
use crate::model::input::Extra;
use crate::model::scene::draw::Machine;
use crate::model::scene::{
    Context, Edge, EdgeKind, Emphasis, Explain, Graph, GraphKind, Picture, Role, Scene, Table, Tone, Vertex,
};
use crate::model::text::Symbol;
use crate::model::trace::{Action, Moment};

vocabulary! {
    tags { COPY = "copy", FORWARD = "forward", RESTART = "restart" }
    quantities { READING = in_pattern("reading"), RESTART = in_copy("restart"), STATE = variable("state") }
}

pub trait ExplainTransitions: Transitions + Sized {
    const PICTURE: &str;
    const VOCABULARY: Vocabulary;

    fn table(machine: &Automaton<Self>, context: &Context) -> Table;

    /// The row that is read for `symbol` in `state`, if any is.
    fn row(machine: &Automaton<Self>, state: usize, symbol: Symbol) -> Option<RowKey>;

    /// Where mismatches lead from `state`, and on what. `None` is any symbol but the expected one.
    fn fallbacks(machine: &Automaton<Self>, state: usize) -> Vec<(usize, Option<Symbol>)>;

    fn explain_state(machine: &Automaton<Self>, step: StateStep, context: &Context, scene: &mut Scene);

    /// Gives a move of the restart state a tag of its own, if the listing has a line for each way.
    fn name_restart(_from: usize, _to: usize, _scene: &mut Scene) {}
}

impl<T: ExplainTransitions> Automaton<T> {
    fn machine<'a>(&'a self, fallbacks: &'a dyn Fn(usize) -> Vec<(usize, String)>) -> Machine<'a> {
        Machine {
            pattern: &self.pattern,
            built: self.pattern.len(),
            fallbacks,
            current: None,
            taken: None,
            read: None,
            restart: None,
        }
    }

    /// The accepting state has edges only in a book whose table has a column for it.
    fn fallbacks(&self, state: usize, context: &Context) -> Vec<(usize, Option<Symbol>)> {
        let has_edges = state < self.pattern.len() || context.input.has(Extra::AcceptingState);
        if has_edges { T::fallbacks(self, state) } else { Vec::new() }
    }

    fn labelled_fallbacks(&self, state: usize, context: &Context) -> Vec<(usize, String)> {
        let other = || self.pattern.iter().copied().find(|&symbol| symbol != self.pattern[state]);
        let label = |symbol: Option<Symbol>| symbol.or_else(other).map_or("≠".into(), |symbol| context.show(symbol));
        self.fallbacks(state, context).into_iter().map(|(to, symbol)| (to, label(symbol))).collect()
    }

    fn explain_transition(
        &self,
        Transition { from, to }: Transition,
        symbol: Symbol,
        context: &Context,
        scene: &mut Scene,
    ) {
        let c = context.symbol(symbol);
        if to == from + 1 {
            return scene.say(
                Tag::EQUAL,
                format!(
                    "In state {from} the automaton reads {c}, which the pattern has next. So it goes to state {to}: \
                     the text read so far ends with {}.",
                    context.string(&self.pattern[..to])
                ),
            );
        }
        let read: Vec<Symbol> = self.pattern[..from].iter().copied().chain([symbol]).collect();
        scene.say(
            Tag::DIFFER,
            format!(
                "In state {from} the automaton reads {c}, but the pattern has {} next.",
                context.symbol(self.pattern[from])
            ),
        );
        scene.add(match to {
            0 => format!("No suffix of {} is a prefix of the pattern. So it goes to state 0.", context.string(&read)),
            _ => format!(
                "The longest suffix of {} that is a prefix of the pattern is {}. So it goes to state {to}.",
                context.string(&read),
                context.string(&self.pattern[..to])
            ),
        });
    }
}

impl<T: ExplainTransitions> Explain for Automaton<T> {
    const VOCABULARY: &[Vocabulary] = &[VOCABULARY, T::VOCABULARY];

    fn tables(&self, context: &Context) -> Vec<Table> {
        vec![T::table(self, context)]
    }

    fn picture(&self, _: &[StateStep], context: &Context) -> Option<Picture> {
        Some(self.machine(&|state| self.labelled_fallbacks(state, context)).picture(T::PICTURE, context))
    }

    fn graph<'a>(&'a self, context: &'a Context) -> Option<Graph<'a>> {
        let spell = |symbol| context.input.alphabet.spell(symbol).into_owned();
        let vertex = move |state: usize| {
            let expected = self.pattern.get(state).copied();
            let forward =
                expected.map(|on| Edge { to: state + 1, label: spell(on), kind: EdgeKind::Forward, on: expected });
            let back = self.fallbacks(state, context).into_iter().map(|(to, on)| Edge {
                to,
                label: on.map_or_else(|| format!("not {}", spell(self.pattern[state])), spell),
                kind: EdgeKind::Back,
                on,
            });
            Vertex {
                label: state.to_string(),
                accepts: expected.is_none(),
                edges: forward.into_iter().chain(back).collect(),
            }
        };
        Some(Graph { kind: GraphKind::Automaton, nodes: self.pattern.len() + 1, vertex: Box::new(vertex) })
    }

    fn explain_build(&self, steps: &[StateStep], context: &Context, scene: &mut Scene) {
        let step = steps[steps.len() - 1];
        let (j, restart) = match step {
            StateStep::Begin => (0, 0),
            StateStep::Mismatches { j, restart } | StateStep::MatchEdge { j, restart } => (j, restart),
            StateStep::MoveRestart { j, to, .. } => (j, to),
        };
        let read = if matches!(step, StateStep::MoveRestart { .. } | StateStep::Begin) { j + 1 } else { j };
        let is_done = read == self.pattern.len();
        scene.emphasis = Emphasis::Tables;
        scene.set(Quantity::PLACE, j);
        scene.set(quantity::RESTART, restart);
        scene.strip = context.copy_strip(&self.pattern, read - restart, j);
        scene.strip.mark(read - restart..read, Tone::Known);
        scene.strip.tone(&[Role::Text], j..j + 1, Tone::Lit);
        for row in &mut scene.table(RowKey::PATTERN).rows {
            row.keep_numbers(|column| column <= j || is_done);
        }
        let fallbacks =
            |state| if state <= j || is_done { self.labelled_fallbacks(state, context) } else { Vec::new() };
        let taken = match step {
            StateStep::Begin | StateStep::MatchEdge { .. } => Some((j, j + 1)),
            StateStep::MoveRestart { from, to, .. } => Some((from, to)),
            StateStep::Mismatches { .. } => None,
        };
        let built = if taken.is_none() { j } else { j + 1 };
        let machine = Machine { built, current: Some(j), taken, restart: Some(restart), ..self.machine(&fallbacks) };
        scene.picture = Some(machine.picture(T::PICTURE, context));
        match step {
            StateStep::Begin => scene.say(
                Tag::BEGIN,
                format!(
                    "State {0} will mean that {0} symbols match. In state 0, {1} leads to state 1, and any other symbol \
                     stays in 0. We also keep the restart state X. That is the state which the same symbols lead to \
                     without the first one. So far it is 0.",
context.letter(Quantity::PLACE),
                    context.symbol(self.pattern[0])
                ),
            ),
            StateStep::MoveRestart { from, to, .. } => {
                scene.say(
                    tag::RESTART,
                    format!(
                        "X must now stand for {}: the pattern so far, without its first symbol. From the old X = \
                         {from}, {} leads to state {to}. So X = {to}. The finished part of the automaton is used to \
                         build the rest.",
                        context.string(&self.pattern[1..=j]),
                        context.symbol(self.pattern[j])
                    ),
                );
                T::name_restart(from, to, scene);
                if let Some(row) = T::row(self, from, self.pattern[j]) {
                    scene.light(row, from);
                }
            }
            _ => T::explain_state(self, step, context, scene),
        }
        if is_done && context.input.has(Extra::AcceptingState) {
            scene.add(format!("Last, the accepting state {read} gets a copy of column {restart}."));
        }
    }

    fn explain_search(&self, moment: &Moment<Self>, context: &Context, scene: &mut Scene) {
        let (head, m) = (moment.state, context.m());
        let (mut current, mut taken) = (head.state, None);
        match (moment.action, moment.note) {
            (Action::Start, _) if context.input.options.all => {
                scene.add(format!("After a match it goes on from the restart state, X = {}.", self.restart));
            }
            (Action::Align { at, known }, _) => {
                scene.why = format!(
                    "The automaton is in state {known}, and will read position {}. The state is the number of symbols \
                     that match. So the pattern is aligned at position {}.",
                    context.index(head.read),
                    context.index(at)
                );
            }
            (Action::Compare(_), Some(edge)) => {
                let symbol = context.input.text.at(head.read);
                self.explain_transition(edge, symbol, context, scene);
                (current, taken) = (edge.to, Some((edge.from, edge.to)));
            }
            (Action::Match(hit), _) => {
                scene.why = format!(
                    "State {m} accepts: the last {} read {} the pattern. That is a match at position {}.",
                    count(m, "symbol"),
                    agreeing(m, "is", "are"),
                    context.index(hit.at)
                );
                current = m;
            }
            (Action::Shift(by), Some(Transition { from, to })) => {
                let read = head.read + 1;
                scene.strip.tone(&[Role::Text, Role::Next], read - to..read, Tone::Lit);
                scene.strip.name_part(Role::Next, read - to..read, "prefix");
                scene.strip.indexes_next = true;
                if from == m {
                    scene.say(
                        Tag::AGAIN,
                        format!(
                            "After a match, the automaton goes to the restart state X = {to}. That is the length of \
                             the pattern's longest border, so no overlapping match is lost. The pattern shifts by {m} \
                             - {to} = {by}."
                        ),
                    );
                    if context.input.has(Extra::AcceptingState) {
                        scene.add(format!(
                            "To stay in state {m} would come to the same: its column equals column {to}."
                        ));
                    }
                } else {
                    self.explain_transition(Transition { from, to }, context.input.text.at(head.read), context, scene);
                    let read = count(from + 1, "symbol");
                    scene.add(format!(
                        "The pattern covered {read} of the text read so far, and now covers {to}: a shift of {by}."
                    ));
                    taken = Some((from, to));
                }
                current = to;
            }
            (Action::End, _) if moment.attempt.found.is_some() && moment.attempt.shift.is_none() => current = m,
            _ => {}
        }
        if let Some((from, _)) = taken
            && let Some(row) = T::row(self, from, context.input.text.at(head.read))
        {
            scene.light(row, from);
        }
        scene.set(Quantity::POINTER, head.read);
        scene.set(quantity::STATE, current);
        scene.set(quantity::READING, if matches!(moment.action, Action::Compare(_)) { head.state } else { current });
        scene.set(quantity::RESTART, self.restart);
        let fallbacks = |state| self.labelled_fallbacks(state, context);
        let read = taken.map(|_| context.input.text.at(head.read));
        let machine = Machine { current: Some(current), taken, read, ..self.machine(&fallbacks) };
        scene.picture = Some(machine.picture(T::PICTURE, context));
    }
}
