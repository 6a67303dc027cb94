//! A mistake that students often make, and the mistakes of the first release.

/// Mistakes sort by their sentences, which is the order in which a student reads them.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Mistake {
    /// Worded to follow "you". It may be reworded.
    pub sentence: &'static str,
    /// Its name in the progress log and in JSON. It may never change.
    pub id: &'static str,
}

impl Mistake {
    pub const fn new(id: &'static str, sentence: &'static str) -> Self {
        Self { sentence, id }
    }
}

/// The answer is right in another book's convention. Several families have this mistake.
pub const CONVENTION: Mistake = Mistake::new("other-convention", "followed the rule of another book");

pub const MISMATCH_COUNTED: Mistake = Mistake::new("mismatch-in-length", "counted the symbol that differs");
pub const COUNTED_FROM_ONE: Mistake = Mistake::new("counted-from-one", "counted from 1, and not from 0");
pub const HIT_FOR_MATCH: Mistake = Mistake::new("hit-as-match", "took equal hashes for a match");

/// The mistakes of the first release, each with the sentence that it had then.
///
/// This list may never change. JSON prints these sentences, old progress logs name a mistake by them
/// alone, and edition 1 of the questions draws from the list in this order.
pub const FIRST_RELEASE_MISTAKES: [Mistake; 37] = [
    Mistake::new("other-convention", "answered in another convention"),
    Mistake::new("lcp-with-row-below", "compared with the row below"),
    Mistake::new("counted-as-naive", "counted as the naive search does"),
    Mistake::new("last-index-in-shift-table", "counted the last place in Horspool's table"),
    Mistake::new("match-as-spurious", "counted the true match as spurious"),
    Mistake::new("chains-not-merged", "did not merge the chains"),
    Mistake::new("no-modulus", "forgot the modulus"),
    Mistake::new("forgot-matched-symbols", "forgot the symbols already matched"),
    Mistake::new("ranks-for-suffixes", "gave each suffix's row in place of each row's suffix"),
    Mistake::new("no-shared-prefixes", "gave every word a path of its own"),
    Mistake::new("entry-for-shift", "gave the table's entry in place of the shift"),
    Mistake::new("negative-remainder", "left a negative remainder"),
    Mistake::new("mismatches-not-counted", "left out the comparisons that fail"),
    Mistake::new("root-not-counted", "left out the root"),
    Mistake::new("root-or-marker-not-counted", "left out the root, or the end marker's own leaf"),
    Mistake::new("border-in-same-pattern", "looked for a border in the same pattern only"),
    Mistake::new("node-for-word-end", "made a node for each word's end"),
    Mistake::new("no-fallback-after-match", "made no fallback after a full match"),
    Mistake::new("shift-one-short", "measured to the last place, not past it"),
    Mistake::new("overlaps-missed", "missed the occurrences that overlap"),
    Mistake::new("prefix-case-missed", "missed the prefix case"),
    Mistake::new("neighbouring-entry", "read the neighbouring entry"),
    Mistake::new("reset-to-zero", "reset to 0 while building the table"),
    Mistake::new("negative-shift", "slid backwards"),
    Mistake::new("border-ignored", "slid past all that matched"),
    Mistake::new("step-down-by-one", "stepped down by one while building the table"),
    Mistake::new("shorter-border", "took a border that is not the longest"),
    Mistake::new("hit-as-match", "took equal hashes for a match"),
    Mistake::new("leftmost-occurrence", "took the leftmost occurrence"),
    Mistake::new("smaller-shift", "took the smaller of the two rules"),
    Mistake::new("last-symbol-for-mismatched", "used the last symbol in place of the mismatched one"),
    Mistake::new("mismatched-symbol-for-last", "used the mismatched symbol in place of the last one"),
    Mistake::new("weak-for-strong", "used the weak rule for the strong one"),
    Mistake::new("last-symbol-for-next", "used the window's last symbol in place of the one past it"),
    Mistake::new("wrong-power", "used the wrong power"),
    Mistake::new("always-state-zero", "went back to state 0 on every mismatch"),
    Mistake::new("inverted-mask", "wrote 1 for 'agrees', as Shift-And does"),
];
