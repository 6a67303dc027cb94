//! What a student must be told before a run, since it differs from what they may expect.

use super::Run;
use crate::algorithms::catalog::Algorithm;
use crate::base::english::{joined, list};
use crate::model::input::GivenMarker;

impl Run {
    pub fn notes(&self) -> Vec<String> {
        [self.on_the_wildcard(), self.on_dollars(), self.on_the_courses_algorithm(), self.on_the_courses_switches()]
            .into_iter()
            .flatten()
            .collect()
    }

    /// The algorithm that the course of the notation in force means by this one's name, if that is another.
    pub fn courses_algorithm(&self) -> Option<Algorithm> {
        Some(self.algorithm.as_taught_in(self.display.book.as_ref())).filter(|&taught| taught != self.algorithm)
    }

    fn on_the_courses_algorithm(&self) -> Option<String> {
        let (course, taught) = (self.display.book.as_ref()?, self.courses_algorithm()?);
        Some(format!("This is {}. What {course} calls so is {taught}, which has another table.", self.algorithm))
    }

    fn on_the_courses_switches(&self) -> Option<String> {
        let book = self.display.book.as_ref()?;
        let mut open = Vec::from_iter(book.notation(self.card())?.switches.given());
        open.retain(|&(switch, _)| self.input.switches().get(switch).is_none());
        if open.is_empty() {
            return None;
        }
        let values = list(open.iter().map(|(switch, value)| format!("{switch} {value}")), "and");
        let flags = joined(open.iter().map(|(switch, value)| format!("--{switch} {value}")), " ");
        Some(format!("{book} has the {values}, and this run does not. For that, add {flags}."))
    }

    fn on_the_wildcard(&self) -> Option<String> {
        let wildcard = self.context().symbol(self.input.matching.wildcard?);
        Some(match self.input.has_wildcard() {
            true => format!("The pattern's {wildcard} is a wildcard: it counts as equal to any symbol."),
            false => format!("The pattern does not have the wildcard {wildcard}, so that changes nothing."),
        })
    }

    fn on_dollars(&self) -> Option<String> {
        let note = match (self.input.given_marker, self.input.has_ordinary_dollar) {
            (GivenMarker::None, false) => return None,
            (GivenMarker::None, true) if self.input.ends_with_dollar() => {
                "The pattern's last $ matches both inside the text and at its end. So here each $ is an ordinary \
                 symbol, and the end marker is drawn as ∎."
            }
            (GivenMarker::None, true) => {
                "A $ that does not end the text is an ordinary symbol. The end marker is drawn as ∎."
            }
            (GivenMarker::TakenOff, true) => {
                "The text's last $ is its end marker, drawn as ∎. Any other $ is an ordinary symbol."
            }
            (GivenMarker::TakenOff | GivenMarker::Kept, _) => {
                "The text's last $ is its end marker, so no other is added."
            }
        };
        Some(note.into())
    }
}
