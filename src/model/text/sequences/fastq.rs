//! FASTQ: a header that starts with `@`, the sequence, a line that starts with `+`, and a quality for each residue.
//!
//! Source: Cock and others, "The Sanger FASTQ file format for sequences with quality scores", Nucleic Acids
//! Research 38(6), 2010. A quality may be `@` or `+`, so only their number tells where the qualities end.

use super::residues::Residues;
use crate::base::error::Result;

#[derive(Clone, Copy)]
enum Expected {
    Header,
    Sequence { length: usize },
    Qualities { missing: usize },
}

/// The file may end anywhere, since people take the first lines of a large one.
pub fn read(residues: &mut Residues) -> Result<()> {
    let mut expected = Expected::Header;
    while let Some(line) = residues.next_line() {
        expected = match (expected, line[0]) {
            (Expected::Header | Expected::Qualities { missing: 0 }, b'@') => {
                residues.begin_record();
                Expected::Sequence { length: 0 }
            }
            (Expected::Sequence { length }, b'+') => Expected::Qualities { missing: length },
            (Expected::Sequence { length }, first) if first != b'@' && line.is_ascii() => {
                Expected::Sequence { length: length + residues.keep_line() }
            }
            (Expected::Qualities { missing }, _) if line.len() <= missing => {
                Expected::Qualities { missing: missing - line.len() }
            }
            (Expected::Qualities { .. }, _) => {
                return Err(residues.refusal("follows a FASTQ read that has not one quality for each residue"));
            }
            _ => return Err(residues.refusal("is no part of a FASTQ record")),
        };
    }
    Ok(())
}
