//! A student's program leaves nothing running, and cannot take over the terminal.

use std::io::Read;
use std::os::unix::net::{UnixListener, UnixStream};
use std::os::unix::process::ExitStatusExt;
use std::process::{Command, Stdio};
use std::time::Duration;

use libtest_mimic::Trial;

use crate::support::{PROGRAM, command, finish};
use crate::{Saved, verdict, with};

/// It starts a child, and neither ends. Only the child keeps a connection to the test open.
const STARTS_A_CHILD: &str = "
import os, signal, socket, subprocess, sys
with socket.socket(socket.AF_UNIX) as line:
    line.connect(os.path.dirname(sys.argv[0]) + '/line')
    subprocess.Popen([sys.executable, '-c', 'import signal; print(flush=True); signal.pause()'], stdout=line)
signal.pause()
";
const SIGHUP: i32 = 1;

pub fn trials() -> Vec<Trial> {
    with![crate::PYTHON =>
        children_end_after_a_timeout,
        children_end_when_the_tutor_is_ended,
        an_ignored_signal_stays_ignored,
        what_is_printed_stays_text
    ]
}

/// A connection ends when the child that holds it does.
fn assert_ends(mut child: UnixStream) {
    child.set_nonblocking(false).unwrap();
    child.set_read_timeout(Some(Duration::from_secs(60))).unwrap();
    child.read_to_end(&mut Vec::new()).expect("a child is still running");
}

fn children_end_after_a_timeout() {
    let saved = Saved::new("slow.py", STARTS_A_CHILD);
    let line = UnixListener::bind(saved.folder().join("line")).unwrap();
    assert_eq!(verdict("naive", &["--timeout", "3", "--", "python3", saved.path()])["verdict"], "timeout");
    line.set_nonblocking(true).unwrap();
    let children = Vec::from_iter(line.incoming().map_while(Result::ok));
    assert!(!children.is_empty(), "no child was started");
    children.into_iter().for_each(assert_ends);
}

fn children_end_when_the_tutor_is_ended() {
    let saved = Saved::new("slow.py", STARTS_A_CHILD);
    let line = UnixListener::bind(saved.folder().join("line")).unwrap();
    let arguments = ["test", "naive", "--timeout", "600", "--", "python3", saved.path()];
    let mut tutor = Command::new(PROGRAM).args(arguments).stdout(Stdio::null()).spawn().unwrap();
    let (mut child, _) = line.accept().unwrap();
    child.read_exact(&mut [0]).expect("the child says that it has started");
    assert!(Command::new("kill").arg(tutor.id().to_string()).status().unwrap().success());
    tutor.wait().unwrap();
    assert_ends(child);
}

fn an_ignored_signal_stays_ignored() {
    let status = |disposition: &str, then: &str| {
        let saved =
            Saved::new("hangs_up.py", format!("import os, signal\nos.kill(os.getppid(), signal.SIGHUP)\n{then}"));
        let starter = format!(
            "import os, signal, sys\nsignal.signal(signal.SIGHUP, signal.{disposition})\nos.execv(sys.argv[1], sys.argv[1:])"
        );
        let arguments = ["-c", &starter, PROGRAM, "test", "naive", "-p", "a", "-t", "a", "--", "python3", saved.path()];
        Command::new("python3").args(arguments).output().unwrap().status
    };
    assert!(status("SIG_IGN", "print(0)").success());
    assert_eq!(status("SIG_DFL", "signal.pause()").signal(), Some(SIGHUP));
}

fn what_is_printed_stays_text() {
    let source = "def search(text, pattern):\n    bell = '\x07'\n    print('\\x1b[2J' * 400000)\n    raise OSError('\\x1b[31m')\n";
    let printed = finish(&mut command(["test", "naive", Saved::new("a.py", source).path()]));
    assert!(printed.out.contains("OSError") && printed.out.len() < 5000, "{}", printed.out);
    assert!(!printed.out.contains(['\x1b', '\x07']));
}
