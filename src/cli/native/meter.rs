//! Shows on standard error, if that is a terminal, how a long command is getting on.

use std::io::{self, IsTerminal};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use super::abilities::is_dumb;
use crate::base::stand_in::printable;
use crate::base::watch::Watch;

/// A shorter job gets no bar, which would only flicker.
const PATIENCE: Duration = Duration::from_millis(250);

fn bar(total: usize, template: &str) -> ProgressBar {
    let style = ProgressStyle::with_template(template).expect("the template is valid").progress_chars("=> ");
    ProgressBar::new(total as u64).with_style(style).with_finish(ProgressFinish::AndClear)
}

/// Is told how much of `total` is done. Output that `streams` to the terminal shows its own progress, and would tear
/// the bar.
pub fn meter(total: usize, streams: bool) -> impl FnMut(usize) {
    let (started, mut shown) = (Instant::now(), None);
    let is_wanted = !(is_dumb() || streams && io::stdout().is_terminal());
    move |done| {
        if is_wanted && started.elapsed() > PATIENCE {
            shown.get_or_insert_with(|| bar(total, "[{wide_bar}] {percent}%")).set_position(done as u64);
        }
    }
}

/// The bar has a thread of its own, so that it appears even while the work reports nothing.
pub fn with_meter<T>(watch: &Watch, work: impl FnOnce() -> T) -> T {
    if is_dumb() || !io::stderr().is_terminal() {
        return work();
    }
    std::thread::scope(|scope| {
        let (_working, ended) = channel::<()>();
        scope.spawn(move || {
            let mut shown = None;
            while ended.recv_timeout(PATIENCE) == Err(RecvTimeoutError::Timeout) {
                let (status, bar) = (watch.status(), shown.get_or_insert_with(|| bar(100, "{msg} [{wide_bar}]")));
                bar.set_message(printable(&status.to_string()));
                bar.set_position(status.done.percent().into());
            }
        });
        work()
    })
}
