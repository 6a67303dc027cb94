//! What the released editions hold. Whatever is added to a card later cannot change their questions.

use crate::model::card::Kind::{self, *};

/// The algorithms of editions 1 and 2, each with its kinds of question. The first kind is the main one.
pub const KINDS_TO_EDITION_2: [(&str, &[Kind]); 26] = [
    ("naive", &[Comparisons]),
    ("naive-backup", &[Comparisons]),
    ("kmp", &[NextShift, TableCell, TableRow, Comparisons]),
    ("kmp-shift", &[NextShift, TableCell, TableRow, Comparisons]),
    ("kmp-next", &[NextShift, TableCell, TableRow, Comparisons]),
    ("kmp-strong", &[NextShift, TableCell, TableRow, Comparisons]),
    ("kmp-dfa", &[NextShift, NextState, TableCell, TableRow]),
    ("kmp-fsa", &[NextShift, NextState, TableCell, TableRow]),
    ("horspool", &[NextShift, TableCell, TableRow, WhichRule, Comparisons]),
    ("bm-bad-char", &[NextShift, TableCell, TableRow, WhichRule, Comparisons]),
    ("boyer-moore", &[NextShift, TableCell, TableRow, WhichRule, Comparisons]),
    ("bm-galil", &[NextShift, TableCell, WhichRule, Comparisons]),
    ("sunday", &[NextShift, TableCell, TableRow, Comparisons]),
    ("parity", &[NextHash, SpuriousHit, Comparisons]),
    ("rabin-karp", &[NextHash, SpuriousHit, Comparisons]),
    ("rabin-karp-2d", &[NextHash]),
    ("trie", &[Tree]),
    ("compressed-trie", &[Tree]),
    ("suffix-tree", &[Tree]),
    ("ukkonen", &[Tree]),
    ("suffix-array", &[TableRow, TableCell]),
    ("fm-index", &[NextRange, TableRow, TableCell]),
    ("z", &[TableCell, TableRow, Comparisons]),
    ("shift-or", &[NextShift, TableRow]),
    ("aho-corasick", &[NextShift, TableCell]),
    ("two-way", &[NextShift, Factorisation, Comparisons]),
];

/// The mistakes by which edition 2 weighs its questions.
#[rustfmt::skip]
pub const MISTAKES_OF_EDITION_2: [&str; 87] = [
    "active-point-always-moves-on", "active-point-to-root", "all-matched-kept", "always-state-zero", "and-for-or",
    "attempts-for-comparisons", "border-always-grows", "border-ignored", "border-in-same-pattern",
    "chains-not-merged", "compared-from-wrong-end", "compared-past-mismatch", "count-for-smaller", "counted-as-naive",
    "counted-from-one", "counted-from-zero", "cut-onto-mismatch", "end-marker-not-counted", "entry-for-shift",
    "forgot-matched-symbols", "forward-on-mismatch", "hit-as-match", "index-for-length", "inverted-mask",
    "jump-after-right-mismatch", "jump-one-short", "known-symbols-compared", "known-symbols-forgotten",
    "last-index-in-shift-table", "last-row-for-hi", "last-symbol-for-mismatched", "last-symbol-for-next",
    "lcp-with-row-below", "leaf-for-waiting-suffix", "leftmost-occurrence", "length-for-index", "lf-inverted",
    "link-drops-last-symbol", "longer-maximal-suffix", "match-as-spurious", "middle-rounded-up", "mismatch-in-length",
    "mismatched-symbol-for-last", "mismatches-not-counted", "negative-remainder", "negative-shift",
    "neighbouring-entry", "no-fallback-after-match", "no-modulus", "no-shared-prefixes", "node-for-word-end",
    "occ-includes-own-row", "occ-without-c", "one-shifted-in", "other-convention", "other-symbol-order",
    "output-links-missed", "overlaps-missed", "parent-for-link", "period-missed", "prefix-case-missed",
    "radix-forgotten", "ranks-for-rotations", "ranks-for-suffixes", "reset-to-zero", "right-period-for-whole",
    "root-for-link", "root-not-counted", "root-or-marker-not-counted", "shift-not-from-cut", "shift-one-short",
    "shifted-as-horspool", "shorter-border", "skipped-what-matched", "smaller-shift", "split-for-each-leaf",
    "stayed-in-state", "step-down-by-one", "stopped-at-node", "suffix-by-first-symbol", "symbol-read-left-out",
    "vector-not-shifted", "weak-for-strong", "whole-pattern-each-time", "whole-string-as-border",
    "worst-case-formula", "wrong-power",
];
