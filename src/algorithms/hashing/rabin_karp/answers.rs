//! Rabin-Karp in an exam: the hash of each window, and which hits are spurious.

use super::search::{RabinKarp, Window};
use crate::algorithms::hashing::answers::{HashedWindow, PATTERN_HASH, own_hashes, windows};
use crate::base::english::list;
use crate::model::card::Kind;
use crate::model::question::{Answers, Following, Heads, Line, LineKey, MATCHES, Solution, Work, following};
use crate::model::scene::{Context, Table};
use crate::model::trace::Search;

const HASHES: LineKey = LineKey::Named("hash");
const SPURIOUS: LineKey = LineKey::Named("spurious hits");

impl RabinKarp {
    fn windows(&self, solution: &Solution<Self>, context: &Context) -> Vec<HashedWindow> {
        let symbols_of = |window: &Window| context.input.text.slice(window.at..window.at + context.m()).collect();
        windows(self, &self.hashing, solution, symbols_of, context)
    }
}

fn spurious_hits(solution: &Solution<RabinKarp>, context: &Context) -> Line {
    let spurious = Vec::from_iter(solution.attempts().filter(|attempt| attempt.spurious).map(|attempt| attempt.at));
    let named = spurious.iter().map(|&at| format!("{} at {at}", context.substring(at..at + context.m())));
    let reason = match spurious.len() {
        0 => "No window has the pattern's hash and other symbols.".into(),
        _ => format!("With the pattern's hash but other symbols: {}.", list(named, "and")),
    };
    let prompt = "A hit is a window with the pattern's hash. It is spurious if its symbols differ from the pattern's. \
                  At which positions is there a spurious hit?";
    Line::set(SPURIOUS, Kind::Hit, prompt, &spurious, reason)
}

impl Answers for RabinKarp {
    fn lines(&self, solution: &Solution<Self>, context: &Context) -> Vec<Line> {
        let windows = self.windows(solution, context);
        let starts = windows.iter().map(|window| window.at);
        let heads = Heads::Table(Table::new("", "position", starts, Vec::new()));
        let prompt = format!("{} Give the hash of the window that starts at each position.", self.hashing.definition());
        let hashes = Line::boxes(HASHES, Kind::NextHash, prompt, heads, windows.into_iter().map(|window| window.entry));
        let mut lines = self.hashing.first_lines(context.m(), "");
        lines.extend([hashes, spurious_hits(solution, context), solution.matches(context)]);
        lines
    }

    fn follows(&self, key: LineKey, work: &Work, solution: &Solution<Self>, context: &Context) -> Option<Following> {
        let (windows, found) = (self.windows(solution, context), solution.found());
        let hits =
            windows.iter().zip(work.line(HASHES)).filter(|&(_, &hash)| Some(hash) == work.entry(PATTERN_HASH, 0));
        let (matches, spurious): (Vec<_>, Vec<_>) =
            hits.map(|(window, _)| window.at).partition(|at| found.contains(at));
        match key {
            HASHES => Some(own_hashes(key, &windows, self.start(0).pass, work)),
            SPURIOUS => following(spurious.into_iter().map(Some)),
            MATCHES => following(matches.into_iter().map(Some)),
            _ => None,
        }
    }
}
