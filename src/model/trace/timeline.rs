//! A run that can be entered at any step, by replaying from the checkpoint before it.
//!
//! Step 0 is the start, and the step after the algorithm's last is the end.

use std::ops::Range;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::index::{Checkpoint, Index, MatchMap, Progress};
use super::probes::{Counter, Recorder, Visitor};
use super::{Action, Attempt, BuildLog, Counts, DONE, Flow, Goal, Hit, MORE, Moment, Search, Seek, Trace};
use crate::model::input::Input;
use crate::model::text::{Symbol, Unit, Units};

/// The steps from one checkpoint to step `end`.
struct Stretch<State> {
    from: Checkpoint<State>,
    end: u64,
    /// The text positions, of those asked about, that it may compare.
    touches: Range<usize>,
}

pub struct Timeline<S: Search> {
    pub search: S,
    pub log: BuildLog<S::BuildStep>,
    input: Arc<Input>,
    index: Mutex<Index<S::State>>,
    /// Held while extending, so that `index` is locked only for moments.
    extending: Mutex<()>,
}

impl<S: Search> Timeline<S> {
    pub fn new(search: S, log: BuildLog<S::BuildStep>, input: Arc<Input>) -> Self {
        let state = search.start(input.options.from);
        let mut counts = Counts::default();
        counts.preprocessing = log.comparisons();
        counts.table_writes = log.writes();
        let start = Checkpoint { position: search.position(&state), state, counts };
        let index = Mutex::new(Index::new(start, input.text.len()));
        Self { search, log, input, index, extending: Mutex::new(()) }
    }

    fn index(&self) -> MutexGuard<'_, Index<S::State>> {
        self.index.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Moves `point` on by one turn of the loop at least, and by about `steps` steps.
    fn count(&self, point: &mut Checkpoint<S::State>, steps: u64, on_match: &mut dyn FnMut(Hit)) -> Flow {
        let all = self.input.options.all;
        match self.input.text.units() {
            Units::Narrow(text) => count_in(&self.search, text, all, point, steps, on_match),
            Units::Wide(text) => count_in(&self.search, text, all, point, steps, on_match),
        }
    }

    fn replay<'a>(&self, from: Checkpoint<S::State>, visit: &'a mut Visitor<'a, S::Note>) {
        let Checkpoint { mut state, counts, .. } = from;
        let mut recorder = Recorder { counts, all: self.input.options.all, visit, flow: MORE };
        let mut flow = MORE;
        while flow.is_continue() && recorder.flow.is_continue() {
            flow = match self.input.text.units() {
                Units::Narrow(text) => self.search.advance(text, &mut state, &mut recorder),
                Units::Wide(text) => self.search.advance(text, &mut state, &mut recorder),
            };
        }
    }

    /// The last checkpoint at which `reached` does not hold yet, or else the first.
    fn checkpoint_before(&self, reached: impl Fn(&Counts) -> bool) -> Checkpoint<S::State> {
        let index = self.index();
        let after = index.checkpoints.partition_point(|point| !reached(&point.counts));
        index.checkpoints[after.saturating_sub(1)].clone()
    }

    /// The top of the loop in which `step` is taken.
    fn loop_top(&self, step: u64) -> Checkpoint<S::State> {
        let mut top = self.checkpoint_before(|counts| counts.steps() >= step);
        // Halving strides get there in a few calls, where single turns would take thousands.
        let mut stride = step.saturating_sub(top.counts.steps()) / 2;
        loop {
            let mut next = top.clone();
            if self.count(&mut next, stride.max(1), &mut |_| {}).is_continue() && next.counts.steps() < step {
                top = next;
            } else if stride <= 1 {
                return top;
            }
            stride /= 2;
        }
    }

    /// A step past the algorithm's last gives the end.
    pub fn moment(&self, step: u64) -> Moment<S> {
        let top = self.loop_top(step);
        let mut moment = Moment {
            action: Action::Start,
            note: None,
            attempt: Attempt::default(),
            state: top.state,
            counts: top.counts,
            is_last: step > 0,
        };
        if step == 0 {
            return moment;
        }
        let begun = top.counts.attempts;
        self.replay(self.checkpoint_before(|counts| counts.attempts >= begun), &mut |counts, action, note| {
            if counts.steps() > step {
                moment.is_last = false;
                return DONE;
            }
            moment.attempt.absorb(counts, action);
            (moment.action, moment.note, moment.counts) = (action, note, *counts);
            MORE
        });
        if moment.counts.steps() < step {
            (moment.action, moment.note) = (Action::End, None);
        }
        moment
    }

    /// The stretches before step `until` that may compare one of these text positions.
    fn stretches_over(&self, positions: &Range<usize>, until: u64) -> Vec<Stretch<S::State>> {
        let reach = self.input.patterns.iter().map(Vec::len).max().unwrap_or(0);
        let points = &self.index().checkpoints;
        let points = &points[..points.partition_point(|point| point.counts.steps() < until)];
        let stretch = |(number, from): (usize, &Checkpoint<S::State>)| {
            let to = points.get(number + 1);
            // A restart goes back to the text's start, so its stretch may touch anything.
            let touches = match to.filter(|to| to.counts.restarts == from.counts.restarts) {
                Some(to) => positions.start.max(from.position)..positions.end.min(to.position + reach),
                None => positions.clone(),
            };
            (!touches.is_empty()).then(|| Stretch {
                from: from.clone(),
                end: to.map_or(until, |to| to.counts.steps()),
                touches,
            })
        };
        points.iter().enumerate().filter_map(stretch).collect()
    }

    fn first_reaching(&self, count: impl Fn(&Counts) -> u64, target: u64) -> Seek {
        let progress = self.progress();
        if count(&progress.counts) < target {
            return if progress.finished { Seek::Missing } else { Seek::Pending };
        }
        let from = self.checkpoint_before(|counts| count(counts) >= target);
        let mut reached = from.counts;
        if count(&reached) < target {
            self.replay(from, &mut |counts, _, _| {
                reached = *counts;
                if count(counts) < target { MORE } else { DONE }
            });
        }
        Seek::Found(reached.steps())
    }

    fn seek_position(&self, position: usize) -> Seek {
        let from = {
            let index = self.index();
            match index.checkpoints.iter().position(|point| point.position > position) {
                Some(after) => index.checkpoints[after.saturating_sub(1)].clone(),
                None if index.totals.is_some() => index.frontier().clone(),
                None => return Seek::Pending,
            }
        };
        let mut attempt = from.counts.attempts;
        self.replay(from, &mut |counts, action, _| {
            if action.begins_attempt_at().is_some_and(|at| at > position) {
                return DONE;
            }
            attempt = counts.attempts;
            MORE
        });
        self.seek(Goal::Attempt(attempt.max(1)))
    }
}

/// The hot loop. It is a function of its own, on local copies, so that the compiler knows that
/// nothing else changes them and keeps them in registers.
#[inline(never)]
fn count_in<S: Search, U: Unit>(
    search: &S,
    text: &[U],
    all: bool,
    point: &mut Checkpoint<S::State>,
    steps: u64,
    on_match: &mut dyn FnMut(Hit),
) -> Flow {
    let mut state = point.state.clone();
    let mut counter = Counter { counts: point.counts, all, on_match };
    // Adding up all kinds of step at each turn would cost as much as the turn. A turn is a few steps
    // besides its comparisons, so the limit on those just draws nearer with each turn.
    let mut limit = counter.counts.comparisons + steps.div_ceil(2);
    let mut flow = MORE;
    while flow.is_continue() && counter.counts.comparisons < limit {
        if let Some(test) = search.first_test(&state) {
            let (at, room) = (search.position(&state), limit - counter.counts.comparisons - 1);
            let failures = test.failures(text, at, (room / (test.cost + 1)) as usize);
            if failures > 0 {
                counter.counts.add_failed_attempts(failures as u64, test.cost);
                state = search.start(at + failures);
                limit -= failures as u64;
            }
        }
        let room = limit - counter.counts.comparisons - 1;
        limit -= search.count_ahead(text, &mut state, room, &mut counter);
        flow = search.advance(text, &mut state, &mut counter);
        limit -= 1;
    }
    *point = Checkpoint { position: search.position(&state), state, counts: counter.counts };
    flow
}

impl<S: Search> Trace for Timeline<S> {
    fn extend(&self, steps: u64) -> Progress {
        let _alone = self.extending.lock().unwrap_or_else(PoisonError::into_inner);
        let (mut point, mut matches) = {
            let index = self.index();
            if index.totals.is_some() {
                return index.progress();
            }
            (index.frontier().clone(), index.matches.clone())
        };
        let stop = point.counts.steps().saturating_add(steps);
        loop {
            let gap = self.index().gap();
            let ended = self.count(&mut point, gap, &mut |hit| matches.mark(hit)).is_break();
            let mut index = self.index();
            if ended {
                index.totals = Some(point.counts);
            } else {
                index.push(point.clone());
            }
            if ended || point.counts.steps() >= stop {
                index.matches = matches;
                return index.progress();
            }
        }
    }

    fn progress(&self) -> Progress {
        self.index().progress()
    }

    fn seek(&self, goal: Goal) -> Seek {
        match goal {
            Goal::Step(step) => match self.progress() {
                Progress { counts, finished, .. } if step <= counts.steps() + u64::from(finished) => Seek::Found(step),
                Progress { finished: true, .. } => Seek::Missing,
                _ => Seek::Pending,
            },
            Goal::Attempt(number) => self.first_reaching(|counts| counts.attempts, number),
            Goal::AttemptEnd(number) => match (self.seek(Goal::Attempt(number + 1)), self.progress().counts) {
                (Seek::Found(next), _) => Seek::Found(next - 1),
                (Seek::Missing, totals) if totals.attempts == number => Seek::Found(totals.steps()),
                (other, _) => other,
            },
            Goal::Comparison(number) => self.first_reaching(|counts| counts.comparisons, number),
            Goal::Match(number) => self.first_reaching(|counts| counts.matches, number),
            Goal::Spurious(number) => self.first_reaching(|counts| counts.spurious, number),
            Goal::Work(work) => self.first_reaching(Counts::work, work),
            Goal::Position(position) => self.seek_position(position),
            Goal::End => match self.progress() {
                Progress { counts, finished: true, .. } => Seek::Found(counts.steps() + 1),
                _ => Seek::Pending,
            },
        }
    }

    fn sweep(&self, on_match: &mut dyn FnMut(Hit), keep_going: &mut dyn FnMut(Progress) -> Flow) -> Progress {
        let mut point = self.checkpoint_before(|_| true);
        loop {
            let finished = self.count(&mut point, 1 << 20, on_match).is_break();
            let progress = Progress { position: point.position, counts: point.counts, finished };
            if finished || keep_going(progress).is_break() {
                return progress;
            }
        }
    }

    fn attempts(&self, first: u64, until: u64, visit: &mut dyn FnMut(&Attempt) -> Flow) {
        let mut attempt = Attempt::default();
        let mut flow = MORE;
        self.replay(self.checkpoint_before(|counts| counts.attempts >= first), &mut |counts, action, _| {
            if counts.steps() > until {
                return DONE;
            }
            if action.begins_attempt_at().is_some() && attempt.number > 0 {
                flow = visit(&attempt);
            }
            if counts.attempts >= first {
                attempt.absorb(counts, action);
            }
            flow
        });
        if attempt.number > 0 && flow.is_continue() {
            let _ = visit(&attempt);
        }
    }

    fn looks(&self, positions: Range<usize>, until: u64, most: u32) -> Vec<u32> {
        let mut looks = vec![0; positions.len()];
        // Latest first: once those fill the counts, a long pattern's many earlier attempts can be skipped.
        for Stretch { from, end, touches } in self.stretches_over(&positions, until).into_iter().rev() {
            if touches.into_iter().all(|position| looks[position - positions.start] == most) {
                continue;
            }
            self.replay(from, &mut |counts, action, _| {
                if let Action::Compare(comparison) = action
                    && positions.contains(&comparison.text)
                {
                    let times = &mut looks[comparison.text - positions.start];
                    *times = most.min(*times + 1);
                }
                if counts.steps() < end { MORE } else { DONE }
            });
        }
        looks
    }

    fn curve(&self, points: usize) -> Vec<(usize, u64)> {
        let index = self.index();
        let sampled = index.checkpoints.iter().step_by(index.checkpoints.len().div_ceil(points));
        let last = (index.frontier().position, index.progress().counts.comparisons);
        sampled.map(|point| (point.position, point.counts.comparisons)).chain([last]).collect()
    }

    fn match_map(&self) -> MatchMap {
        self.index().matches.clone()
    }

    fn comparisons_on(&self, text: &[Symbol]) -> u64 {
        let mut point = Checkpoint { state: self.search.start(0), counts: Counts::default(), position: 0 };
        while count_in(&self.search, text, true, &mut point, 1 << 20, &mut |_| {}).is_continue() {}
        point.counts.comparisons
    }

    fn build_steps(&self) -> usize {
        self.log.steps().len()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithms::Naive;
    use crate::model::input::{Options, Query};
    use crate::model::trace::Comparison;

    #[test]
    fn every_step_is_still_found_after_checkpoints_are_dropped() {
        let input = Arc::new(Input::new(&Query::typed("ab", &"a".repeat(5_001), Options::default())).unwrap());
        let timeline = Timeline::new(Naive::of(input.pattern(), input.matching), BuildLog::default(), input);
        // A run needs about a billion steps to reach the real limit.
        timeline.index().limit = 256;
        assert!(timeline.extend(u64::MAX).finished);

        let steps = Vec::from_iter(timeline.index().checkpoints.iter().map(|point| point.counts.steps()));
        assert!((128..=256).contains(&steps.len()) && steps[0] == 0 && steps.is_sorted(), "{steps:?}");
        // Each of the 5,000 attempts is four steps: align, 'a' is equal, 'b' is not, shift.
        assert_eq!(timeline.seek(Goal::End), Seek::Found(20_001));
        for at in (0..5_000).step_by(97) {
            let first = 4 * at as u64 + 1;
            assert_eq!(timeline.seek(Goal::Attempt(at as u64 + 1)), Seek::Found(first));
            let mismatch = Comparison { text: at + 1, pattern: 1, equal: false };
            assert_eq!(timeline.moment(first + 2).action, Action::Compare(mismatch));
        }
    }
}
