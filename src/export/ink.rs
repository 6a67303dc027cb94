//! How each tone looks in black and white.

use crate::model::scene::Tone;

pub struct Ink {
    pub is_bold: bool,
    pub is_faint: bool,
    /// How dark the inside of a box is, in percent.
    pub shade: u8,
    pub has_heavy_outline: bool,
}

impl Ink {
    pub fn of(tone: Tone) -> Self {
        Self {
            is_bold: !matches!(tone, Tone::Plain | Tone::Dim | Tone::Known),
            is_faint: tone == Tone::Dim,
            shade: match tone {
                Tone::Lit => 22,
                Tone::Matched | Tone::Found => 8,
                _ => 0,
            },
            has_heavy_outline: tone == Tone::Lit,
        }
    }
}
