//! Following KMP's automaton by hand.

use super::search::{Automaton, Head, Transition, Transitions};
use crate::model::card::Kind;
use crate::model::question::{Figure, Move, Moves, Questions};
use crate::model::scene::{Context, Emphasis};
use crate::model::trace::{Moment, Search};

impl<T: Transitions> Moves for Automaton<T>
where
    Self: Questions + Search<Note = Transition, State = Head>,
{
    fn search_moves(&self, moment: &Moment<Self>, before: &Figure, context: &Context) -> Vec<Move> {
        let Some(content) = self.question(Kind::NextState, moment, context) else { return Vec::new() };
        let figure = Figure { emphasis: Emphasis::Tables, ..before.clone() }.reading(moment.state.read);
        vec![Move::new(Kind::NextState, content, figure)]
    }
}
