//! Visible stand-ins for characters that a terminal would drop, hide or obey.

use unicode_normalization::char::is_combining_mark;
use unicode_security::skeleton;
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
        '∞' => '-',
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

/// One grapheme as a symbol under the ruler, where even a space must be seen. No two graphemes give the same.
pub fn for_symbol(grapheme: &str) -> String {
    // In an emoji, a joiner or a selector is seen by what it does.
    let has_effect =
        width(&grapheme.replace(is_invisible, "")) != width(grapheme) && !grapheme.starts_with(is_invisible);
    let shown = |letter: char| match letter {
        ' ' => "␣".into(),
        '\u{a0}' => "⍽".into(),
        '\0'..='\x7f' => printable(&letter.to_string()),
        _ if is_invisible(letter) && has_effect => letter.to_string(),
        _ if is_invisible(letter) || is_unprintable(letter) || letter.is_whitespace() || is_stand_in(letter) => {
            format!("<{:04X}>", u32::from(letter))
        }
        _ => letter.to_string(),
    };
    let shown: String = grapheme.chars().map(shown).collect();
    if shown.starts_with(is_combining_mark) || width(&shown) == 0 { format!("◌{shown}") } else { shown }
}

fn is_stand_in(letter: char) -> bool {
    matches!(letter, '␀'..='␣' | '⍽' | '↵' | '⇥' | '◌' | '‖' | '∎')
}

/// Unicode's property Default_Ignorable_Code_Point.
fn is_invisible(letter: char) -> bool {
    matches!(
        u32::from(letter),
        0xad | 0x34f | 0x61c | 0x115f..=0x1160 | 0x17b4..=0x17b5 | 0x180b..=0x180f | 0x200b..=0x200f | 0x202a..=0x202e
            | 0x2060..=0x206f | 0x3164 | 0xfe00..=0xfe0f | 0xfeff | 0xffa0 | 0xfff0..=0xfff8 | 0x1bca0..=0x1bca3
            | 0x1d173..=0x1d17a | 0xe0000..=0xe0fff
    )
}

/// Such as the Latin `a` and the Cyrillic `а`. Fonts for terminals keep ASCII's own `l` and `1` apart.
pub fn look_alike(a: &str, b: &str) -> bool {
    !(a.is_ascii() && b.is_ascii()) && skeleton(a).eq(skeleton(b))
}
