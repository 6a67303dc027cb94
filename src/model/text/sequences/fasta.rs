//! FASTA: a header that starts with `>`, and then the sequence in any number of lines. A comment starts with `;`.

use super::residues::Residues;
use crate::base::error::Result;

pub fn read(residues: &mut Residues) -> Result<()> {
    while let Some(line) = residues.next_line() {
        let (first, is_ascii) = (line[0], line.is_ascii());
        match first {
            b'>' => residues.begin_record(),
            b';' => {}
            _ if is_ascii && residues.has_record() => _ = residues.keep_line(),
            _ => return Err(residues.refusal("is no part of a FASTA record")),
        }
    }
    Ok(())
}
