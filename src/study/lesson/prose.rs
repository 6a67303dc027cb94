//! A page's words, as its author has laid them out.
//!
//! A long line of a file is broken wherever the editor's window ends. But a list or a listing keeps its lines.

use crate::base::english::joined;
use crate::base::stand_in::printable;

/// A line that is shorter than this was ended on purpose.
const SHORT_LINE: usize = 45;
const TAB: &str = "    ";

/// One paragraph, with nothing in it that a terminal would obey.
pub fn tidied(prose: &str) -> String {
    printable(&joined(prose.split_whitespace(), " "))
}

pub fn lines_at_80(prose: &str, indent: usize) -> usize {
    textwrap::wrap(prose, 76 - indent).len()
}

/// Whether it begins as in `- one`, `2. two` or `3) three`.
fn begins_as_item(line: &str) -> bool {
    let sign = line.split_whitespace().next().unwrap_or_default();
    let is_number = sign.strip_suffix(['.', ')']).is_some_and(|number| number.parse::<u8>().is_ok());
    is_number || ["-", "*", "•"].contains(&sign)
}

/// As [`tidied`], but with the line breaks and the indents that were meant.
pub fn laid_out(prose: &str) -> String {
    let prose = textwrap::dedent(&prose.replace('\t', TAB));
    // One line alone may begin with a number by chance.
    let has_list = prose.lines().filter(|line| begins_as_item(line)).count() > 1;
    let is_item = |line: &str| has_list && begins_as_item(line);
    let (mut lines, mut is_open) = (Vec::<String>::new(), false);
    for line in prose.lines().map(str::trim_end) {
        let indent = line.len() - line.trim_start_matches(' ').len();
        if line.is_empty() || line.trim_start().starts_with("```") {
            is_open = false;
            continue;
        }
        match lines.last_mut() {
            Some(last) if is_open && !is_item(line) && (indent == 0 || is_item(last)) => {
                *last += &format!(" {}", tidied(line))
            }
            _ => lines.push(" ".repeat(indent) + &tidied(line)),
        }
        is_open = line.chars().count() >= SHORT_LINE && (indent == 0 || lines.last().is_some_and(|last| is_item(last)));
    }
    lines.join("\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_list_and_a_listing_keep_their_lines_and_a_wrapped_sentence_does_not() {
        let long = "This line is as long as the window in which it was";
        assert_eq!(laid_out(&format!("  {long}\n  written.\n")), format!("{long} written."));
        assert_eq!(
            laid_out(&format!("{long}:\n- one\n2. {long}\n   written")),
            format!("{long}:\n- one\n2. {long} written")
        );
        assert_eq!(
            laid_out("j ← 0\nwhile j < m\n\tj ← j + 1\n\nDone\u{1b}."),
            "j ← 0\nwhile j < m\n    j ← j + 1\nDone␛."
        );
    }
}
