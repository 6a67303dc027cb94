//! The question on the next hash, for Rabin-Karp.

use super::search::RabinKarp;
use crate::algorithms::hashing::questions::{refute_hash, roll};
use crate::model::card::Kind;
use crate::model::question::{QuestionContent, Questions, SideTable};
use crate::model::scene::Context;
use crate::model::trace::Moment;

impl Questions for RabinKarp {
    fn side_tables<'a>(&'a self, context: &'a Context) -> Vec<SideTable<'a>> {
        self.hash_tables(context)
    }

    fn question(&self, kind: Kind, moment: &Moment<Self>, context: &Context) -> Option<QuestionContent> {
        let (Kind::NextHash, Some(note)) = (kind, moment.note) else { return None };
        roll(moment.state.hash, note, &moment.state.pass, context.m(), "value")
    }

    fn refute(&self, moment: &Moment<Self>, given: i64, context: &Context) -> Option<String> {
        let next = context.input.text.slice(moment.state.at + 1..moment.state.at + 1 + context.m());
        Some(refute_hash(
            &Vec::from_iter(next.map(|symbol| self.hashing.value(symbol))),
            moment.state.pass.arithmetic,
            given,
        ))
    }
}
