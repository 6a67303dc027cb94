//! The pattern slides to its next alignment. It is only drawn so: the step has been taken already.

use std::time::Duration;

use crate::model::scene::{Role, Strip};
use crate::runs::run::Position;

const FRAMES: u8 = 10;
const FRAME: Duration = Duration::from_millis(16);
/// Over more positions than this, the eye could not follow.
const FURTHEST: usize = 60;

#[derive(Default)]
pub struct Slide {
    /// The step that was drawn last, and where its pattern stood.
    drawn: Option<(Position, usize)>,
    from: usize,
    frames_left: u8,
}

impl Slide {
    /// Holds back the lanes that have moved since the last step was drawn.
    pub fn apply(&mut self, position: Position, strip: &mut Strip) {
        let origin = strip.lanes.get(&Role::Pattern).filter(|lane| !lane.cells.is_empty()).map(|lane| lane.origin);
        let before = std::mem::replace(&mut self.drawn, origin.map(|origin| (position, origin)));
        let is_search = |position| matches!(position, Position::Search(_));
        match before.filter(|&(before, _)| origin.is_some() && is_search(before) == is_search(position)) {
            Some((before, _)) if before == position => {}
            Some((_, from)) => (self.from, self.frames_left) = (from, FRAMES),
            None => self.stop(),
        }
        // It starts quickly and settles.
        let left = (f32::from(self.frames_left) / f32::from(FRAMES + 1)).powi(2);
        for (_, lane) in strip.lanes.iter_mut().filter(|(role, _)| role.has_symbols() && **role != Role::Text) {
            if !lane.cells.is_empty() && lane.origin.abs_diff(self.from) <= FURTHEST {
                lane.lag = (lane.origin as isize - self.from as isize) as f32 * left;
            }
        }
        if strip.lanes.values().all(|lane| lane.lag == 0.0) {
            self.stop();
        } else if strip.lanes[&Role::Pattern].lag != 0.0 {
            // They would stand between symbols that they are not about.
            strip.lane(Role::Marks).cells.clear();
        }
    }

    pub fn stop(&mut self) {
        self.frames_left = 0;
    }

    pub fn pace(&self) -> Option<Duration> {
        (self.frames_left > 0).then_some(FRAME)
    }

    pub fn tick(&mut self) {
        self.frames_left = self.frames_left.saturating_sub(1);
    }
}
