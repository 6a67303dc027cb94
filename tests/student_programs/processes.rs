//! A student's program leaves nothing running, and cannot take over the terminal.

use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Duration;

use libtest_mimic::Trial;

use crate::support::{PROGRAM, command, finish};
use crate::{Saved, verdict, with_python};

/// It starts a child, writes down the child's process id, and never ends.
const STARTS_A_CHILD: &str = "
import os, subprocess, sys, time
child = subprocess.Popen([sys.executable, '-c', 'import time; time.sleep(600)'])
with open(os.path.dirname(sys.argv[0]) + '/children', 'a') as file:
    print(child.pid, file=file)
time.sleep(600)
";

pub fn trials() -> Vec<Trial> {
    with_python![
        children_end_after_a_timeout,
        children_end_when_the_tutor_is_ended,
        an_ignored_signal_stays_ignored,
        what_is_printed_stays_text
    ]
}

fn eventually(what: &str, holds: impl Fn() -> bool) {
    let waited = (0..1200).any(|_| {
        std::thread::sleep(Duration::from_millis(50));
        holds()
    });
    assert!(waited, "{what}");
}

fn children(folder: &Path) -> Vec<String> {
    std::fs::read_to_string(folder.join("children")).unwrap_or_default().lines().map(Into::into).collect()
}

fn assert_all_end(folder: &Path) {
    assert!(!children(folder).is_empty());
    // A process that has ended stays in the list as a zombie, until something collects it.
    let has_ended = |id: &String| {
        let state = Command::new("ps").args(["-o", "stat=", "-p", id]).output().unwrap().stdout;
        state.trim_ascii().first().is_none_or(|&letter| letter == b'Z')
    };
    eventually("a child is still running", || children(folder).iter().all(has_ended));
}

fn children_end_after_a_timeout() {
    let saved = Saved::new("slow.py", STARTS_A_CHILD);
    assert_eq!(verdict("naive", &["--timeout", "3", "--", "python3", saved.path()])["verdict"], "timeout");
    assert_all_end(saved.folder());
}

fn children_end_when_the_tutor_is_ended() {
    let saved = Saved::new("slow.py", STARTS_A_CHILD);
    let arguments = ["test", "naive", "--timeout", "600", "--", "python3", saved.path()];
    let mut tutor = Command::new(PROGRAM).args(arguments).stdout(Stdio::null()).spawn().unwrap();
    eventually("no child was started", || !children(saved.folder()).is_empty());
    assert!(Command::new("kill").arg(tutor.id().to_string()).status().unwrap().success());
    tutor.wait().unwrap();
    assert_all_end(saved.folder());
}

fn an_ignored_signal_stays_ignored() {
    // It is right on the one case, once it has sent the tutor a SIGHUP.
    let saved = Saved::new(
        "hangs_up.py",
        "import os, signal, time\nos.kill(os.getppid(), signal.SIGHUP)\ntime.sleep(0.3)\nprint(0)",
    );
    let ends_well = |disposition: &str| {
        let starter = format!(
            "import os, signal, sys\nsignal.signal(signal.SIGHUP, signal.{disposition})\nos.execv(sys.argv[1], sys.argv[1:])"
        );
        let arguments = ["-c", &starter, PROGRAM, "test", "naive", "-p", "a", "-t", "a", "--", "python3", saved.path()];
        Command::new("python3").args(arguments).output().unwrap().status.success()
    };
    assert!(ends_well("SIG_IGN") && !ends_well("SIG_DFL"));
}

fn what_is_printed_stays_text() {
    let source = "def search(text, pattern):\n    bell = '\x07'\n    print('\\x1b[2J' * 400000)\n    raise OSError('\\x1b[31m')\n";
    let printed = finish(&mut command(["test", "naive", Saved::new("a.py", source).path()]));
    assert!(printed.out.contains("OSError") && printed.out.len() < 5000, "{}", printed.out);
    assert!(!printed.out.contains(['\x1b', '\x07']));
}
