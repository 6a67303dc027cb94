//! A panic gives the terminal back.

#[path = "../../../tests/program/terminal.rs"]
mod terminal;

use portable_pty::CommandBuilder;
use ratatui::layout::Rect;

use super::console::NativeConsole;
use crate::cli::console::{Console, Looks};
use crate::model::paper::Style;
use crate::model::scene::Tone;
use crate::study::Tutor;
use crate::tui::{Animation, KeyHelp, Next, Screen, Surface, UserInput};

const IS_CHILD: &str = "STRTUTOR_TEST_PANICS";

struct Faulty;

impl Screen for Faulty {
    fn draw(&mut self, surface: &mut Surface, area: Rect) {
        surface.prose(area, "ready", Tone::Plain);
    }

    fn handle(&mut self, _: &UserInput, _: &Tutor) -> Next {
        panic!("a fault in a screen")
    }

    fn keys(&self) -> Vec<KeyHelp> {
        Vec::new()
    }
}

/// The test runs itself again in a pseudo-terminal, and there it is the program that panics.
#[test]
fn a_panic_restores_the_terminal_and_is_shown() {
    if std::env::var_os(IS_CHILD).is_some() {
        let looks = Looks { glyphs: Style::Unicode, animation: Animation::Off };
        return NativeConsole.show(Box::new(Faulty), &Tutor::fresh(), looks).unwrap();
    }
    let mut command = CommandBuilder::new(std::env::current_exe().unwrap());
    command.args(["a_panic_restores_the_terminal", "--nocapture"]);
    command.env(IS_CHILD, "1");
    command.env("RUST_BACKTRACE", "0");
    let mut terminal = terminal::Terminal::start(command);
    let screen = terminal.wait_for("ready").press("x").wait_for("a fault in a screen").parser.screen();
    assert!(!screen.alternate_screen() && !screen.hide_cursor());
    assert_eq!(terminal.child.wait().unwrap().exit_code(), 101);
    assert!(format!("{:?}", terminal.master.get_termios().unwrap().local_flags).contains("ICANON"));
}
