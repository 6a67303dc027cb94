//! What each step of Boyer-Moore's search shows and says.

use std::cmp::Ordering;

use super::explain_build::{self, row};
use super::good_suffix::GoodSuffix;
use super::search::{BoyerMoore, Offers, Reason, Rules, TableStep};
use crate::base::english::{agreeing, count, difference};
use crate::model::card::{Tag, Vocabulary, vocabulary};
use crate::model::input::{Extra, GoodSuffixRule};
use crate::model::scene::{Context, Explain, Role, Scene, Table, Tone};
use crate::model::trace::{Action, Moment};

vocabulary! {
    quantities { BAD = variable("bad"), BEHIND = in_pattern("behind"), GOOD = variable("good") }
}

impl Explain for BoyerMoore {
    const VOCABULARY: &[Vocabulary] = &[VOCABULARY, explain_build::VOCABULARY];

    fn tables(&self, context: &Context) -> Vec<Table> {
        let good_suffix = self.good_suffix.iter().map(|table| {
            let mut rows = vec![context.pattern_row(&self.pattern)];
            if context.input.has(Extra::SuffixLengths) {
                rows.push(context.row(row::SUFFIX_LENGTH, table.suffix_lengths()));
            }
            if context.input.has(Extra::SuffixCopies) {
                rows.push(context.row(row::COPY_END, table.copy_ends()));
                rows.push(context.row(row::PREFIX_LENGTH, table.prefix_lengths()));
            }
            rows.push(context.row(row::GOOD_SUFFIX, table.shift.iter().copied()));
            Table::new("Good-suffix shifts", "j", 0..context.m(), rows)
        });
        [self.symbol_table().table("Rightmost occurrences", row::RIGHT, context)]
            .into_iter()
            .chain(good_suffix)
            .collect()
    }

    fn lead_ins(&self, steps: &[TableStep]) -> usize {
        explain_build::parts(steps[steps.len() - 1]).len() - 1
    }

    fn explain_lead_in(&self, steps: &[TableStep], number: usize, context: &Context, scene: &mut Scene) {
        self.explain_part(steps, number, context, scene);
    }

    fn explain_build(&self, steps: &[TableStep], context: &Context, scene: &mut Scene) {
        self.explain_part(steps, self.lead_ins(steps), context, scene);
    }

    fn explain_search(&self, moment: &Moment<Self>, context: &Context, scene: &mut Scene) {
        let (attempt, m) = (&moment.attempt, context.m());
        if self.good_suffix.is_some() {
            scene.strip.lane(Role::Alternative);
        }
        let latest = attempt.comparisons.last().map_or(m - 1, |it| it.pattern) as isize;
        scene.set(quantity::BEHIND, latest - isize::from(attempt.found.is_some()));
        match (moment.action, moment.note) {
            (Action::Align { known: 0, .. }, _) => scene.add("Comparing starts at the last index and goes left."),
            (Action::Align { known, .. }, _) => scene.add(format!(
                "That is Galil's rule: this part lies inside the last match. It saves up to {}.",
                count(known, "comparison")
            )),
            (Action::Shift(_), Some(Reason::Mismatch(offers))) => {
                self.symbol_table().show_use(row::RIGHT, attempt.at + offers.j, context, scene);
                scene.set(quantity::BAD, offers.bad_char());
                match &self.good_suffix {
                    Some(table) => self.explain_both_rules(offers, table, attempt.at, context, scene),
                    None => self.explain_bad_char(offers, attempt.at, context, scene),
                }
            }
            (Action::Shift(_), _) if self.rules == Rules::BadChar => scene.say(
                Tag::AGAIN,
                "After a match there is no mismatch, so the bad-character rule cannot help. The pattern shifts by 1.",
            ),
            (Action::Shift(by), _) => {
                let shifts = self.good_suffix.as_ref().map_or(&[][..], |table| &table.shift);
                scene.strip.tone(&[Role::Pattern, Role::Next], attempt.at + by..attempt.at + m, Tone::Lit);
                scene.light(row::GOOD_SUFFIX, 0);
                scene.strip.lane(Role::Next).source = Some(row::GOOD_SUFFIX);
                scene.strip.name_part(Role::Next, attempt.at + by..attempt.at + m, "overlap");
                scene.say(
                    Tag::AGAIN,
                    format!(
                        "After a match, take the smallest shift after which the pattern agrees with itself. That is \
                         its period, {}.",
                        context.cell(row::GOOD_SUFFIX, shifts, 0)
                    ),
                );
                if by < m && !moment.is_last {
                    let overlap = context.string(&self.pattern[by..]);
                    scene.add(match self.rules {
                        Rules::Galil => {
                            format!("The overlap {overlap} is then sure to match, so Galil's rule skips it.")
                        }
                        _ => format!(
                            "The overlap {overlap} is then sure to match, but may be compared again. bm-galil avoids \
                             that."
                        ),
                    });
                }
            }
            _ => {}
        }
    }
}

impl BoyerMoore {
    fn explain_bad_char(&self, offers: Offers, at: usize, context: &Context, scene: &mut Scene) {
        let Offers { j, occurrence, .. } = offers;
        let (c, by, rightmost) = (context.symbol(offers.symbol), offers.bad_char(), self.right.get(offers.symbol));
        let case = match rightmost {
            -1 => "1",
            _ if rightmost < j as isize => "2a",
            _ => "2b",
        };
        scene.add(format!("{}The text's {c} mismatched at index {j}.", context.case(case)));
        scene.add(if rightmost < 0 {
            format!("The pattern has no {c}, so it shifts just past it: {j} - (-1) = {by}.")
        } else if occurrence < 0 {
            format!(
                "The pattern has no {c} left of that index. By the extended rule it shifts just past the {c}: {j} - \
                 (-1) = {by}."
            )
        } else if occurrence < rightmost {
            format!(
                "The extended rule takes the nearest {c} left of that, at index {occurrence}. A shift of {j} - \
                 {occurrence} = {by} lines the two up."
            )
        } else if by > 0 {
            format!(
                "The pattern's rightmost {c} is at index {occurrence}. A shift of {j} - {occurrence} = {by} lines the \
                 two up."
            )
        } else {
            format!(
                "But the pattern's rightmost {c} is further right, at index {occurrence}. To line them up, it would \
                 have to move backwards: {j} - {occurrence} = {by}. So it shifts by 1."
            )
        });
        let next = scene.strip.lane(Role::Next);
        next.working = (by > 0).then(|| difference("shift", j, occurrence));
        // The extended rule may not have used the table's entry.
        if by <= 0 || occurrence != rightmost {
            next.source = None;
        }
        if by < 0 {
            let position = at + occurrence as usize;
            scene.strip.tone(&[Role::Next], at + j..at + j + 1, Tone::Plain);
            scene.strip.tone(&[Role::Pattern], position..position + 1, Tone::Lit);
        }
    }

    /// Why the good-suffix table has its entry for `j`, as a clause.
    pub fn good_suffix_reason(&self, table: &GoodSuffix, j: usize, context: &Context) -> String {
        let (m, shift, is_strong) = (context.m(), table.shift[j], table.rule == GoodSuffixRule::Strong);
        let (suffix, c) = (context.string(&self.pattern[j + 1..]), context.symbol(self.pattern[j]));
        let occurs_again = (1..=j).any(|s| table.agree[s] >= m - 1 - j);
        let passed_over = if occurs_again {
            format!("{suffix} occurs again only after another {c}")
        } else {
            format!("{suffix} does not occur again")
        };
        match shift {
            _ if j + 1 == m && is_strong => {
                format!("nothing has matched, and a shift of {shift} is the least that puts no {c} there")
            }
            _ if j + 1 == m => "nothing has matched, so any shift agrees with it".into(),
            _ if shift <= j && table.weak_shift(j) < shift => {
                format!("the nearest {suffix} that does not come after another {c} is {shift} further left")
            }
            _ if shift <= j + 1 => format!("{suffix} occurs again {shift} further left"),
            _ if shift < m => {
                let prefix = context.string(&self.pattern[shift..]);
                format!("{passed_over}, but its suffix {prefix} is a prefix of the pattern")
            }
            _ => format!("{passed_over}, and no suffix of it is a prefix of the pattern"),
        }
    }

    /// What the bad-character rule gives beside the good-suffix rule, with its arithmetic as `from − less`.
    fn bad_char_reason(&self, offers: Offers, context: &Context) -> (String, usize, isize) {
        let (c, occurrence, first) = (context.symbol(offers.symbol), offers.occurrence, context.first_index as isize);
        let (j, index) = (context.pattern_index(offers.j), occurrence + first);
        let (is_rightmost, matched) = (occurrence == self.right.get(offers.symbol), context.m() - 1 - offers.j);
        match &self.distances {
            Some(table) if is_rightmost => {
                let (entry, has) = (table.get(offers.symbol), agreeing(matched, "has", "have"));
                let reason = format!("the entry for {c} is {entry}, and {} {has} matched", count(matched, "symbol"));
                (reason, entry as usize, matched as isize)
            }
            _ if is_rightmost && occurrence < 0 => (format!("{c} is not in the pattern"), j, index),
            _ if is_rightmost => (format!("the rightmost {c} is at index {index}"), j, index),
            _ if occurrence < 0 => (format!("there is no {c} left of index {j}"), j, index),
            _ => (format!("the nearest {c} to the left is at index {index}"), j, index),
        }
    }

    /// Lights the cell of Gusfield's tables that gives the same shift as the good-suffix entry for `j`.
    fn explain_copies(&self, table: &GoodSuffix, j: usize, context: &Context, scene: &mut Scene) {
        let (ends, lengths) = (table.copy_ends(), table.prefix_lengths());
        let Some(&end) = ends.get(j + 1) else { return };
        let (key, entries) = if end > 0 { (row::COPY_END, &ends) } else { (row::PREFIX_LENGTH, &lengths) };
        let cell = context.cell(key, entries, j + 1);
        scene.tone(key, j + 1, Tone::Known);
        scene.add(format!("Since {cell}, that is also {} - {}.", context.m(), cell.entry));
    }

    fn explain_both_rules(&self, offers: Offers, table: &GoodSuffix, at: usize, context: &Context, scene: &mut Scene) {
        let (j, m, (bad, good)) = (offers.j, context.m(), (offers.bad_char(), table.shift[offers.j]));
        let (reason, from, less) = self.bad_char_reason(offers, context);
        scene.set(quantity::GOOD, good);
        scene.add(format!("Bad character (the mismatch): {reason}. {}.", difference("That gives", from, less)));
        // The extended rule may not have used the table's entry.
        let bad_source = (offers.occurrence == self.right.get(offers.symbol)).then_some(row::RIGHT);
        if !context.cell(row::GOOD_SUFFIX, &table.shift, j).is_shown {
            scene.strip.lane(Role::Next).working = Some(difference("shift", from, less));
            return scene.add("With no good suffix, that is the shift.");
        }
        scene.add(format!(
            "Good suffix (what matched): {}. That gives {good}.",
            self.good_suffix_reason(table, j, context)
        ));
        if context.input.has(Extra::SuffixCopies) {
            self.explain_copies(table, j, context, scene);
        }
        scene.light(row::GOOD_SUFFIX, j);
        scene.add(match bad.cmp(&(good as isize)) {
            Ordering::Equal => format!("So the shift is {good}."),
            _ => format!("The shift is the larger one, {}.", offers.best()),
        });

        let (bad_role, good_role) =
            if bad > good as isize { (Role::Next, Role::Alternative) } else { (Role::Alternative, Role::Next) };
        let strip = &mut scene.strip;
        context.lay(strip, good_role, "suffix", at + good, &self.pattern);
        strip.tone(&[good_role, Role::Pattern], at + j + 1..at + m, Tone::Lit);
        strip.lane(good_role).note = format!("gives {good}");
        context.lay(strip, bad_role, "bad char", at + bad.max(0) as usize, if bad > 0 { &self.pattern } else { &[] });
        strip.tone(&[bad_role], at + j..at + j + 1, Tone::Lit);
        strip.lane(bad_role).note = if bad > 0 { format!("gives {bad}") } else { format!("gives {bad}: backwards") };
        strip.lane(Role::Next).note = format!("shift {}", offers.best());
        strip.name_part(Role::Pattern, at + j + 1..at + m, "good suffix");
        strip.lane(good_role).source = Some(row::GOOD_SUFFIX);
        strip.lane(bad_role).source = bad_source;
        let lead = if bad_role == Role::Next { "shift" } else { "gives" };
        strip.lane(bad_role).working = (bad > 0).then(|| difference(lead, from, less));
    }
}
