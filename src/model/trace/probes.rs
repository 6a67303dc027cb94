//! The probes: one that only counts, one that also shows each step to a visitor, and one that does nothing.

use super::{Action, Counts, DONE, Flow, Hit, MORE, Probe, Tally};

/// Compiles down to the algorithm's bare loop and a few additions.
pub struct Counter<'a> {
    pub counts: Counts,
    pub all: bool,
    pub on_match: &'a mut dyn FnMut(Hit),
}

impl<Note> Probe<Note> for Counter<'_> {
    #[inline(always)]
    fn report_if(&mut self, happened: bool, action: Action, _: Option<Note>) {
        self.counts.add(action, happened.into());
        if let (true, Action::Match(hit)) = (happened, action) {
            deliver(hit, self.on_match);
        }
    }

    #[inline(always)]
    fn tally(&mut self, tally: Tally) {
        *self.counts.tally_mut(tally) += 1;
    }

    #[inline(always)]
    fn after_match(&self) -> Flow {
        if self.all { MORE } else { DONE }
    }
}

/// Is shown each step with the counts after it, until it says that it has seen enough.
pub type Visitor<'a, Note> = dyn FnMut(&Counts, Action, Option<Note>) -> Flow + 'a;

pub struct Recorder<'a, Note> {
    pub counts: Counts,
    pub all: bool,
    pub visit: &'a mut Visitor<'a, Note>,
    pub flow: Flow,
}

impl<Note> Probe<Note> for Recorder<'_, Note> {
    fn report_if(&mut self, happened: bool, action: Action, note: Option<Note>) {
        if happened && self.flow.is_continue() {
            self.counts.add(action, 1);
            self.flow = (self.visit)(&self.counts, action, note);
        }
    }

    fn tally(&mut self, tally: Tally) {
        *self.counts.tally_mut(tally) += 1;
    }

    fn after_match(&self) -> Flow {
        if self.all { MORE } else { DONE }
    }
}

/// A cold call of its own, so that the loop keeps its registers for the steps that find nothing.
#[cold]
#[inline(never)]
fn deliver(hit: Hit, on_match: &mut dyn FnMut(Hit)) {
    on_match(hit);
}

/// For running a part of a loop again, only for its result.
pub struct Unwatched;

impl<Note> Probe<Note> for Unwatched {
    fn report_if(&mut self, _: bool, _: Action, _: Option<Note>) {}

    fn tally(&mut self, _: Tally) {}

    fn after_match(&self) -> Flow {
        MORE
    }
}
