//! Rabin-Karp on a grid by hand: the first hashes, each roll to the right, and each hit.

use super::search::RabinKarp2d;
use crate::algorithms::hashing::hasher::HornerStep;
use crate::model::card::Kind;
use crate::model::question::{Figure, Move, Moves, Questions};
use crate::model::scene::{Context, Match};
use crate::model::trace::{Action, Moment, Search};

impl Moves for RabinKarp2d {
    fn building_moves(&self, steps: &[HornerStep], context: &Context) -> Vec<Move> {
        let (window, shown) = (self.symbols_of(&self.start(0), context), Figure::of_building(self, steps, context));
        Vec::from_iter(self.hashing.horner_move(steps[steps.len() - 1], self.block.columns, &window, shown))
    }

    fn search_moves(&self, moment: &Moment<Self>, before: &Figure, context: &Context) -> Vec<Move> {
        let block = &moment.state;
        if let Action::Hash { value, equal: true } = moment.action {
            let name = format!("block at {}", Match::Cell(block.row, block.column).shown(context));
            let content = self.hashing.hit(&self.symbols_of(block, context), &name, value, context);
            return vec![Move::new(Kind::Hit, content, before.clone())];
        }
        Vec::from_iter(
            self.question(Kind::NextHash, moment, context).map(|it| Move::new(Kind::NextHash, it, before.clone())),
        )
    }
}
