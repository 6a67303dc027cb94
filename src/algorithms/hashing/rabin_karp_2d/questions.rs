//! The question on the next hash, for Rabin-Karp on a grid.

use super::search::RabinKarp2d;
use crate::algorithms::hashing::questions::{refute_hash, roll};
use crate::model::card::Kind;
use crate::model::question::{QuestionContent, Questions};
use crate::model::scene::Context;
use crate::model::trace::Moment;

impl Questions for RabinKarp2d {
    fn question(&self, kind: Kind, moment: &Moment<Self>, _: &Context) -> Option<QuestionContent> {
        let (Kind::NextHash, Some(note)) = (kind, moment.note) else { return None };
        let state = &moment.state;
        roll(state.hash, note, &state.pass, self.block.columns, "column hash")
    }

    fn refute(&self, moment: &Moment<Self>, given: i64, _: &Context) -> Option<String> {
        let state = &moment.state;
        Some(refute_hash(&state.columns[state.column + 1..][..self.block.columns], state.pass.arithmetic, given))
    }
}
