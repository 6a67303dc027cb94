//! Two-Way in an exam: the search follows the student's own cut and jump.

use super::build::Jump;
use super::search::TwoWay;
use crate::model::card::Kind;
use crate::model::question::{Following, Line, LineKey, OwnAttempt, ScanRule, Sweep, Work, following};
use crate::model::scene::Context;

const CUT: LineKey = LineKey::Named("cut");
const JUMP: LineKey = LineKey::Named("jump");

impl TwoWay {
    fn own_cut(&self, work: &Work) -> usize {
        work.index(CUT, 0).filter(|&cut| cut < self.pattern.len()).unwrap_or(self.cut())
    }

    /// By the definition, since a student's cut need not be at a maximal suffix, whose period the building finds.
    fn jump_for(&self, cut: usize) -> Jump {
        let m = self.pattern.len();
        let repeats = |from: usize, by: usize| (from + by..m).all(|j| self.pattern[j] == self.pattern[j - by]);
        let period = (1..m - cut).find(|&by| repeats(cut, by)).unwrap_or(m - cut);
        Jump::new(m, cut, repeats(0, period).then_some(period))
    }
}

impl ScanRule for TwoWay {
    fn sweep(&self) -> Sweep {
        Sweep::FromCut(self.cut())
    }

    fn own_sweep(&self, work: &Work) -> Sweep {
        Sweep::FromCut(self.own_cut(work))
    }

    fn own_shift(&self, attempt: &OwnAttempt, work: &Work, _: &Context) -> Option<i64> {
        let cut = self.own_cut(work);
        match attempt.mismatch.filter(|&j| j >= cut) {
            Some(j) => Some((j - cut + 1) as i64),
            None => work.entry(JUMP, 0).or(Some(self.factors.jump.shift as i64)),
        }
    }

    fn kept(&self, attempt: &OwnAttempt, by: usize) -> Option<usize> {
        let Jump { shift, keep } = self.factors.jump;
        let has_jumped = attempt.mismatch.is_none_or(|j| j < self.cut()) && by == shift;
        Some(if has_jumped { keep } else { 0 })
    }

    fn lines_before_search(&self, context: &Context) -> Vec<Line> {
        let lines = [(CUT, self.which_cut(context)), (JUMP, self.which_jump())];
        lines.into_iter().filter_map(|(key, content)| Line::asked(key, Kind::Factorisation, content)).collect()
    }

    fn own_line(&self, key: LineKey, work: &Work) -> Option<Following> {
        if key == JUMP { following([Some(self.jump_for(self.own_cut(work)).shift)]) } else { None }
    }
}
