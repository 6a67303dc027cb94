//! Joins two progress logs, so that nothing in both of them is counted twice.
//!
//! A line has no id, and a student can give two equal answers in one second. So a line is added as often as the other log
//! has it more than this one. It is marked, since it stands at the end and may be older than the lines before it.

use std::collections::HashMap;
use std::fmt;

use serde_json::{Map, Value};

use super::entry::LogEntry;
use crate::base::english::count;

const MARK: &str = "merged";

type Fields = Map<String, Value>;

#[derive(Debug, Default, PartialEq, Eq)]
pub struct Merged {
    pub added: usize,
    pub known: usize,
    /// Lines that are torn, or of no log.
    pub unread: usize,
}

/// `None` unless the line is of a progress log. It may be of a later version, which a later release can then read.
fn fields(line: &[u8]) -> Option<Fields> {
    let fields: Fields = serde_json::from_slice(line).ok()?;
    let is_entry = fields.get("version")?.is_u64() && fields.get("time")?.is_i64() && fields.get("event")?.is_string();
    is_entry.then_some(fields)
}

/// The same for a line and each copy of it.
fn identity(fields: &Fields) -> String {
    let mut fields = fields.clone();
    fields.remove(MARK);
    fields.sort_keys();
    Value::Object(fields).to_string()
}

/// The lines to append to the `own` log.
pub fn missing_lines<'a>(
    own: impl Iterator<Item = &'a [u8]>,
    other: impl Iterator<Item = &'a [u8]>,
) -> (Vec<String>, Merged) {
    let mut unmatched = HashMap::<String, usize>::new();
    for line in own.filter_map(fields) {
        *unmatched.entry(identity(&line)).or_default() += 1;
    }
    let (mut missing, mut merged) = (Vec::new(), Merged::default());
    for line in other.filter(|line| !line.trim_ascii().is_empty()) {
        let Some(mut line) = fields(line) else {
            merged.unread += 1;
            continue;
        };
        match unmatched.get_mut(&identity(&line)) {
            Some(left @ 1..) => {
                *left -= 1;
                merged.known += 1;
            }
            _ => {
                line.insert(MARK.into(), true.into());
                missing.push(Value::Object(line).to_string());
                merged.added += 1;
            }
        }
    }
    (missing, merged)
}

/// The log's own entries keep their order, whatever the clock said. Those that were merged in go between them by time.
pub fn in_order(entries: impl Iterator<Item = LogEntry>) -> impl Iterator<Item = LogEntry> {
    let (mut merged, own): (Vec<_>, Vec<_>) = entries.partition(|entry| entry.merged);
    merged.sort_by_key(|entry| entry.time);
    itertools::merge_join_by(own, merged, |own, merged| own.time <= merged.time).map(itertools::Either::into_inner)
}

impl fmt::Display for Merged {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Added to your progress: {}. There already: {}.", count(self.added, "line"), self.known)?;
        if self.unread > 0 {
            write!(out, " Damaged, and left out: {}.", self.unread)?;
        }
        Ok(())
    }
}
