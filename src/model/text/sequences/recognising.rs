//! Tells a file of sequences from prose. A quotation in an e-mail or in Markdown also starts with `>`.

use std::path::Path;

use super::residues::between_numbers;

const SEQUENCE_ENDINGS: [&str; 14] =
    ["fa", "fasta", "fas", "fsa", "fna", "faa", "ffn", "frn", "mfa", "afa", "a2m", "pep", "fq", "fastq"];
const PROSE_ENDINGS: [&str; 8] = ["md", "markdown", "rst", "eml", "mbox", "tex", "html", "log"];

/// The lines that are looked at.
const SAMPLE: usize = 200;
/// Databases print a sequence in blocks of this many residues.
const BLOCK: usize = 10;
/// Hardly any word has this many letters.
const LONGER_THAN_A_WORD: usize = 21;

/// What the ending of a file's name says about its content.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum FileEnding {
    Sequences,
    Prose,
    /// Such as `.txt`, or a pipe.
    #[default]
    Silent,
}

impl FileEnding {
    pub fn of(path: &Path) -> Self {
        let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
        match name.rsplit('.').find(|ending| !["gz", "bgz"].contains(ending)) {
            Some(ending) if SEQUENCE_ENDINGS.contains(&ending) => Self::Sequences,
            Some(ending) if PROSE_ENDINGS.contains(&ending) => Self::Prose,
            _ => Self::Silent,
        }
    }
}

/// How the letters of a sequence are written. The further down, the more they are like words.
#[derive(Clone, Copy, PartialEq, Eq)]
enum LetterCase {
    Bases,
    UpperCase,
    LowerCase,
    Mixed,
}

impl LetterCase {
    fn of(lines: &[&[u8]]) -> Self {
        let letters = || lines.iter().copied().flatten().filter(|byte| byte.is_ascii_alphabetic());
        if letters().all(|letter| b"ACGTUN".contains(&letter.to_ascii_uppercase())) {
            Self::Bases
        } else if letters().all(u8::is_ascii_uppercase) {
            Self::UpperCase
        } else if letters().all(u8::is_ascii_lowercase) {
            Self::LowerCase
        } else {
            Self::Mixed
        }
    }
}

fn lines(text: &str) -> impl Iterator<Item = &str> {
    // One line can be the whole file, and `split` would decode each symbol of it.
    let ends = memchr::memchr2_iter(b'\n', b'\r', text.as_bytes()).chain([text.len()]);
    let lines = ends.scan(0, |start, end| Some(&text[std::mem::replace(start, end + 1)..end]));
    lines.map(str::trim).filter(|line| !line.is_empty())
}

/// A letter, a stop or a gap.
fn is_residue(byte: u8) -> bool {
    byte.is_ascii_alphabetic() || matches!(byte, b'*' | b'-' | b'.')
}

/// One run of residues, or full blocks and a rest. Bases may be spaced in any way, as codons are.
fn is_sequence(line: &[u8], letters: LetterCase) -> bool {
    let words = || line.split(u8::is_ascii_whitespace).filter(|word| !word.is_empty());
    let is_in_blocks = words().rev().skip(1).all(|word| word.len() == BLOCK);
    words().flatten().copied().all(is_residue) && (is_in_blocks || letters == LetterCase::Bases)
}

pub fn is_fasta(text: &str, ending: FileEnding) -> bool {
    // The first line can be the whole file, so its end is not sought without need.
    if !text.trim_start().starts_with(['>', ';']) {
        return false;
    }
    let mut lines = lines(text).filter(|line| !line.starts_with(';'));
    let Some(header) = lines.next().and_then(|line| line.strip_prefix('>')) else { return false };
    if ending == FileEnding::Sequences {
        return true;
    }
    let body = lines.filter(|line| !line.starts_with('>')).take(SAMPLE).map(str::as_bytes);
    let body = Vec::from_iter(body.map(|line| &line[between_numbers(line)]));
    let letters = LetterCase::of(&body);
    // The more the rest looks like prose, the longer a line must be to show that it is none.
    let is_like_a_quotation = header.starts_with(' ') || header.ends_with(['.', '?', '!']);
    let needed = match (ending, letters, is_like_a_quotation) {
        (FileEnding::Silent, LetterCase::Bases | LetterCase::UpperCase, false) => 1,
        (FileEnding::Silent, LetterCase::Bases, true) => 4,
        (FileEnding::Silent, LetterCase::UpperCase, true) | (FileEnding::Silent, LetterCase::LowerCase, false) => BLOCK,
        _ => LONGER_THAN_A_WORD,
    };
    let is_long_enough = |line: &&[u8]| line.iter().filter(|byte| byte.is_ascii_alphabetic()).count() >= needed;
    body.iter().all(|line| is_sequence(line, letters)) && body.iter().any(is_long_enough)
}

/// For a text that starts with `@`. No prose has a first record with just the right number of qualities.
pub fn is_fastq(text: &str, ending: FileEnding) -> bool {
    let mut lines = lines(text).skip(1).peekable();
    let mut length = 0;
    while let Some(line) = lines.next_if(|line| line.bytes().all(is_residue)) {
        length += line.len();
    }
    let has_plus = lines.next().is_some_and(|line| line.starts_with('+'));
    let mut qualities = lines.scan(0, |sum, line| {
        *sum += line.len();
        Some(*sum)
    });
    ending == FileEnding::Sequences || has_plus && qualities.find(|&sum| sum >= length) == Some(length)
}
