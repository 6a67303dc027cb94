//! What must be put in order before a signal ends the program.

use std::io;
use std::process::{Command, Stdio};
use std::sync::{Mutex, PoisonError};

use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};
use signal_hook::iterator::Signals;
use signal_hook::low_level::{emulate_default_handler, signal_name};

static CHORES: Mutex<Vec<fn()>> = Mutex::new(Vec::new());

/// Those of the signals that the program was not started to ignore, as `nohup` does with SIGHUP.
///
/// Safe Rust cannot ask the system for that. But a shell inherits it, and by POSIX cannot trap an ignored signal.
pub fn not_ignored(signals: &[i32]) -> Vec<i32> {
    const PROBE: &str = r#"for name; do trap "echo $name" "$name"; kill -s "$name" $$; done"#;
    let name = |signal: i32| signal_name(signal).unwrap_or_default().trim_start_matches("SIG");
    let mut shell = Command::new("/bin/sh");
    shell.args(["-c", PROBE, "sh"]).args(signals.iter().map(|&signal| name(signal))).stdin(Stdio::null());
    let trapped = shell.output().ok().filter(|it| it.status.success()).and_then(|it| String::from_utf8(it.stdout).ok());
    let is_trapped = |&signal: &i32| trapped.as_ref().is_none_or(|names| names.lines().any(|it| it == name(signal)));
    signals.iter().copied().filter(is_trapped).collect()
}

/// One thread does all chores, so that the program cannot end between two of them.
pub fn before_ending(chore: fn()) -> io::Result<()> {
    let mut chores = CHORES.lock().unwrap_or_else(PoisonError::into_inner);
    if chores.is_empty() {
        let mut signals = Signals::new(not_ignored(&[SIGHUP, SIGINT, SIGQUIT, SIGTERM]))?;
        std::thread::spawn(move || {
            for signal in &mut signals {
                CHORES.lock().unwrap_or_else(PoisonError::into_inner).iter().for_each(|chore| chore());
                let _ = emulate_default_handler(signal);
            }
        });
    }
    chores.push(chore);
    Ok(())
}
