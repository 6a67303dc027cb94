//! The screen, on a real pseudo-terminal.

use libtest_mimic::Trial;
use portable_pty::CommandBuilder;

use crate::support::PROGRAM;
use crate::terminal::Terminal;
use crate::{Saved, here, with};

pub fn trials() -> Vec<Trial> {
    with![crate::PYTHON =>it_opens_where_the_runs_part_and_steps_both_ways, a_watched_file_is_tested_on_each_save]
}

fn testing(arguments: &[&str]) -> Terminal {
    let mut command = CommandBuilder::new(PROGRAM);
    command.args([&["test", "kmp"], arguments].concat());
    command.env("STRTUTOR_HOME", env!("CARGO_TARGET_TMPDIR"));
    Terminal::start(command)
}

fn it_opens_where_the_runs_part_and_steps_both_ways() {
    let mut terminal = testing(&[&here("wrong/kmp_restarts_after_a_match.py")]);
    // After the match of 'aa' at 0, KMP keeps one 'a'. This program keeps none.
    terminal.wait_for("a a  at 1, shifted by 1").wait_for("a a  at 2, shifted by 2");
    terminal.wait_for("▶ 24          if text[i] == pattern[j]:").wait_for("j = 0  i = 2");
    terminal.press("h").wait_for("▶ 22").press("ll").wait_for("▶ 25");
    terminal.press("g").wait_for("step 1 of").press("f").wait_for("▶ 24");
    terminal.press("x").wait_for("Pseudocode").press("\x1b").wait_for("▶ 24").press("q");
    assert_eq!(terminal.child.wait().unwrap().exit_code(), 1);
}

fn a_watched_file_is_tested_on_each_save() {
    let saved = Saved::new("kmp.py", "def kmp(:");
    let mut terminal = testing(&[saved.path(), "--watch"]);
    terminal.wait_for("SyntaxError");
    for (file, verdict) in [("wrong/kmp_falls_back_once.py", "✗ wrong result"), ("right/kmp_all_matches.py", "✓ right")]
    {
        std::fs::copy(here(file), saved.path()).unwrap();
        terminal.wait_for(verdict);
    }
    terminal.press("q");
    assert_eq!(terminal.child.wait().unwrap().exit_code(), 0);
}
