//! What the terminal can do, as far as the environment tells.

use std::env;
use std::io::{self, IsTerminal};

use crate::cli::console::{Looks, TerminalKind};
use crate::model::paper::Style;
use crate::tui::Theme;

/// One that cannot move its cursor, such as an editor's shell buffer.
pub fn is_dumb() -> bool {
    env::var_os("TERM").is_some_and(|name| name == "dumb")
}

/// The text may come through a pipe, as long as keys can come from the terminal.
pub fn terminal() -> TerminalKind {
    let has_keys = || io::stdin().is_terminal() || cfg!(windows) || std::fs::File::open("/dev/tty").is_ok();
    if is_dumb() {
        TerminalKind::Dumb
    } else if io::stdout().is_terminal() && has_keys() {
        TerminalKind::Full
    } else {
        TerminalKind::Absent
    }
}

pub fn theme(Looks { glyphs: asked_for, animation }: Looks) -> Theme {
    let coloured = env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
    Theme { coloured, glyphs: glyphs(asked_for), animation }
}

/// The glyphs for a screen. A console of Windows takes Unicode whatever the locale.
fn glyphs(asked_for: Style) -> Style {
    let locale = ["LC_ALL", "LC_CTYPE", "LANG"].into_iter().flat_map(env::var).find(|value| !value.is_empty());
    if cfg!(unix) && locale.is_some_and(|locale| lacks_utf8(&locale)) { Style::Ascii } else { asked_for }
}

/// A locale that names no encoding, such as `en_IN`, may well be UTF-8.
fn lacks_utf8(locale: &str) -> bool {
    match locale.split_once('.') {
        Some((_, encoding)) => !encoding.to_lowercase().replace('-', "").starts_with("utf8"),
        None => matches!(locale, "C" | "POSIX"),
    }
}
