//! Questions on Two-Way, and the mistakes that students make.

use super::build::{Jump, SymbolOrder};
use super::search::{RightPart, TwoWay};
use crate::model::card::Kind;
use crate::model::mistake::Mistake;
use crate::model::question::{Answer, QuestionContent, Questions, WrongAnswer};
use crate::model::scene::Context;
use crate::model::trace::{Action, Moment};

const SUFFIX_METHOD: &str = "Only a suffix that starts with the last symbol of the order can be maximal. Compare those \
                             from left to right. If one is a prefix of another, the longer one comes later.";
const CUT_METHOD: &str = "Find the suffix that comes last in a dictionary. Do that again with the order of the symbols \
                          reversed. The shorter of the two is the right part.";
const JUMP_METHOD: &str = "Find the right part's period, p. If the left part comes again p further on, the jump is p. If \
                           not, it is 1 more than the length of the longer part.";

impl TwoWay {
    fn wrong_jumps(&self) -> Vec<WrongAnswer> {
        let (m, l, p) = (self.pattern.len(), self.cut(), self.factors.right_part.period);
        let long = Jump::new(m, l, None).shift;
        if self.factors.is_periodic {
            return vec![Mistake::PeriodMissed.gives(long, "that jump is for a pattern with a long period")];
        }
        vec![
            Mistake::RightPeriodForWhole.gives(p, "the left part does not repeat with it"),
            Mistake::JumpOneShort.gives(long - 1, "the period is longer than that part"),
        ]
    }

    fn next_shift(&self, by: usize, right_part: RightPart, context: &Context) -> QuestionContent {
        let (hint, wrong_answers) = match right_part {
            RightPart::Matched => ("The whole right part has matched.", self.wrong_jumps()),
            RightPart::MismatchedAt(j) => (
                "The mismatch is in the right part. How much of that part lies before it?",
                vec![
                    Mistake::ShiftNotFromCut.gives(j + 1, "nothing is known to repeat across the cut"),
                    Mistake::CutOntoMismatch.gives(by - 1, "the mismatch itself is passed too").only_if(by > 1),
                    Mistake::JumpAfterRightMismatch
                        .gives(self.factors.jump.shift, "the jump needs the whole right part"),
                ],
            ),
        };
        let content = QuestionContent::shift(by, hint, wrong_answers);
        QuestionContent { prompt: format!("{} {}", self.givens(context), content.prompt), ..content }
    }

    pub fn which_suffix(&self, order: SymbolOrder, context: &Context) -> QuestionContent {
        let [own, other] = match order {
            SymbolOrder::Usual => [0, 1],
            SymbolOrder::Reversed => [1, 0],
        }
        .map(|number| self.factors.suffixes[number].start);
        let prompt = format!(
            "Take the {} order of the symbols: {}. Which suffix of the pattern comes last in a dictionary? Give the \
             index at which it starts, counted from 0.",
            order.name(),
            order.spelled_out(context)
        );
        let (symbol, maximal) = (self.pattern[own], context.string(&self.pattern[own..]));
        let alike = (0..context.m()).filter(|&start| self.pattern[start] == symbol);
        let mut wrong_answers =
            vec![Mistake::OtherSymbolOrder.gives(other, "that suffix is maximal in the other order")];
        wrong_answers
            .extend(alike.map(|start| Mistake::SuffixByFirstSymbol.gives(start, "the later symbols decide a tie")));
        let hint = format!("It starts with {}.", context.symbol(symbol));
        let against = |start: usize| {
            let given = context.string(&self.pattern[start..]);
            (
                Answer::from(start),
                format!("The suffix at {start} is {given}. In this order, it comes before {maximal}."),
            )
        };
        let refutations = (0..context.m()).filter(|&start| start != own).map(against).collect();
        QuestionContent { refutations, ..QuestionContent::new(prompt, own, hint, wrong_answers) }
            .with_evidence(format!("The pattern has the indexes 0 to {}.", context.m() - 1))
            .because(format!("In the {} order, {maximal} comes after every other suffix.", order.name()))
            .with_method(SUFFIX_METHOD)
    }

    pub fn which_cut(&self, context: &Context) -> QuestionContent {
        let [usual, reversed] = self.factors.suffixes.map(|it| it.start);
        let prompt = format!(
            "Find the pattern's maximal suffix in the order {}, and in the reversed order. Which critical position do \
             they give? Answer with the length of the left part.",
            SymbolOrder::Usual.spelled_out(context)
        );
        let slip = Mistake::LongerMaximalSuffix.gives(usual.min(reversed), "the shorter one is the right part");
        let [first, second] = [usual, reversed].map(|start| context.string(&self.pattern[start..]));
        let content = QuestionContent::new(prompt, self.cut(), "Which of the two suffixes starts later?", vec![slip]);
        QuestionContent { head_start: format!("In the usual order, the maximal suffix is {first}."), ..content }
            .with_evidence(format!("The two maximal suffixes are {first} and {second}."))
            .because(self.cut_in_words(context))
            .with_method(CUT_METHOD)
    }

    pub fn which_jump(&self) -> QuestionContent {
        let prompt = "How far does the pattern shift whenever its right part has matched? This shift is the jump.";
        let hint = format!("The right part has the period {}.", self.factors.right_part.period);
        let evidence = if self.factors.is_periodic { "has" } else { "does not have" };
        QuestionContent::new(prompt, self.factors.jump.shift, hint, self.wrong_jumps())
            .with_evidence(format!("The whole pattern {evidence} the period {}.", self.factors.right_part.period))
            .because(self.jump_in_words())
            .with_method(JUMP_METHOD)
    }
}

impl Questions for TwoWay {
    fn question(&self, kind: Kind, moment: &Moment<Self>, context: &Context) -> Option<QuestionContent> {
        match (kind, moment.action, moment.note) {
            (Kind::NextShift, Action::Shift(by), Some(right_part)) => Some(self.next_shift(by, right_part, context)),
            (Kind::Factorisation, Action::Start, _) => Some(self.which_cut(context)),
            _ => None,
        }
    }
}
