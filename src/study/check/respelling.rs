//! A pattern and a text as they were most likely meant, after they were copied from a sheet.

use unicode_security::skeleton;
use unicode_segmentation::UnicodeSegmentation;

/// What was changed.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Respelling {
    /// The spaces or the commas between the symbols were left out.
    ClosedUp,
    /// Letters of another alphabet were taken for the Latin ones that they look like.
    LookAlikes,
}

/// Whether one is Latin, and the other a letter of another alphabet that looks the same.
pub fn look_alike(a: &str, b: &str) -> bool {
    a.is_ascii() != b.is_ascii() && skeleton(a).eq(skeleton(b))
}

/// `a b c` as `abc`. `None` for a string that is not written so.
fn closed_up(string: &str) -> Option<String> {
    let symbols = Vec::from_iter(string.trim().split([' ', ',', '\t', '\u{a0}']).filter(|symbol| !symbol.is_empty()));
    (symbols.len() > 1 && symbols.iter().all(|symbol| symbol.graphemes(true).count() == 1)).then(|| symbols.concat())
}

/// Changes the strings, and tells how.
pub fn respell(strings: &mut [&mut String]) -> Vec<Respelling> {
    let mut done = Vec::new();
    for string in strings.iter_mut() {
        if let Some(closed) = closed_up(string) {
            **string = closed;
            done.push(Respelling::ClosedUp);
        }
    }
    let latin =
        Vec::from_iter((' '..='~').map(String::from).filter(|letter| strings.iter().any(|it| it.contains(letter))));
    for string in strings.iter_mut().filter(|string| !string.is_ascii()) {
        let in_latin = |symbol: &str| {
            latin.iter().find(|it| !symbol.is_ascii() && look_alike(it, symbol)).map_or(symbol, |it| it).to_owned()
        };
        let respelled: String = string.graphemes(true).map(in_latin).collect();
        if respelled != **string {
            **string = respelled;
            done.push(Respelling::LookAlikes);
        }
    }
    done.dedup();
    done
}
