//! The Z algorithm in an exam: the value at each text position, by the student's own table.

use super::explain::row;
use super::search::Z;
use super::z_box::{Knowledge, ZBox};
use crate::model::card::Kind;
use crate::model::question::refute::or_none;
use crate::model::question::{
    Answers, Following, Heads, Line, LineKey, MATCHES, Memory, RightEntry, Searched, Solution, Work, following,
};
use crate::model::scene::Context;
use crate::model::text::Symbol;
use crate::model::trace::Attempt;

const LENGTHS: LineKey = LineKey::Named("length");

impl Z {
    /// Each Z value, by the student's earlier ones and by the Z-box that those give.
    fn own_values(&self, work: &Work) -> Option<Following> {
        let m = self.pattern.len();
        let z: Vec<usize> = (0..m).map(|j| work.index(LineKey::Row(row::Z), j)).collect::<Option<_>>()?;
        let (mut values, mut zbox) = (vec![Some(m)], ZBox::default());
        for at in 1..m {
            values.push(Some(match zbox.knowledge(at, &z) {
                Knowledge::Exactly(length) => length,
                Knowledge::AtLeast(known) => {
                    known + (known..m - at).take_while(|&j| self.pattern[at + j] == self.pattern[j]).count()
                }
            }));
            if at + z[at] >= zbox.end {
                zbox = ZBox { start: at, end: (at + z[at]).min(m) };
            }
        }
        following(values)
    }

    /// The length at each position, by the student's Z values and by the Z-box that their earlier lengths give.
    fn own_lengths(&self, work: &Work, context: &Context) -> Option<Vec<Option<usize>>> {
        let (m, from) = (context.m(), context.input.options.from);
        let z: Vec<usize> = (0..m).map(|j| work.index(LineKey::Row(row::Z), j)).collect::<Option<_>>()?;
        let (mut lengths, mut zbox) = (Vec::new(), ZBox::default());
        let mut is_over = false;
        for (column, at) in (from..(context.n() + 1).saturating_sub(m)).enumerate() {
            if is_over && column >= work.line(LENGTHS).len() {
                break;
            }
            let length = match zbox.knowledge(at, &z) {
                Knowledge::Exactly(length) => length,
                Knowledge::AtLeast(known) => {
                    known + (known..m).take_while(|&j| context.input.text.at(at + j) == self.pattern[j]).count()
                }
            };
            lengths.push((!is_over).then_some(length));
            let own = work.index(LENGTHS, column).unwrap_or(length).min(m);
            if at + own >= zbox.end {
                zbox = ZBox { start: at, end: at + own };
            }
            is_over = own == m && !context.input.options.all;
        }
        Some(lengths)
    }
}

impl Answers for Z {
    fn lines(&self, solution: &Solution<Self>, context: &Context) -> Vec<Line> {
        let entry = |attempt: &Attempt| {
            let length = attempt.known + attempt.comparisons.iter().filter(|pair| pair.equal).count();
            let (window, shared) = (context.substring(attempt.at..attempt.at + context.m()), &self.pattern[..length]);
            let sentence =
                format!("The longest prefix of the pattern that {window} begins with is {}.", or_none(shared, context));
            RightEntry::said(length, sentence)
        };
        let options = &context.input.options;
        let end = if options.all { "Stop when the pattern no longer fits." } else { "Stop at the first match." };
        let prompt =
            format!("At each position, how long is the longest prefix of the pattern that starts there? {end}");
        let heads = Heads::of_text(options.from..context.n(), context);
        let lengths = Line::boxes(LENGTHS, Kind::Known, prompt, heads, solution.attempts().map(entry));
        vec![lengths.open_ended(), solution.matches(context)]
    }

    fn follows(&self, key: LineKey, work: &Work, _: &Solution<Self>, context: &Context) -> Option<Following> {
        let whole = (0..work.line(LENGTHS).len()).filter(|&column| work.index(LENGTHS, column) == Some(context.m()));
        match key {
            LineKey::Row(_) => self.own_values(work),
            LENGTHS => following(self.own_lengths(work, context)?),
            MATCHES => following(whole.map(|column| Some(context.input.options.from + column))),
            _ => None,
        }
    }

    /// It reads on to the end of the text, so that the attempt at hand is all that it remembers.
    fn search_with(&self, tables: &Work, text: &[Symbol], context: &Context) -> Option<Searched> {
        let (m, mut searched, mut zbox) = (context.m(), Searched::default(), ZBox::default());
        let z: Vec<usize> = (0..m).map(|j| tables.index(LineKey::Row(row::Z), j)).collect::<Option<_>>()?;
        for at in 0..=text.len() {
            let Knowledge::AtLeast(known) = zbox.knowledge(at, &z) else { continue };
            let equal = text[at + known..].iter().zip(&self.pattern[known..]).take_while(|(a, b)| a == b).count();
            let length = known + equal;
            if length < m && at + length == text.len() {
                return Some(Searched { ending: Memory::InState(length as u64), ..searched });
            }
            searched.comparisons += equal + usize::from(length < m);
            searched.matches.extend((length == m).then_some(at));
            zbox = ZBox { start: at, end: at + length };
        }
        None
    }
}
