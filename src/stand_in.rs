//! Visible stand-ins for characters that a terminal would drop, hide or obey.

use unicode_width::UnicodeWidthStr;

const UNPRINTABLE: char = '¤';

/// The number of terminal cells that `text` takes.
pub fn width(text: &str) -> usize {
    text.width()
}

/// `text` with nothing left in it that a terminal would obey.
pub fn printable(text: &str) -> String {
    text.chars().map(|letter| for_control(letter).unwrap_or(letter)).collect()
}

pub fn is_unprintable(letter: char) -> bool {
    for_control(letter).is_some()
}

/// The tutor's own signs in ASCII, one for one. `before` tells a product's dot from a spacer.
pub fn in_ascii(letter: char, before: char) -> char {
    match letter {
        '·' if before.is_ascii_alphanumeric() || matches!(before, ')' | ']') => '*',
        '·' | '░' | '╌' => '.',
        '╎' => ':',
        '─' => '-',
        '━' | '╍' | '≡' => '=',
        '│' | '┃' | '‖' => '|',
        '╏' => '!',
        '\u{2500}'..='\u{257f}' | '✓' | '±' => '+',
        '✗' | '×' => 'x',
        '▶' | '▸' | '→' | '⇒' | '≥' | '⇥' => '>',
        '◀' | '←' | '≤' => '<',
        '▲' | '↑' => '^',
        '▼' | '↓' => 'v',
        '●' | '◆' | '•' => '*',
        '○' | '□' | '◌' => 'o',
        '█' | '■' | '≠' | '∎' => '#',
        '␣' | '⍽' => '_',
        '…' => '~',
        '↵' => '\\',
        '²' => '2',
        '\u{2400}'..='\u{2421}' | UNPRINTABLE => '?',
        _ => letter,
    }
}

fn for_control(letter: char) -> Option<char> {
    match letter {
        '\n' => Some('↵'),
        '\t' => Some('⇥'),
        '\0'..='\x1f' => char::from_u32(0x2400 + u32::from(letter)),
        '\x7f' => Some('␡'),
        // C1 controls, then the marks that break a line or reorder it.
        '\u{80}'..='\u{9f}'
        | '\u{61c}'
        | '\u{200e}'..='\u{200f}'
        | '\u{2028}'..='\u{202e}'
        | '\u{2066}'..='\u{2069}' => Some(UNPRINTABLE),
        _ => None,
    }
}

/// One grapheme as a symbol under the ruler, where even a space must be seen.
pub fn for_symbol(grapheme: &str) -> String {
    let shown = printable(grapheme);
    let is_mark = unicode_normalization::char::is_combining_mark;
    match width(&shown) {
        _ if shown == " " => "␣".into(),
        _ if shown.chars().all(char::is_whitespace) => "⍽".into(),
        _ if shown.starts_with(is_mark) => format!("◌{}", shown.chars().take(1).collect::<String>()),
        0 => UNPRINTABLE.into(),
        1 | 2 => shown,
        _ => shown.chars().take(1).collect(),
    }
}
