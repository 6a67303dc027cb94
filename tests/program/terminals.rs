//! What only a real terminal can show.

use std::io::{Read, Write};
use std::process::Command;

use portable_pty::{CommandBuilder, PtySize, native_pty_system};

use crate::support::PROGRAM;
use crate::terminal::Terminal;

/// In the script, `$0` is the program.
fn shell(script: &str) -> CommandBuilder {
    let mut command = CommandBuilder::new("sh");
    command.args(["-c", script, PROGRAM]);
    command.env("STRTUTOR_HOME", env!("CARGO_TARGET_TMPDIR"));
    command.env_remove("NO_COLOR");
    command
}

fn explorer() -> Terminal {
    let mut terminal = Terminal::start(shell("exec \"$0\" explore horspool"));
    terminal.wait_for("q quit");
    terminal
}

fn signal(terminal: &Terminal, name: &str) {
    let script = format!("kill -{name} {}", terminal.child.process_id().unwrap());
    assert!(Command::new("sh").args(["-c", &script]).status().unwrap().success());
}

#[track_caller]
fn assert_restored(terminal: &mut Terminal) {
    terminal.wait_until(|screen| !screen.alternate_screen() && !screen.hide_cursor() && !screen.bracketed_paste());
    terminal.child.wait().unwrap();
    assert!(format!("{:?}", terminal.master.get_termios().unwrap().local_flags).contains("ICANON"));
}

#[test]
fn a_student_steps_to_the_end_and_quits() {
    let mut terminal = explorer();
    terminal.press("\x1b[C\x1b[C").wait_for("comparisons 1 ").press("G").wait_for("12 comparisons");
    assert_eq!(terminal.parser.screen().mouse_protocol_mode(), vt100::MouseProtocolMode::None);
    assert_restored(terminal.press("q"));
    assert!(terminal.child.wait().unwrap().success());
}

#[test]
fn ctrl_c_and_sigterm_restore_the_terminal() {
    assert_restored(explorer().press("e\x03"));
    let mut terminal = explorer();
    signal(&terminal, "TERM");
    assert_restored(&mut terminal);
}

#[test]
fn ctrl_z_suspends_and_fg_repaints_even_under_a_wrapper_script() {
    for job in [r#""$0" explore horspool"#, r#"sh -c '"$0" explore horspool; echo done' "$0""#] {
        let mut terminal = Terminal::start(shell(&format!("set -m; {job}; echo stopped; read line; fg")));
        terminal.wait_for("q quit").press("n").wait_for("shift 4").press("\x1a").wait_for("stopped");
        assert!(!terminal.parser.screen().alternate_screen());
        terminal.press("\n").wait_for("shift 4").wait_for("q quit").press("G").wait_for("12 comparisons");
    }
}

#[test]
fn without_job_control_ctrl_z_does_not_stop_the_program() {
    for script in [r#"exec "$0" explore horspool"#, r#""$0" explore horspool; echo done"#] {
        Terminal::start(shell(script)).wait_for("q quit").press("\x1aG").wait_for("12 comparisons");
    }
}

#[test]
fn a_closed_terminal_ends_the_program_even_if_it_ignores_the_hangup() {
    for script in ["exec \"$0\" explore kmp", "trap '' HUP; exec \"$0\" explore kmp"] {
        let pair = native_pty_system().openpty(PtySize::default()).unwrap();
        let mut child = pair.slave.spawn_command(shell(script)).unwrap();
        pair.master.try_clone_reader().unwrap().read_exact(&mut [0; 200]).unwrap();
        drop(pair);
        assert_ne!(child.wait().unwrap().exit_code(), 101, "it must end, and not by a panic");
    }
}

#[test]
fn text_comes_through_a_pipe_while_keys_come_from_the_terminal() {
    let mut terminal = Terminal::start(shell("printf 'hay needle' | \"$0\" explore kmp -p needle -f -"));
    terminal.wait_for("standard input").press("G").wait_for("First match at 4");
}

#[test]
fn a_paste_goes_into_the_editor_and_is_not_taken_for_keys() {
    explorer()
        .press("e")
        .wait_for("Pattern and text")
        .press("\x15\x1b[200~q\nq\x1b[201~\r")
        .wait_for("We look for 'q↵q'");
}

#[test]
fn a_resize_is_followed_at_once() {
    let mut terminal = explorer();
    terminal.resize(50, 5).wait_for("needs 60x20").resize(190, 50).wait_for("Comparisons so far");
}

#[test]
fn under_no_color_the_cell_in_use_is_still_marked() {
    let mut terminal = Terminal::start(shell("NO_COLOR=1 exec \"$0\" explore horspool --at 'attempt 1 shift'"));
    let screen = terminal.wait_for("q quit").parser.screen();
    let cells = || (0..24).flat_map(|row| (0..80).filter_map(move |column| screen.cell(row, column)));
    assert!(cells().all(|cell| (cell.fgcolor(), cell.bgcolor()) == Default::default()));
    assert_eq!(cells().filter(|cell| cell.inverse()).map(vt100::Cell::contents).collect::<String>(), "AA[4]");
}

#[test]
fn keys_are_answered_while_a_hopeless_search_runs_and_it_can_be_cancelled() {
    let script = "head -c 50000000 /dev/zero | tr '\\0' a | \"$0\" explore naive -p \"$(head -c 1000 /dev/zero | tr '\\0' a)b\" -f -";
    let mut terminal = Terminal::start(shell(script));
    terminal
        .wait_for("indexed")
        .press("n")
        .wait_for("comparisons 1,001")
        .press("G")
        .wait_for("esc cancels")
        .press("\x1b")
        .wait_for("paused");
    terminal.press("n").wait_for("comparisons 2,002");
}

#[test]
fn a_dumb_terminal_gets_no_escape_code_but_the_command_that_prints() {
    for (command, twin) in [("explore kmp", "strtutor trace kmp"), ("quiz", "quiz --plain"), ("", "--help")] {
        let terminal = Terminal::start(shell(&format!("TERM=dumb exec \"$0\" {command}")));
        let shown = String::from_utf8(terminal.output.iter().flatten().collect()).unwrap();
        assert!(shown.contains("TERM is dumb") && shown.contains(twin) && !shown.contains('\x1b'), "{shown:?}");
    }
}

#[test]
fn a_locale_without_utf8_gets_a_screen_in_ascii() {
    let locales = [
        ("LC_ALL=C LANG=en_US.UTF-8", true),
        ("LC_ALL= LC_CTYPE= LANG=de_DE.ISO-8859-1", true),
        ("LC_ALL= LC_CTYPE=sr_RS.utf8@latin LANG=C", false),
    ];
    for (locale, is_ascii) in locales {
        let mut terminal = Terminal::start(shell(&format!("exec env {locale} \"$0\" explore kmp")));
        assert_eq!(terminal.wait_for("q quit").parser.screen().contents().is_ascii(), is_ascii, "{locale}");
    }
}

/// The program reads a pipe whose writer waits, so it cannot be ready before the test says so.
fn behind_a_slow_pipe(command: &str, folder: &tempfile::TempDir) -> (Terminal, std::fs::File) {
    let pipe = folder.path().join("slow.txt");
    assert!(Command::new("mkfifo").arg(&pipe).status().unwrap().success());
    let mut terminal = Terminal::start(shell(&format!("exec \"$0\" {command} -f '{}'", pipe.display())));
    terminal.wait_for("Reading slow.txt").wait_for("esc cancel");
    (terminal, std::fs::File::options().write(true).open(pipe).unwrap())
}

#[test]
fn a_file_is_read_behind_the_first_frame_and_esc_cancels() {
    for command in ["explore suffix-array -p a", "compare -p a", "experiment"] {
        let folder = tempfile::tempdir().unwrap();
        let (mut terminal, mut pipe) = behind_a_slow_pipe(command, &folder);
        pipe.write_all(&vec![b'a'; 1 << 20]).unwrap();
        assert_restored(terminal.wait_for("1,048,576 bytes so far").press("\x1b"));
        assert!(terminal.child.wait().unwrap().success());
    }
}

#[test]
fn keys_that_are_typed_while_a_file_is_read_are_kept() {
    let folder = tempfile::tempdir().unwrap();
    let (mut terminal, mut pipe) = behind_a_slow_pipe("explore kmp -p needle", &folder);
    terminal.press("G");
    pipe.write_all(b"hay needle").unwrap();
    drop(pipe);
    terminal.wait_for("First match at 4");
}

#[test]
fn a_fault_that_is_found_behind_the_first_frame_is_told_as_any_other() {
    let folder = tempfile::tempdir().unwrap();
    let (mut terminal, mut pipe) = behind_a_slow_pipe("explore kmp -p a", &folder);
    pipe.write_all(b"\x7fELF\x02\x01\x01\0\0\0\0\0").unwrap();
    drop(pipe);
    assert_restored(terminal.wait_for("--bytes"));
    assert_eq!(terminal.child.wait().unwrap().exit_code(), 2);
}

#[test]
fn a_text_can_still_be_typed_on_standard_input() {
    let mut terminal = Terminal::start(shell("exec \"$0\" explore kmp -p b -f -"));
    terminal.press("ab\n\x04").wait_for("q quit").press("G").wait_for("First match at 1");
}

#[test]
fn a_space_at_the_end_of_a_pattern_file_is_pointed_out_on_screen() {
    let folder = tempfile::tempdir().unwrap();
    let file = crate::support::saved(&folder, "pattern.txt", "she \n");
    Terminal::start(shell(&format!("exec \"$0\" explore kmp --pattern-file '{file}'"))).wait_for("ends in white space");
}
