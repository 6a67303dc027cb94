//! Scripts other than the Latin one.

use unicode_bidi::BidiInfo;

use crate::support::printed;

#[test]
fn a_syllable_is_drawn_whole() {
    let trace = printed(["trace", "naive", "-p", "स्त्री", "-t", "स्थान"]);
    assert!(trace.contains("Pattern 'स्त्री', text 'स्थान'") && trace.contains("स्त्री✗"), "{trace}");
}

#[test]
fn a_mismatch_of_letters_that_look_alike_says_so() {
    let reason = |pattern, text| {
        printed(["trace", "naive", "-p", pattern, "-t", text, "--at", "attempt 1 comparison 1"]).replace('\n', " ")
    };
    assert!(reason("\u{430}", "a").contains("may look alike, but in Unicode they are U+0061 and U+0430"));
    assert!(!reason("é", "e").contains("alike") && !reason("l", "1").contains("alike"));
}

/// From left to right as a browser sets it, by Unicode's algorithm.
fn as_seen(line: &str) -> String {
    let analysed = BidiInfo::new(line, None);
    let seen = analysed.paragraphs.iter().map(|paragraph| analysed.reorder_line(paragraph, paragraph.range.clone()));
    seen.collect::<String>().replace('\u{200e}', "")
}

#[test]
fn right_to_left_symbols_stay_in_their_columns() {
    for pattern in ["שלשלום", "سلسلة", "١٢١٣"] {
        let commands = [["table", "kmp", "text"], ["table", "kmp-dfa", "text"], ["trace", "horspool", "markdown"]];
        for [command, algorithm, format] in commands {
            let printed = printed([command, algorithm, "-p", pattern, "-t", &pattern.repeat(2), "--format", format]);
            let is_row = |line: &&str| !line.is_ascii() && line.contains("  ");
            let rows = Vec::from_iter(printed.lines().filter(is_row));
            assert!(!rows.is_empty(), "{printed}");
            rows.into_iter().for_each(|row| assert_eq!(as_seen(row), row.replace('\u{200e}', "")));
        }
    }
}

#[test]
fn in_a_sentence_a_word_keeps_its_direction_and_its_place() {
    let printed = printed(["trace", "aho-corasick", "-p", "של", "-p", "ום", "-t", "x"]);
    assert!(as_seen(printed.lines().nth(1).unwrap()).starts_with("Patterns 'לש' and 'םו', text"), "{printed}");
}
