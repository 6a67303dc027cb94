//! FASTQ: a header that starts with `@`, the sequence, a line that starts with `+`, and a quality for each residue.
//!
//! Source: Cock and others, "The Sanger FASTQ file format for sequences with quality scores", Nucleic Acids
//! Research 38(6), 2010. A quality may be `@` or `+`, so only their number tells where the qualities end.

use super::residues::Residues;
use crate::base::error::Result;

#[derive(Clone, Copy)]
enum NextLine {
    Header,
    Sequence { length: usize },
    Qualities { missing: usize },
}

/// The file may end anywhere, since people take the first lines of a large one.
pub fn read(residues: &mut Residues) -> Result<()> {
    let mut expected = NextLine::Header;
    while let Some(line) = residues.next_line() {
        expected = match (expected, line[0]) {
            (NextLine::Header | NextLine::Qualities { missing: 0 }, b'@') => {
                residues.begin_record();
                NextLine::Sequence { length: 0 }
            }
            (NextLine::Sequence { length }, b'+') => NextLine::Qualities { missing: length },
            (NextLine::Sequence { length }, first) if first != b'@' && line.is_ascii() => {
                NextLine::Sequence { length: length + residues.keep_line() }
            }
            (NextLine::Qualities { missing }, _) if line.len() <= missing => {
                NextLine::Qualities { missing: missing - line.len() }
            }
            (NextLine::Qualities { .. }, _) => {
                return Err(residues.refusal("follows a FASTQ read that has not one quality for each residue"));
            }
            _ => return Err(residues.refusal("is no part of a FASTQ record")),
        };
    }
    Ok(())
}
