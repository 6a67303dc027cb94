//! The command that reopens a saved run, copied from the screen and given to a real shell.

use std::path::Path;
use std::process::Command;

use portable_pty::CommandBuilder;

use crate::support::{PROGRAM, printed_json};
use crate::terminal::Terminal;

fn saving(folder: &Path, input: &[&str]) -> Terminal {
    let mut command = CommandBuilder::new(PROGRAM);
    command.args(["explore", "kmp"].iter().chain(input));
    command.env("STRTUTOR_HOME", folder);
    command.cwd(folder);
    let mut terminal = Terminal::start(command);
    terminal.wait_for("q quit").press("s").wait_for("Save this run").press("\r");
    terminal.wait_for("print as one line");
    terminal
}

/// What the shell hands to the program.
fn arguments(copied: &str, folder: &Path) -> Vec<String> {
    let script = format!("strtutor() {{ printf '%s\\0' \"$@\"; }}\n{copied}");
    let printed = Command::new("bash").args(["-c", &script]).current_dir(folder).output().unwrap();
    String::from_utf8(printed.stdout).unwrap().split_terminator('\0').map(Into::into).collect()
}

fn copied_from(screen: &str) -> String {
    let lines = screen.lines().skip_while(|line| !line.starts_with("strtutor "));
    Vec::from_iter(lines.map(str::trim_end).take_while(|line| !line.is_empty())).join("\n")
}

#[test]
fn the_lines_on_screen_are_the_whole_command() {
    for text in ["it's $HOME,  \"a\" \\ b! ".repeat(12), "漢字 ".repeat(50), "a\nb\t".repeat(40), "ab".repeat(39)] {
        let folder = tempfile::tempdir().unwrap();
        let terminal = saving(folder.path(), &["-p", "a b", "-t", &text, "--all"]);
        let screen = Vec::from_iter(terminal.parser.screen().rows(0, 80)).join("\n");
        let expected = ["explore", "kmp", "-p", "a b", "-t", &text, "--all", "--at", "step 0"];
        assert_eq!(arguments(&copied_from(&screen), folder.path()), expected, "{screen}");
    }
}

#[test]
fn a_command_that_the_screen_would_cut_or_change_is_printed_as_one_line() {
    for (text, flag) in [("ab ".repeat(500), "--all"), ("a → b".into(), "--ascii"), ("שלום".into(), "--all")] {
        let folder = tempfile::tempdir().unwrap();
        let mut terminal = saving(folder.path(), &["-p", "a", "-t", &text, flag]);
        terminal.wait_for("Press p").press("p").wait_for("Copy the line above");
        let copied = copied_from(&terminal.parser.screen().contents());
        assert_eq!((copied.lines().count(), &arguments(&copied, folder.path())[5]), (1, &text));
        terminal.press("\r").wait_for("The run is saved");
    }
}

#[test]
fn a_text_that_is_too_long_for_an_argument_is_saved_beside_the_run() {
    let (folder, text) = (tempfile::tempdir().unwrap(), format!(">s\n{}\n", "ACGT".repeat(26_000)));
    let terminal = saving(folder.path(), &["-p", "T\n", "-t", &text]);
    let screen = terminal.parser.screen().contents();
    let given = arguments(&copied_from(&screen), folder.path());
    assert_eq!(given[4..8], ["-f", "kmp.text.txt", "--fasta", "no"], "{screen}");
    let file = folder.path().join(&given[5]);
    let run = printed_json(["trace", "kmp", "-p", "T\n", "--summary", "--fasta", "no", "-f", file.to_str().unwrap()]);
    assert_eq!((run["text_length"].as_u64(), run["matches"][0].as_u64()), (Some(104_004), Some(104_002)));
}
