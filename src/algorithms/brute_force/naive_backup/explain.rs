//! What each step of the naive search with backup shows and says.

use super::search::{Backup, NaiveBackup};
use crate::base::english::count;
use crate::model::card::Quantity;
use crate::model::scene::{Context, Explain, Role, Scene, Tone};
use crate::model::trace::{Action, Moment};

impl Explain for NaiveBackup {
    fn explain_search(&self, moment: &Moment<Self>, context: &Context, scene: &mut Scene) {
        let attempt = &moment.attempt;
        let pointer = attempt.comparisons.last().map_or(scene.strip.window.start, |it| it.text);
        scene.set(Quantity::POINTER, pointer);
        scene.strip.lane(Role::Signs).label = "pointer".into();
        scene.strip.put(Role::Signs, pointer, "▲", Tone::Heading);
        match (moment.action, moment.note) {
            (Action::Align { at, .. }, _) => scene.add(format!(
                "The text pointer ▲ is at position {} too, and nothing has matched yet.",
                context.index(at)
            )),
            (Action::Shift(_), Some(Backup(0))) => {
                scene.add(format!(
                    "The text pointer has not left position {}, so it just moves on to {}. It does not back up.",
                    context.index(pointer),
                    context.index(pointer + 1)
                ));
            }
            (Action::Shift(_), Some(Backup(back))) => {
                let again = attempt.at + 1..pointer + 1;
                again.clone().for_each(|at| {
                    scene.strip.put(Role::Signs, at, if at == again.start { "▲" } else { "◀" }, Tone::Lit)
                });
                scene.strip.tone(&[Role::Text], again.clone(), Tone::Lit);
                let (read, next) = (context.index(pointer), context.index(again.start));
                scene.add(format!(
                    "The text pointer has read position {read}. The pattern shifts by 1, so the pointer backs up to \
                     {next}."
                ));
                if !moment.is_last {
                    let (again, symbols) = (context.substring(again), count(back, "symbol"));
                    scene.add(format!(
                        "So it may read {again} ({symbols}) again. A stream cannot do that, unless a buffer keeps the \
                         last symbols."
                    ));
                }
            }
            (Action::End, _) if attempt.number > 0 && attempt.shift.is_none() && attempt.found.is_none() => {
                scene.add("The text ended in the middle of the last attempt.")
            }
            _ => {}
        }
    }
}
