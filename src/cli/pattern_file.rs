//! `--pattern-file`

use encoding_rs::Encoding;
use unicode_segmentation::UnicodeSegmentation;

use crate::base::error::{Error, Result};
use crate::base::host::Host;
use crate::base::stand_in::for_symbol;
use crate::base::watch::Watch;
use crate::model::card::Subject;
use crate::model::input::Pattern;
use crate::model::text::{Contents, Decoding, Fasta, Sequences, Source, Text};

const LIMIT: usize = 1 << 20;
/// The symbols of a pattern that a remark quotes.
const QUOTED_END: usize = 10;

pub struct PatternFile {
    contents: Contents,
    /// As it is asked for on the command line, where it is first of all about the text.
    reading: Decoding,
    subject: Subject,
}

impl PatternFile {
    pub fn read(source: Source, reading: Decoding, subject: Subject, host: &dyn Host) -> Result<Self> {
        Ok(Self { contents: Contents::read(host, &source, reading, LIMIT, &Watch::default())?, reading, subject })
    }

    /// `code_page` is the one that was guessed for the text.
    pub fn patterns(&self, code_page: Option<&'static Encoding>) -> Result<Vec<Pattern>> {
        let text = self.text(code_page)?;
        let sequences = text.origin().sequences;
        if self.subject.takes_a_set() && self.reading != Decoding::Bytes {
            let lines = if sequences.is_some() { text.spelled().replace('‖', "\n") } else { text.spelled() };
            return Ok(Pattern::one_a_line(&lines));
        }
        if let Some(Sequences { format, records: 2.. }) = sequences {
            let cause = format!("{} has several {format} records", self.contents.source());
            return Err(Error::new(cause, "keep one, or use aho-corasick"));
        }
        Ok(vec![Pattern(text.typed_bytes())])
    }

    fn text(&self, code_page: Option<&'static Encoding>) -> Result<Text> {
        let decoded = |reading| self.contents.clone().into_text(reading, &[]);
        let Decoding::Text { encoding: stated, fasta } = self.reading else { return decoded(Decoding::Bytes) };
        let plain = decoded(Decoding::Text { encoding: None, fasta: Fasta::No })?;
        // A few symbols are too few to tell a code page by, so the text file's is the best guess.
        let encoding = plain.origin().guessed_encoding().and(stated.or(code_page));
        // A FASTA text is often searched for a bare sequence.
        let has_header = plain.spelled().trim_start().starts_with(['>', ';', '@']);
        decoded(Decoding::Text { encoding, fasta: if has_header { fasta } else { Fasta::No } })
    }
}

/// An editor does not show a space at the end of a line, so it may be there by accident.
pub fn remark_on_spaces(patterns: &[Pattern]) -> Option<String> {
    let has_space = |pattern: &&Pattern| pattern.spelled().ends_with(|last: char| last.is_whitespace() && last != '\n');
    let spaced = Vec::from_iter(patterns.iter().filter(has_space));
    let first = spaced.first()?.spelled();
    let graphemes = Vec::from_iter(first.graphemes(true).map(for_symbol));
    let (cut, end) = graphemes.split_at(graphemes.len().saturating_sub(QUOTED_END));
    let quoted = format!("'{}{}'", if cut.is_empty() { "" } else { "…" }, end.concat());
    Some(match spaced.len() {
        1 => format!("the pattern {quoted} ends in white space, which must match too"),
        many => format!("{many} patterns, such as {quoted}, end in white space, which must match too"),
    })
}
