//! The exam's lines for a search that compares and shifts: where each attempt is, what it costs, and what is found.

use super::answers::{Answers, Following, Solution, Work, following};
use super::own_search::{COMPARISONS, OwnAttempt, OwnSearch, ScanRule};
use super::{Heads, Line, LineKey, MATCHES, Memory, POSITIONS, RightEntry, Searched, Sweep};
use crate::base::english::{count, joined};
use crate::model::card::Kind;
use crate::model::scene::Context;
use crate::model::text::Symbol;
use crate::model::trace::{Action, Attempt};

const ATTEMPTS: Heads = Heads::Counted("attempt");

fn extent(context: &Context) -> &'static str {
    if context.input.options.all { "The search goes on after a match." } else { "The search stops at the first match." }
}

fn positions<S: ScanRule>(search: &S, solution: &Solution<S>, context: &Context) -> Line {
    let from = context.input.options.from;
    let first = RightEntry::said(from, format!("The search starts at position {}.", from + context.first_number));
    let shifts = solution.steps().filter(|(_, moment)| matches!(moment.action, Action::Shift(_)));
    let later = shifts.filter_map(|(step, moment)| {
        RightEntry::asked(search.question(Kind::NextShift, moment, context)?, step, moment.attempt.at)
    });
    let entries = [first].into_iter().chain(later).take(solution.attempts().count());
    let prompt = format!("For each attempt, give the position of the pattern's first symbol. {}", extent(context));
    Line::boxes(POSITIONS, Kind::NextShift, prompt, ATTEMPTS, entries).open_ended()
}

fn cost(attempt: &Attempt, context: &Context) -> RightEntry {
    let pairs = attempt.pairs();
    let equal = count(pairs.iter().filter(|pair| pair.equal).count(), "symbol");
    let known = (attempt.known > 0)
        .then(|| format!(" It starts with {} known, which costs nothing.", count(attempt.known, "symbol")));
    let end = if attempt.mismatch().is_some() { "and then a mismatch" } else { "and no mismatch" };
    let (at, total, known) =
        (attempt.at + context.first_number, count(pairs.len(), "comparison"), known.unwrap_or_default());
    let sentence = format!("The attempt at position {at} finds {equal} equal, {end}. That is {total}.{known}");
    RightEntry::said(pairs.len(), sentence)
}

fn remembers(search: &impl ScanRule, context: &Context) -> bool {
    search.kept(&OwnAttempt::new(&[], 0, &[], context), 1).is_some()
}

fn comparisons<S: ScanRule>(search: &S, solution: &Solution<S>, context: &Context) -> Line {
    let remembers = remembers(search, context);
    let sentences = [
        Some("How many pairs of symbols does each attempt compare? A mismatch counts too."),
        Some(search.sweep().in_words()),
        remembers.then_some("Count no pair twice, and leave out the symbols that are known to match."),
        S::TRIES_EVERY_POSITION.then(|| extent(context)),
    ];
    let prompt = joined(sentences.into_iter().flatten(), " ");
    let costs = solution.attempts().map(|attempt| cost(attempt, context));
    Line::boxes(COMPARISONS, Kind::NextComparison, prompt, ATTEMPTS, costs).open_ended()
}

impl<S: ScanRule> Answers for S {
    fn lines(&self, solution: &Solution<Self>, context: &Context) -> Vec<Line> {
        let positions = (!S::TRIES_EVERY_POSITION).then(|| positions(self, solution, context));
        let search = positions.into_iter().chain([comparisons(self, solution, context), solution.matches(context)]);
        self.lines_before_search(context).into_iter().chain(search).collect()
    }

    fn follows(&self, key: LineKey, work: &Work, _: &Solution<Self>, context: &Context) -> Option<Following> {
        let text = Vec::from_iter(context.input.text.symbols());
        let OwnSearch { positions, attempts, matches } = OwnSearch::new(self, &text, work, context);
        match key {
            LineKey::Row(row) => self.own_row(row, work),
            POSITIONS => Some(positions),
            COMPARISONS => following(attempts.iter().map(|attempt| Some(attempt.comparisons))),
            MATCHES => following(matches.into_iter().map(Some)),
            _ => self.own_line(key, work),
        }
    }

    fn search_with(&self, tables: &Work, text: &[Symbol], context: &Context) -> Option<Searched> {
        let (m, reads_on) = (context.m(), remembers(self, context));
        if reads_on && self.sweep() != Sweep::LeftToRight {
            return None;
        }
        let (mut searched, mut at, mut known) = (Searched::default(), 0usize, 0);
        while at.saturating_add(if reads_on { known } else { m - 1 }) < text.len() {
            let attempt = OwnAttempt::new(text, at, &self.sweep().indexes(known, m), context);
            searched.attempts.push(at);
            searched.comparisons += attempt.comparisons;
            searched.matches.extend((attempt.matched == m).then_some(at));
            let has_run_out = attempt.matched < m && attempt.mismatch.is_none();
            if has_run_out {
                break;
            }
            let Some(by) = self.own_shift(&attempt, tables, context) else { break };
            let Ok(by @ 1..) = usize::try_from(by) else { return Some(searched) };
            (at, known) = (at.saturating_add(by), self.kept(&attempt, by).unwrap_or(0));
        }
        let ending = if reads_on { Memory::InState(text.len().wrapping_sub(at) as u64) } else { Memory::Forgetful };
        Some(Searched { ending, ..searched })
    }
}
