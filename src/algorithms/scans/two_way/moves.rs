//! Two-Way's building by hand: the two maximal suffixes, the cut and the jump.

use super::build::FactorStep;
use super::search::TwoWay;
use crate::model::card::Kind;
use crate::model::question::{Figure, Move, Moves};
use crate::model::scene::{Context, Tone};

impl Moves for TwoWay {
    fn building_moves(&self, steps: &[FactorStep], context: &Context) -> Vec<Move> {
        let mut figure = Figure { strip: context.pattern_strip(&self.pattern, 0), ..Figure::default() };
        let content = match steps[steps.len() - 1] {
            FactorStep::Found(order, _) => self.which_suffix(order, context),
            FactorStep::Cut => self.which_cut(context),
            FactorStep::Repeated(_) => {
                figure.strip.bracket("right", self.cut()..context.m(), Tone::Known);
                self.which_jump()
            }
            _ => return Vec::new(),
        };
        vec![Move::new(Kind::Factorisation, content, figure)]
    }
}
