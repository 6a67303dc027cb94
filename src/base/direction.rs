//! Keeps right-to-left letters where they were put.
//!
//! A browser, and some terminals, turn round each stretch of such letters, with the spaces, quotes and numbers
//! between them (Unicode's bidirectional algorithm). A mark that has no width ends the stretch.

use std::borrow::Cow;

use unicode_bidi::{BidiClass, bidi_class};
use unicode_segmentation::UnicodeSegmentation;

const LEFT_TO_RIGHT_MARK: char = '\u{200e}';

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Setting {
    /// Each symbol stays in its column.
    Columns,
    /// A word keeps its own direction, but stays in its place.
    Sentence,
}

pub fn is_right_to_left(text: &str) -> bool {
    let turns = |letter| matches!(bidi_class(letter), BidiClass::R | BidiClass::AL | BidiClass::AN);
    !text.is_ascii() && text.chars().any(turns)
}

pub fn followed_by_mark(grapheme: &str) -> String {
    format!("{grapheme}{LEFT_TO_RIGHT_MARK}")
}

pub fn held(line: &str, setting: Setting) -> Cow<'_, str> {
    if !is_right_to_left(line) {
        return line.into();
    }
    // The first letter may decide the direction of the whole line.
    let mut held = String::from(LEFT_TO_RIGHT_MARK);
    let mut graphemes = line.graphemes(true).peekable();
    while let Some(grapheme) = graphemes.next() {
        held.push_str(grapheme);
        let goes_on = setting == Setting::Sentence && graphemes.peek().is_some_and(|next| is_right_to_left(next));
        if is_right_to_left(grapheme) && !goes_on {
            held.push(LEFT_TO_RIGHT_MARK);
        }
    }
    held.into()
}
