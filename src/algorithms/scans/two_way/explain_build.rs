//! How the critical position is found: two maximal suffixes, and then the test for a period.

use std::cmp::Ordering;

use super::build::{Contest, FactorStep, Jump, MaximalSuffix, SymbolOrder};
use super::search::TwoWay;
use crate::base::english::{count, joined};
use crate::model::card::{Tag, vocabulary};
use crate::model::scene::{Context, Role, Scene, Tone};

vocabulary! {
    tags { CUT = "cut", FOUND = "found", LOSES = "loses", PERIOD = "period", WINS = "wins" }
    quantities {
        AGREED = variable("agreed"),
        BEST = in_pattern("best"),
        BEST_PERIOD = variable("best-period"),
        CUT = variable("cut"),
        JUMP = variable("jump"),
        KEEP = variable("keep"),
        RIGHT_PERIOD = variable("right-period"),
        RIVAL = in_pattern("rival")
    }
    rows { PART = "part" }
}

/// An order is spelled out with no more symbols than this.
const LISTED_SYMBOLS: usize = 8;

impl SymbolOrder {
    pub fn name(self) -> &'static str {
        match self {
            Self::Usual => "usual",
            Self::Reversed => "reversed",
        }
    }

    /// Such as `c < b < a`.
    pub fn spelled_out(self, context: &Context) -> String {
        let mut symbols = context.input.alphabet.sorted(context.input.pattern().iter().copied());
        if self == Self::Reversed {
            symbols.reverse();
        }
        let shown = symbols.iter().take(LISTED_SYMBOLS).map(|&symbol| context.symbol(symbol));
        joined(shown.chain((symbols.len() > LISTED_SYMBOLS).then(|| "…".into())), " < ")
    }
}

impl TwoWay {
    pub fn set_results(&self, scene: &mut Scene) {
        scene.set(quantity::CUT, self.cut());
        scene.set(quantity::JUMP, self.factors.jump.shift);
        scene.set(quantity::KEEP, self.factors.jump.keep);
    }

    pub fn explain_step(&self, step: FactorStep, context: &Context, scene: &mut Scene) {
        if !matches!(step, FactorStep::Cut | FactorStep::Repeated(_)) {
            scene.row(row::PART).keep(|_| false);
        }
        self.lay_pattern(0, context, scene);
        match step {
            FactorStep::Idea => scene.say(
                Tag::IDEA,
                "Two-Way cuts the pattern into a left part and a right part. A good cut makes long shifts safe, with no \
                 table. To find one, we look for a maximal suffix: the suffix that comes last in a dictionary. We do \
                 that twice, for two orders of the symbols.",
            ),
            FactorStep::Begin(order) => {
                self.mark_suffix("best", 0, scene);
                scene.say(Tag::BEGIN, format!("We take the {} order: {}.", order.name(), order.spelled_out(context)));
                scene.add("At first the best suffix is the whole pattern. It is compared with one rival at a time.");
            }
            FactorStep::Compared(order, contest, outcome) => self.explain_contest(order, contest, outcome, context, scene),
            FactorStep::Found(order, MaximalSuffix { start, period }) => {
                self.lay_pattern(start, context, scene);
                self.mark_suffix("maximal", start, scene);
                scene.set(quantity::BEST, start);
                scene.set(quantity::BEST_PERIOD, period);
                scene.say(tag::FOUND, "The pattern has ended, so no rival can win any more.");
                scene.add(format!(
                    "In the {} order, the maximal suffix is {}, from index {start}. Its period is {period}.",
                    order.name(),
                    context.string(&self.pattern[start..])
                ));
            }
            FactorStep::Cut => self.explain_cut(context, scene),
            FactorStep::Repeated(repeated) => self.explain_period(repeated, context, scene),
        }
    }

    /// With empty lanes for what other steps show, so that the panes stay where they are.
    fn lay_pattern(&self, cursor: usize, context: &Context, scene: &mut Scene) {
        scene.strip = context.pattern_strip(&self.pattern, cursor);
        scene.strip.lane(Role::Pattern);
        scene.strip.lane(Role::Signs);
    }

    fn mark_suffix(&self, label: &str, start: usize, scene: &mut Scene) {
        scene.strip.bracket(label, start..self.pattern.len(), Tone::Known);
    }

    fn explain_contest(
        &self,
        order: SymbolOrder,
        contest: Contest,
        outcome: Ordering,
        context: &Context,
        scene: &mut Scene,
    ) {
        let Contest { best: MaximalSuffix { start: s, period: q }, rival: c, agreed: d } = contest;
        let m = self.pattern.len();
        self.lay_pattern(c + d, context, scene);
        scene.strip.title = format!("Pattern, and the best suffix under its rival · {} order", order.name());
        context.lay(&mut scene.strip, Role::Pattern, "best", c, &self.pattern[s..]);
        scene.strip.tone(&[Role::Pattern], m..2 * m, Tone::Dim);
        scene.strip.mark(c..c + d, Tone::Matched);
        scene.strip.compared(c + d, outcome == Ordering::Equal);
        self.mark_suffix("rival", c, scene);
        for (quantity, value) in
            [(quantity::BEST, s), (quantity::RIVAL, c), (quantity::AGREED, d), (quantity::BEST_PERIOD, q)]
        {
            scene.set(quantity, value);
        }
        let (own, other, name) =
            (context.symbol(self.pattern[c + d]), context.symbol(self.pattern[s + d]), order.name());
        scene.why = format!("The best suffix starts at index {s}, and its rival at {c}.");
        match outcome {
            Ordering::Equal => {
                scene.tag = Tag::EQUAL;
                scene.add(format!("Both have {own} here, so neither wins yet."));
                if d + 1 == q && c + q < m {
                    let next = c + q;
                    scene.add(format!(
                        "The rival has only repeated one period of the best. The next rival is at {next}."
                    ));
                }
            }
            Ordering::Less => {
                scene.tag = tag::LOSES;
                scene.add(format!("In the {name} order, the rival's {own} comes before {other}. So the rival loses."));
                if d > 0 {
                    scene.add(format!("So does each later suffix, up to the one at {}.", c + d));
                }
            }
            Ordering::Greater => {
                scene.tag = tag::WINS;
                scene
                    .add(format!("In the {name} order, the rival's {own} comes after {other}. So it is the best now."));
            }
        }
    }

    pub fn cut_in_words(&self, context: &Context) -> String {
        let ([usual, reversed], l) = (self.factors.suffixes.map(|it| it.start), self.cut());
        if l == 0 {
            return "Both maximal suffixes are the whole pattern. So the critical position is 0, and the left part is empty."
                .into();
        }
        format!(
            "The maximal suffixes start at {usual} and {reversed}. The later start, {l}, is the critical position. The \
             left part is {}, and the right part is {}.",
            context.string(&self.pattern[..l]),
            context.string(&self.pattern[l..])
        )
    }

    fn explain_cut(&self, context: &Context, scene: &mut Scene) {
        self.lay_pattern(self.cut(), context, scene);
        self.mark_suffix("right", self.cut(), scene);
        scene.light(row::PART, self.cut());
        scene.set(quantity::CUT, self.cut());
        scene.set(quantity::RIGHT_PERIOD, self.factors.right_part.period);
        scene.say(tag::CUT, self.cut_in_words(context));
        scene.add("At such a cut, the local period is the period of the whole pattern.");
    }

    pub fn jump_in_words(&self) -> String {
        let (Jump { shift, keep }, l, m) = (self.factors.jump, self.cut(), self.pattern.len());
        let p = self.factors.right_part.period;
        if !self.factors.is_periodic {
            return format!(
                "The right part has the period {p}. But the left part does not come again {p} further on, so the \
                 pattern's period is longer than either part. After the right part has matched, the jump is \
                 max({l}, {}) + 1 = {shift}.",
                m - l
            );
        }
        let left = if l == 0 { "There is no left part" } else { &format!("The left part comes again {p} further on") };
        format!(
            "The right part has the period {p}. {left}, so the whole pattern has that period. After the right part \
             has matched, the jump is {shift}, and it keeps {}.",
            count(keep, "symbol")
        )
    }

    fn explain_period(&self, repeated: usize, context: &Context, scene: &mut Scene) {
        let (l, p) = (self.cut(), self.factors.right_part.period);
        self.lay_pattern(p + repeated, context, scene);
        context.lay(&mut scene.strip, Role::Pattern, "left", p, &self.pattern[..l]);
        scene.strip.mark(p..p + repeated, Tone::Matched);
        if repeated < l {
            scene.strip.compared(p + repeated, false);
        }
        self.mark_suffix("right", l, scene);
        self.set_results(scene);
        scene.set(quantity::RIGHT_PERIOD, p);
        scene.say(tag::PERIOD, self.jump_in_words());
    }
}
