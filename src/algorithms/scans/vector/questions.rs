//! Questions on the vector search, and the mistakes that students make.

use super::explain::MASK_NAMES;
use super::search::{BlockStep, Vector};
use crate::base::english::count;
use crate::model::card::Kind;
use crate::model::mistake::Mistake;
use crate::model::question::{Answer, AnswerForm, Figure, NONE, QuestionContent, Questions};
use crate::model::scene::Context;
use crate::model::trace::{Action, Moment};

impl Vector {
    /// Why the lane that starts at `at` passes or fails this test.
    pub fn on_lane(&self, at: usize, which: usize, context: &Context) -> String {
        let (under, wanted) = (at + self.pair[which], self.pattern[self.pair[which]]);
        let verdict = if context.input.text.at(under) == wanted { "passes" } else { "fails" };
        format!(
            "In the lane at {}, the pattern's {} meets the text's {} at position {}, so it {verdict}.",
            context.index(at),
            context.symbol(wanted),
            context.text_symbol(under),
            context.index(under)
        )
    }

    pub fn is_match(&self, at: usize, context: &Context) -> bool {
        context.input.text.slice(at..at + context.m()).eq(self.pattern.iter().copied())
    }

    /// As in `the lanes at 8 to 15`.
    fn lanes_in_words(&self, i: usize, context: &Context) -> String {
        match self.lanes(i, context.n()) {
            1 => format!("the lane at {}", context.index(i)),
            lanes => format!("the lanes at {} to {}", context.index(i), context.index(i + lanes - 1)),
        }
    }

    pub fn which_mask(&self, i: usize, which: usize, context: &Context) -> QuestionContent {
        let (lanes, j, mask) = (0..self.lanes(i, context.n()), self.pair[which], self.masks(i, context)[which]);
        let prompt = format!(
            "Give mask {} for {}: {}. A bit is 1 if the pattern's {} would meet the same symbol.",
            MASK_NAMES[which],
            self.lanes_in_words(i, context),
            count(lanes.len(), "bit"),
            self.tested(which, context)
        );
        let bits =
            |passes: &dyn Fn(usize) -> bool| Answer::from_iter(lanes.clone().map(|lane| usize::from(passes(lane))));
        let at_start = bits(&|lane| context.input.text.at(i + lane) == self.pattern[j]);
        let wrong_answers = vec![Mistake::IndexNotAdded.gives(at_start, format!("the test looks {j} further on"))];
        let hint = format!("Read the text from position {} on.", context.index(i + j));
        QuestionContent {
            entry_reasons: lanes.clone().map(|lane| self.on_lane(i + lane, which, context)).collect(),
            head_start: hint.clone(),
            ..QuestionContent::new(prompt, bits(&|lane| mask.has(lane)), hint, wrong_answers)
        }
        .because(self.on_mask(i, which, context))
    }

    pub fn which_candidates(&self, i: usize, context: &Context) -> QuestionContent {
        let (lanes, [first, second, both]) = (0..self.lanes(i, context.n()), self.masks(i, context));
        let prompt = format!(
            "The tests are for the {} and the {}. Which of {} are candidates? Give their positions, or {NONE}.",
            self.tested(0, context),
            self.tested(1, context),
            self.lanes_in_words(i, context)
        );
        let position = |lane: usize| i + lane + context.first_number;
        let those = |passes: &dyn Fn(usize) -> bool| {
            Answer::from_iter(lanes.clone().filter(|&lane| passes(lane)).map(position))
        };
        let wrong_answers = vec![
            Mistake::MasksJoinedByOr
                .gives(those(&|lane| first.has(lane) || second.has(lane)), "a candidate passes both"),
            Mistake::OnlyMatchesAsCandidates
                .gives(those(&|lane| self.is_match(i + lane, context)), "the tests see only two symbols"),
        ];
        let against = |lane: usize| {
            let reason = match both.has(lane) {
                true => format!("The lane at {} passes both tests.", position(lane)),
                false => self.on_lane(i + lane, first.has(lane).into(), context),
            };
            (position(lane).into(), reason)
        };
        let hint = "For each lane, look at only two symbols of the text.";
        QuestionContent {
            form: AnswerForm::Set,
            refutations: lanes.clone().map(against).collect(),
            head_start: "A candidate passes both tests. It need not be a match.".into(),
            ..QuestionContent::new(prompt, those(&|lane| both.has(lane)), hint, wrong_answers)
        }
        .because(self.on_candidates(i, context))
        .with_evidence(format!("This block has only {}.", self.lanes_in_words(i, context)))
    }
}

impl Questions for Vector {
    /// The lanes' table would answer the question.
    fn figure(&self, moment: &Moment<Self>, context: &Context) -> Option<Figure> {
        let i = moment.attempt.at;
        Some(Figure { strip: self.strip(i, i, context), ..Figure::default() })
    }

    fn question(&self, kind: Kind, moment: &Moment<Self>, context: &Context) -> Option<QuestionContent> {
        match (kind, moment.action, moment.note) {
            (Kind::NextMask, Action::TestLanes, Some(BlockStep::Test(which))) => {
                Some(self.which_mask(moment.attempt.at, which, context))
            }
            (Kind::Candidates, Action::Other, Some(BlockStep::And)) => {
                Some(self.which_candidates(moment.attempt.at, context))
            }
            _ => None,
        }
    }
}
