//! Watches how much memory a process and its children hold.
//!
//! A limit from the system would count addresses, of which Java and the sanitizer reserve far more than they use.

use std::collections::HashSet;
use std::fmt;
use std::time::{Duration, Instant};

use sysinfo::{Pid, ProcessRefreshKind, ProcessesToUpdate, System};

use crate::base::english::grouped;

pub const BETWEEN_LOOKS: Duration = Duration::from_millis(40);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Megabytes(pub u64);

impl fmt::Display for Megabytes {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} MB", grouped(self.0))
    }
}

pub struct MemoryWatch {
    process: Pid,
    most_bytes: u64,
    looked: Instant,
}

impl MemoryWatch {
    pub fn new(process: u32, cap: Megabytes) -> Self {
        Self { process: Pid::from_u32(process), most_bytes: cap.0 << 20, looked: Instant::now() }
    }

    fn bytes_held(&self) -> u64 {
        let mut system = System::new();
        let wanted = ProcessRefreshKind::nothing().without_tasks().with_memory();
        system.refresh_processes_specifics(ProcessesToUpdate::All, true, wanted);
        let (mut family, mut waiting) = (HashSet::new(), vec![self.process]);
        while let Some(next) = waiting.pop() {
            if family.insert(next) {
                waiting.extend(system.processes().values().filter(|it| it.parent() == Some(next)).map(|it| it.pid()));
            }
        }
        family.iter().filter_map(|&member| system.process(member)).map(|member| member.memory()).sum()
    }

    /// What it holds now is not the student's doing.
    pub fn count_from_now(&mut self) {
        self.most_bytes += self.bytes_held();
    }

    /// To look takes time, so it is done only now and then.
    pub fn is_over(&mut self) -> bool {
        if self.looked.elapsed() < BETWEEN_LOOKS {
            return false;
        }
        let is_over = self.bytes_held() > self.most_bytes;
        self.looked = Instant::now();
        is_over
    }
}
