//! What a student must be told before a run, since it differs from what they may expect.

use super::Run;
use crate::input::GivenMarker;

impl Run {
    pub fn notes(&self) -> Vec<String> {
        self.on_dollars().into_iter().collect()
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
