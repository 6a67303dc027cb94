//! The vector search by hand: the two symbols, then each block's masks and candidates, and at last the matches.

use super::search::{BlockStep, Vector};
use crate::base::english::list;
use crate::model::card::Kind;
use crate::model::question::{Answer, AnswerForm, Figure, Move, Moves, NONE, QuestionContent};
use crate::model::scene::{Context, Explain};
use crate::model::trace::Moment;

impl Vector {
    /// The search has come as far as the block at `last`.
    fn which_matches(&self, last: usize, context: &Context) -> QuestionContent {
        let (options, position) = (&context.input.options, |at: usize| at + context.first_number);
        let tried = options.from..last + self.lanes(last, context.n());
        let found = tried.clone().filter(|&at| self.is_match(at, context)).map(position);
        let found = Vec::from_iter(found.take(if options.all { usize::MAX } else { 1 }));
        let question = if options.all { "At which positions is there a match?" } else { "Where is the first match?" };
        let against = |at: usize| {
            let remark = match (self.is_match(at, context), found.contains(&position(at))) {
                (false, _) => "is not the pattern",
                (true, true) => "is the pattern",
                (true, false) => "is not the first match",
            };
            (
                position(at).into(),
                format!("The {} at position {} {remark}.", context.substring(at..at + context.m()), position(at)),
            )
        };
        let reason = match found.len() {
            0 => "No candidate is equal to the pattern.".into(),
            _ => format!("The whole pattern agrees with the text at {}.", list(&found, "and")),
        };
        let prompt = format!("Now verify the candidates. {question} If there is none, answer {NONE}.");
        let content = QuestionContent::new(
            prompt,
            Answer::from_iter(found.iter().copied()),
            "Only a candidate can be a match.",
            Vec::new(),
        );
        QuestionContent { form: AnswerForm::Set, refutations: tried.map(against).collect(), ..content }
            .because(reason)
            .with_evidence("The search has tried no such position.")
    }
}

impl Moves for Vector {
    fn building_moves(&self, steps: &[usize], context: &Context) -> Vec<Move> {
        let which = steps[steps.len() - 1];
        let prompt = match which {
            0 => "At which index is the pattern's least common symbol? Of equals, take the first.".into(),
            _ => format!(
                "At which index is the least common symbol other than {}? Of equals, take the first. If there is no other, give the last index.",
                context.symbol(self.pattern[self.pair[0]])
            ),
        };
        let content =
            QuestionContent::new(prompt, self.pair[which], "Look for the smallest number in the table.", Vec::new())
                .because(self.on_choice(which, context))
                .with_method("A smaller number means a rarer symbol.")
                .with_evidence(format!("The rule leads to the {}.", context.symbol(self.pattern[self.pair[which]])));
        vec![Move::new(Kind::RareSymbol, content, Figure { tables: self.tables(context), ..Figure::default() })]
    }

    fn search_moves(&self, moment: &Moment<Self>, _: &Figure, context: &Context) -> Vec<Move> {
        let i = moment.attempt.at;
        let plain = Figure { strip: self.strip(i, i, context), ..Figure::default() };
        let mut moves = match moment.note {
            Some(BlockStep::Test(which)) => vec![Move::new(Kind::NextMask, self.which_mask(i, which, context), plain)],
            Some(BlockStep::And) => {
                let figure = Figure { picture: Some(Self::picture_of(self.lanes_table(i, 2, context))), ..plain };
                vec![Move::new(Kind::Candidates, self.which_candidates(i, context), figure)]
            }
            _ => Vec::new(),
        };
        if moment.is_last {
            let figure = Figure { strip: self.strip(i, i, context), ..Figure::default() };
            moves.push(Move::new(Kind::Matches, self.which_matches(i, context), figure));
        }
        moves
    }
}
