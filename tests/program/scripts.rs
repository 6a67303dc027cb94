//! Scripts other than the Latin one.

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
