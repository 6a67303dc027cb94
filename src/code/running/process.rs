//! A child process that cannot outlive its use, and takes its own children with it.

use std::io::{self, Read};
use std::process::{ChildStderr, ChildStdin, ChildStdout, Command, ExitStatus, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, Weak};
use std::time::{Duration, Instant};

use process_wrap::std::{ChildWrapper, CommandWrap};

use super::memory::{Megabytes, MemoryWatch};

/// The bytes that are kept of each stream.
const OUTPUT_LIMIT: u64 = 1 << 20;
const LONGEST_NAP: Duration = Duration::from_millis(5);

type Child = Mutex<Box<dyn ChildWrapper>>;

static RUNNING: Mutex<Vec<Weak<Child>>> = Mutex::new(Vec::new());

pub fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Ends every process. No other can be started after it, so it is only for the program's own end.
pub fn end_all() {
    let running = locked(&RUNNING);
    running.iter().filter_map(Weak::upgrade).for_each(|child| _ = locked(&child).start_kill());
    std::mem::forget(running);
}

/// Windows closes the job's only handle when this process ends in any way, and then ends all that it has started.
#[cfg(windows)]
fn end_children_with_this_process() -> Result<(), win32job::JobError> {
    let job = win32job::Job::create_with_limit_info(win32job::ExtendedLimitInfo::new().limit_kill_on_job_close())?;
    job.assign_current_process()?;
    std::mem::forget(job);
    Ok(())
}

pub struct Process {
    child: Arc<Child>,
    pub memory: MemoryWatch,
}

pub enum Waited {
    Ended(ExitStatus),
    OutOfTime,
    OutOfMemory,
}

pub struct Pipes {
    pub input: ChildStdin,
    pub output: ChildStdout,
    pub errors: ChildStderr,
}

impl Process {
    /// It gets a session of its own, so it cannot reach the terminal.
    pub fn start(mut command: Command, memory: Megabytes) -> io::Result<(Self, Pipes)> {
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut command = CommandWrap::from(command);
        #[cfg(unix)]
        command.wrap(process_wrap::std::ProcessSession);
        #[cfg(windows)]
        {
            static JOIN_JOB: std::sync::Once = std::sync::Once::new();
            JOIN_JOB.call_once(|| _ = end_children_with_this_process());
            command.wrap(process_wrap::std::JobObject);
        }
        let mut running = locked(&RUNNING);
        let mut child = command.spawn()?;
        let pipes = Pipes {
            input: child.stdin().take().expect("it is piped"),
            output: child.stdout().take().expect("it is piped"),
            errors: child.stderr().take().expect("it is piped"),
        };
        let memory = MemoryWatch::new(child.id(), memory);
        let child = Arc::new(Mutex::new(child));
        running.retain(|child| child.strong_count() > 0);
        running.push(Arc::downgrade(&child));
        Ok((Self { child, memory }, pipes))
    }

    pub fn wait(&mut self, limit: Duration) -> io::Result<Waited> {
        let started = Instant::now();
        loop {
            if let Some(status) = locked(&self.child).try_wait()? {
                return Ok(Waited::Ended(status));
            }
            if started.elapsed() > limit {
                return Ok(Waited::OutOfTime);
            }
            if self.memory.is_over() {
                return Ok(Waited::OutOfMemory);
            }
            std::thread::sleep((started.elapsed() / 8).clamp(LONGEST_NAP / 25, LONGEST_NAP));
        }
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        let _ = locked(&self.child).kill();
    }
}

#[derive(Default)]
pub struct Captured {
    pub text: String,
    pub is_cut: bool,
}

/// All that a process writes to one stream, up to the limit.
pub struct Capture(Receiver<Captured>);

impl Capture {
    /// What is over the limit is read too, so that the process never waits for room.
    pub fn of(mut stream: impl Read + Send + 'static) -> Self {
        let (sender, receiver) = channel();
        std::thread::spawn(move || {
            let mut kept = Vec::new();
            let _ = stream.by_ref().take(OUTPUT_LIMIT).read_to_end(&mut kept);
            let is_cut = io::copy(&mut stream, &mut io::sink()).is_ok_and(|more| more > 0);
            sender.send(Captured { text: String::from_utf8_lossy(&kept).into(), is_cut }).is_ok()
        });
        Self(receiver)
    }

    /// For a process that has ended. A child that left its session may keep the stream open, so the wait has an end.
    pub fn finish(&self) -> Captured {
        self.0.recv_timeout(Duration::from_secs(2)).unwrap_or(Captured { text: String::new(), is_cut: true })
    }
}
