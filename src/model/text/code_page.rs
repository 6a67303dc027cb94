//! Guesses the code page of a file that is not Unicode.
//!
//! The detector goes by letter statistics, and always gives an answer. For an English file with one accent that
//! answer is chance, so there other evidence counts for more.

use std::collections::HashSet;
use std::ops::Range;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{
    BIG5, EUC_KR, Encoding, GBK, ISO_8859_2, ISO_8859_15, KOI8_R, MACINTOSH, SHIFT_JIS, WINDOWS_874, WINDOWS_1250,
    WINDOWS_1251, WINDOWS_1252, WINDOWS_1253, WINDOWS_1254, WINDOWS_1255, WINDOWS_1256, WINDOWS_1257,
};
use unicode_normalization::UnicodeNormalization;

/// With this many different words that speak for its answer, the detector is believed.
const ENOUGH_WORDS: usize = 5;
/// A shorter pattern occurs by chance in some page or other.
const TELLING_PATTERN: usize = 3;

const OTHER_PAGES: [&Encoding; 16] = [
    WINDOWS_1250,
    WINDOWS_1251,
    WINDOWS_1253,
    WINDOWS_1254,
    WINDOWS_1255,
    WINDOWS_1256,
    WINDOWS_1257,
    WINDOWS_874,
    ISO_8859_2,
    ISO_8859_15,
    KOI8_R,
    MACINTOSH,
    GBK,
    BIG5,
    SHIFT_JIS,
    EUC_KR,
];

/// The statistics are of the `sample` only.
pub fn guess(bytes: &[u8], sample: Range<usize>, sought: &[String]) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&bytes[sample.clone()], sample.end == bytes.len());
    let detected = detector.guess(None, Utf8Detection::Deny);

    let telling_words = words_that_differ(&bytes[sample], detected);
    if telling_words.len() >= ENOUGH_WORDS {
        return detected;
    }
    // In Latin letters, an accent stands among plain ones. In other scripts whole words are beyond ASCII.
    let is_latin = telling_words.iter().all(|word| word.len() == 1 || word.iter().any(u8::is_ascii_alphabetic));
    let likeliest = if is_latin && detected.is_single_byte() { WINDOWS_1252 } else { detected };
    let has = |page: &&'static Encoding, shortest| sought.iter().any(|it| occurs(it, shortest, page, bytes));
    let usual = [likeliest, detected, WINDOWS_1252].into_iter().find(|page| has(page, 1));
    usual.or_else(|| OTHER_PAGES.into_iter().find(|page| has(page, TELLING_PATTERN))).unwrap_or(likeliest)
}

/// The words that `page` does not read as Windows-1252 does. If it is that page, all words beyond ASCII speak for it.
fn words_that_differ<'a>(sample: &'a [u8], page: &'static Encoding) -> HashSet<&'a [u8]> {
    let read = |page: &'static Encoding, word: &'a [u8]| page.decode_without_bom_handling(word).0;
    let words = sample.split(|byte| byte.is_ascii() && !byte.is_ascii_alphabetic()).filter(|word| !word.is_ascii());
    words.filter(|word| page == WINDOWS_1252 || read(page, word) != read(WINDOWS_1252, word)).collect()
}

/// A pattern in ASCII occurs in every page alike, and so tells nothing.
fn occurs(pattern: &str, shortest: usize, page: &'static Encoding, bytes: &[u8]) -> bool {
    let pattern: String = pattern.nfc().collect();
    let (encoded, _, has_unknown_letters) = page.encode(&pattern);
    !pattern.is_ascii()
        && pattern.chars().count() >= shortest
        && !has_unknown_letters
        && memchr::memmem::find(bytes, &encoded).is_some()
        && page.decode_without_bom_handling_and_without_replacement(bytes).is_some()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(words: &str, page: &'static Encoding, sought: &str) -> String {
        let bytes = page.encode(words).0;
        guess(&bytes, 0..bytes.len(), &[sought.into()]).decode_without_bom_handling(&bytes).0.into()
    }

    #[test]
    fn english_with_one_foreign_word_is_windows_1252() {
        let words = "naïve café Noël São señor Ångström Øre þorn déjà crème façade über Moët £5 30° ½ à € Zoë’s mañana";
        for word in words.split(' ') {
            for times in [1, 40] {
                let text = format!("We try “every” position in turn. That is the {word} search.\n").repeat(times);
                assert_eq!(read(&text, WINDOWS_1252, "the"), text);
                let text = text.replace(['“', '”'], "");
                assert_eq!(read(&text, WINDOWS_1252, "the"), text);
            }
        }
    }

    #[test]
    fn on_scant_evidence_the_pattern_decides() {
        let words = [("Dvořák", WINDOWS_1250), ("Łódź", ISO_8859_2), ("sıra", WINDOWS_1254), ("мир", KOI8_R)];
        for (word, page) in words.into_iter().chain([("café", MACINTOSH), ("日本語", SHIFT_JIS)]) {
            let text = format!("The word is {word}.");
            assert_eq!(read(&text, page, word), text);
        }
    }

    #[test]
    fn a_pattern_does_not_overturn_good_evidence_and_one_letter_is_no_evidence() {
        let polish = "Pchnąć w tę łódź jeża lub ośm skrzyń fig. Zażółć gęślą jaźń, bo już późno.";
        assert_eq!(read(polish, WINDOWS_1250, "je¿a"), polish);
        assert_eq!(read("One café, please.", WINDOWS_1252, "й"), "One café, please.");
    }
}
