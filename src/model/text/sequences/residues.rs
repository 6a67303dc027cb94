//! Goes through a file line by line, and gathers its residues at its start. So a genome needs no second copy.

use std::ops::Range;

use crate::base::error::Error;
use crate::model::text::alphabet::Symbol;

pub struct Residues {
    bytes: Vec<u8>,
    /// Without the white space at its ends.
    line: Range<usize>,
    /// Where the next line starts. Invariant: `kept` is not past it, so nothing unread is written over.
    unread: usize,
    kept: usize,
    records: usize,
}

impl Residues {
    pub fn of(text: String) -> Self {
        Self { bytes: text.into_bytes(), line: 0..0, unread: 0, kept: 0, records: 0 }
    }

    /// Moves to the next line that is not blank.
    pub fn next_line(&mut self) -> Option<&[u8]> {
        loop {
            let rest = self.bytes.get(self.unread..)?;
            let whole = &rest[..memchr::memchr2(b'\n', b'\r', rest).unwrap_or(rest.len())];
            let start = self.unread + whole.len() - whole.trim_ascii_start().len();
            self.line = start..start + whole.trim_ascii().len();
            self.unread += whole.len() + 1;
            if !self.line.is_empty() {
                return Some(&self.bytes[self.line.clone()]);
            }
        }
    }

    pub fn has_record(&self) -> bool {
        self.records > 0
    }

    /// The line is a header.
    pub fn begin_record(&mut self) {
        if self.has_record() {
            self.bytes[self.kept] = Symbol::RECORD_BREAK.index() as u8;
            self.kept += 1;
        }
        self.records += 1;
    }

    /// Adds the line to the record, and tells how many residues it has.
    pub fn keep_line(&mut self) -> usize {
        let before = self.kept;
        let inside = between_numbers(&self.bytes[self.line.clone()]);
        for at in self.line.start + inside.start..self.line.start + inside.end {
            let byte = self.bytes[at];
            self.bytes[self.kept] = byte.to_ascii_uppercase();
            self.kept += usize::from(!byte.is_ascii_whitespace());
        }
        self.kept - before
    }

    /// The error for a line that breaks the format.
    pub fn refusal(&self, fault: &str) -> Error {
        let line: String = String::from_utf8_lossy(&self.bytes[self.line.clone()]).chars().take(30).collect();
        Error::new(format!("the line '{line}' {fault}"), "use --fasta no to search the file as plain text")
    }

    /// With the number of records.
    pub fn finish(mut self) -> (Vec<u8>, usize) {
        self.bytes.truncate(self.kept);
        self.bytes.shrink_to_fit();
        (self.bytes, self.records)
    }
}

/// The part of a line without the position that a database prints before or after it, as in `61 gatc ttag`.
pub fn between_numbers(line: &[u8]) -> Range<usize> {
    let is_space_at = |at: usize| line.get(at).is_some_and(u8::is_ascii_whitespace);
    let leading = line.iter().take_while(|byte| byte.is_ascii_digit()).count();
    let start = if is_space_at(leading) { leading } else { 0 };
    let before_trailing = line.iter().rposition(|byte| !byte.is_ascii_digit());
    start..before_trailing.filter(|&at| is_space_at(at)).unwrap_or(line.len())
}
