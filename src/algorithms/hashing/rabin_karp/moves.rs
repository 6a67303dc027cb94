//! Rabin-Karp by hand: the first hashes, each roll, and each hit.

use super::search::RabinKarp;
use crate::algorithms::hashing::hasher::HornerStep;
use crate::model::card::Kind;
use crate::model::question::{Figure, Move, Moves, Questions};
use crate::model::scene::{Context, Role, Tone};
use crate::model::trace::{Action, Moment, Search};

impl Moves for RabinKarp {
    fn building_moves(&self, steps: &[HornerStep], context: &Context) -> Vec<Move> {
        let (at, m) = (self.start(0).at, context.m());
        let window = Vec::from_iter(context.input.text.slice(at..at + m));
        let shown = Figure::of_building(self, steps, context);
        Vec::from_iter(self.hashing.horner_move(steps[steps.len() - 1], m, &window, shown))
    }

    fn search_moves(&self, moment: &Moment<Self>, before: &Figure, context: &Context) -> Vec<Move> {
        // The attempts before this one show their hashes, so the table of those is left out.
        let (at, m, mut figure) = (moment.state.at, context.m(), Figure { tables: Vec::new(), ..before.clone() });
        if let Action::Hash { value, equal: true } = moment.action {
            let window = Vec::from_iter(context.input.text.slice(at..at + m));
            let content = self.hashing.hit(&window, &format!("window at {}", context.index(at)), value, context);
            return vec![Move::new(Kind::Hit, content, figure)];
        }
        let Some(content) = self.question(Kind::NextHash, moment, context) else { return Vec::new() };
        for end in [at, at + m] {
            figure.strip.tone(&[Role::Text], end..end + 1, Tone::Lit);
        }
        vec![Move::new(Kind::NextHash, content, figure)]
    }
}
