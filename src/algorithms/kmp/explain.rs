//! The four one-row tables, and the steps of their searches.

use super::borders::BorderStep;
use super::explain_build::{self, lecture_trace};
use super::form::{self, HasForm, KmpForm};
use super::search::{Kmp, KmpNote};
use crate::base::english::{agreeing, count, difference};
use crate::model::card::{Tag, Vocabulary, vocabulary};
use crate::model::scene::{Context, Explain, Picture, Role, Scene, Table, Tone, Value};
use crate::model::trace::{Action, Attempt, Moment, Search};

vocabulary! {
tags { RETEST = "retest" }
}

impl<T: HasForm> Explain for Kmp<T>
where
    Self: Search<Note = KmpNote, BuildStep = BorderStep>,
{
    const VOCABULARY: &[Vocabulary] = &[VOCABULARY, form::VOCABULARY, explain_build::VOCABULARY];

    fn tables(&self, context: &Context) -> Vec<Table> {
        let entries = self.table.entries();
        let mut pattern = context.pattern_row(&self.pattern);
        let (name, corner) = match T::FORM {
            KmpForm::Prefix => ("Prefix function", "j"),
            KmpForm::Shift => ("Shift table", "k"),
            KmpForm::Next => ("Next table", "j"),
            KmpForm::Strong => ("Knuth's table", "j"),
        };
        let first = T::FORM.first_column();
        if first < 0 {
            pattern.values.insert(0, Value::Blank);
        }
        pattern.values.resize(entries.len(), Value::Blank);
        vec![Table::new(
            name,
            corner,
            first..first + entries.len() as isize,
            vec![pattern, context.row(T::FORM.key(), entries)],
        )]
    }

    fn picture(&self, steps: &[BorderStep], _: &Context) -> Option<Picture> {
        (T::FORM == KmpForm::Shift).then(|| lecture_trace(steps))
    }

    fn explain_build(&self, steps: &[BorderStep], context: &Context, scene: &mut Scene) {
        self.explain_border(steps, context, scene);
        scene.picture = self.picture(steps, context);
    }

    fn explain_search(&self, moment: &Moment<Self>, context: &Context, scene: &mut Scene) {
        let at = moment.attempt.at;
        if T::FORM == KmpForm::Strong {
            scene.strip.lane(Role::Alternative);
        }
        match (moment.action, moment.note) {
            (Action::Align { known: 0, .. }, _) if T::FORM == KmpForm::Next && follows_a_fallback(&scene.history) => {
                scene.tag = tag::RETEST;
            }
            (Action::Compare(comparison), Some(KmpNote::ExtraTest)) => {
                let (c, first) = (context.text_symbol(at), context.symbol(self.pattern[0]));
                scene.say(
                    tag::RETEST,
                    format!(
                        "After a mismatch, j is 0. So this loop makes an extra test: the text's {c} against the \
                         pattern's first symbol, {first}."
                    ),
                );
                scene.add(match (comparison.equal, moment.attempt.comparisons.len()) {
                    (true, _) => "They are equal, so i stays. The top of the loop will compare them again.",
                    (false, 1) => "They differ, so i moves on.",
                    (false, _) => {
                        "It has just compared those two, but the test still counts. That is why this loop can make up \
                         to 3n comparisons."
                    }
                });
            }
            (Action::Shift(by), Some(KmpNote::Shift { matched })) => {
                if let Some(column) = T::FORM.column(matched) {
                    scene.light(T::FORM.key(), column);
                    let next = scene.strip.lane(Role::Next);
                    next.source = Some(T::FORM.key());
                    if T::FORM != KmpForm::Shift && matched > 0 {
                        let from = matched + context.added(T::FORM.key()) as usize;
                        next.working = Some(difference("shift", from, from as isize - by as isize));
                    }
                }
                scene.strip.tone(&[Role::Pattern, Role::Next], at + by..at + matched, Tone::Lit);
                scene.strip.name_part(Role::Pattern, at + by..at + matched, "border (suffix)");
                scene.strip.name_part(Role::Next, at + by..at + matched, "border (prefix)");
                self.explain_shift(at, matched, by, context, scene);
            }
            _ => {}
        }
    }
}

/// Whether the attempt before the latest one ended in a mismatch after something had matched.
fn follows_a_fallback(history: &[Attempt]) -> bool {
    matches!(history, [.., before, _] if before.mismatch().is_some_and(|mismatch| mismatch.pattern > 0))
}

impl<T: HasForm> Kmp<T> {
    fn explain_shift(&self, at: usize, matched: usize, by: usize, context: &Context, scene: &mut Scene) {
        if matched == 0 {
            return scene.say(Tag::STEP, "Nothing has matched, so there is nothing to keep. The pattern shifts by 1.");
        }
        let (border, kept) = (self.prefix[matched - 1], matched as isize - by as isize);
        let (whole, longest) = (context.string(&self.pattern[..matched]), context.string(&self.pattern[..border]));
        let name = context.label(T::FORM.key());
        scene.say(
            if matched == context.m() { Tag::AGAIN } else { Tag::SHIFT },
            match border {
                0 => format!("{whole} has matched. It has no border: no proper prefix of it is also a suffix."),
                _ => format!(
                    "{whole} has matched. Its longest border is {longest}: a proper prefix that is also a suffix."
                ),
            },
        );
        if kept < border as isize {
            let (c, skipped) = (context.symbol(self.pattern[matched]), matched - border);
            context.lay(&mut scene.strip, Role::Alternative, "skipped", at + skipped, &self.pattern);
            scene.strip.tone(&[Role::Alternative], at + matched..at + matched + 1, Tone::Mismatched);
            scene.add(format!(
                "But a shift of {skipped} would put {c} under the mismatch again, so Knuth's table skips it."
            ));
        }
        let entries = self.table.entries();
        let column = T::FORM.column(matched).filter(|&column| column < entries.len());
        let cell = column.map(|column| context.cell(T::FORM.key(), &entries, column));
        scene.add(match cell.filter(|cell| cell.is_shown && !cell.is_fixed) {
            _ if T::FORM == KmpForm::Shift => format!("The shift is {name}[{}] = {by}.", matched - 1),
            None => format!("So j becomes {}: the shift is {matched} - {kept} = {by}.", context.pattern_index(border)),
            Some(cell) if kept < 0 => format!("{cell}, so the pattern shifts past the mismatch, by {by}."),
            Some(cell) => format!("{cell}, so the shift is {} - {} = {by}.", cell.entry + by as i64, cell.entry),
        });
        if kept > 0 {
            scene.add(format!("Then {} still {}.", count(kept, "symbol"), agreeing(kept, "matches", "match")));
        }
    }
}
