//! Decoding, symbols and FASTA.

use encoding_rs::{GBK, WINDOWS_1251, WINDOWS_1252};
use unicode_normalization::UnicodeNormalization;

use super::*;

use crate::base::stand_in::width;

const FRENCH: &str = "Le cœur a ses raisons.\nÉté comme hiver, l'élève préfère déjà la forêt.";

fn decoded(bytes: Vec<u8>, reading: Decoding) -> crate::base::error::Result<Text> {
    Text::decode(bytes, reading, Default::default(), &[], &Watch::default())
}

fn read(bytes: impl Into<Vec<u8>>) -> Text {
    decoded(bytes.into(), Decoding::default()).unwrap()
}

fn refusal(bytes: impl Into<Vec<u8>>) -> String {
    decoded(bytes.into(), Decoding::default()).unwrap_err().to_string()
}

fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

#[test]
fn every_saved_form_of_a_text_reads_the_same() {
    let marked = format!("\u{feff}{FRENCH}");
    let forms: [(&str, Vec<u8>); 11] = [
        ("byte-order mark", marked.clone().into()),
        ("UTF-16LE", utf16(&marked, u16::to_le_bytes)),
        ("UTF-16BE", utf16(&marked, u16::to_be_bytes)),
        ("UTF-16LE, no mark", utf16(FRENCH, u16::to_le_bytes)),
        ("UTF-16BE, no mark", utf16(FRENCH, u16::to_be_bytes)),
        ("code page", WINDOWS_1252.encode(FRENCH).0.into()),
        ("CRLF", format!("{}\r\n", FRENCH.replace('\n', "\r\n")).into()),
        ("CR", format!("{}\r", FRENCH.replace('\n', "\r")).into()),
        ("decomposed", FRENCH.nfd().collect::<String>().into()),
        ("last newline", format!("{FRENCH}\n").into()),
        ("plain", FRENCH.into()),
    ];
    for (form, bytes) in forms {
        let text = read(bytes);
        assert_eq!(text.spelled(), FRENCH, "{form}");
        assert_eq!(text.len(), FRENCH.chars().count(), "{form}");
    }
}

#[test]
fn ascii_line_ends_become_one_newline_each() {
    assert_eq!(read("a\r\n\r\nb\rc\n\rd\r\n").spelled(), "a\n\nb\nc\n\nd");
}

#[test]
fn legacy_code_pages_are_detected_and_named() {
    let russian = "Сам с собой он говорил долго и охотно, пока не стемнело.";
    let chinese = "学而时习之，不亦说乎？有朋自远方来，不亦乐乎？人不知而不愠。";
    for (words, encoding) in [(russian, WINDOWS_1251), (chinese, GBK)] {
        let text = read(encoding.encode(words).0);
        assert_eq!(text.spelled(), words);
        assert_eq!(text.origin().guessed_encoding(), Some(encoding));
    }
}

#[test]
fn a_stated_encoding_wins() {
    let reading = Decoding::text(Some("latin-1"), Fasta::Auto).unwrap();
    assert_eq!(decoded("é".into(), reading).unwrap().spelled(), "Ã©");
}

#[test]
fn files_that_are_not_text_name_the_way_out() {
    assert!(refusal(*b"\x7fELF\x02\x01\x01\0\0\0\0\0").contains("--bytes"));
    assert!(refusal(*b"some words\0and some more words").contains("binary"));
    assert!(refusal(b"d\xc3\xa9j\xc3\xa0 \xc3\xa9t\xc3".to_vec()).contains("damaged at byte 10"));
}

#[test]
fn a_grapheme_is_one_symbol() {
    assert_eq!(Text::new("e\u{301}👩‍👩‍👧🇳🇴 \r\n").len(), 5);
}

#[test]
fn a_large_alphabet_keeps_its_symbols_apart() {
    let words: String = ('一'..).take(600).collect();
    assert_eq!(Text::new(&words).spelled(), words);
}

#[test]
fn folding_case_moves_no_position() {
    let mut text = Text::new("STRAßE ΟΔΟΣ οδος É");
    text.fold_case();
    assert_eq!(text.spelled(), "straße οδοσ οδοσ é");
}

/// The pairs are from the lines of kinds C and S in Unicode's CaseFolding.txt. The Turkish ı and İ have none.
#[test]
fn case_is_folded_as_unicode_says() {
    let mut text = Text::new("I ı İ ſ \u{212a} ẞ µ ǅ ᾈ ﬁ");
    text.fold_case();
    assert_eq!(text.spelled(), "i ı İ s k ß μ ǆ ᾀ ﬁ");
}

#[test]
fn the_fasta_flag_overrides_the_guess() {
    let read_as = |words: &str, fasta| decoded(words.into(), Decoding::text(None, fasta).unwrap()).unwrap().spelled();
    assert_eq!(read_as(">x\nACGT", Fasta::No), ">x\nACGT");
    assert_eq!(read_as(">x\nMkv", Fasta::Yes), "MKV");
}

#[test]
fn every_symbol_is_visible_and_unlike_every_other() {
    let awkward = [
        "\u{301}",
        "\u{301}\u{302}",
        "◌\u{301}",
        " \u{301}",
        " ",
        "␣",
        "\u{a0}",
        "⍽",
        "\u{2003}",
        "\u{3000}",
        "\t",
        "⇥",
        "\n",
        "↵",
        "\x1b",
        "␛",
        "\x7f",
        "\u{9b}",
        "¤",
        "\u{200b}",
        "\u{ad}",
        "\u{202e}",
        "ه",
        "ه\u{200c}",
        "a",
        "a\u{fe00}",
        "漢",
        "👩‍👩‍👧",
        "👩‍👩‍👦",
        "❤️",
        "स",
        "स्त्री",
        "स्था",
        "स्थ",
        "ক্ষ্মী",
        "ক্ষ্ম",
        "‖",
    ];
    let endless = ["क्".repeat(30) + "क", "क्".repeat(30) + "ख"];
    let mut alphabet = Alphabet::default();
    let graphemes = awkward.into_iter().chain(endless.iter().map(String::as_str));
    let symbols = Vec::from_iter(graphemes.map(|it| alphabet.intern(it)).chain([Symbol::RECORD_BREAK]));
    let mut seen = std::collections::HashSet::new();
    for shown in symbols.into_iter().map(|symbol| alphabet.show(symbol)) {
        assert!((1..=10).contains(&width(&shown)), "{shown:?}");
        assert!(!shown.contains(|letter: char| letter.is_control() || letter.is_whitespace()));
        assert!(seen.insert(shown.replace(['\u{200c}', '\u{fe00}'], "")), "{shown:?}");
    }
    assert!(["स्त्री", "👩‍👩‍👧", "❤️", "<200B>", "ه<200C>"].iter().all(|&shown| seen.contains(shown)), "{seen:?}");
}
