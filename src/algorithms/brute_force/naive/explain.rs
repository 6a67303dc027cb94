//! What each step of the naive search shows and says.

use super::search::Naive;
use crate::model::scene::{Context, Explain, Scene};
use crate::model::trace::{Action, Moment};

impl Explain for Naive {
    fn explain_search(&self, moment: &Moment<Self>, context: &Context, scene: &mut Scene) {
        let attempt = &moment.attempt;
        let agreed = attempt.comparisons.iter().filter(|it| it.equal).count();
        match moment.action {
            Action::Align { .. } => scene.add(format!("Comparing starts at index {}.", context.first_index)),
            Action::Shift(_) => {
                scene.add("The naive search always shifts by 1. That can never skip a match.");
                if agreed > 1 {
                    let seen = context.substring(attempt.at..attempt.at + agreed);
                    scene.add(format!(
                        "It has just seen that the text has {seen} here, and now forgets that. Faster methods use \
                         such knowledge."
                    ));
                }
            }
            _ => {}
        }
    }
}
