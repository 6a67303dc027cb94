//! Files of named sequences, of bases or of amino acids: FASTA and FASTQ.
//!
//! The readers are our own, because those of needletail, seq_io and noodles refuse files that students have: FASTA
//! with a comment or with CR line ends, and FASTQ that is wrapped, has blank lines, or was cut by `head`.

mod fasta;
mod fastq;
mod recognising;
mod residues;
#[cfg(test)]
mod tests;

pub use recognising::FileEnding;

use crate::base::error::Result;

#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "UPPERCASE")]
pub enum SequenceFormat {
    Fasta,
    Fastq,
}

/// What a text was read from, if that was a file of sequences.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Sequences {
    pub format: SequenceFormat,
    pub records: usize,
}

impl SequenceFormat {
    /// `None` for a text that seems to be prose.
    pub(super) fn recognised(text: &str, ending: FileEnding) -> Option<Self> {
        match Self::by_first_sign(text) {
            Self::Fasta => recognising::is_fasta(text, ending).then_some(Self::Fasta),
            Self::Fastq => recognising::is_fastq(text, ending).then_some(Self::Fastq),
        }
    }

    /// For a text that is known to hold sequences.
    pub(super) fn by_first_sign(text: &str) -> Self {
        if text.trim_start().starts_with('@') { Self::Fastq } else { Self::Fasta }
    }

    /// The residues in upper case, with a record break between records.
    pub(super) fn read(self, text: String) -> Result<(Vec<u8>, Sequences)> {
        let mut residues = residues::Residues::of(text);
        match self {
            Self::Fasta => fasta::read(&mut residues)?,
            Self::Fastq => fastq::read(&mut residues)?,
        }
        let (bytes, records) = residues.finish();
        Ok((bytes, Sequences { format: self, records }))
    }
}
