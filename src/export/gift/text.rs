//! Text inside a GIFT file.

use crate::base::direction::{Setting, held};
use crate::base::english::joined;
use crate::export::Sheet;
use crate::export::svg_shapes::escaped_xml;

/// Hides the signs that mean something to GIFT.
pub fn escaped(text: &str) -> String {
    let mut escaped = String::new();
    for letter in text.chars() {
        if "~=#{}:\\".contains(letter) {
            escaped.push('\\');
        }
        escaped.push(letter);
    }
    escaped
}

/// Plain text, for a question in GIFT's HTML mode.
pub fn html(text: &str, setting: Setting) -> String {
    escaped(&held(&escaped_xml(text), setting))
}

/// Its columns stay lined up.
pub fn preformatted(sheet: &Sheet) -> String {
    format!("[html]<pre>{}</pre>", joined(sheet.canvas.lines().map(|line| html(&line, Setting::Columns)), "<br>"))
}
