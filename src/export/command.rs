//! The command line that opens a run again.

use crate::run::{Position, Run};
use crate::stand_in::is_unprintable;
use crate::text::{Fasta, Reading, Source};

/// A word for a POSIX shell. What cannot be shown is spelled with escapes.
fn quoted(bytes: &[u8]) -> String {
    let plain = str::from_utf8(bytes).ok().filter(|word| !word.contains(is_unprintable));
    plain
        .and_then(|word| shlex::try_quote(word).ok())
        .map_or_else(|| format!("$'{}'", bytes.escape_ascii()), Into::into)
}

/// In pieces, between which a line may break.
pub fn reopening(run: &Run, position: Position) -> Vec<String> {
    let origin = run.query.text.origin();
    let mut words = vec![format!("strtutor explore {}", run.algorithm)];
    words.extend(run.query.patterns.iter().map(|pattern| format!("-p {}", quoted(&pattern.0))));
    words.push(match &origin.source {
        Some(Source::File(path)) => format!("-f {}", quoted(path.as_os_str().as_encoded_bytes())),
        Some(Source::StandardInput) => "-f -".into(),
        None => format!("-t {}", quoted(&run.query.text.typed_bytes())),
    });
    match origin.settled_reading() {
        Reading::Bytes => words.push("--bytes".into()),
        Reading::Text { encoding, fasta } => {
            words.extend(encoding.map(|it| format!("--encoding {}", it.name())));
            words.extend((fasta != Fasta::Auto).then(|| format!("--fasta {fasta}")));
        }
    }
    words.extend(run.flags());
    words.push(format!("--at '{position}'"));
    words
}
