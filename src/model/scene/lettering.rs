//! How the notation in force counts, and what it calls the two lengths.

use unicode_segmentation::UnicodeSegmentation;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Lettering {
    /// The number shown for text position 0.
    pub first_position: usize,
    pub first_index: usize,
    /// Whether n is the pattern's length, and m the text's.
    pub swaps_lengths: bool,
}

impl Lettering {
    /// For one of our own sentences, which quotes no input. It writes the lengths m and n, a position as `{position 2}`
    /// and an index as `{index 0}`, counted from 0.
    pub fn applied(self, sentence: &str) -> String {
        let mut pieces = sentence.split('{');
        let first = pieces.next().unwrap_or_default().to_owned();
        let counted =
            pieces.fold(first, |counted, piece| counted + &self.counted(piece).unwrap_or_else(|| format!("{{{piece}")));
        let swapped = |word| match word {
            "m" if self.swaps_lengths => "n",
            "n" if self.swaps_lengths => "m",
            "2m" if self.swaps_lengths => "2n",
            "2n" if self.swaps_lengths => "2m",
            other => other,
        };
        counted.split_word_bounds().map(swapped).collect()
    }

    /// `piece` follows an opening brace.
    fn counted(self, piece: &str) -> Option<String> {
        let (inside, rest) = piece.split_once('}')?;
        let (first, number) = match inside.split_once(' ')? {
            ("position", number) => (self.first_position, number),
            ("index", number) => (self.first_index, number),
            _ => return None,
        };
        Some(format!("{}{rest}", first + number.parse::<usize>().ok()?))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_and_lengths_follow_the_book() {
        let sentence = "At {position 2} and {index 0}: m(n-m+1), 2n, and {name}.";
        assert_eq!(Lettering::default().applied(sentence), "At 2 and 0: m(n-m+1), 2n, and {name}.");
        let gusfield = Lettering { first_position: 1, first_index: 1, swaps_lengths: true };
        assert_eq!(gusfield.applied(sentence), "At 3 and 1: n(m-n+1), 2m, and {name}.");
    }
}
