//! The command line that opens a run again.

use std::path::{Path, PathBuf};

use unicode_segmentation::UnicodeSegmentation;

use crate::base::link;
use crate::base::shell::Shell;
use crate::base::stand_in::width;
use crate::model::input::Query;
use crate::model::text::{Decoding, Fasta, Source};
use crate::runs::run::{Position, Run};

pub struct Reopening {
    shell: Shell,
    arguments: Vec<Vec<u8>>,
    /// What the shell cannot take as an argument. The command needs these files.
    pub files: Vec<(PathBuf, Vec<u8>)>,
    /// Whether the text came from standard input, which the command cannot name.
    pub needs_standard_input: bool,
}

impl Reopening {
    /// Its files are named after `saved_as`.
    pub fn new(run: &Run, position: Position, shell: Shell, saved_as: &Path) -> Self {
        let mut command = Self::of_input(&format!("strtutor explore {}", run.algorithm), &run.query, shell, saved_as);
        run.flags().iter().for_each(|flag| command.add_words(flag));
        command.add("--at", position.to_string().as_bytes());
        command
    }

    /// The `lead` and the flags that give these patterns and this text. `None` if a link cannot hold them.
    pub fn for_a_link(lead: &str, query: &Query) -> Option<String> {
        if query.text.origin().source.is_none() && query.text.len() > link::LONGEST {
            return None;
        }
        let command = Self::of_input(lead, query, Shell::Link, Path::new(""));
        (command.files.is_empty() && !command.needs_standard_input).then(|| command.one_line())
    }

    fn of_input(lead: &str, query: &Query, shell: Shell, saved_as: &Path) -> Self {
        let origin = query.text.origin();
        let needs_standard_input = origin.source == Some(Source::StandardInput);
        let mut command = Self { shell, arguments: Vec::new(), files: Vec::new(), needs_standard_input };
        let mut reading = origin.settled_reading();
        command.add_words(lead);

        let patterns = Vec::from_iter(query.patterns.iter().map(|pattern| &pattern.0[..]));
        if patterns.iter().all(|pattern| shell.quoted(pattern).is_some()) {
            patterns.iter().for_each(|pattern| command.add("-p", pattern));
        } else {
            command.add_file("--pattern-file", beside(saved_as, "pattern"), patterns.join(&b'\n'), reading);
        }

        match &origin.source {
            // A page has no folders, and a link should not tell of the student's.
            Some(file @ Source::File(_)) if shell == Shell::Link => command.add("-f", file.short_name().as_bytes()),
            Some(Source::File(path)) => command.add("-f", path.as_os_str().as_encoded_bytes()),
            Some(Source::StandardInput) => command.add_words("-f -"),
            None => match query.text.typed_bytes() {
                typed if shell.quoted(&typed).is_some() => command.add("-t", &typed),
                typed => {
                    command.add_file("-f", beside(saved_as, "text"), typed, reading);
                    if reading != Decoding::Bytes {
                        reading = Decoding::Text { encoding: None, fasta: Fasta::No };
                    }
                }
            },
        }

        match reading {
            Decoding::Bytes => command.add_words("--bytes"),
            Decoding::Text { encoding, fasta } => {
                encoding.iter().for_each(|it| command.add("--encoding", it.name().as_bytes()));
                if fasta != Fasta::Auto {
                    command.add_words(&format!("--fasta {fasta}"));
                }
            }
        }
        command
    }

    fn add_words(&mut self, words: &str) {
        self.arguments.extend(words.split(' ').map(Into::into));
    }

    fn add(&mut self, flag: &str, value: &[u8]) {
        self.arguments.extend([flag.into(), value.into()]);
    }

    fn add_file(&mut self, flag: &str, path: PathBuf, content: Vec<u8>, reading: Decoding) {
        self.add(flag, path.as_os_str().as_encoded_bytes());
        // Reading drops a byte-order mark and a last newline, so the content's own are safe behind these.
        let framed =
            if reading == Decoding::Bytes { content } else { ["\u{feff}".as_bytes(), &content, b"\n"].concat() };
        self.files.push((path, framed));
    }

    pub fn one_line(&self) -> String {
        Vec::from_iter(self.arguments.iter().map(|argument| self.shell.quoted_anyhow(argument))).join(" ")
    }

    /// Lines of at most `room` cells, which the shell joins again. `None` on Windows if one is not enough, since its
    /// shells join lines in different ways.
    pub fn lines(&self, room: usize) -> Option<Vec<String>> {
        let whole = self.one_line();
        if width(&whole) <= room {
            return Some(vec![whole]);
        }
        if self.shell != Shell::Posix {
            return None;
        }
        let (mut lines, mut line) = (Vec::new(), String::new());
        for argument in &self.arguments {
            for (number, piece) in self.pieces(argument, room - 2).into_iter().enumerate() {
                // With no space before the backslash, the pieces on both sides of it are one argument.
                if number > 0 || width(&line) + width(&piece) + 2 > room {
                    lines.push(std::mem::take(&mut line) + "\\");
                }
                line += &piece;
            }
            line.push(' ');
        }
        line.pop();
        lines.push(line);
        Some(lines)
    }

    /// An argument in parts, each of which is quoted by itself.
    fn pieces(&self, argument: &[u8], room: usize) -> Vec<String> {
        let symbols = match str::from_utf8(argument) {
            Ok(text) => Vec::from_iter(text.graphemes(true).map(str::as_bytes)),
            Err(_) => Vec::from_iter(argument.chunks(1)),
        };
        let (mut pieces, mut piece) = (Vec::new(), Vec::new());
        for symbol in symbols {
            if width(&self.shell.quoted_anyhow(&[&piece, symbol].concat())) > room {
                pieces.push(self.shell.quoted_anyhow(&std::mem::take(&mut piece)));
            }
            piece.extend(symbol);
        }
        pieces.push(self.shell.quoted_anyhow(&piece));
        pieces
    }
}

fn beside(saved_as: &Path, part: &str) -> PathBuf {
    saved_as.with_extension(format!("{part}.txt"))
}
